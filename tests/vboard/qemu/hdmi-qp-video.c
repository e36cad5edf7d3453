// SPDX-License-Identifier: GPL-2.0-or-later
/* The QP transmitter's video path. It passes the port's pixels and timing on as they come. */

#include "qemu/osdep.h"
#include "dsc.h"
#include "hdmi-qp.h"

#define FORMAT_COMPRESSED 0xb
#define DEPTH_10 6
#define TMDS_CHARACTER_BITS 10
#define CLOCK_TOLERANCE 1e-6
/* 16 bits in 18, less error correction. Blanking can shrink to next to nothing. */
#define FRL_PAYLOAD (16.0 / 18 * 0.98)

static struct rk_feed video_feed(const struct hdmi_qp *qp)
{
	return rk_route_feed(qp->block.soc, &qp->desc->input);
}

/* The board biases the lanes one way for TMDS and another for FRL, and for TMDS if it cannot choose. */
static bool is_biased_for(const struct hdmi_qp *qp, const struct rk_hdptx_lanes *lanes)
{
	return lanes->frl ==
	       (qp->has_frl_switch && !rk_gpio_drives_high(qp->block.soc, qp->desc->frl_switch));
}

static struct rk_frl frl_wire(const struct hdmi_qp *qp, const struct rk_hdptx_lanes *lanes)
{
	struct rk_frl wire = { lanes->count, lanes->bps };

	if (!lanes->frl || !is_biased_for(qp, lanes) || !QP_FIELD(qp, LINK_CONFIG, FRL) ||
	    !hdmi_qp_grf(qp, qp->desc->frl) || lanes->count != 3 + QP_FIELD(qp, LINK_CONFIG, FOUR_LANES))
		return (struct rk_frl){ };
	for (int lane = 0; lane < wire.lanes; lane++) {
		wire.ffe[lane] = lanes->ffe[lane];
		if (QP_FIELD(qp, FLT_CONFIG1, LANES) & BIT(lane))
			wire.patterns[lane] = extract32(QP_FIELD(qp, FLT_CONFIG1, PATTERNS), 4 * lane, 4);
	}
	return wire;
}

static const char *idle_reason(const struct hdmi_qp *qp, const struct rk_feed *feed,
			       const struct rk_hdptx_lanes *lanes)
{
	const char *reason = rk_monitor_blind_reason(&qp->monitor);

	if (reason)
		return reason;
	if (!lanes->count)
		return "the PHY's lanes are off";
	if (!is_biased_for(qp, lanes))
		return "the board's lanes are biased for the other of TMDS and FRL";
	if (!feed->source)
		return "no video port is routed to the transmitter";
	if (!feed->running)
		return "the video port is not running";
	if (feed->dsc && feed->dsc->failure)
		return feed->dsc->failure;
	if (qp->block.held || QP_FIELD(qp, SWDISABLE, VIDEO))
		return "the transmitter's video path is off";
	if (!QP_FIELD(qp, HDCP2_CONFIG, BYPASS))
		return "the video waits for HDCP";
	return NULL;
}

void hdmi_qp_video_update(struct hdmi_qp *qp)
{
	struct rk_hdptx_lanes lanes = rk_hdptx_hdmi_lanes(qp->phy);
	struct rk_frl wire = frl_wire(qp, &lanes);
	struct rk_feed feed = video_feed(qp);
	const char *reason = idle_reason(qp, &feed, &lanes);

	rk_feed_watch(&qp->watch, &feed);
	rk_monitor_set_clocked(&qp->monitor, lanes.count && !lanes.frl);
	rk_monitor_set_frl(&qp->monitor, &wire);
	rk_panel_update(&qp->panel, lanes.count);
	if (reason)
		rk_panel_no_video(&qp->panel, reason);
}

/* The GRF has the AVI infoframe's numbers for these. */
static enum rk_encoding port_encoding(const struct hdmi_qp *qp)
{
	unsigned int format = hdmi_qp_grf(qp, qp->desc->format);

	return format == FORMAT_COMPRESSED ? RK_RGB : format;
}

static const char *input_fault(const struct hdmi_qp *qp, const struct rk_feed *feed)
{
	struct rk_drive drive = feed->source->ops->drive(feed->source);
	enum rk_encoding encoding = port_encoding(qp);
	unsigned int depth = hdmi_qp_grf(qp, qp->desc->depth);

	if (encoding > RK_YCBCR420 || (depth && depth != DEPTH_10))
		return "the GRF has a reserved format or depth";
	if (!feed->dsc != (hdmi_qp_grf(qp, qp->desc->format) != FORMAT_COMPRESSED) ||
	    !feed->dsc != !hdmi_qp_grf(qp, qp->desc->compressed))
		return "the GRF and the port disagree on compression";
	if (feed->share != RK_SHARE_ALL ||
	    (encoding == RK_YCBCR420 ? feed->mode != RK_OUT_YUV420 :
	     encoding == RK_YCBCR422 ? feed->mode != RK_OUT_YUV422 : feed->depth < 24))
		return "the port's output mode is not that of the GRF's format";
	if (encoding == RK_YCBCR444 && !(drive.swap_rb && drive.swap_rg))
		return "4:4:4 needs two of the port's swaps";
	return NULL;
}

static const char *link_fault(const struct hdmi_qp *qp, const struct rk_feed *feed,
			      const struct rk_hdptx_lanes *lanes, const struct rk_tmds *tmds)
{
	const struct rk_timing *timing = &feed->timing;
	double bpp = tmds->compressed_bpp ?: tmds->depth * (tmds->encoding == RK_YCBCR420 ? 1.5 : 3);
	double bps = timing->pixel_hz * bpp;

	if (lanes->frl != QP_FIELD(qp, LINK_CONFIG, FRL) || lanes->frl != hdmi_qp_grf(qp, qp->desc->frl) ||
	    lanes->frl != !!tmds->frl.lanes)
		return "the transmitter, its GRF and the PHY disagree on FRL or its lanes";
	if (tmds->hdmi && port_encoding(qp) != tmds->encoding)
		return "the link's format is not the one that the AVI infoframe announces";
	if (!tmds->hdmi && (port_encoding(qp) != RK_RGB || lanes->frl))
		return "DVI has only RGB, and only TMDS";
	if (lanes->frl)
		return bps * timing->h.active / timing->h.total > lanes->count * lanes->bps * FRL_PAYLOAD ?
		       "the FRL link is too slow for the picture" : NULL;
	if (tmds->compressed_bpp)
		return "DSC needs FRL";
	if (ABS(bps / 24 / tmds->character_hz - 1) > CLOCK_TOLERANCE)
		return "the port's pixel rate is not that of the PHY's characters";
	return NULL;
}

static bool is_high(const struct hdmi_qp *qp, struct rk_grf_bits low, bool as_the_port_says)
{
	return low.mask ? !hdmi_qp_grf(qp, low) : as_the_port_says;
}

/* Sends one frame, or returns why the monitor cannot make one out. */
static const char *video_send(struct hdmi_qp *qp, const struct rk_feed *feed,
			      const struct rk_hdptx_lanes *lanes)
{
	struct rk_stream stream = { .timing = feed->timing, .port = feed->source->port };
	struct rk_tmds tmds = {
		.character_hz = lanes->frl ? 0 : (lanes->bps + 5) / TMDS_CHARACTER_BITS,
		.quarter_clock = lanes->quarter_clock,
		.scrambled = !lanes->frl && QP_FIELD(qp, SCRAMB_CONFIG, ON),
		.hdmi = !QP_FIELD(qp, LINK_CONFIG, DVI),
		.interlaced = feed->timing.interlaced,
		.hsync_high = is_high(qp, qp->desc->hsync_low, feed->hsync_high),
		.vsync_high = is_high(qp, qp->desc->vsync_low, feed->vsync_high),
		.depth = hdmi_qp_grf(qp, qp->desc->depth) && port_encoding(qp) != RK_YCBCR422 ? 10 : 8,
		.lines = feed->timing.v.active,
		.frl = frl_wire(qp, lanes),
	};
	const char *failure;

	/* Linux starts the lanes first, and a frame may begin before it has written the packets. */
	if (tmds.hdmi && !QP_FIELD(qp, PKT_EN, AVI))
		return "there is no AVI infoframe";
	if (tmds.hdmi)
		hdmi_qp_add_infoframes(qp, &tmds);
	failure = input_fault(qp, feed) ?: hdmi_qp_add_compression(qp, feed, &tmds) ?:
		  link_fault(qp, feed, lanes, &tmds);
	if (failure) {
		rk_violation(qp->panel.name, "%s", failure);
		return failure;
	}
	failure = rk_monitor_receive(&qp->monitor, &tmds);
	if (failure)
		return failure;
	if (tmds.hdmi && QP_FIELD(qp, PKT_EN, GCP) && QP_FIELD(qp, PKT_CONTROL, SET_MUTE))
		return "the transmitter has muted the monitor";
	qp->tmds = tmds;
	rk_panel_frame(&qp->panel, &stream);
	return NULL;
}

void hdmi_qp_video_frame(struct rk_panel *panel, struct rk_source *source)
{
	struct hdmi_qp *qp = container_of(panel, struct hdmi_qp, panel);
	struct rk_hdptx_lanes lanes = rk_hdptx_hdmi_lanes(qp->phy);
	struct rk_feed feed = video_feed(qp);
	const char *failure = idle_reason(qp, &feed, &lanes);

	rk_feed_watch(&qp->watch, &feed);
	if (!failure && feed.source == source)
		failure = video_send(qp, &feed, &lanes);
	if (failure)
		rk_panel_no_video(panel, failure);
}

struct rk_picture *hdmi_qp_video_picture(struct rk_panel *panel)
{
	struct hdmi_qp *qp = container_of(panel, struct hdmi_qp, panel);
	struct rk_feed feed = video_feed(qp);
	struct rk_picture *picture;

	if (!feed.source)
		return NULL;
	picture = rk_feed_picture(&feed);
	/* No source says in which order the port swaps, so this undoes what its model does. */
	if (qp->tmds.encoding == RK_YCBCR444) {
		rk_picture_swap(picture, RK_RED, RK_GREEN);
		rk_picture_swap(picture, RK_RED, RK_BLUE);
	}
	rk_monitor_decode(&qp->tmds, picture);
	return picture;
}
