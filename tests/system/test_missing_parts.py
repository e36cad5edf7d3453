# SPDX-License-Identifier: GPL-2.0-only
"""An output whose panel, PHY or supply is missing, beside others that have all they need."""

import re

from harness import in_full, variants
from nodes import SIZE, rgb_panel
from screens import HDMI, Screens
from virtboard import edid, monitors

MONITOR = monitors.with_only(edid.Mode(74250, (320, 430, 470, 2250), (480, 485, 490, 550))).hex()
EVERY_MODULE = ("rkdrm_dsi rkdrm_lvds rkdrm_edp rkdrm_hdmi rkdrm_rgb rkdrm_panel_simple "
                "rkdrm_displayport rkdrm_hdmi_common rkdrm_phy_inno_dsidphy rkdrm_phy_naneng_edp "
                "rkdrm_vop2")
HELPERS = """
    await_lit() { until vboard-ctl crc $1 >/dev/null 2>&1; do usleep 50000; done; }
    all_but() { modprobe -a $(echo %s | sed "s/$1//"); }
""" % EVERY_MODULE
PATIENCE_S = 5


class Trio(Screens):
    """HDMI, eDP and LVDS, each on a port of its own."""

    outputs = ("hdmi", "edp", "lvds")
    panels = [MONITOR, rgb_panel(), rgb_panel()]
    options = {"ports": [0, 1, 2], "wirings": ["", "no-edid"], "load": False}
    tolerated = "Detected HDMI TX|registered DesignWare HDMI I2C"


class Late(Trio):
    """`dark` lacks something until the script runs `cure`."""

    cost = 2
    withheld = "nothing"  # a module
    dark = cure = spoil = ""

    @classmethod
    def setUpClass(cls):
        cls.script = HELPERS + f"""
            {cls.spoil}
            echo loading >/dev/kmsg
            all_but {cls.withheld}
            for output in {" ".join(cls.others())}; do await_lit $output; done
            echo shining >/dev/kmsg
            vboard-snap without
        """ + (cls.cure and f"""
            {cls.cure}
            for output in {" ".join(cls.outputs)}; do await_lit $output; done
            bars {dict(hdmi=HDMI, edp="eDP-1", lvds="LVDS-1")[cls.dark]} with
        """)
        super().setUpClass()

    @classmethod
    def others(cls):
        return [output for output in cls.outputs if output != cls.dark]

    def test_the_others_light_within_seconds(self):
        lit = [output for output in self.outputs if self.panel("without", output)["lit"]]
        self.assertEqual(lit, self.others())
        start, end = (float(re.search(rf"\[ *([\d.]+)\] {text}", self.result.console)[1])
                      for text in ("loading", "shining"))
        self.assertLess(end - start, PATIENCE_S)
        if self.cure:
            self.assert_bars("with", SIZE, self.dark)


def without_driver(device):
    """Keeps a device from its driver, and gives it back."""
    path = f"/sys/bus/platform/devices/{device}"
    return {"spoil": f"echo {device} >{path}/driver/unbind; echo none >{path}/driver_override",
            "cure": f"echo >{path}/driver_override; echo {device} >/sys/bus/platform/drivers_probe"}


variants(
    Late,
    edp_phy={
        "dark": "edp", "withheld": "rkdrm_phy_naneng_edp", "cure": "modprobe rkdrm_phy_naneng_edp",
        "messages": [r"/edp@fe0c0000.* it waits for /syscon@fdcb0000/edp-phy \(phys\)"]},
    hdmi_supply={
        "dark": "hdmi", **without_driver("regulator-hdmi-1v8"),
        "kernel": "newest", "messages": [r"it waits for /regulator-hdmi-1v8 \(avdd-1v8-supply\)"]},
    **in_full(
        lvds_phy_disabled={
            "dark": "lvds", "dtsi": '&video_phy0 { status = "disabled"; };',
            "messages": ["lvds: phys is /mipi-dphy@fe850000; it must name an enabled PHY"]},
        panel_supply={
            "dark": "lvds", **without_driver("regulator-lvds-panel"),
            "kernel": "6.1", "messages": [r"it waits for /regulator-lvds-panel \(power-supply\)"]},
        lvds_phy={
            "dark": "lvds", "withheld": "rkdrm_phy_inno_dsidphy",
            "cure": "modprobe rkdrm_phy_inno_dsidphy",
            "messages": [r"it waits for /mipi-dphy@fe850000 \(phys\)"]},
        edp_panel_disabled={
            "dark": "edp", "dtsi": '&edp_panel { status = "disabled"; };',
            "messages": ["/edp@fe0c0000: there is no enabled panel on this output"]}))
