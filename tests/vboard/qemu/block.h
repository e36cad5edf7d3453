/* SPDX-License-Identifier: GPL-2.0-or-later */
/* A register block with its bus clock, reset line and power domain. */
#ifndef RKDRM_BLOCK_H
#define RKDRM_BLOCK_H

#include "exec/memory.h"
#include "hw/registerfields.h"
#include "qemu/bitops.h"
#include "diag.h"

struct rk_block;
struct rk_soc;

/* Where a block sits. A SoC lacks one without a name. A clock, reset or domain of 0 is none. */
struct rk_block_desc {
	const char *name;
	hwaddr base;
	int irq;		/* SPI number */
	int bus_clock;		/* index into the SoC's clock table */
	int reset;		/* soft reset number, as in the device tree */
	uint32_t domain;	/* its bit in the PMU's power registers */
	uint32_t size;		/* where it is not the usual one for such a block */
};

/* Registers are words, named by index. Without a hook they are plain storage. */
struct rk_block_ops {
	uint32_t size;
	uint32_t (*read)(struct rk_block *block, unsigned int reg);
	void (*write)(struct rk_block *block, unsigned int reg, uint32_t value);
	/* Called with the registers zeroed. */
	void (*reset)(struct rk_block *block);
	/* A clock, a pin or a neighbour may have changed. */
	void (*update)(struct rk_block *block);
};

struct rk_block {
	const struct rk_block_desc *desc;
	const struct rk_block_ops *ops;
	struct rk_soc *soc;
	MemoryRegion mmio;
	uint32_t *regs;
	bool held;		/* unpowered or in reset */
	uint64_t reads, writes;
};

void rk_block_init(struct rk_block *block, struct rk_soc *soc,
		   const struct rk_block_desc *desc, const struct rk_block_ops *ops);
void rk_block_reset(struct rk_block *block);
void rk_block_update(struct rk_block *block);

/* Rockchip's write mask: bits 31:16 say which of bits 15:0 are written. */
static inline void rk_write_masked(uint32_t *reg, uint32_t value)
{
	uint32_t mask = value >> 16;

	*reg = (*reg & ~mask) | (value & mask);
}

#endif
