// SPDX-License-Identifier: GPL-2.0-or-later
/* Analogix eDP controller: whether a port's pixels reach the panel. */

#include "qemu/osdep.h"
#include "edp.h"

static struct rk_edp *edp_of(const struct rk_panel *panel)
{
	return container_of(panel, struct rk_edp, end.panel);
}

/* Why the controller takes no pixels in, or NULL. */
static const char *capture_idle_reason(const struct rk_edp *edp, const struct rk_feed *feed)
{
	const uint32_t *regs = edp->block.regs;

	if (!edp_running(edp))
		return "the eDP controller is off";
	if (FIELD_EX32(regs[R_FUNC_EN_1], FUNC_EN_1, VIDEO_OFF) ||
	    !FIELD_EX32(regs[R_VIDEO_CTL_1], VIDEO_CTL_1, ENABLE))
		return "the controller's video input is off";
	if (!feed->source)
		return "no video port feeds the controller";
	if (!feed->running)
		return "the video port is not running";
	return NULL;
}

static const char *video_idle_reason(const struct rk_edp *edp, const struct rk_feed *feed)
{
	const uint32_t *regs = edp->block.regs;

	if (edp_sink_down_reason(&edp->end.sink))
		return edp_sink_down_reason(&edp->end.sink);
	if (capture_idle_reason(edp, feed))
		return capture_idle_reason(edp, feed);
	if (FIELD_EX32(regs[R_SYS_CTL_3], SYS_CTL, OVERRIDE) &&
	    !FIELD_EX32(regs[R_SYS_CTL_3], SYS_CTL, FORCED))
		return "the stream is forced invalid";
	if (FIELD_EX32(regs[R_VIDEO_CTL_1], VIDEO_CTL_1, MUTE))
		return "the video is muted";
	return NULL;
}

void edp_video_update(struct rk_edp *edp)
{
	struct rk_feed feed = edp_end_feed(&edp->end);
	const char *idle = video_idle_reason(edp, &feed);

	rk_feed_watch(&edp->end.watch, &feed);
	edp->stream_valid &= !capture_idle_reason(edp, &feed);
	if (idle)
		rk_panel_no_video(&edp->end.panel, idle);
}

static uint32_t length_at(const uint32_t *regs, unsigned int reg, unsigned int bits)
{
	return (regs[reg] & 0xff) | (bits > 8 ? extract32(regs[reg + 1], 0, bits - 8) << 8 : 0);
}

static bool axis_agrees(const struct rk_edp *edp, const char *unit, const struct rk_axis *port,
			uint32_t active, uint32_t front, uint32_t sync, uint32_t back,
			uint32_t total)
{
	struct rk_axis host = { active, active + front, active + front + sync, total };

	if (!memcmp(&host, port, sizeof(host)) && host.sync_end + back == total)
		return true;
	rk_violation(edp->desc->block.name,
		     "%s are %u %u %u %u with a back porch of %u, the port's %u %u %u %u", unit,
		     host.active, host.sync_start, host.sync_end, host.total, back,
		     port->active, port->sync_start, port->sync_end, port->total);
	return false;
}

static bool registers_agree(const struct rk_edp *edp, const struct rk_timing *port)
{
	const uint32_t *regs = edp->block.regs;

	return axis_agrees(edp, "pixels", &port->h, length_at(regs, R_ACTIVE_PIXELS, 14),
			   length_at(regs, R_H_FRONT_PORCH, 12), length_at(regs, R_H_SYNC, 12),
			   length_at(regs, R_H_BACK_PORCH, 12),
			   length_at(regs, R_TOTAL_PIXELS, 14)) &&
	       axis_agrees(edp, "lines", &port->v, length_at(regs, R_ACTIVE_LINES, 12),
			   length_at(regs, R_V_FRONT_PORCH, 8), length_at(regs, R_V_SYNC, 8),
			   length_at(regs, R_V_BACK_PORCH, 8), length_at(regs, R_TOTAL_LINES, 12));
}

static bool input_fits(const struct rk_edp *edp, const struct rk_feed *feed)
{
	const uint32_t *regs = edp->block.regs;

	if (!feed->timing.interlaced && !FIELD_EX32(regs[R_VIDEO_CTL_10], VIDEO_CTL_10, INTERLACED) &&
	    !FIELD_EX32(regs[R_VIDEO_CTL_2], VIDEO_CTL_2, COLOURS))
		return edp_end_input_fits(&edp->end, feed);
	rk_not_modelled(edp->desc->block.name, "interlace or YUV on eDP");
	return false;
}

/* Each lane of the link must come out on the pins that lead to that lane of the sink. */
static bool lanes_in_order(const struct rk_edp *edp)
{
	uint32_t map = edp->block.regs[R_LANE_MAP];

	for (unsigned int pins = 0; pins < EDP_LANES; pins++) {
		unsigned int lane = extract32(edp->end.lane_wiring, 2 * pins, 2);

		if (lane < edp_sink_lanes(&edp->end.sink) && extract32(map, 2 * pins, 2) != lane) {
			rk_violation(edp->desc->block.name,
				     "the lane map is 0x%02x, the board's 0x%02x",
				     map, edp->end.lane_wiring);
			return false;
		}
	}
	return true;
}

static bool rates_agree(const struct rk_edp *edp)
{
	unsigned int host_mbps = edp->block.regs[R_LINK_BW] * EDP_MBPS_PER_CODE;

	if (host_mbps == edp->end.sink.signal.mbps)
		return true;
	rk_violation(edp->desc->block.name, "set for %u Mbit/s, but the PHY runs at %u", host_mbps,
		     edp->end.sink.signal.mbps);
	return false;
}

/* Sends one frame, or returns why the panel cannot make one out. */
static const char *video_send(struct rk_edp *edp, const struct rk_feed *feed)
{
	const uint32_t *regs = edp->block.regs;
	struct edp_format format = {
		.bits = 6 + 2 * FIELD_EX32(regs[R_VIDEO_CTL_2], VIDEO_CTL_2, DEPTH),
		.limited = FIELD_EX32(regs[R_VIDEO_CTL_2], VIDEO_CTL_2, LIMITED),
		.hsync_high = feed->hsync_high,
		.vsync_high = feed->vsync_high,
	};

	if (!input_fits(edp, feed))
		return "the controller cannot take what the port sends";
	if (FIELD_EX32(regs[R_VIDEO_CTL_10], VIDEO_CTL_10, FROM_REGISTERS)) {
		if (!registers_agree(edp, &feed->timing))
			return "the controller and the port disagree on the frame";
		format.hsync_high = !FIELD_EX32(regs[R_VIDEO_CTL_10], VIDEO_CTL_10, HSYNC_LOW);
		format.vsync_high = !FIELD_EX32(regs[R_VIDEO_CTL_10], VIDEO_CTL_10, VSYNC_LOW);
	}
	if (!lanes_in_order(edp) || !rates_agree(edp))
		return "the panel cannot decode the stream";
	return edp_end_send(&edp->end, feed, &format);
}

static void edp_frame(struct rk_panel *panel, struct rk_source *source)
{
	struct rk_edp *edp = edp_of(panel);
	struct rk_feed feed = edp_end_feed(&edp->end);
	const char *failure = video_idle_reason(edp, &feed);

	rk_feed_watch(&edp->end.watch, &feed);
	if (feed.source != source)
		return;
	if (!failure)
		failure = video_send(edp, &feed);
	if (failure)
		rk_panel_no_video(panel, failure);
	if (!capture_idle_reason(edp, &feed)) {
		edp->stream_valid = true;
		edp->block.regs[R_INT_STA_1] |= R_INT_STA_1_VSYNC_MASK;
		edp_update(edp);
	}
}

static void edp_settle(struct rk_panel *panel)
{
	edp_update(edp_of(panel));
}

const struct rk_panel_ops edp_panel_ops = {
	.settle = edp_settle,
	.frame = edp_frame,
	.report = edp_end_report,
	.picture = edp_end_picture,
	.set_wiring = edp_end_set_wiring,
};
