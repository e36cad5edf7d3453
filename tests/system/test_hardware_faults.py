# SPDX-License-Identifier: GPL-2.0-only
"""The hardware fails: one message, no long wait, and then the picture is back."""

import json
import re
import unittest

from doctor import guest_tool
from harness import in_full, only_in_full, variants
from meter import Metered, mode, modes
from nodes import LPM, SIZE, WAKE, panel, rgb_panel

HELPERS = r"""
    fault() { vboard-ctl fault $1 $2 >/dev/null; }
    now() { vboard-ctl counter ns; }
    timed() { step $1; shift; now; "$@" >/dev/null; now; }
    endure() {
        step $1-irqs; vboard-ctl counter vop_irqs
        fault $1 on; usleep $2; fault $1 off
        vboard-ctl counter vop_irqs
        usleep 200000
        step $1; cat $DRI/0/faults
    }
"""
# Timed, with the second that the program sleeps for after them.
FLIPS = 2
# What Documentation/debugging.rst states, in seconds.
FRAME_TIMEOUT, LATCH_TIMEOUT, STOP_TIMEOUT = 1.5, 2.1, 1.1


class Faults(Metered):
    """Time is the guest's own, which the host's load does not stretch."""

    cost = 3
    panels = [panel({"panel-exit-sequence": "[05 00 01 28  05 00 01 10]"})]
    domains = []
    domain_seconds = 0  # that a stuck port's power domains add to a stop
    clock_error = 0.005
    slack = 0.5  # for the programs themselves
    crtc = "video_port0"
    plane = "Smart0-win0"
    tolerated = Metered.tolerated + "|no frame began within|the pixel clock is"
    script = HELPERS + f"""
        blank 4
        fault dphy-no-lock on
        vboard-ctl clear-log
        timed dphy-no-lock blank 0
        vboard-snap no-lock
        fault dphy-no-lock off
        blank 4; blank 0

        fault unplug on; timed unplug cat $DRI/0/outputs; fault unplug off

        fault dsi-timeout on
        vboard-ctl clear-log
        timed dsi-timeout blank 4
        vboard-snap stuck
        fault dsi-timeout off
        vboard-ctl clear-log
        blank 0
        bars DSI-1 after-link

        endure underrun 1000000
        step doctor; rkpanel doctor --json || :
        endure bus-error 300000
        endure irq-stuck 2000000
        sleep 1
        endure iommu-fault 50000
        bars DSI-1 after-errors

        cat >/tmp/next <<'END'
if [ -e /tmp/begun ]; then
    vboard-ctl counter ns; rm /tmp/begun; vboard-snap $1; vboard-ctl fault $1 off
else
    vboard-ctl fault $1 on; touch /tmp/begun; vboard-ctl counter ns
fi
END
        step flips-vblank-lost; /meter/flips 'sh /tmp/next vblank-lost' 1 {1 + FLIPS}
        fault vblank-lost on; timed off-vblank-lost blank 4; blank 0; fault vblank-lost off
        bars DSI-1 after-vblank-lost

        fault latch-late on
        timed latch-late vboard-bars DSI-1 vboard-snap unlatched
        step latches; cat $DRI/0/faults
        fault latch-late off
        # The program ends, and frees the buffer that the port is still reading.
        vboard-bars DSI-1 vboard-ctl fault latch-late on >/dev/null
        vboard-snap freed
        timed off-latch-late blank 4
        fault latch-late off
        blank 0
        bars DSI-1 after-latch-late
        step stalls; cat $DRI/0/faults
        step buffers; grep -c 'allocated by' $DRI/0/framebuffer
        step modes
    """ + modes(mode("dsi0", 62500), "commit before", "run vboard-ctl fault pll-no-lock on",
                "run echo '== unlocked'; vboard-ctl counter ns",
                mode("dsi0", 160000), "commit unlocked",
                "run vboard-ctl counter ns; vboard-ctl fault pll-no-lock off",
                "off dsi0", "commit off", mode("dsi0", 160000), "commit locked") + """
        bars DSI-1 after-pll
        echo display-subsystem >/sys/bus/platform/drivers/rkdrm/unbind
        leaks
    """

    @classmethod
    def setUpClass(cls):
        load = rf"; {cls.crtc}: {cls.plane} XR24 320x480, 35 MiB/s, aclk [1-9]\d+ MHz$"
        cls.messages = [
            "PLL did not lock within", "panel-exit-sequence: record 1 was not sent",
            "POST_BUF_EMPTY: .*; likely cause: memory is too slow; .*" + load,
            "AXI bus.*: a fetch failed; likely cause: .*" + load,
            rf"IOMMU fault: a read at 0x\w+; likely cause: .* the buffer of {cls.plane}" + load,
            f"{cls.crtc}: no frame interrupt for 1000 ms",
            f"{cls.crtc}: a commit was not latched for 1500 ms",
            r"cannot make \d+ Hz from \w+ at \d+ Hz"]
        if cls.domain_seconds:
            cls.messages += ["cannot power up the PHY: -ETIMEDOUT",
                             *(f"domain {name} is not off after" for name in cls.domains)]
        cls.options = {"add": [guest_tool(cls.board)], **cls.options}
        super().setUpClass()

    def count(self, step, counter):
        return int(re.search(rf"^{counter}: (\d+)", self.step(step), re.M)[1])

    def span(self, step):
        first, last = re.findall(r"^\d+$", self.step(step), re.M)
        return int(last) - int(first)

    def assert_within(self, step, seconds):
        self.assertLess(self.span(step) / 1e9, seconds + self.slack, step)

    def test_no_panel_is_powered_without_a_link(self):
        self.assertEqual(self.panel("no-lock")["events"], [])

    def test_panel_goes_off_though_its_commands_fail(self):
        self.assert_steps(self.panel("stuck"), [(name, 0) for name in (
            "backlight=0", "video=0", "reset=1", "enable=0", "supply=0", "link=0")])

    def test_a_link_gives_up_at_once_and_recovers_with_the_whole_sequence(self):
        for name in ("dphy-no-lock", "unplug", "dsi-timeout"):
            self.assert_within(name, 0.1)
        panel = self.assert_bars("after-link", SIZE)
        self.assertEqual([command["data"] for command in panel["commands"]], ["11", "29"])

    def test_underruns_are_counted_ten_times_a_second(self):
        self.assertIn(self.count("underrun", "underruns"), range(6, 14))

    def test_the_doctor_reads_the_counter(self):
        [screen] = json.loads(self.step("doctor"))["screens"]
        self.assertRegex(screen["cause"]["text"], r"^underruns: \d+, the last \d s ago: .*POST_BUF")

    def test_interrupts_that_stay_raised_come_seldom_and_are_counted(self):
        self.assertLess(self.span("irq-stuck-irqs"), 250)
        for counter in ("bus-errors", "underruns"):
            self.assertIn(self.count("irq-stuck", counter) - self.count("bus-error", counter),
                          range(10, 60))
        self.assertRegex(self.step("irq-stuck"), "POST_BUF_EMPTY.*cause: the fetch that failed")

    def test_iommu_faults_are_counted(self):
        self.assertEqual(self.count("iommu-fault", "iommu-faults"),
                         self.result.console.count("Page fault at"))
        self.assertGreater(self.count("iommu-fault", "iommu-faults"), 1)

    def test_flips_end_without_the_frame_interrupt(self):
        self.assert_within("flips-vblank-lost", 1 + FRAME_TIMEOUT + (FLIPS - 1) * 0.5)
        self.assert_within("off-vblank-lost", 0)
        self.assertGreater(self.count("stalls", "frame-timeouts"), 0)

    def test_commits_end_without_a_latch_and_the_old_buffer_stays(self):
        commits = self.count("latches", "latch-timeouts")
        self.assertIn(commits, range(1, 6))
        self.assert_within("latch-late", commits * LATCH_TIMEOUT)
        self.assert_within("off-latch-late", STOP_TIMEOUT + self.domain_seconds)
        self.assert_bars("freed", SIZE)
        self.assertEqual(self.step("buffers"), "1\n")

    def test_a_pll_that_does_not_lock_leaves_the_port_off_until_the_next_modeset(self):
        self.assertEqual(self.commit("unlocked").picture["dsi0"], "dark")
        self.assert_within("unlocked", 1)
        self.assertEqual(self.commit("locked").picture["dsi0"], "right")
        self.assertAlmostEqual(self.commit("locked").hz["dsi0"] / 160e6, 1, delta=self.clock_error)

    def test_the_picture_comes_back_and_nothing_leaks(self):
        for name in ("errors", "vblank-lost", "latch-late", "pll"):
            self.assert_bars(f"after-{name}", SIZE)
        self.assertEqual(self.step("leaks"), "")


DEBUG = {"kernel": "debug", "cost": 20, "slack": 2}
PX30 = {"board": "px30", "crtc": "ff460000.vop", "plane": "VOP0-win1-0"}
variants(Faults, rk3568={}, **in_full(
    rk3588={"board": "rk3588", "crtc": "video_port3", "plane": "Esmart3-win0", "domain_seconds": 3,
            "domains": ["Cluster0", "Cluster1", "Cluster2", "Cluster3", "Esmart"]},
    rk3576={"board": "rk3576", "crtc": "video_port1", "plane": "Esmart1-win0", "domain_seconds": 1,
            "domains": ["Cluster", "Esmart"], "clock_error": 0.01},
    rk3568_on_debug=DEBUG, px30_on_debug={**PX30, **DEBUG}))


@only_in_full
class OtherPanels(Metered, unittest.TestCase):
    """The faults of outputs that their own tests try only on Debian's kernels."""

    cost = 20
    kernel = "debug"
    outputs = ("dsi0", "lvds1", "rgb")
    panels = [panel({"dsi,flags": LPM}, init="15 00 02 35 00 " + WAKE, hz=27000000,
                    host={"te-gpios": "<&gpio0 0 0>"}),
              rgb_panel(), 'hdmi@39 { compatible = "sil,sii9022"; };']
    options = {"ports": [0, 1, 2]}
    messages = ["no TE pulse for 250 ms", "D-PHY PLL did not lock"]
    script = HELPERS + r"""
        await_lit() { for name; do until vboard-ctl crc $name; do usleep 50000; done; done 2>&1; }
        await_lit dsi0 lvds1 rgb
        fault te-lost on; timed te-lost vboard-bars DSI-1 vboard-snap without-te; fault te-lost off
        blank 4; fault dphy-no-lock on; timed no-lock blank 0; vboard-snap unlocked
        blank 4; fault dphy-no-lock off; blank 0
        fault unplug on; sleep 1; step unplugged; cat /sys/class/drm/card0-HDMI-A-1/status
        fault unplug off; sleep 1; blank 4; blank 0
        await_lit dsi0 lvds1 rgb
        bars DSI-1 dsi0; bars LVDS-1 lvds1
        leaks
    """

    def test_each_comes_back(self):
        self.assert_bars("without-te", SIZE)
        self.assertFalse(self.panel("unlocked", "lvds1")["lit"])
        self.assertEqual(self.step("unplugged").split()[0], "disconnected")
        for output in ("dsi0", "lvds1"):
            self.assert_bars(output, SIZE, output)
        self.assert_lit("lvds1", "rgb")
        self.assertEqual(self.step("leaks"), "")
