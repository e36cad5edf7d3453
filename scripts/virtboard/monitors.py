# SPDX-License-Identifier: GPL-2.0-only
"""The monitors for the HDMI socket. Each is its EDID."""

import os
import re
from pathlib import Path

from . import edid, text
from .edid import Mode
from .host import Error

MAX_BLOCKS = 8
HD = Mode(74250, (1280, 1390, 1430, 1650), (720, 725, 730, 750))
FULL_HD = Mode(148500, (1920, 2008, 2052, 2200), (1080, 1084, 1089, 1125))
UHD_30 = Mode(297000, (3840, 4016, 4104, 4400), (2160, 2168, 2178, 2250))
UHD_60 = UHD_30._replace(khz=594000)
UHD_120 = UHD_30._replace(khz=1188000)
UHD2_30 = Mode(1188000, (7680, 8232, 8408, 9000), (4320, 4336, 4356, 4400))
UHD2_60 = UHD2_30._replace(khz=2376000)
SXGA = Mode(108000, (1280, 1328, 1440, 1688), (1024, 1025, 1028, 1066))
# CTA-861's codes: 1080p at 60, 50, 30 and 24 Hz, 1080i, 720p, 576p, 480p and VGA
HD_CODES = (16, 31, 34, 32, 5, 4, 19, 18, 3, 1)
UHD_30_CODES = (95, 93, 98)
UHD_60_CODES = (97, 96, 102)
UHD_120_CODE, UHD2_30_CODE, UHD2_60_CODE = 118, 196, 199
PC_MODES = edid.VGA_60 | edid.SVGA_60 | edid.XGA_60


def television(name: str, preferred: Mode, *blocks: bytes) -> bytes:
    return edid.build(name, [preferred], size_mm=(960, 540), established=PC_MODES,
                      extensions=[edid.cta(*blocks, audio=True, ycbcr=True)])


def television_8k(name: str, dsc_rate: int) -> bytes:
    """A detailed timing cannot hold 8K, so it prefers a mode that is quick to draw."""
    codes = (UHD2_60_CODE, UHD2_30_CODE, UHD_120_CODE, *UHD_60_CODES, *UHD_30_CODES, *HD_CODES)
    return television(name, FULL_HD, edid.video(*codes), edid.pcm_audio(8), edid.hdmi(340),
                      edid.hdmi_2_1(6, dsc_rate), edid.video_also_420(*range(6)), edid.hdr())


def with_only(mode: Mode) -> bytes:
    return edid.build("One mode", [mode], extensions=[edid.cta(edid.hdmi(340), *(
        [edid.hdmi_forum(600)] if mode.khz > 340000 else []))])


BUILT_IN = {
    "1080p": television("Full HD", FULL_HD, edid.video(*HD_CODES), edid.pcm_audio(2),
                        edid.hdmi(225)),
    "720p": television("HD", HD, edid.video(4, 19, 18, 3, 1), edid.pcm_audio(2), edid.hdmi(75)),
    "4k60": television("UHD", UHD_60, edid.video(*UHD_60_CODES, *UHD_30_CODES, *HD_CODES),
                       edid.pcm_audio(8), edid.hdmi(340), edid.hdmi_forum(600),
                       edid.video_also_420(0, 1, 2), edid.hdr()),
    "4k60-420": television("UHD 4:2:0", UHD_30, edid.video(*UHD_30_CODES, *HD_CODES),
                           edid.pcm_audio(2), edid.hdmi(300), edid.video_only_420(*UHD_60_CODES)),
    "8k": television_8k("UHD-2", dsc_rate=0),
    "8k-dsc": television_8k("UHD-2 DSC", dsc_rate=6),
    "dvi": edid.build("DVI", [SXGA], size_mm=(340, 270), established=PC_MODES),
}


def read(argument: str | Path) -> bytes:
    """A --panel argument: a name, the nine numbers of a mode, or an EDID in binary or in hex."""
    name = str(argument)
    if not os.path.exists(name):
        if name.lower() in BUILT_IN:
            return BUILT_IN[name.lower()]
        if mode := re.fullmatch(r"[\s,/]+".join([r"([0-9]{1,9})"] * 9), name.strip()):
            khz, *n = map(int, mode.groups())
            return with_only(Mode(khz, (n[0], n[1], n[2], n[3]), (n[4], n[5], n[6], n[7])))
        raise Error(f"--panel is {name!r}; on hdmi choose from {', '.join(BUILT_IN)}, an EDID "
                    "file, or one mode as "
                    "KHZ,HACTIVE,HSTART,HEND,HTOTAL,VACTIVE,VSTART,VEND,VTOTAL")
    data = text.read(Path(name))
    if re.fullmatch(rb"(?:\s*+[0-9a-fA-F]{2})*+\s*", data):
        data = bytes.fromhex(data.decode())
    if len(data) % edid.BLOCK or not 0 < len(data) <= MAX_BLOCKS * edid.BLOCK:
        raise Error(f"{name}: an EDID is 1 to {MAX_BLOCKS} blocks of {edid.BLOCK} bytes, and this "
                    f"has {len(data)} bytes")
    return data
