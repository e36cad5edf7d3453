// SPDX-License-Identifier: GPL-2.0-or-later
/* DSI-2 host: whether its registers make a stream of what the port sends. */

#include "qemu/osdep.h"
#include <math.h>
#include "qapi/qmp/json-writer.h"
#include "soc.h"
#include "dsi2.h"

enum { DEPTH_565 = 2, DEPTH_6 = 3, DEPTH_8 = 5 };
enum { FORMAT_RGB = 0, FORMAT_DSC = 11 };
enum { TYPE_SYNC_PULSES, TYPE_SYNC_EVENTS, TYPE_BURST };

#define IPI_PIXELS 4
/* Linux takes the mode's clock for the real one, and lights panels so. */
#define MAX_CLOCK_ERROR 0.05

static unsigned int depth(const struct rk_dsi *dsi)
{
	uint32_t color = dsi->block.regs[R_IPI_COLOR];
	unsigned int format = FIELD_EX32(color, IPI_COLOR, FORMAT);

	if (format != FORMAT_RGB && format != FORMAT_DSC)
		return 0;

	switch (FIELD_EX32(color, IPI_COLOR, DEPTH)) {
	case DEPTH_565:
		return 16;
	case DEPTH_6:
		return 18;
	case DEPTH_8:
		return 24;
	default:
		return 0;
	}
}

static bool grf_agrees(const struct rk_dsi2 *dsi2)
{
	const struct rk_block *block = &dsi2->link.block;
	uint32_t color = block->regs[R_IPI_COLOR], grf = rk_grf_read(block->soc, dsi2->desc->grf);

	if (extract32(grf, dsi2->desc->grf_depth_shift, 4) == FIELD_EX32(color, IPI_COLOR, DEPTH) &&
	    extract32(grf, dsi2->desc->grf_format_shift, 4) == FIELD_EX32(color, IPI_COLOR, FORMAT))
		return true;
	rk_violation(block->desc->name, "the GRF's 0x%04x has another depth or format than 0x%02x",
		     grf, color);
	return false;
}

static const char *compression_failure(struct rk_dsi2 *dsi2, const struct rk_feed *feed)
{
	uint32_t color = dsi2->link.block.regs[R_IPI_COLOR];

	if ((FIELD_EX32(color, IPI_COLOR, FORMAT) == FORMAT_DSC) != !!feed->dsc) {
		rk_violation(dsi2->link.block.desc->name, "the host and the VOP disagree on DSC");
		return "the host and the port disagree on the frame";
	}
	if (!feed->dsc)
		return dsi2->decompresses ? "the panel expects a compressed stream" : NULL;
	if (feed->dsc->failure)
		return feed->dsc->failure;
	if (!dsi2->has_pps)
		return "the stream is compressed, and the panel has no PPS";
	return rk_dsc_decoder_failure(feed->dsc, dsi2->pps);
}

/* It takes four pixels at a time, or two of the DSC encoder's words. */
static void check_input_clock(struct rk_dsi2 *dsi2, const struct rk_feed *feed)
{
	const struct rk_block *block = &dsi2->link.block;
	double ratio = FIELD_EX32(block->regs[R_PHY_IPI_RATIO], PHY_IPI_RATIO, RATIO) / 65536.0;
	double hz = feed->dsc ? feed->dsc->stream_hz / 2.0 : (double)feed->clock_hz / IPI_PIXELS;

	if (feed->dsc && fabs(feed->interface_hz - hz) > 1)
		rk_violation(block->desc->name, "its input clock is %" PRIu64 " Hz; DSC needs %.0f",
			     feed->interface_hz, hz);

	dsi2->ratio_error = ratio * hz / dsi2_word_hz(dsi2) - 1;
	if (fabs(dsi2->ratio_error) > MAX_CLOCK_ERROR)
		rk_violation(block->desc->name, "input ratio of %.4f; the clocks have %.4f", ratio,
			     dsi2_word_hz(dsi2) / hz);
}

static bool vertical_agrees(const struct rk_dsi *dsi, const struct rk_axis *port)
{
	const uint32_t *regs = dsi->block.regs;
	uint32_t active = FIELD_EX32(regs[R_IPI_VACT], IPI_VACT, LINES);
	uint32_t front = FIELD_EX32(regs[R_IPI_VFP], IPI_V, LINES);
	uint32_t sync = FIELD_EX32(regs[R_IPI_VSA], IPI_V, LINES);
	uint32_t back = FIELD_EX32(regs[R_IPI_VBP], IPI_V, LINES);

	if (active == port->active && front == port->sync_start - port->active &&
	    sync == port->sync_end - port->sync_start && back == port->total - port->sync_end)
		return true;
	rk_violation(dsi->block.desc->name, "%u lines with porches of %u, %u and %u are not the port's",
		     active, front, sync, back);
	return false;
}

static double words_of(const struct rk_dsi *dsi, unsigned int reg)
{
	return FIELD_EX32(dsi->block.regs[reg], IPI_H, TIME) / 65536.0;
}

/* Each part is judged as a share of the host's own line, and the line against the port's. */
static bool horizontal_agrees(const struct rk_dsi *dsi, struct rk_stream *stream,
			      const struct dsi_line *line)
{
	const struct rk_axis *h = &stream->timing.h;
	const struct {
		const char *name;
		unsigned int reg;
		uint32_t pixels;
	} parts[] = {
		{ "hsync", R_IPI_HSA, h->sync_end - h->sync_start },
		{ "back porch", R_IPI_HBP, h->total - h->sync_end },
		{ "active time", R_IPI_HACT, h->active },
		{ "front porch", 0, h->sync_start - h->active },
	};
	double words = words_of(dsi, R_IPI_HLINE);
	double port_words = h->total * dsi2_word_hz(to_dsi2(dsi)) / stream->timing.pixel_hz;
	const char *name = dsi->block.desc->name;
	bool agrees = fabs(words / port_words - 1) <= MAX_CLOCK_ERROR;

	stream->line_error = words - port_words;
	if (!agrees)
		rk_violation(name, "line of %.2f word clocks; the port's has %.2f", words, port_words);

	for (int i = 0; i < ARRAY_SIZE(parts); i++) {
		double wanted = words * parts[i].pixels / h->total;

		if (parts[i].pixels < IPI_PIXELS * line->links) {
			rk_violation(name, "%s of %u pixels is too short", parts[i].name,
				     parts[i].pixels);
			agrees = false;
		} else if (parts[i].reg && fabs(words_of(dsi, parts[i].reg) - wanted) > 0.01) {
			rk_violation(name, "%s of %.2f word clocks; the port's %u pixels are %.2f",
				     parts[i].name, words_of(dsi, parts[i].reg), parts[i].pixels, wanted);
			agrees = false;
		}
	}
	return agrees;
}

/* A burst may run on into the front porch, and a memory write through the whole line. */
static bool link_carries(const struct rk_dsi *dsi, const struct rk_feed *feed,
			 const struct dsi_line *line, uint32_t pixel_times)
{
	const struct rk_timing *timing = &feed->timing;
	uint64_t bits = feed->dsc ? 8 * feed->dsc->slices * feed->dsc->chunk_bytes :
				    line->pixels * line->pixel_bits;
	uint64_t steady = timing->pixel_hz * bits / timing->h.active;
	uint64_t needed = MIN(steady, timing->pixel_hz * (bits + 8 * LONG_PACKET_OVERHEAD) /
				      pixel_times);

	/* A thousandth is forgiven, for Linux counts the pixel clock in kHz. */
	needed -= needed / 1000;
	return dsi_link_carries(dsi, rk_dcphy_is_cphy(&to_dsi2(dsi)->phy) ? needed * 7 / 16 : needed);
}

static const char *video_failure(const struct rk_dsi *dsi, const struct rk_feed *feed,
				 struct rk_stream *stream, const struct dsi_line *line)
{
	static const char *const names[] = { "sync-pulse", "sync-event", "burst" };
	uint32_t config = dsi->block.regs[R_VID_TX];
	unsigned int type = FIELD_EX32(config, VID_TX, TYPE);
	const struct rk_axis *h = &stream->timing.h;

	if (type >= ARRAY_SIZE(names)) {
		rk_violation(dsi->block.desc->name, "video mode type %u is reserved", type);
		return "the host's video format is not modelled";
	}
	if (feed->on_demand)
		return "the port holds between frames, which video mode cannot";
	if (!vertical_agrees(dsi, &stream->timing.v) || !horizontal_agrees(dsi, stream, line))
		return "the host and the port disagree on the frame";
	if (!link_carries(dsi, feed, line, type == TYPE_BURST ? h->sync_start : h->active))
		return "the link is too slow";

	stream->mode = names[type];
	stream->lp_hfp = !FIELD_EX32(config, VID_TX, HFP_HS);
	stream->lp_hbp = !FIELD_EX32(config, VID_TX, HBP_HS);
	return NULL;
}

static const char *frame_failure(struct rk_dsi *dsi, const struct rk_feed *feed,
				 struct rk_stream *stream, struct dsi_line *line)
{
	const uint32_t *regs = dsi->block.regs;
	uint32_t packet_pixels = FIELD_EX32(regs[R_IPI_PIX_PKT], IPI_PIX_PKT, MAX);
	bool writes = regs[R_MODE_STATUS] == MODE_DATA_STREAM;
	const char *name = dsi->block.desc->name, *failure;
	struct rk_dsi2 *dsi2 = to_dsi2(dsi);

	dsi2_check_link(dsi2);
	if (packet_pixels != line->pixels)
		rk_violation(name, "packets carry %u pixels a line, the port %u", packet_pixels,
			     line->pixels);
	if (writes != feed->memory_writes)
		rk_violation(name, "the host and the VOP disagree on video or data stream mode");
	if (packet_pixels != line->pixels || writes != feed->memory_writes || !grf_agrees(dsi2))
		return "the host and the port disagree on the frame";

	failure = compression_failure(dsi2, feed);
	if (failure)
		return failure;
	check_input_clock(dsi2, feed);

	dsi2->last_dsc = feed->dsc ? *feed->dsc : (struct rk_dsc_stream){ 0 };
	line->pixel_bits = depth(dsi);
	stream->format = line->pixel_bits == 24 ? "rgb888" :
			 line->pixel_bits == 18 ? "rgb666" : "rgb565";
	stream->channel = FIELD_EX32(regs[R_VCID], VCID, TX);
	stream->eotp = FIELD_EX32(regs[R_GENERAL], GENERAL, EOTP_TX);
	stream->continuous_clock = !FIELD_EX32(regs[R_PHY_CLK], PHY_CLK, NON_CONTINUOUS);
	if (!writes)
		return video_failure(dsi, feed, stream, line);

	stream->mode = "command";
	return link_carries(dsi, feed, line, feed->timing.h.total) ? NULL : "the link is too slow";
}

static const char *idle_reason(const struct rk_dsi *dsi)
{
	const uint32_t *regs = dsi->block.regs;

	if (regs[R_MODE_STATUS] != MODE_VIDEO && regs[R_MODE_STATUS] != MODE_DATA_STREAM)
		return "the host is in command mode";
	if (!FIELD_EX32(regs[R_IPI_PIX_PKT], IPI_PIX_PKT, MAX))
		return "the host takes no pixels";
	return NULL;
}

static uint64_t lane_bps(const struct rk_dsi *dsi)
{
	return rk_dcphy_rate(&to_dsi2(dsi)->phy);
}

static bool te_by_pin(const struct rk_dsi *dsi)
{
	return dsi->memory.te_wired &&
	       rk_pin_function(dsi->block.soc, dsi->desc->te) == to_dsi2(dsi)->desc->te_function;
}

static bool set_wiring(struct rk_dsi *dsi, const char *word)
{
	if (strcmp(word, "c-phy"))
		return false;
	to_dsi2(dsi)->wired_for_cphy = true;
	return true;
}

static void report(const struct rk_dsi *dsi, JSONWriter *json)
{
	g_autofree char *registers = rk_dcphy_registers(&to_dsi2(dsi)->phy);
	const struct rk_dsi2 *dsi2 = to_dsi2(dsi);

	json_writer_str(json, "phy", rk_dcphy_is_cphy(&dsi2->phy) ? "c-phy" : "d-phy");
	json_writer_str(json, "phy_registers", registers);
	json_writer_bool(json, "scrambled", FIELD_EX32(dsi->block.regs[R_SCRAMBLING], SCRAMBLING, EN));
	json_writer_double(json, "ratio_error", dsi2->ratio_error);
	if (dsi2->last_dsc.slices)
		rk_dsc_report(&dsi2->last_dsc, json);
}

const struct dsi_host_ops dsi_second_generation = {
	.down_reason = dsi2_down_reason,
	.idle_reason = idle_reason,
	.lanes = dsi2_lanes,
	.lane_bps = lane_bps,
	.depth = depth,
	.frame_failure = frame_failure,
	.passes_te = te_by_pin,
	.set_wiring = set_wiring,
	.report = report,
};
