// SPDX-License-Identifier: GPL-2.0-or-later
/* The packets that the QP transmitter sends beside the picture, and its part of the report. */

#include "qemu/osdep.h"
#include "qapi/qmp/json-writer.h"
#include "qemu/bswap.h"
#include "dsc.h"
#include "hdmi-qp.h"

enum { TYPE_VENDOR = 0x81, TYPE_AVI, TYPE_AUDIO = 0x84, TYPE_HDR = 0x87 };

/* Offsets in the bodies of the packets that announce DSC, one after the other. */
enum {
	CVTEM_LENGTH = 6, CVTEM_PPS, CVTEM_FRONT = CVTEM_PPS + 128, CVTEM_SYNC = CVTEM_FRONT + 2,
	CVTEM_BACK = CVTEM_SYNC + 2, CVTEM_LINE_BYTES = CVTEM_BACK + 2,
};

#define CVTEM_PACKETS 6
#define CVTEM_FLAGS 0x86
#define PACKET_WORDS 8
#define OUI_HDMI 0x000c03
#define VENDOR_FORMAT_VIC 1
#define INTERFACE_I2S 1
#define FRL_CHARACTER_BITS 18

static uint8_t header_byte(const struct hdmi_qp *qp, unsigned int reg, unsigned int index)
{
	return qp->block.regs[reg] >> 8 * index;
}

static void read_body(const struct hdmi_qp *qp, unsigned int reg, uint8_t *body)
{
	for (int i = 1; i < PACKET_WORDS; i++)
		stl_le_p(body + 4 * (i - 1), qp->block.regs[reg + i]);
}

bool hdmi_qp_infoframe(const struct hdmi_qp *qp, unsigned int reg, uint8_t type, uint8_t *body)
{
	unsigned int length = header_byte(qp, reg, 2);
	uint8_t sum = type + header_byte(qp, reg, 1) + length;

	read_body(qp, reg, body);
	for (int i = 0; i <= length && i < QP_PACKET_BODY; i++)
		sum += body[i];
	if (sum || length >= QP_PACKET_BODY)
		rk_violation(qp->panel.name, "infoframe 0x%02x has a wrong checksum or length", type);
	return !sum;
}

static void add_avi(const struct hdmi_qp *qp, const uint8_t *body, struct rk_tmds *tmds)
{
	tmds->encoding = extract8(body[1], 5, 2);
	tmds->colorimetry = extract8(body[2], 6, 2);
	tmds->rgb_range = extract8(body[3], 2, 2);
	tmds->vic = body[4];
	tmds->ycbcr_full_range = extract8(body[5], 6, 2);
	if (tmds->vic & BIT(7) && header_byte(qp, R_PKT_AVI, 1) < 3)
		rk_violation(qp->panel.name, "a video code of 8 bits in an AVI infoframe of version 2");
	if (extract8(body[5], 0, 4))
		rk_not_modelled(qp->panel.name, "pixel repetition");
	if (tmds->colorimetry > RK_COLORIMETRY_709) {
		rk_not_modelled(qp->panel.name, "extended colorimetry");
		tmds->colorimetry = RK_COLORIMETRY_NONE;
	}
}

void hdmi_qp_add_infoframes(const struct hdmi_qp *qp, struct rk_tmds *tmds)
{
	uint8_t body[QP_PACKET_BODY];

	if (QP_FIELD(qp, PKT_EN, AVI) && hdmi_qp_infoframe(qp, R_PKT_AVI, TYPE_AVI, body))
		add_avi(qp, body, tmds);
	if (QP_FIELD(qp, PKT_EN, VSI) && hdmi_qp_infoframe(qp, R_PKT_VSI, TYPE_VENDOR, body) &&
	    ldl_le_p(body) >> 8 == OUI_HDMI && body[4] >> 5 == VENDOR_FORMAT_VIC)
		tmds->hdmi_vic = body[5];
	tmds->hdr = QP_FIELD(qp, PKT_EN, DRMI) && hdmi_qp_infoframe(qp, R_PKT_DRMI, TYPE_HDR, body);
	tmds->eotf = tmds->hdr ? body[1] : 0;
}

const char *hdmi_qp_add_compression(const struct hdmi_qp *qp, const struct rk_feed *feed,
				    struct rk_tmds *tmds)
{
	const struct rk_axis *h = &feed->timing.h;
	uint8_t data[CVTEM_PACKETS * QP_PACKET_BODY];

	if (!feed->dsc != !QP_FIELD(qp, PKT_EN, CVTEM))
		return "the packets and the port disagree on compression";
	if (!feed->dsc)
		return NULL;

	for (int i = 0; i < CVTEM_PACKETS; i++) {
		unsigned int reg = R_PKT_CVTEM + i * PACKET_WORDS;

		if (header_byte(qp, reg, 1) != (i == 0) * 0x80 + (i == CVTEM_PACKETS - 1) * 0x40 ||
		    header_byte(qp, reg, 2) != i)
			return "the DSC packets are not numbered from first to last";
		read_body(qp, reg, data + i * QP_PACKET_BODY);
	}
	if (data[0] != CVTEM_FLAGS || data[CVTEM_LENGTH] != CVTEM_LINE_BYTES + 2 - CVTEM_PPS)
		return "the DSC packets have wrong flags, or a wrong length";
	if (lduw_le_p(data + CVTEM_FRONT) != h->sync_start - h->active ||
	    lduw_le_p(data + CVTEM_SYNC) != h->sync_end - h->sync_start ||
	    lduw_le_p(data + CVTEM_BACK) != h->total - h->sync_end ||
	    lduw_le_p(data + CVTEM_LINE_BYTES) != feed->dsc->slices * feed->dsc->chunk_bytes)
		return "the DSC packets have another blanking or line length than the stream";

	tmds->compressed_bpp = feed->dsc->bits_x16 / 16;
	tmds->slices = feed->dsc->slices;
	return rk_dsc_decoder_failure(feed->dsc, data + CVTEM_PPS);
}

/* There is no I2S controller, so the samples are taken to come at the rate that they announce. */
static void write_audio(JSONWriter *json, const struct hdmi_qp *qp)
{
	uint64_t link_hz = qp->tmds.frl.lanes ? qp->tmds.frl.bps / FRL_CHARACTER_BITS :
						qp->tmds.character_hz;
	uint64_t rate = rk_sample_rates[QP_FIELD(qp, CHSTATUS1, RATE)], n = QP_FIELD(qp, ACR_N, VALUE);
	uint64_t cts = rate ? link_hz * n / (128 * rate) : 0;
	uint8_t body[QP_PACKET_BODY] = { };
	bool sent = QP_FIELD(qp, PKT_EN, ACR) && QP_FIELD(qp, PKT_EN, AUDS) &&
		    QP_FIELD(qp, PKT_EN, AUDI) && hdmi_qp_infoframe(qp, R_PKT_AUDI, TYPE_AUDIO, body);

	if (QP_FIELD(qp, ACR_CTS, OVERRIDE))
		cts = QP_FIELD(qp, ACR_CTS, VALUE);
	json_writer_start_object(json, "audio");
	json_writer_bool(json, "on", sent && !rk_panel_dark_reason(&qp->panel) && qp->tmds.hdmi &&
			 qp->monitor.can.audio && !QP_FIELD(qp, SWDISABLE, AUDIO) &&
			 QP_FIELD(qp, AUDIO_CONFIG, INTERFACE) == INTERFACE_I2S &&
			 hdmi_qp_grf(qp, qp->desc->i2s) && n && cts);
	json_writer_uint64(json, "rate", rate);
	json_writer_uint64(json, "channels", extract8(body[1], 0, 3) + 1);
	json_writer_uint64(json, "i2s_lanes", ctpop8(QP_FIELD(qp, AUDIO_CONFIG, I2S_LINES)));
	json_writer_uint64(json, "n", n);
	json_writer_uint64(json, "cts", cts);
	json_writer_end_object(json);
}

void hdmi_qp_report(const struct rk_panel *panel, JSONWriter *json)
{
	const struct hdmi_qp *qp = container_of(panel, const struct hdmi_qp, panel);

	rk_monitor_report(json, &qp->monitor, &qp->tmds);
	json_writer_bool(json, "phy_on", rk_hdptx_hdmi_lanes(qp->phy).count);
	json_writer_bool(json, "pll_on", qp->phy->hdmi_bps);
	json_writer_uint64(json, "disturbed", qp->watch.disturbed);
	write_audio(json, qp);

	/* So that two drivers' settings can be compared, most of which nobody has named. */
	json_writer_start_object(json, "phy_registers");
	for (int reg = 0; reg < HDPTX_LANE(RK_HDPTX_LANES); reg++) {
		char name[8];

		snprintf(name, sizeof(name), "%03x", reg);
		if (qp->phy->block.regs[reg])
			json_writer_uint64(json, name, qp->phy->block.regs[reg]);
	}
	json_writer_end_object(json);
}
