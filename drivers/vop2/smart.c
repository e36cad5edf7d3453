// SPDX-License-Identifier: GPL-2.0-only
/* Smart and Esmart windows: four areas of linear buffers each. Only an Esmart reads YUV. */

#include <linux/bitfield.h>

#include <drm/drm_blend.h>
#include <drm/drm_fourcc.h>
#include <drm/drm_framebuffer.h>

#include "vop2.h"

struct smart_state {
	struct rkdrm_plane_state base;
	u32 control;
	u32 strides;
	u32 source_size, screen_size, position;
	u32 scale_control, scale, chroma_scale;
	u32 csc, key;
};

#define FORMAT(name)	(FORMAT_##name << __bf_shf(WINDOW_FORMAT))
#define NUM_RGB_FORMATS	8

static const struct rkdrm_format formats[] = {
	{ DRM_FORMAT_XRGB8888, FORMAT(8888) },
	{ DRM_FORMAT_XBGR8888, FORMAT(8888) | WINDOW_SWAP_RB },
	{ DRM_FORMAT_ARGB8888, FORMAT(8888) },
	{ DRM_FORMAT_ABGR8888, FORMAT(8888) | WINDOW_SWAP_RB },
	{ DRM_FORMAT_RGB888, FORMAT(888) },
	{ DRM_FORMAT_BGR888, FORMAT(888) | WINDOW_SWAP_RB },
	{ DRM_FORMAT_RGB565, FORMAT(565) | AREA_DITHER_UP },
	{ DRM_FORMAT_BGR565, FORMAT(565) | AREA_DITHER_UP | WINDOW_SWAP_RB },

	{ DRM_FORMAT_NV12, FORMAT(420) | AREA_SWAP_UV },
	{ DRM_FORMAT_NV21, FORMAT(420) },
	{ DRM_FORMAT_NV16, FORMAT(422) | AREA_SWAP_UV },
	{ DRM_FORMAT_NV61, FORMAT(422) },
	{ DRM_FORMAT_NV24, FORMAT(444) | AREA_SWAP_UV },
	{ DRM_FORMAT_NV42, FORMAT(444) },
	{ DRM_FORMAT_NV15, FORMAT(420_10) | AREA_SWAP_UV },
	{ DRM_FORMAT_NV20, FORMAT(422_10) | AREA_SWAP_UV },
	{ DRM_FORMAT_NV30, FORMAT(444_10) | AREA_SWAP_UV },
	{ DRM_FORMAT_YVYU, FORMAT(LUMA_FIRST_422) },
	{ DRM_FORMAT_VYUY, FORMAT(CHROMA_FIRST_422) },
};

/* Four 10-bit samples fill whole bytes. */
static int check_packing(const struct rkdrm_view *view, const struct drm_format_info *format,
			 struct rkdrm_reason *why)
{
	u32 samples = drm_format_info_block_width(format, 0), x_step = samples * format->hsub;

	if (samples > 1 && (view->x % x_step || view->width % samples))
		return rkdrm_refuse(why, "the source is %u wide from x = %u; %p4cc needs multiples of %u and %u",
				    view->width, view->x, &format->format, samples, x_step);

	return 0;
}

static int check_quirks(const struct rkdrm_view *view, u32 width, struct rkdrm_reason *why)
{
	if (view->width > width && (view->width % 16 == 1 || width % 2))
		return rkdrm_refuse(why, "%u pixels shrink to %u; this window cannot shrink to an odd width, nor from one over a multiple of 16",
				    view->width, width);

	return 0;
}

static u32 scale_control(struct vop2_scale x, struct vop2_scale y, u32 x_filter)
{
	if (!x.direction && !y.direction)
		return 0;

	return x.direction | FIELD_PREP(SCALE_FILTER, x_filter) |
	       (y.direction | FIELD_PREP(SCALE_FILTER, FILTER_BILINEAR)) << 4;
}

static void set_scalers(struct smart_state *state, const struct drm_format_info *format,
			u32 width, u32 height)
{
	struct rkdrm_view *view = &state->base.view;
	struct vop2_scale x = vop2_scale_columns(view->width, width);
	struct vop2_scale y = vop2_scale_lines(view->height, height);
	u32 x_filter = x.direction == VOP2_SCALE_UP ? FILTER_BICUBIC : FILTER_BILINEAR;

	view->line_step = BIT(y.skip);
	state->control |= FIELD_PREP(AREA_SKIP_LINES, y.skip);
	state->scale_control = scale_control(x, y, x_filter);
	state->scale = VOP2_PAIR(y.factor, x.factor);
	if (!format->is_yuv)
		return;

	/* Chroma is brought to the screen's size from its own. */
	x = vop2_scale_columns(view->width / format->hsub, width);
	y = vop2_scale_lines(view->height / format->vsub, height);
	state->control |= FIELD_PREP(AREA_SKIP_CHROMA_LINES, y.skip);
	state->scale_control |= scale_control(x, y, x_filter) << 8;
	state->chroma_scale = VOP2_PAIR(y.factor, x.factor);
}

static int smart_check(struct rkdrm_plane *plane, struct rkdrm_plane_state *base,
		       const struct rkdrm_crtc_state *port, struct rkdrm_reason *why)
{
	struct smart_state *state = container_of(base, struct smart_state, base);
	const struct drm_framebuffer *fb = base->base.fb;
	const struct drm_rect *dst = &base->base.dst;
	const struct rkdrm_view *view = &base->view;
	u32 width = drm_rect_width(dst), height = drm_rect_height(dst);
	int ret = check_packing(view, fb->format, why) ?: check_quirks(view, width, why);

	if (ret)
		return ret;

	state->control = (WINDOW_ENABLE | view->format_bits) ^ (view->swap_rb ? WINDOW_SWAP_RB : 0);
	state->strides = VOP2_PAIR(fb->pitches[1] / 4, fb->pitches[0] / 4);
	state->source_size = VOP2_PAIR(view->height - 1, view->width - 1);
	state->screen_size = VOP2_PAIR(height - 1, width - 1);
	state->position = VOP2_PAIR(dst->y1, dst->x1);
	state->csc = FIELD_PREP(SMART_TO_RGB, view->to_rgb) | FIELD_PREP(SMART_TO_YUV, view->to_yuv) |
		     FIELD_PREP(SMART_MATRIX, view->matrix);
	state->key = view->keyed ? COLOR_KEY_ENABLE | vop2_color(view->key) : 0;
	set_scalers(state, fb->format, width, height);
	return 0;
}

static void smart_show(struct vop2_window *window, unsigned int area,
		       const struct rkdrm_plane_state *base)
{
	const struct smart_state *state = container_of(base, struct smart_state, base);
	const struct rkdrm_view *view = &base->view;
	u32 at = SMART_AREA(area);

	vop2_window_set(window, at + AREA_ADDRESS, view->address[0]);
	vop2_window_set(window, at + AREA_STRIDES, state->strides);
	vop2_window_set(window, at + AREA_SOURCE_SIZE, state->source_size);
	vop2_window_set(window, at + AREA_SCREEN_SIZE, state->screen_size);
	vop2_window_set(window, at + AREA_POSITION, state->position);
	vop2_window_set(window, at + AREA_SCALE_CONTROL, state->scale_control);
	vop2_window_set(window, at + AREA_SCALE, state->scale);
	vop2_window_set(window, at + AREA_CONTROL, state->control);

	if (base->base.fb->format->is_yuv) {
		vop2_window_set(window, at + AREA_CHROMA_ADDRESS, view->address[1]);
		vop2_window_set(window, at + AREA_CHROMA_SCALE, state->chroma_scale);
	}

	vop2_window_set(window, SMART_CSC, state->csc);
	vop2_window_set(window, SMART_COLOR_KEY, state->key);
	vop2_window_update(window, SMART_FETCH, SMART_MIRROR_Y,
			   FIELD_PREP(SMART_MIRROR_Y, view->from_bottom));
}

static void smart_close(struct vop2_window *window, unsigned int area)
{
	vop2_window_set(window, SMART_AREA(area) + AREA_CONTROL, 0);
}

static void smart_reset(struct vop2_window *window)
{
	vop2_window_close(window);

	/* The rest of this register is the window's IDs on the bus. */
	vop2_window_update(window, SMART_FETCH, SMART_MIRROR_Y, 0);
}

static const struct rkdrm_plane_ops smart_plane_ops = {
	.state_size = sizeof(struct smart_state),
	.check = smart_check,
};

#define SMART_TYPE(format_count, color_encodings) {	\
	.plane_ops = &smart_plane_ops,			\
	.caps = {					\
		.formats = formats,			\
		.num_formats = (format_count),		\
		.reads_linear = true,			\
		.rotations = DRM_MODE_REFLECT_Y,	\
		.encodings = (color_encodings),		\
		.max_width = 4096,			\
		.max_height = 4096,			\
		.max_pitch_words = U16_MAX,		\
		.max_scale = 8,				\
		.has_color_key = true,			\
	},						\
	.num_areas = RKDRM_MAX_AREAS,			\
	.reset = smart_reset,				\
	.show = smart_show,				\
	.close = smart_close,				\
}

const struct vop2_window_type vop2_smart = SMART_TYPE(NUM_RGB_FORMATS, 0);
const struct vop2_window_type vop2_esmart = SMART_TYPE(ARRAY_SIZE(formats), VOP2_ENCODINGS);
