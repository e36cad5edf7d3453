// SPDX-License-Identifier: GPL-2.0-only
/* RK3308: parallel pins alone, and no IOMMU. */

#include "lite.h"

static const struct vop_fields fields = {
	LITE_FIELDS,
	.window_order = VOP_BIT(OUTPUT, 3),
	.bcsh = {
		LITE_BCSH_CONTROL,
		.brightness = VOP_BITS(BCSH_LEVELS, 5, 0),
		.contrast = VOP_BITS(BCSH_LEVELS, 15, 8),
		.chroma_gain = VOP_BITS(BCSH_LEVELS, 24, 16),
		.sine = VOP_BITS(BCSH_HUE, 7, 0),
		.cosine = VOP_BITS(BCSH_HUE, 15, 8),
	},
	.one_config_done = VOP_BIT(SYSTEM_CONTROL, 13),
	.interfaces[RKDRM_INTERFACE_RGB] = { LITE_INTERFACE(0) },
};

/* Rockchip's kernel keeps this SoC's window underruns masked. */
static const struct vop_irq_desc irqs = { LITE_IRQS, .underrun = LITE_IRQ_POST_EMPTY };

static const struct rkdrm_mcu_bus_desc mcu = { .control = MCU_CONTROL, .port = MCU_PORT };

static const struct vop_window_desc win0 = { LITE_WIN0, .caps = &vop_lite_video };
static const struct vop_window_desc win1 = { LITE_WIN1, .caps = &vop_lite_rgb };

/* No PLL is ever free: they clock the memory and the audio, and each has a fixed child. */
static const struct rkdrm_dclk_desc dclk = { .max_divider = 256, .has_fraction = true };

const struct vop_soc vop_rk3308 = {
	.limits = { LITE_LIMITS(1920), .packings = LITE_PACKINGS },
	.dclk = &dclk,
	.config_done = CONFIG_DONE,
	.fields = &fields,
	.irqs = &irqs,
	.mcu = &mcu,
	.windows = { &win0, &win1 },
	.pixels_per_bus_cycle = 1,
	.color = LITE_COLOR(6, 7),
};
