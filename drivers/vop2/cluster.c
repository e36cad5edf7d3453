// SPDX-License-Identifier: GPL-2.0-only
/* Cluster windows: AFBC buffers, and on later SoCs linear ones. Two sub-windows are their areas. */

#include <linux/bitfield.h>

#include <drm/drm_blend.h>
#include <drm/drm_fourcc.h>
#include <drm/drm_framebuffer.h>
#include <drm/drm_gem.h>

#include "vop2.h"

#define TURNED_STRIDE_STEP	64
#define MAX_TURNED_HEIGHT	2048

/* A format's bits from here up are for the decoder's register, and the others for the window's. */
#define DECODER_SHIFT	18

#define FORMAT(name, afbc)	(FORMAT_##name << __bf_shf(WINDOW_FORMAT) | \
				 (afbc) << __bf_shf(AFBC_FORMAT) << DECODER_SHIFT)
#define YUV_FORMAT(name, afbc)	(FORMAT(name, afbc) | AFBC_SWAP_UV << DECODER_SHIFT)

#define NUM_8_BIT_RGB_FORMATS	8
#define NUM_RGB_FORMATS		10
#define NUM_ONE_PLANE_FORMATS	14

static const struct rkdrm_format formats[] = {
	{ DRM_FORMAT_XRGB8888, FORMAT(8888, 5) },
	{ DRM_FORMAT_XBGR8888, FORMAT(8888, 5) | WINDOW_SWAP_RB },
	{ DRM_FORMAT_ARGB8888, FORMAT(8888, 5) },
	{ DRM_FORMAT_ABGR8888, FORMAT(8888, 5) | WINDOW_SWAP_RB },
	{ DRM_FORMAT_RGB888, FORMAT(888, 4) },
	{ DRM_FORMAT_BGR888, FORMAT(888, 4) | WINDOW_SWAP_RB },
	{ DRM_FORMAT_RGB565, FORMAT(565, 0) },
	{ DRM_FORMAT_BGR565, FORMAT(565, 0) | WINDOW_SWAP_RB },
	{ DRM_FORMAT_XRGB2101010, FORMAT(2101010, 2) },
	{ DRM_FORMAT_XBGR2101010, FORMAT(2101010, 2) | WINDOW_SWAP_RB },

	{ DRM_FORMAT_YUV420_8BIT, YUV_FORMAT(420, 9) },
	{ DRM_FORMAT_YUV420_10BIT, YUV_FORMAT(420_10, 3) },
	{ DRM_FORMAT_YUYV, YUV_FORMAT(LUMA_FIRST_422, 0xb) },
	{ DRM_FORMAT_Y210, YUV_FORMAT(422_10, 0xe) },

	{ DRM_FORMAT_NV12, FORMAT(420, 0) | CLUSTER_SWAP_UV },
	{ DRM_FORMAT_NV21, FORMAT(420, 0) },
	{ DRM_FORMAT_NV16, FORMAT(422, 0) | CLUSTER_SWAP_UV },
	{ DRM_FORMAT_NV61, FORMAT(422, 0) },
	{ DRM_FORMAT_NV24, FORMAT(444, 0) | CLUSTER_SWAP_UV },
	{ DRM_FORMAT_NV42, FORMAT(444, 0) },
	{ DRM_FORMAT_NV15, FORMAT(420_10, 0) | CLUSTER_SWAP_UV },
	{ DRM_FORMAT_NV20, FORMAT(422_10, 0) | CLUSTER_SWAP_UV },
	{ DRM_FORMAT_NV30, FORMAT(444_10, 0) | CLUSTER_SWAP_UV },
};

static const struct vop2_window_traits *traits_of(const struct vop2_window *window)
{
	return &window->vop2->soc->traits;
}

/* The decoder mirrors first and then turns, but cannot mirror in y and turn. */
static u32 orientation_of(const struct rkdrm_view *view)
{
	if (!view->transposed)
		return FIELD_PREP(AFBC_MIRROR_X, view->from_right) |
		       FIELD_PREP(AFBC_MIRROR_Y, view->from_bottom);

	return (view->from_bottom ? AFBC_CLOCKWISE : AFBC_ANTICLOCKWISE) |
	       FIELD_PREP(AFBC_MIRROR_X, view->from_right == view->from_bottom);
}

/* How far into its block the pixel is that is shown first, as the screen's axes run. */
static u32 first_pixel_of(const struct rkdrm_view *view, u32 block_width)
{
	u32 block_height = RKDRM_AFBC_BLOCK * RKDRM_AFBC_BLOCK / block_width;
	u32 x = (view->from_right ? -(view->x + view->width) : view->x) % block_width;
	u32 y = (view->from_bottom ? -(view->y + view->height) : view->y) % block_height;

	return view->transposed ? VOP2_PAIR(x, y) : VOP2_PAIR(y % (block_height / 2), x);
}

static void set_decoder(struct vop2_piece *piece, const struct drm_framebuffer *fb, bool wide)
{
	const struct rkdrm_view *view = &piece->view;
	u32 block_width = RKDRM_AFBC_BLOCK << wide;
	u32 blocks = DIV_ROUND_UP(view->x % block_width + view->width, block_width);

	piece->decoder = view->format_bits >> DECODER_SHIFT |
			 (fb->modifier & AFBC_FORMAT_MOD_YTR ? AFBC_YTR : 0) |
			 (fb->modifier & AFBC_FORMAT_MOD_SPLIT ? AFBC_SPLIT_BLOCKS : 0) |
			 (view->transposed ? 0 : AFBC_HALF_BLOCKS) |
			 (wide ? AFBC_RELATIVE_BLOCKS | AFBC_BOUNDED_BLOCKS : 0);
	piece->orientation = orientation_of(view);
	piece->first_pixel = first_pixel_of(view, block_width);

	/* The stride is that of the headers, which have 16 bytes each. */
	piece->strides = view->afbc_stride >> wide;
	piece->blocks_and_stride = VOP2_PAIR(blocks, piece->strides);
	piece->range = fb->obj[0]->size - fb->offsets[0];
}

static void set_linear(struct vop2_piece *piece, const struct drm_framebuffer *fb)
{
	piece->control |= FIELD_PREP(CLUSTER_MIRROR_Y, piece->view.from_bottom);
	piece->strides = VOP2_PAIR(fb->pitches[1] / 4, fb->pitches[0] / 4);
	piece->decoder = AFBC_HALF_BLOCKS;
	piece->has_chroma = fb->format->is_yuv;
}

/* Decoded lines are all there anyway, so they are averaged and not skipped. */
static u32 prescaled_control(const struct vop2_piece *piece, const struct drm_format_info *format,
			     struct vop2_scale x, struct vop2_scale y)
{
	u32 control = FIELD_PREP(CLUSTER_PRESCALED_X_DIRECTION, x.direction) |
		      FIELD_PREP(CLUSTER_X_FILTER, FILTER_BILINEAR) |
		      FIELD_PREP(CLUSTER_Y_FILTER, FILTER_BILINEAR) |
		      FIELD_PREP(CLUSTER_AVERAGE_COLUMNS, x.skip > 0) |
		      FIELD_PREP(CLUSTER_AVERAGE_FOUR, x.skip > 1);

	if (piece->view.afbc_stride)
		return control | FIELD_PREP(CLUSTER_AVERAGE_LINES, y.skip);

	control |= FIELD_PREP(CLUSTER_SKIP_LINES, y.skip);
	if (!piece->has_chroma)
		return control;

	y = vop2_scale_lines(piece->view.height / format->vsub, drm_rect_height(&piece->dst));
	return control | FIELD_PREP(CLUSTER_SKIP_CHROMA_LINES, y.skip);
}

static void set_scaler(struct vop2_piece *piece, const struct drm_format_info *format, bool prescaled)
{
	struct rkdrm_view *view = &piece->view;
	u32 width = view->transposed ? view->height : view->width;
	u32 height = view->transposed ? view->width : view->height;
	u32 to = drm_rect_width(&piece->dst);
	struct vop2_scale x = prescaled ? vop2_scale_thinned(width, to, 4) : vop2_scale_columns(width, to);
	struct vop2_scale y = vop2_scale_lines(height, drm_rect_height(&piece->dst));

	if (!view->afbc_stride)
		view->line_step = BIT(y.skip);

	piece->source_size = VOP2_PAIR(height - 1, width - 1);
	piece->scale = VOP2_PAIR(y.factor, x.factor);
	piece->scale_control = FIELD_PREP(CLUSTER_Y_DIRECTION, y.direction);
	if (prescaled)
		piece->scale_control |= prescaled_control(piece, format, x, y);
	else
		piece->scale_control |= FIELD_PREP(CLUSTER_X_DIRECTION, x.direction) |
					FIELD_PREP(CLUSTER_SKIP_LINES, y.skip);
}

static int check_source(const struct vop2_window *window, const struct rkdrm_view *view,
			struct rkdrm_reason *why)
{
	u32 step = traits_of(window)->cluster_width_step;

	if (view->width % step)
		return rkdrm_refuse(why, "%u pixels of the source's width are on the screen; a Cluster needs a multiple of %u",
				    view->width, step);

	if ((view->from_right || view->transposed) && !view->afbc_stride)
		return rkdrm_refuse(why, "the buffer is linear; to rotate or reflect in x it must be AFBC");

	/* Rockchip's kernel has the bit for only two of RK3588's Clusters, and mainline for none. */
	if (view->from_bottom && !view->afbc_stride && !traits_of(window)->cluster_is_wide)
		return rkdrm_refuse(why, "the buffer is linear; to reflect in y it must be AFBC");

	if ((view->from_right || view->transposed) && view->afbc_stride % TURNED_STRIDE_STEP)
		return rkdrm_refuse(why, "the pitch is %u pixels; to rotate or reflect in x it must be a multiple of %u",
				    view->afbc_stride, TURNED_STRIDE_STEP);

	if (view->transposed && view->height > MAX_TURNED_HEIGHT)
		return rkdrm_refuse(why, "the source is %u high; up to %u can be rotated",
				    view->height, MAX_TURNED_HEIGHT);

	return 0;
}

static int cluster_check(const struct vop2_window *window, struct vop2_piece *piece,
			 const struct drm_plane_state *state, struct rkdrm_reason *why)
{
	const struct rkdrm_view *view = &piece->view;
	const struct drm_framebuffer *fb = state->fb;
	u32 format = view->format_bits % BIT(DECODER_SHIFT) ^ (view->swap_rb ? WINDOW_SWAP_RB : 0);
	int ret = check_source(window, view, why);

	if (!ret && !view->afbc_stride)
		ret = vop2_check_linear_yuv(window, view, fb->format, why);
	if (ret)
		return ret;

	/* Rockchip's kernel sets the window's swap too, where there is one, for this format alone. */
	if (traits_of(window)->cluster_is_wide && fb->format->format == DRM_FORMAT_YUYV)
		format |= CLUSTER_SWAP_UV;

	piece->control = WINDOW_ENABLE | format |
			 (FIELD_GET(WINDOW_FORMAT, format) == FORMAT_565 ? CLUSTER_DITHER_UP : 0) |
			 FIELD_PREP(CLUSTER_TO_RGB, view->to_rgb) |
			 FIELD_PREP(CLUSTER_TO_YUV, view->to_yuv) |
			 FIELD_PREP(CLUSTER_MATRIX, view->matrix);
	piece->blending.alpha = state->alpha >> 8;
	piece->blending.pixel_alpha = rkdrm_pixel_alpha(state);

	if (view->afbc_stride)
		set_decoder(piece, fb, traits_of(window)->cluster_is_wide);
	else
		set_linear(piece, fb);
	set_scaler(piece, fb->format, traits_of(window)->has_prescalers);
	return 0;
}

static u32 written(const struct vop2_window *window, u32 offset)
{
	return window->vop2->shadow[(window->desc->base + offset) / 4];
}

/* What the sub-windows share follows from what both have been told. */
static void open_cluster(struct vop2_window *window)
{
	u32 on = WINDOW_ENABLE | CLUSTER_RESET_EACH_FRAME, use = LINE_BUFFER_WHOLE;

	if (traits_of(window)->cluster_is_wide)
		on |= CLUSTER_NO_4K_STRIDE;

	if (written(window, AFBC_ORIENTATION) & (AFBC_CLOCKWISE | AFBC_ANTICLOCKWISE))
		use = LINE_BUFFER_ROTATES;
	else if (written(window, CLUSTER_SUB(1) + CLUSTER_SUB_CONTROL) & WINDOW_ENABLE)
		use = LINE_BUFFER_HALVED;

	vop2_window_update(window, CLUSTER_CONTROL, on | CLUSTER_AFBC | CLUSTER_LINE_BUFFER,
			   on | FIELD_PREP(CLUSTER_AFBC, window->decodes) |
			   FIELD_PREP(CLUSTER_LINE_BUFFER, use));
}

static void show_compressed(struct vop2_window *window, u32 at, const struct vop2_piece *piece)
{
	const struct vop2_window_traits *traits = traits_of(window);
	const struct rkdrm_view *view = &piece->view;
	u32 y = view->y;

	if (traits->cluster_is_wide) {
		vop2_window_set(window, at + AFBC_BLOCKS_BASE, view->address[0]);
		vop2_window_set(window, at + AFBC_BLOCKS_RANGE, piece->range);

		/* It is told the line that it reads first. */
		if (view->from_bottom)
			y += view->height - 1;
	}

	vop2_window_set(window, at + AFBC_HEADERS, view->address[0]);
	vop2_window_set(window, at + AFBC_BLOCKS_AND_STRIDE, piece->blocks_and_stride);
	vop2_window_set(window, at + AFBC_SIZE, VOP2_PAIR(view->height - 1, view->width - 1));
	vop2_window_set(window, at + AFBC_SOURCE_POSITION, VOP2_PAIR(y, view->x));
	vop2_window_set(window, at + AFBC_SCREEN_POSITION, piece->position);
	vop2_window_update(window, at + AFBC_GATING, AFBC_AUTO_GATING,
			   FIELD_PREP(AFBC_AUTO_GATING, traits->cluster_gates_itself));
}

static void cluster_show(struct vop2_window *window, unsigned int sub, const struct vop2_piece *piece)
{
	const struct rkdrm_view *view = &piece->view;
	bool wide = traits_of(window)->cluster_is_wide;
	u32 at = CLUSTER_SUB(sub);

	window->decodes = view->afbc_stride;
	if (window->decodes)
		show_compressed(window, at, piece);

	vop2_window_set(window, at + AFBC_FIRST_PIXEL, piece->first_pixel);
	vop2_window_set(window, at + AFBC_ORIENTATION, piece->orientation);
	vop2_window_update(window, at + AFBC_CONTROL, GENMASK(10, 2) | piece->decoder, piece->decoder);

	vop2_window_set(window, at + CLUSTER_ADDRESS, view->address[0]);
	if (piece->has_chroma)
		vop2_window_set(window, at + CLUSTER_CHROMA_ADDRESS, view->address[1]);
	if (wide)
		vop2_window_set(window, at + CLUSTER_COLOR_KEY, piece->key);
	vop2_window_set(window, at + CLUSTER_STRIDE, piece->strides);
	vop2_window_set(window, at + CLUSTER_SOURCE_SIZE, piece->source_size);
	vop2_window_set(window, at + CLUSTER_SCREEN_SIZE, piece->screen_size);
	vop2_window_set(window, at + CLUSTER_POSITION, piece->position);
	vop2_window_set(window, at + CLUSTER_SCALE, piece->scale);
	vop2_window_update(window, at + CLUSTER_SCALE_CONTROL, wide ? GENMASK(31, 12) :
			   CLUSTER_X_DIRECTION | CLUSTER_Y_DIRECTION | CLUSTER_SKIP_LINES,
			   piece->scale_control);
	vop2_window_set(window, at + CLUSTER_SUB_CONTROL, piece->control);

	if (sub)
		vop2_mixer_set_upper(window->vop2, window->desc->mixer, &piece->blending);
	else
		vop2_mixer_set_lower(window->vop2, window->desc->mixer, &piece->blending);

	open_cluster(window);
}

/* Only the enable bits: a Cluster that closes without AFBC makes the IOMMU fault. */
static void cluster_close(struct vop2_window *window, unsigned int sub)
{
	vop2_window_update(window, CLUSTER_SUB(sub) + CLUSTER_SUB_CONTROL, WINDOW_ENABLE, 0);
	if (sub)
		vop2_mixer_set_upper(window->vop2, window->desc->mixer, NULL);

	if (written(window, CLUSTER_SUB_CONTROL) & WINDOW_ENABLE)
		open_cluster(window);
	else
		vop2_window_update(window, CLUSTER_CONTROL, WINDOW_ENABLE, 0);
}

static void cluster_reset(struct vop2_window *window)
{
	const struct vop2_window_desc *desc = window->desc;
	unsigned int sub;

	vop2_window_close(window);
	if (!desc->bus_ids[0])
		return;

	for (sub = 0; sub < CLUSTER_SUBS; sub++)
		vop2_window_update(window, CLUSTER_SUB(sub) + CLUSTER_BUS_IDS,
				   CLUSTER_BUS_ID | CLUSTER_CHROMA_BUS_ID,
				   FIELD_PREP(CLUSTER_BUS_ID, desc->bus_ids[0] + 2 * sub) |
				   FIELD_PREP(CLUSTER_CHROMA_BUS_ID, desc->bus_ids[1] + 2 * sub));
	vop2_window_update(window, CLUSTER_CONTROL, CLUSTER_ON_BUS_1,
			   FIELD_PREP(CLUSTER_ON_BUS_1, desc->bus));
}

static void cluster_describe(struct vop2_window *window)
{
	struct rkdrm_window_caps *caps = &window->caps;

	caps->formats = formats;
	caps->encodings = VOP2_ENCODINGS;
	caps->max_blended_width = 2048;
	caps->reads_linear = traits_of(window)->cluster_reads_rgb;

	if (traits_of(window)->cluster_is_wide) {
		caps->num_formats = ARRAY_SIZE(formats);
		caps->num_linear_formats = NUM_RGB_FORMATS;
		caps->reads_wide_afbc = true;
		caps->rotations = DRM_MODE_ROTATE_180 | DRM_MODE_REFLECT_MASK;
		caps->max_scale = 8;
		caps->has_color_key = true;
	} else {
		caps->num_formats = NUM_ONE_PLANE_FORMATS;
		caps->num_linear_formats = NUM_8_BIT_RGB_FORMATS;
		caps->reads_afbc = true;
		caps->reads_split_afbc = true;
		caps->rotations = DRM_MODE_ROTATE_MASK | DRM_MODE_REFLECT_MASK;
		caps->max_scale = 4;
	}
}

const struct vop2_window_type vop2_cluster = {
	.num_areas = CLUSTER_SUBS,
	.describe = cluster_describe,
	.check = cluster_check,
	.reset = cluster_reset,
	.show = cluster_show,
	.close = cluster_close,
};
