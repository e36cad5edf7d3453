# SPDX-License-Identifier: GPL-2.0-only
"""The boards. Each has a device tree in tests/vboard/boards and a QEMU machine of its name."""

from typing import NamedTuple

from . import connectors
from .connectors import Output
from .host import Error


class Board(NamedTuple):
    name: str
    summary: str
    outputs: tuple[Output, ...]
    ports: int
    cpus: int
    gpio_banks: tuple[int, ...]
    console: str
    console_address: int
    output_uart_address: int

    def output(self, name: str) -> Output:
        for output in self.outputs:
            if output.name == name:
                return output
        raise Error(f"{self.name} has no output {name!r}; choose from "
                    + ", ".join(output.name for output in self.outputs))


RK3568 = Board(
    name="rk3568", summary="RK3568 with two MIPI DSI connectors",
    outputs=connectors.RK3568,
    ports=3, cpus=4, gpio_banks=(0xfdd60000, 0xfe740000, 0xfe750000, 0xfe760000, 0xfe770000),
    console="ttyS2", console_address=0xfe660000, output_uart_address=0xfdd50000)

BOARDS = (
    RK3568,
    RK3568._replace(name="rk3566", summary="RK3566 with two MIPI DSI connectors",
                    outputs=connectors.RK3566),
)


def get(name: str) -> Board:
    for board in BOARDS:
        if board.name == name:
            return board
    raise Error(f"there is no board {name!r}; choose from "
                + ", ".join(board.name for board in BOARDS))
