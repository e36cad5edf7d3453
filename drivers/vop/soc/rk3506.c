// SPDX-License-Identifier: GPL-2.0-only
/* RK3506: one window, every parallel format, and an MCU bus that reads. */

#include "lite.h"

static const struct vop_fields fields = {
	LITE_FIELDS,
	.bcsh = LITE_BCSH_WIDE,
	.bt656 = VOP_BIT(INTERFACES, 6),
	.luma_first = VOP_BIT(INTERFACES, 30),
	.bt1120 = VOP_BIT(INTERFACES, 31),
	.clip_yuv = VOP_BIT(SYSTEM_CONTROL, 4),
	/* Only the GRF can invert the clock. */
	.interfaces[RKDRM_INTERFACE_RGB] = { LITE_SYNC(0) },
	.unused = {
		VOP_BIT(INTERFACES, 5),		/* Cb and Cr swapped */
		VOP_BIT(INTERFACES, 24),	/* DSI */
		VOP_BIT(OUTPUT, 1),		/* fields swapped */
	},
};

static const struct vop_irq_desc irqs = {
	LITE_IRQS,
	.underrun = LITE_IRQ_WIN1_EMPTY | LITE_IRQ_POST_EMPTY,
};

static const struct rkdrm_mcu_bus_desc mcu = {
	.control = MCU_CONTROL,
	.port = MCU_PORT,
	.can_read = true,
	.commands_pass_intact = true,
	/* Rockchip's, for its fastest dclk. A slower one only makes the cycle longer. */
	.command_timing = { 26, 3, 24, 6, 15 },
};

static const struct vop_window_desc win1 = {
	LITE_WIN1,
	.caps = &vop_lite_rgb,
	.converter.matrix = VOP_BIT(WIN1_CONTROL, 2),
};

/* No PLL is ever free: each has fixed dividers for children. */
static const struct rkdrm_dclk_desc dclk = { .max_divider = 256 };

const struct vop_soc vop_rk3506 = {
	.limits = {
		LITE_LIMITS(1280),
		.packings = LITE_PACKINGS | BIT(RKDRM_PACK_2X8) | BIT(RKDRM_PACK_BT656) |
			    BIT(RKDRM_PACK_BT1120),
		.can_interlace = true,
	},
	.dclk = &dclk,
	.config_done = CONFIG_DONE,
	.fields = &fields,
	.irqs = &irqs,
	.mcu = &mcu,
	.has_serial_666 = true,
	.windows = { NULL, &win1 },
	.pixels_per_bus_cycle = 1,
	.color = LITE_COLOR(6, 8),
};
