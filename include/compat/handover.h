/* SPDX-License-Identifier: GPL-2.0-only */
/* For the files that take a display over from the bootloader. */

#ifndef RKDRM_COMPAT_HANDOVER_H
#define RKDRM_COMPAT_HANDOVER_H

#include <linux/iommu.h>
#include <linux/pm_domain.h>

#ifndef PD_FLAG_ATTACH_POWER_ON
#define PD_FLAG_ATTACH_POWER_ON true
#endif

#ifdef RKDRM_HAVE_IOMMU_MAP_ATOMIC
static inline int compat_iommu_map(struct iommu_domain *domain, unsigned long iova,
				   phys_addr_t address, size_t size, int access, gfp_t gfp)
{
	return iommu_map(domain, iova, address, size, access);
}

#define iommu_map compat_iommu_map
#endif

#endif
