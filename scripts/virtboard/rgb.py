# SPDX-License-Identifier: GPL-2.0-only
"""RGB, SPI-initialised and MCU panels, and the HDMI bridge, on the parallel connector."""

import re

from . import dts, fdt, host, kernel_panels, lvds, panel, rgb_bus, routes, sequences, wiring, words
from .connectors import RgbOutput, Route
from .fitting import MARKER, Fitting
from .host import Error

DEFAULT_PANELS = {"mcu": "guide-320x480-mcu", "spi": "guide-320x480-spi"}
IN_TREE_PANEL = "innolux,at043tn24"
BRIDGE = "sil,sii9022"
BRIDGE_ADDRESS = 0x39
IRQ_TYPE_LEVEL_LOW = 8
SPI_HZ = 1000000
MCU_TIMING = ("mcu-pix-total = <5>; mcu-cs-pst = <1>; mcu-cs-pend = <4>; mcu-rw-pst = <2>; "
              "mcu-rw-pend = <3>; mcu-hold-mode = <0>;")
BUS = "#address-cells = <1>; #size-cells = <0>;"
MAX_PORTS = 4


def with_compatible(tree: fdt.Node, pattern: str) -> list[fdt.Node]:
    return [node for node in tree.walk()
            if any(re.fullmatch(pattern, name) for name in node.strings("compatible"))]


def rgb_node(tree: fdt.Node) -> fdt.Node | None:
    return next(iter(with_compatible(tree, r"rockchip,\w+-rgb")), None)


def lvds_node(tree: fdt.Node) -> fdt.Node | None:
    """Mainline's LVDS node, if it is set to drive the parallel pins."""
    return next(filter(lvds.sends_rgb, with_compatible(tree, r"rockchip,\w+-lvds")), None)


def direct_sinks(tree: fdt.Node) -> list[fdt.Node]:
    """Panels and bridges that are linked straight to a VOP."""
    hosts = with_compatible(tree, r"rockchip,.*")
    return [node for vop in with_compatible(tree, r"rockchip,\w+-vop.*") if vop.enabled()
            for port in range(MAX_PORTS) for node in routes.far_ends(tree, vop, port)
            if node.enabled() and node not in hosts]


def kind_of(node: dts.Node | fdt.Node) -> str:
    return rgb_bus.kind(node.name, node.strings("compatible"), node.strings("rockchip,cmd-type"))


class RgbFitting(Fitting):
    @property
    def output(self) -> RgbOutput:
        assert isinstance(self.connector.output, RgbOutput)
        return self.connector.output

    @property
    def direct(self) -> bool:
        return self.in_tree or "direct" in self.connector.words

    def default_panel(self) -> str:
        kind = words.value(self.connector.words, "kind")
        if kind == "sii902x":
            return BRIDGE
        name = DEFAULT_PANELS[kind] if kind else self.output.plain_panel
        return IN_TREE_PANEL if self.in_tree else str(host.CHECKOUT / f"dts/panels/{name}.dtsi")

    def labels(self) -> set[str]:
        return {"rgb_panel", "panel_in_rgb", "rgb_out_panel", "spi_gpio", "rgb_hdmi_connector",
                "rgb_hdmi_in", "rgb_bridge_out", *(f"rgb_panel{n}" for n in range(1, 10))}

    def fit(self, found: panel.Panel, taken: set[str]) -> str:
        output, route = self.output, self.connector.route
        code = ""
        for index, node in enumerate(found.nodes):
            label = f"rgb_panel{index or ''}"
            panel.rename_labels(node, taken, "rgb_")
            node.labels.append(label)
            parent, wires = self.place(node)
            if found.has_te or "te" in self.connector.words:
                wires["te-gpios"] = wiring.gpio(output.te_pin)
            code += (f"\n{parent} {{{node.source()}\n}};\n{MARKER}"
                     f"&{label} {{ {wiring.assignments(wires)} }};\n"
                     + routes.enable(*wiring.parts(self.connector, wires)))
        settings = "".join(node.source() for node in found.port_settings)
        code += f"&{route.label} {{{settings}\n}};\n&rgb {{{found.host.property_source()}\n}};\n"
        return self.bus_for(found.nodes[0]) + code + MARKER + self.links(found.nodes)

    def place(self, node: dts.Node) -> tuple[str, dict[str, str]]:
        """Name the node. Return its parent, and the properties that wire it."""
        output, compatibles = self.output, node.strings("compatible")
        wires = wiring.properties(self.connector, compatibles)
        if not compatibles and not panel.MCU_PANEL.fullmatch(node.name):
            if "panel-init-sequence" not in node.properties:
                raise Error(f"{node.place}: a panel on rgb needs a compatible, such as "
                            '"simple-panel", or the name mcu-panel')
            node.name = "mcu-panel"
        if panel.MCU_PANEL.fullmatch(node.name):
            if self.direct:
                raise Error(f"{node.place}: an mcu-panel is a child of the rgb node, which "
                            "--wiring direct and --driver in-tree do without")
            return "&rgb", wires
        if kind_of(node) == "sii902x":
            node.name = f"hdmi-transmitter@{BRIDGE_ADDRESS:x}"
            irq = output.bridge_irq_pin
            return f"&{output.i2c}", {
                "reg": f"<{BRIDGE_ADDRESS}>", "interrupt-parent": f"<&gpio{irq.bank}>",
                "interrupts": f"<{irq.line} {IRQ_TYPE_LEVEL_LOW}>",
                **dict.fromkeys(("iovcc-supply", "cvcc12-supply"), f"<&{output.supply}>"),
                **{name: wires[name] for name in wires if name == "reset-gpios"}}
        if panel.SPI_PANELS.intersection(compatibles):
            node.name = "panel@0"
            wires["reg"] = "<0>"
            if "spi-controller" not in self.connector.words:
                return "&spi_gpio", wires
            if "spi-max-frequency" not in node.properties:
                wires["spi-max-frequency"] = f"<{SPI_HZ}>"
            return f"&{output.spi}", wires
        node.name = "panel"
        node.properties.pop("reg", None)
        if kind_of(node) == "spi":
            wires.update({"spi-scl-gpios": wiring.gpio(output.scl_pin),
                          "spi-sdi-gpios": wiring.gpio(output.sdo_pin),
                          "spi-cs-gpios": wiring.gpio(output.cs_pin)})
        return "/", wires

    def bus_for(self, node: dts.Node) -> str:
        """Source for the control bus that the node sits on, if any."""
        output = self.output
        if kind_of(node) == "sii902x":
            return MARKER + routes.enable(output.i2c)
        on_spi = bool(panel.SPI_PANELS.intersection(node.strings("compatible")))
        if "spi-controller" in self.connector.words:
            if not on_spi:
                raise Error(f'{node.place}: --wiring spi-controller needs a "simple-panel-spi"')
            return MARKER + routes.enable(output.spi)
        return f"""{MARKER}
/ {{
    spi_gpio: spi-gpio {{
        compatible = "spi-gpio";
        {BUS}
        sck-gpios = {wiring.gpio(output.scl_pin)};
        mosi-gpios = {wiring.gpio(output.sdo_pin)};
        cs-gpios = {wiring.gpio(output.cs_pin, wiring.ACTIVE_LOW)};
        num-chipselects = <1>;
    }};
}};
""" if on_spi else ""

    def links(self, nodes: list[dts.Node]) -> str:
        """Source for the way from the video port to the panel."""
        output, route = self.output, self.connector.route
        remote = "rgb_out_panel"
        if self.direct and output.phy:
            code = self.through_lvds() + lvds.lead_out("lvds", remote, "panel_in_rgb")
        elif self.direct:
            code, remote = routes.bypass_host(output, route, "panel_in_rgb"), route.start
        else:
            code = routes.enable("rgb", output.phy) + routes.select(output, route)
            if len(nodes) > 1:
                return code
            code += lvds.lead_out("rgb", remote, "panel_in_rgb")
        inlet = f"panel_in_rgb: endpoint {{ remote-endpoint = <&{remote}>; }};"
        if kind_of(nodes[0]) != "sii902x":
            return code + f"&rgb_panel {{ port {{ {inlet} }}; }};\n"
        return code + f"""
&rgb_panel {{ ports {{
    {BUS}
    port@0 {{ reg = <0>; {inlet} }};
    port@1 {{ reg = <1>; rgb_bridge_out: endpoint {{ remote-endpoint = <&rgb_hdmi_in>; }}; }};
}}; }};
/ {{ rgb_hdmi_connector: hdmi-connector {{
    compatible = "hdmi-connector";
    type = "a";
    port {{ rgb_hdmi_in: endpoint {{ remote-endpoint = <&rgb_bridge_out>; }}; }};
}}; }};
"""

    def through_lvds(self) -> str:
        """Mainline's form where the pins are the LVDS PHY's."""
        other = self.board.output("lvds")
        route = next(route for route in other.routes if route.port == self.connector.route.port)
        return (routes.enable("lvds") + routes.select(other, route, alone=self.in_tree)
                + '&lvds { rockchip,output = "rgb"; };\n')

    def ttl_phy(self) -> str:
        """Source for a board that takes some signals from a PHY's pads."""
        output = self.output
        if not output.ttl_phy or self.direct:
            raise Error("--wiring ttl-phy needs the rgb node of px30")
        return routes.enable(output.ttl_phy) + f"""&rgb {{
    phys = <&{output.ttl_phy}>;
    phy-names = "phy";
    pinctrl-0 = <&{output.ttl_pins}>;
}};
"""

    def route_in(self, tree: fdt.Node) -> Route:
        straight = [route for route in self.output.routes if (vop := tree.labelled(route.vop))
                    and self.panel_in(tree) in routes.far_ends(
                        tree, vop, route.port if route.vop != route.label else 0)]
        return straight[0] if straight else routes.chosen(tree, self.output, self.connector.route)

    def adopt(self, tree: fdt.Node) -> str:
        output, node = self.output, self.panel_in(tree)
        ancestors = tree.path_to(node) if node else []
        code = routes.enable(*(bus for bus in (output.spi, output.i2c)
                               if tree.labelled(bus) in ancestors))
        if direct_sinks(tree):
            return code
        if lvds_node(tree):
            return code + self.through_lvds()
        return code + routes.enable("rgb", output.phy) + routes.select(output, self.route_in(tree))

    def suit(self, tree: fdt.Node) -> str:
        node = self.panel_in(tree)
        if not node or lvds_node(tree):
            return ""
        output, route, given = self.output, self.route_in(tree), self.connector.words
        mcu = kind_of(node) == "mcu"
        bus = words.value(self.interface_words(tree, node), "bus", "888")
        pins = {**output.pins, **output.mcu_pins} if mcu else output.pins
        groups = " ".join(f"&{group}" for group in pins.get(bus, pins["888"]).split())
        owner = route.vop if direct_sinks(tree) else "rgb"
        code = f"&{owner} {{ pinctrl-0 = <{groups}>; }};\n"
        if "pinctrl-names" not in (tree.labelled(owner) or tree).properties:
            code += f'&{owner} {{ pinctrl-names = "default"; }};\n'
        if "ttl-phy" in given or self.names_ttl_phy(tree):
            code += self.ttl_phy()
        port = tree.labelled(route.label)
        if mcu:
            code += "&rgb { rockchip,data-sync-bypass; };\n"
        if mcu and "no-mcu-timing" not in given and port and not port.child("mcu-timing"):
            code += f"&{route.label} {{ mcu-timing {{ {MCU_TIMING} }}; }};\n"
        if "hold" in given:
            code += f"&{route.label} {{ mcu-timing {{ mcu-hold-mode = <1>; }}; }};\n"
        return code

    def names_ttl_phy(self, tree: fdt.Node) -> bool:
        rgb = rgb_node(tree)
        phy = tree.target(rgb, "phys") if rgb and self.output.ttl_phy else None
        return bool(phy and phy.enabled())

    def panel_in(self, tree: fdt.Node) -> fdt.Node | None:
        rgb = lvds_node(tree) or rgb_node(tree) or fdt.Node("")
        children = [node for node in rgb.children if panel.MCU_PANEL.fullmatch(node.name)]
        nodes = [node for node in (*direct_sinks(tree), *children, *routes.far_ends(tree, rgb, 1))
                 if node.enabled()]
        wanted = words.value(self.connector.words, "id")
        answering = [node for node in nodes if wanted and rgb_bus.identity(node) == wanted]
        return next(iter(answering or nodes), None)

    def is_enabled(self, tree: fdt.Node) -> bool:
        rgb = lvds_node(tree) or rgb_node(tree)
        return bool(rgb and rgb.enabled() or direct_sinks(tree))

    def given_words(self) -> set[str]:
        return set(self.connector.words.difference(words.TREE_ONLY))

    def interface_words(self, tree: fdt.Node, node: fdt.Node) -> set[str]:
        compatibles, kind = node.strings("compatible"), kind_of(node)
        derived = rgb_bus.words(tree, node)
        derived |= wiring.backlight_words(tree, self.connector, node, "no-backlight")
        if wiring.uses_pin(tree, self.board, node, "te-", self.output.te_pin):
            derived.add("te")
        if self.names_ttl_phy(tree):
            derived.add("ttl-phy")
        sequence = node.properties.get("panel-init-sequence", b"")
        if kind in ("mcu", "spi") and sequences.wakes_panel(sequence, sequences.DBI):
            derived.add("needs-wake")
        if not kind and not panel.is_described(compatibles):
            derived.add("no-reset")
            if "panel-dpi" not in compatibles and not kernel_panels.find(compatibles):
                derived.add("no-enable")
        return words.override(derived, self.given_words())
