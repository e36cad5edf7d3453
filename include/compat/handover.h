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
#define iommu_map(domain, iova, address, size, access, gfp) \
	iommu_map(domain, iova, address, size, access)
#endif

#if !defined(RKDRM_HAVE_ATOMIC_COMMIT) && !defined(drm_atomic_commit_alloc)
#define drm_atomic_commit_alloc drm_atomic_state_alloc
#define drm_atomic_commit_put drm_atomic_state_put
#endif

#endif
