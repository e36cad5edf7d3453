# SPDX-License-Identifier: GPL-2.0-only
"""Arguments, the guest's files, and the outcome of a run."""

from pathlib import Path

from support import Case
from virtboard import CRASHED, TIMED_OUT, Error, cpio, guest, machine, vboard_cli


def unpack(data):
    files, at = {}, 0
    while at < len(data):
        size, name_size = int(data[at + 54:at + 62], 16), int(data[at + 94:at + 102], 16)
        start = (at + 110 + name_size + 3) & ~3
        files[data[at + 110:at + 109 + name_size].decode()] = data[start:start + size]
        at = (start + size + 3) & ~3
    return files


class Arguments(Case):
    def parse(self, *arguments):
        return vboard_cli.parse(["run", "--board", "rk3568", "--out", "out", *arguments])

    def test_one_word_is_shell_text_and_several_are_arguments(self):
        self.assertEqual(self.parse("--", "echo '$a' | wc").command, "echo '$a' | wc")
        self.assertEqual(self.parse("--", "ls", "--", "a b").command, "ls -- 'a b'")

    def test_flags_pair_up_in_order(self):
        options = self.parse("--output", "dsi1", "--panel", "a", "--panel", "b",
                             "--backlight", "dcs", "--port", "0", "--", "true")
        self.assertEqual([(c.output.name, c.panel, c.route.port, c.words)
                          for c in options.connectors()],
                         [("dsi1", "a", 0, {"dcs-backlight"}), ("dsi0", "b", 1, set())])

    def chosen(self, interfaces=(), **fields):
        return [(connector.output.name, connector.route.port)
                for connector in self.options(**fields).connectors(interfaces)]

    def test_each_output_gets_a_port_of_its_own_if_it_can(self):
        self.assertEqual(self.chosen(outputs=["lvds1", "edp", "hdmi"]),
                         [("lvds1", 2), ("edp", 1), ("hdmi", 0)])
        self.assertEqual(self.chosen(board="rk3399", outputs=["dsi0", "edp", "hdmi"]),
                         [("dsi0", 0), ("edp", 1), ("hdmi", 0)])

    def test_panels_avoid_a_phy_that_is_taken(self):
        self.assertEqual(self.chosen(["lvds", "dsi"], panels=["a", "b"]),
                         [("lvds", 2), ("dsi1", 1)])
        self.assertEqual(self.chosen(["dsi", "lvds"], panels=["a", "b"]),
                         [("dsi0", 0), ("lvds1", 1)])

    def test_add_splits_at_the_last_colon(self):
        self.assertEqual(self.parse("--add", "a:b:/c", "--", "true").add, [(Path("a:b"), "/c")])

    def test_refusals(self):
        for pattern, fields in {
            "no board 'rk9'": {"board": "rk9"},
            "no output 'vga'; choose from dsi0, dsi1": {"outputs": ["vga"]},
            "same output twice": {"outputs": ["dsi0", "dsi0"]},
            "--panel is given 8 times": {"panels": list("abcdefgh")},
            "--port is 3; choose from 0 to 2": {"ports": [3]},
            "--wiring is 'no-rest'": {"wirings": ["no-enable+no-rest"]},
            "--cpus is 5": {"cpus": 5},
            "--memory is 16": {"memory": 16},
            "--memory is 3000; choose from 256 to 2816": {"memory": 3000, "board": "rk3576"},
            "6.1 kernel has no clock driver for rk3588": {"kernel": "6.1", "board": "rk3588"},
            "in-tree driver needs --kernel newest": {"driver": "in-tree", "board": "rk3576"},
            "--with is 'weston'; choose from clients": {"extras": ["weston"]},
            "clients needs a 64-bit board": {"extras": ["clients"], "board": "rk3506"},
            "clients needs one of Debian's": {"extras": ["clients"], "kernel": "debug"},
            "clients needs 1024": {"extras": ["clients"], "memory": 512},
            "--timeout is nan": {"timeout": float("nan")},
            "--dtb replaces": {"dtb": Path("a"), "panels": ["b"]},
        }.items():
            with self.subTest(pattern):
                self.refused(pattern, **fields)


class GuestFiles(Case):
    def layer(self, **fields):
        return unpack(guest.run_layer(self.options(**fields), 1))

    def test_where_added_files_land(self):
        file = self.file("abc", "tree/sub/a b")
        for source, target, path in ((file, "/x/y", "x/y"), (file, "/x/", "x/a b"),
                                     (file, "/tmp", "tmp/a b"), (file, "y", "y"),
                                     (self.directory / "tree", "/x", "x/sub/a b")):
            with self.subTest(target):
                self.assertEqual(self.layer(add=[(source, target)])[path], b"abc")

    def test_refusals(self):
        for pattern, add in (("No such file", (self.directory / "absent", "/a")),
                             ("mounts a file system", (self.file(""), "/sys/a"))):
            with self.subTest(pattern), self.assertRaisesRegex(Error, pattern):
                self.layer(add=[add])
        with self.assertRaisesRegex(Error, "limit of 1 MiB"):
            cpio.Archive(limit=1 << 20).copy(self.file(bytes(2 << 20)), "a")

    def test_only_one_driver_may_bind(self):
        self.assertIn(b"blacklist rockchipdrm\n", self.layer()["etc/modprobe.d/vboard.conf"])
        self.assertNotIn(b"rockchipdrm", self.layer(driver="in-tree")["etc/modprobe.d/vboard.conf"])


class Outcome(Case):
    def test_output_survives_any_split(self):
        stream = b"a\r\n\xff\xff\x00b\xff\xff\xff\x00\xff"
        for size in range(1, len(stream) + 1):
            decoder = machine.OutputDecoder()
            output = b"".join(decoder.feed(stream[at:at + size])
                              for at in range(0, len(stream), size))
            self.assertEqual((output, decoder.status), (b"a\r\n\xff\x00b\xff", 255))

    def test_diagnosis(self):
        running = "vboard: running the command"
        for status, in_time, console, expected, message in (
            (7, True, running, 7, "^$"),
            (None, False, "", TIMED_OUT, "the boot did not finish"),
            (None, False, running, TIMED_OUT, "the command did not finish"),
            (0, False, running, TIMED_OUT, "hung while powering off"),
            (0, True, "Kernel panic - not syncing: x", CRASHED, "powering off.*not syncing: x"),
            (None, True, running, CRASHED, "stopped"),
        ):
            with self.subTest(message):
                result = machine.diagnose(self.options(), status, in_time, console, "")
                self.assertEqual(result[0], expected)
                self.assertRegex(result[1], message)
