/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The part of a window that is being scanned out, as either generation of VOP fetches it. */
#ifndef RKDRM_PLANE_H
#define RKDRM_PLANE_H

#include "iommu.h"
#include "video.h"

/* The window formats that are modelled, by the number that all VOPs give them. */
enum { RK_FORMAT_ARGB8888, RK_FORMAT_RGB888, RK_FORMAT_RGB565, RK_FORMATS };

struct rk_plane {
	const char *name;
	const struct rk_soc *soc;
	struct rk_iommu *mmu;	/* NULL if absent or bypassed */
	uint32_t address;	/* of the line that is shown first */
	int32_t stride;		/* negative when mirrored */
	uint32_t x, y, width, height;
	unsigned int format;
	bool swap_rb, dither_up;
	enum rk_matrix to_yuv;
};

bool rk_plane_fits(const struct rk_plane *plane, const struct rk_timing *timing);
/* Tries each page that the plane reads between two addresses. */
void rk_plane_check_pages(const struct rk_plane *plane, uint64_t from, uint64_t to);
void rk_plane_paging_stops(const struct rk_plane *plane);
void rk_plane_draw(const struct rk_plane *plane, struct rk_picture *picture);

#endif
