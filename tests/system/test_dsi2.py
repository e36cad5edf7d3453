# SPDX-License-Identifier: GPL-2.0-only
"""Each kind of link on the DSI hosts of RK3588 and RK3576."""

import re
import unittest

from corpus import CORPUS
from dsi2 import BOTH, MODULES, SILENT, Dsi2, command_panel, slices
from harness import ROUNDS, in_full, only_in_full, packets, variants
from meter import Metered, mode, modes
from nodes import (BURST, LPM, NO_EOTP, NO_HBP, NO_HFP, NON_CONTINUOUS, SIZE, SYNC_PULSE, VIDEO,
                   WAKE, panel)
from test_corpus import on_the_wire

GUIDE = CORPUS.parent / "guides/rk3588-dsi-bring-up.txt"
EXIT = {"panel-exit-sequence": "[05 00 01 28  05 00 01 10]"}
CPHY = {"phy-c-option": True, "dsi,lanes": 3}


@unittest.skipUnless(GUIDE.exists(), "there is no ../shared/guides")
class BringUpGuide(Dsi2, unittest.TestCase):
    """Its panel on the second host, and one with C-PHY and DSC on the first."""

    messages = ["dsi,lanes is 8; one host has 4 lanes"]
    script = BOTH

    @classmethod
    def setUpClass(cls):
        node = re.search(r'panel@0 \{\s*compatible = "simple-panel-dsi".*?(?=ports \{)',
                         GUIDE.read_text(), re.S)[0] + "};\n"
        cls.init, cls.exit = ("".join(text.split())
                              for text in re.findall(r"= \[(.*?)\]", node, re.S))
        cls.panels = [panel({**CPHY, **slices(80), "scrambling-enable": True}, hz=27000000,
                            host={"rockchip,lane-rate": 612500}), node]
        super().setUpClass()

    def test_the_sequences_arrive_byte_for_byte(self):
        shown = self.assert_bars("second", (480, 854), "dsi1")
        self.assertEqual(len(packets(shown)), 35)
        self.assertEqual(packets(shown), on_the_wire(self.init))
        self.assertEqual({(command["lp"], command["ignored"], command["in_video"])
                          for command in shown["commands"]}, {(True, False, False)})
        self.assertEqual(packets(self.panel("final", "dsi1"))[-2:], on_the_wire(self.exit))
        self.assert_link(shown, 180, h=[480, 630, 640, 650], v=[854, 868, 872, 878], lanes=4,
                         video_mode="burst", eotp=False, phy="d-phy", scrambled=False)

    def test_c_phy_with_a_rate_in_ksymbols_and_a_computed_pps(self):
        shown = self.assert_bars("first", SIZE)
        self.assert_link(shown, 612.5, phy="c-phy", lanes=3, scrambled=True, video_mode="burst")
        self.assertEqual(shown["dsc"]["slices"], 4)


@only_in_full
class SteadyLinks(Dsi2, unittest.TestCase):
    panels = [panel({"dsi,flags": VIDEO | SYNC_PULSE | LPM, "dsi,lanes": 2},
                    hz=83333000, h=(1280, 156, 20, 40), v=(800, 40, 48, 40)),
              panel({"dsi,flags": VIDEO | NO_HFP | NO_EOTP | NON_CONTINUOUS, "dsi,lanes": 1,
                     "dsi,format": 3, "reg": 2}, h=(320, 0, 2, 3))]
    script = BOTH

    def test_sync_pulses_at_just_the_pixels_rate(self):
        shown = self.assert_bars("first", (1280, 800))
        self.assert_link(shown, video_mode="sync-pulse", lanes=2, eotp=True)
        self.assertAlmostEqual(shown["lane_rate_bps"], shown["pixel_clock_hz"] * 12, delta=2000)

    def test_sync_events_in_rgb565_with_porches_made_long_enough(self):
        shown = self.assert_bars("second", SIZE, "dsi1", (5, 6, 5))
        self.assert_link(shown, format="rgb565", video_mode="sync-event", channel=2, lp_hfp=False,
                         continuous_clock=False, h=[320, 324, 328, 332])
        self.assertEqual({command["lp"] for command in shown["commands"]}, {False})


class Fastest(Dsi2):
    script = "bars DSI-1 bars"

    def test_the_link_runs_at_its_limit(self):
        self.assert_link(self.assert_bars("bars", SIZE, bits=self.bits), self.rate, phy=self.phy)


def fastest(board, phy, rate, asked, message, **more):
    properties = CPHY if phy == "c-phy" and not more else {"dsi,lanes": 3}
    flags = {"dsi,flags": VIDEO | BURST | LPM | NO_HBP, "dsi,format": 2}
    return {"board": board, "phy": phy, "rate": rate, "messages": [message] if message else [],
            "bits": (6, 6, 6), **more,
            "panels": [panel({**properties, **flags}, host={"rockchip,lane-rate": asked},
                             hz=27000000, v=(480, 300, 4, 300))]}


variants(Fastest, **in_full(
    rk3588=fastest("rk3588", "d-phy", 4500, 4500000, None),
    rk3588_c_phy_as_mainline_says_it=fastest(
        "rk3588", "c-phy", 2000, 2500, "a C-PHY's limit is 2000 Msymbol/s",
        dtsi="#include <dt-bindings/phy/phy.h>\n&dsi0 { phys = <&mipidcphy0 PHY_TYPE_CPHY>; };"),
    rk3576=fastest("rk3576", "d-phy", 2500, 3000, "lane-rate is 3000; the limit is 2500"),
    rk3576_c_phy=fastest("rk3576", "c-phy", 1700, 1700, None)))


class TwoLinks(Dsi2):
    script = "bars DSI-1 bars; blank 4; blank 0; bars DSI-1 again"
    tolerated = f"{Dsi2.tolerated}|{SILENT}"  # the model stands still while it saves a picture

    def test_each_link_carries_its_half(self):
        for name in "bars", "again":
            shown = self.assert_bars(name, SIZE)
            self.assert_link(shown, **self.link)
            self.assertEqual(packets(shown["second_link"]), packets(shown))
            self.assertLess(abs(shown["second_link"]["line_error"]), 0.05)


DUAL = {"rockchip,dual-channel": True}
variants(TwoLinks, **in_full(
    swapped_c_phy={"panels": [panel({**CPHY, "dsi,lanes": 6}, h=(320, 40, 4, 50),
                                    host={**DUAL, "rockchip,data-swap": True})],
                   "link": {"lanes": 6, "phy": "c-phy", "h": [320, 360, 368, 418]}},
    by_graph_in_command_mode={"panels": [command_panel()], "options": {"wirings": ["clock-master"]},
                              "link": {"lanes": 8, "video_mode": "command"}}))


class Paced(Metered, Dsi2):
    """The first panel's TE is on the SoC's own pin, and a second's on a GPIO."""

    cost = 2
    script = """
        vboard-bars DSI-1 sh -c 'vboard-snap start; sleep 1; vboard-snap paced'
        step quiet; dmesg | grep 'no TE' || true
        vboard-ctl fault te-lost on
        sleep 1; bars DSI-1 lost
        blank 4; blank 0
        vboard-ctl fault te-lost off
        vboard-bars DSI-1 sh -c 'sleep 1; vboard-snap back; sleep 1; vboard-snap still-back'
    """

    @classmethod
    def setUpClass(cls):
        cls.options = {"wirings": ["refresh-50"] * len(cls.panels), **cls.options}
        cls.messages = [SILENT + ".*check the host's TE pinctrl",
                        SILENT + ".*check te-gpios"][:len(cls.panels)]
        super().setUpClass()

    def assert_paced(self, first, last):
        self.assert_bars(last, SIZE)
        for output in self.outputs[:len(self.panels)]:
            before, after = self.panel(first, output), self.assert_lit(last, output)
            grown = {name: after[name] - before[name]
                     for name in ("te_pulses", "frames", "unpaced_frames", "torn_frames")}
            self.assertEqual(after["video_mode"], "command")
            self.assertGreaterEqual(grown["te_pulses"], 50)
            self.assertAlmostEqual(grown["frames"], grown["te_pulses"], delta=1)
            self.assertEqual((grown["unpaced_frames"], grown["torn_frames"]), (0, 0))

    def test_each_pulse_starts_one_frame_and_none_tears(self):
        self.assert_paced("start", "paced")
        self.assertEqual(self.step("quiet"), "")

    def test_without_pulses_the_picture_goes_on(self):
        self.assert_bars("lost", SIZE)

    def test_pulses_that_return_set_the_pace_again(self):
        self.assert_paced("back", "still-back")


variants(Paced, **in_full(
    rk3588={"panels": [command_panel(), command_panel(host={"te-gpios": "<&gpio0 0 0>"})]},
    rk3576={"board": "rk3576", "panels": [command_panel()]}))


class Troubles(Metered, Dsi2):
    """Commands, faults and unloading. Time is the guest's own."""

    cost = 3
    LONG = bytes(range(255)).hex()
    panels = [panel(EXIT, init=f"""03 00 00  23 00 02 b0 01  29 00 05 b0 01 02 03 04
                                   39 00 ff {LONG}  {WAKE}""")]
    options = {"backlights": ["dcs"]}
    rounds = ROUNDS // 2
    messages = ["the PLL did not lock within", "cannot power up the PHY",
                "panel-exit-sequence: record 1 was not sent", "did not go to command mode",
                "failed to disable backlight"]
    troubles = """
        fault() { vboard-ctl fault $1 $2 >/dev/null; }
        timed() { step $1; shift; vboard-ctl counter ns; "$@"; vboard-ctl counter ns; }
        vboard-snap boot
        vboard-ctl clear-log
        echo 77 | tee /sys/class/backlight/*.dsi.0/brightness
        step read; cat /sys/class/backlight/*.dsi.0/actual_brightness
        vboard-snap dimmed
        fault unplug on
        step unanswered; cat /sys/class/backlight/*.dsi.0/actual_brightness || true
        fault unplug off

        blank 4; fault dphy-no-lock on; vboard-ctl clear-log
        timed dphy-no-lock blank 0
        vboard-snap no-lock
        fault dphy-no-lock off; blank 4; blank 0

        fault dsi-timeout on; vboard-ctl clear-log
        timed dsi-timeout blank 4
        vboard-snap stuck
        fault dsi-timeout off

        fault dsi2-mode-stuck on
        timed dsi2-mode-stuck blank 0
        vboard-snap no-mode
        fault dsi2-mode-stuck off; blank 4; vboard-ctl clear-log; blank 0
        bars DSI-1 recovered
        step modes
    """ + modes(mode("dsi0", 30000, h=(320, 600, 602, 1000)), "commit short-sync",
                mode("dsi0", 30000), "commit good")
    unloading = f"""
        lit() {{ until vboard-ctl crc dsi0; do usleep 50000; done >/dev/null 2>&1; }}
        for round in $(seq $ROUNDS); do
            for module in rkdrm_phy_samsung_dcphy rkdrm_panel_simple rkdrm_dsi2; do
                rmmod $module; modprobe $module; lit
            done
        done
        bars DSI-1 reloaded
        rmmod {MODULES}
        vboard-snap unloaded
        step clocks; awk '$2 && $1 ~ /dsihost|mipi_dcphy/' /sys/kernel/debug/clk/clk_summary
        leaks
    """

    @classmethod
    def setUpClass(cls):
        cls.script = f"{cls.script}\nROUNDS={min(cls.rounds, 3)}\n{cls.troubles}{cls.unloading}"
        super().setUpClass()

    def test_every_size_of_packet_and_a_read_between_pixels(self):
        self.assertEqual(packets(self.assert_lit("boot")), [
            (0x03, ""), (0x23, "b001"), (0x29, "b001020304"), (0x39, self.LONG), (0x05, "11"),
            (0x05, "29"), (0x39, "51ff00")])
        self.assertEqual(packets(self.assert_lit("dimmed")), [(0x39, "514d00"), (0x06, "52")])
        self.assertEqual(self.step("read"), "77\n")
        self.assertIn("timed out", self.step("unanswered"))

    def test_a_link_that_fails_gives_up_soon_and_powers_no_panel(self):
        for name in ("dphy-no-lock", "dsi-timeout", "dsi2-mode-stuck"):
            start, end = map(int, self.step(name).split())
            self.assertLess(end - start, 1e9, name)
        self.assertEqual(self.panel("no-lock")["events"], [])
        self.assertFalse(self.panel("no-mode")["lit"])

    def test_the_panel_goes_off_though_its_commands_fail(self):
        self.assert_steps(self.panel("stuck"), [(name, 0) for name in (
            "video=0", "reset=1", "backlight=0", "enable=0", "supply=0", "link=0")])

    def test_the_next_modeset_lights_it(self):
        self.assertEqual(packets(self.assert_bars("recovered", SIZE))[:6],
                         packets(self.panel("boot"))[:6])

    def test_a_sync_that_is_too_short_is_refused(self):
        self.assertEqual(self.commit("short-sync").result, -22)
        self.assertEqual(self.commit("good").picture["dsi0"], "right")

    def test_each_module_unloads_while_lit_and_leaves_nothing(self):
        self.assert_bars("reloaded", SIZE)
        self.assertFalse(self.panel("unloaded")["lit"])
        self.assertEqual((self.step("clocks"), self.step("leaks")), ("", ""))


variants(Troubles, rk3576={"board": "rk3576"},
         **in_full(rk3588_on_debug={"kernel": "debug", "cost": 20}))
