// SPDX-License-Identifier: GPL-2.0-or-later
/* Which of its windows and areas VOP 1 shows, and in which order. */

#include "qemu/osdep.h"
#include "qemu/range.h"
#include "soc.h"
#include "vop1-internal.h"

/* The one layer that the window is in, or -1. */
static int window_layer(const struct rk_vop1 *vop, int window)
{
	const struct rk_vop1_design *design = vop->desc->design;
	uint32_t ctrl = vop->live[R_DSP_CTRL2];
	int found = -1, count = 0;

	if (!(design->windows & BIT(window))) {
		rk_violation(vop->plane_names[window], "enabled, but this VOP has no such window");
		return -1;
	}
	if (is_power_of_2(design->windows))
		return window;
	if (!design->layer_select)
		return window ^ FIELD_EX32(ctrl, DSP_CTRL2, WIN0_TOP);

	for (int layer = 0; layer < RK_VOP1_WINDOWS; layer++) {
		if (extract32(FIELD_EX32(ctrl, DSP_CTRL2, LAYER_SEL), 2 * layer, 2) == window) {
			found = layer;
			count++;
		}
	}
	if (count == 1)
		return found;
	rk_violation(vop->plane_names[window], "enabled, but in %d layers", count);
	return -1;
}

static bool planes_overlap(const struct rk_plane *one, const struct rk_plane *other)
{
	return ranges_overlap(one->x, one->width, other->x, other->width) &&
	       ranges_overlap(one->y, one->height, other->y, other->height);
}

static void show_window(struct rk_vop1 *vop, int window)
{
	int end = window == VOP1_WIN2 ? RK_VOP1_PLANES : window + 1;
	const struct rk_plane *first = &vop->planes[vop->plane_count];

	for (int index = window; index < end; index++) {
		struct rk_plane *plane = &vop->planes[vop->plane_count];

		if (!vop1_plane_enabled(vop, index) || !vop1_plane_decode(vop, index, plane))
			continue;
		for (const struct rk_plane *area = first; area < plane; area++)
			if (planes_overlap(area, plane))
				rk_violation(plane->name, "overlaps %s", area->name);
		vop->plane_count++;
	}
}

static void check_lone_areas(const struct rk_vop1 *vop)
{
	for (int index = VOP1_WIN2 + 1; index < RK_VOP1_PLANES; index++)
		if (vop1_plane_enabled(vop, index) && !vop1_plane_enabled(vop, VOP1_WIN2))
			rk_not_modelled(vop->plane_names[index], "an area without area 0");
}

void vop1_planes_decode(struct rk_vop1 *vop)
{
	/* Elsewhere win2's registers are something else. */
	int windows = vop->desc->design->layer_select ? RK_VOP1_WINDOWS : VOP1_WIN2;
	int layers[RK_VOP1_WINDOWS];

	vop->plane_count = 0;
	if (FIELD_EX32(vop->live[R_SYS_CTRL2], SYS_CTRL2, DMA_STOP))
		return;

	if (windows > VOP1_WIN2)
		check_lone_areas(vop);
	for (int window = 0; window < windows; window++) {
		layers[window] = vop1_plane_enabled(vop, window) ? window_layer(vop, window) : -1;
		if (layers[window] == 0 && vop1_plane_blends(vop, window))
			rk_violation(vop->plane_names[window], "alpha blending in the bottom layer");
	}
	for (int layer = 0; layer < RK_VOP1_WINDOWS; layer++)
		for (int window = 0; window < windows; window++)
			if (layers[window] == layer)
				show_window(vop, window);
}

static void planes_remapped(struct rk_iommu *mmu, uint32_t iova, uint64_t size)
{
	const struct rk_vop1 *vop = container_of(mmu, struct rk_vop1, mmu);

	for (int i = 0; i < vop->plane_count; i++)
		rk_plane_check_pages(&vop->planes[i], iova, iova + size);
}

static void planes_paging_stops(struct rk_iommu *mmu)
{
	const struct rk_vop1 *vop = container_of(mmu, struct rk_vop1, mmu);

	for (int i = 0; i < vop->plane_count; i++)
		rk_plane_paging_stops(&vop->planes[i]);
}

const struct rk_iommu_master vop1_iommu_master = {
	.remapped = planes_remapped,
	.paging_stops = planes_paging_stops,
};
