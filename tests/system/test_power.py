# SPDX-License-Identifier: GPL-2.0-only
"""DPMS, runtime PM and system suspend, on every output."""

import re

from PIL import ImageChops

from displays import MODE, PANELS, SIZE, TIMING, Displays, commit
from harness import in_full, one_in, packets, variants
from nodes import panel
from screens import HDMI, bars, snap, step
from virtboard import monitors

# With "platform" all devices and power domains go down, and only the CPU's sleep is left out.
SUSPEND = "run echo freeze >/sys/power/state"
EXIT = {"panel-exit-sequence": "[05 00 01 28  05 00 01 10]"}
INIT = "05 78 01 11  05 14 01 29"
SHELL = r"""
    echo platform >/sys/power/pm_test
    [ ! -e /sys/module/suspend ] || echo 0 >/sys/module/suspend/parameters/pm_test_delay
    cat >/bin/in-use <<'END'
#!/bin/sh
cd /sys/kernel/debug
# Hotplug detection on RK3588 and RK3576 has a clock of its own, outside the transmitter.
awk '$2 ~ /^[0-9]+$/ && $2 && $1 !~ /^clk_hdmi(tx)?hdp/ { print "clock", $1 }' clk/clk_summary |
    sort
awk '/^[^ ]/ && $2 == "on" { print "domain", $1 }' pm_genpd/pm_genpd_summary 2>/dev/null | sort
END
    cat >/bin/await-idle <<'END'
#!/bin/sh
for poll in $(seq 15); do
    in-use | grep -vxFf /tmp/unloaded >/tmp/more || break
    usleep 300000
done
cat /tmp/more
END
    chmod +x /bin/in-use /bin/await-idle
    in-use >/tmp/unloaded
"""


class Sleep(Displays):
    """Each of `groups` maps outputs to ports, and sleeps together."""

    before = SHELL
    nodes = {**PANELS, "dsi": panel(EXIT, init=INIT, **TIMING)}

    @classmethod
    def setUpClass(cls):
        cls.outputs = tuple(output for group in cls.groups for output in group)
        super().setUpClass()

    @classmethod
    def ports(cls, output):
        if cls.board in ("rk3588", "rk3576"):
            return [group[output] for group in cls.groups if output in group]
        return super().ports(output)

    @classmethod
    def with_gamma(cls, group):
        """RK356x has one table for all ports."""
        return list(group.values())[:1 if cls.board == "rk3568" else None]

    @classmethod
    def lines(cls):
        def active(group, value):
            return [f"active {port} {value}" for port in group.values()]

        return [["ask clear-log", [cls.show(*route) for route in group.items()],
                 [f"invert {port}" for port in cls.with_gamma(group)], commit(f"{n}-lit", *group),
                 active(group, 0), f"commit {n}-off", step(f"{n}-idle", "await-idle"),
                 snap(f"{n}-off"), SUSPEND, step(f"{n}-idle-again", "await-idle"),
                 "ask clear-log", active(group, 1), commit(f"{n}-on", *group),
                 "ask clear-log", SUSPEND, snap(f"{n}-resumed", *group),
                 step(f"{n}-busy", "in-use | grep -vxFf /tmp/unloaded"),
                 "off all", [f"plain {port}" for port in cls.with_gamma(group)], "commit off"]
                for n, group in enumerate(cls.groups)]

    def each_output(self):
        for n, group in enumerate(self.groups):
            for output, port in group.items():
                with self.subTest(output):
                    yield n, output, port

    def test_picture_and_gamma_come_back(self):
        for n, output, port in self.each_output():
            lit = self.picture(f"{n}-lit", output)
            expected = bars(SIZE, port)[0]
            if port in self.with_gamma(self.groups[n]):
                expected = ImageChops.invert(expected)
            self.assertLessEqual(max(most for _, most in
                                     ImageChops.difference(lit, expected).getextrema()), 1)
            self.assertFalse(self.panel(f"{n}-off", output)["lit"])
            for name in (f"{n}-on", f"{n}-resumed"):
                shown = self.assert_lit(name, output)
                self.assertTrue(self.picture(name, output).tobytes() == lit.tobytes(), name)
                self.assert_has(shown, **{key: self.panel(f"{n}-lit", output)[key]
                                          for key in ("h", "v", "pixel_clock_hz", "backlight")})

    def test_no_clock_or_domain_stays_on(self):
        self.assertEqual(self.result.console.count("PM: suspend exit"), 2 * len(self.groups))
        for n in range(len(self.groups)):
            self.assertRegex(self.step(f"{n}-busy"), "clock dclk_vo?p")
            self.assertEqual((self.step(f"{n}-idle"), self.step(f"{n}-idle-again")), ("", ""))

    def test_a_dsi_panel_gets_its_sequences_and_delays_as_at_first(self):
        for n, output, _ in self.each_output():
            for name, before in (("lit", []), ("on", []), ("resumed", ["28", "10"])):
                if "dsi" not in output:
                    continue
                shown = self.panel(f"{n}-{name}", output)
                self.assertEqual([data for _, data in packets(shown)], before + ["11", "29"])
                first, second = (command["ns"] for command in shown["commands"][-2:])
                video = max(event["ns"] for event in shown["events"] if event["name"] == "video")
                self.assertGreaterEqual(second - first, 120e6, name)
                self.assertGreaterEqual(video - second, 20e6, name)


variants(Sleep,
         rk3568={"groups": ({"dsi0": 0, "edp": 1, "rgb": 2}, {"hdmi": 0, "lvds1": 1})},
         **in_full(
             rk3568_debug={"kernel": "debug", "cost": 15,
                           "groups": ({"hdmi": 0, "dsi1": 1, "lvds": 2}, {"edp": 0})},
             rk3568_newest={"kernel": "newest", "groups": ({"hdmi": 0, "dsi1": 1, "lvds": 2},)},
             rk3399={"board": "rk3399", "kernel": "6.1",
                     "groups": ({"dsi0": 0, "edp": 1}, {"hdmi": 0, "dsi1": 1})},
             rk3288={"board": "rk3288",
                     "groups": ({"dsi0": 0, "edp": 1}, {"hdmi": 0, "lvds": 1})},
             rk3588_hdmi={"board": "rk3588", "groups": ({"hdmi": 0, "hdmi1": 1},)},
             rk3588_dp={"board": "rk3588", "groups": ({"dp": 0, "edp1": 1, "dsi0": 2},)},
             rk3576={"board": "rk3576", "groups": ({"dp": 0, "hdmi": 1, "rgb": 2},)},
             px30={"board": "px30", "groups": ({"dsi0": 0, "rgb": 1},)},
             px30_lvds={"board": "px30", "groups": ({"lvds": 0, "rgb": 1},)}))


class TroubledSleep(Displays):
    outputs = ("dsi0", "dsi1")
    before = SHELL
    nodes = {"dsi": panel({**EXIT, "unprepare-delay-ms": 1000}, init=INIT, **TIMING)}
    messages = ["panel-exit-sequence: record 1 was not sent", "the pixel clock is"]

    @classmethod
    def lines(cls):
        return [cls.show("dsi0", 0), commit("lit", "dsi0"), "ask clear-log",
                # Only the commands on the way down fail.
                "ask fault-for dsi-timeout 900", SUSPEND, snap("resumed", "dsi0"),

                # Both come closer with the PLL, and the one that a resume fits last has it.
                "off all", "commit off", cls.show("dsi1", 1, MODE._replace(khz=68000)),
                "commit first", cls.show("dsi0", 0, MODE._replace(khz=64000)),
                commit("both", *cls.outputs), SUSPEND, snap("both-resumed", *cls.outputs)]

    def test_each_port_gets_its_clock_back(self):
        before, after = ([self.panel(name, output)["pixel_clock_hz"] for output in self.outputs]
                         for name in ("both", "both-resumed"))
        self.assertEqual(before[1], 68000000)
        self.assertEqual(after, before)

    def test_a_panel_that_misses_its_sleep_command_is_reset_and_set_up_anew(self):
        shown = self.assert_shows("resumed", SIZE)
        events = [f"{event['name']}={event['value']}" for event in shown["events"]]
        self.assertRegex(" ".join(events), "reset=1 .*supply=0 .*supply=1 .*reset=0")
        self.assertEqual([data for _, data in packets(shown)], ["11", "29"])


variants(TroubledSleep, rk3568={})


class Reboot(Displays):
    """The guest's power-off takes the same path."""

    outputs = ("dsi0", "hdmi")
    cost = 1

    @classmethod
    def lines(cls):
        return [cls.show("dsi0", 0), cls.show("hdmi", 1), commit("lit", *cls.outputs)]

    @classmethod
    def setUpClass(cls):
        cls.afterwards = cls.state + "\necho ends >/dev/kmsg\n"
        super().setUpClass()

    def test_it_is_quick_and_leaves_all_dark(self):
        self.assert_quick_shutdown()
        self.assertEqual([self.panel("final", output)["lit"] for output in self.outputs],
                         [False, False])


MASTER = "echo display-subsystem >/sys/bus/platform/drivers/rkdrm/"
variants(Reboot, **one_in(
    5,
    lit={"state": "blank 0; vboard-ctl crc dsi0"},
    no_sink={"state": "vboard-ctl monitor unplug; vboard-ctl fault unplug on; "
                      "rmmod rkdrm_panel_simple"},
    dpms_off={"state": "blank 4"},
    failed_bind={"kernel": "debug", "cost": 6, "messages": ["no card: binding failed"],
                 "tolerated": Displays.tolerated + "|failed to bind|adev bind failed",
                 "state": f"""{MASTER}unbind
        cd /sys/kernel/debug/failslab
        set -- $(grep ' rkdrm_encoder_create' /proc/kallsyms)
        echo 0x$1 >require-start; printf 0x%x $((0x$1 + 512)) >require-end
        echo 0 >verbose; echo N >ignore-gfp-wait; echo 1 >times; echo 100 >probability
        {MASTER}bind"""},
    unbound_and_open={"state": f"exec 4</dev/dri/card0; {MASTER}unbind; sleep 60 &"}))


class SleepingHdmi(Displays):
    """Hotplug, CEC and sound outlast the transmitter's power."""

    outputs = ("hdmi",)
    nodes = {"hdmi": monitors.read("720p").hex()}
    wirings = {"hdmi": "sound"}
    before = ("modprobe -a dw_hdmi_cec dw_hdmi_i2s_audio snd_soc_hdmi_codec pl330 "
              "snd_soc_rockchip_i2s_tdm snd_soc_simple_card\n" + SHELL)
    afterwards = """
        blank 0
        /meter/sound 44100 2 'vboard-snap playing; echo 4 >/sys/class/graphics/fb0/blank
            sleep 2; vboard-snap asleep; echo 0 >/sys/class/graphics/fb0/blank
            sleep 1; vboard-snap woken'
        blank 4; sleep 2
        /meter/cec
        echo freeze >/sys/power/state; blank 4; sleep 2
        step cec; in-use
        rmmod dw_hdmi_cec
        step no-cec; await-idle | sed /i2s/d
    """

    @classmethod
    def lines(cls):
        status = f"sleep 2; cat /sys/class/drm/card0-{HDMI}/status; await-idle"
        return ["sleep 1000", "ask monitor unplug", step("unplugged", status),
                "ask monitor plug", step("plugged", status)]

    def test_hotplug_is_seen(self):
        self.assertEqual((self.step("unplugged"), self.step("plugged")),
                         ("disconnected\n", "connected\n"))

    def test_sound_goes_on(self):
        self.assertFalse(self.result.snapshot("asleep")["power"]["vo"])
        self.assertEqual(self.panel("woken")["audio"], self.panel("playing")["audio"])
        self.assert_has(self.panel("woken")["audio"], on=True, channels=2)

    def test_cec_keeps_the_power_on_while_it_is_in_use(self):
        self.assertEqual(self.figures("cec")["logical"], 4)
        self.assertTrue(re.search("^domain vo$", self.step("cec"), re.M))
        self.assertEqual(self.step("no-cec"), "")


variants(SleepingHdmi, rk3568={})
