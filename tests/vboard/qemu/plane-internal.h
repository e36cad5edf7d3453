/* SPDX-License-Identifier: GPL-2.0-or-later */
/* What the files that fetch a plane share. */
#ifndef RKDRM_PLANE_INTERNAL_H
#define RKDRM_PLANE_INTERNAL_H

#include "qemu/bswap.h"
#include "dma.h"
#include "plane.h"

enum { RK_ALPHA = RK_BLUE + 1, RK_CHANNELS };

struct rk_format_info {
	uint8_t bits;		/* of a pixel, in the first plane */
	uint8_t depth;		/* of a YUV sample; 0 for RGB */
	uint8_t hsub, vsub;
};

extern const struct rk_format_info rk_formats[RK_FORMATS];

static inline struct rk_dma plane_dma(const struct rk_plane *plane, uint32_t buffer)
{
	return (struct rk_dma){ plane->name, plane->soc, plane->mmu, buffer };
}

/* The top eight bits of a sample in a little-endian stream. It may read one byte further. */
static inline uint8_t yuv_sample(const uint8_t *stream, uint32_t index, unsigned int depth)
{
	uint32_t bit = index * depth + depth - 8;

	return lduw_le_p(stream + bit / 8) >> bit % 8;
}

/* linear.c */
void rk_unpack_rgb(const struct rk_plane *plane, const uint8_t *from, uint8_t *to, uint32_t count);
void rk_linear_check_pages(const struct rk_plane *plane, uint64_t from, uint64_t to);
/* R, G, B, A; or Y. */
struct rk_samples *rk_linear_fetch(const struct rk_plane *plane);
/* U and V, or NULL for RGB. */
struct rk_samples *rk_linear_fetch_chroma(const struct rk_plane *plane);
bool rk_linear_chroma_size(const struct rk_plane *plane, uint32_t *width, uint32_t *height);

/* afbc.c */
void rk_afbc_find_body(struct rk_plane *plane);
void rk_afbc_check_pages(const struct rk_plane *plane, uint64_t from, uint64_t to);
/* R, G, B, A; or V, Y, U, A. */
struct rk_samples *rk_afbc_fetch(const struct rk_plane *plane);

#endif
