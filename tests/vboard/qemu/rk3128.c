// SPDX-License-Identifier: GPL-2.0-or-later
/* RK3126, RK3128 and PX3SE: the system blocks, and the display's part of the clock tree. */

#include "qemu/osdep.h"
#include "rk3128.h"
#include "soc.h"

enum { CRU };

#define CRU_MODE 0x40
#define CLKSEL(n) (0x44 + 4 * (n))
#define GATE(n, bit) { 0xd0 + 4 * (n), bit, 1 }

enum {
	XIN24M = RK_CRYSTAL,
	APLL = RK3128_BLOCK_CLOCKS,
	DPLL, CPLL, GPLL, GPLL_DIV2, GPLL_DIV3,
	ACLK_VIO0, HCLK_VIO, ACLK_CPU_SRC, PCLK_CPU, CLK_PERI_SRC, PCLK_PERI,
	PCLK_PWM, PCLK_SPI0, SCLK_SPI0, PCLK_I2C1,
};

#define PLLS { CPLL, GPLL, GPLL_DIV2, GPLL_DIV3 }

/* The USB PHY's clock, a further parent of some, is left out. */
static const struct rk_clock_desc clocks[] = {
	[XIN24M] = { .fixed_hz = 24000000 },
	[APLL] = RK_PLL(CRU, 0x00, CRU_MODE, 0, 1, 75, 3, 1),	/* 600 MHz */
	[DPLL] = RK_PLL(CRU, 0x10, CRU_MODE, 4, 1, 75, 3, 1),
	[CPLL] = RK_PLL(CRU, 0x20, CRU_MODE, 8, 1, 100, 3, 2),	/* 400 MHz */
	[GPLL] = RK_PLL(CRU, 0x30, CRU_MODE, 12, 2, 99, 2, 1),	/* 594 MHz */
	[GPLL_DIV2] = { .parents = { GPLL }, .halves = true },
	[GPLL_DIV3] = { .parents = { GPLL }, .thirds = true },

	[ACLK_VIO0] = { .parents = PLLS, .mux = { CLKSEL(31), 5, 3 }, .div = { CLKSEL(31), 0, 5 },
			.gate = GATE(3, 0) },
	[HCLK_VIO] = { .parents = { CPLL, GPLL, GPLL_DIV2 }, .mux = { CLKSEL(30), 14, 2 },
		       .div = { CLKSEL(30), 8, 5 }, .gate = GATE(0, 11) },
	[RK3128_ACLK_LCDC] = { .parents = { ACLK_VIO0 }, .gate = GATE(6, 0) },
	[RK3128_HCLK_LCDC] = { .parents = { HCLK_VIO }, .gate = GATE(6, 1) },
	[RK3128_DCLK_VOP] = { .parents = PLLS, .mux = { CLKSEL(27), 0, 2 },
			      .div = { CLKSEL(27), 8, 8 }, .gate = GATE(3, 1) },
	[RK3128_PCLK_DSI] = { .parents = { HCLK_VIO }, .gate = GATE(9, 6) },

	[ACLK_CPU_SRC] = { .parents = PLLS, .mux = { CLKSEL(0), 13, 2 }, .div = { CLKSEL(0), 8, 5 },
			   .gate = GATE(0, 1) },
	[PCLK_CPU] = { .parents = { ACLK_CPU_SRC }, .div = { CLKSEL(1), 12, 2 }, .gate = GATE(0, 5) },
	[RK3128_PCLK_DPHY] = { .parents = { PCLK_CPU }, .gate = GATE(5, 0) },
	[RK3128_CLK_DPHY_REF] = { .parents = { XIN24M }, .gate = GATE(2, 15) },

	[CLK_PERI_SRC] = { .parents = { GPLL, CPLL, GPLL_DIV2, GPLL_DIV3 },
			   .mux = { CLKSEL(10), 14, 2 }, .div = { CLKSEL(10), 0, 5 },
			   .gate = GATE(2, 0) },
	[PCLK_PERI] = { .parents = { CLK_PERI_SRC }, .div = { CLKSEL(10), 12, 2 },
			.div_is_log2 = true, .gate = GATE(2, 3) },
	[PCLK_PWM] = { .parents = { PCLK_PERI }, .gate = GATE(7, 10) },
	[PCLK_SPI0] = { .parents = { PCLK_PERI }, .gate = GATE(7, 12) },
	[SCLK_SPI0] = { .parents = { CPLL, GPLL, GPLL_DIV2 }, .mux = { CLKSEL(25), 8, 2 },
			.div = { CLKSEL(25), 0, 7 }, .gate = GATE(2, 9) },
	[PCLK_I2C1] = { .parents = { PCLK_PERI }, .gate = GATE(8, 5) },
};

static const uint32_t cru_unmasked[] = {
	CLKSEL(7), CLKSEL(8), CLKSEL(17), CLKSEL(18), CLKSEL(19), CLKSEL(20), 0
};

static const struct rk_cru_value cru_boot[] = {
	{ CLKSEL(0), 0x2100 },		/* aclk_cpu: GPLL / 2 */
	{ CLKSEL(1), 0x3100 },		/* hclk_cpu and pclk_cpu: a half and a quarter */
	{ CLKSEL(10), 0x1003 },		/* aclk_peri: GPLL / 4; pclk_peri: a half */
	{ CLKSEL(15), 0x0200 },		/* UART2: the crystal */
	{ CLKSEL(25), 0x010b },		/* SPI0: GPLL / 12 */
	{ CLKSEL(27), 0x0701 },		/* dclk_vop: GPLL / 8 */
	{ CLKSEL(30), 0x4300 },		/* hclk_vio: GPLL / 4 */
	{ CLKSEL(31), 0x0021 },		/* aclk_vio0: GPLL / 2 */
	{ }
};

static const struct rk_iomux_field iomux_exceptions[] = {
	{ RK_PIN(2, C, 4), 0xe8, 0, 3 }, { RK_PIN(2, C, 5), 0xe8, 4, 3 },
	{ RK_PIN(2, C, 6), 0xe8, 8, 3 }, { RK_PIN(2, C, 7), 0xe8, 12, 3 },
	{ RK_PIN(2, D, 0), 0xd4, 12, 3 },
	{ }
};

static const struct rk_soc_desc rk3128 = {
	.chip = RK_CHIP_RK3128,
	.cpu = "cortex-a7",
	.max_cpus = 4,
	.first_mpidr = 0xf00,
	.ram_base = 0x60000000,
	.kernel_ram_base = 0x60200000,
	.ram_limit = 0xe0000000,
	.io_base = 0x10000000,
	.io_size = 0x10100000,
	.gic_dist = 0x10139000,
	.gic_cpu = 0x1013a000,
	.spis = 128,
	.uart = { { "uart2", 0x20068000, 22 }, { "uart0", 0x20060000, 20 } },

	.clocks = clocks,
	.clock_count = ARRAY_SIZE(clocks),
	.cru[CRU] = { { "cru", 0x20000000 }, 0x110, cru_unmasked, cru_boot },
	.grf[RK3128_GRF] = { "grf", 0x20008000, .size = 0x1000 },
	.pmu = {
		.block = { "pmu", 0x100a0000 }, .power_down = 0x04, .power_status = 0x08,
		.idle_request = 0x0c, .idle_ack = 0x10, .idle_status = 0x10, .idle_ack_shift = 16,
		.unmasked = true,
	},
	.display_domain = RK3128_PD_VIO,
	.gpio = {
		{ { "gpio0", 0x2007c000, 36 }, { RK3128_GRF, 0xa8 }, RK_IOMUX_2_BITS },
		{ { "gpio1", 0x20080000, 37 }, { RK3128_GRF, 0xb8 }, RK_IOMUX_2_BITS },
		{ { "gpio2", 0x20084000, 38 }, { RK3128_GRF, 0xc8 }, RK_IOMUX_2_BITS },
		{ { "gpio3", 0x20088000, 39 }, { RK3128_GRF, 0xd8 }, RK_IOMUX_2_BITS },
	},
	.iomux_exceptions = iomux_exceptions,
	.pwm[0] = { { "pwm0-3", 0x20050000, .bus_clock = PCLK_PWM }, PCLK_PWM },
	.spi = { { "spi0", 0x20074000, 23, PCLK_SPI0 }, SCLK_SPI0, .function = 1 },
	.i2c[0] = { { "i2c1", 0x20056000, 25, PCLK_I2C1 }, PCLK_I2C1,
		    .scl = { RK_PIN(0, A, 2), 1 }, .sda = { RK_PIN(0, A, 3), 1 } },
	.control = { "vboard-control", 0xfe8f0000 },
};

const struct rk_variant rk3128_variant = {
	.name = "rk3128",
	.description = "Rockchip RK3128 with a DSI, an LVDS or a parallel panel",
	.soc = &rk3128,
};
