# SPDX-License-Identifier: GPL-2.0-only
"""Power, reset and backlight: the properties for the driver, and the words for the model."""

from collections.abc import Sequence

from . import fdt, panel
from .boards import Board
from .connectors import Pin
from .options import Connector

# What the kernel's DSI panel drivers call their supplies.
SUPPLY_NAMES = ("power avdd avee cvdd dvdd iovcc pp1800 pp3300 v1p8 v3p3 vcc vccio vci vdd vdd3 "
                "vdda vddi vddio vsn vsp").split()

# The pins that the drivers in Debian's kernels drive. For any other, both are tied.
RESET_RELEASED_BY_1 = {"feiyang,fy07024di26a30d"}
DRIVES_BOTH = {"boe,th101mb31ig002-28a", "starry,er88577"}
DRIVES_RESET = DRIVES_BOTH | RESET_RELEASED_BY_1 | {
    "anbernic,rg353v-panel-v2", "gameforce,chi-panel", "powkiddy,rgb10max3-panel",
    "powkiddy,rgb30-panel", "rocktech,jh057n00900", "xingbangda,xbd599",
}
DRIVES_ENABLE = DRIVES_BOTH | {
    "auo,b080uan01", "auo,b101uan08.3", "auo,kd101n80-45na", "boe,nv110wum-l60",
    "boe,tv080wum-nl0", "boe,tv101wum-n53", "boe,tv101wum-nl6", "boe,tv105wum-nw0",
    "boe,tv110c9m-ll3", "innolux,hj110iz-01a", "innolux,p079zca", "innolux,p097pfg",
    "ivo,t109nw41", "kingdisplay,kd097d04", "lg,acx467akm-7", "lg,ld070wx3-sl01",
    "lg,lh500wx1-sd03", "osddisplays,osd101t2045-53ts", "panasonic,vvx10f004b00",
    "starry,2081101qfh032011-53g", "starry,himax83102-j02", "starry,ili9882t",
}

ACTIVE_HIGH, ACTIVE_LOW = 0, 1


def gpio(pin: Pin, flags: int = ACTIVE_HIGH) -> str:
    return f"<&gpio{pin.bank} {pin.line} {flags}>"


def properties(connector: Connector, compatibles: Sequence[str]) -> dict[str, str]:
    """What connects a panel node to the board."""
    output, words = connector.output, connector.words
    wires = {}
    if "no-supply" not in words:
        names = ["power"] if panel.is_described(compatibles) else SUPPLY_NAMES
        wires.update({f"{name}-supply": f"<&{output.supply}>" for name in names})
    if "no-enable" not in words:
        wires["enable-gpios"] = gpio(output.enable_pin)
    if "no-reset" not in words:
        inverted = RESET_RELEASED_BY_1.intersection(compatibles)
        wires["reset-gpios"] = gpio(output.reset_pin, ACTIVE_HIGH if inverted else ACTIVE_LOW)
    if not words & {"dcs-backlight", "no-backlight"}:
        wires["backlight"] = f"<&{output.backlight}>"
    return wires


def assignments(wires: dict[str, str]) -> str:
    return " ".join(f"{name} = {value};" for name, value in wires.items())


def parts(connector: Connector, wires: dict[str, str]) -> list[str]:
    """The labels of the board's parts that those wires need."""
    output = connector.output
    return [output.supply, *([output.backlight, output.pwm] if "backlight" in wires else [])]


def supplies(tree: fdt.Node, node: fdt.Node) -> list[fdt.Node]:
    targets = [tree.target(node, name) for name in node.properties if name.endswith("supply")]
    return [target for target in targets if target]


def parts_used(tree: fdt.Node, board: Board, node: fdt.Node) -> list[str]:
    """The labels of the board's parts that a user's panel refers to."""
    used = [part for part in (*supplies(tree, node), tree.target(node, "backlight")) if part]
    return [label for output in board.outputs
            for labels in ((output.supply,), (output.backlight, output.pwm))
            if tree.labelled(labels[0]) in used for label in labels]


def uses_pin(tree: fdt.Node, board: Board, node: fdt.Node, stem: str, pin: Pin) -> bool:
    """Whether the node's property <stem>gpios names that pin."""
    return any(tree.target(node, name) is tree.at(board.gpio_banks[pin.bank])
               and node.cells(name)[1:2] == [pin.line] for name in (f"{stem}gpio", f"{stem}gpios"))


def unconnected(tree: fdt.Node, board: Board, connector: Connector, node: fdt.Node) -> set[str]:
    """Tie the pins that a panel from an overlay or another tree leaves alone."""
    output = connector.output
    connected = {
        "no-supply": any(uses_pin(tree, board, supply, "", output.supply_pin)
                         for supply in supplies(tree, node)),
        "no-enable": uses_pin(tree, board, node, "enable-", output.enable_pin),
        "no-reset": uses_pin(tree, board, node, "reset-", output.reset_pin),
    }
    return {word for word, wired in connected.items() if not wired}


def undriven(compatibles: Sequence[str]) -> set[str]:
    """Tie the pins that the kernel's driver for a DSI panel leaves alone."""
    return {word for word, users in (("no-enable", DRIVES_ENABLE), ("no-reset", DRIVES_RESET))
            if not users.intersection(compatibles)}


def backlight_words(tree: fdt.Node, connector: Connector, node: fdt.Node, absent: str) -> set[str]:
    """`absent` is the word for a panel that names no backlight."""
    if connector.words & {"dcs-backlight", "no-backlight"}:
        return set()
    backlight = tree.target(node, "backlight")
    if not backlight:
        return {absent}
    ours = tree.target(backlight, "pwms") is tree.at(connector.output.pwm_address)
    return set() if ours else {"no-backlight"}
