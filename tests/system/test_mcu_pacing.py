# SPDX-License-Identifier: GPL-2.0-only
"""When MCU frames go out: in hold mode, at TE, and around a sequence between frames."""

import re
import unittest

from harness import Parallel, in_full, on_kernels, packets, variants
import mcu_costs
from nodes import MCU_WAKE, SIZE, mcu_panel

RGB565 = (5, 6, 5)
CYCLES = "cycles() { step $1; vboard-ctl counter mcu.write_cycles; }\n"
# Frames are counted, not timed, so a slow machine changes nothing.
FRAMES = """
    frames() {
        goal=$(($(vboard-ctl counter frames) + $1))
        until [ "$(vboard-ctl counter frames)" -ge $goal ]; do usleep 50000; done
    }
"""


class Costs(unittest.TestCase):
    cost = 2

    def test_a_write_for_each_byte_and_each_change_of_rs(self):
        self.assertEqual(mcu_costs.sequence_writes(), len(mcu_costs.BYTES) + mcu_costs.RS_CHANGES)


@on_kernels(usually=["6.1"])
class Hold(Parallel):
    cost = 2
    node = mcu_panel()
    wiring = "hold"
    script = CYCLES + """
        settle() {
            until [ "${last:-}" = "$(vboard-ctl counter frames)" ]; do
                last=$(vboard-ctl counter frames); usleep 400000
            done
            last=
        }
        settle; cycles idle; vboard-snap blank
        # It reports after 60 vblanks, and ends with its input.
        { until grep -qs freq /tmp/rate; do usleep 100000; done; cycles still >/tmp/still; } |
            vbltest -M rockchip >/tmp/rate 2>&1 || true
        cat /tmp/still; step vblanks; cat /tmp/rate
        printf '\\033[?25l\\033[41m  \\033[0m' >/dev/tty1
        settle; vboard-snap text
        step bars
        vboard-bars DPI-1 sh -c 'vboard-ctl counter mcu.write_cycles; sleep 1
                                 vboard-ctl counter mcu.write_cycles; vboard-snap bars'
    """

    def test_a_still_screen_costs_no_cycle(self):
        self.assertEqual(self.step("idle"), self.step("still"))
        before, after = self.step("bars").split()
        self.assertEqual(before, after)
        self.assertEqual(self.assert_bars("bars", SIZE, bits=RGB565)["mcu"]["torn_frames"], 0)

    def test_vblanks_go_on(self):
        self.assertRegex(self.step("vblanks"), r"freq: \d")

    def test_the_console_sends_what_it_draws(self):
        self.assertEqual(self.picture("blank").getpixel((4, 4)), (0, 0, 0))
        self.assertEqual(self.picture("text").getpixel((4, 4)), (173, 0, 0))


OTHER_BOARDS = {board: {"board": board} for board in ("px30", "rk3506", "rk3576")}
variants(Hold, **in_full(**OTHER_BOARDS))


class Tear(Parallel):
    cost = 2
    # Free-running, this would send 100 frames a second.
    node = mcu_panel(init=f"00 00 01 35  01 00 01 00 {MCU_WAKE}", hz=17422500)
    wiring = "te"
    script = FRAMES + """
        edges() { sed -n 's/.*: *\\([0-9]*\\) .*panel-te/\\1/p' /proc/interrupts; }
        step counts
        edges; vboard-ctl counter frames; frames 30; vboard-ctl counter frames; edges
        bars DPI-1 bars
        vboard-ctl fault te-lost on
        await 'has not risen'
        frames 5
        bars DPI-1 lost
    """
    messages = ["te-gpios has not risen for 200 ms, so frames go out without it; .* command 35"]

    def test_no_frame_without_an_edge(self):
        first_edge, first_frame, last_frame, last_edge = map(int, self.step("counts").split())
        self.assertLessEqual(last_frame - first_frame, last_edge - first_edge)
        self.assert_bars("bars", SIZE, bits=RGB565)

    def test_the_picture_survives_its_loss(self):
        self.assert_bars("lost", SIZE, bits=RGB565)


variants(Tear, rk3308={}, **in_full(**OTHER_BOARDS))


class BetweenFrames(Parallel):
    node = mcu_panel({"panel-frame-sequence": "[00 00 01 0a  02 00 02 0a 0a  00 00 01 2c]"},
                     init=f"00 00 01 d3  02 00 04 00 00 00 00 {MCU_WAKE}")
    script = FRAMES + "frames 10; bars DPI-1 bars; step mcu; cat $DRI/0/mcu"

    def test_it_follows_each_frame_and_cuts_none(self):
        panel = self.assert_bars("bars", SIZE, bits=RGB565)
        sent = [data for _, data in packets(panel)][4:]
        self.assertEqual(sent, (["0a", "2c"] * len(sent))[:len(sent)])
        self.assertAlmostEqual(sent.count("0a"), panel["frames"], delta=1)
        self.assertEqual(panel["mcu"]["torn_frames"], 0)

    def test_debugfs_has_what_was_read(self):
        self.assertGreaterEqual(int(re.search(r"frame sequences: (\d+)", self.step("mcu"))[1]), 9)
        self.assertEqual(re.findall(r"(\w+ read \w+): \w\w (.*)", self.step("mcu")), self.reads)


WRITE_ONLY = {"reads": [], "messages": ["reads are skipped"]}
variants(BetweenFrames,
         rk3506={"board": "rk3506",
                 "reads": [("init read d3", "00 94 88"), ("frame read 0a", "9c")]},
         **in_full(**{board: {**WRITE_ONLY, "board": board}
                      for board in ("rk3308", "px30", "rk3576")}))
