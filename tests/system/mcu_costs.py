# SPDX-License-Identifier: GPL-2.0-only
"""Boots that count what the MCU bus costs, for the tests and for make bench."""

from itertools import pairwise
import unittest

from harness import Parallel
from nodes import mcu_panel

# The shape of an ILI9488's: a command, and so many bytes of data.
SHAPE = {0xe0: 15, 0xe1: 15, 0xc0: 2, 0xc1: 1, 0xc5: 3, 0x36: 1, 0x3a: 1, 0xb0: 1, 0xb1: 2, 0xb4: 1,
         0xb6: 2, 0xb7: 1, 0xbe: 2, 0xe9: 1, 0xf7: 4, 0x11: 0, 0x29: 0, 0x2c: 0}
BYTES = [byte for command, count in SHAPE.items() for byte in [(0, command), *[(1, 0x55)] * count]]
COMMANDS, DATA = len(SHAPE), sum(SHAPE.values())
RS_CHANGES = sum(before[0] != after[0] for before, after in pairwise(BYTES))


def boot(name, **attributes):
    case = type(name, (Parallel, unittest.TestCase), {"__module__": __name__, **attributes})
    case.setUpClass()
    return case()


def sequence_writes():
    """Register writes of a boot with the sequence, less those of one without."""
    def writes(name, sequence):
        init = " ".join(f"{kind:02x} 00 01 {byte:02x}" for kind, byte in sequence)
        counters = boot(name, node=mcu_panel(init=init), script="vboard-snap end") \
            .result.snapshot("end")["counters"]
        return counters["mcu_control_writes"] + counters["mcu_port_writes"]

    return writes("WithSequence", BYTES) - writes("WithoutSequence", [])


def cycles_in_a_still_second(hold):
    case = boot(f"Still{hold:d}", node=mcu_panel(), wiring="hold" if hold else "", script="""
        step cycles
        vboard-bars DPI-1 sh -c 'vboard-ctl counter mcu.write_cycles; sleep 1
                                 vboard-ctl counter mcu.write_cycles'
    """)
    before, after = map(int, case.step("cycles").split())
    return after - before
