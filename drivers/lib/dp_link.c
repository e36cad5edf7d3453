// SPDX-License-Identifier: GPL-2.0-only

#include <rkdrm/lib/dp_link.h>

#define MAX_TOTAL_LINES		4095
#define MAX_TOTAL_PIXELS	16383

static const u32 rates[] = { RKDRM_DP_RBR, RKDRM_DP_HBR, RKDRM_DP_HBR2, RKDRM_DP_HBR3 };

/*
 * The widest and fastest comes first, since many panels work on no other. HBR2
 * and HBR3 come last: they ask more of a cable, and few boards were made for them.
 */
static const struct {
	u32 lanes, mbps;
} links[] = {
	{ 4, RKDRM_DP_HBR }, { 4, RKDRM_DP_RBR },
	{ 2, RKDRM_DP_HBR }, { 2, RKDRM_DP_RBR },
	{ 1, RKDRM_DP_HBR }, { 1, RKDRM_DP_RBR },
	{ 4, RKDRM_DP_HBR2 }, { 2, RKDRM_DP_HBR2 }, { 1, RKDRM_DP_HBR2 },
	{ 4, RKDRM_DP_HBR3 }, { 2, RKDRM_DP_HBR3 }, { 1, RKDRM_DP_HBR3 },
};

const char *rkdrm_dp_lanes(const struct rkdrm_dp_link *link)
{
	return link->lanes == 1 ? "1 lane" : link->lanes == 2 ? "2 lanes" : "4 lanes";
}
EXPORT_SYMBOL_GPL(rkdrm_dp_lanes);

u32 rkdrm_dp_rates_up_to(u32 mbps)
{
	u32 set = 0;
	size_t i;

	for (i = 0; i < ARRAY_SIZE(rates) && rates[i] <= mbps; i++)
		set |= 1U << i;

	return set;
}
EXPORT_SYMBOL_GPL(rkdrm_dp_rates_up_to);

u32 rkdrm_dp_rate(u32 mbps)
{
	return rkdrm_dp_rates_up_to(mbps) & ~rkdrm_dp_rates_up_to(mbps - 1);
}
EXPORT_SYMBOL_GPL(rkdrm_dp_rate);

u32 rkdrm_dp_round_rate(u32 mbps)
{
	size_t i = ARRAY_SIZE(rates);

	while (i && rates[i - 1] > mbps)
		i--;

	return i ? rates[i - 1] : 0;
}
EXPORT_SYMBOL_GPL(rkdrm_dp_round_rate);

/* In bit/s. Ten bits on the wire carry eight. */
static u64 payload(const struct rkdrm_dp_link *link)
{
	return (u64)link->lanes * link->mbps * 800000;
}

static u64 demand(u32 pixel_hz, u32 bpc)
{
	return (u64)pixel_hz * 3 * bpc;
}

bool rkdrm_dp_carries(const struct rkdrm_dp_link *link, u32 pixel_hz)
{
	return payload(link) >= demand(pixel_hz, link->bpc);
}
EXPORT_SYMBOL_GPL(rkdrm_dp_carries);

static bool is_within(const struct rkdrm_dp_link *link, struct rkdrm_dp_limits limits)
{
	return link->lanes <= limits.lanes && rkdrm_dp_rate(link->mbps) & limits.rates;
}

bool rkdrm_dp_next_link(struct rkdrm_dp_limits limits, u32 pixel_hz, u32 bpc,
			struct rkdrm_dp_link *link)
{
	bool passed = !link->lanes;
	size_t i;

	/* Two rounds: the second has the links that were too slow for the first. */
	for (i = 0; i < 2 * ARRAY_SIZE(links); i++) {
		bool second = i >= ARRAY_SIZE(links);
		struct rkdrm_dp_link next = {
			.lanes = links[i % ARRAY_SIZE(links)].lanes,
			.mbps = links[i % ARRAY_SIZE(links)].mbps,
			.bpc = second ? RKDRM_DP_MIN_BPC : bpc,
		};

		if (!is_within(&next, limits) || !rkdrm_dp_carries(&next, pixel_hz) ||
		    (second && payload(&next) >= demand(pixel_hz, bpc)))
			continue;

		if (passed) {
			*link = next;
			return true;
		}

		passed = next.lanes == link->lanes && next.mbps == link->mbps;
	}

	return false;
}
EXPORT_SYMBOL_GPL(rkdrm_dp_next_link);

/* Of two links with the same payload, the wider is the better. */
static u64 merit(const struct rkdrm_dp_link *link)
{
	return payload(link) + link->lanes;
}

bool rkdrm_dp_next_slower_link(struct rkdrm_dp_limits limits, struct rkdrm_dp_link *link)
{
	struct rkdrm_dp_link best = { }, next = { };

	while (rkdrm_dp_next_link(limits, 0, RKDRM_DP_MIN_BPC, &next))
		if (merit(&next) > merit(&best) && (!link->lanes || merit(&next) < merit(link)))
			best = next;

	*link = best;
	return best.lanes;
}
EXPORT_SYMBOL_GPL(rkdrm_dp_next_slower_link);

int rkdrm_dp_first_link(struct rkdrm_dp_limits limits, const char *whose, u32 pixel_hz, u32 bpc,
			struct rkdrm_dp_link *link, struct rkdrm_reason *why)
{
	struct rkdrm_dp_link best = { };

	*link = (struct rkdrm_dp_link){ };
	if (rkdrm_dp_next_link(limits, pixel_hz, bpc, link))
		return 0;

	if (!rkdrm_dp_next_slower_link(limits, &best))
		return rkdrm_refuse(why, "%s has no lane, or no rate that both ends know", whose);

	return rkdrm_refuse(why, "a pixel clock of %u Hz needs %llu Mbit/s even at 6 bits; the limit of %s is %llu, on %s at %u Mbit/s",
			    pixel_hz,
			    (unsigned long long)rkdrm_div_up(demand(pixel_hz, RKDRM_DP_MIN_BPC), 1000000),
			    whose, (unsigned long long)div64_u64(payload(&best), 1000000),
			    rkdrm_dp_lanes(&best), best.mbps);
}
EXPORT_SYMBOL_GPL(rkdrm_dp_first_link);

bool rkdrm_dp_can_spread(const struct rkdrm_dp_link *link, u32 pixel_hz)
{
	return payload(link) * 995 >= demand(pixel_hz, link->bpc) * 1000;
}
EXPORT_SYMBOL_GPL(rkdrm_dp_can_spread);

static int check_axis(const struct rkdrm_axis *axis, char name, u32 max_total,
		      struct rkdrm_reason *why)
{
	if (!axis->front_porch || !axis->back_porch)
		return rkdrm_refuse(why, "%c%s-porch is 0; the eDP controller needs at least 1",
				    name, axis->front_porch ? "back" : "front");

	if (rkdrm_axis_total(axis) > max_total)
		return rkdrm_refuse(why, "%cactive and its blanking come to %u; the eDP controller counts to %u",
				    name, rkdrm_axis_total(axis), max_total);

	return 0;
}

int rkdrm_dp_check_timing(const struct rkdrm_timing *timing, struct rkdrm_reason *why)
{
	if (timing->interlaced)
		return rkdrm_refuse(why, "interlaced is set; the eDP output is progressive");

	return check_axis(&timing->h, 'h', MAX_TOTAL_PIXELS, why) ?:
	       check_axis(&timing->v, 'v', MAX_TOTAL_LINES, why);
}
EXPORT_SYMBOL_GPL(rkdrm_dp_check_timing);

int rkdrm_dp_check_halves(const struct rkdrm_timing *timing, struct rkdrm_reason *why)
{
	const struct rkdrm_axis *h = &timing->h;

	if ((h->active | h->front_porch | h->sync_len | h->back_porch) % 2)
		return rkdrm_refuse(why, "hactive, hfront-porch, hsync-len and hback-porch are %u, %u, %u and %u; on two channels each must be even",
				    h->active, h->front_porch, h->sync_len, h->back_porch);

	return 0;
}
EXPORT_SYMBOL_GPL(rkdrm_dp_check_halves);

void rkdrm_dp_halve(struct rkdrm_timing *timing)
{
	timing->pixel_hz -= timing->pixel_hz / 2;
	timing->h.active /= 2;
	timing->h.front_porch /= 2;
	timing->h.sync_len /= 2;
	timing->h.back_porch /= 2;
}
EXPORT_SYMBOL_GPL(rkdrm_dp_halve);

int rkdrm_dp_check_lanes(const u32 *lanes, int count, struct rkdrm_reason *why)
{
	u32 seen = 0;
	int i;

	if (count != 1 && count != 2 && count != 4)
		return rkdrm_refuse(why, "data-lanes has %d numbers; a link has 1, 2 or 4 lanes",
				    count);

	for (i = 0; i < count; i++) {
		if (lanes[i] >= (u32)count || seen & 1U << lanes[i])
			return rkdrm_refuse(why, "data-lanes has %u at index %d; it must name each lane from 0 to %d once",
					    lanes[i], i, count - 1);

		seen |= 1U << lanes[i];
	}

	return 0;
}
EXPORT_SYMBOL_GPL(rkdrm_dp_check_lanes);
