# SPDX-License-Identifier: GPL-2.0-only
"""Reads the real boards' panels in ../shared/panels."""

import json
import subprocess
import sys

from harness import CHECKOUT

CORPUS = CHECKOUT.parent / "shared/panels"


def records(text):
    data = bytes.fromhex(text)
    while data:
        yield data[0], data[1], data[3:3 + data[2]]
        data = data[3 + data[2]:]


class RealPanel:
    def __init__(self, path):
        self.path = path
        self.name = path.stem.removeprefix("dsi-video-")
        self.facts = json.loads(path.read_text())
        self.timing = next(timing["properties"] for timing in self.facts["timings"]
                           if timing["native"])
        self.init = self.facts["sequences"].get("init", "")
        self.exit = self.facts["sequences"].get("exit", "")

    def node(self):
        return subprocess.check_output([sys.executable, CORPUS / "to-dts", self.path], text=True)

    def delay(self, name):
        properties = self.facts["properties"]
        return properties.get(f"{name}-delay-ms", properties.get(f"delay,{name}", 0))

    def edges(self, axis):
        lengths = [self.timing[axis + part]
                   for part in ("active", "front-porch", "sync-len", "back-porch")]
        return [sum(lengths[:count]) for count in (1, 2, 3, 4)]
