# SPDX-License-Identifier: GPL-2.0-only
"""Unpacks a 32-bit ARM kernel on the host. Emulated, its own decompressor takes seconds."""

import contextlib
import lzma
import re
import struct
import zlib
from pathlib import Path

from . import cache, host

RAM_BASE = 0x200000  # the models' kernel_ram_base

TABLE_POINTER = 0x38
SIZE_TAG = b"KLSZ"
XZ_MAGIC = b"\xfd7zXZ\0"

UIMAGE_MAGIC = 0x27051956
UIMAGE_HEADER_SIZE = 64
UIMAGE_LINUX_ARM_KERNEL = bytes([5, 2, 2, 0])


def text_offset(image: bytes) -> int:
    """How far into RAM the kernel expects to be."""
    table, = struct.unpack_from("<I", image, TABLE_POINTER)
    tag, offset = struct.unpack_from("<4x4s8xI", image, table)
    if tag != SIZE_TAG:
        raise host.Error("the 32-bit kernel does not say where it is to be loaded")
    return int(offset)


def payload(image: bytes) -> bytes:
    # The decompressor has the magic among its constants, too.
    for match in re.finditer(re.escape(XZ_MAGIC), image):
        with contextlib.suppress(lzma.LZMAError):
            return lzma.LZMADecompressor().decompress(image[match.start():])
    raise host.Error("the 32-bit kernel is not compressed with xz")


def uimage(kernel: bytes, address: int) -> bytes:
    def header(checksum: int) -> bytes:
        return struct.pack(">7I4s32x", UIMAGE_MAGIC, checksum, 0, len(kernel), address, address,
                           zlib.crc32(kernel), UIMAGE_LINUX_ARM_KERNEL)

    return header(zlib.crc32(header(0))) + kernel


def unpacked(path: Path) -> Path:
    """The same kernel as a U-Boot image, the one form that tells QEMU where to load it."""
    def build(entry: Path) -> None:
        image = path.read_bytes()
        (entry / "uImage").write_bytes(uimage(payload(image), RAM_BASE + text_offset(image)))

    return cache.entry("uimage", (str(path), RAM_BASE), build, keep=2) / "uImage"


def moved(path: Path, offset: int) -> Path:
    """An unpacked kernel for a SoC whose memory starts at that address."""
    def build(entry: Path) -> None:
        image = path.read_bytes()
        address, = struct.unpack_from(">16xI", image)
        (entry / "uImage").write_bytes(uimage(image[UIMAGE_HEADER_SIZE:], address + offset))

    return cache.entry("uimage-moved", (str(path), offset), build, keep=2) / "uImage"
