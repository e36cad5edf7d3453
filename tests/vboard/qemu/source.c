// SPDX-License-Identifier: GPL-2.0-or-later
/* Finds the source of an output's video, whichever generation of VOP the SoC has. */

#include "qemu/osdep.h"
#include "soc.h"

struct rk_source *rk_source_by_port(struct rk_soc *soc, unsigned int port)
{
	if (soc->vop.desc)
		return port < soc->vop.port_count ? &soc->vop.ports[port].source : NULL;
	return port < RK_MAX_VOP1S && soc->vop1[port] ? &soc->vop1[port]->source : NULL;
}

struct rk_source *rk_route_source(struct rk_soc *soc, const struct rk_route *route)
{
	const struct rk_grf_bits *select = &route->second_vop;
	bool second = route->always_second || rk_grf_read(soc, select->reg) & select->mask;

	if (soc->vop.desc)
		return rk_vop2_source(&soc->vop, route->interface);
	return soc->vop1[second] ? rk_vop1_source(soc->vop1[second], route->interface) : NULL;
}

struct rk_feed rk_route_feed(struct rk_soc *soc, const struct rk_route *route)
{
	struct rk_source *source = rk_route_source(soc, route);
	struct rk_feed feed = { source };
	struct rk_drive drive;

	if (!source)
		return feed;
	drive = source->ops->drive(source);
	feed.running = source->ops->running(source);
	feed.timing = source->ops->timing(source);
	feed.clock_hz = feed.timing.pixel_hz;
	feed.timing.pixel_hz /= rk_drive_dclks(&drive);
	feed.mode = drive.mode;
	feed.dither = drive.dither;
	drive.half_rate = false;
	feed.depth = rk_drive_depth(&drive);
	source->ops->feed(source, route->interface, &feed);
	if (feed.share != RK_SHARE_ALL)
		feed.clock_hz /= 2;
	return feed;
}

void rk_feed_set_polarity(struct rk_feed *feed, uint32_t bits)
{
	feed->hsync_high = bits & BIT(0);
	feed->vsync_high = bits & BIT(1);
	feed->de_low = bits & BIT(2);
	feed->clock_inverted = bits & BIT(3);
}

struct rk_picture *rk_feed_picture(const struct rk_feed *feed)
{
	g_autofree struct rk_picture *whole = feed->source->ops->picture(feed->source);

	if (feed->share == RK_SHARE_ALL)
		return g_steal_pointer(&whole);
	return rk_picture_half(whole, feed->share == RK_SHARE_RIGHT || feed->share == RK_SHARE_EVEN,
			       feed->share == RK_SHARE_ODD || feed->share == RK_SHARE_EVEN);
}

static bool same_signal(const struct rk_feed *one, const struct rk_feed *other)
{
	return !memcmp(&one->timing.h, &other->timing.h, sizeof(one->timing.h)) &&
	       !memcmp(&one->timing.v, &other->timing.v, sizeof(one->timing.v)) &&
	       one->timing.interlaced == other->timing.interlaced &&
	       one->clock_hz == other->clock_hz && one->share == other->share &&
	       one->mode == other->mode && one->hsync_high == other->hsync_high &&
	       one->vsync_high == other->vsync_high && one->de_low == other->de_low &&
	       one->clock_inverted == other->clock_inverted;
}

void rk_feed_watch(struct rk_feed_watch *watch, const struct rk_feed *feed)
{
	const struct rk_feed *last = &watch->last;

	if (last->running &&
	    (feed->source != last->source || feed->source->glitches != watch->last_glitches ||
	     (feed->running && !same_signal(feed, last))))
		watch->disturbed++;
	watch->last = *feed;
	watch->last_glitches = feed->source ? feed->source->glitches : 0;
}

void rk_source_te(struct rk_source *source)
{
	if (source->ops->te)
		source->ops->te(source);
}
