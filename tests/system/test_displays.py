# SPDX-License-Identifier: GPL-2.0-only
"""Several displays: every route, neighbours that come and go, and clones."""

import errno
from itertools import permutations

from displays import MODE, PANELS, SIZE, TIMING, Displays, commit
from harness import ROUNDS, in_full, on_kernels, variants
from nodes import rgb_panel
from screens import snap
from virtboard import monitors


class Routes(Displays):
    """Each output on each of its ports, while each other comes and goes on another."""

    @classmethod
    def routes(cls):
        return [(output, port) for output in cls.outputs for port in cls.ports(output)]

    @classmethod
    def neighbours_mode(cls, output):
        """Another clock, unless that would need the PLL that RK3399's DSI hosts share."""
        if cls.board == "rk3399" and "dsi" in output:
            return MODE
        return MODE._replace(khz=100000 if cls.board == "px30" else 148500)

    @classmethod
    def neighbours(cls, output, port):
        return {other: theirs for other, theirs in cls.routes()
                if other != output and theirs != port}

    @classmethod
    def lines(cls):
        show, off = cls.show, cls.off
        return [[show(output, port), commit(f"{output}-{port}", output),
                 f"watch {output} {port} flip",
                 [[show(other, theirs, cls.neighbours_mode(other)),
                   f"commit {output}-{port}-{other}", off(other), "commit off"]
                  for other, theirs in cls.neighbours(output, port).items()],
                 "sleep 50", f"unwatch watch-{output}-{port}", off(output), "commit off"]
                for output, port in cls.routes()]

    def test_every_route_shows_its_own_port(self):
        for output, port in self.routes():
            with self.subTest(output=output, port=port):
                self.assert_lit_are(f"{output}-{port}", **{output: port})

    def test_a_neighbour_costs_no_frame_and_no_flip(self):
        for output, port in self.routes():
            with self.subTest(output=output, port=port):
                for other in self.neighbours(output, port):
                    self.assertEqual(self.result_of(f"{output}-{port}-{other}"), 0, other)
                self.assert_undisturbed(f"watch-{output}-{port}")


# LVDS shares its PHYs with DSI on RK3568 and PX30, and with RGB on RK3288.
variants(Routes,
         rk3568={"outputs": ("dsi0", "dsi1", "edp", "rgb", "hdmi")},
         rk3399={"board": "rk3399", "outputs": ("dsi0", "dsi1", "edp", "hdmi"), "kernel": "6.1"},
         **in_full(rk3568_lvds={"outputs": ("lvds", "lvds1", "hdmi"), "kernel": "newest"},
                   rk3288={"board": "rk3288", "outputs": ("dsi0", "dsi1", "lvds", "edp", "hdmi")},
                   rk3288_rgb={"board": "rk3288", "outputs": ("rgb", "hdmi")},
                   px30={"board": "px30", "outputs": ("dsi0", "rgb")},
                   px30_lvds={"board": "px30", "outputs": ("lvds", "rgb")}))


class Clones(Displays):
    """In each of `pairs` the second joins the first on `port`; then the first leaves."""

    port = 0

    @classmethod
    def lines(cls):
        show, off, port = cls.show, cls.off, cls.port
        return [[show(first, port), f"commit {name}-first", f"await {first}",
                 f"watch {first} {port} still", show(second, port), f"commit {name}-both",
                 "sleep 50", f"unwatch {name}-joins", snap(f"{name}-both", second),
                 f"watch {second} {port} still", off(first), f"commit {name}-second",
                 "sleep 50", f"unwatch {name}-leaves", snap(f"{name}-second"),
                 off(second), "commit off"]
                for first, second in cls.pairs for name in [f"{first}-{second}"]]

    def test_both_show_the_picture_and_neither_notices_the_other(self):
        for first, second in self.pairs:
            name = f"{first}-{second}"
            with self.subTest(name):
                self.assert_lit_are(f"{name}-both", **dict.fromkeys((first, second), self.port))
                self.assert_lit_are(f"{name}-second", **{second: self.port})
                self.assert_undisturbed(f"{name}-joins")
                self.assert_undisturbed(f"{name}-leaves")


def joining(*outputs):
    """HDMI can join only a port that runs from its PLL; ThreeAtOnce has that case."""
    return [pair for pair in permutations(outputs, 2) if pair[1] != "hdmi"]


variants(Clones,
         rk3568={"outputs": ("lvds", "dsi1", "edp", "hdmi"), "port": 1,
                 "pairs": joining("lvds", "dsi1", "edp", "hdmi")},
         rk3399={"board": "rk3399", "outputs": ("edp", "hdmi"), "pairs": joining("edp", "hdmi")},
         **in_full(rk3288={"board": "rk3288", "outputs": ("lvds", "dsi0"), "port": 1,
                           "pairs": joining("lvds", "dsi0")},
                   rk3568_dsi={"outputs": ("dsi0", "dsi1", "hdmi"), "kernel": "6.1",
                               "pairs": joining("dsi0", "dsi1", "hdmi")},
                   rk3568_lvds={"outputs": ("lvds", "lvds1", "rgb", "hdmi"), "port": 2,
                                "kernel": "newest", "pairs": joining("lvds", "lvds1", "rgb")}))


class UnlikeClones(Displays):
    outputs = ("dsi1", "lvds", "edp")
    nodes = {**PANELS, "lvds": rgb_panel({"bus-format": 0x1012}, **TIMING),
             "edp": rgb_panel({"bpc": 6}, **TIMING)}

    @classmethod
    def lines(cls):
        return [[cls.show(output, 1) for output in cls.outputs], commit("all", *cls.outputs),
                cls.off("dsi1"), cls.off("lvds"), commit("alone", "edp")]

    def test_each_keeps_its_own_format_and_the_finest_its_depth(self):
        self.assert_shows("all", SIZE, "dsi1", 1)
        self.assertEqual(self.assert_shows("all", SIZE, "lvds", 1)["dither"], "none")
        self.assertEqual([self.assert_lit(name, "edp")["bpc"] for name in ("all", "alone")], [6, 6])


variants(UnlikeClones, **in_full(rk3568={}))


@on_kernels(["6.12", "debug"], usually=["6.12"])
class ThreeAtOnce(Displays):
    cost = 10
    outputs = ("dsi1", "lvds", "edp", "hdmi")
    afterwards = f"""
        cd /sys/bus/platform/drivers/rkdrm
        for round in $(seq {ROUNDS}); do
            echo display-subsystem >unbind
            echo display-subsystem >bind
        done
        step connectors; ls /sys/class/drm
        rmmod $(lsmod | grep -o '^rkdrm_[a-z_0-9]*') rkdrm
        leaks
    """

    @classmethod
    def lines(cls):
        show, off = cls.show, cls.off
        return [
            show("hdmi", 0), show("edp", 1), show("lvds", 2),
            commit("three", "hdmi", "edp", "lvds"),
            show("dsi1", 0), commit("four", "dsi1"),
            # It changes between two ports that go on running.
            "watch hdmi 0 still", show("dsi1", 1), "commit moved", "sleep 50", "unwatch moving",
            snap("moved", "dsi1"),
            "off all", "commit off",

            show("hdmi", 1, monitors.UHD_30), "test too-wide",
            show("hdmi", 0, monitors.UHD_30), "test wide",

            show("dsi1", 1), "commit panel", show("hdmi", 1), commit("mirror", "dsi1", "hdmi"),
            "watch dsi1 1 still", off("hdmi"), "commit unplugged", show("hdmi", 1),
            "commit replugged",
            off("hdmi"), "commit unplugged", show("hdmi", 0), "commit same-rate", "sleep 50",
            "unwatch mirroring", snap("same-rate", "hdmi"),
            show("hdmi", 0, MODE._replace(khz=297000)),
            commit("other-rate", "hdmi", "dsi1")]

    def test_each_port_has_its_own_picture(self):
        self.assert_lit_are("three", hdmi=0, edp=1, lvds=2)
        self.assert_lit_are("four", hdmi=0, dsi1=0, edp=1, lvds=2)

    def test_a_clone_changes_ports(self):
        self.assert_lit_are("moved", hdmi=0, dsi1=1, edp=1, lvds=2)
        self.assert_undisturbed("moving")

    def test_a_mode_needs_a_port_that_can_show_it(self):
        self.assertEqual((self.result_of("too-wide"), self.result_of("wide")), (-errno.EINVAL, 0))

    def test_a_panel_stays_lit_while_its_mirror_comes_and_goes(self):
        self.assert_lit_are("mirror", dsi1=1, hdmi=1)
        self.assert_lit_are("same-rate", dsi1=1, hdmi=0)
        self.assert_undisturbed("mirroring")

    def test_the_panel_gives_back_the_pll_of_hdmi(self):
        self.assert_lit_are("other-rate", dsi1=1, hdmi=0)
        self.assertEqual([self.panel("other-rate", output)["pixel_clock_hz"]
                          for output in ("dsi1", "hdmi")], [74250000, 297000000])

    def test_binding_again_gives_one_connector_of_each_kind_and_leaks_nothing(self):
        self.assertEqual(self.step("connectors").split(), [
            "card0", *(f"card0-{kind}-1" for kind in ("DSI", "HDMI-A", "LVDS", "Writeback", "eDP")),
            "version"])
        self.assertEqual(self.step("leaks"), "")
