// SPDX-License-Identifier: GPL-2.0-only
/* What a SoC's two hosts may have in common: a panel, or a PLL. */

#include <rkdrm/panel.h>

#include "dsi.h"

#define DUAL_CHANNEL	"rockchip,dual-channel"
#define CLOCK_MASTER	"clock-master"

DEFINE_MUTEX(dsi_lock);

static struct dsi_host *hosts[2];

static bool is_first(const struct dsi_host *dsi)
{
	return dsi->desc->interface == RKDRM_INTERFACE_DSI0;
}

/* NULL unless the other host is bound. */
static struct dsi_host *sibling_of(struct dsi_host *dsi)
{
	lockdep_assert_held(&dsi_lock);

	return hosts[is_first(dsi)];
}

void dsi_pair_add(struct dsi_host *dsi)
{
	guard(mutex)(&dsi_lock);

	hosts[!is_first(dsi)] = dsi;
}

void dsi_pair_remove(struct dsi_host *dsi)
{
	guard(mutex)(&dsi_lock);

	hosts[!is_first(dsi)] = NULL;
}

static struct device_node *find_sibling_node(struct device *dev)
{
	struct device_node *node;

	for_each_matching_node(node, dev->driver->of_match_table)
		if (node != dev->of_node)
			break;

	return node;
}

/*
 * In Rockchip's trees the leading host has a flag. In mainline's both lead to
 * the same sink, and one is the clock-master.
 */
static bool claims_both(struct device_node *node, struct device_node *other)
{
	struct device_node *sink __free(device_node) = NULL;
	struct device_node *others_sink __free(device_node) = NULL;

	if (!of_device_is_available(node))
		return false;
	if (of_property_present(node, DUAL_CHANNEL))
		return true;
	if (!other)
		return false;

	sink = rkdrm_output_find_sink(node);
	others_sink = rkdrm_output_find_sink(other);
	if (!sink || sink != others_sink)
		return false;

	return of_property_present(node, CLOCK_MASTER) ||
	       (of_device_is_available(other) && !of_property_present(other, CLOCK_MASTER));
}

/* Where both claim to lead, the first does. */
void dsi_pair_read_tree(struct dsi_host *dsi)
{
	struct device_node *node = dsi->dev->of_node;
	bool claims, yields;

	dsi->sibling_node = find_sibling_node(dsi->dev);
	claims = claims_both(node, dsi->sibling_node);
	yields = claims_both(dsi->sibling_node, node) && !(claims && is_first(dsi));

	dsi->output.is_second_channel = yields;
	dsi->link.dual = claims && !yields;
	dsi->swap_halves = of_property_present(node, "rockchip,data-swap");
}

/* Like a PHY, the second host is looked for only when @sink comes. */
int dsi_pair_get_second(struct dsi_host *dsi, struct device *sink)
{
	struct dsi_host *second;
	struct rkdrm_reason why;

	if (!dsi->link.dual || dsi->second)
		return 0;

	if (!of_device_is_available(dsi->sibling_node)) {
		if (dsi->sibling_node)
			rkdrm_refuse(&why, "the host has %s, but the second host %pOF is disabled",
				     of_property_present(dsi->dev->of_node, DUAL_CHANNEL) ?
				     DUAL_CHANNEL : CLOCK_MASTER, dsi->sibling_node);
		else
			rkdrm_refuse(&why, "the host has %s, but the tree has no second host",
				     DUAL_CHANNEL);
		return rkdrm_refuse_panel(dsi->dev, dsi->sink_node, &why);
	}

	guard(mutex)(&dsi_lock);

	second = sibling_of(dsi);
	if (!second || READ_ONCE(second->dev->links.status) != DL_DEV_DRIVER_BOUND)
		return dev_err_probe(sink, -EPROBE_DEFER, "the second host %pOF is not bound\n",
				     dsi->sibling_node);

	/* This unbinds the host before the second, and binds it again after. */
	if (!device_link_add(dsi->dev, second->dev, DL_FLAG_AUTOPROBE_CONSUMER))
		return dev_err_probe(dsi->dev, -EINVAL, "cannot link to the second host %pOF\n",
				     dsi->sibling_node);

	dsi->second = second;
	return 0;
}

/*
 * Two panels on one PLL both get the faster one's lane rate, so that either may
 * light first. Once one is lit, the other has to make do with its rate.
 */
int dsi_pair_share_pll(struct dsi_host *dsi, u32 pixel_hz, u32 *kbps, struct rkdrm_reason *why)
{
	struct dsi_host *sibling = sibling_of(dsi);
	u32 needed = rkdrm_dsi_needed_kbps(&dsi->link, pixel_hz);

	if (!dsi->desc->shares_pll || !sibling || dsi->link.dual)
		return 0;

	if (sibling->link_state == DSI_LINK_DOWN) {
		*kbps = max(*kbps, sibling->wanted_kbps);
		return 0;
	}

	*kbps = sibling->stream.kbps;
	if (*kbps >= needed)
		return 0;

	return rkdrm_refuse(why, "it needs a lane rate of %u Mbit/s, and %s holds their PLL at %u; give the faster host rockchip,lane-rate",
			    DIV_ROUND_UP(needed, 1000), dev_name(sibling->dev), *kbps / 1000);
}

/* Not every panel takes a rate that it was not tuned for. */
void dsi_pair_report_rate(struct dsi_host *dsi)
{
	const struct dsi_stream *stream = &dsi->stream;

	lockdep_assert_held(&dsi_lock);

	if (stream->kbps == stream->own_kbps || stream->kbps == dsi->reported_kbps)
		return;

	dev_info(dsi->dev, "%pOF: the lane rate is %u Mbit/s and not %u, because %pOF shares the PLL\n",
		 dsi->sink_node, stream->kbps / 1000, stream->own_kbps / 1000, dsi->sibling_node);
	dsi->reported_kbps = stream->kbps;
}
