# SPDX-License-Identifier: GPL-2.0-only
"""Each RGB bus format, pin by pin against the tables of Rockchip's guides."""

import re

from harness import Parallel, in_full, one_in, variants
from nodes import SIZE, rgb_panel

# A pixel for each of its 24 bits, drawn on the console's line 100.
PIXELS = [1 << bit for bit in range(24)]
DRAW = "printf '{}' | dd of=/dev/fb0 bs=1280 seek=100 2>/dev/null\n".format(
    "".join(f"\\{byte:03o}" for pixel in PIXELS for byte in pixel.to_bytes(4, "little")))

# For each bus cycle, the pins that carry a colour's bits from its top one down.
# 1, 2 and 3 stand for the colours in the format's order, and 2' goes on where 2 left off.
LOW_BYTE, M0 = [7, 6, 5, 4, 3, 2, 1, 0], [12, 11, 10, 7, 6, 5, 4, 3]


def down(high, low):
    return list(range(high, low - 1, -1))


def serial(pins, dummy=False):
    return [{colour: pins} for colour in "123"] + [{}] * dummy


ALL_24 = [{"1": down(23, 16), "2": down(15, 8), "3": down(7, 0)}]
HIGH_18 = [{"1": down(23, 18), "2": down(15, 10), "3": down(7, 2)}]
HIGH_16 = [{"1": down(23, 19), "2": down(15, 10), "3": down(7, 3)}]
LOW_18 = [{"1": down(17, 12), "2": down(11, 6), "3": down(5, 0)}]
LOW_16 = [{"1": down(15, 11), "2": down(10, 5), "3": down(4, 0)}]
TWO_BYTES = [{"1": M0[:5], "2": M0[5:]}, {"2'": M0[:3], "3": M0[3:]}]
BITS = {8: (8, 8, 8), 6: (6, 6, 6), 5: (5, 6, 5)}


class Pins(Parallel):
    script = DRAW + "step pins; vboard-ctl pins 0 100 24\nbars DPI-1 bars"
    messages = ()

    def depth(self):
        return len(self.layout[0]["1"])

    def expected_words(self, pixel):
        for cycle in self.layout:
            word = wired = 0
            for slot, pins in cycle.items():
                level = pixel >> 8 * "bgr".index(self.order[int(slot[0]) - 1]) & 0xff
                for bit, pin in zip(down(4 if "'" in slot else 7, 0), pins):
                    word |= (level >> bit & 1) << pin
                    wired |= 1 << pin
            yield word, wired

    def test_each_bit_is_on_its_pin(self):
        expected = [cycle for pixel in PIXELS for cycle in self.expected_words(pixel)]
        seen = [int(word, 16) for word in self.step("pins").split()]
        self.assertEqual(len(seen), len(expected))
        self.assertEqual([f"{word & wired:06x}" for word, (_, wired) in zip(seen, expected)],
                         [f"{word:06x}" for word, _ in expected])

    def test_bars_dither_and_clock(self):
        panel = self.assert_bars("bars", SIZE, bits=BITS[self.depth()])
        self.assertEqual(panel["dither"], {8: "none", 6: "rgb666", 5: "rgb565"}[self.depth()])
        self.assertEqual((panel["h"], panel["v"]), ([320, 360, 370, 420], [480, 500, 504, 534]))

        # A serial node's clock-frequency is the dclk, and the mode has the true refresh.
        self.assert_clock(panel, 13500000 * len(self.layout), 0.01)
        self.assertRegex(self.step("bars"), r"320x480p60\n\tclk\[13500\]")
        self.assertAlmostEqual(int(re.search(r"real_clk\[(\d+)", self.step("bars"))[1]),
                               panel["pixel_clock_hz"] / 1000, delta=1)

    def test_polarities(self):
        self.assertEqual(self.panel("bars")["polarity"], self.polarity)


def case(board, properties, layout, order="rgb", polarities="0000", in_timing=None):
    """`polarities` are hsync, vsync, de and pixelclk. A de of L is a 0 that is meant."""
    hsync, vsync, de, clock = polarities
    extra = {"hsync-active": int(hsync), "vsync-active": int(vsync), "de-active": int(de == "1"),
             "pixelclk-active": int(clock), **(in_timing or {})}
    if isinstance(properties, int):
        properties = {"bus-format": properties}
    properties = {**properties, "rkdrm,use-de-active": de == "L" or None}
    level = {"0": "low", "1": "high"}
    return {"board": board, "layout": layout, "order": order,
            "node": rgb_panel(properties, hz=13500000 * len(layout), extra=extra),
            "polarity": {"hsync": level[hsync], "vsync": level[vsync],
                         "de": "low" if de == "L" else "high",
                         "data_edge": "rising" if clock == "1" else "falling"}}


BYTES, SIXES = serial(LOW_BYTE), serial(LOW_BYTE[:6])
variants(Pins, **one_in(
    9,
    rk3308_888=case("rk3308", 0x100a, ALL_24),
    rk3308_666=case("rk3308", 0x1009, LOW_18, polarities="10L1"),
    rk3308_565_high=case("rk3308", 0x1022, HIGH_16, polarities="0110"),
    rk3308_bgr666_high=case("rk3308", 0x1024, HIGH_18, "bgr"),
    rk3308_3x8=case("rk3308", 0x101c, BYTES),
    rk3308_3x6=case("rk3308", 0x1100, SIXES),
    rk3308_srbg_3x8=case("rk3308", 0x101e, BYTES, "rbg"),
    rk3308_s888_dummy=case("rk3308", {"rgb-mode": '"s888_dummy"'}, serial(LOW_BYTE, True)),
    rk3308_bgr_4x6=case("rk3308", {"bus-format": 0x1020, "bpc": 6}, serial(LOW_BYTE[:6], True),
                        "bgr"),
    rk3308_swap_rg=case("rk3308", {}, ALL_24, "grb", in_timing={"swap-rg": 1, "swap-rb": 0}),
    px30_565=case("px30", 0x1017, LOW_16, polarities="10L1"),
    px30_666_high_swap_gb=case("px30", {"bus-format": 0x1015, "swap-gb": True}, HIGH_18, "rbg",
                               "0110"),
    px30_bgr_3x8=case("px30", 0x101b, BYTES, "bgr"),
    rk3506_565=case("rk3506", 0x1017, HIGH_16, polarities="10L1"),
    rk3506_666_swap_rb=case("rk3506", {"rgb-mode": '"p666"', "swap-rb": 1}, HIGH_18, "bgr", "0110"),
    rk3506_3x6=case("rk3506", 0x1100, serial(M0[:6])),
    rk3506_2x8=case("rk3506", 0x1008, TWO_BYTES),
    rk3506_4x8=case("rk3506", 0x101f, serial(M0, True)),
    rk3568_gbr888=case("rk3568", 0x1014, ALL_24, "gbr", "10L1"),
    rk3568_bgr666=case("rk3568", 0x1023, HIGH_18, "bgr", "0110"),
    rk3568_565_swap_rb=case("rk3568", {"bus-format": 0x1017, "swap-rb": 1}, HIGH_16, "bgr"),
    rk3308_rbg888=case("rk3308", 0x100e, ALL_24, "rbg"),
    rk3308_bgr888=case("rk3308", 0x1013, ALL_24, "bgr"),
    rk3308_sbgr_3x8=case("rk3308", 0x101d, BYTES, "bgr"),
    rk3308_srbg_4x8=case("rk3308", 0x1021, serial(LOW_BYTE, True), "rbg"),
    rk3506_bgr_2x8=case("rk3506", 0x1006, TWO_BYTES, "bgr")))
variants(
    Pins,
    **in_full(
        rk3308_p565=case("rk3308", {"rgb-mode": '"p565"'}, LOW_16),
        rk3308_s888=case("rk3308", {"rgb-mode": '"s888"'}, BYTES),
        px30_888=case("px30", {"rgb-mode": '"p888"'}, ALL_24),
        px30_666=case("px30", 0x1009, LOW_18),
        px30_3x6=case("px30", 0x1100, SIXES),
        px30_4x6=case("px30", {"bus-format": 0x101f, "bpc": 6}, serial(LOW_BYTE[:6], True)),
        px30_4x8=case("px30", 0x101f, serial(LOW_BYTE, True)),
        rk3506_4x6=case("rk3506", {"bus-format": 0x101f, "bpc": 6}, serial(M0[:6], True)),
        rk3506_888=case("rk3506", 0x100a, ALL_24),
        rk3506_3x8=case("rk3506", 0x101c, serial(M0)),
        rk3568_888=case("rk3568", 0x100a, ALL_24),
        rk3576_gbr888=case("rk3576", 0x1014, ALL_24, "gbr", "10L1"),
        rk3576_666=case("rk3576", 0x1009, HIGH_18, polarities="0110"),
        rk3576_2x8=case("rk3576", 0x1008, TWO_BYTES),
        rk3576_4x8=case("rk3576", 0x101f, serial(M0, True))))
