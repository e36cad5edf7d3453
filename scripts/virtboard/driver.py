# SPDX-License-Identifier: GPL-2.0-only
"""The checkout's own modules, built for one of the kernels."""

import shutil
import subprocess
import sys
from collections.abc import Sequence
from contextlib import AbstractContextManager
from pathlib import Path

from . import cache, host, kernels

SOURCES = [".config", "Kbuild", "Kconfig", "Makefile", "drivers", "include", "scripts/kconfig.awk",
           "tests/kunit"]


def build_directory(kernel: str) -> Path:
    return host.CHECKOUT / "build" / kernel


def build_lock(kernel: str) -> AbstractContextManager[None]:
    return cache.lock(f"modules-{kernel}-{cache.key(str(host.CHECKOUT))}")


def make_command(kernel: str, arguments: Sequence[str] = ()) -> list[str]:
    return ["make", f"-j{host.JOBS}", "--no-print-directory", "-C", str(host.CHECKOUT),
            f"KDIR={kernels.headers(kernel)}", *kernels.make_variables(kernel),
            f"BUILD=build/{kernel}",
            "W=1",  # as for lint, whose objects then serve here too
            *(["CONFIG_RKDRM_KUNIT_TEST=m"] if kernel == "debug" else []),
            *arguments, "modules"]


def make(kernel: str, arguments: Sequence[str]) -> Path:
    """Run the checkout's make with its output on stderr; return where the modules are."""
    command = make_command(kernel, arguments)
    with build_lock(kernel):
        if subprocess.call(command, env=host.environment(), stdout=sys.stderr, close_fds=False):
            raise host.Error(f"the modules do not build for the {kernel} kernel")
    return build_directory(kernel)


def install(kernel: str, module: Path, into: Path) -> None:
    host.run([f"{kernels.arch_of(kernel).prefix}strip", "-g", module, "-o", into / module.name])


def inputs(kernel: str) -> tuple[str, str]:
    sources = cache.files_below(*(host.CHECKOUT / name for name in SOURCES))
    return str(kernels.get(kernel).headers), cache.content_key(sources)


def modules(kernel: str) -> Path:
    """A directory of the modules, stripped, as the sources now are. Make runs only if needed."""
    def build(entry: Path) -> None:
        command = make_command(kernel)
        with build_lock(kernel), host.step(f"building the modules for the {kernel} kernel"):
            # Make relinks them in no time, and none that it no longer builds stays behind.
            for module in build_directory(kernel).rglob("*.ko"):
                module.unlink()
            host.run(command)
            for module in build_directory(kernel).rglob("*.ko"):
                install(kernel, module, entry)

    return cache.entry(f"modules-{kernel}", inputs(kernel), build, keep=8)


def build_log(kernel: str) -> Path:
    """What a build from nothing says, since no other repeats every warning. 6.12's has sparse's."""
    def build(entry: Path) -> None:
        command = make_command(kernel, ["C=1"] if kernel == "6.12" else [])
        with build_lock(kernel), host.step(f"checking the modules for the {kernel} kernel"):
            shutil.rmtree(build_directory(kernel), ignore_errors=True)
            (entry / "log").write_text(host.run(command))

    return cache.entry(f"build-log-{kernel}", inputs(kernel), build, keep=8) / "log"
