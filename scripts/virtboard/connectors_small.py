# SPDX-License-Identifier: GPL-2.0-only
"""The display connectors of the boards with the camera and tablet SoCs."""

from .connectors import DsiOutput, LvdsOutput, RgbOutput, Route, pin, vop1_routes

SERIAL = ("3x8", "4x8", "3x6", "4x6")

RV1126 = (
    DsiOutput(name="dsi0", host="dsi", address=0xffb30000, phy="mipi_dphy",
              routes=vop1_routes("dsi", vop=0),
              supply="vcc3v3_lcd0_n", backlight="backlight", pwm="pwm1", pwm_address=0xff430010,
              supply_pin=pin("3C0"), enable_pin=pin("3C1"), reset_pin=pin("3C2"),
              te_pin=pin("3C3")),
    RgbOutput(routes=vop1_routes("rgb", vop=0), pins={"888": "lcdc_ctl"},
              pwm="pwm0", pwm_address=0xff430000,
              supply_pin=pin("3B0"), enable_pin=pin("3B1"), reset_pin=pin("3B2"),
              te_pin=pin("3B3"), bridge_irq_pin=pin("3B4"), i2c="i2c2",
              spi="spi0", scl_pin=pin("0B0"), sdo_pin=pin("0A6"), cs_pin=pin("0A5")),
)

RV1106 = (
    RgbOutput(routes=vop1_routes("rgb", vop=0), plain_panel="rgb666-1024x600",
              pins={"888": "lcd_pins", "565": "rgb565_pins", "bt656": "bt656_pins",
                    "bt1120": "bt1120_pins", **dict.fromkeys(SERIAL, "rgb3x8_pins")},
              pwm="pwm0", pwm_address=0xff350000,
              supply_pin=pin("3A0"), enable_pin=pin("3A1"), reset_pin=pin("3A2"),
              te_pin=pin("3A3"), bridge_irq_pin=pin("3A4"), i2c="i2c0",
              spi="spi1", scl_pin=pin("4A7"), sdo_pin=pin("4A1"), cs_pin=pin("4A5")),
)

RK1808_CONTROL = "lcdc_rgb_dclk_pin lcdc_rgb_den_pin lcdc_rgb_m0_hsync_pin lcdc_rgb_m0_vsync_pin"
RK1808 = (
    DsiOutput(name="dsi0", host="dsi", address=0xffb30000, phy="mipi_dphy",
              routes=vop1_routes("dsi", vop_lite=0),
              supply="vcc3v3_lcd0_n", backlight="backlight", pwm="pwm1", pwm_address=0xff3d0010,
              supply_pin=pin("1C0"), enable_pin=pin("1C1"), reset_pin=pin("1C2"),
              te_pin=pin("1C3")),
    RgbOutput(routes=vop1_routes("rgb", vop_lite=0), plain_panel="rgb666-1024x600",
              pins={"888": f"{RK1808_CONTROL} lcdc_rgb666_data_pins",
                    "565": f"{RK1808_CONTROL} lcdc_rgb565_data_pins"},
              pwm="pwm0", pwm_address=0xff3d0000,
              supply_pin=pin("1A0"), enable_pin=pin("1A1"), reset_pin=pin("1A2"),
              te_pin=pin("1A3"), bridge_irq_pin=pin("1A4"), i2c="i2c1",
              spi="spi0", scl_pin=pin("1B7"), sdo_pin=pin("1B4"), cs_pin=pin("1B6")),
)

RK3128 = (
    DsiOutput(name="dsi0", host="dsi", address=0x10110000, phy="dphy",
              routes=vop1_routes("dsi", vop=0),
              supply="vcc3v3_lcd0_n", backlight="backlight", pwm="pwm0", pwm_address=0x20050000,
              supply_pin=pin("3B0"), enable_pin=pin("3B1"), reset_pin=pin("3B2"),
              te_pin=pin("3B3")),
    LvdsOutput(phy="dphy", routes=vop1_routes("lvds", vop=0),
               pwm="pwm1", pwm_address=0x20050010, shares_phy_with="dsi0",
               supply_pin=pin("3C0"), enable_pin=pin("3C1"), reset_pin=pin("3C2")),
    RgbOutput(phy="dphy", routes=vop1_routes("rgb", vop=0), pins={"888": "lcdc_rgb_pins"},
              pwm="pwm2", pwm_address=0x20050020, shares_phy_with="dsi0 lvds",
              supply_pin=pin("3A0"), enable_pin=pin("3A1"), reset_pin=pin("3A2"),
              te_pin=pin("3A3"), bridge_irq_pin=pin("3A4"), i2c="i2c1",
              spi="spi0", scl_pin=pin("1B0"), sdo_pin=pin("1B1"), cs_pin=pin("1B3")),
)

RK3188 = (
    RgbOutput(routes=(Route(1, "vop1", "vop1", "vop1_out_rgb", "rgb_in_vop1"),),
              pins={"888": "lcdc1_dclk lcdc1_den lcdc1_hsync lcdc1_vsync lcdc1_rgb24"},
              pwm="pwm0", pwm_address=0x20030000,
              supply_pin=pin("3A0"), enable_pin=pin("3A1"), reset_pin=pin("3A2"),
              te_pin=pin("3A3"), bridge_irq_pin=pin("3A4"), i2c="i2c1",
              spi="spi0", scl_pin=pin("1A6"), sdo_pin=pin("1A5"), cs_pin=pin("1A7")),
)
