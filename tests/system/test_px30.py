# SPDX-License-Identifier: GPL-2.0-only
"""PX30: DSI from either VOP, beside an MCU panel on the other, and beside the in-tree driver."""

import unittest

from harness import Boot, in_full, only_in_full, packets, variants
from nodes import SIZE, mcu_panel, panel

SUMMARY = """\
VOP [ff460000.vop]: ACTIVE
    Connector: DSI-1
\tbus_format[100a]: RGB888_1X24
\toverlay_mode[0] output_mode[0] color_space[0]
    Display mode: 320x480p60
\tclk[13500] real_clk[13500] type[48] flag[0]
\tH: 320 360 370 420
\tV: 480 500 504 534
    win0-0: DISABLED
    win1-0: ACTIVE
\tformat: XR24 little-endian (0x34325258) SDR[0] color_space[0]
\tcsc: y2r[0] r2r[0] r2y[0] csc mode[0]
\tzpos: 0
\tsrc: pos[0x0] rect[320x480]
\tdst: pos[0x0] rect[320x480]
\tbuf[0]: addr: * pitch: 1280 offset: 0
    win2-0: DISABLED
    post: sdr2hdr[0] hdr2sdr[0]
    pre : sdr2hdr[0]
    post CSC: r2y[0] y2r[0] CSC mode[0]
VOP [ff470000.vop]: """


class BothVops(Boot):
    board = "px30"
    outputs = ("dsi0", "rgb")
    panels = [panel(), mcu_panel()]
    script = """
        bars DSI-1 dsi; bars DPI-1 mcu
        step summary; vboard-bars DSI-1 sed 's/addr: 0x[0-9a-f]*/addr: */' $DRI/0/summary
        blank 4; vboard-snap off
    """

    def test_each_shows_its_bars_from_its_vop(self):
        dsi, mcu = self.assert_bars("dsi", SIZE), self.assert_bars("mcu", SIZE, "rgb", (5, 6, 5))
        self.assertEqual([dsi["port"], mcu["port"]], self.options["ports"])
        self.assertAlmostEqual(dsi["pixel_clock_hz"] / 13500000, 1, delta=0.005)
        self.assertAlmostEqual(mcu["pixel_clock_hz"] / 62721000, 1, delta=0.005)

    def test_power_goes_with_the_last(self):
        self.assertFalse(self.result.snapshot("off")["power"]["vo"])

    def test_summary(self):
        if self.options["ports"][0] == 0:
            self.assertEqual(self.step("summary")[:len(SUMMARY)], SUMMARY)
        else:
            self.assertRegex(self.step("summary"), r"ff470000.vop\]: ACTIVE\n    Connector: DSI-1")


variants(BothVops, dsi_on_little={"options": {"ports": [1, 0]}, "kernel": "newest"},
         **in_full(dsi_on_big={"options": {"ports": [0, 1]}},
                   old={"options": {"ports": [0, 1]}, "kernel": "6.1"}))


class KernelPanel(Boot):
    board = "px30"
    options = {"panels": ["feiyang,fy07024di26a30d"]}
    script = "vboard-bars DSI-1 vboard-snap bars"


@only_in_full
class BesideWitness(KernelPanel, unittest.TestCase):
    cost = 3

    @classmethod
    def setUpClass(cls):
        super().setUpClass()
        witness = type("InTree", (KernelPanel, unittest.TestCase),
                       {"options": {**cls.options, "driver": "in-tree"}, "__module__": __name__})
        witness.setUpClass()
        cls.witness = witness()

    def test_the_panel_sees_the_same(self):
        self.witness.test_no_violation_and_no_kernel_report()
        ours, theirs = (boot.assert_bars("bars", (1024, 600)) for boot in (self, self.witness))
        for name in ("h", "v", "lanes", "format", "video_mode", "port"):
            self.assertEqual(ours[name], theirs[name], name)
        self.assertEqual(packets(ours), packets(theirs))
