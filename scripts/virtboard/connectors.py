# SPDX-License-Identifier: GPL-2.0-only
"""Each board's panel connectors. The first is its default."""

from typing import NamedTuple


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


RK3566 = (
    Output("dsi0", 0xfe060000, endpoint=4, port=0, phy="dsi_dphy0", supply="vcc3v3_lcd0_n",
           backlight="backlight", pwm="pwm4", pwm_address=0xfe6e0000,
           supply_pin=Pin(0, 23), enable_pin=Pin(3, 13), reset_pin=Pin(3, 14)),
    Output("dsi1", 0xfe070000, endpoint=6, port=1, phy="dsi_dphy1", supply="vcc3v3_lcd1_n",
           backlight="backlight1", pwm="pwm5", pwm_address=0xfe6e0010,
           supply_pin=Pin(0, 21), enable_pin=Pin(4, 21), reset_pin=Pin(4, 22)),
)
RK3568 = RK3566
