# SPDX-License-Identifier: GPL-2.0-only
"""A monitor on the HDMI socket."""

from . import fdt, monitors, panel, routes, wiring, words
from .connectors import HdmiOutput, HdmiQpOutput
from .fitting import MARKER
from .host import Error
from .monitor_fitting import MonitorFitting

GIVEN = "given"  # the model's name for the monitor of --panel
DCLK_VOP0, PLL_HPLL = 223, 2  # in RK3568's binding
SUPPLIES = {"0v9": ("vdda0v9_hdmi", 900000), "1v8": ("vcca1v8_hdmi", 1800000)}


class HdmiFitting(MonitorFitting):
    supply_labels = [label for label, _ in SUPPLIES.values()]

    @property
    def output(self) -> HdmiOutput:
        assert isinstance(self.connector.output, HdmiOutput)
        return self.connector.output

    def labels(self) -> set[str]:
        return {*(f"{self.output.host}_{end}" for end in ("connector", "con_in", "out_con")),
                *self.supply_labels}

    def fit(self, found: panel.Panel, taken: set[str]) -> str:
        self.given = found.nodes[0].properties["edid"].value or ""
        host = self.output.host
        return f"""{MARKER}{routes.enable(host, self.output.phy, *self.sound())}
{self.surroundings()}
{routes.select(self.output, self.connector.route, alone=self.in_tree)}
/ {{
    {host}_connector: {host}-connector {{
        compatible = "hdmi-connector";
        type = "a";
        port {{ {host}_con_in: endpoint {{ remote-endpoint = <&{host}_out_con>; }}; }};
    }};
}};
&{host}_out {{ {host}_out_con: endpoint {{ remote-endpoint = <&{host}_con_in>; }}; }};
"""

    def surroundings(self) -> str:
        return self.supplies() + self.pins() + self.clock()

    def sound(self) -> tuple[str, ...]:
        if "sound" not in self.connector.words:
            return ()
        if not self.output.sound:
            raise Error(f"--wiring is 'sound', but the {self.board.name} board has no sound card")
        return self.output.sound

    def supplies(self) -> str:
        if "no-supply" in self.connector.words:
            return ""
        return "".join(f"""
/ {{
    {label}: regulator-hdmi-{rail} {{
        compatible = "regulator-fixed";
        regulator-name = "{label}";
        regulator-min-microvolt = <{microvolts}>;
        regulator-max-microvolt = <{microvolts}>;
    }};
}};
&hdmi {{ avdd-{rail}-supply = <&{label}>; }};
""" for rail, (label, microvolts) in SUPPLIES.items()) + (
            f"&vcca1v8_hdmi {{ gpio = {wiring.gpio(self.output.supply_pin)}; "
            "enable-active-high; };\n")

    def pins(self) -> str:
        def use(label: str, groups: str) -> str:
            references = " ".join(f"&{group}" for group in groups.split())
            return f'&{label} {{ pinctrl-names = "default"; pinctrl-0 = <{references}>; }};\n'

        output = self.output
        yielded = output.yields_pins_to and "no-enable" in self.connector.words
        cec_pins = "" if yielded else output.cec_pins
        if "ddc-i2c" not in self.connector.words:
            return use("hdmi", f"{output.ddc_pins} {cec_pins}")
        return (use("hdmi", cec_pins) + use(output.ddc, output.i2c_pins)
                + routes.enable(output.ddc) + f"&hdmi {{ ddc-i2c-bus = <&{output.ddc}>; }};\n")

    def clock(self) -> str:
        """The in-tree driver leaves it to the board to put the port on the PHY's PLL."""
        route = self.connector.route
        if not self.in_tree or route.endpoint is None:
            return ""
        return (f"&{route.vop} {{ assigned-clocks = <&cru {DCLK_VOP0 + route.port}>; "
                f"assigned-clock-parents = <&pmucru {PLL_HPLL}>; }};\n")

    def should_light(self) -> bool:
        return not self.connector.words & {"unplugged", "off"}

    def interface_words(self, tree: fdt.Node, node: fdt.Node) -> set[str]:
        switched = any(wiring.uses_pin(tree, self.board, supply, "", self.output.supply_pin)
                       for supply in wiring.supplies(tree, node))
        return {"phy-supply"} if switched else set()

    def words(self, tree: fdt.Node, ours: bool) -> list[str]:
        """The model takes these in order."""
        edids = {name: data.hex() for name, data in monitors.BUILT_IN.items()}
        edids[GIVEN] = self.given or edids[self.default_panel()]
        node = self.panel_in(tree)
        return [*(f"edid-{name}-{digits}" for name, digits in edids.items()), f"monitor-{GIVEN}",
                *sorted(self.connector.words.intersection(words.MONITOR_STATES)),
                *(self.interface_words(tree, node) if node else ())]


class HdmiQpFitting(HdmiFitting):
    supply_labels = []

    @property
    def output(self) -> HdmiQpOutput:
        assert isinstance(self.connector.output, HdmiQpOutput)
        return self.connector.output

    def surroundings(self) -> str:
        given = self.connector.words
        switch = f"frl-enable-gpios = {wiring.gpio(self.output.frl_pin, wiring.ACTIVE_LOW)};"
        return (f"&{self.output.host} {{ {switch * ('no-frl' not in given)} "
                f"{'no-hpd;' * ('no-hpd' in given)} }};\n")

    def interface_words(self, tree: fdt.Node, node: fdt.Node) -> set[str]:
        switched = wiring.uses_pin(tree, self.board, node, "frl-enable-", self.output.frl_pin)
        return {"frl-switch"} if switched else set()
