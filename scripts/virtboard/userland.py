# SPDX-License-Identifier: GPL-2.0-only
"""Debian's programs and libraries, for the guest and for linking against."""

import os
from pathlib import Path

from . import debian, host

PACKAGES = ["busybox-static", "kmod", "libdrm-dev", "libdrm-tests", "libfdt-dev", "libpng16-16"]
# Without its dependencies: the C library's files for linking are the cross compiler's.
PNG_PACKAGE = "libpng-dev"
# The static busybox starts programs twice as fast, but its shell would run its own modprobe
# in place of kmod's. The shell therefore comes from the other package.
SHELL_PACKAGE = "busybox"


def unpack(downloads: Path, root: Path) -> None:
    debian.unpack(downloads, root, f"{SHELL_PACKAGE}_*.deb")
    (root / "bin/busybox").rename(root / "bin/sh")
    next(downloads.glob(f"{SHELL_PACKAGE}_*.deb")).unlink()
    debian.unpack(downloads, root)
    for link in [path for path in root.rglob("*") if path.is_symlink()]:
        target = link.readlink()
        if target.is_absolute():
            link.unlink()
            link.symlink_to(os.path.relpath(root / target.relative_to("/"), link.parent))


def sysroot(arch: host.Arch = host.ARM64) -> Path:
    def resolve() -> list[debian.Pin]:
        archive = debian.Archive("bookworm", arch.debian)
        return [*archive.closure(PACKAGES), archive.pin(SHELL_PACKAGE), archive.pin(PNG_PACKAGE)]

    return debian.entry(f"sysroot-{arch.debian}", "fetching the guest's programs",
                        (PACKAGES, SHELL_PACKAGE, PNG_PACKAGE), resolve, unpack)
