# SPDX-License-Identifier: GPL-2.0-only
"""The boards. Each has a device tree in tests/vboard/boards and a QEMU machine of its name."""

from typing import NamedTuple

from . import connectors, connectors_rk3588, connectors_small
from .connectors import Output
from .host import ARM64, ARMHF, Arch, Error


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
    arch: Arch = ARM64
    providers: str = ""  # the directory in tests/vboard/kernel with drivers that the kernels lack
    debian_lacks: tuple[str, ...] = ("lvds", "rgb")  # outputs left out of the in-tree driver
    # For a SoC that is younger than some of the kernels: those that run on it, and those of them
    # that get the newest kernel's SoC file.
    kernels: tuple[str, ...] = ()
    newest_tree: tuple[str, ...] = ()
    max_memory_mib: int = 3840
    memory_address: int = 0

    def output(self, name: str) -> Output:
        for output in self.outputs:
            if output.name == name:
                return output
        raise Error(f"{self.name} has no output {name!r}; choose from "
                    + ", ".join(output.name for output in self.outputs))


RK3568 = Board(
    name="rk3568", summary="RK3568, with three video ports",
    outputs=connectors.RK3568,
    ports=3, cpus=4, gpio_banks=(0xfdd60000, 0xfe740000, 0xfe750000, 0xfe760000, 0xfe770000),
    console="ttyS2", console_address=0xfe660000, output_uart_address=0xfdd50000)

BOARDS = (
    RK3568,
    RK3568._replace(name="rk3566", summary="RK3566, with three video ports",
                    outputs=connectors.RK3566),
    Board(name="rk3588", summary="RK3588, with four video ports",
          outputs=connectors_rk3588.RK3588, ports=4, cpus=4,
          gpio_banks=(0xfd8a0000, 0xfec20000, 0xfec30000, 0xfec40000, 0xfec50000),
          console="ttyS2", console_address=0xfeb50000, output_uart_address=0xfd890000,
          kernels=("6.12", "newest", "debug"), newest_tree=("newest",),
          debian_lacks=("dsi0", "dsi1", "dp", "dp1")),
    Board(name="rk3576", summary="RK3576, with three video ports",
          outputs=connectors_rk3588.RK3576, ports=3, cpus=4,
          gpio_banks=(0x27320000, 0x2ae10000, 0x2ae20000, 0x2ae30000, 0x2ae40000),
          console="ttyS0", console_address=0x2ad40000, output_uart_address=0x27310000,
          providers="rk3576", max_memory_mib=2816, memory_address=0x40000000,
          debian_lacks=("dsi0", "dp"),
          kernels=("6.12", "newest", "debug"), newest_tree=("6.12", "newest", "debug")),
    Board(name="rk3399", summary="RK3399, with a big and a little VOP",
          outputs=connectors.RK3399, ports=2, cpus=4,
          gpio_banks=(0xff720000, 0xff730000, 0xff780000, 0xff788000, 0xff790000),
          console="ttyS2", console_address=0xff1a0000, output_uart_address=0xff180000),
    Board(name="rk3288", summary="RK3288, 32-bit, with a big and a little VOP",
          outputs=connectors.RK3288, ports=2, cpus=4,
          gpio_banks=(0xff750000, *range(0xff780000, 0xff800000, 0x10000)),
          console="ttyS2", console_address=0xff690000, output_uart_address=0xff180000, arch=ARMHF,
          debian_lacks=()),
    Board(name="px30", summary="PX30 or RK3326, with a big and a little VOP",
          outputs=connectors.PX30, ports=2, cpus=4,
          gpio_banks=(0xff040000, 0xff250000, 0xff260000, 0xff270000),
          console="ttyS2", console_address=0xff160000, output_uart_address=0xff030000),
    Board(name="rk3308", summary="RK3308 with a parallel connector",
          outputs=connectors.RK3308, ports=1, cpus=4,
          gpio_banks=(0xff220000, 0xff230000, 0xff240000, 0xff250000, 0xff260000),
          console="ttyS2", console_address=0xff0c0000, output_uart_address=0xff0a0000),
    Board(name="rk3506", summary="RK3506, 32-bit, with a parallel connector",
          outputs=connectors.RK3506, ports=1, cpus=3, gpio_banks=(0xff940000, 0xff870000),
          console="ttyS0", console_address=0xff0a0000, output_uart_address=0xff0b0000,
          arch=ARMHF, providers="rk3506"),
    Board(name="rv1126", summary="RV1126 or RV1109, 32-bit, with DSI and a parallel connector",
          outputs=connectors_small.RV1126, ports=1, cpus=4,
          gpio_banks=(0xff460000, 0xff620000, 0xff630000, 0xff640000, 0xff650000),
          console="ttyS2", console_address=0xff570000, output_uart_address=0xff560000,
          arch=ARMHF, debian_lacks=("dsi0",)),
    Board(name="rv1106", summary="RV1106 or RV1103, 32-bit, with a parallel connector",
          outputs=connectors_small.RV1106, ports=1, cpus=1,
          gpio_banks=(0xff380000, 0xff530000, 0xff540000, 0xff550000, 0xff560000),
          console="ttyS2", console_address=0xff4c0000, output_uart_address=0xff4a0000,
          arch=ARMHF, providers="rv1106"),
    Board(name="rk1808", summary="RK1808, with DSI and a parallel connector",
          outputs=connectors_small.RK1808, ports=1, cpus=2,
          gpio_banks=(0xff4c0000, 0xff690000, 0xff6a0000, 0xff6b0000),
          console="ttyS2", console_address=0xff550000, output_uart_address=0xff430000,
          providers="rk1808", kernels=("6.12",)),
    Board(name="rk3128", summary="RK3126, RK3128 or PX3SE, 32-bit, with its panel outputs",
          outputs=connectors_small.RK3128, ports=1, cpus=4,
          gpio_banks=(0x2007c000, 0x20080000, 0x20084000, 0x20088000),
          console="ttyS2", console_address=0x20068000, output_uart_address=0x20060000,
          arch=ARMHF, debian_lacks=("dsi0",), max_memory_mib=2048, memory_address=0x60000000),
    Board(name="rk3188", summary="RK3188 or PX3, 32-bit, with a parallel connector",
          outputs=connectors_small.RK3188, ports=2, cpus=4,
          gpio_banks=(0x2000a000, 0x2003c000, 0x2003e000, 0x20080000),
          console="ttyS2", console_address=0x20064000, output_uart_address=0x10124000,
          arch=ARMHF, max_memory_mib=2048, memory_address=0x60000000),
)


def get(name: str) -> Board:
    for board in BOARDS:
        if board.name == name:
            return board
    raise Error(f"there is no board {name!r}; choose from "
                + ", ".join(board.name for board in BOARDS))
