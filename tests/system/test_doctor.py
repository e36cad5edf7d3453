# SPDX-License-Identifier: GPL-2.0-only
"""rkpanel doctor names each fault that is set up here, and the model confirms what it did."""

import unittest

from doctor import Examined
from harness import in_full, variants
from nodes import mcu_panel, panel, rgb_panel

DSI0, DSI1 = "/dsi@fe060000", "/dsi@fe070000"


class OnePanel(Examined, unittest.TestCase):
    """One thing after another goes wrong while the board runs."""

    cost = 3
    outputs = ("dsi0",)
    panels = [panel()]
    wirings = ["needs-wake"]
    options = {"load": False}
    messages = ["PLL did not lock", "POST_BUF_EMPTY", "phys is bound by inno-dsidphy"]
    script = """
        ask no-module
        modprobe rockchipdrm; ask in-tree; rmmod rockchipdrm

        rmmod pwm_bl
        modprobe -a rkdrm_vop2 rkdrm_phy_inno_dsidphy rkdrm_dsi rkdrm_panel_simple
        ask no-backlight-driver
        modprobe pwm_bl; await_lit dsi0
        ask healthy
        step text; rkpanel doctor
        echo nobody:x:1:1::/:/bin/sh >/etc/passwd
        step user; su nobody -c '/usr/bin/rkpanel doctor' || echo status $?

        light=$(echo /sys/class/backlight/*)
        echo 0 >$light/brightness; ask brightness; echo 255 >$light/brightness
        echo 4 >$light/bl_power; ask bl-power; echo 0 >$light/bl_power
        blank 4; ask blanked
        vboard-ctl fault dphy-no-lock on; blank 0; ask no-lock; vboard-ctl fault dphy-no-lock off
        blank 4; blank 0
        vboard-ctl fault unplug on; ask cable; vboard-ctl fault unplug off
        blank 4; blank 0; ask mended

        vboard-ctl fault underrun on; await POST_BUF_EMPTY; vboard-ctl fault underrun off
        ask underrun
        rmmod rkdrm_panel_simple; ask no-panel-module
        rmmod rkdrm_phy_inno_dsidphy; modprobe -a phy_rockchip_inno_dsidphy rkdrm_panel_simple
        await 'phys is bound'; ask in-tree-phy
    """

    def test_a_healthy_screen_is_healthy_and_the_figures_are_the_boards(self):
        for name in ("healthy", "mended"):
            findings = self.assert_healthy(name, DSI0, "dsi0")
            self.assertEqual(self.step(f"{name}-status"), "0\n")
            self.assertEqual(list(findings), "driver deferred graph panel mode supply pins "
                                             "backlight clocks answer underruns".split())
            self.assertRegex(findings["supply"], "vcc3v3_lcd0_n, is on at 3300 mV.*gpio0 PC7, is h")
            self.assertEqual(findings["pins"], "reset-gpios, gpio3 PB6, is high")
            self.assertIn("with 0x9c", findings["answer"])
            real = int(findings["clocks"].split("dclk is ")[1].split()[0])
            self.assertAlmostEqual(real / self.panel(name)["pixel_clock_hz"], 1, delta=1e-6)
        self.assertTrue(self.step("text").endswith("\nDSI-1 is healthy\n"))

    def test_a_user_is_told_to_be_root(self):
        self.assertRegex(self.step("user"), "needs root; use sudo\nstatus 1")

    def test_each_fault_is_named(self):
        for name, check, pattern, truth in (
                ("no-module", "driver", "module rkdrm, which is not loaded", ""),
                ("in-tree", "driver", "rockchip-drm holds /display-subsystem; run rkdrm-sw", ""),
                ("in-tree-phy", "driver", "inno-dsidphy holds /mipi-dphy@fe850000", ""),
                ("no-backlight-driver", "deferred", "waits for /backlight-dsi0.*pwm-backlight", ""),
                ("no-panel-module", "panel", "rkdrm-panel-simple, which is not loaded", ""),
                ("blanked", "mode", "switched the screen off", "supply is off"),
                ("brightness", "backlight", "brightness is 0", "backlight is off"),
                ("bl-power", "backlight", "write 0 to .*/bl_power", "backlight is off"),
                ("no-lock", "clocks", "PLL did not lock", ""),
                ("cable", "answer", "does not answer DCS 0x0a; check its cable", "unplugged")):
            with self.subTest(name):
                self.assert_cause(name, DSI0, check, pattern)
                self.assert_dark(name, "dsi0", truth)

    def test_an_underrun_is_named(self):
        self.assert_cause("underrun", DSI0, "underruns",
                          r"underruns: [1-9]\d*, the last \d+ s ago: .*likely cause: memory")


class Tree(Examined):
    """A fault of the tree on each output: (output, node, check, pattern, the model's reason)."""

    cost = 2
    faults = ()
    doubts = ()
    healthy = ()
    # The log is the other tests' subject.
    tolerated = "."
    script = "await fb0:; cat $DRI/0/state >/dev/null; ask boot; step text; rkpanel doctor || :"

    def test_each_is_named(self):
        for verdict, rows in (("faulty", self.faults), ("doubtful", self.doubts)):
            for output, node, check, pattern, truth in rows:
                with self.subTest(output):
                    self.assert_cause("boot", node, check, pattern, verdict)
                    self.assert_dark("boot", output, truth)
        for output, node in self.healthy:
            with self.subTest(output):
                self.assert_healthy("boot", node, output)


def pin(label, name, bank, line, active):
    return f"&{label} {{ {name}-gpios = <&gpio{bank} RK_{line} GPIO_ACTIVE_{active}>; }};\n"


class ResetAndSleep(Tree, unittest.TestCase):
    outputs = ("dsi0", "dsi1", "rgb")
    panels = [panel(init="05 00 01 29"), panel(), rgb_panel()]
    wirings = ["needs-wake"]
    dtsi = (pin("dsi1_panel", "reset", 4, "PC6", "HIGH")
            + "&rgb_out_panel { /delete-property/ remote-endpoint; };")
    faults = [("dsi1", DSI1, "pins", "reset-gpios, gpio4 PC6, is low, and the panel does not "
               "answer DCS 0x0a; .*try GPIO_ACTIVE_LOW", "in reset"),
              ("dsi0", DSI0, "answer", "asleep; the init sequence needs a sleep-out", "asleep"),
              ("rgb", "rgb", "graph", "no endpoint leads to /.*panel", "")]

    def test_the_last_line_has_the_cause(self):
        self.assertRegex(self.step("text"), "\nDSI-2 is faulty: pins: reset-gpios, gpio4 PC6, is l")


class SupplyAndConflict(Tree, unittest.TestCase):
    outputs = ("dsi0", "dsi1", "rgb")
    panels = [panel(), panel(), rgb_panel()]
    dtsi = pin("dsi1_panel", "reset", 0, "PC7", "LOW") + """
        &vcc3v3_lcd0_n { /delete-property/ enable-active-high; };
        &rgb_panel { enable-gpios = <&gpio4 RK_PA1 GPIO_ACTIVE_LOW>; };
    """
    faults = [("dsi0", DSI0, "supply", "gpio0 PC7, is low.*add enable-active-high",
               "supply is off"),
              ("dsi1", DSI1, "panel", 'gpio0 PC7, is taken already, as "regulator-dsi0', "")]
    # A panel on these pins cannot be asked.
    doubts = [("rgb", "rgb", "pins", "enable-gpios, gpio4 PA1, is low", "enable pin is low")]


MISSPELT = "&dsi0_panel { /delete-property/ reset-gpios; reset = <&gpio3 RK_PB6 1>; };\n"

variants(Tree, **in_full(
    enable_and_display_on={
        "panels": [panel(), panel(init="05 00 01 11")], "wirings": ["", "needs-wake"],
        "dtsi": pin("dsi0_panel", "enable", 3, "PB5", "LOW"),
        "faults": [("dsi0", DSI0, "pins", "enable-gpios.* is low.*ACTIVE_HIGH", "enable pin is"),
                   ("dsi1", DSI1, "answer", "needs a display-on", "display is off")]},
    misspelt_pin_and_cut_sequence={
        "panels": [panel(), panel(init="05 00 01 11  39 00 09 b9")], "dtsi": MISSPELT,
        "faults": [("dsi0", DSI0, "pins", "a pin is called reset-gpios", "in reset"),
                   ("dsi1", DSI1, "panel", "panel-init-sequence.* cut: record 2", "")]},
    lane_rate_and_phy={
        "panels": [panel({"dsi,lanes": 1}, hz=200000000), panel()],
        "script": "await 'needs a lane rate'; ask boot",
        "dtsi": '&dsi_dphy1 { status = "disabled"; };',
        "faults": [("dsi0", DSI0, "mode", "needs a lane rate of", ""),
                   ("dsi1", DSI1, "deferred", r"/mipi-dphy@fe860000 \(phys\), which is dis", "")]},
    no_vop={
        "panels": [panel()], "outputs": ("dsi0",), "dtsi": '&vop { status = "disabled"; };',
        "script": "ask boot",
        "faults": [("dsi0", DSI0, "graph", "needs /vop@fe040000, which is disabled", "")]},
    taken_pad_and_inverted_pwm={
        "panels": [panel(), panel()], "dtsi": """
            &pinctrl { thief { pad: pad { rockchip,pins = <3 RK_PB6 1 &pcfg_pull_none>; }; }; };
            / { thief { compatible = "regulator-fixed"; regulator-name = "thief";
                        pinctrl-names = "default"; pinctrl-0 = <&pad>; }; };
            &backlight1 { pwms = <&pwm5 0 25000 1>; };
        """,
        "script": "await fb0:; cd /sys/bus/platform/drivers/reg-fixed-voltage; "
                  "echo thief >unbind; echo thief >bind; ask boot",
        "faults": [("dsi0", DSI0, "pins", "its pad is in a pin group of thief", "in reset")],
        "doubts": [("dsi1", DSI1, "backlight", "PWM is inverted", "backlight is off")]},
    healthy_rk3399={
        "board": "rk3399", "outputs": ("dsi0", "edp"), "panels": [panel(), rgb_panel()],
        "healthy": [("dsi0", "@ff960000"), ("edp", "@ff970000")]},
    healthy_rk3288={
        "board": "rk3288", "outputs": ("lvds",), "panels": [rgb_panel()],
        "healthy": [("lvds", "lvds")]},
    healthy_mcu={
        "board": "rk3308", "outputs": ("rgb",), "panels": [mcu_panel()],
        "healthy": [("rgb", "rgb")]},
    healthy_direct={
        "board": "px30", "outputs": ("rgb",), "panels": [rgb_panel()], "wirings": ["direct"],
        "healthy": [("rgb", "panel")]}))


class Monitor(Examined):
    outputs = ("hdmi", "dsi0")
    options = {"panels": ["720p", "rocktech,jh057n00900"]}
    tolerated = "."
    script = """
        await_lit hdmi; await_lit dsi0; ask both
        vboard-ctl monitor unplug
        until grep -q disconnected /sys/class/drm/card0-HDMI-A-1/status; do usleep 50000; done
        ask unplugged
    """

    def test_a_monitor_and_a_panel_of_the_kernels_are_healthy(self):
        self.assert_healthy("both", "/hdmi@", "hdmi")
        self.assert_healthy("both", DSI0, "dsi0")

    def test_an_empty_socket_beside_a_lit_panel_is_no_failure(self):
        self.assert_cause("unplugged", "/hdmi@", "mode", "no monitor", verdict="unused")
        self.assertEqual(self.step("unplugged-status"), "0\n")


variants(Monitor, **in_full(rk3568={}))
variants(OnePanel, **in_full(on_6_1={"kernel": "6.1"}, on_newest={"kernel": "newest"}))


class NewerOutputs(Examined):
    board = "rk3588"
    outputs = ("dsi0", "edp1", "hdmi", "dp")
    tolerated = Examined.tolerated + "|the pixel clock is"
    script = "ask all"

    def test_each_is_known_and_healthy(self):
        for node, output in zip(("fde20000", "fded0000", "fde80000", "fde50000"), self.outputs):
            self.assert_healthy("all", node, output)


variants(NewerOutputs, **in_full(rk3588={}))
