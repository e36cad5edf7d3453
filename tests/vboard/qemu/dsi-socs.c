// SPDX-License-Identifier: GPL-2.0-or-later
/* Each SoC's DSI hosts and PHYs, and the board's wiring of their panels. */

#include "qemu/osdep.h"
#include "dsi.h"
#include "px30.h"
#include "rk1808.h"
#include "rk3128.h"
#include "rk3288.h"
#include "rk3399.h"
#include "rk3568.h"
#include "rv1126.h"
#include "soc.h"

/* Forced reception and skew calibration each take the lanes. */
#define DPHY_CONTROL(grf, offset) \
	{ { grf, offset }, .lvds_mode = BIT(1), .turn_disable = BIT(2), \
	  .force_lanes = BIT(0) | MAKE_64BIT_MASK(11, 5), .force_stop_shift = 4 }

static const struct rk_dsi_desc px30[RK_MAX_DSI_HOSTS] = {
	{
		.block = { "dsi0", 0xff450000, 75, PX30_PCLK_DSI, .reset = 61,
			   .domain = PX30_PD_VO },
		.input = { .interface = RK_INTERFACE_MIPI,
			   .second_vop = { PX30_GRF_PD_VO_CON1, BIT(0) } },
		.phy = {
			.block = { "dphy0", 0xff2e0000, .bus_clock = PX30_PCLK_DPHY, .reset = 62,
				   .domain = PX30_PD_VO },
			.ref_clock = PX30_CLK_DPHY_REF,
			.control = { PX30_GRF_PD_VO_CON1, .lvds_mode = BIT(12),
				     .turn_disable = BIT(5),
				     .force_lanes = BIT(6), .force_stop_shift = 7 },
			.max_lane_bps = 1000000000,
			.always_halves = true,
		},
		.panel = {
			.supply = RK_PIN(0, B, 5), .enable = RK_PIN(0, A, 2),
			.reset = RK_PIN(0, A, 5),
			.backlight = { .channel = 1, .pin = RK_PIN(0, C, 0), .function = 1 },
		},
		.te = RK_PIN(2, B, 0),
	},
};

static const struct rk_dsi_desc rk1808[RK_MAX_DSI_HOSTS] = {
	{
		.block = { "dsi0", 0xffb30000, 59, RK1808_PCLK_DSI, .reset = 104 },
		.input = { RK_INTERFACE_MIPI },
		.phy = {
			.block = { "dphy0", 0xff370000, .bus_clock = RK1808_PCLK_DPHY, .reset = 125 },
			.ref_clock = RK1808_CLK_DPHY_REF,
			.control = { { RK1808_GRF, 0x444 }, .turn_disable = BIT(5),
				     .force_lanes = BIT(6) | MAKE_64BIT_MASK(11, 5),
				     .force_stop_shift = 7 },
			.selected = { { RK1808_GRF, 0x440 }, BIT(8) },
			.max_lane_bps = 2000000000,
			.only_mipi = true,
		},
		.panel = {
			.supply = RK_PIN(1, C, 0), .enable = RK_PIN(1, C, 1),
			.reset = RK_PIN(1, C, 2),
			.backlight = { .channel = 1, .pin = RK_PIN(0, C, 3), .function = 1 },
		},
		.te = RK_PIN(1, C, 3),
	},
};

static const struct rk_dsi_desc rk3128[RK_MAX_DSI_HOSTS] = {
	{
		.block = { "dsi0", 0x10110000, 33, RK3128_PCLK_DSI, .reset = 137,
			   .domain = RK3128_PD_VIO },
		.input = { RK_INTERFACE_MIPI },
		.phy = {
			.block = { "dphy0", 0x20038000, .bus_clock = RK3128_PCLK_DPHY, .reset = 36,
				   .domain = RK3128_PD_VIO },
			.ref_clock = RK3128_CLK_DPHY_REF,
			.control = { RK3128_GRF_LVDS_CON0, .lvds_mode = BIT(6), .turn_disable = BIT(8),
				     .force_lanes = BIT(9), .force_stop_shift = 10 },
			.max_lane_bps = 1000000000,
			.always_halves = true,
		},
		.panel = {
			.supply = RK_PIN(3, B, 0), .enable = RK_PIN(3, B, 1),
			.reset = RK_PIN(3, B, 2),
			.backlight = { .channel = 0, .pin = RK_PIN(0, D, 2), .function = 1 },
		},
		.te = RK_PIN(3, B, 3),
	},
};

#define RK3288_BITS(offset, first, count) { { RK3288_GRF, offset }, MAKE_64BIT_MASK(first, count) }

static const struct rk_snps_phy_desc rk3288_phys[] = {
	{
		.name = "dphy0",
		.ref_clock = RK3288_SCLK_MIPIDSI_24M,
		.turn_disable = RK3288_BITS(0x264, 0, 4),
		.force_receive = RK3288_BITS(0x264, 4, 4),
		.force_stop = RK3288_BITS(0x264, 8, 4),
	},
	{
		.name = "dphy1",
		.ref_clock = RK3288_SCLK_MIPIDSI_24M,
		.turn_disable = RK3288_BITS(0x268, 0, 4),
		.force_receive = RK3288_BITS(0x268, 4, 4),
		.force_stop = RK3288_BITS(0x268, 8, 4),
		.data_lanes = RK3288_BITS(0x268, 12, 4),
		.clock_lane = RK3288_BITS(0x27c, 12, 1),
		.master = RK3288_BITS(0x27c, 14, 1),
		.receiving = RK3288_BITS(0x27c, 15, 1),
	},
};

static const struct rk_dsi_desc rk3288[RK_MAX_DSI_HOSTS] = {
	{
		.block = { "dsi0", 0xff960000, 19, RK3288_PCLK_MIPI_DSI0, .reset = 115,
			   .domain = RK3288_PD_VIO },
		.input = { RK_INTERFACE_MIPI, RK3288_BITS(0x25c, 6, 1) },
		.snps = &rk3288_phys[0],
		.panel = {
			.supply = RK_PIN(2, A, 0), .enable = RK_PIN(2, A, 1),
			.reset = RK_PIN(2, A, 2),
			.backlight = { .channel = 0, .pin = RK_PIN(7, A, 0), .function = 1 },
		},
		.te = RK_PIN(2, A, 3),
	},
	{
		.block = { "dsi1", 0xff964000, 20, RK3288_PCLK_MIPI_DSI1, .reset = 116,
			   .domain = RK3288_PD_VIO },
		.input = { RK_INTERFACE_MIPI1, RK3288_BITS(0x25c, 9, 1) },
		.snps = &rk3288_phys[1],
		.panel = {
			.supply = RK_PIN(2, A, 4), .enable = RK_PIN(2, A, 5),
			.reset = RK_PIN(2, A, 6),
			.backlight = { .channel = 1, .pin = RK_PIN(7, A, 1), .function = 1 },
		},
		.te = RK_PIN(2, A, 7),
	},
};

#define RK3399_BITS(offset, first, count) { { RK3399_GRF, offset }, MAKE_64BIT_MASK(first, count) }

static const struct rk_snps_phy_desc rk3399_phys[] = {
	{
		.name = "dphy0",
		.ref_clock = RK3399_CLK_DPHY_PLL,
		.config_clock = RK3399_CLK_DPHY_TX0_CFG,
		.force_receive = RK3399_BITS(0x6258, 0, 4),
		.force_stop = RK3399_BITS(0x6258, 4, 4),
		.turn_disable = RK3399_BITS(0x6258, 8, 4),
	},
	{
		.name = "dphy1",
		.ref_clock = RK3399_CLK_DPHY_PLL,
		.config_clock = RK3399_CLK_DPHY_TX1RX1_CFG,
		.data_lanes = RK3399_BITS(0x625c, 0, 4),
		.force_receive = RK3399_BITS(0x625c, 4, 4),
		.force_stop = RK3399_BITS(0x625c, 8, 4),
		.turn_disable = RK3399_BITS(0x625c, 12, 4),
		.receiving = RK3399_BITS(0x6260, 5, 1),
		.clock_lane = RK3399_BITS(0x6260, 6, 1),
		.master = RK3399_BITS(0x6260, 7, 1),
		.shares_pll = true,
	},
};

static const struct rk_dsi_desc rk3399[RK_MAX_DSI_HOSTS] = {
	{
		.block = { "dsi0", 0xff960000, 45, RK3399_PCLK_MIPI_DSI0, .reset = 251,
			   .domain = RK3399_PD_VIO },
		.version = 0x3133302a,
		.input = { RK_INTERFACE_MIPI, RK3399_BITS(0x6250, 0, 1) },
		.snps = &rk3399_phys[0],
		.panel = {
			.supply = RK_PIN(2, A, 0), .enable = RK_PIN(2, A, 1),
			.reset = RK_PIN(2, A, 2),
			.backlight = { .channel = 0, .pin = RK_PIN(4, C, 2), .function = 1 },
		},
		.te = RK_PIN(2, A, 3),
	},
	{
		.block = { "dsi1", 0xff968000, 46, RK3399_PCLK_MIPI_DSI1, .reset = 252,
			   .domain = RK3399_PD_VIO },
		.version = 0x3133302a,
		.input = { RK_INTERFACE_MIPI1, RK3399_BITS(0x6250, 4, 1) },
		.snps = &rk3399_phys[1],
		.panel = {
			.supply = RK_PIN(2, A, 4), .enable = RK_PIN(2, A, 5),
			.reset = RK_PIN(2, A, 6),
			.backlight = { .channel = 1, .pin = RK_PIN(4, C, 6), .function = 1 },
		},
		.te = RK_PIN(2, A, 7),
	},
};

static const struct rk_dsi_desc rk3568[RK_MAX_DSI_HOSTS] = {
	{
		.block = { "dsi0", 0xfe060000, 68, RK3568_PCLK_DSITX0, .reset = 272,
			   .domain = RK3568_PD_VO },
		.input = { RK_INTERFACE_MIPI },
		.phy = {
			.block = { "dphy0", 0xfe850000, .bus_clock = RK3568_PCLK_DPHY0,
				   .reset = 443,
				   .domain = RK3568_PD_VO },
			.ref_clock = RK3568_CLK_DPHY0_REF,
			.control = DPHY_CONTROL(RK3568_GRF, 0x368),
			.max_lane_bps = 1200000000,
		},
		.panel = {
			.supply = { 0, 23 }, .enable = { 3, 13 }, .reset = { 3, 14 },
			.backlight = { .channel = 4, .pin = { 0, 19 }, .function = 1 },
		},
		.te = RK_PIN(1, B, 1),
	},
	{
		.block = { "dsi1", 0xfe070000, 69, RK3568_PCLK_DSITX1, .reset = 273,
			   .domain = RK3568_PD_VO },
		.input = { RK_INTERFACE_MIPI1 },
		.phy = {
			.block = { "dphy1", 0xfe860000, .bus_clock = RK3568_PCLK_DPHY1,
				   .reset = 444,
				   .domain = RK3568_PD_VO },
			.ref_clock = RK3568_CLK_DPHY1_REF,
			.control = DPHY_CONTROL(RK3568_GRF, 0x36c),
			.max_lane_bps = 1200000000,
		},
		.panel = {
			.supply = { 0, 21 }, .enable = { 4, 21 }, .reset = { 4, 22 },
			.backlight = { .channel = 5, .pin = { 0, 20 }, .function = 1 },
		},
		.te = RK_PIN(1, B, 2),
	},
};

static const struct rk_dsi_desc rv1126[RK_MAX_DSI_HOSTS] = {
	{
		.block = { "dsi0", 0xffb30000, 61, RV1126_PCLK_DSI, .reset = 138,
			   .domain = RV1126_PD_VO },
		.input = { RK_INTERFACE_MIPI },
		.phy = {
			.block = { "dphy0", 0xff4d0000, .bus_clock = RV1126_PCLK_DPHY, .reset = 230 },
			.ref_clock = RV1126_CLK_DPHY_REF,
			.control = DPHY_CONTROL(RV1126_TOPGRF, 0x220),
			.max_lane_bps = 1000000000,
		},
		.panel = {
			.supply = RK_PIN(3, C, 0), .enable = RK_PIN(3, C, 1),
			.reset = RK_PIN(3, C, 2),
			.backlight = { .channel = 1, .pin = RK_PIN(0, B, 7), .function = 3 },
		},
		.te = RK_PIN(3, C, 3),
	},
};

static const struct rk_dsi_desc *const descs[RK_CHIPS] = {
	[RK_CHIP_PX30] = px30,
	[RK_CHIP_RK1808] = rk1808,
	[RK_CHIP_RK3128] = rk3128,
	[RK_CHIP_RK3288] = rk3288,
	[RK_CHIP_RK3399] = rk3399,
	[RK_CHIP_RK3568] = rk3568,
	[RK_CHIP_RV1126] = rv1126,
};

static void dsi_create(struct rk_soc *soc)
{
	const struct rk_dsi_desc *desc = descs[soc->desc->chip];

	for (int i = 0; desc && i < RK_MAX_DSI_HOSTS && desc[i].block.name; i++) {
		soc->dsi[i] = g_new0(struct rk_dsi, 1);
		rk_dsi_init(soc->dsi[i], soc, &desc[i]);
	}
}

const struct rk_output_kind rk_dsi_kind = {
	.create = dsi_create,
};
