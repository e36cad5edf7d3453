/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Rockchip's IOMMU, with version 1 or 2 page tables. */
#ifndef RKDRM_IOMMU_H
#define RKDRM_IOMMU_H

#include "block.h"

#define RK_IOMMU_PAGE_SIZE 4096u

struct rk_iommu;

/* How the device behind an IOMMU learns that its fetches may now end differently. */
struct rk_iommu_master {
	void (*remapped)(struct rk_iommu *mmu, uint32_t iova, uint64_t size);
	void (*paging_stops)(struct rk_iommu *mmu);
};

struct rk_iommu {
	struct rk_block block;
	const struct rk_iommu_master *master;
	qemu_irq irq;
};

void rk_iommu_init(struct rk_iommu *mmu, struct rk_soc *soc, const struct rk_block_desc *desc,
		   const struct rk_iommu_master *master, qemu_irq irq);
bool rk_iommu_translate(const struct rk_iommu *mmu, uint32_t iova, bool write, hwaddr *phys);
void rk_iommu_page_fault(struct rk_iommu *mmu, uint32_t iova);

#endif
