// SPDX-License-Identifier: GPL-2.0-only
/*
 * Which modes there are, and at what depth they go out.
 *
 * Only the output's own limits make a check fail. The sink's come and go with
 * it, and a mode that was set must stay valid, or a resume would fail for all
 * displays. They shorten a monitor's list instead.
 */

#include <linux/media-bus-format.h>

#include <drm/drm_modes.h>
#include <drm/drm_print.h>

#include <rkdrm/panel.h>

#include "displayport.h"

static u32 pixel_rate(const struct drm_display_mode *mode)
{
	return min_t(u64, (u64)mode->clock * 1000, U32_MAX);
}

/* The pixels that one transmitter gets of the port's. */
static u32 share(struct rkdrm_dp *dp, u32 hz)
{
	return dp->twin_node ? DIV_ROUND_UP(hz, 2) : hz;
}

static struct rkdrm_dp_limits own_limits(struct rkdrm_dp *dp)
{
	return dp->second ? rkdrm_dp_common(dp->limits, dp->second->limits) : dp->limits;
}

static struct rkdrm_dp_limits usable_limits(struct rkdrm_dp *dp)
{
	struct rkdrm_dp_limits limits = dp->limits;

	for_each_channel(channel, dp) {
		limits = rkdrm_dp_common(limits, dp_limits(channel));
		if (channel->ceiling.lanes)
			limits = rkdrm_dp_common(limits, channel->ceiling);
	}

	return limits;
}

/* Turns the sink's modes into those that the port must send. */
static void adapt_modes(struct rkdrm_dp *dp, struct drm_connector *connector)
{
	unsigned int halves = dp->doubles_modes ? 2 : 1;
	struct drm_display_mode *mode;

	list_for_each_entry(mode, &connector->probed_modes, head) {
		struct rkdrm_axis h = {
			.active = mode->hdisplay,
			.front_porch = mode->hsync_start - mode->hdisplay,
			.sync_len = mode->hsync_end - mode->hsync_start,
			.back_porch = mode->htotal - mode->hsync_end,
		};

		if (mode->hsync_start < mode->hdisplay || mode->hsync_end < mode->hsync_start ||
		    mode->htotal < mode->hsync_end || halves * mode->htotal > U16_MAX)
			continue;

		if (dp->ops->place_sync)
			dp->ops->place_sync(&h);

		mode->clock *= halves;
		mode->hdisplay *= halves;
		mode->hsync_start = mode->hdisplay + halves * h.front_porch;
		mode->hsync_end = mode->hsync_start + halves * h.sync_len;
		mode->htotal *= halves;
		if (dp->doubles_modes)
			drm_mode_set_name(mode);
	}
}

static void drop_modes_beyond_sink(struct rkdrm_dp *dp, struct drm_connector *connector)
{
	struct drm_display_mode *mode, *next;
	struct rkdrm_dp_link link;
	struct rkdrm_reason why;

	list_for_each_entry_safe(mode, next, &connector->probed_modes, head) {
		u32 hz = share(dp, pixel_rate(mode));

		/* The core explains those that are beyond the output too. */
		if (rkdrm_dp_first_link(own_limits(dp), "", hz, RKDRM_DP_MIN_BPC, &link, &why) ||
		    !rkdrm_dp_first_link(usable_limits(dp), "the sink", hz, RKDRM_DP_MIN_BPC, &link,
					 &why))
			continue;

		drm_dbg_kms(connector->dev, "%s: mode %s: %s\n", connector->name, mode->name, why.text);
		list_del(&mode->head);
		drm_mode_destroy(connector->dev, mode);
	}
}

/* As on Rockchip's kernel, the EDID counts only if the panel's driver has no mode. */
static int get_panel_modes(struct rkdrm_dp *dp, struct drm_panel *panel, struct drm_connector *connector)
{
	struct rkdrm_panel *described = rkdrm_described_panel(panel);
	int count = drm_panel_get_modes(panel, connector);

	if (count > 0)
		return count;

	/* After a fault it is the watch that goes on trying. */
	WRITE_ONCE(dp->needs_edid, true);
	if (!dp->edid && !dp->faults &&
	    dp_visit(dp, __rkdrm_output_with_panel) == -ENOLINK)
		rkdrm_dp_watch_soon(dp);

	count = dp_edid_add_modes(dp, connector);
	if (described && described->facts->bpc)
		connector->display_info.bpc = described->facts->bpc;

	return count ?: dp->faults ? -EIO : 0;
}

int dp_get_modes(struct rkdrm_output *output, struct drm_panel *panel,
		 struct drm_connector *connector)
{
	struct rkdrm_dp *dp = to_dp(output);
	int count = panel ? get_panel_modes(dp, panel, connector) : dp_edid_add_modes(dp, connector);

	adapt_modes(dp, connector);
	if (panel)
		return count;

	drop_modes_beyond_sink(dp, connector);
	return list_empty(&connector->probed_modes) ? 0 : count;
}

static bool needs_6_bits(struct rkdrm_dp *dp, const struct drm_display_mode *mode,
			 const struct rkdrm_pixel_bus *bus)
{
	struct rkdrm_dp_link link = { };

	if (bus->depth != RKDRM_DEPTH_888 || dp->connector->display_info.bpc == 6)
		return true;

	/* That is all that a monitor without an EDID is bound to take. */
	if (dp->is_monitor && dp->sink.present && !dp->connector->edid_blob_ptr)
		return true;

	return rkdrm_dp_next_link(usable_limits(dp), share(dp, pixel_rate(mode)), 8, &link) &&
	       link.bpc == 6;
}

/* The controller drops the low bits, and the port dithers for that. */
int dp_route(struct rkdrm_output *output, const struct drm_display_mode *mode,
	     struct rkdrm_route *route, struct rkdrm_reason *why)
{
	struct rkdrm_dp *dp = to_dp(output);
	u32 format = needs_6_bits(dp, mode, &route->bus) ?
		     MEDIA_BUS_FMT_RGB666_1X24_CPADHI : MEDIA_BUS_FMT_RGB888_1X24;

	rkdrm_pixel_bus_find(&route->bus, format, false);
	route->de_negative = false;
	route->hsync_positive &= !dp->needs_low_syncs;
	route->vsync_positive &= !dp->needs_low_syncs;

	if (dp->twin_node) {
		route->split = RKDRM_SPLIT_LEFT_RIGHT;
		route->second_interface = dp->twin_interface;
		route->swap_channels = dp->swaps_halves;
	}

	return 0;
}

/*
 * A mode may fill its link to the brim, and then the port's clock must not be
 * rounded up. A panel that has not been on yet may turn out to have any link.
 */
static int check_rounding(struct rkdrm_dp *dp, u32 nominal_hz, u32 real_hz, u32 bpc,
			  struct rkdrm_reason *why)
{
	struct rkdrm_dp_link link = { };

	while (rkdrm_dp_next_link(usable_limits(dp), nominal_hz, bpc, &link)) {
		if (!rkdrm_dp_carries(&link, real_hz))
			return rkdrm_refuse(why, "the nearest pixel clock, %u Hz, is too fast for %s at %u Mbit/s",
					    real_hz, rkdrm_dp_lanes(&link), link.mbps);

		if (dp->sink.present)
			break;
	}

	return 0;
}

int dp_check(struct rkdrm_output *output, const struct rkdrm_timing *timing, u32 nominal_hz,
	     struct rkdrm_output_state *state, struct rkdrm_reason *why)
{
	struct rkdrm_dp *dp = to_dp(output);
	struct rkdrm_timing sent = *timing;
	u32 hz = share(dp, nominal_hz);
	struct rkdrm_dp_link link;

	if (dp->twin_node) {
		if (rkdrm_dp_check_halves(timing, why))
			return -EINVAL;

		rkdrm_dp_halve(&sent);
	}

	return dp->ops->check_timing(&sent, why) ?:
	       rkdrm_dp_first_link(own_limits(dp), dp->twin_node ? "each channel" : "this output",
				   max(hz, sent.pixel_hz), RKDRM_DP_MIN_BPC, &link, why) ?:
	       check_rounding(dp, hz, sent.pixel_hz, 8, why) ?:
	       check_rounding(dp, hz, sent.pixel_hz, 6, why);
}
