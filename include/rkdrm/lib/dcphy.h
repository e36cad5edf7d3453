/* SPDX-License-Identifier: GPL-2.0-only */
/* The PLL and the lane counters of Samsung's combined D-PHY and C-PHY. */

#ifndef RKDRM_LIB_DCPHY_H
#define RKDRM_LIB_DCPHY_H

#include <rkdrm/lib/base.h>

/* Lane rate = 2 * reference * (fbdiv + fraction / 65536) / prediv >> shift. */
struct rkdrm_dcphy_pll {
	u32 prediv;
	u32 fbdiv;
	int fraction;
	u32 shift;
	u64 bps;

	/* Spread spectrum, which a D-PHY needs above 2.5 Gbit/s. Both are 0 without. */
	u32 spread_period;
	u32 spread_step;
};

/* Finds a setting that gives at least @bps, and under 1000 more. False if there is none. */
bool rkdrm_dcphy_pll_round_up(u32 ref_hz, u64 bps, struct rkdrm_dcphy_pll *pll);

/* A C-PHY has no clock lane. Its preamble and post-amble are in @zero and @trail. */
struct rkdrm_dcphy_times {
	bool fine;		/* some count two bits at a time, and not a word */
	u8 lpx, prepare, zero, trail, exit;
	u8 clock_prepare, clock_zero, clock_post, clock_trail;
};

struct rkdrm_dcphy_times rkdrm_dcphy_times(u64 bps, bool cphy);

#endif
