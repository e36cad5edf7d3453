# SPDX-License-Identifier: GPL-2.0-only
"""The newest kernel's code on the eDP and DisplayPort models: its driver, and dw-dp below ours."""

from edp import Edp
from harness import in_full, variants
from test_dp import Dp, NoLanes, monitor
from virtboard import edid, supplements

IN_TREE = {"driver": "in-tree"}


class InTreeEdp(Edp):
    """The panel is the kernel's innolux,n116bge."""

    cost = 3
    kernel = "newest"
    options = IN_TREE
    wiring = "bits-6"
    script = """
        vboard-bars $NAME vboard-snap bars
        link rbr lanes-2 rate-1620 swing-1 emphasis-2
    """

    def test_lights_the_model_at_both_rates(self):
        panel = self.assert_lit("bars")
        self.assertEqual(panel["v"], [768, 776, 788, 800])
        self.assertEqual(self.assert_link("bars", 4, 2700, bpc=6)["levels"], [[2, 1], [1, 1]] * 2)
        self.assertEqual(self.assert_link("rbr", 2, 1620, bpc=6)["levels"], [[1, 2], [0, 2]])


variants(InTreeEdp, **in_full(rk3588={"board": "rk3588"}, rk3576={"board": "rk3576"}))

# Name: a register, the bits that break the stream, and the violation. Each is put back afterwards.
SABOTAGE = {
    "pixel-mode": (0x300, 3 << 21, "pixels a clock"),
    "polarity": (0x30c, 1, "the polarity of a sync"),
    "blanking": (0x310, 1 << 2, "pixels are 800 848 880 961"),
    "unit": (0x320, 1 << 4, "a transfer unit has"),
    "start": (0x324, 1 << 16, "lines are 600 603 608 631 and start at 29"),
    "depth": (0x328, 1 << 29, "another depth"),
    "interval": (0x330, 1 << 6, "the blanking is not given"),
}


class InTreeDp(Dp):
    cost = 4
    kernel = "newest"
    options = IN_TREE
    wiring = ""
    # That driver reckons with the mode's clock, so this has one that GPLL gives exactly.
    node = monitor(edid.Mode(49500, (800, 848, 880, 960), (600, 603, 608, 631)))

    @classmethod
    def setUpClass(cls):
        cls.script = """
            sabotage() {
                good=$(devmem $1)
                devmem $1 32 $((good ^ $2)); eventually is_dark
                devmem $1 32 $good; await_lit
            }
            await_status connected
            vboard-bars $NAME vboard-snap bars
            link fallback cable-2700
        """ + "".join(f"sabotage {cls.address + offset:#x} {bits}\n"
                      for offset, bits, _ in SABOTAGE.values())
        super().setUpClass()

    def test_no_violation_and_no_kernel_report(self):
        self.assertEqual(self.result.snapshot("fallback")["violations"], [])

    def test_lights_the_model(self):
        self.assert_bars("bars", (800, 600))
        self.assertEqual(self.assert_link("bars", 4, 8100)["levels"], [[2, 1], [1, 1]] * 2)
        self.assert_link("fallback", 4, 2700)

    def test_the_model_objects_to_each_broken_stream(self):
        self.assertEqual(len(self.result.violations), len(SABOTAGE), self.result.violations)
        for violation, (_, _, text) in zip(self.result.violations, SABOTAGE.values()):
            self.assertIn(text, violation)


variants(InTreeDp, **in_full(rk3588={"address": 0xfde50000},
                             rk3576={"board": "rk3576", "address": 0x27e40000}))

# The port of RK3588 pads it to 1368.
WXGA = edid.Mode(72000, (1366, 1380, 1436, 1500), (768, 769, 772, 800))


def with_library():
    return {"load": False, "add": [(supplements.newest_libraries() / "dw-dp.ko", "/dw-dp.ko")]}


class Library(Dp):
    """rkdrm, with dw-dp built from the kernel's source."""

    cost = 5
    kernel = "newest"
    driver = "rkdrm-dw-dp"
    tolerated = Dp.tolerated + "|failed to enable link|HPD is low|works again"
    script = f"""
        modprobe drm_display_helper
        insmod /dw-dp.ko
        vboard-load
        driver() {{ step $1; ls -d /sys/bus/platform/drivers/*/*.dp | cut -d / -f 6; }}
        await_lit
        driver driver
        bars $NAME bars
        suspend

        vboard-bars $NAME sh -c "vboard-ctl $OUTPUT unplugged; sleep 3; cat $CONNECTOR/modes
                                 echo detect >$CONNECTOR/status; echo freeze >/sys/power/state"
        await_status disconnected
        sink edid-{monitor(WXGA)} lanes-1 rate-2700 plugged
        await_status connected
        bars $NAME padded

        exec 4</dev/dri/card0
        rmmod rkdrm_dp dw_dp
        vboard-snap unloaded
        exec 4<&-
        insmod /dw-dp.ko
        modprobe rkdrm_dp
        await_lit
        rmmod rkdrm_dp
        modprobe rkdrm_dp use_dw_dp=0
        await_lit
        driver declined
    """

    @classmethod
    def setUpClass(cls):
        cls.options = with_library()
        super().setUpClass()

    def test_the_right_driver_takes_it(self):
        self.assertEqual([self.step(name).strip() for name in ("driver", "declined")],
                         [self.driver, "rkdrm-dp"])

    def test_lights_and_survives_a_suspend(self):
        self.assert_edid_mode("bars")
        self.assert_edid_mode("resumed")

    def test_another_monitor_gets_the_ports_own_timing(self):
        self.assert_bars("padded", (1366, 768))
        self.assert_link("padded", 1, 2700)

    def test_unloads_with_the_card_open(self):
        self.assertFalse(self.panel("unloaded")["lit"] or self.panel("unloaded")["pll_locked"])


variants(Library, **in_full(
    rk3588={}, hpd_on_a_gpio={"wiring": Dp.wiring + "+hpd-gpio", "driver": "rkdrm-dp"}))


class LibraryWithoutLanes(NoLanes):
    """The card binds without the library, and must also unbind without it."""

    kernel = "newest"
    script = """
        modprobe drm_display_helper
        insmod /dw-dp.ko
        vboard-load || :
        step status; cat $CONNECTOR/status
        rmmod rkdrm_dp
    """

    @classmethod
    def setUpClass(cls):
        cls.options = with_library()
        super().setUpClass()


variants(LibraryWithoutLanes, **in_full(rk3588={}))
