# SPDX-License-Identifier: GPL-2.0-only
"""RK3588 and RK3576 with a display on every port, and RK3588's two ports spliced for 8K."""

import errno

from displays import PANELS, Displays, commit
from harness import in_full, variants
from overlays import Overlay
from virtboard import edid, monitors

UHD2_30 = edid.Mode(1188000, (7680, 8232, 8408, 9000), (4320, 4336, 4356, 4400))
# The same lines and rates, with a picture that is quick to compose.
UHD2_STRIP = UHD2_30._replace(v=(96, 4336, 4356, 4400))
SEAM = 3840


class EveryPort(Displays):
    wired = {}
    wirings = {"edp": "no-edid", "edp1": "no-edid"}

    @classmethod
    def setUpClass(cls):
        cls.outputs = tuple(cls.wired)
        super().setUpClass()

    @classmethod
    def ports(cls, output):
        return (cls.wired[output],)

    @classmethod
    def lines(cls):
        first, *_, last = cls.outputs
        return [[cls.show(*pair) for pair in cls.wired.items()], commit("all", *cls.outputs),
                f"watch {last} {cls.wired[last]} flip", cls.off(first), "commit fewer",
                cls.show(first, cls.wired[first]), "commit more", "unwatch neighbour",
                commit("again", *cls.outputs)]

    def test_each_port_has_its_own_picture(self):
        for snapshot in "all", "again":
            self.assert_lit_are(snapshot, **self.wired)
        self.assertEqual({output: self.panel("all", output)["port"] for output in self.outputs},
                         self.wired)

    def test_one_flips_on_while_another_goes_and_comes(self):
        self.assertEqual((self.result_of("fewer"), self.result_of("more")), (0, 0))
        self.assert_undisturbed("neighbour")


class Spliced(EveryPort):
    """Then HDMI takes the second port as well, beside the displays on the other two."""

    board = "rk3588"
    wired = {"hdmi": 0, "edp1": 1, "dp": 2, "dsi0": 3}
    nodes = {**PANELS, "hdmi-qp": monitors.BUILT_IN["8k"].hex()}
    mode = UHD2_STRIP
    across = [Overlay(0, "XR24", (640, 64), (SEAM - 200, 16, 640, 64), alpha=100),
              Overlay(0, "XR24", (320, 32), (SEAM - 400, 16, 640, 64))]

    @classmethod
    def lines(cls):
        wide = cls.show("hdmi", 0, cls.mode)
        return [*super().lines(), wide, "test crowded", wide, cls.off("edp1"),
                commit("wide", "hdmi"),
                [[overlay.line(), commit(f"across{index}", "hdmi")]
                 for index, overlay in enumerate(cls.across)],
                "bare", cls.show("hdmi", 0), cls.show("edp1", 1), commit("apart", *cls.outputs)]

    def test_8k_is_one_seamless_picture(self):
        self.assertEqual(self.result_of("wide"), 0)
        self.assert_mode("wide", self.mode, "hdmi", tolerance=1e-4)
        for output in "dp", "dsi0":
            self.assert_lit("wide", output)

    def test_a_plane_lies_across_the_splice(self):
        for index, overlay in enumerate(self.across):
            self.assertEqual(self.result_of(f"across{index}"), 0)
            self.assertLessEqual(overlay.error(self.picture(f"across{index}", "hdmi")),
                                 overlay.tolerance())

    def test_the_second_port_serves_one_display_at_a_time(self):
        self.assertEqual(self.result_of("crowded"), -errno.EINVAL)
        self.assert_lit_are("apart", **self.wired)


RK3576 = {"board": "rk3576", "wired": {"hdmi": 0, "dsi0": 1, "rgb": 2}}

variants(Spliced, strip={},
         **in_full(whole={"mode": UHD2_30, "across": Spliced.across[:1], "cost": 12}))
variants(EveryPort, rk3576=RK3576,
         **in_full(rk3576_others={**RK3576, "wired": {"dp": 0, "edp": 1, "dsi0": 2}},
                   rk3588_seconds={"board": "rk3588",
                                   "wired": {"edp": 0, "hdmi1": 1, "dp1": 2, "dsi1": 3}}))
