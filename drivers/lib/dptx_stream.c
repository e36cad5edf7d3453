// SPDX-License-Identifier: GPL-2.0-only

#include <rkdrm/lib/dptx_stream.h>

#define MIN_FRONT_PORCH		2
#define MIN_SYNC		9
#define MIN_BACK_PORCH		16
#define MAX_BLANK		16383
#define MAX_BLANK_CLOCKS	65535

#define UNIT_SYMBOLS		64
#define SYMBOLS_PER_CLOCK	4
#define SAFE_THRESHOLD		40

static u32 blanking(const struct rkdrm_axis *axis)
{
	return rkdrm_axis_total(axis) - axis->active;
}

static bool sync_is_well_placed(const struct rkdrm_axis *h)
{
	return !(h->front_porch % 2) && h->sync_len >= MIN_SYNC && h->back_porch >= MIN_BACK_PORCH;
}

int rkdrm_dptx_check_timing(const struct rkdrm_timing *timing, struct rkdrm_reason *why)
{
	const struct rkdrm_axis *h = &timing->h;

	if (timing->interlaced)
		return rkdrm_refuse(why, "interlaced is set; the DisplayPort output is progressive");

	if (!sync_is_well_placed(h))
		return rkdrm_refuse(why, "hfront-porch, hsync-len and hback-porch are %u, %u and %u; DisplayPort needs an even number, at least %u and at least %u",
				    h->front_porch, h->sync_len, h->back_porch, MIN_SYNC, MIN_BACK_PORCH);

	if (blanking(h) > MAX_BLANK)
		return rkdrm_refuse(why, "a line's blanking comes to %u; the DisplayPort transmitter counts to %u",
				    blanking(h), MAX_BLANK);

	return 0;
}

void rkdrm_dptx_place_sync(struct rkdrm_axis *h)
{
	u32 blank = blanking(h), room;

	if (sync_is_well_placed(h) || blank < MIN_FRONT_PORCH + MIN_SYNC + MIN_BACK_PORCH)
		return;

	room = blank - MIN_BACK_PORCH;
	if (h->sync_len < MIN_SYNC)
		h->sync_len = MIN_SYNC;
	if (h->sync_len > room - MIN_FRONT_PORCH)
		h->sync_len = room - MIN_FRONT_PORCH;

	h->front_porch += h->front_porch % 2;
	if (h->front_porch > room - h->sync_len)
		h->front_porch = (room - h->sync_len) & ~1U;

	h->back_porch = blank - h->front_porch - h->sync_len;
}

/* Synopsys's factor for the threshold, in thousandths for each lane. */
static u32 threshold_factor(u32 bpc, u32 pixels_per_clock)
{
	if (bpc == 6)
		return 444;

	return pixels_per_clock == 2 ? 333 : 187;
}

struct rkdrm_dptx_pace rkdrm_dptx_pace(const struct rkdrm_timing *timing,
				       const struct rkdrm_dp_link *link, u32 pixels_per_clock)
{
	u64 symbol_hz = (u64)link->mbps * 100000, clock_hz = symbol_hz / SYMBOLS_PER_CLOCK;
	u64 clocks_per_kilopixel = div64_u64(1000 * clock_hz, timing->pixel_hz);
	u64 blank_clocks = div64_u64(blanking(&timing->h) * clock_hz, timing->pixel_hz);
	struct rkdrm_dptx_pace pace = {
		.unit_tenths = div64_u64((u64)timing->pixel_hz * 3 * link->bpc * UNIT_SYMBOLS * 10,
					 symbol_hz * link->lanes * 8),
		.blank_clocks = blank_clocks < MAX_BLANK_CLOCKS ? blank_clocks : MAX_BLANK_CLOCKS,
	};

	pace.threshold = div64_u64(clocks_per_kilopixel * DIV_ROUND_UP(pace.unit_tenths, 10) *
				   threshold_factor(link->bpc, pixels_per_clock) * link->lanes, 1000000);
	if (pace.threshold <= 16 || pace.unit_tenths < 100)
		pace.threshold = SAFE_THRESHOLD;

	return pace;
}
