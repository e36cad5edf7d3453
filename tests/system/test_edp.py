# SPDX-License-Identifier: GPL-2.0-only
"""eDP links of every kind, to panels and monitors that are wired in every way."""

from edp import WITHOUT_TIMING, Edp, timed_panel
from harness import in_full, variants
from virtboard import edid
from virtboard.edp import reduced_blanking


class Links(Edp):
    """A panel whose mode is in its EDID alone. The sink changes between modesets."""

    cost = 3
    node = WITHOUT_TIMING
    wiring = "size-1024x768"
    polarity = {"hsync": "high", "vsync": "low"}
    tolerated = Edp.tolerated + "|fell back"
    # Name: the sink's wiring, and the lanes, rate and bits that the link must then have.
    SINKS = {
        "two-lanes": ("lanes-2", (2, 2700, 8)),
        "one-lane": ("lanes-1", (1, 2700, 8)),
        "slow": ("lanes-4 rate-1620", (4, 1620, 8)),
        "rate-table": ("rate-2700 dpcd-table", (4, 2700, 8)),
        "basic": ("dpcd-basic swing-3", (4, 2700, 8)),
        "deferring": ("dpcd-usual swing-0 emphasis-3 defers-100 ready-150", (4, 2700, 8)),
    }
    CABLES = {
        "lossy": ("swing-2 emphasis-1 defers-0 ready-20 cable-1620", (4, 1620, 8)),
        "three-wires": ("cable-2700 wires-3", (2, 2700, 8)),
        "one-wire": ("wires-1", (1, 2700, 8)),
        "one-lossy-wire": ("cable-1620", (1, 1620, 6)),
    }
    script = """
        bars eDP-1 bars
        step edid; xxd -p $CONNECTOR/edid
        step modes; cat $CONNECTOR/modes
        step dpcd; xxd -p -l 3 /dev/drm_dp_aux0
        logged start
    """ + "".join(f"link {name} {words}; logged {name}\n"
                  for name, (words, _) in {**SINKS, **CABLES}.items()) + """
        link mended wires-4 cable-2700

        off_and_on
        suspend
        blank 4
        # The controller stays on for a moment, in case the AUX channel is wanted again.
        until grep -q suspended /sys/bus/platform/drivers/rkdrm-edp/*/power/runtime_status; do
            usleep 50000
        done
        vboard-snap blank
    """

    def test_mode_and_edid_file_are_the_panels(self):
        self.assert_edid_mode("bars")
        self.assertEqual(self.step("modes").split(), ["1024x768"])
        self.edid_file("edid")

    def test_programs_reach_the_dpcd(self):
        self.assertEqual(self.step("dpcd").strip(), "110a84")

    def test_the_panel_rests_after_giving_its_edid(self):
        on, off, on_again = [event["ns"] for event in self.panel("bars")["events"]
                             if event["name"] == "supply"]
        self.assertGreaterEqual(on_again - off, 500e6)

    def test_each_lane_gets_the_levels_that_it_asks_for(self):
        self.assertEqual(self.panel("bars")["levels"], [[2, 1], [1, 1]] * 2)
        self.assertEqual(self.panel("basic")["levels"], [[3, 0], [2, 1]] * 2)
        self.assertEqual(self.panel("deferring")["levels"], [[0, 3]] * 4)

    def test_the_stream_has_what_the_sink_offers(self):
        def features(name):
            panel = self.panel(name)
            return [panel[key] for key in ("scrambled", "enhanced_framing", "spread_spectrum")]

        self.assertEqual(features("bars"), [True, True, True])
        self.assertEqual(features("basic"), [True, False, False])
        self.assertEqual(self.panel("bars")["range"], "full")
        self.assertEqual(self.panel("bars")["polarity"], self.polarity)

    def test_a_lesser_sink_needs_no_word(self):
        for name, (_, link) in self.SINKS.items():
            with self.subTest(name):
                self.assert_link(name, *link)
                self.assert_said(name)

    def test_a_bad_cable_gets_the_best_link_that_trains_and_one_warning(self):
        for name, (_, link) in self.CABLES.items():
            with self.subTest(name):
                self.assert_link(name, *link)
                self.assert_said(name, "fell back")
        self.assert_link("mended", 4, 2700)

    def test_status_file_switches_it(self):
        self.assert_switched_by_status_file()

    def test_goes_down_and_comes_up_in_order_over_suspend(self):
        events = [f"{event['name']}={event['value']}"
                  for event in self.assert_edid_mode("resumed")["events"]]
        self.assertEqual(events[0], "backlight=0")
        self.assertLess(events.index("video=0"), events.index("supply=0"))
        self.assertEqual(events[-5:], ["supply=1", "enable=1", "link=1", "video=1", "backlight=1"])
        self.assert_off("blank")


variants(Links, rk3568={})
variants(Links, **in_full(rk3288={"board": "rk3288"}, rk3568_newest={"kernel": "newest"},
                          rk3399_6_1={"board": "rk3399", "kernel": "6.1"},
                          rk3576={"board": "rk3576"},
                          rk3588_second={"board": "rk3588", "outputs": ("edp1",),
                                         "polarity": {"hsync": "low", "vsync": "low"}}))

SMALL = reduced_blanking("800x600")
# At 6 bits the second needs two lanes. The third is too much for any link of 2.7 Gbit/s.
MANY_MODES = edid.build("vboard eDP", [
    SMALL, edid.Mode(148500, (1920, 2008, 2052, 2200), (1080, 1084, 1089, 1125)),
    edid.Mode(594000, (3840, 4016, 4104, 4400), (2160, 2168, 2178, 2250))], bpc=8)
SIX_BITS = edid.build("vboard eDP", [SMALL], bpc=6)


class Monitor(Edp):
    """No panel node, and HPD on a GPIO: the guide's box-to-box connection."""

    cost = 3
    port = 0
    size = (800, 600)
    wiring = "monitor+hpd-gpio+size-800x600+lanes-2"
    tolerated = Edp.tolerated + "|EDID|HPD is low|works again"
    script = f"""
        replug() {{
            fault unplug on
            await_status disconnected
            sink "$@"
            fault unplug off
            await_status connected
            await_lit
        }}
        bars $NAME bars
        off_and_on
        logged start

        # This program makes no new modeset for a new monitor.
        (sleep 1000 & echo $! >/tmp/holder; wait) | modetest -M rockchip -s $NAME:#0 >/dev/null &
        eventually grep -qs 'allocated by = modetest' $DRI/0/state
        replug lanes-1 bits-6 edid-{SIX_BITS.hex()}
        vboard-snap another
        kill $(cat /tmp/holder); wait
        logged another

        replug bits-8 edid-{MANY_MODES.hex()}; modes one-lane
        replug lanes-4; modes four-lanes
        step edid; xxd -p $CONNECTOR/edid

        blank 4
        fault unplug-in-training on
        blank 0
        await_status disconnected
        step gone; cat $CONNECTOR/edid $CONNECTOR/modes
        fault unplug-in-training off
        await_status connected
        await_lit
        await 'works again'
        logged pulled

        fault bad-edid on
        replug bits-6 edid-{SIX_BITS.hex()}
        sleep 1
        modes guessed
        logged corrupt
        fault bad-edid off
        await_edid
        suspend
    """

    def test_mode_and_depth_come_from_the_edid(self):
        self.assert_edid_mode("bars")
        self.assert_link("bars", 2, 2700)
        self.assertEqual(bytes.fromhex(self.step("edid")), MANY_MODES)

    def test_status_file_switches_it(self):
        self.assert_switched_by_status_file()

    def test_another_monitor_lights_by_itself(self):
        self.assert_edid_mode("another", bits=6)
        self.assert_link("another", 1, 2700, bpc=6)
        self.assert_said("another")

    def test_a_mode_beyond_the_link_is_not_listed(self):
        self.assertEqual(self.step("one-lane").split(), ["800x600"])
        self.assertEqual(self.step("four-lanes").split(), ["800x600", "1920x1080"])

    def test_an_unplug_in_training_is_told_once(self):
        self.assertEqual(self.step("gone"), "")
        self.assert_said("pulled", "HPD is low", "works again")

    def test_a_corrupt_edid_is_told_once_and_read_again(self):
        self.assert_said("corrupt", "EDID is corrupt")
        self.assertIn("800x600", self.step("guessed").split())
        self.assert_edid_mode("resumed", bits=6)


ON_ITS_OWN_PIN = Monitor.wiring.replace("+hpd-gpio", "")
variants(Monitor, rk3399={"board": "rk3399"})
variants(Monitor, **in_full(rk3568_newest={"kernel": "newest"},
                            own_pin_rk3568_6_1={"kernel": "6.1", "wiring": ON_ITS_OWN_PIN},
                            own_pin_rk3288={"board": "rk3288", "wiring": ON_ITS_OWN_PIN},
                            own_pin_rk3588={"board": "rk3588", "wiring": ON_ITS_OWN_PIN},
                            own_pin_debug={"kernel": "debug", "cost": 20,
                                           "wiring": ON_ITS_OWN_PIN}))


class BadCable(Edp):
    """A monitor of four lanes, of which one is whole."""

    wiring = "monitor+size-800x600"
    tolerated = Edp.tolerated + "|link training failed|fell back|works again"
    script = f"""
        sink edid-{MANY_MODES.hex()}
        modes before
        logged start
        link narrow wires-1
        logged narrow
        echo | modetest -M rockchip -s $NAME:1920x1080 >/dev/null
        await 'works again'
        modes after
        bars $NAME bars
        logged failed
        link mended wires-4
        modes mended
    """

    def test_it_lists_only_the_modes_of_the_link_that_trains(self):
        self.assertEqual(["1920x1080" in self.step(name) for name in ("before", "after", "mended")],
                         [True, False, True])
        self.assert_said("narrow", "fell back to 1 lane")
        self.assert_said("failed", "link training failed", "works again")
        self.assert_link("bars", 1, 2700)
        self.assert_link("mended", 4, 2700)


variants(BadCable, **in_full(rk3568={}))


class AuxBus(Edp):
    """The kernel's panel-edp, which knows the panel only by its EDID, through unbind and reload."""

    cost = 3
    size = (800, 600)
    wiring = "aux-bus+size-800x600+ready-100"
    script = """
        bars eDP-1 bars
        step edid; xxd -p $CONNECTOR/edid
        step driver; readlink /sys/bus/dp-aux/devices/*/driver

        cd /sys/bus/platform/drivers/rkdrm-edp
        device=$(echo *dp)
        exec 4</dev/dri/card0
        echo $device >unbind
        vboard-snap unbound
        exec 4<&-
        echo $device >bind
        await_lit

        cd /
        rmmod rkdrm_edp
        vboard-snap unloaded
        step left; ls /sys/bus/dp-aux/devices; cat /sys/bus/i2c/devices/*/name 2>/dev/null || :
        modprobe rkdrm_edp
        await_lit

        phy=$(lsmod | grep -Eo '^(rkdrm_phy_(naneng_edp|hdptx)|phy_rockchip_dp)' || :)
        for module in $phy panel_edp; do
            rmmod $module
            eventually is_dark
            modprobe $module
            await_lit
        done
        suspend
        bars eDP-1 back
    """

    def test_lights_with_the_mode_of_the_edid(self):
        self.assertRegex(self.step("driver"), "panel.*dp-aux")
        self.assertIn("Detected BOE NV133FHM-N61", self.result.console)
        self.assert_edid_mode("bars")
        self.edid_file("edid")

    def test_leaves_nothing_and_comes_back(self):
        self.assert_off("unbound")
        self.assert_off("unloaded")
        self.assertNotRegex(self.step("left"), "(?i)aux|dp")
        self.assert_edid_mode("resumed")
        self.assert_edid_mode("back")


variants(AuxBus, rk3288={"board": "rk3288"})
variants(AuxBus, **in_full(rk3568_6_1={"kernel": "6.1"}, debug={"kernel": "debug", "cost": 10},
                           rk3399_newest={"board": "rk3399", "kernel": "newest"},
                           rk3588={"board": "rk3588"}))


class FromTheTree(Edp):
    """The node's timing and depth count before the EDID's, and the controller's limits hold."""

    size, link = (800, 600), (4, 2700, 8)
    script = "bars eDP-1 bars; step modes; cat $CONNECTOR/modes"

    def test_lights(self):
        self.assert_bars("bars", self.size, bits=(self.link[2],) * 3)
        self.assert_link("bars", *self.link)
        self.assertEqual(self.step("modes").split(), ["{}x{}".format(*self.size)])


# Rockchip's file for RK3288 names no PHY.
VENDOR_RK3288 = """
#include <dt-bindings/clock/rk3288-cru.h>
    &edp {
        /delete-property/ phys;
        /delete-property/ phy-names;
        clocks = <&cru SCLK_EDP_24M>, <&cru PCLK_EDP_CTRL>, <&cru SCLK_EDP>;
        clock-names = "dp", "pclk", "spdif";
        assigned-clocks = <&cru SCLK_EDP_24M>;
        assigned-clock-parents = <&xin24m>;
    };
    &edp_phy { status = "disabled"; };
"""
SOCKET = """
    / { socket {
        compatible = "dp-connector";
        type = "full-size";
        port { socket_in: endpoint { remote-endpoint = <&edp_out_socket>; }; };
    }; };
    &edp { ports { port@1 { edp_out_socket: endpoint { remote-endpoint = <&socket_in>; }; }; }; };
"""
variants(FromTheTree, **in_full(
    bpc_and_rate={"node": timed_panel({"bpc": 6}), "wiring": "size-1024x768+bits-8",
                  "dtsi": "&edp_out_panel { link-frequencies = /bits/ 64 <1620000000>; };",
                  "link": (4, 1620, 6)},
    bus_format={"board": "rk3566", "node": timed_panel({"bus-format": 0x1009}), "port": 0,
                "wiring": "no-edid+hpd-gpio", "link": (4, 2700, 6)},
    one_fast_lane={"board": "rk3399", "port": 0, "wiring": "rate-5400+wires-1",
                   "dtsi": "&edp { data-lanes = <0>; };", "size": (1920, 1080),
                   "link": (1, 5400, 8)},
    vendor_tree_and_lanes_reversed={"board": "rk3288", "dtsi": VENDOR_RK3288,
                                    "node": timed_panel(host={"data-lanes": "<3 2 1 0>"})},
    forced_socket={"board": "rk3399", "wiring": "monitor+no-hpd+size-800x600", "dtsi": SOCKET},
    forced_edid={"board": "rk3288", "node": WITHOUT_TIMING,
                 "wiring": "no-hpd+ready-100+size-800x600"}))
