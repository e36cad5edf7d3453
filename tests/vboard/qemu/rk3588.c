// SPDX-License-Identifier: GPL-2.0-or-later
/* RK3588: the system blocks, and the display's part of the clock tree. */

#include "qemu/osdep.h"
#include "rk3588.h"
#include "soc.h"

#define MODE 0x280
#define CLKSEL(n) (0x300 + 4 * (n))
#define GATE(n, bit) { 0x800 + 4 * (n), bit, 1 }
#define PMU_CLKSEL(n) (0x30300 + 4 * (n))
#define PMU_GATE(n, bit) { 0x30800 + 4 * (n), bit, 1 }

/* Divided from GPLL or CPLL, whose selector follows the divider. */
#define TAP(word, shift, ...) \
	{ .parents = { GPLL, CPLL }, .mux = { CLKSEL(word), (shift) + 5, 1 }, \
	  .div = { CLKSEL(word), shift, 5 }, .gate = GATE(__VA_ARGS__) }

enum {
	XIN24M = RK_CRYSTAL,
	SPLL = RK3588_BLOCK_CLOCKS, V0PLL, AUPLL, CPLL, GPLL, NPLL, PPLL,
	SRC_50M, SRC_100M, SRC_150M, SRC_200M, SRC_400M, PCLK_TOP,
	ACLK_VOP_ROOT, ACLK_VOP_HALF, HCLK_VOP_ROOT, DCLK_VOP0_SRC, DCLK_VOP1_SRC, DCLK_VOP2_SRC,
	ACLK_VO0, PCLK_VO0, PCLK_VO0GRF, ACLK_HDCP1, HCLK_VO1_ROOT, PCLK_VO1, PCLK_VO1GRF,
	PMU_400M, PMU_100M, PMU_50M, PCLK_PMU1, PCLK_PMU0, PCLK_PMU1PWM, CLK_PMU1PWM,
	PCLK_PWM1, CLK_PWM1, PCLK_I2C1, CLK_I2C1, PCLK_SPI0, CLK_SPI0,
};

#define DCLK(source, shift, ...) \
	{ .parents = { source, RK3588_CLK_HDMIPHY_PIXEL0, RK3588_CLK_HDMIPHY_PIXEL1 }, \
	  .mux = { CLKSEL(112), shift, 2 }, .gate = GATE(__VA_ARGS__) }
#define DCLK_SOURCE(word, shift, width, ...) \
	{ .parents = { GPLL, CPLL, V0PLL, AUPLL }, .mux = { CLKSEL(word), (shift) + (width), 2 }, \
	  .div = { CLKSEL(word), shift, width }, .gate = GATE(__VA_ARGS__) }

static const struct rk_clock_desc clocks[] = {
	[XIN24M] = { .fixed_hz = 24000000 },
	[SPLL] = { .fixed_hz = 702000000 },
	[V0PLL] = RK_PLL(0, 0x160, MODE, 4, 2, 198, 2),		/* 1188 MHz */
	[AUPLL] = RK_PLL(0, 0x180, MODE, 6, 2, 262, 4, 0, 9437 << 8),	/* 786.432 MHz */
	[CPLL] = RK_PLL(0, 0x1a0, MODE, 8, 2, 250, 2),		/* 1500 MHz */
	[GPLL] = RK_PLL(0, 0x1c0, MODE, 2, 2, 198, 2),		/* 1188 MHz */
	[NPLL] = RK_PLL(0, 0x1e0, MODE, 0, 3, 425, 4),		/* 850 MHz */
	[PPLL] = RK_PLL(0, 0x8200, MODE, 10, 3, 550, 4),	/* 1100 MHz */
	[RK3588_CLK_HDMIPHY_PIXEL0] = { .supplied = true },
	[RK3588_CLK_HDMIPHY_PIXEL1] = { .supplied = true },

	[SRC_50M] = TAP(0, 0, 0, 0),
	[SRC_100M] = TAP(0, 6, 0, 1),
	[SRC_150M] = TAP(1, 0, 0, 2),
	[SRC_200M] = TAP(1, 6, 0, 3),
	[SRC_400M] = TAP(3, 6, 0, 7),

	[ACLK_VOP_ROOT] = { .parents = { GPLL, CPLL, AUPLL, NPLL, SPLL },
			    .mux = { CLKSEL(110), 5, 3 }, .div = { CLKSEL(110), 0, 5 },
			    .gate = GATE(52, 0) },
	[ACLK_VOP_HALF] = { .parents = { ACLK_VOP_ROOT }, .halves = true },
	[RK3588_ACLK_VOP] = { .parents = { ACLK_VOP_ROOT, ACLK_VOP_HALF },
			      .mux = { CLKSEL(115), 9, 1 }, .gate = GATE(52, 9) },
	[HCLK_VOP_ROOT] = { .parents = { SRC_200M, SRC_100M, SRC_50M, XIN24M },
			    .mux = { CLKSEL(110), 10, 2 }, .gate = GATE(52, 2) },
	[RK3588_HCLK_VOP] = { .parents = { HCLK_VOP_ROOT }, .gate = GATE(52, 8) },
	[RK3588_PCLK_VOP_ROOT] = { .parents = { SRC_100M, SRC_50M, XIN24M },
				   .mux = { CLKSEL(110), 12, 2 }, .gate = GATE(52, 3) },
	[DCLK_VOP0_SRC] = DCLK_SOURCE(111, 0, 7, 52, 10),
	[DCLK_VOP1_SRC] = DCLK_SOURCE(111, 9, 5, 52, 11),
	[DCLK_VOP2_SRC] = DCLK_SOURCE(112, 0, 5, 52, 12),
	[RK3588_DCLK_VOP0] = DCLK(DCLK_VOP0_SRC, 7, 52, 13),
	[RK3588_DCLK_VOP1] = DCLK(DCLK_VOP1_SRC, 9, 53, 0),
	[RK3588_DCLK_VOP2] = DCLK(DCLK_VOP2_SRC, 11, 53, 1),
	[RK3588_DCLK_VOP3] = DCLK_SOURCE(113, 0, 7, 53, 2),

	[RK3588_PCLK_DSIHOST0] = { .parents = { RK3588_PCLK_VOP_ROOT }, .gate = GATE(53, 4) },
	[RK3588_PCLK_DSIHOST1] = { .parents = { RK3588_PCLK_VOP_ROOT }, .gate = GATE(53, 5) },
	[RK3588_CLK_DSIHOST0] = { .parents = { GPLL, CPLL, V0PLL, SPLL },
				  .mux = { CLKSEL(114), 7, 2 }, .div = { CLKSEL(114), 0, 7 },
				  .gate = GATE(53, 6) },
	[RK3588_CLK_DSIHOST1] = { .parents = { GPLL, CPLL, V0PLL, SPLL },
				  .mux = { CLKSEL(115), 7, 2 }, .div = { CLKSEL(115), 0, 7 },
				  .gate = GATE(53, 7) },

	[ACLK_VO0] = TAP(116, 0, 55, 0),
	[PCLK_VO0] = { .parents = { SRC_100M, SRC_50M, XIN24M }, .mux = { CLKSEL(116), 10, 2 },
		       .gate = GATE(55, 3) },
	[PCLK_VO0GRF] = { .parents = { PCLK_VO0 }, .gate = GATE(55, 10) },
	[RK3588_PCLK_DP0] = { .parents = { PCLK_VO0 }, .gate = GATE(56, 4) },
	[RK3588_PCLK_DP1] = { .parents = { PCLK_VO0 }, .gate = GATE(56, 5) },
	[RK3588_CLK_DP0] = { .parents = { ACLK_VO0 }, .gate = GATE(56, 8) },
	[RK3588_CLK_DP1] = { .parents = { ACLK_VO0 }, .gate = GATE(56, 9) },
	[RK3588_CLK_AUX16M_0] = { .parents = { GPLL }, .div = { CLKSEL(117), 0, 8 },
				  .gate = GATE(56, 2) },
	[RK3588_CLK_AUX16M_1] = { .parents = { GPLL }, .div = { CLKSEL(117), 8, 8 },
				  .gate = GATE(56, 3) },

	/* Its third parent, the HDMI receiver's reference, is not modelled. */
	[ACLK_HDCP1] = { .parents = { GPLL, CPLL }, .mux = { CLKSEL(128), 5, 2 },
			 .div = { CLKSEL(128), 0, 5 }, .gate = GATE(59, 0) },
	[HCLK_VO1_ROOT] = { .parents = { SRC_200M, SRC_100M, SRC_50M, XIN24M },
			    .mux = { CLKSEL(128), 13, 2 }, .gate = GATE(59, 2) },
	[RK3588_HCLK_VO1] = { .parents = { HCLK_VO1_ROOT }, .gate = GATE(59, 9) },
	[PCLK_VO1] = { .parents = { SRC_150M, SRC_100M, XIN24M }, .mux = { CLKSEL(129), 2, 2 },
		       .gate = GATE(59, 4) },
	[PCLK_VO1GRF] = { .parents = { PCLK_VO1 }, .gate = GATE(59, 12) },
	[RK3588_PCLK_HDMITX0] = { .parents = { PCLK_VO1 }, .gate = GATE(60, 11) },
	[RK3588_PCLK_HDMITX1] = { .parents = { PCLK_VO1 }, .gate = GATE(61, 2) },
	[RK3588_CLK_HDMITX0_REF] = { .parents = { ACLK_HDCP1 }, .gate = GATE(61, 0) },
	[RK3588_CLK_HDMITX1_REF] = { .parents = { ACLK_HDCP1 }, .gate = GATE(61, 7) },
	[RK3588_CLK_HDMITX0_EARC] = TAP(133, 1, 60, 15),
	[RK3588_CLK_HDMITX1_EARC] = TAP(136, 1, 61, 6),
	[RK3588_CLK_HDMIHDP0] = { .parents = { XIN24M }, .gate = GATE(73, 12) },
	[RK3588_CLK_HDMIHDP1] = { .parents = { XIN24M }, .gate = GATE(73, 13) },
	[RK3588_PCLK_EDP0] = { .parents = { PCLK_VO1 }, .gate = GATE(62, 0) },
	[RK3588_PCLK_EDP1] = { .parents = { PCLK_VO1 }, .gate = GATE(62, 3) },
	[RK3588_CLK_EDP0_24M] = { .parents = { XIN24M }, .gate = GATE(62, 1) },
	[RK3588_CLK_EDP1_24M] = { .parents = { XIN24M }, .gate = GATE(62, 4) },
	[RK3588_CLK_EDP0_200M] = { .parents = { SRC_200M, SRC_100M, SRC_50M, XIN24M },
				   .mux = { CLKSEL(140), 1, 2 }, .gate = GATE(62, 2) },
	[RK3588_CLK_EDP1_200M] = { .parents = { SRC_200M, SRC_100M, SRC_50M, XIN24M },
				   .mux = { CLKSEL(140), 3, 2 }, .gate = GATE(62, 5) },

	[PCLK_TOP] = { .parents = { SRC_100M, SRC_50M, XIN24M }, .mux = { CLKSEL(8), 7, 2 },
		       .gate = GATE(1, 1) },
	[RK3588_PCLK_MIPI_DCPHY0] = { .parents = { PCLK_TOP }, .gate = GATE(3, 14) },
	[RK3588_PCLK_MIPI_DCPHY1] = { .parents = { PCLK_TOP }, .gate = GATE(4, 3) },
	[RK3588_PCLK_HDPTX0] = { .parents = { PCLK_TOP }, .gate = GATE(72, 5) },
	[RK3588_PCLK_HDPTX1] = { .parents = { PCLK_TOP }, .gate = GATE(72, 6) },
	[RK3588_PCLK_USBDPPHY0] = { .parents = { PCLK_TOP }, .gate = GATE(72, 2) },
	[RK3588_PCLK_USBDPPHY1] = { .parents = { PCLK_TOP }, .gate = GATE(72, 4) },
	[RK3588_CLK_USBDP_PHY0_IMMORTAL] = { .parents = { XIN24M }, .gate = GATE(2, 8) },
	[RK3588_CLK_USBDP_PHY1_IMMORTAL] = { .parents = { XIN24M }, .gate = GATE(2, 15) },
	[RK3588_CLK_USB2PHY_HDPTXRXPHY_REF] = { .parents = { XIN24M, PPLL },
						.mux = { PMU_CLKSEL(14), 14, 1 },
						.div = { PMU_CLKSEL(14), 9, 5 },
						.gate = PMU_GATE(4, 7) },
	[RK3588_CLK_USBDPPHY_MIPIDCPPHY_REF] = { .parents = { XIN24M, PPLL, SPLL },
						 .mux = { PMU_CLKSEL(14), 7, 2 },
						 .div = { PMU_CLKSEL(14), 0, 7 },
						 .gate = PMU_GATE(4, 3) },

	[PCLK_PWM1] = { .parents = { PCLK_TOP }, .gate = GATE(15, 3) },
	[CLK_PWM1] = { .parents = { SRC_100M, SRC_50M, XIN24M }, .mux = { CLKSEL(59), 12, 2 },
		       .gate = GATE(15, 4) },
	[PCLK_I2C1] = { .parents = { PCLK_TOP }, .gate = GATE(10, 8) },
	[CLK_I2C1] = { .parents = { SRC_200M, SRC_100M }, .mux = { CLKSEL(38), 6, 1 },
		       .gate = GATE(11, 0) },
	[PCLK_SPI0] = { .parents = { PCLK_TOP }, .gate = GATE(14, 6) },
	[CLK_SPI0] = { .parents = { SRC_200M, SRC_150M, XIN24M }, .mux = { CLKSEL(59), 2, 2 },
		       .gate = GATE(14, 11) },

	[PMU_400M] = { .parents = { SRC_400M, XIN24M }, .mux = { PMU_CLKSEL(1), 5, 1 },
		       .div = { PMU_CLKSEL(1), 0, 5 }, .gate = PMU_GATE(0, 4) },
	[PMU_100M] = { .parents = { PMU_400M }, .div = { PMU_CLKSEL(0), 4, 3 },
		       .gate = PMU_GATE(0, 1) },
	[PMU_50M] = { .parents = { PMU_400M }, .div = { PMU_CLKSEL(0), 0, 4 },
		      .gate = PMU_GATE(0, 0) },
	[PCLK_PMU1] = { .parents = { PMU_100M, PMU_50M, XIN24M }, .mux = { PMU_CLKSEL(1), 8, 2 },
			.gate = PMU_GATE(0, 7) },
	[PCLK_PMU0] = { .parents = { PCLK_PMU1 }, .gate = PMU_GATE(5, 0) },
	[PCLK_PMU1PWM] = { .parents = { PCLK_PMU0 }, .gate = PMU_GATE(1, 12) },
	[CLK_PMU1PWM] = { .parents = { PMU_100M, PMU_50M, XIN24M }, .mux = { PMU_CLKSEL(2), 9, 2 },
			  .gate = PMU_GATE(1, 13) },
};

static const uint32_t unmasked[] = { 0 };

static const struct rk_cru_value boot[] = {
	/* The taps of GPLL and CPLL, at or near the rates in their names. */
	{ CLKSEL(0), 0x0bbd }, { CLKSEL(1), 0x0169 }, { CLKSEL(3), 0x0083 },
	{ PMU_CLKSEL(0), 0x0037 },
	{ CLKSEL(45), 0x0002 },		/* UART2: the crystal */
	{ CLKSEL(110), 0x0022 },	/* aclk_vop: CPLL / 3 */
	{ CLKSEL(111), 0x0e07 },	/* dclk_vop0 and 1: GPLL / 8 */
	{ CLKSEL(112), 0x0007 },	/* dclk_vop2 */
	{ CLKSEL(113), 0x0007 },	/* dclk_vop3 */
	{ CLKSEL(114), 0x0181 },	/* clk_dsihost0: SPLL / 2 */
	{ CLKSEL(115), 0x0181 },	/* clk_dsihost1 */
	{ CLKSEL(116), 0x0002 },	/* aclk_vo0_root: GPLL / 3 */
	{ CLKSEL(117), 0x4a4a },	/* clk_aux16m: GPLL / 75 */
	{ CLKSEL(128), 0x0002 },	/* aclk_hdcp1_root: GPLL / 3 */
	{ }
};

#define BANK(name, base, irq, bank) \
	{ { name, base, irq }, { RK3588_IOC, 0x8000 + 0x20 * (bank) } }

static const struct rk_soc_desc rk3588 = {
	.chip = RK_CHIP_RK3588,
	/* Only the little cluster. QEMU 7.2 has no Cortex-A55. */
	.cpu = "cortex-a53",
	.max_cpus = 4,
	.mpidr_shift = 8,
	.kernel_ram_base = 0x200000,
	.ram_limit = 0xf0000000,
	.scmi_shmem = 0x10f000,
	.io_base = 0xfb000000,
	.io_size = 0x05000000,
	.gic_dist = 0xfe600000,
	.gic_redist = 0xfe680000,
	.spis = 480,
	.uart = { { "uart2", 0xfeb50000, 333 }, { "uart0", 0xfd890000, 331 } },

	.clocks = clocks,
	.clock_count = ARRAY_SIZE(clocks),
	.cru[0] = { { "cru", 0xfd7c0000, .size = 0x5c000 }, 0xa00, unmasked, boot, RK_PLL_RK3588 },
	.grf = {
		[RK3588_SYS_GRF] = { "sys-grf", 0xfd58c000, .size = 0x1000 },
		[RK3588_VOP_GRF] = { "vop-grf", 0xfd5a4000, .size = 0x2000 },
		[RK3588_VO0_GRF] = { "vo0-grf", 0xfd5a6000, 0, PCLK_VO0GRF, .size = 0x2000 },
		[RK3588_VO1_GRF] = { "vo1-grf", 0xfd5a8000, 0, PCLK_VO1GRF, .size = 0x4000 },
		[RK3588_IOC] = { "ioc", 0xfd5f0000 },
		[RK3588_USB_GRF] = { "usb-grf", 0xfd5ac000, .size = 0x4000 },
		[RK3588_USB2PHY0_GRF] = { "usb2phy0-grf", 0xfd5d0000, .size = 0x4000 },
		[RK3588_USB2PHY1_GRF] = { "usb2phy1-grf", 0xfd5d4000, .size = 0x4000 },
	},
	.pmu = {
		.block = { "pmu", 0xfd8d8000 }, .power_down = 0x14c, .power_status = 0x180,
		.idle_request = 0x10c, .idle_ack = 0x118, .idle_status = 0x120, .two_words = true,
		.repair_status = 0x290, .repaired = {
			{ BIT(0), 1 }, { MAKE_64BIT_MASK(3, 21), -1 },
			{ MAKE_64BIT_MASK(25, 3), -2 }, { BIT(29), -3 },
		},
		.memory_status = 0x1f8,
	},
	.display_domain = RK3588_PD_VOP,
	.gpio = {
		{ { "gpio0", 0xfd8a0000, 277 }, { RK3588_IOC, 0 },
		  .words = { 0x0, 0x4, 0x8, 0x4000, 0x4004, 0x4008, 0x400c, 0x4010 },
		  .bus_iomux = 0x8000 },
		BANK("gpio1", 0xfec20000, 278, 1), BANK("gpio2", 0xfec30000, 279, 2),
		BANK("gpio3", 0xfec40000, 280, 3), BANK("gpio4", 0xfec50000, 281, 4),
	},
	.gpio_version = 0x0101157c,
	.pwm[0] = { { "pwm0-3", 0xfd8b0000, .bus_clock = PCLK_PMU1PWM }, CLK_PMU1PWM },
	.pwm[1] = { { "pwm4-7", 0xfebd0000, .bus_clock = PCLK_PWM1 }, CLK_PWM1 },
	.spi = { { "spi0", 0xfeb00000, 326, PCLK_SPI0 }, CLK_SPI0, .function = 8 },
	.i2c[0] = { { "i2c1", 0xfea90000, 318, PCLK_I2C1 }, CLK_I2C1,
		    .scl = { RK_PIN(0, B, 5), 9 }, .sda = { RK_PIN(0, B, 6), 9 } },
	.iommu_v2 = true,
	.control = { "vboard-control", 0xfe8f0000 },
};

const struct rk_variant rk3588_variant = {
	.name = "rk3588",
	.description = "Rockchip RK3588 with all of its outputs",
	.soc = &rk3588,
};
