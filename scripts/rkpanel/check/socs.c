// SPDX-License-Identifier: GPL-2.0-only
/*
 * The SoCs, as the drivers' own tables and the kernel's clock drivers have
 * them. tests/rkpanel/test_against_driver.py holds the two together.
 */

#include <rkdrm/lib/synopsys_pll.h>

#include "check/check.h"
#include "command.h"

#define PACK(name)	(1U << RKDRM_PACK_##name)
#define PARALLEL	(PACK(888) | PACK(666) | PACK(565))
#define SERIAL		(PACK(3X8) | PACK(3X6))
#define YUV		(PACK(BT656) | PACK(BT1120))

#define LIMITS(width, height, total, step, hz, formats, interlaces) {				\
	.min_active = 4, .max_width = width, .max_height = height, .max_total = total,		\
	.width_step = step, .max_pixel_hz = hz, .packings = formats,				\
	.can_interlace = interlaces,								\
}
#define VOP_LITE(width, formats, interlaces) \
	LIMITS(width, 2048, 4095, 1, UINT32_MAX, PARALLEL | SERIAL | PACK(4X8) | (formats), \
	       interlaces)
#define VOP_FULL(width, formats, interlaces) \
	LIMITS(width, 4096, 8191, 1, UINT32_MAX, PARALLEL | (formats), interlaces)
#define VOP2(width, hz)	LIMITS(width, 4096, 8191, 4, hz, PARALLEL | YUV | PACK(YUV420), true)

static const struct rkdrm_port_limits lite_vop = VOP_LITE(1920, 0, false);
static const struct rkdrm_port_limits rk3506_vop = VOP_LITE(1280, PACK(2X8) | YUV, true);
static const struct rkdrm_port_limits rv1106_vop = VOP_LITE(1280, YUV, false);
static const struct rkdrm_port_limits rv1126_vop = VOP_LITE(1920, PACK(BT1120), false);
static const struct rkdrm_port_limits rk3188_vop = VOP_LITE(2048, 0, false);
static const struct rkdrm_port_limits rk3288_vop = VOP_FULL(3840, SERIAL, false);
static const struct rkdrm_port_limits rk3399_vop = VOP_FULL(4096, PACK(YUV420), true);
static const struct rkdrm_port_limits rk356x_ports[] = {
	VOP2(4096, 600000000), VOP2(2048, 200000000), VOP2(1920, 150000000),
};

static const struct rkdrm_port_limits rk3576_ports[] = {
	LIMITS(4096, 4096, 8191, 1, 1200000000, PARALLEL, true),
	LIMITS(2560, 4096, 8191, 1, 300000000, PARALLEL | SERIAL | PACK(4X8) | PACK(2X8) | YUV, true),
};

static const struct rkdrm_port_limits rk3588_ports[] = {
	[0] = LIMITS(7680, 4320, 65535, 4, 2400000000U, PARALLEL, true),
	[2] = LIMITS(4096, 4320, 8191, 4, 600000000, PARALLEL, true),
	[3] = LIMITS(2048, 4320, 8191, 4, 200000000, PARALLEL | YUV, true),
};

static const struct soc_clocks px30_clocks = {
	.parents_hz = { 1188000000, 1000000000 },
	.pll_khz = (const u32[]){
		1200000, 1188000, 1104000, 1100000, 1008000, 1000000, 984000, 960000, 936000,
		912000, 900000, 888000, 864000, 840000, 816000, 800000, 700000, 696000, 624000,
		600000, 594000, 504000, 500000, 408000, 312000, 216000, 96000, 0
	},
	.has_fraction = true,
};

static const struct soc_clocks rk1808_clocks = {
	.parents_hz = { 1000000000, 1188000000 },
	.has_fraction = true,
};

static const struct soc_clocks rk3128_clocks = {
	.parents_hz = { 400000000, 594000000, 297000000, 198000000 },
};

static const struct soc_clocks rk3188_clocks = { .parents_hz = { 384000000, 594000000 } };

static const struct soc_clocks rk3288_clocks = {
	.parents_hz = { 400000000, 594000000, 500000000 },
	.pll_khz = (const u32[]){
		1200000, 1188000, 1176000, 1128000, 1104000, 1008000, 912000, 891000, 888000,
		816000, 798000, 792000, 768000, 742500, 696000, 621000, 600000, 594000, 552000,
		504000, 500000, 456000, 428000, 408000, 400000, 394000, 384000, 360000, 356000,
		324000, 312000, 308000, 303000, 300000, 297750, 293250, 292500, 273600, 273000,
		270000, 266250, 256500, 252000, 250500, 243429, 238000, 219750, 216000, 213000,
		195429, 160000, 157500, 126000, 0
	},
};

static const struct soc_clocks rk3308_clocks = {
	.parents_hz = { 1300000000, 1179648000, 903168000 },
	.has_fraction = true,
};

static const struct soc_clocks rk3399_clocks = {
	.parents_hz = { 800000000, 594000000, 594000000 },
	.pll_khz = (const u32[]){
		1200000, 1188000, 1104000, 1100000, 1008000, 1000000, 984000, 960000, 936000,
		912000, 900000, 888000, 864000, 840000, 816000, 800000, 700000, 696000, 676000,
		600000, 594000, 533250, 504000, 500000, 408000, 312000, 297000, 216000, 148500,
		106500, 96000, 74250, 65000, 54000, 27000, 0
	},
	.has_fraction = true,
};

static const struct soc_clocks rk3506_clocks = {
	.parents_hz = { 24000000, 1500000000, 1179648000, 903168000 },
};

static const struct soc_clocks rk356x_clocks = {
	.parents_hz = { 1188000000, 1200000000, 1000000000, 1188000000 },
	.pll_khz = (const u32[]){
		1200000, 1188000, 1104000, 1100000, 1008000, 1000000, 912000, 816000, 800000,
		724000, 700000, 696000, 600000, 594000, 500000, 408000, 312000, 297000, 292500,
		241500, 216000, 200000, 148500, 135000, 128000, 126400, 119000, 115200, 108000,
		101000, 100000, 96000, 78750, 74250, 0
	},
};

static const struct soc_clocks rk3576_clocks = {
	.parents_hz = { 1188000000, 1000000000, 1188000000 },
	.pll_khz = (const u32[]){
		1200000, 1188000, 1100000, 1008000, 1000000, 983040, 955520, 903168, 900000, 816000,
		786432, 786000, 785560, 722534, 600000, 594000, 408000, 312000, 216000, 96000, 0
	},
};

static const struct soc_clocks rk3588_clocks = {
	.parents_hz = { 1188000000, 1500000000, 1188000000 },
	.pll_khz = (const u32[]){
		1488000, 1464000, 1440000, 1416000, 1392000, 1320000, 1200000, 1188000, 1100000,
		1008000, 1000000, 983040, 955520, 903168, 900000, 850000, 816000, 786432, 786000,
		785560, 722534, 600000, 594000, 408000, 312000, 216000, 100000, 96000, 0
	},
	.max_dividers = { [OUTPUT_DSI] = 32, [OUTPUT_RGB] = 128, [OUTPUT_EDP] = 128 },
};

static const struct soc_clocks rv1106_clocks = {
	.parents_hz = { 1188000000, 1000000000 },
	.max_dividers = { [OUTPUT_RGB] = 32, [OUTPUT_MCU] = 32 },
};

static const struct soc_clocks rv1126_clocks = {
	.parents_hz = { 1188000000, 500000000 },
	.has_fraction = true,
};

#define RK356X_PORTS								\
	[OUTPUT_DSI] = &rk356x_ports[0], [OUTPUT_EDP] = &rk356x_ports[0],	\
	[OUTPUT_LVDS] = &rk356x_ports[1]

#define RK356X									\
	.clocks = &rk356x_clocks,						\
	.dsi_hosts = 2,								\
	.dsi_max_kbps = 1200000,						\
	.inno_max_kbps = 2000000,						\
	.lvds_max_bps = 1200000000,						\
	.edp_max_mbps = RKDRM_DP_HBR

const struct soc socs[] = {
	{
		.name = "px30",
		.other_names = "rk3326",
		.clocks = &px30_clocks,
		.ports = {
			[OUTPUT_DSI] = &lite_vop, [OUTPUT_RGB] = &lite_vop,
			[OUTPUT_MCU] = &lite_vop, [OUTPUT_LVDS] = &lite_vop,
		},
		.dsi_hosts = 1,
		.dsi_max_kbps = 996000,
		.inno_max_kbps = 1000000,
		.dsi_cannot_wait = true,
		.rgb_max_hz = UINT32_MAX,
		.mcu_max_hz = 150000000,
		.lvds_transmitters = 1,
		.lvds_max_bps = 1000000000,
	}, {
		.name = "rk1808",
		.other_names = "",
		.clocks = &rk1808_clocks,
		.ports = { [OUTPUT_DSI] = &lite_vop, [OUTPUT_RGB] = &lite_vop, [OUTPUT_MCU] = &lite_vop },
		.dsi_hosts = 1,
		.dsi_max_kbps = 1998000,
		.inno_max_kbps = 2000000,
		.dsi_cannot_wait = true,
		.rgb_max_hz = UINT32_MAX,
		.mcu_max_hz = 150000000,
		.has_18_data_pins = true,
	}, {
		.name = "rk3128",
		.other_names = "rk3126 rk3126c px3se",
		.clocks = &rk3128_clocks,
		.ports = {
			[OUTPUT_DSI] = &lite_vop, [OUTPUT_RGB] = &lite_vop,
			[OUTPUT_LVDS] = &lite_vop,
		},
		.dsi_hosts = 1,
		.dsi_max_kbps = 996000,
		.inno_max_kbps = 1000000,
		.dsi_cannot_wait = true,
		.rgb_max_hz = UINT32_MAX,
		.lvds_transmitters = 1,
		.lvds_max_bps = 1000000000,
	}, {
		.name = "rk3188",
		.other_names = "px3",
		.clocks = &rk3188_clocks,
		.ports = { [OUTPUT_RGB] = &rk3188_vop, [OUTPUT_MCU] = &rk3188_vop },
		.rgb_max_hz = UINT32_MAX,
		.mcu_max_hz = 150000000,
	}, {
		.name = "rk3288",
		.other_names = "rk3288w",
		.clocks = &rk3288_clocks,
		.ports = {
			[OUTPUT_DSI] = &rk3288_vop, [OUTPUT_RGB] = &rk3288_vop,
			[OUTPUT_LVDS] = &rk3288_vop, [OUTPUT_EDP] = &rk3288_vop,
		},
		.dsi_hosts = 2,
		.dsi_max_kbps = RKDRM_SYNOPSYS_MAX_KBPS,
		.rgb_max_hz = UINT32_MAX,
		.lvds_transmitters = 1,
		.lvds_splits = true,
		.edp_max_mbps = RKDRM_DP_HBR,
	}, {
		.name = "rk3308",
		.other_names = "rk3308b rk3308bs",
		.clocks = &rk3308_clocks,
		.ports = { [OUTPUT_RGB] = &lite_vop, [OUTPUT_MCU] = &lite_vop },
		.rgb_max_hz = UINT32_MAX,
		.mcu_max_hz = 150000000,
	}, {
		.name = "rk3399",
		.other_names = "rk3399pro op1",
		.clocks = &rk3399_clocks,
		.ports = { [OUTPUT_DSI] = &rk3399_vop, [OUTPUT_EDP] = &rk3399_vop },
		.dsi_hosts = 2,
		.dsi_max_kbps = RKDRM_SYNOPSYS_MAX_KBPS,
		.edp_max_mbps = RKDRM_DP_HBR2,
	}, {
		.name = "rk3506",
		.other_names = "rk3506b rk3506g rk3506j",
		.clocks = &rk3506_clocks,
		.ports = { [OUTPUT_RGB] = &rk3506_vop, [OUTPUT_MCU] = &rk3506_vop },
		.rgb_max_hz = 120000000,
		.mcu_max_hz = 120000000,
		.mcu_can_read = true,
	}, {
		.name = "rk3566",
		.other_names = "rk3566t",
		RK356X,
		.ports = { RK356X_PORTS },
		.lvds_transmitters = 1,
	}, {
		.name = "rk3568",
		.other_names = "rk3568j rk3568b2",
		RK356X,
		.ports = { RK356X_PORTS, [OUTPUT_RGB] = &rk356x_ports[2] },
		.rgb_max_hz = UINT32_MAX,
		.lvds_transmitters = 2,
	}, {
		.name = "rk3576",
		.other_names = "rk3576j rk3576s",
		.clocks = &rk3576_clocks,
		.ports = {
			[OUTPUT_DSI] = &rk3576_ports[0], [OUTPUT_EDP] = &rk3576_ports[0],
			[OUTPUT_RGB] = &rk3576_ports[1], [OUTPUT_MCU] = &rk3576_ports[1],
		},
		.dsi_hosts = 1,
		.dsi_max_kbps = 2500000,
		.cphy_max_kbps = 1700000,
		.rgb_max_hz = UINT32_MAX,
		.mcu_max_hz = 150000000,
		.mcu_can_read = true,
		.edp_max_mbps = RKDRM_DP_HBR2,
		.divides_dclk = true,
		.max_pixels_per_dclk = { [OUTPUT_DSI] = 2, [OUTPUT_EDP] = 2 },
	}, {
		.name = "rk3588",
		.other_names = "rk3588j rk3588m rk3588s rk3588s2",
		.clocks = &rk3588_clocks,
		.ports = {
			[OUTPUT_DSI] = &rk3588_ports[2], [OUTPUT_EDP] = &rk3588_ports[0],
			[OUTPUT_RGB] = &rk3588_ports[3],
		},
		.dsi_hosts = 2,
		.dsi_max_kbps = 4500000,
		.cphy_max_kbps = 2000000,
		.has_dsc = true,
		.rgb_max_hz = UINT32_MAX,
		.has_only_bt = true,
		.edp_max_mbps = RKDRM_DP_HBR2,
		.has_second_edp = true,
		.divides_dclk = true,
		.max_pixels_per_dclk[OUTPUT_DSI] = 4,
	}, {
		.name = "rv1106",
		.other_names = "rv1103",
		.clocks = &rv1106_clocks,
		.ports = { [OUTPUT_RGB] = &rv1106_vop, [OUTPUT_MCU] = &rv1106_vop },
		.rgb_max_hz = 74250000,
		.mcu_max_hz = 150000000,
		.slowest_dclk_hz = 31250000,
		.has_18_data_pins = true,
	}, {
		.name = "rv1126",
		.other_names = "rv1109",
		.clocks = &rv1126_clocks,
		.ports = {
			[OUTPUT_DSI] = &rv1126_vop, [OUTPUT_RGB] = &rv1126_vop,
			[OUTPUT_MCU] = &rv1126_vop,
		},
		.dsi_hosts = 1,
		.dsi_max_kbps = 996000,
		.inno_max_kbps = 2000000,
		.dsi_cannot_wait = true,
		.rgb_max_hz = UINT32_MAX,
		.mcu_max_hz = 150000000,
	},
	{ }
};

const struct soc *find_soc(const char *name)
{
	struct buffer known = { };
	const struct soc *soc;
	char *lower = lower_case(name);

	for (soc = socs; soc->name; soc++) {
		if (same(lower, soc->name) || is_one_of(lower, soc->other_names))
			return soc;

		buffer_printf(&known, "%s%s", known.size ? ", " : "", soc->name);
	}

	fail_usage("the driver does not have the SoC %s; it has %s", name, known.data);
	return NULL;
}
