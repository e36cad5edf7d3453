// SPDX-License-Identifier: GPL-2.0-or-later
/* General register files: masked storage whose bits other blocks look at. */

#include "qemu/osdep.h"
#include "soc.h"

uint32_t rk_grf_read(const struct rk_soc *soc, struct rk_grf_reg reg)
{
	return soc->grf[reg.grf].regs[reg.offset / 4];
}

unsigned int rk_pin_function(const struct rk_soc *soc, struct rk_pin pin)
{
	struct rk_grf_reg iomux = soc->desc->gpio[pin.bank].iomux;

	iomux.offset += pin.line / 4 * 4;
	return extract32(rk_grf_read(soc, iomux), pin.line % 4 * 4, 3);
}

static void grf_write(struct rk_block *block, unsigned int reg, uint32_t value)
{
	rk_write_masked(&block->regs[reg], value);
	rk_soc_settle(block->soc);
}

static const struct rk_block_ops grf_ops = {
	.size = 0x10000,
	.write = grf_write,
};

void rk_grf_init(struct rk_block *grf, struct rk_soc *soc, const struct rk_block_desc *desc)
{
	rk_block_init(grf, soc, desc, &grf_ops);
}
