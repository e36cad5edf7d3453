# SPDX-License-Identifier: GPL-2.0-only
"""What the tests of RK3588's and RK3576's DSI share."""

from harness import Boot
from nodes import LPM, WAKE, panel

TE_ON = "15 00 02 35 00 "
SILENT = "no TE pulse for 250 ms"
MODULES = "rkdrm_dsi2 rkdrm_dsi rkdrm_panel_simple rkdrm_phy_samsung_dcphy rkdrm_vop2 rkdrm"
BOTH = "bars DSI-1 first; bars DSI-2 second\n"
MBPS = 1000000


def command_panel(properties=None, init=TE_ON + WAKE, **more):
    return panel({"dsi,flags": LPM, **(properties or {})}, init=init, **{"hz": 27000000, **more})


def slices(width, height=16, **more):
    return {"compressed-data": True, "slice-width": width, "slice-height": height, **more}


class Dsi2(Boot):
    board = "rk3588"
    tolerated = Boot.tolerated + "|the pixel clock is"

    def assert_lit(self, snapshot, output=None):
        shown = super().assert_lit(snapshot, output)
        if self.options.get("driver") != "in-tree":
            self.assertLess(abs(shown["line_error"]), 0.05)
            self.assertLess(abs(shown["ratio_error"]), 1e-4)
        return shown

    def assert_link(self, shown, rate=None, **expected):
        """The PLL may be up to 1000 bit/s above the rate."""
        self.assertEqual({name: shown.get(name) for name in expected}, expected)
        if rate:
            self.assertIn(shown["lane_rate_bps"] - round(rate * MBPS), range(1000))
