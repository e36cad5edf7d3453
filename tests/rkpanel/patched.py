# SPDX-License-Identifier: GPL-2.0-only
"""Boards' DTBs, and a reader of patched ones that shares nothing with rkpanel."""

import functools
import re
import subprocess
from pathlib import Path

from tool import CHECKOUT, ToolTest
from virtboard import Options, devicetree, fdt, kernels

PANELS = CHECKOUT / "dts/panels"
DSI, RGB, MCU, SPI, LVDS, DUAL_LVDS, EDP, BT1120 = (PANELS / f"{name}.dtsi" for name in (
    "guide-1080x1920", "guide-1024x600-rgb", "guide-320x480-mcu", "guide-320x480-spi",
    "lvds-1024x600", "lvds-dual-1920x1080", "edp-1920x1080", "bt1120-1280x720"))

# Properties that list phandles, with what says how many cells follow each.
REFERENCES = {
    r"remote-endpoint|.*supply|backlight|pinctrl-\d|ports|native-mode|panel|rockchip,grf": "",
    r"(.*-)?(?<!nr-)gpios?": "#gpio-cells", "pwms": "#pwm-cells", "phys": "#phy-cells",
    "(assigned-)?clocks": "#clock-cells", "resets": "#reset-cells", "iommus": "#iommu-cells",
    "power-domains": "#power-domain-cells",
}
TABLES = ("/__symbols__", "/aliases")


@functools.cache
def packaged(kernel):
    """The DTBs in one of Debian's kernel packages, by name."""
    root = next(place for place in kernels.get(kernel).modules.parents
                if place.parent.name.startswith("kernel-"))
    return {path.stem: path for pattern in ("rk3*.dtb", "px30*.dtb", "rv11*.dtb")
            for path in sorted(root.glob(f"usr/lib/**/{pattern}"))}


def dtb(name):
    return packaged("6.12-armhf" if name.startswith(("rk31", "rk3288", "rv11")) else "6.12")[name]


@functools.cache
def virtual_source(board):
    return devicetree.Builder(Options(out=Path(), command="", board=board)).soc()


def virtual(board, more=""):
    """A virtual board's tree with its labels, and with no panel."""
    return devicetree.dtc(virtual_source(board) + more, board)


@functools.cache
def cells_after(name):
    return next((cells for pattern, cells in REFERENCES.items() if re.fullmatch(pattern, name)),
                None)


class Tree:
    """Nodes go by their paths."""

    def __init__(self, blob):
        self.nodes, self.phandles = {}, {}
        self.add("", fdt.parse(blob if isinstance(blob, bytes) else blob.read_bytes(), "the tree"))

    def add(self, path, node):
        assert (path or "/") not in self.nodes, f"{path} is there twice"
        self.nodes[path or "/"] = node
        for phandle in node.cells("phandle"):
            assert self.phandles.setdefault(phandle, path) == path, f"{path} shares its phandle"
        for child in node.children:
            self.add(f"{path}/{child.name}", child)

    def is_on(self, path):
        return not path or self.nodes[path].enabled() and self.is_on(path.rpartition("/")[0])

    def value(self, path, name):
        """A list with paths in place of phandles, or else the bytes; None if it is absent."""
        node = self.nodes[path]
        if name not in node.properties or path in TABLES:
            return node.properties.get(name)
        cells = node.cells(name)
        if name == "rockchip,pins":
            return [self.phandles[cell] if index % 4 == 3 else cell
                    for index, cell in enumerate(cells)]
        if cells_after(name) is None or "gpio-hog" in node.properties:
            return node.properties[name]
        items = []
        while cells:
            target = self.phandles[cells[0]] if cells[0] else "/"
            count = 1 + sum(self.nodes[target].cells(cells_after(name)))
            items, cells = [*items, target, *cells[1:count]], cells[count:]
        return items

    def target(self, path, name):
        return self.value(path, name)[0]

    def properties(self, path):
        return {name: self.value(path, name) for name in self.nodes[path].properties
                if name not in ("phandle", "status")}

    def is_mutual(self, endpoint):
        return self.value(self.target(endpoint, "remote-endpoint"), "remote-endpoint") == [endpoint]

    def links(self, device, port):
        """The far ports of the links that are on, each of which must lead back."""
        far = []
        for path in self.nodes:
            if (path.startswith(device) and re.fullmatch(
                    rf"(/ports)?/(port@{port}{'' if port else '|port'})/endpoint[^/]*",
                    path[len(device):]) and self.is_on(path)
                    and (remote := self.value(path, "remote-endpoint")) and self.is_on(remote[0])):
                assert self.is_mutual(path), f"{path} is one-way"
                far.append(remote[0].rpartition("/")[0])
        return far

    def working(self):
        """What the kernel sees. An overlay has to number a node whose name is taken."""
        def plain(item):
            return re.sub(r"(panel[-\w]*?|spi)-\d\b", r"\1", str(item))

        def is_void(name, value):
            return (name, value) in (("pinctrl-0", []), ("rockchip,lane-rate", bytes(4)))

        return {plain(path): {name: [*map(plain, value)] if isinstance(value, list) else value
                              for name, value in self.properties(path).items()
                              if not is_void(name, value)}
                for path in self.nodes
                if self.is_on(path) and path not in TABLES and not path.endswith("aux-bus")}


def device(port):
    return re.sub(r"(/ports)?/port(@\d)?$", "", port)


def differences(one, other):
    return {path: (one.get(path), other.get(path)) for path in {*one, *other}
            if one.get(path) != other.get(path)}


class PatchTest(ToolTest):
    def file(self, board):
        if isinstance(board, bytes):
            return self.directory / self.write("board.dtb", board)
        return dtb(board) if isinstance(board, str) else board

    def arguments(self, panel, board, output, out):
        if isinstance(panel, str):
            panel = self.write("panel.dts", panel)
        return [panel, "--dtb", self.file(board), "--output", output, "-o", out]

    def apply(self, panel, board, output, *options, overlay=True):
        """The patched tree, which an overlay has to give too. `self.result` is the JSON."""
        self.result = self.json("apply", *self.arguments(panel, board, output, "out.dtb"), *options)
        self.said = "\n".join(message["text"] for message in self.result["messages"])
        self.panel = self.result["panel"]
        tree = Tree(self.directory / "out.dtb")
        self.assert_sound(tree, Tree(self.file(board)))
        if overlay:
            self.run_tool("overlay", *self.arguments(panel, board, output, "out.dtbo"), *options)
            self.assertEqual(differences(self.overlaid(board, "out.dtbo").working(),
                                         tree.working()), {})
        return tree

    def overlaid(self, board, *overlays):
        subprocess.run(["fdtoverlay", "-i", self.file(board), "-o", "overlaid.dtb", *overlays],
                       cwd=self.directory, check=True)
        return Tree(self.directory / "overlaid.dtb")

    def kept(self, name="first.dtb"):
        """The last result, as a board."""
        return (self.directory / "out.dtb").rename(self.directory / name)

    def refusal(self, panel, board, output, *options, status=1, command="apply"):
        done = self.run_tool(command, *self.arguments(panel, board, output, "refused"), *options,
                             status=status)
        self.assertEqual((done.stdout, [*self.directory.glob("refused*")]), ("", []))
        return done.stderr

    def hosts(self, tree):
        if "/mcu-panel" in self.panel:
            return [self.panel.rpartition("/")[0]]
        return [device(port) for number in (0, 1) for port in tree.links(self.panel, number)]

    def assert_sound(self, tree, before):
        """There is one way from a VOP to the panel, and all on it is on. The rest is as it was."""
        hosts = self.hosts(tree)
        self.assertTrue(hosts and tree.is_on(self.panel))
        self.assertEqual(len({port for host in hosts for port in tree.links(host, 0)}), 1)
        port = tree.links(hosts[0], 0)[0]
        self.assertEqual([tree.links(host, 0) for host in hosts], [[port]] * len(hosts))
        self.assertRegex(port, r"/vop@")
        subsystem, = (path for path in tree.nodes if re.fullmatch("/display[-_]subsystem", path))
        self.assertTrue(tree.is_on(subsystem))
        self.assertTrue(any(map(port.startswith, tree.value(subsystem, "ports"))))

        needed = [device(port), self.panel, *hosts]
        for path in needed:
            self.assertTrue(tree.is_on(path), path)
            needed += [tree.target(path, name) for name in tree.nodes[path].properties
                       if re.fullmatch("phys|iommus|backlight|pwms|.*supply", name)]

        for path, node in tree.nodes.items():
            if "remote-endpoint" in node.properties:
                self.assertTrue(tree.is_mutual(path)
                                or path in before.nodes and not before.is_mutual(path), path)

        def essence(node):
            return {name: value for name, value in node.properties.items() if name != "phandle"}

        for path, node in before.nodes.items():
            if path in tree.nodes and "phandle" in node.properties and "panel" not in path \
                    and "endpoint" not in path:
                self.assertEqual(tree.nodes[path].cells("phandle"), node.cells("phandle"), path)
            if (path not in tree.nodes or essence(tree.nodes[path]) != essence(node)) \
                    and not any(part.startswith(path) for part in needed) and path not in TABLES \
                    and not {"regulator-name", "panel"} & {*node.properties} \
                    and path not in self.result["disabled"] \
                    and not any(path.startswith(old.split()[0]) for old in self.result["replaced"]):
                self.assertRegex(path, "/(vop|dsi|mipi|lvds|rgb|e?dp|display.sub|panel|spi)|"
                                       "/phy@fed60000|/syscon@(fd58c|26040)000")
