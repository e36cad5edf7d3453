// SPDX-License-Identifier: GPL-2.0-or-later
/* Decodes and checks one of VOP 1's windows, or an area of win2. */

#include "qemu/osdep.h"
#include "soc.h"
#include "vop1-internal.h"

#define AFBC_BLOCK 16

struct plane_layout {
	unsigned int ctrl, stride, address, size, position, key, alpha;
	uint32_t enable;	/* all of these bits */
	uint8_t format_shift, format_width, swap_rb_shift;
	uint8_t stride_shift, size_width;
	uint8_t formats;	/* a bit for each */
	struct rk_feature features[4];
};

#define RGB_FORMATS (BIT(RK_FORMAT_ARGB8888) | BIT(RK_FORMAT_RGB888) | BIT(RK_FORMAT_RGB565))
#define YUV_FORMATS (BIT(RK_FORMAT_YUV420) | BIT(RK_FORMAT_YUV422) | BIT(RK_FORMAT_YUV444))

#define WIN2_AREA(n) { \
	R_WIN2_CTRL0, R_WIN2_VIR + (n) / 2, R_WIN2_MST + WIN2_AREA_REGS * (n), \
	R_WIN2_DSP_INFO + WIN2_AREA_REGS * (n), R_WIN2_DSP_ST + WIN2_AREA_REGS * (n), \
	R_WIN2_COLOR_KEY, R_WIN2_ALPHA_CTRL, \
	.enable = R_WIN2_CTRL0_EN_MASK | BIT(4 + 4 * (n)), .format_shift = 5 + 4 * (n), \
	.format_width = 2, .swap_rb_shift = 20 + 3 * (n), .stride_shift = (n) % 2 * 16, \
	.size_width = 12, .formats = RGB_FORMATS, \
	.features = { { R_WIN2_CTRL0, 3 << (21 + 3 * (n)), "byte swaps" } } }

static const struct plane_layout layouts[VOP1_PLANES] = {
	[VOP1_WIN0] = {
		R_WIN0_CTRL0, R_WIN0_VIR, R_WIN0_MST, R_WIN0_DSP_INFO, R_WIN0_DSP_ST,
		R_WIN0_COLOR_KEY, R_WIN0_ALPHA_CTRL,
		.enable = BIT(0), .format_shift = 1, .format_width = 3, .swap_rb_shift = 12,
		.size_width = 11, .formats = RGB_FORMATS | YUV_FORMATS,
		.features = {
			{ R_WIN0_CTRL0, R_WIN0_CTRL0_BYTE_SWAPS_MASK, "byte swaps" },
			{ R_WIN0_CTRL0, R_WIN0_CTRL0_DEFLICKER_MASK, "deflicker" },
			{ R_WIN0_SCL_OFFSET, UINT32_MAX, "scaling offsets" },
		},
	},
	[VOP1_WIN1] = {
		R_WIN1_CTRL0, R_WIN1_VIR, R_WIN1_MST, R_WIN1_DSP_INFO, R_WIN1_DSP_ST,
		R_WIN1_COLOR_KEY, R_WIN1_ALPHA_CTRL,
		.enable = BIT(0), .format_shift = 4, .format_width = 3, .swap_rb_shift = 12,
		.size_width = 11, .formats = RGB_FORMATS,
		.features = { { R_WIN1_CTRL0, R_WIN1_CTRL0_ALPHA_SWAP_MASK, "byte swaps" } },
	},
	[VOP1_WIN2] = WIN2_AREA(0), WIN2_AREA(1), WIN2_AREA(2), WIN2_AREA(3),
};

bool vop1_plane_enabled(const struct rk_vop1 *vop, int index)
{
	const struct plane_layout *layout = &layouts[index];

	return (vop->live[layout->ctrl] & layout->enable) == layout->enable;
}

bool vop1_plane_blends(const struct rk_vop1 *vop, int index)
{
	return FIELD_EX32(vop->live[layouts[index].alpha], ALPHA, EN);
}

static uint32_t stride_bytes(uint32_t strides, unsigned int shift)
{
	return 4 * pair_low(strides >> shift);
}

/* Positions count from the sync pulses, and lines are those of a field. */
static struct rk_plane plane_basics(struct rk_vop1 *vop, int index)
{
	const struct plane_layout *layout = &layouts[index];
	const uint32_t *regs = vop->live;
	uint32_t size = regs[layout->size], position = regs[layout->position];
	uint32_t ctrl = regs[layout->ctrl], key = regs[layout->key];
	unsigned int fields = 1 + vop1_timing(vop).interlaced;
	uint32_t width = extract32(size, 0, layout->size_width) + 1;
	uint32_t height = (extract32(size, 16, layout->size_width) + 1) * fields;

	return (struct rk_plane){
		.name = vop1_plane_name(vop, MIN(index, VOP1_WIN2), MAX(index - VOP1_WIN2, 0)),
		.soc = vop->block.soc,
		.mmu = vop->desc->mmu.name ? &vop->mmu : NULL,
		.address = regs[layout->address],
		.stride = stride_bytes(regs[layout->stride], layout->stride_shift),
		.src_width = width,
		.src_height = height,
		.format = extract32(ctrl, layout->format_shift, layout->format_width),
		.swap_rb = extract32(ctrl, layout->swap_rb_shift, 1),
		.dither_up = FIELD_EX32(regs[R_DSP_CTRL2], DSP_CTRL2, DITHER_UP),
		.keyed = FIELD_EX32(key, COLOR_KEY, EN),
		.key = { [RK_RED] = key >> 16, [RK_GREEN] = key >> 8, [RK_BLUE] = key },
		.x = pair_low(position) - pair_high(regs[R_HACT_ST_END]),
		.y = (pair_high(position) - pair_high(regs[R_VACT_ST_END])) * fields,
		.width = width,
		.height = height,
	};
}

static bool in_yuv(const struct rk_vop1 *vop)
{
	return FIELD_EX32(vop->live[R_DSP_CTRL2], DSP_CTRL2, YUV_OVERLAY);
}

static bool decode_win0(const struct rk_vop1 *vop, struct rk_plane *plane)
{
	const uint32_t *regs = vop->live;
	uint32_t ctrl = regs[R_WIN0_CTRL0];

	plane->src_width = pair_low(regs[R_WIN0_ACT_INFO]) + 1;
	plane->src_height = pair_high(regs[R_WIN0_ACT_INFO]) + 1;
	plane->scaler = vop1_plain_scaler(regs[R_WIN0_SCL_FACTOR]);
	if (!rk_format_is_yuv(plane->format)) {
		plane->to_yuv = rk_matrix(in_yuv(vop), FIELD_EX32(ctrl, WIN0_CTRL0, CSC_MODE));
		return true;
	}

	plane->chroma_address = regs[R_WIN0_CHROMA_MST];
	plane->chroma_stride = stride_bytes(regs[R_WIN0_VIR], 16);
	plane->chroma_scaler = vop1_plain_scaler(regs[R_WIN0_CHROMA_FACTOR]);
	plane->swap_uv = FIELD_EX32(ctrl, WIN0_CTRL0, UV_SWAP);
	plane->to_rgb = rk_matrix(!in_yuv(vop), FIELD_EX32(ctrl, WIN0_CTRL0, CSC_MODE));
	vop1_matrix_check(plane->name, plane->to_rgb);
	if (plane->keyed || plane->swap_rb)
		rk_not_modelled(plane->name, "a colour key or the R/B swap on YUV");
	return true;
}

/* The pixels in the superblocks that a span touches. */
static uint32_t afbc_cover(uint32_t start, uint32_t length)
{
	return ROUND_UP(start + length, AFBC_BLOCK) - ROUND_DOWN(start, AFBC_BLOCK);
}

/* The decoder's output takes the place of the window's own fetch. */
static bool decode_afbc(const struct rk_vop1 *vop, struct rk_plane *plane)
{
	const uint32_t *regs = vop->live;
	uint32_t ctrl = regs[R_AFBCD_CTRL], size = regs[R_AFBCD_SIZE];
	uint32_t buffer_width = FIELD_EX32(ctrl, AFBCD_CTRL, VIR_WIDTH);
	uint32_t x = extract32(regs[R_AFBCD_OFFSET], 0, 16), y = regs[R_AFBCD_OFFSET] >> 16;
	uint32_t width = extract32(size, 0, 16) + 1, height = (size >> 16) + 1;

	plane->address = regs[R_AFBCD_HEADERS];
	plane->afbc = (struct rk_afbc){ buffer_width / AFBC_BLOCK, x, y };

	if (!vop1_afbc_format_is(FIELD_EX32(ctrl, AFBCD_CTRL, FORMAT), plane->format))
		rk_violation(plane->name, "the AFBC decoder's format is not the window's");
	else if (buffer_width % AFBC_BLOCK || x + plane->width > buffer_width)
		rk_violation(plane->name, "%u pixels from %u in an AFBC buffer %u wide",
			     plane->width, x, buffer_width);
	else if (width != afbc_cover(x, plane->width) || height != afbc_cover(y, plane->height))
		rk_violation(plane->name, "the AFBC decoder's %ux%u does not cover %ux%u at %u,%u",
			     width, height, plane->width, plane->height, x, y);
	else
		return true;
	return false;
}

static bool decode_win1(const struct rk_vop1 *vop, struct rk_plane *plane)
{
	const uint32_t *regs = vop->live;

	plane->to_yuv = rk_matrix(in_yuv(vop), FIELD_EX32(regs[R_WIN1_CTRL0], WIN1_CTRL0, BT709));
	if (vop->desc->design->afbc && FIELD_EX32(regs[R_AFBCD_CTRL], AFBCD_CTRL, EN))
		return decode_afbc(vop, plane);
	return true;
}

bool vop1_plane_decode(struct rk_vop1 *vop, int index, struct rk_plane *plane)
{
	const struct plane_layout *layout = &layouts[index];
	struct rk_timing timing = vop1_timing(vop);
	const uint32_t *regs = vop->live;
	uint32_t alpha = regs[layout->alpha];

	*plane = plane_basics(vop, index);
	if (!(layout->formats & BIT(plane->format))) {
		rk_violation(plane->name, "format %d is reserved", plane->format);
		return false;
	}
	if (index < VOP1_WIN2 &&
	    FIELD_EX32(regs[layout->ctrl], WIN1_CTRL0, INTERLACE_READ) != timing.interlaced) {
		rk_not_modelled(plane->name, "interlace and reading by fields apart");
		return false;
	}
	if (!rk_check_features(plane->name, regs, layout->features) ||
	    (index == VOP1_WIN0 && !decode_win0(vop, plane)) ||
	    (index == VOP1_WIN1 && !decode_win1(vop, plane)) ||
	    !vop1_plane_sizes_check(vop, plane, vop->desc->design->max_width))
		return false;

	if (vop1_plane_blends(vop, index))
		vop1_plain_blend(plane, FIELD_EX32(alpha, ALPHA, PER_PIXEL),
				 FIELD_EX32(alpha, ALPHA, PREMULTIPLIED), FIELD_EX32(alpha, ALPHA, VALUE));
	if (index >= VOP1_WIN2)
		plane->to_yuv = rk_matrix(in_yuv(vop),
					  FIELD_EX32(regs[R_WIN2_CTRL0], WIN2_CTRL0, CSC_MODE));
	plane->blend.in_yuv = in_yuv(vop);
	rk_plane_check(plane);
	return true;
}
