// SPDX-License-Identifier: GPL-2.0-only

#include <rkdrm/lib/dsi2_link.h>

/* The host takes four pixels at a time, and no part of a line may be shorter. */
#define INPUT_PIXELS		4

/* The PHY takes words of 16 bits, which a C-PHY sends as 7 symbols. */
#define WORD_BITS		16
#define WORD_SYMBOLS		7

#define ONE			65536
#define MAX_LINE_TIME		(16384ULL * ONE - 1)
#define MAX_INPUT_CYCLE		(64 * ONE - 1)
#define MAX_SYSTEM_CYCLE	(2 * ONE - 1)
#define MAX_BLANK_LINES		1023
#define MAX_ACTIVE_LINES	16383
#define MAX_ESCAPE_HZ		20000000
#define MAX_ESCAPE_DIVIDER	31

static u32 hosts_of(const struct rkdrm_dsi_link *link)
{
	return link->dual ? 2 : 1;
}

static const char *unit_of(const struct rkdrm_dsi2_wire *wire)
{
	return wire->cphy ? "Msymbol/s" : "Mbit/s";
}

static u32 word_length(const struct rkdrm_dsi2_wire *wire)
{
	return wire->cphy ? WORD_SYMBOLS : WORD_BITS;
}

int rkdrm_dsi2_check_lanes(const struct rkdrm_dsi_link *link, const struct rkdrm_dsi2_wire *wire,
			   struct rkdrm_reason *why)
{
	if (wire->cphy && link->lanes > RKDRM_CPHY_MAX_LANES)
		return rkdrm_refuse(why, "dsi,lanes is %u on each host; a C-PHY has 1 to %u",
				    link->lanes, RKDRM_CPHY_MAX_LANES);

	return 0;
}
EXPORT_SYMBOL_GPL(rkdrm_dsi2_check_lanes);

bool rkdrm_dsi2_widen(const struct rkdrm_dsi_link *link, struct rkdrm_axis *h)
{
	u32 *const parts[] = { &h->front_porch, &h->sync_len, &h->back_porch };
	u32 least = INPUT_PIXELS * hosts_of(link), total = rkdrm_axis_total(h);
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(parts); i++)
		if (*parts[i] < least)
			*parts[i] = least;

	return rkdrm_axis_total(h) != total;
}
EXPORT_SYMBOL_GPL(rkdrm_dsi2_widen);

static u32 bits_x16(const struct rkdrm_dsi_link *link, const struct rkdrm_dsi2_wire *wire)
{
	return wire->compressed_bits_x16 ? wire->compressed_bits_x16 : 16 * link->bits_per_pixel;
}

static u32 needed_kbps(const struct rkdrm_dsi_link *link, const struct rkdrm_dsi2_wire *wire,
		       u32 pixel_hz)
{
	return rkdrm_div_up((u64)pixel_hz * bits_x16(link, wire) * word_length(wire),
			    16 * WORD_BITS * 1000 * link->lanes * hosts_of(link));
}

/*
 * Rockchip's kernel does not lower the rate for DSC, and its panels were tuned
 * so. It takes a symbol for 2.28 bits, and leaves room only for bursts.
 */
static u32 automatic_kbps(const struct rkdrm_dsi_link *link, const struct rkdrm_dsi2_wire *wire,
			  u32 nominal_hz, u32 real_hz)
{
	u32 bits = link->vendor_tuned ? 16 * link->bits_per_pixel : bits_x16(link, wire);
	u64 bps = div64_u64((u64)(wire->burst ? nominal_hz : real_hz) * bits,
			    16 * link->lanes * hosts_of(link));

	if (wire->cphy)
		bps = rkdrm_div_closest(bps * 100, 228);
	if (wire->burst)
		bps = div64_u64(bps * 10, 9);

	return div64_u64(bps, 1000);
}

int rkdrm_dsi2_lane_rate(const struct rkdrm_dsi_link *link, const struct rkdrm_dsi2_wire *wire,
			 u32 nominal_hz, u32 real_hz, u32 *kbps, struct rkdrm_reason *why)
{
	u32 needed = needed_kbps(link, wire, real_hz), lanes = link->lanes * hosts_of(link);
	u32 bits = DIV_ROUND_UP(bits_x16(link, wire), 16);
	u32 rate = link->fixed_kbps;

	if (needed > link->max_kbps)
		return rkdrm_refuse(why,
				    "clock-frequency %u at %u bits a pixel with dsi,lanes %u needs a lane rate of %u %s; the limit is %u",
				    nominal_hz, bits, lanes, DIV_ROUND_UP(needed, 1000),
				    unit_of(wire), link->max_kbps / 1000);

	if (rate && needed > rate)
		return rkdrm_refuse(why,
				    "rockchip,lane-rate is %u; %u Hz at %u bits a pixel on %u lanes needs at least %u %s",
				    link->lane_rate, nominal_hz, bits, lanes,
				    DIV_ROUND_UP(needed, 1000), unit_of(wire));

	if (!rate)
		rate = automatic_kbps(link, wire, nominal_hz, real_hz);
	if (rate < needed)
		rate = needed;
	if (rate < RKDRM_DSI_MIN_KBPS)
		rate = RKDRM_DSI_MIN_KBPS;

	*kbps = rate < link->max_kbps ? rate : link->max_kbps;
	return 0;
}
EXPORT_SYMBOL_GPL(rkdrm_dsi2_lane_rate);

/* How long @cycles of a clock of @hz take. */
static u64 to_words(const struct rkdrm_dsi2_wire *wire, u32 kbps, u32 cycles, u32 hz)
{
	u64 word_hz = rkdrm_div_closest(kbps * 1000ULL, word_length(wire));

	return rkdrm_div_closest(word_hz * cycles * ONE, hz);
}

static int check_parts(const struct rkdrm_dsi_link *link, const struct rkdrm_timing *timing,
		       struct rkdrm_reason *why)
{
	const struct rkdrm_axis *h = &timing->h, *v = &timing->v;
	u32 least = INPUT_PIXELS * hosts_of(link);
	const struct {
		const char *name;
		u32 value, least, most;
	} parts[] = {
		{ "hactive", h->active, least, 65535 },
		{ "hfront-porch", h->front_porch, least, 65535 },
		{ "hsync-len", h->sync_len, least, 65535 },
		{ "hback-porch", h->back_porch, least, 65535 },
		{ "vactive", v->active, 0, MAX_ACTIVE_LINES },
		{ "vfront-porch", v->front_porch, 0, MAX_BLANK_LINES },
		{ "vsync-len", v->sync_len, 0, MAX_BLANK_LINES },
		{ "vback-porch", v->back_porch, 0, MAX_BLANK_LINES },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(parts); i++) {
		if (parts[i].value < parts[i].least)
			return rkdrm_refuse(why, "%s is %u; the DSI host needs at least %u",
					    parts[i].name, parts[i].value, parts[i].least);
		if (parts[i].value > parts[i].most)
			return rkdrm_refuse(why, "%s is %u; the DSI host counts to %u",
					    parts[i].name, parts[i].value, parts[i].most);
	}

	return 0;
}

int rkdrm_dsi2_line_times(const struct rkdrm_dsi_link *link, const struct rkdrm_dsi2_wire *wire,
			  const struct rkdrm_timing *timing, u32 kbps,
			  struct rkdrm_dsi2_times *times, struct rkdrm_reason *why)
{
	/* The host takes two words of the DSC encoder's at a time. */
	u32 input_pixels = wire->compressed_bits_x16 ? 2 * wire->stream_divider :
						       INPUT_PIXELS * hosts_of(link);
	u32 hz = timing->pixel_hz, total = rkdrm_axis_total(&timing->h);
	u64 input_cycle = to_words(wire, kbps, input_pixels, hz);

	if (check_parts(link, timing, why))
		return -EINVAL;

	if (input_cycle > MAX_INPUT_CYCLE)
		return rkdrm_refuse(why, "the lane rate is %u %s; at a pixel clock of %u Hz the DSI host takes less than %u",
				    kbps / 1000, unit_of(wire), hz,
				    (u32)div64_u64(64ULL * hz * word_length(wire),
						   input_pixels * 1000000));

	/* Where the product in to_words() could overflow, this has refused long before. */
	if (wire->video && (u64)total * input_cycle > MAX_LINE_TIME * input_pixels)
		return rkdrm_refuse(why, "hactive with its porches is %u; at %u Hz and %u %s the DSI host counts to %u",
				    total, hz, kbps / 1000, unit_of(wire),
				    (u32)div64_u64(MAX_LINE_TIME * input_pixels, input_cycle));

	*times = (struct rkdrm_dsi2_times){ .input_cycle = input_cycle };
	if (!wire->video)
		return 0;

	/* They are the whole line's, for half a line takes as long. */
	times->sync = to_words(wire, kbps, timing->h.sync_len, hz);
	times->back_porch = to_words(wire, kbps, timing->h.back_porch, hz);
	times->active = to_words(wire, kbps, timing->h.active, hz);
	times->total = to_words(wire, kbps, total, hz);
	return 0;
}
EXPORT_SYMBOL_GPL(rkdrm_dsi2_line_times);

int rkdrm_dsi2_system_clock(const struct rkdrm_dsi2_wire *wire, u32 kbps, u32 system_hz,
			    struct rkdrm_dsi2_system *system, struct rkdrm_reason *why)
{
	u32 least_hz = kbps / word_length(wire) * 1000 / 2 + 1000;
	u32 most_hz = 2 * MAX_ESCAPE_HZ * MAX_ESCAPE_DIVIDER;

	if (system_hz < least_hz || system_hz > most_hz)
		return rkdrm_refuse(why, "the host's sys clock is %u Hz; a lane rate of %u %s needs %u to %u",
				    system_hz, kbps / 1000, unit_of(wire), least_hz, most_hz);

	system->cycle = to_words(wire, kbps, 1, system_hz);
	if (system->cycle > MAX_SYSTEM_CYCLE)
		system->cycle = MAX_SYSTEM_CYCLE;

	/* The divider gives half a period. */
	system->escape_divider = DIV_ROUND_UP(system_hz, 2 * MAX_ESCAPE_HZ);
	return 0;
}
EXPORT_SYMBOL_GPL(rkdrm_dsi2_system_clock);
