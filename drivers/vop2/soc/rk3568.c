// SPDX-License-Identifier: GPL-2.0-only
/* RK3568, and RK3566, on which each window 1 can only mirror its twin 0. */

#include <dt-bindings/clock/rk3568-cru.h>
#include <dt-bindings/display/rockchip_vop.h>

#include "soc.h"

#define PACKINGS	(BIT(RKDRM_PACK_888) | BIT(RKDRM_PACK_666) | BIT(RKDRM_PACK_565) | \
			 BIT(RKDRM_PACK_BT656) | BIT(RKDRM_PACK_BT1120) | BIT(RKDRM_PACK_YUV420))

#define PORT_LIMITS(width, pixel_hz) {	\
	.min_active = 4,		\
	.max_width = (width),		\
	.max_height = 4096,		\
	.max_total = 8191,		\
	.width_step = 4,		\
	.max_pixel_hz = (pixel_hz),	\
	.packings = PACKINGS,		\
	.can_interlace = true,		\
}

#define PORT_COLOR(brightness, cube) {		\
	.brightness_bits = (brightness),	\
	.gain_bits = 8,				\
	.gamma_bits = 10,			\
	.gamma_blue_on_top = true,		\
	.cube_size = (cube),			\
	.has_post_scaler = true,		\
}

#define EDP_AND_HDMI	(BIT(RKDRM_INTERFACE_EDP) | BIT(RKDRM_INTERFACE_HDMI))

/* HPLL is HDMI's, and GPLL and CPLL run the whole chip. */
static const u32 vpll_users[] = {
	ACLK_VOP_PRE, CLK_RKVENC_CORE, CLK_RKVDEC_CA, CLK_RKVDEC_CORE, CLK_RKVDEC_HEVC_CA,
};

static const u32 pixel_clocks[] = { DCLK_VOP0, DCLK_VOP1, DCLK_VOP2 };

static const struct rkdrm_dclk_desc dclk = {
	.max_divider = 256,
	.pll_name = "vpll",
	.pll_max_hz = 1200000000,
	.pll_users = vpll_users,
	.num_pll_users = ARRAY_SIZE(vpll_users),
	.pixel_clocks = pixel_clocks,
	.num_pixel_clocks = ARRAY_SIZE(pixel_clocks),
};

static const struct vop2_port_desc ports[] = {
	{
		.limits = PORT_LIMITS(4096, 600000000),
		.interfaces = VOP2_DSI | EDP_AND_HDMI,
		.dclk = &dclk,
		.background_delay = 42,
		.has_10_bits = true,
		.color = PORT_COLOR(8, 9 * 9 * 9),
	}, {
		.limits = PORT_LIMITS(2048, 200000000),
		.interfaces = VOP2_DSI | EDP_AND_HDMI | VOP2_LVDS,
		.dclk = &dclk,
		.background_delay = 40,
		.color = PORT_COLOR(6, 0),
	}, {
		.limits = PORT_LIMITS(1920, 150000000),
		.interfaces = VOP2_LVDS | BIT(RKDRM_INTERFACE_RGB),
		.dclk = &dclk,
		.background_delay = 40,
		.color = PORT_COLOR(6, 0),
	},
};

static const struct vop2_window_desc windows[VOP2_MAX_WINDOWS] = {
	/*			     name	 kind	       base    source port delay at, delay */
	[ROCKCHIP_VOP2_CLUSTER0] = { "Cluster0", VOP2_CLUSTER, 0x1000, 0,     16,  0,  0,
				     .mixer = 0x610 },
	[ROCKCHIP_VOP2_CLUSTER1] = { "Cluster1", VOP2_CLUSTER, 0x1200, 1,     18,  16, 0,
				     .mixer = 0x620 },
	[ROCKCHIP_VOP2_ESMART0]  = { "Esmart0",  VOP2_ESMART,  0x1800, 2,     24,  0,  20 },
	[ROCKCHIP_VOP2_ESMART1]  = { "Esmart1",  VOP2_ESMART,  0x1a00, 6,     26,  8,  20 },
	[ROCKCHIP_VOP2_SMART0]   = { "Smart0",   VOP2_SMART,   0x1c00, 3,     28,  16, 20 },
	[ROCKCHIP_VOP2_SMART1]   = { "Smart1",   VOP2_SMART,   0x1e00, 7,     30,  24, 20 },
};

/* An Esmart is worth keeping for video. */
static const u8 window_order[] = {
	ROCKCHIP_VOP2_SMART0, ROCKCHIP_VOP2_SMART1, ROCKCHIP_VOP2_ESMART1, ROCKCHIP_VOP2_ESMART0,
	ROCKCHIP_VOP2_CLUSTER0, ROCKCHIP_VOP2_CLUSTER1,
};

static const struct vop2_interface_desc interfaces[RKDRM_INTERFACE_COUNT] = {
	/*			    enable port polarity  and their masks */
	[RKDRM_INTERFACE_DSI0]  = { 4,     16,  16,       0xf, 3 },
	[RKDRM_INTERFACE_DSI1]  = { 20,    21,  16,       0xf, 3 },
	[RKDRM_INTERFACE_RGB]   = { 0,     8,   0,        0x7, 3 },
	[RKDRM_INTERFACE_LVDS0] = { 5,     18,  0,        0xf, 3 },
	[RKDRM_INTERFACE_LVDS1] = { 24,    25,  0,        0xf, 3 },
	[RKDRM_INTERFACE_EDP]   = { 3,     14,  12,       0xf, 3, .takes_10_bits = true },
	[RKDRM_INTERFACE_HDMI]  = { 1,     10,  4,        0xf, 3, .takes_10_bits = true },
};

static const struct vop2_block_desc shared_blocks[] = {
	{ "SYS", 0x0000, 0x200 }, { "OVL", 0x0600, 0x200 }, { "HDR", 0x2000, 0x200 }, { }
};

#define RK356X_COMMON				\
	.ports = ports,				\
	.num_ports = ARRAY_SIZE(ports),		\
	.windows = windows,			\
	.num_windows = ARRAY_SIZE(window_order), \
	.window_order = window_order,		\
	.interfaces = interfaces,		\
	.shared_blocks = shared_blocks,		\
	.traits.max_height = 4096,		\
	.traits.cluster_width_step = 4,		\
	.bt656 = { BIT(7), BIT(5) },		\
	.bt1120 = { BIT(6), BIT(9) },		\
	.gamma_port = GENMASK(1, 0)

const struct vop2_soc vop2_rk3568 = { RK356X_COMMON };

const struct vop2_soc vop2_rk3566 = {
	RK356X_COMMON,
	.mere_mirrors = BIT(ROCKCHIP_VOP2_CLUSTER1) | BIT(ROCKCHIP_VOP2_ESMART1) |
			BIT(ROCKCHIP_VOP2_SMART1),
	.needs_otp_windows = true,
};
