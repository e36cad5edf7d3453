// SPDX-License-Identifier: GPL-2.0-or-later
/* Power management unit: domains and bus idle requests, which act at once. */

#include "qemu/osdep.h"
#include "soc.h"

/* Request 5 is idle in bit 22, and acknowledged in bit 27. */
#define BACKWARD_IDLE_SHIFT 4
#define BACKWARD_ACK_SHIFT 1

static uint32_t requests(const struct rk_block *pmu, unsigned int offset)
{
	const uint32_t *words = &pmu->regs[offset / 4];

	return pmu->soc->desc->pmu.two_words ? words[0] | words[1] << 16 : words[0];
}

bool rk_pmu_powered(const struct rk_block *pmu, uint32_t domain)
{
	return !domain || !(requests(pmu, pmu->soc->desc->pmu.power_down) & domain);
}

static uint32_t repair_status(const struct rk_pmu_desc *desc, uint32_t down)
{
	uint32_t status = 0;

	for (int i = 0; i < ARRAY_SIZE(desc->repaired); i++)
		status |= rol32(desc->repaired[i].domains & ~down, desc->repaired[i].shift & 31);
	return status;
}

static uint32_t pmu_read(struct rk_block *block, unsigned int reg)
{
	const struct rk_pmu_desc *desc = &block->soc->desc->pmu;
	const struct rk_vop2 *vop = &block->soc->vop;
	uint32_t idle = requests(block, desc->idle_request);
	uint32_t down = requests(block, desc->power_down);
	bool ack = reg == desc->idle_ack / 4, status = reg == desc->idle_status / 4;

	if (status && desc->one_status_word)
		return down | revbit32(idle) >> BACKWARD_IDLE_SHIFT | revbit32(idle) << BACKWARD_ACK_SHIFT;
	if (ack || status)
		return (ack ? idle << desc->idle_ack_shift : 0) |
		       (status ? idle << desc->idle_status_shift : 0);
	if (desc->repair_status && reg == desc->repair_status / 4)
		return repair_status(desc, down);
	/* Linux asks only before it powers a domain up. The memories are off then. */
	if (desc->memory_status && reg - desc->memory_status / 4 < 2)
		return UINT32_MAX;
	if (reg != desc->power_status / 4)
		return block->regs[reg];
	if (vop->desc && vop->desc->domains_in_pmu)
		down |= rk_vop2_domain_status(vop);
	return (down & ~desc->moved_domain) | (down & desc->moved_domain ? desc->moved_status : 0);
}

static void pmu_write(struct rk_block *block, unsigned int reg, uint32_t value)
{
	if (block->soc->desc->pmu.unmasked)
		block->regs[reg] = value;
	else
		rk_write_masked(&block->regs[reg], value);
	rk_soc_settle(block->soc);
}

static const struct rk_block_ops pmu_ops = {
	.size = 0x1000,
	.read = pmu_read,
	.write = pmu_write,
};

void rk_pmu_init(struct rk_block *pmu, struct rk_soc *soc, const struct rk_pmu_desc *desc)
{
	rk_block_init(pmu, soc, &desc->block, &pmu_ops);
}
