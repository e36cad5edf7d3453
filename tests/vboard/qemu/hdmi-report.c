// SPDX-License-Identifier: GPL-2.0-or-later
/* The HDMI output's part of the JSON report. */

#include "qemu/osdep.h"
#include "qapi/qmp/json-writer.h"
#include "hdmi.h"

#define CLOCK_REGENERATION_BITS 20

static uint32_t regeneration_value(const struct hdmi *hdmi, unsigned int reg)
{
	return extract32(hdmi_reg16(hdmi, reg) | hdmi->block.regs[reg + 2] << 16, 0,
			 CLOCK_REGENERATION_BITS);
}

/* There is no I2S controller, so the samples are taken to come at the rate that they announce. */
static void write_audio(JSONWriter *json, const struct hdmi *hdmi)
{
	uint64_t rate = rk_sample_rates[HDMI_FIELD(hdmi, FC_AUDSCHNLS7, RATE)];
	uint64_t n = regeneration_value(hdmi, R_AUD_N), cts = regeneration_value(hdmi, R_AUD_CTS);

	if (!HDMI_FIELD(hdmi, AUD_CTS3, MANUAL))
		cts = rate ? hdmi->tmds.character_hz * n / (128 * rate) : 0;
	json_writer_start_object(json, "audio");
	json_writer_bool(json, "on", !rk_panel_dark_reason(&hdmi->panel) && hdmi->tmds.hdmi &&
			 hdmi->monitor.can.audio && !HDMI_FIELD(hdmi, MC_CLKDIS, AUDIO) &&
			 HDMI_FIELD(hdmi, AUD_CONF0, I2S) && n && cts);
	json_writer_uint64(json, "rate", rate);
	json_writer_uint64(json, "channels", HDMI_FIELD(hdmi, FC_AUDICONF0, LAST_CHANNEL) + 1);
	json_writer_uint64(json, "i2s_lanes", ctpop8(HDMI_FIELD(hdmi, AUD_CONF0, LANES)));
	json_writer_uint64(json, "bits", HDMI_FIELD(hdmi, AUD_CONF1, WIDTH));
	json_writer_uint64(json, "n", n);
	json_writer_uint64(json, "cts", cts);
	json_writer_end_object(json);
}

void hdmi_report(const struct rk_panel *panel, JSONWriter *json)
{
	const struct hdmi *hdmi = container_of(panel, const struct hdmi, panel);

	rk_monitor_report(json, &hdmi->monitor, &hdmi->tmds);
	json_writer_bool(json, "phy_on", hdmi_phy_on(hdmi));
	json_writer_uint64(json, "disturbed", hdmi->watch.disturbed);
	write_audio(json, hdmi);
}
