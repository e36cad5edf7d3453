# SPDX-License-Identifier: GPL-2.0-only
"""What the tests of eDP and DisplayPort share."""

import re

from harness import ROUTINE, Boot
import nodes
from virtboard.edp import reduced_blanking

# The launcher's EDID for size-1024x768. With 8 bits it is too much for one lane at 1.62 Gbit/s.
SIZE = (1024, 768)
WITHOUT_TIMING = 'panel { compatible = "simple-panel"; };'

HELPERS = r"""
    CONNECTOR=/sys/class/drm/card0-$NAME
    # A slow machine gets longer, since it is the rounds that are counted.
    eventually() {
        for round in $(seq 400); do "$@" && return; usleep 50000; done
        echo "never: $*"; return 1
    }
    is_lit() { vboard-ctl crc $OUTPUT >/dev/null 2>&1; }
    is_dark() { ! is_lit; }
    has_logged() { dmesg | grep -q "$1"; }
    await() { eventually has_logged "$1"; }
    await_lit() { eventually is_lit; }
    await_status() { eventually grep -qsx "$1" $CONNECTOR/status; }
    await_edid() { eventually grep -qs vboard $CONNECTOR/edid; }
    fault() { vboard-ctl fault edp-$1 $2 >/dev/null; }
    sink() { vboard-ctl $OUTPUT "$@" >/dev/null; }
    modeset() { blank 4; blank 0; }
    # A step that holds what has been logged since the last.
    logged() { step $1; dmesg -c | grep rkdrm || :; }
    # Not from sysfs, where the console's own probe drops the modes that its buffer cannot fill.
    modes() { step $1; modetest -M rockchip -c | awk '$1 ~ /^#[0-9]/ { print $2 }'; }
    # A new sink on the same connector.
    link() { name=$1; shift; blank 4; sink "$@"; blank 0; await_lit; vboard-snap $name; }
    suspend() {
        echo devices >/sys/power/pm_test
        [ ! -e /sys/module/suspend ] || echo 0 >/sys/module/suspend/parameters/pm_test_delay
        vboard-bars $NAME sh -c 'vboard-ctl clear-log; echo freeze >/sys/power/state
                                 vboard-snap resumed'
    }
    # Switches it as Rockchip's guide says.
    off_and_on() {
        echo off >$CONNECTOR/status
        eventually is_dark
        step off; cat $CONNECTOR/status
        echo on >$CONNECTOR/status
        await_lit
        step on; cat $CONNECTOR/status
        echo detect >$CONNECTOR/status
    }
"""


def timed_panel(properties=None, host=None, label="edp"):
    """With a mode of 800x600, which no EDID in the tests has."""
    node = nodes.rgb_panel(properties, hz=37125000, h=(800, 48, 32, 80), v=(600, 3, 4, 37))
    return f"&{label} {{\n{nodes.assignments(host or {})}}};\n/ {{\n{node}}};\n"


class Edp(Boot):
    """A boot with something on the eDP connector: `node`, or else what the wiring implies."""

    outputs = ("edp",)
    connector = "eDP-1"
    node = ""
    wiring = ""
    port = None
    size = SIZE
    script = "bars $NAME bars"
    tolerated = Boot.tolerated + "|the pixel clock is"

    @classmethod
    def setUpClass(cls):
        cls.panels = [cls.node] if cls.node else []
        cls.script = f"OUTPUT={cls.outputs[0]} NAME={cls.connector}" + HELPERS + cls.script
        cls.options = {"outputs": cls.outputs, "wirings": [cls.wiring],
                       "ports": [] if cls.port is None else [cls.port], **cls.options}
        super().setUpClass()

    def said(self, name):
        """The driver's lines in a step that `logged` made."""
        return [line for line in re.findall(r"^\[[ \d.]+\] (rkdrm.*)", self.step(name), re.M)
                if not ROUTINE.search(line) and not re.search(Edp.tolerated, line)]

    def assert_said(self, name, *patterns):
        lines = self.said(name)
        self.assertEqual(len(lines), len(patterns), lines)
        for line, pattern in zip(lines, patterns):
            self.assertRegex(line, pattern)

    def assert_link(self, snapshot, lanes, mbps, bpc=8):
        panel = self.assert_lit(snapshot)
        self.assertEqual((panel["lanes"], panel["lane_rate_bps"] // 1000000, panel["bpc"]),
                         (lanes, mbps, bpc))
        return panel

    def assert_edid_mode(self, snapshot, bits=8):
        mode = reduced_blanking("{}x{}".format(*self.size))
        panel = self.assert_bars(snapshot, self.size, bits=(bits,) * 3)
        self.assertEqual((tuple(panel["h"]), tuple(panel["v"])), (mode.h, mode.v))
        self.assertAlmostEqual(panel["pixel_clock_hz"] / mode.khz / 1000, 1, delta=0.01)
        return panel

    def assert_switched_by_status_file(self):
        self.assertEqual([self.step(name).strip() for name in ("off", "on")],
                         ["disconnected", "connected"])

    def assert_off(self, snapshot):
        """Neither the panel nor the PHY is left with power."""
        panel = self.panel(snapshot)
        supply = [event["value"] for event in panel["events"] if event["name"] == "supply"]
        self.assertEqual((panel["lit"], panel["pll_locked"], supply[-1:]), (False, False, [0]))

    def edid_file(self, name):
        edid = bytes.fromhex(self.step(name))
        self.assertEqual((len(edid), sum(edid) % 256), (128, 0))
        self.assertIn(b"vboard eDP", edid)
        return edid
