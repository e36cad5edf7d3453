# SPDX-License-Identifier: GPL-2.0-only
"""The display connectors of the RK3588 and RK3576 boards."""

from .connectors import (DpOutput, DsiOutput, EdpOutput, HdmiQpOutput, RgbOutput, pin,
                         vop2_routes)

RK3588_DSI = (
    DsiOutput(name="dsi0", host="dsi0", address=0xfde20000, phy="mipidcphy0",
              routes=vop2_routes("dsi0", (3, 2), endpoint=4),
              supply="vcc3v3_lcd0_n", backlight="backlight", pwm="pwm0", pwm_address=0xfd8b0000,
              supply_pin=pin("2A0"), enable_pin=pin("2A1"), reset_pin=pin("2A2"),
              te_pin=pin("3C2"), te_group="mipi_te0", small_ports={3: (200000000, 2048)}),
    DsiOutput(name="dsi1", host="dsi1", address=0xfde30000, phy="mipidcphy1",
              routes=vop2_routes("dsi1", (2, 3), endpoint=6),
              supply="vcc3v3_lcd1_n", backlight="backlight1", pwm="pwm1", pwm_address=0xfd8b0010,
              supply_pin=pin("2A4"), enable_pin=pin("2A5"), reset_pin=pin("2A6"),
              te_pin=pin("3C3"), te_group="mipi_te1", small_ports={3: (200000000, 2048)}),
)

RK3576_DSI = (
    DsiOutput(name="dsi0", host="dsi", address=0x27d80000, phy="mipidcphy",
              routes=vop2_routes("dsi", (1, 2, 0), endpoint=4),
              supply="vcc3v3_lcd0_n", backlight="backlight",
              pwm="pwm1_6ch_0", pwm_address=0x2add0000,
              supply_pin=pin("2A0"), enable_pin=pin("2A1"), reset_pin=pin("2A2"),
              te_pin=pin("4B2"), te_group="mipim0_pins",
              small_ports={1: (300000000, 2560), 2: (150000000, 1920)}),
)

RK3588_EDP = (
    EdpOutput(host="edp0", address=0xfdec0000, phy="hdptxphy0", shares_phy_with="hdmi", twin="edp1",
              routes=vop2_routes("edp0", (0, 1, 2), endpoint=3),
              pwm="pwm2", pwm_address=0xfd8b0020, supply_pin=pin("2B0"), enable_pin=pin("2B1"),
              hpd_pin=pin("1A5"), hpd_group="hdmim0_tx0_hpd"),
    EdpOutput(name="edp1", host="edp1", address=0xfded0000, phy="hdptxphy1",
              shares_phy_with="hdmi1", twin="edp",
              routes=vop2_routes("edp1", (1, 2, 0), endpoint=9),
              supply="vcc3v3_edp1", backlight="backlight_edp1", pwm="pwm3", pwm_address=0xfd8b0030,
              supply_pin=pin("2B4"), enable_pin=pin("2B5"),
              hpd_pin=pin("1A6"), hpd_group="hdmim0_tx1_hpd"),
)

RK3576_EDP = (
    EdpOutput(address=0x27dc0000, phy="hdptxphy", shares_phy_with="hdmi",
              routes=vop2_routes("edp", (0, 1, 2), endpoint=3),
              pwm="pwm1_6ch_1", pwm_address=0x2add1000,
              supply_pin=pin("2B0"), enable_pin=pin("2B1"),
              hpd_pin=pin("4C1"), hpd_group="edp_txm0_pins"),
)

RK3588_DP = (
    DpOutput(name="dp", host="dp0", address=0xfde50000, phy="usbdp_phy0",
             routes=vop2_routes("dp0", (0, 2, 1), endpoint=10),
             hpd_pin=pin("1A0"), hpd_group="dp0m2_pins"),
    DpOutput(name="dp1", host="dp1", address=0xfde60000, phy="usbdp_phy1",
             routes=vop2_routes("dp1", (2, 1, 0), endpoint=11),
             hpd_pin=pin("1A1"), hpd_group="dp1m2_pins"),
)

RK3576_DP = (
    DpOutput(name="dp", host="dp", address=0x27e40000, phy="usbdp_phy",
             routes=vop2_routes("dp", (0, 1, 2), endpoint=10),
             hpd_pin=pin("4C4"), hpd_group="dpm0_pins"),
)

RK3588_RGB = RgbOutput(
    routes=vop2_routes("rgb", (3,), endpoint=None),
    pins={"888": "bt1120_pins", "bt656": "bt656_pins"},
    pwm="pwm4", pwm_address=0xfebd0000,
    supply_pin=pin("2C0"), enable_pin=pin("2C1"), reset_pin=pin("2C2"),
    te_pin=pin("2C3"), bridge_irq_pin=pin("2C4"), i2c="i2c1",
    spi="spi0", scl_pin=pin("1B3"), sdo_pin=pin("1B2"), cs_pin=pin("1B4"))

RK3576_RGB = RgbOutput(
    routes=vop2_routes("rgb", (2, 1), endpoint=None),
    pins={"888": "rgb888_pins", "bt656": "bt656_pins", "bt1120": "bt1120_pins",
          **dict.fromkeys(("666", "666-high"), "rgb666_pins"),
          **dict.fromkeys(("565", "565-high"), "rgb565_pins"),
          **dict.fromkeys(("3x8", "4x8", "3x6", "4x6", "2x8"), "rgb3x8_pins_m0")},
    pwm="pwm1_6ch_2", pwm_address=0x2add2000,
    supply_pin=pin("2C0"), enable_pin=pin("2C1"), reset_pin=pin("2C2"),
    te_pin=pin("2C3"), bridge_irq_pin=pin("2C4"), i2c="i2c1",
    spi="spi0", scl_pin=pin("0C7"), sdo_pin=pin("0D0"), cs_pin=pin("0C6"))

RK3588_HDMI = (
    HdmiQpOutput(host="hdmi0", address=0xfde80000, phy="hdptxphy0", shares_phy_with="edp",
                 routes=vop2_routes("hdmi0", (0, 1, 2), endpoint=2), frl_pin=pin("2D0"),
                 sound=("hdmi0_sound", "i2s5_8ch", "dmac2")),
    HdmiQpOutput(name="hdmi1", host="hdmi1", address=0xfdea0000, phy="hdptxphy1",
                 shares_phy_with="edp1", routes=vop2_routes("hdmi1", (1, 2, 0), endpoint=8),
                 frl_pin=pin("2D1"), sound=("hdmi1_sound", "i2s6_8ch", "dmac2")),
)

RK3576_HDMI = (
    HdmiQpOutput(address=0x27da0000, phy="hdptxphy", shares_phy_with="edp",
                 routes=vop2_routes("hdmi", (0, 1, 2), endpoint=2), frl_pin=pin("2D0")),
)

RK3588 = (*RK3588_DSI, *RK3588_EDP, *RK3588_HDMI, *RK3588_DP, RK3588_RGB)
RK3576 = (*RK3576_DSI, *RK3576_EDP, *RK3576_HDMI, *RK3576_DP, RK3576_RGB)
