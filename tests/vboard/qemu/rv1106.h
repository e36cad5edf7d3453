/* SPDX-License-Identifier: GPL-2.0-or-later */
/* What the tables of RV1106's display blocks refer to. Clocks go by Linux's names. */
#ifndef RKDRM_RV1106_H
#define RKDRM_RV1106_H

#include "cru.h"

/* The tree has one GRF for the first two, and one for the four banks' pins. */
enum {
	RV1106_VENC_GRF, RV1106_VO_GRF,
	RV1106_IOC0, RV1106_IOC1, RV1106_IOC2, RV1106_IOC3, RV1106_IOC4
};

#define RV1106_VO_CRU 0x1c000

enum {
	RV1106_ACLK_VOP = RK_CRYSTAL + 1, RV1106_HCLK_VOP, RV1106_DCLK_VOP,
	RV1106_BLOCK_CLOCKS
};

#endif
