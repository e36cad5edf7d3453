# SPDX-License-Identifier: GPL-2.0-only
"""Failing calls, random commits, wild buffers and damaged panel nodes. SEED chooses them."""

import os
import re
import unittest

from harness import CHECKOUT, in_full, variants
import shim
from stress import SETUPS, Stress, panel_properties

SOAK = os.environ.get("SOAK")


def on(name, **attributes):
    return {"setup": SETUPS[name], "board": SETUPS[name].board, **attributes}


class Coverage(unittest.TestCase):
    def test_each_resource_call_is_failed_or_known_to_look_nothing_up(self):
        self.assertEqual(shim.unclassified(), [])

    def test_each_function_of_the_library_is_fuzzed(self):
        def text(pattern):
            return "".join(path.read_text() for path in CHECKOUT.glob(pattern))

        defined = set(re.findall(r"^(?!static)\w.*?\b(rkdrm_\w+)\(", text("drivers/lib/*.c"), re.M))
        called = set(re.findall(r"rkdrm_\w+(?=\()", text("tests/host/fuzz*")))
        # All the others give their reasons through these.
        self.assertEqual(defined - called, {"rkdrm_note", "rkdrm_refuse"})


class Sample(Stress):
    """A little of everything. A scan for leaks would cost as much as all of it."""

    cost = 30
    kmemleak = False
    work = {"bounds": "1 12", "nodes": f"4 {panel_properties()}", "faults": "8", "soak": "200"}
    at_least = {"bounds": {"fetched": 1}, "soak": {"commits": 200, "suspends": 1, "unbinds": 1}}


variants(Sample, rk3568=on("rk3568"), **in_full(px30=on("px30")))


class Buffers(Stress):
    """The short soak is for the mappings of contiguous buffers."""

    cost = 25
    kmemleak = False
    work = {"bounds": "1", "soak": "40"}
    at_least = {"bounds": {"formats": 30}, "soak": {"unbinds": 1}}


variants(Buffers, **in_full(rk3566_without_iommu=on("rk3566_without_iommu")))


class Faults(Stress):
    cost = 120
    work = {"bounds": "1", "faults": "0"}
    at_least = {"faults": {"slab": 200, "errors": 50, "deferrals": 50}}


variants(Faults, **in_full(**{name: on(name) for name in ("rk3568", "px30", "rk3399", "rk3588")}))


class Nodes(Stress):
    """Between them these boards have each kind of panel."""

    cost = 60
    work = {"nodes": f"100 {panel_properties()}"}


variants(Nodes, **in_full(**{name: on(name) for name in ("rk3568", "px30", "rk3308", "rk3588")}))


class Soak(Stress):
    def test_commits(self):
        figures = self.figures("soak")
        self.assertGreaterEqual(figures["commits"], int(self.work["soak"]))
        for name in ("modesets", "kills", "suspends", "unbinds"):
            self.assertGreater(figures[name], 0, name)


def leg(name, commits, **attributes):
    return on(name, work={"soak": str(commits)}, cost=20 + commits // 200, **attributes)


if SOAK:
    variants(Soak, rk3568=leg("rk3568", 25000, kmemleak=False),
             px30=leg("px30", 45000, kmemleak=False),
             rk3588=leg("rk3588", 20000, kmemleak=False),
             rk3568_with_kmemleak=leg("rk3568", 10000))
