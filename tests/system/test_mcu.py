# SPDX-License-Identifier: GPL-2.0-only
"""MCU panels: the bus's clock and cycles, sequences, reads, and several panels on one board."""

import unittest

from harness import Parallel, in_full, one_in, packets, variants
from nodes import MCU_WAKE, SIZE, mcu_panel, mcu_timing

RGB565, WAKE = (5, 6, 5), [(0, "11"), (0, "29"), (0, "2c")]
GUIDE = [5, 1, 4, 2, 3]
FIGURES = "bars DPI-1 bars; step mcu; cat $DRI/0/mcu\n"


class GuidesExample(Parallel):
    script = FIGURES
    tolerance = 0.005

    def test_asks_for_the_guides_clock_and_cycle(self):
        self.assertIn(f"wanted: dclk {self.dclk} Hz, cycle {self.cycle} ns", self.step("mcu"))

    def test_on_the_wire(self):
        panel = self.assert_bars("bars", SIZE, bits=self.bits)
        self.assertEqual((panel["h"], panel["v"]), ([320, 325, 335, 345], [480, 485, 495, 505]))
        self.assertEqual((panel["interface"], panel["dither"]), ("mcu", "none"))
        self.assertEqual((panel["mcu"]["pixel_timing"], panel["mcu"]["torn_frames"]), (GUIDE, 0))
        self.assert_clock(panel, self.dclk, self.tolerance)
        self.assertAlmostEqual(panel["mcu"]["pixel_cycle_ns"] / self.cycle, 1, delta=self.tolerance)
        # The kernel and the model round a fractional PLL's rate differently.
        self.assertAlmostEqual(int(self.step("mcu").split("real: dclk ")[1].split()[0]),
                               panel["pixel_clock_hz"], delta=5 if self.board == "rk3576" else 0)
        self.assertEqual(packets(panel), WAKE)


PARALLEL = {"node": mcu_panel(), "dclk": 62721000, "cycle": 95.66, "bits": RGB565}
SERIAL = {"node": mcu_panel({"bus-format": 0x101c}, hz=7840125), "dclk": 141122250, "cycle": 42.52,
          "bits": (8, 8, 8)}
variants(GuidesExample, **one_in(
    4,
    rk3308_565={**PARALLEL, "tolerance": 0.0001},
    px30_565_6_1={**PARALLEL, "board": "px30", "kernel": "6.1"},
    px30_3x8_newest={**SERIAL, "board": "px30", "kernel": "newest"},
    # Its fixed PLLs come no closer.
    rk3308_3x8={**SERIAL, "tolerance": 0.025},
    rk3506_565={**PARALLEL, "board": "rk3506", "tolerance": 0.01}),
    **in_full(rk3576_3x8={**SERIAL, "board": "rk3576"},
              rk3576_3x8_newest={**SERIAL, "board": "rk3576", "kernel": "newest"}))


class Sequences(Parallel):
    """Records of any length, on a bus whose commands need another format than its pixels."""

    node = mcu_panel({
        "bus-format": 0x1015, "swap-rg": 1,
        "prepare-delay-ms": 11, "reset-delay-ms": 12, "init-delay-ms": 13, "enable-delay-ms": 14,
        "disable-delay-ms": 15, "panel-exit-sequence": "[00 0a 01 28  00 10 01 10]"},
        init="00 00 01 e0  01 05 03 ff 00 a5  00 06 00  02 00 01 00  07 00 01 55"
             "  00 78 01 11  00 00 02 29 2c")
    script = "bars DPI-1 bars; vboard-ctl clear-log; blank 4; vboard-snap off; blank 0\n" \
             "bars DPI-1 again"
    messages = ["record 5 has type 7 and is skipped; the types are 0 to 2",
                "reads are skipped; this SoC's MCU bus only writes"]

    def test_init_comes_before_any_frame(self):
        panel = self.assert_bars("bars", SIZE, bits=(6, 6, 6))
        self.assertEqual(packets(panel), [(0, "e0"), (1, "ff"), (1, "00"), (1, "a5"), *WAKE])
        self.assert_steps(panel, [
            ("supply=1", 0), ("enable=1", 0), ("reset=0", 23), ("e0", 13), ("ff", 0), ("00", 0),
            ("a5", 0), ("11", 11), ("29", 120), ("2c", 0), ("video=1", 0), ("backlight=1", 14)])

    def test_exit_comes_after_the_last_whole_frame(self):
        self.assert_steps(self.panel("off"), [
            ("backlight=0", 0), ("28", 15), ("10", 10), ("reset=1", 16), ("video=0", 0),
            ("enable=0", 0), ("supply=0", 0)])
        self.assertEqual(self.assert_bars("again", SIZE, bits=(6, 6, 6))["mcu"]["torn_frames"], 0)


variants(Sequences, rk3308={}, **in_full(
    rk3576={"board": "rk3576"},
    px30={"board": "px30"}, rk3506={"board": "rk3506", "messages": Sequences.messages[:1]}))


class Clock(Parallel):
    """What clock-frequency means, and where the timing comes from."""

    def test_dclk_timing_and_true_refresh(self):
        panel = self.assert_bars("bars", SIZE, bits=RGB565)
        self.assert_clock(panel, self.dclk, 0.01)
        self.assertEqual(panel["mcu"]["pixel_timing"], self.timing)
        self.assertEqual(panel["mcu"]["command_timing"], self.command_timing)
        self.assertIn(f"320x480p{self.refresh}\n", self.step("bars"))


SLOW, SLOWER = [9, 1, 8, 2, 5], [20, 2, 18, 4, 12]
variants(Clock, **one_in(
    3,
    older_form={
        "node": mcu_panel({"compatible": '"simple-panel"', "rockchip,cmd-type": '"mcu"'},
                          name="panel", hz=20000000)
        + mcu_timing(*SLOWER, name="mcu-bypass-timing") + mcu_timing(*GUIDE),
        "dclk": 20000000, "timing": GUIDE, "command_timing": SLOWER, "refresh": 19},
    only_the_dclk_is_sane={
        "node": mcu_panel(hz=80000000) + mcu_timing(*SLOW), "board": "rk3506",
        "dclk": 79000000, "timing": SLOW, "command_timing": [26, 3, 24, 6, 15], "refresh": 46,
        "messages": ["80000000 is taken as the dclk itself; .* 800000000, .* 120000000"]},
    derived={
        "node": mcu_panel(), "wiring": "no-mcu-timing",
        "dclk": 62721000, "timing": [5, 0, 5, 1, 4], "command_timing": [5, 0, 5, 1, 4],
        "refresh": 60,
        "messages": ["there is no mcu-timing; using pix-total 5, cs 0 to 5, rw 1 to 4: "
                     "a dclk of 62721000 Hz and a cycle of 95.66 ns"]}))


class TooFastForThePanel(Parallel, unittest.TestCase):
    node = mcu_panel()
    wiring = "twc-100"

    def test_no_violation_and_no_kernel_report(self):
        self.assertRegex(" ".join(self.result.violations), "write cycle")


def listed(number, identity, **mode):
    properties = {"rkdrm,id-command": 0xd3, "rkdrm,id": f"[{identity}]"} if identity else {}
    return mcu_panel(properties, name=f"mcu-panel-{number}",
                     init=f"00 00 01 b{number} {MCU_WAKE}", **mode)


SMALL = {"hz": 6000000, "h": (240, 5, 10, 10), "v": (320, 5, 10, 10)}
TWO = listed(0, "00 94 88") + listed(1, "00 93 41", **SMALL)


class Fitted(Parallel):
    board = "rk3506"

    def test_that_panels_mode_and_sequence_are_used(self):
        panel = self.assert_bars("bars", self.size, bits=RGB565)
        self.assertEqual([step for step in packets(panel) if step != (0, "d3")],
                         [(0, self.first_command), *WAKE])


variants(Fitted, **one_in(
    3,
    second={"node": TWO, "wiring": "id-009341", "size": (240, 320), "first_command": "b1",
            "messages": ["mcu-panel-1 is the panel that is fitted"]},
    fallback={"node": listed(2, None, **SMALL) + TWO, "wiring": "id-007796", "size": (240, 320),
              "first_command": "b2", "messages": ["mcu-panel-2 is the panel that is fitted"]},
    without_reads={"node": TWO, "board": "rk3308", "size": SIZE, "first_command": "b0",
                   "messages": ["mcu-panel-0 is used unasked; this SoC's MCU bus cannot read"]}))


class Stranger(Parallel, unittest.TestCase):
    board = "rk3506"
    node = TWO
    wiring = "id-007796"
    options = {"load": False}
    script = """
        modprobe -a rkdrm_vop rkdrm_rgb rkdrm_panel_simple
        await 'none of the'
        vboard-snap dark
        step status; cat /sys/class/drm/card0-DPI-1/status
    """
    messages = [r"answers \[00 77 96\] to command 0xd3, which is the rkdrm,id of none of the 2"]

    def test_stays_dark_and_unpowered(self):
        self.assertEqual(self.step("status"), "disconnected\n")
        last = self.panel("dark")["events"][-1]
        self.assertEqual((last["name"], last["value"]), ("supply", 0))
