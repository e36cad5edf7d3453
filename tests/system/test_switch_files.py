# SPDX-License-Identifier: GPL-2.0-only
"""What rkdrm-switch refuses, and what it does to the boot files of a scratch root."""

import shutil
import unittest

import scratch
from harness import CHECKOUT
from virtboard import driver, host

CHOICE = "etc/modprobe.d/rkdrm-switch.conf"
ARMBIAN, EXTLINUX = "boot/armbianEnv.txt", "boot/extlinux/extlinux.conf"
DRM = "initcall_blacklist=rockchip_drm_init"
PHY = "initcall_blacklist=inno_dsidphy_driver_init"


class BootFiles(unittest.TestCase):
    cost = 2

    @classmethod
    def setUpClass(cls):
        cls.root = cls.enterClassContext(scratch.root())
        shutil.copytree(driver.modules(scratch.KERNEL), cls.root.modules / "updates")
        host.run(["depmod", "-b", cls.root.path, scratch.release()])
        shutil.copy(CHECKOUT / "scripts/packaging/rkdrm-switch", cls.root.path / "usr/sbin")
        cls.built_in = (cls.root.modules / "modules.builtin").read_text()

    def setUp(self):
        self.root.set_tree(scratch.board_tree("rk3568-rock-3a"))
        self.build_in()
        for name in (CHOICE, ARMBIAN, EXTLINUX):
            (self.root.path / name).unlink(missing_ok=True)

    def build_in(self, *modules):
        scratch.write(self.root.modules / "modules.builtin",
                      self.built_in + "".join(f"kernel/drivers/{name}.ko\n" for name in modules))

    def switch(self, arguments, status=0):
        done = self.root.run(f"rkdrm-switch {arguments}")
        self.assertEqual(done.returncode, status, done.stdout)
        return done.stdout

    def assert_refused(self, arguments, pattern):
        self.assertRegex(self.switch(arguments, status=1), pattern)
        self.assertFalse((self.root.path / CHOICE).exists())

    def text(self, name):
        return (self.root.path / name).read_bytes().decode()

    def test_a_node_without_a_driver_is_refused_unless_forced(self):
        self.root.set_tree(scratch.board_tree("rk3328-rock64"))
        self.assert_refused("on", r"(?s)/hdmi@ff3c0000 \(rockchip,rk3328-dw-hdmi\) is enabled.*"
                                  "/vop@ff370000 .*nothing was changed")
        self.assertIn("no driver in rkdrm: /vop@ff370000", self.switch("status"))
        self.assertIn("from the next boot", self.switch("on --force"))

    def test_a_disabled_one_does_not_count(self):
        self.root.set_tree(scratch.board_tree("rk3399-gru-kevin"))
        self.assert_refused("on", r"\A[^\n]*rk3399-cdn-dp[^\n]*\n[^\n]*nothing was changed")
        self.root.set_tree(scratch.board_tree("rk3399-rock-pi-4b"))
        self.switch("on")

    def test_another_machine_and_another_kernel_are_refused(self):
        self.assert_refused("on --kernel 5.10", "not installed for 5.10")
        shutil.rmtree(self.root.path / "sys/firmware")
        self.assert_refused("on", "no Rockchip display")

    def test_a_wrong_command_line(self):
        for arguments in ("", "sideways", "on off", "on --kernel"):
            self.switch(arguments, status=2)

    def test_a_built_in_driver_is_stopped_by_the_boot_file_which_then_is_as_it_was(self):
        self.build_in("rockchipdrm", "phy-rockchip-inno-dsidphy")
        for name, before, after in (
                (ARMBIAN, "verbosity=1\nextraargs=cma=256M\n",
                 f"verbosity=1\nextraargs={PHY} {DRM} cma=256M\n"),
                (ARMBIAN, "verbosity=1", f"extraargs={PHY} {DRM}\nverbosity=1"),
                (ARMBIAN, "extraargs=\r\n", f"extraargs={PHY} {DRM} \r\n"),
                (EXTLINUX, "label a\n\tappend ro\n# append x\nLABEL b\n  APPEND  rw -- s\n",
                 f"label a\n\tappend {PHY} {DRM} ro\n# append x\nLABEL b\n"
                 f"  APPEND  {PHY} {DRM} rw -- s\n")):
            with self.subTest(before):
                scratch.write(self.root.path / name, before)
                self.switch("on; rkdrm-switch on")
                self.assertEqual(self.text(name), after)
                self.switch("off")
                self.assertEqual(self.text(name), before)

    def test_without_such_a_file_the_argument_is_named(self):
        self.build_in("rockchipdrm")
        self.assert_refused("on", f"add {DRM} to the kernel's command line")
        generated = "## generated automatically by: u-boot-update\n\tappend ro {}\n"
        scratch.write(self.root.path / EXTLINUX, generated.format("quiet"))
        self.assert_refused("on", f"add {DRM} to")
        scratch.write(self.root.path / EXTLINUX, generated.format(DRM))
        self.switch("on")
        self.assertIn("remove the in-tree driver's initcall_blacklist", self.switch("off"))

    def test_a_failed_initramfs_leaves_the_switch_off(self):
        self.build_in("rockchipdrm")
        scratch.write(self.root.path / ARMBIAN, "verbosity=1\n")
        failing = self.root.path / "opt/shims/update-initramfs"
        scratch.write(failing, "#!/bin/sh\necho No space left on device; exit 1\n", 0o755)
        self.addCleanup(failing.unlink)
        self.assert_refused("on", "(?s)No space left.*the switch stays off")
        self.assertEqual(self.text(ARMBIAN), "verbosity=1\n")

    def test_samsungs_phys_are_stopped_too(self):
        self.build_in("phy-rockchip-samsung-dcphy", "phy-rockchip-samsung-hdptx")
        scratch.write(self.root.path / ARMBIAN, "verbosity=1\n")
        self.switch("on")
        self.assertRegex((self.root.path / ARMBIAN).read_text(), "=rk_hdptx_phy_.*=samsung_mipi_dc")
        self.assertIn("install phy_rockchip_samsung_hdptx", (self.root.path / CHOICE).read_text())
        self.switch("off")
        self.assertEqual((self.root.path / ARMBIAN).read_text(), "verbosity=1\n")

    def test_a_hand_made_blacklist_is_taken_over_and_its_other_lines_stay(self):
        option = "options rkdrm max_bandwidth=1000\n"
        scratch.write(self.root.path / "etc/modprobe.d/rkdrm.conf",
                      f"blacklist rockchipdrm\n{option}blacklist phy_rockchip_inno_dsidphy\n")
        self.assertEqual(self.switch("refresh; rkdrm-switch status"), "next boot: rkdrm\n")
        self.switch("off")
        self.assertEqual(self.switch("refresh; rkdrm-switch status"), "next boot: in-tree\n")
        self.assertEqual(self.text("etc/modprobe.d/rkdrm.conf"), option)
