/* SPDX-License-Identifier: GPL-2.0-only */
/* Lanes, rate and depth of a DisplayPort link. Rates are Mbit/s on one lane, before 8b/10b. */

#ifndef RKDRM_LIB_DP_LINK_H
#define RKDRM_LIB_DP_LINK_H

#include <rkdrm/lib/timing.h>

#define RKDRM_DP_MAX_LANES	4
#define RKDRM_DP_MAX_LEVEL	3	/* of swing and pre-emphasis together */
#define RKDRM_DP_MIN_BPC	6	/* which every sink takes */

#define RKDRM_DP_RBR		1620
#define RKDRM_DP_HBR		2700
#define RKDRM_DP_HBR2		5400
#define RKDRM_DP_HBR3		8100

struct rkdrm_dp_link {
	u32 lanes;
	u32 mbps;
	u32 bpc;
};

/* What one end of a link can do, or both. */
struct rkdrm_dp_limits {
	u32 lanes;
	u32 rates;		/* a set, made by rkdrm_dp_rate() or rkdrm_dp_rates_up_to() */
};

/* For messages: "1 lane", "2 lanes". */
const char *rkdrm_dp_lanes(const struct rkdrm_dp_link *link);

/* The set of that one rate, which is empty if it is none of the four. */
u32 rkdrm_dp_rate(u32 mbps);
u32 rkdrm_dp_rates_up_to(u32 mbps);

/* The highest of the four that is not above @mbps, or 0. */
u32 rkdrm_dp_round_rate(u32 mbps);

static inline struct rkdrm_dp_limits rkdrm_dp_common(struct rkdrm_dp_limits a,
						     struct rkdrm_dp_limits b)
{
	return (struct rkdrm_dp_limits){ a.lanes < b.lanes ? a.lanes : b.lanes, a.rates & b.rates };
}

/*
 * Steps through the links that carry @pixel_hz, in the order in which to try
 * them: all at @bpc, then all that need 6 bits. Start with a zeroed @link.
 */
bool rkdrm_dp_next_link(struct rkdrm_dp_limits limits, u32 pixel_hz, u32 bpc,
			struct rkdrm_dp_link *link);

/* The first of those. @whose owns the limits in the refusal: "the sink", say. */
int rkdrm_dp_first_link(struct rkdrm_dp_limits limits, const char *whose, u32 pixel_hz, u32 bpc,
			struct rkdrm_dp_link *link, struct rkdrm_reason *why);

/* Steps through all links from the fastest to the slowest, at 6 bits. Start with a zeroed @link. */
bool rkdrm_dp_next_slower_link(struct rkdrm_dp_limits limits, struct rkdrm_dp_link *link);

bool rkdrm_dp_carries(const struct rkdrm_dp_link *link, u32 pixel_hz);

/* Has @link the 0.5 % to spare that a spread spectrum takes? */
bool rkdrm_dp_can_spread(const struct rkdrm_dp_link *link, u32 pixel_hz);

/* Refuses a timing that the Analogix controller cannot send. */
int rkdrm_dp_check_timing(const struct rkdrm_timing *timing, struct rkdrm_reason *why);

/* What each of two transmitters gets of a port's @timing, if the first call allows it. */
int rkdrm_dp_check_halves(const struct rkdrm_timing *timing, struct rkdrm_reason *why);
void rkdrm_dp_halve(struct rkdrm_timing *timing);

/* Checks the @count numbers of data-lanes. */
int rkdrm_dp_check_lanes(const u32 *lanes, int count, struct rkdrm_reason *why);

#endif
