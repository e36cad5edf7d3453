# SPDX-License-Identifier: GPL-2.0-only
"""Shared by the launcher's unit tests, none of which boots a board."""

import contextlib
import dataclasses
import io
import sys
import tempfile
import unittest
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[2] / "scripts"))

from virtboard import Error, Options, boards, devicetree, fdt  # noqa: E402

PANEL = """\
panel@0 {
    compatible = "simple-panel-dsi";
    reg = <0>;
    dsi,lanes = <4>;
    dsi,flags = <(MIPI_DSI_MODE_VIDEO | MIPI_DSI_MODE_LPM)>;
    panel-init-sequence = [
        05 78 01 11
        05 00 01 29
    ];
    display-timings {
        native-mode = <&timing>;
        timing: timing0 {
            hactive = <720>;
        };
    };
};
"""


class Case(unittest.TestCase):
    def setUp(self):
        self.directory = Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.stderr = self.enterContext(contextlib.redirect_stderr(io.StringIO()))

    def file(self, content, name="panel.dtsi"):
        path = self.directory / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path

    def options(self, **fields):
        return Options(out=self.directory, command="true", **fields)

    def build(self, **fields):
        options = self.options(**fields)
        options.check()
        self.last = options
        self.built = devicetree.build(options)
        self.tree = fdt.parse(self.built.blob, "tree")
        return self.built

    def panel(self, output="dsi0"):
        options = dataclasses.replace(self.last, outputs=[output], panels=(), ports=(), wirings=())
        fitting = devicetree.FITTINGS[output.rstrip("01")]
        return fitting(boards.get(options.board), options.connectors()[0], "").panel_in(self.tree)

    def labelled(self, label):
        node = self.tree.labelled(label)
        self.assertIsNotNone(node, label)
        return node

    def refused(self, pattern, **fields):
        with self.assertRaisesRegex(Error, pattern):
            self.build(**fields)
