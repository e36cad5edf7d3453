# SPDX-License-Identifier: GPL-2.0-only
"""What chapter 7 of Rockchip's guide has a user type, rkpanel dump, and the tracepoints."""

import io
import re

from PIL import Image, ImageChops

from doctor import guest_tool
from harness import in_full, variants
from meter import Metered
from nodes import SIZE, mcu_panel, panel
import pictures
import programs

FRAME_BYTES = SIZE[0] * SIZE[1] * 4
HELPERS = r"""
    cat >/tmp/helpers <<'END'
DRI=/sys/kernel/debug/dri
step() { echo "== $1"; }
hex() { hexdump -ve '/1 "%02x"' "$@"; echo; }
try() { /bin/echo "$1" 2>&1 >"$2" || :; }
await_frames() { usleep 100000; }
END
    . /tmp/helpers
    with_bars() { vboard-bars $CONNECTOR sh -ec ". /tmp/helpers; $1"; }
    export OWN_MODE=1 PORT=$DRI/0/$CRTC
    export DUMPS=$PORT/vop_dump
"""
STILL = r"""
    with_bars '
        vboard-ctl counter mcu_port_reads >/tmp/reads
        for file in summary regs active_regs mm_dump faults; do step $file; cat $DRI/0/$file; done
        step reads; cat /tmp/reads; vboard-ctl counter mcu_port_reads
        echo dump >$PORT/dump
        step one; ls $DUMPS; wc -c <$(echo $DUMPS/*.bin)
        echo clear >$DUMPS/dump
        step saved; rkpanel dump -o /tmp/saved
        step png; hex /tmp/saved/*.png
        step left; cat $DUMPS/index
        step wrong; for word in dumpx dump-1 dump99999999999 "" on; do try "$word" $PORT/dump; done
        [ -e $PORT/color_bar ] || exit 0
        for bars in 1 2 0; do echo $bars >$PORT/color_bar; await_frames; vboard-snap bars$bars; done
        step wrong-bars; try 3 $PORT/color_bar; try x $PORT/color_bar
        echo 1 >$PORT/color_bar'
    step clocks; grep dclk_vop /sys/kernel/debug/clk/clk_summary
    step gpio; cat /sys/kernel/debug/gpio

    blank 4
    step off; cat $DRI/0/regs $DRI/0/active_regs; try dump $DUMPS/dump
    step off-bars; [ ! -e $PORT/color_bar ] || try 1 $PORT/color_bar
    step off-tool; rkpanel dump 2>&1 || echo status $?
    blank 0
    bars $CONNECTOR again
"""
MOVING = r"""
    state() { step $1; cat $DUMPS/dump; ls $DUMPS; echo clear >$DUMPS/dump; }
    echo dump3 >$DUMPS/dump; /meter/flips true 5; state three
    echo 2 >/sys/module/rkdrm/parameters/dump_limit
    echo dumpon >$DUMPS/dump; /meter/flips "echo dumpoff >$DUMPS/dump" 10 13; state on
    echo 0 >/sys/module/rkdrm/parameters/dump_limit
    step too-big; rkpanel dump 2>&1 || echo status $?
    echo 64 >/sys/module/rkdrm/parameters/dump_limit

    echo 0x10 >/sys/module/drm/parameters/debug; blank 4; blank 0
    echo 0 >/sys/module/drm/parameters/debug
    step atomic; dmesg | grep -c drm_atomic_commit

    if mount -t tracefs none /mnt 2>/dev/null; then
        echo 1 >/mnt/events/rkdrm/enable
        blank 4; blank 0; /meter/flips 'cat /mnt/trace >/tmp/trace' 3
        echo 0 >/mnt/events/rkdrm/enable
        step trace; cat /tmp/trace
    fi
"""
UNBIND = r"""
    echo dumpon >$DUMPS/dump; echo dump >$DUMPS/dump
    exec 4</dev/dri/card0 5<$DRI/0/regs 6<>$DUMPS/dump 7<$(echo $DUMPS/*.bin) 8<$DRI/0/faults
    echo display-subsystem >/sys/bus/platform/drivers/rkdrm/unbind
    step unbound
    for file in 5 6 7 8; do cat <&$file 2>&1 || :; done
    /bin/echo dump 2>&1 >&6 || :
    exec 4<&- 5<&- 6<&- 7<&- 8<&-
    leaks
"""


class Aids(Metered):
    cost = 3
    panels = [panel()]
    connector, crtc, base = "DSI-1", "video_port0", 0xfe040000
    has_iommu = True
    commands = [(0x05, "11"), (0x05, "29")]
    bits = (8, 8, 8)
    more = ""
    messages = ["is not dumped: its buffer is larger than the parameter dump_limit"]
    tolerated = Metered.tolerated + r"|\[drm:|the pixel clock is"

    @classmethod
    def setUpClass(cls):
        cls.script = (f"CONNECTOR={cls.connector} CRTC={cls.crtc}"
                      + HELPERS + STILL + MOVING + cls.more + UNBIND)
        cls.options = {**cls.options, "add": [guest_tool(cls.board), *cls.added()]}
        super().setUpClass()

    @classmethod
    def added(cls):
        return []

    def is_vop2(self):
        return self.crtc.startswith("video_port")

    def registers(self, name):
        line = r"(\w{8}):  " if self.is_vop2() else r"0x(\w{8}): "
        text = re.sub(r"\n\w+:\n", "", self.step(name))
        rows = [re.fullmatch(line + " ".join([r"(\w{8})"] * 4), row) for row in text.splitlines()]
        return {int(row[1], 16) + 4 * i: int(row[2 + i], 16) for row in rows for i in range(4)}

    def address(self):
        return int(re.search(r"addr: (\w+)", self.step("summary"))[1], 16)

    def png(self, name):
        with Image.open(io.BytesIO(bytes.fromhex(self.step(name)))) as image:
            return image.convert("RGB")

    def dumped(self, name):
        return sorted(map(int, re.findall(r"_(\d+)\.bin$", self.step(name), re.M)))

    def test_registers_have_the_mode_and_the_buffer(self):
        for name in ("regs", "active_regs"):
            registers = self.registers(name)
            self.assertEqual(min(registers), self.base)
            self.assertIn(self.address(), registers.values())
            self.assertIn(479 << 16 | 319, registers.values())

    def test_active_regs_leaves_out_what_is_idle(self):
        blocks = [re.findall(r"^(\w+):$", self.step(name), re.M)
                  for name in ("regs", "active_regs")]
        window = re.search(r"(\w+)-\S+: ACTIVE", self.step("summary"))[1]
        if self.is_vop2():
            self.assertLessEqual({"SYS", "VP0", "VP1", "VP2", "Cluster1", window}, set(blocks[0]))
            self.assertEqual([name for name in blocks[1] if re.match("VP|Cl|Es|Sm", name)],
                             [f"VP{self.crtc[-1]}", window])
        else:
            self.assertEqual(list(self.registers("regs")), list(self.registers("active_regs")))

    def test_reading_them_makes_no_cycle_on_an_mcu_bus(self):
        before, after = self.step("reads").split()
        self.assertEqual(before, after)

    def test_mm_dump_has_the_buffer(self):
        if not self.has_iommu:
            return self.assertEqual(self.step("mm_dump"), "")
        self.assertIn(f"{self.address():#018x}-{self.address() + FRAME_BYTES:#018x}: "
                      f"{FRAME_BYTES}: used\n", self.step("mm_dump"))
        self.assertRegex(self.step("mm_dump"), r"\ntotal: \d+, used \d+ free \d+\n$")

    def test_no_fault_is_counted(self):
        self.assertEqual(set(re.findall(r": (\d+)$", self.step("faults"), re.M)), {"0"})

    def test_dump_makes_a_file_of_the_vendors_name(self):
        self.assertRegex(self.step("one"), r"(?m)^\S+_fb-320x480_stride-1280_offset-0x0_"
                         rf"act-320x480_XR24_0.bin\n(dump\nindex\n)?{FRAME_BYTES}$")

    def test_rkpanel_saves_the_picture_and_leaves_nothing(self):
        self.assertRegex(self.step("saved"), rf"^/tmp/saved/{self.crtc}_\S+_XR24_1.png\n$")
        self.assertIsNone(ImageChops.difference(self.png("png"), pictures.bars(*SIZE)).getbbox())
        self.assertEqual(self.step("left"), "")

    def test_other_words_are_refused(self):
        self.assertEqual(self.step("wrong").count("Invalid argument"), 5)

    def test_dump3_takes_three_commits(self):
        self.assertEqual(self.dumped("three"), [2, 3, 4])
        self.assertIn("pending: 0\n", self.step("three"))

    def test_dumpon_keeps_the_newest_within_the_limit_until_dumpoff(self):
        frames = self.dumped("on")
        # The modeset and 10 flips.
        self.assertEqual(frames, list(range(16 - len(frames), 16)))
        self.assertIn(f"dropped: {11 - len(frames)}\n", self.step("on"))
        kib = int(re.search(r"memory: (\d+) KiB of 2 MiB", self.step("on"))[1])
        self.assertTrue(kib <= 2048 < kib + kib // len(frames))
        self.assertRegex(self.step("too-big"), "raise .*dump_limit\nstatus 1")

    def test_colour_bars_come_and_go(self):
        if not self.is_vop2():
            return self.assertNotIn("== wrong-bars", self.result.output)
        corners = [(0, 0), (SIZE[0] - 1, 0), (0, SIZE[1] - 1)]
        white, black = (255, 255, 255), (0, 0, 0)
        for name, colours in (("bars1", [white, white, black]), ("bars2", [white, black, white])):
            self.assertEqual([self.picture(name).getpixel(at) for at in corners], colours)
        self.assert_bars("bars0", SIZE)
        self.assertEqual(self.step("wrong-bars").count("Invalid argument"), 2)
        self.assertIn("Link has been severed", self.step("off-bars"))

    def test_a_port_that_is_off_is_left_alone(self):
        self.assertRegex(self.step("off"), "^[^\n]*Link has been severed\n$")
        self.assertRegex(self.step("off-tool"), "no plane is being shown.*\nstatus 1")
        self.assert_bars("again", SIZE, bits=self.bits)

    def test_the_kernels_own_files_tell_of_the_display(self):
        self.assertRegex(self.step("clocks"), r"dclk_vop\w* +[1-9]")
        self.assertRegex(self.step("gpio"), r"\|reset +\) out hi")
        self.assertGreater(int(self.step("atomic")), 0)

    def test_trace_has_the_commands_and_a_latch_after_each_commit(self):
        trace = self.step("trace")
        sent = re.findall(r"rkdrm_panel_command: \S+ type=(\w+) length=1 result=0 data=(.*)", trace)
        self.assertEqual([(int(kind, 16), data) for kind, data in sent][:len(self.commands)],
                         self.commands)
        events = re.findall(rf"rkdrm_(commit|latch): crtc={self.crtc} frame=(\d+)", trace)[-6:]
        self.assertEqual([name for name, _ in events], ["commit", "latch"] * 3)
        for (_, committed), (_, latched) in zip(events[::2], events[1::2]):
            self.assertEqual(int(latched), int(committed) + 1)

    def test_open_files_outlive_the_card(self):
        self.assertEqual(self.step("unbound").count("Input/output error"), 5)
        self.assertEqual(self.step("leaks"), "")


class EveryBuffer(Aids):
    """The kselftests bring buffers of each format, and of another device."""

    cost = 15
    more = r"""
        modprobe vgem
        echo 256 >/sys/module/rkdrm/parameters/dump_limit
        echo dumpon >$DUMPS/dump
        /kselftest/buffers -t imported_buffer_is_shown >/tmp/log
        /kselftest/formats -t every_format_and_modifier >>/tmp/log
        echo dumpoff >$DUMPS/dump
        step every-state; cat $DUMPS/dump /tmp/log
        step every; rkpanel dump --kept -o /tmp/every 2>&1
        step listed; modetest -M rockchip -p | grep -E '^\s+\w{4}: .*LINEAR'
        echo clear >$DUMPS/dump

        plane=$(modetest -M rockchip -p | awk '/^[0-9]/ { id = $1 } /formats:.* NV12/ { last = id }
                                               END { print last }')
        crtc=$(modetest -M rockchip -p | grep -A2 ^CRTCs | tail -1 | cut -f1)
        { until grep -q NV12 $DRI/0/summary; do usleep 50000; done
          { vboard-snap video; rkpanel dump -o /tmp/video; } >/dev/null; } |
            modetest -M rockchip -s $CONNECTOR:#0 -P $plane@$crtc:64x48+0+0@NV12 -F smpte,smpte
        step video; hex /tmp/video/*NV12*.png
    """

    @classmethod
    def added(cls):
        return [(programs.kselftests(cls.board), "/kselftest")]

    def test_every_linear_format_becomes_a_png_and_afbc_is_explained(self):
        self.assertIn("dropped: 0\nfailed: 0\n", self.step("every-state"))
        self.assertEqual(set(re.findall(r"_(\w{4})_\d+\.png", self.step("every"))),
                         set(re.findall(r"(\w{4}): ", self.step("listed"))))
        self.assertEqual(set(re.findall(r"(_AFBC-16x16|)_\d+\.bin: warning: (is \w+)",
                                        self.step("every"))), {("_AFBC-16x16", "is AFBC")})

    def test_video_has_the_colours_of_the_screen(self):
        saved, shown = self.png("video"), self.picture("video")
        for x in range(4, 64, 9):
            for got, wanted in zip(saved.getpixel((x, 8)), shown.getpixel((x, 8))):
                self.assertAlmostEqual(got, wanted, delta=2)


class WithoutIommu(Aids):
    board = "rk3308"
    outputs = ("rgb",)
    panels = [mcu_panel()]
    connector, crtc, base = "DPI-1", "ff2e0000.vop", 0xff2e0000
    has_iommu = False
    commands = [(0, "11"), (0, "29"), (0, "2c")]
    bits = (5, 6, 5)
    options = {"append": "cma=8M vt.global_cursor_default=0"}
    messages = [*Aids.messages, r"no room for a buffer of 9600 KiB: .* CMA, which has \d+ KiB free"]
    more = """
        plane=$(modetest -M rockchip -p | grep -A2 ^Planes | tail -1 | cut -f1)
        crtc=$(modetest -M rockchip -p | grep -A2 ^CRTCs | tail -1 | cut -f1)
        modetest -M rockchip -P $plane@$crtc:1920x1280 >/dev/null 2>&1 || :
    """


variants(Aids, rk3568={}, **in_full(
    px30={"board": "px30", "crtc": "ff460000.vop", "base": 0xff460000}))
variants(EveryBuffer, **in_full(
    rk3568_on_debug={"kernel": "debug", "cost": 25},
    rk3399={"board": "rk3399", "crtc": "ff900000.vop", "base": 0xff900000}))
variants(WithoutIommu, **in_full(rk3308={}))
