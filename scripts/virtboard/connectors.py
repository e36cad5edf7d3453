# SPDX-License-Identifier: GPL-2.0-only
"""Each board's display connectors. The first is its default. Strings name labels in its tree."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from typing import ClassVar, NamedTuple


class Pin(NamedTuple):
    bank: int
    line: int


NO_PIN = Pin(0, -1)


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
    address: int = 0  # of the host, if it has registers of its own
    phy: str = ""  # if it has a node of its own
    # A monitor needs none of these.
    supply: str = ""
    backlight: str = ""
    pwm: str = ""
    pwm_address: int = 0
    supply_pin: Pin = NO_PIN
    enable_pin: Pin = NO_PIN
    reset_pin: Pin = NO_PIN
    in_tree_port: int | None = None  # the only one that the kernel's own driver can route
    yields_pins_to: str = ""  # an output that takes its enable and reset, or CEC, when in use
    shares_phy_with: str = ""
    # Ports that a big panel is kept from, with the pixel clock and the width that they reach.
    small_ports: Mapping[int, tuple[int, int]] = field(default_factory=dict)

    def routes_for(self, hz: int, width: int) -> tuple[Route, ...]:
        small = {port for port, (max_hz, max_width) in self.small_ports.items()
                 if hz > max_hz or width > max_width}
        return tuple(route for route in self.routes if route.port not in small)

    def excludes(self, other: "Output") -> bool:
        return (self.name in other.shares_phy_with.split()
                or other.name in self.shares_phy_with.split())

    def free_route(self, used: Collection[Route]) -> Route:
        ports = [route.port for route in used]
        return next((route for route in self.routes if route.port not in ports), self.routes[0])


@dataclass(frozen=True, eq=False, kw_only=True)
class DsiOutput(Output):
    interface = "dsi"
    te_pin: Pin
    te_group: str = ""  # of pins, which gives TE straight to the VOP


@dataclass(frozen=True, eq=False, kw_only=True)
class LvdsOutput(Output):
    interface = "lvds"
    name: str = "lvds"
    host: str = "lvds"
    supply: str = "vcc3v3_lvds"
    backlight: str = "backlight_lvds"
    in_mainline: bool = False


@dataclass(frozen=True, eq=False, kw_only=True)
class EdpOutput(Output):
    interface = "edp"
    name: str = "edp"
    host: str = "edp"
    supply: str = "vcc3v3_edp"
    backlight: str = "backlight_edp"
    hpd_pin: Pin
    hpd_group: str = "edp_hpd"  # of pins, which gives it to the controller
    twin: str = ""  # the output that can take the other half of each line


@dataclass(frozen=True, eq=False, kw_only=True)
class DpOutput(Output):
    interface = "dp"
    hpd_pin: Pin
    hpd_group: str


@dataclass(frozen=True, eq=False, kw_only=True)
class HdmiOutput(Output):
    interface = "hdmi"
    name: str = "hdmi"
    host: str = "hdmi"
    ddc: str  # the I2C bus that also reaches the connector
    # Pin groups: for the transmitter's own DDC master, for that bus, and for CEC.
    ddc_pins: str
    i2c_pins: str
    cec_pins: str
    sound: tuple[str, ...] = ()  # the sound card and what it needs


@dataclass(frozen=True, eq=False, kw_only=True)
class HdmiQpOutput(HdmiOutput):
    """The SoC's tree gives it its pins, and it has no other DDC master."""

    interface = "hdmi-qp"
    frl_pin: Pin
    ddc: str = ""
    ddc_pins: str = ""
    i2c_pins: str = ""
    cec_pins: str = ""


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
    ttl_phy: str = ""  # a PHY whose pads a board may use for some signals,
    ttl_pins: str = ""  # and the group of the others
    plain_panel: str = "guide-1024x600-rgb"  # the default, from dts/panels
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


RK356X_DSI = (
    DsiOutput(name="dsi0", host="dsi0", address=0xfe060000, phy="dsi_dphy0",
              routes=vop2_routes("dsi0", (0, 1, 2), endpoint=4),
              supply="vcc3v3_lcd0_n", backlight="backlight", pwm="pwm4", pwm_address=0xfe6e0000,
              supply_pin=pin("0C7"), enable_pin=pin("3B5"), reset_pin=pin("3B6"),
              te_pin=pin("1B1"), yields_pins_to="rgb"),
    DsiOutput(name="dsi1", host="dsi1", address=0xfe070000, phy="dsi_dphy1",
              routes=vop2_routes("dsi1", (1, 0, 2), endpoint=6),
              supply="vcc3v3_lcd1_n", backlight="backlight1", pwm="pwm5", pwm_address=0xfe6e0010,
              supply_pin=pin("0C5"), enable_pin=pin("4C5"), reset_pin=pin("4C6"),
              te_pin=pin("1B2")),
)

RK356X_OTHERS = (
    LvdsOutput(phy="video_phy0", routes=vop2_routes("lvds", (2, 1), endpoint=None),
               pwm="pwm0", pwm_address=0xfdd70000, shares_phy_with="dsi0",
               supply_pin=pin("1A0"), enable_pin=pin("1A1"), reset_pin=pin("1A2")),
    EdpOutput(address=0xfe0c0000, phy="edp_phy", routes=vop2_routes("edp", (1, 0), endpoint=None),
              pwm="pwm2", pwm_address=0xfdd70020,
              supply_pin=pin("1A6"), enable_pin=pin("1A7"), reset_pin=pin("1B0"),
              hpd_pin=pin("4C4"), hpd_group="edpdpm0_pins"),
    HdmiOutput(address=0xfe0a0000, routes=vop2_routes("hdmi", (0, 1), endpoint=2), ddc="i2c5",
               ddc_pins="hdmitx_scl hdmitx_sda", i2c_pins="i2c5m1_xfer", cec_pins="hdmitxm0_cec",
               supply_pin=pin("1B3"), sound=("hdmi_sound", "i2s0_8ch", "dmac1")),
)

RK3566 = (*RK356X_DSI, *RK356X_OTHERS)

RK3568 = (
    *RK356X_DSI,
    RgbOutput(routes=vop2_routes("rgb", (2,), endpoint=None),
              pins={"888": "lcdc_ctl", "bt656": "bt656m0_pins", "bt1120": "bt1120_pins"},
              pwm="pwm7", pwm_address=0xfe6e0030,
              supply_pin=pin("4A0"), enable_pin=pin("4A1"), reset_pin=pin("4A2"),
              te_pin=pin("4A3"), bridge_irq_pin=pin("4A4"), i2c="i2c1",
              spi="spi3", scl_pin=pin("4B3"), sdo_pin=pin("4B2"), cs_pin=pin("4A6")),
    *RK356X_OTHERS,
    LvdsOutput(name="lvds1", host="lvds1", phy="video_phy1",
               routes=vop2_routes("lvds1", (1, 2), endpoint=None),
               supply="vcc3v3_lvds1", backlight="backlight_lvds1",
               pwm="pwm1", pwm_address=0xfdd70010, shares_phy_with="dsi1",
               supply_pin=pin("1A3"), enable_pin=pin("1A4"), reset_pin=pin("1A5")),
)

PX30 = (
    DsiOutput(name="dsi0", host="dsi", address=0xff450000, phy="dsi_dphy",
              routes=vop1_routes("dsi", vopb=0, vopl=1),
              supply="vcc3v3_lcd0_n", backlight="backlight", pwm="pwm1", pwm_address=0xff200010,
              supply_pin=pin("0B5"), enable_pin=pin("0A2"), reset_pin=pin("0A5"),
              te_pin=pin("2B0")),
    RgbOutput(routes=vop1_routes("rgb", vopl=1, vopb=0), in_tree_port=0,
              pins={"888": "lcdc_m0_rgb_pins"}, ttl_phy="dsi_dphy", ttl_pins="lcdc_m1_rgb_pins",
              pwm="pwm0", pwm_address=0xff200000,
              supply_pin=pin("2A0"), enable_pin=pin("2A1"), reset_pin=pin("2A2"),
              te_pin=pin("2A3"), bridge_irq_pin=pin("2A4"), i2c="i2c1",
              spi="spi0", scl_pin=pin("1B7"), sdo_pin=pin("1B4"), cs_pin=pin("1B6")),
    LvdsOutput(phy="dsi_dphy", in_mainline=True,
               routes=(Route(0, "vopb", "vopb", "vopb_out_lvds", "lvds_vopb_in"),
                       Route(1, "vopl", "vopl", "vopl_out_lvds", "lvds_vopl_in")),
               pwm="pwm3", pwm_address=0xff200030, shares_phy_with="dsi0",
               supply_pin=pin("2A5"), enable_pin=pin("2A6"), reset_pin=pin("2A7")),
)

RK3399 = (
    DsiOutput(name="dsi0", host="dsi0", address=0xff960000,
              routes=vop1_routes("mipi", vopb=0, vopl=1),
              supply="vcc3v3_lcd0_n", backlight="backlight", pwm="pwm0", pwm_address=0xff420000,
              supply_pin=pin("2A0"), enable_pin=pin("2A1"), reset_pin=pin("2A2"),
              te_pin=pin("2A3")),
    DsiOutput(name="dsi1", host="dsi1", address=0xff968000,
              routes=vop1_routes("mipi1", vopl=1, vopb=0),
              supply="vcc3v3_lcd1_n", backlight="backlight1", pwm="pwm1", pwm_address=0xff420010,
              supply_pin=pin("2A4"), enable_pin=pin("2A5"), reset_pin=pin("2A6"),
              te_pin=pin("2A7")),
    EdpOutput(address=0xff970000, routes=vop1_routes("edp", vopl=1, vopb=0),
              pwm="pwm2", pwm_address=0xff420020,
              supply_pin=pin("2B0"), enable_pin=pin("2B1"), reset_pin=pin("2B2"),
              hpd_pin=pin("4C7")),
    HdmiOutput(address=0xff940000, routes=vop1_routes("hdmi", vopb=0, vopl=1), ddc="i2c3",
               ddc_pins="hdmi_i2c_xfer", i2c_pins="i2c3_xfer", cec_pins="hdmi_cec",
               supply_pin=pin("2B3"), yields_pins_to="edp"),
)

RK3288 = (
    DsiOutput(name="dsi0", host="dsi0", address=0xff960000,
              routes=vop1_routes("mipi", vopb=0, vopl=1),
              supply="vcc3v3_lcd0_n", backlight="backlight", pwm="pwm0", pwm_address=0xff680000,
              supply_pin=pin("2A0"), enable_pin=pin("2A1"), reset_pin=pin("2A2"),
              te_pin=pin("2A3")),
    DsiOutput(name="dsi1", host="dsi1", address=0xff964000,
              routes=vop1_routes("dsi1", vopl=1, vopb=0),
              supply="vcc3v3_lcd1_n", backlight="backlight1", pwm="pwm1", pwm_address=0xff680010,
              supply_pin=pin("2A4"), enable_pin=pin("2A5"), reset_pin=pin("2A6"),
              te_pin=pin("2A7")),
    LvdsOutput(address=0xff96c000, routes=vop1_routes("lvds", vopl=1, vopb=0), in_mainline=True,
               pwm="pwm3", pwm_address=0xff680030,
               supply_pin=pin("2B4"), enable_pin=pin("2B5"), reset_pin=pin("2B6")),
    EdpOutput(address=0xff970000, phy="edp_phy", routes=vop1_routes("edp", vopl=1, vopb=0),
              pwm="pwm2", pwm_address=0xff680020,
              supply_pin=pin("2B0"), enable_pin=pin("2B1"), reset_pin=pin("2B2"),
              hpd_pin=pin("7B3")),
    HdmiOutput(address=0xff980000, routes=vop1_routes("hdmi", vopb=0, vopl=1), ddc="i2c5",
               ddc_pins="hdmi_ddc", i2c_pins="i2c5_xfer", cec_pins="hdmi_cec_c0",
               supply_pin=pin("2B3")),
    RgbOutput(phy="video_phy", routes=vop1_routes("rgb", vopl=1, vopb=0), pins={"888": "lcdc_ctl"},
              pwm="pwm3", pwm_address=0xff680030, shares_phy_with="lvds",
              supply_pin=pin("3A0"), enable_pin=pin("3A1"), reset_pin=pin("3A2"),
              te_pin=pin("3A3"), bridge_irq_pin=pin("3A4"), i2c="i2c1",
              spi="spi0", scl_pin=pin("5B4"), sdo_pin=pin("5B6"), cs_pin=pin("5B5")),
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
