/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The part of a window that is being scanned out, as either generation of VOP fetches it. */
#ifndef RKDRM_PLANE_H
#define RKDRM_PLANE_H

#include "iommu.h"
#include "scale.h"
#include "video.h"

/*
 * The first seven have the numbers that all VOPs give them. Blue is in the lowest bits,
 * U comes before V, and 10-bit YUV is packed without padding.
 */
enum rk_format {
	RK_FORMAT_ARGB8888,
	RK_FORMAT_RGB888,
	RK_FORMAT_RGB565,
	RK_FORMAT_ARGB2101010,
	RK_FORMAT_YUV420,
	RK_FORMAT_YUV422,
	RK_FORMAT_YUV444,
	RK_FORMAT_YUV420_10,
	RK_FORMAT_YUV422_10,
	RK_FORMAT_YUV444_10,
	RK_FORMAT_YUYV,
	RK_FORMAT_UYVY,
	RK_FORMATS
};

/* A buffer of 16x16 or 32x8 superblocks, whose first header is at the plane's address. */
struct rk_afbc {
	uint32_t blocks_per_row;	/* 0 for a linear buffer */
	bool wide;
	uint32_t x, y;			/* of the source in the buffer */
	uint64_t body_start, body_end;	/* found by rk_plane_check() */
};

/* How rk_plane_draw() puts a plane over what lies below. All zeros is opaque. */
struct rk_blend {
	bool per_pixel;
	bool premultiplied;	/* the colour is not multiplied by the alpha */
	uint8_t fade;		/* 255 less the global alpha */
	uint8_t dim;		/* 255 less a further factor of the colour */
	bool in_yuv;		/* the sums are taken about YUV's black */
};

/* The steps act in the order of the fields. Whatever is zero is off. */
struct rk_plane {
	const char *name;
	const struct rk_soc *soc;
	struct rk_iommu *mmu;	/* NULL if absent or bypassed */
	uint32_t address, chroma_address;	/* of the line that is shown first */
	int32_t stride, chroma_stride;		/* negative to read upwards */
	uint32_t src_width, src_height;		/* in the buffer, before any turn */
	struct rk_afbc afbc;
	enum rk_format format;
	bool swap_rb, swap_uv, dither_up;
	bool swap_alpha;	/* it is the lowest of four bytes */
	struct rk_orientation orientation;
	struct rk_scaler scaler;
	struct rk_scaler chroma_scaler;	/* of linear YUV, from the chroma's own size */
	bool keyed;
	uint8_t key[3];		/* RGB565 matches with zeros in the low bits */
	bool clip_yuv;		/* to the limited range */
	enum rk_matrix to_rgb, to_yuv;
	struct rk_conversion tables[2];
	uint32_t x, y, width, height;		/* on the screen */
	struct rk_blend blend;
};

struct rk_pixel {
	uint8_t colour[3], alpha;
	bool present;		/* covered, and not keyed out */
};

static inline uint32_t rk_afbc_width(const struct rk_afbc *afbc)
{
	return afbc->wide ? 32 : 16;
}

static inline uint32_t rk_afbc_height(const struct rk_afbc *afbc)
{
	return afbc->wide ? 8 : 16;
}

bool rk_format_is_yuv(enum rk_format format);
bool rk_plane_fits(const struct rk_plane *plane, const struct rk_timing *timing);
bool rk_planes_overlap(const struct rk_plane *one, const struct rk_plane *other);
/* For a latch: holds the scalers against the sizes, and tries every page. */
void rk_plane_check(struct rk_plane *plane);
/* Tries each page that the plane reads between two addresses. */
void rk_plane_check_pages(const struct rk_plane *plane, uint64_t from, uint64_t to);
void rk_plane_paging_stops(const struct rk_plane *plane);
/* Its width x height pixels, before blending. Free them with g_free(). */
struct rk_pixel *rk_plane_render(const struct rk_plane *plane);
void rk_plane_draw(const struct rk_plane *plane, struct rk_picture *picture);

#endif
