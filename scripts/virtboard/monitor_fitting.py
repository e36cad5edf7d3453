# SPDX-License-Identifier: GPL-2.0-only
"""What sockets for a monitor have in common. Their --panel is an EDID, and has no node."""

from collections.abc import Sequence
from pathlib import Path

from . import dts, fdt, monitors, panel, routes
from .fitting import Fitting


class MonitorFitting(Fitting):
    given = ""  # the EDID in hex

    def default_panel(self) -> str:
        return "1080p"

    @staticmethod
    def read(argument: str | Path, includes: Sequence[Path]) -> dts.Node:
        place = dts.Place(str(argument), 1)
        return dts.Node("monitor", place,
                        properties={"edid": dts.Property(monitors.read(argument).hex(), place)})

    def extract(self, top: dts.Node) -> panel.Panel:
        if "edid" not in top.properties:
            top = self.read(self.connector.panel or self.default_panel(), [])
        return panel.Panel([top], dts.Node("", top.place), [], False)

    def adopt(self, tree: fdt.Node) -> str:
        output, route, node = self.connector.output, self.connector.route, self.panel_in(tree)
        if route.endpoint is not None and node and routes.endpoints(node, 0):
            return ""
        return routes.select(output, routes.chosen(tree, output, route))

    def panel_in(self, tree: fdt.Node) -> fdt.Node | None:
        """A monitor has no node, so the transmitter's stands for it."""
        node = tree.at(self.connector.output.address)
        return node if node and node.enabled() else None

    def is_enabled(self, tree: fdt.Node) -> bool:
        return self.panel_in(tree) is not None

    def compatibles(self, node: fdt.Node) -> list[str]:
        return []
