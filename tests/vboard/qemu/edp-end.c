// SPDX-License-Identifier: GPL-2.0-or-later
/* The far end of an eDP or DisplayPort link: its wiring, its picture and its report. */

#include "qemu/osdep.h"
#include "qapi/qmp/json-writer.h"
#include "qemu/cutils.h"
#include "edp-end.h"
#include "soc.h"

static struct edp_end *end_of(const struct rk_panel *panel)
{
	return panel ? container_of(panel, struct edp_end, panel) : NULL;
}

static bool hpd_line(const struct edp_end *end)
{
	return !end->no_hpd && edp_sink_hpd(&end->sink);
}

bool edp_end_hpd(const struct edp_end *end)
{
	return hpd_line(end) &&
	       rk_pin_function(end->panel.soc, end->connector->hpd) == end->connector->hpd_function;
}

void edp_end_listen(struct edp_end *end, const struct edp_signal *signal)
{
	struct rk_panel *panel = &end->panel;

	rk_panel_update(panel, panel->signals[RK_SIGNAL_LINK]);
	edp_sink_power(&end->sink, !rk_panel_deaf_reason(panel));
	edp_sink_listen(&end->sink, signal);
	if (panel->fitted || panel->first_half)
		rk_gpio_set_input(panel->soc, end->connector->hpd, hpd_line(end));
}

static struct rk_feed whole_feed(const struct edp_end *end)
{
	return rk_route_feed(end->panel.soc, &end->connector->input);
}

struct rk_feed edp_end_feed(const struct edp_end *end)
{
	struct rk_feed feed = whole_feed(end);
	struct rk_axis *h = &feed.timing.h;

	if (feed.share != RK_SHARE_ALL) {
		feed.timing.pixel_hz /= 2;
		*h = (struct rk_axis){ h->active / 2, h->sync_start / 2, h->sync_end / 2, h->total / 2 };
	}
	return feed;
}

bool edp_end_input_fits(const struct edp_end *end, const struct rk_feed *feed)
{
	unsigned int depth = end->connector->wide_ports & BIT(feed->source->port) ? 30 : 24;
	bool two_links = end->panel.first_half || end->panel.second_half;
	const char *name = end->panel.name;

	if (feed->depth != depth || feed->clock_hz != feed->timing.pixel_hz)
		rk_violation(name, "port %d must send a pixel of %u bits a clock, not mode %d",
			     feed->source->port, depth, feed->mode);
	else if (feed->de_low)
		rk_violation(name, "the port's data enable is active low");
	else if (two_links != (feed->share != RK_SHARE_ALL))
		rk_violation(name, "the port sends %s lines, to a sink of %s",
			     two_links ? "whole" : "half", two_links ? "two links" : "one link");
	else
		return true;
	return false;
}

const char *edp_end_send(struct edp_end *end, const struct rk_feed *feed,
			 const struct edp_format *format)
{
	struct rk_stream stream = {
		.timing = whole_feed(end).timing,
		.port = feed->source->port,
		.lanes = edp_sink_lanes(&end->sink),
		.lane_bps = end->sink.signal.mbps * UINT64_C(1000000),
	};
	uint64_t payload_bps = stream.lane_bps * stream.lanes * 8 / 10;
	uint64_t needed = feed->timing.pixel_hz * 3 * format->bits;

	if (!edp_sink_takes_video(&end->sink, format->bits))
		return "the panel cannot decode the stream";
	if (payload_bps < needed) {
		rk_violation(end->panel.name,
			     "link too slow: %" PRIu64 " bit/s for pixels that need %" PRIu64,
			     payload_bps, needed);
		return "the link is too slow";
	}

	end->format = *format;
	end->format.signal = end->sink.signal;
	rk_panel_frame(&end->panel, &stream);
	return NULL;
}

static struct rk_picture *own_picture(const struct edp_end *end)
{
	struct rk_feed feed = whole_feed(end);
	struct rk_picture *picture;

	if (!feed.source)
		return NULL;
	picture = rk_feed_picture(&feed);
	rk_picture_reduce(picture, 3 * end->format.bits);
	return picture;
}

struct rk_picture *edp_end_picture(struct rk_panel *panel)
{
	const struct edp_end *end = end_of(panel), *second = end_of(panel->second_half);
	struct rk_picture *left, *right, *whole = NULL;

	if (!second)
		return own_picture(end);
	left = own_picture(end->right_first ? second : end);
	right = own_picture(end->right_first ? end : second);
	if (left && right)
		whole = rk_picture_join(left, right, false);
	g_free(left);
	g_free(right);
	return whole;
}

static bool set_lane_wiring(struct edp_end *end, const char *digits)
{
	if (!g_regex_match_simple("^(?!.*(.).*\\1)[0-3]{4}$", digits, G_REGEX_RAW, 0))
		return false;
	for (unsigned int pins = 0; pins < EDP_LANES; pins++)
		end->lane_wiring = deposit32(end->lane_wiring, 2 * pins, 2, digits[pins] - '0');
	return true;
}

static bool take_second_link(struct edp_end *end, bool right_first)
{
	const char *name = end->connector->twin;
	struct edp_end *second = name ? end_of(rk_panel_find(end->panel.soc, name)) : NULL;

	if (!second || end->panel.first_half)
		return false;
	rk_panel_join(&end->panel, &second->panel);
	end->right_first = right_first;
	second->sink.can = end->sink.can;
	second->no_hpd = end->no_hpd;
	return true;
}

/* What is said of the sink holds for both of its links. */
bool edp_end_set_wiring(struct rk_panel *panel, const char *word)
{
	struct edp_end *end = end_of(panel);
	const char *rest;

	if (strstart(word, "order-", &rest))
		return set_lane_wiring(end, rest);
	if (!strcmp(word, "left-right") || !strcmp(word, "right-left"))
		return take_second_link(end, word[0] == 'r');
	if (panel->second_half)
		edp_end_set_wiring(panel->second_half, word);
	if (strcmp(word, "no-hpd"))
		return edp_sink_set_wiring(&end->sink, word);
	end->no_hpd = true;
	return true;
}

bool edp_end_request(const struct rk_request *request, const char *name)
{
	struct rk_panel *panel = rk_panel_find(request->soc, name);

	if (!panel)
		return rk_refuse(request, "this SoC has no %s", name);
	for (char **word = request->args; *word; word++) {
		if (!strcmp(*word, "lose-link"))
			edp_sink_lose_link(&end_of(panel)->sink);
		else if (!edp_end_set_wiring(panel, *word))
			return rk_refuse(request, "%s is not lose-link or eDP's wiring", *word);
	}
	rk_soc_settle(request->soc);
	return true;
}

void edp_end_report(const struct rk_panel *panel, JSONWriter *json)
{
	const struct edp_end *end = end_of(panel);
	const struct edp_format *format = &end->format;

	json_writer_uint64(json, "lanes", panel->stream.lanes);
	json_writer_uint64(json, "lane_rate_bps", panel->stream.lane_bps);
	json_writer_start_array(json, "levels");
	for (unsigned int lane = 0; lane < panel->stream.lanes; lane++) {
		json_writer_start_array(json, NULL);
		json_writer_int64(json, NULL, format->signal.lanes[lane].swing);
		json_writer_int64(json, NULL, format->signal.lanes[lane].emphasis);
		json_writer_end_array(json);
	}
	json_writer_end_array(json);
	json_writer_bool(json, "scrambled", format->signal.scrambled);
	json_writer_bool(json, "enhanced_framing", format->signal.enhanced);
	json_writer_bool(json, "spread_spectrum", format->signal.spread);
	json_writer_uint64(json, "bpc", format->bits);
	json_writer_str(json, "range", format->limited ? "limited" : "full");
	json_writer_start_object(json, "polarity");
	json_writer_str(json, "hsync", format->hsync_high ? "high" : "low");
	json_writer_str(json, "vsync", format->vsync_high ? "high" : "low");
	json_writer_end_object(json);
	json_writer_bool(json, "hpd", hpd_line(end));
	json_writer_bool(json, "pll_locked", end->locked);
	json_writer_uint64(json, "aux_requests", end->sink.requests);
	json_writer_uint64(json, "trainings", end->sink.trainings);
	json_writer_uint64(json, "disturbed", end->watch.disturbed);
	if (!panel->second_half)
		return;

	json_writer_start_object(json, "second_link");
	edp_end_report(panel->second_half, json);
	json_writer_end_object(json);
}

static void sink_changed(void *opaque)
{
	struct rk_panel *panel = opaque;

	panel->ops->settle(panel);
}

void edp_end_init(struct edp_end *end, struct rk_soc *soc, const char *name,
		  const struct edp_connector *connector, const struct rk_panel_ops *ops)
{
	g_autofree char *sink_name = g_strconcat(name, " panel", NULL);

	end->connector = connector;
	end->lane_wiring = EDP_LANES_IN_ORDER;
	edp_sink_init(&end->sink, g_intern_string(sink_name), sink_changed, &end->panel);
	rk_panel_init(&end->panel, soc, name, &connector->panel, ops);
	end->panel.wiring = RK_WIRING_NO_RESET;
}
