# SPDX-License-Identifier: GPL-2.0-only
"""Runs the tests that are written in C: host tests, kselftests and KUnit."""

import subprocess
import unittest

from harness import CHECKOUT, STOCK_KERNELS, Boot, check_tap, make, on_kernels, variants
import nodes
from virtboard import cache, userland

PROGRAMS = CHECKOUT / "build/tests"


def build(target, *variables):
    with cache.lock(f"test-programs-{target}"):
        done = make("-f", "tests/Makefile", target, *variables)
    assert done.returncode == 0, done.stdout


class Host(unittest.TestCase):
    def test_lib(self):
        build("host")
        for source in sorted(CHECKOUT.glob("tests/host/*.c")):
            done = subprocess.run(PROGRAMS / "host" / source.stem, text=True,
                                  stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
            check_tap(self, done.stdout)


@on_kernels((*STOCK_KERNELS, "debug"))
class Kselftests(Boot):
    cost = 20
    panels = [nodes.panel(), nodes.panel(hz=9000000, h=(242, 30, 10, 40), v=(320, 40, 4, 50))]
    script = """
        modprobe vgem
        for test in /kselftest/*; do $test || true; done
    """
    options = {"add": [(PROGRAMS / "arm64/kselftest", "/kselftest")], "cpus": 2,
               "append": "vt.global_cursor_default=0"}

    @classmethod
    def setUpClass(cls):
        build("kselftests", f"SYSROOT={userland.sysroot()}", "CROSS_COMPILE=aarch64-linux-gnu-",
              "OUT=build/tests/arm64")
        super().setUpClass()

    def test_kselftests(self):
        self.assertNotIn("# SKIP", self.result.output)
        check_tap(self, self.result.output)


variants(Kselftests, rk3566_without_iommu={
    "dtsi": '&vop { /delete-property/ iommus; }; &vop_mmu { status = "disabled"; };',
    "options": {**Kselftests.options, "board": "rk3566"}})
