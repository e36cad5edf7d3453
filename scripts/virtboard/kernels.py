# SPDX-License-Identifier: GPL-2.0-only
"""The kernels that a board can boot: their images, modules and headers."""

import os
import shlex
import shutil
import tempfile
from pathlib import Path
from typing import NamedTuple

from . import debian, debug_kernel, host, source, zimage


class Packaged(NamedTuple):
    release: str
    flavour: str  # as in the meta-packages linux-image-* and linux-headers-*


PACKAGED = {
    "6.12": Packaged("bookworm", "6.12-arm64"),
    "6.1": Packaged("bookworm", "arm64"),
    "newest": Packaged("trixie", "arm64"),
    "6.12-armhf": Packaged("bookworm", "6.12-armmp"),
}
BUILDS = [*PACKAGED, "debug"]
NAMES = [name for name in BUILDS if "-" not in name]  # a board adds its architecture
HOST_RELEASE = "bookworm"

# What the host's own linux-kbuild and Kbuild itself need.
BUILD_PACKAGES = ["libelf1", "libssl3", "make", "pahole"]


class Kernel(NamedTuple):
    image: Path
    modules: Path  # lib/modules/<release>
    headers: Path


def arch_of(name: str) -> host.Arch:
    return host.ARCHES.get(name.rpartition("-")[2], host.ARM64)


def built_for(name: str, arch: host.Arch) -> str:
    """Which of the BUILDS is the kernel of that name on an architecture."""
    if name not in NAMES:
        raise host.Error(f"there is no kernel {name!r}; choose from {', '.join(NAMES)}")
    build = name if arch == host.ARM64 else f"{name}-{arch.debian}"
    if build not in BUILDS:
        raise host.Error(f"the {name} kernel is not built for {arch.debian} boards")
    return build


def resolve(kernel: Packaged, arch: host.Arch) -> list[debian.Pin]:
    """Image, modules, headers and build tools, all of one version."""
    target = debian.Archive(kernel.release, arch.debian)
    native = debian.Archive(kernel.release, host.architecture())
    image, = target.dependencies(f"linux-image-{kernel.flavour}", r"linux-image-\d.*")
    parts = target.dependencies(image, r"linux-(base|binary|modules)-\d.*")
    own_headers = image.replace("linux-image-", "linux-headers-")
    common, = target.dependencies(own_headers, r"linux-headers-.*-common")
    kbuild_name, = target.dependencies(own_headers, r"linux-kbuild-.*")
    kbuild = native.pin(kbuild_name)
    pins = [target.pin(package) for package in (image, *parts, own_headers, common)]
    if kernel.release == HOST_RELEASE:
        return [*pins, kbuild]
    gcc, = target.dependencies(own_headers, r"gcc-\d+-for-host")
    tools = native.closure([f"{kbuild.package}={kbuild.version}",
                            gcc.replace("for-host", arch.triplet)])
    # A kernel uses none of the target's libraries.
    return pins + [pin for pin in tools if not pin.package.endswith("-cross")]


def is_program(path: Path) -> bool:
    if path.is_symlink() or not path.is_file() or ".so" in path.name:
        return False
    with path.open("rb") as file:
        head = file.read(4096)
    return head.startswith(b"\x7fELF") and b"/ld-linux-" in head


def use_own_libraries(root: Path) -> None:
    """Make another release's programs run in place, with no chroot, through its own loader."""
    libraries = root / f"usr/lib/{os.uname().machine}-linux-gnu"
    loader = next(libraries.glob("ld-linux-*"))
    places = ("usr/bin/*", "usr/libexec/**/*", "usr/lib/linux-kbuild-*/**/*")
    for program in [path for place in places for path in root.glob(place) if is_program(path)]:
        real = program.rename(program.with_name(program.name + ".elf"))
        command = [loader, "--library-path", libraries, "--argv0", program, real]
        program.write_text(f'#!/bin/sh\nexec {shlex.join(map(str, command))} "$@"\n')
        program.chmod(0o755)


def headers_in(root: Path) -> Path:
    return next(root.glob("usr/src/linux-headers-*-arm*"))


def rebuild_modpost(root: Path, arch: host.Arch) -> None:
    """Build the kernel's own modpost. Debian's takes a 32-bit module's tables for 64-bit ones."""
    host.install([*BUILD_PACKAGES, "gcc", "libc6-dev", *host.cross_compiler(arch)])
    scripts = source.tree() / "scripts"
    with tempfile.TemporaryDirectory(dir=root) as scratch:
        directory = shutil.copytree(scripts / "mod", Path(scratch, "scripts/mod"))
        Path(scratch, "include").symlink_to(next(root.glob("usr/src/*-common/include")))
        host.run(["make", f"-j{host.JOBS}", "-C", headers_in(root), f"M={directory}",
                  f"ARCH={arch.kernel}", f"CROSS_COMPILE={arch.prefix}",
                  f"HOSTCFLAGS=-I{scripts}/include"])
        shutil.copy(directory / "modpost", headers_in(root) / "scripts/mod")


def unpack(downloads: Path, root: Path, arch: host.Arch) -> None:
    debian.unpack(downloads, root)
    headers = headers_in(root)
    makefile = headers / "Makefile"
    makefile.write_text(makefile.read_text().replace("/usr/src/", f"{root}/usr/src/"))
    if (root / "usr/bin/pahole").exists():
        use_own_libraries(root)
        with (headers / ".kernelvariables").open("a") as variables:
            print(f"override CROSS_COMPILE = {root}/usr/bin/{arch.prefix}\n"
                  f"override PAHOLE = {root}/usr/bin/pahole", file=variables)
    if arch == host.ARMHF:
        rebuild_modpost(root, arch)


def get(name: str) -> Kernel:
    if name == "debug":
        headers = debug_kernel.tree()
        root = headers / "root"
    elif name in PACKAGED:
        root = debian.entry(f"kernel-{name}", f"fetching the {name} kernel", PACKAGED[name],
                            lambda: resolve(PACKAGED[name], arch_of(name)),
                            lambda downloads, root: unpack(downloads, root, arch_of(name)))
        headers = headers_in(root)
    else:
        raise host.Error(f"there is no kernel {name!r}; choose from {', '.join(BUILDS)}")
    modules = next(path.parent for place in ("lib", "usr/lib")
                   for path in root.glob(f"{place}/modules/*/kernel"))
    image = next(path for path in (*root.glob("boot/vmlinuz*"), modules / "vmlinuz")
                 if path.is_file())
    if arch_of(name) == host.ARMHF:
        image = zimage.unpacked(image)
    return Kernel(image, modules, headers)


def headers(name: str) -> Path:
    """A KDIR for cross-building, with all the tools that the build needs installed."""
    host.install(BUILD_PACKAGES + host.cross_compiler(arch_of(name)))
    return get(name).headers


def make_variables(name: str) -> list[str]:
    """For building modules against a kernel."""
    arch = arch_of(name)
    return [f"ARCH={arch.kernel}", f"CROSS_COMPILE={arch.prefix}",
            "CONFIG_DEBUG_INFO_BTF_MODULES="]  # BTF is slow to make and to load
