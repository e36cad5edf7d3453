# SPDX-License-Identifier: GPL-2.0-only
"""The command line of scripts/setup."""

import argparse
from pathlib import Path

from . import (ccache, clients, debian, debug_kernel, driver, host, kernels, qemu, source,
               userland)

DEMO = [*qemu.PACKAGES, *kernels.BUILD_PACKAGES, *host.cross_compiler(),
        ccache.PACKAGE, "cpp", "device-tree-compiler", "kmod", "xz-utils"]
PACKAGE_SETS = {
    "demo": DEMO,
    "test": [*DEMO, *debug_kernel.PACKAGES, *host.cross_compiler(host.ARMHF), "python3-pil",
             "squashfs-tools", "libfdt-dev", "libpng-dev", "python3-libfdt"],
    "lint": [*kernels.BUILD_PACKAGES, *host.cross_compiler(), "cpp", "device-tree-compiler",
             "dt-schema", "flake8", "gcc", "libc6-dev", "mypy", "perl", "python3-docutils",
             "shellcheck", "sparse", "yamllint"],
}


def parser() -> argparse.ArgumentParser:
    top = argparse.ArgumentParser(
        prog="scripts/setup", description="Fetch or build one thing, and print its path.")
    commands = top.add_subparsers(required=True, metavar="COMMAND")

    packages = commands.add_parser("packages", help="install the host's missing packages")
    packages.add_argument("sets", nargs="+", choices=PACKAGE_SETS)
    packages.set_defaults(act=lambda args: host.install(
        package for name in args.sets for package in PACKAGE_SETS[name]))

    headers = commands.add_parser("headers", help="a kernel's headers, for KDIR")
    headers.add_argument("kernel", choices=kernels.BUILDS)
    headers.set_defaults(act=lambda args: kernels.headers(args.kernel))

    modules = commands.add_parser("modules", help="this checkout's modules, built for a kernel")
    modules.add_argument("kernel", choices=kernels.BUILDS)
    modules.add_argument("arguments", nargs=argparse.REMAINDER, help="passed to make")
    modules.set_defaults(act=lambda args: driver.make(args.kernel, args.arguments))

    log = commands.add_parser("build-log", help="what a build of them from nothing says")
    log.add_argument("kernel", choices=kernels.BUILDS)
    log.set_defaults(act=lambda args: driver.build_log(args.kernel))

    sysroot = commands.add_parser("sysroot", help="libdrm, to link guest programs against")
    sysroot.add_argument("arch", nargs="?", choices=host.ARCHES, default=host.ARM64.debian)
    sysroot.set_defaults(act=lambda args: userland.sysroot(host.ARCHES[args.arch]))

    for name, act, summary in (
            ("qemu", qemu.binary, "the emulator, with the hardware models"),
            ("source", source.tree, "device trees, bindings, scripts and kselftest's headers"),
            ("newest-source", source.newest_tree, "the newest kernel's device trees and drivers"),
            ("clients", clients.layer, "Weston, mpv and GStreamer, for vboard's --with clients"),
            ("refresh", debian.refresh, "use Debian's current versions from now on")):
        commands.add_parser(name, help=summary).set_defaults(act=lambda _, act=act: act())
    return top


def main(argv: list[str]) -> int:
    args = parser().parse_args(argv)
    try:
        path: Path | None = args.act(args)
    except (host.Error, OSError) as error:
        host.say(f"setup: {error}")
        return 1
    except KeyboardInterrupt:
        return 130
    if path:
        print(path)
    return 0
