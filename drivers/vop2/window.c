// SPDX-License-Identifier: GPL-2.0-only
/* Makes planes of the windows. */

#include <linux/of.h>
#include <linux/sort.h>

#include "vop2.h"

void vop2_window_init(struct vop2 *vop2, unsigned int id)
{
	static const struct vop2_window_type *const types[] = {
		[VOP2_CLUSTER] = &vop2_cluster,
		[VOP2_ESMART] = &vop2_esmart,
		[VOP2_SMART] = &vop2_smart,
	};
	const struct vop2_window_desc *desc = &vop2->soc->windows[id];

	vop2->windows[id] = (struct vop2_window){ vop2, desc, types[desc->kind] };
}

void vop2_window_close(struct vop2_window *window)
{
	unsigned int area;

	for (area = 0; area < window->type->num_areas; area++)
		window->type->close(window, area);
}

/* Fills in the type and the CRTCs of a window's plane. */
static void find_role(struct rkdrm_plane_desc *desc, const struct vop2_soc *soc,
		      const struct vop2_share shares[], bool pinned)
{
	u32 port, crtc = BIT(0), home = 0;

	desc->type = DRM_PLANE_TYPE_OVERLAY;

	for (port = 0; port < soc->num_ports; port++) {
		if (!shares[port].used)
			continue;

		if (shares[port].windows & BIT(desc->window))
			home = crtc;
		if (shares[port].primary == desc->window)
			desc->type = DRM_PLANE_TYPE_PRIMARY;
		if (shares[port].cursor == desc->window)
			desc->type = DRM_PLANE_TYPE_CURSOR;
		crtc <<= 1;
	}

	desc->crtcs = pinned || desc->type != DRM_PLANE_TYPE_OVERLAY ? home : crtc - 1;
}

static struct rkdrm_plane *create_area(struct rkdrm_device *rkdrm, struct rkdrm_plane_desc desc,
				       unsigned int area)
{
	struct vop2_window *window = desc.hw;
	char name[DRM_PROP_NAME_LEN];

	snprintf(name, sizeof(name), "%s-win%u", window->desc->name, area);
	desc.name = name;
	return rkdrm_plane_create(rkdrm, &desc);
}

static unsigned int areas_offered(struct vop2 *vop2, const struct rkdrm_plane_desc *desc)
{
	if (desc->type == DRM_PLANE_TYPE_CURSOR ||
	    !of_property_read_bool(vop2->part.node, "support-multi-area"))
		return 1;

	return vop2->windows[desc->window].type->num_areas;
}

/* Programs take the first plane that fits: so primaries, then windows for video, AFBC last. */
static unsigned int rank_of(const struct rkdrm_plane_desc *desc)
{
	const struct vop2_window *window = desc->hw;

	if (desc->type != DRM_PLANE_TYPE_OVERLAY)
		return desc->type == DRM_PLANE_TYPE_PRIMARY ? 0 : 4;

	return window->desc->kind == VOP2_CLUSTER ? 3 : window->desc->kind == VOP2_SMART ? 2 : 1;
}

static int compare_descs(const void *first, const void *second)
{
	const struct rkdrm_plane_desc *a = first, *b = second;

	/* Programs also pair the nth primary with the nth CRTC. */
	return rank_of(a) - rank_of(b) ?: a->crtcs - b->crtcs ?: a->window - b->window;
}

static unsigned int describe_windows(struct vop2 *vop2, const struct vop2_share shares[],
				     bool pinned, struct rkdrm_plane_desc *descs)
{
	const struct vop2_soc *soc = vop2->soc;
	unsigned int i, count = 0;

	for (i = 0; i < soc->num_windows; i++) {
		descs[count] = (struct rkdrm_plane_desc){
			.ops = vop2->windows[i].type->plane_ops,
			.caps = &vop2->windows[i].type->caps,
			.hw = &vop2->windows[i],
			.window = i,
			.max_zpos = soc->num_windows - 1,
		};
		find_role(&descs[count], soc, shares, pinned);
		if (descs[count].crtcs && !(soc->mere_mirrors & BIT(i)))
			count++;
	}

	sort(descs, count, sizeof(*descs), compare_descs, NULL);

	for (i = 0; i < count; i++) {
		if (descs[i].type == DRM_PLANE_TYPE_CURSOR)
			descs[i].zpos = descs[i].max_zpos;
		else if (descs[i].type == DRM_PLANE_TYPE_OVERLAY)
			descs[i].zpos = descs[i - 1].zpos + 1;
	}

	return count;
}

int vop2_create_planes(struct vop2 *vop2, struct rkdrm_device *rkdrm,
		       const struct vop2_share shares[], bool pinned,
		       struct rkdrm_plane *planes[VOP2_MAX_WINDOWS])
{
	struct rkdrm_plane_desc descs[VOP2_MAX_WINDOWS], *desc;
	unsigned int area, count = describe_windows(vop2, shares, pinned, descs);
	struct rkdrm_plane *plane;

	for (area = 0; area < RKDRM_MAX_AREAS; area++) {
		for (desc = descs; desc < descs + count; desc++) {
			if (area >= areas_offered(vop2, desc))
				continue;

			plane = create_area(rkdrm, *desc, area);
			if (IS_ERR(plane))
				return PTR_ERR(plane);

			if (!area) {
				planes[desc->window] = plane;
				desc->first_area = plane;
				if (desc->type == DRM_PLANE_TYPE_PRIMARY)
					desc->type = DRM_PLANE_TYPE_OVERLAY;
			}
		}
	}

	return 0;
}
