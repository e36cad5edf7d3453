// SPDX-License-Identifier: GPL-2.0-only
/* The link to a panel or a bridge, over one host or two: its rate, and its steps. */

#include <drm/drm_panel.h>

#include <rkdrm/crtc.h>
#include <rkdrm/debug.h>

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

	route->pacing = dsi->pacing;

	guard(mutex)(&dsi_lock);

	return dsi->device && dsi->ops->route ? dsi->ops->route(dsi, mode, route, why) : 0;
}

/* As on Rockchip's kernel, a line gets longer if the host cannot send it otherwise. */
static int dsi_get_modes(struct rkdrm_output *output, struct drm_panel *panel,
			 struct drm_connector *connector)
{
	int count = drm_panel_get_modes(panel, connector);
	struct dsi_host *dsi = to_dsi(output);
	struct drm_display_mode *mode;

	list_for_each_entry(mode, &connector->probed_modes, head) {
		struct rkdrm_axis h = {
			.active = mode->hdisplay,
			.front_porch = mode->hsync_start - mode->hdisplay,
			.sync_len = mode->hsync_end - mode->hsync_start,
			.back_porch = mode->htotal - mode->hsync_end,
		};

		if (!dsi->ops->widen || !dsi->ops->widen(dsi, &h))
			continue;

		mode->hsync_start = h.active + h.front_porch;
		mode->hsync_end = mode->hsync_start + h.sync_len;
		mode->htotal = mode->hsync_end + h.back_porch;
	}

	return max(count, 0);
}

int rkdrm_dsi_round_rate(struct dsi_host *dsi, u32 *kbps, struct rkdrm_reason *why)
{
	if (!dsi->desc->phy->round_rate(dsi, kbps))
		return 0;

	return rkdrm_refuse(why, "the PHY's PLL cannot make a lane rate of %u kbit/s", *kbps);
}
EXPORT_SYMBOL_GPL(rkdrm_dsi_round_rate);

/*
 * No state carries this from check to prepare. A bridge's connector has none,
 * and the rate of a shared PLL is known only once one of its hosts has started.
 */
static int plan_stream(struct dsi_host *dsi, const struct rkdrm_timing *timing, u32 nominal_hz,
		       struct dsi_stream *stream, struct rkdrm_reason *why)
{
	const struct rkdrm_dsi_link *link = &dsi->link;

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

	return dsi->ops->plan(dsi, nominal_hz, stream, why);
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

	ret = dsi->ops->start(dsi, &stream, dsi->crtc->source);
	if (ret)
		return ret;

	dsi_pair_report_rate(dsi);
	if (!dsi->second)
		return 0;

	ret = dsi->ops->start(dsi->second, &stream, dsi->crtc->source);
	if (ret)
		dsi->ops->stop(dsi);

	return ret;
}

static void set_state(struct dsi_host *dsi, enum dsi_link_state link_state)
{
	guard(mutex)(&dsi_lock);

	dsi->ops->set_state(dsi, link_state);
	if (dsi->second)
		dsi->ops->set_state(dsi->second, link_state);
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
		dsi->ops->stop(dsi->second);
	dsi->ops->stop(dsi);
}

static ssize_t exchange(struct dsi_host *dsi, const struct mipi_dsi_msg *msg,
			const struct mipi_dsi_packet *packet)
{
	ssize_t ret = dsi->ops->exchange(dsi, msg, packet);

	rkdrm_trace_panel_command(dsi->dev, msg->type, msg->tx_buf, msg->tx_len, ret);
	return ret;
}

ssize_t rkdrm_dsi_transfer(struct mipi_dsi_host *host, const struct mipi_dsi_msg *msg)
{
	struct dsi_host *dsi = dev_get_drvdata(host->dev);
	struct mipi_dsi_packet packet;
	ssize_t ret;

	ret = mipi_dsi_create_packet(&packet, msg);
	if (ret)
		return ret;

	guard(mutex)(&dsi_lock);

	if (dsi->link_state == DSI_LINK_DOWN)
		return -ENOLINK;

	ret = exchange(dsi, msg, &packet);

	/* Both halves get each write, unless the sink's driver has a device for the second. */
	if (ret >= 0 && dsi->second && !dsi->second->device && !dsi_is_read(msg))
		ret = exchange(dsi->second, msg, &packet);

	return ret;
}
EXPORT_SYMBOL_GPL(rkdrm_dsi_transfer);

static int inherit_hosts(struct dsi_host *dsi)
{
	int ret = dsi->ops->inherit(dsi);

	if (ret || !dsi->second)
		return ret;

	dsi->second->stream = dsi->stream;
	ret = dsi->ops->inherit(dsi->second);
	if (ret)
		dsi->ops->stop(dsi);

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

	if (dsi->second && !dsi->ops->inherit(dsi->second))
		dsi->ops->stop(dsi->second);
	if (!dsi->ops->inherit(dsi))
		dsi->ops->stop(dsi);
}

const struct rkdrm_output_ops dsi_output_ops = {
	.encoder_type = DRM_MODE_ENCODER_DSI,
	.connector_type = DRM_MODE_CONNECTOR_DSI,
	.state_size = sizeof(struct rkdrm_output_state),
	.route = dsi_route,
	.get_modes = dsi_get_modes,
	.check = dsi_check,
	.prepare = dsi_prepare,
	.enable = dsi_enable,
	.disable = dsi_disable,
	.unprepare = dsi_unprepare,
	.inherit = dsi_inherit,
	.halt = dsi_halt,
};
