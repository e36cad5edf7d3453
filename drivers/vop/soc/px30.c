// SPDX-License-Identifier: GPL-2.0-only
/* PX30 and RK3326: a big VOP, and a little one with a single window. */

#include <dt-bindings/clock/px30-cru.h>

#include "lite.h"

#define AFBC_CONTROL	0x240

#define PX30_FIELDS							\
	LITE_FIELDS,							\
	.bcsh = LITE_BCSH_WIDE,						\
	.one_config_done = VOP_BIT(SYSTEM_CONTROL, 13),			\
	.interfaces = {							\
		[RKDRM_INTERFACE_RGB] = { LITE_INTERFACE(0) },		\
		[RKDRM_INTERFACE_LVDS0] = { LITE_INTERFACE(16), .needs_rgb = true }, \
		[RKDRM_INTERFACE_DSI0] = { LITE_INTERFACE(24) },	\
	}

static const struct vop_fields big_fields = {
	PX30_FIELDS,
	.window_order = VOP_BITS(OUTPUT, 27, 22),
};

static const struct vop_fields little_fields = { PX30_FIELDS };

static const struct vop_irq_desc irqs = {
	LITE_IRQS,
	.underrun = LITE_IRQ_WIN1_EMPTY | LITE_IRQ_POST_EMPTY,
};

static const struct rkdrm_mcu_bus_desc mcu = { .control = MCU_CONTROL, .port = MCU_PORT };

static const struct vop_window_desc win0 = { LITE_WIN0, .caps = &vop_lite_video };
static const struct vop_window_desc little_win1 = { LITE_WIN1, .caps = &vop_lite_rgb };

static const struct vop_window_desc big_win1 = {
	LITE_WIN1,
	.caps = &vop_lite_afbc,
	.afbc = {
		.enable = VOP_BIT(AFBC_CONTROL, 0),
		.format = VOP_BITS(AFBC_CONTROL, 7, 4),
		.ytr = VOP_BIT(AFBC_CONTROL, 8),
		.stride = VOP_BITS(AFBC_CONTROL, 31, 16),
		.headers = VOP_WORD(0x244),
		.size = VOP_WORD(0x248),
		.position = VOP_WORD(0x24c),
	},
};

static const struct vop_window_desc win2 = { LITE_WIN2, .type = DRM_PLANE_TYPE_CURSOR };

/* The clock driver keeps CPLL for the two VOPs, but the bootloader may have put these on it. */
static const u32 cpll_users[] = {
	ACLK_BUS_SRC, ACLK_PERI_SRC, ACLK_VI_PRE, ACLK_VO_PRE, ACLK_VPU, SCLK_CIF_OUT,
	SCLK_CORE_VPU, SCLK_CRYPTO, SCLK_CRYPTO_APK, SCLK_EMMC_DIV, SCLK_EMMC_DIV50, SCLK_GMAC_SRC,
	SCLK_GPU, SCLK_ISP, SCLK_MAC_OUT, SCLK_NANDC_DIV, SCLK_NANDC_DIV50, SCLK_RGA_CORE,
	SCLK_SDIO_DIV, SCLK_SDIO_DIV50, SCLK_SDMMC_DIV, SCLK_SDMMC_DIV50, SCLK_SFC,
};

static const u32 pixel_clocks[] = { DCLK_VOPB, DCLK_VOPL };

static const struct rkdrm_dclk_desc dclk = {
	.max_divider = 256,
	.has_fraction = true,
	.pll_name = "cpll",
	.pll_max_hz = 1200000000,
	.pll_users = cpll_users,
	.num_pll_users = ARRAY_SIZE(cpll_users),
	.pixel_clocks = pixel_clocks,
	.num_pixel_clocks = ARRAY_SIZE(pixel_clocks),
};

#define PX30_COMMON							\
	.limits = { LITE_LIMITS(1920), .packings = LITE_PACKINGS },	\
	.dclk = &dclk,							\
	.config_done = CONFIG_DONE,					\
	.irqs = &irqs,							\
	.mcu = &mcu,							\
	.pixels_per_bus_cycle = 1,					\
	.gamma_table = 0xa00

const struct vop_soc vop_px30_big = {
	PX30_COMMON,
	.fields = &big_fields,
	.windows = { &win0, &big_win1, &win2 },
	.color = LITE_COLOR(7, 8),
};

const struct vop_soc vop_px30_little = {
	PX30_COMMON,
	.source = 1,
	.fields = &little_fields,
	.windows = { NULL, &little_win1 },
	.color = LITE_COLOR(6, 7),
};
