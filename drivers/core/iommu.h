/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef RKDRM_IOMMU_H
#define RKDRM_IOMMU_H

struct rkdrm_device;

/* Before any KMS object: their states hold buffers, so the domain must be the last to go. */
int rkdrm_iommu_init(struct rkdrm_device *rkdrm);

#endif
