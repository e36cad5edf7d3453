// SPDX-License-Identifier: GPL-2.0-only
/* What is at the far end of the link: whether it is there, and what it can do. */

#include "displayport.h"

#define RATE_TABLE_UNIT_KBPS	200

/* An unplugged sink fails in the same way as a mute one, so this tells them apart. */
int dp_sink_is_silent(struct rkdrm_dp *dp)
{
	if (!dp_hpd_is_high(dp))
		return dp_fail(dp, FAULT_HPD, "HPD is low: the sink is unplugged or has no power%s",
			       dp->is_monitor ? "" : "; if that wire is missing, add force-hpd");

	return dp_fail(dp, FAULT_AUX,
		       "the sink does not answer on the AUX channel; check its supply and the cable");
}

static u32 table_rate(const struct rkdrm_dp_sink *sink, int index)
{
	return le16_to_cpu(sink->rate_table[index]) * RATE_TABLE_UNIT_KBPS / 1000;
}

/* The number by which @sink knows a rate, or a negative one if it has no table. */
int dp_sink_rate_index(const struct rkdrm_dp_sink *sink, u32 mbps)
{
	int i;

	for (i = 0; i < DP_MAX_SUPPORTED_RATES; i++)
		if (table_rate(sink, i) == mbps)
			return i;

	return -ENOENT;
}

/* From eDP 1.4 on, a panel lists its rates, and may leave the older register at 0. */
static int read_rate_table(struct rkdrm_dp *dp, struct rkdrm_dp_sink *sink)
{
	u8 revision;
	int ret;

	if (dp->is_monitor)
		return 0;

	/* An older one may refuse to be asked. */
	if (drm_dp_dpcd_readb(&dp->aux, DP_EDP_DPCD_REV, &revision) < 0 || revision < DP_EDP_14)
		return 0;

	ret = drm_dp_dpcd_read(&dp->aux, DP_SUPPORTED_LINK_RATES, sink->rate_table,
			       sizeof(sink->rate_table));
	return min(ret, 0);
}

static int read_capabilities(struct rkdrm_dp *dp, struct rkdrm_dp_sink *sink)
{
	int i;

	if (drm_dp_read_dpcd_caps(&dp->aux, sink->dpcd) < 0 || read_rate_table(dp, sink))
		return -EIO;

	sink->limits.lanes = drm_dp_max_lane_count(sink->dpcd);
	for (i = 0; i < DP_MAX_SUPPORTED_RATES; i++)
		sink->limits.rates |= rkdrm_dp_rate(table_rate(sink, i));
	if (!sink->limits.rates)
		sink->limits.rates = rkdrm_dp_rates_up_to(drm_dp_max_link_rate(sink->dpcd) / 100);

	return 0;
}

/* We serve no request, and a sink that is not told so goes on pulsing HPD. */
static void dismiss_requests(struct rkdrm_dp *dp)
{
	u8 requests;

	if (drm_dp_dpcd_readb(&dp->aux, DP_DEVICE_SERVICE_IRQ_VECTOR, &requests) > 0 && requests)
		drm_dp_dpcd_writeb(&dp->aux, DP_DEVICE_SERVICE_IRQ_VECTOR, requests);
}

/* An adapter to HDMI or VGA answers for itself, with or without a monitor. */
static bool is_empty_adapter(struct rkdrm_dp *dp, const struct rkdrm_dp_sink *sink)
{
	return dp->is_monitor && sink->dpcd[DP_DPCD_REV] >= DP_DPCD_REV_11 &&
	       drm_dp_is_branch(sink->dpcd) && !drm_dp_read_sink_count(&dp->aux);
}

void dp_sink_forget(struct rkdrm_dp *dp)
{
	dp->sink = (struct rkdrm_dp_sink){ };
	dp->ceiling = (struct rkdrm_dp_limits){ };
	dp_edid_forget(dp);
}

/* A panel is the same when it comes back. A monitor may be another. */
static void forget_monitor(struct rkdrm_dp *dp)
{
	if (!dp->is_monitor || !dp->sink.present)
		return;

	dp_sink_forget(dp);
	dp_leader(dp)->has_news = true;
}

/* Brings @dp->sink up to date. That a monitor is away is a fault only if it is @expected. */
int dp_sink_read(struct rkdrm_dp *dp, bool expected)
{
	struct rkdrm_dp_sink sink = { .present = true };
	bool high = dp_hpd_is_high(dp);

	WRITE_ONCE(dp->hpd_was_high, high);
	if (!high) {
		forget_monitor(dp);
		return expected ? dp_sink_is_silent(dp) : -ENODEV;
	}

	if (read_capabilities(dp, &sink)) {
		if (dp->hpd == RKDRM_DP_HPD_NONE)
			forget_monitor(dp);
		return dp_sink_is_silent(dp);
	}

	dismiss_requests(dp);
	if (is_empty_adapter(dp, &sink)) {
		forget_monitor(dp);
		return -ENODEV;
	}

	dp_leader(dp)->has_news |= dp->is_monitor && !dp->sink.present;
	dp->sink = sink;

	if (dp->needs_edid)
		dp_edid_read(dp);

	return 0;
}

bool dp_sinks_are_present(struct rkdrm_dp *dp)
{
	return dp->sink.present && (!dp->second || dp->second->sink.present);
}

/* Of both ends, as far as they are known. */
struct rkdrm_dp_limits dp_limits(struct rkdrm_dp *dp)
{
	return dp->sink.present ? rkdrm_dp_common(dp->limits, dp->sink.limits) : dp->limits;
}
