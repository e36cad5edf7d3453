// SPDX-License-Identifier: GPL-2.0-only
/*
 * Two transmitters that each send half of every line. The one whose node says
 * so leads: it has the connector, and drives both under its own lock.
 */

#include <linux/of.h>

#include "displayport.h"

static DEFINE_MUTEX(pair_lock);

/* The second transmitter, while it has its PHY. A SoC has one pair at most. */
static struct {
	struct rkdrm_dp *dp;
	struct device *holder;
} offer;

/* One panel, whose timing is that of the whole picture. */
static bool has_dual_channel(struct device_node *node)
{
	return of_property_present(node, "rockchip,dual-channel") ||
	       of_property_present(node, "dual-channel");
}

static bool claims_both(struct device_node *node)
{
	return of_device_is_available(node) &&
	       (has_dual_channel(node) || of_property_present(node, "rockchip,split-mode") ||
		of_property_present(node, "split-mode"));
}

static struct device_node *find_twin_node(struct rkdrm_dp *dp)
{
	struct device_node *node;

	for_each_matching_node(node, dp->dev->driver->of_match_table)
		if (node != dp->dev->of_node)
			break;

	return node;
}

/* Where both claim to lead, the first does. */
void dp_pair_read_tree(struct rkdrm_dp *dp)
{
	struct device_node *twin __free(device_node) = dp->twin_interface ? find_twin_node(dp) : NULL;
	bool is_first = BIT(dp->interface) < dp->twin_interface;
	struct device_node *node = dp->dev->of_node;
	bool claims = claims_both(node);

	dp->output.is_second_channel = claims_both(twin) && !(claims && is_first);
	if (!claims && !dp->output.is_second_channel)
		return;

	if (!twin) {
		dev_warn(dp->dev, "%pOF: dual-channel or split-mode is set, but this output has no second; it is ignored\n",
			 node);
		return;
	}

	dp->twin_node = no_free_ptr(twin);
	dp->doubles_modes = !has_dual_channel(node);

	/* As on Rockchip's kernel, a second that leads has the left half in any case. */
	dp->swaps_halves = !is_first || of_property_present(node, "rockchip,data-swap");
}

static void withdraw(void *data)
{
	guard(mutex)(&pair_lock);

	offer.dp = NULL;
}

int devm_dp_pair_offer(struct rkdrm_dp *dp, struct device *holder)
{
	scoped_guard(mutex, &pair_lock) {
		offer.dp = dp;
		offer.holder = holder;
	}

	return devm_add_action_or_reset(holder, withdraw, NULL);
}

static bool is_bound(struct device *dev)
{
	return READ_ONCE(dev->links.status) == DL_DEV_DRIVER_BOUND;
}

static int join(struct rkdrm_dp *dp, struct device *holder)
{
	guard(mutex)(&dp->output.lock);
	guard(mutex)(&pair_lock);

	if (!offer.dp || !is_bound(offer.dp->dev) || !is_bound(offer.holder))
		return dev_err_probe(holder, -EPROBE_DEFER, "%pOF or its PHY is not bound\n",
				     dp->twin_node);

	/* These unbind @holder before the second or its PHY goes, and bind it again after. */
	if (!device_link_add(holder, offer.dp->dev, DL_FLAG_AUTOPROBE_CONSUMER) ||
	    !device_link_add(holder, offer.holder, DL_FLAG_AUTOPROBE_CONSUMER))
		return dev_err_probe(holder, -EINVAL, "cannot link to %pOF\n", dp->twin_node);

	dp->second = offer.dp;
	dp->second->leader = dp;
	return 0;
}

static void part(void *data)
{
	struct rkdrm_dp *dp = data;

	guard(mutex)(&dp->output.lock);
	guard(mutex)(&pair_lock);

	dp->second->leader = NULL;
	dp->second = NULL;
}

int devm_dp_pair_take(struct rkdrm_dp *dp, struct device *holder)
{
	if (!dp->twin_node)
		return 0;

	if (!of_device_is_available(dp->twin_node)) {
		dev_err(dp->dev, "%pOF has %s, but %pOF is disabled\n", dp->dev->of_node,
			dp->doubles_modes ? "split-mode" : "dual-channel", dp->twin_node);
		rkdrm_output_expect_no_panel(&dp->output);
		return -ENODEV;
	}

	return join(dp, holder) ?: devm_add_action_or_reset(holder, part, dp);
}

/* The second's HPD has changed. */
void dp_pair_tell_leader(struct rkdrm_dp *dp)
{
	guard(mutex)(&pair_lock);

	if (dp->leader)
		rkdrm_dp_watch_soon(dp->leader);
}
