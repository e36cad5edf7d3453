// SPDX-License-Identifier: GPL-2.0-or-later
/* The way of a frame from a port to a DSI panel, over one link or two. */

#include "qemu/osdep.h"
#include "qemu/cutils.h"
#include "soc.h"
#include "dsi-link.h"

#define MAX_REFRESH_HZ 500

static struct rk_feed host_feed(const struct rk_dsi *dsi)
{
	return rk_route_feed(dsi->block.soc, &dsi->desc->input);
}

/* Why no pixels are even attempted, or NULL. */
static const char *idle_reason(const struct rk_dsi *dsi, const struct rk_feed *feed)
{
	const char *reason = dsi->host->down_reason(dsi) ?: dsi->host->idle_reason(dsi);

	if (reason)
		return reason;
	if (!feed->source)
		return "no video port feeds the host";
	if (!feed->running)
		return "the video port is not running";
	return NULL;
}

void dsi_pixels_update(struct rk_dsi *dsi)
{
	struct rk_feed feed = host_feed(dsi);
	const char *idle = idle_reason(dsi, &feed);

	rk_feed_watch(&dsi->watch, &feed);
	if (idle)
		rk_panel_no_video(&dsi->panel, idle);
}

bool dsi_link_carries(const struct rk_dsi *dsi, uint64_t needed_bps)
{
	uint64_t link_bps = dsi->host->lane_bps(dsi) * dsi->host->lanes(dsi);

	if (link_bps < needed_bps)
		rk_violation(dsi->block.desc->name,
			     "link too slow: %" PRIu64 " bit/s for pixels that need %" PRIu64,
			     link_bps, needed_bps);
	return link_bps >= needed_bps;
}

/* The host at the panel's other link, or NULL. */
static const struct rk_dsi *other_host(const struct rk_dsi *dsi)
{
	const struct rk_panel *other = dsi->panel.second_half ?: dsi->panel.first_half;

	return other ? container_of(other, struct rk_dsi, panel) : NULL;
}

static const char *share_failure(const struct rk_dsi *dsi, const struct rk_feed *feed)
{
	const struct rk_dsi *other = other_host(dsi);

	if (!other)
		return feed->share == RK_SHARE_ALL ? NULL : "the port sends only half of each line";
	if (feed->share == RK_SHARE_ALL)
		return "the port sends whole lines to a panel with two links";
	if (host_feed(other).source && host_feed(other).source != feed->source)
		return "the two hosts are fed by different ports";
	if (!dsi->host->down_reason(other) && dsi->host->lane_bps(other) != dsi->host->lane_bps(dsi))
		return "the two links run at different rates";
	return NULL;
}

/* Sends one frame, or returns why the panel cannot make one out. */
static const char *send_frame(struct rk_dsi *dsi, const struct rk_feed *feed)
{
	const struct rk_dsi *other = other_host(dsi);
	struct rk_stream stream = {
		.timing = feed->timing,
		.port = feed->source->port,
		.lanes = dsi->host->lanes(dsi) + (other ? dsi->host->lanes(other) : 0),
		.lane_bps = dsi->host->lane_bps(dsi),
	};
	struct dsi_line line = { .links = feed->share == RK_SHARE_ALL ? 1 : 2 };
	const char *name = dsi->block.desc->name, *failure;
	unsigned int depth = dsi->host->depth(dsi);

	if (!depth) {
		rk_not_modelled(name, "this colour coding");
		return "the host's video format is not modelled";
	}
	if (stream.timing.interlaced ||
	    feed->source->ops->drive(feed->source).protocol != RK_PROTOCOL_RGB)
		rk_not_modelled(name, "interlaced, YUV or MCU timing on DSI");
	if (feed->depth != depth)
		rk_violation(name, "colour coding of %u bits, but the port sends %u", depth,
			     feed->depth);

	line.pixels = stream.timing.h.active / line.links;
	failure = dsi->host->frame_failure(dsi, feed, &stream, &line) ?: share_failure(dsi, feed);
	if (failure)
		return failure;

	if (!strcmp(stream.mode, "command"))
		dsi_memory_written(dsi, feed);
	rk_panel_frame(&dsi->panel, &stream);
	return NULL;
}

static void dsi_frame(struct rk_panel *panel, struct rk_source *source)
{
	struct rk_dsi *dsi = container_of(panel, struct rk_dsi, panel);
	struct rk_feed feed = host_feed(dsi);
	const char *failure = idle_reason(dsi, &feed);

	rk_feed_watch(&dsi->watch, &feed);
	if (!failure && feed.source == source)
		failure = send_frame(dsi, &feed);
	if (failure)
		rk_panel_no_video(panel, failure);
}

static struct rk_picture *host_picture(const struct rk_dsi *dsi)
{
	unsigned int depth = dsi->host->depth(dsi);
	struct rk_feed feed = host_feed(dsi);
	struct rk_picture *picture;

	if (!depth || !feed.source)
		return NULL;
	picture = rk_feed_picture(&feed);
	rk_picture_reduce(picture, depth);
	return picture;
}

static struct rk_picture *dsi_picture(struct rk_panel *panel)
{
	g_autofree struct rk_picture *first = NULL;
	g_autofree struct rk_picture *second = NULL;
	const struct rk_dsi *dsi = container_of(panel, struct rk_dsi, panel);

	first = host_picture(dsi);
	if (!first || !panel->second_half)
		return g_steal_pointer(&first);
	second = host_picture(other_host(dsi));
	if (!second)
		return NULL;
	return dsi->right_first ? rk_picture_join(second, first, false) :
				  rk_picture_join(first, second, false);
}

static bool dsi_set_wiring(struct rk_panel *panel, const char *word)
{
	struct rk_dsi *dsi = container_of(panel, struct rk_dsi, panel);
	struct rk_dsi *second = panel->soc->dsi[1];
	const char *digits;
	unsigned int hz;

	if (strstart(word, "refresh-", &digits)) {
		if (qemu_strtoui(digits, NULL, 10, &hz) || !hz || hz > MAX_REFRESH_HZ)
			return false;
		dsi->memory.refresh_hz = hz;
	} else if (!strcmp(word, "te")) {
		dsi->memory.te_wired = true;
	} else if (second && second != dsi &&
		   (!strcmp(word, "left-right") || !strcmp(word, "right-left"))) {
		dsi->right_first = word[0] == 'r';
		rk_panel_join(panel, &second->panel);
	} else {
		return dsi->host->set_wiring && dsi->host->set_wiring(dsi, word);
	}
	return true;
}

const struct rk_panel_ops dsi_panel_ops = {
	.frame = dsi_frame,
	.report = dsi_report,
	.picture = dsi_picture,
	.set_wiring = dsi_set_wiring,
};
