# SPDX-License-Identifier: GPL-2.0-only
"""Which PLL a port gets, and that nobody else's moves."""

import unittest

from harness import Boot, on_kernels
from nodes import SIZE, panel


class ClockBoot(Boot):
    script = """
        bars DSI-1 first
        blank 4; blank 0
        vboard-snap again
        cd /sys/kernel/debug/clk
        step parents; cat dclk_vop0/clk_parent dclk_vop1/clk_parent
        step plls; cat gpll/clk_rate cpll/clk_rate hpll/clk_rate vpll/clk_rate
    """

    def assert_clocks(self, parents, vpll_hz, *pixel_hz):
        self.assert_bars("first", SIZE)
        self.assertEqual(self.step("parents").split()[:len(parents)], parents)
        self.assertEqual(self.step("plls").split(),
                         ["1200000000", "1000000000", "1188000000", str(vpll_hz)])
        for output, hz in zip(("dsi0", "dsi1"), pixel_hz):
            self.assertAlmostEqual(self.assert_lit("again", output)["pixel_clock_hz"], hz, delta=1)


@on_kernels()
class Free(ClockBoot):
    panels = [panel(hz=160000000), panel(hz=62500000)]

    def test_first_port_tunes_the_free_pll_and_the_second_picks_a_fixed_one(self):
        self.assert_clocks(["vpll", "cpll"], 800000000, 160000000, 62500000)


class Assigned(ClockBoot, unittest.TestCase):
    """As mainline's boards have it."""

    panels = [panel(hz=62500000), panel(hz=160000000)]
    dtsi = """&vop {
        assigned-clocks = <&cru DCLK_VOP0>, <&cru DCLK_VOP1>;
        assigned-clock-parents = <&pmucru PLL_HPLL>, <&cru PLL_VPLL>;
    };"""

    def test_parents_are_kept(self):
        self.assert_clocks(["hpll", "vpll"], 800000000, 1188000000 / 19, 160000000)


class PllHasAnotherChild(ClockBoot, unittest.TestCase):
    panels = [panel(hz=160000000)]
    dtsi = """&vop {
        assigned-clocks = <&cru CLK_RKVENC_CORE>;
        assigned-clock-parents = <&cru PLL_VPLL>;
    };"""
    messages = ["video_port0: the pixel clock is 166666667 Hz, the nearest to 160000000 Hz"]

    def test_pll_is_left_alone_though_that_child_is_gated(self):
        self.assert_clocks(["cpll"], 1188000000, 1000000000 / 6)
        self.assertIn("clk[160000] real_clk[166667]", self.step("first"))
