# SPDX-License-Identifier: GPL-2.0-only
"""Each board's panel connectors. The first is its default. Strings name labels in its tree."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from typing import ClassVar, NamedTuple


class Pin(NamedTuple):
    bank: int
    line: int


def pin(name: str) -> Pin:
    """From its name in a datasheet: "3B5" is GPIO3_B5."""
    return Pin(int(name[0]), 8 * "ABCD".index(name[1]) + int(name[2]))


class Route(NamedTuple):
    """The link from a video port to a host."""

    port: int  # as --port counts
    label: str  # of the video port, or of the VOP if it has just one
    vop: str
    start: str  # the endpoint at the port
    end: str  # the endpoint at the host
    endpoint: int | None = None  # the number of the port's endpoint, if the SoC's tree lacks both


@dataclass(frozen=True, eq=False, kw_only=True)
class Output:
    interface: ClassVar[str]
    name: str
    host: str
    routes: tuple[Route, ...]  # by preference
    supply: str
    backlight: str
    pwm: str
    pwm_address: int
    supply_pin: Pin
    enable_pin: Pin
    reset_pin: Pin
    in_tree_port: int | None = None  # the only one that the kernel's own driver can route
    yields_pins_to: str = ""  # an output that takes the enable and reset pins when it is in use

    def free_route(self, used: Collection[Route]) -> Route:
        ports = [route.port for route in used]
        return next((route for route in self.routes if route.port not in ports), self.routes[0])


@dataclass(frozen=True, eq=False, kw_only=True)
class DsiOutput(Output):
    interface = "dsi"
    address: int
    phy: str


@dataclass(frozen=True, eq=False, kw_only=True)
class RgbOutput(Output):
    interface = "rgb"
    name: str = "rgb"
    host: str = "rgb"
    supply: str = "vcc3v3_rgb"
    backlight: str = "backlight_rgb"
    # Pin groups by bus, and for an MCU panel where they differ. "888" serves the rest.
    pins: Mapping[str, str]
    mcu_pins: Mapping[str, str] = field(default_factory=dict)
    te_pin: Pin
    bridge_irq_pin: Pin
    i2c: str
    spi: str
    scl_pin: Pin
    sdo_pin: Pin
    cs_pin: Pin


def vop2_routes(host: str, ports: tuple[int, ...], endpoint: int | None) -> tuple[Route, ...]:
    return tuple(Route(port, f"vp{port}", "vop", f"vp{port}_out_{host}", f"{host}_in_vp{port}",
                       endpoint) for port in ports)


def vop1_routes(host: str, **ports: int) -> tuple[Route, ...]:
    return tuple(Route(port, vop, vop, f"{vop}_out_{host}", f"{host}_in_{vop}")
                 for vop, port in ports.items())


RK3566 = (
    DsiOutput(name="dsi0", host="dsi0", address=0xfe060000, phy="dsi_dphy0",
              routes=vop2_routes("dsi0", (0, 1, 2), endpoint=4),
              supply="vcc3v3_lcd0_n", backlight="backlight", pwm="pwm4", pwm_address=0xfe6e0000,
              supply_pin=pin("0C7"), enable_pin=pin("3B5"), reset_pin=pin("3B6"),
              yields_pins_to="rgb"),
    DsiOutput(name="dsi1", host="dsi1", address=0xfe070000, phy="dsi_dphy1",
              routes=vop2_routes("dsi1", (1, 0, 2), endpoint=6),
              supply="vcc3v3_lcd1_n", backlight="backlight1", pwm="pwm5", pwm_address=0xfe6e0010,
              supply_pin=pin("0C5"), enable_pin=pin("4C5"), reset_pin=pin("4C6")),
)

RK3568 = (
    *RK3566,
    RgbOutput(routes=vop2_routes("rgb", (2,), endpoint=None),
              pins={"888": "lcdc_ctl", "bt656": "bt656m0_pins", "bt1120": "bt1120_pins"},
              pwm="pwm7", pwm_address=0xfe6e0030,
              supply_pin=pin("4A0"), enable_pin=pin("4A1"), reset_pin=pin("4A2"),
              te_pin=pin("4A3"), bridge_irq_pin=pin("4A4"), i2c="i2c1",
              spi="spi3", scl_pin=pin("4B3"), sdo_pin=pin("4B2"), cs_pin=pin("4A6")),
)

PX30 = (
    DsiOutput(name="dsi0", host="dsi", address=0xff450000, phy="dsi_dphy",
              routes=vop1_routes("dsi", vopb=0, vopl=1),
              supply="vcc3v3_lcd0_n", backlight="backlight", pwm="pwm1", pwm_address=0xff200010,
              supply_pin=pin("0B5"), enable_pin=pin("0A2"), reset_pin=pin("0A5")),
    RgbOutput(routes=vop1_routes("rgb", vopl=1, vopb=0), in_tree_port=0,
              pins={"888": "lcdc_m0_rgb_pins"},
              pwm="pwm0", pwm_address=0xff200000,
              supply_pin=pin("2A0"), enable_pin=pin("2A1"), reset_pin=pin("2A2"),
              te_pin=pin("2A3"), bridge_irq_pin=pin("2A4"), i2c="i2c1",
              spi="spi0", scl_pin=pin("1B7"), sdo_pin=pin("1B4"), cs_pin=pin("1B6")),
)

RK3308 = (
    RgbOutput(routes=vop1_routes("rgb", vop=0),
              pins={"888": "lcdc_ctl lcdc_rgb888_m0",
                    **dict.fromkeys(("666", "565", "3x8", "4x8", "3x6", "4x6", "2x8"), "lcdc_ctl")},
              pwm="pwm1", pwm_address=0xff180010,
              supply_pin=pin("0C3"), enable_pin=pin("0C4"), reset_pin=pin("0C5"),
              te_pin=pin("0A2"), bridge_irq_pin=pin("0A6"), i2c="i2c1",
              spi="spi0", scl_pin=pin("2A2"), sdo_pin=pin("2A1"), cs_pin=pin("2A3")),
)

RK3506_PINS = {
    "888": "rgb888_pins",
    **dict.fromkeys(("666", "666-high"), "rgb666_pins"),
    **dict.fromkeys(("565", "565-high"), "rgb565_pins"),
    **dict.fromkeys(("3x8", "4x8", "3x6", "4x6", "2x8"), "rgb3x8_rgb2x8_m0_pins"),
}
RK3506 = (
    RgbOutput(routes=vop1_routes("rgb", vop=0),
              pins={**RK3506_PINS, "bt656": "bt656_m0_pins", "bt1120": "bt1120_pins"},
              mcu_pins={bus: f"mcu_{group}" for bus, group in RK3506_PINS.items()},
              pwm="pwm0_4ch_2", pwm_address=0xff932000,
              supply_pin=pin("0A0"), enable_pin=pin("0A1"), reset_pin=pin("0A2"),
              te_pin=pin("0A6"), bridge_irq_pin=pin("0A7"), i2c="i2c2",
              spi="spi0", scl_pin=pin("0C0"), sdo_pin=pin("0C1"), cs_pin=pin("0C3")),
)
