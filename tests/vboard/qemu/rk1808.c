// SPDX-License-Identifier: GPL-2.0-or-later
/* RK1808: the system blocks, and the display's part of the clock tree. */

#include "qemu/osdep.h"
#include "rk1808.h"
#include "soc.h"

enum { CRU };

#define CRU_MODE 0xa0
#define CLKSEL(n) (0x100 + 4 * (n))
#define GATE(n, bit) { 0x230 + 4 * (n), bit, 1 }
#define PMU_CLKSEL(n) (0x4040 + 4 * (n))
#define PMU_GATE(n, bit) { 0x4080 + 4 * (n), bit, 1 }

enum {
	XIN24M = RK_CRYSTAL,
	CPLL = RK1808_BLOCK_CLOCKS,
	GPLL, NPLL,
	HSCLK_VIO, LSCLK_VIO, DCLK_VOP_SRC, DCLK_VOP_FRAC,
	CLK_BUS, LSCLK_BUS, PCLK_TOP,
	PCLK_PWM0, CLK_PWM0, PCLK_SPI0, CLK_SPI0, PCLK_I2C1, CLK_I2C1,
};

#define PERIPHERAL(select, shift, ...) \
	{ .parents = { GPLL, XIN24M }, .mux = { CLKSEL(select), (shift) + 7, 1 }, \
	  .div = { CLKSEL(select), shift, 7 }, .gate = GATE(__VA_ARGS__) }

static const struct rk_clock_desc clocks[] = {
	[XIN24M] = { .fixed_hz = 24000000 },
	[CPLL] = RK_PLL(CRU, 0x40, CRU_MODE, 4, 3, 125, 1, 1),	/* 1000 MHz */
	[GPLL] = RK_PLL(CRU, 0x60, CRU_MODE, 6, 2, 99, 1, 1),	/* 1188 MHz */
	[NPLL] = RK_PLL(CRU, 0x80, CRU_MODE, 8, 2, 99, 1, 1),

	[HSCLK_VIO] = { .parents = { GPLL, CPLL }, .mux = { CLKSEL(4), 7, 1 },
			.div = { CLKSEL(4), 0, 5 }, .gate = GATE(3, 0) },
	[LSCLK_VIO] = { .parents = { HSCLK_VIO }, .div = { CLKSEL(4), 8, 4 }, .gate = GATE(3, 12) },
	[RK1808_ACLK_VOP] = { .parents = { HSCLK_VIO }, .gate = GATE(4, 4) },
	[RK1808_HCLK_VOP] = { .parents = { LSCLK_VIO }, .gate = GATE(4, 5) },
	[RK1808_PCLK_DSI] = { .parents = { LSCLK_VIO }, .gate = GATE(4, 6) },
	[DCLK_VOP_SRC] = { .parents = { CPLL, GPLL, NPLL }, .mux = { CLKSEL(7), 10, 2 },
			   .div = { CLKSEL(7), 0, 8 }, .gate = GATE(3, 4) },
	[DCLK_VOP_FRAC] = { .parents = { DCLK_VOP_SRC }, .fraction = CLKSEL(8), .gate = GATE(3, 5) },
	[RK1808_DCLK_VOP] = { .parents = { DCLK_VOP_SRC, DCLK_VOP_FRAC, XIN24M },
			      .mux = { CLKSEL(7), 14, 2 }, .gate = GATE(3, 6) },

	[CLK_BUS] = { .parents = { GPLL, CPLL }, .mux = { CLKSEL(27), 15, 1 }, .gate = GATE(11, 0) },
	[LSCLK_BUS] = { .parents = { CLK_BUS }, .div = { CLKSEL(28), 8, 5 }, .gate = GATE(11, 3) },
	[PCLK_TOP] = { .parents = { LSCLK_BUS }, .gate = GATE(11, 4) },
	[RK1808_PCLK_DPHY] = { .parents = { PCLK_TOP }, .gate = GATE(19, 3) },
	/* Its other parent comes from the PMU's PLL, which is left out. */
	[RK1808_CLK_DPHY_REF] = { .parents = { XIN24M }, .mux = { PMU_CLKSEL(2), 7, 1 },
				  .gate = PMU_GATE(1, 10) },

	[PCLK_PWM0] = { .parents = { LSCLK_BUS }, .gate = GATE(16, 6) },
	[CLK_PWM0] = PERIPHERAL(69, 0, 13, 10),
	[PCLK_SPI0] = { .parents = { LSCLK_BUS }, .gate = GATE(16, 3) },
	[CLK_SPI0] = PERIPHERAL(60, 8, 13, 7),
	[PCLK_I2C1] = { .parents = { LSCLK_BUS }, .gate = GATE(16, 0) },
	[CLK_I2C1] = PERIPHERAL(59, 0, 13, 4),
};

static const uint32_t cru_unmasked[] = { CLKSEL(8), 0 };

static const struct rk_cru_value cru_boot[] = {
	{ CLKSEL(4), 0x0203 },		/* hsclk_vio: GPLL / 4; lsclk_vio: a third */
	{ CLKSEL(7), 0x0007 },		/* dclk_voplite: CPLL / 8 */
	{ CLKSEL(8), 0x00010014 },	/* its fraction: a twentieth */
	/* lsclk_bus, I2C1, SPI0 and PWM0: 99 MHz */
	{ CLKSEL(28), 0x0b00 }, { CLKSEL(59), 0x000b }, { CLKSEL(60), 0x0b00 }, { CLKSEL(69), 0x000b },
	{ }
};

static const struct rk_soc_desc rk1808 = {
	.chip = RK_CHIP_RK1808,
	.cpu = "cortex-a35",
	.max_cpus = 2,
	.kernel_ram_base = 0x200000,
	.ram_limit = 0xf0000000,
	.io_base = 0xfe000000,
	.io_size = 0x02000000,
	.gic_dist = 0xff100000,
	.gic_redist = 0xff140000,
	.spis = 128,
	.uart = { { "uart2", 0xff550000, 15 }, { "uart0", 0xff430000, 13 } },

	.clocks = clocks,
	.clock_count = ARRAY_SIZE(clocks),
	.cru[CRU] = { { "cru", 0xff350000, .size = 0x5000 }, 0x300, cru_unmasked, cru_boot },
	.grf = { [RK1808_GRF] = { "grf", 0xfe000000 }, [RK1808_PMUGRF] = { "pmugrf", 0xfe020000 } },
	.gpio = {
		{ { "gpio0", 0xff4c0000, 3 }, { RK1808_PMUGRF, 0x00 }, RK_IOMUX_2_BITS },
		{ { "gpio1", 0xff690000, 4 }, { RK1808_GRF, 0x00 } },
		{ { "gpio2", 0xff6a0000, 5 }, { RK1808_GRF, 0x20 } },
		{ { "gpio3", 0xff6b0000, 6 }, { RK1808_GRF, 0x40 } },
	},
	.pwm[0] = { { "pwm0-3", 0xff3d0000, .bus_clock = PCLK_PWM0 }, CLK_PWM0 },
	.spi = { { "spi0", 0xff520000, 21, PCLK_SPI0 }, CLK_SPI0, .function = 1 },
	.i2c[0] = { { "i2c1", 0xff500000, 8, PCLK_I2C1 }, CLK_I2C1,
		    .scl = { RK_PIN(0, C, 0), 1 }, .sda = { RK_PIN(0, C, 1), 1 } },
	.control = { "vboard-control", 0xfe8f0000 },
};

const struct rk_variant rk1808_variant = {
	.name = "rk1808",
	.description = "Rockchip RK1808 with a DSI and a parallel panel",
	.soc = &rk1808,
};
