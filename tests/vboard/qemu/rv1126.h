/* SPDX-License-Identifier: GPL-2.0-or-later */
/* What the tables of RV1126's display blocks refer to. Clocks go by Linux's names. */
#ifndef RKDRM_RV1126_H
#define RKDRM_RV1126_H

#include "cru.h"

/* The tree has one GRF for the first two. */
enum { RV1126_GRF, RV1126_TOPGRF, RV1126_PMUGRF };

#define RV1126_PD_VO BIT(5)

enum {
	RV1126_ACLK_VOP = RK_CRYSTAL + 1, RV1126_HCLK_VOP, RV1126_DCLK_VOP,
	RV1126_PCLK_DSI, RV1126_PCLK_DPHY, RV1126_CLK_DPHY_REF,
	RV1126_BLOCK_CLOCKS
};

#endif
