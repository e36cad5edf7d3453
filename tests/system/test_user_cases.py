# SPDX-License-Identifier: GPL-2.0-only
"""Failures that people report of other drivers, where no test of the feature has their form."""

import errno
import re
import unittest

from harness import check_tap, in_full, only_in_full, variants
from meter import Metered
from nodes import SIZE, panel, rgb_panel
import programs
from screens import HDMI, Screens, numbers, screens, step
from virtboard import monitors
from virtboard.edid import Mode
import windows

SMALL = {"hz": 1500000, "h": (96, 20, 10, 34), "v": (72, 40, 4, 40)}


class Planes(Metered):
    cost = 4
    outputs = ("dsi0", "dsi1", "rgb")
    panels = [panel(**SMALL), panel(**SMALL), rgb_panel(**SMALL)]
    dtsi = "&vp0 { cursor-win-id = <0>; };"
    messages = ["port@0: cursor-win-id is 0 and is ignored"]
    tolerated = Metered.tolerated + "|the pixel clock is|DE is active high"
    script = "step planes; modetest -M rockchip -p\nstep cases; /kselftest/cases || :"

    @classmethod
    def setUpClass(cls):
        cls.options = {"add": [(programs.kselftests(cls.board), "/kselftest")]}
        super().setUpClass()

    def test_kselftests(self):
        self.assertEqual(len(check_tap(self, self.step("cases"))), 3)

    def test_each_crtc_has_a_plane_for_video(self):
        crtcs = {crtc for plane in windows.parse(self.step("planes")).values()
                 if plane.type != "Cursor" and re.search("NV12:.* LINEAR", plane.text)
                 for crtc in plane.crtcs}
        self.assertEqual(crtcs, set(range(len(self.panels))))

    def test_every_cursor_reads_linear_argb(self):
        for plane in windows.parse(self.step("planes")).values():
            if plane.type == "Cursor":
                self.assertRegex(plane.text, "AR24:.* LINEAR")


variants(Planes, **in_full(
    rk3568={},
    rk3399={"board": "rk3399", "panels": Planes.panels[:2], "dtsi": "", "messages": []}))

SLOW = Mode(62500, (320, 800, 900, 1500), (480, 500, 510, 700))
FAST = Mode(533250, (3840, 3888, 3920, 4000), (2160, 2163, 2168, 2222))
MODES = {"dsi0": ("DSI-1", SLOW), "hdmi": (HDMI, FAST)}


def one_then_other(first, second):
    def show(output):
        return f"show {MODES[output][0]} any {numbers(MODES[output][1])}"

    def measure(name, *outputs):
        return step(name, "; ".join(f"vboard-ctl counter {output}.{counter}" for output in outputs
                                    for counter in ("pixel_clock_hz", "interruptions")))

    return ["off all", "commit off", show(first), f"commit {first}", f"await {first}",
            measure(f"{first}-alone", first), show(second), f"commit then-{second}", "sleep 300",
            measure(f"{first}-first", first, second)]


class TwoClocks(Screens):
    """A panel at 62.5 MHz and a monitor at 533.25, whose trees name one PLL for both."""

    cost = 3
    outputs = ("dsi0", "hdmi")
    panels = [panel(), monitors.with_only(FAST).hex()]
    options = {"ports": [1, 0]}
    tolerated = Screens.tolerated + "|the pixel clock is"
    script = screens(one_then_other("dsi0", "hdmi"), one_then_other("hdmi", "dsi0"))

    def assert_close(self, output, hz):
        """A panel has no other mode, so it makes do, and the log says so."""
        wanted = MODES[output][1].khz * 1000
        logged = re.search(rf"is (\d+) Hz, the nearest to {wanted} Hz", self.result.console)
        if logged and output != "hdmi":
            self.assertAlmostEqual(hz, int(logged[1]), delta=1)
        else:
            self.assertAlmostEqual(hz / wanted, 1, delta=0.005)

    def test_the_first_never_moves_and_the_second_is_close_or_refused(self):
        for first, second in (("dsi0", "hdmi"), ("hdmi", "dsi0")):
            with self.subTest(first):
                self.assertEqual(self.result_of(first), 0)
                alone, both = (list(map(int, self.step(f"{first}-{when}").split()))
                               for when in ("alone", "first"))
                self.assertEqual(both[0], alone[0])
                self.assert_close(first, alone[0])
                self.assertIn(self.result_of(f"then-{second}"), (0, -errno.EINVAL))
                if not self.result_of(f"then-{second}"):
                    self.assert_close(second, both[2])


def on_vpll(*clocks):
    return (f"&hdmi {{ assigned-clocks = {', '.join(f'<&cru {name}>' for name in clocks)};\n"
            f"assigned-clock-parents = {', '.join(['<&cru PLL_VPLL>'] * len(clocks))}; }};")


variants(TwoClocks, **in_full(
    rk3568={"dtsi": on_vpll("DCLK_VOP0", "DCLK_VOP1")},
    rk3399={"board": "rk3399"},
    rk3399_assigned={"board": "rk3399", "dtsi": "#include <dt-bindings/clock/rk3399-cru.h>\n"
                     + on_vpll("DCLK_VOP0_DIV", "DCLK_VOP1_DIV")}))


@only_in_full
class LastPartDefers(Screens, unittest.TestCase):
    """HDMI waits for its supply, and the DSI panel for its backlight."""

    cost = 30
    kernel = "debug"
    outputs = ("dsi0", "hdmi")
    panels = [panel(), monitors.with_only(SLOW._replace(khz=74250)).hex()]
    options = {"load": False, "ports": [1, 0]}
    messages = [r"it waits for /regulator-hdmi-1v8", "no driver has taken this panel yet"]
    script = r"""
        await_lit() { until vboard-ctl crc $1 >/dev/null 2>&1; do usleep 100000; done; }
        probes() { dmesg | grep -c 'probe of'; }
        supply=/sys/bus/platform/devices/regulator-hdmi-1v8
        echo regulator-hdmi-1v8 >$supply/driver/unbind; echo none >$supply/driver_override
        light=/sys/bus/platform/devices/backlight-dsi0
        echo backlight-dsi0 >$light/driver/unbind; echo none >$light/driver_override
        echo 1 >/sys/module/kernel/parameters/initcall_debug

        modprobe -a rkdrm_vop2 rkdrm_phy_inno_dsidphy rkdrm_dsi rkdrm_panel_simple rkdrm_hdmi
        cd /sys/bus/platform/drivers/rkdrm-hdmi
        for try in 1 2 3; do
            echo fe0a0000.hdmi >/sys/bus/platform/drivers_probe 2>/dev/null || true
            step try-$try; grep -c hdmi /sys/kernel/debug/devices_deferred
        done
        await 'no driver has taken'
        # The kernel itself tries once more, 10 s after the last driver has come.
        sleep 12
        step never; probes; sleep 10; probes
        echo 0 >/sys/module/kernel/parameters/initcall_debug

        for device in $supply $light; do
            echo >$device/driver_override; echo ${device##*/} >/sys/bus/platform/drivers_probe
        done
        await_lit dsi0; await_lit hdmi
        for round in $(seq 20); do echo fe0a0000.hdmi >unbind; echo fe0a0000.hdmi >bind; done
        await_lit dsi0; await_lit hdmi
        step connectors; ls /sys/class/drm
        bars DSI-1 bars
        leaks
    """

    def test_nothing_is_probed_while_nothing_changes(self):
        before, after = map(int, self.step("never").split())
        self.assertGreater(before, 0)
        self.assertEqual(after, before)

    def test_one_connector_of_each_kind_after_deferring_and_20_rounds(self):
        self.assertEqual([self.step(f"try-{number}") for number in (1, 2, 3)], ["1\n"] * 3)
        self.assertEqual(self.step("connectors").split(),
                         ["card0", "card0-DSI-1", "card0-HDMI-A-1", "card0-Writeback-1", "version"])
        self.assert_bars("bars", SIZE)
        self.assertEqual(self.step("leaks"), "")


@only_in_full
class PanelWithoutLink(Metered, unittest.TestCase):
    outputs = ("dsi0", "rgb")
    panels = [panel(), rgb_panel()]
    dtsi = "/delete-node/ &rgb_out_panel; /delete-node/ &panel_in_rgb;"
    messages = ["rgb: there is no enabled panel on this output; .*remote-endpoint"]
    script = "await fb0:; bars DSI-1 bars"

    def test_the_neighbour_lights(self):
        self.assert_bars("bars", SIZE)
        self.assertFalse(self.panel("bars", "rgb")["lit"])
