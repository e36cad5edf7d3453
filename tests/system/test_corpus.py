# SPDX-License-Identifier: GPL-2.0-only
"""Real boards' DSI panels, from ../shared/panels if that is there."""

from itertools import cycle
import re
import unittest

from corpus import CORPUS, RealPanel, records
from harness import OUTPUTS, STOCK_KERNELS, Boot, in_full, one_in, packets, variants
import nodes
from screens import FREE_NPLL

# Name: the hardware's limit, as the driver must state it.
REFUSED = {
    "3840x720-rk1808-evb-x4-second":
        r"dsi,format is 16 \(0x10\); the host sends 0 \(RGB888\)",  # RAW8 is a camera's format
}
# With the PLL to itself a port comes this close; the second of two has only dividers.
CLOCK_TOLERANCE = (0.01, 0.05)


def on_the_wire(text):
    dcs, generic = {1: 0x05, 2: 0x15}, {0: 0x03, 1: 0x13, 2: 0x23}
    return [(dcs.get(len(payload), 0x39) if kind in (0x05, 0x15, 0x39)
             else generic.get(len(payload), 0x29), payload.hex())
            for kind, _, payload in records(text)]


class DsiPanel(RealPanel):
    def source(self):
        host = {name: self.facts["host_properties"].get(name)
                for name in ("rockchip,lane-rate", "rockchip,dual-channel")}
        return f"&dsi {{\n{nodes.assignments(host)}{self.node()}}};\n"

    def steps(self):
        steps = [("link=1", 0), ("supply=1", 0), ("enable=1", 0),
                 ("reset=0", self.delay("prepare") + self.delay("reset"))]
        # An inverted supply is on from the start, until the panel is first switched off.
        if "power-invert" in self.facts["properties"]:
            steps.remove(("supply=1", 0))
        wait = self.delay("init")
        for _, delay, payload in records(self.init):
            steps.append((payload.hex(), wait))
            wait = delay
        return [*steps, ("video=1", wait), ("backlight=1", self.delay("enable"))]


class Lights(Boot):
    real = ()
    tolerances = CLOCK_TOLERANCE

    @classmethod
    def setUpClass(cls):
        cls.panels = [panel.source() for panel in cls.real]
        cls.script = "".join(f"bars DSI-{number + 1} {OUTPUTS[number]}\n"
                             for number in range(len(cls.real))) + "vboard-ctl clear-log"
        super().setUpClass()
    tolerated = Boot.tolerated + "|the pixel clock is"

    def test_picture_timing_sequences_and_delays(self):
        for real, output, tolerance in zip(self.real, OUTPUTS, self.tolerances):
            with self.subTest(real.name):
                size = real.timing["hactive"], real.timing["vactive"]
                panel = self.assert_bars(output, size, output)
                self.assertEqual((panel["h"], panel["v"]), (real.edges("h"), real.edges("v")))
                self.assertAlmostEqual(panel["pixel_clock_hz"] / real.timing["clock-frequency"], 1,
                                       delta=tolerance)
                self.assertEqual(panel["lanes"], real.facts["properties"]["dsi,lanes"])

                port = self.step(output).split(f"Video Port{panel['port']}")[-1]
                self.assertAlmostEqual(int(re.search(r"real_clk\[(\d+)", port)[1]),
                                       panel["pixel_clock_hz"] / 1000, delta=1)

                self.assertEqual(packets(panel), on_the_wire(real.init))
                self.assertFalse(any(command["ignored"] for command in panel["commands"]))
                self.assert_steps(panel, real.steps())
                self.assertEqual(packets(self.panel("final", output)), on_the_wire(real.exit))


class TwoLinks(Lights):
    cost = 3
    tolerances = (0.02,)  # the nearest to 246 MHz on RK3568 is 250

    def test_the_second_half_gets_the_same(self):
        second = self.panel("dsi0")["second_link"]
        self.assertEqual(packets(second), on_the_wire(self.real[0].init))
        self.assertLessEqual(abs(second["line_error"]), 1)


class CommandMode(Lights):
    """These nodes stand for a serializer, which has no TE."""

    tolerated = Lights.tolerated + "|there is no te-gpios"

    def test_frames_are_memory_writes(self):
        for _, output in zip(self.real, OUTPUTS):
            self.assertEqual(self.panel(output, output)["video_mode"], "command")


class Refused(Boot):
    script = "vboard-snap dark"

    def test_stays_dark(self):
        self.assertFalse(self.panel("dark")["lit"])


PANELS = [DsiPanel(path) for path in sorted(CORPUS.glob("dsi-video-*.json"))]
DRIVABLE = [panel for panel in PANELS if panel.name not in REFUSED]

# Two at a time, which also tries dsi1 and the second port, with the kernels taking turns.
PAIRS = [DRIVABLE[start:start + 2] for start in range(0, len(DRIVABLE), 2)]
EVERY_PAIR = {f"{kernel}_{pair[0].name}": {"kernel": kernel, "real": pair}
              for pair in PAIRS for kernel in STOCK_KERNELS}
IN_TURN = [f"{kernel}_{pair[0].name}" for pair, kernel in zip(PAIRS, cycle(STOCK_KERNELS))]
variants(Lights, **one_in(10, **{name: EVERY_PAIR[name] for name in IN_TURN}))
variants(Lights, **in_full(**EVERY_PAIR, **{panel.name: {"real": [panel]} for panel in DRIVABLE}))
variants(Refused, **{panel.name: {"panels": [panel.source()], "messages": [REFUSED[panel.name]]}
                     for panel in PANELS if panel.name in REFUSED})

# Each on its own SoC, if that is one of these. make test-all tries every one.
SOCS = {"rk3288": FREE_NPLL.replace("&hdmi", "&dsi0"), "rk3399": "", "rk3568": ""}
for real in map(DsiPanel, sorted(CORPUS.glob("dsi-dual-*.json"))):
    EVERY_SOC = {f"{soc}_{real.name}": {"board": soc, "real": [real], "dtsi": dtsi}
                 for soc, dtsi in SOCS.items()}
    variants(TwoLinks, **in_full(**EVERY_SOC) or {
        name: case for name, case in EVERY_SOC.items() if case["board"] == real.facts["soc"]})

# The SoCs with the second generation of host get their own panels. test_dsc.py has one more.
for real in map(DsiPanel, sorted([*CORPUS.glob("dsi-video-*.json"), *CORPUS.glob("dsi-dual-*")])):
    if real.facts["soc"] in ("rk3588", "rk3576"):
        variants(TwoLinks if "-dual-" in real.path.name else Lights,
                 **in_full(**{f"{real.facts['soc']}_{real.name}": {
                     "board": real.facts["soc"], "real": [real], "tolerances": (0.05,)}}))

# The wider first, for the first port.
COMMAND = sorted(map(DsiPanel, CORPUS.glob("dsi-command-*.json")),
                 key=lambda panel: -panel.timing["hactive"])
variants(CommandMode, **{COMMAND[start].name: {"real": COMMAND[start:start + 2]}
                         for start in range(0, len(COMMAND), 2)})


class Corpus(unittest.TestCase):
    @unittest.skipUnless(CORPUS.is_dir(), "there is no ../shared/panels")
    def test_has_panels(self):
        self.assertGreater(len(DRIVABLE), len(REFUSED))
