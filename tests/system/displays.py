# SPDX-License-Identifier: GPL-2.0-only
"""Boots with a display on each of several outputs."""

from nodes import panel, rgb_panel
from screens import Screens, numbers, screens, snap
from virtboard import boards, edid, monitors

# A clock that every output can have, and a picture that is quick to compose.
SIZE = (320, 240)
MODE = edid.Mode(74250, (320, 430, 470, 3300), (240, 245, 250, 375))
KINDS = {"dsi": "DSI", "lvds": "LVDS", "edp": "eDP", "dp": "DP", "hdmi": "HDMI-A", "rgb": "DPI"}
# Long enough for a neighbour's flips to stall, if they wait for this panel.
SLOW = {"prepare-delay-ms": 50, "unprepare-delay-ms": 50}
TIMING = {"hz": 74250000, "h": (320, 110, 40, 2830), "v": (240, 5, 5, 125)}
PANELS = {"dsi": panel(SLOW, **TIMING), "rgb": rgb_panel(SLOW, **TIMING),
          "lvds": rgb_panel(SLOW, **TIMING), "edp": rgb_panel({**SLOW, "bpc": 8}, **TIMING),
          **dict.fromkeys(("hdmi", "hdmi-qp", "dp"), monitors.with_only(MODE).hex())}
# There are more displays than ports, so waiting for all to light would be in vain.
LOAD = "echo PANELS=0 >>/etc/vboard/settings; vboard-load; await fb0:\n"

# The ports that reach each output: from Rockchip's SoC files, and 3.2 of the DRM guide.
RK3568 = {"dsi0": (0, 1), "dsi1": (0, 1), "edp": (0, 1), "hdmi": (0, 1), "rgb": (2,),
          "lvds": (1, 2), "lvds1": (1, 2)}


def link(host, route):
    """Source that opens one more route."""
    if route.endpoint is None:
        return f'&{route.end} {{ status = "okay"; }};\n'
    return f"""
        &{route.label} {{ {route.start}: endpoint@{route.endpoint} {{
            reg = <{route.endpoint}>; remote-endpoint = <&{route.end}>; }}; }};
        &{host}_in {{ {route.end}: endpoint@{route.port} {{
            reg = <{route.port}>; remote-endpoint = <&{route.start}>; }}; }};
    """


class Displays(Screens):
    """Each of `outputs` has a display, and is open to all the ports that reach it."""

    cost = 3
    nodes = PANELS
    wirings = {"edp": "no-edid"}
    before = ""
    afterwards = ""

    @classmethod
    def ports(cls, output):
        return RK3568[output] if cls.board == "rk3568" else (0, 1)

    @classmethod
    def connector(cls, output):
        kind = output.rstrip("01")
        alike = [name for name in cls.outputs if name.startswith(kind)]
        return f"{KINDS[kind]}-{alike.index(output) + 1}"

    @classmethod
    def show(cls, output, port, mode=MODE):
        return f"show {cls.connector(output)} {port} {numbers(mode)}"

    @classmethod
    def off(cls, output):
        return f"off {cls.connector(output)}"

    @classmethod
    def setUpClass(cls):
        wired = [boards.get(cls.board).output(name) for name in cls.outputs]
        cls.dtsi = "".join(link(output.host, route) for output in wired for route in output.routes
                           if route.port in cls.ports(output.name)[1:])
        cls.panels = [cls.nodes[output.interface] for output in wired]
        cls.options = {"outputs": cls.outputs,
                       "ports": [cls.ports(name)[0] for name in cls.outputs],
                       "wirings": [cls.wirings.get(name, "") for name in cls.outputs],
                       "load": False, **cls.options}
        cls.script = (cls.before + LOAD + screens("off all", "commit off", cls.lines())
                      + cls.afterwards)
        super().setUpClass()

    def assert_lit_are(self, snapshot, **ports):
        self.assertEqual(self.result_of(snapshot), 0, snapshot)
        for output in self.outputs:
            if output in ports:
                self.assert_shows(snapshot, SIZE, output, ports[output])
            else:
                self.assertFalse(self.panel(snapshot, output)["lit"], (snapshot, output))

    def assert_undisturbed(self, name):
        counts = self.figures(name)
        self.assertGreater(counts.pop("frames"), 1, name)
        self.assertEqual(counts, {"missed": 0, "wrong": 0, "interruptions": 0}, name)


def commit(name, *outputs):
    return [f"commit {name}", snap(name, *outputs)]
