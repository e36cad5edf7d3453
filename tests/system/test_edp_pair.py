# SPDX-License-Identifier: GPL-2.0-only
"""RK3588's two eDP controllers, each with half of every line."""

from edp import Edp, timed_panel
from harness import in_full, variants


def paired(*flags, label="edp0"):
    return timed_panel(host=dict.fromkeys(flags, True), label=label)


class Pair(Edp):
    cost = 3
    board = "rk3588"
    size = (800, 600)
    second = "edp1", "fded0000.edp"
    tolerated = Edp.tolerated + "|fell back|link training failed|works again"

    @classmethod
    def setUpClass(cls):
        cls.script = "SECOND={} DEVICE={}".format(*cls.second) + """
            bars $NAME bars
            step connectors; ls /sys/class/drm | grep card0-.*DP
            logged start

            blank 4; vboard-ctl $SECOND wires-0; blank 0
            vboard-snap broken
            logged broken
            vboard-ctl $SECOND wires-1
            await_lit; await 'works again'
            vboard-snap narrow
            vboard-ctl $SECOND wires-4 lose-link
            await_lit
            vboard-snap retrained

            cd /sys/bus/platform/drivers/rkdrm-edp
            echo $DEVICE >unbind
            vboard-snap unbound
            echo $DEVICE >bind
            await_lit
            cd /
            rmmod rkdrm_edp
            modprobe rkdrm_edp
            await_lit
            bars $NAME back
        """
        super().setUpClass()

    def links(self, snapshot):
        panel = self.assert_lit(snapshot)
        return [link["lanes"] for link in (panel, panel["second_link"])]

    def test_one_connector_and_one_picture(self):
        self.assertEqual(self.step("connectors").split(), ["card0-eDP-1"])
        self.assert_bars("bars", self.size)
        self.assertEqual(self.links("bars"), [4, 4])

    def test_the_second_link_fails_and_recovers_by_itself(self):
        self.assertFalse(self.panel("broken")["lit"])
        self.assert_said("broken", f"{self.second[1]}: link training failed")
        self.assertEqual([self.links(name) for name in ("narrow", "retrained")], [[4, 1], [4, 4]])

    def test_the_second_controller_goes_and_comes(self):
        self.assert_off("unbound")
        self.assertFalse(self.panel("unbound")["second_link"]["pll_locked"])
        self.assert_bars("back", self.size)


variants(Pair, swapped={"node": paired("rockchip,dual-channel", "rockchip,data-swap")})
variants(Pair, **in_full(
    led_by_the_second={"node": paired("dual-channel", label="edp1"), "outputs": ("edp1",),
                       "port": 0, "second": ("edp", "fdec0000.edp")},
    split_mode_debug={"node": paired("split-mode"), "size": (1600, 600), "kernel": "debug",
                      "cost": 15}))


class Refused(Edp):
    board = "rk3588"
    node = paired("rockchip,dual-channel")
    script = "vboard-snap dark"

    def test_stays_dark(self):
        self.assertFalse(self.panel("dark")["lit"])


variants(Refused, **in_full(
    alone={"dtsi": '&edp1 { status = "disabled"; };',
           "messages": ["has dual-channel, but /edp@fded0000 is disabled"]},
    odd_porch={"node": Refused.node.replace("hfront-porch = <48>", "hfront-porch = <47>"),
               "messages": ["are 800, 47, 32 and 80; on two channels each must be even"]}))
