/* SPDX-License-Identifier: GPL-2.0-only */
/* Where the functions of RV1106's pins are, for the banks that the board has. */

#define PINCTRL_COMPATIBLE	"rockchip,rv1106-pinctrl"

static const struct bank banks[] = {
	{ "rockchip,pmu", 0x00000, 4 },
	{ "rockchip,grf", 0x00000, 4 },
	{ "rockchip,grf", 0x10020, 4 },
	{ "rockchip,grf", 0x20040, 4 },
	{ "rockchip,grf", 0x30000, 4 },
};
