/* SPDX-License-Identifier: GPL-2.0-or-later */
/* What the tables of RK3128's display blocks refer to. Clocks go by Linux's names. */
#ifndef RKDRM_RK3128_H
#define RKDRM_RK3128_H

#include "cru.h"

enum { RK3128_GRF };

#define RK3128_PD_VIO BIT(3)

#define RK3128_GRF_LVDS_CON0 { RK3128_GRF, 0x150 }

enum {
	RK3128_ACLK_LCDC = RK_CRYSTAL + 1, RK3128_HCLK_LCDC, RK3128_DCLK_VOP,
	RK3128_PCLK_DSI, RK3128_PCLK_DPHY, RK3128_CLK_DPHY_REF,
	RK3128_BLOCK_CLOCKS
};

#endif
