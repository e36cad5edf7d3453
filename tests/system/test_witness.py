# SPDX-License-Identifier: GPL-2.0-only
"""Debian's own driver, which works on silicon, beside ours on the same model and panel."""

import re
import unittest

from harness import Boot, on_kernels, packets

PANEL = "rocktech,jh057n00900"
SIZE = (720, 1440)

# Both drivers get the same pixel clock this way.
SAME_CLOCK = """&vop {
    assigned-clocks = <&cru DCLK_VOP0>;
    assigned-clock-parents = <&pmucru PLL_HPLL>;
};"""
REGISTERS = {
    "vop": (0xfe040000, [0x8, 0x28, 0x2c, 0x30, 0x50, 0x600, 0x604, 0x608, 0x6c0, 0x6e0, 0x6f0,
                         0x6f8, 0xc00, 0xc04, 0xc08, *range(0xc2c, 0xc70, 4),
                         0x1c00, 0x1c04, 0x1c10, *range(0x1c1c, 0x1c2c, 4), 0x1c30, 0x1c34]),
    "dsi": (0xfe060000, [*range(0x4, 0x1c, 4), *range(0x2c, 0x6c, 4), *range(0x78, 0xa8, 4)]),
    "phy": (0xfe850000, [4 * index for index in (*range(0xc), 0x20, *range(0x45, 0x53),
                                                 *range(0x65, 0x73), 0xe3)]),
    "grf": (0xfdc60000, [0x368]),
}
# Where the two differ on 6.12. Documentation/hardware.rst gives the reasons.
DIFFERENT = {
    "vop+0x30", "dsi+0x14",  # sync polarity between port and host
    "vop+0x604", "vop+0x608", "vop+0x6f8",  # layers and delays of what is not in use
    "vop+0x1c30",  # filters of a scaler that is off
    "dsi+0x8", "dsi+0x78", "dsi+0x98", "dsi+0x9c",  # timeouts, and times between LP and HS
    "dsi+0x50", "phy+0xc", "phy+0x10",  # lane rate and line time
}
DUMP = "step registers\n" + "".join(
    f"echo {block}+{offset:#x} $(devmem {base + offset:#x})\n"
    for block, (base, offsets) in REGISTERS.items() for offset in offsets)


class KernelPanel(Boot):
    options = {"panels": [PANEL]}
    dtsi = SAME_CLOCK
    script = "vboard-bars DSI-1 vboard-snap bars"


class InTree(KernelPanel):
    options = {**KernelPanel.options, "driver": "in-tree"}


class BesideWitness(KernelPanel):
    cost = 3
    messages = ["the pixel clock is 74250000 Hz, the nearest to 75276000 Hz"]

    @classmethod
    def setUpClass(cls):
        super().setUpClass()
        witness = type(f"{cls.__name__}_in_tree", (InTree, unittest.TestCase),
                       {"kernel": cls.kernel, "script": cls.script, "__module__": __name__})
        witness.setUpClass()
        cls.witness = witness()


@on_kernels(usually=["6.12"])
class SamePanel(BesideWitness):
    def test_in_tree_driver_lights_the_model(self):
        self.witness.test_no_violation_and_no_kernel_report()
        self.witness.assert_lit("bars")
        self.assertIn("rockchip-drm display-subsystem: bound", self.witness.result.console)
        self.assertTrue(self.witness.picture("bars").tobytes() == self.picture("bars").tobytes())

    def test_the_panel_sees_the_same(self):
        ours, theirs = self.assert_bars("bars", SIZE), self.witness.panel("bars")
        for name in ("h", "v", "pixel_clock_hz", "lanes", "format", "video_mode",
                     "continuous_clock"):
            self.assertEqual(ours[name], theirs[name], name)
        self.assertEqual(packets(ours), packets(theirs))

    def test_rate_is_mainlines_and_eotp_follows_the_flag(self):
        ours = self.panel("bars")
        self.assertEqual(ours["lane_rate_bps"], 76 * 6 * 10 // 8 * 1000000)
        self.assertTrue(ours["eotp"])


class Registers(BesideWitness, unittest.TestCase):
    script = KernelPanel.script + "\n" + DUMP

    def test_they_differ_only_for_known_reasons(self):
        ours, theirs = (dict(re.findall(r"(\S+) (0x\w+)", boot.step("registers")))
                        for boot in (self, self.witness))
        self.assertEqual(len(ours), DUMP.count("devmem"))
        self.assertEqual({name: (ours[name], theirs[name]) for name in ours
                          if (ours[name] != theirs[name]) != (name in DIFFERENT)}, {})


@on_kernels(usually=[])
class OtherKernelPanels(Boot):
    """One sets only the burst flag, and one uses sync pulses."""

    script = "bars DSI-1 dsi0; bars DSI-2 dsi1; rmmod rkdrm_dsi"
    options = {"panels": ["feiyang,fy07024di26a30d", "xingbangda,xbd599"],
               "outputs": ["dsi0", "dsi1"]}
    tolerated = Boot.tolerated + "|the pixel clock is"

    def test_both_light(self):
        self.assert_bars("dsi0", (1024, 600))
        self.assertEqual(self.assert_bars("dsi1", SIZE, "dsi1")["video_mode"], "sync-pulse")

    def test_clock_lane_runs_before_video_as_on_mainline(self):
        self.assertEqual({command["hs_clock"] for command in self.panel("dsi0")["commands"]
                          if not command["in_video"]}, {True})
