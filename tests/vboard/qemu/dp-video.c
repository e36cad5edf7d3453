// SPDX-License-Identifier: GPL-2.0-or-later
/* Synopsys DisplayPort transmitter: whether a port's pixels reach the monitor. */

#include "qemu/osdep.h"
#include "dp.h"

#define MIN_HSYNC 9
#define MIN_BACK_PORCH 16
#define TU_SYMBOLS 64
#define SYMBOLS_PER_CLOCK 4
#define LAST_RGB_MAPPING 3
/* A driver may reckon with the mode's clock, and a monitor allows the port this much. */
#define CLOCK_TOLERANCE 0.005

static struct rk_dp *dp_of(const struct rk_panel *panel)
{
	return container_of(panel, struct rk_dp, end.panel);
}

static const char *idle_reason(const struct rk_dp *dp, const struct rk_feed *feed)
{
	if (edp_sink_down_reason(&dp->end.sink))
		return edp_sink_down_reason(&dp->end.sink);
	if (!DP_FIELD(dp, VSAMPLE, ENABLE) || DP_FIELD(dp, SOFT_RESET, VIDEO))
		return "the transmitter's video input is off";
	if (!feed->source)
		return "no video port feeds the transmitter";
	if (!feed->running)
		return "the video port is not running";
	return NULL;
}

void dp_video_update(struct rk_dp *dp)
{
	struct rk_feed feed = edp_end_feed(&dp->end);
	const char *idle = idle_reason(dp, &feed);

	rk_feed_watch(&dp->end.watch, &feed);
	if (idle)
		rk_panel_no_video(&dp->end.panel, idle);
}

static bool axis_agrees(const struct rk_dp *dp, const char *unit, const struct rk_axis *port,
			uint32_t active, uint32_t blank, uint32_t front, uint32_t sync, uint32_t start)
{
	struct rk_axis own = { active, active + front, active + front + sync, active + blank };

	if (!memcmp(&own, port, sizeof(own)) && start == blank - front)
		return true;
	rk_violation(dp->desc->block.name, "%s are %u %u %u %u and start at %u, the port's %u %u %u %u",
		     unit, own.active, own.sync_start, own.sync_end, own.total, start,
		     port->active, port->sync_start, port->sync_end, port->total);
	return false;
}

static bool timing_agrees(const struct rk_dp *dp, const struct rk_feed *feed)
{
	const struct rk_axis *h = &feed->timing.h;
	const char *name = dp->desc->block.name;

	if (feed->timing.interlaced)
		rk_not_modelled(name, "interlace");
	else if ((h->sync_start - h->active) % 2 || h->sync_end - h->sync_start < MIN_HSYNC ||
		 h->total - h->sync_end < MIN_BACK_PORCH)
		rk_violation(name, "an odd front porch, or too short a sync pulse or back porch");
	else if (feed->hsync_high != DP_FIELD(dp, POLARITY, HSYNC) ||
		 feed->vsync_high != DP_FIELD(dp, POLARITY, VSYNC))
		rk_violation(name, "the polarity of a sync is not the port's");
	else
		return axis_agrees(dp, "pixels", h, DP_FIELD(dp, CONFIG1, HACTIVE),
				   DP_FIELD(dp, CONFIG1, HBLANK), DP_FIELD(dp, CONFIG3, HFRONT),
				   DP_FIELD(dp, CONFIG3, HSYNC), DP_FIELD(dp, MSA1, HSTART)) &&
		       axis_agrees(dp, "lines", &feed->timing.v, DP_FIELD(dp, CONFIG2, VACTIVE),
				   DP_FIELD(dp, CONFIG2, VBLANK), DP_FIELD(dp, CONFIG4, VFRONT),
				   DP_FIELD(dp, CONFIG4, VSYNC), DP_FIELD(dp, MSA1, VSTART));
	return false;
}

static bool format_agrees(const struct rk_dp *dp)
{
	const char *name = dp->desc->block.name;

	if (DP_FIELD(dp, VSAMPLE, MAPPING) > LAST_RGB_MAPPING || DP_FIELD(dp, MSA2, COLOURS))
		rk_not_modelled(name, "YUV and 16 bits on DisplayPort");
	else if (DP_FIELD(dp, VSAMPLE, MAPPING) != DP_FIELD(dp, MSA2, DEPTH))
		rk_violation(name, "the stream's attributes state another depth than it has");
	else if (DP_FIELD(dp, VSAMPLE, PIXEL_MODE) != dp->desc->pixel_mode)
		rk_violation(name, "set for %u pixels a clock; the port hands over %u",
			     1 << DP_FIELD(dp, VSAMPLE, PIXEL_MODE), 1 << dp->desc->pixel_mode);
	else
		return true;
	return false;
}

/* Whether `given` is `exact`, rounded down to a multiple of `step`. */
static bool is_about(double given, double exact, double step)
{
	return given <= exact * (1 + CLOCK_TOLERANCE) && given + step > exact * (1 - CLOCK_TOLERANCE);
}

static bool pace_agrees(const struct rk_dp *dp, const struct rk_timing *timing, unsigned int bits)
{
	double symbols_per_pixel = dp->end.sink.signal.mbps * 1e5 / timing->pixel_hz;
	double bytes = TU_SYMBOLS * 3 * bits / 8.0 / edp_sink_lanes(&dp->end.sink) / symbols_per_pixel;
	double clocks = (timing->h.total - timing->h.active) * symbols_per_pixel / SYMBOLS_PER_CLOCK;
	double given = DP_FIELD(dp, CONFIG5, TU_BYTES) + DP_FIELD(dp, CONFIG5, TU_FRACTION) / 10.0;
	const char *name = dp->desc->block.name;

	if (!is_about(given, bytes, 0.1))
		rk_violation(name, "a transfer unit has %.1f bytes; the pixels fill %.2f", given, bytes);
	else if (!DP_FIELD(dp, HBLANK_INTERVAL, ENABLE) ||
		 !is_about(DP_FIELD(dp, HBLANK_INTERVAL, CLOCKS), clocks, 1))
		rk_violation(name, "the blanking is not given as the %.1f clocks that it takes", clocks);
	else if (!DP_FIELD(dp, CONFIG5, THRESHOLD))
		rk_violation(name, "a line starts with an empty FIFO");
	else
		return true;
	return false;
}

static const char *send_frame(struct rk_dp *dp, const struct rk_feed *feed)
{
	struct edp_format format = {
		.bits = 6 + 2 * DP_FIELD(dp, VSAMPLE, MAPPING),
		.limited = DP_FIELD(dp, MSA2, LIMITED),
		.hsync_high = feed->hsync_high,
		.vsync_high = feed->vsync_high,
	};

	if (!edp_end_input_fits(&dp->end, feed) || !format_agrees(dp))
		return "the transmitter cannot take what the port sends";
	if (!timing_agrees(dp, feed) || !pace_agrees(dp, &feed->timing, format.bits))
		return "the transmitter and the port disagree on the frame";
	return edp_end_send(&dp->end, feed, &format);
}

static void dp_frame(struct rk_panel *panel, struct rk_source *source)
{
	struct rk_dp *dp = dp_of(panel);
	struct rk_feed feed = edp_end_feed(&dp->end);
	const char *failure;

	rk_feed_watch(&dp->end.watch, &feed);
	if (feed.source != source)
		return;
	failure = idle_reason(dp, &feed) ?: send_frame(dp, &feed);
	if (failure)
		rk_panel_no_video(panel, failure);
}

static void dp_settle(struct rk_panel *panel)
{
	dp_update(dp_of(panel));
}

const struct rk_panel_ops dp_panel_ops = {
	.settle = dp_settle,
	.frame = dp_frame,
	.report = edp_end_report,
	.picture = edp_end_picture,
	.set_wiring = edp_end_set_wiring,
};
