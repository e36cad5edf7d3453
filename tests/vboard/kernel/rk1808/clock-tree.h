/* SPDX-License-Identifier: GPL-2.0-only */
/* RK1808's clocks, from the PLLs to the blocks that the board has. */

#include "clock-ids.h"

#define CRU_COMPATIBLE		"rockchip,rk1808-cru"

#define SEL(n)			(0x100 + 4 * (n))
#define GATE(n)			(0x230 + 4 * (n))
#define PMU_GATE(n)		(0x4080 + 4 * (n))

#define PERIPHERAL(name, id, bit, select, shift) { \
	name, id, { "gpll", "xin24m" }, { GATE(13), bit }, { SEL(select), shift, 7 }, \
	{ SEL(select), (shift) + 7, 1 } \
}

static const struct pll plls[] = {
	{ "cpll", PLL_CPLL, 0x40 },
	{ "gpll", PLL_GPLL, 0x60 },
	{ "npll", PLL_NPLL, 0x80 },
};

static const struct branch branches[] = {
	{ "hsclk_vio", 0, { "gpll", "cpll" }, { GATE(3), 0 }, { SEL(4), 0, 5 }, { SEL(4), 7, 1 } },
	{ "lsclk_vio", 0, { "hsclk_vio" }, { GATE(3), 12 }, { SEL(4), 8, 4 } },
	{ "aclk_voplite", ACLK_VOPLITE, { "hsclk_vio" }, { GATE(4), 4 } },
	{ "hclk_voplite", HCLK_VOPLITE, { "lsclk_vio" }, { GATE(4), 5 } },
	{ "pclk_dsi_tx", PCLK_DSI_TX, { "lsclk_vio" }, { GATE(4), 6 } },

	{ "dclk_voplite_src", 0, { "cpll", "gpll", "npll" }, { GATE(3), 4 }, { SEL(7), 0, 8 },
	  { SEL(7), 10, 2 } },
	{ "dclk_voplite_frac_gate", 0, { "dclk_voplite_src" }, { GATE(3), 5 } },
	{ "dclk_voplite_frac", 0, { "dclk_voplite_frac_gate" }, .fraction = SEL(8) },
	{ "dclk_voplite", DCLK_VOPLITE, { "dclk_voplite_src", "dclk_voplite_frac", "xin24m" },
	  { GATE(3), 6 }, .mux = { SEL(7), 14, 2 }, CLK_SET_RATE_PARENT | CLK_SET_RATE_NO_REPARENT },

	{ "clk_bus_src", 0, { "gpll", "cpll" }, { GATE(11), 0 }, .mux = { SEL(27), 15, 1 } },
	{ "lsclk_bus_pre", 0, { "clk_bus_src" }, { GATE(11), 3 }, { SEL(28), 8, 5 } },
	{ "pclk_top_pre", 0, { "lsclk_bus_pre" }, { GATE(11), 4 }, .flags = CLK_IS_CRITICAL },
	{ "pclk_mipidsiphy", PCLK_MIPIDSIPHY, { "pclk_top_pre" }, { GATE(19), 3 } },
	{ "clk_mipidsiphy_ref", SCLK_MIPIDSIPHY_REF, { "xin24m" }, { PMU_GATE(1), 10 } },

	{ "pclk_i2c1", PCLK_I2C1, { "lsclk_bus_pre" }, { GATE(16), 0 } },
	PERIPHERAL("clk_i2c1", SCLK_I2C1, 4, 59, 0),
	{ "pclk_spi0", PCLK_SPI0, { "lsclk_bus_pre" }, { GATE(16), 3 } },
	PERIPHERAL("clk_spi0", SCLK_SPI0, 7, 60, 8),
	{ "pclk_pwm0", PCLK_PWM0, { "lsclk_bus_pre" }, { GATE(16), 6 } },
	PERIPHERAL("clk_pwm0", SCLK_PWM0, 10, 69, 0),
};
