/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef RKDRM_COMPAT_DMA_BUF_H
#define RKDRM_COMPAT_DMA_BUF_H

#include <linux/dma-buf.h>

/* In such a kernel it is the exporter that takes the reservation lock, if it needs it. */
#ifndef RKDRM_HAVE_VMAP_UNLOCKED
#define dma_buf_vmap_unlocked	dma_buf_vmap
#define dma_buf_vunmap_unlocked	dma_buf_vunmap
#endif

#endif
