# SPDX-License-Identifier: GPL-2.0-only
"""Builds the tests that are written in C."""

from harness import CHECKOUT, make
from virtboard import boards, cache, userland

PROGRAMS = CHECKOUT / "build/tests"


def build(target, *variables):
    with cache.lock(f"test-programs-{target}"):
        done = make("-f", "tests/Makefile", target, *variables)
    assert done.returncode == 0, done.stdout


def kselftests(board):
    """Their directory."""
    arch = boards.get(board).arch
    build("kselftests", f"SYSROOT={userland.sysroot(arch)}", f"CROSS_COMPILE={arch.prefix}",
          f"OUT=build/tests/{arch.debian}")
    return PROGRAMS / arch.debian / "kselftest"


def reference_renderer():
    build("reference", f"SYSROOT={userland.sysroot()}")
    return PROGRAMS / "reference"
