// SPDX-License-Identifier: GPL-2.0-only
/* What a window reads, and where that goes on the screen. */

#include <drm/drm_fourcc.h>
#include <drm/drm_framebuffer.h>

#include "vop.h"

#define SCALE_FRACTION_BITS	12
#define COLOR_KEY_ENABLE	BIT(24)

enum { FORMAT_8888, FORMAT_888, FORMAT_565, FORMAT_420 = 4, FORMAT_422, FORMAT_444 };
#define FORMAT_NUMBER		GENMASK(2, 0)
#define SWAP_RB			BIT(3)
#define SWAP_UV			BIT(4)
#define NUM_RGB_FORMATS		8

struct window_state {
	struct rkdrm_plane_state base;
	u32 size, position;
	u32 scale, chroma_scale;
};

static const struct rkdrm_format formats[] = {
	{ DRM_FORMAT_XRGB8888, FORMAT_8888 },
	{ DRM_FORMAT_XBGR8888, FORMAT_8888 | SWAP_RB },
	{ DRM_FORMAT_ARGB8888, FORMAT_8888 },
	{ DRM_FORMAT_ABGR8888, FORMAT_8888 | SWAP_RB },
	{ DRM_FORMAT_RGB888, FORMAT_888 },
	{ DRM_FORMAT_BGR888, FORMAT_888 | SWAP_RB },
	{ DRM_FORMAT_RGB565, FORMAT_565 },
	{ DRM_FORMAT_BGR565, FORMAT_565 | SWAP_RB },

	{ DRM_FORMAT_NV12, FORMAT_420 },
	{ DRM_FORMAT_NV21, FORMAT_420 | SWAP_UV },
	{ DRM_FORMAT_NV16, FORMAT_422 },
	{ DRM_FORMAT_NV61, FORMAT_422 | SWAP_UV },
	{ DRM_FORMAT_NV24, FORMAT_444 },
	{ DRM_FORMAT_NV42, FORMAT_444 | SWAP_UV },
};

#define ANY_WINDOW			\
	.formats = formats,		\
	.reads_linear = true,		\
	.max_width = 1920,		\
	.max_pitch_words = 8191,	\
	.has_color_key = true

#define RGB_WINDOW	ANY_WINDOW, .num_formats = NUM_RGB_FORMATS, .max_height = 2048, .max_scale = 1

const struct rkdrm_window_caps vop_rgb_window = { RGB_WINDOW };
const struct rkdrm_window_caps vop_afbc_window = { RGB_WINDOW, .reads_afbc = true };

const struct rkdrm_window_caps vop_video_window = {
	ANY_WINDOW,
	.num_formats = ARRAY_SIZE(formats),
	.encodings = BIT(DRM_COLOR_YCBCR_BT601) | BIT(DRM_COLOR_YCBCR_BT709),
	.max_height = 8192,
	.max_scale = 8,
};

static u32 scale_factors(u32 width, u32 height, const struct drm_rect *dst)
{
	return VOP_PAIR(((height - 1) << SCALE_FRACTION_BITS) / (drm_rect_height(dst) - 1),
			((width - 1) << SCALE_FRACTION_BITS) / (drm_rect_width(dst) - 1));
}

static int check_limits(const struct rkdrm_plane_state *state, bool interlaced,
			struct rkdrm_reason *why)
{
	const struct rkdrm_view *view = &state->view;
	const struct drm_rect *dst = &state->base.dst;
	bool scaled = view->width != drm_rect_width(dst) || view->height != drm_rect_height(dst);

	if (interlaced && (dst->y1 | dst->y2) % 2)
		return rkdrm_refuse(why, "the lines are %d to %d; an interlaced mode needs even numbers",
				    dst->y1, dst->y2);

	if (state->base.fb->format->is_yuv && view->x % 2)
		return rkdrm_refuse(why, "the source starts at x = %u; YUV needs an even number", view->x);

	if (view->afbc_stride && (view->x || view->y))
		return rkdrm_refuse(why, "the source starts at %u,%u; this decoder starts only at 0,0",
				    view->x, view->y);

	if (scaled && rkdrm_pixel_alpha(&state->base) != RKDRM_ALPHA_NONE)
		return rkdrm_refuse(why, "this window cannot scale pixels that have alpha; pixel blend mode None would work");

	return 0;
}

static int window_check(struct rkdrm_plane *plane, struct rkdrm_plane_state *base,
			const struct rkdrm_crtc_state *port, struct rkdrm_reason *why)
{
	struct window_state *state = container_of(base, struct window_state, base);
	const struct rkdrm_axis field = rkdrm_timing_field(&port->timing);
	const struct drm_format_info *format = base->base.fb->format;
	u32 fields = port->timing.interlaced ? 2 : 1;
	const struct drm_rect *dst = &base->base.dst;
	const struct rkdrm_view *view = &base->view;

	/* Size and position count a field's lines, and the position from the sync pulses. */
	state->size = VOP_PAIR(drm_rect_height(dst) / fields - 1, drm_rect_width(dst) - 1);
	state->position = VOP_PAIR(rkdrm_axis_start(&field) + dst->y1 / fields,
				   rkdrm_axis_start(&port->timing.h) + dst->x1);
	state->scale = scale_factors(view->width, view->height, dst);
	state->chroma_scale = scale_factors(view->width / format->hsub, view->height / format->vsub, dst);

	return check_limits(base, port->timing.interlaced, why);
}

const struct rkdrm_plane_ops vop_plane_ops = {
	.state_size = sizeof(struct window_state),
	.check = window_check,
};

static void set_decoder(struct vop *vop, const struct vop_afbc_desc *afbc,
			const struct rkdrm_plane_state *state)
{
	static const u8 afbc_formats[] = { [FORMAT_8888] = 5, [FORMAT_888] = 4, [FORMAT_565] = 0 };
	const struct rkdrm_view *view = &state->view;

	vop_set(vop, afbc->enable, !!view->afbc_stride);
	if (!view->afbc_stride)
		return;

	vop_set(vop, afbc->format, afbc_formats[view->format_bits & FORMAT_NUMBER]);
	vop_set(vop, afbc->ytr, !!(state->base.fb->modifier & AFBC_FORMAT_MOD_YTR));
	vop_set(vop, afbc->stride, view->afbc_stride);
	vop_set(vop, afbc->headers, view->address[0]);
	vop_set(vop, afbc->position, 0);
	vop_set(vop, afbc->size, VOP_PAIR(ALIGN(view->height, RKDRM_AFBC_BLOCK) - 1,
					  ALIGN(view->width, RKDRM_AFBC_BLOCK) - 1));
}

static void set_video(struct vop *vop, const struct vop_window_desc *window,
		      const struct window_state *state)
{
	const struct drm_framebuffer *fb = state->base.base.fb;
	const struct rkdrm_view *view = &state->base.view;

	vop_set(vop, window->source_size, VOP_PAIR(view->height - 1, view->width - 1));
	vop_set(vop, window->scale, state->scale);
	if (!fb->format->is_yuv)
		return;

	vop_set(vop, window->swap_uv, !!(view->format_bits & SWAP_UV));
	vop_set(vop, window->chroma_address, view->address[1]);
	vop_set(vop, window->chroma_stride, fb->pitches[1] / 4);
	vop_set(vop, window->chroma_scale, state->chroma_scale);
}

static void close_area(struct vop *vop, const struct vop_window_desc *window, unsigned int number)
{
	vop_set(vop, window->areas[number].enable, 0);
	if (number)
		return;

	vop_set(vop, window->any_area, 0);
	vop_set(vop, window->afbc.enable, 0);
}

void vop_window_set(struct vop *vop, const struct rkdrm_plane_state *base)
{
	const struct window_state *state = container_of(base, struct window_state, base);
	const struct rkdrm_plane *plane = to_rkdrm_plane(base->base.plane);
	const struct vop_window_desc *window = vop->soc->windows[plane->window];
	const struct vop_area_desc *area = &window->areas[plane->area];
	const struct rkdrm_view *view = &base->view;

	if (!base->base.visible) {
		close_area(vop, window, plane->area);
		return;
	}

	vop_set(vop, area->enable, 1);
	vop_set(vop, area->format, view->format_bits & FORMAT_NUMBER);
	vop_set(vop, area->swap_rb, !!(view->format_bits & SWAP_RB) != view->swap_rb);
	vop_set(vop, area->address, view->address[0]);
	vop_set(vop, area->stride, base->base.fb->pitches[0] / 4);
	vop_set(vop, area->size, state->size);
	vop_set(vop, area->position, state->position);

	vop_set(vop, window->any_area, 1);
	vop_set(vop, window->matrix, view->matrix);
	vop_set(vop, window->color_key, view->keyed ? COLOR_KEY_ENABLE | view->key : 0);
	set_video(vop, window, state);
	set_decoder(vop, &window->afbc, base);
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
