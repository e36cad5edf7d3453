// SPDX-License-Identifier: GPL-2.0-only
/* Timings, and the searches for dividers, against searches that try everything. */

#include <rkdrm/lib/clock.h>
#include <rkdrm/lib/hdptx_pll.h>
#include <rkdrm/lib/inno_pll.h>
#include <rkdrm/lib/synopsys_pll.h>

#include "fuzz.h"

static u32 distance(u32 a, u32 b)
{
	return a > b ? a - b : b - a;
}

FUZZ(timing_fits_the_port)
{
	const struct rkdrm_port_limits port = {
		.min_active = between(1, 8),
		.max_width = 256 << below(6),
		.max_height = 256 << below(6),
		.max_total = (4096 << below(4)) - 1,
		.width_step = 1 << below(4),
		.max_pixel_hz = mostly(100000000, 600000000, ~0U),
		.can_interlace = below(2),
	};
	struct rkdrm_timing given = any_timing(), timing = given;
	struct rkdrm_reason why = { };
	struct rkdrm_axis field;
	u64 pixels;

	if (refused(rkdrm_timing_fit(&timing, &port, &why), &why))
		return false;

	HOLDS(timing.h.active - given.h.active < port.width_step);
	HOLDS(timing.h.active % port.width_step == 0 && timing.h.active <= port.max_width);
	HOLDS(timing.v.active >= port.min_active && timing.v.active <= port.max_height);
	HOLDS(rkdrm_axis_total(&timing.h) <= port.max_total);
	HOLDS(rkdrm_axis_total(&timing.v) <= port.max_total);
	HOLDS(timing.pixel_hz <= port.max_pixel_hz && (port.can_interlace || !timing.interlaced));
	HOLDS(!memcmp(&timing.v, &given.v, sizeof(given.v)));

	pixels = (u64)rkdrm_axis_total(&timing.h) * rkdrm_axis_total(&timing.v);
	HOLDS(rkdrm_timing_frame_us(&timing) <= 1000000);
	HOLDS(rkdrm_timing_frame_us(&timing) - pixels * 1000000 / timing.pixel_hz <= 1);

	field = rkdrm_timing_field(&timing);
	HOLDS(field.sync_len && timing.h.sync_len);
	HOLDS(field.active << timing.interlaced == timing.v.active);
	HOLDS(rkdrm_axis_total(&field) == rkdrm_axis_total(&timing.v) >> timing.interlaced);
	return true;
}

FUZZ(clock_is_the_closest)
{
	struct rkdrm_clock_search search = {
		.wanted_hz = mostly(1, 600000000, ~0U),
		.max_hz = any(1, ~0U),
		.max_divider = between(1, 256),
	};
	u32 best = 0;

	for (int parents = between(1, 3); parents; parents--) {
		u32 parent_hz = any(0, ~0U), before = search.hz;

		HOLDS(rkdrm_clock_try(&search, parent_hz) == (search.hz != before));

		for (u64 divider = 1; divider <= search.max_divider; divider++) {
			u32 hz = (parent_hz + divider - 1) / divider;

			if (hz && hz <= search.max_hz &&
			    (!best || distance(hz, search.wanted_hz) < distance(best, search.wanted_hz)))
				best = hz;
		}
	}

	HOLDS(search.hz <= search.max_hz && search.hz <= search.parent_hz);
	HOLDS(distance(search.hz, search.wanted_hz) == distance(best, search.wanted_hz));
	HOLDS(rkdrm_clock_is_close(search.wanted_hz, best) ==
	      (200ULL * distance(best, search.wanted_hz) <= search.wanted_hz));
	return search.hz;
}

static u32 any_reference(void)
{
	return below(2) ? 24000000 : mostly(0, 100000000, ~0U);
}

FUZZ(inno_pll_is_the_slowest_that_is_enough)
{
	u32 ref_hz = any_reference(), input_hz = ref_hz / 2;
	u64 bps = 1000ULL * mostly(0, 2500000, ~0U);
	struct rkdrm_inno_pll pll;
	bool found = rkdrm_inno_pll_round_up(ref_hz, bps, &pll);

	for (int tries = 0; tries < 16; tries++) {
		u32 prediv = between(1, 4), compare_hz = input_hz / prediv;
		u64 fbdiv = below(2) && input_hz ? bps * prediv / input_hz + 1 : between(16, 511);
		u64 other = fbdiv * input_hz / prediv;

		if (compare_hz >= 5000000 && compare_hz <= 40000000 && fbdiv >= 16 && fbdiv <= 511 &&
		    other >= bps)
			HOLDS(found && pll.bps <= other);
	}

	if (!found)
		return false;

	HOLDS(pll.bps >= bps && pll.bps == (u64)input_hz * pll.fbdiv / pll.prediv);
	HOLDS(pll.prediv <= 31 && pll.fbdiv >= 12 && pll.fbdiv != 15 && pll.fbdiv <= 511);
	HOLDS(input_hz / pll.prediv >= 5000000 && input_hz / pll.prediv <= 40000000);
	return true;
}

FUZZ(synopsys_pll_is_enough)
{
	u32 ref_hz = any_reference(), kbps = mostly(0, 1600000, ~0U);
	struct rkdrm_synopsys_pll pll, again;

	if (!rkdrm_synopsys_pll_round_up(ref_hz, kbps, &pll)) {
		HOLDS(ref_hz != 24000000 || kbps > RKDRM_SYNOPSYS_MAX_KBPS - 12000);
		return false;
	}

	HOLDS(pll.kbps >= kbps && pll.kbps <= RKDRM_SYNOPSYS_MAX_KBPS);
	HOLDS(pll.kbps == (u64)(ref_hz / 1000) * pll.loop_div / pll.input_div);
	HOLDS(pll.loop_div % 2 == 0 && pll.loop_div >= 14 && pll.loop_div <= 512);
	HOLDS(ref_hz / pll.input_div >= 5000000 && ref_hz / pll.input_div <= 40000000);

	/* The check rounds a rate, and the commit rounds the result again. */
	HOLDS(rkdrm_synopsys_pll_round_up(ref_hz, pll.kbps, &again) && again.kbps == pll.kbps);
	return true;
}

FUZZ(hdptx_pll_is_near_the_rate)
{
	u32 hz = mostly(1, RKDRM_HDPTX_MAX_HZ, ~0U);
	struct rkdrm_hdptx_pll pll;
	bool found = rkdrm_hdptx_pll_solve(hz, &pll);

	HOLDS(found == (hz >= RKDRM_HDPTX_MIN_HZ && hz <= RKDRM_HDPTX_MAX_HZ));
	if (!found)
		return false;

	HOLDS(distance(rkdrm_hdptx_pll_rate(&pll), hz) <= hz / 20000);
	HOLDS(5ULL * hz * pll.divider >= 2000000000 && 5ULL * hz * pll.divider <= 4000000000);
	HOLDS(pll.divider <= 16 && (pll.divider == 1 || pll.divider % 2 == 0));
	HOLDS(pll.trim.numerator < 128 && pll.part.numerator < 128);
	HOLDS(pll.trim.denominator && pll.part.denominator);
	return true;
}

TEST_HARNESS_MAIN
