// SPDX-License-Identifier: GPL-2.0-or-later
/* VOP2's cluster windows: win0 and win1, which share a line buffer. */

#include "qemu/osdep.h"
#include "vop2-afbc.h"

/* win0's registers. win1 has the same, after them. */
REG32(WIN_CTRL0, 0x00)
	FIELD(WIN_CTRL0, EN, 0, 1)
	FIELD(WIN_CTRL0, FORMAT, 1, 5)
	FIELD(WIN_CTRL0, PREMULTIPLY, 6, 1)
	FIELD(WIN_CTRL0, TILED, 7, 1)
	FIELD(WIN_CTRL0, Y2R, 8, 1)
	FIELD(WIN_CTRL0, R2Y, 9, 1)
	FIELD(WIN_CTRL0, CSC_MODE, 10, 2)
	FIELD(WIN_CTRL0, CSC_13_BITS, 12, 1)
	FIELD(WIN_CTRL0, RB_SWAP, 14, 1)
	FIELD(WIN_CTRL0, UV_SWAP, 17, 1)
	FIELD(WIN_CTRL0, DITHER_UP, 18, 1)
	FIELD(WIN_CTRL0, YUV_CLIP, 19, 1)
	FIELD(WIN_CTRL0, Y_MIRROR, 21, 1)
REG32(WIN_CTRL1, 0x04)
	FIELD(WIN_CTRL1, X_MODE, 12, 2)
	FIELD(WIN_CTRL1, Y_MODE, 14, 2)
	FIELD(WIN_CTRL1, X_AVERAGE, 16, 1)
	FIELD(WIN_CTRL1, Y_AVERAGE, 19, 1)
	FIELD(WIN_CTRL1, SKIP, 28, 2)
/* The third generation has these instead, but for Y_MODE and SKIP. */
	FIELD(WIN_CTRL1, Y_FILTER, 12, 2)
	FIELD(WIN_CTRL1, Y_PRE_AVERAGE, 18, 2)
	FIELD(WIN_CTRL1, X_FILTER, 20, 2)
	FIELD(WIN_CTRL1, LATER_X_MODE, 22, 2)
	FIELD(WIN_CTRL1, X_PRE_SKIP, 24, 1)
	FIELD(WIN_CTRL1, X_PRE_MODE, 25, 2)
	FIELD(WIN_CTRL1, X_PRE_AVERAGE, 27, 1)
REG32(WIN_CTRL2, 0x08)
	FIELD(WIN_CTRL2, READ_ID, 0, 5)
	FIELD(WIN_CTRL2, CHROMA_READ_ID, 5, 5)
REG32(WIN_MST, 0x10)
REG32(WIN_MST_CHROMA, 0x14)
REG32(WIN_VIR, 0x18)
	FIELD(WIN_VIR, WORDS, 0, 16)
	FIELD(WIN_VIR, CHROMA_WORDS, 16, 16)
REG32(WIN_KEY, 0x1c)
REG32(WIN_GEOMETRY, 0x20)
REG32(WIN_BG, 0x2c)
	FIELD(WIN_BG, EN, 31, 1)
REG32(WIN_SCL_FACTOR, 0x30)
REG32(WIN_SCL_OFFSET, 0x38)
#define WIN_WORDS (0x80 / 4)

REG32(CLUSTER_CTRL, 0x100)
	FIELD(CLUSTER_CTRL, EN, 0, 1)
	FIELD(CLUSTER_CTRL, AFBCD_EN, 1, 1)
	FIELD(CLUSTER_CTRL, LB_MODE, 4, 4)
	FIELD(CLUSTER_CTRL, FILTER, 8, 1)
	FIELD(CLUSTER_CTRL, SECOND_BUS, 13, 1)

#define MODIFIER_BITS (R_AFBCD_CTRL_YTR_MASK | R_AFBCD_CTRL_SPLIT_MASK)
#define HALF_LINE 2048
enum { LB_ONE_WINDOW, LB_TWO_WINDOWS, LB_TURNED };

static const struct rk_feature win_features[] = {
	{ R_WIN_CTRL0, R_WIN_CTRL0_PREMULTIPLY_MASK, "premultiplying in the window" },
	{ R_WIN_CTRL0, R_WIN_CTRL0_TILED_MASK, "tiled buffers" },
	{ R_WIN_CTRL0, R_WIN_CTRL0_CSC_13_BITS_MASK, "13-bit colour conversion" },
	{ R_WIN_BG, R_WIN_BG_EN_MASK, "window background" },
	{ R_WIN_SCL_OFFSET, UINT32_MAX, "scaler offsets" },
	{ }
};

static const struct rk_feature cluster_features[] = {
	{ R_CLUSTER_CTRL, R_CLUSTER_CTRL_FILTER_MASK, "the cluster's filter" },
	{ }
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

static bool uses_afbc(const uint32_t *regs)
{
	return FIELD_EX32(regs[R_CLUSTER_CTRL], CLUSTER_CTRL, AFBCD_EN);
}

void vop2_cluster_latches(const struct rk_vop2 *vop, const struct rk_vop2_window_desc *window,
			  const uint32_t *written)
{
	if (vop->desc->window_design->first_silicon &&
	    cluster_enabled(&vop->live[window->offset / 4]) && !cluster_enabled(written) &&
	    !uses_afbc(written))
		rk_violation(window->name, "closed together with its AFBC decoder");
}

/* The third generation's clusters are fixed to the first bus. */
static struct vop2_needs cluster_needs(const struct vop2_window_design *design,
				       const uint32_t *regs)
{
	struct vop2_needs needs = {
		.second_bus = !design->third_generation &&
			      FIELD_EX32(regs[R_CLUSTER_CTRL], CLUSTER_CTRL, SECOND_BUS),
	};

	for (const uint32_t *win = regs; win <= regs + WIN_WORDS; win += WIN_WORDS) {
		if (!win_enabled(win))
			continue;
		needs.ids[needs.id_count++] = FIELD_EX32(win[R_WIN_CTRL2], WIN_CTRL2, READ_ID);
		needs.ids[needs.id_count++] = FIELD_EX32(win[R_WIN_CTRL2], WIN_CTRL2, CHROMA_READ_ID);
	}
	return needs;
}

static void decode_colour(const uint32_t *regs, struct rk_plane *plane)
{
	uint32_t ctrl = regs[R_WIN_CTRL0];
	unsigned int csc_mode = FIELD_EX32(ctrl, WIN_CTRL0, CSC_MODE);

	plane->swap_rb = FIELD_EX32(ctrl, WIN_CTRL0, RB_SWAP);
	plane->dither_up = FIELD_EX32(ctrl, WIN_CTRL0, DITHER_UP);
	plane->clip_yuv = FIELD_EX32(ctrl, WIN_CTRL0, YUV_CLIP);
	plane->to_rgb = rk_matrix(FIELD_EX32(ctrl, WIN_CTRL0, Y2R), csc_mode);
	plane->to_yuv = rk_matrix(FIELD_EX32(ctrl, WIN_CTRL0, R2Y), csc_mode);
}

static const char *linear_fault(const struct vop2_window_design *design, const uint32_t *regs,
				const struct rk_plane *plane)
{
	if (plane->format == RK_FORMAT_YUYV || plane->format == RK_FORMAT_UYVY ||
	    (rk_format_is_yuv(plane->format) && !design->third_generation))
		return "it takes this kind of YUV only in AFBC";
	if (!FIELD_EX32(regs[R_AFBCD_CTRL], AFBCD_CTRL, HALF_BLOCK))
		return "a linear buffer without the half-block mode";
	if (regs[R_AFBCD_TRANSFORM_OFFSET])
		return "a linear buffer with a transform offset";
	return vop2_linear_fault(design, plane);
}

static bool decode_linear(const struct vop2_window_design *design, const uint32_t *regs,
			  struct rk_plane *plane)
{
	uint32_t ctrl = regs[R_WIN_CTRL0];
	int word = design->third_generation && FIELD_EX32(ctrl, WIN_CTRL0, Y_MIRROR) ? -4 : 4;

	if (!vop2_window_format(plane->name, FIELD_EX32(ctrl, WIN_CTRL0, FORMAT), &plane->format))
		return false;
	plane->address = regs[R_WIN_MST];
	plane->chroma_address = regs[R_WIN_MST_CHROMA];
	plane->stride = word * FIELD_EX32(regs[R_WIN_VIR], WIN_VIR, WORDS);
	plane->chroma_stride = word * FIELD_EX32(regs[R_WIN_VIR], WIN_VIR, CHROMA_WORDS);
	plane->swap_uv = !FIELD_EX32(ctrl, WIN_CTRL0, UV_SWAP);
	vop2_scale_chroma_alike(plane);
	return vop2_window_sound(plane, linear_fault(design, regs, plane));
}

static bool decode_scaler(const struct vop2_window_design *design, const uint32_t *regs,
			  struct rk_plane *plane)
{
	uint32_t ctrl = regs[R_WIN_CTRL1], factors = regs[R_WIN_SCL_FACTOR];
	unsigned int x_mode = FIELD_EX32(ctrl, WIN_CTRL1, X_MODE), x_skip = 0;
	unsigned int y_skip = FIELD_EX32(ctrl, WIN_CTRL1, SKIP);
	unsigned int x_filter = FILTER_BILINEAR, y_filter = FILTER_BILINEAR;

	if (design->third_generation) {
		x_mode = FIELD_EX32(ctrl, WIN_CTRL1, LATER_X_MODE);
		x_filter = FIELD_EX32(ctrl, WIN_CTRL1, X_FILTER);
		y_filter = FIELD_EX32(ctrl, WIN_CTRL1, Y_FILTER);
		x_skip = vop2_pre_scale(ctrl & (R_WIN_CTRL1_X_PRE_SKIP_MASK |
						R_WIN_CTRL1_X_PRE_AVERAGE_MASK),
					FIELD_EX32(ctrl, WIN_CTRL1, X_PRE_MODE));
		y_skip += FIELD_EX32(ctrl, WIN_CTRL1, Y_PRE_AVERAGE);
	} else if (ctrl & (R_WIN_CTRL1_X_AVERAGE_MASK | R_WIN_CTRL1_Y_AVERAGE_MASK)) {
		rk_not_modelled(plane->name, "scaling down other than bilinear");
		return false;
	}
	return vop2_scale_axis(design, plane->name, x_mode, x_filter, factors, x_skip,
			       &plane->scaler.x) &&
	       vop2_scale_axis(design, plane->name, FIELD_EX32(ctrl, WIN_CTRL1, Y_MODE), y_filter,
			       factors >> 16, y_skip, &plane->scaler.y);
}

static bool decode_win(const struct vop2_window_design *design, const uint32_t *regs, bool afbc,
		       struct rk_plane *plane)
{
	if (!rk_check_features(plane->name, regs, win_features) ||
	    !vop2_window_geometry(&regs[R_WIN_GEOMETRY], design->cluster_scale, plane) ||
	    !decode_scaler(design, regs, plane))
		return false;

	decode_colour(regs, plane);
	if (design->third_generation)
		vop2_window_key(regs[R_WIN_KEY], plane);
	if (!afbc)
		return decode_linear(design, regs, plane);
	return vop2_afbc_decode(design, regs, FIELD_EX32(regs[R_WIN_CTRL0], WIN_CTRL0, FORMAT), plane);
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
	if (plane->afbc.x % rk_afbc_width(&plane->afbc) + plane->src_width > HALF_LINE)
		return "its lines are longer than its half of the line buffer";
	return NULL;
}

static const char *cluster_fault(const struct vop2_window_design *design, const uint32_t *regs)
{
	const uint32_t *win1 = regs + WIN_WORDS;

	if (!uses_afbc(regs) && design->first_silicon)
		return "enabled without AFBC";
	if (!win_enabled(regs))
		return "win1 is enabled without win0";
	if (uses_afbc(regs) && win_enabled(win1) &&
	    (regs[R_AFBCD_CTRL] ^ win1[R_AFBCD_CTRL]) & MODIFIER_BITS)
		return "its two windows differ in the AFBC colour transform or block split";
	return NULL;
}

static int cluster_decode(const struct rk_vop2 *vop, const struct rk_vop2_window_desc *window,
			  const struct rk_plane *blank, struct rk_plane *planes)
{
	const struct vop2_window_design *design = vop->desc->window_design;
	const uint32_t *regs = &vop->live[window->offset / 4];
	int count = 1 + win_enabled(regs + WIN_WORDS);

	if (!vop2_window_sound(blank, cluster_fault(design, regs)) ||
	    !rk_check_features(window->name, regs, cluster_features))
		return 0;

	for (int i = 0; i < count; i++) {
		planes[i] = *blank;
		if (i)
			planes[i].name = window->win1_name;
		if (!decode_win(design, regs + i * WIN_WORDS, uses_afbc(regs), &planes[i]) ||
		    !vop2_window_sound(&planes[i], line_buffer_fault(regs, &planes[i])))
			return i;
	}
	return count;
}

const struct vop2_window_ops vop2_cluster_ops = {
	.enabled = cluster_enabled,
	.needs = cluster_needs,
	.decode = cluster_decode,
};
