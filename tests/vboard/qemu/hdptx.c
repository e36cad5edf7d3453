// SPDX-License-Identifier: GPL-2.0-or-later
/* The HDPTX PHY's registers, resets and GRF, and where each SoC has them. */

#include "qemu/osdep.h"
#include "hdptx.h"
#include "rk3576.h"
#include "rk3588.h"
#include "soc.h"

#define MAX_PHYS 2
#define LAST_COMMON 0xa7
#define LAST_OF_TOP 0x29	/* and of the sideband */
#define LAST_OF_LANE 0x2d

static const struct rk_hdptx_desc descs[RK_CHIPS][MAX_PHYS] = {
	[RK_CHIP_RK3576] = { {
		.block = { "hdptx", 0x2b000000, 0, RK3576_PCLK_HDPTX_APB, RK3576_PMU_RESET(0, 1) },
		.grf = { "hdptx-grf", 0x26032000 },
		.ref_clock = RK3576_CLK_PHY_REF_SRC,
		.pixel_clock = RK3576_CLK_HDMIPHY_PIXEL0,
		.resets = { RK3576_PMU_RESET(1, 9), RK3576_PMU_RESET(1, 10), RK3576_PMU_RESET(1, 11) },
	} },
	[RK_CHIP_RK3588] = { {
		.block = { "hdptx0", 0xfed60000, 0, RK3588_PCLK_HDPTX0, RK3588_RESET(72, 5) },
		.grf = { "hdptx0-grf", 0xfd5e0000 },
		.ref_clock = RK3588_CLK_USB2PHY_HDPTXRXPHY_REF,
		.pixel_clock = RK3588_CLK_HDMIPHY_PIXEL0,
		.resets = { RK3588_PMU_RESET(3, 11), RK3588_PMU_RESET(3, 12), RK3588_PMU_RESET(3, 13) },
	}, {
		.block = { "hdptx1", 0xfed70000, 0, RK3588_PCLK_HDPTX1, RK3588_RESET(72, 6) },
		.grf = { "hdptx1-grf", 0xfd5e4000 },
		.ref_clock = RK3588_CLK_USB2PHY_HDPTXRXPHY_REF,
		.pixel_clock = RK3588_CLK_HDMIPHY_PIXEL1,
		.resets = { RK3588_PMU_RESET(3, 15), RK3588_PMU_RESET(4, 0), RK3588_PMU_RESET(4, 1) },
	} },
};

bool rk_hdptx_released(const struct rk_hdptx *phy, enum rk_hdptx_reset reset)
{
	return !rk_reset_asserted(phy->block.soc, phy->desc->resets[reset]);
}

bool rk_hdptx_biased(const struct rk_hdptx *phy)
{
	return rk_clock_rate(phy->block.soc, phy->desc->ref_clock) && HDPTX_CON(phy, BANDGAP) &&
	       HDPTX_CON(phy, BIAS) && rk_hdptx_released(phy, RK_HDPTX_INIT) && !phy->block.held;
}

static bool exists(unsigned int reg)
{
	if (reg < HDPTX_SIDEBAND)
		return reg <= LAST_COMMON;
	return reg < HDPTX_LANE(RK_HDPTX_LANES) &&
	       reg % 0x100 <= (reg < HDPTX_LANE(0) ? LAST_OF_TOP : LAST_OF_LANE);
}

static void phy_write(struct rk_block *block, unsigned int reg, uint32_t value)
{
	struct rk_hdptx *phy = container_of(block, struct rk_hdptx, block);

	if (!exists(reg) || value > UINT8_MAX) {
		rk_violation(block->desc->name, "0x%x written to register 0x%03x", value, reg);
		return;
	}
	if (phy->hdmi_bps && reg <= LAST_COMMON && block->regs[reg] != value)
		rk_violation(block->desc->name, "PLL register 0x%02x changes while it runs", reg);
	block->regs[reg] = value;
	rk_soc_settle(block->soc);
}

static void phy_update(struct rk_block *block)
{
	rk_hdptx_hdmi_update(container_of(block, struct rk_hdptx, block));
}

static const struct rk_block_ops phy_ops = {
	.size = 0x2000,
	.write = phy_write,
	.update = phy_update,
};

static uint32_t grf_read(struct rk_block *block, unsigned int reg)
{
	struct rk_hdptx *phy = container_of(block, struct rk_hdptx, grf);

	if (reg != R_HDPTX_STATUS)
		return block->regs[reg];
	if (!HDPTX_CON(phy, DISPLAYPORT))
		return rk_hdptx_hdmi_status(phy);
	return phy->displayport_status ? phy->displayport_status(phy) : 0;
}

static void grf_write(struct rk_block *block, unsigned int reg, uint32_t value)
{
	rk_write_masked(&block->regs[reg], value);
	rk_soc_settle(block->soc);
}

static const struct rk_block_ops grf_ops = {
	.size = 0x100,
	.read = grf_read,
	.write = grf_write,
};

struct rk_hdptx *rk_hdptx_get(struct rk_soc *soc, unsigned int number)
{
	const struct rk_hdptx_desc *desc = &descs[soc->desc->chip][number];
	struct rk_hdptx *phy;

	if (!desc->block.name)
		return NULL;
	for (unsigned int i = 0; i < soc->blocks->len; i++) {
		struct rk_block *block = g_ptr_array_index(soc->blocks, i);

		if (block->desc == &desc->block)
			return container_of(block, struct rk_hdptx, block);
	}
	phy = g_new0(struct rk_hdptx, 1);
	phy->desc = desc;
	rk_block_init(&phy->block, soc, &desc->block, &phy_ops);
	rk_block_init(&phy->grf, soc, &desc->grf, &grf_ops);
	return phy;
}
