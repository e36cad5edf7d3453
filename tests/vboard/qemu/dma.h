/* SPDX-License-Identifier: GPL-2.0-or-later */
/* A VOP's reads and writes of guest memory. */
#ifndef RKDRM_DMA_H
#define RKDRM_DMA_H

#include "iommu.h"

struct rk_dma {
	const char *name;
	const struct rk_soc *soc;
	struct rk_iommu *mmu;	/* NULL if absent or bypassed */
	uint32_t buffer;	/* for messages */
};

/* A page that cannot be reached is a violation, and a page fault if it is unmapped. */
bool rk_dma_read(const struct rk_dma *dma, uint32_t address, void *to, uint32_t size);
bool rk_dma_write(const struct rk_dma *dma, uint32_t address, const void *from, uint32_t size);
/* Tries the pages of a range that need not lie within 32 bits. */
bool rk_dma_probe(const struct rk_dma *dma, uint64_t from, uint64_t to);

struct rk_request;
bool rk_dma_request_fence(const struct rk_request *request);

#endif
