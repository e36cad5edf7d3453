// SPDX-License-Identifier: GPL-2.0-or-later
/* I2C controller. Transfers take no time. */

#include "qemu/osdep.h"
#include "hw/irq.h"
#include "soc.h"

REG32(CON, 0x00)
	FIELD(CON, ENABLE, 0, 1)
	FIELD(CON, MODE, 1, 2)
	FIELD(CON, START, 3, 1)
	FIELD(CON, STOP, 4, 1)
	FIELD(CON, STOP_AT_NAK, 6, 1)
REG32(MRXADDR, 0x08)
REG32(MRXRADDR, 0x0c)
	FIELD(MRXRADDR, VALID, 24, 3)
REG32(MTXCNT, 0x10)
REG32(MRXCNT, 0x14)
REG32(IEN, 0x18)
REG32(IPD, 0x1c)
	FIELD(IPD, SENT, 2, 1)
	FIELD(IPD, RECEIVED, 3, 1)
	FIELD(IPD, START, 4, 1)
	FIELD(IPD, STOP, 5, 1)
	FIELD(IPD, NAK, 6, 1)
REG32(TXDATA, 0x100)
REG32(RXDATA, 0x200)

enum { MODE_TRANSMIT, MODE_ADDRESS_THEN_RECEIVE, MODE_RECEIVE };

#define BUFFER_BYTES 32
#define ADDRESS_READ 1

static bool i2c_has_pins(const struct rk_i2c *i2c)
{
	const struct rk_i2c_desc *desc = i2c->desc;

	return rk_pin_function(i2c->block.soc, desc->scl.pin) == desc->scl.function &&
	       rk_pin_function(i2c->block.soc, desc->sda.pin) == desc->sda.function;
}

/* Returns whether the transfer goes on. */
static bool i2c_send_byte(struct rk_i2c *i2c, uint8_t byte)
{
	struct rk_parallel *bus = i2c->block.soc->rgb;
	bool acknowledged;

	if (i2c->address_next) {
		acknowledged = i2c_has_pins(i2c) &&
			       rk_parallel_i2c_start(bus, byte >> 1, byte & ADDRESS_READ);
		i2c->answered = acknowledged;
		i2c->address_next = false;
	} else {
		acknowledged = i2c->answered && rk_parallel_i2c_write(bus, byte);
	}
	if (!acknowledged)
		i2c->block.regs[R_IPD] |= R_IPD_NAK_MASK;
	return acknowledged || !FIELD_EX32(i2c->block.regs[R_CON], CON, STOP_AT_NAK);
}

static void i2c_transmit(struct rk_i2c *i2c, unsigned int count)
{
	uint32_t *regs = i2c->block.regs;

	for (unsigned int i = 0; i < count; i++)
		if (!i2c_send_byte(i2c, regs[R_TXDATA + i / 4] >> i % 4 * 8))
			return;
	regs[R_IPD] |= R_IPD_SENT_MASK;
}

/* The device's address, up to three bytes of a register's, and a new start for the read. */
static bool i2c_address_register(struct rk_i2c *i2c)
{
	const uint32_t *regs = i2c->block.regs;
	uint32_t valid = FIELD_EX32(regs[R_MRXRADDR], MRXRADDR, VALID);

	if (valid && !i2c_send_byte(i2c, regs[R_MRXADDR] & ~ADDRESS_READ))
		return false;
	for (unsigned int i = 0; valid & BIT(i); i++)
		if (!i2c_send_byte(i2c, regs[R_MRXRADDR] >> i * 8))
			return false;
	i2c->address_next = true;
	return i2c_send_byte(i2c, regs[R_MRXADDR] | ADDRESS_READ);
}

static void i2c_receive(struct rk_i2c *i2c, unsigned int count)
{
	uint32_t *regs = i2c->block.regs;

	if (FIELD_EX32(regs[R_CON], CON, MODE) == MODE_ADDRESS_THEN_RECEIVE &&
	    !i2c_address_register(i2c))
		return;
	for (unsigned int i = 0; i < count; i++) {
		uint8_t byte = i2c->answered ? rk_parallel_i2c_read(i2c->block.soc->rgb) : 0xff;

		regs[R_RXDATA + i / 4] = deposit32(regs[R_RXDATA + i / 4], i % 4 * 8, 8, byte);
	}
	regs[R_IPD] |= R_IPD_RECEIVED_MASK;
}

static bool i2c_can_transfer(const struct rk_i2c *i2c, uint32_t count)
{
	const char *name = i2c->block.desc->name;

	if (!FIELD_EX32(i2c->block.regs[R_CON], CON, ENABLE) ||
	    !rk_clock_rate(i2c->block.soc, i2c->desc->clock))
		rk_violation(name, "a transfer while disabled or without a clock");
	else if (count > BUFFER_BYTES)
		rk_violation(name, "a transfer of %u bytes, with room for %d", count, BUFFER_BYTES);
	else
		return true;
	return false;
}

static void i2c_control(struct rk_i2c *i2c, uint32_t value)
{
	uint32_t *regs = i2c->block.regs;

	/* Both conditions are over at once, so their bits never read 1. */
	regs[R_CON] = value & ~(R_CON_START_MASK | R_CON_STOP_MASK);
	if (!FIELD_EX32(value, CON, ENABLE))
		return;
	if (FIELD_EX32(value, CON, START)) {
		i2c->address_next = true;
		regs[R_IPD] |= R_IPD_START_MASK;
	}
	if (FIELD_EX32(value, CON, STOP)) {
		i2c->answered = false;
		regs[R_IPD] |= R_IPD_STOP_MASK;
	}
}

static void i2c_write(struct rk_block *block, unsigned int reg, uint32_t value)
{
	struct rk_i2c *i2c = container_of(block, struct rk_i2c, block);

	if (reg == R_CON)
		i2c_control(i2c, value);
	else if (reg == R_IPD)
		block->regs[reg] &= ~value;
	else
		block->regs[reg] = value;

	if (reg == R_MTXCNT && i2c_can_transfer(i2c, value))
		i2c_transmit(i2c, value);
	if (reg == R_MRXCNT && i2c_can_transfer(i2c, value))
		i2c_receive(i2c, value);
	qemu_set_irq(i2c->irq, (block->regs[R_IPD] & block->regs[R_IEN]) != 0);
}

static const struct rk_block_ops i2c_ops = {
	.size = 0x400,
	.write = i2c_write,
};

void rk_i2c_init(struct rk_i2c *i2c, struct rk_soc *soc, const struct rk_i2c_desc *desc)
{
	i2c->desc = desc;
	i2c->irq = rk_soc_irq(soc, &desc->block);
	rk_block_init(&i2c->block, soc, &desc->block, &i2c_ops);
}
