# SPDX-License-Identifier: GPL-2.0-only
"""Registers as Rockchip's 6.1.99 kernel leaves them on the same models, for the same nodes.

Documentation/hardware.rst lists where ours differ. Those bits are masked here.
"""

from harness import Parallel, one_in, variants
from nodes import mcu_panel, rgb_panel

VOP = {"rk3308": 0xff2e0000, "px30": 0xff470000, "rk3506": 0xff600000, "rk3568": 0xfe040000}
GRF = {"px30": 0xff140438, "rk3506": 0xff288008, "rk3568": 0xfdc60364}
MASKED = {
    ("px30", 0x20): 0x000f0000,  # LVDS's copy of the polarities
    ("px30", 0x28): 0x30000000,  # a fourth layer
    ("rk3308", 0x28): 0x08,  # which window is on top
    ("rk3506", 0x18): 0x10,  # BT.1120's clipping
    ("rk3506", 0x28): 0x40,  # the depth of a dither that is off
}
VOP1, VOP2 = (0x0c, 0x18, 0x20, 0x28, 0x08), (0x28, 0x2c, 0xe00, 0xe04, 0xe2c)


class Registers(Parallel):
    @classmethod
    def setUpClass(cls):
        cls.offsets = VOP2 if cls.board == "rk3568" else VOP1
        addresses = [VOP[cls.board] + offset for offset in cls.offsets]
        addresses += [GRF[cls.board]] if cls.board in GRF else []
        reads = "; ".join(f"devmem {address:#x}" for address in addresses)
        cls.script = f"step words; vboard-bars DPI-1 sh -c '{reads}'"
        super().setUpClass()

    def test_they_are_the_vendors(self):
        def words(text):
            masks = [MASKED.get((self.board, offset), 0) for offset in (*self.offsets, "grf")]
            return [f"{int(word, 16) & ~mask:08x}" for word, mask in zip(text.split(), masks)]

        self.assertEqual(words(self.step("words")), words(self.vendor))


def pins(sync=0, clock=0, **more):
    return {"hsync-active": sync, "vsync-active": sync, "de-active": 0, "pixelclk-active": clock,
            **more}


def mcu(bus_format, hz=10453500):
    return mcu_panel({"bus-format": bus_format}, hz=hz, extra=pins(clock=1))


def rgb(bus_format, **polarities):
    return rgb_panel({"bus-format": bus_format}, extra=pins(**polarities))


CASES = [
    ("rk3308", "mcu_3x8", mcu(0x101c, 7840125), "a4321045 00002000 00000001 00080804 00000000"),
    ("px30", "mcu_565", mcu(0x1017), "a4321045 00002000 00010001 09020004 00000000 0000000c"),
    ("px30", "rgb_666", rgb(0x1009), "00000000 00002000 00030003 09010144 00000000 00000014"),
    ("rk3506", "mcu_3x6", mcu(0x1100, 5226750),
     "a4321045 00000000 00000001 00090804 00000000 00000107"),
    ("rk3506", "bt656i", rgb(0x2006, interlaced=True),
     "00000000 00000000 00002041 00000015 00801080 00000200"),
    ("rk3506", "bt1120", rgb(0x2010, sync=1, clock=1),
     "00000000 00000000 8000000d 00000814 00801080 00000201"),
    ("rk3568", "bt656", rgb(0x2009, clock=1),
     "00000281 00000020 00008210 00000000 20010200 00000002"),
    ("rk3568", "bt1120i", rgb(0x2011, interlaced=True),
     "00000241 00000200 000080e0 00000000 20010200 00000000"),
]
variants(Registers, **one_in(4, **{
    f"{board}_{name}": {"board": board, "node": node, "vendor": vendor}
    for board, name, node, vendor in CASES}))
