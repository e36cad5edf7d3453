# SPDX-License-Identifier: GPL-2.0-only
"""Nodes that the parallel output refuses or mends, each with one line that says why."""

from harness import Parallel, one_in, variants
from nodes import SIZE, mcu_panel, mcu_timing, rgb_panel


class Refused(Parallel):
    # The panel's module comes first, so a refusal must wait for its output.
    options = {"load": False}
    tolerated = "^$"
    script = """
        modprobe rkdrm_panel_simple
        modprobe -a $(cat /sys/bus/platform/devices/*.vop/modalias) rkdrm_rgb
        until [ -e /sys/class/drm/card0-DPI-1 ]; do usleep 20000; done
        await 'rkdrm.*panel: '
        while grep -q rkdrm /sys/kernel/debug/devices_deferred; do usleep 20000; done
        vboard-snap dark
    """

    def test_stays_dark(self):
        self.assertFalse(self.panel("dark")["lit"])


def refusal(node, message, **attributes):
    return {"node": node, "messages": [message], **attributes}


variants(Refused, **one_in(
    4,
    field_too_wide=refusal(
        mcu_panel(hz=2000000) + mcu_timing(30, 1, 28, 16, 20),
        "mcu-timing: mcu-rw-pst is 16; it must be from 0 to 15; the nearest that works is "
        "pix-total 30, cs 1 to 28, rw 15 to 20"),
    bypass_strobes_out_of_order=refusal(
        mcu_panel() + mcu_timing(9, 1, 5, 2, 8, name="mcu-bypass-timing"),
        "mcu-bypass-timing: mcu-rw-pend is 8, which is after mcu-cs-pend, 5; the nearest"),
    dclk_over_the_limit=refusal(
        mcu_panel({"bus-format": 0x101c}, hz=7840125),
        "is a dclk of 141122250; the limit is 120000000; the nearest that works is pix-total 4,",
        board="rk3506"),
    rgb_over_the_limit=refusal(
        rgb_panel(hz=132000000), "a dclk of 132000000; the parallel output's limit is 120000000",
        board="rk3506"),
    no_mcu_bus=refusal(mcu_panel(), "the SoC has no MCU bus", board="rk3568"),
    no_bt656=refusal(rgb_panel({"bus-format": 0x2006}),
                     "bus-format is 0x2006, UYVY8_2X8; this SoC's video port cannot send that"),
    two_swaps=refusal(rgb_panel({"swap-rb": 1, "swap-gb": 1}), "swap-rb and swap-gb are both set"),
    cut_frame_sequence=refusal(mcu_panel({"panel-frame-sequence": "[00 00 02 2c]"}),
                               "panel-frame-sequence is cut")))


class Mended(Parallel):
    tolerated = "^$"

    def test_lights(self):
        self.assert_bars("bars", SIZE)


variants(Mended, unknown_format_and_de_low={
    "node": rgb_panel({"bus-format": 0x1018}, extra={"de-active": 0}),
    "messages": ["bus-format is 0x1018, which no VOP has; sending RGB888_1X24",
                 "DE is active high, as on Rockchip's kernel; rkdrm,use-de-active"]})
