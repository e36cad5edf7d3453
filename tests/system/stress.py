# SPDX-License-Identifier: GPL-2.0-only
"""Boots of the debug kernel that run tests/stress, and the boards that they do it on."""

import os
import re
from typing import NamedTuple

from displays import RK3568, link
from harness import CHECKOUT, KERNEL_REPORT, Boot
from nodes import mcu_panel, panel, rgb_panel
import shim
from virtboard import boards, cache, edid, host, monitors, userland

SEED = int(os.environ.get("SEED") or 1)
SOURCES = [*sorted((CHECKOUT / "tests/stress").glob("*.c")),
           *(CHECKOUT / f"tests/kselftest/support/{name}.c"
             for name in ("kms", "model", "objects", "picture", "texture"))]
HEADERS = [CHECKOUT / "tests/stress/stress.h", CHECKOUT / "tests/vboard/guest/devmem.h",
           *sorted((CHECKOUT / "tests/kselftest/support").glob("*.h"))]

# 128x96 at 250 Hz, with a clock that every output can have.
MODE = edid.Mode(74250, (128, 238, 278, 1100), (96, 101, 106, 270))
TIMING = {"hz": 74250000, "h": (128, 110, 40, 822), "v": (96, 5, 5, 164)}
SLOW_TIMING = {"hz": 12000000, "h": (128, 20, 10, 42), "v": (96, 5, 5, 14)}
# Each is a panel and its wiring.
DSI = panel(**TIMING), ""
PLAIN = rgb_panel({"bpc": 8}, **TIMING), ""
EDP = PLAIN[0], "no-edid"
MCU = mcu_panel(hz=4000000, h=(128, 5, 10, 10), v=(96, 2, 2, 2)), "hold"
SPI = rgb_panel({"rockchip,cmd-type": '"spi"', "panel-init-sequence": "[00 00 01 11  00 00 01 29]"},
                **SLOW_TIMING), ""
MONITOR = monitors.with_only(MODE).hex(), ""
# For a kind of output, the requests that pull its cable and plug it.
CABLES = {"edp|dp": "fault edp-unplug on,fault edp-unplug off",
          "hdmi$": "monitor unplug,monitor plug"}
# The kernel's console warns, once, if a commit of its damage finds no memory.
CONSOLES_COMPLAINT = re.compile(r"Dirty helper failed: ret=-12.*?end trace", re.S)
WITHOUT_IOMMU = '&vop { /delete-property/ iommus; }; &vop_mmu { status = "disabled"; };'


class Setup(NamedTuple):
    board: str
    # For each output, its panel and its wiring.
    displays: dict[str, tuple[str, str]]
    dtsi: str = ""
    # For each output, the ports that it is open to. The default is the launcher's one.
    ports: dict[str, tuple[int, ...]] = {}
    # The first load changes things for good: it assigns clocks, or brings a module of the kernel's.
    loads_twice: bool = False


SETUPS = {
    "rk3568": Setup("rk3568", {"dsi1": DSI, "lvds": PLAIN, "edp": EDP, "hdmi": MONITOR},
                    "&vp0 { cursor-win-id = <5>; };", RK3568),
    "px30": Setup("px30", {"dsi0": DSI, "rgb": MCU}),
    "rk3399": Setup("rk3399", {"dsi0": DSI, "edp": EDP, "hdmi": MONITOR},
                    ports=dict.fromkeys(("dsi0", "edp", "hdmi"), (0, 1)), loads_twice=True),
    "rk3308": Setup("rk3308", {"rgb": SPI}),
    "rk3566_without_iommu": Setup("rk3566", {"dsi0": DSI}, WITHOUT_IOMMU),
    "rk3588": Setup("rk3588", {"dsi0": DSI, "hdmi": MONITOR, "edp1": EDP, "dp1": MONITOR},
                    loads_twice=True),
    "rk3576": Setup("rk3576", {"dsi0": DSI, "hdmi": MONITOR, "dp": MONITOR}, loads_twice=True),
}

SCRIPT = r"""
    echo 5 >/proc/sys/kernel/printk
    echo 0 >/sys/module/drm_kms_helper/parameters/fbdev_emulation
    for kind in failslab fail_page_alloc; do
        echo 0 >/sys/kernel/debug/$kind/verbose
        echo 0 >/sys/kernel/debug/$kind/ignore-gfp-wait
    done
    cd /sys/kernel/debug
    echo 0 >fail_page_alloc/min-order
    echo 0 >fail_page_alloc/ignore-gfp-highmem
    cp /shimmed/*.ko /lib/modules/*/extra
    modprobe -a $(modinfo -F depends /shim/stress-shim.ko | tr , ' ')
    insmod /shim/stress-shim.ko
    modprobe vgem

    # What a module can keep hold of without kmemleak noticing.
    holdings() {
        step $1
        # A syscon keeps its clock prepared from its first use.
        awk '$2 + $3 + $4 > 0 && !/grf/ { print $1, $2, $4 }' clk/clk_summary | sort
        awk '{ print $1, $2, $3 }' regulator/regulator_summary
        grep -o '|[^)]*' gpio || :
        awk '{ print $1, $2 }' pm_genpd/pm_genpd_summary | grep -v '^/'
        awk '/GIC|gpio/ { print $NF }' /proc/interrupts
        cat /proc/iomem
        ls -d /sys/bus/*/devices/* /sys/class/drm/* /sys/class/backlight/* 2>/dev/null || :
    }
    load() { echo PANELS=0 >>/etc/vboard/settings; vboard-load; }
    # kmemleak will have only addresses for the functions of modules that have gone.
    unload() {
        step addresses; cat /proc/modules
        rmmod $(grep -o '^rkdrm_[a-z_0-9]*' /proc/modules) rkdrm
    }
    stress() { name=$1; shift; step $name; /stress/stress $name $SEED "$@" || :; }
"""
# The checkers' own allocations would double the rounds, and fail nothing of ours.
CHOOSE_CACHES = r"""
    echo 1 >failslab/cache-filter
    for file in /sys/kernel/slab/*/failslab; do
        case $file in */kmemleak_* | */debug_objects_*) ;; *) echo 1 >$file ;; esac
    done
"""


def panel_properties():
    """Every string in the panel driver that could be a property's name."""
    source = "".join(path.read_text() for path in (CHECKOUT / "drivers/panel").glob("*.c"))
    return " ".join(sorted(set(re.findall(r'"([a-z][a-z,-]+)"', source)) - {"compatible", "reg"}))


def program():
    sysroot, arch = userland.sysroot(), host.ARM64

    def build(entry):
        host.run([f"{arch.prefix}gcc", "-O1", "-s", "-Wall", "-Wextra", "-Werror",
                  "-Wno-sign-compare", "-Wno-unused-parameter", "-D_GNU_SOURCE",
                  "-isystem", sysroot / "usr/include/libdrm",
                  "-idirafter", sysroot / "usr/include", f"-L{sysroot}/usr/lib/{arch.triplet}",
                  "-o", entry / "stress", *SOURCES, "-ldrm", "-lm"])

    return cache.entry("stress", (sysroot.name, cache.content_key(SOURCES + HEADERS)), build,
                       keep=4)


class Stress(Boot):
    """Runs `work`, which has the words after the seed for each command of the program."""

    kernel = "debug"
    setup = SETUPS["rk3568"]
    work = {}
    at_least = {}
    cpus = 1
    kmemleak = True

    @classmethod
    def wire(cls):
        setup = cls.setup
        cls.outputs = tuple(setup.displays)
        cls.panels = [node for node, _ in setup.displays.values()]
        wired = [boards.get(cls.board).output(name) for name in cls.outputs]
        cls.dtsi = setup.dtsi + "".join(
            link(output.host, route) for output in wired for route in output.routes
            if route.port in setup.ports.get(output.name, ())[1:])
        return {"outputs": cls.outputs,
                "wirings": [wiring for _, wiring in setup.displays.values()],
                "ports": [setup.ports[name][0] for name in cls.outputs if setup.ports]}

    @classmethod
    def setUpClass(cls):
        shims, copies = shim.build()
        cls.options = {**cls.wire(), "load": False, "icount": True, "cpus": cls.cpus, "memory": 256,
                       "append": "suspend.pm_test_delay=0 kasan_multi_shot oops=panic"
                                 + " kmemleak=off" * (not cls.kmemleak),
                       "add": [(program(), "/stress"), (shims, "/shim"), (copies, "/shimmed")],
                       **cls.options}
        cables = ",".join(requests for kind, requests in CABLES.items()
                          if any(re.match(kind, name) for name in cls.outputs))
        cls.script = "\n".join([
            f"export SEED={SEED} OUTPUTS='{' '.join(cls.outputs)}' CABLES='{cables}'", SCRIPT,
            "load; unload" * cls.setup.loads_twice,
            "holdings before; load", CHOOSE_CACHES * ("faults" in cls.work),
            *(f"stress {name} {words}" for name, words in cls.work.items()),
            "unload; holdings after", "step lockdep; grep debug_locks: /proc/lockdep_stats",
            "echo 1 >/sys/module/stress_shim/parameters/end_lockdep",
            "leaks" if cls.kmemleak else "step leaks"])
        super().setUpClass()

    def figures(self, name):
        """From the line that a command prints when all has gone well."""
        line = re.search(rf"^{name}( \w+=\d+)+$", self.step(name), re.M)
        self.assertTrue(line, f"SEED={SEED}; see {self.result.out}\n{self.step(name)}")
        return {key: int(value) for key, value in re.findall(r"(\w+)=(\d+)", line[0])}

    def test_each_command_ends_well(self):
        for name in self.work:
            with self.subTest(name):
                figures = self.figures(name)
                for key, least in self.at_least.get(name, {}).items():
                    self.assertGreaterEqual(figures[key], least, key)

    def test_no_violation_and_no_kernel_report(self):
        last, reports = "", []
        for line in CONSOLES_COMPLAINT.sub("", self.result.console).splitlines():
            last = line if "] stress: " in line else last
            reports += [f"{line}, after {last}"] * bool(KERNEL_REPORT.search(line))
        self.assertEqual((self.result.violations, reports), ([], []), f"SEED={SEED}")
        self.assertEqual(self.step("lockdep").split(), ["debug_locks:", "1"])

    test_log_says_just_what_it_should = None

    def test_nothing_is_left(self):
        self.assertEqual(self.step("leaks"), "", f"SEED={SEED}")
        self.assertEqual(self.step("after"), self.step("before"), f"SEED={SEED}")
