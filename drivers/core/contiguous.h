/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef RKDRM_CONTIGUOUS_H
#define RKDRM_CONTIGUOUS_H

#include <linux/types.h>

struct drm_device;

/* For the GEM DMA helpers, which give it its memory. */
struct drm_gem_object *rkdrm_contiguous_alloc(struct drm_device *drm, size_t size);

#endif
