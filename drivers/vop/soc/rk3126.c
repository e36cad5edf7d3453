// SPDX-License-Identifier: GPL-2.0-only
/* RK3126, RK3128 and PX3SE: one VOP, to a PHY for DSI, LVDS or the parallel pins. */

#include "lcdc.h"

#define WIN1_STRIDE	0x28
#define INTERFACES	0x2c
#define PANEL_SCALER	0xa0
#define BCSH_CONTROL	0xd0
#define BCSH_LEVELS	0xd8
#define BCSH_HUE	0xdc

#define INTERFACE(first)					\
	LCDC_SYNC,						\
	.enable = VOP_BIT(INTERFACES, first),			\
	.clock_inverted = VOP_BIT(INTERFACES, (first) + 1)

static const struct vop_fields fields = {
	LCDC_FIELDS,
	.overlay_in_yuv = VOP_BIT(OUTPUT, 31),
	.two_clocks_a_pixel = VOP_BIT(INTERFACES, 30),
	.bcsh = {
		.enable = VOP_BIT(BCSH_CONTROL, 0),
		.to_yuv_matrix = VOP_BIT(BCSH_CONTROL, 1),
		.output = VOP_BITS(BCSH_CONTROL, 3, 2),
		.to_rgb_matrix = VOP_BITS(BCSH_CONTROL, 5, 4),
		.to_rgb = VOP_BIT(BCSH_CONTROL, 6),
		.to_yuv = VOP_BIT(BCSH_CONTROL, 7),
		.brightness = VOP_BITS(BCSH_LEVELS, 5, 0),
		.contrast = VOP_BITS(BCSH_LEVELS, 15, 8),
		.chroma_gain = VOP_BITS(BCSH_LEVELS, 24, 16),
		.sine = VOP_BITS(BCSH_HUE, 7, 0),
		.cosine = VOP_BITS(BCSH_HUE, 15, 8),
	},
	.interfaces = {
		[RKDRM_INTERFACE_RGB] = { INTERFACE(24), .pin_clock_inverted = LCDC_CLOCK_INVERTED },
		[RKDRM_INTERFACE_LVDS0] = { INTERFACE(26), .needs_rgb = true },
		[RKDRM_INTERFACE_DSI0] = { INTERFACE(28) },
	},
	LCDC_UNUSED(VOP_BIT(PANEL_SCALER, 0), VOP_BIT(PANEL_SCALER, 5)),
};

static const struct vop_irq_desc irqs = { LCDC_IRQS };

static const struct vop_window_desc win0 = {
	LCDC_WIN0,
	.type = DRM_PLANE_TYPE_OVERLAY,
	.caps = &vop_lite_video,
	.yuv.chroma_stride = VOP_BITS(WIN0_STRIDES, 28, 16),
};

/* The primary plane: it reads only RGB, and leaves window 0 for video. */
static const struct vop_window_desc win1 = {
	LCDC_WIN1(WIN1_STRIDE, 0),
	.type = DRM_PLANE_TYPE_PRIMARY,
	.caps = &vop_lite_rgb,
};

/* Either PLL may clock the buses. */
static const struct rkdrm_dclk_desc dclk = { .max_divider = 256 };

const struct vop_soc vop_rk3126 = {
	.limits = LCDC_LIMITS(1920),
	.dclk = &dclk,
	.config_done = CONFIG_DONE,
	.fields = &fields,
	.irqs = &irqs,
	.windows = { &win0, &win1 },
	.pixels_per_bus_cycle = 1,
	.color = { .brightness_bits = 6, .gain_bits = 7, .gamma_bits = 8 },
};
