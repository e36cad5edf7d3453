# SPDX-License-Identifier: GPL-2.0-only
"""Finding the panel in a user's file, and cutting it loose from the board that it came from."""

import re
from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass

from . import dts, host, kernel_panels
from .connectors import Output
from .host import Error

# In a decompiled tree these hold bare numbers, so only their names give them away.
PANEL_WIRING = re.compile(r"(.*[-,])?(gpios?|supply|phandle)|backlight|pinctrl-.*|ddc-i2c-bus"
                          r"|interrupts?(-.*)?")
HOST_WIRING = re.compile(
    r"compatible|status|reg|clocks|resets|phys|power-domains|rockchip,grf"
    rf"|assigned-.*|.*-names|#.*|{PANEL_WIRING.pattern}")
# These decide what the driver does, so they reach it or fail to compile.
ESSENTIAL_REFERENCES = ("native-mode", "rockchip,dual-channel")
REFERENCE = re.compile(r"&([A-Za-z_]\w*|\{[^}]*\})")

MCU_PANEL = re.compile(r"mcu-panel([-@].*)?")
SPI_PANELS = {"simple-panel-spi", "panel-simple-spi"}
BRIDGES = {"sil,sii9022"}
LVDS_PROPERTIES = {"data-mapping", "rockchip,data-mapping"}
LVDS_FORMAT = re.compile(r"\b0x0*101[0-2]\b")
PORT_SETTINGS = ("mcu-timing", "mcu-bypass-timing")
NOT_A_PANEL = re.compile("|".join([r"&.*|/|ports?(@.*)?|endpoint.*", *PORT_SETTINGS]))

Candidate = tuple[dts.Node, dts.Node]  # a panel and its parent


@dataclass
class Panel:
    nodes: list[dts.Node]  # several if they are MCU panels, of which a board has one
    host: dts.Node  # only the properties that tune the link
    port_settings: list[dts.Node]  # children for the video port
    has_te: bool


def is_described(compatibles: Sequence[str]) -> bool:
    """Whether the node itself describes the panel, rather than a driver of the kernel's."""
    return not compatibles or any(name.startswith("simple-panel") or name in SPI_PANELS
                                  for name in compatibles)


def is_whole(name: str, compatibles: Sequence[str]) -> bool:
    """Whether a node is a device, rather than changes to one."""
    return bool(compatibles and not name.startswith("&") or MCU_PANEL.fullmatch(name))


def looks_like_panel(name: str, compatibles: Sequence[str], parts: Collection[str]) -> bool:
    """`parts` are the names of the node's properties and children."""
    if compatibles and (is_described(compatibles) or re.search(r"panel(@|$)", name)):
        return True
    return bool(MCU_PANEL.fullmatch(name) or BRIDGES.intersection(compatibles) or any(
        part in parts for part in ("display-timings", "panel-timing", "dsi,lanes")))


def candidates(top: dts.Node) -> list[Candidate]:
    nodes = [(top, dts.Node("", top.place))]
    nodes += [(node, parent) for parent in top.walk() for node in parent.children.values()]
    return [(node, parent) for node, parent in nodes if looks_like_panel(
        node.name, node.strings("compatible"), [*node.properties, *node.children])]


def is_host(node: dts.Node, name: str) -> bool:
    """Whether the node stands for a host with `name` in its name."""
    target = node.properties.get("target")
    return name in " ".join([node.name, *node.labels, target.code() if target else ""])


def is_on(node: dts.Node) -> bool:
    return node.strings("status") != ["disabled"]


def interface_of(node: dts.Node, parent: dts.Node) -> str | None:
    """The kind of output that a panel is for, where that is plain to see."""
    compatibles = node.strings("compatible")
    if ("simple-panel-dsi" in compatibles or is_host(parent, "dsi")
            or any(name.startswith("dsi,") for name in node.properties)):
        return "dsi"
    if "edp-panel" in compatibles or parent.name == "aux-bus":
        return "edp"
    bus_format = node.properties.get("bus-format")
    if ("panel-lvds" in compatibles or LVDS_PROPERTIES.intersection(node.properties)
            or bus_format and LVDS_FORMAT.search(bus_format.code())):
        return "lvds"
    if (MCU_PANEL.fullmatch(node.name) or "rockchip,cmd-type" in node.properties
            or {"simple-panel", "panel-dpi", *SPI_PANELS, *BRIDGES}.intersection(compatibles)
            or compatibles and kernel_panels.find(compatibles)):
        return "rgb"
    return None


def narrow(found: list[Candidate], *tests: Callable[[dts.Node, dts.Node], bool]) -> list[Candidate]:
    """Apply each test that leaves something."""
    for test in tests:
        if len(found) > 1:
            found = [pair for pair in found if test(*pair)] or found
    return found


def interface_in(top: dts.Node) -> str | None:
    """That of a file's live panels, its own before those that it includes. DSI if they differ."""
    found = narrow(candidates(top) or only_nodes(top),
                   lambda node, _: is_on(node),
                   lambda _, parent: is_on(parent),
                   lambda node, _: node.place.filename == top.place.filename)
    interfaces = {interface_of(*pair) for pair in found}
    return next((name for name in ("dsi", "rgb", "lvds", "edp") if name in interfaces), None)


def largest(top: dts.Node, name: str) -> int:
    """Of a property of the file's timings, as far as it is a plain number; or 0."""
    values = [re.fullmatch(r"\s*<\s*(0x[0-9a-f]+|[1-9][0-9]*)\s*>\s*",
                           node.properties[name].value or "", re.IGNORECASE)
              for node in top.walk() if {name, "hactive"} <= node.properties.keys()]
    return max((int(value[1], 0) for value in values if value), default=0)


def only_nodes(top: dts.Node) -> list[Candidate]:
    """Any name will do for the only node of a file, or of a host, and even a faulty one."""
    parents = [node for node in top.walk() if is_host(node, "dsi")] or [top]
    return [(node, parent) for parent in parents for node in parent.children.values()
            if not NOT_A_PANEL.fullmatch(node.name)]


def host_in(top: dts.Node, output: Output) -> dts.Node | None:
    """The file's node for an output whose panel need not be its child."""
    return next((node for node in top.walk()
                 if output.host in (node.name.lstrip("&"), *node.labels)), None)


def is_linked(node: dts.Node, source: dts.Node | None) -> bool:
    """Whether an endpoint of `source` leads to the node."""
    remotes = {label for end in (source.walk() if source else [])
               if (remote := end.properties.get("remote-endpoint"))
               for label in REFERENCE.findall(remote.code())}
    return any(remotes.intersection(part.labels) for part in node.walk())


def choose(top: dts.Node, output: Output) -> list[Candidate]:
    source = host_in(top, output)
    found = narrow(candidates(top) or only_nodes(top),
                   lambda node, _: is_on(node),
                   lambda node, parent: interface_of(node, parent) == output.interface,
                   lambda _, parent: is_host(parent, output.interface),
                   lambda _, parent: is_host(parent, output.name),
                   lambda node, parent: is_linked(node, source) or is_host(parent, output.name),
                   lambda _, parent: is_on(parent),
                   lambda node, _: node.place.filename == top.place.filename)
    if not found:
        raise Error(f"{top.place.filename}: there is no panel node or compatible in this file")
    if len(found) > 1 and not all(MCU_PANEL.fullmatch(node.name) and parent is found[0][1]
                                  for node, parent in found):
        places = ", ".join(f"{node.name} (line {node.place.line})" for node, _ in found[:5])
        raise Error(f"{top.place.filename}: there are {len(found)} panels: {places}; keep one")
    if output.interface != "dsi" and interface_of(*found[0]) == "dsi":
        raise Error(f"{found[0][0].place}: this is a DSI panel, which {output.name} cannot drive")
    return found


def label_native_mode(panel: dts.Node) -> None:
    """Turn a decompiled tree's numeric native-mode into a reference."""
    for parent in panel.walk():
        native = parent.properties.get("native-mode")
        for timing in parent.children.values():
            phandle = timing.properties.get("phandle") or timing.properties.get("linux,phandle")
            if native and phandle and native.code().split() == phandle.code().split():
                timing.labels.append("native_timing")
                parent.properties["native-mode"] = native._replace(value=" <&native_timing>")


def drop_wiring(node: dts.Node, wiring: re.Pattern[str], labels: Collection[str]) -> None:
    for name, prop in list(node.properties.items()):
        foreign = any(label not in labels for label in REFERENCE.findall(prop.code()))
        if wiring.fullmatch(name) or (foreign and name not in ESSENTIAL_REFERENCES):
            del node.properties[name]
            continue
        for cells in re.finditer(r"<[^;]*>", re.sub(r"'.*?'", "", prop.code())):
            if unknown := re.search(r"(?<![\w&/{-])[A-Za-z_]\w*+(?![:/])", cells[0]):
                raise Error(f"{prop.place}: {name} uses {unknown[0]}, which is not defined")


def cut_loose(node: dts.Node) -> set[str]:
    """Remove what ties a node to its old board, and return the labels within it."""
    for name in [name for name in node.children if re.fullmatch(r"ports?(@.*)?", name)]:
        del node.children[name]
    label_native_mode(node)
    labels = {label for part in node.walk() for label in part.labels}
    for part in node.walk():
        drop_wiring(part, PANEL_WIRING, labels)
    return labels


def port_settings(top: dts.Node) -> list[dts.Node]:
    settings = []
    for name in PORT_SETTINGS:
        found = [(port.children[name], port) for port in top.walk() if name in port.children]
        for node, _ in narrow(found, lambda _, port: is_on(port))[:1]:
            cut_loose(node)
            settings.append(dts.Node(name, node.place, properties=node.properties))
    return settings


def extract(top: dts.Node, output: Output) -> Panel:
    found = choose(top, output)
    nodes = [node for node, _ in found]
    if not is_on(nodes[0]):
        host.say(f"vboard: warning: {nodes[0].place}: the panel's status is \"disabled\"")
    has_te = any(name in node.properties for node in nodes for name in ("te-gpios", "te-gpio"))
    source = found[0][1] if output.interface == "dsi" else host_in(top, output)
    settings = port_settings(top)
    for name in PORT_SETTINGS:  # the top of the file may be the panel
        top.children.pop(name, None)
    labels = {label for node in nodes for label in cut_loose(node)}
    tuning = dts.Node(output.host, top.place)
    if source and source.name != "/" and source not in nodes:
        tuning.properties = dict(source.properties)
        drop_wiring(tuning, HOST_WIRING, labels)
    return Panel(nodes, tuning, settings, has_te)


def rename_labels(panel: dts.Node, taken: set[str], prefix: str) -> None:
    """Rename those labels that are taken, and add the panel's to `taken`."""
    renamed = {}
    for node in panel.walk():
        for index, label in enumerate(node.labels):
            while node.labels[index] in taken:
                node.labels[index] = renamed[label] = prefix + node.labels[index]
            taken.add(node.labels[index])
    for node in panel.walk():
        for name, prop in node.properties.items():
            if prop.value and not prop.strings():
                node.properties[name] = prop._replace(value=REFERENCE.sub(
                    lambda match: "&" + renamed.get(match[1], match[1]), prop.value))
