# SPDX-License-Identifier: GPL-2.0-only
"""What a node on the parallel connector says about the pins of its panel, as wiring words."""

from . import fdt, kernel_panels, panel

YUV_ORDERS = ("uyvy", "vyuy", "yuyv", "yvyu")
# Where Rockchip's numbers and mainline's clash, Rockchip's meaning for a parallel bus holds.
FORMATS = {
    0x100a: ("888", "rgb"), 0x1013: ("888", "bgr"), 0x100e: ("888", "rbg"), 0x1014: ("888", "gbr"),
    0x1009: ("666", "rgb"), 0x1023: ("666", "bgr"),
    0x1015: ("666-high", "rgb"), 0x1024: ("666-high", "bgr"),
    0x1017: ("565", "rgb"), 0x1022: ("565-high", "rgb"),
    0x101c: ("3x8", "rgb"), 0x101b: ("3x8", "bgr"), 0x101d: ("3x8", "bgr"), 0x101e: ("3x8", "rbg"),
    0x101f: ("4x8", "rgb"), 0x1020: ("4x8", "bgr"), 0x1021: ("4x8", "rbg"),
    0x1100: ("3x6", "rgb"), 0x1008: ("2x8", "rgb"), 0x1006: ("2x8", "bgr"),
    **{0x2006 + index: ("bt656", order) for index, order in enumerate(YUV_ORDERS)},
    **{0x200f + index: ("bt1120", order) for index, order in enumerate(YUV_ORDERS)},
}
RGB_MODES = {"p888": "888", "p666": "666", "p565": "565", "s888": "3x8", "s888_dummy": "4x8"}
SIX_BITS = {"3x8": "3x6", "4x8": "4x6"}
SWAPS = ("rb", "rg", "gb")
MAX_ID_BYTES = 8
DEFAULT_WORDS = {"bus-888", "order-rgb", "order-uyvy"}


def kind(name: str, compatibles: list[str], command_type: list[str]) -> str:
    """"mcu", "spi", "sii902x", or "" for a panel that takes only pixels."""
    if panel.BRIDGES.intersection(compatibles):
        return "sii902x"
    if panel.MCU_PANEL.fullmatch(name):
        return "mcu"
    if panel.SPI_PANELS.intersection(compatibles):
        return "spi"
    return command_type[0] if command_type in (["mcu"], ["spi"]) else ""


def native_timing(tree: fdt.Node, node: fdt.Node) -> fdt.Node:
    timings = node.child("display-timings")
    if timings and timings.children:
        native = tree.target(timings, "native-mode")
        return native if native and native in timings.children else timings.children[0]
    return node.child("panel-timing") or fdt.Node("")


def bus(node: fdt.Node, timing: fdt.Node) -> tuple[str, str]:
    """The bus of a node that describes it, and the order of the colours on it."""
    if "bus-format" in node.properties:
        name, order = FORMATS.get(next(iter(node.cells("bus-format")), 0), ("888", "rgb"))
    else:
        name, order = RGB_MODES.get("".join(node.strings("rgb-mode")), "888"), "rgb"
    if node.cells("bpc") == [6]:
        name = SIX_BITS.get(name, name)
    for pair in SWAPS:
        if any(f"swap-{pair}" in holder.properties and holder.cells(f"swap-{pair}") != [0]
               for holder in (node, timing)):
            return name, order.translate(str.maketrans(pair, pair[::-1]))
    return name, order


def identity(node: fdt.Node) -> str:
    """The ID that an MCU panel answers with, in hex."""
    return node.properties.get("rkdrm,id", b"")[:MAX_ID_BYTES].hex()


def words(tree: fdt.Node, node: fdt.Node) -> set[str]:
    compatibles = node.strings("compatible")
    timing = native_timing(tree, node)
    name, order = bus(node, timing)
    de_low = timing.cells("de-active") == [0] and (
        "rkdrm,use-de-active" in node.properties or "panel-dpi" in compatibles)
    listener = kind(node.name, compatibles, node.strings("rockchip,cmd-type"))
    if not listener and not panel.is_described(compatibles):
        if known := kernel_panels.find(compatibles):
            (name, order), de_low = FORMATS.get(known.bus_format, ("888", "rgb")), known.de_low
    return {listener, f"bus-{name}", f"order-{order}", "de-low" if de_low else "",
            identity(node) and f"id-{identity(node)}"} - {"", *DEFAULT_WORDS}
