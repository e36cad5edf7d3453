// SPDX-License-Identifier: GPL-2.0-only
/* RK1808: PX30's little VOP, without LVDS. The SoC's other VOP feeds a camera link. */

#include "lite.h"

static const struct vop_fields fields = {
	LITE_FIELDS,
	.bcsh = LITE_BCSH_WIDE,
	.one_config_done = VOP_BIT(SYSTEM_CONTROL, 13),
	.interfaces = {
		[RKDRM_INTERFACE_RGB] = { LITE_INTERFACE(0) },
		[RKDRM_INTERFACE_DSI0] = { LITE_INTERFACE(24) },
	},
};

static const struct vop_irq_desc irqs = {
	LITE_IRQS,
	.underrun = LITE_IRQ_WIN1_EMPTY | LITE_IRQ_POST_EMPTY,
};

static const struct rkdrm_mcu_bus_desc mcu = { .control = MCU_CONTROL, .port = MCU_PORT };

static const struct vop_window_desc win1 = { LITE_WIN1, .caps = &vop_lite_rgb };

/* Each of its PLLs has other children. */
static const struct rkdrm_dclk_desc dclk = { .max_divider = 256, .has_fraction = true };

const struct vop_soc vop_rk1808 = {
	.limits = { LITE_LIMITS(1920), .packings = LITE_PACKINGS },
	.dclk = &dclk,
	.config_done = CONFIG_DONE,
	.fields = &fields,
	.irqs = &irqs,
	.mcu = &mcu,
	.windows = { NULL, &win1 },
	.pixels_per_bus_cycle = 1,
	.color = LITE_COLOR(6, 7),
};
