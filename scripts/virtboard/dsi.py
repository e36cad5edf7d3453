# SPDX-License-Identifier: GPL-2.0-only
"""Panels on a MIPI DSI connector."""

import re

from . import dts, fdt, host, panel, routes, sequences, wiring
from .connectors import DsiOutput, Output
from .fitting import MARKER, Fitting
from .host import ARM64, Error

HALVES = {"left-right", "right-left"}
TREE_ONLY = {"clock-master", "one-link"}
KERNEL_PANELS_WITH_TWO_LINKS = {"innolux,p097pfg", "kingdisplay,kd097d04"}
VIDEO_FLAGS = 0x7
PHY_TYPE_CPHY = 11
TE_PROPERTIES = {"te-gpios", "te-gpio"}


def child_of(dsi: fdt.Node | None) -> fdt.Node | None:
    return next((node for node in (dsi.children if dsi else [])
                 if node.enabled() and not node.name.startswith("port")), None)


class DsiFitting(Fitting):
    te_on_host = False

    @property
    def output(self) -> DsiOutput:
        assert isinstance(self.connector.output, DsiOutput)
        return self.connector.output

    @property
    def partner(self) -> DsiOutput | None:
        """The host that can carry the second half of this one's lines."""
        hosts = [output for output in self.board.outputs if isinstance(output, DsiOutput)]
        return hosts[1] if len(hosts) > 1 and self.output is hosts[0] else None

    def default_panel(self) -> str:
        if not self.in_tree:
            return str(host.CHECKOUT / "dts/panels/guide-1080x1920.dtsi")
        return "rocktech,jh057n00900" if self.board.arch == ARM64 else "feiyang,fy07024di26a30d"

    def labels(self) -> set[str]:
        return {f"{self.output.name}_{end}"
                for end in ("panel", "panel_in", "out_panel", "second_in", "second_out")}

    def extract(self, top: dts.Node) -> panel.Panel:
        _, parent = panel.choose(top, self.output)[0]
        self.te_on_host = not TE_PROPERTIES.isdisjoint(parent.properties)
        return super().extract(top)

    def second_host(self, found: panel.Panel) -> DsiOutput | None:
        """The partner, if the panel has two links."""
        words, node = self.connector.words, found.nodes[0]
        asked = words & {*HALVES, "clock-master"}
        if asked and (not self.partner or "one-link" in words):
            raise Error(f"--wiring is {min(asked)}, which needs two links from dsi0 and dsi1")
        plain = (KERNEL_PANELS_WITH_TWO_LINKS.intersection(node.strings("compatible"))
                 or {"rockchip,dual-channel", "clock-master"}.intersection(found.host.properties))
        return self.partner if asked or plain and "one-link" not in words else None

    def by_graph(self, second: DsiOutput) -> str:
        """Mainline's form: both hosts lead from one video port to the panel."""
        name = self.output.name
        route = next(route for route in second.routes if route.port == self.connector.route.port)
        return routes.select(second, route, alone=self.in_tree) + f"""
&{self.output.host} {{ clock-master; }};
&{name}_panel {{
    ports {{
        #address-cells = <1>;
        #size-cells = <0>;
        port@0 {{ reg = <0>; {self.panel_end("panel_in", "out_panel")} }};
        port@1 {{ reg = <1>; {self.panel_end("second_in", "second_out")} }};
    }};
}};
&{second.host}_out {{ {self.panel_end("second_out", "second_in")} }};
"""

    def by_property(self, second: DsiOutput, found: panel.Panel) -> str:
        """The vendor's form: the first host names the second, which has no links of its own."""
        code = routes.set_status("disabled", *(route.end for route in second.routes
                                               if route.endpoint is None))
        if "rockchip,dual-channel" not in found.host.properties:
            code += f"&{self.output.host} {{ rockchip,dual-channel = <&{second.host}>; }};\n"
        return code

    def panel_end(self, end: str, remote: str) -> str:
        name = self.output.name
        return f"{name}_{end}: endpoint {{ remote-endpoint = <&{name}_{remote}>; }};"

    def links(self, found: panel.Panel) -> str:
        """Source for the way from the host, or from both, to the panel."""
        output, second = self.output, self.second_host(found)
        code = f"&{output.host}_out {{ {self.panel_end('out_panel', 'panel_in')} }};\n"
        if second:
            code += routes.enable(second.host, second.phy)
            if self.in_tree or "clock-master" in {*self.connector.words, *found.host.properties}:
                return code + self.by_graph(second)
            code += self.by_property(second, found)
        end = self.panel_end("panel_in", "out_panel")
        return code + f"&{output.name}_panel {{ port {{ {end} }}; }};\n"

    def te(self, found: panel.Panel) -> str:
        if not (found.has_te or self.te_on_host or "te" in self.connector.words):
            return ""
        holder = f"{self.output.name}_panel" if found.has_te else self.output.host
        return f"&{holder} {{ te-gpios = {wiring.gpio(self.output.te_pin)}; }};\n"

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
&{name}_panel {{ {wiring.assignments(wires)} }};
{self.links(found)}{self.te(found)}"""

    def suit(self, tree: fdt.Node) -> str:
        """A command-mode panel without te-gpios gets the SoC's own TE pin, where there is one."""
        output, node, dsi = self.output, self.panel_in(tree), tree.at(self.output.address)
        if not (output.te_group and node and dsi) or "pinctrl-0" in dsi.properties:
            return ""
        flags = node.cells("dsi,flags") or [0 if "dsi,lanes" in node.properties else VIDEO_FLAGS]
        if flags[0] & VIDEO_FLAGS or TE_PROPERTIES & {*node.properties, *dsi.properties}:
            return ""
        return (f'&{output.host} {{ pinctrl-names = "default"; '
                f"pinctrl-0 = <&{output.te_group}>; }};\n")

    def adopt(self, tree: fdt.Node) -> str:
        output, route = self.output, self.connector.route
        code = routes.enable(output.host, output.phy)
        dsi = tree.at(output.address)
        if self.partner and dsi and "rockchip,dual-channel" in dsi.properties:
            code += routes.enable(self.partner.host, self.partner.phy)
        if route.endpoint is not None and dsi and routes.endpoints(dsi, 0):
            return code
        return code + routes.select(output, routes.chosen(tree, output, route))

    def panel_in(self, tree: fdt.Node) -> fdt.Node | None:
        hosts = [output for output in self.board.outputs if isinstance(output, DsiOutput)]
        first = tree.at(hosts[0].address)
        if self.output is not hosts[0] and first and "rockchip,dual-channel" in first.properties:
            return None
        return child_of(tree.at(self.output.address)) or self.chip_behind(tree)

    def chip_behind(self, tree: fdt.Node) -> fdt.Node | None:
        """A sink on I2C. One that both hosts lead to is the first's."""
        def sinks(output: Output) -> list[fdt.Node]:
            dsi = tree.at(output.address) if isinstance(output, DsiOutput) else None
            return routes.far_ends(tree, dsi, 1) if dsi else []

        taken = [sink for output in self.board.outputs[:self.board.outputs.index(self.output)]
                 for sink in sinks(output)]
        return next((sink for sink in sinks(self.output)
                     if sink.enabled() and not any(sink is other for other in taken)), None)

    def is_enabled(self, tree: fdt.Node) -> bool:
        dsi = tree.at(self.output.address)
        return bool(dsi and dsi.enabled())

    def given_words(self) -> set[str]:
        return super().given_words() - TREE_ONLY

    def halves(self, tree: fdt.Node, node: fdt.Node) -> set[str]:
        """The word for a panel that the tree gives two links."""
        first = tree.at(self.output.address)
        second = tree.at(self.partner.address) if self.partner else None
        if not first or not second or self.connector.words & HALVES:
            return set()
        if "rockchip,dual-channel" in first.properties or any(
                end is node for end in routes.far_ends(tree, second, 1)):
            return {"right-left" if "rockchip,data-swap" in first.properties else "left-right"}
        return set()

    def interface_words(self, tree: fdt.Node, node: fdt.Node) -> set[str]:
        holders = [node, tree.at(self.output.address) or node]
        words = self.halves(tree, node) | self.panel_words(tree, node)
        if any(wiring.uses_pin(tree, self.board, holder, "te-", self.output.te_pin)
               for holder in holders):
            words.add("te")
        if self.output.te_group:
            words.add("te")
            if "phy-c-option" in node.properties or holders[1].cells("phys")[1:] == [PHY_TYPE_CPHY]:
                words.add("c-phy")
        return words

    def panel_words(self, tree: fdt.Node, node: fdt.Node) -> set[str]:
        compatibles = node.strings("compatible")
        if not panel.is_described(compatibles):
            return (wiring.undriven(compatibles)
                    | wiring.backlight_words(tree, self.connector, node, "no-backlight"))
        words = wiring.backlight_words(tree, self.connector, node, "dcs-backlight")
        if sequences.wakes_panel(node.properties.get("panel-init-sequence", b""), sequences.DSI):
            words.add("needs-wake")
        return words
