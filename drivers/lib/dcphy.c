// SPDX-License-Identifier: GPL-2.0-only

#include <rkdrm/lib/dcphy.h>

#define MIN_VCO_HZ		2600000000ULL
#define MAX_VCO_HZ		6600000000ULL
#define MAX_SHIFT		6
#define MIN_COMPARE_HZ		6000000
#define MAX_COMPARE_HZ		30000000
#define MIN_FBDIV		64
#define MAX_FBDIV		1023
#define ONE			65536

#define MAX_UNSPREAD_BPS	2500000000ULL
#define MIN_SPREAD_HZ		30000
#define MAX_SPREAD_HZ		33000
#define SPREAD_PPM		2500
#define MAX_SPREAD_STEP		63
#define MAX_SPREAD_PRODUCT	512

/* The sweep has a frequency of compare / 32 / period, and a depth of period * step / 64 / fbdiv. */
static bool spread(u32 compare_hz, struct rkdrm_dcphy_pll *pll)
{
	u32 product = pll->fbdiv * 64 * SPREAD_PPM / 1000000;

	if (product > MAX_SPREAD_PRODUCT)
		product = MAX_SPREAD_PRODUCT;

	pll->spread_period = compare_hz / 32 / MIN_SPREAD_HZ;
	pll->spread_step = product / pll->spread_period;
	if (pll->spread_step > MAX_SPREAD_STEP)
		pll->spread_step = MAX_SPREAD_STEP;

	return compare_hz / 32 / pll->spread_period <= MAX_SPREAD_HZ;
}

bool rkdrm_dcphy_pll_round_up(u32 ref_hz, u64 bps, struct rkdrm_dcphy_pll *pll)
{
	u32 prediv, shift = 0;

	while (shift < MAX_SHIFT && bps << shift < MIN_VCO_HZ)
		shift++;
	if (bps << shift < MIN_VCO_HZ || bps << shift > MAX_VCO_HZ)
		return false;

	/* The largest divider gives the finest steps. */
	for (prediv = ref_hz / MIN_COMPARE_HZ; prediv && ref_hz / prediv <= MAX_COMPARE_HZ; prediv--) {
		u64 factor = rkdrm_div_up((bps << shift) * prediv * ONE, 2ULL * ref_hz);
		u64 whole = (factor + ONE / 2) / ONE;

		if (whole < MIN_FBDIV || whole > MAX_FBDIV)
			continue;

		*pll = (struct rkdrm_dcphy_pll){
			.prediv = prediv,
			.fbdiv = whole,
			.fraction = (int)factor - (int)whole * ONE,
			.shift = shift,
			.bps = div64_u64(factor * 2 * ref_hz, (u64)prediv * ONE << shift),
		};
		if (bps <= MAX_UNSPREAD_BPS || spread(ref_hz / prediv, pll))
			return true;
	}

	return false;
}
EXPORT_SYMBOL_GPL(rkdrm_dcphy_pll_round_up);

/*
 * Each counter holds a fixed time and a fixed number of bits, so it is a straight
 * line over the rate. These lines are fitted to Rockchip's tables, which have a
 * row for every 10 Mbit/s. Both members are in counts / 100000.
 */
struct line {
	int per_mbps;
	int start;
};

struct lines {
	struct line lpx, prepare, zero, trail, exit;
	struct line clock_prepare, clock_zero, clock_post, clock_trail;
};

#define DPHY_COARSE_MBPS	1500
#define CPHY_COARSE_MBPS	500

static const struct lines dphy_fine = {
	.lpx		= { 3000,  -10000 },
	.prepare	= { 3832,  206000 },
	.zero		= {  886, -275000 },
	.trail		= { 3413, 1949200 },
	.exit		= {  685,  -86000 },
	.clock_prepare	= { 4038,  -50000 },
	.clock_zero	= { 1833, -227000 },
	.clock_post	= {  500, -105000 },
	.clock_trail	= { 3412, 2625000 },
};

static const struct lines dphy_coarse = {
	.lpx		= {  375,   -1000 },
	.prepare	= {  480,  -20000 },
	.zero		= {  891, -174900 },
	.trail		= {  426,  -16700 },
	.exit		= {  688,   -2000 },
	.clock_prepare	= {  505,  -51000 },
	.clock_zero	= { 1843, -239500 },
	.clock_post	= {  500, -105000 },
	.clock_trail	= {  426,   67000 },
};

static const struct lines cphy_fine = {
	.lpx		= { 3000,   -5000 },
	.prepare	= { 4091, -166000 },
	.zero		= {    0, 5000000 },
	.trail		= {    0, 2500000 },
	.exit		= { 1562,  -70000 },
};

static const struct lines cphy_coarse = {
	.lpx		= {  857,   -1000 },
	.prepare	= { 1154,  -79000 },
	.zero		= {    0, 5000000 },
	.trail		= {    0, 2500000 },
	.exit		= { 1572,   -1200 },
};

static u8 count_at(struct line line, int mbps)
{
	int count = (line.per_mbps * mbps + line.start) / 100000;

	return count < 0 ? 0 : count;
}

struct rkdrm_dcphy_times rkdrm_dcphy_times(u64 bps, bool cphy)
{
	u32 whole_mbps = div64_u64(bps, 1000000);
	bool fine = whole_mbps < (cphy ? CPHY_COARSE_MBPS : DPHY_COARSE_MBPS);
	const struct lines *dphy_lines = fine ? &dphy_fine : &dphy_coarse;
	const struct lines *cphy_lines = fine ? &cphy_fine : &cphy_coarse;
	const struct lines *lines = cphy ? cphy_lines : dphy_lines;
	int mbps = DIV_ROUND_UP(whole_mbps, 10) * 10;

	return (struct rkdrm_dcphy_times){
		.fine = fine,
		.lpx = count_at(lines->lpx, mbps),
		.prepare = count_at(lines->prepare, mbps),
		.zero = count_at(lines->zero, mbps),
		.trail = count_at(lines->trail, mbps),
		.exit = count_at(lines->exit, mbps),
		.clock_prepare = count_at(lines->clock_prepare, mbps),
		.clock_zero = count_at(lines->clock_zero, mbps),
		.clock_post = count_at(lines->clock_post, mbps),
		.clock_trail = count_at(lines->clock_trail, mbps),
	};
}
EXPORT_SYMBOL_GPL(rkdrm_dcphy_times);
