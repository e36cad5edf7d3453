// SPDX-License-Identifier: GPL-2.0-only
/* Cluster windows: AFBC buffers, in any orientation. Two sub-windows are their areas. */

#include <linux/bitfield.h>

#include <drm/drm_blend.h>
#include <drm/drm_fourcc.h>
#include <drm/drm_framebuffer.h>

#include "vop2.h"

#define TURNED_STRIDE_STEP	64
#define MAX_TURNED_HEIGHT	2048

struct cluster_state {
	struct rkdrm_plane_state base;
	struct rkdrm_layer blending;
	u32 control;
	u32 source_size, screen_size, position;
	u32 scale_control, scale;
	u32 decoder, orientation, first_pixel, blocks_and_stride;
};

/* The upper half of a format's bits is for the decoder's register, the lower for the window's. */
#define FORMAT(name, afbc) \
	(FORMAT_##name << __bf_shf(WINDOW_FORMAT) | (afbc) << __bf_shf(AFBC_FORMAT) << 16)
#define YUV_FORMAT(name, afbc)	(FORMAT(name, afbc) | AFBC_SWAP_UV << 16)

static const struct rkdrm_format formats[] = {
	{ DRM_FORMAT_XRGB8888, FORMAT(8888, 5) },
	{ DRM_FORMAT_XBGR8888, FORMAT(8888, 5) | WINDOW_SWAP_RB },
	{ DRM_FORMAT_ARGB8888, FORMAT(8888, 5) },
	{ DRM_FORMAT_ABGR8888, FORMAT(8888, 5) | WINDOW_SWAP_RB },
	{ DRM_FORMAT_XRGB2101010, FORMAT(2101010, 2) },
	{ DRM_FORMAT_XBGR2101010, FORMAT(2101010, 2) | WINDOW_SWAP_RB },
	{ DRM_FORMAT_RGB888, FORMAT(888, 4) },
	{ DRM_FORMAT_BGR888, FORMAT(888, 4) | WINDOW_SWAP_RB },
	{ DRM_FORMAT_RGB565, FORMAT(565, 0) },
	{ DRM_FORMAT_BGR565, FORMAT(565, 0) | WINDOW_SWAP_RB },
	{ DRM_FORMAT_YUV420_8BIT, YUV_FORMAT(420, 9) },
	{ DRM_FORMAT_YUV420_10BIT, YUV_FORMAT(420_10, 3) },
	{ DRM_FORMAT_YUYV, YUV_FORMAT(LUMA_FIRST_422, 0xb) },
	{ DRM_FORMAT_Y210, YUV_FORMAT(422_10, 0xe) },
};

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
static u32 first_pixel_of(const struct rkdrm_view *view)
{
	u32 x = (view->from_right ? -(view->x + view->width) : view->x) % RKDRM_AFBC_BLOCK;
	u32 y = (view->from_bottom ? -(view->y + view->height) : view->y) % RKDRM_AFBC_BLOCK;

	return view->transposed ? VOP2_PAIR(x, y) : VOP2_PAIR(y % (RKDRM_AFBC_BLOCK / 2), x);
}

static void set_decoder(struct cluster_state *state, u64 modifier)
{
	const struct rkdrm_view *view = &state->base.view;
	u32 blocks = DIV_ROUND_UP(view->x % RKDRM_AFBC_BLOCK + view->width, RKDRM_AFBC_BLOCK);

	state->decoder = view->format_bits >> 16 |
			 (modifier & AFBC_FORMAT_MOD_YTR ? AFBC_YTR : 0) |
			 (modifier & AFBC_FORMAT_MOD_SPLIT ? AFBC_SPLIT_BLOCKS : 0) |
			 (view->transposed ? 0 : AFBC_HALF_BLOCKS);
	state->orientation = orientation_of(view);
	state->first_pixel = first_pixel_of(view);
	state->blocks_and_stride = VOP2_PAIR(blocks, view->afbc_stride);
}

static void set_scaler(struct cluster_state *state, const struct drm_rect *dst)
{
	const struct rkdrm_view *view = &state->base.view;
	u32 width = view->transposed ? view->height : view->width;
	u32 height = view->transposed ? view->width : view->height;
	struct vop2_scale x = vop2_scale_columns(width, drm_rect_width(dst));
	struct vop2_scale y = vop2_scale_lines(height, drm_rect_height(dst));

	state->source_size = VOP2_PAIR(height - 1, width - 1);
	state->screen_size = VOP2_PAIR(drm_rect_height(dst) - 1, drm_rect_width(dst) - 1);
	state->scale = VOP2_PAIR(y.factor, x.factor);
	state->scale_control = FIELD_PREP(CLUSTER_X_DIRECTION, x.direction) |
			       FIELD_PREP(CLUSTER_Y_DIRECTION, y.direction) |
			       FIELD_PREP(CLUSTER_SKIP_LINES, y.skip);
}

static int check_source(const struct rkdrm_view *view, struct rkdrm_reason *why)
{
	if (view->width % 4)
		return rkdrm_refuse(why, "%u pixels of the source's width are on the screen; a Cluster needs a multiple of 4",
				    view->width);

	if ((view->from_right || view->transposed) && view->afbc_stride % TURNED_STRIDE_STEP)
		return rkdrm_refuse(why, "the pitch is %u pixels; to rotate or reflect in x it must be a multiple of %u",
				    view->afbc_stride, TURNED_STRIDE_STEP);

	if (view->transposed && view->height > MAX_TURNED_HEIGHT)
		return rkdrm_refuse(why, "the source is %u high; up to %u can be rotated",
				    view->height, MAX_TURNED_HEIGHT);

	return 0;
}

static int cluster_check(struct rkdrm_plane *plane, struct rkdrm_plane_state *base,
			 const struct rkdrm_crtc_state *port, struct rkdrm_reason *why)
{
	struct cluster_state *state = container_of(base, struct cluster_state, base);
	const struct drm_rect *dst = &base->base.dst;
	const struct rkdrm_view *view = &base->view;
	u32 format = (u16)view->format_bits ^ (view->swap_rb ? WINDOW_SWAP_RB : 0);
	int ret = check_source(view, why);

	if (ret)
		return ret;

	state->control = WINDOW_ENABLE | format |
			 (FIELD_GET(WINDOW_FORMAT, format) == FORMAT_565 ? CLUSTER_DITHER_UP : 0) |
			 FIELD_PREP(CLUSTER_TO_RGB, view->to_rgb) |
			 FIELD_PREP(CLUSTER_TO_YUV, view->to_yuv) |
			 FIELD_PREP(CLUSTER_MATRIX, view->matrix);
	state->position = VOP2_PAIR(dst->y1, dst->x1);
	state->blending.alpha = base->base.alpha >> 8;
	state->blending.pixel_alpha = rkdrm_pixel_alpha(&base->base);
	set_decoder(state, base->base.fb->modifier);
	set_scaler(state, dst);
	return 0;
}

static u32 mixer_of(const struct vop2_window *window)
{
	return OVL_CLUSTER_MIXER(window->desc->layer_source);
}

static u32 written(const struct vop2_window *window, u32 offset)
{
	return window->vop2->shadow[(window->desc->base + offset) / 4];
}

/* What the sub-windows share follows from what both have been told. */
static void open_cluster(struct vop2_window *window)
{
	u32 on = WINDOW_ENABLE | CLUSTER_AFBC | CLUSTER_RESET_EACH_FRAME, use = LINE_BUFFER_WHOLE;

	if (written(window, AFBC_ORIENTATION) & (AFBC_CLOCKWISE | AFBC_ANTICLOCKWISE))
		use = LINE_BUFFER_ROTATES;
	else if (written(window, CLUSTER_SUB(1) + CLUSTER_SUB_CONTROL) & WINDOW_ENABLE)
		use = LINE_BUFFER_HALVED;

	vop2_window_update(window, CLUSTER_CONTROL, on | CLUSTER_LINE_BUFFER,
			   on | FIELD_PREP(CLUSTER_LINE_BUFFER, use));
}

static void cluster_show(struct vop2_window *window, unsigned int sub,
			 const struct rkdrm_plane_state *base)
{
	const struct cluster_state *state = container_of(base, struct cluster_state, base);
	const struct rkdrm_view *view = &base->view;
	u32 at = CLUSTER_SUB(sub);

	vop2_window_set(window, at + AFBC_HEADERS, view->address[0]);
	vop2_window_set(window, at + AFBC_BLOCKS_AND_STRIDE, state->blocks_and_stride);
	vop2_window_set(window, at + AFBC_SIZE, VOP2_PAIR(view->height - 1, view->width - 1));
	vop2_window_set(window, at + AFBC_SOURCE_POSITION, VOP2_PAIR(view->y, view->x));
	vop2_window_set(window, at + AFBC_SCREEN_POSITION, state->position);
	vop2_window_set(window, at + AFBC_FIRST_PIXEL, state->first_pixel);
	vop2_window_set(window, at + AFBC_ORIENTATION, state->orientation);
	vop2_window_update(window, at + AFBC_CONTROL, GENMASK(10, 2), state->decoder);
	vop2_window_update(window, at + AFBC_GATING, AFBC_AUTO_GATING, 0);

	vop2_window_set(window, at + CLUSTER_ADDRESS, view->address[0]);
	vop2_window_set(window, at + CLUSTER_STRIDE, view->afbc_stride);
	vop2_window_set(window, at + CLUSTER_SOURCE_SIZE, state->source_size);
	vop2_window_set(window, at + CLUSTER_SCREEN_SIZE, state->screen_size);
	vop2_window_set(window, at + CLUSTER_POSITION, state->position);
	vop2_window_set(window, at + CLUSTER_SCALE, state->scale);
	vop2_window_update(window, at + CLUSTER_SCALE_CONTROL,
			   CLUSTER_X_DIRECTION | CLUSTER_Y_DIRECTION | CLUSTER_SKIP_LINES,
			   state->scale_control);
	vop2_window_set(window, at + CLUSTER_SUB_CONTROL, state->control);

	if (sub)
		vop2_mixer_set_upper(window->vop2, mixer_of(window), &state->blending);
	else
		vop2_mixer_set_lower(window->vop2, mixer_of(window), &state->blending);

	open_cluster(window);
}

/* Only the enable bits: a Cluster that closes without AFBC makes the IOMMU fault. */
static void cluster_close(struct vop2_window *window, unsigned int sub)
{
	vop2_window_update(window, CLUSTER_SUB(sub) + CLUSTER_SUB_CONTROL, WINDOW_ENABLE, 0);
	if (sub)
		vop2_mixer_set_upper(window->vop2, mixer_of(window), NULL);

	if (written(window, CLUSTER_SUB_CONTROL) & WINDOW_ENABLE)
		open_cluster(window);
	else
		vop2_window_update(window, CLUSTER_CONTROL, WINDOW_ENABLE, 0);
}

static const struct rkdrm_plane_ops cluster_plane_ops = {
	.state_size = sizeof(struct cluster_state),
	.check = cluster_check,
};

const struct vop2_window_type vop2_cluster = {
	.plane_ops = &cluster_plane_ops,
	.caps = {
		.formats = formats,
		.num_formats = ARRAY_SIZE(formats),
		.reads_afbc = true,
		.reads_split_afbc = true,
		.rotations = DRM_MODE_ROTATE_MASK | DRM_MODE_REFLECT_MASK,
		.encodings = VOP2_ENCODINGS,
		.max_width = 4096,
		.max_height = 4096,
		.max_scale = 4,
		.max_blended_width = 2048,
	},
	.num_areas = CLUSTER_SUBS,
	.reset = vop2_window_close,
	.show = cluster_show,
	.close = cluster_close,
};
