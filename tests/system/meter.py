# SPDX-License-Identifier: GPL-2.0-only
"""Boots that run the programs of tests/meter, for the tests and for make bench."""

import re
from collections import namedtuple

from harness import CHECKOUT, Boot
from virtboard import boards, cache, host, userland

SOURCES = CHECKOUT / "tests/meter"
SUPPORT = [CHECKOUT / "tests/vboard/guest/devmem.h",
           *(CHECKOUT / f"tests/kselftest/support/{name}.{kind}"
             for name in ("kms", "model", "picture") for kind in "ch")]

Commit = namedtuple("Commit", "result hz picture")


def programs(arch):
    sysroot, mains = userland.sysroot(arch), sorted(SOURCES.glob("*.c"))

    def build(entry):
        for main in mains:
            host.run([f"{arch.prefix}gcc", "-O2", "-s", "-Wall", "-Wextra", "-Werror",
                      "-Wno-sign-compare", "-D_GNU_SOURCE", "-D_FILE_OFFSET_BITS=64",
                      "-isystem", sysroot / "usr/include/libdrm",
                      "-idirafter", sysroot / "usr/include", f"-L{sysroot}/usr/lib/{arch.triplet}",
                      "-o", entry / main.stem, main,
                      *(path for path in SUPPORT if path.suffix == ".c"), "-ldrm"])

    return cache.entry("meter", (sysroot.name, cache.content_key(mains + SUPPORT)), build, keep=4)


def modes(*lines):
    """A shell command that feeds these lines to tests/meter/modes.c."""
    return "\n".join(["/meter/modes <<'END'", *lines, "END\n"])


def mode(output, khz, h=(320, 600, 700, 1000), v=(240, 300, 310, 500)):
    return " ".join(map(str, ["mode", output, khz, *h, *v]))


class Metered(Boot):
    """The programs are in /meter. Time is counted in instructions, so waiting costs nothing."""

    @classmethod
    def setUpClass(cls):
        meter = programs(boards.get(cls.board).arch)
        cls.options = {"icount": True, **cls.options,
                       "add": [(meter, "/meter"), *cls.options.get("add", [])]}
        super().setUpClass()

    def figures(self, name):
        """The line `NAME key=number ...`, or None."""
        line = re.search(rf"^{name}( \w+=\d+)+$", self.result.output, re.M)
        return line and {key: int(value) for key, value in re.findall(r"(\w+)=(\d+)", line[0])}

    def commit(self, name):
        """What modes.c said of that commit: its result, and clock and picture by output."""
        result, *words = re.search(rf"^commit {name} (.*)", self.result.output, re.M)[1].split()
        return Commit(int(result), dict(zip(words[::3], map(int, words[1::3]))),
                      dict(zip(words[::3], words[2::3])))
