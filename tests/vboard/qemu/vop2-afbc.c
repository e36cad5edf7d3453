// SPDX-License-Identifier: GPL-2.0-or-later
/* The AFBC decoders of VOP2's clusters, which also mirror and turn. */

#include "qemu/osdep.h"
#include "vop2-afbc.h"

/* The virtual width counts the headers' bytes, which for square superblocks are pixels. */
#define HEADER_BYTES 16
#define TURNED_ALIGN 64

static const struct rk_feature features[] = {
	{ R_AFBCD_OUTPUT, R_AFBCD_OUTPUT_MASK_MASK, "the AFBC decoder's output mask" },
	{ R_AFBCD_CTRL, R_AFBCD_CTRL_TOP_CROP_MASK, "the AFBC decoder's top crop" },
	{ R_AFBCD_CTRL, R_AFBCD_CTRL_RB_SWAP_MASK, "the AFBC decoder's R/B swap" },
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

/* The decoder gives all YUV as 4:4:4, so the window need only know that it is YUV. */
static bool decode_format(const uint32_t *regs, unsigned int window, struct rk_plane *plane)
{
	unsigned int number = FIELD_EX32(regs[R_AFBCD_CTRL], AFBCD_CTRL, FORMAT);

	if (!vop2_format_find(afbc_formats, ARRAY_SIZE(afbc_formats), number, &plane->format))
		return vop2_window_sound(plane, "the AFBC format is reserved or not modelled");
	if (!rk_format_is_yuv(plane->format) ? window != plane->format : window < RK_FORMAT_YUV420)
		return vop2_window_sound(plane, "its format is not the AFBC decoder's");
	if (rk_format_is_yuv(plane->format) && FIELD_EX32(regs[R_AFBCD_CTRL], AFBCD_CTRL, YTR))
		return vop2_window_sound(plane, "the colour transform is set for YUV");
	return true;
}

static void decode_buffer(const struct vop2_window_design *design, const uint32_t *regs,
			  struct rk_plane *plane)
{
	uint32_t mode = regs[R_AFBCD_MODE], width = plane->src_width;

	plane->address = regs[R_AFBCD_HDR_PTR];
	plane->afbc = (struct rk_afbc){
		.blocks_per_row = FIELD_EX32(regs[R_AFBCD_VIR_WIDTH], AFBCD_VIR_WIDTH, PIXELS) /
				  HEADER_BYTES,
		.wide = design->third_generation,
		.x = extract32(regs[R_AFBCD_PIC_OFFSET], 0, 16),
		.y = extract32(regs[R_AFBCD_PIC_OFFSET], 16, 16),
	};
	plane->swap_uv = !FIELD_EX32(regs[R_AFBCD_CTRL], AFBCD_CTRL, UV_SWAP);
	plane->orientation.flip_x = FIELD_EX32(mode, AFBCD_MODE, X_MIRROR);
	plane->orientation.flip_y = FIELD_EX32(mode, AFBCD_MODE, Y_MIRROR);
	if (design->third_generation && plane->orientation.flip_y)
		plane->afbc.y -= plane->src_height - 1;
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

/* After RK3568 the gating bit has the opposite sense. */
static const char *decoder_fault(const struct vop2_window_design *design, const uint32_t *regs)
{
	if (FIELD_EX32(regs[R_AFBCD_OUTPUT], AFBCD_OUTPUT, GATING) == design->first_silicon)
		return "the AFBC decoder's automatic gating is on";
	if (!design->third_generation)
		return NULL;
	if (regs[R_AFBCD_MODE] & (R_AFBCD_MODE_ROT90_MASK | R_AFBCD_MODE_ROT270_MASK))
		return "it cannot turn";
	if (!FIELD_EX32(regs[R_AFBCD_CTRL], AFBCD_CTRL, BODY_OFFSET_EN) ||
	    regs[R_AFBCD_BODY_OFFSET] != regs[R_AFBCD_HDR_PTR])
		return "the AFBC bodies are not counted from the first header";
	return NULL;
}

static const char *buffer_fault(const struct vop2_window_design *design, const uint32_t *regs,
				const struct rk_plane *plane)
{
	uint32_t bytes = FIELD_EX32(regs[R_AFBCD_VIR_WIDTH], AFBCD_VIR_WIDTH, PIXELS);
	uint32_t tiles = FIELD_EX32(regs[R_AFBCD_VIR_WIDTH], AFBCD_VIR_WIDTH, TILES);
	uint32_t block = rk_afbc_width(&plane->afbc), virtual = bytes / HEADER_BYTES * block;
	const struct rk_orientation *how = &plane->orientation;

	if ((int32_t)plane->afbc.y < 0)
		return "mirrored in Y, the offset must be that of the source's last line";
	if (regs[R_AFBCD_SIZE] != ((plane->src_height - 1) << 16 | (plane->src_width - 1)))
		return "its source size is not the AFBC decoder's";
	if (regs[R_AFBCD_DIS_OFFSET] != (plane->y << 16 | plane->x))
		return "its position is not the AFBC decoder's";
	if (design->first_silicon && plane->src_width % 4)
		return "the source width is not a multiple of 4";
	if (bytes % HEADER_BYTES || plane->afbc.x + plane->src_width > virtual)
		return "the virtual width is not whole superblocks that hold the source";
	if ((how->flip_x || how->turn) && !plane->afbc.wide && virtual % TURNED_ALIGN)
		return "mirrored in X or turned with a virtual width that is not a multiple of 64";
	if (tiles != DIV_ROUND_UP(plane->afbc.x % block + plane->src_width, block))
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
	x %= rk_afbc_width(&plane->afbc);
	y %= rk_afbc_height(&plane->afbc);
	return how->turn ? x << 16 | y : y << 16 | x;
}

static const char *turn_fault(const uint32_t *regs, const struct rk_plane *plane)
{
	bool half = FIELD_EX32(regs[R_AFBCD_CTRL], AFBCD_CTRL, HALF_BLOCK);
	uint32_t offset_bits = ((rk_afbc_height(&plane->afbc) >> half) - 1) << 16 |
			       (rk_afbc_width(&plane->afbc) - 1);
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

bool vop2_afbc_decode(const struct vop2_window_design *design, const uint32_t *regs,
		      unsigned int window_format, struct rk_plane *plane)
{
	if (!rk_check_features(plane->name, regs, features) ||
	    !decode_format(regs, window_format, plane))
		return false;
	decode_buffer(design, regs, plane);
	return vop2_window_sound(plane, decoder_fault(design, regs) ?:
				 buffer_fault(design, regs, plane) ?: turn_fault(regs, plane));
}
