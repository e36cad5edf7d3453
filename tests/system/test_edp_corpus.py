# SPDX-License-Identifier: GPL-2.0-only
"""Real boards' eDP panels, from ../shared/panels if that is there."""

from corpus import CORPUS, RealPanel
from edp import Edp
from harness import one_in, variants
import nodes

# A panel gets its own SoC where there is a board for that. Port 0 has the widest modes.
STAND_INS = {"rk3368": "rk3568"}
HOSTS = {"rk3588": "edp0"}
SIX_BITS = {"auo,b101ean01", "innolux,n116bge"}  # as the kernel's panel-edp has them
# It needs RK3588's two controllers, each with four lanes at 5.4 Gbit/s. The nearest rate in the
# kernel's table for V0PLL is 2.3 % above its clock.
EIGHT_LANES = "edp-3840x2160-rk3588-evb1-lp4-v10-edp-8lanes-m280dca"


class EdpPanel(RealPanel):
    def board(self):
        return STAND_INS.get(self.facts["soc"], self.facts["soc"])

    def source(self, board):
        host = {name: value for name, value in self.facts["host_properties"].items()
                if name != "compatible"}
        label = HOSTS.get(board, "edp")
        return f"&{label} {{\n{nodes.assignments(host)}}};\n/ {{\n{self.node()}}};\n"

    def bits(self):
        return 6 if SIX_BITS.intersection(self.facts["compatible"]) else 8


class Lights(Edp):
    real = None
    port = 0

    @classmethod
    def setUpClass(cls):
        cls.node, cls.wiring = cls.real.source(cls.board), f"bits-{cls.real.bits()}"
        super().setUpClass()

    def test_picture_and_timing(self):
        real = self.real
        size = real.timing["hactive"], real.timing["vactive"]
        panel = self.assert_bars("bars", size, bits=(real.bits(),) * 3)
        self.assertEqual((panel["h"][1:], panel["v"]), (real.edges("h")[1:], real.edges("v")))
        self.assertAlmostEqual(panel["pixel_clock_hz"] / real.timing["clock-frequency"], 1,
                               delta=0.025 if real.name == EIGHT_LANES else 0.01)
        self.assertEqual(panel["bpc"], real.bits())
        self.assertEqual(panel["hpd"], "force-hpd" not in real.facts["host_properties"])

    def test_delays(self):
        last = {event["name"]: event["ns"] for event in self.panel("bars")["events"]}
        self.assertGreaterEqual(last["link"] - last["supply"], self.real.delay("prepare") * 1e6)
        self.assertGreaterEqual(last["backlight"] - last["video"], self.real.delay("enable") * 1e6)


class Refused(Edp):
    board = "rk3399"
    port = 0
    messages = ["needs 24495 Mbit/s even at 6 bits; the limit of this output is 17280, on 4 lanes",
                "this output has no second"]
    script = "vboard-snap dark; step modes; cat $CONNECTOR/modes"

    def test_no_mode_is_listed(self):
        self.assertFalse(self.panel("dark")["lit"])
        self.assertEqual(self.step("modes"), "")


PANELS = [EdpPanel(path) for path in sorted(CORPUS.glob("edp-*.json"))]
variants(Lights, **one_in(7, **{panel.name: {"board": panel.board(), "real": panel}
                                for panel in PANELS}))
variants(Refused, **{panel.name: {"node": panel.source(Refused.board)}
                     for panel in PANELS if panel.name == EIGHT_LANES})
