/* SPDX-License-Identifier: GPL-2.0-or-later */
/* What the tables of RK3188's display blocks refer to. Clocks go by Linux's names. */
#ifndef RKDRM_RK3188_H
#define RKDRM_RK3188_H

#include "cru.h"

enum { RK3188_GRF };

#define RK3188_PD_VIO BIT(7)

enum {
	RK3188_ACLK_LCDC0 = RK_CRYSTAL + 1, RK3188_HCLK_LCDC0, RK3188_DCLK_LCDC0,
	RK3188_ACLK_LCDC1, RK3188_HCLK_LCDC1, RK3188_DCLK_LCDC1,
	RK3188_BLOCK_CLOCKS
};

#endif
