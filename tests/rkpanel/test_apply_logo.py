# SPDX-License-Identifier: GPL-2.0-only
"""rkpanel apply --logo."""

from patched import DSI, MCU, PatchTest, Tree

WIRES = ("--supply", "GPIO0_C5", "--backlight", "pwm5")
KEEPER, ROUTE = "/display-keeper", "/display-subsystem/route/route-dsi1"


class Logo(PatchTest):
    def with_logo(self, panel, board, output, *options):
        self.result = self.json("apply", *self.arguments(panel, board, output, "out.dtb"), "--logo",
                                *options)
        return Tree(self.directory / "out.dtb")

    def test_domain_supply_and_clocks_are_kept(self):
        tree = self.with_logo(DSI, "rk3568-rock-3a", "dsi1", *WIRES)
        supply = tree.target(self.result["panel"], "power-supply")
        held = [tree.target(path, "vin-supply") for path, node in tree.nodes.items()
                if path.startswith(KEEPER) and "vin-supply" in node.properties]
        self.assertIn(supply, held)
        self.assertIn("regulator-boot-on", tree.nodes[supply].properties)
        self.assertEqual(tree.nodes[f"{KEEPER}/domain-9-bus"].cells("power-domains"),
                         tree.nodes["/vop@fe040000"].cells("power-domains"))
        self.assertEqual(tree.nodes["/chosen"].strings("bootargs"), ["clk_ignore_unused"])

    def test_the_route_leads_to_the_output(self):
        tree = self.with_logo(DSI, "rk3568-rock-3a", "dsi1", *WIRES)
        endpoint, = (path for path, node in tree.nodes.items()
                     if node.cells("phandle") == tree.nodes[ROUTE].cells("connect"))
        self.assertRegex(tree.target(endpoint, "remote-endpoint"), "^/dsi@fe070000/")
        self.assertEqual(tree.nodes["/reserved-memory/drm-logo@0"].cells("reg"), [0] * 4)

    def test_a_second_run_adds_nothing(self):
        first = self.with_logo(DSI, "rk3568-rock-3a", "dsi1", *WIRES)
        self.assertEqual({*self.with_logo(DSI, self.kept(), "dsi1").nodes}, {*first.nodes})

    def test_an_overlay_gives_the_same_nodes(self):
        arguments = (MCU, "rk3308-rock-pi-s", "rgb")
        options = ("--supply", "GPIO0_C3", "--disable", "ethernet", "--force")
        tree = self.with_logo(*arguments, *options)
        self.run_tool("overlay", *self.arguments(*arguments, "out.dtbo"), "--logo", *options)
        overlaid = self.overlaid(arguments[1], "out.dtbo")
        self.assertEqual({*overlaid.working()}, {*tree.working()})
