// SPDX-License-Identifier: GPL-2.0-only
/* A plane's check, as far as all windows are alike. Its result is a struct rkdrm_view. */

#include <linux/bitfield.h>

#include <drm/drm_atomic_helper.h>
#include <drm/drm_blend.h>
#include <drm/drm_fb_dma_helper.h>
#include <drm/drm_fourcc.h>
#include <drm/drm_framebuffer.h>
#include <drm/drm_gem_dma_helper.h>
#include <drm/drm_print.h>

#include "core.h"

#define COLOR_KEY_ON	BIT(31)

struct size {
	u32 width, height;
};

static bool is_too_small(struct size size)
{
	return min(size.width, size.height) < RKDRM_MIN_PLANE_SIZE;
}

static bool is_within(u64 from, u64 to, u32 factor)
{
	return from <= to * factor && to <= from * factor;
}

static int check_scale(const struct rkdrm_window_caps *caps, struct size from, struct size to,
		       bool transposed, struct rkdrm_reason *why)
{
	if (is_within(transposed ? from.height : from.width, to.width, caps->max_scale) &&
	    is_within(transposed ? from.width : from.height, to.height, caps->max_scale))
		return 0;

	rkdrm_refuse(why, "%ux%u is shown at %ux%u; this window scales by a factor of at most %u",
		     from.width, from.height, to.width, to.height, caps->max_scale);
	return -ERANGE;
}

/* Before clipping. */
static int check_request(const struct rkdrm_window_caps *caps, const struct drm_plane_state *state,
			 struct rkdrm_reason *why)
{
	struct size from = { state->src_w >> 16, state->src_h >> 16 };
	struct size to = { state->crtc_w, state->crtc_h };

	if (is_too_small(from) || is_too_small(to))
		return rkdrm_refuse(why, "%ux%u is shown at %ux%u; both must be at least %ux%u",
				    from.width, from.height, to.width, to.height,
				    RKDRM_MIN_PLANE_SIZE, RKDRM_MIN_PLANE_SIZE);

	return check_scale(caps, from, to, drm_rotation_90_or_270(state->rotation), why);
}

/* KMS reflects first, and then rotates anticlockwise. */
static void set_orientation(struct rkdrm_view *view, unsigned int rotation)
{
	view->transposed = drm_rotation_90_or_270(rotation);
	view->from_right = !!(rotation & (DRM_MODE_ROTATE_90 | DRM_MODE_ROTATE_180)) !=
			   !!(rotation & DRM_MODE_REFLECT_X);
	view->from_bottom = !!(rotation & (DRM_MODE_ROTATE_270 | DRM_MODE_ROTATE_180)) !=
			    !!(rotation & DRM_MODE_REFLECT_Y);
}

/* Clipping a scaled plane leaves fractions, and no window takes those. */
static void set_source(struct rkdrm_view *view, const struct drm_plane_state *state)
{
	view->x = state->src.x1 >> 16;
	view->y = state->src.y1 >> 16;
	view->width = min(DIV_ROUND_CLOSEST((u32)drm_rect_width(&state->src), 1 << 16),
			  state->src_w >> 16);
	view->height = min(DIV_ROUND_CLOSEST((u32)drm_rect_height(&state->src), 1 << 16),
			   state->src_h >> 16);
}

static int set_linear_addresses(struct rkdrm_view *view, const struct rkdrm_window_caps *caps,
				struct drm_framebuffer *fb, struct rkdrm_reason *why)
{
	const struct drm_format_info *format = fb->format;
	u32 x = view->x, line = view->from_bottom ? view->y + view->height - 1 : view->y;
	u32 chroma_step = format->num_planes == 1 ? 4 : 2;
	unsigned int i;

	if (view->x % format->hsub || view->y % format->vsub)
		return rkdrm_refuse(why, "the source starts at %u,%u; %p4cc needs multiples of %u,%u",
				    view->x, view->y, &format->format, format->hsub, format->vsub);

	for (i = 0; i < format->num_planes; i++) {
		if (fb->pitches[i] % 4 || fb->pitches[i] / 4 > caps->max_pitch_words)
			return rkdrm_refuse(why, "the pitch is %u; it must be a multiple of 4, up to %u",
					    fb->pitches[i], 4 * caps->max_pitch_words);
		if (format->hsub > 1 && fb->offsets[i] % chroma_step)
			return rkdrm_refuse(why, "the offset is %u; %p4cc needs a multiple of %u",
					    fb->offsets[i], &format->format, chroma_step);

		view->address[i] = drm_fb_dma_get_gem_obj(fb, i)->dma_addr + fb->offsets[i] +
				   line * fb->pitches[i] + x * rkdrm_bits_per_pixel(format, i) / 8;
		x /= format->hsub;
		line /= format->vsub;
	}

	return 0;
}

static int set_addresses(struct rkdrm_view *view, const struct rkdrm_window_caps *caps,
			 struct drm_framebuffer *fb, bool spliced, struct rkdrm_reason *why)
{
	u32 max_width = caps->max_width << spliced;

	if (view->width > max_width || view->height > caps->max_height)
		return rkdrm_refuse(why, "the source is %ux%u; this window reads up to %ux%u",
				    view->width, view->height, max_width, caps->max_height);

	if (fb->modifier == DRM_FORMAT_MOD_LINEAR)
		return set_linear_addresses(view, caps, fb, why);

	view->address[0] = drm_fb_dma_get_gem_obj(fb, 0)->dma_addr + fb->offsets[0];
	return rkdrm_afbc_check(fb, &view->afbc_stride, why);
}

static int set_yuv_conversion(struct rkdrm_view *view, const struct drm_plane_state *state,
			      const struct rkdrm_route *route, struct rkdrm_reason *why)
{
	static const enum rkdrm_matrix matrices[] = {
		[DRM_COLOR_YCBCR_BT601] = RKDRM_MATRIX_BT601,
		[DRM_COLOR_YCBCR_BT709] = RKDRM_MATRIX_BT709,
		[DRM_COLOR_YCBCR_BT2020] = RKDRM_MATRIX_BT2020,
	};

	view->matrix = matrices[state->color_encoding];
	if (state->color_range == DRM_COLOR_YCBCR_FULL_RANGE) {
		if (view->matrix != RKDRM_MATRIX_BT601)
			return rkdrm_refuse(why, "COLOR_RANGE is full; only BT.601 has a matrix for that");
		view->matrix = RKDRM_MATRIX_BT601_FULL;
	}

	if (rkdrm_pixel_bus_swaps_windows(&route->bus))
		return rkdrm_refuse(why, "this bus's colour order needs a swap that YUV planes lack");

	view->to_rgb = !rkdrm_pixel_bus_is_yuv(&route->bus);
	if (!view->to_rgb && view->matrix != rkdrm_route_matrix(route))
		return rkdrm_refuse(why, "YUV reaches this bus unconverted, so it must be %s in limited range",
				    rkdrm_route_matrix(route) == RKDRM_MATRIX_BT601 ? "BT.601" : "BT.709");

	return 0;
}

/* As on Rockchip's kernel, the key of a 16-bit plane is an RGB565 value. */
static u32 key_in_24_bits(u32 key, const struct drm_format_info *format)
{
	if (format->cpp[0] != 2)
		return key & GENMASK(23, 0);

	return FIELD_GET(GENMASK(15, 11), key) << 19 | FIELD_GET(GENMASK(10, 5), key) << 10 |
	       FIELD_GET(GENMASK(4, 0), key) << 3;
}

static int set_colors(struct rkdrm_plane_state *state, const struct rkdrm_route *route,
		      struct rkdrm_reason *why)
{
	const struct drm_format_info *format = state->base.fb->format;
	struct rkdrm_view *view = &state->view;

	if (format->is_yuv)
		return set_yuv_conversion(view, &state->base, route, why);

	view->swap_rb = rkdrm_pixel_bus_swaps_windows(&route->bus);
	view->to_yuv = rkdrm_pixel_bus_is_yuv(&route->bus);
	view->matrix = rkdrm_route_matrix(route);

	view->keyed = state->color_key & COLOR_KEY_ON;
	if (view->keyed)
		view->key = key_in_24_bits(state->color_key, format);
	if (view->swap_rb)
		view->key = rkdrm_color_for_bus(route, view->key);

	return 0;
}

static u32 format_bits(const struct rkdrm_window_caps *caps, u32 fourcc)
{
	const struct rkdrm_format *format = caps->formats;

	/* DRM has made sure that it is there. */
	while (format->fourcc != fourcc)
		format++;

	return format->bits;
}

static int check_shown(struct rkdrm_plane *plane, struct rkdrm_plane_state *state,
		       const struct rkdrm_crtc_state *port, struct rkdrm_reason *why)
{
	struct drm_plane_state *base = &state->base;
	struct size from, to = { drm_rect_width(&base->dst), drm_rect_height(&base->dst) };
	struct rkdrm_view *view = &state->view;

	*view = (struct rkdrm_view){
		.format_bits = format_bits(plane->caps, base->fb->format->format),
		.line_step = 1,
	};
	set_orientation(view, base->rotation);
	set_source(view, base);
	view->window_width = view->width;
	from = (struct size){ view->width, view->height };

	/* A plane must be able to slide off the screen's edge. */
	if (is_too_small(to)) {
		base->visible = false;
		return 0;
	}

	if (is_too_small(from))
		return rkdrm_refuse(why, "clipping leaves a source of %ux%u; it must be at least %ux%u",
				    from.width, from.height, RKDRM_MIN_PLANE_SIZE,
				    RKDRM_MIN_PLANE_SIZE);

	return check_scale(plane->caps, from, to, view->transposed, why) ?:
	       set_addresses(view, plane->caps, base->fb, port->route.spliced, why) ?:
	       set_colors(state, &port->route, why) ?:
	       plane->ops->check(plane, state, port, why);
}

static int check_plane(struct rkdrm_plane *plane, struct rkdrm_plane_state *state,
		       struct drm_crtc_state *port, struct rkdrm_reason *why)
{
	int ret = state->base.fb ? check_request(plane->caps, &state->base, why) : 0;

	ret = ret ?: drm_atomic_helper_check_plane_state(&state->base, port, 0, INT_MAX, true, true);
	if (!ret && state->base.visible)
		ret = check_shown(plane, state, to_rkdrm_crtc_state(port), why);

	return ret ?: rkdrm_bandwidth_check_plane(state, to_rkdrm_crtc_state(port), why);
}

int rkdrm_plane_check(struct drm_plane *base, struct drm_atomic_commit *commit)
{
	struct drm_plane_state *state = drm_atomic_get_new_plane_state(commit, base);
	struct rkdrm_plane *plane = to_rkdrm_plane(base);
	struct drm_crtc_state *port = NULL;
	struct rkdrm_reason why;
	int ret;

	if (state->crtc)
		port = drm_atomic_get_new_crtc_state(commit, state->crtc);

	why.text[0] = '\0';
	ret = check_plane(plane, to_rkdrm_plane_state(state), port, &why);

	/* Planes are checked in the order of their making, so the other areas are done. */
	if (!ret && plane->area && !plane->next_area)
		ret = rkdrm_areas_check(plane->first_area, commit, &why);

	if (why.text[0])
		drm_dbg_kms(base->dev, "[PLANE:%d:%s] %s\n", base->base.id, base->name, why.text);

	return ret;
}
