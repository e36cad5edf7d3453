/* SPDX-License-Identifier: GPL-2.0-only */
/* Where the functions of RK3506's pins are, for the banks that the board has. */

#define PINCTRL_COMPATIBLE	"rockchip,rk3506-pinctrl"

static const struct bank banks[] = {
	{ "rockchip,pmu", 0x00, 4 },
	{ "rockchip,ioc1", 0x20, 4 },
};
