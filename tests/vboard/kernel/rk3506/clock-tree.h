/* SPDX-License-Identifier: GPL-2.0-only */
/* RK3506's clocks, from the PLLs to the blocks that the board has. */

#include "clock-ids.h"

#define CRU_COMPATIBLE		"rockchip,rk3506-cru"

#define PMU(offset)		(0x10000 + (offset))
#define SEL(n)			(0x300 + 4 * (n))
#define GATE(n)			(0x800 + 4 * (n))

#define GATED_PLLS	"clk_gpll_gate", "clk_v0pll_gate", "clk_v1pll_gate"
#define DIVIDED_PLLS	"clk_gpll_div", "clk_v0pll_div", "clk_v1pll_div"
#define NO_DCLK		"dummy_vop_dclk"

static const struct pll plls[] = {
	{ "gpll", PLL_GPLL, PMU(0x00) },
	{ "v0pll", PLL_V0PLL, PMU(0x20) },
	{ "v1pll", PLL_V1PLL, PMU(0x40) },
};

static const struct branch branches[] = {
	{ "xin24m_gate", 0, { "xin24m" }, { GATE(0), 1 }, .flags = CLK_IS_CRITICAL },
	{ "clk_gpll_gate", CLK_GPLL_GATE, { "gpll" }, { GATE(0), 2 }, .flags = CLK_IS_CRITICAL },
	{ "clk_v0pll_gate", CLK_V0PLL_GATE, { "v0pll" }, { GATE(0), 3 }, .flags = CLK_IS_CRITICAL },
	{ "clk_v1pll_gate", CLK_V1PLL_GATE, { "v1pll" }, { GATE(0), 4 } },
	{ "clk_gpll_div", 0, { "clk_gpll_gate" }, { GATE(0), 5 }, { SEL(0), 6, 4 } },
	{ "clk_gpll_div_100m", 0, { "clk_gpll_div" }, { GATE(0), 6 }, { SEL(0), 10, 4 } },
	{ "clk_v0pll_div", 0, { "clk_v0pll_gate" }, { GATE(0), 7 }, { SEL(1), 0, 4 } },
	{ "clk_v1pll_div", 0, { "clk_v1pll_gate" }, { GATE(0), 8 }, { SEL(1), 4, 4 } },

	{ "aclk_vio_root", 0, { GATED_PLLS }, { GATE(21), 0 }, { SEL(58), 0, 5 },
	  { SEL(58), 5, 2 } },
	{ "hclk_vio_root", 0, { DIVIDED_PLLS }, { GATE(21), 1 }, { SEL(58), 7, 5 },
	  { SEL(58), 12, 2 } },
	{ "aclk_vop", ACLK_VOP, { "aclk_vio_root" }, { GATE(21), 9 } },
	{ "hclk_vop", HCLK_VOP, { "hclk_vio_root" }, { GATE(21), 10 } },
	{ "dclk_vop", DCLK_VOP, { "xin24m_gate", GATED_PLLS, NO_DCLK, NO_DCLK, NO_DCLK, NO_DCLK },
	  { GATE(21), 11 }, { SEL(60), 0, 8 }, { SEL(60), 8, 3 } },

	{ "hclk_lsperi_root", 0, { DIVIDED_PLLS }, { GATE(11), 0 }, { SEL(29), 0, 5 },
	  { SEL(29), 5, 2 } },
	{ "pclk_lsperi_root", 0, { "hclk_lsperi_root" }, { GATE(11), 1 } },
	{ "pclk_pmu_root", 0, { "pclk_lsperi_root" }, { GATE(14), 10 }, .flags = CLK_IS_CRITICAL },
	{ "pclk_i2c2", PCLK_I2C2, { "pclk_lsperi_root" }, { GATE(12), 2 } },
	{ "clk_i2c2", CLK_I2C2, { "xin24m_gate", DIVIDED_PLLS }, { GATE(12), 3 },
	  { SEL(33), 0, 4 }, { SEL(33), 4, 2 } },
	{ "pclk_spi0", PCLK_SPI0, { "pclk_lsperi_root" }, { GATE(12), 10 } },
	{ "clk_spi0", CLK_SPI0, { "xin24m_gate", DIVIDED_PLLS }, { GATE(12), 11 },
	  { SEL(34), 4, 4 }, { SEL(34), 8, 2 } },
	{ "pclk_pwm0", PCLK_PWM0, { "pclk_pmu_root" }, { PMU(GATE(0)), 15 } },
	{ "clk_pwm0", CLK_PWM0, { "clk_gpll_div_100m" }, { PMU(GATE(1)), 0 },
	  { PMU(SEL(0)), 6, 4 } },
};
