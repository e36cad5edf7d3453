# SPDX-License-Identifier: GPL-2.0-only
"""What a run is asked to do. The fields are the flags of `vboard run`."""

import itertools
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from . import boards, kernels, words
from .connectors import Output, Route
from .host import ARM64, Error

DRIVERS = ("rkdrm", "in-tree")
BACKLIGHTS: dict[str, list[str]] = {"pwm": [], "dcs": ["dcs-backlight"], "none": ["no-backlight"]}
LOGOS = ("center", "fullscreen", "simplefb", "bare")
EXTRAS = ("clients",)
MIN_MEMORY_MIB = 256
CLIENTS_MEMORY_MIB = 1024


class Connector(NamedTuple):
    """An output in use, and what the options say of it."""

    output: Output
    panel: str | Path | None
    route: Route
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
    extras: Sequence[str] = ()  # --with
    logo: str | None = None
    logo_driver: str = "rkdrm"
    logo_panels: Sequence[str | Path] = ()
    records: bool = False  # no flag: this run is to be a bootloader
    load: bool = True
    timeout: float = 600
    append: str = ""
    icount: bool = False
    cpus: int = 1
    memory: int = 1024

    def check(self) -> None:
        board = boards.get(self.board)
        require("--driver", self.driver, DRIVERS)
        require("--logo", self.logo or LOGOS[0], LOGOS)
        require("--logo-driver", self.logo_driver, DRIVERS)
        require("--cpus", self.cpus, range(1, board.cpus + 1))
        require("--memory", self.memory, range(MIN_MEMORY_MIB, board.max_memory_mib + 1))
        if board.kernels and self.kernel not in board.kernels and self.kernel in kernels.NAMES:
            raise Error(f"the {self.kernel} kernel has no clock driver for {board.name}; choose "
                        f"from {', '.join(board.kernels)}")
        if board.kernels and self.driver == "in-tree" and (self.kernel != "newest"
                                                           or "rgb" in self.outputs):
            raise Error(f"on {board.name} the in-tree driver needs --kernel newest, and an output "
                        "other than rgb")
        if not 0 < self.timeout < 1e6:
            raise Error(f"--timeout is {self.timeout:g}; it must be between 0 and 1000000 s")
        if self.dtb and (self.panels or self.dtsis or self.ports):
            raise Error("--dtb replaces the board's tree, so --panel, --port and --dtsi cannot "
                        "change it; --overlay can")
        outputs = [board.output(name) for name in self.outputs]
        if len(set(outputs)) < len(outputs):
            raise Error("--output names the same output twice")
        count = min(max(len(outputs), len(self.panels), 1), len(board.outputs))
        for flag, values in (("--panel", self.panels), ("--port", self.ports),
                             ("--backlight", self.backlights), ("--wiring", self.wirings)):
            if len(values) > count:
                raise Error(f"{flag} is given {len(values)} times, for {count} output(s)")
        for backlight in self.backlights:
            require("--backlight", backlight, list(BACKLIGHTS))
        for extra in self.extras:
            require("--with", extra, EXTRAS)
        if "clients" in self.extras:
            self.check_clients(board)

    def check_clients(self, board: boards.Board) -> None:
        if board.arch != ARM64:
            raise Error(f"--with clients needs a 64-bit board, which {board.name} is not")
        if self.kernel == "debug":
            raise Error("--with clients needs one of Debian's kernels; the debug kernel has no "
                        "sockets or block devices")
        if self.memory < CLIENTS_MEMORY_MIB:
            raise Error(f"--memory is {self.memory}; --with clients needs {CLIENTS_MEMORY_MIB}")

    def chosen_outputs(self, interfaces: Sequence[str | None]) -> list[Output]:
        board = boards.get(self.board)
        outputs = [board.output(name) for name in self.outputs]
        for index in range(len(outputs), max(len(self.panels), 1)):
            free = [output for output in board.outputs if output not in outputs]
            wanted = interfaces[index:index + 1]
            outputs.append(max(free, key=lambda output: (
                output.interface in wanted, not any(map(output.excludes, outputs)))))
        return outputs

    def connectors(self, interfaces: Sequence[str | None] = (),
                   needs: Sequence[tuple[int, int]] = ()) -> list[Connector]:
        """The panels' `interfaces`, and their clocks and widths, where they are plain to see."""
        outputs = self.chosen_outputs(interfaces)
        ports = {output: output.in_tree_port for output in outputs
                 if self.driver == "in-tree" and output.in_tree_port is not None}
        ports.update(zip(outputs, self.ports))
        sizes = dict(zip(outputs, needs))
        choices = [[route_from(ports[output], output)] if output in ports
                   else output.routes_for(*sizes.get(output, (0, 0))) for output in outputs]
        routes = dict(zip(outputs, max(itertools.product(*choices),
                                       key=lambda tried: len({route.port for route in tried}))))
        return [Connector(output, self.panels[index] if index < len(self.panels) else None,
                          routes[output], self.words(index, output))
                for index, output in enumerate(outputs)]

    def words(self, index: int, output: Output) -> frozenset[str]:
        given = words.parse("".join(self.wirings[index:index + 1]), output)
        return given.union(*(BACKLIGHTS[kind] for kind in self.backlights[index:index + 1]))


def route_from(port: int, output: Output) -> Route:
    routes = {route.port: route for route in output.routes}
    unbroken = range(min(routes), max(routes) + 1)
    require("--port", port, unbroken if len(unbroken) == len(routes) > 2 else sorted(routes))
    return routes[port]


def require(flag: str, value: object, allowed: Sequence[object]) -> None:
    if value not in allowed:
        choices = (f"{allowed[0]} to {allowed[-1]}" if isinstance(allowed, range)
                   else ", ".join(map(str, allowed)))
        raise Error(f"{flag} is {value!r}; choose from {choices}")
