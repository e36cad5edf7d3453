// SPDX-License-Identifier: GPL-2.0-only
/*
 * A port's stack of windows. Its state keeps all that the stack needs of each
 * plane, so a commit looks at no plane but those that it changes.
 */

#include <drm/drm_atomic.h>
#include <drm/drm_blend.h>
#include <drm/drm_fourcc.h>
#include <drm/drm_framebuffer.h>

#include "core.h"

enum rkdrm_pixel_alpha rkdrm_pixel_alpha(const struct drm_plane_state *state)
{
	if (!state->fb->format->has_alpha || state->pixel_blend_mode == DRM_MODE_BLEND_PIXEL_NONE)
		return RKDRM_ALPHA_NONE;

	return state->pixel_blend_mode == DRM_MODE_BLEND_PREMULTI ? RKDRM_ALPHA_PREMULTIPLIED :
								    RKDRM_ALPHA_COVERAGE;
}
EXPORT_SYMBOL_GPL(rkdrm_pixel_alpha);

static void take_out(struct rkdrm_stack *stack, const struct drm_plane *plane)
{
	unsigned int i, kept = 0;

	for (i = 0; i < stack->count; i++)
		if (stack->layers[i].plane_index != plane->index)
			stack->layers[kept++] = stack->layers[i];

	stack->count = kept;
}

static bool lies_above(const struct rkdrm_layer *a, const struct rkdrm_layer *b)
{
	return a->zpos != b->zpos ? a->zpos > b->zpos : a->plane_index > b->plane_index;
}

static void put_in(struct rkdrm_stack *stack, const struct drm_plane_state *state)
{
	const struct rkdrm_layer layer = {
		.window = to_rkdrm_plane(state->plane)->window,
		.alpha = state->alpha >> 8,
		.pixel_alpha = rkdrm_pixel_alpha(state),
		.zpos = state->zpos,
		.plane_index = state->plane->index,
	};
	unsigned int i;

	for (i = stack->count++; i && lies_above(&stack->layers[i - 1], &layer); i--)
		stack->layers[i] = stack->layers[i - 1];

	stack->layers[i] = layer;
}

/* A cursor keeps its layer while it is off the screen, so that it can come back at once. */
static bool needs_layer(const struct drm_plane_state *state)
{
	if (to_rkdrm_plane(state->plane)->area)
		return false;

	return state->visible || state->plane->type == DRM_PLANE_TYPE_CURSOR;
}

void rkdrm_stack_update(struct rkdrm_crtc_state *port, const struct rkdrm_crtc_state *old_port)
{
	/* A modeset has all the planes in it. */
	bool afresh = drm_atomic_crtc_needs_modeset(&port->base);
	struct rkdrm_stack *stack = &port->stack;
	struct drm_plane_state *old, *state;
	struct drm_plane *plane;
	int i;

	*stack = afresh ? (struct rkdrm_stack){ } : old_port->stack;
	port->frame_bytes = afresh ? 0 : old_port->frame_bytes;

	for_each_oldnew_plane_in_state(port->base.state, plane, old, state, i) {
		if (old->crtc == port->base.crtc && !afresh) {
			take_out(stack, plane);
			port->frame_bytes -= to_rkdrm_plane_state(old)->frame_bytes;
		}

		if (state->crtc == port->base.crtc) {
			if (needs_layer(state))
				put_in(stack, state);
			port->frame_bytes += to_rkdrm_plane_state(state)->frame_bytes;
		}
	}

	if (stack->count != old_port->stack.count ||
	    memcmp(stack->layers, old_port->stack.layers, stack->count * sizeof(*stack->layers)))
		port->changes |= RKDRM_NEW_STACK;
}
