// SPDX-License-Identifier: GPL-2.0-or-later
/* Snapshots: the JSON report and a PNG for each panel, in the output directory. */

#include "qemu/osdep.h"
#include "qapi/qmp/json-writer.h"
#include "soc.h"

static bool save(const struct rk_soc *soc, const char *name, const char *suffix, const void *data,
		 size_t size, GError **error)
{
	char *path = g_strconcat(soc->out_dir, "/", name, suffix, NULL);
	bool saved = g_file_set_contents(path, data, size, error);

	g_free(path);
	return saved;
}

static void write_axis(JSONWriter *json, const char *name, const struct rk_axis *axis)
{
	json_writer_start_array(json, name);
	json_writer_uint64(json, NULL, axis->active);
	json_writer_uint64(json, NULL, axis->sync_start);
	json_writer_uint64(json, NULL, axis->sync_end);
	json_writer_uint64(json, NULL, axis->total);
	json_writer_end_array(json);
}

static void write_stream(JSONWriter *json, const struct rk_stream *stream)
{
	json_writer_uint64(json, "pixel_clock_hz", stream->timing.pixel_hz);
	write_axis(json, "h", &stream->timing.h);
	write_axis(json, "v", &stream->timing.v);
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
	json_writer_int64(json, "port", stream->port);
}

static void write_command(JSONWriter *json, const struct rk_packet *packet)
{
	GString *hex = g_string_new(NULL);

	for (unsigned int i = 0; i < packet->size; i++)
		g_string_append_printf(hex, "%02x", packet->data[i]);
	json_writer_start_object(json, NULL);
	json_writer_int64(json, "ns", packet->ns);
	json_writer_uint64(json, "type", packet->type);
	json_writer_str(json, "data", hex->str);
	json_writer_bool(json, "lp", packet->lp);
	json_writer_bool(json, "hs_clock", packet->hs_clock);
	json_writer_bool(json, "in_video", packet->in_video);
	json_writer_uint64(json, "channel", packet->channel);
	json_writer_bool(json, "ignored", packet->ignored);
	json_writer_end_object(json);
	g_string_free(hex, true);
}

static void write_event(JSONWriter *json, const struct rk_event *event)
{
	json_writer_start_object(json, NULL);
	json_writer_int64(json, "ns", event->ns);
	json_writer_str(json, "name", rk_signal_name(event->signal));
	json_writer_uint64(json, "value", event->value);
	json_writer_end_object(json);
}

static void write_panel(JSONWriter *json, const char *name, const struct rk_panel *panel)
{
	const char *dark = rk_panel_dark_reason(panel);

	json_writer_start_object(json, name);
	json_writer_bool(json, "lit", !dark);
	json_writer_str(json, "dark_reason", dark ?: "");
	write_stream(json, &panel->stream);
	json_writer_double(json, "backlight", rk_panel_backlight(panel));
	json_writer_uint64(json, "frames", panel->frames);

	json_writer_start_array(json, "commands");
	for (unsigned int i = 0; i < panel->commands->len; i++)
		write_command(json, panel->commands->pdata[i]);
	json_writer_end_array(json);

	json_writer_start_array(json, "events");
	for (unsigned int i = 0; i < panel->events->len; i++)
		write_event(json, &g_array_index(panel->events, struct rk_event, i));
	json_writer_end_array(json);
	json_writer_end_object(json);
}

bool rk_report_json(struct rk_soc *soc, const char *name, GError **error)
{
	JSONWriter *json = json_writer_new(true);
	GString *text;
	bool saved;

	json_writer_start_object(json, NULL);
	json_writer_start_array(json, "violations");
	for (unsigned int i = 0; i < rk_violation_count(); i++)
		json_writer_str(json, NULL, rk_violation_text(i));
	json_writer_end_array(json);

	json_writer_start_object(json, "counters");
	json_writer_uint64(json, "vop_reads", soc->vop.block.reads);
	json_writer_uint64(json, "vop_writes", soc->vop.block.writes);
	json_writer_uint64(json, "vop_irqs", soc->vop.irqs);
	json_writer_end_object(json);

	json_writer_start_object(json, "power");
	json_writer_bool(json, "vo", rk_pmu_powered(&soc->pmu, soc->desc->dsi[0].block.domain));
	json_writer_end_object(json);

	json_writer_start_object(json, "outputs");
	for (int i = 0; i < RK_MAX_DSI_HOSTS; i++)
		if (soc->dsi[i].panel.fitted)
			write_panel(json, soc->dsi[i].block.desc->name, &soc->dsi[i].panel);
	json_writer_end_object(json);
	json_writer_end_object(json);

	text = g_string_append_c(json_writer_get_and_free(json), '\n');
	saved = save(soc, name, ".json", text->str, text->len, error);
	g_string_free(text, true);
	return saved;
}

static bool save_picture(struct rk_dsi *dsi, const char *name, GError **error)
{
	char *suffix = g_strdup_printf("-%s.png", dsi->block.desc->name);
	struct rk_picture *picture = rk_dsi_picture(dsi);
	GByteArray *png = rk_picture_png(picture);
	bool saved = save(dsi->block.soc, name, suffix, png->data, png->len, error);

	g_byte_array_unref(png);
	g_free(picture);
	g_free(suffix);
	return saved;
}

bool rk_report_pictures(struct rk_soc *soc, const char *name, GError **error)
{
	for (int i = 0; i < RK_MAX_DSI_HOSTS; i++)
		if (soc->dsi[i].panel.fitted && !save_picture(&soc->dsi[i], name, error))
			return false;
	return true;
}
