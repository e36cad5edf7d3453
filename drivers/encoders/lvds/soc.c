// SPDX-License-Identifier: GPL-2.0-only
/* The SoCs' LVDS transmitters. Documentation/lvds.rst names the sources. */

#include <linux/bits.h>
#include <linux/module.h>

#include "lvds.h"

#define PX30_PD_VO_CON1		0x0438

static const struct lvds_soc px30 = {
	.grf_compatible = "rockchip,px30-grf",
	.msb_first = true,
	.max_lane_bps = 1000000000,
	.num_transmitters = 1,
	.transmitters[0] = {
		.second_vop = { PX30_PD_VO_CON1, BIT(1) },
		.serializer = { PX30_PD_VO_CON1, BIT(6) },
		.msb_first = { PX30_PD_VO_CON1, BIT(11) },
		.lvds_mode = { PX30_PD_VO_CON1, BIT(12) },
		.mapping = { PX30_PD_VO_CON1, GENMASK(14, 13) },
	},
};

#define RK3126_LVDS_CON0	0x0150

static const struct lvds_soc rk3126 = {
	.grf_compatible = "rockchip,rk3128-grf",
	.msb_first = true,
	.max_lane_bps = 1000000000,
	.num_transmitters = 1,
	.transmitters[0] = {
		.mapping = { RK3126_LVDS_CON0, GENMASK(2, 1) },
		.msb_first = { RK3126_LVDS_CON0, BIT(3) },
		.lvds_mode = { RK3126_LVDS_CON0, BIT(6) },
		.serializer = { RK3126_LVDS_CON0, BIT(9) },
	},
};

#define RK3288_SOC_CON6		0x025c
#define RK3288_SOC_CON7		0x0260
#define RK3288_SOC_CON15	0x03a4

static const struct lvds_soc rk3288 = {
	.grf_compatible = "rockchip,rk3288-grf",
	.num_transmitters = 1,
	.transmitters[0] = {
		.second_vop = { RK3288_SOC_CON6, BIT(3) },
		.falling_edge = { { RK3288_SOC_CON15, BIT(13) }, { RK3288_SOC_CON15, BIT(15) } },
		.mapping = { RK3288_SOC_CON7, GENMASK(2, 0) },
		.msb_first = { RK3288_SOC_CON7, BIT(3) },
		.dual = { RK3288_SOC_CON7, BIT(4) },
		.swap = { RK3288_SOC_CON7, BIT(5) },
		.ttl = { RK3288_SOC_CON7, BIT(6) },
		.odd_start = { RK3288_SOC_CON7, BIT(7) },
		.inverted_clock = { RK3288_SOC_CON7, BIT(8) },
		.hsync_positive = { RK3288_SOC_CON7, BIT(9) },
		.de_negative = { RK3288_SOC_CON7, BIT(10) },
		.channels = { RK3288_SOC_CON7, GENMASK(12, 11) },
		.power_down = { RK3288_SOC_CON7, BIT(15) },
	},
};

#define RK3568_VO_CON0		0x0360
#define RK3568_VO_CON2		0x0368
#define RK3568_VO_CON3		0x036c

static const struct lvds_soc rk3568 = {
	.grf_compatible = "rockchip,rk3568-grf",
	.msb_first = true,
	.inverted_clock = true,
	.max_lane_bps = 1200000000,
	.num_transmitters = 2,
	.transmitters[0] = {
		.msb_first = { RK3568_VO_CON0, BIT(3) },
		.mapping = { RK3568_VO_CON0, GENMASK(5, 4) },
		.serializer = { RK3568_VO_CON2, BIT(0) },
		.lvds_mode = { RK3568_VO_CON2, BIT(1) },
		.inverted_clock = { RK3568_VO_CON2, BIT(9) },
	},
	.transmitters[1] = {
		.msb_first = { RK3568_VO_CON0, BIT(11) },
		.mapping = { RK3568_VO_CON0, GENMASK(13, 12) },
		.serializer = { RK3568_VO_CON3, BIT(0) },
		.lvds_mode = { RK3568_VO_CON3, BIT(1) },
		.inverted_clock = { RK3568_VO_CON3, BIT(9) },
	},
};

const struct of_device_id lvds_of_match[] = {
	{ .compatible = "rockchip,px30-lvds", .data = &px30 },
	{ .compatible = "rockchip,rk3126-lvds", .data = &rk3126 },
	{ .compatible = "rockchip,rk3288-lvds", .data = &rk3288 },
	{ .compatible = "rockchip,rk3568-lvds", .data = &rk3568 },
	{ }
};
MODULE_DEVICE_TABLE(of, lvds_of_match);
