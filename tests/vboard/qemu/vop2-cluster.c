// SPDX-License-Identifier: GPL-2.0-or-later
/* VOP2's cluster windows: win0 and win1, and their AFBC decoders, which also mirror and turn. */

#include "qemu/osdep.h"
#include "vop2-window.h"

/* win0's registers. win1 has the same, after them. */
REG32(WIN_CTRL0, 0x00)
	FIELD(WIN_CTRL0, EN, 0, 1)
	FIELD(WIN_CTRL0, FORMAT, 1, 5)
	FIELD(WIN_CTRL0, PREMULTIPLY, 6, 1)
	FIELD(WIN_CTRL0, Y2R, 8, 1)
	FIELD(WIN_CTRL0, R2Y, 9, 1)
	FIELD(WIN_CTRL0, CSC_MODE, 10, 2)
	FIELD(WIN_CTRL0, RB_SWAP, 14, 1)
	FIELD(WIN_CTRL0, DITHER_UP, 18, 1)
	FIELD(WIN_CTRL0, YUV_CLIP, 19, 1)
REG32(WIN_CTRL1, 0x04)
	FIELD(WIN_CTRL1, X_MODE, 12, 2)
	FIELD(WIN_CTRL1, Y_MODE, 14, 2)
	FIELD(WIN_CTRL1, X_AVERAGE, 16, 1)
	FIELD(WIN_CTRL1, Y_AVERAGE, 19, 1)
	FIELD(WIN_CTRL1, SKIP, 28, 2)
REG32(WIN_GEOMETRY, 0x20)
REG32(WIN_BG, 0x2c)
	FIELD(WIN_BG, EN, 31, 1)
REG32(WIN_SCL_FACTOR, 0x30)
REG32(WIN_SCL_OFFSET, 0x38)
REG32(AFBCD_TRANSFORM_OFFSET, 0x3c)
REG32(AFBCD_OUTPUT, 0x50)
	FIELD(AFBCD_OUTPUT, MASK, 0, 1)
	FIELD(AFBCD_OUTPUT, GATING, 4, 1)
REG32(AFBCD_MODE, 0x54)
	FIELD(AFBCD_MODE, ROT90, 0, 1)
	FIELD(AFBCD_MODE, ROT270, 1, 1)
	FIELD(AFBCD_MODE, X_MIRROR, 2, 1)
	FIELD(AFBCD_MODE, Y_MIRROR, 3, 1)
REG32(AFBCD_HDR_PTR, 0x58)
REG32(AFBCD_VIR_WIDTH, 0x5c)
	FIELD(AFBCD_VIR_WIDTH, PIXELS, 0, 16)
	FIELD(AFBCD_VIR_WIDTH, TILES, 16, 16)
REG32(AFBCD_SIZE, 0x60)
REG32(AFBCD_PIC_OFFSET, 0x64)
REG32(AFBCD_DIS_OFFSET, 0x68)
REG32(AFBCD_CTRL, 0x6c)
	FIELD(AFBCD_CTRL, TOP_CROP, 0, 2)
	FIELD(AFBCD_CTRL, FORMAT, 2, 4)
	FIELD(AFBCD_CTRL, YTR, 6, 1)
	FIELD(AFBCD_CTRL, HALF_BLOCK, 7, 1)
	FIELD(AFBCD_CTRL, SPLIT, 8, 1)
	FIELD(AFBCD_CTRL, RB_SWAP, 9, 1)
	FIELD(AFBCD_CTRL, UV_SWAP, 10, 1)
#define WIN_WORDS (0x80 / 4)

REG32(CLUSTER_CTRL, 0x100)
	FIELD(CLUSTER_CTRL, EN, 0, 1)
	FIELD(CLUSTER_CTRL, AFBCD_EN, 1, 1)
	FIELD(CLUSTER_CTRL, LB_MODE, 4, 4)
	FIELD(CLUSTER_CTRL, FILTER, 8, 1)

#define MAX_SCALE 4
#define BLOCK 16
#define MODIFIER_BITS (R_AFBCD_CTRL_YTR_MASK | R_AFBCD_CTRL_SPLIT_MASK)
#define TURNED_ALIGN 64
#define HALF_LINE 2048
enum { LB_ONE_WINDOW, LB_TWO_WINDOWS, LB_TURNED };

static const struct rk_feature win_features[] = {
	{ R_WIN_CTRL0, R_WIN_CTRL0_PREMULTIPLY_MASK, "premultiplying in the window" },
	{ R_WIN_CTRL1, R_WIN_CTRL1_X_AVERAGE_MASK | R_WIN_CTRL1_Y_AVERAGE_MASK,
	  "scaling down other than bilinear" },
	{ R_WIN_BG, R_WIN_BG_EN_MASK, "window background" },
	{ R_WIN_SCL_OFFSET, UINT32_MAX, "scaler offsets" },
	{ R_AFBCD_OUTPUT, R_AFBCD_OUTPUT_MASK_MASK, "the AFBC decoder's output mask" },
	{ R_AFBCD_CTRL, R_AFBCD_CTRL_TOP_CROP_MASK, "the AFBC decoder's top crop" },
	{ R_AFBCD_CTRL, R_AFBCD_CTRL_RB_SWAP_MASK, "the AFBC decoder's R/B swap" },
	{ }
};

static const struct rk_feature cluster_features[] = {
	{ R_CLUSTER_CTRL, R_CLUSTER_CTRL_FILTER_MASK, "the cluster's filter" },
	{ }
};

static const struct vop2_format afbc_formats[] = {
	{ 0x0, RK_FORMAT_RGB565 },
	{ 0x2, RK_FORMAT_ARGB2101010 },
	{ 0x3, RK_FORMAT_YUV420_10 },
	{ 0x4, RK_FORMAT_RGB888 },
	{ 0x5, RK_FORMAT_ARGB8888 },
	{ 0x9, RK_FORMAT_YUV420 },
	{ 0xb, RK_FORMAT_YUV422 },
	{ 0xe, RK_FORMAT_YUV422_10 },
};

static bool win_enabled(const uint32_t *regs)
{
	return FIELD_EX32(regs[R_WIN_CTRL0], WIN_CTRL0, EN);
}

static bool cluster_enabled(const uint32_t *regs)
{
	return FIELD_EX32(regs[R_CLUSTER_CTRL], CLUSTER_CTRL, EN) &&
	       (win_enabled(regs) || win_enabled(regs + WIN_WORDS));
}

void vop2_cluster_latches(const char *name, const uint32_t *live, const uint32_t *written)
{
	if (cluster_enabled(live) && !cluster_enabled(written) &&
	    !FIELD_EX32(written[R_CLUSTER_CTRL], CLUSTER_CTRL, AFBCD_EN))
		rk_violation(name, "closed together with its AFBC decoder");
}

/* The decoder gives all YUV as 4:4:4, so the window need only know that it is YUV. */
static bool decode_format(const uint32_t *regs, struct rk_plane *plane)
{
	unsigned int number = FIELD_EX32(regs[R_AFBCD_CTRL], AFBCD_CTRL, FORMAT);
	unsigned int window = FIELD_EX32(regs[R_WIN_CTRL0], WIN_CTRL0, FORMAT);

	if (!vop2_format_find(afbc_formats, ARRAY_SIZE(afbc_formats), number, &plane->format))
		return vop2_window_sound(plane, "the AFBC format is reserved or not modelled");
	if (!rk_format_is_yuv(plane->format) ? window != plane->format : window < RK_FORMAT_YUV420)
		return vop2_window_sound(plane, "its format is not the AFBC decoder's");
	if (rk_format_is_yuv(plane->format) && FIELD_EX32(regs[R_AFBCD_CTRL], AFBCD_CTRL, YTR))
		return vop2_window_sound(plane, "the colour transform is set for YUV");
	return true;
}

static void decode_colour(const uint32_t *regs, struct rk_plane *plane)
{
	uint32_t ctrl = regs[R_WIN_CTRL0];
	unsigned int csc_mode = FIELD_EX32(ctrl, WIN_CTRL0, CSC_MODE);

	plane->swap_rb = FIELD_EX32(ctrl, WIN_CTRL0, RB_SWAP);
	plane->swap_uv = !FIELD_EX32(regs[R_AFBCD_CTRL], AFBCD_CTRL, UV_SWAP);
	plane->dither_up = FIELD_EX32(ctrl, WIN_CTRL0, DITHER_UP);
	plane->clip_yuv = FIELD_EX32(ctrl, WIN_CTRL0, YUV_CLIP);
	plane->to_rgb = rk_matrix(FIELD_EX32(ctrl, WIN_CTRL0, Y2R), csc_mode);
	plane->to_yuv = rk_matrix(FIELD_EX32(ctrl, WIN_CTRL0, R2Y), csc_mode);
}

static void decode_buffer(const uint32_t *regs, struct rk_plane *plane)
{
	uint32_t mode = regs[R_AFBCD_MODE], width = plane->src_width;

	plane->address = regs[R_AFBCD_HDR_PTR];
	plane->afbc = (struct rk_afbc){
		.blocks_per_row = FIELD_EX32(regs[R_AFBCD_VIR_WIDTH], AFBCD_VIR_WIDTH, PIXELS) /
				  BLOCK,
		.x = extract32(regs[R_AFBCD_PIC_OFFSET], 0, 16),
		.y = extract32(regs[R_AFBCD_PIC_OFFSET], 16, 16),
	};
	plane->orientation.flip_x = FIELD_EX32(mode, AFBCD_MODE, X_MIRROR);
	plane->orientation.flip_y = FIELD_EX32(mode, AFBCD_MODE, Y_MIRROR);
	if (FIELD_EX32(mode, AFBCD_MODE, ROT90))
		plane->orientation.turn = RK_CLOCKWISE;
	if (FIELD_EX32(mode, AFBCD_MODE, ROT270))
		plane->orientation.turn = RK_ANTICLOCKWISE;
	/* The window's own source size is that of the turned picture. */
	if (plane->orientation.turn) {
		plane->src_width = plane->src_height;
		plane->src_height = width;
	}
}

static const char *buffer_fault(const uint32_t *regs, const struct rk_plane *plane)
{
	uint32_t virtual = FIELD_EX32(regs[R_AFBCD_VIR_WIDTH], AFBCD_VIR_WIDTH, PIXELS);
	uint32_t tiles = FIELD_EX32(regs[R_AFBCD_VIR_WIDTH], AFBCD_VIR_WIDTH, TILES);
	const struct rk_orientation *how = &plane->orientation;

	if (FIELD_EX32(regs[R_AFBCD_OUTPUT], AFBCD_OUTPUT, GATING))
		return "the AFBC decoder's automatic gating is on";
	if (regs[R_AFBCD_SIZE] != ((plane->src_height - 1) << 16 | (plane->src_width - 1)))
		return "its source size is not the AFBC decoder's";
	if (regs[R_AFBCD_DIS_OFFSET] != (plane->y << 16 | plane->x))
		return "its position is not the AFBC decoder's";
	if (plane->src_width % 4)
		return "the source width is not a multiple of 4";
	if (virtual % BLOCK || plane->afbc.x + plane->src_width > virtual)
		return "the virtual width is not whole superblocks that hold the source";
	if ((how->flip_x || how->turn) && virtual % TURNED_ALIGN)
		return "mirrored in X or turned with a virtual width that is not a multiple of 64";
	if (tiles != DIV_ROUND_UP(plane->afbc.x % BLOCK + plane->src_width, BLOCK))
		return "the tile count is not that of the source's superblocks";
	return NULL;
}

/* Pixels to drop from the first superblock, across and down the turned picture. */
static uint32_t transform_offset(const struct rk_plane *plane)
{
	const struct rk_orientation *how = &plane->orientation;
	uint32_t x = plane->afbc.x, y = plane->afbc.y;

	if (rk_reads_leftwards(how))
		x = -(x + plane->src_width);
	if (rk_reads_upwards(how))
		y = -(y + plane->src_height);
	return how->turn ? x % BLOCK << 16 | y % BLOCK : y % BLOCK << 16 | x % BLOCK;
}

static const char *turn_fault(const uint32_t *regs, const struct rk_plane *plane)
{
	bool half = FIELD_EX32(regs[R_AFBCD_CTRL], AFBCD_CTRL, HALF_BLOCK);
	uint32_t offset_bits = ((BLOCK >> half) - 1) << 16 | (BLOCK - 1);
	uint32_t mode = regs[R_AFBCD_MODE];
	bool turned = plane->orientation.turn;

	if (FIELD_EX32(mode, AFBCD_MODE, ROT90) && FIELD_EX32(mode, AFBCD_MODE, ROT270))
		return "turned both ways";
	if (turned && plane->orientation.flip_y)
		return "not modelled: a Y mirror with a turn";
	if (half == turned)
		return "the half-block mode does not suit the rotation";
	if ((regs[R_AFBCD_TRANSFORM_OFFSET] ^ transform_offset(plane)) & offset_bits)
		return "the transform offset does not suit the source and its rotation";
	return NULL;
}

static bool decode_scaler(const uint32_t *regs, struct rk_plane *plane)
{
	uint32_t ctrl = regs[R_WIN_CTRL1], factors = regs[R_WIN_SCL_FACTOR];

	return vop2_scale_axis(plane->name, FIELD_EX32(ctrl, WIN_CTRL1, X_MODE), FILTER_BILINEAR,
			       factors, 0, &plane->scaler.x) &&
	       vop2_scale_axis(plane->name, FIELD_EX32(ctrl, WIN_CTRL1, Y_MODE), FILTER_BILINEAR,
			       factors >> 16, FIELD_EX32(ctrl, WIN_CTRL1, SKIP), &plane->scaler.y);
}

static bool decode_win(const uint32_t *regs, struct rk_plane *plane)
{
	if (!rk_check_features(plane->name, regs, win_features) || !decode_format(regs, plane) ||
	    !vop2_window_geometry(&regs[R_WIN_GEOMETRY], MAX_SCALE, plane) ||
	    !decode_scaler(regs, plane))
		return false;

	decode_colour(regs, plane);
	decode_buffer(regs, plane);
	return vop2_window_sound(plane, buffer_fault(regs, plane) ?: turn_fault(regs, plane));
}

/* The line buffer holds 8 lines of 4096 pixels or of twice 2048, or for turning 16 of 2048. */
static const char *line_buffer_fault(const uint32_t *regs, const struct rk_plane *plane)
{
	unsigned int mode = FIELD_EX32(regs[R_CLUSTER_CTRL], CLUSTER_CTRL, LB_MODE);
	bool turned = plane->orientation.turn;

	if (!win_enabled(regs + WIN_WORDS)) {
		if (mode != (turned ? LB_TURNED : LB_ONE_WINDOW))
			return "the line-buffer mode does not suit one window and its rotation";
		if (turned && plane->src_height > HALF_LINE)
			return "turned lines are longer than the line buffer";
		return NULL;
	}

	if (mode != LB_TWO_WINDOWS)
		return "the line-buffer mode does not suit two windows";
	if (turned)
		return "turned while two windows share the line buffer";
	if (plane->afbc.x % BLOCK + plane->src_width > HALF_LINE)
		return "its lines are longer than its half of the line buffer";
	return NULL;
}

static const char *cluster_fault(const uint32_t *regs)
{
	const uint32_t *win1 = regs + WIN_WORDS;

	if (!FIELD_EX32(regs[R_CLUSTER_CTRL], CLUSTER_CTRL, AFBCD_EN))
		return "enabled without AFBC";
	if (!win_enabled(regs))
		return "win1 is enabled without win0";
	if (win_enabled(win1) && (regs[R_AFBCD_CTRL] ^ win1[R_AFBCD_CTRL]) & MODIFIER_BITS)
		return "its two windows differ in the AFBC colour transform or block split";
	return NULL;
}

static int cluster_decode(const struct rk_vop2_window_desc *window, const uint32_t *regs,
			  const struct rk_plane *blank, struct rk_plane *planes)
{
	int count = 1 + win_enabled(regs + WIN_WORDS);

	if (!vop2_window_sound(blank, cluster_fault(regs)) ||
	    !rk_check_features(window->name, regs, cluster_features))
		return 0;

	for (int i = 0; i < count; i++) {
		planes[i] = *blank;
		if (i)
			planes[i].name = window->win1_name;
		if (!decode_win(regs + i * WIN_WORDS, &planes[i]) ||
		    !vop2_window_sound(&planes[i], line_buffer_fault(regs, &planes[i])))
			return i;
	}
	return count;
}

const struct vop2_window_ops vop2_cluster_ops = {
	.enabled = cluster_enabled,
	.decode = cluster_decode,
};
