// SPDX-License-Identifier: GPL-2.0-only
/* Trains the link at one rate and on one number of lanes. */

#include <linux/phy/phy.h>
#include <linux/string.h>

#include "displayport.h"

/* DisplayPort's limits */
#define CLOCK_TRIES		10
#define CLOCK_TRIES_AT_A_LEVEL	5
#define EQUALISER_TRIES		6

struct training {
	struct rkdrm_dp *dp;
	const struct rkdrm_dp_link *link;
	bool spread;
	u8 swing[RKDRM_DP_MAX_LANES];
	u8 emphasis[RKDRM_DP_MAX_LANES];
	u8 status[DP_LINK_STATUS_SIZE];
};

static bool start_lanes(struct training *t)
{
	const struct phy_configure_opts_dp link = {
		.link_rate = t->link->mbps,
		.lanes = t->link->lanes,
		.ssc = t->spread,
		.set_rate = true,
		.set_lanes = true,
	};

	return t->dp->ops->start_lanes(t->dp, &link);
}

static bool tell_sink(struct rkdrm_dp *dp, unsigned int address, u8 *data, size_t size)
{
	return drm_dp_dpcd_write(&dp->aux, address, data, size) >= 0;
}

static bool announce_link(struct training *t)
{
	struct rkdrm_dp *dp = t->dp;
	const u8 *dpcd = dp->sink.dpcd;
	bool enhanced = drm_dp_enhanced_frame_cap(dpcd);
	int index = dp_sink_rate_index(&dp->sink, t->link->mbps);
	u8 link[] = {
		index < 0 ? drm_dp_link_rate_to_bw_code(t->link->mbps * 100) : 0,
		t->link->lanes | (enhanced ? DP_LANE_COUNT_ENHANCED_FRAME_EN : 0),
	};
	u8 coding[] = { t->spread ? DP_SPREAD_AMP_0_5 : 0, DP_SET_ANSI_8B10B };

	/* Such a panel knows no other framing, whatever it is told. */
	enhanced |= dpcd[DP_EDP_CONFIGURATION_CAP] & DP_FRAMING_CHANGE_CAP;
	dp->ops->set_framing(dp, enhanced);

	return tell_sink(dp, DP_LINK_BW_SET, link, sizeof(link)) &&
	       (index < 0 || drm_dp_dpcd_writeb(&dp->aux, DP_LINK_RATE_SET, index) >= 0) &&
	       tell_sink(dp, DP_DOWNSPREAD_CTRL, coding, sizeof(coding));
}

/* Drives the lanes at the levels of @t, and fills in @report with them for the sink. */
static int drive_lanes(struct training *t, u8 *report)
{
	struct phy_configure_opts_dp levels = {
		.link_rate = t->link->mbps,
		.lanes = t->link->lanes,
		.set_voltages = true,
	};
	unsigned int i;

	for (i = 0; i < levels.lanes; i++) {
		levels.voltage[i] = t->swing[i];
		levels.pre[i] = t->emphasis[i];

		report[i] = t->swing[i] << DP_TRAIN_VOLTAGE_SWING_SHIFT |
			    t->emphasis[i] << DP_TRAIN_PRE_EMPHASIS_SHIFT;
		if (t->swing[i] == RKDRM_DP_MAX_LEVEL)
			report[i] |= DP_TRAIN_MAX_SWING_REACHED;
		if (t->swing[i] + t->emphasis[i] == RKDRM_DP_MAX_LEVEL)
			report[i] |= DP_TRAIN_MAX_PRE_EMPHASIS_REACHED;
	}

	return t->dp->ops->set_levels(t->dp, &levels);
}

static enum dp_training start_pattern(struct training *t, u8 pattern)
{
	u8 set[1 + RKDRM_DP_MAX_LANES] = { pattern };

	if (pattern != DP_TRAINING_PATTERN_4)
		set[0] |= DP_LINK_SCRAMBLING_DISABLE;

	if (drive_lanes(t, set + 1))
		return TRAINING_NO_LEVELS;

	t->dp->ops->set_pattern(t->dp, set[0]);
	if (!tell_sink(t->dp, DP_TRAINING_PATTERN_SET, set, 1 + t->link->lanes))
		return TRAINING_NO_ANSWER;

	return TRAINING_DONE;
}

static bool end_pattern(struct rkdrm_dp *dp)
{
	dp->ops->set_pattern(dp, DP_TRAINING_PATTERN_DISABLE);
	return drm_dp_dpcd_writeb(&dp->aux, DP_TRAINING_PATTERN_SET,
				  DP_TRAINING_PATTERN_DISABLE) >= 0;
}

static enum dp_training follow_request(struct training *t)
{
	u8 report[RKDRM_DP_MAX_LANES];
	unsigned int i;

	for (i = 0; i < t->link->lanes; i++) {
		u8 swing = drm_dp_get_adjust_request_voltage(t->status, i);
		u8 emphasis = drm_dp_get_adjust_request_pre_emphasis(t->status, i);

		t->swing[i] = swing >> DP_TRAIN_VOLTAGE_SWING_SHIFT;
		t->emphasis[i] = min(emphasis >> DP_TRAIN_PRE_EMPHASIS_SHIFT,
				     RKDRM_DP_MAX_LEVEL - t->swing[i]);
	}

	if (drive_lanes(t, report))
		return TRAINING_NO_LEVELS;

	if (!tell_sink(t->dp, DP_TRAINING_LANE0_SET, report, t->link->lanes))
		return TRAINING_NO_ANSWER;

	return TRAINING_DONE;
}

static enum dp_training recover_clock(struct training *t)
{
	struct drm_dp_aux *aux = &t->dp->aux;
	unsigned int tries, at_this_level = 0;
	enum dp_training failure;

	failure = start_pattern(t, DP_TRAINING_PATTERN_1);
	if (failure)
		return failure;

	for (tries = 0; tries < CLOCK_TRIES; tries++) {
		u8 swing[RKDRM_DP_MAX_LANES];

		drm_dp_link_train_clock_recovery_delay(aux, t->dp->sink.dpcd);
		if (drm_dp_dpcd_read_link_status(aux, t->status) < 0)
			return TRAINING_NO_ANSWER;

		if (drm_dp_clock_recovery_ok(t->status, t->link->lanes))
			return TRAINING_DONE;

		if (!memchr_inv(t->swing, RKDRM_DP_MAX_LEVEL, t->link->lanes) ||
		    ++at_this_level == CLOCK_TRIES_AT_A_LEVEL)
			break;

		memcpy(swing, t->swing, sizeof(swing));
		failure = follow_request(t);
		if (failure)
			return failure;

		if (memcmp(swing, t->swing, sizeof(swing)))
			at_this_level = 0;
	}

	return TRAINING_NO_CLOCK;
}

/* Each of the faster rates came with a harder pattern. */
static u8 equaliser_pattern(struct training *t)
{
	const u8 *dpcd = t->dp->sink.dpcd;

	if (t->link->mbps >= RKDRM_DP_HBR3 && drm_dp_tps4_supported(dpcd))
		return DP_TRAINING_PATTERN_4;
	if (t->link->mbps >= RKDRM_DP_HBR2 && drm_dp_tps3_supported(dpcd))
		return DP_TRAINING_PATTERN_3;

	return DP_TRAINING_PATTERN_2;
}

static enum dp_training equalise(struct training *t)
{
	const u8 *dpcd = t->dp->sink.dpcd;
	struct drm_dp_aux *aux = &t->dp->aux;
	enum dp_training failure;
	unsigned int tries;

	failure = start_pattern(t, equaliser_pattern(t));
	if (failure)
		return failure;

	for (tries = 0; tries < EQUALISER_TRIES; tries++) {
		drm_dp_link_train_channel_eq_delay(aux, dpcd);
		if (drm_dp_dpcd_read_link_status(aux, t->status) < 0)
			return TRAINING_NO_ANSWER;

		if (!drm_dp_clock_recovery_ok(t->status, t->link->lanes))
			return TRAINING_NO_CLOCK;

		if (drm_dp_channel_eq_ok(t->status, t->link->lanes))
			return TRAINING_DONE;

		failure = follow_request(t);
		if (failure)
			return failure;
	}

	return TRAINING_NO_SYMBOLS;
}

/* Leaves the lanes running, whatever the outcome. */
enum dp_training dp_train(struct rkdrm_dp *dp, const struct rkdrm_dp_link *link, bool spread)
{
	struct training t = { .dp = dp, .link = link, .spread = spread };
	enum dp_training outcome;

	if (!start_lanes(&t))
		return TRAINING_NO_PLL;

	if (!announce_link(&t))
		return TRAINING_NO_ANSWER;

	outcome = recover_clock(&t) ?: equalise(&t);
	dev_dbg(dp->dev, "%s at %u Mbit/s: swing %*ph, pre-emphasis %*ph, status %*ph\n",
		rkdrm_dp_lanes(link), link->mbps, link->lanes, t.swing, link->lanes, t.emphasis,
		DP_LINK_STATUS_SIZE, t.status);

	return end_pattern(dp) ? outcome : TRAINING_NO_ANSWER;
}
