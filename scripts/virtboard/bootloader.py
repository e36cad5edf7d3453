# SPDX-License-Identifier: GPL-2.0-only
"""--logo: a bootloader that leaves the displays running, and tells the kernel so.

A driver lights them once in a run of its own, without an IOMMU. The models repeat that run's
register accesses before the kernel starts, and the pictures lie where its console's buffer was.
"""

import dataclasses
import json
import struct
import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import Any, NamedTuple

from . import boards, cache, devicetree, driver, fdt, host, kernels, logo_tree, qemu
from .options import Options

MIB = 1 << 20
POOL_MIB = 64
PAGE = 4096
FB = "/sys/class/graphics/fb0"
# By then the frame interrupt is off, as a bootloader has it.
COMMAND = f"cat {FB}/stride {FB}/virtual_size && sleep 1 && vboard-snap lit"
# The quarters of the picture that is on the screen, and of the one for the kernel.
BOOT_COLOURS = (0x400000, 0x004000, 0x000040, 0x404040)
KERNEL_COLOURS = (0xff0000, 0x00ff00, 0x0000ff, 0xffffff)


class Recording(NamedTuple):
    accesses: bytes
    address: int
    stride: int
    width: int
    height: int
    outputs: dict[str, Any]  # as in a snapshot


def pool_address(options: Options) -> int:
    """Clear of the kernel and its initramfs, and within a 32-bit kernel's low memory."""
    offset = min(options.memory - POOL_MIB - 16, 640) // 16 * 16 * MIB
    return boards.get(options.board).memory_address + offset


def record(options: Options, run: Callable[[Options, devicetree.Tree], Any]) -> Recording:
    kernel = kernels.built_for("6.12", boards.get(options.board).arch)
    pool = pool_address(options)
    earlier = dataclasses.replace(
        options, logo=None, records=True, driver=options.logo_driver, command=COMMAND,
        panels=options.logo_panels or options.panels, kernel="6.12", add=(), extras=(), load=True,
        icount=False, append=f"cma={POOL_MIB}M@{pool:#x} drm.vblankoffdelay=1",
        ports=[connector.route.port for connector in options.connectors()]
        if options.outputs and not options.dtb else options.ports)
    tree = devicetree.build(earlier)
    tree = tree._replace(blob=logo_tree.for_recording(tree.blob))

    def build(entry: Path) -> None:
        with (tempfile.TemporaryDirectory() as out,
              host.step(f"recording the {earlier.driver} driver, to be the bootloader")):
            result = run(dataclasses.replace(earlier, out=Path(out)), tree)
            if result.status or not all(
                    output["lit"] for output in result.snapshot("lit")["outputs"].values()):
                cache.write_atomically(Path(options.out, "console.log"), result.console.encode())
                raise host.Error(f"--logo: the {earlier.driver} driver does not light every "
                                 f"display; see {options.out}/console.log")
            for name in ("bootloader", "lit.json", "output.log"):
                (entry / name).write_bytes(Path(out, name).read_bytes())

    inputs = (tree, earlier.append, earlier.memory, str(qemu.binary()), COMMAND,
              driver.inputs(kernel) if earlier.driver == "rkdrm" else earlier.driver)
    entry = cache.entry("bootloader", inputs, build, keep=64)
    accesses = (entry / "bootloader").read_bytes()
    values = [int(words[3], 16) for words in map(bytes.split, accesses.splitlines())
              if words[1] == b"w" and b"vop" in words[4].lower()]
    # A register's top byte can look like an address too.
    address = max((value for value in reversed(values)
                   if pool <= value < pool + POOL_MIB * MIB and not value % PAGE),
                  key=lambda value: bool(value % (16 * MIB)))
    stride, width, height = map(int, (entry / "output.log").read_text().replace(",", " ").split())
    return Recording(accesses, address, stride, width, height,
                     json.loads((entry / "lit.json").read_text())["outputs"])


def quarters(colours: tuple[int, ...], width: int, height: int, bits: int, stride: int) -> bytes:
    def pixel(rgb: int) -> bytes:
        if bits == 16:
            rgb = rgb >> 8 & 0xf800 | rgb >> 5 & 0x7e0 | rgb >> 3 & 0x1f
        return rgb.to_bytes(4, "little")[:bits // 8]

    def line(left: int, right: int) -> bytes:
        return (pixel(left) * (width // 2) + pixel(right) * (width - width // 2)).ljust(stride)

    return line(*colours[:2]) * (height // 2) + line(*colours[2:]) * (height - height // 2)


def whole_pages(data: bytes) -> bytes:
    return data + bytes(-len(data) % PAGE)


def add_logo(route: fdt.Node, output: dict[str, Any], offset: int) -> bytes:
    """Fill in what a route lacks, as Rockchip's U-Boot does. Returns the picture."""
    h, v, hz = output["h"], output["v"], output["pixel_clock_hz"]
    values = {
        "logo,offset": offset, "logo,width": h[0] // 4 * 2, "logo,height": v[0] // 8 * 2,
        "logo,bpp": 24, "logo,ymirror": 0, "video,clock": hz // 1000, "video,hdisplay": h[0],
        "video,vdisplay": v[0], "video,crtc_hsync_end": h[2], "video,crtc_vsync_end": v[2],
        "video,vrefresh": round(hz / h[3] / v[3]), "video,flags": 0, "video,aspect_ratio": 0,
        **{f"overscan,{side}_margin": 100 for side in ("left", "right", "top", "bottom")},
    }
    for name, value in values.items():
        route.properties.setdefault(name, fdt.cells(value))
    width, height, bits = (min((route.cells(f"logo,{name}") or [0])[0], most)
                           for name, most in (("width", 2048), ("height", 2048), ("bpp", 32)))
    colours = KERNEL_COLOURS[2:] + KERNEL_COLOURS[:2] if route.cells("logo,ymirror") == [1] \
        else KERNEL_COLOURS
    return whole_pages(quarters(colours, width, height, bits, (width * bits + 31) // 32 * 4))


def start(options: Options, tree: devicetree.Tree, recording: Recording) -> tuple[bytes, str]:
    """Write the models' files. Returns the kernel's tree, and more for its command line."""
    root = fdt.parse(tree.blob, "the tree")
    memory = whole_pages(quarters(BOOT_COLOURS, recording.width, recording.height, 32,
                                  recording.stride))
    logo_tree.add_keeper(root)
    if options.logo == "simplefb":
        logo_tree.add_framebuffer(root, recording.address, len(memory), recording.width,
                                  recording.height, recording.stride)
    else:
        for name, output in recording.outputs.items() if options.logo != "bare" else ():
            route = logo_tree.route(root, options, name, output["port"])
            route.properties["logo,mode"] = fdt.string(str(options.logo))
            memory += add_logo(route, output, len(memory))
        logo_tree.reserve_logo(root, recording.address, len(memory), options.logo != "bare")

    out = Path(options.out)
    cache.write_atomically(out / "bootloader", recording.accesses)
    offset = recording.address - boards.get(options.board).memory_address
    cache.write_atomically(out / "bootloader-memory", struct.pack("<Q", offset) + memory)
    for old in out.glob("film-*.png"):
        old.unlink()
    chosen = root.child("chosen")
    return fdt.pack(root), " ".join(word for line in (chosen.strings("bootargs") if chosen else [])
                                    for word in line.split() if word.endswith("_ignore_unused"))
