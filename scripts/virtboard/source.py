# SPDX-License-Identifier: GPL-2.0-only
"""Debian's kernel source: device trees, bindings, checkpatch and the kselftest harness."""

from pathlib import Path

from . import debian, host

PACKAGE = "linux-source-6.12"
TARBALL = f"{PACKAGE}.tar.xz"
PARTS = [
    "Documentation/devicetree/bindings", "LICENSES", "arch/arm/boot/dts/rockchip",
    "arch/arm64/boot/dts/rockchip", "include/dt-bindings", "include/uapi/linux", "scripts",
    "tools/testing/selftests/kselftest*.h",
]
NEWEST_PARTS = [
    "arch/arm64/boot/dts/rockchip", "drivers/gpu/drm/bridge/analogix",
    "drivers/gpu/drm/bridge/synopsys", "drivers/gpu/drm/rockchip", "drivers/phy/rockchip",
    "include/dt-bindings", "include/uapi/linux/input-event-codes.h",
]


def extract(tarball: Path, into: Path, *selection: str) -> None:
    host.install(["xz-utils"])
    host.run(["tar", "-xf", tarball, "-I", "xz -T0", "-C", into, "--no-same-owner",
              "--strip-components=1", "--wildcards", *selection])


def tree() -> Path:
    """The PARTS of the source, with the TARBALL of all of it beside them."""
    def build(downloads: Path, entry: Path) -> None:
        debian.unpack(downloads, downloads / "root")
        (downloads / "root/usr/src" / TARBALL).rename(entry / TARBALL)
        extract(entry / TARBALL, entry, *(f"{PACKAGE}/{part}" for part in PARTS))

    return debian.entry("source", "fetching the kernel's source", PARTS,
                        lambda: [debian.Archive("bookworm", "arm64").pin(PACKAGE)], build)


def newest_tree() -> Path:
    """The NEWEST_PARTS of the newest kernel's source."""
    def resolve() -> list[debian.Pin]:
        archive = debian.Archive("trixie", "arm64")
        package, = archive.dependencies("linux-source", r"linux-source-\d.*")
        return [archive.pin(package)]

    def build(downloads: Path, entry: Path) -> None:
        debian.unpack(downloads, downloads / "root")
        tarball, = downloads.glob("root/usr/src/linux-source-*.tar.xz")
        top = tarball.name.removesuffix(".tar.xz")
        extract(tarball, entry, *(f"{top}/{part}" for part in NEWEST_PARTS))

    return debian.entry("source-newest", "fetching the newest kernel's source", NEWEST_PARTS,
                        resolve, build)
