# SPDX-License-Identifier: GPL-2.0-only
"""Monitors on DisplayPort: links of every rate, bad cables, faults, hot-plugging and unloading."""

from edp import Edp
from harness import in_full, variants
import test_edp
from virtboard import edid

# An odd front porch and a short back porch, and what the driver makes of them.
AWKWARD = edid.Mode(40000, (800, 1011, 1046, 1056), (600, 601, 605, 628))
AWKWARD_AS_SENT = [800, 1004, 1039, 1056]
UHD_60 = edid.Mode(594000, (3840, 4016, 4104, 4400), (2160, 2168, 2178, 2250))


def monitor(*modes, extensions=()):
    return edid.build("vboard DP", modes, bpc=8, interface=edid.DISPLAYPORT,
                      extensions=extensions).hex()


class Dp(Edp):
    board = "rk3588"
    outputs = ("dp",)
    connector = "DP-1"
    size = (640, 480)
    wiring = "size-640x480"


class Life(Dp):
    """`faults` maps each of the model's to the message that it must cause."""

    cost = 4
    lanes = 4
    faults = {"no-training": "link training failed"}
    tolerated = Edp.tolerated + "|fell back|link training failed|AUX channel|HPD|works again"

    @classmethod
    def setUpClass(cls):
        cls.script = """
            cd /sys/bus/platform/drivers/rkdrm-dp; DEVICE=$(realpath *.dp); cd /
            is_off() { grep -q suspended $DEVICE/power/runtime_status; }
            endure() {
                blank 4; fault $1 on; blank 0
                vboard-snap $1
                logged $1
                fault $1 off
                await_lit; await 'works again'
                logged $1-over
            }
            bars $NAME bars
            step dpcd; xxd -p -l 3 /dev/drm_dp_aux0 || :
            logged start
            link narrow wires-1 cable-1620
            logged narrow
            sink wires-4 cable-8100 lose-link
            await_lit
            vboard-snap retrained
        """ + "".join(f"endure {name}\n" for name in cls.faults) + f"""
            sink unplugged; await_status disconnected
            eventually is_off
            vboard-snap away
            sink edid-{monitor(AWKWARD)} plugged; await_status connected
            bars $NAME awkward

            rmmod rkdrm_dp
            vboard-snap unloaded
            step left; cat /sys/bus/i2c/devices/*/name 2>/dev/null || :
            modprobe rkdrm_dp
            await_lit
            rmmod phy_rockchip_usbdp
            eventually is_dark
            modprobe phy_rockchip_usbdp
            await_lit
            suspend
            leaks
        """
        super().setUpClass()

    def test_mode_and_link(self):
        panel = self.assert_edid_mode("bars")
        self.assert_link("bars", self.lanes, 2700)
        self.assertEqual(panel["levels"], [[2, 1], [1, 1]] * (self.lanes // 2))
        self.assertEqual(panel["polarity"], {"hsync": "high", "vsync": "low"})
        if self.kernel != "debug":  # which has no AUX device files
            self.assertEqual(self.step("dpcd").strip(), "1414c4")

    def test_falls_back_and_trains_a_lost_link_again(self):
        self.assert_link("narrow", 1, 1620)
        self.assert_said("narrow", "fell back to 1 lane at 1620")
        self.assert_link("retrained", self.lanes, 2700)

    def test_a_fault_is_told_once_and_heals(self):
        for name, message in self.faults.items():
            with self.subTest(name):
                self.assertFalse(self.panel(name)["lit"])
                self.assert_said(name, message)

    def test_a_monitor_that_comes_with_the_power_off_gets_a_sync_that_can_be_sent(self):
        self.assertFalse(self.panel("away")["pll_locked"])
        self.assertEqual(self.assert_bars("awkward", (800, 600))["h"], AWKWARD_AS_SENT)

    def test_unloads_and_comes_back(self):
        self.assertFalse(self.panel("unloaded")["lit"] or self.panel("unloaded")["pll_locked"])
        self.assertNotIn("rkdrm", self.step("left"))
        self.assert_bars("resumed", (800, 600))
        self.assertEqual(self.step("leaks"), "")


EVERY_FAULT = {"cost": 8, "faults": {
    **Life.faults, "aux-dead": "AUX channel", "aux-stuck": "AUX channel",
    "aux-defer": "AUX channel", "pll-no-lock": "PLL", "unplug-in-training": "HPD is low"}}
variants(Life, rk3588={})
variants(Life, **in_full(
    rk3576_beside_usb={"board": "rk3576", "wiring": Dp.wiring + "+usb", "lanes": 2, **EVERY_FAULT},
    second_on_gpio_debug={"outputs": ("dp1",), "wiring": Dp.wiring + "+hpd-gpio",
                          "kernel": "debug", "cost": 20}))


class Monitor(test_edp.Monitor):
    board = "rk3588"
    outputs = ("dp",)
    connector = "DP-1"
    wiring = "size-800x600+lanes-2+rate-2700"


variants(Monitor, **in_full(rk3588={}))


class Rates(Dp):
    """One lane carries each of these modes only from some rate on."""

    cost = 3
    wiring = Dp.wiring + "+lanes-1"
    tolerated = Edp.tolerated + "|link training failed|fell back|works again"
    MODES = {mbps: edid.Mode(khz, (640, 1000, 1100, total), (480, 490, 500, 1000))
             for mbps, khz, total in ((5400, 148500, 2475), (8100, 240000, 4000))}
    script = "".join(f"""
        blank 4; sink edid-{monitor(mode)} swing-{swing}; modes probe
        bars $NAME {mbps}-{swing}
    """ for mbps, mode in MODES.items() for swing in (2, 3)) + f"""
        sink cable-5400 edid-{monitor(MODES[8100]._replace(khz=270000),
                                      MODES[5400]._replace(h=(800, 1000, 1100, 2475)))}
        modes before
        echo | modetest -M rockchip -s $NAME:#0 >/dev/null
        modes after
    """

    def test_each_rate_trains(self):
        for mbps in self.MODES:
            for swing, levels in ((2, [2, 1]), (3, [3, 0])):
                self.assert_bars(f"{mbps}-{swing}", self.size)
                self.assertEqual(self.assert_link(f"{mbps}-{swing}", 1, mbps)["levels"], [levels])

    def test_a_cable_that_fails_at_the_top_keeps_the_modes_of_the_next_rate(self):
        self.assertEqual([sorted(self.step(name).split()) for name in ("before", "after")],
                         [["640x480", "800x480"], ["800x480"]])


variants(Rates, **in_full(rk3588={}))


class Large(Dp):
    """`node` is the EDID. The console is kept off it."""

    cost = 8
    wiring = ""
    options = {"memory": 2048, "append": "fbcon=map:1"}

    def test_lights(self):
        panel = self.assert_link("bars", *self.link)
        self.assertAlmostEqual(panel["pixel_clock_hz"] / self.hz, 1, delta=0.005)
        self.assert_bars("bars", self.size, bits=(self.link[2],) * 3)


CTA_8K_30 = 196
variants(Large, **in_full(
    rk3588_8k30={"size": (7680, 4320), "hz": 1188e6, "link": (4, 8100, 6),
                 "node": monitor(extensions=[edid.cta(edid.video(CTA_8K_30))])},
    rk3576_4k60={"board": "rk3576", "size": (3840, 2160), "hz": 594e6, "link": (4, 5400, 8),
                 "node": monitor(UHD_60)}))


class LongEdid(Dp):
    """As an HDMI 2.1 TV behind an adapter: only its first extension tells of the second."""

    EXTENSIONS = [edid.cta(edid.data_block(7, 0x78, 2)), edid.cta(modes=[Rates.MODES[5400]])]
    BASE = bytes.fromhex(monitor(AWKWARD, extensions=EXTENSIONS[:1]))
    wiring = ""
    node = (BASE + EXTENSIONS[1]).hex()
    script = "modes modes"

    def test_the_last_block_is_read(self):
        self.assertEqual(sorted(self.step("modes").split()), ["640x480", "800x600"])


variants(LongEdid, **in_full(rk3588={}))


class NoLanes(Dp):
    dtsi = "&usbdp_phy0 { /delete-property/ rockchip,dp-lane-mux; };"
    messages = ["gives DisplayPort no lane; it needs rockchip,dp-lane-mux"]
    script = "step status; cat $CONNECTOR/status"

    def test_reads_disconnected(self):
        self.assertEqual(self.step("status").strip(), "disconnected")


variants(NoLanes, **in_full(rk3588={}))
