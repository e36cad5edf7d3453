// SPDX-License-Identifier: GPL-2.0-or-later
/* An eDP receiver's main link: clock recovery, equalisation, and what it needs for video. */

#include "qemu/osdep.h"
#include "qemu/bswap.h"
#include "diag.h"
#include "edp-dpcd.h"
#include "edp-sink.h"

#define MAX_LEVEL 3
/* What a transmitter must wait before it reads the status, with an interval of 0 in the DPCD. */
#define CLOCK_RECOVERY_NS (100 * SCALE_US)
#define EQUALISATION_NS (400 * SCALE_US)

unsigned int edp_sink_lanes(const struct edp_sink *sink)
{
	return MIN(FIELD_EX8(sink->dpcd[A_LANE_COUNT], LANE_COUNT, LANES), EDP_LANES);
}

unsigned int edp_sink_mbps(const struct edp_sink *sink)
{
	unsigned int index = FIELD_EX8(sink->dpcd[A_LINK_RATE_INDEX], LINK_RATE_INDEX, INDEX);

	if (sink->dpcd[A_LINK_RATE])
		return sink->dpcd[A_LINK_RATE] * EDP_MBPS_PER_CODE;
	return lduw_le_p(sink->dpcd + A_SUPPORTED_LINK_RATES + 2 * index) * KBPS_PER_TABLE_UNIT /
	       1000;
}

static unsigned int expected_pattern(const struct edp_sink *sink)
{
	return FIELD_EX8(sink->dpcd[A_TRAINING], TRAINING, PATTERN);
}

static bool sink_awake(const struct edp_sink *sink)
{
	return FIELD_EX8(sink->dpcd[A_SET_POWER], SET_POWER, STATE) == POWER_D0;
}

/* The odd lanes lose less, so a transmitter must follow each lane's own request. */
static int needed_swing(const struct edp_sink *sink, unsigned int lane)
{
	return MAX((int)sink->can.swing - (int)(lane % 2), 0);
}

static int needed_emphasis(const struct edp_sink *sink, unsigned int lane)
{
	return MIN(sink->can.emphasis, MAX_LEVEL - needed_swing(sink, lane));
}

static bool lane_heard(const struct edp_sink *sink, unsigned int lane)
{
	const struct edp_signal *signal = &sink->signal;

	return sink->ready && sink_awake(sink) && signal->lanes[lane].driven &&
	       lane < MIN(edp_sink_lanes(sink), MIN(sink->can.lanes, sink->can.cable_lanes)) &&
	       signal->mbps && signal->mbps == edp_sink_mbps(sink) &&
	       !rk_fault_on(EDP_NO_TRAINING);
}

/* A lane locks only to the pattern that it expects, and asks for one level more at a time. */
static void lane_train(struct edp_sink *sink, unsigned int lane)
{
	const struct edp_lane *level = &sink->signal.lanes[lane];
	unsigned int pattern = expected_pattern(sink);
	struct edp_lock *lock = &sink->locks[lane];
	bool strong = level->swing >= needed_swing(sink, lane);

	if (!lane_heard(sink, lane)) {
		*lock = (struct edp_lock){ .steady_ns = lock->steady_ns };
		return;
	}
	/* RK3568's levels take several writes. Only a status read in between is a fault. */
	if (level->swing < 0)
		return;
	if (pattern == EDP_PATTERN_1) {
		lock->clock = sink->signal.pattern == EDP_PATTERN_1 ? strong : lock->clock;
		lock->symbols = false;
		lock->swing = MIN(level->swing + 1, needed_swing(sink, lane));
		lock->emphasis = 0;
	} else if (pattern && sink->signal.pattern == pattern) {
		lock->clock &= strong;
		lock->symbols = lock->clock && level->emphasis >= needed_emphasis(sink, lane);
		lock->emphasis = MIN(level->emphasis + 1, needed_emphasis(sink, lane));
	}
	lock->symbols &= sink->signal.mbps <= sink->can.cable_mbps;
}

void edp_sink_listen(struct edp_sink *sink, const struct edp_signal *signal)
{
	for (unsigned int lane = 0; lane < EDP_LANES; lane++) {
		const struct edp_lane *old = &sink->signal.lanes[lane], *new = &signal->lanes[lane];

		if (signal->pattern && (signal->pattern != sink->signal.pattern ||
					new->swing != old->swing || new->emphasis != old->emphasis))
			sink->locks[lane].steady_ns = qemu_clock_get_ns(QEMU_CLOCK_VIRTUAL);
	}
	sink->signal = *signal;
	for (unsigned int lane = 0; lane < EDP_LANES; lane++)
		lane_train(sink, lane);
}

static void check_lane(const struct edp_sink *sink, unsigned int lane)
{
	const struct edp_lane *level = &sink->signal.lanes[lane];
	int swing = FIELD_EX8(sink->dpcd[A_LANE_SET + lane], LANE_SET, SWING);
	int emphasis = FIELD_EX8(sink->dpcd[A_LANE_SET + lane], LANE_SET, EMPHASIS);

	if (!level->driven)
		rk_violation(sink->name, "training of lane %u, which is not driven", lane);
	else if (level->swing < 0 || level->swing + level->emphasis > MAX_LEVEL)
		rk_violation(sink->name, "lane %u has none of DisplayPort's levels", lane);
	else if (level->swing != swing || level->emphasis != emphasis)
		rk_violation(sink->name,
			     "lane %u has swing %d and pre-emphasis %d, the DPCD %d and %d",
			     lane, level->swing, level->emphasis, swing, emphasis);
}

/* By the time that it asks, the transmitter must have told the truth about what it sends. */
static void check_training(const struct edp_sink *sink)
{
	unsigned int lanes = edp_sink_lanes(sink), mbps = edp_sink_mbps(sink);
	const struct edp_signal *signal = &sink->signal;
	bool spread = FIELD_EX8(sink->dpcd[A_DOWNSPREAD], DOWNSPREAD, SPREAD);
	bool scrambles = signal->pattern == EDP_PATTERN_4;

	if (!is_power_of_2(lanes) || lanes > sink->can.lanes || mbps > sink->can.mbps)
		rk_violation(sink->name, "training of %u lanes at %u Mbit/s; the sink has %u at %u",
			     lanes, mbps, sink->can.lanes, sink->can.mbps);
	if (!signal->mbps)
		return;
	if (signal->mbps != mbps)
		rk_violation(sink->name, "the lanes run at %u Mbit/s, the DPCD says %u",
			     signal->mbps, mbps);
	if (signal->pattern != expected_pattern(sink))
		rk_violation(sink->name, "the lanes carry training pattern %u, the DPCD says %u",
			     signal->pattern, expected_pattern(sink));
	if (signal->pattern == EDP_PATTERN_3 && sink->can.mbps < EDP_HBR2)
		rk_violation(sink->name, "training pattern 3, which the sink lacks");
	if (signal->pattern == EDP_PATTERN_4 && sink->can.mbps < EDP_HBR3)
		rk_violation(sink->name, "training pattern 4, which the sink lacks");
	if ((signal->pattern == EDP_PATTERN_2 && mbps >= EDP_HBR2) ||
	    (signal->pattern == EDP_PATTERN_3 && mbps >= EDP_HBR3))
		rk_violation(sink->name, "equalisation at %u Mbit/s with pattern %u", mbps,
			     signal->pattern);
	if (signal->scrambled != scrambles ||
	    FIELD_EX8(sink->dpcd[A_TRAINING], TRAINING, UNSCRAMBLED) == scrambles)
		rk_violation(sink->name, "training with scrambling %s", scrambles ? "off" : "on");
	if (signal->spread && (!spread || sink->can.basic))
		rk_violation(sink->name, "spread spectrum, which the sink %s",
			     sink->can.basic ? "cannot take" : "was not told of");
	for (unsigned int lane = 0; lane < lanes; lane++)
		check_lane(sink, lane);
}

static bool all_locked(const struct edp_sink *sink)
{
	for (unsigned int lane = 0; lane < edp_sink_lanes(sink); lane++)
		if (!sink->locks[lane].symbols)
			return false;
	return edp_sink_lanes(sink);
}

void edp_sink_tell_status(struct edp_sink *sink)
{
	unsigned int pattern = expected_pattern(sink), status = 0, requests = 0;
	int64_t now = qemu_clock_get_ns(QEMU_CLOCK_VIRTUAL);

	if (pattern)
		check_training(sink);
	for (unsigned int lane = 0; lane < edp_sink_lanes(sink); lane++) {
		const struct edp_lock *lock = &sink->locks[lane];

		if (pattern && now - lock->steady_ns <
			       (pattern == EDP_PATTERN_1 ? CLOCK_RECOVERY_NS : EQUALISATION_NS))
			rk_violation(sink->name, "status read too soon in pattern %u", pattern);
		status |= (lock->clock | lock->symbols * R_LANE_STATUS_SYMBOLS_MASK) << 4 * lane;
		requests |= (lock->swing | lock->emphasis << 2) << 4 * lane;
	}
	stw_le_p(sink->dpcd + A_LANE_STATUS, status);
	stw_le_p(sink->dpcd + A_ADJUST_REQUEST, requests);
	sink->dpcd[A_ALIGN_STATUS] = FIELD_DP8(sink->dpcd[A_ALIGN_STATUS], ALIGN_STATUS, ALIGNED,
					       all_locked(sink));
}

const char *edp_sink_down_reason(const struct edp_sink *sink)
{
	if (!sink->powered)
		return "the panel is unplugged";
	if (!sink->ready)
		return "the panel is starting up";
	if (!sink_awake(sink))
		return "the receiver is powered down through its DPCD";
	if (!sink->signal.mbps)
		return "the lanes are off";
	if (sink->signal.pattern || expected_pattern(sink))
		return "the link is in training";
	if (!all_locked(sink))
		return "the link is not trained";
	return NULL;
}

bool edp_sink_takes_video(const struct edp_sink *sink, unsigned int bits)
{
	bool enhanced = FIELD_EX8(sink->dpcd[A_LANE_COUNT], LANE_COUNT, ENHANCED);
	bool unscrambled = FIELD_EX8(sink->dpcd[A_TRAINING], TRAINING, UNSCRAMBLED);
	const struct edp_signal *signal = &sink->signal;

	if (signal->scrambled == unscrambled)
		rk_violation(sink->name, "scrambling is on at one end only");
	else if (signal->enhanced != enhanced)
		rk_violation(sink->name, "enhanced framing is on at one end only");
	else if (enhanced && sink->can.basic)
		rk_violation(sink->name, "enhanced framing, which the sink lacks");
	else if (edp_sink_lanes(sink) < EDP_LANES && signal->lanes[edp_sink_lanes(sink)].driven)
		rk_violation(sink->name, "video on more lanes than the DPCD's %u",
			     edp_sink_lanes(sink));
	else if (bits > sink->can.bits)
		rk_violation(sink->name, "%u bits a colour, for a panel of %u", bits,
			     sink->can.bits);
	else
		return true;
	return false;
}
