/* SPDX-License-Identifier: GPL-2.0-only */
/* The PLL of the Innosilicon D-PHY: lane rate = reference / 2 / prediv * fbdiv. */

#ifndef RKDRM_LIB_INNO_PLL_H
#define RKDRM_LIB_INNO_PLL_H

#include <rkdrm/lib/base.h>

struct rkdrm_inno_pll {
	u32 prediv;
	u32 fbdiv;
	u64 bps;
};

/* Finds the slowest setting that gives at least @bps. False if there is none. */
bool rkdrm_inno_pll_round_up(u32 ref_hz, u64 bps, struct rkdrm_inno_pll *pll);

#endif
