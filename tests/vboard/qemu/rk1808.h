/* SPDX-License-Identifier: GPL-2.0-or-later */
/* What the tables of RK1808's display blocks refer to. Clocks go by Linux's names. */
#ifndef RKDRM_RK1808_H
#define RKDRM_RK1808_H

#include "cru.h"

enum { RK1808_GRF, RK1808_PMUGRF };

enum {
	RK1808_ACLK_VOP = RK_CRYSTAL + 1, RK1808_HCLK_VOP, RK1808_DCLK_VOP,
	RK1808_PCLK_DSI, RK1808_PCLK_DPHY, RK1808_CLK_DPHY_REF,
	RK1808_BLOCK_CLOCKS
};

#endif
