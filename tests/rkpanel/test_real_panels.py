# SPDX-License-Identifier: GPL-2.0-only
"""Every real panel keeps its bytes and its timing through import, and is checked."""

import runpy
import unittest

import libfdt

from tool import ToolTest
from corpus import CORPUS, RealPanel
from nodes import assignments
from test_import_trees import compiled

# With the limit that each breaks on every SoC.
REFUSED = {
    "dsi-dsc-1140x3120-rk3588s-tablet-rk806-single-v10": "hactive is 1140, but the PPS says 1440",
    "dsi-video-3840x720-rk1808-evb-x4-second": r"dsi,format is 16 \(0x10\)",
}
OUTPUTS = {"spi": "rgb"}


def source_of(real, write_node):
    host = real.facts["host_properties"]
    lines = [f"{name} = <{value}>;" for name, value in host.items() if name == "rockchip,lane-rate"]
    lines += ["rockchip,dual-channel;"] * ("-dual-" in real.path.name[:10]
                                           or "-8lanes-" in real.path.name)
    lines += write_node(real.facts)
    for name in "mcu-timing", "mcu-bypass-timing":
        if name in host:
            lines += [name, "{", assignments(host[name]), "};"]
    return "\n".join(lines)


def children(tree, offset):
    child = tree.first_subnode(offset, libfdt.QUIET_NOTFOUND)
    while child >= 0:
        yield child
        child = tree.next_subnode(child, libfdt.QUIET_NOTFOUND)


def properties(tree, offset):
    found, at = {}, tree.first_property_offset(offset, libfdt.QUIET_NOTFOUND)
    while at >= 0:
        found[tree.get_property_by_offset(at).name] = bytes(tree.get_property_by_offset(at))
        at = tree.next_property_offset(at, libfdt.QUIET_NOTFOUND)
    return found


def facts_by_dtc(source):
    """The properties of the panel and of each timing, the native one first."""
    tree = libfdt.Fdt(compiled(f"/dts-v1/; / {{ {source} }};"))
    node = tree.first_subnode(0)
    timings = [tree.first_subnode(node)]
    if tree.get_name(timings[0]) == "display-timings":
        native = properties(tree, timings[0]).get("native-mode")
        timings = sorted(children(tree, timings[0]), key=lambda child: not native or
                         properties(tree, child).get("phandle") != native)

    own = {name.replace("delay,", "").removesuffix("-delay-ms"): value
           for name, value in properties(tree, node).items() if name not in ("compatible", "reg")}
    return own, [properties(tree, timing) | {"phandle": None} for timing in timings]


@unittest.skipUnless(CORPUS.is_dir(), "../shared/panels is not there")
class RealPanels(ToolTest):
    def test_import_and_check(self):
        write_node = runpy.run_path(str(CORPUS / "to-dts"))["node"]
        for real in map(RealPanel, sorted(CORPUS.glob("*.json"))):
            with self.subTest(real.path.stem):
                source = source_of(real, write_node)
                clean = self.run_tool("import", self.write("vendor.dtsi", source)).stdout
                own, timings = facts_by_dtc(clean)
                self.assertEqual((own, timings), facts_by_dtc(source))
                self.assertEqual(own.get("panel-init-sequence", b"").hex(), real.init)

                kind = real.facts["interface"].partition("-")[0]
                refusal = REFUSED.get(real.path.stem)
                done = self.run_tool("check", self.write("clean.dtsi", clean), "--output",
                                     OUTPUTS.get(kind, kind), status=1 if refusal else 0)
                self.assertRegex(done.stderr if refusal else done.stdout, refusal or
                                 f"^{real.timing['hactive']}x{real.timing['vactive']}, ")
