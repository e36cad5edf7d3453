// SPDX-License-Identifier: GPL-2.0-only

#include <rkdrm/lib/hdptx_pll.h>

#define REFERENCE_HZ		24000000u
#define MAX_OSCILLATOR_HZ	4000000000u
#define PERIODS_PER_CHARACTER	5
#define MAX_DIVIDER		16
#define TRIM_STEPS		16
#define MAX_NUMERATOR		127
#define MAX_DENOMINATOR		255
#define USUAL_WHOLE		8
#define MIN_MODULATOR_RATIO	11	/* to the reference */

/* What Rockchip ships for the commonest rates. Each comes before any setting of ours. */
static const struct rkdrm_hdptx_pll proven[] = {
	{ 124, 1, false, { 16, 62 }, 8, { 0, 1 } },
	{ 124, 2, false, { 16, 62 }, 8, { 0, 1 } },
	{ 123, 4, true, { 3, 4 }, 8, { 5, 16 } },
	{ 124, 8, false, { 16, 62 }, 8, { 0, 1 } },
};

u32 rkdrm_hdptx_pll_rate(const struct rkdrm_hdptx_pll *pll)
{
	u64 steps = 1, trim = 0;

	if (pll->trim.numerator) {
		steps = (u64)TRIM_STEPS * pll->trim.denominator *
			(pll->whole * pll->part.denominator - pll->part.numerator);
		trim = pll->trim.numerator * pll->part.denominator;
	}

	return rkdrm_div_closest((u64)REFERENCE_HZ * pll->multiplier *
				 (pll->trims_up ? steps + trim : steps - trim),
				 steps * pll->divider * PERIODS_PER_CHARACTER);
}

static struct rkdrm_hdptx_fraction nearest_fraction(u32 dividend, u32 divisor)
{
	struct rkdrm_hdptx_fraction best = { 0, 1 };
	u64 least_miss = dividend;
	u32 below;

	for (below = 1; below <= MAX_DENOMINATOR && least_miss; below++) {
		u64 scaled = (u64)dividend * below, above = rkdrm_div_closest(scaled, divisor);
		u64 miss = above * divisor > scaled ? above * divisor - scaled :
						      scaled - above * divisor;

		if (above <= MAX_NUMERATOR && miss * best.denominator < least_miss * below) {
			best = (struct rkdrm_hdptx_fraction){ above, below };
			least_miss = miss;
		}
	}

	return best;
}

bool rkdrm_hdptx_pll_solve(u32 hz, struct rkdrm_hdptx_pll *pll)
{
	u32 divider = MAX_DIVIDER, oscillator_hz, ratio;
	unsigned int i;

	if (hz < RKDRM_HDPTX_MIN_HZ || hz > RKDRM_HDPTX_MAX_HZ)
		return false;

	for (i = 0; i < ARRAY_SIZE(proven); i++) {
		*pll = proven[i];
		if (rkdrm_hdptx_pll_rate(pll) == hz)
			return true;
	}

	/* It divides by 1 or by an even number. */
	while ((u64)hz * PERIODS_PER_CHARACTER * divider > MAX_OSCILLATOR_HZ)
		divider -= divider > 2 ? 2 : 1;
	oscillator_hz = hz * PERIODS_PER_CHARACTER * divider;

	*pll = (struct rkdrm_hdptx_pll){
		.multiplier = DIV_ROUND_UP(oscillator_hz, REFERENCE_HZ),
		.divider = divider,
		.whole = USUAL_WHOLE,
	};

	/* The modulator runs at a whole multiple of the reference. */
	ratio = pll->multiplier / USUAL_WHOLE + 1;
	if (ratio < MIN_MODULATOR_RATIO)
		ratio = MIN_MODULATOR_RATIO;

	pll->part = nearest_fraction(ratio * USUAL_WHOLE - pll->multiplier, ratio);
	pll->trim = nearest_fraction(pll->multiplier * REFERENCE_HZ - oscillator_hz,
				     ratio * (REFERENCE_HZ / TRIM_STEPS));
	return true;
}
