# SPDX-License-Identifier: GPL-2.0-only
"""The ways in which Rockchip's trees describe a panel and a board."""

import re
import unittest

from harness import Boot, on_kernels, packets
from nodes import SIZE, panel, timing, timings


class Modes(Boot, unittest.TestCase):
    panels = [
        panel({"rotation": 90, "width-mm": 49, "height-mm": 74}, timings(
            timing("slow", hz=11000000), timing("other-panel", h=(640, 40, 10, 50)),
            timing("wanted: native"), timing("broken", extra={"hsync-len": None}),
            native="<&wanted>")),
        panel(children=timing("panel-timing", hz="<12000000 13500000 15000000>",
                              extra={"hsync-active": 1})),
    ]
    messages = ["broken: hsync-len has 0 numbers.*left out"]
    script = "step modes; modetest -M rockchip -c; bars DSI-1 first; bars DSI-2 second"

    def connector(self, number):
        return re.split(r"\tDSI-\d", self.step("modes"))[number]

    def test_native_is_preferred_and_its_size_is_offered(self):
        self.assertEqual(re.findall(r"#\d+ (\S+) .* (\d+) flags.*type: (.*)", self.connector(1)),
                         [("320x480", "13500", "preferred, driver"),
                          ("320x480", "11000", "driver")])
        self.assertEqual(self.assert_bars("first", SIZE)["pixel_clock_hz"], 13500000)

    def test_size_and_rotation(self):
        self.assertIn("49x74", self.connector(1))
        self.assertRegex(self.connector(1),
                         r"panel orientation:\n.*\n.*Right Side Up=3\n\s*value: 3")
        self.assertNotIn("panel orientation", self.connector(2))

    def test_panel_timing_with_a_range(self):
        self.assertIn("13500 flags: phsync;", self.connector(2))
        self.assert_bars("second", SIZE, "dsi1")


@on_kernels(usually=["6.1"])
class OldSpellings(Boot):
    DELAYS = {"prepare": 30, "reset": 25, "init": 35, "enable": 40, "disable": 45, "unprepare": 50}
    panels = [
        panel({**{f"delay,{name}": ms for name, ms in DELAYS.items()}, "reset-value": 0,
               "stbyb-delay-ms": 120, "panel-exit-sequence": "[05 00 01 28]"},
              timings(timing("first"), timing("second", hz=9000000), native="<0xdead>")),
        panel({"power-invert": 1, "panel-exit-sequence": "[]"}),
    ]
    # The first panel also has no link in the graph.
    dtsi = """
        &dsi0_panel {
            /delete-property/ power-supply;
            supply = <&vcc3v3_lcd0_n>;
            /delete-node/ port;
        };
        /delete-node/ &dsi0_out_panel;
    """
    script = """
        bars DSI-1 first; bars DSI-2 second
        vboard-ctl clear-log
        blank 4; blank 0
        vboard-snap cycled
    """

    def test_first_timing_is_native(self):
        self.assertEqual(self.assert_bars("first", SIZE)["pixel_clock_hz"], 13500000)

    def test_delays_and_supply(self):
        self.assert_steps(self.assert_lit("cycled"), [
            ("backlight=0", 0), ("video=0", 45), ("28", 0), ("reset=1", 0), ("enable=0", 0),
            ("supply=0", 0), ("link=0", 50), ("link=1", 0), ("supply=1", 0), ("enable=1", 0),
            ("reset=0", 30 + 25), ("11", 35), ("29", 0), ("video=1", 0), ("backlight=1", 40)])

    def test_inverted_supply(self):
        self.assert_bars("second", SIZE, "dsi1")
        self.assertEqual([event["value"] for event in self.assert_lit("cycled", "dsi1")["events"]
                          if event["name"] == "supply"], [0, 1])


@on_kernels(usually=["newest"])
class ForeignCompatibleFirst(Boot):
    """The kernel's driver for the first compatible gets the first try, and must not win."""

    panels = [panel({"compatible": '"rocktech,jh057n00900", "simple-panel-dsi"'})]
    options = {"load": False, "wirings": ["no-supply"]}
    script = """
        modprobe -a panel_sitronix_st7703 rkdrm_vop2 rkdrm_phy_inno_dsidphy rkdrm_dsi
        modprobe rkdrm_panel_simple
        bars DSI-1 bars
    """

    def test_the_nodes_own_sequence_is_sent(self):
        self.assertEqual(packets(self.assert_bars("bars", SIZE)), [(5, "11"), (5, "29")])
        self.assertTrue("rkdrm-panel-simple-dsi takes it and not panel-s" in self.result.console)


class VendorSocFile(Boot, unittest.TestCase):
    """Other names and endpoint numbers, every link declared, and an RK3566 called RK3568."""

    panels = [panel()]
    options = {"board": "rk3566", "ports": [1]}
    dtsi = """
        &vop {
            compatible = "rockchip,rk3568-vop";
            reg-names = "regs", "gamma_lut";
            clock-names = "aclk_vop", "hclk_vop", "dclk_vp0", "dclk_vp1", "dclk_vp2";
        };
        &dsi0 {
            clocks = <&cru PCLK_DSITX_0>, <&cru HCLK_VO>;
            clock-names = "pclk", "hclk";
        };
        &vp1_out_dsi0 { reg = <0>; };
        &vp0 { unused_out: endpoint@0 { reg = <0>; remote-endpoint = <&unused_in>; }; };
        &dsi0_in {
            unused_in: endpoint@7 {
                reg = <7>;
                remote-endpoint = <&unused_out>;
                status = "disabled";
            };
        };
    """
    script = "bars DSI-1 bars; step crtcs; modetest -M rockchip -p"

    def test_only_the_enabled_link_gets_a_port(self):
        self.assertEqual(self.assert_bars("bars", SIZE)["port"], 1)
        self.assertRegex(self.step("bars"), "Port0: DISABLED\nVideo Port1: ACTIVE")
        self.assertEqual(self.step("crtcs").count(" BACKGROUND:"), 1)
