# SPDX-License-Identifier: GPL-2.0-only
"""The guide's panel, from boot to power-off."""

import re
import unittest

from harness import CHECKOUT, Boot, in_full, make, on_kernels, variants
import pictures
from PIL import Image
from screens import Screens, screens, snap, step

SUMMARY = """\
Video Port0: ACTIVE
    Connector: DSI-1
\tbus_format[100a]: RGB888_1X24
\toverlay_mode[0] output_mode[0] color_space[0], eotf:0
    Display mode: 1080x1920p60
\tclk[132000] real_clk[132000] type[48] flag[a]
\tH: 1080 1095 1097 1127
\tV: 1920 1935 1937 1952
    Smart0-win0: ACTIVE
\twin_id: 4
\tformat: XR24 little-endian (0x34325258) SDR[0] color_space[0] glb_alpha[0xff]
\trotate: xmirror: 0 ymirror: 0 rotate_90: 0 rotate_270: 0
\tcsc: y2r[0] r2y[0] csc mode[0]
\tzpos: 0
\tsrc: pos[0, 0] rect[1080 x 1920]
\tdst: pos[0, 0] rect[1080 x 1920]
\tbuf[0]: addr: ADDRESS pitch: 4352 offset: 0
Video Port1: DISABLED
Video Port2: DISABLED
Memory load: 474.6 MiB/s
\tvideo_port0: 474.6 MiB/s
"""
ON = [("link=1", 0), ("supply=1", 0), ("enable=1", 0), ("reset=0", 10 + 10), ("11", 20),
      ("29", 120), ("video=1", 20), ("backlight=1", 20)]
OFF = [("backlight=0", 0), ("video=0", 10), ("28", 0), ("10", 0), ("reset=1", 10),
       ("enable=0", 0), ("supply=0", 0), ("link=0", 10)]


@on_kernels(usually=["6.12"])
class Guide(Boot):
    cost = 2
    script = r"""
        printf '\033[2J\033[H\033[42m    \033[0m\n' >/dev/tty1
        vboard-snap console
        bars DSI-1 bars
        vboard-ctl clear-log
        blank 4
        vboard-snap off
        step off; cat $DRI/0/summary
        step clocks
        for clock in dclk_vop0 aclk_vop hclk_vop pclk_dsitx_0 pclk_mipidsiphy0; do
            cat /sys/kernel/debug/clk/$clock/clk_enable_count
        done
        vboard-ctl clear-log
        blank 0
        vboard-snap on
        vboard-ctl clear-log
    """

    def test_bars(self):
        panel = self.assert_bars("bars", (1080, 1920))
        self.assertEqual(panel["h"], [1080, 1095, 1097, 1127])
        self.assertEqual(panel["v"], [1920, 1935, 1937, 1952])
        self.assertEqual(panel["pixel_clock_hz"], 132000000)

    def test_summary(self):
        self.assertEqual(re.sub("0x[0-9a-f]{16}", "ADDRESS", self.step("bars")), SUMMARY)

    def test_console(self):
        self.assertEqual(self.picture("console").getpixel((4, 4)), (0, 170, 0))

    def test_link_is_as_on_the_vendors_kernel(self):
        panel = self.panel("bars")
        self.assertEqual((panel["lanes"], panel["lane_rate_bps"], panel["video_mode"]),
                         (4, 882000000, "burst"))
        self.assertEqual((panel["eotp"], panel["continuous_clock"]), (False, True))
        self.assertEqual({(command["lp"], command["hs_clock"]) for command in panel["commands"]},
                         {(True, False)})

    def test_switches_on_in_order_at_boot_and_again_later(self):
        self.assert_steps(self.panel("bars"), ON)
        self.assert_steps(self.assert_lit("on"), ON)

    def test_switches_off_in_order_when_blanked_and_at_shutdown(self):
        self.assert_steps(self.panel("off"), OFF)
        self.assert_steps(self.panel("final"), OFF)

    def test_off_is_off(self):
        self.assertFalse(self.result.snapshot("off")["power"]["vo"])
        self.assertEqual(self.step("clocks").split(), ["0"] * 5)
        self.assertEqual(self.step("off").count("DISABLED"), 3)


variants(Guide, **in_full(rk3566={"board": "rk3566"}))


class GuideOnRk3588(Screens, unittest.TestCase):
    """The guide's summary for this SoC. Its program does not pad the lines, as modetest does."""

    board = "rk3588"
    cost = 2
    script = screens("unpadded", "show DSI-1 0 preferred", "commit guide", snap("guide", "dsi0"),
                     step("guide", "cat /sys/kernel/debug/dri/0/summary")) + """
        bars DSI-1 bars
        blank 4
        vboard-snap off
        step clocks
        for clock in dclk_vop3 aclk_vop hclk_vop; do
            cat /sys/kernel/debug/clk/$clock/clk_enable_count
        done
    """

    def test_summary(self):
        active = SUMMARY[:SUMMARY.index("Video Port1")]
        for old, new in (("Port0", "Port3"), ("1097 1127", "1099 1129"), ("Smart0", "Esmart3"),
                         ("win_id: 4", "win_id: 9"), ("pitch: 4352", "pitch: 4320")):
            active = active.replace(old, new)
        self.assertEqual(re.sub("0x[0-9a-f]{16}", "ADDRESS", self.step("guide")).split("Memory")[0],
                         "".join(f"Video Port{port}: DISABLED\n" for port in range(3)) + active)

    def test_bars(self):
        self.assertEqual(self.assert_bars("bars", (1080, 1920))["pixel_clock_hz"], 132000000)
        self.assert_shows("guide", (1080, 1920))

    def test_off_is_off(self):
        self.assertFalse(any(self.result.snapshot("off")["power"].values()))
        self.assertEqual(self.step("clocks").split(), ["0"] * 3)


@on_kernels(usually=["6.1"])
class WithoutIommu(Boot):
    dtsi = "&vop { /delete-property/ iommus; };"
    script = "bars DSI-1 bars"

    def test_bars_come_from_cma(self):
        self.assert_bars("bars", (1080, 1920))
        reserved = re.search(r"cma: Reserved (\d+) MiB at (0x\w+)", self.result.console)
        offset = int(re.search(r"addr: (\w+)", self.step("bars"))[1], 16) - int(reserved[2], 16)
        self.assertIn(offset, range(int(reserved[1]) << 20))


class Demo(unittest.TestCase):
    kernel = "6.12"
    cost = 3

    def test_guide_panel_is_the_readmes_picture(self):
        done = make("demo")
        self.assertEqual(done.returncode, 0, done.stdout)
        self.assertIn("\tH: 1080 1095 1097 1127\n\tV: 1920 1935 1937 1952\n", done.stdout)
        for path in ("build/demo/bars-dsi0.png", "Documentation/bars.png"):
            with Image.open(CHECKOUT / path) as image:
                self.assertTrue(image.convert("RGB").tobytes()
                                == pictures.bars(1080, 1920).tobytes(), path)

    def test_faulty_panel_fails_with_the_drivers_message(self):
        guide = (CHECKOUT / "dts/panels/guide-1080x1920.dtsi").read_text()
        path = CHECKOUT / "build/tests/my panel's; copy.dtsi"
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(guide.replace("dsi,lanes = <4>", "dsi,lanes = <5>"), encoding="utf-16")
        done = make("demo", f"PANEL={path}")
        self.assertNotEqual(done.returncode, 0)
        self.assertIn("dsi,lanes is 5; the host has 1 to 4 lanes", done.stdout)
