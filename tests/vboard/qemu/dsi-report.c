// SPDX-License-Identifier: GPL-2.0-or-later
/* A DSI output's part of the report. */

#include "qemu/osdep.h"
#include "qapi/qmp/json-writer.h"
#include "dsi-link.h"

static void report_second_link(const struct rk_panel *half, JSONWriter *json)
{
	const struct rk_dsi *dsi = container_of(half, struct rk_dsi, panel);

	json_writer_start_object(json, "second_link");
	json_writer_str(json, "phy_writes", dsi->snps.writes);
	json_writer_uint64(json, "frames", half->frames);
	json_writer_double(json, "line_error", half->stream.line_error);
	rk_report_commands(json, half);
	json_writer_end_object(json);
}

void dsi_report(const struct rk_panel *panel, JSONWriter *json)
{
	const struct rk_dsi *dsi = container_of(panel, struct rk_dsi, panel);
	const struct rk_stream *stream = &panel->stream;

	json_writer_double(json, "line_error", stream->line_error);
	json_writer_uint64(json, "lanes", stream->lanes);
	json_writer_uint64(json, "lane_rate_bps", stream->lane_bps);
	json_writer_str(json, "format", stream->format);
	json_writer_str(json, "video_mode", stream->mode);
	json_writer_bool(json, "eotp", stream->eotp);
	json_writer_bool(json, "continuous_clock", stream->continuous_clock);
	json_writer_bool(json, "lp_hfp", stream->lp_hfp);
	json_writer_bool(json, "lp_hbp", stream->lp_hbp);
	json_writer_uint64(json, "channel", stream->channel);
	json_writer_str(json, "phy_writes", dsi->snps.writes);
	json_writer_uint64(json, "disturbed", dsi->watch.disturbed);
	json_writer_uint64(json, "te_pulses", dsi->memory.te_pulses);
	json_writer_int64(json, "te_delay_ns", dsi->memory.te_delay_ns);
	json_writer_uint64(json, "torn_frames", dsi->memory.torn_frames);
	json_writer_uint64(json, "unpaced_frames", dsi->memory.unpaced_frames);
	if (dsi->host->report)
		dsi->host->report(dsi, json);
	if (panel->second_half)
		report_second_link(panel->second_half, json);
}
