# SPDX-License-Identifier: GPL-2.0-only
"""BT.656 and BT.1120: byte order on the pins, the matrix, the clock and interlace."""

from PIL import ImageChops

from harness import Parallel, in_full, one_in, variants
from nodes import rgb_panel
import pictures

PAL = {"hz": 13500000, "h": (720, 12, 63, 69), "v": (576, 4, 6, 39), "extra": {"interlaced": True}}
SMALL = {"hz": 13500000, "h": (336, 40, 10, 50), "v": (480, 20, 4, 30)}
ORDERS = ("uyvy", "vyuy", "yuyv", "yvyu")
BT656, BT1120 = 0x2006, 0x200f
# The red bar of modetest, 192 0 0, in limited range.
RED = {BT656: {"y": 65, "u": 100, "v": 212}, BT1120: {"y": 51, "u": 109, "v": 212}}

# RK3506 and RK3576 have these on their pins for 565; the others count them on pins of their own.
PINS = {**dict.fromkeys(("rk3506", "rk3576"),
                        [23, 22, 21, 20, 19, 15, 14, 13, 12, 11, 10, 7, 6, 5, 4, 3]),
        **dict.fromkeys(("rk3568", "rk3588"), list(range(15, -1, -1)))}


class Bt(Parallel):
    @classmethod
    def setUpClass(cls):
        red = cls.mode["h"][0] * 11 // 14 & ~1
        cls.script = f"""
            bars DPI-1 bars
            step pins; vboard-bars DPI-1 vboard-ctl pins {red} 10 2
        """
        cls.node = rgb_panel({"bus-format": cls.base + ORDERS.index(cls.order)}, **cls.mode)
        super().setUpClass()

    def bytes_of_a_pair(self):
        """In the guide's table, the high byte of BT.1120 is the format's first."""
        pins = PINS[self.board][8 if self.base == BT656 else 0:]
        for word in self.step("pins").split():
            bits = "".join(str(int(word, 16) >> pin & 1) for pin in pins)
            yield from (int(bits[start:start + 8], 2) for start in range(0, len(bits), 8))

    def test_bytes_are_in_the_formats_order(self):
        seen = list(self.bytes_of_a_pair())
        self.assertEqual(len(seen), 4)
        for name, value in zip(self.order, seen):
            self.assertAlmostEqual(value, RED[self.base][name], delta=1, msg=f"{name} in {seen}")

    def test_timing_and_clock(self):
        panel = self.assert_lit("bars")
        for axis in "hv":
            self.assertEqual(panel[axis], [sum(self.mode[axis][:n]) for n in (1, 2, 3, 4)])
        self.assertEqual(panel["interlaced"], self.mode is PAL)
        self.assertEqual(panel["interface"], "bt656" if self.base == BT656 else "bt1120")
        self.assert_clock(panel, 13500000 * (2 if self.base == BT656 else 1), 0.01)
        self.assertIn("720x576i50" if self.mode is PAL else "336x480p58", self.step("bars"))

    def test_picture_is_the_bars_but_at_their_edges(self):
        width, height = self.mode["h"][0], self.mode["v"][0]
        errors = ImageChops.difference(self.picture("bars"), pictures.bars(width, height))
        wrong = errors.point(lambda error: 255 * (error > 3)).convert("L").point(bool)
        # Two pixels share their colour, and a line has up to seven edges.
        self.assertLessEqual(sum(wrong.getdata()), 2 * 7 * height)


def cases(parity, boards=("rk3506", "rk3568")):
    """Between them the two boards show each order, and each bus interlaced."""
    return {f"{board}_bt{656 if base == BT656 else 1120}_{order}":
            {"board": board, "base": base, "order": order, "mode": PAL if number < 2 else SMALL}
            for first, board in enumerate(boards) for base in (BT656, BT1120)
            for number, order in enumerate(ORDERS) if (number in (0, 3)) ^ first == parity}


# Each bus once on each, between them interlaced and not, and in each order.
LATER = {name: case for name, case in cases(1, ("rk3576", "rk3588")).items()
         if name.endswith(("656_uyvy", "1120_yvyu", "656_vyuy", "1120_yuyv"))}
variants(Bt, **one_in(4, **cases(1)), **in_full(**cases(0), **LATER))
