# SPDX-License-Identifier: GPL-2.0-only
"""Displays that a bootloader has left running, frame by frame from the kernel's start."""

import re

from PIL import Image, ImageChops

import nodes
from harness import Boot, in_full, packets, variants
from virtboard.bootloader import BOOT_COLOURS, KERNEL_COLOURS

CONNECTORS = {"dsi0": "DSI-1", "dsi1": "DSI-2", "rgb": "DPI-1", "lvds": "LVDS-1", "edp": "eDP-1",
              "hdmi": "HDMI-A-1"}
DISPLAY_CLOCK = r"vop|dsi|mipi|dphy|lvds|edp"
NO_CONSOLE = "fbcon=map:1"
TOOK_OVER = r"took over \d+x\d+ from the bootloader"
FREED = r"drm-logo@0: freed \d+ KiB"

# The kernel's own panels, for the in-tree driver, and nodes with their timings for ours.
JH057N = {"logo_driver": "in-tree", "logo_panels": ["rocktech,jh057n00900"]}
JH057N_NODE = nodes.panel({"dsi,flags": nodes.VIDEO | nodes.BURST | nodes.LPM}, hz=75276000,
                          h=(720, 90, 20, 20), v=(1440, 20, 4, 12))
AT043 = {"logo_driver": "in-tree", "logo_panels": ["innolux,at043tn24"]}
AT043_NODE = nodes.rgb_panel(hz=9000000, h=(480, 2, 41, 2), v=(272, 2, 10, 2))
SMALL = nodes.panel()
FLAT = nodes.rgb_panel(hz=33000000, h=(640, 100, 20, 100), v=(480, 100, 10, 50))


def quarters(colours, size):
    picture = Image.new("RGB", size, f"#{colours[3]:06x}")
    x, y = size[0] // 2, size[1] // 2
    for colour, box in zip(colours, ((0, 0, x, y), (x, 0, size[0], y), (0, y, x, size[1]))):
        picture.paste(f"#{colour:06x}", box)
    return picture


def route(output, **values):
    """The bootloader leaves a value that the tree has."""
    body = nodes.assignments({name.replace("_", ",", 1): value for name, value in values.items()})
    return f"&{{/display-subsystem}} {{ route {{ route-{output} {{\n{body}}}; }}; }};\n"


class Booted(Boot):
    cost = 3
    logo = "center"
    bootloader = {}
    wirings = ()
    ports = ()
    append = NO_CONSOLE
    before_loading = ""
    bits = (8, 8, 8)
    tolerated = (Boot.tolerated + "|the pixel clock is|DE is active high|Detected HDMI TX|"
                 "DesignWare HDMI I2C")

    @classmethod
    def setUpClass(cls):
        cls.options = {"logo": cls.logo, "load": False, "append": cls.append, "ports": cls.ports,
                       "wirings": cls.wirings, "outputs": cls.outputs, **cls.bootloader,
                       **cls.options}
        connector = CONNECTORS[cls.outputs[0]]
        cls.script = f"""
            memory() {{ step $1; grep MemTotal /proc/meminfo; }}
            {cls.before_loading}
            memory before; vboard-snap before; vboard-ctl clear-log
            vboard-load || true
            {cls.script}
            memory after; vboard-snap loaded
            bars {connector} first
            blank 4; sleep 0.5; vboard-snap off; vboard-ctl clear-log
            step clocks; awk '$2 ~ /^[1-9]/ {{ print $1 }}' /sys/kernel/debug/clk/clk_summary
            step devices; ls /sys/devices /sys/devices/platform
            blank 0; bars {connector} cold
            leaks
        """
        super().setUpClass()

    def size(self, output):
        panel = self.panel("before", output)
        return panel["h"][0], panel["v"][0]

    def film(self, snapshot, output):
        return [self.picture(f"film-{number}", output)
                for number in range(self.panel(snapshot, output)["film"])]

    def assert_same(self, shown, expected, slack=8):
        """Narrow buses and limited range cost some levels."""
        self.assertEqual(shown.size, expected.size)
        extremes = ImageChops.difference(shown, expected).getextrema()
        self.assertLessEqual(max(most for _, most in extremes), slack)

    def assert_undisturbed(self, snapshot, output):
        panel = self.assert_lit(snapshot, output)
        self.assertEqual((panel["events"], packets(panel), panel["interruptions"]), ([], [], 0))

    def test_the_display_lasts_until_the_modules_load(self):
        sizes = [self.size(output) for output in self.outputs]
        whole = quarters(BOOT_COLOURS, tuple(map(max, zip(*sizes))))
        for output, size in zip(self.outputs, sizes):
            panel = self.assert_lit("before", output)
            # The kernel's pwm-backlight sets a duty cycle of 0 for a moment, when it probes.
            self.assertLessEqual({event["name"] for event in panel["events"]}, {"backlight"})
            self.assertEqual((panel["interruptions"], panel["film"]), (0, 1))
            self.assert_same(self.film("before", output)[0], whole.crop((0, 0, *size)))

    def test_off_is_off(self):
        for output in self.outputs:
            self.assertRegex(self.panel("off", output)["dark_reason"],
                             "supply is off" if output != "hdmi" else ".")
        if self.board not in ("rk3308", "rk3506") and "hdmi" not in self.outputs:
            self.assertFalse(self.result.snapshot("off")["power"]["vo"])
        self.assertEqual([name for name in self.step("clocks").split()
                          if re.search(DISPLAY_CLOCK, name) and not re.search("_pre|noc|niu", name)
                          and "hdmi" not in self.outputs], [])
        self.assertNotIn("keep", self.step("devices"))
        self.assertEqual(self.step("leaks"), "")

    def test_on_again_is_a_cold_start(self):
        panel = self.assert_lit("cold")
        if self.outputs[0] != "hdmi":
            self.assertIn(("supply", 1), [(event["name"], event["value"])
                                          for event in panel["events"]])
        self.assert_same(self.picture("first"), self.picture("cold"), slack=1)

    def test_the_memory_is_freed(self):
        before, after = (int(self.step(name).split()[1]) for name in ("before", "after"))
        freed = re.search(r"freed (\d+) KiB", self.result.console)
        self.assertEqual(after - before, int(freed[1]) if freed else 0)
        if self.logo in ("center", "fullscreen"):
            width, height = self.size(self.outputs[0])
            self.assertGreater(after - before, width * height * 4 // 1024)


class TakenOver(Booted):
    logo_size = None

    @classmethod
    def setUpClass(cls):
        cls.messages = [*cls.messages, FREED]
        cls.tolerated += "|" + TOOK_OVER
        super().setUpClass()

    def expected(self, output):
        width, height = self.size(output)
        size = self.logo_size or (width // 4 * 2, height // 8 * 2)
        screen = Image.new("RGB", (width, height))
        screen.paste(quarters(KERNEL_COLOURS, size),
                     ((width - size[0]) // 2, (height - size[1]) // 2))
        return screen

    def assert_logo(self, picture, output):
        self.assert_same(picture, self.expected(output))

    def test_one_logo_follows_the_other(self):
        self.assertEqual(len(re.findall(TOOK_OVER, self.result.console)), len(self.outputs))
        for output in self.outputs:
            self.assert_undisturbed("loaded", output)
            film = self.film("loaded", output)
            self.assertEqual(len(film), 2)
            self.assert_logo(film[1], output)

    def test_the_first_program_follows_the_logo(self):
        for output in self.outputs:
            self.assert_undisturbed("first", output)
        film = self.film("first", self.outputs[0])
        self.assertEqual(len(film), 3)
        self.assert_same(film[2], self.picture("cold"), slack=1)


def on(board, *displays, **more):
    return {"board": board, "outputs": tuple(displays[::2]),
            "panels": [panel for panel in displays[1::2] if panel], **more}


variants(
    TakenOver,
    px30_dsi_after_in_tree=on("px30", "dsi0", JH057N_NODE, bootloader=JH057N,
                              wirings=["no-enable"]),
    rk3308_mcu=on("rk3308", "rgb", nodes.mcu_panel(), dtsi=route("rgb", logo_bpp=16)),
)
