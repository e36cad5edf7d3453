# SPDX-License-Identifier: GPL-2.0-only
"""Finding the panel in a user's file, and cutting it loose from the board that it came from."""

import os
import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from pathlib import Path

from . import dts, host, text
from .host import Error

HEADERS = [
    "dt-bindings/display/drm_mipi_dsi.h", "dt-bindings/display/media-bus-format.h",
    "dt-bindings/gpio/gpio.h", "dt-bindings/pinctrl/rockchip.h", "dt-bindings/pwm/pwm.h",
]
COMPATIBLE = r"(?:[\w.+-]+,[\w.,+-]+|simple-panel[\w-]*)"
ONLY_COMPATIBLES = re.compile(
    rf"""\s*+(?:compatible\s*=\s*)?(?:["']?(?>{COMPATIBLE})["']?[\s,]*+)++;?\s*""", re.ASCII)
SOURCE_SUFFIXES = (".dts", ".dtsi", ".dtso", ".txt", ".json")

# In a decompiled tree these hold bare numbers, so only their names give them away.
PANEL_WIRING = re.compile(r"(.*[-,])?(gpios?|supply|phandle)|backlight|pinctrl-.*|ddc-i2c-bus")
HOST_WIRING = re.compile(
    r"compatible|status|reg|clocks|resets|phys|interrupts?(-.*)?|power-domains|rockchip,grf"
    rf"|assigned-.*|.*-names|#.*|{PANEL_WIRING.pattern}")
# These decide what the driver does, so they reach it or fail to compile.
ESSENTIAL_REFERENCES = ("native-mode", "rockchip,dual-channel")
REFERENCE = re.compile(r"&([A-Za-z_]\w*|\{[^}]*\})")


@dataclass
class Panel:
    node: dts.Node
    host: dts.Node  # only the properties that tune the link


def is_described(compatibles: Sequence[str]) -> bool:
    """Whether the node itself describes the panel, rather than a driver of the kernel's."""
    return not compatibles or any(name.startswith("simple-panel") for name in compatibles)


def looks_like_panel(name: str, compatibles: Sequence[str], parts: Collection[str]) -> bool:
    """`parts` are the names of the node's properties and children."""
    if compatibles and (is_described(compatibles) or re.search(r"panel(@|$)", name)):
        return True
    return any(part in parts for part in ("display-timings", "panel-timing", "dsi,lanes"))


def candidates(top: dts.Node) -> list[tuple[dts.Node, dts.Node]]:
    """Each panel in a file, with its parent."""
    nodes = [(top, dts.Node("", top.place))]
    nodes += [(node, parent) for parent in top.walk() for node in parent.children.values()]
    return [(node, parent) for node, parent in nodes if looks_like_panel(
        node.name, node.strings("compatible"), [*node.properties, *node.children])]


def choose(top: dts.Node, output: str) -> tuple[dts.Node, dts.Node]:
    def on_host(parent: dts.Node, name: str) -> bool:
        target = parent.properties.get("target")
        return name in " ".join([parent.name, *parent.labels, target.code() if target else ""])

    found = candidates(top)
    if not found:
        # Any name will do for the only node of a file, or of a host, and even a faulty one.
        parents = [node for node in top.walk() if on_host(node, "dsi")] or [top]
        found = [(node, parent) for parent in parents for node in parent.children.values()
                 if not re.fullmatch(r"&.*|/|ports?(@.*)?|endpoint.*", node.name)]
    for narrower in ([pair for pair in found if pair[0].strings("status") != ["disabled"]],
                     [pair for pair in found if on_host(pair[1], "dsi")],
                     [pair for pair in found if on_host(pair[1], output)]):
        found = [pair for pair in found if pair in narrower] or found
    if not found:
        raise Error(f"{top.place.filename}: there is no panel node or compatible in this file")
    if len(found) > 1:
        places = ", ".join(f"{node.name} (line {node.place.line})" for node, _ in found[:5])
        raise Error(f"{top.place.filename}: there are {len(found)} panels: {places}; keep one")
    return found[0]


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


def extract(top: dts.Node, output: str) -> Panel:
    node, parent = choose(top, output)
    for name in [name for name in node.children if re.fullmatch(r"ports?(@.*)?", name)]:
        del node.children[name]
    label_native_mode(node)
    labels = {label for part in node.walk() for label in part.labels}
    for part in node.walk():
        drop_wiring(part, PANEL_WIRING, labels)
    tuning = dts.Node(parent.name, parent.place)
    if parent.name != "/":
        tuning.properties = dict(parent.properties)
        drop_wiring(tuning, HOST_WIRING, labels)
    return Panel(node, tuning)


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


def skip_missing_includes(source: str, filename: str, directories: Sequence[Path]) -> str:
    """A node cut out of a vendor tree often keeps that tree's #include lines."""
    def check(match: re.Match[str]) -> str:
        if any(os.path.isfile(directory / match[1]) for directory in directories):
            return match[0]
        host.say(f"vboard: {filename}: going on without {match[1]}, which is not here")
        return ""

    return re.sub(r'^[ \t]*#[ \t]*include[ \t]*[<"](.+)[>"]', check, source, flags=re.MULTILINE)


def load(argument: str | Path, output: str, includes: Sequence[Path]) -> Panel:
    """Read a --panel argument: a file, or a compatible."""
    filename = str(argument)
    if (re.fullmatch(COMPATIBLE, filename) and not filename.endswith(SOURCE_SUFFIXES)
            and not os.path.exists(filename)):
        source = filename
    else:
        source = text.clean(text.read(Path(filename)), filename)
    if ONLY_COMPATIBLES.fullmatch(source):
        names = ", ".join(f'"{name.rstrip(",")}"' for name in re.findall(COMPATIBLE, source))
        source = f"panel@0 {{ compatible = {names}; }};"
    else:
        directories = [Path(filename).parent, *includes]
        source = skip_missing_includes(source, filename, directories)
        source = text.preprocess(source, filename, directories, HEADERS)
    return extract(dts.parse(source, filename), output)
