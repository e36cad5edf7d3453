/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What the small VOPs from PX30 on have in common.
 * Documentation/hardware.rst names the sources.
 */

#ifndef RKDRM_VOP_LITE_H
#define RKDRM_VOP_LITE_H

#include <linux/bits.h>
#include <linux/limits.h>

#include "soc.h"

#define CONFIG_DONE		0x000
#define BACKGROUND		0x008
#define MCU_CONTROL		0x00c
#define BUS_CONTROL		0x014
#define SYSTEM_CONTROL		0x018
#define INTERFACES		0x020
#define OUTPUT			0x028
#define WIN0_CONTROL		0x050
#define WIN1_CONTROL		0x090
#define BCSH_CONTROL		0x160
#define BCSH_LEVELS		0x168
#define BCSH_HUE		0x16c
#define MCU_PORT		0x18c
#define WIN2_CONTROL		0x190

#define LITE_PACKINGS	(BIT(RKDRM_PACK_888) | BIT(RKDRM_PACK_666) | BIT(RKDRM_PACK_565) | \
			 BIT(RKDRM_PACK_3X8) | BIT(RKDRM_PACK_3X6) | BIT(RKDRM_PACK_4X8))

/* No source limits the pixel clock. The height is what a window's size field holds. */
#define LITE_LIMITS(width)		\
	.min_active = 4,		\
	.max_width = (width),		\
	.max_height = 2048,		\
	.max_total = 4095,		\
	.width_step = 1,		\
	.max_pixel_hz = U32_MAX

#define LITE_FIELDS						\
	.standby = VOP_BIT(SYSTEM_CONTROL, 1),			\
	.limit_requests = VOP_BIT(BUS_CONTROL, 12),		\
	.max_requests = VOP_BITS(BUS_CONTROL, 20, 16),		\
	.background = VOP_WORD(BACKGROUND),			\
	.widen_565 = VOP_BIT(OUTPUT, 2),			\
	.h_total_sync = VOP_WORD(0x100),			\
	.h_active = VOP_WORD(0x104),				\
	.v_total_sync = VOP_WORD(0x108),			\
	.v_active = VOP_WORD(0x10c),				\
	.v_sync_field1 = VOP_WORD(0x110),			\
	.v_active_field1 = VOP_WORD(0x114),			\
	.interlace = VOP_BIT(OUTPUT, 0),			\
	.overlay_in_yuv = VOP_BIT(OUTPUT, 4),			\
	.dither_to_666 = VOP_BIT(OUTPUT, 6),			\
	.dither = VOP_BIT(OUTPUT, 8),				\
	.swap_gb = VOP_BIT(OUTPUT, 9),				\
	.swap_rb = VOP_BIT(OUTPUT, 11),				\
	.swap_rg = VOP_BIT(OUTPUT, 12),				\
	.output_mode = VOP_BITS(OUTPUT, 19, 16),		\
	.two_clocks_a_pixel = VOP_BIT(INTERFACES, 13),		\
	.pins_low = VOP_BIT(SYSTEM_CONTROL, 3),			\
	.gamma = VOP_BIT(OUTPUT, 5),				\
	.dither_by_frames = VOP_BIT(OUTPUT, 7),			\
	.blank = VOP_BITS(OUTPUT, 15, 14)

#define LITE_BCSH_CONTROL					\
	.enable = VOP_BIT(BCSH_CONTROL, 0),			\
	.to_yuv_matrix = VOP_BIT(BCSH_CONTROL, 1),		\
	.output = VOP_BITS(BCSH_CONTROL, 3, 2),			\
	.to_rgb_matrix = VOP_BITS(BCSH_CONTROL, 5, 4),		\
	.to_rgb = VOP_BIT(BCSH_CONTROL, 6),			\
	.to_yuv = VOP_BIT(BCSH_CONTROL, 7)

#define LITE_BCSH_WIDE {					\
	LITE_BCSH_CONTROL,					\
	.brightness = VOP_BITS(BCSH_LEVELS, 7, 0),		\
	.contrast = VOP_BITS(BCSH_LEVELS, 16, 8),		\
	.chroma_gain = VOP_BITS(BCSH_LEVELS, 29, 20),		\
	.sine = VOP_BITS(BCSH_HUE, 8, 0),			\
	.cosine = VOP_BITS(BCSH_HUE, 24, 16),			\
}

#define LITE_COLOR(brightness, gain) \
	{ .brightness_bits = (brightness), .gain_bits = (gain), .gamma_bits = 8 }

#define LITE_SYNC(first)					\
	.enable = VOP_BIT(INTERFACES, first),			\
	.hsync_positive = VOP_BIT(INTERFACES, (first) + 2),	\
	.vsync_positive = VOP_BIT(INTERFACES, (first) + 3),	\
	.de_negative = VOP_BIT(INTERFACES, (first) + 4)

#define LITE_INTERFACE(first) LITE_SYNC(first), .clock_inverted = VOP_BIT(INTERFACES, (first) + 1)

#define LITE_IRQS				\
	.enable = VOP_BITS(0x034, 15, 0),	\
	.clear = VOP_BITS(0x038, 15, 0),	\
	.status = VOP_BITS(0x03c, 15, 0),	\
	.frame_start = BIT(0),			\
	.bus_error = BIT(5),			\
	.standby = BIT(8)

#define LITE_IRQ_WIN0_EMPTY	BIT(6)
#define LITE_IRQ_WIN1_EMPTY	BIT(7)
#define LITE_IRQ_WIN2_EMPTY	BIT(10)
#define LITE_IRQ_POST_EMPTY	BIT(11)

#define LITE_WIN0						\
	.type = DRM_PLANE_TYPE_OVERLAY,				\
	.areas[0] = {						\
		.enable = VOP_BIT(WIN0_CONTROL, 0),		\
		.format = VOP_BITS(WIN0_CONTROL, 3, 1),		\
		.swap_rb = VOP_BIT(WIN0_CONTROL, 12),		\
		.stride = VOP_BITS(0x05c, 12, 0),		\
		.address = VOP_WORD(0x060),			\
		.size = VOP_WORD(0x06c),			\
		.position = VOP_WORD(0x070),			\
	},							\
	.every_other_line = VOP_BIT(WIN0_CONTROL, 8),		\
	.converter.matrix = VOP_BITS(WIN0_CONTROL, 11, 10),	\
	.yuv = {						\
		.swap_uv = VOP_BIT(WIN0_CONTROL, 15),		\
		.chroma_stride = VOP_BITS(0x05c, 28, 16),	\
		.chroma_address = VOP_WORD(0x064),		\
	},							\
	.scaler = {						\
		.source_size = VOP_WORD(0x068),			\
		.factors = VOP_WORD(0x074),			\
		.chroma_factors = VOP_WORD(0x078),		\
	},							\
	.key = VOP_BITS(0x058, 23, 0),				\
	.keyed = VOP_BIT(0x058, 24),				\
	.blending = VOP_WORD(0x080)

/* The primary plane: it reads only RGB, and leaves window 0 for video. */
#define LITE_WIN1						\
	.type = DRM_PLANE_TYPE_PRIMARY,				\
	.areas[0] = {						\
		.enable = VOP_BIT(WIN1_CONTROL, 0),		\
		.format = VOP_BITS(WIN1_CONTROL, 6, 4),		\
		.swap_rb = VOP_BIT(WIN1_CONTROL, 12),		\
		.stride = VOP_BITS(0x098, 12, 0),		\
		.address = VOP_WORD(0x0a0),			\
		.size = VOP_WORD(0x0a4),			\
		.position = VOP_WORD(0x0a8),			\
	},							\
	.every_other_line = VOP_BIT(WIN1_CONTROL, 8),		\
	.key = VOP_BITS(0x0ac, 23, 0),				\
	.keyed = VOP_BIT(0x0ac, 24),				\
	.blending = VOP_WORD(0x0bc)

#define WIN2_AREA(n) {									\
	.enable = VOP_BIT(WIN2_CONTROL, 4 + 4 * (n)),					\
	.format = VOP_BITS(WIN2_CONTROL, 6 + 4 * (n), 5 + 4 * (n)),			\
	.swap_rb = VOP_BIT(WIN2_CONTROL, 20 + 3 * (n)),					\
	.stride = VOP_BITS(0x198 + (n) / 2 * 4, (n) % 2 * 16 + 12, (n) % 2 * 16),	\
	.address = VOP_WORD(0x1a0 + 0x10 * (n)),					\
	.size = VOP_WORD(0x1a4 + 0x10 * (n)),						\
	.position = VOP_WORD(0x1a8 + 0x10 * (n)),					\
}

#define LITE_WIN2								\
	.caps = &vop_lite_rgb,							\
	.areas = { WIN2_AREA(0), WIN2_AREA(1), WIN2_AREA(2), WIN2_AREA(3) },	\
	.any_area = VOP_BIT(WIN2_CONTROL, 0),					\
	.key = VOP_BITS(0x1ac, 23, 0),						\
	.keyed = VOP_BIT(0x1ac, 24),						\
	.blending = VOP_WORD(0x1bc)

#endif
