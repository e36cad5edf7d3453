// SPDX-License-Identifier: GPL-2.0-only
/* RK3576: three ports, each with an overlay of its own that reaches four of the six windows. */

#include <dt-bindings/display/rockchip_vop.h>

#include "soc.h"

/* As in mainline's rockchip,rk3576-cru.h, which old kernels lack. */
enum {
	DCLK_EBC_FRAC_SRC = 346,
	DCLK_EBC = 349,
	DCLK_VP0_SRC = 388,
	DCLK_VP1_SRC,
	DCLK_VP2_SRC,
	CLK_DSIHOST0 = 404,
	ACLK_RKVDEC_ROOT_BAK = 540,
};

#define CPU_PLLS	GENMASK(4, 3)

static const u32 vpll_users[] = { DCLK_EBC_FRAC_SRC, DCLK_EBC, CLK_DSIHOST0, ACLK_RKVDEC_ROOT_BAK };
static const u32 pixel_clocks[] = { DCLK_VP0_SRC, DCLK_VP1_SRC, DCLK_VP2_SRC };

#define DCLK(id) {					\
	.max_divider = 256,				\
	.divider_id = (id),				\
	.shunned_parents = CPU_PLLS,			\
	.pll_name = "vpll",				\
	.pll_max_hz = 1200000000,			\
	.pll_users = vpll_users,			\
	.num_pll_users = ARRAY_SIZE(vpll_users),	\
	.pixel_clocks = pixel_clocks,			\
	.num_pixel_clocks = ARRAY_SIZE(pixel_clocks),	\
}

static const struct rkdrm_dclk_desc dclks[] = {
	DCLK(DCLK_VP0_SRC), DCLK(DCLK_VP1_SRC), DCLK(DCLK_VP2_SRC),
};

#define COMMON_PACKINGS	(BIT(RKDRM_PACK_888) | BIT(RKDRM_PACK_666) | BIT(RKDRM_PACK_565) | \
			 BIT(RKDRM_PACK_YUV422) | BIT(RKDRM_PACK_YUV444))
#define PIN_PACKINGS	GENMASK(RKDRM_PACK_BT1120, RKDRM_PACK_3X8)

#define PORT_LIMITS(width, pixel_hz, more) {	\
	.min_active = 4,			\
	.max_width = (width),			\
	.max_height = 4096,			\
	.max_total = 8191,			\
	.width_step = 1,			\
	.max_pixel_hz = (pixel_hz),		\
	.packings = COMMON_PACKINGS | (more),	\
	.can_interlace = true,			\
}

#define PORT_COLOR(brightness, cube) {		\
	.brightness_bits = (brightness),	\
	.gain_bits = 8,				\
	.gamma_bits = 10,			\
	.gamma_blue_on_top = true,		\
	.has_own_gamma = true,			\
	.cube_size = (cube),			\
	.has_post_scaler = true,		\
}

#define LINKS	(BIT(RKDRM_INTERFACE_DSI0) | BIT(RKDRM_INTERFACE_EDP) | BIT(RKDRM_INTERFACE_HDMI) | \
		 VOP2_DP)

static const struct vop2_port_desc ports[] = {
	{
		.limits = PORT_LIMITS(4096, 1200000000, BIT(RKDRM_PACK_YUV420)),
		.interfaces = LINKS,
		.dclk = &dclks[0],
		.windows = BIT(ROCKCHIP_VOP2_ESMART0) | BIT(ROCKCHIP_VOP2_CLUSTER0),
		.background_delay = 20,
		.pixels_per_cycle = 2,
		.table_bus_id = 1,
		.has_10_bits = true,
		.has_enhancer = true,
		.can_be_urgent = true,
		.color = PORT_COLOR(0, 9 * 9 * 9),
	}, {
		.limits = PORT_LIMITS(2560, 300000000, PIN_PACKINGS),
		.interfaces = LINKS | BIT(RKDRM_INTERFACE_RGB),
		.dclk = &dclks[1],
		.windows = BIT(ROCKCHIP_VOP2_ESMART1) | BIT(ROCKCHIP_VOP2_CLUSTER1),
		.background_delay = 16,
		.pixels_per_cycle = 1,
		.has_10_bits = true,
		.has_mcu_bus = true,
		.color = PORT_COLOR(8, 0),
	}, {
		.limits = PORT_LIMITS(1920, 150000000, PIN_PACKINGS),
		.interfaces = LINKS | BIT(RKDRM_INTERFACE_RGB),
		.dclk = &dclks[2],
		.windows = BIT(ROCKCHIP_VOP2_ESMART2) | BIT(ROCKCHIP_VOP2_ESMART3),
		.background_delay = 16,
		.pixels_per_cycle = 1,
		.has_mcu_bus = true,
		.color = PORT_COLOR(6, 0),
	},
};

#define CLUSTER(n, id) {				\
	.name = "Cluster" #n,				\
	.kind = VOP2_CLUSTER,				\
	.base = 0x1000 + 0x200 * (n),			\
	.barred_ports = BIT(2),				\
	.own_source = { (n), (n) },			\
	.mixer = 0x530 + 0x10 * (n),			\
	.bus_ids = { (id), (id) + 1 },			\
}

/* The first two ports have the even and the odd ones, and the last port has all. */
#define ESMART(n, id, pixels) {					\
	.name = "Esmart" #n,					\
	.kind = VOP2_ESMART,					\
	.base = 0x1800 + 0x200 * (n),				\
	.barred_ports = BIT(1 - (n) % 2),			\
	.own_source = { 2 + (n) / 2, 2 + (n) / 2, (n) },	\
	.bus = (n) / 2,						\
	.bus_ids = { (id), (id) + 1 },				\
	.scaler = (n),						\
	.line_buffer = (pixels),				\
}

static const struct vop2_window_desc windows[VOP2_MAX_WINDOWS] = {
	[ROCKCHIP_VOP2_CLUSTER0] = CLUSTER(0, 0x0a),
	[ROCKCHIP_VOP2_CLUSTER1] = CLUSTER(1, 0x06),
	[ROCKCHIP_VOP2_ESMART0] = ESMART(0, 0x10, 0),
	[ROCKCHIP_VOP2_ESMART1] = ESMART(1, 0x12, 0),
	[ROCKCHIP_VOP2_ESMART2] = ESMART(2, 0x0a, 2048),
	[ROCKCHIP_VOP2_ESMART3] = ESMART(3, 0x0c, 2048),
};

static const u8 window_order[] = {
	ROCKCHIP_VOP2_ESMART0, ROCKCHIP_VOP2_ESMART1, ROCKCHIP_VOP2_ESMART2, ROCKCHIP_VOP2_ESMART3,
	ROCKCHIP_VOP2_CLUSTER0, ROCKCHIP_VOP2_CLUSTER1,
};

#define LINK(offset, yuv422) \
	{ .own_register = (offset), .polarities = 0x3, .takes_10_bits = true, .yuv422_mode = (yuv422) }

static const struct vop2_interface_desc interfaces[RKDRM_INTERFACE_COUNT] = {
	[RKDRM_INTERFACE_DSI0] = { .own_register = 0x180, .polarities = 0x3 },
	[RKDRM_INTERFACE_RGB] = { .own_register = 0x194, .polarities = 0x7 },
	[RKDRM_INTERFACE_HDMI] = LINK(0x184, 13),
	[RKDRM_INTERFACE_EDP] = LINK(0x188, 12),
	[RKDRM_INTERFACE_DP0] = LINK(0x18c, 12),
	[RKDRM_INTERFACE_DP1] = LINK(0x1a4, 12),
	[RKDRM_INTERFACE_DP2] = LINK(0x1b0, 12),
};

/* How the Esmarts share their line buffers. */
#define TWO_WHOLE_TWO_HALVED	(3 << 6)

static const struct vop2_domain_desc domains[] = {
	/* name      control off status repair */
	{ "Cluster", 0x30,   0,  13,    13 },
	{ "Esmart",  0x34,   0,  12,    12, .other_bits = TWO_WHOLE_TWO_HALVED },
};

static const struct vop2_block_desc shared_blocks[] = {
	{ "SYS", 0x0000, 0x200 }, { "OVL_SYS", 0x0500, 0x50 }, { "OVL_VP0", 0x0600, 0x80 },
	{ "OVL_VP1", 0x0700, 0x80 }, { "OVL_VP2", 0x0800, 0x80 }, { "HDR", 0x2000, 0x240 }, { }
};

const struct vop2_soc vop2_rk3576 = {
	.ports = ports,
	.num_ports = ARRAY_SIZE(ports),
	.windows = windows,
	.num_windows = ARRAY_SIZE(window_order),
	.window_order = window_order,
	.traits = {
		.max_height = 4096,
		.shrinks_to_odd_widths = true,
		.shrinks_from_any_width = true,
		.reads_yuyv = true,
		.reads_10_bits_in_pairs = true,
		.has_prescalers = true,
		.cluster_width_step = 1,
		.cluster_gates_itself = true,
		.cluster_reads_rgb = true,
		.cluster_is_wide = true,
	},
	.interfaces = interfaces,
	.shared_blocks = shared_blocks,
	.bt656 = { BIT(12), BIT(14) },
	.bt1120 = { BIT(16), BIT(18) },
	.domains = domains,
	.num_domains = ARRAY_SIZE(domains),
	.domain_status = { .gated = 0x230, .repairs = 0x510, .repaired = 0x570, .grf_faults = 0x148 },
	.fast_bus_hz = 702000000,
	.gamma_port = GENMASK(13, 12),
	.least_prescan_sync = 8,
	.yuv420_delay = 2,
	.has_own_overlays = true,
	.has_interface_registers = true,
	.has_port_irqs = true,
	.has_one_shot_writeback = true,
	.has_masked_latch = true,
	.has_masked_controls = true,
	.packs_parallel_pixels = true,
};
