/* SPDX-License-Identifier: GPL-2.0-only */
/* The ring PLL of Samsung's HDPTX PHY, which makes TMDS rates from 24 MHz. */

#ifndef RKDRM_LIB_HDPTX_PLL_H
#define RKDRM_LIB_HDPTX_PLL_H

#include <rkdrm/lib/base.h>

#define RKDRM_HDPTX_MIN_HZ	25000000
#define RKDRM_HDPTX_MAX_HZ	600000000

struct rkdrm_hdptx_fraction {
	u8 numerator, denominator;
};

/*
 * The oscillator runs at @multiplier times the reference, less or plus a 16th of @trim
 * times the modulator's clock, which is the untrimmed rate over (@whole - @part).
 * Both of its edges make a bit, after @divider.
 */
struct rkdrm_hdptx_pll {
	u8 multiplier, divider;
	bool trims_up;
	struct rkdrm_hdptx_fraction trim;
	u8 whole;
	struct rkdrm_hdptx_fraction part;
};

/* Both are of TMDS characters a second. False if @hz is out of range. */
bool rkdrm_hdptx_pll_solve(u32 hz, struct rkdrm_hdptx_pll *pll);
u32 rkdrm_hdptx_pll_rate(const struct rkdrm_hdptx_pll *pll);

#endif
