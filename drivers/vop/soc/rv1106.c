// SPDX-License-Identifier: GPL-2.0-only
/* RV1106 and RV1103: one window and the parallel pins, with no IOMMU and no gamma table. */

#include "lite.h"

/* Mainline's number. Its header is younger than most of our kernels. */
#define DCLK_VOP_SRC	193

static const struct vop_fields fields = {
	LITE_FIELDS,
	.bcsh = LITE_BCSH_WIDE,
	.bt656 = VOP_BIT(INTERFACES, 6),
	.luma_first = VOP_BIT(INTERFACES, 30),
	.bt1120 = VOP_BIT(INTERFACES, 31),
	.clip_yuv = VOP_BIT(SYSTEM_CONTROL, 4),
	.interfaces[RKDRM_INTERFACE_RGB] = { LITE_INTERFACE(0), .clock_edge = VOP_EDGE_OPPOSITE },
	.unused = { VOP_BIT(INTERFACES, 5) },	/* Cb and Cr swapped */
};

static const struct vop_irq_desc irqs = {
	LITE_IRQS,
	.underrun = LITE_IRQ_WIN1_EMPTY | LITE_IRQ_POST_EMPTY,
};

static const struct rkdrm_mcu_bus_desc mcu = { .control = MCU_CONTROL, .port = MCU_PORT };

static const struct vop_window_desc win1 = {
	LITE_WIN1,
	.caps = &vop_lite_rgb,
	.converter.matrix = VOP_BIT(WIN1_CONTROL, 2),
};

/* Both of its PLLs clock the buses. */
static const struct rkdrm_dclk_desc dclk = { .max_divider = 32, .divider_id = DCLK_VOP_SRC };

const struct vop_soc vop_rv1106 = {
	.limits = {
		LITE_LIMITS(1280),
		.packings = LITE_PACKINGS | BIT(RKDRM_PACK_BT656) | BIT(RKDRM_PACK_BT1120),
	},
	.dclk = &dclk,
	.config_done = CONFIG_DONE,
	.fields = &fields,
	.irqs = &irqs,
	.mcu = &mcu,
	.windows = { NULL, &win1 },
	.pixels_per_bus_cycle = 1,
	.color = LITE_COLOR(6, 8),
};
