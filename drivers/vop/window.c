// SPDX-License-Identifier: GPL-2.0-only
/* What a window reads, and where that goes on the screen. */

#include <drm/drm_atomic.h>
#include <drm/drm_fourcc.h>
#include <drm/drm_framebuffer.h>

#include "vop.h"

/* Four 10-bit samples fill whole bytes. */
#define TEN_BIT_STEP	4

struct window_state {
	struct rkdrm_plane_state base;
	u32 size, position;
	struct vop_scaling scaling;
};

static const struct vop_window_desc *window_of(const struct rkdrm_plane *plane)
{
	const struct vop *vop = plane->hw;

	return vop->soc->windows[plane->window];
}

static int check_yuv(const struct vop_yuv_desc *yuv, const struct rkdrm_plane_state *state,
		     struct rkdrm_reason *why)
{
	const struct drm_format_info *format = state->base.fb->format;
	const unsigned int *pitches = state->base.fb->pitches;
	const struct rkdrm_view *view = &state->view;
	u32 step = view->format_bits & VOP_FORMAT_10_BITS ? TEN_BIT_STEP : 2;

	if (!format->is_yuv)
		return 0;

	if (view->x % step)
		return rkdrm_refuse(why, "the source starts at x = %u; %p4cc needs a multiple of %u",
				    view->x, &format->format, step);

	if (view->from_bottom)
		return rkdrm_refuse(why, "the rotation turns it upside down; YUV is read only from the top");

	if (!yuv->chroma_stride.width && pitches[1] != 2 * pitches[0] / format->hsub)
		return rkdrm_refuse(why, "the pitches are %u and %u; this window needs %u for chroma",
				    pitches[0], pitches[1], 2 * pitches[0] / format->hsub);

	return 0;
}

static int check_alpha(const struct vop_soc *soc, const struct rkdrm_plane_state *state,
		       struct rkdrm_reason *why)
{
	const struct rkdrm_view *view = &state->view;
	const struct drm_rect *dst = &state->base.dst;
	bool scaled = view->width != drm_rect_width(dst) || view->height != drm_rect_height(dst);

	if (!soc->has_mixers && scaled && rkdrm_pixel_alpha(&state->base) != RKDRM_ALPHA_NONE)
		return rkdrm_refuse(why, "this window cannot scale pixels that have alpha; pixel blend mode None would work");

	return 0;
}

/* The core has put all areas of the window into the commit, and checks the first one first. */
static int check_area(struct rkdrm_plane *plane, const struct rkdrm_plane_state *state,
		      struct rkdrm_reason *why)
{
	const struct vop *vop = plane->hw;
	struct drm_plane_state *first;

	if (!plane->area || !window_of(plane)->areas_share_format)
		return 0;

	first = drm_atomic_get_new_plane_state(state->base.state, &vop->planes[plane->window][0]->base);
	if (first->visible && to_rkdrm_plane_state(first)->view.format_bits != state->view.format_bits)
		return rkdrm_refuse(why, "%s differs in its format from %s; areas share that",
				    plane->base.name, first->plane->name);

	return 0;
}

/* The position counts from the sync pulses. */
static int place(struct window_state *state, const struct vop_fields *fields,
		 const struct rkdrm_timing *timing, struct rkdrm_reason *why)
{
	u32 step = timing->interlaced && !fields->split_frames.width ? 2 : 1;
	const struct rkdrm_axis field = rkdrm_timing_field(timing);
	const struct drm_rect *dst = &state->base.base.dst;

	if ((dst->y1 | dst->y2) % step)
		return rkdrm_refuse(why, "the lines are %d to %d; an interlaced mode needs even numbers",
				    dst->y1, dst->y2);

	state->size = VOP_PAIR(drm_rect_height(dst) / step - 1, drm_rect_width(dst) - 1);
	state->position = VOP_PAIR(rkdrm_axis_start(&field) + dst->y1 / step,
				   rkdrm_axis_start(&timing->h) + dst->x1);
	return 0;
}

static int window_check(struct rkdrm_plane *plane, struct rkdrm_plane_state *base,
			const struct rkdrm_crtc_state *port, struct rkdrm_reason *why)
{
	struct window_state *state = container_of(base, struct window_state, base);
	const struct vop_window_desc *window = window_of(plane);
	const struct vop *vop = plane->hw;

	return place(state, vop->soc->fields, &port->timing, why) ?:
	       check_yuv(&window->yuv, base, why) ?:
	       check_area(plane, base, why) ?:
	       check_alpha(vop->soc, base, why) ?:
	       vop_afbc_check(&window->afbc, base, &port->timing, why) ?:
	       vop_scaler_check(&window->scaler, base, &state->scaling, why);
}

const struct rkdrm_plane_ops vop_plane_ops = {
	.state_size = sizeof(struct window_state),
	.check = window_check,
};

static bool swaps_rb(const struct vop_soc *soc, const struct rkdrm_view *view)
{
	bool reversed = soc->reads_888_as_bgr && (view->format_bits & VOP_FORMAT_NUMBER) == VOP_888;

	return !!(view->format_bits & VOP_FORMAT_SWAP_RB) ^ reversed ^ view->swap_rb;
}

static void set_yuv(struct vop *vop, const struct vop_yuv_desc *yuv,
		    const struct rkdrm_plane_state *state)
{
	const struct drm_framebuffer *fb = state->base.fb;
	const struct rkdrm_view *view = &state->view;

	vop_set(vop, yuv->ten_bits, !!(view->format_bits & VOP_FORMAT_10_BITS));
	if (!fb->format->is_yuv)
		return;

	vop_set(vop, yuv->swap_uv, !!(view->format_bits & VOP_FORMAT_SWAP_UV));
	vop_set(vop, yuv->chroma_address, view->address[1]);
	vop_set(vop, yuv->chroma_stride, fb->pitches[1] / 4);
}

static void close_area(struct vop *vop, const struct vop_window_desc *window, unsigned int number)
{
	vop_set(vop, window->areas[number].enable, 0);
	if (number)
		return;

	vop_set(vop, window->any_area, 0);
	vop_set(vop, window->afbc.enable, 0);
	/* A scaler that is left on can go wrong when its window opens again. */
	vop_set(vop, window->scaler.modes, 0);
}

void vop_window_set(struct vop *vop, const struct rkdrm_plane_state *base)
{
	const struct window_state *state = container_of(base, struct window_state, base);
	const struct rkdrm_plane *plane = to_rkdrm_plane(base->base.plane);
	const struct vop_window_desc *window = window_of(plane);
	const struct vop_area_desc *area = &window->areas[plane->area];
	const struct rkdrm_view *view = &base->view;

	if (!base->base.visible) {
		close_area(vop, window, plane->area);
		return;
	}

	vop_set(vop, area->enable, 1);
	vop_set(vop, area->format, view->format_bits & VOP_FORMAT_NUMBER);
	vop_set(vop, area->swap_rb, swaps_rb(vop->soc, view));
	vop_set(vop, area->address, view->address[0]);
	vop_set(vop, area->stride, base->base.fb->pitches[0] / 4);
	vop_set(vop, area->size, state->size);
	vop_set(vop, area->position, state->position);

	vop_set(vop, window->any_area, 1);
	vop_set(vop, window->from_right, view->from_right);
	vop_set(vop, window->from_bottom, view->from_bottom);
	vop_set(vop, window->keyed, view->keyed);
	vop_set_color(vop, window->key, view->key);

	set_yuv(vop, &window->yuv, base);
	vop_converter_set(vop, &window->converter, view);
	vop_scaler_set(vop, &window->scaler, &state->scaling);
	vop_afbc_set(vop, &window->afbc, base);
}

void vop_windows_close(struct vop *vop)
{
	unsigned int number, area;

	for (number = 0; number < VOP_MAX_WINDOWS; number++)
		for (area = 0; vop->soc->windows[number] && area < RKDRM_MAX_AREAS; area++)
			close_area(vop, vop->soc->windows[number], area);
}

/* Closes every window, and sets what stays the same throughout a mode. */
void vop_windows_reset(struct vop *vop, const struct rkdrm_crtc_state *state)
{
	unsigned int number;

	vop_windows_close(vop);

	for (number = 0; number < VOP_MAX_WINDOWS; number++)
		if (vop->soc->windows[number])
			vop_set(vop, vop->soc->windows[number]->every_other_line,
				state->timing.interlaced);
}
