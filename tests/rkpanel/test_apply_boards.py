# SPDX-License-Identifier: GPL-2.0-only
"""rkpanel apply and overlay on the DTBs of Debian's kernels, and the nodes that they add."""

import re

from patched import (BT1120, DSI, DUAL_LVDS, EDP, LVDS, MCU, RGB, SPI, PatchTest, Tree, dtb,
                     packaged, virtual)
from tool import CHECKOUT
from harness import in_full, variants
from virtboard import devicetree, kernels, source, text

# Many boards use the parallel pins for something else.
PARALLEL = [(RGB, "rgb", "--force"), (SPI, "rgb", "--force", "--spi", "0A0,0A1,0A2")]
TWO_DSI = [(DSI, "dsi0"), (DSI, "dsi1"), (DSI, "dsi0", "--dual"), (EDP, "edp")]
PX30 = [(DSI, "dsi0"), (LVDS, "lvds"), *PARALLEL, (MCU, "rgb", "--force")]
RK3588S = [*TWO_DSI[:3], (EDP, "edp", "--force"), (BT1120, "rgb", "--force")]
CASES = {
    "rk3566": [*TWO_DSI, (LVDS, "lvds")],
    "rk3568": [*TWO_DSI, (LVDS, "lvds"), (LVDS, "lvds1"), (DUAL_LVDS, "lvds"), *PARALLEL],
    "rk3399": TWO_DSI,
    "rk3576": [(DSI, "dsi0"), (EDP, "edp", "--force"), *PARALLEL, (MCU, "rgb", "--force")],
    "rk3588-": [*RK3588S, (EDP, "edp1", "--force"), (EDP, "edp", "--dual", "--force")],
    "rk3588s": RK3588S,
    "rk3288": [*TWO_DSI, (LVDS, "lvds"), (DUAL_LVDS, "lvds"), *PARALLEL],
    "px30": PX30,
    "rk3326": PX30,
    "rk3308": [*PARALLEL, (MCU, "rgb", "--force")],
    "rk3128": [(DSI, "dsi0"), (LVDS, "lvds"), *PARALLEL],
    "rk3188": [(RGB, "rgb0"), (RGB, "rgb", "--force"), (MCU, "rgb", "--force")],
    **dict.fromkeys(("rv1109", "rv1126"), [(DSI, "dsi0"), *PARALLEL, (MCU, "rgb", "--force")]),
}
# libfdt cannot name the /spi that has its panel.
OUT_OF_REACH = "rk3566-anbernic-rg503"
# Nor a VOP's endpoint without a number, beside one that has one.
UNNUMBERED = "rk3188-bqedison2qc"


class EveryBoard(PatchTest):
    """Each takes a panel on each output, and one of those results is looked into."""

    cost = 2
    package = "6.12"
    socs = ("rk3566", "rk3568")
    with_overlay = False

    def test_apply_succeeds(self):
        boards = [(path, CASES[soc]) for name, path in packaged(self.package).items()
                  for soc in self.socs if name.startswith(soc)]
        self.assertGreater(len(boards), 20)
        for index, (board, cases) in enumerate(boards):
            with self.subTest(board.stem):
                for panel, output, *options in cases:
                    self.run_tool("apply", *self.arguments(panel, board, output, "/dev/null"),
                                  *options)
                panel, *rest = cases[index % len(cases)]
                self.apply(panel, board, *rest, overlay=self.with_overlay
                           and board.stem not in (OUT_OF_REACH, UNNUMBERED))


variants(EveryBoard, rk3588={"socs": ("rk3588-", "rk3588s")}, **in_full(**{
    kernel: {"package": kernel, "socs": CASES, "with_overlay": True, "cost": 6}
    for kernel in kernels.PACKAGED}))


class EveryOutput(PatchTest):
    names = ("rk3568-rock-3a", "rk3326-odroid-go2", "rk3288-veyron-jerry")

    def test_apply_and_overlay_agree_without_symbols(self):
        for name in self.names:
            self.assertNotIn("/__symbols__", Tree(dtb(name)).nodes)
            for panel, *rest in CASES[name.partition("-")[0]]:
                with self.subTest(board=name, panel=panel.stem, options=rest):
                    self.apply(panel, name, *rest)

    def test_an_overlay_that_would_change_the_wrong_node_is_refused(self):
        self.assertRegex(self.refusal(DSI, OUT_OF_REACH, "dsi0", command="overlay"),
                         "/spi has to change, but an overlay would get /spi@.*; use rkpanel apply")


variants(EveryOutput, **in_full(others={"names": (
    "rk3566-anbernic-rg353p", "rk3399-gru-scarlet-inx", "px30-evb", "rk3308-evb", "rk3128-evb",
    "rk3188-radxarock", "rv1126-sonoff-ihost")}))


def bare(soc):
    """The virtual board's own file for a SoC that Linux lacks, without dts/soc."""
    boards = CHECKOUT / "tests/vboard/boards"
    code = text.preprocess(f'/dts-v1/;\n#include "{soc}.dtsi"\n', str(boards / "bare.dts"),
                           [boards, source.tree() / "arch/arm64/boot/dts", *devicetree.includes()])
    return text.tool(["dtc", "-q"], code.encode(), soc)


class NodesOfDtsSoc(PatchTest):
    """The program has dts/soc as text, and its own numbers for the kernel's headers."""

    def assert_as_compiled(self, tree, before, compiled, expected):
        added = [path for path in tree.nodes if path not in before.nodes and path in compiled.nodes]
        self.assertLessEqual({*expected}, {path.rpartition("/")[2] for path in added})
        for path in added:
            ours, theirs = tree.properties(path), compiled.properties(path)
            if path in self.hosts(tree):
                ours = {name: ours.get(name) for name in theirs if name != "pinctrl-0"}
                theirs.pop("pinctrl-0", None)
            self.assertEqual(ours, theirs, path)

    def test_they_are_what_cpp_and_dtc_make_of_them(self):
        for board, panel, options, expected in (
                ("rk3568-rock-3a", EDP, "edp --pins edpdpm0_pins --pins edpdpm1_pins",
                 "edp@fe0c0000 edp-phy edpdpm0-pins edpdpm1-pins"),
                ("rk3568-rock-3a", LVDS, "lvds", "lvds lvds1 endpoint@5 endpoint@7"),
                ("rk3568-rock-3a", RGB, "rgb --pins lcdc_ctl --pins bt656m0_pins --pins "
                 "bt656m1_pins --pins bt1120_pins", "rgb lcdc-ctl bt656m1-pins bt1120-pins"),
                ("rk3566-quartz64-a", LVDS, "lvds", "lvds endpoint@5"),
                ("rk3588-rock-5b", DSI, "dsi0", "dsi@fde20000 dsi@fde30000 phy@fedb0000"),
                ("rk3588-rock-5b", EDP, "edp1", "edp@fdec0000 edp@fded0000 phy@fed70000"),
                ("rk3588-rock-5b", BT1120, "rgb", "rgb endpoint@1 bt1120-pins"),
                ("px30-evb", RGB, "rgb", "rgb lcdc-m0-rgb-pins lcdc-m0-sleep-pins"),
                ("rk3308-evb", RGB, "rgb", "vop@ff2e0000 display-subsystem lcdc-rgb888-m0"),
                ("rk3128-evb", LVDS, "lvds", "lvds endpoint@2"),
                ("rk3128-evb", RGB, "rgb", "rgb endpoint@3 lcdc-rgb-pins"),
                ("rk3188-radxarock", RGB, "rgb", "rgb endpoint@1"),
                ("rv1126-sonoff-ihost", DSI, "dsi0", "dsi@ffb30000 phy@ff4d0000"),
                ("rv1126-sonoff-ihost", RGB, "rgb", "rgb lcdc-ctl"),
                ("rk3288-tinker", DSI, "dsi1", "dsi@ff964000"),
                ("rk3288-tinker", RGB, "rgb", "rgb video-phy@ff96c000 lcdc-sleep-pins")):
            with self.subTest(board=board, options=options):
                tree = self.apply(panel, board, *options.split(), "--force", overlay=False)
                self.assert_as_compiled(tree, Tree(dtb(board)),
                                        Tree(virtual(board.partition("-")[0])), expected.split())

    def test_rv1106_gets_its_vop_and_the_pins_of_its_bus(self):
        tree = self.apply(MCU, bare("rv1106"), "rgb")
        self.assert_as_compiled(tree, Tree(bare("rv1106")), Tree(virtual("rv1106")),
                                ["vop@ff990000", "rgb", "rgb565-pins"])

    def test_rk1808_has_its_nodes_already(self):
        self.apply(DSI, virtual("rk1808"), "dsi0")
        tree = self.apply(MCU, virtual("rk1808"), "rgb")
        self.assertIn("/pinctrl/lcdc/lcdc-rgb565-data-pins",
                      tree.value("/syscon@fe000000/rgb", "pinctrl-0"))

    def test_rk3506_gets_its_vop_with_mainlines_clocks_and_the_pins_of_its_bus(self):
        tree = self.apply(MCU, bare("rk3506"), "rgb")
        header = next(kernels.headers("newest").parent.glob(
            "*-common/include/dt-bindings/clock/rockchip,rk3506-cru.h")).read_text()
        self.assertEqual(tree.value("/vop@ff600000", "clocks")[1::2],
                         [int(re.search(rf"define {name}CLK_VOP\s+(\d+)", header)[1])
                          for name in "ADH"])
        group = tree.target("/syscon@ff288000/rgb", "pinctrl-0")
        compiled = Tree(virtual("rk3506"))
        self.assertEqual(group, "/pinctrl/vo_lcdc/mcu-rgb565-pins")
        for path in (group, *tree.value(group, "rockchip,pins")[3::4]):
            self.assertEqual(tree.properties(path), compiled.properties(path))
