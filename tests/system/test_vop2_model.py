# SPDX-License-Identifier: GPL-2.0-only
"""The RK3588 and RK3576 boards as they come, and their VOP2 models' answers to wrong settings."""

from harness import Boot, in_full, variants

SIZE = (1080, 1920)


class AsItComes(Boot):
    """`mistakes` are (register, bits to turn over, violation). They add up."""

    cost = 3
    base = 0
    mistakes = ()
    tolerated = Boot.tolerated + "|the pixel clock is|widened|needs"

    @classmethod
    def setUpClass(cls):
        cls.script = """
            bars DSI-1 bars
            frames() { vboard-ctl counter dsi0.frames; }
            turn() {
                devmem $1 32 $(($(devmem $1) ^ $2))
                enough=$(($(frames) + 2))
                until [ $(frames) -ge $enough ]; do usleep 10000; done
            }
        """ + "".join(f"turn {cls.base + offset:#x} {bits:#x}\n"
                      for offset, bits, _ in cls.mistakes)
        cls.options = {"icount": True}
        super().setUpClass()

    def test_it_shows_the_bars(self):
        self.assert_bars("bars", SIZE)

    def test_no_violation_and_no_kernel_report(self):
        self.assertEqual(self.result.snapshot("bars")["violations"], [])

    def test_each_mistake_is_a_violation(self):
        self.assertEqual(self.result.violations, [text for _, _, text in self.mistakes if text])


variants(AsItComes, **in_full(
    rk3588={"board": "rk3588", "base": 0xfdd90000, "mistakes": [
        (0x002c, 1 << 24, "vp3: MIPI0's pixel clock is 0.125 times the pixel rate, not 0.25"),
        (0x0034, 1 << 31 | 0xf, None),
        (0x1410, 1, "Cluster2: written while the Cluster0 domain is off"),
        (0x0034, 1 << 1, "vop: the Cluster1 domain comes on before its parent"),
        (0x0034, 1 << 7, "Esmart3: shown while the Esmart domain goes off")]},
    rk3576={"board": "rk3576", "base": 0x27d00000, "mistakes": [
        (0x0180, 1 << 20, "vp1: MIPI0's pixel clock divider does not suit the port"),
        (0x0180, 1 << 21, "vp1: MIPI0 runs on the wrong one of dclk_core and dclk_out"),
        (0x1af4, 3, "Esmart1: moved away from vp1 while shown there")]}))
