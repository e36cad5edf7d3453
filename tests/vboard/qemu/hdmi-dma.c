// SPDX-License-Identifier: GPL-2.0-or-later
/* Of the PL330 that feeds HDMI's I2S, just what lets a sound card be opened. It moves no samples. */

#include "qemu/osdep.h"
#include "hdmi-cable.h"

REG32(DBGCMD, 0xd04)
REG32(CR0, 0xe00)
	FIELD(CR0, HAS_REQUESTS, 0, 1)
	FIELD(CR0, LAST_CHANNEL, 4, 3)
	FIELD(CR0, LAST_REQUEST, 12, 5)
	FIELD(CR0, LAST_EVENT, 17, 5)
REG32(IDENTITY, 0x3fe0)

static void dma_write(struct rk_block *block, unsigned int reg, uint32_t value)
{
	if (reg == R_DBGCMD)
		rk_not_modelled(block->desc->name, "transfers");
}

static void dma_reset(struct rk_block *block)
{
	static const uint32_t identity[] = { 0x30, 0x13, 0x24, 0x00, 0x0d, 0xf0, 0x05, 0xb1 };

	block->regs[R_CR0] = R_CR0_HAS_REQUESTS_MASK | R_CR0_LAST_CHANNEL_MASK |
			     R_CR0_LAST_REQUEST_MASK | 15 << R_CR0_LAST_EVENT_SHIFT;
	memcpy(block->regs + R_IDENTITY, identity, sizeof(identity));
}

const struct rk_block_ops hdmi_dma_ops = {
	.size = 0x4000,
	.write = dma_write,
	.reset = dma_reset,
};
