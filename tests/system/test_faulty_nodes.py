# SPDX-License-Identifier: GPL-2.0-only
"""A faulty node gets one line. It lights if it would on Rockchip's kernel."""

import unittest

from harness import OUTPUTS, Boot, one_in, packets, variants
from nodes import SIZE, WAKE, panel

# Each is a node, the line that it gets, and source to append to the board's.
REFUSED = {
    "cut_sequence": (panel(init=WAKE + " 39 00 04 b9 01"),
                     "panel-init-sequence is cut: record 3, at byte 8, has length 4, and 2 bytes"),
    "trailing_bytes": (panel({"panel-exit-sequence": "[05 00 01 28 00]"}),
                       "panel-exit-sequence is cut: record 2, at byte 4, has 1 bytes"),
    "no_lanes": (panel({"dsi,lanes": None}), "dsi,lanes is 0; the host has 1 to 4"),
    "five_lanes": (panel({"dsi,lanes": 5}), "dsi,lanes is 5; the host has 1 to 4"),
    "format": (panel({"dsi,format": 4}), r"dsi,format is 4 \(0x4\); the host sends 0"),
    "no_clock": (panel(hz=0), "clock-frequency is 0; it must be from 1000"),
    "clock_in_khz": (panel(hz=13500), "clock-frequency is 13000|clock-frequency is 14000"),
    "fast_clock": (panel(hz=4000000000), "clock-frequency is 4000000000; the video port's limit"),
    "too_wide": (panel(h=(4100, 40, 10, 50)), "hactive is 4100; the video port takes 4 to"),
    "overflowing": (panel(v=(70000, 20, 4, 30)), "vactive is 70000; it must be from 1 to 16383"),
    "too_few_lanes": (panel({"dsi,lanes": 1}, hz=66000000),
                      "dsi,lanes 1 needs a lane rate of 1584 Mbit/s; the limit is 1200"),
    "slow_lane_rate": (panel(host={"rockchip,lane-rate": 300}, hz=66000000),
                       "rockchip,lane-rate is 300; 66000000 Hz.*at least 396 Mbit/s"),
    "no_timing": (panel(children=""), "display-timings has no timing"),
    "interlaced": (panel(extra={"interlaced": True}), "interlaced is set"),
    "rotation": (panel({"rotation": 45}), "rotation is 45; it must be one number: 0, 90"),
    "endless_delay": (panel({"init-delay-ms": 4000000000}),
                      "init-delay-ms is 4000000000; the limit is 10000"),
    "compressed": (panel({"compressed-data": True, "slice-width": 160, "slice-height": 16}),
                   "the panel needs DSC; this host has no encoder for it"),
    "nine_lanes": (panel({"dsi,lanes": 9}), "dsi,lanes is 9; the host has 1 to 4"),
    "backlight_disabled": (panel(), 'backlight needs /backlight-dsi0, whose status is not "okay"',
                           '&backlight { status = "disabled"; };'),
    "no_reg": (panel(), "reg is missing", "&dsi1_panel { /delete-property/ reg; };"),
}
LIT = {
    "unknown_type": (panel(init=WAKE + " 37 00 01 01  05 00 01 28"),
                     "record 3, at byte 8, has unknown type 0x37"),
    "empty_write": (panel(init="05 0a 00 " + WAKE), "record 1, at byte 0, has length 0"),
    "fast_lane_rate": (panel(host={"rockchip,lane-rate": 1500}),
                       "rockchip,lane-rate is 1500; the limit is 1200"),
    "eight_lanes": (panel({"dsi,lanes": 8}),
                    "dsi,lanes is 8; one host has 4 .* two need rockchip,dual-channel"),
    "pin_without_gpios": (panel({"reset": "<1 2 3>"}), "reset is ignored; a pin is called"),
    "sound": (panel(), None),
}


class Refused(Boot):
    script = """
        until [ -e /dev/dri/card0 ]; do usleep 100000; done
        step modes; modetest -M rockchip -c
        step deferred; cat /sys/kernel/debug/devices_deferred
        vboard-snap dark
    """

    def test_no_mode_no_power_and_no_deferral(self):
        self.assertNotIn("modes:", self.step("modes"))
        self.assertEqual(self.step("deferred"), "")
        for output in OUTPUTS:
            self.assertEqual(self.panel("dark", output)["events"], [])


class Lit(Boot):
    script = "bars DSI-1 dsi0; bars DSI-2 dsi1"

    def test_lights(self):
        for output in OUTPUTS:
            shown = self.assert_bars(output, SIZE, output)
            self.assertEqual(packets(shown), [(5, "11"), (5, "29")])


def in_pairs(base, cases):
    names = list(cases)
    variants(base, **one_in(4, **{
        "_and_".join(pair): {"panels": [case[0] for case in both],
                             "messages": [case[1] for case in both if case[1]],
                             "dtsi": "".join(source for case in both for source in case[2:])}
        for pair in zip(names[::2], names[1::2], strict=True)
        for both in [[cases[name] for name in pair]]}))


in_pairs(Refused, REFUSED)
in_pairs(Lit, LIT)


class OneLineOnly(Boot, unittest.TestCase):
    """The driver does not go on to wonder why the panel that it refused has not come."""

    panels = [REFUSED["cut_sequence"][0], panel({"dsi,lanes": 0})]
    options = {"load": False}
    messages = [REFUSED["cut_sequence"][1], "dsi,lanes is 0"]
    tolerated = "going on without it"
    script = """
        modprobe -a rkdrm_panel_simple rkdrm_phy_inno_dsidphy rkdrm_vop2 rkdrm_dsi
        sleep 4
    """


class HotPlugDetect(Boot, unittest.TestCase):
    panels = [panel(), panel({"no-hpd": True})]
    dtsi = """&dsi0_panel { hpd-gpios = <&gpio1 3 GPIO_ACTIVE_HIGH>; };
              &dsi1_panel { hpd-gpios = <&gpio1 4 GPIO_ACTIVE_HIGH>; };"""
    messages = ["hpd-gpios did not rise within 2000 ms", "could not prepare it"]
    script = "await fb0:; vboard-snap boot"

    def test_a_pin_that_stays_low_keeps_the_panel_off_unless_no_hpd_is_set(self):
        self.assert_steps(self.panel("boot"), [("link=1", 0), ("supply=1", 0), ("enable=1", 0),
                                               ("enable=0", 2000), ("supply=0", 0), ("link=0", 0)])
        self.assert_lit("boot", "dsi1")


class ThirdPort(Boot, unittest.TestCase):
    """No DSI host is wired to it, and the neighbour does not suffer."""

    panels = [panel(), panel()]
    options = {"ports": [0, 2]}
    messages = ["fe070000.dsi: remote-endpoint leads to /vop@fe040000/ports/port@2, which the SoC"]
    script = "bars DSI-1 bars"

    def test_only_the_other_lights(self):
        self.assert_bars("bars", SIZE)
        self.assertFalse(self.panel("bars", "dsi1")["lit"])
