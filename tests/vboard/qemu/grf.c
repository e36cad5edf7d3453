// SPDX-License-Identifier: GPL-2.0-or-later
/* General register files: masked storage whose bits other blocks look at. */

#include "qemu/osdep.h"
#include "soc.h"

FIELD(MATRIX, FUNCTION, 0, 7)

#define FUNCTION_MATRIX 7
#define FUNCTION_BUS 8
#define LAST_OWN_FUNCTION 15

uint32_t rk_grf_read(const struct rk_soc *soc, struct rk_grf_reg reg)
{
	return (reg.grf == RK_PMU_AS_GRF ? &soc->pmu : &soc->grf[reg.grf])->regs[reg.offset / 4];
}

static unsigned int group_width(const struct rk_gpio_desc *bank, unsigned int group)
{
	return bank->layout == RK_IOMUX_4_BITS || bank->wide_groups & BIT(group) ? 4 : 2;
}

static struct rk_iomux_field regular_field(const struct rk_gpio_desc *bank, struct rk_pin pin)
{
	unsigned int width = group_width(bank, pin.line / 8), bit = pin.line % 8 * width;
	unsigned int offset = bank->iomux.offset + bit / 16 * 4;

	if (bank->words[ARRAY_SIZE(bank->words) - 1])
		return (struct rk_iomux_field){ pin, bank->words[pin.line / 4], bit % 16, width };
	for (unsigned int group = 0; group < pin.line / 8; group++)
		offset += bank->layout == RK_IOMUX_2_BITS_SPACED ? 8 : 2 * group_width(bank, group);
	return (struct rk_iomux_field){ pin, offset, bit % 16, width };
}

static struct rk_iomux_field iomux_field(const struct rk_soc *soc, struct rk_pin pin)
{
	const struct rk_iomux_field *exception = soc->desc->iomux_exceptions;
	const struct rk_gpio_desc *bank = &soc->desc->gpio[pin.bank];

	for (; exception && exception->width; exception++) {
		struct rk_grf_reg reg = { bank->iomux.grf, exception->offset };

		if (exception->pin.bank == pin.bank && exception->pin.line == pin.line &&
		    !(exception->only_with & ~rk_grf_read(soc, reg)))
			return *exception;
	}
	return regular_field(bank, pin);
}

unsigned int rk_pin_function(const struct rk_soc *soc, struct rk_pin pin)
{
	const struct rk_gpio_desc *bank = &soc->desc->gpio[pin.bank];
	struct rk_iomux_field field = iomux_field(soc, pin);
	struct rk_grf_reg iomux = { bank->iomux.grf, field.offset };
	struct rk_grf_reg matrix = { bank->matrix.grf, bank->matrix.offset + 4 * pin.line };
	unsigned int function = extract32(rk_grf_read(soc, iomux), field.shift, field.width);

	if (function == FUNCTION_BUS && bank->bus_iomux) {
		iomux.offset = bank->bus_iomux + pin.line / 4 * 4;
		return extract32(rk_grf_read(soc, iomux), field.shift, field.width);
	}
	if (function != FUNCTION_MATRIX || !bank->matrix.offset)
		return function;
	return LAST_OWN_FUNCTION + FIELD_EX32(rk_grf_read(soc, matrix), MATRIX, FUNCTION);
}

static void grf_write(struct rk_block *block, unsigned int reg, uint32_t value)
{
	rk_write_masked(&block->regs[reg], value);
	rk_soc_settle(block->soc);
}

static void grf_reset(struct rk_block *block)
{
	const struct rk_soc_desc *soc = block->soc->desc;

	if (block->desc != &soc->grf[0])
		return;
	for (const struct rk_cru_value *boot = soc->grf_boot; boot && boot->offset; boot++)
		block->regs[boot->offset / 4] = boot->value;
}

static const struct rk_block_ops grf_ops = {
	.size = 0x10000,
	.write = grf_write,
	.reset = grf_reset,
};

void rk_grf_init(struct rk_block *grf, struct rk_soc *soc, const struct rk_block_desc *desc)
{
	rk_block_init(grf, soc, desc, &grf_ops);
}
