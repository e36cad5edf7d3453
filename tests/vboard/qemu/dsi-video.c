// SPDX-License-Identifier: GPL-2.0-or-later
/* DesignWare DSI host: whether its registers make a stream of what the port sends. */

#include "qemu/osdep.h"
#include <math.h>
#include "soc.h"
#include "dsi-internal.h"

enum { MODE_SYNC_PULSE, MODE_SYNC_EVENT, MODE_BURST };
enum { CODING_16BIT_1 = 0, CODING_18BIT_1 = 3, CODING_24BIT = 5 };

struct wire_format {
	const char *name;
	unsigned int depth, bits;
};

static const struct wire_format rgb565 = { "rgb565", 16, 16 };
static const struct wire_format rgb666_packed = { "rgb666-packed", 18, 18 };
static const struct wire_format rgb666 = { "rgb666", 18, 24 };
static const struct wire_format rgb888 = { "rgb888", 24, 24 };

static const struct wire_format *wire_format(const struct rk_dsi *dsi)
{
	uint32_t coding = dsi->block.regs[R_DPI_COLOR_CODING];

	switch (FIELD_EX32(coding, DPI_COLOR_CODING, CODING)) {
	case CODING_16BIT_1 ... CODING_18BIT_1 - 1:
		return &rgb565;
	case CODING_18BIT_1 ... CODING_24BIT - 1:
		return FIELD_EX32(coding, DPI_COLOR_CODING, LOOSELY18) ? &rgb666 : &rgb666_packed;
	case CODING_24BIT:
		return &rgb888;
	default:
		return NULL;
	}
}

static const char *const mode_names[] = {
	[MODE_SYNC_PULSE] = "sync-pulse",
	[MODE_SYNC_EVENT] = "sync-event",
	[MODE_BURST] = "burst",
};

static unsigned int video_mode(const struct rk_dsi *dsi)
{
	return MIN(FIELD_EX32(dsi->block.regs[R_VID_MODE_CFG], VID_MODE_CFG, TYPE), MODE_BURST);
}

static bool vertical_agrees(const struct rk_dsi *dsi, const struct rk_axis *port)
{
	const uint32_t *regs = dsi->block.regs;
	struct rk_axis host;

	host.active = FIELD_EX32(regs[R_VID_VACTIVE_LINES], VID_VACTIVE_LINES, LINES);
	host.sync_start = host.active + FIELD_EX32(regs[R_VID_VFP_LINES], VID_PORCH, LINES);
	host.sync_end = host.sync_start + FIELD_EX32(regs[R_VID_VSA_LINES], VID_PORCH, LINES);
	host.total = host.sync_end + FIELD_EX32(regs[R_VID_VBP_LINES], VID_PORCH, LINES);
	if (!memcmp(&host, port, sizeof(host)))
		return true;

	rk_violation(dsi->block.desc->name, "lines are %u %u %u %u, the port's %u %u %u %u",
		     host.active, host.sync_start, host.sync_end, host.total,
		     port->active, port->sync_start, port->sync_end, port->total);
	return false;
}

static bool width_agrees(const struct rk_dsi *dsi, uint32_t width)
{
	const uint32_t *regs = dsi->block.regs;
	uint32_t pixels = FIELD_EX32(regs[R_VID_PKT_SIZE], VID_PKT_SIZE, PIXELS);

	if (video_mode(dsi) != MODE_BURST)
		pixels *= MAX(FIELD_EX32(regs[R_VID_NUM_CHUNKS], VID_NUM_CHUNKS, COUNT), 1);
	if (pixels != width)
		rk_violation(dsi->block.desc->name, "packets carry %u pixels a line, the port %u",
			     pixels, width);
	return pixels == width;
}

/* A burst may run on into the front porch. Otherwise the link must keep up with the pixels. */
static uint64_t needed_bps(const struct rk_dsi *dsi, const struct rk_timing *timing,
			   const struct dsi_line *line)
{
	uint64_t steady = timing->pixel_hz * line->pixel_bits / line->links;
	uint64_t line_bits = line->pixels * line->pixel_bits + 8 * LONG_PACKET_OVERHEAD;

	if (video_mode(dsi) != MODE_BURST)
		return steady;
	return MIN(steady, timing->pixel_hz * line_bits / timing->h.sync_start);
}

/* Linux stretches a period that is too short for the packets in it to this many byte clocks. */
static uint32_t shortest_period(unsigned int lanes)
{
	return DIV_ROUND_UP(4 + LONG_PACKET_OVERHEAD, lanes);
}

/* Judged as a share of the host's own line, so that only rounding has to be forgiven. */
static bool period_agrees(const struct rk_dsi *dsi, const char *what, uint32_t time,
			  uint32_t line_time, uint32_t pixels, uint32_t total)
{
	double share = (double)pixels / total, wanted = share * line_time;

	if (fabs(time - wanted) < 1 + share ||
	    (time > wanted && time <= shortest_period(dsi_lanes(dsi))))
		return true;
	rk_violation(dsi->block.desc->name, "%s of %u byte clocks; the port's %u pixels are %.1f",
		     what, time, pixels, wanted);
	return false;
}

/*
 * The host has no frame memory, so lines come at the port's pace whatever its own
 * line time says. Linux lights shipping panels with one that is a tenth or more
 * off, so that is measured and not refused.
 */
static void measure_line(const struct rk_dsi *dsi, struct rk_stream *stream,
			 const struct dsi_line *part)
{
	const uint32_t *regs = dsi->block.regs;
	uint32_t line = FIELD_EX32(regs[R_VID_HLINE_TIME], VID_HLINE_TIME, TIME);
	uint32_t sync = FIELD_EX32(regs[R_VID_HSA_TIME], VID_PORCH, TIME);
	uint32_t back = FIELD_EX32(regs[R_VID_HBP_TIME], VID_PORCH, TIME);
	double pixel_time = stream->lane_bps / 8.0 / stream->timing.pixel_hz;
	struct rk_axis *h = &stream->timing.h;
	uint32_t pixels = part->pixels * part->pixel_bits / 8 / dsi_lanes(dsi);
	bool agrees;

	stream->line_error = line - h->total * pixel_time;
	if (line < pixels)
		rk_violation(dsi->block.desc->name,
			     "line time of %u byte clocks; its pixels alone take %u", line, pixels);

	agrees = period_agrees(dsi, "hsync", sync, line, h->sync_end - h->sync_start, h->total);
	agrees &= period_agrees(dsi, "back porch", back, line, h->total - h->sync_end, h->total);
	if (agrees)
		return;

	/* The host's are what the panel measures. */
	h->sync_end = MAX(h->total - back / pixel_time, 0) + 0.5;
	h->sync_start = MAX(h->total - (back + sync) / pixel_time, 0) + 0.5;
}

static const char *video_failure(const struct rk_dsi *dsi, struct rk_stream *stream,
				 const struct dsi_line *line, bool port_holds)
{
	uint32_t config = dsi->block.regs[R_VID_MODE_CFG];

	if (FIELD_EX32(config, VID_MODE_CFG, PATTERN)) {
		rk_not_modelled(dsi->block.desc->name, "pattern generator");
		return "the host's video format is not modelled";
	}
	if (port_holds)
		return "the port holds between frames, which video mode cannot";
	if (!vertical_agrees(dsi, &stream->timing.v) || !width_agrees(dsi, line->pixels))
		return "the host and the port disagree on the frame";
	if (!dsi_link_carries(dsi, needed_bps(dsi, &stream->timing, line)))
		return "the link is too slow";

	stream->mode = mode_names[video_mode(dsi)];
	stream->lp_hfp = FIELD_EX32(config, VID_MODE_CFG, LP_HFP);
	stream->lp_hbp = FIELD_EX32(config, VID_MODE_CFG, LP_HBP);
	measure_line(dsi, stream, line);
	return NULL;
}

/* The host cuts the pixels into DCS writes, and has a line's time to send each line. */
static const char *command_failure(const struct rk_dsi *dsi, struct rk_stream *stream,
				   const struct dsi_line *line)
{
	const uint32_t *regs = dsi->block.regs;
	uint32_t write_pixels = FIELD_EX32(regs[R_EDPI_CMD_SIZE], EDPI_CMD_SIZE, PIXELS);
	uint64_t line_bits = DIV_ROUND_UP(line->pixels, write_pixels) * 8 * (1 + LONG_PACKET_OVERHEAD) +
			     line->pixels * line->pixel_bits;

	if (FIELD_EX32(regs[R_CMD_MODE_CFG], CMD_MODE_CFG, DCS_LW))
		return "memory writes go at low power, which is too slow for pixels";
	if (!dsi_link_carries(dsi, stream->timing.pixel_hz * line_bits / stream->timing.h.total))
		return "the link is too slow";
	stream->mode = "command";
	return NULL;
}

static const char *frame_failure(struct rk_dsi *dsi, const struct rk_feed *feed,
				 struct rk_stream *stream, struct dsi_line *line)
{
	const uint32_t *regs = dsi->block.regs;

	dsi_check_link(dsi);
	if (!FIELD_EX32(regs[R_LPCLK_CTRL], LPCLK_CTRL, REQUEST_HS)) {
		rk_violation(dsi->block.desc->name, "video without a high-speed clock");
		return "the clock lane is stopped";
	}

	stream->channel = FIELD_EX32(regs[R_DPI_VCID], DPI_VCID, CHANNEL);
	stream->eotp = FIELD_EX32(regs[R_PCKHDL_CFG], PCKHDL_CFG, EOTP_TX);
	stream->continuous_clock = !FIELD_EX32(regs[R_LPCLK_CTRL], LPCLK_CTRL, AUTO);
	stream->format = wire_format(dsi)->name;
	line->pixel_bits = wire_format(dsi)->bits;

	return dsi_in_command_mode(dsi) ? command_failure(dsi, stream, line) :
					  video_failure(dsi, stream, line, feed->on_demand);
}

static const char *idle_reason(const struct rk_dsi *dsi)
{
	if (dsi_in_command_mode(dsi) &&
	    !FIELD_EX32(dsi->block.regs[R_EDPI_CMD_SIZE], EDPI_CMD_SIZE, PIXELS))
		return "the host is in command mode";
	return NULL;
}

static unsigned int depth(const struct rk_dsi *dsi)
{
	return wire_format(dsi) ? wire_format(dsi)->depth : 0;
}

static bool te_by_link(const struct rk_dsi *dsi)
{
	const uint32_t *regs = dsi->block.regs;

	return FIELD_EX32(regs[R_CMD_MODE_CFG], CMD_MODE_CFG, TEAR_REQUEST) &&
	       dsi_in_command_mode(dsi) && !dsi_down_reason(dsi) && dsi_can_turn_around(dsi);
}

const struct dsi_host_ops dsi_first_generation = {
	.down_reason = dsi_down_reason,
	.idle_reason = idle_reason,
	.lanes = dsi_lanes,
	.lane_bps = dsi_lane_bps,
	.depth = depth,
	.frame_failure = frame_failure,
	.passes_te = te_by_link,
};
