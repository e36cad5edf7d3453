# SPDX-License-Identifier: GPL-2.0-only
"""Real boards' DTBs from Debian's kernel package, patched by rkpanel, on the virtual boards."""

import subprocess
import sys

from harness import CHECKOUT, Boot, in_full, variants

sys.path.append(str(CHECKOUT / "tests/rkpanel"))

import patched  # noqa: E402
from tool import rkpanel  # noqa: E402

CONNECTORS = {"dsi": "DSI-1", "edp": "eDP-1", "lvd": "LVDS-1", "rgb": "DPI-1"}


class Applied(Boot):
    """The options name the virtual board's pins, so its panel stays dark if one is wrong."""

    cost = 2
    tree = ""
    command = "apply"
    source = patched.DSI
    arguments = ""
    wiring = ""
    size = (1080, 1920)
    bits = (8, 8, 8)
    wires = {"supply", "enable", "backlight"}
    tolerated = Boot.tolerated + "|the pixel clock is|Detected HDMI TX|DesignWare HDMI I2C"

    @classmethod
    def setUpClass(cls):
        out = CHECKOUT / "build/tests/system" / f"{cls.__name__}.dtb"
        out.parent.mkdir(parents=True, exist_ok=True)
        board = patched.dtb(cls.tree)
        written = out.with_suffix(".dtbo") if cls.command == "overlay" else out
        done = rkpanel(cls.command, cls.source, "--dtb", board, "--output", cls.outputs[0],
                       "-o", written, *cls.arguments.split())
        assert done.returncode == 0, done.stderr
        if cls.command == "overlay":
            subprocess.run(["fdtoverlay", "-i", board, "-o", out, written], check=True)

        cls.options = {"dtb": out, "outputs": cls.outputs, "wirings": [cls.wiring]}
        cls.script = f"bars {CONNECTORS[cls.outputs[0][:3]]} bars"
        super().setUpClass()

    def test_the_panel_shows_the_bars(self):
        panel = self.assert_bars("bars", self.size, bits=self.bits)
        self.assertLessEqual(self.wires, {event["name"] for event in panel["events"]})


def on(tree, output, arguments, **more):
    board = tree.partition("-")[0]
    return {"tree": tree, "board": board, "outputs": (output,), "arguments": arguments, **more}


variants(
    Applied,
    rock_3a_dsi1=on("rk3568-rock-3a", "dsi1", "--supply GPIO0_C5 --enable-gpio GPIO4_C5 "
                    "--reset-gpio GPIO4_C6 --backlight pwm5"),
    rg353p_replaced_by_overlay=on("rk3566-anbernic-rg353p", "dsi0", "", command="overlay",
                                  wires={"backlight"}),
    **in_full(
        quartz64_b_lvds=on("rk3566-quartz64-b", "lvds", "--supply GPIO1_A0 --enable-gpio GPIO1_A1 "
                           "--backlight pwm0", source=patched.LVDS, size=(1024, 600)),
        rock_5b_dsi0=on("rk3588-rock-5b", "dsi0", "--supply GPIO2_A0 --enable-gpio GPIO2_A1 "
                        "--reset-gpio GPIO2_A2 --backlight pwm0 --force"),
        nanopi_r5s_edp=on("rk3568-nanopi-r5s", "edp", "--supply GPIO1_A6 --enable-gpio GPIO1_A7 "
                          "--backlight pwm2 --pins edpdpm0_pins", source=patched.EDP,
                          size=(1920, 1080), command="overlay"),
        evb1_dual_lvds=on("rk3568-evb1-v10", "lvds", "--supply GPIO1_A0 --enable-gpio GPIO1_A1 "
                          "--backlight pwm0", source=patched.DUAL_LVDS, size=(1920, 1080),
                          wiring="odd-even"),
        rockpro64_dual_dsi=on("rk3399-rockpro64", "dsi0", "--dual --supply GPIO2_A0 "
                              "--enable-gpio GPIO2_A1 --reset-gpio GPIO2_A2 --backlight pwm0"),
        tinker_dsi1=on("rk3288-tinker", "dsi1", "--supply GPIO2_A4 --enable-gpio GPIO2_A5 "
                       "--reset-gpio GPIO2_A6 --backlight pwm1"),
        rock_pi_s_mcu=on("rk3308-rock-pi-s", "rgb", "--enable-gpio GPIO0_C4 --backlight pwm1 "
                         "--disable ethernet", source=patched.MCU, size=(320, 480), bits=(5, 6, 5),
                         wires={"enable", "backlight"}, messages=["there is no mcu-timing"])))
