# SPDX-License-Identifier: GPL-2.0-only
"""A test class is one boot of a virtual board. Its tests look at what that boot left behind."""

import os
import re
import shutil
import subprocess
import sys
import unittest
from pathlib import Path

from PIL import Image, ImageChops

import pictures

CHECKOUT = Path(__file__).resolve().parents[2]
sys.path.insert(0, str(CHECKOUT / "scripts"))

import virtboard  # noqa: E402
from virtboard import cache, host  # noqa: E402

STOCK_KERNELS = ("6.12", "6.1", "newest")
OUTPUTS = ("dsi0", "dsi1")
ROUNDS = 20 if os.environ.get("ALL_TESTS") else 2  # of loading or binding, which are slow

KERNEL_REPORT = re.compile(r"WARNING:|BUG:|Oops|Call trace:|possible circular|possible recursive|"
                           r"blocked for more than|Unbalanced|suspected memory leaks|timed out")
ROUTINE = re.compile(r"bound \S+ \(ops|Adding to iommu|frame buffer device|taints kernel|"
                     r"module verification|Cannot find any crtc|Fixed dependency|"
                     r"Failed to create device link")

INCLUDES = "#include <dt-bindings/clock/rk3568-cru.h>\n"
PRELUDE = r"""
MODULES='rkdrm_dsi rkdrm_panel_simple rkdrm_phy_inno_dsidphy rkdrm_vop2 rkdrm'
DRI=/sys/kernel/debug/dri
step() { echo "== $1"; }
bars() { vboard-bars "$1" sh -c "vboard-snap $2; echo '== $2'; cat $DRI/0/summary"; }
blank() { echo "$1" >/sys/class/graphics/fb0/blank; }
# Waits until the log has a line, however slow the machine is.
await() { until dmesg | grep -q "$1"; do usleep 100000; done; }
# An object counts as leaked when it is five seconds old and two scans have missed it.
leaks() {
    step leaks
    [ -e /sys/kernel/debug/kmemleak ] || return 0
    sleep 5
    for scan in 1 2; do echo scan >/sys/kernel/debug/kmemleak; done
    cat /sys/kernel/debug/kmemleak
}
set -e
"""


def variants(base, **choices):
    """Puts a subclass of `base` into its module for each named set of attributes."""
    module = sys.modules[base.__module__]
    for name, attributes in choices.items():
        name = f"{base.__name__}_{name}"
        setattr(module, name, type(name, (base, unittest.TestCase),
                                   {"__module__": base.__module__, **attributes}))


def in_full(**choices):
    """Variants that only make test-all runs."""
    return choices if os.environ.get("ALL_TESTS") else {}


def only_in_full(case):
    """For a class that has no variants."""
    return case if in_full(case=case) else None


def one_in(step, **choices):
    """Variants of one kind, of which make test runs a sample."""
    return in_full(**choices) or dict(list(choices.items())[::step])


def on_kernels(kernels=STOCK_KERNELS, usually=None):
    """A variant for each kernel. If there is a list `usually`, make test runs only those."""
    def decorate(base):
        choices = {kernel: {"kernel": kernel} for kernel in kernels}
        chosen = kernels if usually is None else usually
        variants(base, **in_full(**choices) or {name: choices[name] for name in chosen})
        return base
    return decorate


def make(*arguments, **options):
    return subprocess.run(["make", "-s", *map(str, arguments)], cwd=CHECKOUT, text=True,
                          env={**host.environment(), "RKDRM_CACHE": str(cache.root())},
                          stdout=subprocess.PIPE, stderr=subprocess.STDOUT, **options)


def check_tap(test, text):
    """Makes a subtest of each result in TAP or KTAP output. Returns the names that passed."""
    results = re.findall(r"^\s*(ok|not ok) \d+ (\S+)(?: # SKIP ?(.*))?", text, re.M)
    planned = sum(int(count) for count in re.findall(r"^\s*1\.\.(\d+)", text, re.M))
    test.assertTrue(results and len(results) == planned, text)
    for verdict, name, skipped in results:
        with test.subTest(name):
            test.assertEqual(verdict, "ok", "\n".join(
                line for line in text.splitlines() if name.rpartition(".")[2] in line))
            if skipped:
                test.skipTest(skipped)
    return [name for verdict, name, skipped in results if verdict == "ok" and not skipped]


class Boot:
    """Mix this into a TestCase. `panels` are source text, one for each of `outputs`."""

    cost = 1  # roughly, in plain boots
    board = "rk3568"
    kernel = "6.12"
    outputs = OUTPUTS
    panels = ()
    dtsi = ""
    script = ""
    options = {}
    # Patterns for the driver's messages. Each must match one line, and no other line may appear.
    messages = ()
    # On a slow machine the driver may speak of a module that was about to be loaded.
    tolerated = r"no driver has taken|going on without it|\(phys\), which has no driver"

    @classmethod
    def setUpClass(cls):
        out = CHECKOUT / "build/tests/system" / f"{cls.__module__}.{cls.__name__}"
        shutil.rmtree(out, ignore_errors=True)
        out.mkdir(parents=True)

        def saved(name, text):
            (out / name).write_text(text)
            return out / name

        includes = INCLUDES if cls.board == "rk3568" else ""
        cls.result = virtboard.run(virtboard.Options(**{
            "out": out, "command": PRELUDE + cls.script, "kernel": cls.kernel, "board": cls.board,
            "outputs": cls.outputs[:len(cls.panels)], "timeout": 120 + 30 * cls.cost,
            "panels": [saved(f"{name}.dtsi", text) for name, text in zip(cls.outputs, cls.panels)],
            "dtsis": [saved("extra.dtsi", includes + cls.dtsi)] if cls.dtsi else [],
            **cls.options}))
        if cls.result.status:
            raise AssertionError(f"status {cls.result.status} {cls.result.failure}; see {out}\n"
                                 f"{cls.result.output[-2000:]}\n{cls.result.console[-800:]}")

    def test_no_violation_and_no_kernel_report(self):
        self.assertEqual(self.result.violations, [])
        self.assertEqual([line for line in self.result.console.splitlines()
                          if KERNEL_REPORT.search(line)], [])

    def test_log_says_just_what_it_should(self):
        log = [line for line in self.log() if not ROUTINE.search(line)]
        for pattern in self.messages:
            matches = [line for line in log if re.search(pattern, line)]
            self.assertEqual(len(matches), 1, f"{pattern!r} in {log}")
            log.remove(matches[0])
        self.assertEqual([line for line in log if not re.search(self.tolerated, line)], [])

    def log(self):
        return re.findall(r"^\[[ \d.]+\] (rkdrm.*?)\r?$", self.result.console, re.M)

    def step(self, name):
        """What the script printed after `step NAME`."""
        sections = re.split(r"^== (.*)\n", self.result.output, flags=re.M)
        return dict(zip(sections[1::2], sections[2::2]))[name]

    def panel(self, snapshot, output=None):
        return self.result.snapshot(snapshot)["outputs"][output or self.outputs[0]]

    def picture(self, snapshot, output=None):
        with Image.open(self.result.out / f"{snapshot}-{output or self.outputs[0]}.png") as image:
            return image.convert("RGB")

    def assert_lit(self, snapshot, output=None):
        panel = self.panel(snapshot, output)
        self.assertTrue(panel["lit"], panel["dark_reason"])
        if "line_error" in panel and self.options.get("driver") != "in-tree":
            self.assertLessEqual(abs(panel["line_error"]), 1)
        return panel

    def assert_bars(self, snapshot, size, output=None, bits=(8, 8, 8)):
        panel = self.assert_lit(snapshot, output)
        shown = self.picture(snapshot, output)
        expected = pictures.bars(*size, bits, step=4 if self.board[:5] in ("rk356", "rk358") else 1)
        self.assertEqual(shown.size, expected.size)
        self.assertIsNone(ImageChops.difference(shown, expected).getbbox())
        return panel

    def assert_steps(self, panel, steps):
        """`steps` are (name, least delay in ms since the step before) for all that happened."""
        seen = [(event["ns"], f"{event['name']}={event['value']}") for event in panel["events"]]
        seen += [(command["ns"], command["data"]) for command in panel["commands"]]
        seen.sort(key=lambda step: step[0])
        self.assertEqual([name for _, name in seen], [name for name, _ in steps])
        for (before, _), (now, name), (_, delay_ms) in zip(seen, seen[1:], steps[1:]):
            self.assertGreaterEqual(now - before, delay_ms * 1e6, name)


class Parallel(Boot):
    """A boot with one panel on the parallel pins."""

    board = "rk3308"
    outputs = ("rgb",)
    node = ""
    wiring = ""
    script = "bars DPI-1 bars"
    tolerated = Boot.tolerated + "|the pixel clock is|DE is active high"

    @classmethod
    def setUpClass(cls):
        cls.panels = [cls.node]
        cls.options = {"wirings": [cls.wiring], "append": "vt.global_cursor_default=0",
                       **cls.options}
        super().setUpClass()

    def assert_clock(self, panel, hz, tolerance=0.005):
        self.assertAlmostEqual(panel["pixel_clock_hz"] / hz, 1, delta=tolerance)


def packets(panel):
    return [(command["type"], command["data"]) for command in panel["commands"]]
