// SPDX-License-Identifier: GPL-2.0-only
/* Smart and Esmart windows: four areas of linear buffers each. Only an Esmart reads YUV. */

#include <linux/bitfield.h>

#include <drm/drm_blend.h>
#include <drm/drm_fourcc.h>
#include <drm/drm_framebuffer.h>

#include "vop2.h"

#define FORMAT(name)	(FORMAT_##name << __bf_shf(WINDOW_FORMAT))
#define NUM_RGB_FORMATS	8
#define NUM_YUYV_FORMATS 2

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

	{ DRM_FORMAT_YUYV, FORMAT(LUMA_FIRST_422) | AREA_SWAP_UV },
	{ DRM_FORMAT_UYVY, FORMAT(CHROMA_FIRST_422) | AREA_SWAP_UV },
};

/* Four 10-bit samples fill whole bytes. */
int vop2_check_linear_yuv(const struct vop2_window *window, const struct rkdrm_view *view,
			  const struct drm_format_info *format, struct rkdrm_reason *why)
{
	const struct vop2_window_traits *traits = &window->vop2->soc->traits;
	u32 samples = drm_format_info_block_width(format, 0);
	u32 x_step = traits->reads_10_bits_in_pairs ? samples : samples * format->hsub;
	u32 width_step = traits->reads_10_bits_in_pairs ? samples / 2 : samples;

	if (samples > 1 && (view->x % x_step || view->width % width_step))
		return rkdrm_refuse(why, "the source is %u wide from x = %u; %p4cc needs multiples of %u and %u",
				    view->width, view->x, &format->format, width_step, x_step);

	/* Chroma follows luma there, line for line. */
	if (traits->has_prescalers && view->height % format->vsub)
		return rkdrm_refuse(why, "the source is %u high; %p4cc needs an even height",
				    view->height, &format->format);

	return 0;
}

static int check_quirks(const struct vop2_window_traits *traits, u32 from, u32 to,
			struct rkdrm_reason *why)
{
	if (from > to && ((from % 16 == 1 && !traits->shrinks_from_any_width) ||
			  (to % 2 && !traits->shrinks_to_odd_widths)))
		return rkdrm_refuse(why, "%u pixels shrink to %u; this window cannot shrink to an odd width%s",
				    from, to, traits->shrinks_from_any_width ? "" :
				    ", nor from one over a multiple of 16");

	return 0;
}

static u32 scale_control(struct vop2_scale x, struct vop2_scale y, u32 x_filter)
{
	if (!x.direction && !y.direction)
		return 0;

	return x.direction | FIELD_PREP(SCALE_FILTER, x_filter) |
	       (y.direction | FIELD_PREP(SCALE_FILTER, FILTER_BILINEAR)) << 4;
}

static void set_scalers(struct vop2_piece *piece, const struct drm_format_info *format,
			bool prescaled)
{
	u32 width = drm_rect_width(&piece->dst), height = drm_rect_height(&piece->dst);
	struct rkdrm_view *view = &piece->view;
	struct vop2_scale x = prescaled ? vop2_scale_thinned(view->width, width, 2) :
					  vop2_scale_columns(view->width, width);
	struct vop2_scale y = vop2_scale_lines(view->height, height);
	u32 x_filter = x.direction == VOP2_SCALE_UP ? FILTER_BICUBIC : FILTER_BILINEAR;

	view->line_step = BIT(y.skip);
	piece->control |= FIELD_PREP(AREA_SKIP_LINES, y.skip) |
			  FIELD_PREP(AREA_AVERAGE_COLUMNS, x.skip > 0) |
			  FIELD_PREP(AREA_AVERAGE_FOUR, x.skip > 1);
	piece->scale_control = scale_control(x, y, x_filter);
	piece->scale = VOP2_PAIR(y.factor, x.factor);
	if (!format->is_yuv)
		return;

	/* Chroma is brought to the screen's size from its own. */
	x = vop2_scale_columns(view->width / format->hsub, width);
	y = vop2_scale_lines(view->height / format->vsub, height);
	piece->control |= FIELD_PREP(AREA_SKIP_CHROMA_LINES, y.skip);
	if (prescaled)
		return;

	piece->scale_control |= scale_control(x, y, x_filter) << 8;
	piece->chroma_scale = VOP2_PAIR(y.factor, x.factor);
}

static int smart_check(const struct vop2_window *window, struct vop2_piece *piece,
		       const struct drm_plane_state *state, struct rkdrm_reason *why)
{
	const struct vop2_window_traits *traits = &window->vop2->soc->traits;
	const struct drm_framebuffer *fb = state->fb;
	const struct rkdrm_view *view = &piece->view;
	int ret = vop2_check_linear_yuv(window, view, fb->format, why) ?:
		  check_quirks(traits, view->width, drm_rect_width(&piece->dst), why);

	if (ret)
		return ret;

	piece->has_chroma = fb->format->is_yuv;
	piece->control = (WINDOW_ENABLE | view->format_bits) ^ (view->swap_rb ? WINDOW_SWAP_RB : 0);
	piece->strides = VOP2_PAIR(fb->pitches[1] / 4, fb->pitches[0] / 4);
	piece->source_size = VOP2_PAIR(view->height - 1, view->width - 1);
	piece->csc = FIELD_PREP(SMART_TO_RGB, view->to_rgb) | FIELD_PREP(SMART_TO_YUV, view->to_yuv) |
		     FIELD_PREP(SMART_MATRIX, view->matrix);
	set_scalers(piece, fb->format, traits->has_prescalers);
	return 0;
}

static void smart_show(struct vop2_window *window, unsigned int area, const struct vop2_piece *piece)
{
	const struct rkdrm_view *view = &piece->view;
	u32 at = SMART_AREA(area);

	vop2_window_set(window, at + AREA_ADDRESS, view->address[0]);
	vop2_window_set(window, at + AREA_STRIDES, piece->strides);
	vop2_window_set(window, at + AREA_SOURCE_SIZE, piece->source_size);
	vop2_window_set(window, at + AREA_SCREEN_SIZE, piece->screen_size);
	vop2_window_set(window, at + AREA_POSITION, piece->position);
	vop2_window_set(window, at + AREA_SCALE_CONTROL, piece->scale_control);
	vop2_window_set(window, at + AREA_SCALE, piece->scale);
	vop2_window_set(window, at + AREA_CONTROL, piece->control);

	if (piece->has_chroma)
		vop2_window_set(window, at + AREA_CHROMA_ADDRESS, view->address[1]);
	if (piece->has_chroma && !window->vop2->soc->traits.has_prescalers)
		vop2_window_set(window, at + AREA_CHROMA_SCALE, piece->chroma_scale);

	vop2_window_set(window, SMART_CSC, piece->csc | FIELD_PREP(SMART_SCALER, window->desc->scaler));
	vop2_window_set(window, SMART_COLOR_KEY, piece->key);
	vop2_window_update(window, SMART_FETCH, SMART_MIRROR_Y,
			   FIELD_PREP(SMART_MIRROR_Y, view->from_bottom));
}

static void smart_close(struct vop2_window *window, unsigned int area)
{
	vop2_window_set(window, SMART_AREA(area) + AREA_CONTROL, 0);
}

static void smart_reset(struct vop2_window *window)
{
	const struct vop2_window_desc *desc = window->desc;

	vop2_window_close(window);
	vop2_window_update(window, SMART_FETCH, SMART_MIRROR_Y, 0);
	if (!desc->bus_ids[0])
		return;

	vop2_window_update(window, SMART_FETCH, SMART_BUS_ID | SMART_CHROMA_BUS_ID,
			   FIELD_PREP(SMART_BUS_ID, desc->bus_ids[0]) |
			   FIELD_PREP(SMART_CHROMA_BUS_ID, desc->bus_ids[1]));
	vop2_window_update(window, SMART_BUS, SMART_ON_BUS_1, FIELD_PREP(SMART_ON_BUS_1, desc->bus));
}

static void smart_describe(struct vop2_window *window)
{
	struct rkdrm_window_caps *caps = &window->caps;

	caps->formats = formats;
	caps->num_formats = NUM_RGB_FORMATS;
	caps->reads_linear = true;
	caps->rotations = DRM_MODE_REFLECT_Y;
	caps->max_scale = 8;
	caps->has_color_key = true;
	if (window->desc->kind != VOP2_ESMART)
		return;

	caps->num_formats = ARRAY_SIZE(formats) -
			    (window->vop2->soc->traits.reads_yuyv ? 0 : NUM_YUYV_FORMATS);
	caps->encodings = VOP2_ENCODINGS;
}

const struct vop2_window_type vop2_smart = {
	.num_areas = RKDRM_MAX_AREAS,
	.describe = smart_describe,
	.check = smart_check,
	.reset = smart_reset,
	.show = smart_show,
	.close = smart_close,
};
