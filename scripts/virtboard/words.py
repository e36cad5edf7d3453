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
BY_INTERFACE = {
    "rgb": (*KINDS, *(f"bus-{bus}" for bus in BUSES), *(f"order-{order}" for order in ORDERS),
            "de-low", "te", "id-HEX", "twc-NS", "trc-NS", *TREE_ONLY),
}
PLACEHOLDERS = {"HEX": "(?:[0-9a-f]{2}){1,8}", "NS": "[0-9]{1,6}"}


def group(word: str) -> str:
    """Words of one group exclude each other."""
    prefix = word.partition("-")[0]
    return "kind" if word in KINDS else (
        prefix if prefix in ("bus", "order", "id", "twc", "trc") else word)


def value(words: Iterable[str], name: str, default: str = "") -> str:
    """That of the word of a group: "565" for "bus" if there is "bus-565"."""
    return next((word.removeprefix(f"{name}-") for word in words if group(word) == name), default)


def override(derived: Iterable[str], given: Iterable[str]) -> set[str]:
    return set({group(word): word for word in (*derived, *given)}.values())


def parse(wiring: str, output: Output) -> frozenset[str]:
    allowed = (*COMMON, *BY_INTERFACE.get(output.interface, ()))
    pattern = re.sub("|".join(PLACEHOLDERS), lambda name: PLACEHOLDERS[name[0]], "|".join(allowed))
    words: dict[str, str] = {}
    for word in re.findall(r"[^+,\s]+", wiring.lower()):
        if not re.fullmatch(pattern, word):
            raise Error(f"--wiring is {word!r}; on {output.name} choose from {', '.join(allowed)}")
        if (other := words.setdefault(group(word), word)) != word:
            raise Error(f"--wiring has both {other} and {word}")
    return frozenset(words.values())
