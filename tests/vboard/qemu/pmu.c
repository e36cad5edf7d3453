// SPDX-License-Identifier: GPL-2.0-or-later
/* Power management unit: domains and bus idle requests, which act at once. */

#include "qemu/osdep.h"
#include "soc.h"

REG32(BUS_IDLE_SFTCON0, 0x50)
REG32(BUS_IDLE_ACK, 0x60)
REG32(BUS_IDLE_ST, 0x68)
REG32(PWR_DWN_ST, 0x98)
REG32(PWR_GATE_SFTCON, 0xa0)

bool rk_pmu_powered(const struct rk_block *pmu, uint32_t domain)
{
	return !(pmu->regs[R_PWR_GATE_SFTCON] & domain);
}

static uint32_t pmu_read(struct rk_block *block, unsigned int reg)
{
	switch (reg) {
	case R_BUS_IDLE_ACK:
	case R_BUS_IDLE_ST:
		return block->regs[R_BUS_IDLE_SFTCON0];
	case R_PWR_DWN_ST:
		return block->regs[R_PWR_GATE_SFTCON];
	default:
		return block->regs[reg];
	}
}

static void pmu_write(struct rk_block *block, unsigned int reg, uint32_t value)
{
	rk_write_masked(&block->regs[reg], value);
	rk_soc_settle(block->soc);
}

static const struct rk_block_ops pmu_ops = {
	.size = 0x1000,
	.read = pmu_read,
	.write = pmu_write,
};

void rk_pmu_init(struct rk_block *pmu, struct rk_soc *soc, const struct rk_block_desc *desc)
{
	rk_block_init(pmu, soc, desc, &pmu_ops);
}
