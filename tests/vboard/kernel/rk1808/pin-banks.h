/* SPDX-License-Identifier: GPL-2.0-only */
/* Where the functions of RK1808's pins are, for the banks that the board has. */

#define PINCTRL_COMPATIBLE	"rockchip,rk1808-pinctrl"

static const struct bank banks[] = {
	{ "rockchip,pmu", 0x00, 2 },
	{ "rockchip,grf", 0x00, 4 },
	{ "rockchip,grf", 0x20, 4 },
	{ "rockchip,grf", 0x40, 4 },
};
