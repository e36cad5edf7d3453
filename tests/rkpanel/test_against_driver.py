# SPDX-License-Identifier: GPL-2.0-only
"""What check says of a timing is what the driver does with it on a virtual board."""

import json
import re

from tool import rkpanel
from harness import Boot, in_full, variants
from nodes import mcu_panel, mcu_timing, panel, rgb_panel, timing, timings

CONNECTORS = {"dsi0": "DSI-1", "rgb": "DPI-1", "lvds": "LVDS-1", "edp": "eDP-1"}
ABLEST_PORTS = {"rk3568": {"dsi0": 0, "edp": 0, "lvds": 1, "rgb": 2},
                "rk3576": {"dsi0": 0, "rgb": 1}, "rk3588": {"dsi0": 2, "edp": 0}}
# Wide porches keep a fast clock's refresh low, and the picture small.
SHAPE = {"h": (320, 1000, 10, 50), "v": (480, 500, 4, 30)}
# The first is native. The last few lie about the outputs' limits.
CLOCKS = [51200000, 13500000, 33333333, 66600000, 85500000, 119900000, 141500000, 149000000,
          165000000, 170000000, 199000000, 245000000, 610000000]
# check takes the PLL to be free. On RK3288 that needs Ethernet's clock to come from outside.
DTSI = {"rk3288": """#include <dt-bindings/clock/rk3288-cru.h>
    / { ext_gmac: clock-gmac { compatible = "fixed-clock"; #clock-cells = <0>;
                               clock-frequency = <125000000>; clock-output-names = "ext_gmac"; }; };
    &vopb { status = "okay"; assigned-clocks = <&cru SCLK_MAC>;
            assigned-clock-parents = <&ext_gmac>; };"""}


def with_timings(node, clocks, shape):
    every = timings(*(timing(f"timing{hz}", hz=hz, **shape) for hz in clocks))
    return node[:node.index("display-timings")] + every + "};\n"


class Agrees(Boot):
    cost = 2
    clocks = CLOCKS
    shape = SHAPE
    beside = ""
    tolerated = "."

    @classmethod
    def setUpClass(cls):
        connector = CONNECTORS[cls.outputs[0]]
        cls.panels = [with_timings(cls.node, cls.clocks, cls.shape) + cls.beside]
        cls.script = f"""
            await fb0:
            for n in $(seq 0 $(($(wc -l </sys/class/drm/card0-{connector}/modes) - 1))); do
                sed "s/:#0/:#$n/" $(which vboard-bars) >/tmp/bars
                sh /tmp/bars {connector} sh -c "vboard-snap $n; echo == $n; cat $DRI/0/summary"
            done
        """
        super().setUpClass()

    def predicted(self, hz):
        done = rkpanel("check", "-", "--json", "--soc", self.board, "--output", self.outputs[0],
                       input=with_timings(self.node, [hz], self.shape) + self.beside)
        return json.loads(done.stdout)["outputs"][0]

    def test_same_timings_at_the_same_rates(self):
        shown = {}
        for name in re.findall(r"^== (\d+)$", self.result.output, re.M):
            khz, real_khz = re.search(r"\bclk\[(\d+)\] real_clk\[(\d+)\]", self.step(name)).groups()
            shown[int(khz)] = int(real_khz), self.assert_lit(name)
        self.assertGreater(len(shown), 2)

        for hz in self.clocks:
            with self.subTest(hz):
                predicted = self.predicted(hz)
                self.assertEqual(hz // 1000 in shown, not predicted["refusal"], predicted)
                if predicted["refusal"]:
                    continue

                real_khz, report = shown[hz // 1000]
                self.assertAlmostEqual(predicted["dclk_hz"] / 1000, real_khz, delta=1)
                if "lanes" in predicted:
                    link = report["channels"][0] if "channels" in report else report
                    self.assertAlmostEqual(predicted["lane_rate_kbps"] * 1000,
                                           link["lane_rate_bps"], delta=1000)


def on(board, output, **attributes):
    node = panel() if output == "dsi0" else rgb_panel(
        {"bus-format": 0x1009} if board == "rv1106" else {})
    if board in ABLEST_PORTS:
        attributes["options"] = {"ports": [ABLEST_PORTS[board][output]]}
    return {"board": board, "outputs": (output,), "node": node, "dtsi": DTSI.get(board, ""),
            **attributes}


def mcu_on(board):
    return on(board, "rgb", node=mcu_panel(), beside=mcu_timing(5, 1, 4, 2, 3),
              shape={"h": (320, 5, 10, 10), "v": (480, 5, 10, 10)},
              clocks=[10453500, 5000000, 7840125, 12000000])


variants(Agrees, rk3568_dsi=on("rk3568", "dsi0", clocks=CLOCKS[:1] + CLOCKS[6::2]), **in_full(
    **{f"{board}_{output}": on(board, output) for board, outputs in {
        "px30": ("dsi0", "lvds"),
        "rk1808": ("dsi0",),
        "rk3128": ("dsi0", "lvds"),
        "rk3188": ("rgb",),
        "rk3288": ("dsi0", "edp"),
        "rk3308": ("rgb",),
        "rk3399": ("dsi0",),
        "rk3506": ("rgb",),
        "rk3568": ("rgb", "lvds", "edp"),
        "rk3576": ("dsi0", "rgb"),
        "rk3588": ("dsi0", "edp"),
        "rv1106": ("rgb",),
        "rv1126": ("dsi0",),
    }.items() for output in outputs}, px30_mcu=mcu_on("px30"), rk3506_mcu=mcu_on("rk3506"),
    rv1106_mcu=mcu_on("rv1106")))
