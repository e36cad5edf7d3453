# SPDX-License-Identifier: GPL-2.0-only
"""The kernel's panels and bridges behind the parallel output, and sinks that come and go."""

import unittest

from harness import Parallel, in_full, on_kernels, variants
from nodes import MCU_WAKE, SIZE, mcu_panel

AWAIT_LIT = """
    await_lit() { until vboard-ctl crc rgb >/dev/null 2>&1; do usleep 50000; done; }
"""
BRIDGE, HD = 'hdmi@39 { compatible = "sil,sii9022"; };', (1280, 720)


class Bridge(Parallel):
    cost = 3
    board = "px30"
    node = BRIDGE
    script = AWAIT_LIT + """
        bars HDMI-A-1 bars
        step pinned; rmmod sii902x 2>&1 || true
        cd /sys/bus/i2c/drivers/sii902x
        vboard-bars HDMI-A-1 sh -c 'echo *-0039 >unbind; vboard-snap gone'
        step without; ls /sys/class/drm
        cd /
        rmmod sii902x
        modprobe sii902x
        await_lit
        bars HDMI-A-1 back
    """

    def test_monitor_shows_its_preferred_mode(self):
        panel = self.assert_bars("bars", HD)
        self.assertEqual((panel["h"], panel["v"]), ([1280, 1390, 1430, 1650], [720, 725, 730, 750]))
        self.assertEqual(panel["pixel_clock_hz"], 74250000)
        self.assertEqual((panel["polarity"]["hsync"], panel["polarity"]["vsync"]), ("high", "high"))

    def test_it_goes_under_a_running_program_and_comes_back(self):
        self.assertIn("in use", self.step("pinned"))
        self.assertFalse(self.panel("gone")["lit"])
        self.assertNotIn("HDMI", self.step("without"))
        self.assert_bars("back", HD)


# Rockchip's trees have no connector node, so there the bridge makes its own.
VENDOR_FORM = "/delete-node/ &rgb_hdmi_connector; &rgb_panel { ports { /delete-node/ port@1; }; };"
variants(Bridge, newest={"kernel": "newest", "board": "rk3568"},
         **in_full(vendor_form={"dtsi": VENDOR_FORM},
                   stock={}, debug={"kernel": "debug", "cost": 8},
                   debug_vendor_form={"kernel": "debug", "dtsi": VENDOR_FORM, "cost": 8},
                   newest_vendor_form={"kernel": "newest", "dtsi": VENDOR_FORM}))


class KernelPanel(Parallel):
    """In mainline's form, with no rgb node."""

    node = 'panel { compatible = "innolux,at043tn24"; };'
    wiring = "direct"
    script = "vboard-bars $(basename /sys/class/drm/card0-[DL]* | cut -d- -f2-) vboard-snap bars"


class BesideWitness(KernelPanel):
    cost = 3
    options = {"ports": [0]}

    @classmethod
    def setUpClass(cls):
        witness = type(f"{cls.__name__}_in_tree", (KernelPanel, unittest.TestCase),
                       {"board": cls.board, "__module__": __name__,
                        "options": {**cls.options, "driver": "in-tree"}})
        witness.setUpClass()
        cls.witness = witness()
        super().setUpClass()

    def test_the_panel_sees_the_same(self):
        self.witness.test_no_violation_and_no_kernel_report()
        ours, theirs = (boot.assert_bars("bars", (480, 272)) for boot in (self, self.witness))
        for name in ("h", "v", "dither", "port"):
            self.assertEqual(ours[name], theirs[name], name)
        for name in ("hsync", "vsync", "de"):
            self.assertEqual(ours["polarity"][name], theirs["polarity"][name], name)
        self.assert_clock(ours, 9000000)


variants(BesideWitness,
         **in_full(px30={"board": "px30"}, rk3568={"board": "rk3568", "options": {}}))


@on_kernels(["6.12", "debug"], usually=[])
class Reloads(Parallel):
    """Everything that paces frames is in use, and each module goes first in turn."""

    cost = 10
    board = "px30"
    node = mcu_panel({"panel-frame-sequence": "[00 00 01 2c]"}, init=f"00 00 01 35 {MCU_WAKE}")
    wiring = "te+hold"
    options = {"cpus": 2}
    tolerated = Parallel.tolerated + "|te-gpios has not risen"
    script = AWAIT_LIT + """
        for first in rgb vop panel_simple; do
            vboard-bars DPI-1 sh -c "rmmod rkdrm_$first; vboard-snap $first-gone"
            modprobe rkdrm_$first
            await_lit
            bars DPI-1 $first
        done
        rmmod rkdrm_vop rkdrm_panel_simple rkdrm_rgb
        rmmod rkdrm_dsi rkdrm_phy_inno_dsidphy 2>/dev/null || true
        rmmod rkdrm
        step left; ls /sys/class/drm /sys/bus/platform/devices
        leaks
    """

    def test_dark_then_lit_again(self):
        for name in ("rgb", "vop", "panel_simple"):
            self.assertFalse(self.panel(f"{name}-gone")["lit"], name)
            self.assert_bars(name, SIZE, bits=(5, 6, 5))

    def test_nothing_is_left(self):
        self.assertNotRegex(self.step("left"), "card|rkdrm")
        self.assertEqual(self.step("leaks"), "")
