// SPDX-License-Identifier: GPL-2.0-only
/* The link to a panel or a bridge, over one host or two: its rate, and its steps. */

#include <rkdrm/crtc.h>

#include "dsi.h"

static struct dsi_host *to_dsi(struct rkdrm_output *output)
{
	return container_of(output, struct dsi_host, output);
}

static enum rkdrm_packing packing_of(enum mipi_dsi_pixel_format format)
{
	switch (format) {
	case MIPI_DSI_FMT_RGB565:
		return RKDRM_PACK_565;
	case MIPI_DSI_FMT_RGB666:
	case MIPI_DSI_FMT_RGB666_PACKED:
		return RKDRM_PACK_666;
	default:
		return RKDRM_PACK_888;
	}
}

static int dsi_route(struct rkdrm_output *output, const struct drm_display_mode *mode,
		     struct rkdrm_route *route, struct rkdrm_reason *why)
{
	struct dsi_host *dsi = to_dsi(output);

	if (mode->flags & DRM_MODE_FLAG_INTERLACE)
		return rkdrm_refuse(why, "interlaced is set; a DSI link is progressive");

	/* Of the panel's bus-format, only the depth counts. */
	route->bus.packing = packing_of(dsi->format);
	strscpy(route->bus.order, "RGB", sizeof(route->bus.order));

	/* A panel gets sync as packets, and two hosts can share the VOP's polarity bits. */
	route->hsync_positive = true;
	route->vsync_positive = true;
	route->de_negative = false;
	route->drive_on_falling_edge = dsi->desc->wants_falling_edge;

	/* The left half is the first host's, whichever of them leads. */
	if (dsi->link.dual) {
		route->interface = RKDRM_INTERFACE_DSI0;
		route->second_interface = BIT(RKDRM_INTERFACE_DSI1);
		route->split = RKDRM_SPLIT_LEFT_RIGHT;
		route->swap_channels = dsi->swap_halves;
	}

	if (dsi->tear)
		route->pacing = RKDRM_PACE_TRIGGER;

	return 0;
}

static int round_rate(struct dsi_host *dsi, u32 *kbps, struct rkdrm_reason *why)
{
	if (!dsi->desc->phy->round_rate(dsi, kbps))
		return 0;

	return rkdrm_refuse(why, "the PHY's PLL cannot make a lane rate of %u kbit/s", *kbps);
}

/*
 * No state carries this from check to prepare. A bridge's connector has none,
 * and the rate of a shared PLL is known only once one of its hosts has started.
 */
static int plan_stream(struct dsi_host *dsi, const struct rkdrm_timing *timing, u32 nominal_hz,
		       struct dsi_stream *stream, struct rkdrm_reason *why)
{
	const struct rkdrm_dsi_link *link = &dsi->link;
	int ret;

	if (link->dual && timing->h.active % 2)
		return rkdrm_refuse(why, "hactive is %u; two hosts need an even width",
				    timing->h.active);

	*stream = (struct dsi_stream){
		.timing = *timing,
		.width = link->dual ? timing->h.active / 2 : timing->h.active,
		.lanes = link->lanes,
		.channel = dsi->device->channel,
		.format = dsi->format,
		.flags = dsi_mode_flags(dsi->device),
		.vendor_tuned = link->vendor_tuned,
	};

	ret = rkdrm_dsi_lane_rate(link, nominal_hz, timing->pixel_hz, &stream->own_kbps, why) ?:
	      round_rate(dsi, &stream->own_kbps, why);
	if (ret)
		return ret;

	/* Of a sink with a driver of its own, the first mode that it lists tells this. */
	dsi->wanted_kbps = dsi->wanted_kbps ?: stream->own_kbps;

	/* The times are the whole line's, for half a line takes as long. */
	stream->kbps = stream->own_kbps;
	return dsi_pair_share_pll(dsi, timing->pixel_hz, &stream->kbps, why) ?:
	       round_rate(dsi, &stream->kbps, why) ?:
	       rkdrm_dsi_line_times(timing, stream->kbps, &stream->line, why);
}

static int dsi_check(struct rkdrm_output *output, const struct rkdrm_timing *timing, u32 nominal_hz,
		     struct rkdrm_output_state *state, struct rkdrm_reason *why)
{
	struct dsi_stream stream;

	guard(mutex)(&dsi_lock);

	return plan_stream(to_dsi(output), timing, nominal_hz, &stream, why);
}

static int dsi_prepare(struct rkdrm_output *output, const struct rkdrm_crtc_state *port,
		       const struct rkdrm_output_state *state)
{
	struct dsi_host *dsi = to_dsi(output);
	struct dsi_stream stream;
	struct rkdrm_reason why;
	int ret;

	guard(mutex)(&dsi_lock);

	ret = plan_stream(dsi, &port->timing, port->base.mode.clock * 1000, &stream, &why);
	if (ret) {
		dev_err(dsi->dev, "%pOF: %s\n", dsi->sink_node, why.text);
		return ret;
	}

	dsi->crtc = to_rkdrm_crtc(port->base.crtc);

	ret = dsi_host_start(dsi, &stream, dsi->crtc->source);
	if (ret)
		return ret;

	dsi_pair_report_rate(dsi);
	if (!dsi->second)
		return 0;

	ret = dsi_host_start(dsi->second, &stream, dsi->crtc->source);
	if (ret)
		dsi_host_stop(dsi);

	return ret;
}

static void set_state(struct dsi_host *dsi, enum dsi_link_state link_state)
{
	guard(mutex)(&dsi_lock);

	dsi_host_set_state(dsi, link_state);
	if (dsi->second)
		dsi_host_set_state(dsi->second, link_state);
}

static void dsi_enable(struct rkdrm_output *output)
{
	set_state(to_dsi(output), DSI_LINK_PIXELS);
	dsi_tear_enable(to_dsi(output));
}

static void dsi_disable(struct rkdrm_output *output)
{
	dsi_tear_disable(to_dsi(output));
	set_state(to_dsi(output), DSI_LINK_COMMANDS);
}

static void dsi_unprepare(struct rkdrm_output *output)
{
	struct dsi_host *dsi = to_dsi(output);

	guard(mutex)(&dsi_lock);

	if (dsi->second)
		dsi_host_stop(dsi->second);
	dsi_host_stop(dsi);
}

static int inherit_hosts(struct dsi_host *dsi)
{
	int ret = dsi_host_inherit(dsi);

	if (ret || !dsi->second)
		return ret;

	dsi->second->stream = dsi->stream;
	ret = dsi_host_inherit(dsi->second);
	if (ret)
		dsi_host_stop(dsi);

	return ret;
}

/* The lane rate stays the bootloader's, whatever the stream says. */
static int dsi_inherit(struct rkdrm_output *output, const struct rkdrm_crtc_state *port)
{
	struct dsi_host *dsi = to_dsi(output);
	struct rkdrm_reason why;
	int ret;

	guard(mutex)(&dsi_lock);

	ret = plan_stream(dsi, &port->timing, port->base.mode.clock * 1000, &dsi->stream, &why) ?:
	      inherit_hosts(dsi);
	if (ret) {
		dev_err(dsi->dev, "cannot take over the bootloader's link: %pe\n", ERR_PTR(ret));
		return ret;
	}

	dsi->crtc = to_rkdrm_crtc(port->base.crtc);
	dsi_tear_enable(dsi);
	return 0;
}

static void dsi_halt(struct rkdrm_output *output)
{
	struct dsi_host *dsi = to_dsi(output);

	guard(mutex)(&dsi_lock);

	if (dsi->second && !dsi_host_inherit(dsi->second))
		dsi_host_stop(dsi->second);
	if (!dsi_host_inherit(dsi))
		dsi_host_stop(dsi);
}

const struct rkdrm_output_ops dsi_output_ops = {
	.encoder_type = DRM_MODE_ENCODER_DSI,
	.connector_type = DRM_MODE_CONNECTOR_DSI,
	.state_size = sizeof(struct rkdrm_output_state),
	.route = dsi_route,
	.check = dsi_check,
	.prepare = dsi_prepare,
	.enable = dsi_enable,
	.disable = dsi_disable,
	.unprepare = dsi_unprepare,
	.inherit = dsi_inherit,
	.halt = dsi_halt,
};
