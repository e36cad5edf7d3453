# SPDX-License-Identifier: GPL-2.0-only
"""Rules of the models that our drivers never meet, tried on the bare registers."""

import unittest

from harness import Boot


class StoppedDclk(Boot, unittest.TestCase):
    """RK3308's clock driver stops the dclk for a moment whenever it changes its rate."""

    board = "rk3308"
    outputs = ("rgb",)
    options = {"load": False}
    script = """
CFG_DONE=0xff2e0000 BACKGROUND=0xff2e0008 MCU=0xff2e000c SYS_CTRL2=0xff2e0018
DCLK_DIVIDER=0xff500120 DCLK_GATES=0xff500304 BUS_GATES=0xff500314
HELD=0xac32107f FRAME_START=0x10000000
start_frame() { devmem $MCU 32 $((HELD | FRAME_START)); }
finish_frame() { until [ $(($(devmem $MCU) & FRAME_START)) != 0 ]; do usleep 50000; done; }

devmem $BUS_GATES 32 0x01080000
devmem $DCLK_GATES 32 0x01400000
devmem $DCLK_DIVIDER 32 0x00ff00ff  # a frame takes a second
devmem $MCU 32 $HELD
devmem $SYS_CTRL2 32 0x2000
start_frame
devmem $BACKGROUND 32 0x123456
devmem $CFG_DONE 32 1
devmem $DCLK_GATES 32 0x01000100
devmem $DCLK_GATES 32 0x01000000
finish_frame
step resumed; devmem $BACKGROUND
start_frame
step started; devmem $BACKGROUND
"""

    def test_only_a_new_frame_latches(self):
        self.assertEqual([int(self.step(name), 16) for name in ("resumed", "started")],
                         [0, 0x123456])

    def test_no_violation_and_no_kernel_report(self):
        self.assertLessEqual(set(self.result.violations),
                             {"vop: not in standby while its dclk is stopped"})
