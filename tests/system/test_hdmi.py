# SPDX-License-Identifier: GPL-2.0-only
"""HDMI: formats, 4K60, odd pixel clocks, hotplug and faults, on each SoC that has it."""

import errno
import re

from harness import in_full, variants
from screens import (FREE_NPLL, HDMI, PRINT_EDID, Screens, change_to, define, numbers, screens,
                     snap, step)
from virtboard import edid, monitors
from virtboard.edid import Mode
from virtboard.monitors import FULL_HD, HD, SXGA, UHD_60

STATUS = "cat /sys/kernel/debug/dw-hdmi*/status"
NEW_LOG = "dmesg -c"
SD = Mode(27027, (720, 736, 798, 858), (480, 489, 495, 525))
WXGA = Mode(85500, (1366, 1436, 1579, 1792), (768, 771, 774, 798))
WSVGA = Mode(51200, (1024, 1184, 1204, 1344), (600, 612, 615, 635))
ODD_KHZ = (51200, 50250, 65000, 85500, 108000, 135000)
NTSC_HD = HD._replace(khz=74176)
# The first fits, and the others each break one limit of the frame composer.
TALL = [WSVGA._replace(khz=74250, v=v) for v in ((600, 612, 675, 855), (600, 612, 676, 700),
                                                 (600, 612, 615, 856))]
SWITCHES = 20
STEPS = ("composer", "scdc", "phy", "video")
# What a TV that takes all formats in this mode gets for each wish.
FORMATS = {"ycbcr444": "ycbcr444", "ycbcr422": "ycbcr422", "ycbcr420": "rgb",
           "ycbcr_high_subsampling": "ycbcr444", "ycbcr_low_subsampling": "ycbcr422", "rgb": "rgb"}
SHELL = f"""
    CONNECTOR=/sys/class/drm/card0-{HDMI}
    lit() {{
        frames=$(vboard-ctl counter hdmi.frames)
        for poll in $(seq 100); do
            [ $(vboard-ctl counter hdmi.frames) -gt $((frames + 1)) ] && break
            usleep 100000
        done
        vboard-snap $1
    }}
"""


def light(name, mode="preferred", wish="rgb"):
    return [f"set {HDMI} color_format {wish}", f"show {HDMI} any {mode}", f"commit {name}",
            snap(name, "hdmi"), step(f"status-{name}", STATUS)]


def afresh(monitor):
    return ["off all", "commit off", change_to(monitor)]


def status(pixel_hz, tmds_hz, colours="RGB", protocol="HDMI", standard=709, eotf="Off"):
    return (f"PHY: enabled\t\t\tMode: {protocol}\n"
            f"Pixel Clk: {pixel_hz}Hz\t\tTMDS Clk: {tmds_hz}Hz\n"
            f"Color Format: {colours}\t\tColor Depth: 8 bit\n"
            f"Colorimetry: ITU.BT{standard}\t\tEOTF: {eotf}\n")


class Monitor(Screens):
    outputs = ("hdmi",)
    wiring = ""
    port = None
    more_options = {}

    @classmethod
    def setUpClass(cls):
        cls.options = {"outputs": cls.outputs, "panels": ["720p"], "wirings": [cls.wiring],
                       "ports": [cls.port] * (cls.port is not None), **cls.more_options}
        super().setUpClass()

    def said(self, name):
        """The driver's lines in a step that printed the log, but for the kernel's own on EDID."""
        return re.findall(r"\] rkdrm(?!.*\[drm\])[^:]*: (.*)", self.step(name))

    def clocks(self, name):
        return [int(mode.partition("/")[2]) for mode in self.listed(name)]


class Formats(Monitor):
    cost = 4
    is_rk3288 = False  # which has no 4:2:0, interlace or HDR
    ending = ""

    @classmethod
    def setUpClass(cls):
        is_newer = not cls.is_rk3288
        cls.script = screens(
            [light(wish, "1280x720@60", wish) for wish in FORMATS],
            light("sd", "720x480@60", "ycbcr444"),
            afresh("4k60"), f"list {HDMI} list-4k60",
            [light("interlaced", "1920x1080i@60"), f"hdr {HDMI} 2", light("hdr", "720x480@60"),
             f"hdr {HDMI} 0", light("420-asked", wish="ycbcr420")] * is_newer,
            light("4k60"), "ask monitor power-cycle", "sleep 300", "await hdmi",
            "ask monitor standby", "sleep 50", "ask monitor on", snap("woken", "hdmi"),
            afresh("1080p"), light("1080p"),
            afresh("4k60-420"), f"list {HDMI} list-420",
            light("420-only", "3840x2160@60") * is_newer,
            afresh("dvi"), light("dvi", wish="ycbcr444"),
            afresh("720p"), step("status-off", STATUS),
        ) + f"{cls.ending}\necho ends >/dev/kmsg"
        super().setUpClass()

    def test_rgb_by_default(self):
        """The monitor before had a scrambled link, and this one knows nothing of that."""
        self.assert_has(self.assert_mode("1080p", FULL_HD), protocol="hdmi", format="rgb", vic=16,
                        tmds_hz=148500000, scrambled=False)

    def test_ycbcr_on_request_keeps_the_colours(self):
        for wish, sent in FORMATS.items():
            with self.subTest(wish):
                self.assert_has(self.assert_mode(wish, HD), format=sent, range="limited",
                                colorimetry="none" if sent == "rgb" else "bt709")

    def test_standard_definition_has_its_own_matrix(self):
        self.assert_has(self.assert_mode("sd", SD, tolerance=0.005), format="ycbcr444",
                        colorimetry="bt601", polarity={"hsync": "low", "vsync": "low"})

    def test_interlace_and_hdr_where_the_soc_has_them(self):
        self.assertEqual("1920x1080i@60/74250" in self.listed("list-4k60"), not self.is_rk3288)
        self.assertEqual("HDR_OUTPUT_METADATA" in self.listed("list-4k60", "property"),
                         not self.is_rk3288)
        if self.is_rk3288:
            return
        self.assert_has(self.assert_shows("interlaced", (1920, 1080)), interlaced=True, vic=5,
                        pixel_clock_hz=74250000)
        self.assertEqual((self.panel("hdr")["eotf"], self.panel("4k60")["eotf"]), (2, -1))
        self.assertEqual(" ".join(self.step("status-hdr").partition("EOTF: ")[2].split()),
                         "ST2084 x0: 1 y0: 2 x1: 3 y1: 4 x2: 5 y2: 6 white x: 7 white y: 8 "
                         "max lum: 9 min lum: 10 max cll: 11 max fall: 1200")

    def test_dvi_gets_full_rgb_whatever_is_asked(self):
        self.assert_has(self.assert_mode("dvi", SXGA), protocol="dvi", format="rgb", range="full")

    def test_4k60_is_scrambled_and_comes_back_by_itself(self):
        for name in ("4k60", "woken"):
            with self.subTest(name):
                self.assert_has(self.assert_mode(name, UHD_60), format="rgb", vic=97,
                                tmds_hz=594000000, scrambled=True, clock_ratio=40)
        self.assertEqual(self.panel("woken")["disturbed"], self.panel("4k60")["disturbed"])

    def test_420_where_the_soc_has_it(self):
        self.assertEqual(594000 in self.clocks("list-420"), not self.is_rk3288)
        for name in () if self.is_rk3288 else ("420-asked", "420-only"):
            self.assert_has(self.assert_mode(name, UHD_60), format="ycbcr420", tmds_hz=297000000,
                            scrambled=False, clock_ratio=10)

    def test_4096_columns_where_the_port_has_them(self):
        self.assertEqual("4096x2160@60/594000" in self.listed("list-4k60"), not self.is_rk3288)

    def test_status_file_has_the_guides_format(self):
        sd_hz = 27047619 if self.is_rk3288 else 27027000
        expected = {"1080p": (148500000, 148500000), "4k60": (594000000, 148500000),
                    "ycbcr422": (74250000, 74250000, "YUV422"),
                    "sd": (sd_hz, sd_hz, "YUV444", "HDMI", 601),
                    "dvi": (108000000, 108000000, "RGB", "DVI")}
        if not self.is_rk3288:
            expected["420-only"] = (594000000, 297000000, "YUV420")
        for name, values in expected.items():
            self.assertEqual(self.step(f"status-{name}"),
                             status(*values, eotf="Unsupported" if self.is_rk3288 else "Off"))
        self.assertEqual(self.step("status-off"), "PHY: disabled\n")

    def test_shutdown_is_quick(self):
        self.assert_quick_shutdown()


variants(Formats, rk3568={"ending": "vboard-ctl monitor unplug; sleep 1"}, **in_full(
    rk3399={"board": "rk3399"},
    rk3288={"board": "rk3288", "dtsi": FREE_NPLL, "wiring": "ddc-i2c", "is_rk3288": True,
            "ending": "blank 4"}))


class Clocks(Monitor):
    cost = 2
    tolerance = 1e-6
    out_of_reach = 15000  # kHz
    too_big = ()  # for this port
    messages = ("HDMI-A-1: preferred mode 1024x600: it needs a pixel clock",)

    @classmethod
    def setUpClass(cls):
        cls.script = screens(
            afresh("4k60"), f"list {HDMI} list-4k60",
            [[f"show {HDMI} any {numbers(FULL_HD if count % 2 else WXGA)}",
              f"commit switch-{count}", "await hdmi",
              [f"ask snap switch-{count}"] * (count >= SWITCHES - 2)]
             for count in range(SWITCHES)],
            light("ntsc", numbers(NTSC_HD)), step("summary", "cat /sys/kernel/debug/dri/0/summary"),
            light("after-ntsc", numbers(HD)),
            [[define(khz, monitors.with_only(WSVGA._replace(khz=khz))), afresh(khz),
              f"list {HDMI} list-{khz}", f"show {HDMI} any {numbers(WSVGA._replace(khz=khz))}",
              f"commit {khz}", snap(khz, "hdmi") * (khz in ODD_KHZ)]
             for khz in (*ODD_KHZ, cls.out_of_reach)],
            define("tall", edid.build("Tall", TALL[::2])), afresh("tall"), f"list {HDMI} list-tall",
            [[f"show {HDMI} any {numbers(mode)}", f"test tall-{index}"]
             for index, mode in enumerate(TALL)],
            light("tall"), afresh("720p"))
        super().setUpClass()

    def test_switching_between_1366x768_and_1080p(self):
        self.assertEqual({self.result_of(f"switch-{count}") for count in range(SWITCHES)}, {0})
        self.assert_mode(f"switch-{SWITCHES - 2}", WXGA, tolerance=self.tolerance)
        self.assert_mode(f"switch-{SWITCHES - 1}", FULL_HD)

    def test_59_94_hz_and_back(self):
        """The clock framework believes both to be the same rate."""
        hz = self.assert_mode("ntsc", NTSC_HD, tolerance=self.tolerance)["pixel_clock_hz"]
        self.assertIn(f"real_clk[{round(hz / 1000)}]", self.step("summary"))
        self.assert_mode("after-ntsc", HD)

    def test_only_mode_is_listed_and_lit(self):
        for khz in ODD_KHZ:
            with self.subTest(khz):
                self.assertEqual(self.clocks(f"list-{khz}"), [khz])
                self.assert_mode(str(khz), WSVGA._replace(khz=khz), tolerance=self.tolerance)

    def test_rate_out_of_reach_is_refused_with_the_nearest(self):
        self.assertNotIn(self.out_of_reach, self.clocks(f"list-{self.out_of_reach}"))
        self.assertEqual(self.result_of(str(self.out_of_reach)), -errno.EINVAL)
        self.assertRegex(self.result.console, rf"{self.out_of_reach}000 Hz; the nearest is \d+ Hz")

    def test_modes_beyond_the_port_are_not_listed(self):
        sizes = {mode.partition("@")[0] for mode in self.listed("list-4k60")}
        self.assertEqual({"1920x1080", "3840x2160", "4096x2160"} - sizes, set(self.too_big))

    def test_modes_beyond_the_transmitter_are_not_listed(self):
        self.assertEqual(self.clocks("list-tall"), [74250])
        self.assert_mode("tall", TALL[0])
        self.assertEqual([self.result_of(f"tall-{index}") for index in range(len(TALL))],
                         [0, -errno.EINVAL, -errno.EINVAL])


ON_LITTLE = {"port": 1, "too_big": ("3840x2160", "4096x2160"),
             "messages": (*Clocks.messages, "preferred mode 3840x2160: hactive is 3840")}
ON_RK3288 = {"board": "rk3288", "dtsi": FREE_NPLL, "tolerance": 0.005, "out_of_reach": 533250,
             "too_big": ("4096x2160",)}
variants(Clocks, rk3399={"board": "rk3399"}, **in_full(
    rk3568={}, rk3288=ON_RK3288,
    rk3566_port_1={"board": "rk3566", **ON_LITTLE},
    rk3399_little_on_6_1={"board": "rk3399", "kernel": "6.1", **ON_LITTLE}))


class Mishaps(Monitor):
    cost = 3
    wiring = "off"
    dtsi = "&hdmi { rockchip,phy-table = <74250000 0x8009 4>; };"
    messages = ("rockchip,phy-table has 3 numbers and is ignored",)
    tolerated = Monitor.tolerated + "|EDID|the monitor is unplugged|PHY PLL failed to lock"
    script = SHELL + """
        sleep 2
        step no-tv; cat $CONNECTOR/status
        vboard-ctl monitor on
        lit switched-on

        echo off >$CONNECTOR/status; sleep 1
        vboard-snap forced-off
        step forced-off; cat $CONNECTOR/status
        echo on >$CONNECTOR/status
        lit forced-on
        step forced-on; cat $CONNECTOR/status
        echo off >$CONNECTOR/status; sleep 1
        echo detect >$CONNECTOR/status
        lit unforced
    """ + screens(
        step("edid", PRINT_EDID),
        light("before", wish="ycbcr444"), f"set {HDMI} color_format ycbcr422", "test other-format",
        "ask monitor unplug", "sleep 300", "ask monitor plug", "sleep 300",
        snap("replugged", "hdmi"),
        change_to("dvi"), "sleep 300", snap("swapped", "hdmi"),

        [[step("old", NEW_LOG), f"ask fault {fault} on", afresh("1080p"),
          f"list {HDMI} list-{fault}", light(fault), "sleep 1500", step(f"log-{fault}", NEW_LOG),
          f"ask fault {fault} off", "sleep 5000", step(f"edid-after-{fault}", PRINT_EDID),
          snap(f"after-{fault}", "hdmi")]
         for fault in ("edid-corrupt", "ddc-dead")],
        define("cut", monitors.BUILT_IN["720p"][:edid.BLOCK]),
        step("old", NEW_LOG), afresh("cut"), light("extension"), step("log-extension", NEW_LOG),
        "ask fault edid-extension-corrupt on", afresh("1080p"), f"list {HDMI} list-damaged",
        light("damaged", numbers(HD)), step("log-damaged", NEW_LOG),
        "ask fault edid-extension-corrupt off",
        afresh("720p"), light("undamaged"), afresh("cut"), light("cut"), step("old", NEW_LOG),

        f"show {HDMI} any {numbers(WSVGA._replace(khz=400000))}", "commit too-fast",
        step("log-too-fast", NEW_LOG),

        "off all", "commit off", "ask monitor unplug-at edid", change_to("4k60"),
        f"list {HDMI} list-half-read", "ask monitor plug", "sleep 300",
        [[f"show {HDMI} any 1280x720@50", "commit before", "await hdmi", step("old", NEW_LOG),
          f"ask monitor unplug-at {point}", f"show {HDMI} any 1280x720@60", f"commit at-{point}",
          "sleep 300", f"ask snap at-{point}", step(f"log-{point}", NEW_LOG), "ask monitor plug",
          "sleep 300", snap(f"after-{point}", "hdmi")] for point in STEPS],

        step("old", NEW_LOG), "ask fault hdmi-phy-no-lock on", f"show {HDMI} any 1280x720@50",
        "commit no-lock", step("log-no-lock", NEW_LOG), "ask fault hdmi-phy-no-lock off",
        light("locked", "1280x720@60"), afresh("720p"))

    def test_tv_that_is_switched_on_later_gets_the_console(self):
        self.assertEqual(self.step("no-tv"), "disconnected\n")
        self.assert_has(self.assert_lit("switched-on"), vic=4)

    def test_echo_off_and_on(self):
        self.assertEqual((self.step("forced-off"), self.step("forced-on").split()[0]),
                         ("disconnected\n", "connected"))
        self.assert_has(self.panel("forced-off"), lit=False, phy_on=False)
        for name in ("forced-on", "unforced"):
            self.assert_has(self.assert_lit(name), protocol="hdmi", vic=4)

    def test_edid_file(self):
        self.assertEqual(self.step("edid").strip(), monitors.BUILT_IN["720p"].hex())

    def test_picture_outlasts_the_cable_and_suits_the_next_monitor(self):
        self.assert_has(self.assert_mode("replugged", HD), format="ycbcr444")
        self.assert_has(self.assert_mode("swapped", HD), protocol="dvi")

    def test_without_edid_one_message_a_picture_and_recovery(self):
        for fault, reason in (("edid-corrupt", "is corrupt"), ("ddc-dead", "cannot be read")):
            with self.subTest(fault):
                [message] = self.said(f"log-{fault}")
                self.assertIn(f"EDID {reason}", message)
                self.assert_mode(fault, HD)
                self.assertEqual(self.step(f"edid-after-{fault}").strip(),
                                 monitors.BUILT_IN["1080p"].hex())
                self.assert_has(self.assert_mode(f"after-{fault}", HD), protocol="hdmi")

    def test_corrupt_extension_leaves_the_base_block(self):
        [message] = self.said("log-extension")
        self.assertIn("corrupt extension", message)
        self.assert_has(self.assert_mode("extension", HD), protocol="dvi")
        self.assert_has(self.assert_mode("undamaged", HD), protocol="hdmi")

    def test_cta_block_with_only_a_wrong_checksum_is_used(self):
        """The kernel allows that, because KVM switches edit the block and leave the sum."""
        self.assertEqual(self.said("log-damaged"), [])
        self.assert_has(self.assert_mode("damaged", HD), protocol="hdmi")

    def test_mode_that_the_monitor_cannot_take_is_explained(self):
        [message] = self.said("log-too-fast")
        self.assertIn("allows 1024x600 at 400000 kHz in no format", message)

    def test_unplug_while_the_edid_is_read(self):
        self.assertEqual(self.listed("list-half-read", "status"), ["disconnected"])

    def test_unplug_in_mid_modeset_one_message_and_recovery(self):
        for point in STEPS:
            with self.subTest(point):
                self.assertEqual(self.result_of(f"at-{point}"), 0)
                self.assert_has(self.panel(f"at-{point}"), hpd=False, phy_on=False)
                [message] = self.said(f"log-{point}")
                self.assertIn("unplugged", message)
                self.assert_has(self.assert_mode(f"after-{point}", HD), protocol="hdmi")

    def test_phy_that_does_not_lock(self):
        self.assertEqual(self.said("log-no-lock"), ["PHY PLL failed to lock"])
        self.assert_mode("locked", HD)


variants(Mishaps, rk3568={}, **in_full(rk3568_on_6_1={"kernel": "6.1"},
                                       rk3568_on_debug={"kernel": "debug", "cost": 25},
                                       rk3399_on_newest={"board": "rk3399", "kernel": "newest"}))


class Reloading(Monitor):
    cost = 3
    dtsi = "&hdmi { rockchip,phy-table = <27000000 1 2 3>, <74250000 0x800b 1 0x26d>, <0 0 0 0>; };"
    script = SHELL + """
        cd /sys/bus/platform/drivers/rkdrm-hdmi
        device=$(echo *.hdmi)
        register() { devmem $((0x${device%.*} + 4 * $1)) 32 $2; }
        step drive
        for address in 0x09 0x19 0x0e; do
            register 0x3021 $address; register 0x3026 1
            echo $(($(register 0x3024) << 8 | $(register 0x3025)))
        done
        step binding
        modprobe -qa dw_hdmi_cec dw_hdmi_i2s_audio || true
        for round in 1 2 3; do
            echo $device >unbind
            vboard-ctl monitor power-cycle
            echo $device >bind
            lit bound-$round
        done

        cd /
        exec 5</dev/fb0
        rmmod rkdrm_hdmi
        exec 5<&-
        vboard-snap gone
        step left; ls /sys/kernel/debug /sys/class/drm /sys/bus/platform/devices
        step reloading
        vboard-ctl monitor power-cycle; sleep 1
        modprobe rkdrm_hdmi
        lit reloaded

        echo devices >/sys/power/pm_test
        echo 0 >/sys/module/suspend/parameters/pm_test_delay
    """ + screens(
        light("awake", wish="ycbcr444"), "run echo freeze >/sys/power/state",
        snap("resumed", "hdmi"), "ask monitor unplug", "sleep 300",
        step("after-resume", f"cat /sys/class/drm/*-{HDMI}/status"),
        "ask monitor plug", "await hdmi") + """
        exec 4</dev/dri/card0
        echo $device >/sys/bus/platform/drivers/rkdrm-hdmi/unbind
        vboard-ctl monitor power-cycle
        sleep 60 &
        echo ends >/dev/kmsg
    """

    def test_phy_has_the_boards_drive_levels(self):
        self.assertEqual(list(map(int, self.step("drive").split())), [0x800b, 1, 0x26d])

    def test_lights_after_each_bind_and_reload(self):
        for name in ("bound-1", "bound-2", "bound-3", "reloaded"):
            self.assert_has(self.assert_lit(name), vic=4)

    def test_leaves_nothing(self):
        self.assert_has(self.panel("gone"), lit=False, phy_on=False)
        self.assertNotRegex(self.step("left"), "dw-hdmi|HDMI-A")

    def test_picture_and_hotplug_outlast_a_suspend(self):
        self.assert_has(self.assert_mode("resumed", HD), format="ycbcr444")
        self.assertEqual(self.step("after-resume"), "disconnected\n")

    def test_shutdown_after_unbind_with_the_card_open_is_quick(self):
        self.assert_quick_shutdown()


variants(Reloading, **in_full(rk3568={}, rk3568_on_debug={"kernel": "debug", "cost": 15},
                              rk3568_on_newest={"kernel": "newest"}))
