/* SPDX-License-Identifier: GPL-2.0-or-later */
/* What the tables of RK3576's display blocks refer to. Clocks go by Linux's names. */
#ifndef RKDRM_RK3576_H
#define RKDRM_RK3576_H

#include "cru.h"

/* Plain storage. A PHY's own GRF, which has status bits, is a block of the PHY's model. */
enum {
	RK3576_SYS_GRF, RK3576_VO0_GRF, RK3576_VO1_GRF, RK3576_IOC, RK3576_USB_GRF,
	RK3576_USB2PHY_GRF,
};

#define RK3576_PD_VOP BIT(11)
#define RK3576_PD_VO1 BIT(14)
#define RK3576_PD_VO0 BIT(15)

/* By SOFTRST_CON's number and the bit, in the main unit and in the PMU's. */
#define RK3576_RESET(word, bit) RK_RESET(0, word, bit)
#define RK3576_PMU_RESET(word, bit) RK_RESET(0x20000, word, bit)

enum {
	RK3576_ACLK_VOP = RK_CRYSTAL + 1, RK3576_HCLK_VOP,
	RK3576_DCLK_VP0, RK3576_DCLK_VP1, RK3576_DCLK_VP2,
	RK3576_CLK_HDMIPHY_PIXEL0,	/* the HDMI PHY supplies it, through rk_clock_supply() */
	RK3576_PCLK_DSIHOST0, RK3576_CLK_DSIHOST0, RK3576_PCLK_MIPI_DCPHY, RK3576_PCLK_PMUPHY_ROOT,
	RK3576_CLK_PHY_REF_SRC,
	RK3576_PCLK_HDMITX0, RK3576_CLK_HDMITX0_REF, RK3576_CLK_HDMITX0_EARC, RK3576_CLK_HDMITXHDP,
	RK3576_PCLK_HDPTX_APB, RK3576_HCLK_VO0_ROOT,
	RK3576_PCLK_EDP0, RK3576_CLK_EDP0_24M, RK3576_CLK_EDP0_200M,
	RK3576_PCLK_DP0, RK3576_ACLK_DP0, RK3576_CLK_AUX16MHZ_0, RK3576_PCLK_USBDPPHY,
	RK3576_CLK_USBDP_COMBO_PHY_IMMORTAL,
	RK3576_BLOCK_CLOCKS
};

/* The board's wiring of a panel connector, for a struct rk_panel_pins. TE follows the reset. */
#define RK3576_PANEL(group, channel) { \
	.supply = RK_PIN(2, group, 0), .enable = RK_PIN(2, group, 1), \
	.reset = RK_PIN(2, group, 2), .backlight = { channel, RK_PIN(0, B, 4 + (channel)), 12 } }
#define RK3576_DSI0_PANEL RK3576_PANEL(A, 0)
#define RK3576_EDP_PANEL RK3576_PANEL(B, 1)
#define RK3576_RGB_PANEL RK3576_PANEL(C, 2)

#endif
