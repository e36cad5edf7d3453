# SPDX-License-Identifier: GPL-2.0-only
"""Panels on the parallel connector: where they land in the tree, and how the model is wired."""

from support import PANEL, Case
from virtboard import routes

TIMINGS = "display-timings { native-mode = <&t>; other { }; t: timing { de-active = <0>; }; };"
WAKE = "panel-init-sequence = [00 00 01 3a 01 00 01 01 00 78 01 11 00 00 01 29 00 00 01 2c];"


def simple(properties="", compatible="simple-panel"):
    return f'panel {{ compatible = "{compatible}"; {properties} {TIMINGS} }};'


def mcu(properties="", name="mcu-panel"):
    return f"{name} {{ {properties} display-timings {{ timing {{ }}; }}; }};"


GUIDE_LINK = """
&rgb {
    status = "okay";
    ports { port@1 {
        reg = <1>;
        rgb_out_panel: endpoint { remote-endpoint = <&panel_in_rgb>; };
    }; };
};
"""
OWN_PANEL = """
/ { panel {
    compatible = "simple-panel";
    bus-format = <MEDIA_BUS_FMT_RGB565_1X16>;
    backlight = <&backlight_rgb>;
    power-supply = <&vcc3v3_rgb>;
    port { panel_in_rgb: endpoint { remote-endpoint = <&rgb_out_panel>; }; };
}; };
""" + GUIDE_LINK
VENDOR_BOARD = """
&dsi { status = "disabled"; panel@0 { compatible = "simple-panel-dsi"; }; };
&rgb {
    status = "okay";
    pinctrl-0 = <&old_pins>;
    mcu_panel: mcu-panel {
        bus-format = <MEDIA_BUS_FMT_RGB888_3X8>;
        reset-gpios = <&gpio7 RK_PA7 GPIO_ACTIVE_LOW>;
        te-gpios = <&gpio7 RK_PA6 GPIO_ACTIVE_HIGH>;
        port { panel_in_rgb: endpoint { remote-endpoint = <&rgb_out_panel>; }; };
    };
};
&route_rgb { status = "okay"; };
&vp0 {
    mcu-timing { mcu-pix-total = <6>; mcu-hold-mode = <0>; };
    mcu-bypass-timing { mcu-pix-total = <9>; };
};
"""


class RgbCase(Case):
    def words(self, content=None, board="rk3308", **fields):
        panels = [] if content is None else [self.file(content)]
        return set(self.build(board=board, panels=panels, **fields).fitted["rgb"])

    def node(self):
        return self.panel("rgb")

    def parent(self):
        return self.tree.path_to(self.node())[-2]

    def pin(self, node, name):
        banks = [self.tree.labelled(f"gpio{n}") for n in range(5)]
        return banks.index(self.tree.target(node, name)), node.cells(name)[1]

    def assert_pins(self, owner, *labels):
        self.assertEqual(self.labelled(owner).cells("pinctrl-0"),
                         [self.labelled(label).cells("phandle")[0] for label in labels])
        self.assertEqual(self.labelled(owner).strings("pinctrl-names")[0], "default")

    def timing(self, port, name="mcu-timing"):
        node = self.labelled(port).child(name)
        return node and [node.cells(prop)[0] for prop in node.properties]

    def live(self, *labels):
        return [label for label in labels if self.labelled(label).enabled()]


class Buses(RgbCase):
    def test_words_mirror_the_node(self):
        for properties, words in {
            "": set(),
            "bus-format = <0x1011>;": set(),
            "bus-format = <0x1014>;": {"order-gbr"},
            "bus-format = <0x1024>;": {"bus-666-high", "order-bgr"},
            "bus-format = <0x1022>;": {"bus-565-high"},
            "bus-format = <0x1021>; bpc = <6>;": {"bus-4x6", "order-rbg"},
            "bus-format = <0x2006>;": {"bus-bt656"},
            "bus-format = <0x2012>;": {"bus-bt1120", "order-yvyu"},
            'rgb-mode = "s888_dummy";': {"bus-4x8"},
            'rgb-mode = "p565"; bus-format = <0x1009>;': {"bus-666"},
            "swap-rg;": {"order-grb"},
            "swap-rb = <0>;": set(),
            "bus-format = <0x100e>; swap-rg = <1>;": {"order-gbr"},
            "rkdrm,use-de-active;": {"de-low"},
        }.items():
            with self.subTest(properties):
                self.assertEqual(self.words(simple(properties)), words)

    def test_swap_on_the_native_timing_only(self):
        self.assertEqual(self.words(simple().replace("de-active", "swap-gb; a")), {"order-rbg"})
        self.assertEqual(self.words(simple().replace("other {", "other { swap-gb;")), set())

    def test_given_words_replace_their_like(self):
        self.assertEqual(self.words(simple("bus-format = <0x1006>;"), wirings=["bus-3x8+twc-66"]),
                         {"bus-3x8", "order-bgr", "twc-66"})

    def test_kernel_panels(self):
        for compatible, words in (("innolux,at043tn24", set()), ("edt,etm0700g0dh6", {"bus-666"}),
                                  ("lemaker,bl035-rgb-002", {"de-low"})):
            with self.subTest(compatible):
                self.assertEqual(self.words(compatible, "rk3568"), {"no-reset", *words})

    def test_pin_groups(self):
        for board, content, groups in (
            ("rk3308", simple(), ["lcdc_ctl", "lcdc_rgb888_m0"]),
            ("rk3308", simple("bus-format = <0x1009>;"), ["lcdc_ctl"]),
            ("rk3568", simple("bus-format = <0x2011>;"), ["bt1120_pins"]),
            ("rk3506", simple("bus-format = <0x101c>;"), ["rgb3x8_rgb2x8_m0_pins"]),
            ("rk3506", mcu("bus-format = <0x1017>;"), ["mcu_rgb565_pins"]),
        ):
            with self.subTest(board, groups=groups):
                self.words(content, board)
                self.assert_pins("rgb", *groups)

    def test_pins_follow_an_addition_unless_it_sets_them(self):
        change = "&rgb_panel { bus-format = <0x1009>; };"
        self.words(simple(), "rk3506", dtsis=[self.file(change, "a.dtsi")])
        self.assert_pins("rgb", "rgb666_pins")
        self.words(simple(), "rk3506",
                   overlays=[self.file(change + "&rgb { pinctrl-0 = <&rgb565_pins>; };", "a.dtso")])
        self.assert_pins("rgb", "rgb565_pins")


class Kinds(RgbCase):
    def test_the_panel_picks_the_output(self):
        for content, output in ((PANEL, "dsi0"), ("rocktech,jh057n00900", "dsi0"),
                                (f"&dsi0 {{ {simple()} }};", "dsi0"),
                                (simple("dsi,lanes = <4>;"), "dsi0"), (simple(), "rgb"),
                                (mcu(), "rgb"), ("sil,sii9022", "rgb"), (VENDOR_BOARD, "rgb")):
            with self.subTest(content):
                self.assertEqual(list(self.build(board="px30", panels=[self.file(content)]).fitted),
                                 [output])

    def test_defaults(self):
        for word in ("mcu", "spi", "sii902x"):
            self.assertIn(word, self.words(wirings=[word]))
            self.assertIn(word, self.words(dtb=self.file(self.built.blob, "a.dtb")))
        self.assertEqual(self.words(), set())

    def test_spi_forms(self):
        content = simple(WAKE, "simple-panel-spi")
        self.assertEqual(self.words(content), {"spi", "needs-wake"})
        self.assertEqual([self.pin(self.parent(), f"{name}-gpios")
                          for name in ("sck", "mosi", "cs")], [(2, 2), (2, 1), (2, 3)])
        self.assertEqual(self.words(content, wirings=["spi-controller"]), {"spi", "needs-wake"})
        self.assertIs(self.parent(), self.labelled("spi0"))
        self.assertTrue(self.parent().enabled())
        self.assertEqual(self.words(simple('rockchip,cmd-type = "spi";')), {"spi"})
        self.assertEqual([self.pin(self.node(), f"spi-{name}-gpios")
                          for name in ("scl", "sdi", "cs")], [(2, 2), (2, 1), (2, 3)])

    def test_bridge_from_a_vendors_board(self):
        words = self.words("""&i2c7 { hdmi@3b { compatible = "sil,sii9022"; reg = <0x3b>;
            interrupt-parent = <&gpio7>; interrupts = <RK_PA6 IRQ_TYPE_LEVEL_HIGH>;
            bus-format = <0x2011>; }; };""", "rk3506")
        self.assertEqual(words, {"sii902x", "bus-bt1120", "order-yuyv", "no-backlight"})
        self.assertIs(self.parent(), self.labelled("i2c2"))
        self.assertEqual((self.node().cells("reg"), self.node().cells("interrupts")),
                         ([0x39], [7, 8]))
        self.assertEqual(routes.far_ends(self.tree, self.node(), 1),
                         [self.labelled("rgb_hdmi_connector")])

    def test_refusals(self):
        for pattern, content, wiring in (
            (":1: this is a DSI panel", PANEL, ""),
            ("needs a compatible", f"lcd {{ {TIMINGS} }};", ""),
            ("child of the rgb node", mcu(), "direct"),
            ("spi-controller needs", simple(), "spi-controller"),
            ("both bus-565 and bus-666", simple(), "bus-565+bus-666"),
            ("--wiring is 'id-123'", mcu(), "id-123"),
            ("there are 2 panels", mcu() + simple(), ""),
        ):
            with self.subTest(pattern):
                self.refused(pattern, board="rk3308", panels=[self.file(content)], wirings=[wiring])
        self.refused("--wiring is 'mcu'; on dsi0", wirings=["mcu"])
        self.refused("--port is 0; choose from 2", outputs=["rgb"], ports=[0])


class Mcu(RgbCase):
    def test_the_board_supplies_the_guides_timing(self):
        for content in (mcu(WAKE), simple('rockchip,cmd-type = "mcu";' + WAKE)):
            self.assertEqual(self.words(content, "px30"), {"mcu", "needs-wake"})
            self.assertEqual((self.timing("vopl"), self.timing("vopb")), ([5, 1, 4, 2, 3, 0], None))
            self.assertIn("rockchip,data-sync-bypass", self.labelled("rgb").properties)

    def test_timing_words(self):
        for wiring, timing in (("hold", [5, 1, 4, 2, 3, 1]), ("no-mcu-timing", None)):
            self.assertEqual(self.words(mcu(), wirings=[wiring]), {"mcu"})
            self.assertEqual(self.timing("vop"), timing)

    def test_a_vendors_board_keeps_its_timings(self):
        self.assertEqual(self.words(VENDOR_BOARD, "rk3506"), {"mcu", "bus-3x8", "te"})
        self.assertEqual((self.timing("vop"), self.timing("vop", "mcu-bypass-timing")),
                         ([6, 0], [9]))
        self.assertEqual(self.pin(self.node(), "te-gpios"), (0, 6))
        self.assert_pins("rgb", "mcu_rgb3x8_rgb2x8_m0_pins")

    def test_an_additions_timing_is_not_filled_in(self):
        addition = self.file("&vop { mcu-timing { mcu-pix-total = <9>; }; };", "a.dtsi")
        self.words(mcu(), dtsis=[addition])
        self.assertEqual(self.timing("vop"), [9])

    def test_wired_for_the_one_that_answers(self):
        both = (mcu("rkdrm,id = [00 94 88]; bus-format = <0x1017>;", "mcu-panel-0")
                + mcu("rkdrm,id = [00 77 96]; bus-format = <0x101c>;", "mcu-panel-1"))
        for wiring, words in (("", {"id-009488", "bus-565"}), ("id-01", {"id-01", "bus-565"}),
                              ("id-007796", {"id-007796", "bus-3x8"})):
            self.assertEqual(self.words(both, "rk3506", wirings=[wiring]), {"mcu", *words})
        for label in ("rgb_panel", "rgb_panel1"):
            self.assertEqual(self.pin(self.labelled(label), "reset-gpios"), (0, 2))


class Routes(RgbCase):
    ENDS = ("dsi_in_vopb", "dsi_in_vopl", "rgb_in_vopb", "rgb_in_vopl")

    def test_px30_has_a_vop_for_each_output(self):
        panels = [self.file(PANEL), self.file(simple(), "b.dtsi")]
        self.build(board="px30", panels=panels)
        self.assertEqual(self.live(*self.ENDS), ["dsi_in_vopb", "rgb_in_vopl"])
        self.build(board="px30", panels=panels, ports=[1])
        self.assertEqual(self.live(*self.ENDS), ["dsi_in_vopl", "rgb_in_vopb"])

    def test_rk3568_gives_dsi0s_pins_to_rgb(self):
        fitted = self.build(panels=[self.file(PANEL), self.file(simple(), "b.dtsi")]).fitted
        self.assertEqual(fitted, {"dsi0": ["needs-wake", "no-enable", "no-reset"], "rgb": []})
        self.assertNotIn("reset-gpios", self.panel().properties)

    def test_mainlines_form(self):
        for board, fields, vop, port, pins in (
            ("px30", {"driver": "in-tree"}, "vopb", 0, "lcdc_m0_rgb_pins"),
            ("px30", {"wirings": ["direct"]}, "vopl", 0, "lcdc_m0_rgb_pins"),
            ("rk3568", {"wirings": ["direct"]}, "vop", 2, "lcdc_ctl"),
        ):
            with self.subTest(board, **fields):
                self.assertNotIn("direct", self.words(simple(), board, **fields))
                self.assertIn(self.labelled("rgb_panel"),
                              routes.far_ends(self.tree, self.labelled(vop), port))
                self.assertFalse(self.labelled("rgb").enabled())
                self.assert_pins(vop, pins)
                self.assertEqual(len(self.built.compatibles), 1)

    def test_the_guides_snippets_go_with_a_panel_file(self):
        addition = self.file(GUIDE_LINK + '&rgb_in_vop { status = "okay"; };', "a.dtsi")
        self.words(simple(), dtsis=[addition])
        self.assertEqual(routes.far_ends(self.tree, self.labelled("rgb"), 1), [self.node()])

    def test_a_users_panel_gets_what_it_lacks(self):
        for fields in ({"dtsis": [self.file(OWN_PANEL, "a.dtsi")]},
                       {"overlays": [self.file(OWN_PANEL.replace("/ {", "&{/} {"), "a.dtso")]}):
            self.assertEqual(self.words(None, "px30", **fields),
                             {"bus-565", "no-enable", "no-reset"})
            self.assertEqual(self.live("rgb_in_vopb", "rgb_in_vopl", "vcc3v3_rgb", "backlight_rgb",
                                       "pwm0", "dsi"),
                             ["rgb_in_vopl", "vcc3v3_rgb", "backlight_rgb", "pwm0"])

    def test_a_panel_outside_an_overlays_fragments(self):
        self.refused("a.dtso: an overlay applies nothing .* where panel stands", board="px30",
                     overlays=[self.file(OWN_PANEL, "a.dtso")])

    def test_a_users_route_stays(self):
        overlay = self.file(f'&rgb {{ {mcu()} }}; &rgb_in_vopb {{ status = "okay"; }};', "a.dtso")
        self.assertIn("mcu", self.words(None, "px30", overlays=[overlay]))
        self.assertEqual(self.live("rgb", "rgb_in_vopb", "rgb_in_vopl"), ["rgb", "rgb_in_vopb"])
        self.assertEqual(self.timing("vopb"), [5, 1, 4, 2, 3, 0])

    def test_a_panel_that_nothing_leads_to(self):
        self.words(dtsis=[self.file(f"/ {{ {simple()} }};", "a.dtsi")])
        self.assertIn("no output leads to the panel", self.stderr.getvalue())
