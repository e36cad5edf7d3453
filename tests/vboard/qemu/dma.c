// SPDX-License-Identifier: GPL-2.0-or-later
/* Reads and writes guest memory a page at a time, through the IOMMU. */

#include "qemu/osdep.h"
#include "exec/cpu-common.h"
#include "dma.h"
#include "soc.h"

#define MAX_FENCED 4

/* Where a test says that all accesses must lie, each as an address and a size. */
static struct {
	unsigned int ranges[MAX_FENCED][2], count;
	uint64_t bytes;
} fence;

bool rk_dma_request_fence(const struct rk_request *request)
{
	unsigned int words = g_strv_length(request->args);
	uint64_t bytes = fence.bytes;

	memset(&fence, 0, sizeof(fence));
	if (words % 2 || words > 2 * MAX_FENCED)
		return rk_refuse(request, "a fence is up to %d addresses, each with a size",
				 MAX_FENCED);
	if (!rk_parse_numbers(request, request->args, (unsigned int *)fence.ranges))
		return false;
	fence.count = words / 2;
	g_string_printf(request->reply, "%" PRIu64, bytes);
	return true;
}

static void check_fence(const struct rk_dma *dma, uint64_t address, uint32_t size)
{
	for (unsigned int i = 0; i < fence.count; i++) {
		uint64_t start = fence.ranges[i][0];

		if (address >= start && address + size <= start + fence.ranges[i][1]) {
			fence.bytes += size;
			return;
		}
	}
	if (fence.count)
		rk_violation(dma->name, "%u bytes at 0x%08" PRIx64 " lie outside the fence", size,
			     address);
}

static bool dma_translate(const struct rk_dma *dma, uint32_t address, bool write, hwaddr *phys)
{
	const char *access = write ? "write to" : "fetch from";

	*phys = address;
	if (dma->mmu && !rk_iommu_translate(dma->mmu, address, write, phys)) {
		rk_violation(dma->name, "%s an unmapped address in the buffer at 0x%08x", access,
			     dma->buffer);
		rk_iommu_page_fault(dma->mmu, address);
		return false;
	}
	if (rk_soc_ram(dma->soc, *phys, 1))
		return true;
	rk_violation(dma->name, "%s outside RAM in the buffer at 0x%08x", access, dma->buffer);
	return false;
}

static uint32_t page_part(uint32_t address, uint32_t size)
{
	return MIN(size, RK_IOMMU_PAGE_SIZE - address % RK_IOMMU_PAGE_SIZE);
}

bool rk_dma_read(const struct rk_dma *dma, uint32_t address, void *to, uint32_t size)
{
	check_fence(dma, address, size);
	for (uint32_t done = 0, part; done < size; done += part) {
		hwaddr phys;

		part = page_part(address + done, size - done);
		if (!dma_translate(dma, address + done, false, &phys))
			return false;
		memcpy(to + done, rk_soc_ram(dma->soc, phys, 1), part);
	}
	return true;
}

bool rk_dma_write(const struct rk_dma *dma, uint32_t address, const void *from, uint32_t size)
{
	check_fence(dma, address, size);
	for (uint32_t done = 0, part; done < size; done += part) {
		hwaddr phys;

		part = page_part(address + done, size - done);
		if (!dma_translate(dma, address + done, true, &phys))
			return false;
		cpu_physical_memory_write(phys, from + done, part);
	}
	return true;
}

bool rk_dma_probe(const struct rk_dma *dma, uint64_t from, uint64_t to)
{
	hwaddr phys;

	for (; from < to; from = ROUND_UP(from + 1, (uint64_t)RK_IOMMU_PAGE_SIZE))
		if (!dma_translate(dma, from, false, &phys))
			return false;
	return true;
}
