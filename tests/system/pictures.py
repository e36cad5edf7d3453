# SPDX-License-Identifier: GPL-2.0-only
"""The SMPTE bars that modetest draws, as a panel should show them."""

from PIL import Image

GREY, DARK = (192, 192, 192), (19, 19, 19)
TOP = [GREY, (192, 192, 0), (0, 192, 192), (0, 192, 0), (192, 0, 192), (192, 0, 0), (0, 0, 192)]
MIDDLE = [TOP[6], DARK, TOP[4], DARK, TOP[2], DARK, GREY]
BOTTOM = [(0, 33, 76), (255, 255, 255), (50, 0, 106), DARK]
PLUGE = [(9, 9, 9), DARK, (29, 29, 29), DARK]


def bottom(x, width):
    pluge_start = width * 5 // 7
    if x < pluge_start:
        return BOTTOM[x * 4 // pluge_start]
    return PLUGE[(x - pluge_start) * 3 // (width // 7)] if x < width * 6 // 7 else DARK


def bars(width, height, bits=(8, 8, 8), step=4):
    """With `bits` of each colour on the wire, and black up to the next multiple of `step`."""
    padding = -width % step

    def row(colours):
        return bytes(level >> 8 - depth << 8 - depth | level >> depth
                     for colour in colours for level, depth in zip(colour, bits)) \
            + bytes(3 * padding)

    first, second = height * 6 // 9, height * 7 // 9
    return Image.frombytes("RGB", (width + padding, height),
                           row(TOP[x * 7 // width] for x in range(width)) * first
                           + row(MIDDLE[x * 7 // width] for x in range(width)) * (second - first)
                           + row(bottom(x, width) for x in range(width)) * (height - second))
