// SPDX-License-Identifier: GPL-2.0-only
/* Makes planes of the windows. */

#include <linux/of.h>

#include "vop.h"

static int create_areas(struct vop *vop, struct rkdrm_device *rkdrm, struct rkdrm_plane_desc desc,
			unsigned int count)
{
	struct rkdrm_plane **areas = vop->planes[desc.window];
	char name[DRM_PROP_NAME_LEN];
	unsigned int i;

	desc.name = name;

	for (i = 0; i < count; i++) {
		snprintf(name, sizeof(name), "VOP%u-win%u-%u", vop->soc->source, desc.window, i);
		areas[i] = rkdrm_plane_create(rkdrm, &desc);
		if (IS_ERR(areas[i]))
			return PTR_ERR(areas[i]);

		desc.first_area = areas[0];
		desc.type = DRM_PLANE_TYPE_OVERLAY;
	}

	return 0;
}

/* A cursor could not move freely among other areas. It gives way if no overlay has any. */
static bool offers_areas(struct vop *vop, const struct vop_window_desc *window)
{
	const struct vop_window_desc * const *all = vop->soc->windows;
	unsigned int i;

	if (!window->any_area.width || !of_property_read_bool(vop->part.node, "support-multi-area"))
		return false;

	for (i = 0; window->type == DRM_PLANE_TYPE_CURSOR && i < VOP_MAX_WINDOWS; i++)
		if (all[i] && all[i] != window && all[i]->any_area.width)
			return false;

	return true;
}

static int create_window(struct vop *vop, struct rkdrm_device *rkdrm, struct rkdrm_crtc_desc *crtc,
			 unsigned int number, unsigned int zpos)
{
	const struct vop_window_desc *window = vop->soc->windows[number];
	struct rkdrm_plane_desc desc = {
		.ops = &vop_plane_ops,
		.caps = window->caps,
		.type = window->type,
		.hw = vop,
		.crtcs = BIT(0),
		.window = number,
		.zpos = zpos,
		.max_zpos = VOP_MAX_WINDOWS - 1,
	};
	unsigned int areas = 1;
	int ret;

	if (offers_areas(vop, window)) {
		if (desc.type == DRM_PLANE_TYPE_CURSOR)
			desc.type = DRM_PLANE_TYPE_OVERLAY;
		areas = RKDRM_MAX_AREAS;
	}

	ret = create_areas(vop, rkdrm, desc, areas);

	if (desc.type == DRM_PLANE_TYPE_PRIMARY)
		crtc->primary = vop->planes[number][0];
	if (desc.type == DRM_PLANE_TYPE_CURSOR)
		crtc->cursor = vop->planes[number][0];

	return ret;
}

/* Fills in the primary and the cursor of @crtc. */
int vop_create_planes(struct vop *vop, struct rkdrm_device *rkdrm, struct rkdrm_crtc_desc *crtc)
{
	static const enum drm_plane_type from_the_bottom[] = {
		DRM_PLANE_TYPE_PRIMARY, DRM_PLANE_TYPE_OVERLAY, DRM_PLANE_TYPE_CURSOR,
	};
	unsigned int i, number, zpos = 0;
	int ret = 0;

	memset(vop->planes, 0, sizeof(vop->planes));

	for (i = 0; i < ARRAY_SIZE(from_the_bottom); i++)
		for (number = 0; !ret && number < VOP_MAX_WINDOWS; number++)
			if (vop->soc->windows[number] &&
			    vop->soc->windows[number]->type == from_the_bottom[i])
				ret = create_window(vop, rkdrm, crtc, number, zpos++);

	return ret;
}
