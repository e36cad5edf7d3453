# SPDX-License-Identifier: GPL-2.0-only
"""simple-panel and the third video port, through the stand-in of tests/kunit/output.c."""

import re
import struct
import unittest
import zlib

from harness import Boot
from nodes import SIZE, panel, timing, timings
import pictures


def edid():
    """EDID 1.3 with one mode: 640x400 at 20 MHz."""
    block = bytes.fromhex("00ffffffffffff00 4964 0100 00000000 01 20 0103 80 0a06 78 02") \
        + bytes(13) + b"\1" * 16 \
        + struct.pack("<H", 2000) + bytes.fromhex("80a020 901410 10203400 643c00 0000 1e") \
        + bytes.fromhex("0000001000" + "00" * 13) * 3 + b"\0"
    return (block + bytes([-sum(block) % 256])).hex(" ")


class ThreePorts(Boot, unittest.TestCase):
    cost = 8
    kernel = "debug"
    panels = [panel(), panel()]
    dtsi = f"""
        / {{
            ddc: ddc {{ compatible = "rkdrm,test-ddc"; edid = [{edid()}]; }};
            plain-panel {{
                compatible = "simple-panel";
                bus-format = <0x1017>;
                ddc-i2c-bus = <&ddc>;
                enable-gpios = <&gpio1 1 GPIO_ACTIVE_HIGH>;
                reset-gpios = <&gpio1 2 GPIO_ACTIVE_LOW>;
                hpd-gpios = <&gpio1 3 GPIO_ACTIVE_LOW>;
                {timings(timing(hz=9000000, h=(480, 8, 4, 43), v=(272, 8, 4, 12)))}
                port {{ plain_in: endpoint {{ remote-endpoint = <&far>; }}; }};
            }};
            test-output {{
                compatible = "rkdrm,test-output";
                ports {{
                    #address-cells = <1>;
                    #size-cells = <0>;
                    port@0 {{ reg = <0>; test_in: endpoint {{ remote-endpoint = <&vp2_out>; }}; }};
                    port@1 {{ reg = <1>; far: endpoint {{ remote-endpoint = <&plain_in>; }}; }};
                }};
            }};
        }};
        &vp2 {{ vp2_out: endpoint@1 {{ reg = <1>; remote-endpoint = <&test_in>; }}; }};
    """
    script = """
        until [ "$(grep -c ACTIVE $DRI/0/summary)" = 6 ]; do usleep 100000; done
        step summary; cat $DRI/0/summary
        echo detect >/sys/class/drm/card0-DPI-1/status
        step modes; cat /sys/class/drm/card0-DPI-1/modes
        pins() { step $1; sed -n '/fe740000/,/^$/p' /sys/kernel/debug/gpio; }
        pins on
        bars DSI-1 dsi0; bars DSI-2 dsi1; bars DPI-1 third
        step crc; vboard-bars DPI-1 vboard-ctl port-crc 2
        blank 4
        pins off
    """

    def test_each_port_has_a_window_of_its_own(self):
        self.assertEqual(re.findall(r"(\S+): ACTIVE", self.step("summary")),
                         ["Port0", "Smart0-win0", "Port1", "Smart1-win0", "Port2", "Esmart1-win0"])
        for output in ("dsi0", "dsi1"):
            self.assert_bars(output, SIZE, output)

    def test_third_port_runs_the_nodes_mode(self):
        self.assertRegex(self.step("third"),
                         r"DPI-1\n\tbus_format\[1017\].*\n.*\n.*480x272p57\n"
                         r"\tclk\[9000\] real_clk\[9000\].*\n\tH: 480 488 492 535")

    def test_third_port_sends_the_bars_in_the_panels_16_bits(self):
        self.assertEqual(int(self.step("crc"), 16),
                         zlib.crc32(pictures.bars(480, 272, (5, 6, 5)).tobytes()))

    def test_edid_modes_come_after_the_native_one(self):
        self.assertEqual(self.step("modes").split(), ["480x272", "640x400"])

    def test_pins(self):
        for step, level in (("on", "hi"), ("off", "lo")):
            self.assertEqual(re.findall(r"\|(enable|reset)\s*\) out (\w+)", self.step(step)),
                             [("enable", level), ("reset", level)])
