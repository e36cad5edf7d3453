# SPDX-License-Identifier: GPL-2.0-only
"""The hardware fails, the log says how, and the next try works."""

import unittest

from harness import Boot
from nodes import SIZE, panel


class Faults(Boot, unittest.TestCase):
    panels = [panel({"panel-exit-sequence": "[05 00 01 28  05 00 01 10]"})]
    messages = ["the D-PHY PLL did not lock within", "panel-exit-sequence: record 1 was not sent",
                "video port 0: POST_BUF_EMPTY"]
    script = """
        blank 4
        vboard-ctl fault dphy-no-lock on
        vboard-ctl clear-log
        blank 0
        vboard-snap no-lock
        vboard-ctl fault dphy-no-lock off
        blank 4; blank 0

        vboard-ctl fault dsi-timeout on
        vboard-ctl clear-log
        blank 4
        vboard-snap stuck
        vboard-ctl fault dsi-timeout off
        vboard-ctl clear-log
        blank 0

        vboard-bars DSI-1 sh -c 'vboard-ctl fault underrun on; sleep 1
                                 vboard-ctl fault underrun off; vboard-snap recovered'
    """

    def test_no_panel_is_powered_without_a_link(self):
        self.assertEqual(self.panel("no-lock")["events"], [])

    def test_panel_goes_off_though_its_commands_fail(self):
        self.assert_steps(self.panel("stuck"), [(name, 0) for name in (
            "backlight=0", "video=0", "reset=1", "enable=0", "supply=0", "link=0")])

    def test_recovers_with_the_whole_sequence(self):
        panel = self.assert_bars("recovered", SIZE)
        self.assertEqual([command["data"] for command in panel["commands"]], ["11", "29"])
