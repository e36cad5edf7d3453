# SPDX-License-Identifier: GPL-2.0-only
"""The newest kernel's own driver, which works on silicon, on RK3588's and RK3576's VOP2."""

import unittest

from displays import MODE, PANELS, SIZE
from harness import in_full, variants
from overlays import Overlay
from screens import HDMI, Screens, numbers, screens, snap

# Overlay planes of one port: all, and those that take NV12.
IN_TREE_PLANES = {"rk3588": (7, 4), "rk3576": (3, 3)}
OUR_PLANES = (1, 1)


def scenes(planes, with_nv12):
    return [
        *(scene for number in range(planes) for scene in (
            Overlay(number, "XR24", (128, 64), (12 + number, 30, 128, 64), alpha=100),
            Overlay(number, "XR24", (128, 96), (20, 10 + number, 256, 32)))),
        *(Overlay(number, "NV12", (256, 64), (40, 50, 160, 128)) for number in range(with_nv12))]


class Planes(Screens):
    cost = 3
    kernel = "newest"
    outputs = ("hdmi",)
    panels = [PANELS["hdmi"]]
    driver = "in-tree"
    port = 0

    @classmethod
    def setUpClass(cls):
        in_tree = cls.driver == "in-tree"
        cls.scenes = scenes(*(IN_TREE_PLANES[cls.board] if in_tree else OUR_PLANES))
        cls.options = {"driver": cls.driver, "ports": [cls.port]}
        crtc = 0 if in_tree else "any"
        cls.script = screens(
            f"show {HDMI} {crtc} {numbers(MODE)}", "commit bars",
            snap("bars", "hdmi"),
            [[scene.line(), f"commit scene{index}", snap(f"scene{index}", "hdmi")]
             for index, scene in enumerate(cls.scenes)])
        super().setUpClass()

    def test_the_mode_arrives(self):
        self.assertEqual(self.assert_mode("bars", MODE)["port"], self.port)
        self.assertEqual(self.picture("bars").size, SIZE)

    def test_every_window_scales_and_blends(self):
        for index, scene in enumerate(self.scenes):
            with self.subTest(scene=scene):
                self.assertEqual(self.result_of(f"scene{index}"), 0)
                self.assertLessEqual(scene.error(self.picture(f"scene{index}")), scene.tolerance())


variants(Planes, rk3588={"board": "rk3588"}, **in_full(rk3576={"board": "rk3576"}))


class Beside(Planes):
    """Our driver, with the same scenes and the in-tree one's registers to compare with."""

    cost = 6
    kernel = "6.12"
    driver = "rkdrm"
    different = set()

    @classmethod
    def setUpClass(cls):
        super().setUpClass()
        witness = type(f"{cls.__name__}_in_tree", (Planes, unittest.TestCase),
                       {"board": cls.board, "__module__": __name__})
        witness.setUpClass()
        cls.witness = witness()

    def test_the_registers_differ_only_for_known_reasons(self):
        """But for the overlays and windows: the two drivers show the bars on different ones."""
        ours, theirs = ({int(offset, 16): word for offset, word
                         in boot.result.snapshot("bars")["registers"]["vop"].items()}
                        for boot in (self, self.witness))
        compared = [*range(0, 0x500, 4), *range(0xc00, 0xd00, 4)]
        self.assertEqual({hex(at): (ours.get(at), theirs.get(at)) for at in compared
                          if (ours.get(at) != theirs.get(at)) != (at in self.different)}, {})


# Documentation/models-vop2.rst gives the reasons.
variants(Beside, **in_full(
    rk3588={"board": "rk3588", "different": {0x070, 0xc00, 0xc0c}},
    rk3576={"board": "rk3576", "different": {0x008, 0x014, 0x018, 0x070, 0x180, 0x188, 0x18c, 0x194,
                                             0x1a4, 0x1b0, 0xc00, 0xc08}}))
