# SPDX-License-Identifier: GPL-2.0-only
"""A small kernel with KASAN, lockdep, kmemleak and KUnit, built from Debian's source."""

import re
from pathlib import Path

from . import cache, host, source

FRAGMENT = host.VBOARD / "kernel/debug.config"
PACKAGES = ["bc", "bison", "flex", "gcc", "kmod", "libc6-dev", "make", "perl", "xz-utils"]
UNNEEDED = ["drivers/gpu/drm/amd/include", "Documentation/devicetree", "tools/perf",
            "tools/testing"]


def settings(config: str) -> list[str]:
    return re.findall(r"^(?:CONFIG_\w+=.*|# CONFIG_\w+ is not set)$", config, re.MULTILINE)


def unmet(wanted: list[str], config: str) -> list[str]:
    """The wanted settings that Kconfig has overruled."""
    actual = settings(config)
    enabled = {line.partition("=")[0] for line in actual if "=" in line}
    return [line for line in wanted
            if (line.split()[1] in enabled if line.startswith("#") else line not in actual)]


def tree() -> Path:
    """The built tree, with its image and modules installed in root/ as a package has them."""
    wanted = settings(FRAGMENT.read_text())
    tarball = source.tree() / source.TARBALL

    def build(entry: Path) -> None:
        host.install(PACKAGES + host.cross_compiler())
        make = ["nice", "make", f"-j{host.JOBS}", "ARCH=arm64", "CROSS_COMPILE=aarch64-linux-gnu-"]
        with host.step("building the debug kernel, once (about ten minutes)"):
            source.extract(tarball, entry, *(f"--exclude={source.PACKAGE}/{part}"
                                             for part in UNNEEDED))
            host.run([*make, "tinyconfig"], cwd=entry)
            with (entry / ".config").open("a") as config:
                print(*wanted, sep="\n", file=config)
            host.run([*make, "olddefconfig"], cwd=entry)
            if overruled := unmet(wanted, (entry / ".config").read_text()):
                raise host.Error(f"{FRAGMENT}: Kconfig overrules {', '.join(overruled)}")
            host.run([*make, "Image", "modules"], cwd=entry)
            host.run([*make, "INSTALL_MOD_PATH=root", "modules_install"], cwd=entry)
            (entry / "root/boot").mkdir()
            (entry / "arch/arm64/boot/Image").rename(entry / "root/boot/vmlinuz")

    return cache.entry("debug-kernel", (tarball.parent.name, wanted), build, keep=2)
