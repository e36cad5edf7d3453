// SPDX-License-Identifier: GPL-2.0-or-later
/* GPIO bank, version 2. Nothing drives its inputs, so they read low and never interrupt. */

#include "qemu/osdep.h"
#include "soc.h"

/* Each of these is two masked words, for lines 0-15 and 16-31. */
REG32(SWPORT_DR, 0x00)
REG32(SWPORT_DDR, 0x08)

REG32(DBCLK_DIV_CON, 0x48)
REG32(EXT_PORT, 0x70)
REG32(VER_ID, 0x78)

#define GPIO_VERSION_2 0x0101157c

static uint32_t gpio_pair(const struct rk_block *bank, unsigned int reg)
{
	return bank->regs[reg] | bank->regs[reg + 1] << 16;
}

static uint32_t gpio_levels(const struct rk_block *bank)
{
	return gpio_pair(bank, R_SWPORT_DR) & gpio_pair(bank, R_SWPORT_DDR);
}

bool rk_gpio_drives_high(const struct rk_soc *soc, struct rk_pin pin)
{
	return !rk_pin_function(soc, pin) && gpio_levels(&soc->gpio[pin.bank]) & BIT(pin.line);
}

static uint32_t gpio_read(struct rk_block *block, unsigned int reg)
{
	switch (reg) {
	case R_EXT_PORT:
		return gpio_levels(block);
	case R_VER_ID:
		return GPIO_VERSION_2;
	default:
		return block->regs[reg];
	}
}

static void gpio_write(struct rk_block *block, unsigned int reg, uint32_t value)
{
	if (reg < R_DBCLK_DIV_CON)
		rk_write_masked(&block->regs[reg], value);
	else if (reg == R_DBCLK_DIV_CON)
		block->regs[reg] = value;
	rk_soc_settle(block->soc);
}

static const struct rk_block_ops gpio_ops = {
	.size = 0x100,
	.read = gpio_read,
	.write = gpio_write,
};

void rk_gpio_init(struct rk_block *bank, struct rk_soc *soc, const struct rk_gpio_desc *desc)
{
	rk_block_init(bank, soc, &desc->block, &gpio_ops);
}
