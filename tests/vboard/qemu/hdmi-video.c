// SPDX-License-Identifier: GPL-2.0-or-later
/* The HDMI transmitter's video path: sampler, colour converter, packetizer and frame composer. */

#include "qemu/osdep.h"
#include "hdmi.h"

/* The sampler's mappings have the depth in bits 2:1. Those from 0x10 on are of 4:2:2. */
#define MAPPING_444 BIT(0)
#define MAPPING_YCBCR BIT(3)
#define MAPPING_422 BIT(4)

#define COEFFICIENT_BITS 15
#define COEFFICIENT_SHIFT 14
#define OFFSET_SHIFT 2
#define MIN_CONTROL_PERIOD 12
#define MIN_EXTENDED_CONTROL_PERIOD 32
#define VENDOR_FORMAT_VIC 1

enum { OUTPUT_PACKED, OUTPUT_422 };

static const struct rk_feature unmodelled[] = {
	{ R_TX_INVID0, R_TX_INVID0_OWN_DE_MASK, "the DE generator" },
	{ R_VP_PR_CD, R_VP_PR_CD_REPEAT_MASK, "pixel repetition" },
	{ R_FC_DBGFORCE, R_FC_DBGFORCE_VIDEO_MASK, "forced video" },
	{ }
};

/* Once the PHY runs, video needs a reset of the TMDS domain and then a write to the composer. */
void hdmi_video_write(struct hdmi *hdmi, unsigned int reg, uint8_t value)
{
	if (reg == R_MC_SWRSTZ) {
		if (!FIELD_EX8(value, MC_SWRSTZ, TMDS)) {
			hdmi->was_reset = true;
			hdmi->started = false;
		}
		return;
	}
	hdmi->block.regs[reg] = value;
	if (reg == R_FC_HACTIVE)
		hdmi_reached(&hdmi->cable, HDMI_STEP_COMPOSER);
	if (reg == R_FC_CTRLDUR)
		hdmi_reached(&hdmi->cable, HDMI_STEP_VIDEO);
	if (reg != R_MC_CLKDIS && hdmi->was_reset)
		hdmi->started = true;
}

static struct rk_feed video_feed(const struct hdmi *hdmi)
{
	return rk_route_feed(hdmi->block.soc, &hdmi->desc->input);
}

static const char *video_idle_reason(const struct hdmi *hdmi, const struct rk_feed *feed)
{
	const char *reason = rk_monitor_blind_reason(&hdmi->monitor) ?: hdmi_phy_idle_reason(hdmi);

	if (reason)
		return reason;
	if (!feed->source)
		return "no video port is routed to the transmitter";
	if (!feed->running)
		return "the video port is not running";
	if (HDMI_FIELD(hdmi, MC_CLKDIS, PIXEL) || HDMI_FIELD(hdmi, MC_CLKDIS, TMDS))
		return "the transmitter's video clocks are off";
	if (!hdmi->started)
		return "the frame composer has not been restarted";
	return NULL;
}

void hdmi_video_update(struct hdmi *hdmi)
{
	struct rk_feed feed = video_feed(hdmi);
	bool locked = !hdmi_phy_idle_reason(hdmi);
	const char *reason;

	if (!hdmi_phy_on(hdmi))
		hdmi->was_reset = hdmi->started = false;
	rk_feed_watch(&hdmi->watch, &feed);
	rk_monitor_set_clocked(&hdmi->monitor, locked);
	rk_panel_update(&hdmi->panel, locked);
	reason = video_idle_reason(hdmi, &feed);
	if (reason)
		rk_panel_no_video(&hdmi->panel, reason);
}

static bool axis_agrees(const struct hdmi *hdmi, const char *name, const uint32_t composer[4],
			const struct rk_axis *port, unsigned int divisor)
{
	const uint32_t sent[4] = {
		port->active / divisor, (port->total - port->active) / divisor,
		(port->sync_start - port->active) / divisor,
		(port->sync_end - port->sync_start) / divisor,
	};

	if (!memcmp(composer, sent, sizeof(sent)))
		return true;
	rk_violation(hdmi->panel.name,
		     "the composer's %s active, blank, front porch and sync are %u %u %u %u, but the port's are %u %u %u %u",
		     name, composer[0], composer[1], composer[2], composer[3],
		     sent[0], sent[1], sent[2], sent[3]);
	return false;
}

static bool composer_agrees(const struct hdmi *hdmi, const struct rk_feed *feed)
{
	const uint32_t *regs = hdmi->block.regs;
	const uint32_t h[] = { hdmi_reg16(hdmi, R_FC_HACTIVE), hdmi_reg16(hdmi, R_FC_HBLANK),
			       hdmi_reg16(hdmi, R_FC_HFRONT), hdmi_reg16(hdmi, R_FC_HSYNC) & 0x3ff };
	const uint32_t v[] = { hdmi_reg16(hdmi, R_FC_VACTIVE), regs[R_FC_VBLANK], regs[R_FC_VFRONT],
			       regs[R_FC_VSYNC] & 0x3f };
	const char *fault;

	if (!axis_agrees(hdmi, "horizontal", h, &feed->timing.h, 1 + (feed->mode == RK_OUT_YUV420)) ||
	    !axis_agrees(hdmi, "vertical", v, &feed->timing.v, 1 + feed->timing.interlaced))
		return false;
	if (HDMI_FIELD(hdmi, FC_INVIDCONF, INTERLACED) != feed->timing.interlaced)
		fault = "the composer and the port disagree on interlacing";
	else if (HDMI_FIELD(hdmi, FC_INVIDCONF, HSYNC_HIGH) != feed->hsync_high ||
		 HDMI_FIELD(hdmi, FC_INVIDCONF, VSYNC_HIGH) != feed->vsync_high)
		fault = "the composer and the port disagree on the polarity of a sync";
	else if (HDMI_FIELD(hdmi, FC_INVIDCONF, DE_HIGH) == feed->de_low ||
		 HDMI_FIELD(hdmi, A_VIDPOLCFG, DE_HIGH) == feed->de_low)
		fault = "the transmitter and the port disagree on the polarity of DE";
	else if (regs[R_FC_CTRLDUR] < MIN_CONTROL_PERIOD ||
		 regs[R_FC_EXCTRLDUR] < MIN_EXTENDED_CONTROL_PERIOD)
		fault = "the control periods are too short";
	else if (HDMI_FIELD(hdmi, FC_SCRAMBLER, ON) && !HDMI_FIELD(hdmi, FC_INVIDCONF, KEEPOUT))
		fault = "scrambling without the keep-out window";
	else
		return true;
	rk_violation(hdmi->panel.name, "%s", fault);
	return false;
}

static bool samples_ycbcr(const struct hdmi *hdmi)
{
	return HDMI_FIELD(hdmi, TX_INVID0, MAPPING) & MAPPING_YCBCR;
}

static bool packs_422(const struct hdmi *hdmi)
{
	return HDMI_FIELD(hdmi, VP_CONF, OUTPUT) == OUTPUT_422;
}

/* Bits of each component in the link's characters, or 0 for a reserved value. */
static unsigned int packed_depth(const struct hdmi *hdmi)
{
	static const uint8_t depths[16] = { [0] = 8, [4] = 8, 10, 12, 16 };

	if (HDMI_FIELD(hdmi, VP_CONF, OUTPUT) != OUTPUT_PACKED)
		return 8;
	return depths[HDMI_FIELD(hdmi, VP_PR_CD, DEPTH)];
}

static const char *path_fault(const struct hdmi *hdmi, const struct rk_feed *feed,
			      const struct rk_tmds *tmds)
{
	unsigned int mapping = HDMI_FIELD(hdmi, TX_INVID0, MAPPING);
	unsigned int output = HDMI_FIELD(hdmi, VP_CONF, OUTPUT);
	bool converts = HDMI_FIELD(hdmi, MC_FLOWCTRL, CSC), is_420 = feed->mode == RK_OUT_YUV420;

	if (feed->share != RK_SHARE_ALL || (!is_420 && feed->depth < 24))
		return "the port does not send whole pixels of 24 or 30 bits";
	if (!(mapping & MAPPING_444) || mapping & MAPPING_422)
		return "the sampler's mapping is none that a port sends";
	if (samples_ycbcr(hdmi) && hdmi->desc->takes_only_rgb)
		return "YCbCr into a transmitter that gets only RGB";
	if (is_420 && (!samples_ycbcr(hdmi) || converts))
		return "4:2:0 is sampled as RGB, or goes through the converter";
	if (converts && HDMI_FIELD(hdmi, MC_CLKDIS, CSC))
		return "the converter is in the path without its clock";
	if (packs_422(hdmi) != (converts && HDMI_FIELD(hdmi, CSC_CFG, DECIMATE)))
		return "the converter and the packetizer disagree on 4:2:2";
	if (!HDMI_FIELD(hdmi, VP_CONF, NOT_REPEATER) || !tmds->depth ||
	    !(output == OUTPUT_PACKED ? HDMI_FIELD(hdmi, VP_CONF, PACKING) :
	      output == OUTPUT_422 ? HDMI_FIELD(hdmi, VP_CONF, YCC422) :
				     HDMI_FIELD(hdmi, VP_CONF, BYPASS)))
		return "the packetizer's output comes from a stage that is off";
	if (packs_422(hdmi) != (tmds->encoding == RK_YCBCR422) ||
	    is_420 != (tmds->encoding == RK_YCBCR420))
		return "the link's subsampling is not the one that the AVI infoframe announces";
	if (!converts && samples_ycbcr(hdmi) != (tmds->encoding != RK_RGB))
		return "the sampler and the AVI infoframe disagree on YCbCr";
	return NULL;
}

static void add_infoframes(const struct hdmi *hdmi, struct rk_tmds *tmds)
{
	const uint32_t *regs = hdmi->block.regs;

	if (HDMI_FIELD(hdmi, FC_PACKET_TX_EN, AVI)) {
		tmds->encoding = HDMI_FIELD(hdmi, FC_AVICONF0, ENCODING);
		tmds->colorimetry = HDMI_FIELD(hdmi, FC_AVICONF1, COLORIMETRY);
		tmds->rgb_range = HDMI_FIELD(hdmi, FC_AVICONF2, RGB_RANGE);
		tmds->ycbcr_full_range = HDMI_FIELD(hdmi, FC_AVICONF3, YCC_RANGE);
		tmds->vic = regs[R_FC_AVIVID];
	}
	if (tmds->colorimetry > RK_COLORIMETRY_709) {
		rk_not_modelled(hdmi->panel.name, "extended colorimetry");
		tmds->colorimetry = RK_COLORIMETRY_NONE;
	}
	if (HDMI_FIELD(hdmi, FC_DATAUTO0, VENDOR) &&
	    HDMI_FIELD(hdmi, FC_VSDPAYLOAD0, FORMAT) == VENDOR_FORMAT_VIC)
		tmds->hdmi_vic = regs[R_FC_VSDPAYLOAD1];
	tmds->hdr = HDMI_FIELD(hdmi, FC_PACKET_TX_EN, HDR);
	tmds->eotf = regs[R_FC_DRM_PB0];
}

/* Sends one frame, or returns why the monitor cannot make one out. */
static const char *video_send(struct hdmi *hdmi, const struct rk_feed *feed)
{
	struct rk_stream stream = { .timing = feed->timing, .port = feed->source->port };
	struct rk_tmds tmds = {
		.scrambled = HDMI_FIELD(hdmi, FC_SCRAMBLER, ON),
		.hdmi = HDMI_FIELD(hdmi, FC_INVIDCONF, HDMI),
		.interlaced = feed->timing.interlaced,
		.hsync_high = feed->hsync_high,
		.vsync_high = feed->vsync_high,
		.depth = packed_depth(hdmi),
		.lines = feed->timing.v.active,
	};
	const char *failure;

	if (tmds.hdmi)
		add_infoframes(hdmi, &tmds);
	if (!rk_check_features(hdmi->panel.name, hdmi->block.regs, unmodelled))
		return "the transmitter's setting is not modelled";
	if (!composer_agrees(hdmi, feed))
		return "the composer and the port disagree on the frame";
	failure = path_fault(hdmi, feed, &tmds);
	if (failure) {
		rk_violation(hdmi->panel.name, "%s", failure);
		return failure;
	}
	if (!hdmi_phy_serialize(hdmi, feed->timing.pixel_hz, feed->clock_hz * tmds.depth / 8, &tmds))
		return "the PHY's setting does not suit the stream";
	failure = rk_monitor_receive(&hdmi->monitor, &tmds);
	if (failure)
		return failure;
	if (tmds.hdmi && HDMI_FIELD(hdmi, FC_GCP, SET_MUTE))
		return "the transmitter has muted the monitor";
	hdmi->tmds = tmds;
	rk_panel_frame(&hdmi->panel, &stream);
	return NULL;
}

void hdmi_video_frame(struct rk_panel *panel, struct rk_source *source)
{
	struct hdmi *hdmi = container_of(panel, struct hdmi, panel);
	struct rk_feed feed = video_feed(hdmi);
	const char *failure = video_idle_reason(hdmi, &feed);

	rk_feed_watch(&hdmi->watch, &feed);
	if (!failure && feed.source == source)
		failure = video_send(hdmi, &feed);
	if (failure)
		rk_panel_no_video(panel, failure);
}

/* Rows and columns are in the order G, R, B or Y, Cr, Cb. The last column is the offset. */
static void convert(const struct hdmi *hdmi, struct rk_picture *picture)
{
	static const uint8_t lanes[] = { RK_GREEN, RK_RED, RK_BLUE };
	const uint32_t *coefficient = hdmi->block.regs + R_CSC_COEF;
	uint8_t *end = picture->rgb + rk_picture_size(picture);
	int32_t rows[3][4];

	for (int row = 0; row < 3; row++) {
		for (int column = 0; column < 4; column++, coefficient += 2)
			rows[row][column] = (1 << HDMI_FIELD(hdmi, CSC_SCALE, SHIFT)) *
				sextract32(coefficient[0] << 8 | coefficient[1], 0, COEFFICIENT_BITS);
		rows[row][3] *= 1 << (COEFFICIENT_SHIFT - OFFSET_SHIFT);
		rows[row][3] += 1 << (COEFFICIENT_SHIFT - 1);
	}
	for (uint8_t *pixel = picture->rgb; pixel < end; pixel += 3) {
		int32_t green = pixel[RK_GREEN], red = pixel[RK_RED], blue = pixel[RK_BLUE];

		for (int i = 0; i < 3; i++) {
			const int32_t *row = rows[i];
			int32_t sum = row[0] * green + row[1] * red + row[2] * blue + row[3];

			pixel[lanes[i]] = CLAMP(sum >> COEFFICIENT_SHIFT, 0, 0xff);
		}
	}
}

/* Without the filter: each pair of pixels has the chroma of its first. */
static void decimate(struct rk_picture *picture)
{
	for (uint32_t y = 0; y < picture->height; y++) {
		uint8_t *pair = picture->rgb + 3 * y * picture->width;

		for (uint32_t x = 1; x < picture->width; x += 2, pair += 6) {
			pair[3 + RK_U] = pair[RK_U];
			pair[3 + RK_V] = pair[RK_V];
		}
	}
}

struct rk_picture *hdmi_video_picture(struct rk_panel *panel)
{
	struct hdmi *hdmi = container_of(panel, struct hdmi, panel);
	struct rk_feed feed = video_feed(hdmi);
	struct rk_picture *picture;

	if (!feed.source)
		return NULL;
	picture = rk_feed_picture(&feed);
	/* Linux has the port swap R and B for 4:4:4, "from H/W testing", and for nothing else. */
	if (samples_ycbcr(hdmi) && feed.mode != RK_OUT_YUV420)
		rk_picture_swap(picture, RK_U, RK_V);
	if (HDMI_FIELD(hdmi, MC_FLOWCTRL, CSC))
		convert(hdmi, picture);
	if (packs_422(hdmi))
		decimate(picture);
	rk_monitor_decode(&hdmi->tmds, picture);
	return picture;
}
