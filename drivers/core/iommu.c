// SPDX-License-Identifier: GPL-2.0-only
/*
 * The card's address space. The domain is the card's own, not a controller's
 * default one, so that buffers can outlive the controller's driver.
 */

#include <linux/iommu.h>
#include <linux/sizes.h>

#include <drm/drm_managed.h>
#include <drm/drm_print.h>

#include "handover.h"
#include "iommu.h"

#ifdef CONFIG_ARM_DMA_USE_IOMMU
#include <asm/dma-iommu.h>

/*
 * 32-bit ARM gives a device a domain of the DMA API's before each probe, and that
 * keeps any other from being attached. The controllers never use the DMA API.
 */
static void drop_dma_mapping(struct device *dev)
{
	struct dma_iommu_mapping *mapping = to_dma_iommu_mapping(dev);

	if (!mapping)
		return;

	arm_iommu_detach_device(dev);
	arm_iommu_release_mapping(mapping);
}
#else
static void drop_dma_mapping(struct device *dev) { }
#endif

static void free_domain(struct drm_device *drm, void *unused)
{
	struct rkdrm_device *rkdrm = to_rkdrm(drm);

	rkdrm_survey_unmap(rkdrm);
	if (!rkdrm->domain)
		return;

	drm_mm_takedown(&rkdrm->iova);
	iommu_domain_free(rkdrm->domain);
}

int rkdrm_iommu_init(struct rkdrm_device *rkdrm)
{
	return drmm_add_action(&rkdrm->drm, free_domain, NULL);
}

static int create_domain(struct rkdrm_device *rkdrm, struct device *dev)
{
	struct iommu_domain *domain = iommu_paging_domain_alloc(dev);

	if (IS_ERR(domain))
		return PTR_ERR(domain);

	rkdrm->domain = domain;
	mutex_init(&rkdrm->iova_lock);
	/* Address 0 stays unmapped, so that a window without a buffer faults. */
	drm_mm_init(&rkdrm->iova, PAGE_SIZE, SZ_4G - PAGE_SIZE);

	return rkdrm_survey_map(rkdrm);
}

int rkdrm_dma_attach(struct rkdrm_device *rkdrm, struct device *dev)
{
	int ret;

	if (!rkdrm->first_reader)
		rkdrm->first_reader = dev;

	if (device_iommu_mapped(dev) != device_iommu_mapped(rkdrm->first_reader)) {
		dev_err(dev, "only one of %pOF and %pOF has an enabled IOMMU; they share buffers, so both must or neither\n",
			dev->of_node, rkdrm->first_reader->of_node);
		return -EINVAL;
	}

	if (!device_iommu_mapped(dev))
		return 0;

	if (!rkdrm->domain) {
		ret = create_domain(rkdrm, dev);
		if (ret)
			return ret;
	}

	drop_dma_mapping(dev);
	return iommu_attach_device(rkdrm->domain, dev);
}
EXPORT_SYMBOL_GPL(rkdrm_dma_attach);

void rkdrm_dma_detach(struct rkdrm_device *rkdrm, struct device *dev)
{
	if (device_iommu_mapped(dev))
		iommu_detach_device(rkdrm->domain, dev);
}
EXPORT_SYMBOL_GPL(rkdrm_dma_detach);

int rkdrm_iommu_reserve(struct rkdrm_device *rkdrm, struct drm_mm_node *node, size_t size)
{
	guard(mutex)(&rkdrm->iova_lock);

	return drm_mm_insert_node_generic(&rkdrm->iova, node, size, PAGE_SIZE, 0,
					  DRM_MM_INSERT_BEST);
}

void rkdrm_iommu_release(struct rkdrm_device *rkdrm, struct drm_mm_node *node)
{
	guard(mutex)(&rkdrm->iova_lock);

	drm_mm_remove_node(node);
}

int rkdrm_iommu_map(struct rkdrm_device *rkdrm, struct drm_mm_node *node, struct sg_table *sgt)
{
	struct scatterlist *sg;
	ssize_t mapped;
	u64 size = 0;
	int i;

	/* More would run into a neighbour; less would leave the hardware a hole to fetch. */
	for_each_sgtable_sg(sgt, sg, i)
		size += sg->length;
	if (size != node->size) {
		drm_dbg_prime(&rkdrm->drm, "a buffer of %llu bytes has pages for %llu\n",
			      node->size, size);
		return -EINVAL;
	}

	mapped = iommu_map_sgtable(rkdrm->domain, node->start, sgt, IOMMU_READ | IOMMU_WRITE);

	return mapped < 0 ? mapped : 0;
}

void rkdrm_iommu_unmap(struct rkdrm_device *rkdrm, struct drm_mm_node *node)
{
	iommu_unmap(rkdrm->domain, node->start, node->size);
}
