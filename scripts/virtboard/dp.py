# SPDX-License-Identifier: GPL-2.0-only
"""A monitor on a DisplayPort socket."""

from . import edid, fdt, panel, routes, words
from .connectors import DpOutput
from .edp import hpd_wiring, reduced_blanking
from .fitting import MARKER
from .host import Error
from .monitor_fitting import MonitorFitting

MAX_EDID_BLOCKS = 4
TREE_ONLY = ("hpd-gpio", "size", "usb")


class DpFitting(MonitorFitting):
    @property
    def output(self) -> DpOutput:
        assert isinstance(self.connector.output, DpOutput)
        return self.connector.output

    def labels(self) -> set[str]:
        return {f"{self.output.name}_{part}" for part in ("connector", "con_in", "out_con")}

    def fit(self, found: panel.Panel, taken: set[str]) -> str:
        output, given, name = self.output, self.connector.words, self.output.name
        self.given = found.nodes[0].properties["edid"].value or ""
        if len(self.given) > 2 * MAX_EDID_BLOCKS * edid.BLOCK:
            raise Error(f"the EDID has {len(self.given) // 2 // edid.BLOCK} blocks; on {name} "
                        f"it may have {MAX_EDID_BLOCKS}")
        way = next(iter(given.intersection(words.HPD_WAYS)), "")
        return f"""{MARKER}{routes.enable(output.host, output.phy)}
{routes.select(output, self.connector.route, alone=self.in_tree)}
&{output.host} {{ {hpd_wiring(output, way)} }};
&{output.phy} {{ rockchip,dp-lane-mux = <{"2 3" if "usb" in given else "0 1 2 3"}>; }};
/ {{
    {name}_connector: {name}-connector {{
        compatible = "dp-connector";
        type = "full-size";
        port {{ {name}_con_in: endpoint {{ remote-endpoint = <&{name}_out_con>; }}; }};
    }};
}};
&{output.host}_out {{ {name}_out_con: endpoint {{ remote-endpoint = <&{name}_con_in>; }}; }};
"""

    def should_light(self) -> bool:
        return "unplugged" not in self.connector.words

    def given_words(self) -> set[str]:
        return {word for word in self.connector.words
                if word not in TREE_ONLY and words.group(word) not in TREE_ONLY}

    def edid_hex(self) -> str:
        if size := words.value(self.connector.words, "size"):
            return edid.build("vboard DP", [reduced_blanking(size)], bpc=8,
                              interface=edid.DISPLAYPORT).hex()
        return self.given or self.read(self.default_panel(), []).properties["edid"].value or ""

    def interface_words(self, tree: fdt.Node, node: fdt.Node) -> set[str]:
        derived = {"rate-8100"}
        phy = tree.target(node, "phys")
        pins = phy.cells("rockchip,dp-lane-mux") if phy else []
        pins += [spare for spare in range(4) if spare not in pins]
        if sorted(pins) == [0, 1, 2, 3]:
            derived.add("order-" + "".join(str(pins.index(pair)) for pair in range(4)))
        chosen = words.override(derived, self.given_words())
        return chosen if "no-edid" in chosen else chosen | {f"edid-{self.edid_hex()}"}
