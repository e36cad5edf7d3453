/* SPDX-License-Identifier: (GPL-2.0-only OR MIT) */
/* The clocks that the board's tree names, with the numbers of Rockchip's kernel. */
#ifndef VBOARD_RK3506_CLOCK_IDS_H
#define VBOARD_RK3506_CLOCK_IDS_H

#define PLL_GPLL	1
#define PLL_V0PLL	2
#define PLL_V1PLL	3
#define CLK_GPLL_GATE	18
#define CLK_V0PLL_GATE	19
#define CLK_V1PLL_GATE	20
#define PCLK_I2C2	127
#define CLK_I2C2	128
#define PCLK_SPI0	135
#define CLK_SPI0	136
#define ACLK_VOP	224
#define HCLK_VOP	225
#define DCLK_VOP	226
#define PCLK_PWM0	266
#define CLK_PWM0	267

#define CLOCK_IDS	268

#endif
