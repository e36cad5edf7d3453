// SPDX-License-Identifier: GPL-2.0-only
/* RV1126 and RV1109: a window for video and one with four areas, to DSI or the pins. */

#include "lite.h"

static const struct vop_fields fields = {
	LITE_FIELDS,
	.window_order = VOP_BITS(OUTPUT, 27, 22),
	.bcsh = LITE_BCSH_WIDE,
	.one_config_done = VOP_BIT(SYSTEM_CONTROL, 13),
	.luma_first = VOP_BIT(INTERFACES, 30),
	.bt1120 = VOP_BIT(INTERFACES, 31),
	.clip_yuv = VOP_BIT(SYSTEM_CONTROL, 4),
	.interfaces = {
		[RKDRM_INTERFACE_RGB] = { LITE_INTERFACE(0) },
		[RKDRM_INTERFACE_DSI0] = { LITE_INTERFACE(24) },
	},
};

static const struct vop_irq_desc irqs = {
	LITE_IRQS,
	.underrun = LITE_IRQ_WIN0_EMPTY | LITE_IRQ_WIN2_EMPTY | LITE_IRQ_POST_EMPTY,
};

static const struct rkdrm_mcu_bus_desc mcu = { .control = MCU_CONTROL, .port = MCU_PORT };

static const struct vop_window_desc win0 = { LITE_WIN0, .caps = &vop_rv1126_video };

static const struct vop_window_desc win2 = {
	LITE_WIN2,
	.type = DRM_PLANE_TYPE_PRIMARY,
	.converter.matrix = VOP_BITS(WIN2_CONTROL, 3, 2),
};

/* Both of its PLLs clock the buses. */
static const struct rkdrm_dclk_desc dclk = { .max_divider = 256, .has_fraction = true };

const struct vop_soc vop_rv1126 = {
	.limits = { LITE_LIMITS(1920), .packings = LITE_PACKINGS | BIT(RKDRM_PACK_BT1120) },
	.dclk = &dclk,
	.config_done = CONFIG_DONE,
	.fields = &fields,
	.irqs = &irqs,
	.mcu = &mcu,
	.windows = { &win0, NULL, &win2 },
	.pixels_per_bus_cycle = 1,
	.color = LITE_COLOR(6, 8),
};
