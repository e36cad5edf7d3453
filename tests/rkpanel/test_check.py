# SPDX-License-Identifier: GPL-2.0-only
"""rkpanel check, timing and mcu."""

import re

from tool import CHECKOUT, ToolTest
from nodes import WAKE, mcu_panel, mcu_timing, panel, rgb_panel
import test_clocks
import test_faulty_nodes
import test_parallel_faults

GUIDE_DSI = ("--hactive 1080 --hfront-porch 15 --hsync-len 2 --hback-porch 30 "
             "--vactive 1920 --vfront-porch 15 --vsync-len 2 --vback-porch 15").split()
GUIDE_MCU = ("--hactive 320 --hfront-porch 5 --hsync-len 10 --hback-porch 10 "
             "--vactive 480 --vfront-porch 5 --vsync-len 10 --vback-porch 10").split()


def cases(module, base):
    return {name: case for name, case in vars(module).items() if name.startswith(base + "_")}


class Checks(ToolTest):
    def check(self, source, *options, status=0):
        return self.run_tool("check", self.write("panel.dtsi", source), *options, status=status)

    def figures(self, source, *options):
        return self.json("check", self.write("panel.dtsi", source), *options)["outputs"]


class DriversWords(Checks):
    """The nodes and the messages are those that the system tests hold the driver to."""

    # These are faults of the board that the node is on.
    of_the_board = ("dual_channel", "backlight_disabled", "no_reg")

    def test_dsi(self):
        for status, nodes in (1, test_faulty_nodes.REFUSED), (0, test_faulty_nodes.LIT):
            for name, (source, message, *_) in nodes.items():
                if name not in self.of_the_board:
                    with self.subTest(name):
                        done = self.check(source, "--soc=rk3568", "--output=dsi0", status=status)
                        self.assertRegex(done.stderr, message or r"\A\Z")

    def test_faults_of_the_board(self):
        nodes = test_faulty_nodes.REFUSED
        board = f"/ {{ backlight: backlight-dsi0 {{ }}; }}; &dsi1 {{ dsi1_panel: {panel()} }};"
        board += "&dsi1_panel { backlight = <&backlight>; };"
        self.check(board)
        for name in "backlight_disabled", "no_reg":
            self.assertRegex(self.check(board + nodes[name][2], status=1).stderr, nodes[name][1])

    def test_parallel(self):
        for status, base in (1, "Refused"), (0, "Mended"):
            for name, case in cases(test_parallel_faults, base).items():
                with self.subTest(name):
                    # The virtual board has the guide's timing, unless the case has another.
                    source = mcu_timing(5, 1, 4, 2, 3) * ("mcu-panel" in case.node) + case.node
                    done = self.check(source, "--soc", case.board, "--output=rgb", status=status)
                    self.assertRegex(done.stderr, case.messages[0])

    def test_nearest_clocks(self):
        for khz, hz in test_clocks.NEAREST.items():
            found = self.figures(rgb_panel(hz=khz * 1000), "--soc=rk3568", "--output=rgb")
            self.assertAlmostEqual(found[0]["pixel_clock_hz"], hz, delta=1)


class Check(Checks):
    def test_guides_panel(self):
        done = self.run_tool("check", CHECKOUT / "dts/panels/guide-1080x1920.dtsi", "--soc=rk3568")
        self.assertEqual((done.stdout, done.stderr), (
            "1080x1920, in all 1127x1952, clock-frequency 132000000\n"
            "rk3568 dsi: pixel clock 132000000 Hz, refresh 60.003 Hz, 882 Mbit/s on 4 lanes\n"
            "    for 60 Hz: clock-frequency = <135000000>; hfront-porch = <13>; "
            "vfront-porch = <63>;\n", ""))

    def test_suggested_porches_give_exactly_the_refresh(self):
        for make, options in (panel, ["--refresh=50"]), (rgb_panel, []):
            mode = {"hz": 51200000, "h": (1024, 160, 20, 140), "v": (600, 12, 3, 20)}
            for found in self.figures(make(**mode), *options):
                with self.subTest(soc=found["soc"], output=found["output"]):
                    if (found["soc"], found["output"]) == ("rk3588", "rgb"):
                        self.assertIn("carry only BT.656 and BT.1120", found["refusal"])
                        continue
                    if found["output"] == "rgb" and found["soc"] in ("rk1808", "rv1106"):
                        self.assertIn("has 18 data pins", found["refusal"])
                        continue
                    exact, wanted = found["exact"], 50 if options else 60
                    h = (1024, exact["hfront-porch"], 20, 140)
                    v = (600, exact["vfront-porch"], 3, 20)
                    real = self.figures(make(hz=exact["clock-frequency"], h=h, v=v), "--soc",
                                        found["soc"], "--output", found["output"])[0]
                    self.assertAlmostEqual(real["pixel_clock_hz"] / sum(h) / sum(v), wanted,
                                           delta=0.0005)

    def test_all_errors_are_given_each_at_its_line(self):
        source = panel({"rotation": 45, "init-delay-ms": 20000, "dsi,lanes": 5},
                       init=WAKE + "\n39 00 04 b9 01")
        lines = source.splitlines()
        errors = re.findall(r"^panel.dtsi:(\d+): (\S+)", self.check(source, status=1).stderr, re.M)
        self.assertEqual([(lines[int(line) - 1][:8], word) for line, word in errors], [
            ("rotation", "rotation"), ("init-del", "init-delay-ms"),
            ("39 00 04", "panel-init-sequence"), ("dsi,lane", "dsi,lanes")])

    def test_warnings(self):
        for source, message in (
                (panel(hz=9000000), "odd refresh of 40.13 Hz; 60 Hz would take 13456800"),
                (panel(init="15 00 02 11 33  05 00 01 29"), "has no sleep-out"),
                (mcu_panel(init="00 00 01 11") + mcu_timing(5, 1, 4, 2, 3), "has no display-on"),
                (panel(init=WAKE + " 15 00 03 b0 01 02"),
                 "record 3 has type 0x15, which does not fit its length of 3, and is sent as 0x39"),
                (panel({"width-mm": 100, "height-mm": 60}), "exchange them"),
                (panel({"dsi,flags": 0x800}), "without the video bit")):
            with self.subTest(message):
                self.assertRegex(self.check(source, "--soc=px30").stderr,
                                 rf"\Apanel.dtsi:\d+: warning: .*{message}.*\n\Z")

    def test_without_a_soc_one_that_fits_is_enough(self):
        source = panel({"dsi,lanes": 1}, hz=55000000, h=(1280, 40, 10, 50), v=(600, 20, 4, 30))
        self.assertEqual([found["soc"] for found in self.figures(source) if not found["refusal"]],
                         ["rk1808", "rk3288", "rk3399", "rk3576", "rk3588"])
        self.assertIn("the limit is 996", self.check(source, "--soc=RK3326", status=1).stderr)

    def test_dsc_and_cphy(self):
        mode = {"hz": 288000000, "h": (1440, 16, 8, 16), "v": (3120, 4, 2, 16)}
        slices = {"compressed-data": True, "slice-width": 360, "slice-height": 65}
        plain, compressed, trios = (
            self.figures(panel(properties, **mode), "--soc=rk3588")[0]
            for properties in ({}, slices, {"phy-c-option": True, "dsi,lanes": 3}))
        self.assertEqual([found["refusal"] for found in (plain, compressed, trios)], [None] * 3)
        self.assertEqual(plain["lane_rate_kbps"], 288000 * 24 // 4 * 10 // 9)
        self.assertAlmostEqual(trios["lane_rate_kbps"], 288000 * 24 / 3 / 2.28 * 10 / 9, delta=4000)
        for options, message in ((["--soc=rk3588", "--output=dsi1"], "4 slices.* 2"),
                                 (["--soc=rk3576"], "no encoder")):
            self.assertRegex(self.check(panel(slices, **mode), *options, status=1).stderr, message)

    def test_lvds_and_edp(self):
        mode = {"hz": 297000000, "h": (2048, 88, 44, 148), "v": (2048, 4, 5, 36)}
        for properties, output, message in (
                ({}, "lvds", "lanes of 1200 Mbit/s limit one channel to 171428571"),
                ({"data-mapping": '"vesa"'}, "lvds1", 'data-mapping is "vesa"; the transmitter'),
                ({}, "dsi0", "this is no DSI panel")):
            self.assertIn(message, self.check(rgb_panel(properties, **mode), "--soc=rk3568",
                                              "--output", output, status=1).stderr)

        self.assertIn("needs 10800 Mbit/s even at 6 bits", self.check(
            rgb_panel(**mode | {"hz": 600000000}), "--soc=rk3288", "--output=edp", status=1).stderr)
        by_edid = 'panel { compatible = "simple-panel"; };'
        self.assertIn("EDID", self.check(by_edid, "--soc=rk3399", "--output=edp").stdout)
        self.assertIn("has no timing", self.check(by_edid, "--output=lvds", status=1).stderr)

    def test_wrong_options(self):
        for options, status, message in (
                (["--soc=rk2928"], 2, "does not have the SoC rk2928; it has px30, rk1808"),
                (["--output=hdmi"], 2, "it must be dsi0, dsi1, rgb"),
                (["--soc=px30", "--output=dsi1"], 1, "no output dsi1 on px30"),
                (["--soc=rk3308"], 1, "for dsi, which the driver does not have on rk3308"),
                (["--sock"], 2, "check has no option --sock"),
                (["--soc"], 2, "--soc needs a value")):
            self.assertIn(message, self.check(panel(), *options, status=status).stderr)


class Figures(ToolTest):
    def test_guides_dsi_example(self):
        found = self.json("timing", *GUIDE_DSI, "--lanes=4")
        self.assertEqual((found["pixel_clock_hz"], found["lane_rate_kbps"]), (131994240, 880000))
        text = self.run_tool("timing", *GUIDE_DSI, "--refresh=60", "--lanes=4").stdout
        self.assertIn("880 Mbit/s", text)
        self.assertEqual(self.json("import", self.write("timing.dtsi", text))["timings"], [{
            "clock-frequency": 131994240,
            **{name[2:]: int(value) for name, value in zip(GUIDE_DSI[::2], GUIDE_DSI[1::2])}}])

    def test_guides_mcu_example(self):
        for bus, expected in (("RGB888_3X8", (47.83, 45, 7840125, 141122250, 5, 42.52)),
                              ("rgb565_1x16", (143.49, 60, 10453500, 62721000, 5, 95.66))):
            found = self.json("mcu", *GUIDE_MCU, "--cycle=40", "--bus-format", bus)
            self.assertEqual(tuple(found[key] for key in (
                "max_refresh_hz", "refresh_hz", "pixel_clock_hz", "dclk_hz", "mcu_pix_total",
                "mcu_cycle_ns")), expected)
            self.assertIn("mcu-pix-total = <5>;", found["source"])

    def test_mcu_limits(self):
        serial = ["mcu", *GUIDE_MCU, "--cycle=40", "--bus-format=RGB888_3X8"]
        self.assertEqual(self.json(*serial, "--soc=rk3506")["mcu_pix_total"], 4)
        self.assertIn("the most is 47.83 Hz",
                      self.run_tool(*serial, "--refresh=60", status=1).stderr)
        strobe = re.findall(r"rw-p\w+ = <(\d)>", self.run_tool(*serial, "--low=28").stdout)
        self.assertEqual(strobe, ["1", "5"])

    def test_numbers_as_people_write_them(self):
        for clock in "74250000", "74.25MHz", "74.25 mhz", "74250k", "74,250,000":
            self.assertEqual(self.json("timing", *GUIDE_DSI, "--clock", clock)["pixel_clock_hz"],
                             74250000)
        self.assertEqual(self.json("timing", *GUIDE_DSI[:-2], "--vtotal=1952", "--refresh=59.94")
                         ["pixel_clock_hz"], round(1127 * 1952 * 59.94))

        for options, message in ((["--clock=74.25"], "could be MHz, kHz or Hz"),
                                 (["--clock=74,25MHz"], "write it as"),
                                 (["--refresh=59,94"], "such as 60 or 59.94"),
                                 (["--htotal=1125"], "the parts add up to 1127"),
                                 (["--clock=1M", "--refresh=60"], "give one")):
            self.assertIn(message, self.run_tool("timing", *GUIDE_DSI, *options, status=2).stderr)
        self.assertIn("--vback-porch is missing",
                      self.run_tool("timing", *GUIDE_DSI[:-2], status=2).stderr)

    def test_init_code_and_a_datasheet_make_a_panel_that_passes(self):
        self.write("init.c", "WriteComm(0x11); Delay(120); WriteComm(0x29);")
        for command, soc in ((["timing", *GUIDE_DSI, "--lanes=4"], "rk3568"),
                             (["mcu", *GUIDE_MCU, "--cycle=66", "--bus-format=RGB565_1X16"],
                              "px30")):
            made = self.run_tool(*command, "--panel=init.c")
            checked = self.run_tool("check", self.write("panel.dtsi", made.stdout), "--soc", soc)
            self.assertEqual(made.stderr + checked.stderr, "")
            self.assertRegex(checked.stdout, r"refresh 60\.0")
