# SPDX-License-Identifier: GPL-2.0-only
"""Panels on a MIPI DSI connector."""

import re

from . import fdt, host, panel, routes, sequences, wiring
from .connectors import DsiOutput
from .fitting import MARKER, Fitting


class DsiFitting(Fitting):
    @property
    def output(self) -> DsiOutput:
        assert isinstance(self.connector.output, DsiOutput)
        return self.connector.output

    def default_panel(self) -> str:
        return ("rocktech,jh057n00900" if self.in_tree
                else str(host.CHECKOUT / "dts/panels/guide-1080x1920.dtsi"))

    def labels(self) -> set[str]:
        return {f"{self.output.name}_{end}" for end in ("panel", "panel_in", "out_panel")}

    def fit(self, found: panel.Panel, taken: set[str]) -> str:
        output, node = self.output, found.nodes[0]
        name = output.name
        panel.rename_labels(node, taken, f"{name}_")
        node.labels.append(f"{name}_panel")
        if not re.fullmatch(r"[\w,.+-]+@\w+", node.name):
            node.name = "panel@0"
        wires = wiring.properties(self.connector, node.strings("compatible"))
        if "reg" not in node.properties:
            wires["reg"] = "<0>"
        return f"""
&{output.host} {{{found.host.property_source()}{node.source()}
}};
{MARKER}{routes.enable(output.host, output.phy, *wiring.parts(self.connector, wires))}
{routes.select(output, self.connector.route, alone=self.in_tree)}
&{name}_panel {{
    {wiring.assignments(wires)}
    port {{ {name}_panel_in: endpoint {{ remote-endpoint = <&{name}_out_panel>; }}; }};
}};
&{output.host}_out {{
    {name}_out_panel: endpoint {{ remote-endpoint = <&{name}_panel_in>; }};
}};
"""

    def adopt(self, tree: fdt.Node) -> str:
        output, route = self.output, self.connector.route
        code = routes.enable(output.host, output.phy)
        dsi = tree.at(output.address)
        if route.endpoint is not None and dsi and routes.endpoints(dsi, 0):
            return code
        return code + routes.select(output, routes.chosen(tree, output, route))

    def panel_in(self, tree: fdt.Node) -> fdt.Node | None:
        dsi = tree.at(self.output.address)
        return next((node for node in (dsi.children if dsi else [])
                     if node.enabled() and not node.name.startswith("port")), None)

    def is_enabled(self, tree: fdt.Node) -> bool:
        dsi = tree.at(self.output.address)
        return bool(dsi and dsi.enabled())

    def interface_words(self, tree: fdt.Node, node: fdt.Node) -> set[str]:
        compatibles = node.strings("compatible")
        if not panel.is_described(compatibles):
            return (wiring.undriven(compatibles)
                    | wiring.backlight_words(tree, self.connector, node, "no-backlight"))
        words = wiring.backlight_words(tree, self.connector, node, "dcs-backlight")
        if sequences.wakes_panel(node.properties.get("panel-init-sequence", b""), sequences.DSI):
            words.add("needs-wake")
        return words
