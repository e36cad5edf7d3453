// SPDX-License-Identifier: GPL-2.0-or-later
/* RK3188 and PX3: the system blocks, and the display's part of the clock tree. */

#include "qemu/osdep.h"
#include "rk3188.h"
#include "soc.h"

enum { CRU };

#define CRU_MODE 0x40
#define CLKSEL(n) (0x44 + 4 * (n))
#define GATE(n, bit) { 0xd0 + 4 * (n), bit, 1 }

#define PLL(offset, mode_shift, lock, nr, nf, od) \
	{ .parents = { RK_CRYSTAL }, .pll_offset = offset, .mux = { CRU_MODE, mode_shift, 2 }, \
	  .lock_bit = lock, .boot = { nr, nf, od } }

enum {
	XIN24M = RK_CRYSTAL,
	APLL = RK3188_BLOCK_CLOCKS,
	DPLL, CPLL, GPLL,
	ACLK_CPU, HCLK_CPU, PCLK_CPU, ACLK_PERI, PCLK_PERI,
	ACLK_LCDC0_PRE, ACLK_VIO0, ACLK_LCDC1_PRE, ACLK_VIO1,
	PCLK_PWM01, PCLK_SPI0, SCLK_SPI0, PCLK_I2C1,
};

static const struct rk_clock_desc clocks[] = {
	[XIN24M] = { .fixed_hz = 24000000 },
	[APLL] = PLL(0x00, 0, 6, 1, 50, 2),	/* 600 MHz */
	[DPLL] = PLL(0x10, 4, 5, 1, 50, 4),	/* 300 MHz */
	[CPLL] = PLL(0x20, 8, 7, 2, 128, 4),	/* 384 MHz */
	[GPLL] = PLL(0x30, 12, 8, 2, 198, 4),	/* 594 MHz */

	[ACLK_CPU] = { .parents = { APLL, GPLL }, .mux = { CLKSEL(0), 5, 1 },
		       .div = { CLKSEL(0), 0, 5 } },
	[HCLK_CPU] = { .parents = { ACLK_CPU }, .div = { CLKSEL(1), 8, 2 }, .div_is_log2 = true,
		       .gate = GATE(0, 4) },
	[PCLK_CPU] = { .parents = { ACLK_CPU }, .div = { CLKSEL(1), 12, 2 }, .div_is_log2 = true,
		       .gate = GATE(0, 5) },
	[ACLK_PERI] = { .parents = { CPLL, GPLL }, .mux = { CLKSEL(10), 15, 1 },
			.div = { CLKSEL(10), 0, 5 }, .gate = GATE(2, 0) },
	[PCLK_PERI] = { .parents = { ACLK_PERI }, .div = { CLKSEL(10), 12, 2 }, .div_is_log2 = true,
			.gate = GATE(2, 3) },

	[ACLK_LCDC0_PRE] = { .parents = { CPLL, GPLL }, .mux = { CLKSEL(31), 7, 1 },
			     .div = { CLKSEL(31), 0, 5 }, .gate = GATE(3, 0) },
	[ACLK_VIO0] = { .parents = { ACLK_LCDC0_PRE }, .gate = GATE(6, 13) },
	[RK3188_ACLK_LCDC0] = { .parents = { ACLK_VIO0 }, .gate = GATE(6, 0) },
	[RK3188_HCLK_LCDC0] = { .parents = { HCLK_CPU }, .gate = GATE(6, 1) },
	[RK3188_DCLK_LCDC0] = { .parents = { CPLL, GPLL }, .mux = { CLKSEL(27), 0, 1 },
				.div = { CLKSEL(27), 8, 8 }, .gate = GATE(3, 1) },

	[ACLK_LCDC1_PRE] = { .parents = { CPLL, GPLL }, .mux = { CLKSEL(31), 15, 1 },
			     .div = { CLKSEL(31), 8, 5 }, .gate = GATE(1, 4) },
	[ACLK_VIO1] = { .parents = { ACLK_LCDC1_PRE }, .gate = GATE(9, 5) },
	[RK3188_ACLK_LCDC1] = { .parents = { ACLK_VIO1 }, .gate = GATE(6, 3) },
	[RK3188_HCLK_LCDC1] = { .parents = { HCLK_CPU }, .gate = GATE(6, 2) },
	[RK3188_DCLK_LCDC1] = { .parents = { CPLL, GPLL }, .mux = { CLKSEL(28), 0, 1 },
				.div = { CLKSEL(28), 8, 8 }, .gate = GATE(3, 2) },

	[PCLK_PWM01] = { .parents = { PCLK_CPU }, .gate = GATE(7, 10) },
	[PCLK_SPI0] = { .parents = { PCLK_PERI }, .gate = GATE(7, 12) },
	[SCLK_SPI0] = { .parents = { PCLK_PERI }, .div = { CLKSEL(25), 0, 7 }, .gate = GATE(2, 9) },
	[PCLK_I2C1] = { .parents = { PCLK_CPU }, .gate = GATE(8, 5) },
};

static const uint32_t cru_unmasked[] = {
	CLKSEL(7), CLKSEL(9), CLKSEL(17), CLKSEL(18), CLKSEL(19), CLKSEL(20), CLKSEL(23), 0
};

static const struct rk_cru_value cru_boot[] = {
	{ CLKSEL(0), 0x0021 },		/* aclk_cpu: GPLL / 2 */
	{ CLKSEL(1), 0x2100 },		/* hclk_cpu and pclk_cpu: a half and a quarter */
	{ CLKSEL(10), 0x9003 },		/* aclk_peri: GPLL / 4; pclk_peri: a half */
	{ CLKSEL(15), 0x0200 },		/* UART2: the crystal */
	{ CLKSEL(27), 0x0701 },		/* both dclks: GPLL / 8 */
	{ CLKSEL(28), 0x0701 },
	{ CLKSEL(31), 0x8181 },		/* both aclks: GPLL / 2 */
	{ }
};

static const struct rk_soc_desc rk3188 = {
	.chip = RK_CHIP_RK3188,
	.cpu = "cortex-a15",	/* for an A9, whose timers and cache are not modelled */
	.max_cpus = 4,
	.ram_base = 0x60000000,
	.kernel_ram_base = 0x60200000,
	.ram_limit = 0xe0000000,
	.io_base = 0x10000000,
	.io_size = 0x10100000,
	.gic_dist = 0x1013d000,
	.gic_cpu = 0x1013c100,
	.spis = 128,
	.uart = { { "uart2", 0x20064000, 36 }, { "uart0", 0x10124000, 34 } },

	.clocks = clocks,
	.clock_count = ARRAY_SIZE(clocks),
	.cru[CRU] = { { "cru", 0x20000000 }, 0x110, cru_unmasked, cru_boot, RK_PLL_RK3066 },
	.grf[RK3188_GRF] = { "grf", 0x20008000, .size = 0x1000 },
	.pll_status = { RK3188_GRF, 0xac },
	.pmu = {
		.block = { "pmu", 0x20004000 }, .power_down = 0x08, .power_status = 0x0c,
		.idle_request = 0x38, .idle_ack = 0x0c, .idle_status = 0x0c,
		.one_status_word = true, .unmasked = true,
	},
	.display_domain = RK3188_PD_VIO,
	.gpio = {
		{ { "gpio0", 0x2000a000, 54 }, { RK3188_GRF, 0x60 }, RK_IOMUX_2_BITS },
		{ { "gpio1", 0x2003c000, 55 }, { RK3188_GRF, 0x70 }, RK_IOMUX_2_BITS },
		{ { "gpio2", 0x2003e000, 56 }, { RK3188_GRF, 0x80 }, RK_IOMUX_2_BITS },
		{ { "gpio3", 0x20080000, 57 }, { RK3188_GRF, 0x90 }, RK_IOMUX_2_BITS },
	},
	.pwm[0] = { { "pwm0-1", 0x20030000, .bus_clock = PCLK_PWM01 }, PCLK_PWM01, .version_1 = true },
	.spi = { { "spi0", 0x20070000, 38, PCLK_SPI0 }, SCLK_SPI0, .function = 2 },
	.i2c[0] = { { "i2c1", 0x2002f000, 41, PCLK_I2C1 }, PCLK_I2C1,
		    .scl = { RK_PIN(1, D, 3), 1 }, .sda = { RK_PIN(1, D, 2), 1 } },
	.control = { "vboard-control", 0xfe8f0000 },
};

const struct rk_variant rk3188_variant = {
	.name = "rk3188",
	.description = "Rockchip RK3188 with a parallel panel on its second VOP",
	.soc = &rk3188,
};
