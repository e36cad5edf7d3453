# SPDX-License-Identifier: GPL-2.0-only
"""DSI panels that take frames into a memory, and tell by TE when."""

from harness import Boot, in_full, packets, variants
from meter import Metered
from nodes import LPM, SIZE, WAKE, panel

TE_ON = "15 00 02 35 00 "
TE = {"te-gpios": "<&gpio0 0 0>"}
SILENT = "no TE pulse for 250 ms.*check te-gpios, and that the panel gets DCS 0x35"
TE_HZ, FLIPS = 50, 20


def command_panel(properties=None, init=TE_ON + WAKE, **more):
    return [panel({"dsi,flags": LPM, **(properties or {})}, init=init, hz=27000000, **more)]


def flips(name):
    """Prints the time before and after FLIPS flips; the program sleeps for 1 s between."""
    return f"step {name}; /meter/flips 'vboard-ctl counter ns' 1 {1 + FLIPS}\n"


class Paced(Metered):
    cost = 2
    panels = command_panel(host=TE)
    messages = [SILENT]
    script = """
        vboard-bars DSI-1 sh -c 'vboard-snap start; sleep 1; vboard-snap paced'
    """ + flips("flips") + """
        vboard-ctl clear-log
        echo 77 | tee /sys/class/backlight/*.dsi.0/brightness
        step brightness; cat /sys/class/backlight/*.dsi.0/actual_brightness
        bars DSI-1 dimmed
        step quiet; dmesg | grep 'no TE' || true

        vboard-ctl fault te-lost on
    """ + flips("lost-flips") + """
        bars DSI-1 lost
        blank 4; blank 0
        vboard-ctl fault te-lost off
        vboard-bars DSI-1 sh -c 'sleep 1; vboard-snap back; sleep 1; vboard-snap still-back'
        rmmod rkdrm_dsi
        step interrupts; cat /proc/interrupts
    """

    @classmethod
    def setUpClass(cls):
        cls.options = {"wirings": [f"refresh-{TE_HZ}"], "backlights": ["dcs"], **cls.options}
        super().setUpClass()

    def assert_paced(self, first, last):
        before, after = self.panel(first), self.assert_bars(last, SIZE)
        grown = {name: after[name] - before[name]
                 for name in ("te_pulses", "frames", "unpaced_frames", "torn_frames")}
        self.assertEqual(after["video_mode"], "command")
        self.assertGreaterEqual(grown["te_pulses"], TE_HZ)
        self.assertAlmostEqual(grown["frames"], grown["te_pulses"], delta=1)
        self.assertEqual((grown["unpaced_frames"], grown["torn_frames"]), (0, 0))

    def flip_ms(self, name):
        start, end = map(int, self.step(name).split()[:2])
        return (end - start - 1e9) / 1e6 / FLIPS

    def test_each_pulse_starts_one_frame_and_none_tears(self):
        self.assert_paced("start", "paced")
        self.assertNotIn("no TE", self.step("quiet"))

    def test_flips_keep_the_panels_pace(self):
        self.assertAlmostEqual(self.flip_ms("flips"), 1000 / TE_HZ, delta=2)

    def test_commands_go_between_frames(self):
        self.assertEqual(self.step("brightness").split(), ["77"])
        self.assertIn((0x39, "514d00"), packets(self.assert_bars("dimmed", SIZE)))

    def test_without_pulses_pictures_and_flips_go_on(self):
        self.assert_bars("lost", SIZE)
        self.assertLess(self.flip_ms("lost-flips"), 1000 / TE_HZ)

    def test_pulses_that_return_set_the_pace_again(self):
        self.assert_paced("back", "still-back")

    def test_the_interrupt_is_given_back(self):
        self.assertNotIn(".dsi", self.step("interrupts"))


IN_PANEL = {"panels": command_panel(TE)}
TWO_LINKS = {"panels": command_panel({"dsi,lanes": 8}, host={**TE, "rockchip,dual-channel": True})}
variants(Paced, rk3568={},
         **in_full(rk3399_two_links={"board": "rk3399", **TWO_LINKS},
                   rk3288={"board": "rk3288", **IN_PANEL},
                   rk3288_two_links={"board": "rk3288", **TWO_LINKS},
                   rk3399_little={"board": "rk3399", "options": {"ports": [1]}, **IN_PANEL},
                   rk3568_two_links=TWO_LINKS,
                   rk3568_second_host={"outputs": ("dsi1",), **IN_PANEL}))


class Unpaced(Boot):
    size = SIZE
    script = "await fb0:; sleep 1; bars DSI-1 bars; blank 4; blank 0; bars DSI-1 again"

    def test_lights_all_the_same(self):
        for name in "bars", "again":
            shown = self.assert_bars(name, self.size)
            self.assertEqual(shown["video_mode"], "command")
            self.assertEqual(shown["unpaced_frames"], shown["frames"])


NEVER = {"panels": command_panel(TE, init=WAKE), "messages": [SILENT]}
KERNELS_PANEL = 'panel@0 { compatible = "lg,acx467akm-7"; te-gpios = <&gpio0 0 0>; };'
variants(Unpaced, never_told_to_pulse={"board": "rk3288", **NEVER},
         **in_full(rk3568_never_told_to_pulse=NEVER,
                   no_pin={"board": "rk3399", "panels": command_panel(),
                           "messages": ["without the video bit 0x1, and there is no te-gpios"]},
                   kernels_panel={"panels": [KERNELS_PANEL], "size": (1080, 1920),
                                  "messages": [SILENT]},
                   no_hold={"panels": command_panel(host={**TE, "disable-hold-mode": True})},
                   px30={"board": "px30", **IN_PANEL, "messages": ["this SoC cannot wait for TE"]}))
