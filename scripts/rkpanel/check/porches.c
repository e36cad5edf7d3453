// SPDX-License-Identifier: GPL-2.0-only
/* Finds a clock that the SoC has, and front porches that make a given refresh of it. */

#include "check/check.h"

/* The clock stays within a tenth of what the refresh needs with the node's porches. */
#define CLOCK_SPAN_DIVISOR	10
#define MAX_EXTRA_LINES		100

struct search {
	const struct verdict *start;
	u64 millihertz;
	struct verdict *best;
	u64 error_ppb, cost;
};

/* A datasheet's least porch is not known, so shrinking one counts for more. */
static u64 change(u32 from, u32 to, u32 total)
{
	return (to > from ? to - from : 3ULL * (from - to)) * 1000000 / total;
}

static void try_totals(struct search *search, u32 dclk_hz, u32 vtotal)
{
	const struct rkdrm_timing *old = &search->start->timing;
	u64 per_pixel = search->millihertz * search->start->dclks_per_pixel * vtotal;
	u64 htotal = rkdrm_div_closest(dclk_hz * 1000ULL, per_pixel), made = htotal * per_pixel;
	u64 error_ppb = (max(made, dclk_hz * 1000ULL) - min(made, dclk_hz * 1000ULL)) * 1000000 /
			dclk_hz;
	u32 h_rest = rkdrm_axis_total(&old->h) - old->h.front_porch;
	struct verdict tried = *search->start;
	u64 cost;

	/* Of those that are not exact, all within half a millihertz are as good. */
	if (error_ppb)
		error_ppb = max(error_ppb, 500000000 / search->millihertz);

	if (htotal < h_rest + DIV_ROUND_UP(old->h.front_porch, 2) || htotal > UINT16_MAX)
		return;

	tried.wanted.h.front_porch = htotal - h_rest;
	tried.wanted.v.front_porch += vtotal - rkdrm_axis_total(&old->v);
	cost = change(old->h.front_porch, tried.wanted.h.front_porch, htotal) +
	       change(old->v.front_porch, tried.wanted.v.front_porch, vtotal);
	if (error_ppb > search->error_ppb ||
	    (error_ppb == search->error_ppb && cost >= search->cost))
		return;

	tried.wanted.pixel_hz = tried.clock_is_dclk ? dclk_hz : dclk_hz / tried.dclks_per_pixel;
	judge(&tried);
	if (tried.is_refused || tried.dclk_hz != dclk_hz ||
	    tried.dclks_per_pixel != search->start->dclks_per_pixel)
		return;

	*search->best = tried;
	search->error_ppb = error_ppb;
	search->cost = cost;
}

bool find_exact(const struct verdict *verdict, u64 millihertz, struct verdict *exact)
{
	struct search search = { verdict, millihertz, exact, UINT64_MAX, UINT64_MAX };
	const struct rkdrm_timing *timing = &verdict->timing;
	u32 vtotal = rkdrm_axis_total(&timing->v), parent_hz, divider, lines;
	u64 aim_hz = millihertz * vtotal * rkdrm_axis_total(&timing->h) * verdict->dclks_per_pixel /
		     1000;
	u64 span_hz = aim_hz / CLOCK_SPAN_DIVISOR;
	unsigned int i, ratio = verdict->pixels_per_dclk;

	if (timing->interlaced || !aim_hz)
		return false;

	for (i = 0; (parent_hz = parent_rate(verdict->soc->clocks, i)); i++)
		for (divider = (u64)ratio * parent_hz / (aim_hz + span_hz) + 1;
		     divider <= 256 && (u64)ratio * parent_hz / divider >= aim_hz - span_hz; divider++)
			for (lines = vtotal - timing->v.front_porch / 2;
			     lines <= vtotal + min(vtotal / 10, MAX_EXTRA_LINES); lines++)
				try_totals(&search, ratio * DIV_ROUND_UP(parent_hz, divider), lines);

	return search.cost != UINT64_MAX;
}
