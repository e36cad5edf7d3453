// SPDX-License-Identifier: GPL-2.0-only
/* RK3588 and RK3588S: four ports, of which the first two can make one line. */

#include <dt-bindings/display/rockchip_vop.h>

#include "soc.h"

/* As in mainline's rockchip,rk3588-cru.h, which old kernels lack. */
enum {
	CLK_1000M_SRC = 236,
	DCLK_VOP0_SRC = 606,
	DCLK_VOP1_SRC,
	DCLK_VOP2_SRC,
	DCLK_VOP3 = 612,
	CLK_DSIHOST0 = 615,
	CLK_DSIHOST1,
};

#define AUDIO_PLL	BIT(3)

static const u32 v0pll_users[] = { CLK_1000M_SRC, CLK_DSIHOST0, CLK_DSIHOST1 };
static const u32 pixel_clocks[] = { DCLK_VOP0_SRC, DCLK_VOP1_SRC, DCLK_VOP2_SRC, DCLK_VOP3 };

/* V0PLL is kept to the rate of the fastest fixed parent. */
#define DCLK(id, divider) {				\
	.max_divider = (divider),			\
	.divider_id = (id),				\
	.shunned_parents = AUDIO_PLL,			\
	.pll_name = "v0pll",				\
	.pll_max_hz = 1500000000,			\
	.pll_users = v0pll_users,			\
	.num_pll_users = ARRAY_SIZE(v0pll_users),	\
	.pixel_clocks = pixel_clocks,			\
	.num_pixel_clocks = ARRAY_SIZE(pixel_clocks),	\
}

static const struct rkdrm_dclk_desc dclks[] = {
	DCLK(DCLK_VOP0_SRC, 128), DCLK(DCLK_VOP1_SRC, 32), DCLK(DCLK_VOP2_SRC, 32), DCLK(0, 128),
};

#define RGB_PACKINGS	(BIT(RKDRM_PACK_888) | BIT(RKDRM_PACK_666) | BIT(RKDRM_PACK_565))
#define LINK_PACKINGS	GENMASK(RKDRM_PACK_YUV444, RKDRM_PACK_YUV420)
#define BT_PACKINGS	(BIT(RKDRM_PACK_BT656) | BIT(RKDRM_PACK_BT1120))

#define PORT_LIMITS(width, total, pixel_hz, yuv) {	\
	.min_active = 4,				\
	.max_width = (width),				\
	.max_height = 4320,				\
	.max_total = (total),				\
	.width_step = 4,				\
	.max_pixel_hz = (pixel_hz),			\
	.packings = RGB_PACKINGS | (yuv),		\
	.can_interlace = true,				\
}

#define PORT_COLOR(brightness, cube) {		\
	.brightness_bits = (brightness),	\
	.gain_bits = 8,				\
	.gamma_bits = 10,			\
	.gamma_blue_on_top = true,		\
	.has_own_gamma = true,			\
	.cube_size = (cube),			\
}

#define LINKS		(VOP2_EDP | VOP2_HDMI | BIT(RKDRM_INTERFACE_DP0) | BIT(RKDRM_INTERFACE_DP1))
#define WINDOWS(n)	(BIT(ROCKCHIP_VOP2_CLUSTER##n) | BIT(ROCKCHIP_VOP2_ESMART##n))

static const struct vop2_port_desc ports[] = {
	{
		.limits = PORT_LIMITS(7680, 65535, 2400000000U, LINK_PACKINGS),
		.interfaces = LINKS,
		.dclk = &dclks[0],
		.windows = WINDOWS(0),
		.background_delay = 54,
		.pixels_per_cycle = 4,
		.table_bus_id = 0xd,
		.has_10_bits = true,
		.color = PORT_COLOR(8, 9 * 9 * 9),
	}, {
		.limits = PORT_LIMITS(4096, 8191, 600000000, LINK_PACKINGS),
		.interfaces = LINKS | BIT(RKDRM_INTERFACE_DSI1),
		.dclk = &dclks[1],
		.windows = WINDOWS(1),
		.background_delay = 54,
		.pixels_per_cycle = 4,
		.table_bus_id = 0xd,
		.has_10_bits = true,
		.color = PORT_COLOR(8, 9 * 9 * 9),
	}, {
		.limits = PORT_LIMITS(4096, 8191, 600000000, LINK_PACKINGS),
		.interfaces = LINKS | VOP2_DSI,
		.dclk = &dclks[2],
		.windows = WINDOWS(2),
		.background_delay = 52,
		.pixels_per_cycle = 4,
		.table_bus_id = 0xc,
		.has_10_bits = true,
		.color = PORT_COLOR(8, 17 * 17 * 17),
	}, {
		.limits = PORT_LIMITS(2048, 8191, 200000000, BT_PACKINGS),
		.interfaces = VOP2_DSI | BIT(RKDRM_INTERFACE_RGB),
		.dclk = &dclks[3],
		.windows = WINDOWS(3),
		.background_delay = 52,
		.pixels_per_cycle = 4,
		.color = PORT_COLOR(6, 0),
	},
};

#define CLUSTER(n, source, id, right) {					\
	.name = "Cluster" #n,						\
	.kind = VOP2_CLUSTER,						\
	.base = 0x1000 + 0x200 * (n),					\
	.layer_source = (source),					\
	.port_shift = 16 + 2 * (n),					\
	.delay_shift = 16 * (n),					\
	.delay = 4,							\
	.mixer = 0x610 + 0x10 * (n),					\
	.twin = (right),						\
	.bus = (n) / 2,							\
	.bus_ids = { (id), (id) + 1 },					\
}

#define ESMART(n, source, id, chroma_id, right) {				\
	.name = "Esmart" #n,							\
	.kind = VOP2_ESMART,							\
	.base = 0x1800 + 0x200 * (n),						\
	.layer_source = (source),						\
	.port_shift = 24 + 2 * (n),						\
	.delay_shift = 8 * (n),							\
	.delay = 23,								\
	.twin = (right),							\
	.bus = (n) / 2,								\
	.bus_ids = { (id), (chroma_id) },					\
}

/* On bus 0, writeback has the IDs 0xd and 0xe. */
static const struct vop2_window_desc windows[VOP2_MAX_WINDOWS] = {
	[ROCKCHIP_VOP2_CLUSTER0] = CLUSTER(0, 0, 0x2, ROCKCHIP_VOP2_CLUSTER1),
	[ROCKCHIP_VOP2_CLUSTER1] = CLUSTER(1, 1, 0x6, 0),
	[ROCKCHIP_VOP2_CLUSTER2] = CLUSTER(2, 4, 0x2, ROCKCHIP_VOP2_CLUSTER3),
	[ROCKCHIP_VOP2_CLUSTER3] = CLUSTER(3, 5, 0x6, 0),
	[ROCKCHIP_VOP2_ESMART0] = ESMART(0, 2, 0xa, 0xb, ROCKCHIP_VOP2_ESMART1),
	[ROCKCHIP_VOP2_ESMART1] = ESMART(1, 3, 0xc, 0x1, 0),
	[ROCKCHIP_VOP2_ESMART2] = ESMART(2, 6, 0xa, 0xb, ROCKCHIP_VOP2_ESMART3),
	[ROCKCHIP_VOP2_ESMART3] = ESMART(3, 7, 0xc, 0xd, 0),
};

static const u8 window_order[] = {
	ROCKCHIP_VOP2_ESMART0, ROCKCHIP_VOP2_ESMART2, ROCKCHIP_VOP2_ESMART1, ROCKCHIP_VOP2_ESMART3,
	ROCKCHIP_VOP2_CLUSTER0, ROCKCHIP_VOP2_CLUSTER2, ROCKCHIP_VOP2_CLUSTER1, ROCKCHIP_VOP2_CLUSTER3,
};

static const u8 dsi_port_codes[VOP2_MAX_PORTS] = { [1] = 3, [2] = 0, [3] = 1 };

#define DSI(n) {						\
	.enable_bit = 6 + (n),					\
	.port_shift = 20 + (n),					\
	.port_mask = (n) ? 3 : 1,				\
	.port_codes = dsi_port_codes,				\
	.divider_shift = 24 + 2 * (n),				\
	.as_second_channel = BIT(10),				\
	.memory_writes = BIT(11 + (n)),				\
}

/* An HDMI and an eDP share their port and their dividers, as they do their PHY. */
#define HDMI_OR_EDP(n)						\
	.port_shift = 16 + 2 * (n),				\
	.port_mask = 3,						\
	.divider_shift = 16 + 4 * (n),				\
	.as_second_channel = BIT(8),				\
	.takes_10_bits = true

#define EDP(n) {						\
	HDMI_OR_EDP(n),						\
	.enable_bit = 2 + 2 * (n),				\
	.grf_enable = BIT(3 * (n)),				\
}

/* Its polarities are in a GRF of its own power domain. */
#define HDMI(n) {						\
	HDMI_OR_EDP(n),						\
	.enable_bit = 3 + 2 * (n),				\
	.grf_enable = BIT(1 + 3 * (n)),				\
	.grf_compressed = BIT(2 + 3 * (n)),			\
}

#define DP(n) {							\
	.enable_bit = (n),					\
	.port_shift = 12 + 2 * (n),				\
	.port_mask = 3,						\
	.polarity_shift = 8 + 4 * (n),				\
	.polarities = 0x3,					\
	.as_second_channel = BIT(9),				\
	.takes_10_bits = true,					\
	.yuv420_mode = 13,					\
	.yuv422_mode = 12,					\
}

static const struct vop2_interface_desc interfaces[RKDRM_INTERFACE_COUNT] = {
	[RKDRM_INTERFACE_DSI0] = DSI(0),
	[RKDRM_INTERFACE_DSI1] = DSI(1),
	[RKDRM_INTERFACE_RGB] = { .enable_bit = 10, .polarities = 0x7 },
	[RKDRM_INTERFACE_EDP] = EDP(0),
	[RKDRM_INTERFACE_EDP1] = EDP(1),
	[RKDRM_INTERFACE_HDMI] = HDMI(0),
	[RKDRM_INTERFACE_HDMI1] = HDMI(1),
	[RKDRM_INTERFACE_DP0] = DP(0),
	[RKDRM_INTERFACE_DP1] = DP(1),
};

/* Esmart0 has none. */
static const struct vop2_domain_desc domains[] = {
	/* name       control off status repair */
	{ "Cluster0", 0x34,   0,  8,     9, .has_children = true },
	{ "Cluster1", 0x34,   1,  9,     10 },
	{ "Cluster2", 0x34,   2,  10,    11 },
	{ "Cluster3", 0x34,   3,  11,    12 },
	{ "Esmart",   0x34,   7,  15,    15 },
};

static const struct vop2_domain_desc dsc_domains[] = {
	{ "DSC0",     0x34,   5,  13,    13 },
	{ "DSC1",     0x34,   6,  14,    14 },
};

static const struct vop2_block_desc shared_blocks[] = {
	{ "SYS", 0x0000, 0x200 }, { "OVL", 0x0600, 0x200 }, { "HDR", 0x2000, 0x200 }, { }
};

const struct vop2_soc vop2_rk3588 = {
	.ports = ports,
	.num_ports = ARRAY_SIZE(ports),
	.windows = windows,
	.num_windows = ARRAY_SIZE(window_order),
	.window_order = window_order,
	.traits = {
		.max_height = 4320,
		.shrinks_from_any_width = true,
		.reads_yuyv = true,
		.cluster_width_step = 1,
		.cluster_gates_itself = true,
		.cluster_reads_rgb = true,
	},
	.interfaces = interfaces,
	.shared_blocks = shared_blocks,
	.bt656 = { BIT(9), BIT(1), .replaces_rgb = true },
	.bt1120 = { GENMASK(9, 8), BIT(5), .replaces_rgb = true },
	.domains = domains,
	.num_domains = ARRAY_SIZE(domains),
	.dsc_domains = dsc_domains,
	.domain_status = { .repairs = 0x20c, .repaired = 0x294 },
	.fast_bus_hz = 750000000,
	.splices_above = 4096,
	.gamma_port = GENMASK(13, 12),
	.reset_by_first_port = BIT(RKDRM_INTERFACE_EDP1) | BIT(RKDRM_INTERFACE_HDMI1),
	.least_prescan_sync = 8,
	.has_masked_latch = true,
	.starts_grey = true,
};
