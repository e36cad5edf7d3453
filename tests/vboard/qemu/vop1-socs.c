// SPDX-License-Identifier: GPL-2.0-or-later
/* The VOPs of each SoC that has the first generation. */

#include "qemu/osdep.h"
#include "px30.h"
#include "rk1808.h"
#include "rk3128.h"
#include "rk3188.h"
#include "rk3288.h"
#include "rk3308.h"
#include "rk3399.h"
#include "rk3506.h"
#include "rv1106.h"
#include "rv1126.h"
#include "soc.h"

static const struct rk_vop1_desc px30[RK_MAX_VOP1S] = {
	{
		.block = { "vopb", 0xff460000, 77, PX30_HCLK_VOPB, .reset = 52,
			   .domain = PX30_PD_VO },
		.mmu = { "vopb-mmu", 0xff460f00, 77, PX30_HCLK_VOPB, .reset = 52,
			 .domain = PX30_PD_VO },
		.design = &rk_vop1_px30_big,
		.axi_clock = PX30_ACLK_VOPB, .axi_reset = 51,
		.dclk = PX30_DCLK_VOPB, .dclk_reset = 53,
	},
	{
		.block = { "vopl", 0xff470000, 78, PX30_HCLK_VOPL, .reset = 56,
			   .domain = PX30_PD_VO },
		.mmu = { "vopl-mmu", 0xff470f00, 78, PX30_HCLK_VOPL, .reset = 56,
			 .domain = PX30_PD_VO },
		.design = &rk_vop1_px30_little,
		.axi_clock = PX30_ACLK_VOPL, .axi_reset = 55,
		.dclk = PX30_DCLK_VOPL, .dclk_reset = 57,
	},
};

static const struct rk_vop1_desc rk1808[RK_MAX_VOP1S] = {
	{
		.block = { "vop", 0xffb00000, 61, RK1808_HCLK_VOP, .reset = 102 },
		.mmu = { "vop-mmu", 0xffb00f00, 61, RK1808_HCLK_VOP, .reset = 102 },
		.design = &rk_vop1_rk1808,
		.axi_clock = RK1808_ACLK_VOP, .axi_reset = 101,
		.dclk = RK1808_DCLK_VOP, .dclk_reset = 103,
	},
};

static const struct rk_vop1_desc rk3128[RK_MAX_VOP1S] = {
	{
		.block = { "vop", 0x1010e000, 9, RK3128_HCLK_LCDC, .reset = 101,
			   .domain = RK3128_PD_VIO },
		.design = &rk_vop1_rk3126,
		.axi_clock = RK3128_ACLK_LCDC, .axi_reset = 100,
		.dclk = RK3128_DCLK_VOP, .dclk_reset = 102,
	},
};

static const struct rk_vop1_desc rk3188[RK_MAX_VOP1S] = {
	{
		.block = { "vop0", 0x1010c000, 13, RK3188_HCLK_LCDC0, .reset = 101,
			   .domain = RK3188_PD_VIO },
		.design = &rk_vop1_rk3188,
		.axi_clock = RK3188_ACLK_LCDC0, .axi_reset = 100,
		.dclk = RK3188_DCLK_LCDC0, .dclk_reset = 102,
	},
	{
		.block = { "vop1", 0x1010e000, 14, RK3188_HCLK_LCDC1, .reset = 104,
			   .domain = RK3188_PD_VIO },
		.design = &rk_vop1_rk3188,
		.axi_clock = RK3188_ACLK_LCDC1, .axi_reset = 103,
		.dclk = RK3188_DCLK_LCDC1, .dclk_reset = 105,
	},
};

static const struct rk_vop1_desc rk3288[RK_MAX_VOP1S] = {
	{
		.block = { "vopb", 0xff930000, 15, RK3288_HCLK_VOP0, .reset = 101,
			   .domain = RK3288_PD_VIO },
		.mmu = { "vopb-mmu", 0xff930300, 15, RK3288_HCLK_VOP0, .reset = 101,
			 .domain = RK3288_PD_VIO },
		.design = &rk_vop1_rk3288_big,
		.axi_clock = RK3288_ACLK_VOP0, .axi_reset = 100,
		.dclk = RK3288_DCLK_VOP0, .dclk_reset = 102,
	},
	{
		.block = { "vopl", 0xff940000, 16, RK3288_HCLK_VOP1, .reset = 177,
			   .domain = RK3288_PD_VIO },
		.mmu = { "vopl-mmu", 0xff940300, 16, RK3288_HCLK_VOP1, .reset = 177,
			 .domain = RK3288_PD_VIO },
		.design = &rk_vop1_rk3288_little,
		.axi_clock = RK3288_ACLK_VOP1, .axi_reset = 176,
		.dclk = RK3288_DCLK_VOP1, .dclk_reset = 178,
	},
};

static const struct rk_vop1_desc rk3308[RK_MAX_VOP1S] = {
	{
		.block = { "vop", 0xff2e0000, 46, RK3308_HCLK_VOP, .reset = 39 },
		.design = &rk_vop1_rk3308,
		.axi_clock = RK3308_ACLK_VOP, .axi_reset = 38,
		.dclk = RK3308_DCLK_VOP, .dclk_reset = 40,
	},
};

static const struct rk_vop1_desc rk3399[RK_MAX_VOP1S] = {
	{
		.block = { "vopb", 0xff900000, 118, RK3399_HCLK_VOP0, .reset = 278,
			   .domain = RK3399_PD_VO },
		.mmu = { "vopb-mmu", 0xff903f00, 118, RK3399_HCLK_VOP0, .reset = 278,
			 .domain = RK3399_PD_VO },
		.design = &rk_vop1_rk3399_big,
		.axi_clock = RK3399_ACLK_VOP0, .axi_reset = 274,
		.dclk = RK3399_DCLK_VOP0, .dclk_reset = 280,
	},
	{
		.block = { "vopl", 0xff8f0000, 119, RK3399_HCLK_VOP1, .reset = 279,
			   .domain = RK3399_PD_VO },
		.mmu = { "vopl-mmu", 0xff8f3f00, 119, RK3399_HCLK_VOP1, .reset = 279,
			 .domain = RK3399_PD_VO },
		.design = &rk_vop1_rk3399_little,
		.axi_clock = RK3399_ACLK_VOP1, .axi_reset = 275,
		.dclk = RK3399_DCLK_VOP1, .dclk_reset = 281,
	},
};

static const struct rk_vop1_desc rk3506[RK_MAX_VOP1S] = {
	{
		.block = { "vop", 0xff600000, 59, RK3506_HCLK_VOP, .reset = 346 },
		.design = &rk_vop1_rk3506,
		.axi_clock = RK3506_ACLK_VOP, .axi_reset = 345,
		.dclk = RK3506_DCLK_VOP, .dclk_reset = 347,
	},
};

#define RV1106_VO_RESET(bit) RK_RESET(RV1106_VO_CRU, 0, bit)

static const struct rk_vop1_desc rv1106[RK_MAX_VOP1S] = {
	{
		.block = { "vop", 0xff990000, 89, RV1106_HCLK_VOP, .reset = RV1106_VO_RESET(13) },
		.design = &rk_vop1_rv1106,
		.axi_clock = RV1106_ACLK_VOP, .axi_reset = RV1106_VO_RESET(15),
		.dclk = RV1106_DCLK_VOP, .dclk_reset = RV1106_VO_RESET(14),
	},
};

static const struct rk_vop1_desc rv1126[RK_MAX_VOP1S] = {
	{
		.block = { "vop", 0xffb00000, 59, RV1126_HCLK_VOP, .reset = 135,
			   .domain = RV1126_PD_VO },
		.mmu = { "vop-mmu", 0xffb00f00, 59, RV1126_HCLK_VOP, .reset = 135,
			 .domain = RV1126_PD_VO },
		.design = &rk_vop1_rv1126,
		.axi_clock = RV1126_ACLK_VOP, .axi_reset = 134,
		.dclk = RV1126_DCLK_VOP, .dclk_reset = 136,
	},
};

static const struct rk_vop1_desc *const descs[RK_CHIPS] = {
	[RK_CHIP_PX30] = px30,
	[RK_CHIP_RK1808] = rk1808,
	[RK_CHIP_RK3128] = rk3128,
	[RK_CHIP_RK3188] = rk3188,
	[RK_CHIP_RK3288] = rk3288,
	[RK_CHIP_RK3308] = rk3308,
	[RK_CHIP_RK3399] = rk3399,
	[RK_CHIP_RK3506] = rk3506,
	[RK_CHIP_RV1106] = rv1106,
	[RK_CHIP_RV1126] = rv1126,
};

void rk_vop1_create(struct rk_soc *soc)
{
	const struct rk_vop1_desc *desc = descs[soc->desc->chip];

	for (int i = 0; desc && i < RK_MAX_VOP1S && desc[i].block.name; i++)
		soc->vop1[i] = rk_vop1_new(soc, &desc[i], i, rk_soc_irq(soc, &desc[i].block));
}
