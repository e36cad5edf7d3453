# SPDX-License-Identifier: GPL-2.0-only
"""Panels that take a compressed stream, on RK3588."""

import unittest

from corpus import CORPUS, records
from dsi2 import BOTH, SILENT, Dsi2, command_panel, slices
from harness import in_full, only_in_full, packets, variants
from nodes import SIZE, panel
from test_corpus import DsiPanel, on_the_wire

PPS, COMPRESSION = 0x0a, 0x07
SWITCH_ON = "07 00 01 01 "


def figures(pps):
    """Version, bits a pixel, and height and width of the picture and of a slice."""
    data = bytes.fromhex(pps)
    return (data[0], data[5] / 16,
            *(int.from_bytes(data[at:at + 2], "big") for at in (6, 8, 10, 12)))


class Compressed(Dsi2):
    tolerated = f"{Dsi2.tolerated}|{SILENT}"  # the model stands still while it saves a picture

    def assert_dsc(self, shown, encoder, count, width, height=16):
        self.assert_link(shown, dsc={"encoder": encoder, "slices": count, "bits_per_pixel": 8,
                                     "slice_width": width, "slice_height": height})


@only_in_full
class WithoutPps(Compressed, unittest.TestCase):
    panels = [panel(slices(80), init="05 00 01 11 " + SWITCH_ON + "05 00 01 29"),
              command_panel(slices(160, **{"version-major": "/bits/ 8 <1>",
                                           "version-minor": "/bits/ 8 <2>"}))]
    script = BOTH + "blank 4; vboard-snap off; blank 0; bars DSI-1 again"

    def test_one_is_computed_and_follows_the_compression_record(self):
        shown = self.assert_bars("first", SIZE)
        self.assert_dsc(shown, 0, 4, 80)
        self.assertEqual([kind for kind, _ in packets(shown)], [0x05, COMPRESSION, PPS, 0x05])
        self.assertEqual(figures(packets(shown)[2][1]), (0x11, 8, 480, 320, 16, 80))

    def test_without_that_record_both_come_last(self):
        shown = self.assert_bars("second", SIZE, "dsi1")
        self.assert_dsc(shown, 1, 2, 160)
        self.assert_link(shown, video_mode="command")
        self.assertEqual(packets(shown)[-1], (COMPRESSION, "0100"))
        self.assertEqual(figures(packets(shown)[-2][1]), (0x12, 8, 480, 320, 16, 160))

    def test_the_encoder_starts_again(self):
        self.assertFalse(self.panel("off")["lit"])
        self.assert_dsc(self.assert_bars("again", SIZE), 0, 4, 80)


@only_in_full
class WideAndMany(Compressed, unittest.TestCase):
    """Only DSC lets the second's link carry it."""

    panels = [panel(slices(1080), h=(1080, 40, 10, 50), hz=40000000),
              panel(slices(2560), h=(2560, 40, 10, 50), hz=99000000,
                    host={"rockchip,lane-rate": 230})]
    messages = ["slice-width is 1080; Rockchip promises only 960 on DSC0",
                "slice-width is 2560; Rockchip promises only 2048 on DSC1"]
    script = BOTH

    def test_wide_slices_get_only_a_warning(self):
        self.assert_dsc(self.assert_bars("first", (1080, 480)), 0, 1, 1080)
        shown = self.assert_bars("second", (2560, 480), "dsi1")
        self.assert_dsc(shown, 1, 1, 2560)
        self.assert_link(shown, 230)


class Geometry(Compressed):
    script = "bars DSI-1 bars; blank 4; blank 0; bars DSI-1 again"

    def test_lights(self):
        for name in "bars", "again":
            self.assert_dsc(self.assert_bars(name, SIZE), 0, self.count, self.width)


def geometry(count, width, **more):
    return {"count": count, "width": width, "panels": [panel(slices(width), **more)]}


DUAL = {"rockchip,dual-channel": True}
variants(Geometry, **in_full(
    eight_slices=geometry(8, 40), two_links=geometry(2, 80, host=DUAL)))


class Refused(Dsi2):
    script = "vboard-snap dark"

    def test_stays_dark_and_without_power(self):
        for output in self.outputs[:len(self.panels)]:
            self.assertEqual(self.panel("dark", output)["commands"], [])


variants(Refused, **in_full(
    slices={"panels": [panel(slices(100)), panel(slices(80))],
            "messages": ["slice-width is 100; hactive, 320, must be 1, 2, 4 or 8 times that",
                         "slice-width is 80, which makes 4 slices; DSC1 takes up to 2"]},
    rk3576={"board": "rk3576", "panels": [panel(slices(160))],
            "messages": ["the panel needs DSC; this host has no encoder for it"]}))


class RealPanel(Compressed):
    """With hactive corrected on the first host, and as its board has it on the second."""

    cost = 3
    messages = ["hactive is 1140, but the PPS says 1440"]
    script = "bars DSI-1 bars"

    @classmethod
    def setUpClass(cls):
        source = cls.real.source()
        cls.panels = [source.replace("hactive = <1140>", "hactive = <1440>"), source]
        super().setUpClass()

    def test_it_is_refused_as_it_is(self):
        self.assertEqual(self.panel("bars", "dsi1")["commands"], [])

    def test_it_lights_once_it_agrees_with_itself(self):
        shown = self.assert_bars("bars", (1440, 3120))
        self.assert_dsc(shown, 0, 2, 720, 65)
        special = {PPS: lambda data: data.ljust(128, b"\0"), COMPRESSION: lambda data: data + b"\0"}
        init = self.real.init
        self.assertEqual(packets(shown), [
            (kind, special[kind](data).hex()) if kind in special else usual
            for (kind, _, data), usual in zip(records(init), on_the_wire(init))])
        self.assert_link(shown, video_mode="command")
        self.assertGreater(shown["frames"], shown["unpaced_frames"])


variants(RealPanel, **{path.stem[8:]: {"real": DsiPanel(path)}
                       for path in sorted(CORPUS.glob("dsi-dsc-*.json"))})
