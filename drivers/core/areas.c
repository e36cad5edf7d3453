// SPDX-License-Identifier: GPL-2.0-only
/*
 * The areas of a window, which share its layer. Most lie side by side and have
 * only a buffer and a place of their own. A Cluster's lie one over the other.
 */

#include <drm/drm_atomic.h>
#include <drm/drm_framebuffer.h>

#include "core.h"

/* Where one area changes, all of its window's are checked. An idle one must not bring in a CRTC. */
int rkdrm_areas_add(struct drm_atomic_commit *commit)
{
	struct drm_plane_state *old, *state;
	struct rkdrm_plane *area;
	struct drm_plane *plane;
	int i;

	for_each_oldnew_plane_in_state(commit, plane, old, state, i) {
		area = to_rkdrm_plane(plane)->first_area;
		if (!area->next_area || (!old->crtc && !state->crtc))
			continue;

		for (; area; area = area->next_area) {
			state = drm_atomic_get_plane_state(commit, &area->base);
			if (IS_ERR(state))
				return PTR_ERR(state);
		}
	}

	return 0;
}

static const char *difference(const struct rkdrm_plane_state *a, const struct rkdrm_plane_state *b,
			      bool blended)
{
	if (a->base.zpos != b->base.zpos)
		return "zpos";
	if (blended)
		return a->base.fb->modifier != b->base.fb->modifier ? "modifier" : NULL;

	if (a->base.alpha != b->base.alpha || rkdrm_pixel_alpha(&a->base) != rkdrm_pixel_alpha(&b->base))
		return "blending";
	if (a->base.rotation != b->base.rotation)
		return "rotation";
	if (a->view.keyed != b->view.keyed || a->view.key != b->view.key)
		return "colour key";
	if (a->base.fb->format->is_yuv != b->base.fb->format->is_yuv ||
	    a->view.matrix != b->view.matrix)
		return "colour space";

	return NULL;
}

/* Each has half of the window's line buffer. */
static int check_half(const struct drm_plane_state *state, u32 max_width, struct rkdrm_reason *why)
{
	const struct rkdrm_view *view = &to_rkdrm_plane_state(state)->view;
	u32 width = view->x % RKDRM_AFBC_BLOCK + view->width;

	if (view->transposed || width > max_width)
		return rkdrm_refuse(why, "%s reads %u pixels a line; beside another area it can read %u, and take no quarter turn",
				    state->plane->name, width, max_width);

	return 0;
}

static int check_pair(const struct drm_plane_state *earlier, const struct drm_plane_state *later,
		      struct rkdrm_reason *why)
{
	u32 max_width = to_rkdrm_plane(later->plane)->caps->max_blended_width;
	const struct drm_rect *left = &earlier->dst, *right = &later->dst;
	const char *differs = difference(to_rkdrm_plane_state(earlier), to_rkdrm_plane_state(later),
					 max_width);

	if (differs)
		return rkdrm_refuse(why, "%s differs in its %s from %s; areas share that",
				    later->plane->name, differs, earlier->plane->name);

	if (max_width)
		return check_half(earlier, max_width, why) ?: check_half(later, max_width, why);

	if (left->y1 < right->y2 && right->y1 < left->y2 && right->x1 < left->x2)
		return rkdrm_refuse(why, "%s shares lines with %s, so it must lie wholly to its right",
				    later->plane->name, earlier->plane->name);

	return 0;
}

int rkdrm_areas_check(struct rkdrm_plane *first, struct drm_atomic_commit *commit,
		      struct rkdrm_reason *why)
{
	const struct drm_plane_state *shown[RKDRM_MAX_AREAS], *state;
	const struct drm_plane_state *attached = NULL;
	unsigned int i, count = 0;
	struct rkdrm_plane *area;
	int ret;

	for (area = first; area; area = area->next_area) {
		state = drm_atomic_get_new_plane_state(commit, &area->base);
		if (!state || !state->crtc)
			continue;

		/* Even one that is off the screen, or each flip of another would wait for its CRTC. */
		if (attached && state->crtc != attached->crtc)
			return rkdrm_refuse(why, "%s differs in its CRTC from %s; areas share that",
					    area->base.name, attached->plane->name);

		attached = state;
		if (!state->visible)
			continue;

		if (area->area != count)
			return rkdrm_refuse(why, "%s is shown, but not all the areas before it",
					    area->base.name);

		for (i = 0; i < count; i++) {
			ret = check_pair(shown[i], state, why);
			if (ret)
				return ret;
		}
		shown[count++] = state;
	}

	return 0;
}
