# SPDX-License-Identifier: GPL-2.0-only
"""Displays that a bootloader has left running, frame by frame from the kernel's start."""

import re
import sys

from PIL import Image, ImageChops

import nodes
from harness import CHECKOUT, Boot, in_full, packets, variants
from virtboard.bootloader import BOOT_COLOURS, KERNEL_COLOURS

sys.path.append(str(CHECKOUT / "tests/rkpanel"))

import patched  # noqa: E402
from tool import rkpanel  # noqa: E402

CONNECTORS = {"dsi0": "DSI-1", "dsi1": "DSI-1", "rgb": "DPI-1", "lvds": "LVDS-1", "edp": "eDP-1",
              "hdmi": "HDMI-A-1"}
DISPLAY_CLOCK = r"vop|dsi|mipi|dphy|lvds|edp"
ALWAYS_ON = r"_pre|noc|niu|_root|usbdpphy|vop_channel"
NO_CONSOLE = "fbcon=map:1"
TOOK_OVER = r"took over \d+x\d+ from the bootloader"
UNDESCRIBED = "starts cold: neither a route node nor a simple-framebuffer"
# The panel's module first, so that a slow machine does not use up the card's patience.
LOAD = ("sed -i s/^PANELS=.*/PANELS=0/ /etc/vboard/settings; modprobe rkdrm_panel_simple; "
        "vboard-load; await fb0:.rockchip")
FREED = r"drm-logo@0: freed \d+ KiB"

# The kernel's own panels, for the in-tree driver, and nodes with their timings for ours.
JH057N = {"logo_driver": "in-tree", "logo_panels": ["rocktech,jh057n00900"]}
JH057N_NODE = nodes.panel({"dsi,flags": nodes.VIDEO | nodes.BURST | nodes.LPM}, hz=75276000,
                          h=(720, 90, 20, 20), v=(1440, 20, 4, 12))
SMALL = nodes.panel()
FLAT = nodes.rgb_panel(hz=33000000, h=(640, 100, 20, 100), v=(480, 100, 10, 50))
EDP_PANEL = 'panel { compatible = "simple-panel"; };'  # its mode is in its EDID
COMMAND_MODE = nodes.panel({"dsi,flags": nodes.LPM}, init=f"{nodes.WAKE}  15 00 02 35 00")
MONITOR = "27000,720,736,798,858,480,489,495,525"
HD_MONITOR = "74250,1280,1390,1430,1650,720,725,730,750"   # the in-tree driver offers no less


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
        if {MONITOR, HD_MONITOR} & {*cls.panels}:
            out = CHECKOUT / "build/tests/system" / f"{cls.__name__}.dtsi"
            out.parent.mkdir(parents=True, exist_ok=True)
            out.write_text(cls.panels[0])
            cls.options = {"panels": [out, cls.panels[-1]][-len(cls.panels):]}
        cls.options = {"logo": cls.logo, "load": False, "append": cls.append, "ports": cls.ports,
                       "wirings": cls.wirings, "outputs": cls.outputs, **cls.bootloader,
                       **cls.options}
        connector = CONNECTORS[cls.outputs[0]]
        cls.script = f"""
            OUTPUT={cls.outputs[0]}
            memory() {{ step $1; grep MemTotal /proc/meminfo; }}
            {cls.before_loading}
            memory before; vboard-snap before; vboard-ctl clear-log
            {LOAD}
            {cls.script}
            memory after; vboard-snap loaded
            bars {connector} first
            blank 4; sleep 1; vboard-snap off; vboard-ctl clear-log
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

    def assert_still_lit(self, snapshot, output):
        """How well the link is tuned is the bootloader's affair."""
        panel = self.panel(snapshot, output)
        self.assertTrue(panel["lit"], panel["dark_reason"])
        return panel

    def assert_undisturbed(self, snapshot, output):
        panel = self.assert_still_lit(snapshot, output)
        self.assertEqual((panel["events"], packets(panel), panel["interruptions"]), ([], [], 0))

    def test_the_display_lasts_until_the_modules_load(self):
        sizes = [self.size(output) for output in self.outputs]
        whole = quarters(BOOT_COLOURS, tuple(map(max, zip(*sizes))))
        for output, size in zip(self.outputs, sizes):
            panel = self.assert_still_lit("before", output)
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
                          if re.search(DISPLAY_CLOCK, name) and not re.search(ALWAYS_ON, name)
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
    cold = ()  # the outputs that are not
    logo_size = None

    @classmethod
    def setUpClass(cls):
        cls.messages = [*cls.messages, *([FREED] if cls.logo in ("center", "fullscreen") else [])]
        cls.tolerated += "|" + TOOK_OVER
        cls.warm = [output for output in cls.outputs if output not in cls.cold]
        # fb0 shows its black buffer after a program, and at some time after an EDID: better now.
        cls.shows_fb0 = ({EDP_PANEL, MONITOR, HD_MONITOR} & {*cls.panels}
                         or "modetest" in cls.script)
        if cls.shows_fb0 and cls.warm:
            cls.script += "\necho 0,0 >/sys/class/graphics/fb0/pan"
        super().setUpClass()

    def film(self, snapshot, output):
        film = super().film(snapshot, output)
        if self.shows_fb0 and snapshot != "before":
            self.assertIsNone(film.pop(2).getbbox())
        return film

    def assert_logo(self, picture, output):
        width, height = self.size(output)
        size = self.logo_size or (width // 4 * 2, height // 8 * 2)
        screen = Image.new("RGB", (width, height))
        screen.paste(quarters(KERNEL_COLOURS, size),
                     ((width - size[0]) // 2, (height - size[1]) // 2))
        self.assert_same(picture, screen)

    def test_one_logo_follows_the_other(self):
        self.assertEqual(len(re.findall(TOOK_OVER, self.result.console)), len(self.warm))
        for output in self.warm:
            self.assert_undisturbed("loaded", output)
            _, logo = self.film("loaded", output)
            self.assert_logo(logo, output)

    def test_the_first_program_follows_the_logo(self):
        for output in self.warm:
            self.assert_undisturbed("first", output)
        if self.outputs[0] in self.warm:
            _, _, bars = self.film("first", self.outputs[0])
            self.assert_same(bars, self.picture("cold"), slack=1)

    def test_the_others_are_stopped_in_order(self):
        for output in self.cold:
            panel = self.panel("loaded", output)
            steps = [event["name"] for event in panel["events"] if not event["value"]]
            self.assertFalse(panel["lit"])
            self.assertEqual(packets(panel), [])
            if output != "hdmi":
                self.assertLess(steps.index("backlight"), steps.index("video"))
                self.assertLess(steps.index("video"), steps.index("supply"))
                self.assertEqual([event["value"] for event in panel["events"]
                                  if event["name"] == "supply"], [0])
            self.assert_lit("cold", output)


class Adjusted(TakenOver):
    """A stretched logo that lies upside down in memory, with overscan and less brightness."""

    logo = "fullscreen"
    panels = [SMALL]
    outputs = ("dsi0",)
    dtsi = route("dsi0", logo_bpp=32, logo_ymirror=1, bcsh_brightness=40, overscan_left_margin=90,
                 overscan_right_margin=80, overscan_bottom_margin=95)
    script = "step properties; modetest -M rockchip -c"

    def assert_logo(self, picture, output):
        self.assertEqual(picture.point(lambda level: level > 60).getbbox(), (16, 0, 288, 468))
        for place, colour in zip(((30, 10), (280, 10), (30, 460)), range(3)):
            pixel = picture.getpixel(place)
            self.assertEqual(pixel.index(max(pixel)), colour)
        self.assertTrue(230 < picture.getpixel((280, 460))[1] < 252)

    def test_the_values_are_the_connectors(self):
        values = dict(re.findall(r"\d+ ([\w ]+):\n(?:\t\t.*\n)*?\t\tvalue: (\d+)",
                                 self.step("properties")))
        self.assertEqual([values[name] for name in ("brightness", "contrast", "left margin",
                                                    "right margin", "top margin", "bottom margin")],
                         ["40", "50", "16", "32", "0", "12"])


class Framebuffer(Booted):
    """The console is on the firmware's framebuffer at first, and then on ours."""

    logo = "simplefb"
    append = ""
    messages = [TOOK_OVER]
    before_loading = "step firmware; cat /proc/fb"
    script = r"""
        step ours; cat /proc/fb
        printf '\033[41m\033[2J' >/dev/tty1
        until [ "$(vboard-ctl pixel $OUTPUT 100 100)" != 000000 ]; do sleep 0.1; done
    """

    def test_the_display_lasts_until_the_modules_load(self):
        self.assert_lit("before")
        self.assert_same(self.film("before", None)[0], quarters(BOOT_COLOURS, self.size(None)))

    def test_ours_is_fb0_and_the_console_shows(self):
        self.assertEqual((self.step("firmware"), self.step("ours")),
                         ("0 simple\n", "0 rockchipdrmfb\n"))
        self.assert_undisturbed("first", None)
        red, green, blue = self.picture("loaded").getpixel((100, 100))
        self.assertTrue(red > 150 and green == blue == 0)


class QuietFramebuffer(Booted):
    logo = "simplefb"
    messages = [TOOK_OVER]

    def test_its_picture_stays(self):
        for output in self.outputs:
            self.assert_undisturbed("loaded", output)
            self.assertEqual(self.panel("loaded", output)["film"], 1)


class Applied(TakenOver):
    """A real board's tree, to which only rkpanel has added anything."""

    outputs = ("dsi1",)

    @classmethod
    def setUpClass(cls):
        out = CHECKOUT / "build/tests/system" / f"{cls.__name__}.dtb"
        out.parent.mkdir(parents=True, exist_ok=True)
        out.with_suffix(".dtsi").write_text(SMALL)
        done = rkpanel("apply", out.with_suffix(".dtsi"), "--dtb", patched.dtb("rk3568-rock-3a"),
                       "--output", "dsi1", "--logo", "-o", out, "--supply", "GPIO0_C5",
                       "--enable-gpio", "GPIO4_C5", "--reset-gpio", "GPIO4_C6", "--backlight",
                       "pwm5", "--disable", "hdmi")
        assert done.returncode == 0, done.stderr
        cls.options = {**cls.options, "dtb": out}
        super().setUpClass()


def on(board, *displays, **more):
    return {"board": board, "outputs": tuple(displays[::2]), "panels": displays[1::2], **more}


def starts_cold(outputs, *reasons):
    return {"cold": outputs, "messages": [f"starts cold: .*{reason}" for reason in reasons]}


IN_TREE = {"logo_driver": "in-tree"}
AFTER_JH057N = {"bootloader": JH057N, "wirings": ["no-enable"]}
# No kernel has a driver built in that would keep that board's backlight on.
RK3576_PWM = {"before_loading": "modprobe -a vboard_pwm pwm_bl; sleep 1; "
                                "echo 0 | tee /sys/class/backlight/*/bl_power"}
NO_IOMMU = '&vop { /delete-property/ iommus; };\n&vop_mmu { status = "disabled"; };\n'

variants(
    TakenOver,
    px30_dsi_after_in_tree=on("px30", "dsi0", JH057N_NODE, **AFTER_JH057N),
    rk3568_two_of_three=on("rk3568", "dsi0", SMALL, "dsi1", SMALL, "rgb", FLAT,
                           dtsi=route("dsi1", logo_offset=0x7000000),
                           **starts_cold(["dsi1"], r"the picture ends at byte \d+; its memory")),
    **in_full(
        rk3568_dsi_after_in_tree=on("rk3568", "dsi0", JH057N_NODE, **AFTER_JH057N),
        rk3568_without_iommu=on("rk3568", "lvds", FLAT, "edp", FLAT, dtsi=NO_IOMMU),
        rk3568_hdmi_after_in_tree=on("rk3568", "hdmi", HD_MONITOR, bootloader=IN_TREE),
        rk3568_dsi_with_te=on("rk3568", "dsi0", COMMAND_MODE, wirings=["te"]),
        rk3568_on_debug=on("rk3568", "dsi0", SMALL, "hdmi", MONITOR, kernel="debug", cost=10),
        rk3568_on_6_1=on("rk3568", "dsi0", SMALL, kernel="6.1"),
        rk3568_on_newest=on("rk3568", "dsi0", SMALL, kernel="newest"),
        rk3588_edp=on("rk3588", "edp", EDP_PANEL, wirings=["size-800x600"]),
        rk3588_hdmi=on("rk3588", "hdmi", MONITOR),
        rk3399_edp_and_hdmi=on("rk3399", "edp", EDP_PANEL, "hdmi", MONITOR,
                               wirings=["size-1024x768"]),
        rk3288_dsi_and_lvds=on("rk3288", "dsi0", SMALL, "lvds", FLAT),
        rk3588_dsi=on("rk3588", "dsi0", SMALL),
        px30_rgb=on("px30", "rgb", FLAT),
        rk3308_mcu=on("rk3308", "rgb", nodes.mcu_panel(), dtsi=route("rgb", logo_bpp=16)),
        rk3576_mcu=on("rk3576", "rgb", nodes.mcu_panel(), **RK3576_PWM),
        rk3576_dsi=on("rk3576", "dsi0", SMALL, **RK3576_PWM),

        undescribed=on("rk3568", "dsi0", SMALL, "hdmi", MONITOR, logo="bare",
                       cold=["dsi0", "hdmi"], tolerated=f"{Booted.tolerated}|{UNDESCRIBED}"),
        unknown_mode=on("px30", "dsi0", SMALL,
                        bootloader={"logo_panels": ["rocktech,jh057n00900"], **IN_TREE},
                        wirings=["no-enable"],
                        **starts_cold(["dsi0"], "it runs 720x1440 .* no mode of its display")),
        bad_routes=on("rk3399", "dsi0", SMALL, "edp", FLAT,
                      dtsi=route("dsi0", logo_bpp=8) + route("edp", bcsh_hue=101),
                      **starts_cold(["dsi0", "edp"], "logo,bpp is 8", "bcsh,hue is 101")),
        bad_mcu_route=on("rk3308", "rgb", nodes.mcu_panel(), dtsi=route("rgb", video_hdisplay=1),
                         **starts_cold(["rgb"], "video,hdisplay is 1"))))
variants(Adjusted, **in_full(rk3568={}))
variants(Framebuffer, rk3308_mcu=on("rk3308", "rgb", nodes.mcu_panel()))
variants(QuietFramebuffer, **in_full(rk3568=on("rk3568", "dsi0", SMALL)))
# The kernel switches off a supply that has no user 30 s after its start.
variants(Applied, **in_full(late={"before_loading": "sleep 35", "cost": 4}))
