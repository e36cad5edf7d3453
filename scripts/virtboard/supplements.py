# SPDX-License-Identifier: GPL-2.0-only
"""Modules that a virtual board needs and Debian's kernels lack."""

import shutil
import tempfile
from collections.abc import Callable, Sequence
from pathlib import Path

from . import cache, driver, host, kernels, source

IN_TREE_DRIVER = "drivers/gpu/drm/rockchip"
IN_TREE_KERNEL = "6.12"  # that of the source
LEFT_OUT = ("CONFIG_ROCKCHIP_LVDS", "CONFIG_ROCKCHIP_RGB")
ARMHF_PHY = "drivers/phy/rockchip/phy-rockchip-inno-dsidphy.c"  # left out there too

# What the newest kernel has for RK3576 and RK3588, and Debian's build of it lacks or can spare.
NEWEST_LIBRARIES = ("drivers/gpu/drm/bridge/synopsys/dw-dp.c",
                    "drivers/gpu/drm/bridge/synopsys/dw-mipi-dsi2.c")
NEWEST_PHY = "drivers/phy/rockchip/phy-rockchip-samsung-dcphy.c"
NEWEST_LEFT_OUT = ("CONFIG_ROCKCHIP_DW_DP", "CONFIG_ROCKCHIP_DW_MIPI_DSI2")
NEWEST_SPARED = ("CONFIG_ROCKCHIP_CDN_DP", "CONFIG_ROCKCHIP_DW_HDMI", "CONFIG_ROCKCHIP_DW_MIPI_DSI")
SYMBOLS = "Module.symvers"


def build(kernel: str, fill: Callable[[Path], None], variables: Sequence[str], into: Path) -> None:
    """Build the modules whose sources fill() puts in a directory."""
    with tempfile.TemporaryDirectory(dir=into) as scratch:
        fill(Path(scratch))
        host.run(["make", f"-j{host.JOBS}", "-C", kernels.headers(kernel), f"M={scratch}",
                  *kernels.make_variables(kernel), *variables, "modules"])
        for module in Path(scratch).glob("*.ko"):
            driver.install(kernel, module, into)
        shutil.copy(Path(scratch, SYMBOLS), into)


def providers(kernel: str, name: str) -> Path:
    """A directory with the stand-ins for a SoC's clock, pin and PWM drivers."""
    sources = [path for directory in ("stand-ins", name)
               for path in cache.files_below(host.VBOARD / "kernel" / directory)]

    def fill(directory: Path) -> None:
        for path in sources:
            shutil.copy(path, directory)

    def make(entry: Path) -> None:
        with host.step(f"building {name}'s providers for the {kernel} kernel"):
            build(kernel, fill, ["W=1", "KCFLAGS=-Werror"], entry)

    inputs = str(kernels.get(kernel).headers), cache.content_key(sources)
    return cache.entry(f"providers-{name}", inputs, make, keep=4)


def in_tree_driver_in_full(kernel: str) -> Path:
    """A directory with rockchipdrm, unchanged but for the outputs that Debian leaves out."""
    if kernel.removesuffix("-armhf") != IN_TREE_KERNEL:
        raise host.Error(f"the in-tree driver drives rgb only with --kernel {IN_TREE_KERNEL}, "
                         "on a 64-bit board, where the same goes for lvds: Debian builds it "
                         "without them")
    tarball = source.tree() / source.TARBALL
    variables = [*(f"{option}=y" for option in LEFT_OUT),
                 "KCFLAGS=" + " ".join(f"-D{option}=1" for option in LEFT_OUT)]

    def fill(directory: Path) -> None:
        source.extract(tarball, directory,
                       *(f"{source.PACKAGE}/{part}" for part in (IN_TREE_DRIVER, ARMHF_PHY)))
        shutil.copytree(directory / IN_TREE_DRIVER, directory, dirs_exist_ok=True)
        if kernels.arch_of(kernel) == host.ARMHF:
            copy_with_rules([directory / ARMHF_PHY], directory)

    def make(entry: Path) -> None:
        with host.step("building the in-tree driver with its LVDS and RGB outputs, once"):
            build(kernel, fill, variables, entry)

    inputs = tarball.parent.name, str(kernels.get(kernel).headers), LEFT_OUT
    return cache.entry("in-tree-driver", inputs, make, keep=4)


def copy_with_rules(paths: Sequence[Path], directory: Path) -> None:
    """Make a module of each of those files."""
    with (directory / "Makefile").open("a") as rules:
        for path in paths:
            shutil.copy(path, directory)
            print(f"obj-m += {path.stem}.o", file=rules)


def newest_libraries() -> Path:
    """A directory with the newest kernel's DSI2 and DP libraries, and their SYMBOLS."""
    def make(entry: Path) -> None:
        with host.step("building the newest kernel's DSI2 and DP libraries, once"):
            paths = [source.newest_tree() / path for path in NEWEST_LIBRARIES]
            build("newest", lambda directory: copy_with_rules(paths, directory),
                  ["KCFLAGS=-g0"], entry)

    inputs = source.newest_tree().name, str(kernels.get("newest").headers), NEWEST_LIBRARIES
    return cache.entry("newest-libraries", inputs, make, keep=2)


def newest_in_tree_driver() -> list[Path]:
    """Directories with the newest rockchipdrm, unchanged, for all of RK3576's and RK3588's."""
    libraries = newest_libraries()
    variables = [*(f"{option}=y" for option in NEWEST_LEFT_OUT),
                 *(f"{option}=" for option in NEWEST_SPARED),
                 f"KBUILD_EXTRA_SYMBOLS={libraries / SYMBOLS}", "KCFLAGS=-g0"]

    def fill(directory: Path) -> None:
        shutil.copytree(source.newest_tree() / IN_TREE_DRIVER, directory, dirs_exist_ok=True)
        (directory / "choices.h").write_text(
            "".join(f"#define {option} 1\n" for option in NEWEST_LEFT_OUT)
            + "".join(f"#undef {option}\n" for option in NEWEST_SPARED))
        with (directory / "Makefile").open("a") as rules:
            print("ccflags-y += -include $(src)/choices.h", file=rules)
        copy_with_rules([source.newest_tree() / NEWEST_PHY], directory)

    def make(entry: Path) -> None:
        with host.step("building the newest in-tree driver with its DSI2 and DP outputs, once"):
            build("newest", fill, variables, entry)

    inputs = libraries.name, NEWEST_LEFT_OUT, NEWEST_SPARED, NEWEST_PHY
    return [libraries, cache.entry("newest-in-tree-driver", inputs, make, keep=2)]
