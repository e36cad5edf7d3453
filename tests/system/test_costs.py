# SPDX-License-Identifier: GPL-2.0-only
"""An update writes only what it changes, and a still screen costs nothing."""

from harness import in_full, variants
from scanout_costs import OnePanel


class Updates(OnePanel):
    script = "/meter/flips"

    def accesses(self, name):
        figures = self.figures(name)
        return figures["vop_writes"], figures["vop_reads"]

    def test_flip_writes_the_address_config_done_and_the_interrupts_acknowledgement(self):
        for name in ("legacy_flip", "atomic_flip"):
            self.assertEqual(self.accesses(name)[0], 3, name)
            self.assertLessEqual(sum(self.accesses(name)), 6, name)

    def test_each_plane_that_changes_costs_one_write_and_the_others_none(self):
        writes, reads = self.accesses("atomic_flip")
        self.assertEqual(self.accesses("one_of_four"), (writes, reads))
        self.assertEqual(self.accesses("four_planes"), (writes + 3, reads))

    def test_cursor_move_writes_the_position_alone(self):
        self.assertEqual(self.accesses("atomic_cursor"), self.accesses("atomic_flip"))
        self.assertEqual(self.accesses("legacy_cursor"), (2, 0))

    def test_interrupts_stop_within_half_a_second(self):
        still = self.figures("still")
        self.assertIn(still["settling"], range(1, 30))
        self.assertEqual(still["settled"], 0)


variants(Updates, rk3568={}, **in_full(rk3588={"board": "rk3588"}, rk3576={"board": "rk3576"}))
