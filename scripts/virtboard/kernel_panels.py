# SPDX-License-Identifier: GPL-2.0-only
"""The buses of the parallel panels that the kernel's panel-simple knows, from its source."""

import json
import re
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from . import cache, source

DRIVER = "drivers/gpu/drm/panel/panel-simple.c"
FORMATS = "include/uapi/linux/media-bus-format.h"
TABLE = "panels.json"


class KernelPanel(NamedTuple):
    bus_format: int  # 0 if the driver gives none
    de_low: bool


def scan(driver: str, header: str) -> dict[str, KernelPanel]:
    formats = dict(re.findall(r"#define\s+(MEDIA_BUS_FMT_\w+)\s+(0x\w+)", header))
    descriptions = dict(re.findall(r"struct panel_desc (\w+) = \{(.*?)\n\};", driver, re.DOTALL))
    panels = {}
    for compatible, name in re.findall(r'\.compatible = "(.+)",\s*\.data = &(\w+)', driver):
        if body := descriptions.get(name):
            macro = re.search(r"MEDIA_BUS_FMT_\w+", body)
            panels[compatible] = KernelPanel(int(formats[macro[0]], 16) if macro else 0,
                                             "DRM_BUS_FLAG_DE_LOW" in body)
    return panels


def find(compatibles: Sequence[str]) -> KernelPanel | None:
    tree = source.tree()

    def build(entry: Path) -> None:
        source.extract(tree / source.TARBALL, entry, "--occurrence", f"{source.PACKAGE}/{DRIVER}")
        panels = scan((entry / DRIVER).read_text(), (tree / FORMATS).read_text())
        (entry / TABLE).write_text(json.dumps(panels))

    entry = cache.entry("kernel-panels", (tree.name, KernelPanel._fields), build, keep=2)
    panels = json.loads((entry / TABLE).read_text())
    return next((KernelPanel(*panels[name]) for name in compatibles if name in panels), None)
