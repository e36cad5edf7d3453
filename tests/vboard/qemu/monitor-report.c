// SPDX-License-Identifier: GPL-2.0-or-later
/* What a monitor adds to the JSON report, whichever transmitter it hangs on. */

#include "qemu/osdep.h"
#include "qapi/qmp/json-writer.h"
#include "monitor.h"

static const char *const encodings[] = { "rgb", "ycbcr422", "ycbcr444", "ycbcr420" };
static const char *const colorimetries[] = { "none", "bt601", "bt709" };

const unsigned int rk_sample_rates[16] = {
	[0] = 44100, [2] = 48000, [3] = 32000, [8] = 88200, [10] = 96000, [12] = 176400,
	[14] = 192000,
};

static void write_cec(JSONWriter *json, const GArray *log)
{
	json_writer_start_array(json, "cec");
	for (unsigned int i = 0; i < log->len; i++) {
		const struct rk_cec_frame *frame = &g_array_index(log, struct rk_cec_frame, i);
		char hex[2 * RK_CEC_FRAME + 1] = "";

		for (int byte = 0; byte < frame->size; byte++)
			snprintf(hex + 2 * byte, 3, "%02x", frame->bytes[byte]);
		json_writer_str(json, NULL, hex);
	}
	json_writer_end_array(json);
}

static void write_frl(JSONWriter *json, const struct rk_monitor *monitor, const struct rk_tmds *tmds)
{
	json_writer_start_object(json, "frl");
	json_writer_uint64(json, "lanes", tmds->frl.lanes);
	json_writer_uint64(json, "lane_bps", tmds->frl.bps);
	json_writer_start_array(json, "ffe");
	for (int lane = 0; lane < tmds->frl.lanes; lane++)
		json_writer_uint64(json, NULL, tmds->frl.ffe[lane]);
	json_writer_end_array(json);
	json_writer_uint64(json, "compressed_bpp", tmds->compressed_bpp);
	json_writer_uint64(json, "trainings", monitor->trainings);
	json_writer_end_object(json);
}

void rk_monitor_report(JSONWriter *json, const struct rk_monitor *monitor, const struct rk_tmds *tmds)
{
	json_writer_bool(json, "hpd", rk_monitor_hpd(monitor));
	json_writer_str(json, "protocol", tmds->hdmi ? "hdmi" : "dvi");
	json_writer_uint64(json, "tmds_hz", tmds->character_hz);
	json_writer_uint64(json, "clock_ratio", tmds->quarter_clock ? 40 : 10);
	json_writer_bool(json, "scrambled", tmds->scrambled);
	json_writer_bool(json, "interlaced", tmds->interlaced);
	json_writer_start_object(json, "polarity");
	json_writer_str(json, "hsync", tmds->hsync_high ? "high" : "low");
	json_writer_str(json, "vsync", tmds->vsync_high ? "high" : "low");
	json_writer_end_object(json);
	json_writer_str(json, "format", encodings[tmds->encoding]);
	json_writer_uint64(json, "depth", tmds->depth);
	json_writer_str(json, "range", rk_tmds_full_range(tmds) ? "full" : "limited");
	json_writer_str(json, "colorimetry", colorimetries[tmds->colorimetry]);
	json_writer_uint64(json, "vic", tmds->vic);
	json_writer_uint64(json, "hdmi_vic", tmds->hdmi_vic);
	json_writer_int64(json, "eotf", tmds->hdr ? tmds->eotf : -1);
	json_writer_uint64(json, "edid_bytes_read", monitor->edid_bytes_read);
	write_frl(json, monitor, tmds);
	write_cec(json, monitor->cec_log);
}
