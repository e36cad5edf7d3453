# SPDX-License-Identifier: GPL-2.0-only
"""Builds EDIDs: the base block of VESA's E-EDID, and the extension of CTA-861."""

import struct
from collections.abc import Sequence
from typing import NamedTuple

from .host import Error

BLOCK = 128
HEADER = bytes.fromhex("00ffffffffffff00")
SRGB_PRIMARIES = bytes.fromhex("ee91a3544c99260f5054")
DESCRIPTOR = 18
NAME, TEXT, DUMMY = 0xfc, 0xfe, 0x10  # tags of descriptors
AUDIO, VIDEO, VENDOR, SPEAKERS, EXTENDED = 1, 2, 3, 4, 7  # tags of CTA data blocks
UNDEFINED, DISPLAYPORT = 0, 5  # interfaces
VGA_60, SVGA_60, XGA_60 = 1 << 21, 1 << 16, 1 << 11  # established timings

Axis = tuple[int, int, int, int]  # active, sync start, sync end, total


class Mode(NamedTuple):
    khz: int
    h: Axis
    v: Axis
    hsync_high: bool = True
    vsync_high: bool = True


def detailed(mode: Mode, size_mm: tuple[int, int] = (0, 0)) -> bytes:
    """A detailed timing. It holds the clock in steps of 10 kHz."""
    (width, h_front, h_sync, h_blank), (height, v_front, v_sync, v_blank) = (
        (active, start - active, end - start, total - active)
        for active, start, end, total in (mode.h, mode.v))
    clock = round(mode.khz / 10)
    for what, value, least, bits in (
            ("clock in 10 kHz", clock, 1, 16), ("width", width, 1, 12), ("height", height, 1, 12),
            ("horizontal blanking", h_blank, 1, 12), ("vertical blanking", v_blank, 1, 12),
            ("horizontal front porch", h_front, 0, 10), ("vertical front porch", v_front, 0, 6),
            ("horizontal sync", h_sync, 1, 10), ("vertical sync", v_sync, 1, 6),
            ("horizontal back porch", h_blank - h_front - h_sync, 0, 12),
            ("vertical back porch", v_blank - v_front - v_sync, 0, 12)):
        if not least <= value < 1 << bits:
            raise Error(f"the mode's {what} is {value}; an EDID holds {least} to {(1 << bits) - 1}")

    def pair(one: int, other: int) -> tuple[int, int, int]:
        return one & 0xff, other & 0xff, one >> 8 << 4 | other >> 8

    return struct.pack("<H", clock) + bytes((
        *pair(width, h_blank), *pair(height, v_blank),
        h_front & 0xff, h_sync & 0xff, (v_front & 0xf) << 4 | v_sync & 0xf,
        h_front >> 8 << 6 | h_sync >> 8 << 4 | v_front >> 4 << 2 | v_sync >> 4,
        *pair(*size_mm), 0, 0, 0x18 | mode.vsync_high << 2 | mode.hsync_high << 1))


def text(tag: int, string: str) -> bytes:
    return bytes((0, 0, 0, tag, 0)) + f"{string}\n".encode("ascii").ljust(13)[:13]


def sealed(block: bytes) -> bytes:
    """A block of full length, with its checksum."""
    if len(block) >= BLOCK:
        raise Error(f"a block of an EDID has room for {BLOCK - 1} bytes, not {len(block)}")
    return block.ljust(BLOCK - 1, b"\0") + bytes([-sum(block) & 0xff])


def build(name: str, modes: Sequence[Mode], *, extensions: Sequence[bytes] = (), bpc: int = 0,
          interface: int = UNDEFINED, size_mm: tuple[int, int] = (0, 0), established: int = 0,
          vendor: str = "LNX", product: int = 0, name_tag: int = NAME) -> bytes:
    """Up to three modes, the preferred one first. Version 1.4 with `bpc`, else HDMI's 1.3."""
    if len(modes) > 3:
        raise Error(f"an EDID's base block holds 3 modes beside its name, not {len(modes)}")
    letters = sum(ord(letter) - ord("@") << shift for letter, shift in zip(vendor, (10, 5, 0)))
    video_input = 0x80 | ((bpc - 4) // 2 << 4 | interface if bpc else 0)
    features = 0x06 if bpc else 0x0e  # RGB, sRGB, and a preferred mode
    descriptors = [*(detailed(mode, size_mm) for mode in modes), text(name_tag, name)]
    descriptors += [bytes((0, 0, 0, DUMMY)).ljust(DESCRIPTOR, b"\0")] * (4 - len(descriptors))
    return sealed(
        HEADER + struct.pack(">H", letters) + struct.pack("<HI", product, 0)
        + bytes((1, 2020 - 1990, 1, 4 if bpc else 3, video_input,
                 *(min(round(mm / 10), 0xff) for mm in size_mm), 120, features))
        + SRGB_PRIMARIES + established.to_bytes(3, "big") + b"\1" * 16
        + b"".join(descriptors) + bytes([len(extensions)])) + b"".join(extensions)


def cta(*blocks: bytes, modes: Sequence[Mode] = (), audio: bool = False,
        ycbcr: bool = False) -> bytes:
    """An extension. `ycbcr` offers both 4:4:4 and 4:2:2."""
    data = b"".join(blocks)
    return sealed(bytes((2, 3, 4 + len(data), audio << 6 | ycbcr << 5 | ycbcr << 4)) + data
                  + b"".join(map(detailed, modes)))


def data_block(tag: int, *payload: int) -> bytes:
    return bytes((tag << 5 | len(payload), *payload))


def video(*codes: int) -> bytes:
    return data_block(VIDEO, *codes)


def video_only_420(*codes: int) -> bytes:
    return data_block(EXTENDED, 14, *codes)


def video_also_420(*places: int) -> bytes:
    """`places` count from 0 in the list of video codes."""
    return data_block(EXTENDED, 15, *sum(1 << place for place in places).to_bytes(
        max(places) // 8 + 1, "little"))


def pcm_audio(channels: int) -> bytes:
    """32 to 192 kHz, at 16 to 24 bits."""
    return (data_block(AUDIO, 1 << 3 | channels - 1, 0x7f, 0x07)
            + data_block(SPEAKERS, 0x01 if channels == 2 else 0x4f, 0, 0))


def hdmi(max_tmds_mhz: int, physical_address: int = 0x1000) -> bytes:
    return data_block(VENDOR, 0x03, 0x0c, 0x00, *physical_address.to_bytes(2, "big"), 0,
                      max_tmds_mhz // 5)


def hdmi_forum(max_tmds_mhz: int, scrambles_low_rates: bool = False) -> bytes:
    """HDMI 2.0, with SCDC."""
    return data_block(VENDOR, 0xd8, 0x5d, 0xc4, 1, max_tmds_mhz // 5,
                      0x80 | scrambles_low_rates << 3, 0)


def hdmi_2_1(frl_rate: int, dsc_rate: int = 0) -> bytes:
    """Rates are by SCDC's number. DSC is in up to 8 slices of 340 MHz, and 16 KiB a line."""
    dsc = (0x80, dsc_rate << 4 | 4, 16) if dsc_rate else ()
    return data_block(VENDOR, 0xd8, 0x5d, 0xc4, 1, 600 // 5, 0x80, frl_rate << 4, 0, 0, 0, *dsc)


def hdr() -> bytes:
    """SDR, SMPTE ST 2084 and HLG, with static metadata."""
    return data_block(EXTENDED, 6, 0x0d, 0x01)
