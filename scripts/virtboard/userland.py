# SPDX-License-Identifier: GPL-2.0-only
"""Debian's arm64 programs and libraries, for the guest and for linking against."""

import os
from pathlib import Path

from . import debian

PACKAGES = ["busybox-static", "kmod", "libdrm-dev", "libdrm-tests"]


def unpack(downloads: Path, root: Path) -> None:
    debian.unpack(downloads, root)
    for link in [path for path in root.rglob("*") if path.is_symlink()]:
        target = link.readlink()
        if target.is_absolute():
            link.unlink()
            link.symlink_to(os.path.relpath(root / target.relative_to("/"), link.parent))


def sysroot() -> Path:
    return debian.entry("sysroot", "fetching the guest's programs", PACKAGES,
                        lambda: debian.Archive("bookworm", "arm64").closure(PACKAGES), unpack)
