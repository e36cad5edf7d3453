// SPDX-License-Identifier: GPL-2.0-only
/* The second DSI host, its PHY, and damaged picture parameter sets. */

#include <rkdrm/lib/dcphy.h>
#include <rkdrm/lib/dsc.h>
#include <rkdrm/lib/dsi2_link.h>

#include "fuzz.h"

static struct rkdrm_dsi2_wire any_wire(void)
{
	return (struct rkdrm_dsi2_wire){
		.cphy = below(2), .video = below(4), .burst = below(2),
		.compressed_bits_x16 = below(2) ? between(128, 192) : 0, .stream_divider = 4 << below(2),
	};
}

FUZZ(lanes_carry_the_pixels)
{
	const struct rkdrm_dsi2_wire wire = any_wire();
	struct rkdrm_dsi_link link = {
		.max_kbps = between(1000, 4500) * 1000, .dual = below(2), .vendor_tuned = below(2),
	};
	u32 nominal_hz = mostly(1000, 600000000, ~0U), kbps;
	u32 real_hz = below(2) ? nominal_hz : any(1, ~0U);
	struct rkdrm_reason note = { }, why = { };

	rkdrm_dsi_set_fixed_rate(&link, below(2) ? 0 : mostly(1, 5000, ~0U), &note);
	if (rkdrm_dsi_set_sink(&link, between(1, 8), below(4), &note, &why) ||
	    refused(rkdrm_dsi2_check_lanes(&link, &wire, &why), &why) ||
	    refused(rkdrm_dsi2_lane_rate(&link, &wire, nominal_hz, real_hz, &kbps, &why), &why))
		return false;

	HOLDS(kbps >= RKDRM_DSI_MIN_KBPS && kbps <= link.max_kbps && link.lanes <= 4 - wire.cphy);
	HOLDS((wide)kbps * 1000 * (link.lanes << link.dual) * 16 * 16 >=
	      (wide)real_hz * (wire.compressed_bits_x16 ?: 16 * link.bits_per_pixel) *
	      (wire.cphy ? 7 : 16));
	return true;
}

/* To a part in a million, since the word clock is rounded to a hertz. */
static bool takes(u32 time, u32 pixels, u32 hz, u32 kbps, bool cphy)
{
	wide exact = (wide)pixels * kbps * 1000 * 65536 / (cphy ? 7 : 16) / hz;

	return (time > exact ? time - exact : exact - time) <= 1 + exact / 1000000;
}

FUZZ(times_fit_the_counters)
{
	const struct rkdrm_dsi_link link = { .dual = below(2) };
	const struct rkdrm_dsi2_wire wire = any_wire();
	struct rkdrm_timing timing = any_timing();
	u32 kbps = between(RKDRM_DSI_MIN_KBPS, 4500000), system_hz = mostly(1, 400000000, ~0U);
	u32 total = rkdrm_axis_total(&timing.h);
	struct rkdrm_dsi2_system system;
	struct rkdrm_dsi2_times times;
	struct rkdrm_reason why = { };

	if (!refused(rkdrm_dsi2_system_clock(&wire, kbps, system_hz, &system, &why), &why)) {
		HOLDS(system.cycle < 1 << 17 && system.escape_divider - 1 < 31);
		HOLDS(system_hz <= 2ULL * system.escape_divider * 20000000);
	}

	HOLDS(rkdrm_dsi2_widen(&link, &timing.h) == (rkdrm_axis_total(&timing.h) > total));
	if (refused(rkdrm_dsi2_line_times(&link, &wire, &timing, kbps, &times, &why), &why))
		return false;

	HOLDS(times.input_cycle < 1 << 22 && times.total < 1 << 30 && timing.v.active < 1 << 14);
	if (wire.video) {
		HOLDS(takes(times.sync, timing.h.sync_len, timing.pixel_hz, kbps, wire.cphy));
		HOLDS(takes(times.active, timing.h.active, timing.pixel_hz, kbps, wire.cphy));
		HOLDS(takes(times.total, rkdrm_axis_total(&timing.h), timing.pixel_hz, kbps, wire.cphy));
	}

	return true;
}

FUZZ(pll_gives_the_rate)
{
	u32 ref_hz = below(2) ? 24000000 : mostly(0, 100000000, ~0U);
	u64 bps = 1000ULL * mostly(0, 4500000, ~0U), vco_hz;
	struct rkdrm_dcphy_times times, faster;
	struct rkdrm_dcphy_pll pll;
	bool cphy = below(2);

	if (!rkdrm_dcphy_pll_round_up(ref_hz, bps, &pll)) {
		HOLDS(ref_hz != 24000000 || bps < 80000000 || bps > 4500000000);
		return false;
	}

	vco_hz = (wide)2 * ref_hz * (pll.fbdiv * 65536 + pll.fraction) / 65536 / pll.prediv;
	HOLDS(pll.bps == vco_hz >> pll.shift && pll.bps - bps < 1000);
	HOLDS(vco_hz >= 2600000000 && vco_hz < 6600001000 && pll.shift <= 6);
	HOLDS(pll.fbdiv >= 64 && pll.fbdiv < 1024 && pll.fraction == (short)pll.fraction);
	HOLDS(!pll.spread_period == (bps <= 2500000000) && pll.spread_step < 64);
	if (bps > (cphy ? 2000000000 : 4500000000))
		return true;

	/* No counter wraps. */
	times = rkdrm_dcphy_times(bps, cphy);
	faster = rkdrm_dcphy_times(bps + 10000000, cphy);
	if (times.fine == faster.fine)
		for (size_t i = offsetof(typeof(times), lpx); i < sizeof(times); i++)
			HOLDS((u8)(((u8 *)&faster)[i] - ((u8 *)&times)[i]) <= 1 &&
			      ((u8 *)&faster)[i] >= ((u8 *)&times)[i]);

	return true;
}

static void put_number(u8 *at, u32 number)
{
	at[0] = number >> 8;
	at[1] = number;
}

/* A record with a sound PPS, which is then damaged. */
static struct rkdrm_sequence any_pps(u8 *record)
{
	u32 slice_width = mostly(1, 1100, 65535), bits_x16 = mostly(128, 192, 1023);
	u8 *pps = record + 3;

	for (int i = 0; i < 3 + 255; i++)
		record[i] = below(256);

	record[0] = below(16) ? 0x0a : 0x39;
	record[2] = below(8) ? RKDRM_DSC_PPS_USED + below(2) * 40 : below(256);
	pps[0] = 0x11 + below(2);
	pps[3] = 0x89 + below(2) * 0x22;
	put_number(pps + 4, 0x3000 | bits_x16);
	put_number(pps + 8, slice_width << below(5));
	put_number(pps + 12, slice_width);
	put_number(pps + 14, DIV_ROUND_UP(slice_width * bits_x16, 128));
	while (below(3) == 0)
		pps[below(16)] = below(2) * below(256);

	return (struct rkdrm_sequence){ "panel-init-sequence", record, 3 + record[2] };
}

static bool can_be_encoded(const struct rkdrm_dsc *dsc, bool split)
{
	struct rkdrm_reason note = { }, why = { };
	unsigned int encoder = below(RKDRM_DSC_ENCODERS);
	struct rkdrm_dsc_plan plan;

	if (refused(rkdrm_dsc_plan(dsc, encoder, split, &plan, &note, &why), &why))
		return false;

	HOLDS((u64)plan.slices * dsc->slice_width << split == dsc->width);
	HOLDS(plan.slices <= (encoder || split ? 2 : 8) && __builtin_popcount(plan.slices) == 1);
	HOLDS(plan.pixels_at_once <= 4 && plan.slices % plan.pixels_at_once == 0);
	HOLDS(plan.stream_divider * dsc->bits_x16 <= 96 * 16);
	HOLDS(plan.buffered_lines >= 1 && plan.buffered_lines <= 5);
	return !refused(0, &note);
}

FUZZ(pps_suits_the_encoder)
{
	u8 record[3 + 255], pps[RKDRM_DSI_PPS_SIZE];
	const struct rkdrm_sequence sequence = any_pps(record);
	const struct rkdrm_dsc_properties properties = {
		below(8) ? 0 : any(0, ~0U), below(8) ? 0 : any(0, ~0U), below(2), below(3),
	};
	struct rkdrm_reason note = { }, why = { };
	u32 words[RKDRM_DSC_PPS_USED / 4];
	bool split = below(2);
	struct rkdrm_dsc dsc;
	size_t length;

	if (!rkdrm_dsc_find_pps(&sequence, pps, &length) ||
	    refused(rkdrm_dsc_check_pps(pps, length, &properties, &note, &why), &why))
		return false;

	dsc = rkdrm_dsc_read(pps);
	HOLDS(length >= RKDRM_DSC_PPS_USED && !memcmp(pps, record + 3, RKDRM_DSC_PPS_USED));
	HOLDS(!rkdrm_dsc_check_size(&dsc, dsc.width, dsc.height, &why));
	HOLDS(refused(rkdrm_dsc_check_size(&dsc, dsc.width, dsc.height + 1, &why), &why));

	rkdrm_dsc_encoder_words(pps, split, words);
	HOLDS(__builtin_bswap16(words[2]) == dsc.width >> split);
	return can_be_encoded(&dsc, split);
}

FUZZ(properties_suit_the_encoder)
{
	u32 slice_width = mostly(0, 1100, ~0U), height = mostly(1, 4096, 16383);
	u32 width = (slice_width << below(4)) % 16384 ?: 1;
	const struct rkdrm_dsc_properties properties = {
		slice_width, mostly(0, 64, ~0U), mostly(0, 1, ~0U), mostly(0, 2, ~0U),
	};
	struct rkdrm_reason why = { };
	struct rkdrm_dsc dsc;

	if (refused(rkdrm_dsc_from_properties(&properties, width, height, &dsc, &why), &why))
		return false;

	HOLDS(dsc.slice_width - 1 < width && dsc.slice_height - 1 < height);
	HOLDS(dsc.chunk_size * 8 * 16 >= dsc.slice_width * dsc.bits_x16);
	return can_be_encoded(&dsc, below(2));
}

TEST_HARNESS_MAIN
