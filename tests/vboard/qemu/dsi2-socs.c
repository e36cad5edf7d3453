// SPDX-License-Identifier: GPL-2.0-or-later
/* The DSI hosts and PHYs of RK3576 and RK3588, and the board's wiring of their panels. */

#include "qemu/osdep.h"
#include "soc.h"
#include "dsi2.h"
#include "rk3576.h"
#include "rk3588.h"

static const struct rk_dsi2_desc rk3576[RK_MAX_DSI_HOSTS] = {
	{
		.link = {
			.block = { "dsi0", 0x27d80000, 345, RK3576_PCLK_DSIHOST0,
				   .reset = RK3576_RESET(64, 5), .domain = RK3576_PD_VO0 },
			.input = { RK_INTERFACE_MIPI },
			.panel = RK3576_DSI0_PANEL,
			.te = RK_PIN(4, B, 2),
		},
		.sys_clock = RK3576_CLK_DSIHOST0,
		.phy = {
			.block = { "dcphy0", 0x2b020000, .bus_clock = RK3576_PCLK_MIPI_DCPHY,
				   .reset = RK3576_PMU_RESET(0, 2) },
			.grf = { "dcphy0-grf", 0x26034000, .bus_clock = RK3576_PCLK_PMUPHY_ROOT,
				 .reset = RK3576_PMU_RESET(0, 3) },
			.ref_clock = RK3576_CLK_PHY_REF_SRC,
			.master_reset = RK3576_PMU_RESET(1, 3),
			.max_dphy_bps = 2500000000,
			.max_cphy_sps = 1700000000,
		},
		.grf = { RK3576_VO0_GRF, 0x28 }, .grf_depth_shift = 8, .grf_format_shift = 4,
		.te_function = 11,
	},
};

static const struct rk_dsi2_desc rk3588[RK_MAX_DSI_HOSTS] = {
	{
		.link = {
			.block = { "dsi0", 0xfde20000, 167, RK3588_PCLK_DSIHOST0,
				   .reset = RK3588_RESET(53, 4), .domain = RK3588_PD_VOP },
			.input = { RK_INTERFACE_MIPI },
			.panel = RK3588_DSI0_PANEL,
			.te = RK_PIN(3, C, 2),
		},
		.sys_clock = RK3588_CLK_DSIHOST0,
		.phy = {
			.block = { "dcphy0", 0xfeda0000, .bus_clock = RK3588_PCLK_MIPI_DCPHY0,
				   .reset = RK3588_RESET(3, 14) },
			.grf = { "dcphy0-grf", 0xfd5e8000, .reset = RK3588_RESET(3, 15) },
			.ref_clock = RK3588_CLK_USBDPPHY_MIPIDCPPHY_REF,
			.master_reset = RK3588_PMU_RESET(4, 3),
			.max_dphy_bps = 4500000000,
			.max_cphy_sps = 2000000000,
		},
		.grf = { RK3588_VOP_GRF, 0x0 }, .grf_depth_shift = 4,
		.te_function = 2,
	},
	{
		.link = {
			.block = { "dsi1", 0xfde30000, 168, RK3588_PCLK_DSIHOST1,
				   .reset = RK3588_RESET(53, 5), .domain = RK3588_PD_VOP },
			.input = { RK_INTERFACE_MIPI1 },
			.panel = RK3588_DSI1_PANEL,
			.te = RK_PIN(3, C, 3),
		},
		.sys_clock = RK3588_CLK_DSIHOST1,
		.phy = {
			.block = { "dcphy1", 0xfedb0000, .bus_clock = RK3588_PCLK_MIPI_DCPHY1,
				   .reset = RK3588_RESET(4, 3) },
			.grf = { "dcphy1-grf", 0xfd5ec000, .reset = RK3588_RESET(4, 4) },
			.ref_clock = RK3588_CLK_USBDPPHY_MIPIDCPPHY_REF,
			.master_reset = RK3588_PMU_RESET(4, 5),
			.max_dphy_bps = 4500000000,
			.max_cphy_sps = 2000000000,
		},
		.grf = { RK3588_VOP_GRF, 0x4 }, .grf_depth_shift = 4,
		.te_function = 2,
	},
};

static const struct rk_dsi2_desc *const descs[RK_CHIPS] = {
	[RK_CHIP_RK3576] = rk3576,
	[RK_CHIP_RK3588] = rk3588,
};

static void dsi2_create(struct rk_soc *soc)
{
	const struct rk_dsi2_desc *desc = descs[soc->desc->chip];

	for (int i = 0; desc && i < RK_MAX_DSI_HOSTS && desc[i].link.block.name; i++) {
		struct rk_dsi2 *dsi2 = g_new0(struct rk_dsi2, 1);

		soc->dsi[i] = &dsi2->link;
		rk_dsi2_init(dsi2, soc, &desc[i]);
	}
	rk_dsc_create(soc);
}

static const char *const faults[] = { DSI2_FAULT_MODE_STUCK, NULL };

const struct rk_output_kind rk_dsi2_kind = {
	.create = dsi2_create,
	.faults = faults,
};
