# SPDX-License-Identifier: GPL-2.0-only
"""Panels and monitors on an eDP connector."""

from itertools import accumulate

from . import dts, edid, fdt, host, panel, routes, wiring, words
from .connectors import DpOutput, EdpOutput
from .fitting import MARKER, Fitting

GENERIC = "edp-panel"
# The kernel's panel-edp warns of a panel that it does not know. This is BOE's NV133FHM-N61.
KNOWN_TO_THE_KERNEL = "BOE", 0x07d1
RGB666_1X18 = 0x1009
DEFAULT_SIZE = "1920x1080"
READY_MS = 20  # from power to HPD
TREE_ONLY = ("hpd-gpio", "aux-bus", "monitor", "size")
PAIRING = {prefix + name for prefix in ("", "rockchip,") for name in ("dual-channel", "split-mode")}
MAX_KHZ_AT_HBR = 360000  # on four lanes at 8 bits


def reduced_blanking(size: str) -> edid.Mode:
    """A mode of that size at 60 Hz, with a clock that CVT's steps of 250 kHz can make."""
    width, height = map(int, size.split("x"))
    h = width, width + 48, width + 80, width + 160
    v = height, height + 3, height + 8, height + 31
    return edid.Mode(h[3] * v[3] * 60 // 250000 * 250, h, v, vsync_high=False)


def native_mode(tree: fdt.Node, node: fdt.Node) -> edid.Mode | None:
    """That of a panel's node."""
    timing = node.child("panel-timing")
    if timings := node.child("display-timings"):
        timing = tree.target(timings, "native-mode") or next(iter(timings.children), None)
    if not timing:
        return None

    def typical(name: str) -> int:
        cells = timing.cells(name) if timing else []
        return cells[len(cells) // 2] if cells else 0

    def axis(letter: str) -> edid.Axis:
        active, start, end, total = accumulate(
            typical(letter + part) for part in ("active", "front-porch", "sync-len", "back-porch"))
        return active, start, end, total

    return edid.Mode(typical("clock-frequency") // 1000, axis("h"), axis("v"),
                     typical("hsync-active") == 1, typical("vsync-active") == 1)


def if_an_edid_holds(mode: edid.Mode | None) -> edid.Mode | None:
    try:
        return mode if mode and edid.detailed(mode) else None
    except host.Error:
        return None


def hpd_wiring(output: DpOutput | EdpOutput, way: str) -> str:
    """Properties of the controller. `way` is a word, or empty for the controller's own pin."""
    if not way:
        return f'pinctrl-names = "default"; pinctrl-0 = <&{output.hpd_group}>;'
    return "/delete-property/ pinctrl-names; /delete-property/ pinctrl-0; " + (
        "force-hpd;" if way == "no-hpd" else f"hpd-gpios = {wiring.gpio(output.hpd_pin)};")


class EdpFitting(Fitting):
    had_hpd_gpio = False
    was_on_aux_bus = False

    @property
    def output(self) -> EdpOutput:
        assert isinstance(self.connector.output, EdpOutput)
        return self.connector.output

    @property
    def twin(self) -> EdpOutput | None:
        twin = self.board.output(self.output.twin) if self.output.twin else None
        return twin if isinstance(twin, EdpOutput) else None

    def default_panel(self) -> str:
        if "aux-bus" in self.connector.words:
            return GENERIC
        return ("innolux,n116bge" if self.in_tree
                else str(host.CHECKOUT / "dts/panels/edp-1920x1080.dtsi"))

    def extract(self, top: dts.Node) -> panel.Panel:
        source = panel.host_in(top, self.output)
        self.had_hpd_gpio = bool(source and "hpd-gpios" in source.properties)
        found = super().extract(top)
        self.was_on_aux_bus = any(bus.name == "aux-bus" and found.nodes[0] in bus.children.values()
                                  for bus in top.walk())
        return found

    def labels(self) -> set[str]:
        name = self.output.name
        return {f"{name}_panel", f"{name}_out_panel", f"panel_in_{name}"}

    def second_link(self, found: panel.Panel, way: str) -> str:
        """Source for the twin, if the controller's node asks for both."""
        if not self.twin or PAIRING.isdisjoint(found.host.properties):
            return ""
        twin, port = self.twin, self.connector.route.port
        return (f"&{twin.host} {{ {hpd_wiring(twin, way)} }};\n"
                + routes.enable(twin.host, twin.phy)
                + routes.select(twin, next(route for route in twin.routes if route.port == port)))

    def fit(self, found: panel.Panel, taken: set[str]) -> str:
        output, given, node = self.output, self.connector.words, found.nodes[0]
        if "monitor" in given and self.connector.panel:
            raise host.Error("--wiring monitor leaves no room for a --panel on edp")
        way = next(iter(given.intersection(words.HPD_WAYS)), "")
        if not way and self.had_hpd_gpio:
            way = "hpd-gpio"
        elif not way and ("force-hpd" in found.host.properties or "no-hpd" in node.properties):
            way = "no-hpd"
        code = f"""
&{output.host} {{{found.host.property_source()}
}};
{MARKER}&{output.host} {{ {hpd_wiring(output, way)} }};
{routes.enable(output.host, output.phy)}
{routes.select(output, self.connector.route, alone=self.in_tree)}
{self.second_link(found, way)}"""
        return code if "monitor" in given else code + self.panel_source(node, taken)

    def panel_source(self, node: dts.Node, taken: set[str]) -> str:
        output, name = self.output, self.output.name
        panel.rename_labels(node, taken, f"{name}_")
        node.labels.append(f"{name}_panel")
        on_bus = (self.was_on_aux_bus or "aux-bus" in self.connector.words
                  or GENERIC in node.strings("compatible"))
        node.name = "panel" if on_bus else f"panel-{name}"
        wires = wiring.properties(
            self.connector._replace(words=self.connector.words | {"no-reset"}), [])
        place = f"&{output.host} {{ aux-bus {{%s\n}}; }};" if on_bus else "/ {%s\n};"
        return f"""{place % node.source()}
{MARKER}{routes.enable(*wiring.parts(self.connector, wires))}
&{name}_panel {{
    {wiring.assignments(wires)}
    port {{ panel_in_{name}: endpoint {{ remote-endpoint = <&{name}_out_panel>; }}; }};
}};
&{output.host} {{ ports {{ port@1 {{
    reg = <1>;
    {name}_out_panel: endpoint {{ remote-endpoint = <&panel_in_{name}>; }};
}}; }}; }};
"""

    def adopt(self, tree: fdt.Node) -> str:
        output, controller = self.output, tree.at(self.output.address)
        code = routes.enable(output.host, output.phy)
        if self.twin and self.leads(tree, output):
            code += routes.enable(self.twin.host, self.twin.phy)
        if self.connector.route.endpoint is None or not (
                controller and routes.endpoints(controller, 0)):
            code += routes.select(output, routes.chosen(tree, output, self.connector.route))
        if controller and not {"force-hpd", "hpd-gpios", "pinctrl-0"} & set(controller.properties):
            code += f"&{output.host} {{ {hpd_wiring(output, '')} }};\n"
        return code

    def leads(self, tree: fdt.Node, output: EdpOutput) -> bool:
        """Whether that output has both controllers. If both ask for that, the first has."""
        def asks(one: EdpOutput | None) -> bool:
            node = tree.at(one.address) if one else None
            return bool(node and node.enabled() and PAIRING.intersection(node.properties))

        other = self.twin if output is self.output else self.output
        return bool(other and asks(output) and not (asks(other) and other.address < output.address))

    def panel_in(self, tree: fdt.Node) -> fdt.Node | None:
        """A monitor has no node, so the controller's stands for it."""
        controller = tree.at(self.output.address)
        if not controller or self.twin and self.leads(tree, self.twin):
            return None
        bus = controller.child("aux-bus")
        ends = [*(bus.children if bus else []), *routes.far_ends(tree, controller, 1)]
        if not ends and controller.enabled():
            return controller
        return next((node for node in ends if node.enabled()), None)

    def is_enabled(self, tree: fdt.Node) -> bool:
        controller = tree.at(self.output.address)
        return bool(controller and controller.enabled())

    def is_monitor(self, node: fdt.Node) -> bool:
        return (node.name.endswith(f"@{self.output.address:x}")
                or "dp-connector" in node.strings("compatible"))

    def compatibles(self, node: fdt.Node) -> list[str]:
        return [] if self.is_monitor(node) else super().compatibles(node)

    def given_words(self) -> set[str]:
        return {word for word in self.connector.words
                if word not in TREE_ONLY and words.group(word) not in TREE_ONLY}

    def edid_words(self, tree: fdt.Node, node: fdt.Node, bits: int) -> set[str]:
        """Nothing tells the mode of a kernel's panel that has no timing here, so it gets none."""
        size = words.value(self.connector.words, "size")
        compatibles = self.compatibles(node)
        mode = reduced_blanking(size) if size else if_an_edid_holds(native_mode(tree, node))
        timed = node.child("display-timings") or node.child("panel-timing")
        if not mode and not timed and (GENERIC in compatibles or panel.is_described(compatibles)):
            mode = reduced_blanking(DEFAULT_SIZE)
        if not mode or "no-edid" in self.connector.words:
            return set()
        vendor, product = KNOWN_TO_THE_KERNEL if GENERIC in compatibles else ("LNX", 0)
        return {"edid-" + edid.build("vboard eDP", [mode], bpc=bits, interface=edid.DISPLAYPORT,
                                     size_mm=(294, 165), vendor=vendor, product=product).hex()}

    def interface_words(self, tree: fdt.Node, node: fdt.Node) -> set[str]:
        controller = tree.at(self.output.address) or node
        wired = "force-hpd" not in controller.properties or "hpd-gpios" in controller.properties
        derived = {f"ready-{READY_MS}" if wired else "no-hpd"}
        if node.cells("bpc") == [6] or node.cells("bus-format") == [RGB666_1X18]:
            derived.add("bits-6")
        lanes = controller.cells("data-lanes")
        if sorted(lanes) == [0, 1, 2, 3]:
            derived.add("order-" + "".join(map(str, lanes)))
        pair = self.leads(tree, self.output)
        if pair and self.twin:
            swaps = ("rockchip,data-swap" in controller.properties
                     and self.output.address < self.twin.address)
            derived.add("right-left" if swaps else "left-right")
        mode = native_mode(tree, node)
        if self.output.shares_phy_with and mode and mode.khz > MAX_KHZ_AT_HBR * (1 + pair):
            derived.add("rate-5400")
        chosen = words.override(derived, self.given_words())
        chosen |= self.edid_words(tree, node, int(words.value(chosen, "bits", "8")))
        if self.is_monitor(node):
            return chosen | {"no-supply", "no-enable", "no-backlight"}
        return chosen | wiring.backlight_words(tree, self.connector, node, "no-backlight")
