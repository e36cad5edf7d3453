// SPDX-License-Identifier: GPL-2.0-only
/* The choice that drivers/core/dclk.c makes for a port that has the PLLs to itself. */

#include <rkdrm/lib/clock.h>

#include "check/check.h"

#define MAX_DIVIDER	256
#define FRACTION_RATIO	20

u32 parent_rate(const struct soc_clocks *clocks, unsigned int index)
{
	unsigned int fixed = 0;

	while (clocks->parents_hz[fixed])
		fixed++;

	if (index < fixed)
		return clocks->parents_hz[index];

	return clocks->pll_khz ? clocks->pll_khz[index - fixed] * 1000 : 0;
}

int choose_dclk(struct verdict *verdict, u32 max_hz)
{
	const struct soc_clocks *clocks = verdict->soc->clocks;
	u32 wanted_hz = verdict->wanted_dclk_hz / verdict->pixels_per_dclk, hz;
	struct rkdrm_clock_search search = {
		.wanted_hz = wanted_hz,
		.max_hz = max_hz / verdict->pixels_per_dclk,
		.max_divider = clocks->max_dividers[verdict->output] ?: MAX_DIVIDER,
	};
	u32 fastest = 0;
	unsigned int i;

	for (i = 0; parent_rate(clocks, i); i++)
		rkdrm_clock_try(&search, parent_rate(clocks, i));
	for (i = 0; clocks->parents_hz[i]; i++)
		fastest = max(fastest, clocks->parents_hz[i]);

	hz = search.hz;
	if (clocks->has_fraction && !rkdrm_clock_is_close(wanted_hz, hz) && wanted_hz <= max_hz &&
	    fastest / FRACTION_RATIO >= wanted_hz)
		hz = wanted_hz;

	if (hz < wanted_hz / 2 || hz / 2 > wanted_hz)
		return rkdrm_refuse(&verdict->why, "clock-frequency is %u; the nearest that the pixel clock gives is %u",
				    wanted_hz, hz);

	verdict->dclk_hz = hz * verdict->pixels_per_dclk;
	return 0;
}
