/* SPDX-License-Identifier: (GPL-2.0-only OR MIT) */
/* The clocks that the board's tree names, with the numbers of Rockchip's kernel. */
#ifndef VBOARD_RK1808_CLOCK_IDS_H
#define VBOARD_RK1808_CLOCK_IDS_H

#define PLL_CPLL		3
#define PLL_GPLL		4
#define PLL_NPLL		5
#define DCLK_VOPLITE		11
#define SCLK_I2C1		68
#define SCLK_SPI0		73
#define SCLK_PWM0		84
#define SCLK_MIPIDSIPHY_REF	110
#define ACLK_VOPLITE		160
#define HCLK_VOPLITE		203
#define PCLK_DSI_TX		251
#define PCLK_I2C1		265
#define PCLK_SPI0		270
#define PCLK_PWM0		280
#define PCLK_MIPIDSIPHY		285

#define CLOCK_IDS		286

#endif
