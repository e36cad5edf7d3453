/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What the VOPs of RK3188 and RK312x have in common, which their manuals call LCDC.
 * Two windows share the control registers. Documentation/hardware.rst names the sources.
 */

#ifndef RKDRM_VOP_LCDC_H
#define RKDRM_VOP_LCDC_H

#include <linux/bits.h>
#include <linux/limits.h>

#include "soc.h"

#define SYSTEM_CONTROL		0x00
#define OUTPUT			0x04
#define BACKGROUND		0x08
#define INTERRUPTS		0x10
#define ALPHA			0x14
#define WIN0_STRIDES		0x30
#define CONFIG_DONE		0x90

#define LCDC_PACKINGS	(BIT(RKDRM_PACK_888) | BIT(RKDRM_PACK_666) | BIT(RKDRM_PACK_565) | \
			 BIT(RKDRM_PACK_3X8) | BIT(RKDRM_PACK_3X6) | BIT(RKDRM_PACK_4X8))

/* No source limits the pixel clock. The height is what a window's size field holds. */
#define LCDC_LIMITS(width) {		\
	.min_active = 4,		\
	.max_width = (width),		\
	.max_height = 2048,		\
	.max_total = 4095,		\
	.width_step = 1,		\
	.max_pixel_hz = U32_MAX,	\
	.packings = LCDC_PACKINGS,	\
}

#define LCDC_FIELDS					\
	.gamma = VOP_BIT(SYSTEM_CONTROL, 28),		\
	.standby = VOP_BIT(SYSTEM_CONTROL, 30),		\
	.output_mode = VOP_BITS(OUTPUT, 3, 0),		\
	.window_order = VOP_BIT(OUTPUT, 8),		\
	.widen_565 = VOP_BIT(OUTPUT, 9),		\
	.dither_to_666 = VOP_BIT(OUTPUT, 10),		\
	.dither = VOP_BIT(OUTPUT, 11),			\
	.interlace = VOP_BIT(OUTPUT, 12),		\
	.dither_by_frames = VOP_BIT(OUTPUT, 27),	\
	.background = VOP_BITS(BACKGROUND, 23, 0),	\
	.blank = VOP_BITS(BACKGROUND, 25, 24),		\
	.swap_gb = VOP_BIT(BACKGROUND, 26),		\
	.swap_rb = VOP_BIT(BACKGROUND, 27),		\
	.swap_rg = VOP_BIT(BACKGROUND, 28),		\
	.pins_low = VOP_BIT(BACKGROUND, 31),		\
	.h_total_sync = VOP_WORD(0x6c),			\
	.h_active = VOP_WORD(0x70),			\
	.v_total_sync = VOP_WORD(0x74),			\
	.v_active = VOP_WORD(0x78)

#define LCDC_UNUSED(...) .unused = {							\
	VOP_BIT(SYSTEM_CONTROL, 2),	/* the hardware cursor */			\
	VOP_BIT(SYSTEM_CONTROL, 11),	/* 3D, or pixels from the image enhancer */	\
	VOP_BIT(SYSTEM_CONTROL, 29),	/* no fetching */				\
	VOP_BIT(OUTPUT, 30),		/* another sum for alpha */			\
	VOP_BITS(BACKGROUND, 30, 29),	/* serial colours in other orders */		\
	__VA_ARGS__									\
}

#define LCDC_SYNC				\
	.hsync_positive = VOP_BIT(OUTPUT, 4),	\
	.vsync_positive = VOP_BIT(OUTPUT, 5),	\
	.de_negative = VOP_BIT(OUTPUT, 6)

#define LCDC_CLOCK_INVERTED	VOP_BIT(OUTPUT, 7)

/* Both DRM drivers take bit 0 for standby, but Rockchip's headers give it to each line's start. */
#define LCDC_IRQS					\
	.status = VOP_BITS(INTERRUPTS, 3, 0),		\
	.enable = VOP_BITS(INTERRUPTS, 7, 4),		\
	.clear = VOP_BITS(INTERRUPTS, 11, 8),		\
	.share_register = true,				\
	.frame_start = BIT(1),				\
	.bus_error = BIT(3)

/* Only the upper window blends, so one bit says "premultiplied" for both. */
#define LCDC_WINDOW(n)							\
	.every_other_line = VOP_BIT(OUTPUT, 14 + (n)),			\
	.blending = VOP_BIT(ALPHA, n),					\
	.pixel_alpha = VOP_BIT(OUTPUT, 18 + (n)),			\
	.premultiplied = VOP_BIT(OUTPUT, 29),				\
	.plane_alpha = VOP_BITS(ALPHA, 11 + 8 * (n), 4 + 8 * (n)),	\
	.key = VOP_BITS(0x18 + 4 * (n), 23, 0),				\
	.keyed = VOP_BIT(0x18 + 4 * (n), 24)

#define LCDC_WIN0						\
	LCDC_WINDOW(0),						\
	.areas[0] = {						\
		.enable = VOP_BIT(SYSTEM_CONTROL, 0),		\
		.format = VOP_BITS(SYSTEM_CONTROL, 5, 3),	\
		.swap_rb = VOP_BIT(SYSTEM_CONTROL, 15),		\
		.address = VOP_WORD(0x20),			\
		.stride = VOP_BITS(WIN0_STRIDES, 12, 0),	\
		.size = VOP_WORD(0x38),				\
		.position = VOP_WORD(0x3c),			\
	},							\
	.converter.matrix = VOP_BITS(OUTPUT, 21, 20),		\
	.converter.full_range_first = true,			\
	.yuv.swap_uv = VOP_BIT(SYSTEM_CONTROL, 18),		\
	.yuv.chroma_address = VOP_WORD(0x24),			\
	.scaler = {						\
		.source_size = VOP_WORD(0x34),			\
		.factors = VOP_WORD(0x40),			\
		.chroma_factors = VOP_WORD(0x44),		\
	}

#define LCDC_WIN1(stride_offset, stride_shift)						\
	LCDC_WINDOW(1),									\
	.areas[0] = {									\
		.enable = VOP_BIT(SYSTEM_CONTROL, 1),					\
		.format = VOP_BITS(SYSTEM_CONTROL, 8, 6),				\
		.swap_rb = VOP_BIT(SYSTEM_CONTROL, 19),					\
		.address = VOP_WORD(0x4c),						\
		.stride = VOP_BITS(stride_offset, (stride_shift) + 12, stride_shift),	\
		.size = VOP_WORD(0x50),							\
		.position = VOP_WORD(0x54),						\
	}

#endif
