# SPDX-License-Identifier: GPL-2.0-only
"""Runs the tests that are written in C: host tests, kselftests and KUnit."""

import re
import subprocess
import unittest

from harness import CHECKOUT, STOCK_KERNELS, Boot, check_tap, in_full, on_kernels, variants
import nodes
from programs import PROGRAMS, build, kselftests


class Host(unittest.TestCase):
    def test_lib(self):
        build("host")
        for source in sorted(CHECKOUT.glob("tests/host/*.c")):
            done = subprocess.run(PROGRAMS / "host" / source.stem, text=True,
                                  stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
            check_tap(self, done.stdout)


@on_kernels((*STOCK_KERNELS, "debug"), usually=["6.1", "newest"])
class Kselftests(Boot):
    cost = 20
    panels = [nodes.panel(), nodes.panel(hz=9000000, h=(242, 30, 10, 40), v=(320, 40, 4, 50))]
    # The others record their pictures, and test_scanout.py runs them.
    script = """
        modprobe vgem
        for test in buffers flip scanout unbind; do /kselftest/$test || true; done
    """

    @classmethod
    def setUpClass(cls):
        cls.options = {"add": [(kselftests(cls.board), "/kselftest")], "cpus": 2,
                       "append": "vt.global_cursor_default=0", **cls.options}
        super().setUpClass()

    def test_kselftests(self):
        skips = set(re.findall("# SKIP (.*)", self.result.output))
        self.assertEqual(skips, {"needs two screens"} if len(self.panels) < 2 else set())
        check_tap(self, self.result.output)


variants(Kselftests, **in_full(rk3566_without_iommu={
    "dtsi": '&vop { /delete-property/ iommus; }; &vop_mmu { status = "disabled"; };',
    "board": "rk3566"}))

MCU = nodes.mcu_panel({"bus-format": 0x100a})
variants(Kselftests,
         **in_full(px30={"board": "px30", "outputs": ("dsi0", "rgb"),
                         "panels": [nodes.panel(), nodes.rgb_panel(hz=9000000, h=(240, 30, 10, 40),
                                                                   v=(320, 40, 4, 50))]},
                   rk3308_mcu_in_hold_mode={"board": "rk3308", "outputs": ("rgb",),
                                            "panels": [MCU], "options": {"wirings": ["hold"]}},
                   rk3506={"board": "rk3506", "outputs": ("rgb",),
                           "panels": [nodes.rgb_panel(hz=15000000)]}))
