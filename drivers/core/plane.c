// SPDX-License-Identifier: GPL-2.0-only
/* The KMS side of a hardware window. */

#include <drm/drm_atomic.h>
#include <drm/drm_atomic_helper.h>
#include <drm/drm_blend.h>
#include <drm/drm_fb_dma_helper.h>
#include <drm/drm_fourcc.h>
#include <drm/drm_framebuffer.h>
#include <drm/drm_gem_dma_helper.h>
#include <drm/drm_modeset_helper_vtables.h>
#include <drm/drm_print.h>

#include <rkdrm/plane.h>

#include "core.h"

/* drm_fb_dma_get_gem_addr() would start from the source before clipping. */
dma_addr_t rkdrm_plane_address(struct drm_plane_state *state)
{
	struct drm_framebuffer *fb = state->fb;

	return drm_fb_dma_get_gem_obj(fb, 0)->dma_addr + fb->offsets[0] +
	       (dma_addr_t)(state->src.y1 >> 16) * fb->pitches[0] +
	       (state->src.x1 >> 16) * fb->format->cpp[0];
}
EXPORT_SYMBOL_GPL(rkdrm_plane_address);

static int check_visible(struct rkdrm_plane *plane, struct drm_plane_state *state,
			 const struct rkdrm_crtc_state *port, struct rkdrm_reason *why)
{
	u32 smallest = plane->ops->min_size, largest = plane->ops->max_size;
	u32 width = drm_rect_width(&state->dst), height = drm_rect_height(&state->dst);

	if (state->crtc_w < smallest || state->crtc_h < smallest ||
	    width > largest || height > largest)
		return rkdrm_refuse(why, "the size is %ux%u; a window takes %ux%u to %ux%u",
				    state->crtc_w, state->crtc_h, smallest, smallest,
				    largest, largest);

	/* A plane must be able to slide off the screen's edge. */
	if (width < smallest || height < smallest) {
		state->visible = false;
		return 0;
	}

	return plane->ops->check(plane, state, port, why);
}

static int plane_atomic_check(struct drm_plane *base, struct drm_atomic_commit *commit)
{
	struct drm_plane_state *state = drm_atomic_get_new_plane_state(commit, base);
	struct drm_crtc_state *crtc_state = NULL;
	struct rkdrm_reason why;
	int ret;

	if (state->crtc)
		crtc_state = drm_atomic_get_new_crtc_state(commit, state->crtc);

	ret = drm_atomic_helper_check_plane_state(state, crtc_state, DRM_PLANE_NO_SCALING,
						  DRM_PLANE_NO_SCALING, true, true);
	if (ret || !state->visible)
		return ret;

	ret = check_visible(to_rkdrm_plane(base), state, to_rkdrm_crtc_state(crtc_state), &why);
	if (ret)
		drm_dbg_kms(base->dev, "[PLANE:%d:%s] %s\n", base->base.id, base->name, why.text);

	return ret;
}

static void plane_atomic_update(struct drm_plane *base, struct drm_atomic_commit *commit)
{
	struct drm_plane_state *state = drm_atomic_get_new_plane_state(commit, base);
	struct rkdrm_plane *plane = to_rkdrm_plane(base);

	if (!plane->crtc->running)
		return;

	if (state->visible)
		plane->ops->update(plane, state);
	else
		plane->ops->disable(plane);
}

static const struct drm_plane_helper_funcs plane_helper_funcs = {
	.atomic_check = plane_atomic_check,
	.atomic_update = plane_atomic_update,
	.atomic_disable = plane_atomic_update,
};

static void plane_reset(struct drm_plane *base)
{
	struct drm_plane_state *state = kzalloc(to_rkdrm_plane(base)->state_size, GFP_KERNEL);

	if (base->state)
		drm_atomic_helper_plane_destroy_state(base, base->state);

	__drm_atomic_helper_plane_reset(base, state);
}

static struct drm_plane_state *plane_duplicate_state(struct drm_plane *base)
{
	struct drm_plane_state *state;

	state = kmemdup(base->state, to_rkdrm_plane(base)->state_size, GFP_KERNEL);
	if (state)
		__drm_atomic_helper_plane_duplicate_state(base, state);

	return state;
}

static const struct drm_plane_funcs plane_funcs = {
	.reset = plane_reset,
	.atomic_duplicate_state = plane_duplicate_state,
	.atomic_destroy_state = drm_atomic_helper_plane_destroy_state,
	.update_plane = drm_atomic_helper_update_plane,
	.disable_plane = drm_atomic_helper_disable_plane,
};

struct rkdrm_plane *rkdrm_primary_plane_create(struct rkdrm_device *rkdrm,
					       const struct rkdrm_plane_desc *desc)
{
	struct rkdrm_plane *plane;
	int ret;

	/* With no modifiers listed, the core offers and accepts linear alone. */
	plane = drmm_universal_plane_alloc(&rkdrm->drm, struct rkdrm_plane, base, 0, &plane_funcs,
					   desc->formats, desc->num_formats, NULL,
					   DRM_PLANE_TYPE_PRIMARY, "%s", desc->name);
	if (IS_ERR(plane))
		return plane;

	drm_plane_helper_add(&plane->base, &plane_helper_funcs);
	plane->hw = desc->hw;
	plane->ops = desc->ops;
	plane->state_size = desc->ops->state_size;

	/* Over a black background these two are the same, and need no mixer. */
	ret = drm_plane_create_blend_mode_property(&plane->base, BIT(DRM_MODE_BLEND_PREMULTI) |
						   BIT(DRM_MODE_BLEND_PIXEL_NONE));

	return ret ? ERR_PTR(ret) : plane;
}
EXPORT_SYMBOL_GPL(rkdrm_primary_plane_create);
