// SPDX-License-Identifier: GPL-2.0-or-later
/* Snapshots: the JSON report and a PNG for each panel, in the output directory. */

#include "qemu/osdep.h"
#include "qapi/qmp/json-writer.h"
#include "bootloader.h"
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
	json_writer_int64(json, "port", stream->port);
}

static void write_command(JSONWriter *json, const struct rk_packet *packet, bool dsi)
{
	GString *hex = g_string_new(NULL);

	for (unsigned int i = 0; i < packet->size; i++)
		g_string_append_printf(hex, "%02x", packet->data[i]);
	json_writer_start_object(json, NULL);
	json_writer_int64(json, "ns", packet->ns);
	json_writer_uint64(json, "type", packet->type);
	json_writer_str(json, "data", hex->str);
	if (dsi) {
		json_writer_bool(json, "lp", packet->lp);
		json_writer_bool(json, "hs_clock", packet->hs_clock);
		json_writer_uint64(json, "channel", packet->channel);
	}
	json_writer_bool(json, "in_video", packet->in_video);
	json_writer_bool(json, "ignored", packet->ignored);
	json_writer_end_object(json);
	g_string_free(hex, true);
}

void rk_report_commands(JSONWriter *json, const struct rk_panel *panel)
{
	json_writer_start_array(json, "commands");
	for (unsigned int i = 0; i < panel->commands->len; i++)
		write_command(json, panel->commands->pdata[i], g_str_has_prefix(panel->name, "dsi"));
	json_writer_end_array(json);
}

static void write_event(JSONWriter *json, const struct rk_event *event)
{
	json_writer_start_object(json, NULL);
	json_writer_int64(json, "ns", event->ns);
	json_writer_str(json, "name", rk_signal_name(event->signal));
	json_writer_uint64(json, "value", event->value);
	json_writer_end_object(json);
}

static void write_panel(JSONWriter *json, const struct rk_panel *panel)
{
	const char *dark = rk_panel_dark_reason(panel);

	json_writer_start_object(json, panel->name);
	json_writer_bool(json, "lit", !dark);
	json_writer_str(json, "dark_reason", dark ?: "");
	write_stream(json, &panel->stream);
	panel->ops->report(panel, json);
	json_writer_double(json, "backlight", rk_panel_backlight(panel));
	json_writer_uint64(json, "frames", panel->frames);
	json_writer_uint64(json, "interruptions", panel->interruptions);
	rk_film_report(json, panel);

	rk_report_commands(json, panel);

	json_writer_start_array(json, "events");
	for (unsigned int i = 0; i < panel->events->len; i++)
		write_event(json, &g_array_index(panel->events, struct rk_event, i));
	json_writer_end_array(json);
	json_writer_end_object(json);
}

static void write_counters(JSONWriter *json, const struct rk_soc *soc)
{
	uint64_t counters[RK_COUNTERS];

	rk_counters_read(soc, counters);
	json_writer_start_object(json, "counters");
	for (int i = 0; i < RK_COUNTER_FRAMES; i++)
		json_writer_uint64(json, rk_counter_names[i], counters[i]);
	json_writer_end_object(json);
}

static void write_registers(JSONWriter *json, const char *name, const uint32_t *words,
			    unsigned int count, bool zeros)
{
	char offset[8], word[9];

	json_writer_start_object(json, name);
	for (unsigned int reg = 0; reg < count; reg++) {
		if (!words[reg] && !zeros)
			continue;
		snprintf(offset, sizeof(offset), "0x%03x", 4 * reg);
		snprintf(word, sizeof(word), "%08x", words[reg]);
		json_writer_str(json, offset, word);
	}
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

	write_counters(json, soc);
	json_writer_start_object(json, "registers");
	for (int i = 0; i < RK_MAX_VOP1S && soc->vop1[i]; i++)
		if (!soc->vop1[i]->block.held)
			write_registers(json, soc->vop1[i]->block.desc->name, soc->vop1[i]->live,
					RK_VOP1_REGS, true);
	if (soc->vop.desc && !soc->vop.block.held)
		write_registers(json, soc->vop.block.desc->name, soc->vop.live,
				ARRAY_SIZE(soc->vop.live), false);
	json_writer_end_object(json);

	json_writer_start_object(json, "power");
	json_writer_bool(json, "vo", rk_pmu_powered(&soc->pmu, soc->desc->display_domain));
	json_writer_end_object(json);

	json_writer_start_object(json, "outputs");
	for (unsigned int i = 0; i < soc->panels->len; i++) {
		const struct rk_panel *panel = soc->panels->pdata[i];

		if (panel->fitted)
			write_panel(json, panel);
	}
	json_writer_end_object(json);
	json_writer_end_object(json);

	text = g_string_append_c(json_writer_get_and_free(json), '\n');
	saved = save(soc, name, ".json", text->str, text->len, error);
	g_string_free(text, true);
	return saved;
}

static bool save_picture(struct rk_panel *panel, const char *name, GError **error)
{
	char *suffix = g_strdup_printf("-%s.png", panel->name);
	struct rk_picture *picture = rk_panel_picture(panel);
	GByteArray *png = rk_picture_png(picture);
	bool saved = save(panel->soc, name, suffix, png->data, png->len, error);

	g_byte_array_unref(png);
	g_free(picture);
	g_free(suffix);
	return saved;
}

bool rk_report_pictures(struct rk_soc *soc, const char *name, GError **error)
{
	for (unsigned int i = 0; i < soc->panels->len; i++) {
		struct rk_panel *panel = soc->panels->pdata[i];

		if (panel->fitted && !save_picture(panel, name, error))
			return false;
	}
	return true;
}
