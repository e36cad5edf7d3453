// SPDX-License-Identifier: GPL-2.0-only
/* A link that is accepted carries its pixels, and fits its registers. */

#include <rkdrm/lib/dptx_stream.h>
#include <rkdrm/lib/dsi_link.h>
#include <rkdrm/lib/mcu_timing.h>
#include <rkdrm/lib/pixel_bus.h>

#include "fuzz.h"

FUZZ(dsi_lanes_carry_the_pixels)
{
	struct rkdrm_dsi_link link = {
		.max_kbps = between(1000, 4500) * 1000, .dual = below(2), .vendor_tuned = below(2),
	};
	u32 nominal_hz = mostly(1000, 300000000, ~0U), kbps, lanes, divider;
	u32 real_hz = below(2) ? nominal_hz : any(1, ~0U);
	struct rkdrm_reason note = { }, why = { };

	rkdrm_dsi_set_fixed_rate(&link, below(2) ? 0 : mostly(1, 5000, ~0U), &note);
	HOLDS(link.fixed_kbps <= link.max_kbps && !link.fixed_kbps == !link.lane_rate);

	if (refused(rkdrm_dsi_set_sink(&link, mostly(0, 9, ~0U), mostly(0, 4, ~0U), &note, &why),
		    &why) ||
	    refused(rkdrm_dsi_lane_rate(&link, nominal_hz, real_hz, &kbps, &why), &why))
		return false;

	lanes = link.lanes << link.dual;
	HOLDS(link.lanes >= 1 && link.lanes <= RKDRM_DSI_MAX_LANES);
	HOLDS(kbps >= RKDRM_DSI_MIN_KBPS && kbps <= link.max_kbps);
	HOLDS((wide)kbps * 1000 * lanes >= (wide)real_hz * link.bits_per_pixel);
	HOLDS(kbps >= rkdrm_dsi_needed_kbps(&link, real_hz));
	HOLDS(link.fixed_kbps < RKDRM_DSI_MIN_KBPS || kbps == link.fixed_kbps);

	divider = rkdrm_dsi_escape_divider(kbps);
	HOLDS(divider >= 2 && divider <= 255 && kbps / 8 / divider < 20000);
	return !refused(0, &note);
}

static bool is_near(u32 cycles, u32 pixels, u32 pixel_hz, u32 kbps)
{
	return (u64)((wide)pixels * kbps * 125 / pixel_hz) + 1 - cycles <= 1;
}

FUZZ(dsi_line_times_fit_the_counters)
{
	struct rkdrm_timing timing = any_timing();
	u32 kbps = between(RKDRM_DSI_MIN_KBPS, 4500000);
	struct rkdrm_reason why = { };
	struct rkdrm_dsi_line line;

	if (refused(rkdrm_dsi_line_times(&timing, kbps, &line, &why), &why))
		return false;

	HOLDS(line.sync < 1 << 12 && line.back_porch < 1 << 12 && line.total < 1 << 15);
	HOLDS((timing.v.front_porch | timing.v.sync_len | timing.v.back_porch) < 1 << 10);
	HOLDS(!line.sync == !timing.h.sync_len);
	HOLDS(is_near(line.sync, timing.h.sync_len, timing.pixel_hz, kbps));
	HOLDS(is_near(line.back_porch, timing.h.back_porch, timing.pixel_hz, kbps));
	HOLDS(is_near(line.total, rkdrm_axis_total(&timing.h), timing.pixel_hz, kbps));
	return true;
}

FUZZ(dp_links_carry_the_pixels_and_come_once)
{
	struct rkdrm_dp_limits limits = {
		mostly(0, 4, 31), rkdrm_dp_rates_up_to(any(0, 70000)) & (below(2) ? ~0U : below(16)),
	};
	u32 pixel_hz = mostly(1, 700000000, ~0U), bpc = 6 + 2 * below(3), count = 0;
	struct rkdrm_dp_link first, link = { }, seen[32];
	struct rkdrm_reason why = { };
	bool none = refused(rkdrm_dp_first_link(limits, "the sink", pixel_hz, bpc, &first, &why),
			    &why);

	while (rkdrm_dp_next_link(limits, pixel_hz, bpc, &link)) {
		wide spare = (wide)link.lanes * link.mbps * 800000, need = (wide)pixel_hz * 3 * link.bpc;

		HOLDS(spare >= need && rkdrm_dp_carries(&link, pixel_hz));
		HOLDS(rkdrm_dp_can_spread(&link, pixel_hz) == (spare * 199 >= need * 200));
		HOLDS(link.lanes <= limits.lanes && rkdrm_dp_rate(link.mbps) & limits.rates);
		HOLDS(link.bpc >= RKDRM_DP_MIN_BPC && link.bpc <= bpc);
		HOLDS(atoi(rkdrm_dp_lanes(&link)) == link.lanes && count < ARRAY_SIZE(seen));

		for (u32 i = 0; i < count; i++)
			HOLDS(seen[i].bpc >= link.bpc && memcmp(&seen[i], &link, sizeof(link)));
		seen[count++] = link;
	}

	HOLDS(none ? !count : count && !memcmp(&first, seen, sizeof(first)));
	return !none;
}

FUZZ(dp_timing_fits_the_counters)
{
	struct rkdrm_timing timing = any_timing();
	struct rkdrm_reason why = { };

	if (refused(rkdrm_dp_check_timing(&timing, &why), &why))
		return false;

	HOLDS(rkdrm_axis_total(&timing.h) < 1 << 14 && rkdrm_axis_total(&timing.v) < 1 << 12);
	HOLDS(!timing.interlaced && timing.h.front_porch && timing.v.back_porch);
	return true;
}

FUZZ(dp_links_get_slower)
{
	struct rkdrm_dp_limits limits = { mostly(0, 4, 31), below(16) };
	struct rkdrm_dp_link link = { };
	u32 last = ~0U, count = 0;

	for (; rkdrm_dp_next_slower_link(limits, &link); count++) {
		HOLDS(link.lanes * link.mbps <= last && count < 12);
		last = link.lanes * link.mbps;
	}

	HOLDS(count == (limits.lanes > 3 ? 3 : limits.lanes > 1 ? 2 : limits.lanes) *
		       __builtin_popcount(limits.rates));
	return count;
}

FUZZ(dp_rate_is_rounded_down)
{
	u32 mbps = mostly(0, 9000, ~0U), rate = rkdrm_dp_round_rate(mbps);

	HOLDS(rate <= mbps && rkdrm_dp_rates_up_to(rate) == rkdrm_dp_rates_up_to(mbps));
	HOLDS(!rate == !rkdrm_dp_rate(rate));
	return rate;
}

FUZZ(dp_halves_make_the_whole)
{
	struct rkdrm_timing whole = any_timing(), half = whole;
	struct rkdrm_reason why = { };

	if (refused(rkdrm_dp_check_halves(&whole, &why), &why))
		return false;

	rkdrm_dp_halve(&half);
	HOLDS(2 * rkdrm_axis_total(&half.h) == rkdrm_axis_total(&whole.h));
	HOLDS(2ULL * half.pixel_hz - whole.pixel_hz <= 1);
	return true;
}

FUZZ(dptx_keeps_the_line_and_fits_its_units)
{
	const struct rkdrm_dp_limits limits = { between(1, 4), between(1, 15) };
	struct rkdrm_timing given = any_timing(), timing = given;
	u32 blank = rkdrm_axis_total(&given.h) - given.h.active;
	struct rkdrm_reason why = { };
	struct rkdrm_dptx_pace pace;
	struct rkdrm_dp_link link;

	rkdrm_dptx_place_sync(&timing.h);
	HOLDS(timing.h.active == given.h.active && timing.h.back_porch <= blank);
	HOLDS(rkdrm_axis_total(&timing.h) == rkdrm_axis_total(&given.h));
	if (!rkdrm_dptx_check_timing(&given, &why))
		HOLDS(!memcmp(&timing.h, &given.h, sizeof(given.h)));

	if (refused(rkdrm_dptx_check_timing(&timing, &why), &why)) {
		HOLDS(timing.interlaced || blank < 2 + 9 + 16 || blank >= 1 << 14);
		return false;
	}

	if (rkdrm_dp_first_link(limits, "the sink", timing.pixel_hz, 6 + 2 * below(2), &link, &why))
		return false;

	pace = rkdrm_dptx_pace(&timing, &link, 2 << below(2));
	HOLDS(pace.unit_tenths <= 640 && pace.blank_clocks < 1 << 16);
	HOLDS(pace.threshold > 16 && pace.threshold < 1 << 7);
	return true;
}

FUZZ(dp_lanes_are_a_permutation)
{
	int count = mostly(0, 4, 1000), given = count < RKDRM_DP_MAX_LANES ? count : RKDRM_DP_MAX_LANES;
	u32 *lanes = malloc(given * sizeof(*lanes)), mask = 0;
	struct rkdrm_reason why = { };
	bool taken;

	for (int i = 0; i < given; i++) {
		lanes[i] = mostly(0, given - 1, ~0U);
		mask |= lanes[i] < 4 ? 1 << lanes[i] : 16;
	}

	taken = !refused(rkdrm_dp_check_lanes(lanes, count, &why), &why);
	HOLDS(taken == ((count == 1 || count == 2 || count == 4) && mask == (1 << count) - 1));
	free(lanes);
	return taken;
}

static bool strobes_are_in_order(const struct rkdrm_mcu_timing *t)
{
	return t->cs_start <= t->rw_start && t->rw_start < t->rw_end && t->rw_end <= t->cs_end &&
	       t->cs_end <= t->pix_total && t->pix_total < 64 && t->rw_start < 16;
}

/* A refusal's advice must itself be taken. */
static void check_advice(const struct rkdrm_reason *why)
{
	const char *advice = strstr(why->text, "works is pix-total");
	struct rkdrm_mcu_timing t;

	HOLDS(strstr(why->text, "the nearest that works"));
	if (!advice)
		return;

	HOLDS(sscanf(advice, "works is pix-total %u, cs %u to %u, rw %u to %u", &t.pix_total,
		     &t.cs_start, &t.cs_end, &t.rw_start, &t.rw_end) == 5);
	HOLDS(strobes_are_in_order(&t));
}

FUZZ(mcu_plan_has_its_strobes_in_order)
{
	const struct rkdrm_mcu_timing given = {
		mostly(3, 12, ~0U), mostly(0, 1, ~0U), mostly(2, 6, ~0U), mostly(0, 2, ~0U),
		mostly(1, 4, ~0U),
	};
	const struct rkdrm_mcu_request request = {
		.timing = below(2) ? &given : NULL,
		.clock_hz = mostly(1000, 40000000, ~0U),
		.clock_is_dclk = !below(4),
		.frame_pixels = mostly(1, 500000, ~0U),
		.cycles_per_pixel = between(1, 4),
		.max_dclk_hz = between(50, 200) * 1000000,
	};
	struct rkdrm_reason note = { }, why = { };
	char text[RKDRM_MCU_TIMING_TEXT_SIZE];
	struct rkdrm_mcu_plan plan;
	u32 time;

	if (refused(rkdrm_mcu_timing_check("mcu-bypass-timing", &given, &why), &why))
		check_advice(&why);
	HOLDS(!why.text[0] == strobes_are_in_order(&given));

	if (refused(rkdrm_mcu_plan(&request, &plan, &note, &why), &why)) {
		check_advice(&why);
		return false;
	}

	HOLDS(strobes_are_in_order(&plan.timing) && plan.dclk_hz <= request.max_dclk_hz);
	HOLDS(request.timing ? !memcmp(&plan.timing, &given, sizeof(given)) : rkdrm_noted(&note));
	HOLDS(plan.dclk_hz == (wide)request.clock_hz *
	      (plan.clock_is_dclk ? 1 : request.cycles_per_pixel * (plan.timing.pix_total + 1)));
	HOLDS(strlen(rkdrm_mcu_timing_text(&plan.timing, text)) < sizeof(text) - 1);

	time = rkdrm_mcu_cycle_time(&plan.timing, plan.dclk_hz);
	HOLDS(time == ~0U || time - (plan.timing.pix_total + 1) * 100000000000 / plan.dclk_hz <= 1);
	HOLDS(rkdrm_mcu_max_refresh(request.frame_pixels, request.cycles_per_pixel, 100) -
	      1000000000ULL / request.frame_pixels / request.cycles_per_pixel <= 1);
	return !refused(0, &note);
}

static void exchange(char *colours, int one, int other)
{
	char kept = colours[one];

	colours[one] = colours[other];
	colours[other] = kept;
}

FUZZ(swaps_give_the_bus_its_order)
{
	static const u32 families[] = { 0x1000, 0x1000, 0x2000, 0x1100 - 0x20 };
	static const int places[][2] = {
		[RKDRM_SWAP_RB] = { 0, 2 }, [RKDRM_SWAP_RG] = { 0, 1 }, [RKDRM_SWAP_GB] = { 1, 2 },
	};
	u32 format = any_of(families) + mostly(0, 0x30, 0x7fffffff);
	struct rkdrm_pixel_bus bus;
	bool known = rkdrm_pixel_bus_find(&bus, format, below(2));
	char sent[] = "RGB";
	enum rkdrm_swap swap;

	HOLDS(bus.format == format && bus.name && bus.packing < RKDRM_PACK_COUNT);
	HOLDS(rkdrm_pixel_bus_cycles(&bus) - 1 < 4);

	if (!below(8)) {
		static const enum rkdrm_packing packings[] = {
			RKDRM_PACK_888, RKDRM_PACK_YUV420, RKDRM_PACK_YUV422, RKDRM_PACK_YUV444,
		};
		enum rkdrm_packing packing = any_of(packings);
		bool ten_bits = below(2);

		rkdrm_pixel_bus_for_link(&bus, packing, ten_bits);
		HOLDS(bus.packing == packing && bus.ten_bits == ten_bits);
	}

	for (int count = below(3); count; count--)
		rkdrm_pixel_bus_exchange(&bus, below(4));

	swap = rkdrm_pixel_bus_port_swap(&bus);
	if (rkdrm_pixel_bus_swaps_windows(&bus))
		exchange(sent, 0, 2);
	exchange(sent, places[swap][0], places[swap][1]);
	if (rkdrm_pixel_bus_is_serial(&bus))
		exchange(sent, 0, 2);

	HOLDS(!strcmp(sent, bus.order));
	return known;
}

TEST_HARNESS_MAIN
