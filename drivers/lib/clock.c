// SPDX-License-Identifier: GPL-2.0-only

#include <rkdrm/lib/clock.h>

static u32 distance(u32 a, u32 b)
{
	return a > b ? a - b : b - a;
}

static bool try_divider(struct rkdrm_clock_search *search, u32 parent_hz, u32 divider)
{
	u32 hz;

	if (divider < 1)
		divider = 1;
	if (divider > search->max_divider)
		divider = search->max_divider;

	/* Rounded as the clock framework reports it. */
	hz = rkdrm_div_up(parent_hz, divider);
	if (!hz || hz > search->max_hz)
		return false;
	if (search->hz &&
	    distance(hz, search->wanted_hz) >= distance(search->hz, search->wanted_hz))
		return false;

	search->hz = hz;
	search->parent_hz = parent_hz;
	return true;
}

bool rkdrm_clock_try(struct rkdrm_clock_search *search, u32 parent_hz)
{
	u32 aim_hz = search->wanted_hz < search->max_hz ? search->wanted_hz : search->max_hz;
	u32 divider = parent_hz / aim_hz;
	bool below = try_divider(search, parent_hz, divider + 1);
	bool above = try_divider(search, parent_hz, divider);

	return below || above;
}
EXPORT_SYMBOL_GPL(rkdrm_clock_try);

bool rkdrm_clock_is_close(u32 wanted_hz, u32 hz)
{
	return distance(wanted_hz, hz) <= wanted_hz / 200;
}
EXPORT_SYMBOL_GPL(rkdrm_clock_is_close);
