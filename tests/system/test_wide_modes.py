# SPDX-License-Identifier: GPL-2.0-only
"""Modes beyond 4K60: a faster aclk, and on RK3588 a second port for the right half."""

import errno
import unittest

from displays import MODE, PANELS, SIZE, commit
from harness import only_in_full
from screens import Screens, numbers, screens, step
from virtboard import edid

# Most of each is blanking, so that they are quick to compose.
FAST = edid.Mode(792000, (320, 1000, 1100, 8000), (240, 250, 260, 1500))
WIDE = edid.Mode(297000, (4352, 4400, 4440, 4500), (32, 300, 310, 1100))
# That of 4K monitors. No PLL divides to it, but 1200 MHz over 9 is a quarter of it.
REDUCED = edid.Mode(533250, (320, 1000, 1100, 8000), (240, 250, 260, 1100))
ACLK = "cat /sys/kernel/debug/clk/aclk_vop/clk_rate"


def show(connector, crtc, mode):
    return f"show {connector} {crtc} {numbers(mode)}"


class Fast(Screens):
    cost = 2
    outputs = ("dp",)
    options = {"outputs": outputs, "ports": [0], "wirings": ["size-640x480"]}
    more = []

    @classmethod
    def setUpClass(cls):
        cls.script = screens(
            "off all", show("DP-1", 0, MODE), commit("usual", "dp"), step("usual", ACLK),
            show("DP-1", 0, FAST), commit("fast", "dp"), step("fast", ACLK),
            "off all", "commit off", step("off", ACLK), cls.more)
        super().setUpClass()

    def test_aclk_rises_for_the_fast_mode_and_falls_after_it(self):
        usual, fast, off = (int(self.step(name)) for name in ("usual", "fast", "off"))
        self.assertLess(usual, 600000000)
        self.assertEqual((fast, off), (self.fast_aclk, usual))
        self.assert_mode("fast", FAST, "dp", tolerance=0.005)


@only_in_full
class Rk3588(Fast, unittest.TestCase):
    board = "rk3588"
    outputs = ("edp", "dp")
    panels = [PANELS["edp"]]
    options = {"outputs": outputs, "ports": [1, 0], "wirings": ["no-edid", "size-640x480"]}
    fast_aclk = 750000000
    more = [show("DP-1", 0, REDUCED), commit("reduced", "dp"),
            show("DP-1", 0, WIDE), commit("wide", "dp"),
            show("eDP-1", 1, MODE), "test second-joins",
            show("DP-1", 0, MODE), show("eDP-1", 1, MODE), commit("both", "dp", "edp"),
            show("DP-1", 0, WIDE), "test first-widens",
            show("DP-1", 0, WIDE), "off eDP-1", commit("wide-again", "dp")]

    def test_a_slower_clock_comes_closer(self):
        self.assert_mode("reduced", REDUCED, "dp", tolerance=0.005)

    def test_two_ports_make_one_picture(self):
        for name in ("wide", "wide-again"):
            self.assert_mode(name, WIDE, "dp")

    def test_the_second_port_serves_one_purpose_at_a_time(self):
        for name in ("second-joins", "first-widens"):
            self.assertEqual(self.result_of(name), -errno.EINVAL, name)
        for port, output in enumerate(("dp", "edp")):
            self.assert_shows("both", SIZE, output, port)


@only_in_full
class Rk3576(Fast, unittest.TestCase):
    board = "rk3576"
    fast_aclk = 702000000
