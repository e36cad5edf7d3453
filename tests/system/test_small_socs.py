# SPDX-License-Identifier: GPL-2.0-only
"""RV1106, RV1126, RK1808, RK3128 and RK3188: each output, the planes, and their real panels."""

import unittest

from corpus import CORPUS
from harness import Boot, Parallel, in_full, packets, variants
from nodes import SIZE, panel, rgb_panel
import lvds
import test_bt
import test_corpus
import test_corpus_parallel
import test_lvds_corpus
import test_mcu
import test_rgb_pins
from test_rgb_pins import ALL_24, BITS, BYTES, HIGH_16, HIGH_18, LOW_16, LOW_18, SIXES
import test_scanout
from test_scanout import FIRST, ON_A_YUV_BUS, PLANES, VOP1, roles
import test_spi_panels

# Each of these SoCs divides this from a PLL. RV1106 cannot go much lower.
HZ = 37125000
SLOW = {"hz": HZ, "h": (320, 40, 10, 50), "v": (480, 960, 4, 30)}
# The GRF bits that hold the DSI lanes in their stop state, which the driver has to clear.
FORCE_STOP = {"rv1126": (0xfe010220, 0xf0), "rk1808": (0xfe000444, 0x780),
              "rk3128": (0x20008150, 0x3c00)}


class Dsi(Boot):
    panels = [panel(**SLOW)]
    lanes = 4

    @classmethod
    def setUpClass(cls):
        address, bits = FORCE_STOP[cls.board]
        cls.script = f"""
            bars DSI-1 bars; blank 4; vboard-snap off
            devmem {address:#x} 32 {bits << 16 | bits:#x}
            blank 0; bars DSI-1 again
        """
        super().setUpClass()

    def test_bars_before_and_after_a_blank(self):
        self.assertFalse(self.panel("off")["lit"])
        for snapshot in "bars", "again":
            shown = self.assert_bars(snapshot, SIZE)
            self.assertEqual((shown["pixel_clock_hz"], shown["lanes"]), (self.hz, self.lanes))
            self.assertGreater(shown["lane_rate_bps"], self.hz * 24 / self.lanes)


def on_one_lane(board, hz):
    return {"board": board, "hz": hz, "lanes": 1,
            "panels": [panel({"dsi,lanes": 1}, **{**SLOW, "hz": hz})]}


variants(Dsi, rv1126={"board": "rv1126", "hz": HZ}, rk1808=on_one_lane("rk1808", 2 * HZ),
         **in_full(rk3128={"board": "rk3128", "hz": HZ}, rk1808_slow={"board": "rk1808", "hz": HZ},
                   rk3128_fast=on_one_lane("rk3128", 33000000),
                   rv1126_fast=on_one_lane("rv1126", 33000000)))


class Lvds(lvds.Lvds):
    board = "rk3128"
    script = "bars LVDS-1 bars; blank 4; vboard-snap off; blank 0; bars LVDS-1 again"

    def test_link_before_and_after_a_blank(self):
        self.assertFalse(self.panel("off")["lit"])
        for snapshot in "bars", "again":
            self.assertEqual(self.assert_link(snapshot, SIZE, self.format)["pixel_clock_hz"], HZ)


def mapped(name, code):
    return {"format": name, "panels": [rgb_panel({"bus-format": code}, **SLOW)]}


variants(Lvds, rk3128_jeida=mapped(lvds.JEIDA, 0x1012),
         **in_full(rk3128_vesa=mapped(lvds.VESA, 0x1011), rk3128_six=mapped(lvds.SIX, 0x1010)))


class Pins(test_rgb_pins.Pins):
    def test_bars_dither_and_clock(self):
        shown = self.assert_bars("bars", SIZE, bits=BITS[self.depth()])
        self.assertEqual(shown["dither"], {8: "none", 6: "rgb666", 5: "rgb565"}[self.depth()])
        self.assertEqual((shown["h"], shown["v"]), ([320, 360, 370, 420], [480, 500, 504, 534]))
        self.assertEqual(shown["pixel_clock_hz"], HZ)


def pins(board, properties, layout, *rest):
    case = test_rgb_pins.case(board, properties, layout, *rest)
    return {**case, "node": case["node"].replace(str(13500000 * len(layout)), str(HZ))}


variants(Pins, rv1106_666=pins("rv1106", 0x1009, LOW_18, "rgb", "10L1"), **in_full(
    rv1106_565=pins("rv1106", 0x1017, LOW_16, "rgb", "0110"),
    rv1106_bgr_3x8=pins("rv1106", 0x101b, BYTES, "bgr"),
    rv1126_888=pins("rv1126", 0x100a, ALL_24, "rgb", "10L1"),
    rv1126_565_high=pins("rv1126", 0x1022, HIGH_16, "rgb", "0110"),
    rv1126_3x6=pins("rv1126", 0x1100, SIXES),
    rk1808_666=pins("rk1808", 0x1009, LOW_18, "rgb", "10L1"),
    rk1808_565=pins("rk1808", 0x1017, LOW_16, "rgb", "0110"),
    rk3128_gbr888=pins("rk3128", 0x1014, ALL_24, "gbr", "10L1"),
    rk3128_bgr666_high=pins("rk3128", 0x1024, HIGH_18, "bgr", "0110"),
    rk3188_rbg888=pins("rk3188", 0x100e, ALL_24, "rbg", "10L1"),
    rk3188_565=pins("rk3188", 0x1017, LOW_16, "rgb", "0110"),
    rk3188_3x8=pins("rk3188", 0x101c, BYTES)))


class TooFewPins(Parallel):
    node = rgb_panel(**SLOW)
    script = "vboard-snap dark"
    messages = ["RGB888_1X24; this SoC has 18 data pins"]

    def test_stays_dark(self):
        self.assertFalse(self.panel("dark")["lit"])


variants(TooFewPins, **in_full(rv1106={"board": "rv1106"}, rk1808={"board": "rk1808"}))


class Mcu(test_mcu.GuidesExample):
    pass


variants(Mcu, **in_full(**{board: {**test_mcu.PARALLEL, "board": board, "tolerance": 0.025}
                           for board in ("rv1106", "rv1126", "rk1808", "rk3188")}))


class Spi(test_spi_panels.Spi):
    def assert_steps(self, shown, steps):
        """RK3128's PHY comes on during the first frame, and the model counts from the second."""
        super().assert_steps(shown, [*steps[:-1], ("backlight=1", 0)] if self.board == "rk3128"
                             else steps)


def on_the_controller(board):
    case = test_spi_panels.on_a_bus("panel-simple-spi")
    return {**case, "board": board, "wiring": "spi-controller"}


variants(Spi, **in_full(**{board: on_the_controller(board)
                           for board in ("rv1126", "rk3128", "rk3188")}))


class Bt(test_bt.Bt):
    mode = {**SLOW, "h": (336, 40, 10, 50)}

    def bytes_of_a_pair(self):
        for word in self.step("pins").split():
            yield from (int(word, 16) & 0xffff).to_bytes(2, "big")[self.base == test_bt.BT656:]

    def test_timing_and_clock(self):
        shown = self.assert_lit("bars")
        self.assertEqual((shown["interface"], shown["pixel_clock_hz"]),
                         ("bt656", 2 * HZ) if self.base == test_bt.BT656 else ("bt1120", HZ))


variants(Bt, **in_full(**{
    f"{board}_{bus}_{order}": {"board": board, "order": order, "base": getattr(test_bt, bus)}
    for board, bus, order in (("rv1106", "BT656", "uyvy"), ("rv1106", "BT1120", "yvyu"),
                              ("rv1126", "BT1120", "vyuy"), ("rv1126", "BT1120", "yuyv"))}))


class Silicon(Parallel):
    """Rockchip's display guide prints an RK3188's registers as it shows this mode."""

    board = "rk3188"
    node = rgb_panel(hz=64000000, h=(1280, 18, 10, 100), v=(800, 6, 2, 8))
    words = {0x34: 0x031f04ff, 0x38: 0x031f04ff, 0x3c: 0x000a006e, 0x40: 0x10001000,
             0x6c: 0x0580000a, 0x70: 0x006e056e, 0x74: 0x03300002, 0x78: 0x000a032a}
    script = "bars DPI-1 bars; step words; vboard-bars DPI-1 sh -c '{}'".format(
        "; ".join(f"devmem {0x1010e000 + offset:#x}" for offset in words))

    def test_timing_and_window_are_the_chips(self):
        self.assertEqual([int(word, 16) for word in self.step("words").split()],
                         [*self.words.values()])
        self.assertEqual(self.assert_bars("bars", (1280, 800))["pixel_clock_hz"], 64000000)


variants(Silicon, rk3188={})


class Scenes(test_scanout.Scenes):
    cost = 4
    outputs = ("rgb",)
    panels = [rgb_panel(**FIRST)]
    runs = [*PLANES, "colour", "idle", "random"]
    lacks = VOP1 | {"AFBC"}


ONE_WINDOW = {"runs": ["formats", "blending", "colour", "idle", "random"],
              "lacks": Scenes.lacks | {"two windows", "YUV", "a scaler", "a gamma table"},
              "planes": roles(1, ["win1"])}
FASTER = {"hz": HZ, "h": (96, 60, 20, 64), "v": (72, 360, 4, 24)}
RV1126 = {"board": "rv1126", "planes": roles(1, ["win2"], overlays=["win0"])}
variants(Scenes, **in_full(
    rv1126=RV1126,
    rv1126_areas={**RV1126, "dtsi": "&vop { support-multi-area; };", "runs": ["areas", "random"],
                  "planes": roles(1, ["win2"], overlays=["win0"], areas=["win2"])},
    rv1126_bt1120={**RV1126, "panels": [rgb_panel(test_scanout.BT1120, **FIRST)],
                   "runs": ON_A_YUV_BUS, "environment": "COMMITS=300 LINK=1120"},
    rv1106={**ONE_WINDOW, "board": "rv1106",
            "panels": [rgb_panel({"bus-format": 0x101c}, **{**FASTER, "hz": 2 * HZ})]},
    rk1808={**ONE_WINDOW, "board": "rk1808", "outputs": ("dsi0",), "panels": [panel(**FIRST)]},
    rk3128={"board": "rk3128", "planes": roles(1, ["win1"], overlays=["win0"])},
    rk3188={"board": "rk3188", "lacks": Scenes.lacks | {"the four knobs"},
            "planes": roles(1, ["little win0"], overlays=["little win1"])}))


class KernelPanel(Boot):
    tolerated = Parallel.tolerated

    @classmethod
    def setUpClass(cls):
        parallel = "LVDS-1" if cls.options.get("driver") == "in-tree" else "DPI-1"
        cls.script = f"vboard-bars {parallel if 'rgb' in cls.outputs else 'DSI-1'} vboard-snap bars"
        cls.options = {"panels": [cls.compatible], "outputs": cls.outputs, **cls.options}
        super().setUpClass()


class BesideWitness(KernelPanel):
    cost = 3

    @classmethod
    def setUpClass(cls):
        super().setUpClass()
        witness = type(f"{cls.__name__}_in_tree", (KernelPanel, unittest.TestCase), {
            **{name: getattr(cls, name) for name in ("board", "outputs", "compatible")},
            "options": {"driver": "in-tree"}, "__module__": __name__})
        witness.setUpClass()
        cls.witness = witness()

    def test_the_panel_sees_the_same(self):
        self.witness.test_no_violation_and_no_kernel_report()
        ours, theirs = (boot.assert_bars("bars", self.size) for boot in (self, self.witness))
        for name in ("h", "v", "port", *self.alike):
            self.assertEqual(ours[name], theirs[name], name)
        self.assertEqual(packets(ours), packets(theirs))


DSI_PANEL = {"outputs": ("dsi0",), "compatible": "feiyang,fy07024di26a30d", "size": (1024, 600),
             "alike": ("lanes", "format", "video_mode")}
variants(BesideWitness, **in_full(
    rv1126={"board": "rv1126", **DSI_PANEL}, rk3128={"board": "rk3128", **DSI_PANEL},
    rk3188={"board": "rk3188", "outputs": ("rgb",), "compatible": "innolux,at043tn24",
            "size": (480, 272), "alike": ("interface", "dither")}))


class RealDsi(test_corpus.Lights):
    tolerances = (0.02,)  # no PLL is retuned


class RealLvds(test_lvds_corpus.Lights):
    pass


class RealParallel(test_corpus_parallel.Lights):
    def assert_clock(self, shown, hz, tolerance):
        super().assert_clock(shown, max(hz, 31250000) if self.board == "rv1106" else hz, tolerance)


BOARD_OF = {"rv1103": "rv1106", "rv1106": "rv1106", "rv1109": "rv1126", "rv1126": "rv1126",
            "rk3126": "rk3128", "px3se": "rk3128"}


def real_panels(pattern):
    return [(board, path) for soc, board in BOARD_OF.items()
            for path in sorted(CORPUS.glob(f"{pattern}-*[0-9]-{soc}*.json"))]


test_corpus_parallel.CLOCK_TOLERANCE.update(dict.fromkeys(BOARD_OF.values(), 0.03))
variants(RealDsi, **in_full(**{path.stem: {"board": board, "real": [test_corpus.DsiPanel(path)]}
                               for board, path in real_panels("dsi-video")}))
variants(RealLvds, **in_full(**{
    path.stem: {"board": board, "reals": [test_lvds_corpus.LvdsPanel(path)]}
    for board, path in real_panels("lvds")}))
variants(RealParallel, **in_full(**{
    path.stem: {"board": board, "real": test_corpus_parallel.ParallelPanel(path)}
    for board, path in real_panels("rgb") + real_panels("mcu")}))
