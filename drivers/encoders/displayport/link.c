// SPDX-License-Identifier: GPL-2.0-only
/* Finds a link that trains and carries the mode, and puts the picture on it. */

#include <linux/delay.h>

#include "displayport.h"

#define SINK_WAKE_US	1000

static const char *const failures[] = {
	[TRAINING_NO_PLL] = "the PLL does not lock",
	[TRAINING_NO_LEVELS] = "the PHY refuses the drive levels",
	[TRAINING_NO_CLOCK] = "the sink recovers no clock",
	[TRAINING_NO_SYMBOLS] = "the sink cannot equalise the lanes",
};

static void set_sink_power(struct rkdrm_dp *dp, u8 state)
{
	if (dp->sink.dpcd[DP_DPCD_REV] >= DP_DPCD_REV_11)
		drm_dp_dpcd_writeb(&dp->aux, DP_SET_POWER, state);
}

static enum dp_training train(struct rkdrm_dp *dp, const struct rkdrm_dp_link *link, u32 pixel_hz)
{
	bool may_spread = dp->sink.dpcd[DP_MAX_DOWNSPREAD] & DP_MAX_DOWNSPREAD_0_5;

	return dp_train(dp, link, may_spread && rkdrm_dp_can_spread(link, pixel_hz));
}

/* A monitor has other modes. It gets those of the best link that is too slow for this one. */
static void find_ceiling(struct rkdrm_dp *dp)
{
	struct rkdrm_dp_link link = { };

	while (rkdrm_dp_next_slower_link(dp_limits(dp), &link)) {
		if (rkdrm_dp_carries(&link, dp->stream.timing.pixel_hz) || train(dp, &link, 0))
			continue;

		dp->ceiling = (struct rkdrm_dp_limits){ link.lanes, rkdrm_dp_rates_up_to(link.mbps) };
		dp_leader(dp)->has_news = true;
		return;
	}
}

static void lift_ceiling(struct rkdrm_dp *dp, const struct rkdrm_dp_link *link)
{
	if (!dp->ceiling.lanes ||
	    (link->lanes <= dp->ceiling.lanes && rkdrm_dp_rate(link->mbps) <= dp->ceiling.rates))
		return;

	dp->ceiling = (struct rkdrm_dp_limits){ };
	dp_leader(dp)->has_news = true;
}

/* Sets @dp->link to the first one that trains. */
static int find_link(struct rkdrm_dp *dp)
{
	/* The mode may have been set for the monitor that was there before. */
	const u32 bpc = dp->is_monitor && dp_edid_has_6_bits(dp) ? 6 : dp->stream.bpc;
	const u32 pixel_hz = dp->stream.timing.pixel_hz;
	enum dp_training first_outcome, outcome;
	struct rkdrm_dp_link first, link;
	struct rkdrm_reason why;

	if (rkdrm_dp_first_link(dp_limits(dp), "the sink", pixel_hz, bpc, &first, &why))
		return dp_fail(dp, FAULT_LINK, "no link carries the mode: %s", why.text);

	link = first;
	first_outcome = train(dp, &link, pixel_hz);
	outcome = first_outcome;
	while (outcome && outcome != TRAINING_NO_ANSWER &&
	       rkdrm_dp_next_link(dp_limits(dp), pixel_hz, bpc, &link))
		outcome = train(dp, &link, pixel_hz);

	if (outcome == TRAINING_NO_ANSWER)
		return dp_sink_is_silent(dp);

	if (outcome) {
		if (dp->is_monitor && !dp->ceiling.lanes)
			find_ceiling(dp);

		return dp_fail(dp, FAULT_LINK,
			       "link training failed: on %s at %u Mbit/s %s, and no other link that carries the mode trains",
			       rkdrm_dp_lanes(&first), first.mbps, failures[first_outcome]);
	}

	if (first_outcome && memcmp(&link, &dp->link, sizeof(link)))
		dev_warn(dp->dev, "fell back to %s at %u Mbit/s and %u bits: on %s at %u Mbit/s %s\n",
			 rkdrm_dp_lanes(&link), link.mbps, link.bpc, rkdrm_dp_lanes(&first), first.mbps,
			 failures[first_outcome]);

	dp->link = link;
	lift_ceiling(dp, &link);
	return 0;
}

void dp_link_start(struct rkdrm_dp *dp)
{
	set_sink_power(dp, DP_SET_POWER_D0);
	fsleep(SINK_WAKE_US);

	dp->link_is_up = !find_link(dp);
	if (dp->link_is_up)
		dp->ops->start_video(dp);
	else
		dp->ops->stop_lanes(dp);
}

/* Asks the sink, which must have answered just now. */
bool dp_link_holds(struct rkdrm_dp *dp)
{
	u8 status[DP_LINK_STATUS_SIZE];

	return dp->link_is_up && drm_dp_dpcd_read_link_status(&dp->aux, status) >= 0 &&
	       drm_dp_channel_eq_ok(status, dp->link.lanes);
}

void dp_link_stop(struct rkdrm_dp *dp)
{
	if (!dp->link_is_up)
		return;

	dp->ops->stop_video(dp);

	/* A monitor goes to sleep on this, where it would otherwise complain of no signal. */
	set_sink_power(dp, DP_SET_POWER_D3);
	dp->ops->stop_lanes(dp);
	dp->link_is_up = false;
}

bool dp_links_are_up(struct rkdrm_dp *dp)
{
	return dp->link_is_up && (!dp->second || dp->second->link_is_up);
}
