// SPDX-License-Identifier: GPL-2.0-or-later
/* What all register blocks share: no access without power, clock and a released reset. */

#include "qemu/osdep.h"
#include "exec/address-spaces.h"
#include "bootloader.h"
#include "soc.h"

static bool block_accessible(struct rk_block *block, hwaddr offset, unsigned int size,
			     const char *access)
{
	const struct rk_block_desc *desc = block->desc;
	struct rk_soc *soc = block->soc;
	const char *why;

	if (!rk_pmu_powered(&soc->pmu, desc->domain))
		why = "its power domain is off";
	else if (rk_reset_asserted(soc, desc->reset))
		why = "it is in reset";
	else if (desc->bus_clock && !rk_clock_rate(soc, desc->bus_clock))
		why = "its bus clock is gated";
	else if (size != 4 || offset % 4)
		why = "only aligned words are allowed";
	else
		return true;

	rk_violation(desc->name, "%s of 0x%03" HWADDR_PRIx " while %s", access, offset, why);
	return false;
}

static uint64_t block_read(void *opaque, hwaddr offset, unsigned int size)
{
	struct rk_block *block = opaque;

	block->reads++;
	rk_bootloader_note(block, offset, false, 0);
	if (!block_accessible(block, offset, size, "read"))
		return 0;
	return block->ops->read ? block->ops->read(block, offset / 4) : block->regs[offset / 4];
}

static void block_write(void *opaque, hwaddr offset, uint64_t value, unsigned int size)
{
	struct rk_block *block = opaque;

	block->writes++;
	rk_bootloader_note(block, offset, true, value);
	if (!block_accessible(block, offset, size, "write"))
		return;
	if (block->ops->write)
		block->ops->write(block, offset / 4, value);
	else
		block->regs[offset / 4] = value;
}

static const MemoryRegionOps block_mmio_ops = {
	.read = block_read,
	.write = block_write,
	.endianness = DEVICE_LITTLE_ENDIAN,
};

static uint32_t block_size(const struct rk_block *block)
{
	return block->desc->size ?: block->ops->size;
}

void rk_block_reset(struct rk_block *block)
{
	memset(block->regs, 0, block_size(block));
	if (block->ops->reset)
		block->ops->reset(block);
}

void rk_block_update(struct rk_block *block)
{
	bool was_held = block->held;

	block->held = !rk_pmu_powered(&block->soc->pmu, block->desc->domain) ||
		      rk_reset_asserted(block->soc, block->desc->reset);
	if (block->ops->update)
		block->ops->update(block);
	if (block->held && !was_held)
		rk_block_reset(block);
}

void rk_block_init(struct rk_block *block, struct rk_soc *soc,
		   const struct rk_block_desc *desc, const struct rk_block_ops *ops)
{
	block->desc = desc;
	block->ops = ops;
	block->soc = soc;
	block->regs = g_malloc0(block_size(block));
	memory_region_init_io(&block->mmio, NULL, &block_mmio_ops, block, desc->name,
			      block_size(block));
	memory_region_add_subregion(get_system_memory(), desc->base, &block->mmio);
	g_ptr_array_add(soc->blocks, block);
}
