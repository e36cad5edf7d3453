// SPDX-License-Identifier: GPL-2.0-or-later
/* RV1126 and RV1109: the system blocks, and the display's part of the clock tree. */

#include "qemu/osdep.h"
#include "rv1126.h"
#include "soc.h"

enum { CRU, PMUCRU };

#define CRU_MODE 0x90
#define PMUCRU_MODE 0x00
#define CLKSEL(n) (0x100 + 4 * (n))	/* in either unit */
#define GATE(n, bit) { 0x280 + 4 * (n), bit, 1 }
#define PMU_GATE(n, bit) { 0x180 + 4 * (n), bit, 1 }

enum {
	XIN24M = RK_CRYSTAL,
	APLL = RV1126_BLOCK_CLOCKS,
	DPLL, CPLL, HPLL, GPLL,
	ACLK_PDVO, HCLK_PDVO, PCLK_PDVO, DCLK_VOP_DIV, DCLK_VOP_FRAC,
	PCLK_PDBUS_PRE, PCLK_PDBUS, PCLK_PDTOP, PCLK_PDPMU, CLK_REF24M, OSC_DPHY_REF,
	PCLK_PWM0, CLK_PWM0, PCLK_SPI0, CLK_SPI0, PCLK_I2C2, CLK_I2C2,
};

static const struct rk_clock_desc clocks[] = {
	[XIN24M] = { .fixed_hz = 24000000 },
	[APLL] = RK_PLL(CRU, 0x00, CRU_MODE, 0, 1, 50, 2, 1),		/* 600 MHz */
	[DPLL] = RK_PLL(CRU, 0x20, CRU_MODE, 2, 1, 55, 2, 1),		/* 660 MHz */
	[CPLL] = RK_PLL(CRU, 0x40, CRU_MODE, 4, 3, 125, 2, 1),		/* 500 MHz */
	[HPLL] = RK_PLL(CRU, 0x60, CRU_MODE, 6, 3, 175, 1, 1),		/* 1400 MHz */
	[GPLL] = RK_PLL(PMUCRU, 0x10, PMUCRU_MODE, 0, 2, 99, 1, 1),	/* 1188 MHz */

	[ACLK_PDVO] = { .parents = { GPLL, CPLL }, .mux = { CLKSEL(45), 7, 1 },
			.div = { CLKSEL(45), 0, 5 }, .gate = GATE(14, 0) },
	[HCLK_PDVO] = { .parents = { ACLK_PDVO }, .div = { CLKSEL(45), 8, 5 }, .gate = GATE(14, 1) },
	[PCLK_PDVO] = { .parents = { ACLK_PDVO }, .div = { CLKSEL(46), 8, 5 }, .gate = GATE(14, 2) },
	[RV1126_ACLK_VOP] = { .parents = { ACLK_PDVO }, .gate = GATE(14, 9) },
	[RV1126_HCLK_VOP] = { .parents = { HCLK_PDVO }, .gate = GATE(14, 10) },
	[DCLK_VOP_DIV] = { .parents = { GPLL, CPLL }, .mux = { CLKSEL(47), 8, 1 },
			   .div = { CLKSEL(47), 0, 8 }, .gate = GATE(14, 11) },
	[DCLK_VOP_FRAC] = { .parents = { DCLK_VOP_DIV }, .fraction = CLKSEL(48),
			    .gate = GATE(14, 12) },
	[RV1126_DCLK_VOP] = { .parents = { DCLK_VOP_DIV, DCLK_VOP_FRAC, XIN24M },
			      .mux = { CLKSEL(47), 10, 2 }, .gate = GATE(14, 13) },
	[RV1126_PCLK_DSI] = { .parents = { PCLK_PDVO }, .gate = GATE(14, 14) },

	[PCLK_PDBUS_PRE] = { .parents = { GPLL, CPLL }, .mux = { CLKSEL(3), 7, 1 },
			     .div = { CLKSEL(3), 0, 5 }, .gate = GATE(2, 2) },
	[PCLK_PDBUS] = { .parents = { PCLK_PDBUS_PRE }, .gate = GATE(2, 13) },
	[PCLK_PDTOP] = { .parents = { PCLK_PDBUS }, .gate = GATE(23, 8) },
	[RV1126_PCLK_DPHY] = { .parents = { PCLK_PDTOP }, .gate = GATE(23, 4) },
	[CLK_REF24M] = { .cru = PMUCRU, .parents = { GPLL }, .div = { CLKSEL(7), 0, 6 },
			 .gate = PMU_GATE(1, 14) },
	[OSC_DPHY_REF] = { .cru = PMUCRU, .parents = { XIN24M }, .gate = PMU_GATE(1, 8) },
	[RV1126_CLK_DPHY_REF] = { .cru = PMUCRU, .parents = { CLK_REF24M, OSC_DPHY_REF },
				  .mux = { CLKSEL(7), 15, 1 } },

	[PCLK_PDPMU] = { .cru = PMUCRU, .parents = { GPLL }, .div = { CLKSEL(1), 0, 5 },
			 .gate = PMU_GATE(0, 0) },
	[PCLK_PWM0] = { .cru = PMUCRU, .parents = { PCLK_PDPMU }, .gate = PMU_GATE(1, 0) },
	[CLK_PWM0] = { .cru = PMUCRU, .parents = { XIN24M, GPLL }, .mux = { CLKSEL(6), 7, 1 },
		       .div = { CLKSEL(6), 0, 7 }, .gate = PMU_GATE(1, 1) },
	[PCLK_SPI0] = { .cru = PMUCRU, .parents = { PCLK_PDPMU }, .gate = PMU_GATE(1, 11) },
	[CLK_SPI0] = { .cru = PMUCRU, .parents = { GPLL, XIN24M }, .mux = { CLKSEL(9), 7, 1 },
		       .div = { CLKSEL(9), 0, 7 }, .gate = PMU_GATE(1, 12) },
	[PCLK_I2C2] = { .cru = PMUCRU, .parents = { PCLK_PDPMU }, .gate = PMU_GATE(0, 9) },
	[CLK_I2C2] = { .cru = PMUCRU, .parents = { GPLL }, .div = { CLKSEL(3), 0, 7 },
		       .gate = PMU_GATE(0, 10) },
};

static const uint32_t cru_unmasked[] = {
	CLKSEL(11), CLKSEL(13), CLKSEL(15), CLKSEL(17), CLKSEL(19), CLKSEL(28), CLKSEL(29),
	CLKSEL(32), CLKSEL(34), CLKSEL(37), CLKSEL(48), 0
};

static const uint32_t pmucru_unmasked[] = { CLKSEL(5), CLKSEL(13), 0 };

static const struct rk_cru_value cru_boot[] = {
	{ CLKSEL(3), 0x000b },		/* pclk_pdbus: 99 MHz */
	{ CLKSEL(12), 0x0800 },		/* UART2: the crystal */
	{ CLKSEL(45), 0x0103 },		/* aclk_pdvo: GPLL / 4; hclk and pclk: a half and a third */
	{ CLKSEL(46), 0x0200 },
	{ CLKSEL(47), 0x0007 },		/* dclk_vop: GPLL / 8 */
	{ CLKSEL(48), 0x00010014 },	/* its fraction: a twentieth */
	{ }
};

static const struct rk_cru_value pmucru_boot[] = {
	/* pclk_pdpmu, I2C2, PWM0 and SPI0: 99 MHz */
	{ CLKSEL(1), 0x000b }, { CLKSEL(3), 0x000b }, { CLKSEL(6), 0x008b }, { CLKSEL(9), 0x000b },
	{ CLKSEL(7), 0x0031 },		/* the PHY's reference: GPLL / 50, which misses 24 MHz */
	{ }
};

static const struct rk_soc_desc rv1126 = {
	.chip = RK_CHIP_RV1126,
	.cpu = "cortex-a7",
	.max_cpus = 4,
	.first_mpidr = 0xf00,
	.kernel_ram_base = 0x200000,
	.ram_limit = 0xf0000000,
	.io_base = 0xfe000000,
	.io_size = 0x02000000,
	.gic_dist = 0xfeff1000,
	.gic_cpu = 0xfeff2000,
	.spis = 160,
	.uart = { { "uart2", 0xff570000, 14 }, { "uart0", 0xff560000, 12 } },

	.clocks = clocks,
	.clock_count = ARRAY_SIZE(clocks),
	.cru = {
		[CRU] = { { "cru", 0xff490000 }, 0x300, cru_unmasked, cru_boot },
		[PMUCRU] = { { "pmucru", 0xff480000 }, 0, pmucru_unmasked, pmucru_boot },
	},
	.grf = {
		[RV1126_GRF] = { "grf", 0xfe000000 }, [RV1126_TOPGRF] = { "topgrf", 0xfe010000 },
		[RV1126_PMUGRF] = { "pmugrf", 0xfe020000 },
	},
	.pmu = {
		.block = { "pmu", 0xff3e0000 }, .power_down = 0x110, .power_status = 0x108,
		.idle_request = 0xc0, .idle_ack = 0xd0, .idle_status = 0xd8,
	},
	.display_domain = RV1126_PD_VO,
	.gpio = {
		/* From C4 on, its functions are in the GRF. The board uses none of those. */
		{ { "gpio0", 0xff460000, 34 }, { RV1126_PMUGRF, 0x00 } },
		{ { "gpio1", 0xff620000, 35 }, { RV1126_TOPGRF, 0x10 } },
		{ { "gpio2", 0xff630000, 36 }, { RV1126_TOPGRF, 0x30 } },
		{ { "gpio3", 0xff640000, 37 }, { RV1126_TOPGRF, 0x50 } },
		{ { "gpio4", 0xff650000, 38 }, { RV1126_TOPGRF, 0x70 } },
	},
	.gpio_version = 0x01000c2b,
	.pwm[0] = { { "pwm0-3", 0xff430000, .bus_clock = PCLK_PWM0 }, CLK_PWM0 },
	.spi = { { "spi0", 0xff450000, 10, PCLK_SPI0 }, CLK_SPI0, .function = 1 },
	.i2c[0] = { { "i2c2", 0xff400000, 6, PCLK_I2C2 }, CLK_I2C2,
		    .scl = { RK_PIN(0, C, 2), 1 }, .sda = { RK_PIN(0, C, 3), 1 } },
	.control = { "vboard-control", 0xfe8f0000 },
};

const struct rk_variant rv1126_variant = {
	.name = "rv1126",
	.description = "Rockchip RV1126 with a DSI and a parallel panel",
	.soc = &rv1126,
};
