# SPDX-License-Identifier: GPL-2.0-only
"""How each panel is wired: the properties for the driver, and the words for the model."""

from collections.abc import Sequence

from . import fdt, panel
from .boards import Board
from .connectors import Output, Pin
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
DCS_WRITES = (0x05, 0x15, 0x39)
OTHER_PACKETS = (0x03, 0x13, 0x23, 0x29, 0x07, 0x0a, 0x22, 0x32)
SOFT_RESET, SLEEP_IN, SLEEP_OUT, DISPLAY_OFF, DISPLAY_ON = 0x01, 0x10, 0x11, 0x28, 0x29


def properties(connector: Connector, compatibles: Sequence[str]) -> dict[str, str]:
    """What connects a panel node to the board."""
    def gpio(pin: Pin, flags: int) -> str:
        return f"<&gpio{pin.bank} {pin.line} {flags}>"

    output, words = connector.output, connector.words
    wires = {}
    if "no-supply" not in words:
        names = ["power"] if panel.is_described(compatibles) else SUPPLY_NAMES
        wires.update({f"{name}-supply": f"<&{output.supply}>" for name in names})
    if "no-enable" not in words:
        wires["enable-gpios"] = gpio(output.enable_pin, ACTIVE_HIGH)
    if "no-reset" not in words:
        inverted = RESET_RELEASED_BY_1.intersection(compatibles)
        wires["reset-gpios"] = gpio(output.reset_pin, ACTIVE_HIGH if inverted else ACTIVE_LOW)
    if not words & {"dcs-backlight", "no-backlight"}:
        wires["backlight"] = f"<&{output.backlight}>"
    return wires


def wakes_panel(sequence: bytes) -> bool:
    """Whether an init sequence leaves the panel awake and on, beyond doubt."""
    awake = on = False
    while len(sequence) > 3 and sequence[0] in DCS_WRITES + OTHER_PACKETS:
        kind, length = sequence[0], sequence[2]
        payload, sequence = sequence[3:3 + length], sequence[3 + length:]
        if not payload or len(payload) < length:
            continue
        plain = kind in DCS_WRITES and length == 1
        awake = (plain and payload[0] == SLEEP_OUT) or (
            awake and payload[0] not in (SOFT_RESET, SLEEP_IN))
        on = (plain and payload[0] == DISPLAY_ON) or (
            on and payload[0] not in (SOFT_RESET, DISPLAY_OFF))
    return awake and on


def panel_on(tree: fdt.Node, output: Output) -> fdt.Node | None:
    host = tree.at(output.address)
    children = host.children if host else []
    return next((node for node in children
                 if node.enabled() and not node.name.startswith("port")), None)


def supplies(tree: fdt.Node, node: fdt.Node) -> list[fdt.Node]:
    targets = [tree.target(node, name) for name in node.properties if name.endswith("supply")]
    return [target for target in targets if target]


def unconnected(tree: fdt.Node, board: Board, output: Output, node: fdt.Node) -> set[str]:
    """Tie the pins that a panel from an overlay or another tree leaves alone."""
    def drives(user: fdt.Node, names: Sequence[str], pin: Pin) -> bool:
        return any(tree.target(user, name) is tree.at(board.gpio_banks[pin.bank])
                   and user.cells(name)[1:2] == [pin.line] for name in names)

    connected = {
        "no-supply": any(drives(supply, ("gpio", "gpios"), output.supply_pin)
                         for supply in supplies(tree, node)),
        "no-enable": drives(node, ("enable-gpios", "enable-gpio"), output.enable_pin),
        "no-reset": drives(node, ("reset-gpios", "reset-gpio"), output.reset_pin),
    }
    return {word for word, wired in connected.items() if not wired}


def model_words(tree: fdt.Node, board: Board, connector: Connector, ours: bool) -> list[str]:
    """The model's wiring for the panel in the finished tree. `ours`: the board wired it."""
    output, words = connector.output, set(connector.words)
    node = panel_on(tree, output)
    if not node:
        return sorted(words)
    compatibles = node.strings("compatible")
    described = panel.is_described(compatibles)
    if not ours:
        words |= unconnected(tree, board, output, node)
    if not described:
        words |= {word for word, users in (("no-enable", DRIVES_ENABLE), ("no-reset", DRIVES_RESET))
                  if not users.intersection(compatibles)}
    if described and "power-invert" in node.properties:
        words.add("supply-inverted")
    if described and wakes_panel(node.properties.get("panel-init-sequence", b"")):
        words.add("needs-wake")
    if not words & {"dcs-backlight", "no-backlight"}:
        backlight = tree.target(node, "backlight")
        if not backlight:
            words.add("dcs-backlight" if described else "no-backlight")
        elif tree.target(backlight, "pwms") is not tree.at(output.pwm_address):
            words.add("no-backlight")
    return sorted(words)
