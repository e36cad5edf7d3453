// SPDX-License-Identifier: GPL-2.0-only
/* The kinds of window, and what each reads. */

#include <drm/drm_blend.h>
#include <drm/drm_fourcc.h>

#include "vop.h"

#define NUM_RGB_FORMATS		8
#define NUM_8_BIT_FORMATS	14

static const struct rkdrm_format formats[] = {
	{ DRM_FORMAT_XRGB8888, VOP_8888 },
	{ DRM_FORMAT_XBGR8888, VOP_8888 | VOP_FORMAT_SWAP_RB },
	{ DRM_FORMAT_ARGB8888, VOP_8888 },
	{ DRM_FORMAT_ABGR8888, VOP_8888 | VOP_FORMAT_SWAP_RB },
	{ DRM_FORMAT_RGB888, VOP_888 },
	{ DRM_FORMAT_BGR888, VOP_888 | VOP_FORMAT_SWAP_RB },
	{ DRM_FORMAT_RGB565, VOP_565 },
	{ DRM_FORMAT_BGR565, VOP_565 | VOP_FORMAT_SWAP_RB },

	{ DRM_FORMAT_NV12, VOP_420 },
	{ DRM_FORMAT_NV21, VOP_420 | VOP_FORMAT_SWAP_UV },
	{ DRM_FORMAT_NV16, VOP_422 },
	{ DRM_FORMAT_NV61, VOP_422 | VOP_FORMAT_SWAP_UV },
	{ DRM_FORMAT_NV24, VOP_444 },
	{ DRM_FORMAT_NV42, VOP_444 | VOP_FORMAT_SWAP_UV },

	{ DRM_FORMAT_NV15, VOP_420 | VOP_FORMAT_10_BITS },
	{ DRM_FORMAT_NV20, VOP_422 | VOP_FORMAT_10_BITS },
	{ DRM_FORMAT_NV30, VOP_444 | VOP_FORMAT_10_BITS },
};

#define BT601_AND_BT709	(BIT(DRM_COLOR_YCBCR_BT601) | BIT(DRM_COLOR_YCBCR_BT709))

#define LITE_WINDOW				\
	.formats = formats,			\
	.reads_linear = true,			\
	.max_pitch_words = 8191,		\
	.has_color_key = true

#define LITE_RGB				\
	LITE_WINDOW,				\
	.num_formats = NUM_RGB_FORMATS,		\
	.max_height = 2048,			\
	.max_scale = 1

const struct rkdrm_window_caps vop_lite_rgb = { LITE_RGB, .max_width = 1920 };
const struct rkdrm_window_caps vop_lite_afbc = { LITE_RGB, .max_width = 1920, .reads_afbc = true };

#define LITE_VIDEO				\
	LITE_WINDOW,				\
	.num_formats = NUM_8_BIT_FORMATS,	\
	.encodings = BT601_AND_BT709,		\
	.max_scale = 8

const struct rkdrm_window_caps vop_lite_video = { LITE_VIDEO, .max_width = 1920, .max_height = 8192 };
const struct rkdrm_window_caps vop_rv1126_video = { LITE_VIDEO, .max_width = 1920, .max_height = 1920 };

const struct rkdrm_window_caps vop_rk3188_rgb = { LITE_RGB, .max_width = 2048 };
const struct rkdrm_window_caps vop_rk3188_video = { LITE_VIDEO, .max_width = 2048, .max_height = 8192 };

#define FULL_WINDOW				\
	.formats = formats,			\
	.reads_linear = true,			\
	.max_width = 4096,			\
	.has_color_key = true

#define FULL_RGB				\
	FULL_WINDOW,				\
	.num_formats = NUM_RGB_FORMATS,		\
	.max_height = 4096,			\
	.max_pitch_words = 8191,		\
	.max_scale = 1

#define FULL_VIDEO				\
	FULL_WINDOW,				\
	.num_formats = ARRAY_SIZE(formats),	\
	.max_height = 8192,			\
	.max_pitch_words = 16383,		\
	.max_scale = 8

#define RK3399_VIDEO								\
	FULL_VIDEO,								\
	.encodings = BT601_AND_BT709 | BIT(DRM_COLOR_YCBCR_BT2020),		\
	.rotations = DRM_MODE_REFLECT_X | DRM_MODE_REFLECT_Y | DRM_MODE_ROTATE_180

const struct rkdrm_window_caps vop_rk3288_rgb = { FULL_RGB };
const struct rkdrm_window_caps vop_rk3288_video = { FULL_VIDEO, .encodings = BT601_AND_BT709 };

const struct rkdrm_window_caps vop_rk3399_rgb = { FULL_RGB, .rotations = DRM_MODE_REFLECT_Y };
const struct rkdrm_window_caps vop_rk3399_video = { RK3399_VIDEO };
const struct rkdrm_window_caps vop_rk3399_video_afbc = { RK3399_VIDEO, .reads_afbc = true };
