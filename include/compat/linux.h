/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef RKDRM_COMPAT_LINUX_H
#define RKDRM_COMPAT_LINUX_H

#include <linux/device.h>
#include <linux/iommu.h>
#include <linux/mm.h>

/* The member of struct platform_driver for a remove function that returns nothing. */
#ifdef RKDRM_HAVE_INT_REMOVE
#define compat_remove remove_new
#else
#define compat_remove remove
#endif

#ifndef RKDRM_HAVE_PAGING_DOMAIN_ALLOC
static inline struct iommu_domain *iommu_paging_domain_alloc(struct device *dev)
{
	return iommu_domain_alloc(dev->bus) ?: ERR_PTR(-ENOMEM);
}
#endif

#ifndef RKDRM_HAVE_VM_FLAGS_MOD
static inline void vm_flags_mod(struct vm_area_struct *vma, unsigned long set, unsigned long clear)
{
	vma->vm_flags = (vma->vm_flags | set) & ~clear;
}
#endif

#endif
