// SPDX-License-Identifier: GPL-2.0-or-later
/* CRU and PMUCRU: PLLs, muxes, integer and fractional dividers, gates and soft resets. */

#include "qemu/osdep.h"
#include "pll.h"
#include "soc.h"

FIELD(FRACTION, DENOMINATOR, 0, 16)
FIELD(FRACTION, NUMERATOR, 16, 16)

enum { PLL_MODE_SLOW, PLL_MODE_NORMAL };

#define DEEP_SLOW_HZ 32768

static bool is_pll(const struct rk_clock_desc *clock)
{
	return clock->boot.fbdiv;
}

static uint32_t field_get(const uint32_t *regs, struct rk_cru_field field)
{
	return field.width ? extract32(regs[field.offset / 4], field.shift, field.width) : 0;
}

static const struct rk_pll_design *pll_design(const struct rk_soc *soc,
					      const struct rk_clock_desc *pll)
{
	return &rk_pll_designs[soc->desc->cru[pll->cru].pll_type];
}

static void pll_show_lock(struct rk_soc *soc, const struct rk_clock_desc *pll, uint32_t *con,
			  bool locked)
{
	struct rk_cru_field lock = pll_design(soc, pll)->lock;
	struct rk_grf_reg status = soc->desc->pll_status;
	uint32_t *word = lock.width ? &con[lock.offset / 4] :
				      &soc->grf[status.grf].regs[status.offset / 4];

	*word = deposit32(*word, lock.width ? lock.shift : pll->lock_bit, 1, locked);
}

static uint64_t pll_update(struct rk_soc *soc, int id, uint32_t mode, uint64_t ref_hz)
{
	const struct rk_clock_desc *desc = &soc->desc->clocks[id];
	const struct rk_pll_design *design = pll_design(soc, desc);
	uint32_t *con = soc->cru[desc->cru].block.regs + desc->pll_offset / 4;
	struct rk_clock *pll = &soc->clocks[id];
	uint64_t hz = design->rate(con, ref_hz);

	/*
	 * Under the fault the old rate still locks, even after a power-down. Linux goes
	 * back to it after a timeout, and would recurse without end if that failed too.
	 */
	if (!rk_fault_active(RK_FAULT_PLL_NO_LOCK))
		pll->lockable_hz = hz ?: pll->lockable_hz;
	else if (hz != pll->lockable_hz)
		hz = 0;
	pll_show_lock(soc, desc, con, hz);

	switch (mode) {
	case PLL_MODE_SLOW:
		return ref_hz;
	case PLL_MODE_NORMAL:
		return field_get(con, design->bypass) ? ref_hz : hz;
	default:
		return DEEP_SLOW_HZ;
	}
}

static uint64_t fraction_rate(uint32_t fraction, uint64_t parent_hz)
{
	uint32_t numerator = FIELD_EX32(fraction, FRACTION, NUMERATOR);
	uint32_t denominator = FIELD_EX32(fraction, FRACTION, DENOMINATOR);

	return denominator && numerator <= denominator ? parent_hz * numerator / denominator : 0;
}

static uint32_t clock_divisor(const struct rk_clock_desc *desc, const uint32_t *regs)
{
	uint32_t field = field_get(regs, desc->div);

	if (desc->thirds)
		return 3;
	return (desc->div_is_log2 ? BIT(field) : field + 1) << desc->halves;
}

static uint64_t clock_update(struct rk_soc *soc, int id)
{
	const struct rk_clock_desc *desc = &soc->desc->clocks[id];
	uint32_t *regs = soc->cru[desc->cru].block.regs;
	uint32_t select = field_get(regs, desc->mux);
	struct rk_clock *clock = &soc->clocks[id];
	uint64_t parent_hz;

	if (!id || clock->current || desc->supplied)
		return clock->hz;
	clock->current = true;
	parent_hz = clock_update(soc, desc->parents[is_pll(desc) ? 0 : select]);

	if (desc->fixed_hz)
		clock->hz = desc->fixed_hz;
	else if (is_pll(desc))
		clock->hz = pll_update(soc, id, select, parent_hz);
	else if (field_get(regs, desc->gate))
		clock->hz = 0;
	else if (desc->fraction)
		clock->hz = fraction_rate(regs[desc->fraction / 4], parent_hz);
	else
		clock->hz = DIV_ROUND_UP(parent_hz, clock_divisor(desc, regs));
	return clock->hz;
}

void rk_clocks_update(struct rk_soc *soc)
{
	for (int i = 1; i < soc->desc->clock_count; i++)
		soc->clocks[i].current = false;
	for (int i = 1; i < soc->desc->clock_count; i++)
		clock_update(soc, i);
}

void rk_clock_supply(struct rk_soc *soc, int clock, uint64_t hz)
{
	g_assert(soc->desc->clocks[clock].supplied);
	if (soc->clocks[clock].hz == hz)
		return;
	soc->clocks[clock].hz = hz;
	rk_soc_settle(soc);
}

uint64_t rk_clock_rate(const struct rk_soc *soc, int clock)
{
	return soc->clocks[clock].hz;
}

bool rk_clock_starved(const struct rk_soc *soc, int clock)
{
	const struct rk_clock_desc *desc = &soc->desc->clocks[clock];
	int parent = desc->parents[field_get(soc->cru[desc->cru].block.regs, desc->mux)];

	return soc->desc->clocks[parent].supplied && !rk_clock_rate(soc, parent);
}

bool rk_reset_asserted(const struct rk_soc *soc, int reset)
{
	const struct rk_cru *cru = &soc->cru[0];

	return reset && cru->block.regs[cru->desc->softrst_offset / 4 + reset / 16] &
			BIT(reset % 16);
}

static bool cru_owns_pll(const struct rk_cru *cru, const struct rk_clock_desc *clock)
{
	return is_pll(clock) && cru == &cru->block.soc->cru[clock->cru];
}

static bool cru_has_write_mask(const struct rk_cru *cru, unsigned int reg)
{
	const struct rk_soc_desc *soc = cru->block.soc->desc;
	uint32_t fraction = rk_pll_designs[cru->desc->pll_type].fraction_offset;

	for (int i = 1; fraction && i < soc->clock_count; i++)
		if (cru_owns_pll(cru, &soc->clocks[i]) &&
		    reg == (soc->clocks[i].pll_offset + fraction) / 4)
			return false;
	for (const uint32_t *offset = cru->desc->unmasked; *offset; offset++)
		if (reg == *offset / 4)
			return false;
	return true;
}

static void cru_write(struct rk_block *block, unsigned int reg, uint32_t value)
{
	if (cru_has_write_mask(container_of(block, struct rk_cru, block), reg))
		rk_write_masked(&block->regs[reg], value);
	else
		block->regs[reg] = value;
	rk_soc_settle(block->soc);
}

static void pll_boot(struct rk_cru *cru, const struct rk_clock_desc *pll)
{
	uint32_t *regs = cru->block.regs;

	pll_design(cru->block.soc, pll)->program(regs + pll->pll_offset / 4, &pll->boot);
	regs[pll->mux.offset / 4] |= PLL_MODE_NORMAL << pll->mux.shift;
}

static void cru_reset(struct rk_block *block)
{
	struct rk_cru *cru = container_of(block, struct rk_cru, block);
	const struct rk_soc_desc *soc = block->soc->desc;

	for (const struct rk_cru_value *boot = cru->desc->boot; boot->offset; boot++)
		block->regs[boot->offset / 4] = boot->value;
	for (int i = 1; i < soc->clock_count; i++)
		if (cru_owns_pll(cru, &soc->clocks[i]))
			pll_boot(cru, &soc->clocks[i]);
}

static const struct rk_block_ops cru_ops = {
	.size = 0x1000,
	.write = cru_write,
	.reset = cru_reset,
};

void rk_cru_init(struct rk_cru *cru, struct rk_soc *soc, const struct rk_cru_desc *desc)
{
	cru->desc = desc;
	rk_block_init(&cru->block, soc, &desc->block, &cru_ops);
}
