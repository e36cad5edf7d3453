// SPDX-License-Identifier: GPL-2.0-only
/* RK3188 and PX3: two VOPs alike, each with parallel pins of its own, and no IOMMU. */

#include "lcdc.h"

#define MCU_CONTROL	0x00c
#define MCU_PORT	0x100

static const struct vop_fields fields = {
	LCDC_FIELDS,
	.interfaces[RKDRM_INTERFACE_RGB] = { LCDC_SYNC, .clock_inverted = LCDC_CLOCK_INVERTED },
	LCDC_UNUSED(),
};

static const struct vop_irq_desc irqs = { LCDC_IRQS };

static const struct rkdrm_mcu_bus_desc mcu = { .control = MCU_CONTROL, .port = MCU_PORT };

/* Mainline makes window 1 a cursor. As an overlay it can be that and more. */
static const struct vop_window_desc win0 = {
	LCDC_WIN0,
	.type = DRM_PLANE_TYPE_PRIMARY,
	.caps = &vop_rk3188_video,
};

static const struct vop_window_desc win1 = {
	LCDC_WIN1(WIN0_STRIDES, 16),
	.type = DRM_PLANE_TYPE_OVERLAY,
	.caps = &vop_rk3188_rgb,
};

/* Either PLL may clock the buses. */
static const struct rkdrm_dclk_desc dclk = { .max_divider = 256 };

#define RK3188_COMMON			\
	.limits = LCDC_LIMITS(2048),	\
	.dclk = &dclk,			\
	.config_done = CONFIG_DONE,	\
	.dump_size = MCU_PORT,		\
	.fields = &fields,		\
	.irqs = &irqs,			\
	.mcu = &mcu,			\
	.windows = { &win0, &win1 },	\
	.pixels_per_bus_cycle = 1,	\
	.color.gamma_bits = 8,		\
	.gamma_table = 0x800

static const struct vop_soc second = { RK3188_COMMON, .source = 1 };

const struct vop_soc vop_rk3188 = { RK3188_COMMON, .little = &second, .little_address = 0x1010e000 };
