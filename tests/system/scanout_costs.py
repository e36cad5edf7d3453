# SPDX-License-Identifier: GPL-2.0-only
"""Boots that measure scanout on rk3568 with either driver, for the tests and for make bench."""

import re
import unittest
import zlib

from corpus import CORPUS, RealPanel
from meter import Metered, mode, modes

# Both drivers take this panel, and so run the same code for it.
PANEL, PANEL_PIXELS = "rocktech,jh057n00900", 720 * 1440
OWN_MODULES = {"rkdrm": "rkdrm_phy_inno_dsidphy rkdrm rkdrm_vop2 rkdrm_dsi",
               "in-tree": "phy_rockchip_inno_dsidphy rockchipdrm"}
# What its driver asks to sleep: for the supply, the reset, twice in the sequence, and to wake.
PANEL_DELAYS_MS = 10 + 15 + 20 + 20 + 120
FLIP_COUNTS = (100, 10000)


class OnePanel(Metered):
    options = {"panels": [PANEL]}
    tolerated = Metered.tolerated + "|the pixel clock is"


def boot(name, driver, script, cost=1, **options):
    case = type(f"{name}_{driver}", (OnePanel, unittest.TestCase),
                {"__module__": __name__, "script": script, "cost": cost,
                 "options": {**OnePanel.options, "driver": driver, **options}})
    case.setUpClass()
    if driver == "rkdrm":
        case().test_no_violation_and_no_kernel_report()
    return case()


def load_and_flips(driver):
    """The kernel's helpers and the panel's driver are loaded first, and the console has text."""
    own = OWN_MODULES[driver]
    return boot("Flips", driver, load=False, script=f"""
        for module in {own}; do modinfo -F depends $module; done | tr ,- '\\n_' |
            grep -vxE '{own.replace(" ", "|")}|' | xargs modprobe -a panel_sitronix_st7703
        echo rkdrm >/dev/tty0
        sleep 1
        /meter/load dsi0 {zlib.crc32(bytes(3 * PANEL_PIXELS)):x} modprobe -a {own}
        /meter/flips
    """)


def load_ms(case):
    """From modprobe to the first picture, less the panel's delays."""
    load = case.figures("load")
    return (load["end_ns"] - load["start_ns"]) / 1e6 - PANEL_DELAYS_MS


def memory(driver):
    """Bytes in live slab objects that DRM or the driver allocated, after each of FLIP_COUNTS."""
    case = boot("Memory", driver, cost=10, append="slub_debug=U,kmalloc-*", script=f"""
        cat >/tmp/dump <<'END'
echo "== dump"
for cache in /sys/kernel/debug/slab/kmalloc-*; do
    echo "cache $(cat /sys/kernel/slab/${{cache##*/}}/object_size)"
    cat $cache/alloc_traces
done >/tmp/traces
awk '/^cache/ {{ size = $2 }}
     /^ *[0-9]+ / {{ count = $1 }}
     /\\[(drm|rkdrm|rockchipdrm)/ {{ bytes += count * size; count = 0 }}
     END {{ print "bytes", bytes }}' /tmp/traces
END
        /meter/flips 'sh /tmp/dump' {" ".join(map(str, FLIP_COUNTS))}
    """)
    return [int(count) for count in re.findall(r"^bytes (\d+)", case.result.output, re.M)]


def real_clocks_khz():
    """The distinct clocks of all the real panels' timings, from 20 to 160 MHz."""
    clocks = {round(timing["properties"]["clock-frequency"] / 1000)
              for path in CORPUS.glob("*.json") for timing in RealPanel(path).facts["timings"]}
    return sorted(khz for khz in clocks if 20000 <= khz <= 160000)


def clock_errors(driver, clocks_khz):
    """How far off each one is at the panel, in per cent; None if the panel stays dark."""
    case = boot("Clocks", driver, cost=4, script=modes(
        *(line for khz in clocks_khz for line in (mode("dsi0", khz), f"commit {khz}"))))
    commits = {khz: case.commit(khz) for khz in clocks_khz}
    return [abs(commit.hz["dsi0"] / khz / 1000 - 1) * 100
            if not commit.result and commit.picture["dsi0"] == "right" else None
            for khz, commit in commits.items()]
