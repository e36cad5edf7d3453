# SPDX-License-Identifier: GPL-2.0-only
"""The guest's root file system, in three layers: programs, modules, and this run's files."""

import lzma
import os
import posixpath
import re
import shutil
from pathlib import Path

from . import boards, cache, clients, cpio, host, kernels, userland
from .host import Error
from .options import Options

SOURCES = host.VBOARD / "guest"
LAYER = "layer.cpio"

DIRECTORIES = ["bin", "dev", "etc", "lib", "mnt", "proc", "root", "run", "sbin", "sys", "tmp",
               "usr", "usr/bin", "usr/lib", "usr/local", "usr/local/bin", "usr/sbin", "var"]
PROGRAMS = ["bin/busybox", "bin/kmod", "bin/sh", "usr/bin/modeprint", "usr/bin/modetest",
            "usr/bin/proptest", "usr/bin/vbltest"]
KMOD_TOOLS = ["depmod", "insmod", "lsmod", "modinfo", "modprobe", "rmmod"]
LIBRARIES = ["libc.so.6", "libcrypto.so.3", "libdl.so.2", "libdrm.so.2", "libfdt.so.1",
             "libgcc_s.so.1", "liblzma.so.5", "libm.so.6", "libpng16.so.16", "libpthread.so.0",
             "libresolv.so.2", "librt.so.1", "libz.so.1", "libzstd.so.1"]

IN_TREE_DRIVER = ["rockchipdrm", "phy_rockchip_inno_dsidphy", "phy_rockchip_samsung_hdptx"]
# Loading these takes time, so only a modprobe by name does it.
HDMI_EXTRAS = ["dw_hdmi_cec", "dw_hdmi_i2s_audio", "snd_soc_hdmi_codec", "pl330",
               "snd_soc_rockchip_i2s_tdm", "snd_soc_simple_card"]
PMIC_MODULES = ["act8865_regulator", "clk_rk808", "rk808_regulator"]
CLIENTS_MODULES = ["evdev", "loop", "squashfs", "uinput"]
KERNEL_MODULES = re.compile("|".join([
    *IN_TREE_DRIVER, r"panel_\w+", "display_connector", "fixed", "gpio_backlight", "gpio_rockchip",
    "i2c_rk3x", "lvds_codec", "pwm_bl", "pwm_rockchip", "sii902x", "spi_gpio", "spi_rockchip",
    "udmabuf",
    "vgem", "phy_rockchip_dp", "phy_rockchip_usbdp",
    *HDMI_EXTRAS, *PMIC_MODULES, *CLIENTS_MODULES]))


def programs_layer(arch: host.Arch) -> Path:
    sysroot = userland.sysroot(arch)
    sources = cache.files_below(SOURCES)

    def build(entry: Path) -> None:
        host.install(host.cross_compiler(arch))
        archive = cpio.Archive()
        for directory in DIRECTORIES:
            archive.directory(directory)
        for program in PROGRAMS:
            archive.copy(sysroot / program, program)
        for tool in KMOD_TOOLS:
            archive.symlink(f"sbin/{tool}", "../bin/kmod")
        for library in (arch.loader, *LIBRARIES):
            archive.copy(next(sysroot.glob(f"**/{arch.triplet}/{library}")), f"lib/{library}")
        for path in sources:
            if path.suffix == ".c":
                host.run([f"{arch.prefix}gcc", "-O2", "-s", "-Wall", "-Wextra", "-Werror",
                          "-D_FILE_OFFSET_BITS=64", "-o", entry / path.stem, path])
                archive.copy(entry / path.stem, f"bin/{path.stem}")
            elif not path.suffix:
                archive.file("init" if path.name == "init" else f"bin/{path.name}",
                             path.read_bytes(), 0o755)
        (entry / LAYER).write_bytes(archive.finish())

    inputs = sysroot.name, DIRECTORIES, PROGRAMS, LIBRARIES, cache.content_key(sources)
    return cache.entry("guest-programs", inputs, build, keep=8) / LAYER


def module_name(path: Path) -> str:
    return path.name.partition(".ko")[0].replace("-", "_")


def dependencies(module: bytes) -> list[str]:
    match = re.search(rb"\0depends=([\w,-]+)\0", module)
    return match[1].decode().replace("-", "_").split(",") if match else []


def copy_kernel_modules(name: str, needed: list[str], into: Path) -> None:
    """Those that a display uses, and all they depend on, in the form that loads fastest."""
    kernel = kernels.get(name)
    objcopy = f"{kernels.arch_of(name).prefix}objcopy"
    available = {module_name(path): path for path in kernel.modules.glob("kernel/**/*.ko*")}
    needed = needed + list(filter(KERNEL_MODULES.fullmatch, available))
    while needed:
        path = available.pop(needed.pop(), None)
        if path:
            module = path.read_bytes()
            module = lzma.decompress(module) if path.suffix == ".xz" else module
            needed += dependencies(module)
            copy = into / str(path.relative_to(kernel.modules)).removesuffix(".xz")
            cache.write_atomically(copy, module)
            host.run([objcopy, "--strip-debug", "-R", ".BTF", copy])


def modules_layer(kernel_name: str, ours: list[Path]) -> Path:
    """The kernel's modules and ours, with a copy of modules.alias beside the archive."""
    kernel = kernels.get(kernel_name)
    needed = sorted({name for path in ours for name in dependencies(path.read_bytes())})
    stock = cache.entry("guest-kernel-modules",
                        (str(kernel.modules), KERNEL_MODULES.pattern, needed),
                        lambda entry: copy_kernel_modules(kernel_name, needed, entry), keep=16)

    def build(entry: Path) -> None:
        inside = f"lib/modules/{kernel.modules.name}"
        staged = entry / inside
        shutil.copytree(stock, staged, ignore=shutil.ignore_patterns(cache.COMPLETE))
        (staged / "extra").mkdir()
        for path in ours:
            for replaced in list(staged.glob(f"kernel/**/{path.name}")):
                replaced.unlink()
            shutil.copy(path, staged / "extra")
        for name in ("modules.builtin", "modules.builtin.modinfo", "modules.order"):
            shutil.copy(kernel.modules / name, staged)
        host.run(["depmod", "-b", entry, kernel.modules.name])
        archive = cpio.Archive()
        archive.copy(staged, inside)
        (entry / LAYER).write_bytes(archive.finish())
        shutil.copy(staged / "modules.alias", entry)
        shutil.rmtree(entry / "lib")

    inputs = stock.name, [str(path) for path in ours]
    return cache.entry("guest-modules", inputs, build, keep=24) / LAYER


def has_driver(modules: Path, compatibles: list[str]) -> bool:
    """Whether a module in that layer is for one of these compatibles."""
    aliases = modules.with_name("modules.alias").read_text()
    return any(f"of:N*T*C{compatible} " in aliases for compatible in compatibles)


def add_users_file(archive: cpio.Archive, source: Path, target: str) -> None:
    path = posixpath.normpath("/" + target.lstrip("/"))
    if not source.is_dir() and (target.endswith("/") or path[1:] in ("", *DIRECTORIES)):
        path = posixpath.join(path, source.name)
    if path.split("/")[1] in ("dev", "proc", "sys"):
        raise Error(f"--add: the guest mounts a file system over {path}")
    try:
        archive.copy(source, path)
    except OSError as error:
        raise Error(f"--add: {error.filename}: {error.strerror}") from error


def run_layer(options: Options, panels: int) -> bytes:
    archive = cpio.Archive(limit=options.memory << 18)
    settings = {"LOAD": int(options.load), "PANELS": panels,
                "CLIENTS": int("clients" in options.extras),
                "OUTPUT_UART": hex(boards.get(options.board).output_uart_address)}
    archive.file("etc/vboard/settings",
                 "".join(f"{name}={value}\n" for name, value in settings.items()).encode())
    archive.file("etc/vboard/command", os.fsencode(options.command) + b"\n")
    unwanted = HDMI_EXTRAS + (IN_TREE_DRIVER if options.driver == "rkdrm" else [])
    archive.file("etc/modprobe.d/vboard.conf",
                 "".join(f"blacklist {name}\n" for name in unwanted).encode())
    for source, target in options.add:
        add_users_file(archive, Path(source), target)
    below = clients.layer().read_bytes() if "clients" in options.extras else b""
    return below + archive.finish()
