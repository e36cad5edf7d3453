# SPDX-License-Identifier: GPL-2.0-only
"""The words of --wiring."""

import re
from collections.abc import Iterable

from .connectors import Output
from .host import Error

COMMON = ("supply-inverted", "no-supply", "no-enable", "no-reset", "dcs-backlight", "no-backlight",
          "needs-wake")
KINDS = ("spi", "mcu", "sii902x")
BUSES = ("888", "666", "666-high", "565", "565-high", "3x8", "4x8", "3x6", "4x6", "2x8", "bt656",
         "bt1120")
ORDERS = ("rgb", "bgr", "rbg", "grb", "gbr", "brg", "uyvy", "vyuy", "yuyv", "yvyu")
TREE_ONLY = ("direct", "spi-controller", "no-mcu-timing", "hold")  # the model knows none of these
RGB = (*KINDS, *(f"bus-{bus}" for bus in BUSES), *(f"order-{order}" for order in ORDERS),
       "de-low", "te", "ttl-phy", "id-HEX", "twc-NS", "trc-NS", *TREE_ONLY)

DSI = ("left-right", "right-left", "clock-master", "one-link", "te", "refresh-COUNT")

MAPPINGS = ("vesa-24", "jeida-24", "vesa-18", "jeida-18")
CHANNELS = ("odd-even", "even-odd", "left-right", "right-left")
LVDS = (*MAPPINGS, *CHANNELS, "data-mirror", "vendor-tree")

HPD_WAYS = ("hpd-gpio", "no-hpd")
EDP_CHOICES = {"lanes": (1, 2, 4), "rate": (1620, 2700, 5400, 8100), "bits": (6, 8),
               "dpcd": ("basic", "usual", "table"), "wires": range(5),
               "cable": (0, 1620, 2700, 5400, 8100),
               "swing": range(4), "emphasis": range(4), "ready": ("COUNT",), "defers": ("COUNT",),
               "size": ("COUNTxCOUNT",), "order": ("LANES",)}
DP_SINK = (*(f"{name}-{choice}" for name, choices in EDP_CHOICES.items() for choice in choices),
           *HPD_WAYS, "no-edid")
EDP = (*DP_SINK, "aux-bus", "monitor", "left-right", "right-left")
DP = (*DP_SINK, "unplugged", "usb")

MONITOR_STATES = ("unplugged", "off", "standby")
HDMI = (*MONITOR_STATES, "ddc-i2c", "sound")
HDMI_QP = (*MONITOR_STATES, "no-frl", "no-hpd", "sound")

BY_INTERFACE = {"hdmi-qp": HDMI_QP, "dp": DP,
                "dsi": DSI, "lvds": LVDS, "edp": EDP, "hdmi": HDMI, "rgb": RGB}
PLACEHOLDERS = {"HEX": "(?:[0-9a-f]{2}){1,8}", "NS": "[0-9]{1,6}", "COUNT": "[0-9]{1,6}",
                "LANES": r"(?![0-3]*([0-3])[0-3]*\1)[0-3]{4}"}
# Words of one group exclude each other. So do those that start with one of the prefixes.
GROUPS = {"kind": KINDS, "mapping": MAPPINGS, "channels": CHANNELS, "hpd": HPD_WAYS}
PREFIXES = ("bus", "order", "id", "twc", "trc", "refresh", *EDP_CHOICES)


def group(word: str) -> str:
    prefix = word.partition("-")[0]
    return next((name for name, members in GROUPS.items() if word in members),
                prefix if prefix in PREFIXES else word)


def value(words: Iterable[str], name: str, default: str = "") -> str:
    """That of the word of a group: "565" for "bus" if there is "bus-565"."""
    return next((word.removeprefix(f"{name}-") for word in words if group(word) == name), default)


def override(derived: Iterable[str], given: Iterable[str]) -> set[str]:
    return set({group(word): word for word in (*derived, *given)}.values())


def parse(wiring: str, output: Output) -> frozenset[str]:
    allowed = (*COMMON, *BY_INTERFACE[output.interface])
    pattern = re.sub("|".join(PLACEHOLDERS), lambda name: PLACEHOLDERS[name[0]], "|".join(allowed))
    words: dict[str, str] = {}
    for word in re.findall(r"[^+,\s]+", wiring.lower()):
        if not re.fullmatch(pattern, word):
            raise Error(f"--wiring is {word!r}; on {output.name} choose from {', '.join(allowed)}")
        if (other := words.setdefault(group(word), word)) != word:
            raise Error(f"--wiring has both {other} and {word}")
    return frozenset(words.values())
