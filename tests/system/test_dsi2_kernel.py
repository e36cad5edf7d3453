# SPDX-License-Identifier: GPL-2.0-only
"""DSI on RK3588 and RK3576 beside the kernel's own driver, on its library, and with its panels."""

import re
import shutil
import unittest

from dsi2 import BOTH, MODULES, Dsi2, slices
from harness import in_full, only_in_full, packets, variants
from nodes import LPM, SIZE, VIDEO, panel
from virtboard import cache, driver, source, supplements

HOST = [0x0c, 0x10, 0x18, 0x24, *range(0x100, 0x140, 4), *range(0x200, 0x210, 4),
        *range(0x300, 0x348, 4)]
HOSTS = {"rk3588": 0xfde20000, "rk3576": 0x27d80000}
# That driver counts these from the mode's clock and whole Mbit/s, and ours from the real rates.
TIMES = {0x10c, 0x114, 0x134, 0x13c, 0x304, 0x30c, 0x314, 0x31c}
# The two drivers pick other dividers for one rate.
PLL = {"100", "104", "108"}
LANE_TIMES = re.compile(r"[3-7]3[048]")


class KernelPanel(Dsi2):
    kernel = "newest"

    @classmethod
    def setUpClass(cls):
        cls.options = {"panels": ["rocktech,jh057n00900"], **cls.options}
        cls.script = "vboard-bars DSI-1 vboard-snap bars\nstep registers\n" + "".join(
            f"echo {offset:#x} $(devmem {HOSTS[cls.board] + offset:#x})\n" for offset in HOST)
        super().setUpClass()

    def registers(self):
        return {int(offset, 16): int(value, 16)
                for offset, value in re.findall(r"(\S+) (0x\w+)", self.step("registers"))}

    def phy_registers(self):
        return dict(pair.split("=") for pair in self.panel("bars")["phy_registers"].split())


class BesideWitness(KernelPanel):
    cost = 3

    @classmethod
    def setUpClass(cls):
        witness = type(f"{cls.__name__}_in_tree", (KernelPanel, unittest.TestCase),
                       {"board": cls.board, "__module__": __name__,
                        "options": {**cls.options, "driver": "in-tree"}})
        witness.setUpClass()
        cls.witness = witness()
        super().setUpClass()

    def test_the_panel_sees_the_same(self):
        self.witness.test_no_violation_and_no_kernel_report()
        ours, theirs = (boot.assert_bars("bars", (720, 1440)) for boot in (self, self.witness))
        for name in ("h", "v", "port", "lanes", "format", "video_mode", "eotp", "continuous_clock"):
            self.assertEqual(ours[name], theirs[name], name)
        self.assertAlmostEqual(ours["lane_rate_bps"], theirs["lane_rate_bps"], delta=2000)
        self.assertIn((0x05, "29"), packets(ours))
        self.assertEqual(packets(ours), packets(theirs))

    def test_the_hosts_differ_only_in_the_rounding_of_times(self):
        ours, theirs = self.registers(), self.witness.registers()
        self.assertEqual(list(ours), HOST)
        for offset in HOST:
            self.assertAlmostEqual(ours[offset], theirs[offset], msg=hex(offset),
                                   delta=theirs[offset] // 25 if offset in TIMES else 0)

    def test_the_phys_differ_by_a_count_at_most(self):
        ours, theirs = self.phy_registers(), self.witness.phy_registers()
        self.assertGreater(len(theirs), 40)
        for offset in {*ours, *theirs} - PLL:
            for one, other in zip(*(bytes.fromhex(side.get(offset, "0000"))
                                    for side in (ours, theirs))):
                count = 0x10 if offset.endswith("30") else 1
                self.assertLessEqual(abs(one - other), count if LANE_TIMES.match(offset) else 0,
                                     offset)


variants(BesideWitness, **in_full(rk3588={}, rk3576={"board": "rk3576"}))


def on_the_library():
    """A directory with the newest kernel's library, and rkdrm-dsi2 as it is built beside that."""
    libraries = supplements.newest_libraries()

    def build(entry):
        with cache.lock("module-tree-newest"):
            driver.make_shared("newest", [
                "cmd_checkdoc=", "CONFIG_DRM_DW_MIPI_DSI2=m",
                f"KBUILD_EXTRA_SYMBOLS={libraries / supplements.SYMBOLS}"])
            driver.install("newest", driver.shared_tree("newest") / "build/rkdrm-dsi2.ko", entry)
        shutil.copy(libraries / "dw-mipi-dsi2.ko", entry)

    return cache.entry("dsi2-on-library", (libraries.name, driver.inputs("newest")), build, keep=2)


@only_in_full
class OnTheLibrary(Dsi2, unittest.TestCase):
    """The library serves the first panel. It cannot serve the second, which has DSC."""

    cost = 4
    kernel = "newest"
    panels = [panel({"dsi,flags": VIDEO | LPM, "panel-exit-sequence": "[05 00 01 28]"},
                    hz=27100000), panel(slices(160), hz=54000000)]
    messages = ["the PLL did not lock within.* 16[0-9] Mbit/s", "the PLL did not lock",
                "fde20000.dsi: cannot power up the PHY", "fde30000.dsi: cannot power up the PHY"]
    script = """
        lit() { for output in dsi0 dsi1; do
            until vboard-ctl crc $output; do usleep 50000; done >/dev/null 2>&1; done; }
        modprobe rkdrm_dsi
        insmod /library/dw-mipi-dsi2.ko
        cp /library/rkdrm-dsi2.ko $(modinfo -n rkdrm_dsi2)
        vboard-load
    """ + BOTH + f"""
        step bridges; cat $DRI/bridges
        echo 77 >/sys/class/backlight/fde20000.dsi.0/brightness
        step read; cat /sys/class/backlight/fde20000.dsi.0/actual_brightness
        vboard-ctl clear-log; blank 4; vboard-snap off
        vboard-ctl fault dphy-no-lock on; blank 0; vboard-snap no-lock
        vboard-ctl fault dphy-no-lock off; blank 4; blank 0
        for module in rkdrm_panel_simple rkdrm_dsi2 rkdrm_phy_samsung_dcphy rkdrm_panel_simple; do
            rmmod $module; modprobe $module; lit
        done
        bars DSI-1 reloaded
        rmmod {MODULES}
        step no-bridges; cat $DRI/bridges
        rmmod dw_mipi_dsi2
        step clocks; awk '$2 && $1 ~ /dsihost|mipi_dcphy/' /sys/kernel/debug/clk/clk_summary
    """

    @classmethod
    def setUpClass(cls):
        cls.options = {"load": False, "add": [(on_the_library(), "/library")],
                       "backlights": ["dcs", "pwm"], "append": "slub_debug=FZP"}
        super().setUpClass()

    def test_the_library_has_the_first_panel_alone(self):
        self.assertEqual(re.findall(r"OF: /dsi@(\w+):", self.step("bridges")), ["fde20000"])
        self.assertLess(self.assert_bars("first", SIZE)["lane_rate_bps"] % 1000000, 1000)
        self.assertIn("dsc", self.assert_bars("second", SIZE, "dsi1"))

    def test_commands_go_both_ways_and_the_last_after_the_pixels(self):
        self.assertEqual(self.step("read"), "77\n")
        last = self.panel("off")["commands"][-1]
        self.assertEqual((last["data"], last["in_video"], last["ignored"]), ("28", False, False))

    def test_it_comes_through_a_fault_and_unloads(self):
        self.assertFalse(self.panel("no-lock")["lit"])
        self.assert_bars("reloaded", SIZE)
        self.assertEqual((self.step("no-bridges"), self.step("clocks")), ("", ""))


def panel_driver(name):
    """A directory with one of the 6.12 kernel's panel drivers that Debian leaves out."""
    path = f"drivers/gpu/drm/panel/{name}.c"

    def fill(directory):
        source.extract(source.tree() / source.TARBALL, directory, "--occurrence",
                       f"{source.PACKAGE}/{path}")
        shutil.copy(directory / path, directory)
        (directory / "Makefile").write_text(f"obj-m += {name}.o\n")

    return cache.entry(name, (source.tree().name, driver.inputs("6.12")[0]), keep=1,
                       build=lambda entry: supplements.build("6.12", fill, ["KCFLAGS=-g0"], entry))


@only_in_full
class KernelPanelWithDsc(Dsi2, unittest.TestCase):
    """Its driver gives the slices, and packs the PPS that the host has completed."""

    cost = 3
    panels = ['panel@0 { compatible = "visionox,r66451"; };']
    tolerated = Dsi2.tolerated + "|no TE pulse"
    script = """
        modprobe rkdrm
        insmod /panel/panel-visionox-r66451.ko
        vboard-load
        bars DSI-1 bars
    """

    @classmethod
    def setUpClass(cls):
        cls.options = {"load": False, "add": [(panel_driver("panel-visionox-r66451"), "/panel")],
                       "wirings": ["no-supply,no-backlight"], "ports": [2]}
        super().setUpClass()

    def test_it_lights_at_the_compressed_rate(self):
        shown = self.assert_bars("bars", (1080, 2340))
        self.assertEqual((shown["dsc"]["slices"], shown["dsc"]["slice_height"]), (2, 20))
        self.assertAlmostEqual(shown["lane_rate_bps"], shown["pixel_clock_hz"] * 2, delta=2000)
