# SPDX-License-Identifier: GPL-2.0-only
"""What a board's tree needs for a logo. Whatever it has already stays as it is."""

from collections.abc import Iterator

from . import boards, fdt
from .fdt import Node, cells, string
from .host import Error
from .options import Options

KEEPER = "rkdrm,until-handover"


def compatible(root: Node, name: str) -> Node | None:
    return next((node for node in root.walk() if name in node.strings("compatible")), None)


def subsystem(root: Node) -> Node:
    if node := compatible(root, "rockchip,display-subsystem"):
        return node
    raise Error("--logo: the tree has no rockchip,display-subsystem")


def made(parent: Node, name: str) -> Node:
    if not (node := parent.child(name)):
        parent.children.append(node := Node(name))
    return node


def phandle(root: Node, node: Node) -> bytes:
    highest = max(value for other in root.walk() for value in other.cells("phandle"))
    return node.properties.setdefault("phandle", cells(highest + 1))


def owner(root: Node, node: Node) -> Node:
    """The device that a port or an endpoint belongs to."""
    return next(above for above in reversed(root.path_to(node))
                if not above.name.startswith(("port", "endpoint")))


def controllers(root: Node) -> list[Node]:
    ports = subsystem(root).cells("ports")
    return [owner(root, node) for node in root.walk() if set(node.cells("phandle")) & set(ports)]


def display_devices(root: Node) -> list[Node]:
    """The controllers, and all that they lead to or need."""
    def neighbours(device: Node) -> Iterator[Node | None]:
        yield from (child for child in device.children if "panel" in child.name)
        for node in device.walk():
            if "remote-endpoint" in node.properties:
                yield (remote := root.target(node, "remote-endpoint")) and owner(root, remote)
        for name in device.properties:
            if name in ("phys", "backlight") or name.endswith("-supply"):
                yield root.target(device, name)

    found = [node for node in controllers(root) if node.enabled()]
    for device in found:
        for node in neighbours(device):
            if node and node.enabled() and node not in found:
                found.append(node)
    return found


def for_recording(blob: bytes) -> bytes:
    root = fdt.parse(blob, "the tree")
    for controller in controllers(root):
        if iommu := root.target(controller, "iommus"):
            iommu.properties["status"] = string("disabled")
            del controller.properties["iommus"]
    root.children = [node for node in root.children if KEEPER not in node.properties]
    subsystem(root).children = [node for node in subsystem(root).children if node.name != "route"]
    return fdt.pack(root)


def add_keeper(root: Node) -> None:
    """As `rkpanel apply --logo` does."""
    if any(KEEPER in node.properties for node in root.children):
        return
    devices = display_devices(root)
    bus = {"compatible": string("simple-bus"), "ranges": b""}
    keeper = made(root, "display-keeper")
    keeper.properties = {**bus, "compatible": string("simple-mfd"), KEEPER: b""}
    domains = {node.properties.get("power-domains", b"") for node in devices} - {b""}
    for number, domain in enumerate(sorted(domains)):
        made(keeper, f"domain-{number}-bus").properties = {**bus, "power-domains": domain}
    crystal = next(node for node in root.walk() if node.strings("clock-output-names") == ["xin24m"])
    inverted = [root.target(node, "power-supply") for node in devices
                if "power-invert" in node.properties]
    for number, supply in enumerate(node for node in devices if node not in inverted
                                    and "regulator-name" in node.properties
                                    and "regulator-always-on" not in node.properties):
        supply.properties["regulator-boot-on"] = b""
        made(keeper, f"regulator-{number}").properties = {
            "compatible": string("regulator-fixed-clock"), "regulator-always-on": b"",
            "clocks": phandle(root, crystal),
            "regulator-name": string(f"display-keeper-{number}"),
            "vin-supply": phandle(root, supply)}
    made(root, "chosen").properties["bootargs"] = string("clk_ignore_unused")


def bus_like_root(root: Node, name: str) -> Node:
    node = made(root, name)
    for property_name in ("#address-cells", "#size-cells", "ranges"):
        node.properties.setdefault(property_name, root.properties.get(property_name, b""))
    return node


def reg(parent: Node, address: int, size: int) -> bytes:
    return b"".join(value.to_bytes(4 * parent.cells(name)[0], "big")
                    for name, value in (("#address-cells", address), ("#size-cells", size)))


def reserve_logo(root: Node, address: int, size: int, announced: bool) -> None:
    reserved = bus_like_root(root, "reserved-memory")
    region = compatible(reserved, "rockchip,drm-logo") or made(reserved, "drm-logo@0")
    region.properties["reg"] = reg(reserved, address, size)
    if announced:
        region.properties["compatible"] = string("rockchip,drm-logo")


def route(root: Node, options: Options, name: str, port: int) -> Node:
    node = made(made(subsystem(root), "route"), f"route-{name}")
    if "connect" in node.properties:
        return node
    output = boards.get(options.board).output(name)
    host = root.labelled(output.host)
    source = root.labelled(next(way.label for way in output.routes if way.port == port))
    if not host or not source:
        raise Error(f"--logo: the tree has neither labels nor a route-{name} with connect")
    for endpoint in source.walk():
        if (remote := root.target(endpoint, "remote-endpoint")) and owner(root, remote) is host:
            node.properties["connect"] = phandle(root, endpoint)
    return node


def add_framebuffer(root: Node, address: int, size: int, width: int, height: int,
                    stride: int) -> None:
    reserved, chosen = bus_like_root(root, "reserved-memory"), bus_like_root(root, "chosen")
    name = f"framebuffer@{address:x}"
    made(reserved, name).properties = {"reg": reg(reserved, address, size), "no-map": b""}
    made(chosen, name).properties = {
        "compatible": string("simple-framebuffer"), "reg": reg(chosen, address, size),
        "width": cells(width), "height": cells(height), "stride": cells(stride),
        "format": string("x8r8g8b8")}
