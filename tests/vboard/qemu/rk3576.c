// SPDX-License-Identifier: GPL-2.0-or-later
/* RK3576: the system blocks, and the display's part of the clock tree. */

#include "qemu/osdep.h"
#include "rk3576.h"
#include "soc.h"

#define MODE 0x280
#define CLKSEL(n) (0x300 + 4 * (n))
#define GATE(n, bit) { 0x800 + 4 * (n), bit, 1 }
#define PMU_CLKSEL(n) (0x20300 + 4 * (n))
#define PMU_GATE(n, bit) { 0x20800 + 4 * (n), bit, 1 }

/* Divided from GPLL or CPLL, whose selector follows the divider. */
#define TAP(word, shift, ...) \
	{ .parents = { GPLL, CPLL }, .mux = { CLKSEL(word), (shift) + 5, 1 }, \
	  .div = { CLKSEL(word), shift, 5 }, .gate = GATE(__VA_ARGS__) }

/* Some of the muxes offer the CPUs' PLLs too, which is not modelled. */
enum {
	XIN24M = RK_CRYSTAL,
	SPLL = RK3576_BLOCK_CLOCKS, BPLL, LPLL, VPLL, AUPLL, CPLL, GPLL, PPLL,
	CPLL_DIV20, CPLL_DIV10, GPLL_DIV8, GPLL_DIV6,
	ACLK_VOP_ROOT, HCLK_VOP_ROOT, DCLK_VP0_SRC, DCLK_VP1_SRC, DCLK_VP2_SRC,
	ACLK_VO0, PCLK_VO0, ACLK_VO1, PCLK_VO1, PMU_100M, PMU_50M, PCLK_PMU0, PCLK_PMU1,
	PCLK_BUS, PCLK_PWM1, CLK_PWM1, PCLK_I2C1, CLK_I2C1, PCLK_SPI0, CLK_SPI0,
};

#define DCLK(source, shift, ...) \
	{ .parents = { source, RK3576_CLK_HDMIPHY_PIXEL0 }, .mux = { CLKSEL(147), shift, 1 }, \
	  .gate = GATE(__VA_ARGS__) }
#define DCLK_SOURCE(word, ...) \
	{ .parents = { GPLL, CPLL, VPLL }, .mux = { CLKSEL(word), 8, 3 }, \
	  .div = { CLKSEL(word), 0, 8 }, .gate = GATE(__VA_ARGS__) }

static const struct rk_clock_desc clocks[] = {
	[XIN24M] = { .fixed_hz = 24000000 },
	[SPLL] = { .fixed_hz = 702000000 },
	[BPLL] = RK_PLL(0, 0x000, 0x38280, 0, 2, 272, 4),	/* 816 MHz */
	[LPLL] = RK_PLL(0, 0x48040, 0x40280, 0, 2, 272, 4),
	[VPLL] = RK_PLL(0, 0x160, MODE, 4, 2, 198, 2),		/* 1188 MHz */
	[AUPLL] = RK_PLL(0, 0x180, MODE, 6, 2, 262, 4, 0, 9437 << 8),	/* 786.432 MHz */
	[CPLL] = RK_PLL(0, 0x1a0, MODE, 8, 3, 500, 4),		/* 1000 MHz */
	[GPLL] = RK_PLL(0, 0x1c0, MODE, 2, 2, 198, 2),		/* 1188 MHz */
	[PPLL] = RK_PLL(0, 0x8200, MODE, 10, 3, 325, 4),	/* nothing here uses it */
	[RK3576_CLK_HDMIPHY_PIXEL0] = { .supplied = true },

	[CPLL_DIV20] = TAP(0, 0, 0, 0),
	[CPLL_DIV10] = TAP(0, 6, 0, 1),
	[GPLL_DIV8] = TAP(1, 0, 0, 2),
	[GPLL_DIV6] = TAP(1, 6, 0, 3),

	[ACLK_VOP_ROOT] = { .parents = { GPLL, CPLL, AUPLL, SPLL }, .mux = { CLKSEL(144), 5, 3 },
			    .div = { CLKSEL(144), 0, 5 }, .gate = GATE(61, 0) },
	[RK3576_ACLK_VOP] = { .parents = { ACLK_VOP_ROOT }, .gate = GATE(61, 9) },
	[HCLK_VOP_ROOT] = { .parents = { GPLL_DIV6, CPLL_DIV10, CPLL_DIV20, XIN24M },
			    .mux = { CLKSEL(144), 10, 2 }, .gate = GATE(61, 2) },
	[RK3576_HCLK_VOP] = { .parents = { HCLK_VOP_ROOT }, .gate = GATE(61, 8) },
	[DCLK_VP0_SRC] = DCLK_SOURCE(145, 61, 10),
	[DCLK_VP1_SRC] = DCLK_SOURCE(146, 61, 11),
	[DCLK_VP2_SRC] = DCLK_SOURCE(147, 61, 12),
	[RK3576_DCLK_VP0] = DCLK(DCLK_VP0_SRC, 11, 61, 13),
	[RK3576_DCLK_VP1] = DCLK(DCLK_VP1_SRC, 12, 62, 0),
	[RK3576_DCLK_VP2] = DCLK(DCLK_VP2_SRC, 13, 62, 1),

	[ACLK_VO0] = { .parents = { GPLL, CPLL }, .mux = { CLKSEL(149), 5, 2 },
		       .div = { CLKSEL(149), 0, 5 }, .gate = GATE(63, 0) },
	[RK3576_HCLK_VO0_ROOT] = { .parents = { GPLL_DIV6, CPLL_DIV10, CPLL_DIV20, XIN24M },
				   .mux = { CLKSEL(149), 7, 2 }, .gate = GATE(63, 1) },
	[PCLK_VO0] = { .parents = { GPLL_DIV8, CPLL_DIV10, CPLL_DIV20, XIN24M },
		       .mux = { CLKSEL(149), 11, 2 }, .gate = GATE(63, 3) },
	[RK3576_PCLK_DSIHOST0] = { .parents = { PCLK_VO0 }, .gate = GATE(64, 5) },
	[RK3576_CLK_DSIHOST0] = { .parents = { GPLL, CPLL, SPLL, VPLL },
				  .mux = { CLKSEL(151), 7, 3 }, .div = { CLKSEL(151), 0, 7 },
				  .gate = GATE(64, 6) },
	[RK3576_PCLK_HDMITX0] = { .parents = { PCLK_VO0 }, .gate = GATE(64, 7) },
	[RK3576_CLK_HDMITX0_EARC] = TAP(151, 10, 64, 8),
	[RK3576_CLK_HDMITX0_REF] = { .parents = { ACLK_VO0 }, .gate = GATE(64, 9) },
	[RK3576_PCLK_EDP0] = { .parents = { PCLK_VO0 }, .gate = GATE(64, 13) },
	[RK3576_CLK_EDP0_24M] = { .parents = { XIN24M }, .gate = GATE(64, 14) },
	[RK3576_CLK_EDP0_200M] = { .parents = { GPLL_DIV6, CPLL_DIV10, CPLL_DIV20, XIN24M },
				   .mux = { CLKSEL(152), 1, 2 }, .gate = GATE(64, 15) },

	[ACLK_VO1] = { .parents = { GPLL, CPLL }, .mux = { CLKSEL(158), 5, 2 },
		       .div = { CLKSEL(158), 0, 5 }, .gate = GATE(67, 1) },
	[PCLK_VO1] = { .parents = { CPLL_DIV10, CPLL_DIV20, XIN24M }, .mux = { CLKSEL(158), 9, 2 },
		       .gate = GATE(67, 3) },
	[RK3576_ACLK_DP0] = { .parents = { ACLK_VO1 }, .gate = GATE(68, 0) },
	[RK3576_PCLK_DP0] = { .parents = { PCLK_VO1 }, .gate = GATE(68, 1) },
	[RK3576_CLK_AUX16MHZ_0] = { .parents = { GPLL }, .div = { CLKSEL(161), 0, 8 },
				    .gate = GATE(67, 15) },

	[PMU_100M] = { .parents = { CPLL }, .div = { PMU_CLKSEL(4), 4, 5 },
		       .gate = PMU_GATE(3, 3) },
	[PMU_50M] = { .parents = { PMU_100M }, .halves = true, .gate = PMU_GATE(3, 4) },
	[PCLK_PMU0] = { .parents = { PMU_100M, PMU_50M, XIN24M }, .mux = { PMU_CLKSEL(20), 0, 2 },
			.gate = PMU_GATE(7, 0) },
	[PCLK_PMU1] = { .parents = { PCLK_PMU0 }, .gate = PMU_GATE(7, 9) },
	[RK3576_PCLK_PMUPHY_ROOT] = { .parents = { PCLK_PMU1 }, .gate = PMU_GATE(5, 0) },
	[RK3576_PCLK_HDPTX_APB] = { .parents = { RK3576_PCLK_PMUPHY_ROOT },
				    .gate = PMU_GATE(0, 1) },
	[RK3576_PCLK_MIPI_DCPHY] = { .parents = { RK3576_PCLK_PMUPHY_ROOT },
				     .gate = PMU_GATE(0, 2) },
	[RK3576_PCLK_USBDPPHY] = { .parents = { RK3576_PCLK_PMUPHY_ROOT },
				   .gate = PMU_GATE(0, 12) },
	[RK3576_CLK_USBDP_COMBO_PHY_IMMORTAL] = { .parents = { XIN24M }, .gate = PMU_GATE(0, 15) },
	[RK3576_CLK_HDMITXHDP] = { .parents = { XIN24M }, .gate = PMU_GATE(1, 13) },
	/* A GRF could take it from CPLL instead, which is not modelled. */
	[RK3576_CLK_PHY_REF_SRC] = { .parents = { XIN24M } },

	[PCLK_BUS] = { .parents = { CPLL_DIV10, CPLL_DIV20, XIN24M }, .mux = { CLKSEL(55), 2, 2 },
		       .gate = GATE(11, 1) },
	[PCLK_PWM1] = { .parents = { PCLK_BUS }, .gate = GATE(16, 10) },
	[CLK_PWM1] = { .parents = { CPLL_DIV10, CPLL_DIV20, XIN24M }, .mux = { CLKSEL(71), 8, 2 },
		       .gate = GATE(16, 11) },
	[PCLK_I2C1] = { .parents = { PCLK_BUS }, .gate = GATE(12, 0) },
	[CLK_I2C1] = { .parents = { GPLL_DIV6, CPLL_DIV10, CPLL_DIV20, XIN24M },
		       .mux = { CLKSEL(57), 0, 2 }, .gate = GATE(12, 12) },
	[PCLK_SPI0] = { .parents = { PCLK_BUS }, .gate = GATE(15, 13) },
	[CLK_SPI0] = { .parents = { GPLL_DIV6, GPLL_DIV8, CPLL_DIV10, XIN24M },
		       .mux = { CLKSEL(70), 13, 2 }, .gate = GATE(16, 2) },
};

static const uint32_t unmasked[] = {
	CLKSEL(12), CLKSEL(14), CLKSEL(16), CLKSEL(18), CLKSEL(21), CLKSEL(23), CLKSEL(25), 0
};

static const struct rk_cru_value boot[] = {
	/* The taps of GPLL and CPLL, with the divisors in their names. */
	{ CLKSEL(0), 0x0a73 }, { CLKSEL(1), 0x0147 },
	{ PMU_CLKSEL(4), 0x0090 },
	{ CLKSEL(60), 0x0300 },		/* UART0: the crystal */
	{ CLKSEL(144), 0x0021 },	/* aclk_vop: CPLL / 2 */
	{ CLKSEL(145), 0x0007 },	/* dclk_vp0: GPLL / 8 */
	{ CLKSEL(146), 0x0007 },	/* dclk_vp1 */
	{ CLKSEL(147), 0x0007 },	/* dclk_vp2 */
	{ CLKSEL(149), 0x0002 },	/* aclk_vo0_root: GPLL / 3 */
	{ CLKSEL(151), 0x0101 },	/* clk_dsihost0: SPLL / 2 */
	{ CLKSEL(158), 0x0002 },	/* aclk_vo1_root: GPLL / 3 */
	{ CLKSEL(161), 0x004a },	/* clk_aux16mhz_0: GPLL / 75 */
	{ }
};

#define BANK(name, base, irq, bank) \
	{ { name, base, irq }, { RK3576_IOC, 0x4000 + 0x20 * (bank) } }

static const struct rk_soc_desc rk3576 = {
	.chip = RK_CHIP_RK3576,
	/* Only the little cluster. */
	.cpu = "cortex-a53",
	.max_cpus = 4,
	.ram_base = 0x40000000,
	.kernel_ram_base = 0x40200000,
	.ram_limit = 0xf0000000,
	.scmi_shmem = 0x4010f000,
	.io_base = 0x20000000,
	.io_size = 0x20000000,
	.gic_dist = 0x2a701000,
	.gic_cpu = 0x2a702000,
	.spis = 448,
	.uart = { { "uart0", 0x2ad40000, 76 }, { "uart1", 0x27310000, 77 } },

	.clocks = clocks,
	.clock_count = ARRAY_SIZE(clocks),
	.cru[0] = { { "cru", 0x27200000, .size = 0x50000 }, 0xa00, unmasked, boot, RK_PLL_RK3588 },
	.grf = {
		[RK3576_SYS_GRF] = { "sys-grf", 0x2600a000, .size = 0x2000 },
		[RK3576_VO0_GRF] = { "vo0-grf", 0x2601a000, .size = 0x2000 },
		[RK3576_VO1_GRF] = { "vo1-grf", 0x26036000, 0, PCLK_VO1, .size = 0x100 },
		[RK3576_IOC] = { "ioc", 0x26040000, .size = 0xc000 },
		[RK3576_USB_GRF] = { "usb-grf", 0x2601e000, .size = 0x1000 },
		[RK3576_USB2PHY_GRF] = { "usb2phy-grf", 0x2602e000, .size = 0x4000 },
	},
	.pmu = {
		.block = { "pmu", 0x27380000 }, .power_down = 0x210, .power_status = 0x230,
		.idle_request = 0x110, .idle_ack = 0x120, .idle_status = 0x128, .two_words = true,
		.repair_status = 0x570, .repaired = { { MAKE_64BIT_MASK(6, 20) } },
		.memory_status = 0x250,
	},
	.display_domain = RK3576_PD_VOP,
	.gpio = {
		{ { "gpio0", 0x27320000, 153 }, { RK3576_IOC, 0 },
		  .words = { 0x0, 0x4, 0x8, 0x2000, 0x2004, 0x2008, 0x200c, 0x2010 } },
		BANK("gpio1", 0x2ae10000, 157, 1), BANK("gpio2", 0x2ae20000, 161, 2),
		BANK("gpio3", 0x2ae30000, 165, 3),
		{ { "gpio4", 0x2ae40000, 169 }, { RK3576_IOC, 0 },
		  .words = { 0x4080, 0x4084, 0x4088, 0x408c, 0xa390, 0xa394, 0xb398, 0xb39c } },
	},
	.gpio_version = 0x0101157c,
	.pwm[0] = { { "pwm1", 0x2add0000, .bus_clock = PCLK_PWM1 }, CLK_PWM1, .version_4 = true },
	.spi = { { "spi0", 0x2acf0000, 116, PCLK_SPI0 }, CLK_SPI0, .function = 11 },
	.i2c[0] = { { "i2c1", 0x2ac40000, 89, PCLK_I2C1 }, CLK_I2C1,
		    .scl = { RK_PIN(0, B, 2), 11 }, .sda = { RK_PIN(0, B, 3), 11 } },
	.iommu_v2 = true,
	.control = { "vboard-control", 0xfe8f0000 },
};

const struct rk_variant rk3576_variant = {
	.name = "rk3576",
	.description = "Rockchip RK3576 with all of its outputs",
	.soc = &rk3576,
};
