// SPDX-License-Identifier: GPL-2.0-or-later
/* The VOP2 of each SoC that has one. */

#include "qemu/osdep.h"
#include "rk3568.h"
#include "rk3576.h"
#include "rk3588.h"
#include "soc.h"
#include "vop2-interface.h"
#include "vop2-window.h"

#define MHZ 1000000
#define NONE RK_VOP2_NO_LAYER
#define WINDOWS(first, count) MAKE_64BIT_MASK(first, count)

/* Linux only ever swaps the layers' entries, so it relies on each window starting in one. */
static const struct rk_cru_value rk3568_at_reset[] = {
	{ A_AUTO_GATING, R_AUTO_GATING_EN_MASK }, { 0x604, 0x00763210 }, { }
};

#define RK3568_BLOCK(name, base, irq) \
	{ name, base, irq, RK3568_HCLK_VOP, .reset = 261, .domain = RK3568_PD_VO }

static const struct rk_vop2_desc rk3568 = {
	.block = RK3568_BLOCK("vop", 0xfe040000, 148),
	.mmu = {
		RK3568_BLOCK("vop-mmu0", 0xfe043e00, 148), RK3568_BLOCK("vop-mmu1", 0xfe043f00, 148),
	},
	.gamma = RK3568_BLOCK("vop-gamma", 0xfe044000, 0),
	.version = 0x40158023,
	.axi_clock = RK3568_ACLK_VOP,
	.axi_reset = 260,
	.at_reset = rk3568_at_reset,
	.interfaces = &vop2_interfaces_rk3568,
	.window_design = &(struct vop2_window_design){
		.cluster_scale = 4,
		.first_silicon = true,
	},
	.ports = {
		{ "vp0", RK3568_DCLK_VOP0, .reset = 262, .max_width = 4096, .ten_bit = true,
		  .cubic_nodes = 9, .hdr_mixer = true },
		{ "vp1", RK3568_DCLK_VOP1, .reset = 263, .max_width = 2048 },
		{ "vp2", RK3568_DCLK_VOP2, .reset = 264, .max_width = 1920 },
	},
	.windows = {
		{ "Cluster0", RK_VOP2_CLUSTER, 0x1000, 0, 16, 4,
		  .win1_name = "Cluster0-win1" },
		{ "Cluster1", RK_VOP2_CLUSTER, 0x1200, 1, 18, 5, .second = true,
		  .win1_name = "Cluster1-win1" },
		{ "Esmart0", RK_VOP2_ESMART, 0x1800, 2, 24, 8 },
		{ "Esmart1", RK_VOP2_ESMART, 0x1a00, 6, 26, 9, .second = true },
		{ "Smart0", RK_VOP2_SMART, 0x1c00, 3, 28, 10 },
		{ "Smart1", RK_VOP2_SMART, 0x1e00, 7, 30, 11, .second = true },
	},
};

/* The domains are off, and the backgrounds grey. */
static const struct rk_cru_value rk3588_at_reset[] = {
	{ A_AUTO_GATING, R_AUTO_GATING_EN_MASK }, { A_PD_CTRL, 0xef }, { 0x604, 0x76543210 },
	{ 0xc2c, 0xa0080200 }, { 0xd2c, 0xa0080200 }, { 0xe2c, 0xa0080200 }, { 0xf2c, 0xa0080200 },
	{ }
};

/* Cluster0's is the parent of the other clusters', and Esmart0 is in none. */
static const struct rk_vop2_domain_desc rk3588_domains[] = {
	{ "Cluster0", A_PD_CTRL, 0, 8, WINDOWS(0, 4) },
	{ "Cluster1", A_PD_CTRL, 1, 9, BIT(1), .parents = BIT(0) },
	{ "Cluster2", A_PD_CTRL, 2, 10, BIT(2), .parents = BIT(0) },
	{ "Cluster3", A_PD_CTRL, 3, 11, BIT(3), .parents = BIT(0) },
	{ "Esmart", A_PD_CTRL, 7, 15, WINDOWS(5, 3) },
	[RK_VOP2_PD_DSC0] = { "DSC0", A_PD_CTRL, 5, 13 },
	[RK_VOP2_PD_DSC1] = { "DSC1", A_PD_CTRL, 6, 14 },
	{ }
};

#define RK3588_BLOCK(name, base, irq) \
	{ name, base, irq, RK3588_HCLK_VOP, .reset = RK3588_RESET(52, 8), .domain = RK3588_PD_VOP }

static const struct rk_vop2_desc rk3588 = {
	.block = RK3588_BLOCK("vop", 0xfdd90000, 156),
	.mmu = {
		RK3588_BLOCK("vop-mmu0", 0xfdd97e00, 156), RK3588_BLOCK("vop-mmu1", 0xfdd97f00, 156),
	},
	.gamma = RK3588_BLOCK("vop-gamma", 0xfdd95000, 0),
	.version = 0x40176786,
	.axi_clock = RK3588_ACLK_VOP,
	.axi_reset = RK3588_RESET(52, 9),
	.at_reset = rk3588_at_reset,
	.interfaces = &vop2_interfaces_rk3588,
	.window_design = &(struct vop2_window_design){
		.cluster_scale = 4,
		.read_ids = true,
	},
	.domains = rk3588_domains,
	.masked_config_done = true,
	.own_gamma = true,
	.splices = true,
	.min_pre_scan_blank = 8,
	.ports = {
		{ "vp0", RK3588_DCLK_VOP0, RK3588_RESET(52, 13), 4096, 2400ull * MHZ,
		  .ten_bit = true, .cubic_nodes = 9, .hdr_mixer = true },
		{ "vp1", RK3588_DCLK_VOP1, RK3588_RESET(53, 0), 4096, 600 * MHZ,
		  .ten_bit = true, .cubic_nodes = 9, .hdr_mixer = true },
		{ "vp2", RK3588_DCLK_VOP2, RK3588_RESET(53, 1), 4096, 600 * MHZ,
		  .ten_bit = true, .cubic_nodes = 17 },
		{ "vp3", RK3588_DCLK_VOP3, RK3588_RESET(53, 2), 2048, 200 * MHZ },
	},
	.windows = {
		{ "Cluster0", RK_VOP2_CLUSTER, 0x1000, 0, 16, .win1_name = "Cluster0-win1" },
		{ "Cluster1", RK_VOP2_CLUSTER, 0x1200, 1, 18, .win1_name = "Cluster1-win1" },
		{ "Cluster2", RK_VOP2_CLUSTER, 0x1400, 4, 20, .win1_name = "Cluster2-win1" },
		{ "Cluster3", RK_VOP2_CLUSTER, 0x1600, 5, 22, .win1_name = "Cluster3-win1" },
		{ "Esmart0", RK_VOP2_ESMART, 0x1800, 2, 24 },
		{ "Esmart1", RK_VOP2_ESMART, 0x1a00, 3, 26 },
		{ "Esmart2", RK_VOP2_ESMART, 0x1c00, 6, 28 },
		{ "Esmart3", RK_VOP2_ESMART, 0x1e00, 7, 30 },
	},
};

/* Linux sets neither the Esmarts' line buffers nor their scale engines, and uses all four. */
static const struct rk_cru_value rk3576_at_reset[] = {
	{ A_AUTO_GATING, R_AUTO_GATING_EN_MASK | R_AUTO_GATING_ACLK_PRE_MASK |
			 R_AUTO_GATING_WRITEBACK_MASK },
	{ A_PD_CTRL, 0xc0 }, { 0x1a00, 0x1000 }, { 0x1c00, 0x2000 }, { 0x1e00, 0x3000 },
	{ }
};

static const struct rk_cru_value rk3576_masked[] = {
	{ 0x020, 0x0003 }, { A_PORT_CTRL, 0x4007 }, { 0x030, 0x0001 }, { A_PD_CTRL, 0x0001 }, { }
};

static const struct rk_vop2_domain_desc rk3576_domains[] = {
	{ "Cluster", 0x030, 0, 13, WINDOWS(0, 2) },
	{ "Esmart", A_PD_CTRL, 0, 12, WINDOWS(2, 4) },
	{ }
};

#define RK3576_BLOCK(name, base, irq) \
	{ name, base, irq, RK3576_HCLK_VOP, .reset = RK3576_RESET(61, 8), .domain = RK3576_PD_VOP }

static const struct rk_vop2_desc rk3576 = {
	.block = RK3576_BLOCK("vop", 0x27d00000, 342),
	.mmu = {
		RK3576_BLOCK("vop-mmu0", 0x27d07e00, 342), RK3576_BLOCK("vop-mmu1", 0x27d07f00, 342),
	},
	.gamma = RK3576_BLOCK("vop-gamma", 0x27d05000, 0),
	.version = 0x50199765,
	.axi_clock = RK3576_ACLK_VOP,
	.axi_reset = RK3576_RESET(61, 9),
	.at_reset = rk3576_at_reset,
	.masked = rk3576_masked,
	.interfaces = &vop2_interfaces_rk3576,
	.window_design = &(struct vop2_window_design){
		.cluster_scale = 8,
		.read_ids = true,
		.long_read_ids = true,
		.third_generation = true,
	},
	.domains = rk3576_domains,
	.domains_in_pmu = true,
	.masked_config_done = true,
	.own_gamma = true,
	.own_overlays = true,
	.own_writeback_block = true,
	.mcu = true,
	.min_pre_scan_blank = 8,
	.ports = {
		{ "vp0", RK3576_DCLK_VP0, RK3576_RESET(61, 13), 4096, 1200 * MHZ, .irq = 379,
		  .ten_bit = true, .cubic_nodes = 9, .hdr_mixer = true, .two_pixels = true,
		  .frc = true, .acm = true },
		{ "vp1", RK3576_DCLK_VP1, RK3576_RESET(62, 0), 2560, 300 * MHZ, .irq = 380,
		  .ten_bit = true, .cubic_nodes = 9, .frc = true },
		{ "vp2", RK3576_DCLK_VP2, RK3576_RESET(62, 1), 1920, 150 * MHZ, .irq = 381 },
	},
	.windows = {
		{ "Cluster0", RK_VOP2_CLUSTER, 0x1000, .own_layer_ids = { 0, 0, NONE },
		  .win1_name = "Cluster0-win1" },
		{ "Cluster1", RK_VOP2_CLUSTER, 0x1200, .own_layer_ids = { 1, 1, NONE },
		  .win1_name = "Cluster1-win1" },
		{ "Esmart0", RK_VOP2_ESMART, 0x1800, .own_layer_ids = { 2, NONE, 0 } },
		{ "Esmart1", RK_VOP2_ESMART, 0x1a00, .own_layer_ids = { NONE, 2, 1 } },
		{ "Esmart2", RK_VOP2_ESMART, 0x1c00, .own_layer_ids = { 3, NONE, 2 },
		  .line_widths = { [2] = 4096, [3] = 2048 } },
		{ "Esmart3", RK_VOP2_ESMART, 0x1e00, .own_layer_ids = { NONE, 3, 3 },
		  .line_widths = { [3] = 2048 } },
	},
};

static const struct rk_vop2_desc *const descs[RK_CHIPS] = {
	[RK_CHIP_RK3568] = &rk3568,
	[RK_CHIP_RK3576] = &rk3576,
	[RK_CHIP_RK3588] = &rk3588,
};

void rk_vop2_create(struct rk_soc *soc)
{
	if (descs[soc->desc->chip])
		rk_vop2_init(&soc->vop, soc, descs[soc->desc->chip]);
}
