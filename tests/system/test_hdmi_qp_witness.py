# SPDX-License-Identifier: GPL-2.0-only
"""HDMI on RK3588 and RK3576 under Linux 7.3's own driver, and under ours on its library."""

import unittest

from harness import in_full, variants
from screens import HDMI, PRINT_EDID, Screens, change_to, define, numbers, screens, snap, step
from test_hdmi_witness import LONG_EDID, SOUND
from virtboard import monitors
from virtboard.edid import Mode
from virtboard.monitors import FULL_HD, HD, SXGA

# The last is in no table of PLL settings.
MODES = {"1080p": FULL_HD, "720p": HD, "dvi": SXGA,
         "odd": Mode(51200, (1024, 1184, 1204, 1344), (600, 612, 615, 635))}
# 7.3 takes the syncs' polarities on RK3588 from the wrong flags, so they are left out.
ALIKE = ("h", "v", "pixel_clock_hz", "protocol", "tmds_hz", "clock_ratio", "scrambled", "format",
         "depth", "vic", "hdmi_vic")
# The figures of the ring PLL, for which several settings give one rate.
RING_PLL = {"051", "055", "05a", "05e", "060", "064", "065", "069", "06c", "070", "086"}


class EitherDriver(Screens):
    cost = 10
    outputs = ("hdmi",)
    kernel = "newest"
    driver = "rkdrm"
    wiring = ""

    @classmethod
    def setUpClass(cls):
        has_sound = cls.wiring == "sound"
        cls.options = {"outputs": cls.outputs, "panels": ["720p"], "wirings": [cls.wiring],
                       "driver": cls.driver}
        cls.script = f"modprobe -a snd_soc_hdmi_codec {SOUND}\n" * has_sound + screens(
            step("modules", "cat /proc/modules"), "off all", "commit off",
            define("long", LONG_EDID), change_to("long"), f"list {HDMI} list-long",
            step("long-edid", PRINT_EDID), change_to("4k60"), f"list {HDMI} list-4k60",
            define("odd", monitors.with_only(MODES["odd"])),
            [["off all", "commit off", change_to(name), f"list {HDMI} list-{name}",
              f"show {HDMI} any {numbers(mode)}", f"commit {name}", snap(name, "hdmi")]
             for name, mode in reversed(MODES.items())],
            ["run /meter/sound 48000 2 'vboard-snap sound'"] * has_sound,
            "ask monitor unplug", "sleep 300", f"list {HDMI} list-unplugged")
        super().setUpClass()


class BesideInTree(EitherDriver):
    tolerated = Screens.tolerated + "|registered DesignWare HDMI QP|the monitor is unplugged"

    @classmethod
    def setUpClass(cls):
        witness = type(f"{cls.__name__}_in_tree", (EitherDriver, unittest.TestCase), {
            "driver": "in-tree", "__module__": __name__, "board": cls.board, "wiring": cls.wiring})
        witness.setUpClass()
        cls.witness = witness()
        super().setUpClass()

    def test_in_tree_driver_lights_the_model(self):
        """In a TV's modes it announces limited range and sends full."""
        self.witness.test_no_violation_and_no_kernel_report()
        for name in ("dvi", "odd"):
            self.witness.assert_mode(name, MODES[name])

    def test_ours_runs_on_the_kernels_library(self):
        self.assertRegex(self.step("modules"), r"(?m)^dw_hdmi_qp \d+ \d+ rkdrm_hdmi_qp,")

    def test_the_monitor_sees_the_same(self):
        for name, mode in MODES.items():
            with self.subTest(name):
                theirs = self.witness.assert_lit(name)
                self.assert_has(self.assert_mode(name, mode), **{key: theirs[key] for key in ALIKE})

    def test_the_phy_is_set_alike(self):
        for name in MODES:
            with self.subTest(name):
                ours, theirs = ({**boot.panel(name)["phy_registers"],
                                 **dict.fromkeys(RING_PLL if name == "dvi" else ())}
                                for boot in (self, self.witness))
                self.assertEqual(ours, theirs)

    def test_no_mode_is_lost(self):
        for name in (*MODES, "4k60", "long"):
            theirs = set(self.witness.listed(f"list-{name}"))
            self.assertTrue(theirs)
            self.assertEqual(theirs - set(self.listed(f"list-{name}")), set())

    def test_long_edid_and_hotplug(self):
        for boot in (self.witness, self):
            self.assertEqual(boot.step("long-edid").strip(), LONG_EDID.hex())
            self.assertEqual(boot.listed("list-unplugged", "status"), ["disconnected"])

    def test_sound(self):
        if self.wiring != "sound":
            self.skipTest("Debian has no driver for this SoC's I2S")
        for boot in (self.witness, self):
            self.assertEqual(boot.panel("sound")["audio"], {
                "on": True, "rate": 48000, "channels": 2, "i2s_lanes": 1, "n": 6144, "cts": 148500})


variants(BesideInTree, **in_full(rk3588={"board": "rk3588", "wiring": "sound"},
                                 rk3576={"board": "rk3576"}))
