# SPDX-License-Identifier: GPL-2.0-only
"""Modules and devices that come in any order, late or never, and go again."""

import unittest

from harness import ROUNDS, Boot, check_tap, in_full, on_kernels, only_in_full, variants
from nodes import SIZE, panel

HELPERS = """
    modprobe -a $(modinfo -F depends rkdrm | tr , ' ')
    load() {
        for name; do insmod /lib/modules/*/extra/rkdrm$name.ko; done
    }
    # A PHY that came last is probed again from a work queue.
    await_lit() {
        until vboard-ctl crc "${1:-dsi0}" >/dev/null 2>&1; do usleep 20000; done
    }
"""


@on_kernels(usually=["6.1"])
class AnyOrder(Boot):
    cost = 4
    panels = [panel(), panel()]
    options = {"load": False}
    script = HELPERS + """
        round() {
            load '' $2 $3 $4 $5
            await_lit dsi0; await_lit dsi1
            bars DSI-1 $1
            rmmod $6
            vboard-snap $1-gone
        }
        round 1 -vop2 -phy-inno-dsidphy -dsi -panel-simple "$MODULES"
        round 2 -panel-simple -dsi -phy-inno-dsidphy -vop2 \
            'rkdrm_vop2 rkdrm_panel_simple rkdrm_dsi rkdrm_phy_inno_dsidphy rkdrm'
        round 3 -dsi -vop2 -panel-simple -phy-inno-dsidphy \
            'rkdrm_phy_inno_dsidphy rkdrm_panel_simple rkdrm_vop2 rkdrm_dsi rkdrm'
        step left; ls /sys/class/drm /sys/class/graphics /sys/bus/mipi-dsi/devices
    """

    def test_lights_each_time_and_leaves_nothing(self):
        for number in "123":
            self.assert_bars(number, SIZE)
            self.assertFalse(self.panel(f"{number}-gone")["lit"])
            self.assertFalse(self.result.snapshot(f"{number}-gone")["power"]["vo"])
        self.assertNotRegex(self.step("left"), "card|fb0|dsi.0")


@on_kernels(usually=["newest"])
class PanelComesAndGoes(Boot):
    cost = 2
    panels = [panel()]
    options = {"load": False}
    messages = ["panel@0: no driver has taken this panel yet"]
    script = HELPERS + """
        status() { step $1; cat /sys/class/drm/card0-DSI-1/status; }
        rmmod pwm_bl
        load '' -vop2 -phy-inno-dsidphy -dsi -panel-simple
        await 'no driver has taken'
        status no-backlight
        modprobe pwm_bl
        await_lit
        status complete
        vboard-bars DSI-1 sh -c 'rmmod rkdrm_panel_simple; vboard-snap gone
                                 cat /sys/class/drm/card0-DSI-1/status >/tmp/status
                                 modprobe rkdrm_panel_simple'
        step gone; cat /tmp/status
        await_lit
        bars DSI-1 back
    """

    def test_connector_follows_the_panel(self):
        self.assertEqual([self.step(name).strip() for name in ("no-backlight", "complete", "gone")],
                         ["disconnected", "connected", "disconnected"])

    def test_a_panel_that_goes_is_switched_off_and_lights_again(self):
        self.assertEqual([(event["name"], event["value"])
                          for event in self.panel("gone")["events"]][-2:],
                         [("supply", 0), ("link", 0)])
        self.assert_bars("back", SIZE)


@on_kernels(["6.12", "debug"], usually=["6.12"])
class PhyComesAndGoes(Boot):
    """Without fw_devlink, nothing but the driver keeps host and PHY in order."""

    cost = 5
    panels = [panel()]
    options = {"load": False, "append": "fw_devlink=off"}
    script = HELPERS + """
        load '' -vop2 -dsi -panel-simple
        step waiting; cat /sys/class/drm/card0-DSI-1/status /sys/kernel/debug/devices_deferred
        load -phy-inno-dsidphy
        await_lit
        cd /sys/bus/platform/drivers/rkdrm-inno-dsidphy
        echo fe850000.mipi-dphy >unbind
        vboard-snap gone
        echo fe850000.mipi-dphy >bind
        await_lit
        rmmod rkdrm_phy_inno_dsidphy
        load -phy-inno-dsidphy
        await_lit
        bars DSI-1 back
    """

    def test_the_card_is_there_and_the_panel_waits_by_name(self):
        self.assertRegex(self.step("waiting"), "dsi.0.*cannot get the host's PHY /mipi-dphy@fe85")
        self.assertNotRegex(self.step("waiting"), "^connected")

    def test_off_with_the_phy_and_back_with_it(self):
        self.assertFalse(self.panel("gone")["lit"])
        self.assert_bars("back", SIZE)


@only_in_full
class NeighbourWithoutPhy(Boot, unittest.TestCase):
    panels = [panel(), panel()]
    dtsi = '&dsi_dphy1 { status = "disabled"; };'
    messages = ["phys is /mipi-dphy@fe860000; it must name an enabled D-PHY"]
    script = "bars DSI-1 bars; await fb0:"

    def test_the_other_lights(self):
        self.assert_bars("bars", SIZE)


class NeighbourWithoutModule(Boot, unittest.TestCase):
    panels = [panel()]
    dtsi = """
        &hdmi { status = "okay"; };
        &hdmi_in { hdmi_in_vp1: endpoint { remote-endpoint = <&vp1_out_hdmi>; }; };
        &vp1 { vp1_out_hdmi: endpoint@2 { reg = <2>; remote-endpoint = <&hdmi_in_vp1>; }; };
    """
    options = {"append": "modprobe.blacklist=rkdrm_hdmi"}
    messages = ["/hdmi@fe0a0000 is enabled, but no rkdrm module has bound it"]
    script = "await fb0:; bars DSI-1 bars"

    def test_the_other_lights_and_its_port_stays_off(self):
        self.assert_bars("bars", SIZE)
        self.assertIn("Video Port1: DISABLED", self.step("bars"))


class LateOutput(Boot, unittest.TestCase):
    cost = 2
    panels = [panel(), panel()]
    messages = ["/dsi@fe070000 is enabled, but no rkdrm module", "added when the card is closed"]
    script = HELPERS + """
        cd /sys/bus/platform/drivers/rkdrm-dsi
        echo fe070000.dsi >unbind
        await_lit
        vboard-bars DSI-1 sh -c 'echo fe070000.dsi >bind; sleep 1; vboard-snap open'
        await_lit dsi1
        bars DSI-2 closed
    """

    def test_it_waits_for_the_program_to_leave(self):
        self.assert_bars("open", SIZE)
        self.assertFalse(self.panel("open", "dsi1")["lit"])
        self.assert_bars("closed", SIZE, "dsi1")


class KernelsPhyDriver(Boot, unittest.TestCase):
    panels = [panel()]
    options = {"load": False}
    messages = ["phys is bound by inno-dsidphy, which cannot tell its rate"]
    script = HELPERS + """
        insmod "$(find /lib/modules -name phy-rockchip-inno-dsidphy.ko)"
        load '' -vop2 -dsi -panel-simple
    """


class DebugKernel(Boot, unittest.TestCase):
    """KASAN and lockdep report to the log, which every boot checks."""

    cost = 25
    kernel = "debug"
    panels = [panel()]
    options = {"load": False, "icount": True}
    script = HELPERS + f"rounds={ROUNDS}" + """
        for round in $(seq $rounds); do
            load '' -phy-inno-dsidphy -panel-simple -dsi -vop2
            vboard-ctl crc dsi0 >/dev/null
            [ $round = $rounds ] || rmmod $MODULES
        done

        modprobe rkdrm_kunit
        step kunit; cat /sys/kernel/debug/kunit/*/results
        rmmod rkdrm_kunit

        step suspend
        echo devices >/sys/power/pm_test
        echo 0 >/sys/module/suspend/parameters/pm_test_delay
        vboard-bars DSI-1 sh -c 'vboard-ctl clear-log; echo freeze >/sys/power/state
                                 vboard-snap resumed'

        # Programs outlive the modules that they were using.
        exec 4</dev/dri/card0 5</dev/fb0
        rmmod ${MODULES% *}
        exec 4<&- 5<&-
        rmmod rkdrm
        leaks
        step lockdep; grep debug_locks: /proc/lockdep_stats
    """

    def test_rounds_of_loading_leave_no_leak(self):
        self.assertEqual(self.result.console.count("fb0: rockchipdrmfb"), ROUNDS)
        self.assertEqual(self.step("leaks"), "")
        self.assertEqual(self.step("lockdep").split(), ["debug_locks:", "1"])

    def test_kunit(self):
        check_tap(self, self.step("kunit"))

    def test_picture_and_sequence_come_back_after_suspend(self):
        panel = self.assert_bars("resumed", SIZE)
        self.assertEqual([command["data"] for command in panel["commands"]], ["11", "29"])


class Dsi2Board(Boot):
    """The VOP's own power domains must go and come with the modules."""

    cost = 4
    panels = [panel()]
    options = {"load": False, "icount": True}
    script = HELPERS + """
        FIRST='rkdrm_vop2 rkdrm_dsi2 rkdrm_dsi rkdrm_panel_simple rkdrm_phy_samsung_dcphy'
        SECOND='rkdrm_phy_samsung_dcphy rkdrm_panel_simple rkdrm_dsi2 rkdrm_dsi rkdrm_vop2'
        round() {
            modprobe -a $2
            await_lit
            bars DSI-1 $1
            rmmod $3 rkdrm
            vboard-snap $1-gone
        }
        round 1 "$FIRST" "$SECOND"
        round 2 "$SECOND" "$FIRST"
        leaks
        step left; ls /sys/class/drm /sys/class/graphics /sys/bus/mipi-dsi/devices
    """

    def test_lights_each_time_and_leaves_nothing(self):
        for number in "12":
            self.assert_bars(number, SIZE)
            self.assertFalse(self.panel(f"{number}-gone")["lit"])
            self.assertFalse(any(self.result.snapshot(f"{number}-gone")["power"].values()))
        self.assertNotRegex(self.step("left"), "card|fb0|dsi.0")
        self.assertEqual(self.step("leaks"), "")


variants(Dsi2Board, **in_full(
    rk3588={"board": "rk3588"}, rk3576={"board": "rk3576"},
    rk3576_on_debug={"board": "rk3576", "kernel": "debug", "cost": 25}))
