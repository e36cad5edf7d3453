# SPDX-License-Identifier: GPL-2.0-only
"""The boards. Each has a device tree in tests/vboard/boards and a QEMU machine of its name."""

from typing import NamedTuple

from .host import Error


class Pin(NamedTuple):
    bank: int
    line: int


class Output(NamedTuple):
    """A panel connector. Its name is also the label of its host."""

    name: str
    address: int  # of the host
    endpoint: int  # the number of the VOP's endpoint for this output
    port: int  # the video port that feeds it by default
    phy: str
    supply: str
    backlight: str
    pwm: str
    pwm_address: int
    supply_pin: Pin
    enable_pin: Pin
    reset_pin: Pin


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
    outputs=(
        Output("dsi0", 0xfe060000, endpoint=4, port=0, phy="dsi_dphy0", supply="vcc3v3_lcd0_n",
               backlight="backlight", pwm="pwm4", pwm_address=0xfe6e0000,
               supply_pin=Pin(0, 23), enable_pin=Pin(3, 13), reset_pin=Pin(3, 14)),
        Output("dsi1", 0xfe070000, endpoint=6, port=1, phy="dsi_dphy1", supply="vcc3v3_lcd1_n",
               backlight="backlight1", pwm="pwm5", pwm_address=0xfe6e0010,
               supply_pin=Pin(0, 21), enable_pin=Pin(4, 21), reset_pin=Pin(4, 22)),
    ),
    ports=3, cpus=4, gpio_banks=(0xfdd60000, 0xfe740000, 0xfe750000, 0xfe760000, 0xfe770000),
    console="ttyS2", console_address=0xfe660000, output_uart_address=0xfdd50000)

BOARDS = (
    RK3568,
    RK3568._replace(name="rk3566", summary="RK3566 with two MIPI DSI connectors"),
)


def get(name: str) -> Board:
    for board in BOARDS:
        if board.name == name:
            return board
    raise Error(f"there is no board {name!r}; choose from "
                + ", ".join(board.name for board in BOARDS))
