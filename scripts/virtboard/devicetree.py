# SPDX-License-Identifier: GPL-2.0-only
"""The tree that a run boots: the board, its panels, the user's additions and overlays."""

import re
import tempfile
from collections.abc import Sequence
from itertools import chain, repeat
from pathlib import Path
from typing import NamedTuple

from . import boards, dts, fdt, host, panel, panel_file, routes, source, text, wiring
from .dp import DpFitting
from .dsi import DsiFitting
from .edp import EdpFitting
from .fitting import MARKER, Fitting
from .hdmi import HdmiFitting, HdmiQpFitting
from .host import Error
from .lvds import LvdsFitting
from .options import Connector, Options
from .rgb import RgbFitting

FITTINGS: dict[str, type[Fitting]] = {"dsi": DsiFitting, "edp": EdpFitting, "hdmi": HdmiFitting,
                                      "dp": DpFitting, "lvds": LvdsFitting, "rgb": RgbFitting,
                                      "hdmi-qp": HdmiQpFitting}
LABEL = re.compile(r"\b(\w+):\s")


class Tree(NamedTuple):
    blob: bytes
    fitted: dict[str, list[str]]  # the model's wiring words for each output with a panel
    compatibles: list[list[str]]  # of each panel
    lights: int  # how many outputs should light


def includes() -> list[Path]:
    return [host.CHECKOUT / "include", source.tree() / "include"]


def dtc(code: str, subject: str) -> bytes:
    return text.tool(["dtc", "-q", "-@", "-I", "dts", "-O", "dtb"], code.encode(), subject)


def expand(data: bytes, path: Path) -> str:
    directories = [path.parent, *includes()]
    headers = [*panel_file.HEADERS, "dt-bindings/soc/rockchip,vop2.h",
               "dt-bindings/interrupt-controller/irq.h"]
    return text.preprocess(text.clean(data, str(path)), str(path), directories, headers)


def compile_overlay(path: Path) -> bytes:
    data = text.read(path)
    if data.startswith(fdt.MAGIC):
        return data
    code = re.sub(r"/(dts-v1|plugin)/\s*;", "", expand(data, path))
    return dtc(f"/dts-v1/;\n/plugin/;\n{code}", str(path))


def is_panel(node: fdt.Node) -> bool:
    """Whether a node of an overlay is a whole panel."""
    compatibles = node.strings("compatible")
    parts = [*node.properties, *(child.name for child in node.children)]
    return (node.name != "__overlay__" and panel.is_whole(node.name, compatibles)
            and panel.looks_like_panel(node.name, compatibles, parts))


def apply_overlay(blob: bytes, overlay: bytes, path: Path) -> bytes:
    def names(tree: fdt.Node, table: str) -> set[str]:
        return {name for node in tree.children if node.name == table for name in node.properties}

    for node in fdt.parse(overlay, str(path)).children:
        if not node.name.startswith("__") and not node.child("__overlay__") and any(
                map(is_panel, node.walk())):
            raise Error(f"{path}: an overlay applies nothing from '/ {{', where {node.name} "
                        "stands; write '&{/} {', or give the file to --dtsi")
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


class Builder:
    """Reads the user's files once, and compiles the board with them."""

    def __init__(self, options: Options) -> None:
        self.options = options
        self.board = boards.get(options.board)
        self.overlays = [(compile_overlay(Path(path)), Path(path)) for path in options.overlays]
        self.additions = [(expand(text.read(Path(path)), Path(path)), str(path))
                          for path in options.dtsis]
        kinds = [FITTINGS[self.board.output(name).interface] for name in options.outputs]
        readers = chain((kind.read for kind in kinds), repeat(Fitting.read))
        self.panel_files = [read(argument, includes())
                            for argument, read in zip(options.panels, readers)]

    def fittings(self) -> tuple[list[Fitting], list[Fitting]]:
        """For the connectors that the options name, and for the board's others."""
        connectors = self.options.connectors(
            [None if index < len(self.options.outputs) else panel.interface_in(top)
             for index, top in enumerate(self.panel_files)],
            [(panel.largest(top, "clock-frequency"), panel.largest(top, "hactive"))
             for top in self.panel_files])
        names = [connector.output.name for connector in connectors]
        connectors = [connector._replace(words=connector.words | {"no-enable", "no-reset"})
                      if connector.output.yields_pins_to in names else connector
                      for connector in connectors]
        for output in self.board.outputs:
            if output.name not in names:
                route = output.free_route([connector.route for connector in connectors])
                connectors.append(Connector(output, None, route, frozenset()))
        fittings = [FITTINGS[connector.output.interface](self.board, connector, self.options.driver)
                    for connector in connectors]
        return fittings[:len(names)], fittings[len(names):]

    def brings_panel(self) -> bool:
        """Whether an overlay or an addition has a panel, rather than changes to ours."""
        return any(is_panel(node) for overlay, path in self.overlays
                   for node in fdt.parse(overlay, str(path)).walk()
                   ) or any(panel.is_whole(node.name, node.strings("compatible"))
                            for addition in self.additions
                            for node, _ in panel.candidates(dts.parse(*addition)))

    def soc(self) -> str:
        path = host.VBOARD / f"boards/{self.board.name}.dts"
        absent = "".join(f'&cpu{cpu} {{ status = "fail"; }};\n'
                         for cpu in range(self.options.cpus, self.board.cpus))
        newest = self.options.kernel in self.board.newest_tree
        kernel = source.newest_tree() if newest else source.tree()
        directories = [path.parent, host.CHECKOUT / "dts", host.CHECKOUT / "dts/soc",
                       *(kernel / f"arch/{arch}/boot/dts" for arch in ("arm64", "arm")),
                       host.CHECKOUT / "include", kernel / "include",
                       kernel / "scripts/dtc/include-prefixes"]
        code = path.read_text() + absent
        if newest:
            code = f"#define NEWEST_TREE\n{code}"
        if self.options.driver == "in-tree":
            code = f"#define IN_TREE_DRIVER\n{code}"
        return text.preprocess(code, str(path), directories)

    def overlaid(self, blob: bytes) -> bytes:
        for overlay, path in self.overlays:
            blob = apply_overlay(blob, overlay, path)
        return blob

    def compile(self, code: str) -> bytes:
        return self.overlaid(dtc(code + "".join(added for added, _ in self.additions), "the tree"))

    def suited(self, code: str, fittings: Sequence[Fitting]) -> bytes:
        """Compile with the settings that depend on what the user's files make of the panels."""
        blob = self.compile(code)
        tree = fdt.parse(blob, "the tree")
        settings = "".join(fitting.suit(tree) for fitting in fittings)
        return self.compile(code + MARKER + settings) if settings else blob

    def with_panels(self, fittings: Sequence[Fitting]) -> bytes:
        code = self.soc()
        taken = set(LABEL.findall(code)).union(*(fitting.labels() for fitting in fittings))
        defaults = [fitting.read(fitting.default_panel(), includes())
                    for fitting in fittings[len(self.panel_files):]]
        for fitting, top in zip(fittings, self.panel_files + defaults):
            code += fitting.fit(fitting.extract(top), taken)
        return self.suited(code, fittings)

    def around_users_panels(self, fittings: Sequence[Fitting]) -> bytes:
        """See what the user's panels refer to and leave out, and supply just that."""
        code = self.soc() + MARKER
        tree = fdt.parse(self.compile(code), "the tree")
        panels = {fitting: node for fitting in fittings if (node := fitting.panel_in(tree))}
        if not panels:
            host.say("vboard: warning: no output leads to the panel of the overlay or --dtsi")
        for fitting, node in panels.items():
            code += fitting.adopt(tree) + routes.enable(
                fitting.connector.output.pwm, *wiring.parts_used(tree, self.board, node))
        return self.suited(code, list(panels))


def build(options: Options) -> Tree:
    builder = Builder(options)
    named, others = builder.fittings()
    ours: list[Fitting] = []
    if options.dtb:
        blob = text.read(Path(options.dtb))
        fdt.parse(blob, str(options.dtb))
        blob = builder.overlaid(blob)
    elif not options.panels and builder.brings_panel():
        blob = builder.around_users_panels(named + others)
    else:
        ours = named
        blob = builder.with_panels(ours)

    tree = fdt.parse(blob, "the tree")
    nodes = {fitting: node for fitting in named + others
             if fitting.is_enabled(tree) and (node := fitting.panel_in(tree))}
    fitted = ours + [fitting for fitting in nodes if fitting not in ours]
    return Tree(blob, {fitting.connector.output.name: fitting.words(tree, fitting in ours)
                       for fitting in fitted or named},
                [fitting.compatibles(node) for fitting, node in nodes.items()],
                sum(fitting.should_light() for fitting in nodes))
