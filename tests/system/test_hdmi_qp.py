# SPDX-License-Identifier: GPL-2.0-only
"""HDMI on RK3588 and RK3576: TMDS, FRL and DSC, hotplug, faults and unloading."""

import errno

from harness import in_full, variants
from screens import HDMI, PRINT_EDID, change_to, define, numbers, screens, snap, step
from test_hdmi import (FORMATS, NEW_LOG, NTSC_HD, ODD_KHZ, SD, SHELL, STATUS, SWITCHES, WSVGA, WXGA,
                       Monitor, afresh, light, status)
from test_hdmi_witness import LONG_EDID, SOUND
from virtboard import monitors
from virtboard.edid import Mode
from virtboard.monitors import FULL_HD, HD, SXGA, UHD2_30, UHD2_60, UHD_60, UHD_120

SECOND = "HDMI-A-2"
# Rates that need scrambling and FRL, with little to draw. The last needs four lanes of 6 Gbit/s.
SCRAMBLED = Mode(594000, (640, 1000, 1100, 4400), (480, 500, 510, 2250))
FAST = Mode(800000, (640, 1000, 1100, 4400), (480, 500, 510, 4400))
POINTS = ("scdc", "composer", "video")


def show(name, mode):
    return [f"show {HDMI} any {numbers(mode)}", f"commit {name}"]


class Qp(Monitor):
    board = "rk3588"
    # The kernel's library speaks in the name of our driver.
    tolerated = (Monitor.tolerated + "|registered DesignWare HDMI QP|i2c (read|write) (error|nack)"
                 + "|EDID|the monitor is unplugged|does not lock|from the PHY's PLL|Gbit/s")

    def assert_frl(self, name, mode, gbps, lanes=4, **expected):
        frl = self.assert_mode(name, mode, tolerance=0.005)["frl"]
        self.assert_has(frl, lanes=lanes, lane_bps=gbps * 10**9, **expected)
        return frl


class Tmds(Qp):
    cost = 3
    full = False

    @classmethod
    def setUpClass(cls):
        cls.odd_khz = ODD_KHZ if cls.full else ODD_KHZ[:2]
        cls.switches = SWITCHES if cls.full else 2
        cls.fastest = UHD_60 if cls.full else SCRAMBLED
        cls.wishes = list(FORMATS) if cls.full else ["ycbcr444", "ycbcr422", "rgb"]
        cls.script = screens(
            [light(wish, "1280x720@60", wish) for wish in cls.wishes],
            light("sd", "720x480@60", "ycbcr444"), light("ntsc", numbers(NTSC_HD)),
            [[show(f"switch-{count}", FULL_HD if count % 2 else WXGA), "await hdmi",
              [f"ask snap switch-{count}"] * (count >= cls.switches - 2)]
             for count in range(cls.switches)],
            [light(khz, numbers(WSVGA._replace(khz=khz))) for khz in cls.odd_khz],
            show("too-slow", WSVGA._replace(khz=15000)),
            afresh("4k60"), f"list {HDMI} list-4k60",
            f"hdr {HDMI} 2", light("hdr", "720x480@60"), f"hdr {HDMI} 0",
            light("fastest", numbers(cls.fastest)), "ask monitor power-cycle", "sleep 300",
            snap("cycled", "hdmi"), "ask monitor standby", "sleep 50", "ask monitor on",
            snap("woken", "hdmi"),
            [light("interlaced", "1920x1080i@60"), light("4k30", "3840x2160@30"),
             afresh("4k60-420"), light("420", "3840x2160@60")] * cls.full,
            change_to("dvi"), light("dvi", "640x480@60", "ycbcr444"),
            "off all", "commit off", "ask snap off", step("status-off", STATUS),
            define("long", LONG_EDID), change_to("long"), step("long-edid", PRINT_EDID))
        super().setUpClass()

    def test_each_modeset_resets_the_port(self):
        before, after = (self.result.snapshot(name)["counters"]["port_resets"]
                         for name in ("sd", "ntsc"))
        self.assertEqual(after - before, 1 if self.board == "rk3588" else 0)

    def test_rgb_by_default_and_ycbcr_on_request(self):
        for wish in self.wishes:
            with self.subTest(wish):
                is_rgb = FORMATS[wish] == "rgb"
                self.assert_has(self.assert_mode(wish, HD), protocol="hdmi", vic=4,
                                format=FORMATS[wish], range="full" if is_rgb else "limited",
                                colorimetry="none" if is_rgb else "bt709",
                                polarity={"hsync": "high", "vsync": "high"})

    def test_standard_definition_has_its_own_matrix(self):
        self.assert_has(self.assert_mode("sd", SD, tolerance=0.005), format="ycbcr444",
                        colorimetry="bt601", polarity={"hsync": "low", "vsync": "low"})

    def test_every_pixel_clock_is_exact(self):
        self.assert_mode("ntsc", NTSC_HD)
        for khz in self.odd_khz:
            self.assert_has(self.assert_mode(str(khz), WSVGA._replace(khz=khz)), tmds_hz=khz * 1000)

    def test_clock_out_of_reach_is_refused(self):
        self.assertEqual(self.result_of("too-slow"), -errno.EINVAL)

    def test_switching_between_1366x768_and_1080p(self):
        self.assert_mode(f"switch-{self.switches - 2}", WXGA)
        self.assert_mode(f"switch-{self.switches - 1}", FULL_HD)

    def test_4k60_is_scrambled_and_comes_back_by_itself(self):
        self.assertLessEqual({"3840x2160@60/594000", "4096x2160@60/594000"},
                             set(self.listed("list-4k60")))
        for name in ("fastest", "cycled", "woken"):
            with self.subTest(name):
                self.assert_has(self.assert_mode(name, self.fastest), tmds_hz=594000000,
                                scrambled=True, clock_ratio=40)
        self.assertEqual(self.panel("woken")["disturbed"], self.panel("fastest")["disturbed"])

    def test_interlace_420_and_the_vendor_infoframe(self):
        if not self.full:
            return self.assertIn("1920x1080i@60/74250", self.listed("list-4k60"))
        self.assert_has(self.assert_shows("interlaced", (1920, 1080)), interlaced=True, vic=5)
        self.assert_has(self.assert_mode("420", UHD_60), format="ycbcr420", tmds_hz=297000000,
                        scrambled=False, vic=97)
        self.assert_has(self.assert_mode("4k30", monitors.UHD_30), vic=0, hdmi_vic=1)

    def test_properties_are_those_of_the_older_hdmi(self):
        self.assertLessEqual({"color_format", "HDR_OUTPUT_METADATA", "max bpc"},
                             set(self.listed("list-4k60", "property")))
        self.assertEqual((self.panel("hdr")["eotf"], self.panel("fastest")["eotf"]), (2, -1))
        self.assertIn("EOTF: ST2084\nx0: 1\t", self.step("status-hdr"))

    def test_dvi_gets_rgb_whatever_is_asked(self):
        self.assert_has(self.assert_shows("dvi", (640, 480)), protocol="dvi", format="rgb")

    def test_status_file(self):
        self.assertEqual(self.step("status-ycbcr422"), status(74250000, 74250000, "YUV422"))
        self.assertEqual(self.step("status-fastest"), status(594000000, 148500000))
        self.assertEqual(self.step("status-off"), "PHY: disabled\n")

    def test_phy_is_off_with_the_output(self):
        self.assert_has(self.panel("off"), lit=False, phy_on=False, pll_on=False)

    def test_edid_of_three_blocks(self):
        self.assertEqual(self.step("long-edid").strip(), LONG_EDID.hex())


variants(Tmds, rk3588={}, **in_full(
    rk3588_in_full={"full": True, "cost": 6}, rk3576={"board": "rk3576", "full": True, "cost": 6},
    rk3588_on_the_library={"kernel": "newest", "full": True, "cost": 6}))


class Frl(Qp):
    cost = 3
    wiring = "off"
    script = SHELL + """
        step no-tv; cat $CONNECTOR/status
        step lighting
        vboard-ctl monitor on
        lit switched-on
    """ + screens(
        afresh("8k"),
        light("frl", numbers(FAST)), "ask monitor retrain", "sleep 50", snap("retrained", "hdmi"),
        "ask monitor power-cycle", "sleep 300", snap("frl-cycled", "hdmi"),
        "ask monitor standby", "sleep 50", "ask monitor on", snap("frl-woken", "hdmi"),
        [[f"ask monitor cable {gbps} 2", "ask monitor retrain", "sleep 50",
          snap(f"cable-{gbps}", "hdmi")] for gbps in (10, 8, 6)],
        step("old", NEW_LOG), "ask monitor cable 3 0", "ask monitor retrain", "sleep 500",
        step("log-cable", NEW_LOG), f"list {HDMI} list-cable",
        light("back-to-tmds", "640x480@60"))

    def test_tv_that_is_switched_on_later_gets_the_console(self):
        self.assertEqual(self.step("no-tv"), "disconnected\n")
        self.assert_has(self.assert_lit("switched-on"), vic=4)

    def test_frl_is_trained_again_whenever_the_monitor_has_lost_it(self):
        for count, name in enumerate(("frl", "retrained", "frl-cycled", "frl-woken"), 1):
            self.assert_frl(name, FAST, 12, trainings=count, ffe=[0] * 4)
        self.assertRegex(self.step("status-frl"), r"Pixel Clk: \d+Hz\t\tFRL: 4 x 12Gbps\n")

    def test_poor_cable_gets_a_lower_rate_and_equalisation(self):
        for gbps in (10, 8, 6):
            self.assert_frl(f"cable-{gbps}", FAST, gbps, ffe=[2, 1, 0, 0])

    def test_cable_that_is_too_poor_costs_the_modes_and_says_so(self):
        self.assertIn("does not carry 4 x 6 Gbit/s", self.said("log-cable")[0])
        self.assertNotIn("7680x4320@60/2376000", self.listed("list-cable"))
        self.assert_has(self.assert_shows("back-to-tmds", (640, 480))["frl"], lanes=0)


variants(Frl, rk3588={}, **in_full(rk3576_on_the_library={"board": "rk3576", "kernel": "newest"}))


class Mishaps(Qp):
    cost = 10
    script = screens(
        light("before", "720x480@60", "ycbcr444"), change_to("dvi"), "sleep 300",
        snap("swapped", "hdmi"),
        [[step("old", NEW_LOG), f"ask fault {fault} on", afresh("1080p"),
          light(fault, "640x480@60"), step(f"log-{fault}", NEW_LOG), f"ask fault {fault} off",
          "sleep 3500", snap(f"after-{fault}", "hdmi")] for fault in ("edid-corrupt", "ddc-dead")],
        "off all", "commit off", "ask monitor unplug-at edid", change_to("8k"),
        f"list {HDMI} list-half-read", "ask monitor plug", "sleep 300",
        [[show("before", SD), "await hdmi", step("old", NEW_LOG), f"ask monitor unplug-at {point}",
          show(f"at-{point}", SCRAMBLED), "sleep 300", step(f"log-{point}", NEW_LOG),
          "ask monitor plug", "sleep 300", snap(f"after-{point}", "hdmi")] for point in POINTS],
        "off all", "commit off", "ask fault hdmi-phy-no-lock on", show("no-lock", SD),
        step("log-no-lock", NEW_LOG), show("no-frl-lock", FAST), step("log-no-frl-lock", NEW_LOG),
        "ask fault hdmi-phy-no-lock off", light("locked", "640x480@60"),
        [[step("old", NEW_LOG), show("before", SD), f"ask fault {fault} on", show(fault, FAST),
          "sleep 2500", step(f"log-{fault}", NEW_LOG), f"ask fault {fault} off",
          snap(f"after-{fault}", "hdmi")] for fault in ("frl-not-ready", "frl-endless")],
        show("before", SD), "ask monitor unplug-at phy", show("at-training", FAST), "sleep 300",
        "ask monitor plug", snap("after-training", "hdmi"), afresh("720p"))

    def test_picture_suits_the_next_monitor(self):
        self.assert_has(self.assert_shows("swapped", (720, 480)), protocol="dvi", format="rgb")

    def test_without_edid_one_message_a_picture_and_recovery(self):
        for fault, reason in (("edid-corrupt", "is corrupt"), ("ddc-dead", "cannot be read")):
            with self.subTest(fault):
                [message] = self.said(f"log-{fault}")
                self.assertIn(f"EDID {reason}", message)
                self.assert_has(self.assert_shows(fault, (640, 480)), protocol="dvi")
                self.assert_has(self.assert_shows(f"after-{fault}", (640, 480)), protocol="hdmi")

    def test_unplug_while_the_edid_is_read(self):
        self.assertEqual(self.listed("list-half-read", "status"), ["disconnected"])

    def test_unplug_in_mid_modeset_one_message_and_recovery(self):
        for point in POINTS:
            with self.subTest(point):
                self.assertEqual(self.result_of(f"at-{point}"), 0)
                [message] = self.said(f"log-{point}")
                self.assertIn("unplugged", message)
                self.assert_has(self.assert_mode(f"after-{point}", SCRAMBLED), scrambled=True)
        self.assert_frl("after-training", FAST, 12)

    def test_pll_that_does_not_lock(self):
        self.assertIn("the PLL does not lock on the TMDS rate", self.said("log-no-lock"))
        self.assertIn("the PLL does not lock on the FRL rate", self.said("log-no-frl-lock"))
        self.assert_shows("locked", (640, 480))

    def test_training_that_fails_is_reported_once_and_tried_again(self):
        for fault, reason in (("frl-not-ready", "get ready for"), ("frl-endless", "finish")):
            with self.subTest(fault):
                self.assertEqual(self.said(f"log-{fault}"), [
                    f"{HDMI}: the monitor does not {reason} training at 4 x 12 Gbit/s"])
                self.assert_frl(f"after-{fault}", FAST, 12)

    def said(self, name):
        return [line for line in super().said(name) if not line.startswith("i2c ")]


# With the newest trees the VOP's power domain enables the PHY's clock too, and says that it cannot.
variants(Mishaps, **in_full(
    rk3588={}, rk3588_on_debug={"kernel": "debug", "cost": 25},
    rk3576_on_the_library={"board": "rk3576", "kernel": "newest",
                           "tolerated": Mishaps.tolerated + "|__pm_clk_enable"}))


class Big(Qp):
    """4K120 and 8K."""

    cost = 12
    script = screens(
        afresh("8k"), f"list {HDMI} list-8k", light("4k120", "3840x2160@120"),
        light("8k30", "7680x4320@30"), light("8k60-420", "7680x4320@60"),
        change_to("8k-dsc"), "sleep 500", snap("8k60-dsc", "hdmi"), step("status-dsc", STATUS),
        "ask monitor cable 8 0", "ask monitor retrain", "sleep 1000", snap("8k60-tight", "hdmi"),
        afresh("720p"))

    def test_4k120_and_8k30_in_rgb(self):
        for name, mode, vic in (("4k120", UHD_120, 118), ("8k30", UHD2_30, 196)):
            self.assert_frl(name, mode, 12, compressed_bpp=0)
            self.assert_has(self.panel(name), format="rgb", vic=vic)

    def test_8k60_as_420_without_dsc(self):
        self.assert_frl("8k60-420", UHD2_60, 12, compressed_bpp=0)
        self.assert_has(self.panel("8k60-420"), format="ycbcr420", vic=199)

    def test_8k60_in_rgb_with_dsc_and_more_of_it_on_a_poor_cable(self):
        self.assert_frl("8k60-dsc", UHD2_60, 12, compressed_bpp=12)
        self.assert_frl("8k60-tight", UHD2_60, 8, compressed_bpp=10)
        self.assertIn("FRL: 4 x 12Gbps, DSC\nColor Format: RGB", self.step("status-dsc"))


variants(Big, **in_full(rk3588={}))


class PlainBoard(Qp):
    """It has wired neither HPD nor the switch for FRL."""

    cost = 2
    board = "rk3576"
    wiring = "no-frl+no-hpd"
    script = screens(
        "ask monitor use 8k", f"list {HDMI} list-8k", show("frl", FAST),
        light("tmds", "640x480@60"), "ask monitor unplug", f"list {HDMI} list-unplugged")

    def test_only_tmds(self):
        self.assertEqual(max(self.clocks("list-8k")), 594000)
        self.assertEqual(self.result_of("frl"), -errno.EINVAL)
        self.assert_shows("tmds", (640, 480))

    def test_the_edid_tells_of_the_monitor(self):
        self.assertEqual(self.listed("list-unplugged", "status"), ["disconnected"])


variants(PlainBoard, **in_full(rk3576={}))


class PoorCableWithoutHpd(Qp):
    """The driver's own news of the link must not take the path of an HPD interrupt."""

    wiring = "no-hpd"
    script = screens("ask monitor use 8k", f"list {HDMI} list-8k", "ask monitor cable 3 0",
                     show("frl", FAST), "sleep 1500", f"list {HDMI} list-after")

    def test_the_fast_modes_go(self):
        self.assertLess(max(self.clocks("list-after")), max(self.clocks("list-8k")))


variants(PoorCableWithoutHpd, **in_full(rk3588={}))


class TwoSockets(Qp):
    """Two monitors at unrelated rates, sound and CEC, and then unloading."""

    cost = 4
    outputs = ("hdmi", "hdmi1")
    has_sound = True

    @classmethod
    def setUpClass(cls):
        cls.more_options = {"panels": ["720p", "dvi"], "wirings": ["sound" * cls.has_sound, ""]}
        cls.script = SHELL + f"modprobe -a snd_soc_hdmi_codec {SOUND}\n" * cls.has_sound + screens(
            afresh("8k"), f"show {HDMI} 0 {numbers(HD)}", f"show {SECOND} 1 {numbers(SXGA)}",
            "commit both", snap("both", "hdmi", "hdmi1"),
            ["run /meter/cec", "run /meter/sound 44100 2 'vboard-snap 44100'",
             "run /meter/sound 48000 8 "
             "'vboard-ctl monitor power-cycle; sleep 1; vboard-snap 48000'",
             "ask snap silent", show("frl", FAST), "await hdmi",
             "run /meter/sound 48000 2 'vboard-snap frl'"] * cls.has_sound,
            show("other", WXGA), "ask monitor unplug", "sleep 300", snap("one", "hdmi1"),
            step("statuses", "cat /sys/class/drm/card0-HDMI-A-?/status"), afresh("720p")) + """
            cd /sys/bus/platform/drivers/rkdrm-hdmi-qp
            for device in *.hdmi; do
                echo $device >unbind
                vboard-ctl monitor power-cycle
                echo $device >bind
            done
            sleep 1
            lit rebound
            cd /
            exec 4</dev/dri/card0
            rmmod rkdrm_hdmi_qp rkdrm_hdmi_common rkdrm_vop2 rkdrm_phy_hdptx
            modprobe -qr dw_hdmi_qp || true
            exec 4<&-
            vboard-snap gone
            step left; ls /sys/kernel/debug /sys/class/drm /sys/bus/platform/devices /dev
            step reloading
            modprobe -a rkdrm_hdmi_qp rkdrm_vop2
            lit reloaded
            leaks
        """
        super().setUpClass()

    def test_each_has_its_own_clock_and_hotplug(self):
        self.assert_mode("both", HD)
        for name in ("both", "one"):
            self.assert_has(self.assert_mode(name, SXGA, "hdmi1", crtc=1), protocol="dvi",
                            interruptions=self.panel("both", "hdmi1")["interruptions"])
        self.assertEqual(self.step("statuses").split(), ["disconnected", "connected"])

    def test_sound_outlasts_a_power_cycle_and_has_frls_clock(self):
        if not self.has_sound:
            self.skipTest("this kernel has no sound")
        for name, rate, channels, n, cts in (("44100", 44100, 2, 6272, 82500),
                                             ("48000", 48000, 8, 6144, 74250),
                                             ("frl", 48000, 2, 4752, 515624)):
            self.assertEqual(self.panel(name)["audio"], {
                "on": True, "rate": rate, "channels": channels, "i2s_lanes": channels // 2, "n": n,
                "cts": cts})
        self.assertFalse(self.panel("silent")["audio"]["on"])
        self.assertEqual(self.figures("cec"),
                         {"physical": 0x1000, "logical": 4, "on_drm": 1, "tv_version": 5})

    def test_lights_after_binding_and_loading_again(self):
        for name in ("rebound", "reloaded"):
            self.assert_has(self.assert_lit(name), vic=4)

    def test_leaves_nothing(self):
        for output in self.outputs:
            self.assert_has(self.panel("gone", output), lit=False, phy_on=False, pll_on=False)
        self.assertNotRegex(self.step("left"), "dw-hdmi|HDMI-A|hdmi-audio-codec|cec0")
        self.assertEqual(self.step("leaks"), "")


variants(TwoSockets, **in_full(
    rk3588={}, rk3588_on_the_library={"kernel": "newest"},
    rk3588_on_debug={"kernel": "debug", "cost": 15, "has_sound": False}))
