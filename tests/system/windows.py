# SPDX-License-Identifier: GPL-2.0-only
"""The planes that modetest lists, and what Rockchip's driver says each window can do."""

import re
from typing import NamedTuple

# As rockchip,plane-mask numbers them.
IDS = ["Cluster0", "Cluster1", "Esmart0", "Esmart1", "Smart0", "Smart1",
       "Cluster2", "Cluster3", "Esmart2", "Esmart3"]

RGB = "XR24 AR24 XB24 AB24 RG24 BG24 RG16 BG16".split()
AFBC = "BLOCK_SIZE=16x16"
BLENDING = ["zpos", "alpha", "Pre-multiplied", "Coverage", "None"]
YUV = ["NV12", "NV16", "NV24", "ITU-R BT.601 YCbCr", "ITU-R BT.709 YCbCr", "YCbCr full range"]
SMART = [*RGB, *BLENDING, "LINEAR", "colorkey", "reflect-y"]
ABILITIES = {
    "Smart": SMART,
    "Esmart": [*SMART, *YUV, "NV15", "YVYU", "VYUY"],
    "Cluster": [*RGB, *BLENDING, *YUV[3:], "XR30", "XB30", "YU08", "YU10", "YUYV", "Y210", AFBC,
                "rotate-90", "rotate-270", "reflect-x", "reflect-y"],
    "win0": [*RGB, *BLENDING, *YUV, "LINEAR", "colorkey"],
    "win": [*RGB, *BLENDING, "LINEAR", "colorkey"],
}
DEEP_YUV = [*YUV, "NV15"]
RK3399_VIDEO = [*DEEP_YUV, "ITU-R BT.2020 YCbCr", "reflect-x", "reflect-y"]
FURTHER = {
    "px30": {"win1": [AFBC]},
    "rk3288": dict.fromkeys(["win0", "win1", "little win0", "little win1"], DEEP_YUV),
    "rk3399": {"win0": [*RK3399_VIDEO, AFBC], "win1": RK3399_VIDEO, "little win0": RK3399_VIDEO,
               **dict.fromkeys(["win2", "win3", "little win2"], ["reflect-y"])},
}
# What later SoCs' windows of a kind have besides, and what they have no longer.
LATER = {
    "rk3588": {"Esmart": (["YUYV", "UYVY"], []), "Cluster": (["LINEAR"], [])},
    "rk3576": {"Esmart": (["YUYV", "UYVY"], []),
               "Cluster": (["LINEAR", "BLOCK_SIZE=32x8", "colorkey", *DEEP_YUV],
                           [AFBC, "rotate-90", "rotate-270"])},
}


class Plane(NamedTuple):
    type: str
    crtcs: list[int]
    text: str


def short_name(name):
    """Esmart0-win2 is Esmart0.2, VOP0-win2-1 is win2.1, and VOP1-win1-0 the little win1."""
    name = re.sub(r"-(?:win)?(\d)$", r".\1", name).removesuffix(".0")
    return name.removeprefix("VOP0-").replace("VOP1-", "little ")


def parse(listing):
    planes = {}
    for text in re.split(r"\n(?=\d+\t)", listing.partition("Planes:")[2])[1:]:
        def chosen(name):
            names, value = re.search(rf" {name}:\n.*\n\s*\w+: (.*)\n\s*value: (\d+)", text).groups()
            return next(name for name, number in re.findall(r"(\S+)=(\w+)", names)
                        if int(number, 0) == int(value))

        crtcs = int(text.partition("\n")[0].split()[-1], 16)
        planes[short_name(chosen("NAME"))] = Plane(
            chosen("type"), [crtc for crtc in range(8) if crtcs >> crtc & 1], text)
    return planes


def missing(name, plane, board):
    wanted = next(words for kind, words in ABILITIES.items() if kind in name)
    if "Cluster" in name and "." in name:
        wanted = [word for word in wanted if "rotate" not in word] + ["SHARE_ID"]
    elif "." in name:
        wanted = [*RGB, "LINEAR", "SHARE_ID"]
    if "." not in name:
        wanted = [*wanted, *FURTHER.get(board, {}).get(name, [])]
    more, gone = LATER.get(board, {}).get(name.rstrip(".0123"),
                                          ([], ["LINEAR"] if "Cluster" in name else []))
    return [word for word in [*wanted, *more] if word not in gone and word not in plane.text] + [
        f"to be without {word}" for word in gone if word in plane.text]
