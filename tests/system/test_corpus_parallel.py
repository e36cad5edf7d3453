# SPDX-License-Identifier: GPL-2.0-only
"""Real boards' RGB, SPI and MCU panels, from ../shared/panels if that is there."""

import re

from corpus import CORPUS, RealPanel, records
from harness import Parallel, in_full, one_in, packets, variants
from nodes import mcu_timing

BITS = {"RGB565_1X16": (5, 6, 5), "RGB666_1X18": (6, 6, 6)}
MCU_NAMES = ("mcu-pix-total", "mcu-cs-pst", "mcu-cs-pend", "mcu-rw-pst", "mcu-rw-pend")
# Its own SoC's if that has a board; else one with the bus, the width and the clock.
BOARDS = {"rk3308": "rk3308", "rk3506": "rk3506", "rk3568": "rk3568", "rk3576": "rk3576",
          "rk3358": "px30", "rv11": "px30", "": "rk3308"}
# RK3308 and RK3506 have no PLL to spare, and PX30's has no rate closer to 88.2 MHz.
CLOCK_TOLERANCE = {"rk3308": 0.03, "rk3506": 0.03, "px30": 0.007, "rk3568": 0.005,
                   "rk3576": 0.005}


class ParallelPanel(RealPanel):
    def __init__(self, path):
        super().__init__(path)
        self.format = self.facts["properties"].get("bus-format", "").removeprefix("MEDIA_BUS_FMT_")
        self.mcu = {name: [timing[key] for key in MCU_NAMES]
                    for name, timing in self.facts["host_properties"].items()
                    if name.startswith("mcu-")}

    def source(self):
        return self.node() + "".join(mcu_timing(*values, name=name)
                                     for name, values in self.mcu.items())

    def dclk(self):
        hz = self.timing["clock-frequency"]
        if not self.mcu or self.facts["compatible"]:
            return hz
        multiplied = hz * (3 if "3X8" in self.format else 1) * (self.mcu["mcu-timing"][0] + 1)
        return multiplied if multiplied <= 150000000 else hz


def on_the_wire(text):
    return [(kind, f"{byte:02x}") for kind, _, payload in records(text) if kind < 2
            for byte in payload]


class Lights(Parallel):
    script = "bars DPI-1 bars; vboard-ctl clear-log"
    tolerated = Parallel.tolerated + "|is taken as the dclk itself|reads are skipped"

    @classmethod
    def setUpClass(cls):
        cls.node = cls.real.source()
        super().setUpClass()

    def test_picture_timing_and_sequences(self):
        real = self.real
        panel = self.assert_bars("bars", (real.timing["hactive"], real.timing["vactive"]),
                                 bits=BITS.get(real.format, (8, 8, 8)))
        self.assertEqual((panel["h"], panel["v"]), (real.edges("h"), real.edges("v")))
        self.assert_clock(panel, real.dclk(), CLOCK_TOLERANCE[self.board])
        self.assertEqual(panel["interface"], "mcu" if real.mcu else "rgb")
        if real.mcu:
            self.assertEqual(panel["mcu"]["pixel_timing"], real.mcu["mcu-timing"])

        self.assertEqual(packets(panel), on_the_wire(real.init))
        self.assertFalse(any(command["ignored"] for command in panel["commands"]))
        self.assertEqual(packets(self.panel("final")), on_the_wire(real.exit))


PANELS = [ParallelPanel(path) for kind in ("rgb", "spi-rgb", "mcu")
          for path in sorted(CORPUS.glob(f"{kind}-*.json"))]


def board_for(panel):
    return next(board for soc, board in BOARDS.items() if re.search(rf"x\d+-{soc}", panel.name))


variants(Lights,
         **one_in(9, **{panel.name: {"real": panel, "board": board_for(panel)}
                        for panel in PANELS}),
         **in_full(**{f"{kernel}_{panel.name}": {"real": panel, "board": "px30", "kernel": kernel}
                      for kernel in ("6.1", "newest") for panel in PANELS}))
