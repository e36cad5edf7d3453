// SPDX-License-Identifier: GPL-2.0-or-later
/* VOP2's Smart and Esmart windows: up to four regions, each a linear buffer. */

#include "qemu/osdep.h"
#include "vop2-internal.h"
#include "vop2-window.h"

REG32(SMART_CTRL0, 0x00)
	FIELD(SMART_CTRL0, Y2R, 0, 1)
	FIELD(SMART_CTRL0, R2Y, 1, 1)
	FIELD(SMART_CTRL0, CSC_MODE, 2, 2)
	FIELD(SMART_CTRL0, LUT, 4, 1)
	FIELD(SMART_CTRL0, ENGINE, 12, 2)
	FIELD(SMART_CTRL0, CSC_13_BITS, 16, 1)
	FIELD(SMART_CTRL0, Y2R_PATH, 24, 1)
REG32(SMART_CTRL1, 0x04)
	FIELD(SMART_CTRL1, READ_ID, 4, 5)
	FIELD(SMART_CTRL1, CHROMA_READ_ID, 12, 5)
	FIELD(SMART_CTRL1, Y_MIRROR, 31, 1)
REG32(SMART_AXI, 0x08)
	FIELD(SMART_AXI, SECOND_BUS, 1, 1)
REG32(REGION0, 0x10)
REG32(SMART_KEY, 0xd0)
REG32(SMART_BG, 0xd4)
	FIELD(SMART_BG, EN, 31, 1)

/* A region's registers, from its base. */
#define REGION_WORDS (0x30 / 4)
REG32(REGION_CTL, 0x00)
	FIELD(REGION_CTL, EN, 0, 1)
	FIELD(REGION_CTL, FORMAT, 1, 5)
	FIELD(REGION_CTL, ARGB1555, 7, 1)
	FIELD(REGION_CTL, SKIP, 8, 2)
	FIELD(REGION_CTL, CHROMA_SKIP, 10, 2)
	FIELD(REGION_CTL, DITHER_UP, 12, 1)
	FIELD(REGION_CTL, ALPHA_SWAP, 13, 1)
	FIELD(REGION_CTL, RB_SWAP, 14, 1)
	FIELD(REGION_CTL, MID_SWAP, 15, 1)
	FIELD(REGION_CTL, UV_SWAP, 16, 1)
	FIELD(REGION_CTL, YUV_CLIP, 17, 1)
	FIELD(REGION_CTL, RG_SWAP, 18, 1)
	FIELD(REGION_CTL, PRE_SCALE, 20, 2)
	FIELD(REGION_CTL, PRE_SCALE_MODE, 22, 2)
REG32(REGION_MST, 0x04)
REG32(REGION_MST_CHROMA, 0x08)
REG32(REGION_VIR, 0x0c)
	FIELD(REGION_VIR, WORDS, 0, 16)
	FIELD(REGION_VIR, CHROMA_WORDS, 16, 16)
REG32(REGION_GEOMETRY, 0x10)
REG32(REGION_SCL_CTRL, 0x20)
	FIELD(REGION_SCL_CTRL, LUMA, 0, 8)
	FIELD(REGION_SCL_CTRL, CHROMA, 8, 8)
REG32(REGION_SCL_FACTOR, 0x24)
REG32(REGION_SCL_FACTOR_CHROMA, 0x28)
REG32(REGION_SCL_OFFSET, 0x2c)

#define MAX_SCALE 8
#define LUMA_MODES 0x33

static const struct rk_feature window_features[] = {
	{ R_SMART_CTRL0, R_SMART_CTRL0_LUT_MASK, "palette" },
	{ R_SMART_CTRL0, R_SMART_CTRL0_CSC_13_BITS_MASK, "13-bit colour conversion" },
	{ R_SMART_CTRL0, R_SMART_CTRL0_Y2R_PATH_MASK, "YUV in an RGB format" },
	{ R_SMART_BG, R_SMART_BG_EN_MASK, "window background" },
	{ }
};

static const struct rk_feature region_features[] = {
	{ R_REGION_CTL, R_REGION_CTL_MID_SWAP_MASK, "the middle-byte swap" },
	{ R_REGION_CTL, R_REGION_CTL_RG_SWAP_MASK, "the R/G swap" },
	{ R_REGION_CTL, R_REGION_CTL_ARGB1555_MASK, "ARGB1555" },
	{ R_REGION_SCL_OFFSET, UINT32_MAX, "scaler offsets" },
	{ }
};

static const uint32_t *region_regs(const uint32_t *regs, int region)
{
	return regs + R_REGION0 + region * REGION_WORDS;
}

static bool region_enabled(const uint32_t *regs, int region)
{
	return FIELD_EX32(region_regs(regs, region)[R_REGION_CTL], REGION_CTL, EN);
}

static bool smart_enabled(const uint32_t *regs)
{
	for (int region = 0; region < RK_VOP2_REGIONS; region++)
		if (region_enabled(regs, region))
			return true;
	return false;
}

static struct vop2_needs smart_needs(const struct vop2_window_design *design, const uint32_t *regs)
{
	uint32_t ids = regs[R_SMART_CTRL1], modes = region_regs(regs, 0)[R_REGION_SCL_CTRL];

	return (struct vop2_needs){
		.second_bus = FIELD_EX32(regs[R_SMART_AXI], SMART_AXI, SECOND_BUS),
		.id_count = 2,
		.ids = { FIELD_EX32(ids, SMART_CTRL1, READ_ID),
			 FIELD_EX32(ids, SMART_CTRL1, CHROMA_READ_ID) },
		.scales = design->third_generation && modes & LUMA_MODES,
		.engine = FIELD_EX32(regs[R_SMART_CTRL0], SMART_CTRL0, ENGINE),
	};
}

static void decode_window(const uint32_t *regs, struct rk_plane *plane)
{
	uint32_t ctrl = regs[R_SMART_CTRL0];
	unsigned int csc_mode = FIELD_EX32(ctrl, SMART_CTRL0, CSC_MODE);

	plane->to_rgb = rk_matrix(FIELD_EX32(ctrl, SMART_CTRL0, Y2R), csc_mode);
	plane->to_yuv = rk_matrix(FIELD_EX32(ctrl, SMART_CTRL0, R2Y), csc_mode);
	vop2_window_key(regs[R_SMART_KEY], plane);
}

static void decode_buffer(const uint32_t *region, bool upwards, struct rk_plane *plane)
{
	uint32_t ctl = region[R_REGION_CTL];
	int word = upwards ? -4 : 4;

	plane->address = region[R_REGION_MST];
	plane->chroma_address = region[R_REGION_MST_CHROMA];
	plane->stride = word * FIELD_EX32(region[R_REGION_VIR], REGION_VIR, WORDS);
	plane->chroma_stride = word * FIELD_EX32(region[R_REGION_VIR], REGION_VIR, CHROMA_WORDS);
	plane->dither_up = FIELD_EX32(ctl, REGION_CTL, DITHER_UP);
	plane->swap_alpha = FIELD_EX32(ctl, REGION_CTL, ALPHA_SWAP);
	plane->swap_rb = FIELD_EX32(ctl, REGION_CTL, RB_SWAP);
	/* Unswapped, V comes first. */
	plane->swap_uv = !FIELD_EX32(ctl, REGION_CTL, UV_SWAP);
	plane->clip_yuv = FIELD_EX32(ctl, REGION_CTL, YUV_CLIP);
}

/* Each direction has two bits of mode, then two of filter. */
static bool decode_scaler(const struct vop2_window_design *design, const char *name, uint32_t ctrl,
			  uint32_t factors, unsigned int x_skip, unsigned int y_skip,
			  struct rk_scaler *scaler)
{
	return vop2_scale_axis(design, name, extract32(ctrl, 0, 2), extract32(ctrl, 2, 2), factors,
			       x_skip, &scaler->x) &&
	       vop2_scale_axis(design, name, extract32(ctrl, 4, 2), extract32(ctrl, 6, 2),
			       factors >> 16, y_skip, &scaler->y);
}

static bool decode_scalers(const struct vop2_window_design *design, const uint32_t *region,
			   struct rk_plane *plane)
{
	uint32_t ctl = region[R_REGION_CTL], modes = region[R_REGION_SCL_CTRL];
	bool pre_scales = design->third_generation && FIELD_EX32(ctl, REGION_CTL, PRE_SCALE);

	if (!decode_scaler(design, plane->name, FIELD_EX32(modes, REGION_SCL_CTRL, LUMA),
			   region[R_REGION_SCL_FACTOR],
			   vop2_pre_scale(pre_scales, FIELD_EX32(ctl, REGION_CTL, PRE_SCALE_MODE)),
			   FIELD_EX32(ctl, REGION_CTL, SKIP), &plane->scaler))
		return false;
	if (design->third_generation) {
		vop2_scale_chroma_alike(plane);
		return true;
	}
	return !rk_format_is_yuv(plane->format) ||
	       decode_scaler(design, plane->name, FIELD_EX32(modes, REGION_SCL_CTRL, CHROMA),
			     region[R_REGION_SCL_FACTOR_CHROMA], 0,
			     FIELD_EX32(ctl, REGION_CTL, CHROMA_SKIP), &plane->chroma_scaler);
}

static const char *line_buffer_fault(const struct rk_vop2 *vop,
				     const struct rk_vop2_window_desc *window,
				     const struct rk_plane *plane)
{
	unsigned int mode = FIELD_EX32(vop->live[R_PD_CTRL], PD_CTRL, ESMART_LINES);
	bool limited = window->line_widths[ARRAY_SIZE(window->line_widths) - 1];

	return limited && plane->width > window->line_widths[mode] ?
	       "wider than its share of the line buffer" : NULL;
}

static const char *region_fault(const struct vop2_window_design *design,
				const struct rk_vop2_window_desc *window,
				const struct rk_plane *plane)
{
	bool narrows = design->first_silicon && plane->src_width > plane->width;

	if (plane->format == RK_FORMAT_ARGB2101010 && !design->third_generation)
		return "10-bit RGB needs a cluster";
	if (window->kind == RK_VOP2_SMART && (rk_format_is_yuv(plane->format) || plane->to_rgb))
		return "a Smart window has no YUV input";
	if (vop2_linear_fault(design, plane))
		return vop2_linear_fault(design, plane);
	if (narrows && plane->src_width % 16 == 1)
		return "scaled down from a width of 16 n + 1";
	if (narrows && plane->width % 2)
		return "scaled down to an odd width";
	return NULL;
}

static bool decode_region(const struct rk_vop2 *vop, const struct rk_vop2_window_desc *window,
			  int index, struct rk_plane *plane)
{
	const struct vop2_window_design *design = vop->desc->window_design;
	const uint32_t *regs = &vop->live[window->offset / 4], *region = region_regs(regs, index);

	decode_window(regs, plane);
	decode_buffer(region, FIELD_EX32(regs[R_SMART_CTRL1], SMART_CTRL1, Y_MIRROR), plane);
	return rk_check_features(plane->name, region, region_features) &&
	       vop2_window_format(plane->name, FIELD_EX32(region[R_REGION_CTL], REGION_CTL, FORMAT),
				  &plane->format) &&
	       vop2_window_geometry(&region[R_REGION_GEOMETRY], MAX_SCALE, plane) &&
	       decode_scalers(design, region, plane) &&
	       vop2_window_sound(plane, region_fault(design, window, plane) ?:
					line_buffer_fault(vop, window, plane));
}

static int smart_decode(const struct rk_vop2 *vop, const struct rk_vop2_window_desc *window,
			const struct rk_plane *blank, struct rk_plane *planes)
{
	const uint32_t *regs = &vop->live[window->offset / 4];
	int count = 0;

	if (!region_enabled(regs, 0)) {
		rk_violation(window->name, "a region is enabled without region 0");
		return 0;
	}
	if (!rk_check_features(window->name, regs, window_features))
		return 0;

	for (int region = 0; region < RK_VOP2_REGIONS; region++) {
		planes[count] = *blank;
		if (!region_enabled(regs, region) ||
		    !decode_region(vop, window, region, &planes[count]))
			continue;
		for (int i = 0; i < count; i++)
			if (rk_planes_overlap(&planes[i], &planes[count]))
				rk_violation(window->name, "region %d overlaps another", region);
		count++;
	}
	return count;
}

const struct vop2_window_ops vop2_smart_ops = {
	.enabled = smart_enabled,
	.needs = smart_needs,
	.decode = smart_decode,
};
