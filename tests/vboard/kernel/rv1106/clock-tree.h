/* SPDX-License-Identifier: GPL-2.0-only */
/* RV1106's clocks, from the PLLs to the blocks that the board has. */

#include "clock-ids.h"

#define CRU_COMPATIBLE		"rockchip,rv1106-cru"

#define TOP			0x10000
#define PERI			0x12000
#define VO			0x1c000
#define SEL(unit, n)		((unit) + 0x300 + 4 * (n))
#define GATE(unit, n)		((unit) + 0x800 + 4 * (n))

#define FROM_100M		"clk_100m_src", "clk_50m_src", "xin24m"
#define FROM_200M		"clk_200m_src", FROM_100M

#define DIVIDED_PLL(name, id, gate, bit, select, shift, flags) { \
	name, id, { "gpll", "cpll" }, { GATE(TOP, gate), bit }, { SEL(TOP, select), shift, 5 }, \
	{ SEL(TOP, select), (shift) + 5, 1 }, flags \
}

static const struct pll plls[] = {
	{ "cpll", PLL_CPLL, TOP + 0x20 },
	{ "gpll", PLL_GPLL, TOP + 0x60 },
};

static const struct branch branches[] = {
	DIVIDED_PLL("clk_50m_src", 0, 0, 1, 0, 0, CLK_IS_CRITICAL),
	DIVIDED_PLL("clk_100m_src", 0, 0, 2, 0, 6, CLK_IS_CRITICAL),
	DIVIDED_PLL("clk_200m_src", 0, 0, 4, 1, 6, CLK_IS_CRITICAL),
	DIVIDED_PLL("clk_300m_src", 0, 0, 6, 2, 6, CLK_IS_CRITICAL),
	DIVIDED_PLL("dclk_vop_src", DCLK_VOP_SRC, 2, 6, 23, 3, 0),

	{ "aclk_vop_root", 0, { "clk_300m_src", "clk_200m_src", "clk_100m_src", "xin24m" },
	  { GATE(VO, 0), 11 }, .mux = { SEL(VO, 1), 10, 2 } },
	{ "hclk_vo_root", 0, { FROM_200M }, { GATE(VO, 0), 1 }, .mux = { SEL(VO, 0), 2, 2 } },
	{ "hclk_vop", HCLK_VOP, { "hclk_vo_root" }, { GATE(VO, 0), 13 } },
	{ "dclk_vop", DCLK_VOP, { "dclk_vop_src" }, { GATE(VO, 0), 14 },
	  .flags = CLK_SET_RATE_PARENT },
	{ "aclk_vop", ACLK_VOP, { "aclk_vop_root" }, { GATE(VO, 0), 15 } },

	{ "pclk_peri_root", 0, { FROM_100M }, { GATE(PERI, 0), 0 }, .mux = { SEL(PERI, 1), 0, 2 } },
	{ "pclk_i2c0", PCLK_I2C0, { "pclk_peri_root" }, { GATE(PERI, 1), 6 } },
	{ "clk_i2c0", CLK_I2C0, { FROM_200M }, { GATE(PERI, 1), 7 }, .mux = { SEL(PERI, 1), 8, 2 } },
	{ "pclk_spi1", PCLK_SPI1, { "pclk_peri_root" }, { GATE(PERI, 3), 6 } },
	{ "clk_spi1", CLK_SPI1, { FROM_200M }, { GATE(PERI, 3), 7 }, .mux = { SEL(PERI, 6), 3, 2 } },
	{ "pclk_pwm0_peri", PCLK_PWM0_PERI, { "pclk_peri_root" }, { GATE(PERI, 7), 3 } },
	{ "clk_pwm0_peri", CLK_PWM0_PERI, { FROM_100M }, { GATE(PERI, 7), 4 },
	  .mux = { SEL(PERI, 11), 0, 2 } },
};
