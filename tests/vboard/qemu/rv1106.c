// SPDX-License-Identifier: GPL-2.0-or-later
/* RV1106 and RV1103: the system blocks, and the display's part of the clock tree. */

#include "qemu/osdep.h"
#include "rv1106.h"
#include "soc.h"

enum { CRU };

#define TOP 0x10000
#define PERI 0x12000
#define VO RV1106_VO_CRU
#define CRU_MODE (TOP + 0x280)
#define CLKSEL(unit, n) ((unit) + 0x300 + 4 * (n))
#define GATE(unit, n, bit) { (unit) + 0x800 + 4 * (n), bit, 1 }

enum {
	XIN24M = RK_CRYSTAL,
	CPLL = RV1106_BLOCK_CLOCKS,
	GPLL, CLK_50M, CLK_100M, CLK_200M, CLK_300M,
	ACLK_VOP_ROOT, HCLK_VO_ROOT, DCLK_VOP_SRC, PCLK_PERI,
	PCLK_PWM0, CLK_PWM0, PCLK_SPI1, CLK_SPI1, PCLK_I2C0, CLK_I2C0,
};

#define DIVIDED_PLL(select, shift, ...) \
	{ .parents = { GPLL, CPLL }, .mux = { CLKSEL(TOP, select), (shift) + 5, 1 }, \
	  .div = { CLKSEL(TOP, select), shift, 5 }, .gate = GATE(TOP, __VA_ARGS__) }

#define FROM_100M { CLK_100M, CLK_50M, XIN24M }
#define FROM_200M { CLK_200M, CLK_100M, CLK_50M, XIN24M }

static const struct rk_clock_desc clocks[] = {
	[XIN24M] = { .fixed_hz = 24000000 },
	[CPLL] = RK_PLL(CRU, TOP + 0x20, CRU_MODE, 2, 3, 125, 1, 1),	/* 1000 MHz */
	[GPLL] = RK_PLL(CRU, TOP + 0x60, CRU_MODE, 4, 2, 99, 1, 1),	/* 1188 MHz */

	[CLK_50M] = DIVIDED_PLL(0, 0, 0, 1),
	[CLK_100M] = DIVIDED_PLL(0, 6, 0, 2),
	[CLK_200M] = DIVIDED_PLL(1, 6, 0, 4),
	[CLK_300M] = DIVIDED_PLL(2, 6, 0, 6),
	[DCLK_VOP_SRC] = DIVIDED_PLL(23, 3, 2, 6),

	[ACLK_VOP_ROOT] = { .parents = { CLK_300M, CLK_200M, CLK_100M, XIN24M },
			    .mux = { CLKSEL(VO, 1), 10, 2 }, .gate = GATE(VO, 0, 11) },
	[HCLK_VO_ROOT] = { .parents = FROM_200M, .mux = { CLKSEL(VO, 0), 2, 2 },
			   .gate = GATE(VO, 0, 1) },
	[RV1106_HCLK_VOP] = { .parents = { HCLK_VO_ROOT }, .gate = GATE(VO, 0, 13) },
	[RV1106_DCLK_VOP] = { .parents = { DCLK_VOP_SRC }, .gate = GATE(VO, 0, 14) },
	[RV1106_ACLK_VOP] = { .parents = { ACLK_VOP_ROOT }, .gate = GATE(VO, 0, 15) },

	[PCLK_PERI] = { .parents = FROM_100M, .mux = { CLKSEL(PERI, 1), 0, 2 },
			.gate = GATE(PERI, 0, 0) },
	[PCLK_PWM0] = { .parents = { PCLK_PERI }, .gate = GATE(PERI, 7, 3) },
	[CLK_PWM0] = { .parents = FROM_100M, .mux = { CLKSEL(PERI, 11), 0, 2 },
		       .gate = GATE(PERI, 7, 4) },
	[PCLK_SPI1] = { .parents = { PCLK_PERI }, .gate = GATE(PERI, 3, 6) },
	[CLK_SPI1] = { .parents = FROM_200M, .mux = { CLKSEL(PERI, 6), 3, 2 },
		       .gate = GATE(PERI, 3, 7) },
	[PCLK_I2C0] = { .parents = { PCLK_PERI }, .gate = GATE(PERI, 1, 6) },
	[CLK_I2C0] = { .parents = FROM_200M, .mux = { CLKSEL(PERI, 1), 8, 2 },
		       .gate = GATE(PERI, 1, 7) },
};

static const uint32_t cru_unmasked[] = { 0 };

/* All from GPLL. */
static const struct rk_cru_value cru_boot[] = {
	{ CLKSEL(TOP, 0), 11 << 6 | 23 },
	{ CLKSEL(TOP, 1), 5 << 6 },
	{ CLKSEL(TOP, 2), 3 << 6 },
	{ CLKSEL(TOP, 23), 23 << 3 },
	{ }
};

#define IOC(name, base) { name, base, .size = 0x1000 }

static const struct rk_soc_desc rv1106 = {
	.chip = RK_CHIP_RV1106,
	.cpu = "cortex-a7",
	.max_cpus = 1,
	.kernel_ram_base = 0x200000,
	.ram_limit = 0xf0000000,
	.io_base = 0xff000000,
	.io_size = 0x01000000,
	.gic_dist = 0xff1f1000,
	.gic_cpu = 0xff1f2000,
	.spis = 128,
	.uart = { { "uart2", 0xff4c0000, 27 }, { "uart0", 0xff4a0000, 25 } },

	.clocks = clocks,
	.clock_count = ARRAY_SIZE(clocks),
	.cru[CRU] = { { "cru", 0xff3a0000, .size = 0x20000 }, 0xa00, cru_unmasked, cru_boot },
	.grf = {
		[RV1106_VENC_GRF] = { "venc-grf", 0xff010000 },
		[RV1106_VO_GRF] = { "vo-grf", 0xff060000 },
		[RV1106_IOC0] = IOC("ioc0", 0xff388000), [RV1106_IOC1] = IOC("ioc1", 0xff538000),
		[RV1106_IOC2] = IOC("ioc2", 0xff548000), [RV1106_IOC3] = IOC("ioc3", 0xff558000),
		[RV1106_IOC4] = IOC("ioc4", 0xff568000),
	},
	.gpio = {
		{ { "gpio0", 0xff380000, 5 }, { RV1106_IOC0, 0x00 } },
		{ { "gpio1", 0xff530000, 7 }, { RV1106_IOC1, 0x00 } },
		{ { "gpio2", 0xff540000, 9 }, { RV1106_IOC2, 0x20 } },
		{ { "gpio3", 0xff550000, 11 }, { RV1106_IOC3, 0x40 } },
		{ { "gpio4", 0xff560000, 13 }, { RV1106_IOC4, 0x00 } },
	},
	.gpio_version = 0x0101157c,
	.pwm[0] = { { "pwm0-3", 0xff350000, .bus_clock = PCLK_PWM0 }, CLK_PWM0 },
	.spi = { { "spi1", 0xff510000, 24, PCLK_SPI1 }, CLK_SPI1, .function = 2 },
	.i2c[0] = { { "i2c0", 0xff310000, 18, PCLK_I2C0 }, CLK_I2C0,
		    .scl = { RK_PIN(1, A, 3), 2 }, .sda = { RK_PIN(1, A, 4), 2 } },
	.control = { "vboard-control", 0xfe8f0000 },
};

const struct rk_variant rv1106_variant = {
	.name = "rv1106",
	.description = "Rockchip RV1106 with a parallel panel",
	.soc = &rv1106,
};
