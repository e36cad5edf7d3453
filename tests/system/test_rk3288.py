# SPDX-License-Identifier: GPL-2.0-only
"""RK3288: both VOPs light, flip, suspend and unload, behind the IOMMU of a 32-bit kernel."""

import re
import unittest

from full_vops import MODE, Life, Widths
from harness import in_full, only_in_full, variants
from nodes import panel, rgb_panel


@only_in_full
class BothVops(Life, unittest.TestCase):
    board = "rk3288"
    outputs = ("dsi0", "rgb")
    panels = [panel(**MODE), rgb_panel(**MODE)]
    vops = ("ff930000.vop", "ff940000.vop")

    def test_buffers_lie_in_the_cards_own_address_space(self):
        for name in ("big", "again"):
            addresses = re.findall(r"addr: (\w+)", self.step(name))
            self.assertEqual(min(int(address, 16) for address in addresses), 0x1000, name)


class Limits(Widths):
    board = "rk3288"


# Mainline's trees give both VOPs one compatible.
variants(Limits, little={}, **in_full(big={"port": 0, "limit": 3840}))
