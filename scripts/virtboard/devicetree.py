# SPDX-License-Identifier: GPL-2.0-only
"""The tree that a run boots: the board, its panels, the user's additions and overlays."""

import re
import tempfile
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from . import boards, dts, fdt, host, panel, source, text, wiring
from .host import Error
from .options import Connector, Options

DEFAULT_PANELS: dict[str, str | Path] = {
    "rkdrm": host.CHECKOUT / "dts/panels/guide-1080x1920.dtsi",
    "in-tree": "rocktech,jh057n00900",
}
LABEL = re.compile(r"\b(\w+):\s")
WIRING_MARKER = text.line_marker("the board's wiring")


class Tree(NamedTuple):
    blob: bytes
    fitted: dict[str, list[str]]  # the model's wiring words for each output with a panel
    compatibles: list[list[str]]  # of each panel


def includes() -> list[Path]:
    return [host.CHECKOUT / "include", source.tree() / "include"]


def dtc(code: str, subject: str) -> bytes:
    return text.tool(["dtc", "-q", "-@", "-I", "dts", "-O", "dtb"], code.encode(), subject)


def expand(data: bytes, path: Path) -> str:
    directories = [path.parent, *includes()]
    headers = [*panel.HEADERS, "dt-bindings/soc/rockchip,vop2.h"]
    return text.preprocess(text.clean(data, str(path)), str(path), directories, headers)


def compile_overlay(path: Path) -> bytes:
    data = text.read(path)
    if data.startswith(fdt.MAGIC):
        return data
    code = re.sub(r"/(dts-v1|plugin)/\s*;", "", expand(data, path))
    return dtc(f"/dts-v1/;\n/plugin/;\n{code}", str(path))


def apply_overlay(blob: bytes, overlay: bytes, path: Path) -> bytes:
    def names(tree: fdt.Node, table: str) -> set[str]:
        return {name for node in tree.children if node.name == table for name in node.properties}

    labels = names(fdt.parse(blob, "the tree"), "__symbols__")
    if missing := sorted(names(fdt.parse(overlay, str(path)), "__fixups__") - labels):
        raise Error(f"{path}: the tree has no label {', '.join(missing)}"
                    + ("" if labels else "; it has none at all, so compile it with dtc -@"))
    with tempfile.TemporaryDirectory() as scratch:
        base, addition, result = (Path(scratch, name) for name in ("base", "overlay", "result"))
        base.write_bytes(blob)
        addition.write_bytes(overlay)
        try:
            text.tool(["fdtoverlay", "-i", base, "-o", result, addition], b"", "fdtoverlay")
        except Error as error:
            raise Error(f"{path}: does not apply: {str(error).rpartition(': ')[2]}") from error
        return result.read_bytes()


def enable(*labels: str) -> str:
    return "".join(f'&{label} {{ status = "okay"; }};\n' for label in labels)


def link(connector: Connector) -> str:
    name, port, number = connector.output.name, connector.port, connector.output.endpoint
    return f"""
&vp{port} {{
    vp{port}_out_{name}: endpoint@{number} {{
        reg = <{number}>;
        remote-endpoint = <&{name}_in_vp{port}>;
    }};
}};
&{name}_in {{
    {name}_in_vp{port}: endpoint {{ remote-endpoint = <&vp{port}_out_{name}>; }};
}};
"""


def fit(connector: Connector, found: panel.Panel, taken: set[str]) -> str:
    """Source that puts a panel on a connector."""
    output, node = connector.output, found.node
    name = output.name
    label = f"{name}_panel"
    panel.rename_labels(node, taken, f"{name}_")
    node.labels.append(label)
    if not re.fullmatch(r"[\w,.+-]+@\w+", node.name):
        node.name = "panel@0"
    if node.strings("status") == ["disabled"]:
        host.say(f"vboard: warning: {node.place}: the panel's status is \"disabled\"")
    wires = wiring.properties(connector, node.strings("compatible"))
    if "reg" not in node.properties:
        wires["reg"] = "<0>"
    assignments = " ".join(f"{prop} = {value};" for prop, value in wires.items())
    parts = [output.backlight, output.pwm] if "backlight" in wires else []
    return f"""
&{name} {{{found.host.property_source()}{node.source()}
}};
{WIRING_MARKER}{enable(name, output.phy, output.supply, *parts)}{link(connector)}
&{label} {{
    {assignments}
    port {{ {name}_panel_in: endpoint {{ remote-endpoint = <&{name}_out_panel>; }}; }};
}};
&{name}_out {{
    {name}_out_panel: endpoint {{ remote-endpoint = <&{name}_panel_in>; }};
}};
"""


class Builder:
    """Reads the user's files once, and compiles the board with them."""

    def __init__(self, options: Options) -> None:
        self.options = options
        self.board = boards.get(options.board)
        self.overlays = [(compile_overlay(Path(path)), Path(path)) for path in options.overlays]
        self.additions = [(expand(text.read(Path(path)), Path(path)), str(path))
                          for path in options.dtsis]

    def brings_panel(self) -> bool:
        """Whether an overlay or an addition has a panel, rather than changes to ours."""
        nodes = [node for overlay, path in self.overlays
                 for node in fdt.parse(overlay, str(path)).walk() if node.name != "__overlay__"]
        return any(node.strings("compatible") and panel.looks_like_panel(
            node.name, node.strings("compatible"),
            [*node.properties, *(child.name for child in node.children)]) for node in nodes
        ) or any(node.strings("compatible") and not node.name.startswith("&")
                 for addition in self.additions
                 for node, _ in panel.candidates(dts.parse(*addition)))

    def soc(self) -> str:
        path = host.VBOARD / f"boards/{self.board.name}.dts"
        absent = "".join(f'&cpu{cpu} {{ status = "fail"; }};\n'
                         for cpu in range(self.options.cpus, self.board.cpus))
        return text.preprocess(path.read_text() + absent, str(path),
                               [path.parent, source.tree() / "arch/arm64/boot/dts", *includes()])

    def overlaid(self, blob: bytes) -> bytes:
        for overlay, path in self.overlays:
            blob = apply_overlay(blob, overlay, path)
        return blob

    def compile(self, code: str) -> bytes:
        return self.overlaid(dtc(code + "".join(added for added, _ in self.additions), "the tree"))

    def with_panels(self, connectors: Sequence[Connector]) -> bytes:
        code = self.soc()
        taken = set(LABEL.findall(code))
        for output in self.board.outputs:
            taken |= {f"{output.name}_{end}" for end in ("panel", "panel_in", "out_panel")}
        for connector in connectors:
            argument = connector.panel or DEFAULT_PANELS[self.options.driver]
            found = panel.load(argument, connector.output.name, includes())
            code += fit(connector, found, taken)
        return self.compile(code)

    def around_users_panels(self, connectors: Sequence[Connector]) -> bytes:
        """See what the user's panels refer to and leave out, and supply just that."""
        code = self.soc() + WIRING_MARKER
        tree = fdt.parse(self.compile(code), "the tree")
        symbols = next(node for node in tree.children if node.name == "__symbols__")
        for connector in connectors:
            output = connector.output
            node, dsi = wiring.panel_on(tree, output), tree.at(output.address)
            if not node or not dsi:
                continue
            code += enable(output.name, output.phy, output.pwm)
            used = {f"/{part.name}" for part in (*wiring.supplies(tree, node),
                                                 tree.target(node, "backlight")) if part}
            for other in self.board.outputs:
                for labels in ((other.supply,), (other.backlight, other.pwm)):
                    if used.intersection(symbols.strings(labels[0])):
                        code += enable(*labels)
            if not any(port.children for ports in dsi.children if ports.name == "ports"
                       for port in ports.children if port.cells("reg") == [0]):
                code += link(connector)
        return self.compile(code)


def all_connectors(options: Options) -> list[Connector]:
    """The connectors that the options name, then the board's others."""
    connectors = options.connectors()
    board = boards.get(options.board)
    for output in board.outputs:
        if all(connector.output != output for connector in connectors):
            used = [connector.port for connector in connectors]
            port = next(port for port in (output.port, *range(board.ports)) if port not in used)
            connectors.append(Connector(output, None, port, frozenset()))
    return connectors


def build(options: Options) -> Tree:
    builder = Builder(options)
    ours: list[Connector] = []
    if options.dtb:
        blob = text.read(Path(options.dtb))
        fdt.parse(blob, str(options.dtb))
        blob = builder.overlaid(blob)
    elif not options.panels and builder.brings_panel():
        blob = builder.around_users_panels(all_connectors(options))
    else:
        ours = options.connectors()
        blob = builder.with_panels(ours)

    tree = fdt.parse(blob, "the tree")
    nodes = {connector: wiring.panel_on(tree, connector.output)
             for connector in all_connectors(options)
             if (dsi := tree.at(connector.output.address)) and dsi.enabled()}
    fitted = ours + [connector for connector in nodes if nodes[connector] and connector not in ours]
    return Tree(blob, {connector.output.name: wiring.model_words(tree, builder.board, connector,
                                                                 connector in ours)
                       for connector in fitted or options.connectors()},
                [node.strings("compatible") for node in nodes.values() if node])
