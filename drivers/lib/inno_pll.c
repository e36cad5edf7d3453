// SPDX-License-Identifier: GPL-2.0-only

#include <rkdrm/lib/inno_pll.h>

/* What the phase detector takes. */
#define MIN_COMPARE_HZ	5000000
#define MAX_COMPARE_HZ	40000000

#define MAX_PREDIV	31
#define MIN_FBDIV	12
#define MAX_FBDIV	511
#define MISSING_FBDIV	15

bool rkdrm_inno_pll_round_up(u32 ref_hz, u64 bps, struct rkdrm_inno_pll *pll)
{
	u32 input_hz = ref_hz / 2;
	u32 prediv;

	pll->bps = 0;

	for (prediv = 1; prediv <= MAX_PREDIV && input_hz / prediv >= MIN_COMPARE_HZ; prediv++) {
		u64 fbdiv = rkdrm_div_up(bps * prediv, input_hz);
		u64 result;

		if (fbdiv < MIN_FBDIV)
			fbdiv = MIN_FBDIV;
		if (fbdiv == MISSING_FBDIV)
			fbdiv++;
		if (fbdiv > MAX_FBDIV || input_hz / prediv > MAX_COMPARE_HZ)
			continue;

		result = div64_u64(fbdiv * input_hz, prediv);
		if (!pll->bps || result < pll->bps)
			*pll = (struct rkdrm_inno_pll){ prediv, fbdiv, result };
	}

	return pll->bps;
}
EXPORT_SYMBOL_GPL(rkdrm_inno_pll_round_up);
