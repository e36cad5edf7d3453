# SPDX-License-Identifier: GPL-2.0-only
"""An overlay plane over the bars of tests/meter/screens.c, and the picture that should give."""

from typing import NamedTuple

from PIL import Image, ImageChops, ImageDraw

from screens import bars

FIRST_BAR = 3
# Of a pixel's source, by the scalers' taps and chroma's subsampling.
REACH = 3


class Overlay(NamedTuple):
    number: int  # among the CRTC's overlay planes with that format
    format: str
    source: tuple[int, int]
    place: tuple[int, int, int, int]
    alpha: int = 255

    def line(self, crtc=0):
        return (f"overlay {crtc} {self.number} {self.format} {self.source[0]}x{self.source[1]} "
                f"{','.join(map(str, self.place))} {self.alpha}")

    @property
    def exact(self):
        return self.format == "XR24" and self.source == self.place[2:]

    def error(self, shown, crtc=0):
        """The most that a component is off. Bars that are not exact may blur into each other."""
        x, y, width, height = self.place
        expected, _ = bars(shown.size, crtc)
        own, _ = bars((width, height), FIRST_BAR)
        below = expected.crop((x, y, x + width, y + height))
        expected.paste(Image.blend(below, own, self.alpha / 255), (x, y))
        difference = ImageChops.difference(shown, expected)
        if not self.exact:
            across, down = (REACH * -(-size // source)
                            for size, source in zip((width, height), self.source))
            draw = ImageDraw.Draw(difference)
            for edge in (x + width * bar // 8 for bar in range(1, 8)):
                draw.rectangle((edge - across, y, edge + across, y + height - 1), "black")
            middle = y + height // 2
            draw.rectangle((x, middle - down, x + width - 1, middle + down), "black")
        return max(most for _, most in difference.getextrema())

    def tolerance(self):
        return 3 if self.format == "NV12" else int(self.alpha < 255)
