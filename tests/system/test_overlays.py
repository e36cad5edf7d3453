# SPDX-License-Identifier: GPL-2.0-only
"""Each of dts/overlays, applied to its virtual board's tree as a boot loader would."""

import unittest

from harness import CHECKOUT, Boot, in_full, make, variants
from virtboard import Options, cache, devicetree, source

BUILT = CHECKOUT / "build/overlays"
CONNECTORS = {"dsi": "DSI-1", "edp": "eDP-1", "lvd": "LVDS-1", "rgb": "DPI-1"}


class Overlay(Boot):
    name = ""
    bits = (8, 8, 8)
    tolerated = Boot.tolerated + "|the pixel clock is"

    @classmethod
    def setUpClass(cls):
        with cache.lock("test-overlays"):
            done = make("overlays", f"DT_INCLUDE={source.tree()}/include")
        assert done.returncode == 0, done.stdout

        # Given as a whole tree, so that the launcher adds nothing that the overlay forgot.
        bare = CHECKOUT / "build/tests/system" / f"{cls.name}.dtb"
        code = devicetree.Builder(Options(out=bare.parent, command="", board=cls.board)).soc()
        cache.write_atomically(bare, devicetree.dtc(code, cls.name))
        cls.options = {"dtb": bare, "overlays": [BUILT / f"{cls.name}.dtbo"],
                       "outputs": cls.outputs}
        cls.script = f"bars {CONNECTORS[cls.outputs[0][:3]]} bars"
        super().setUpClass()

    def test_the_panel_lights_through_its_own_supply_and_pins(self):
        size = tuple(map(int, self.name.rpartition("-")[2].split("x")))
        panel = self.assert_bars("bars", size, bits=self.bits)
        self.assertLessEqual({"supply", "enable", "backlight"},
                             {event["name"] for event in panel["events"]})


def overlay(name, output, **more):
    return {"name": name, "board": name.partition("-")[0], "outputs": (output,), **more}


USUAL = {
    "dsi_command": overlay("rk3568-dsi-command-480x480", "dsi1"),
    "spi": overlay("px30-spi-guide-320x480", "rgb", bits=(6, 6, 6)),
}
OTHERS = {
    "dsi": overlay("rk3568-dsi-guide-1080x1920", "dsi0"),
    "dsi_dual": overlay("rk3399-dsi-dual-1536x2048", "dsi0"),
    "dsi_dsc": overlay("rk3588-dsi-dsc-1080x2400", "dsi0",
                       tolerated=Overlay.tolerated + "|no TE pulse"),
    "rgb": overlay("rk3308-rgb-guide-1024x600", "rgb"),
    "mcu": overlay("rk3506-mcu-guide-320x480", "rgb", bits=(5, 6, 5)),
    "lvds": overlay("rk3568-lvds-1024x600", "lvds"),
    "lvds_dual": overlay("rk3568-lvds-dual-1920x1080", "lvds"),
    "edp": overlay("rk3568-edp-1920x1080", "edp"),
}
variants(Overlay, **USUAL, **in_full(**OTHERS))


class Listed(unittest.TestCase):
    def test_no_overlay_is_left_out(self):
        self.assertEqual({case["name"] for case in {**USUAL, **OTHERS}.values()},
                         {path.stem for path in CHECKOUT.glob("dts/overlays/*.dtso")})
