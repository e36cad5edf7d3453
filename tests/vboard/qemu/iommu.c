// SPDX-License-Identifier: GPL-2.0-or-later
/* IOMMU: every translation walks the guest's two-level table, so nothing is ever stale. */

#include "qemu/osdep.h"
#include "hw/irq.h"
#include "qemu/bswap.h"
#include "soc.h"

REG32(DTE_ADDR, 0x00)
REG32(STATUS, 0x04)
	FIELD(STATUS, PAGING, 0, 1)
	FIELD(STATUS, PAGE_FAULT, 1, 1)
	FIELD(STATUS, STALL, 2, 1)
	FIELD(STATUS, IDLE, 3, 1)
	FIELD(STATUS, REPLAY_EMPTY, 4, 1)
REG32(COMMAND, 0x08)
REG32(PAGE_FAULT_ADDR, 0x0c)
REG32(ZAP_ONE_LINE, 0x10)
REG32(INT_RAWSTAT, 0x14)
	FIELD(INT_RAWSTAT, PAGE_FAULT, 0, 1)
REG32(INT_CLEAR, 0x18)
REG32(INT_MASK, 0x1c)
REG32(INT_STATUS, 0x20)
REG32(AUTO_GATING, 0x24)

FIELD(ENTRY, VALID, 0, 1)
FIELD(ENTRY, READABLE, 1, 1)
FIELD(ENTRY, WRITABLE, 2, 1)
FIELD(ENTRY, ADDR_39_36, 4, 4)
FIELD(ENTRY, ADDR_35_32, 8, 4)
FIELD(ENTRY, ADDR_31_12, 12, 20)

FIELD(IOVA, OFFSET, 0, 12)
FIELD(IOVA, PAGE, 12, 10)
FIELD(IOVA, TABLE, 22, 10)

enum {
	CMD_ENABLE_PAGING,
	CMD_DISABLE_PAGING,
	CMD_ENABLE_STALL,
	CMD_DISABLE_STALL,
	CMD_ZAP_CACHE,
	CMD_PAGE_FAULT_DONE,
	CMD_FORCE_RESET,
};

#define ADDRESS_SPACE_SIZE BIT_ULL(32)

static hwaddr entry_address(const struct rk_iommu *mmu, uint32_t entry)
{
	if (!mmu->block.soc->desc->iommu_v2)
		return entry & R_ENTRY_ADDR_31_12_MASK;
	return (hwaddr)FIELD_EX32(entry, ENTRY, ADDR_39_36) << 36 |
	       (hwaddr)FIELD_EX32(entry, ENTRY, ADDR_35_32) << 32 |
	       (entry & R_ENTRY_ADDR_31_12_MASK);
}

/* A table outside RAM has no valid entries. */
static uint32_t table_entry(const struct rk_iommu *mmu, uint32_t table, unsigned int index)
{
	const void *entry = rk_soc_ram(mmu->block.soc, entry_address(mmu, table) + 4 * index, 4);

	return entry ? ldl_le_p(entry) : 0;
}

bool rk_iommu_translate(const struct rk_iommu *mmu, uint32_t iova, bool write, hwaddr *phys)
{
	const uint32_t *regs = mmu->block.regs;
	uint32_t table, page;

	if (!FIELD_EX32(regs[R_STATUS], STATUS, PAGING)) {
		*phys = iova;
		return true;
	}

	table = table_entry(mmu, regs[R_DTE_ADDR], FIELD_EX32(iova, IOVA, TABLE));
	if (!FIELD_EX32(table, ENTRY, VALID))
		return false;
	page = table_entry(mmu, table, FIELD_EX32(iova, IOVA, PAGE));
	*phys = entry_address(mmu, page) + FIELD_EX32(iova, IOVA, OFFSET);
	return FIELD_EX32(page, ENTRY, VALID) &&
	       page & (write ? R_ENTRY_WRITABLE_MASK : R_ENTRY_READABLE_MASK);
}

static void iommu_update_irq(struct rk_iommu *mmu)
{
	uint32_t *regs = mmu->block.regs;

	regs[R_INT_STATUS] = regs[R_INT_RAWSTAT] & regs[R_INT_MASK];
	qemu_set_irq(mmu->irq, regs[R_INT_STATUS] != 0);
}

void rk_iommu_page_fault(struct rk_iommu *mmu, uint32_t iova)
{
	uint32_t *regs = mmu->block.regs;

	if (!FIELD_EX32(regs[R_STATUS], STATUS, PAGING) ||
	    FIELD_EX32(regs[R_STATUS], STATUS, PAGE_FAULT))
		return;
	regs[R_STATUS] |= R_STATUS_PAGE_FAULT_MASK;
	regs[R_PAGE_FAULT_ADDR] = iova;
	regs[R_INT_RAWSTAT] |= R_INT_RAWSTAT_PAGE_FAULT_MASK;
	iommu_update_irq(mmu);
}

static void iommu_command(struct rk_iommu *mmu, uint32_t command)
{
	uint32_t *status = &mmu->block.regs[R_STATUS];

	switch (command) {
	case CMD_ENABLE_PAGING:
		*status |= R_STATUS_PAGING_MASK;
		break;
	case CMD_DISABLE_PAGING:
		mmu->master->paging_stops(mmu);
		*status &= ~R_STATUS_PAGING_MASK;
		break;
	case CMD_ENABLE_STALL:
		*status |= R_STATUS_STALL_MASK;
		return;
	case CMD_DISABLE_STALL:
		*status &= ~R_STATUS_STALL_MASK;
		return;
	case CMD_ZAP_CACHE:
		break;
	case CMD_PAGE_FAULT_DONE:
		*status &= ~R_STATUS_PAGE_FAULT_MASK;
		return;
	case CMD_FORCE_RESET:
		mmu->master->paging_stops(mmu);
		rk_block_reset(&mmu->block);
		break;
	default:
		rk_violation(mmu->block.desc->name, "reserved command %u", command);
		return;
	}
	mmu->master->remapped(mmu, 0, ADDRESS_SPACE_SIZE);
}

static void iommu_write(struct rk_block *block, unsigned int reg, uint32_t value)
{
	struct rk_iommu *mmu = container_of(block, struct rk_iommu, block);

	switch (reg) {
	case R_COMMAND:
		iommu_command(mmu, value);
		break;
	case R_ZAP_ONE_LINE:
		mmu->master->remapped(mmu, value & ~R_IOVA_OFFSET_MASK, RK_IOMMU_PAGE_SIZE);
		return;
	case R_INT_CLEAR:
		block->regs[R_INT_RAWSTAT] &= ~value;
		break;
	case R_DTE_ADDR:
	case R_INT_MASK:
	case R_AUTO_GATING:
		block->regs[reg] = value;
		break;
	}
	iommu_update_irq(mmu);
}

static void iommu_reset(struct rk_block *block)
{
	block->regs[R_STATUS] = R_STATUS_IDLE_MASK | R_STATUS_REPLAY_EMPTY_MASK;
	iommu_update_irq(container_of(block, struct rk_iommu, block));
}

static const struct rk_block_ops iommu_ops = {
	.size = 0x100,
	.write = iommu_write,
	.reset = iommu_reset,
};

void rk_iommu_init(struct rk_iommu *mmu, struct rk_soc *soc, const struct rk_block_desc *desc,
		   const struct rk_iommu_master *master, qemu_irq irq)
{
	mmu->master = master;
	mmu->irq = irq;
	rk_block_init(&mmu->block, soc, desc, &iommu_ops);
}
