/* SPDX-License-Identifier: (GPL-2.0-only OR MIT) */
/* The clocks that the board's tree names, with the numbers of Linux 7.3. */
#ifndef VBOARD_RV1106_CLOCK_IDS_H
#define VBOARD_RV1106_CLOCK_IDS_H

#define PLL_CPLL		2
#define PLL_GPLL		3
#define PCLK_I2C0		34
#define CLK_I2C0		35
#define PCLK_PWM0_PERI		46
#define CLK_PWM0_PERI		47
#define PCLK_SPI1		71
#define CLK_SPI1		72
#define DCLK_VOP_SRC		193
#define HCLK_VOP		273
#define DCLK_VOP		274
#define ACLK_VOP		275

#define CLOCK_IDS		276

#endif
