# SPDX-License-Identifier: GPL-2.0-only
"""What a run is asked to do. The fields are the flags of `vboard run`."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from . import boards
from .connectors import Output
from .host import Error

DRIVERS = ("rkdrm", "in-tree")
BACKLIGHTS: dict[str, list[str]] = {"pwm": [], "dcs": ["dcs-backlight"], "none": ["no-backlight"]}
WIRING_WORDS = ("supply-inverted", "no-supply", "no-enable", "no-reset", "dcs-backlight",
                "no-backlight", "needs-wake")
MEMORY_MIB = range(256, 3841)


class Connector(NamedTuple):
    """An output in use, and what the options say of it."""

    output: Output
    panel: str | Path | None
    port: int
    words: frozenset[str]


@dataclass(frozen=True, kw_only=True)
class Options:
    out: Path
    command: str
    board: str = "rk3568"
    kernel: str = "6.12"
    driver: str = "rkdrm"
    # These five pair up in order.
    outputs: Sequence[str] = ()
    panels: Sequence[str | Path] = ()
    ports: Sequence[int] = ()
    backlights: Sequence[str] = ()
    wirings: Sequence[str] = ()
    overlays: Sequence[Path] = ()
    dtsis: Sequence[Path] = ()
    dtb: Path | None = None
    add: Sequence[tuple[Path, str]] = ()
    load: bool = True
    timeout: float = 600
    append: str = ""
    cpus: int = 1
    memory: int = 1024

    def check(self) -> None:
        board = boards.get(self.board)
        require("--driver", self.driver, DRIVERS)
        require("--cpus", self.cpus, range(1, board.cpus + 1))
        require("--memory", self.memory, MEMORY_MIB)
        if not 0 < self.timeout < 1e6:
            raise Error(f"--timeout is {self.timeout:g}; it must be between 0 and 1000000 s")
        if self.dtb and (self.panels or self.dtsis or self.ports):
            raise Error("--dtb replaces the board's tree, so --panel, --port and --dtsi cannot "
                        "change it; --overlay can")
        self.connectors()

    def connectors(self) -> list[Connector]:
        board = boards.get(self.board)
        outputs = [board.output(name) for name in self.outputs]
        if len(set(outputs)) < len(outputs):
            raise Error("--output names the same output twice")
        count = max(len(outputs), len(self.panels), 1)
        outputs = [*outputs, *(output for output in board.outputs if output not in outputs)][:count]
        for flag, values in (("--panel", self.panels), ("--port", self.ports),
                             ("--backlight", self.backlights), ("--wiring", self.wirings)):
            if len(values) > len(outputs):
                raise Error(f"{flag} is given {len(values)} times, for {len(outputs)} output(s)")

        ports = list(self.ports)
        for port in ports:
            require("--port", port, range(board.ports))
        for output in outputs[len(ports):]:
            ports.append(next(port for port in (output.port, *range(board.ports))
                              if port not in ports))
        return [Connector(output, self.panels[index] if index < len(self.panels) else None,
                          ports[index], self.words(index)) for index, output in enumerate(outputs)]

    def words(self, index: int) -> frozenset[str]:
        words = {word for wiring in self.wirings[index:index + 1]
                 for word in re.split(r"[+,\s]+", wiring) if word}
        for word in words:
            require("--wiring", word, WIRING_WORDS)
        for backlight in self.backlights[index:index + 1]:
            require("--backlight", backlight, list(BACKLIGHTS))
            words.update(BACKLIGHTS[backlight])
        return frozenset(words)


def require(flag: str, value: object, allowed: Sequence[object]) -> None:
    if value not in allowed:
        choices = (f"{allowed[0]} to {allowed[-1]}" if isinstance(allowed, range)
                   else ", ".join(map(str, allowed)))
        raise Error(f"{flag} is {value!r}; choose from {choices}")
