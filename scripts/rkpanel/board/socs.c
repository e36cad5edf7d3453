// SPDX-License-Identifier: GPL-2.0-only

#include "board/socs.h"

static const struct soc_label rk356x_labels[] = {
	{ "grf", "@fdc60000" },
	{ "pmucru", "@fdd00000" },
	{ "cru", "@fdd20000" },
	{ "power", "@fdd90000/power-controller" },
	{ "vp0", "@fe040000/ports/port@0" },
	{ "vp1", "@fe040000/ports/port@1" },
	{ "vp2", "@fe040000/ports/port@2" },
	{ "dsi0", "@fe060000" },
	{ "dsi1", "@fe070000" },
	{ "edp", "@fe0c0000" },
	{ "dsi_dphy0", "@fe850000" },
	{ "dsi_dphy1", "@fe860000" },
	{ "lvds", "@fdc60000/lvds" },
	{ "lvds1", "@fdc60000/lvds1" },
	{ "rgb", "@fdc60000/rgb" },
	{ }
};

static const struct soc_port rk356x_ports[] = {
	{ "vp0", "vp0", 4096, 600000000 },
	{ "vp1", "vp1", 2048, 200000000 },
	{ "vp2", "vp2", 1920, 150000000 },
	{ }
};

static const struct soc_pins rk3568_pins = {
	.rgb = {
		[RKDRM_PACK_888] = "lcdc_ctl",
		[RKDRM_PACK_BT656] = "bt656m0_pins",
		[RKDRM_PACK_BT1120] = "bt1120_pins",
	},
};

/* vp0 comes last, since it alone gives HDMI its large modes. */
static const struct soc_output rk3566_outputs[] = {
	{ "dsi0", OUTPUT_DSI, "10", 4, .second = "dsi1" },
	{ "dsi1", OUTPUT_DSI, "10", .endpoint = 6 },
	{ "edp", OUTPUT_EDP, "10", 3, .files = "rk3568-edp.dtsi rk3568-pins.dtsi" },
	{ "lvds", OUTPUT_LVDS, "21", 5, .files = "rk3566-lvds.dtsi" },
	{ }
};

static const struct soc_output rk3568_outputs[] = {
	{ "dsi0", OUTPUT_DSI, "10", 4, .second = "dsi1" },
	{ "dsi1", OUTPUT_DSI, "10", .endpoint = 6 },
	{ "edp", OUTPUT_EDP, "10", 3, .files = "rk3568-edp.dtsi rk3568-pins.dtsi" },
	{ "lvds", OUTPUT_LVDS, "21", 5, "rk3568-lvds.dtsi", .second = "lvds1" },
	{ "lvds1", OUTPUT_LVDS, "21", 7, .files = "rk3568-lvds.dtsi" },
	{ "rgb", OUTPUT_RGB, "2", 1, "rk3568-rgb.dtsi rk3568-pins.dtsi", .pins = &rk3568_pins },
	{ }
};

#define RK356X_COMMON								\
	.labels = rk356x_labels,						\
	.ports = rk356x_ports,							\
	.pwm_blocks = { 0xfdd70000, 0xfe6e0000, 0xfe6f0000, 0xfe700000 },	\
	.pwm_stride = 0x10,							\
	.phy_rails = "vdda0v9_image vcca1v8_image",				\
	.constants = "CLK_EDP_200M=235 HCLK_VO=218 PCLK_EDPPHY_GRF=402 PCLK_EDP_CTRL=234 " \
		     "XIN_OSC0_EDPPHY_G=41 SRST_EDP_24M=275 SRST_P_EDP_CTRL=274 RK3568_PD_VO=9"

static const struct soc_label rk3588_labels[] = {
	{ "sys_grf", "@fd58c000" },
	{ "vop_grf", "@fd5a4000" },
	{ "vo1_grf", "@fd5a8000" },
	{ "cru", "@fd7c0000" },
	{ "power", "@fd8d8000/power-controller" },
	{ "vp0", "@fdd90000/ports/port@0" },
	{ "vp1", "@fdd90000/ports/port@1" },
	{ "vp2", "@fdd90000/ports/port@2" },
	{ "vp3", "@fdd90000/ports/port@3" },
	{ "dsi0", "@fde20000" },
	{ "dsi1", "@fde30000" },
	{ "edp", "@fdec0000" },
	{ "edp1", "@fded0000" },
	{ "rgb", "@fd58c000/rgb" },
	{ }
};

static const struct soc_port rk3588_ports[] = {
	{ "vp0", "vp0", 7680, 2400000000U },
	{ "vp1", "vp1", 4096, 600000000 },
	{ "vp2", "vp2", 4096, 600000000 },
	{ "vp3", "vp3", 2048, 200000000 },
	{ }
};

static const struct soc_pins rk3588_pins = {
	.rgb = { [RKDRM_PACK_888] = "bt1120_pins", [RKDRM_PACK_BT656] = "bt656_pins" },
};

#define RK3588_OUTPUTS(second_edp)								\
	{ "dsi0", OUTPUT_DSI, "32", 4, "rk3588-dsi.dtsi", .second = "dsi1" },			\
	{ "dsi1", OUTPUT_DSI, "32", 6, .files = "rk3588-dsi.dtsi" },				\
	{ "rgb", OUTPUT_RGB, "3", 1, "rk3588-rgb.dtsi rk3588-pins.dtsi", .pins = &rk3588_pins },	\
	{ "edp", OUTPUT_EDP, "210", 3, "rk3588-edp.dtsi", .second = (second_edp) }

static const struct soc_output rk3588s_outputs[] = { RK3588_OUTPUTS(NULL), { } };

static const struct soc_output rk3588_outputs[] = {
	RK3588_OUTPUTS("edp1"),
	{ "edp1", OUTPUT_EDP, "210", 9, .files = "rk3588-edp.dtsi" },
	{ }
};

#define RK3588_CONSTANTS \
	"CLK_DSIHOST0=615 CLK_DSIHOST1=616 CLK_EDP0_24M=512 CLK_EDP1_24M=515 " \
	"CLK_USB2PHY_HDPTXRXPHY_REF=672 CLK_USBDPPHY_MIPIDCPPHY_REF=673 HCLK_VO1=717 " \
	"PCLK_DSIHOST0=613 PCLK_DSIHOST1=614 PCLK_EDP0=511 PCLK_EDP1=514 " \
	"PCLK_HDPTX1=597 PCLK_MIPI_DCPHY0=252 PCLK_MIPI_DCPHY1=253 PHY_TYPE_DPHY=10 " \
	"RK3588_PD_VO1=26 RK3588_PD_VOP=24 SRST_EDP0_24M=469 SRST_EDP1_24M=471 " \
	"SRST_HDPTX1=550 SRST_HDPTX1_CMN=615 SRST_HDPTX1_INIT=614 " \
	"SRST_HDPTX1_LANE=616 SRST_HDPTX1_LCPLL=549 SRST_HDPTX1_ROPLL=548 " \
	"SRST_M_MIPI_DCPHY0=617 SRST_M_MIPI_DCPHY1=619 SRST_P_DSIHOST0=420 " \
	"SRST_P_DSIHOST1=421 SRST_P_EDP0=468 SRST_P_EDP1=470 SRST_P_HDPTX1=539 " \
	"SRST_P_MIPI_DCPHY0=20 SRST_P_MIPI_DCPHY0_GRF=21 SRST_P_MIPI_DCPHY1=23 " \
	"SRST_P_MIPI_DCPHY1_GRF=24 SRST_S_MIPI_DCPHY0=618 SRST_S_MIPI_DCPHY1=620"

#define RK3588_COMMON								\
	.labels = rk3588_labels,						\
	.ports = rk3588_ports,							\
	.pwm_blocks = { 0xfd8b0000, 0xfebd0000, 0xfebe0000, 0xfebf0000 },	\
	.pwm_stride = 0x10,							\
	.constants = RK3588_CONSTANTS

static const struct soc_label rk3576_labels[] = {
	{ "ioc_grf", "@26040000" },
	{ "cru", "@27200000" },
	{ "vp0", "@27d00000/ports/port@0" },
	{ "vp1", "@27d00000/ports/port@1" },
	{ "vp2", "@27d00000/ports/port@2" },
	{ "dsi0", "@27d80000" },
	{ "edp", "@27dc0000" },
	{ "rgb", "@26040000/rgb" },
	{ }
};

static const struct soc_port rk3576_ports[] = {
	{ "vp0", "vp0", 4096, 1200000000 },
	{ "vp1", "vp1", 2560, 300000000 },
	{ "vp2", "vp2", 1920, 150000000 },
	{ }
};

static const struct soc_pins rk3576_pins = {
	.rgb = {
		[RKDRM_PACK_888] = "rgb888_pins",
		[RKDRM_PACK_666] = "rgb666_pins",
		[RKDRM_PACK_565] = "rgb565_pins",
		[RKDRM_PACK_3X8 ... RKDRM_PACK_4X8] = "rgb3x8_pins_m0",
		[RKDRM_PACK_BT656] = "bt656_pins",
		[RKDRM_PACK_BT1120] = "bt1120_pins",
	},
};

static const struct soc_output rk3576_outputs[] = {
	{ "dsi0", OUTPUT_DSI, "210", .endpoint = 4 },
	{ "edp", OUTPUT_EDP, "210", 3, .files = "rk3576-pins.dtsi" },
	{ "rgb", OUTPUT_RGB, "21", 1, "rk3576-rgb.dtsi rk3576-pins.dtsi", .pins = &rk3576_pins },
	{ }
};

static const struct soc_label px30_labels[] = {
	{ "grf", "@ff140000" },
	{ "cru", "@ff2b0000" },
	{ "dsi_dphy", "@ff2e0000" },
	{ "dsi0", "@ff450000" },
	{ "vopb_out", "@ff460000/port" },
	{ "vopl_out", "@ff470000/port" },
	{ "lvds", "@ff140000/lvds" },
	{ "rgb", "@ff140000/rgb" },
	{ }
};

static const struct soc_port px30_ports[] = {
	{ "vopb", "vopb_out", .max_width = 1920 },
	{ "vopl", "vopl_out", .max_width = 1920 },
	{ }
};

#define PX30_PINS(group) {					\
	.rgb[RKDRM_PACK_888] = (group),				\
	.beside_phy = "lcdc_m1_rgb_pins",			\
	.beside_phy_asleep = "lcdc_m1_sleep_pins",		\
	.phy = "dsi_dphy",					\
}

static const struct soc_pins px30_pins = PX30_PINS("lcdc_m0_rgb_pins");
static const struct soc_pins rk3326_pins = PX30_PINS("lcdc_m1_rgb_pins");

static const struct soc_output px30_outputs[] = {
	{ "dsi0", OUTPUT_DSI, .ports = "01" },
	{ "lvds", OUTPUT_LVDS, .ports = "01" },
	{ "rgb", OUTPUT_RGB, "01", .files = "px30-rgb.dtsi", .pins = &px30_pins },
	{ }
};

static const struct soc_output rk3326_outputs[] = {
	{ "dsi0", OUTPUT_DSI, .ports = "0" },
	{ "lvds", OUTPUT_LVDS, .ports = "0" },
	{ "rgb", OUTPUT_RGB, "0", .files = "px30-rgb.dtsi", .pins = &rk3326_pins },
	{ }
};

#define PX30_COMMON					\
	.labels = px30_labels,				\
	.ports = px30_ports,				\
	.pwm_blocks = { 0xff200000, 0xff208000 },	\
	.pwm_stride = 0x10

static const struct soc_label rk3399_labels[] = {
	{ "vopl_out", "@ff8f0000/port" },
	{ "vopb_out", "@ff900000/port" },
	{ "dsi0", "@ff960000" },
	{ "dsi1", "@ff968000" },
	{ "edp", "@ff970000" },
	{ }
};

static const struct soc_port rk3399_ports[] = {
	{ "vopb", "vopb_out", .max_width = 4096 },
	{ "vopl", "vopl_out", .max_width = 2560 },
	{ }
};

/* Here and on RK3288, the big VOP is left to HDMI where the little one will do. */
static const struct soc_output rk3399_outputs[] = {
	{ "dsi0", OUTPUT_DSI, "10", .second = "dsi1" },
	{ "dsi1", OUTPUT_DSI, .ports = "10" },
	{ "edp", OUTPUT_EDP, .ports = "10" },
	{ }
};

static const struct soc_label rk3288_labels[] = {
	{ "power", "@ff730000/power-controller" },
	{ "cru", "@ff760000" },
	{ "grf", "@ff770000" },
	{ "vopb_out", "@ff930000/port" },
	{ "vopl_out", "@ff940000/port" },
	{ "dsi0", "@ff960000" },
	{ "dsi1", "@ff964000" },
	{ "lvds", "lvds@ff96c000" },
	{ "edp", "@ff970000" },
	{ "rgb", "@ff770000/rgb" },
	{ }
};

static const struct soc_port rk3288_ports[] = {
	{ "vopb", "vopb_out", .max_width = 3840 },
	{ "vopl", "vopl_out", .max_width = 2560 },
	{ }
};

static const struct soc_pins rk3288_pins = { .rgb[RKDRM_PACK_888] = "lcdc_ctl" };

static const struct soc_output rk3288_outputs[] = {
	{ "dsi0", OUTPUT_DSI, "10", .second = "dsi1" },
	{ "dsi1", OUTPUT_DSI, "10", .files = "rk3288-dsi1.dtsi" },
	{ "edp", OUTPUT_EDP, .ports = "10" },
	{ "lvds", OUTPUT_LVDS, "10", .has_two_channels = true },
	{ "rgb", OUTPUT_RGB, "10", .files = "rk3288-rgb.dtsi", .pins = &rk3288_pins },
	{ }
};

static const struct soc_label rk3308_labels[] = {
	{ "cru", "@ff500000" },
	{ "vop_out", "@ff2e0000/port" },
	{ "rgb", "/rgb" },
	{ }
};

static const struct soc_pins rk3308_pins = {
	.rgb = {
		[RKDRM_PACK_888] = "lcdc_ctl lcdc_rgb888_m0",
		[RKDRM_PACK_666 ... RKDRM_PACK_4X8] = "lcdc_ctl",
	},
};

static const struct soc_label rk3506_labels[] = {
	{ "grf", "@ff288000" },
	{ "vop_out", "@ff600000/port" },
	{ "cru", "@ff9a0000" },
	{ "rgb", "@ff288000/rgb" },
	{ }
};

static const struct soc_pins rk3506_pins = {
	.rgb = {
		[RKDRM_PACK_888] = "rgb888_pins",
		[RKDRM_PACK_666] = "rgb666_pins",
		[RKDRM_PACK_565] = "rgb565_pins",
		[RKDRM_PACK_3X8 ... RKDRM_PACK_4X8] = "rgb3x8_rgb2x8_m0_pins",
		[RKDRM_PACK_BT656] = "bt656_m0_pins",
		[RKDRM_PACK_BT1120] = "bt1120_pins",
	},
	.mcu = {
		[RKDRM_PACK_888] = "mcu_rgb888_pins",
		[RKDRM_PACK_666] = "mcu_rgb666_pins",
		[RKDRM_PACK_565] = "mcu_rgb565_pins",
		[RKDRM_PACK_3X8 ... RKDRM_PACK_4X8] = "mcu_rgb3x8_rgb2x8_m0_pins",
	},
};

static const struct soc_port only_vop[] = { { "vop", "vop_out", .max_width = 1920 }, { } };
static const struct soc_port small_vop[] = { { "vop", "vop_out", .max_width = 1280 }, { } };

static const struct soc_output rk3308_outputs[] = {
	{ "rgb", OUTPUT_RGB, "0", .files = "rk3308-display.dtsi", .pins = &rk3308_pins },
	{ }
};

static const struct soc_output rk3506_outputs[] = {
	{ "rgb", OUTPUT_RGB, "0", .files = "rk3506-display.dtsi", .pins = &rk3506_pins },
	{ }
};

static const struct soc_label rk1808_labels[] = {
	{ "cru", "@ff350000" },
	{ "vop_out", "@ffb00000/port" },
	{ "dsi0", "@ffb30000" },
	{ "rgb", "@fe000000/rgb" },
	{ }
};

#define RK1808_PINS(data) \
	"lcdc_rgb_dclk_pin lcdc_rgb_den_pin lcdc_rgb_m0_hsync_pin lcdc_rgb_m0_vsync_pin " data

static const struct soc_pins rk1808_pins = {
	.rgb = {
		[RKDRM_PACK_888] = RK1808_PINS("lcdc_rgb666_data_pins"),
		[RKDRM_PACK_565] = RK1808_PINS("lcdc_rgb565_data_pins"),
	},
};

/* Only Rockchip has trees for it, and they have every node. */
static const struct soc_output rk1808_outputs[] = {
	{ "dsi0", OUTPUT_DSI, .ports = "0" },
	{ "rgb", OUTPUT_RGB, "0", .pins = &rk1808_pins },
	{ }
};

static const struct soc_label rk3128_labels[] = {
	{ "vop_out", "@1010e000/port" },
	{ "dsi0", "@10110000" },
	{ "cru", "@20000000" },
	{ "grf", "@20008000" },
	{ "dphy", "@20038000" },
	{ "lvds", "@20008000/lvds" },
	{ "rgb", "@20008000/rgb" },
	{ }
};

static const struct soc_pins rk3128_pins = { .rgb[RKDRM_PACK_888] = "lcdc_rgb_pins" };

static const struct soc_output rk3128_outputs[] = {
	{ "dsi0", OUTPUT_DSI, .ports = "0" },
	{ "lvds", OUTPUT_LVDS, "0", .files = "rk3128-lvds.dtsi" },
	{ "rgb", OUTPUT_RGB, "0", .files = "rk3128-rgb.dtsi", .pins = &rk3128_pins },
	{ }
};

static const struct soc_label rk3188_labels[] = {
	{ "vop0_out", "@1010c000/port" },
	{ "vop1_out", "@1010e000/port" },
	{ "cru", "@20000000" },
	{ "grf", "@20008000" },
	{ "pwm2", "@20050020" },
	{ "pwm3", "@20050030" },
	{ "rgb0", "@20008000/rgb" },
	{ "rgb", "@20008000/rgb" },
	{ }
};

static const struct soc_port rk3188_ports[] = {
	{ "vop0", "vop0_out", .max_width = 2048 },
	{ "vop1", "vop1_out", .max_width = 2048 },
	{ }
};

static const struct soc_pins rk3188_pins = {
	.rgb[RKDRM_PACK_888] = "lcdc1_dclk lcdc1_den lcdc1_hsync lcdc1_vsync lcdc1_rgb24",
};

/* Each VOP has pins of its own, and those of the first have no other function. */
static const struct soc_output rk3188_outputs[] = {
	{ "rgb0", OUTPUT_RGB, "0", .files = "rk3188-rgb.dtsi" },
	{ "rgb", OUTPUT_RGB, "1", .files = "rk3188-rgb.dtsi", .pins = &rk3188_pins },
	{ }
};

static const struct soc_label rv1106_labels[] = {
	{ "grf", "@ff000000" },
	{ "cru", "@ff3a0000" },
	{ "vop_out", "@ff990000/port" },
	{ "rgb", "@ff000000/rgb" },
	{ }
};

static const struct soc_pins rv1106_pins = {
	.rgb = {
		[RKDRM_PACK_888] = "lcd_pins",
		[RKDRM_PACK_565] = "rgb565_pins",
		[RKDRM_PACK_3X8 ... RKDRM_PACK_4X8] = "rgb3x8_pins",
		[RKDRM_PACK_BT656] = "bt656_pins",
		[RKDRM_PACK_BT1120] = "bt1120_pins",
	},
};

static const struct soc_output rv1106_outputs[] = {
	{ "rgb", OUTPUT_RGB, "0", .files = "rv1106-display.dtsi", .pins = &rv1106_pins },
	{ }
};

static const struct soc_label rv1126_labels[] = {
	{ "grf", "@fe000000" },
	{ "power", "@ff3e0000/power-controller" },
	{ "pmucru", "@ff480000" },
	{ "cru", "@ff490000" },
	{ "vop_out", "@ffb00000/port" },
	{ "dsi0", "@ffb30000" },
	{ "rgb", "@fe000000/rgb" },
	{ }
};

static const struct soc_pins rv1126_pins = { .rgb[RKDRM_PACK_888] = "lcdc_ctl" };

static const struct soc_output rv1126_outputs[] = {
	{ "dsi0", OUTPUT_DSI, "0", .files = "rv1126-dsi.dtsi" },
	{ "rgb", OUTPUT_RGB, "0", .files = "rv1126-rgb.dtsi", .pins = &rv1126_pins },
	{ }
};

const struct board_soc board_socs[] = {
	{ "rk3566", "rockchip,rk3566", .outputs = rk3566_outputs, RK356X_COMMON },
	{ "rk3568", "rockchip,rk3568", .outputs = rk3568_outputs, RK356X_COMMON },
	{ "rk3576", "rockchip,rk3576", rk3576_labels, rk3576_ports, .outputs = rk3576_outputs },
	{ "rk3588s", "rockchip,rk3588s", .outputs = rk3588s_outputs, RK3588_COMMON },
	{ "rk3588", "rockchip,rk3588", .outputs = rk3588_outputs, RK3588_COMMON },
	{ "rk3326", "rockchip,rk3326", .outputs = rk3326_outputs, PX30_COMMON },
	{ "px30", "rockchip,px30", .outputs = px30_outputs, PX30_COMMON },
	{
		"rk3399", "rockchip,rk3399 rockchip,rk3399pro",
		rk3399_labels, rk3399_ports, rk3399_outputs,
		.pwm_blocks = { 0xff420000 },
		.pwm_stride = 0x10,
	}, {
		"rk3288", "rockchip,rk3288 rockchip,rk3288w",
		rk3288_labels, rk3288_ports, rk3288_outputs,
		.pwm_blocks = { 0xff680000 },
		.pwm_stride = 0x10,
		.constants = "PCLK_MIPI_DSI1=357 PCLK_LVDS_PHY=359 SCLK_MIPIDSI_24M=126 SRST_MIPIDSI1=116 SRST_LVDS_PHY=118 RK3288_PD_VIO=9",
	}, {
		"rk3308", "rockchip,rk3308",
		rk3308_labels, only_vop, rk3308_outputs,
		.pwm_blocks = { 0xff180000, 0xff170000, 0xff160000 },
		.pwm_stride = 0x10,
		.constants = "ACLK_VOP=136 DCLK_VOP=125 HCLK_VOP=172 SRST_VOP_A=38 SRST_VOP_H=39 SRST_VOP_D=40",
	}, {
		"rk3506", "rockchip,rk3506",
		rk3506_labels, small_vop, rk3506_outputs,
		.pwm_blocks = { 0xff930000 },
		.pwm_stride = 0x1000,
		/* Mainline's. Rockchip's trees have other numbers, but they have the VOP too. */
		.constants = "ACLK_VOP=210 HCLK_VOP=211 DCLK_VOP=212",
	}, {
		"rk1808", "rockchip,rk1808",
		rk1808_labels, only_vop, rk1808_outputs,
		.pwm_blocks = { 0xff3d0000, 0xff3d8000, 0xff5d0000 },
		.pwm_stride = 0x10,
	}, {
		"rk3128", "rockchip,rk3128 rockchip,rk3126",
		rk3128_labels, only_vop, rk3128_outputs,
		.pwm_blocks = { 0x20050000 },
		.pwm_stride = 0x10,
	}, {
		"rk3188", "rockchip,rk3188",
		rk3188_labels, rk3188_ports, rk3188_outputs,
		.pwm_blocks = { 0x20030000 },
		.pwm_stride = 0x10,
	}, {
		"rv1106", "rockchip,rv1106 rockchip,rv1103",
		rv1106_labels, small_vop, rv1106_outputs,
		.pwm_blocks = { 0xff350000, 0xff360000, 0xff490000 },
		.pwm_stride = 0x10,
		.constants = "ACLK_VOP=275 DCLK_VOP=274 HCLK_VOP=273",
	}, {
		"rv1126", "rockchip,rv1126 rockchip,rv1109",
		rv1126_labels, only_vop, rv1126_outputs,
		.pwm_blocks = { 0xff430000, 0xff440000, 0xff550000 },
		.pwm_stride = 0x10,
		.constants = "CLK_MIPIDSIPHY_REF=26 HCLK_PDVO=216 PCLK_DSIHOST=274 PCLK_DSIPHY=289 RV1126_PD_VO=10 SRST_DSIHOST_P=138 SRST_DSIPHY_P=230",
	},
	{ }
};
