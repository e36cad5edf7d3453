// SPDX-License-Identifier: GPL-2.0-only
/* An output's node, and its coming and going. */

#include <linux/module.h>
#include <linux/of.h>
#include <linux/of_graph.h>

#include "displayport.h"

#define OUTPUT_PORT	1

/* As on Rockchip's kernel, the last of link-frequencies is the limit. */
u32 rkdrm_dp_board_mbps(struct device *dev)
{
	struct device_node *endpoint __free(device_node) =
		of_graph_get_endpoint_by_regs(dev->of_node, OUTPUT_PORT, -1);
	int count = of_property_count_u64_elems(endpoint, "link-frequencies");
	u64 hz = 0;

	if (!of_property_present(endpoint, "link-frequencies"))
		return RKDRM_DP_HBR3;

	if (count > 0)
		of_property_read_u64_index(endpoint, "link-frequencies", count - 1, &hz);

	if (hz >= RKDRM_DP_RBR * 1000000ULL)
		return rkdrm_dp_round_rate(min_t(u64, div_u64(hz, 1000000), U32_MAX));

	dev_warn(dev, "%pOF: link-frequencies ends in %llu; it needs 64-bit numbers of at least 1620000000, and is ignored\n",
		 endpoint, hz);
	return RKDRM_DP_HBR3;
}
EXPORT_SYMBOL_GPL(rkdrm_dp_board_mbps);

static struct device_node *find_next_node(struct device_node *node)
{
	struct device_node *bus __free(device_node) = of_get_child_by_name(node, "aux-bus");

	return of_get_next_available_child(bus, NULL) ?: rkdrm_output_find_sink(node);
}

static bool leads_to_monitor(struct device_node *node, struct device_node *next)
{
	/* A converter to HDMI that needs no driver passes on its monitor's HPD and EDID. */
	static const char * const sockets[] = {
		"dp-connector", "radxa,ra620", "realtek,rtd2171", NULL
	};
	struct device_node *endpoint __free(device_node) =
		of_graph_get_endpoint_by_regs(node, OUTPUT_PORT, -1);

	/* A panel that is merely disabled does not make way for a monitor. */
	return next ? of_device_compatible_match(next, sockets) :
		      !of_property_present(endpoint, "remote-endpoint");
}

bool rkdrm_dp_has_monitor_on_pin(struct device_node *node)
{
	struct device_node *next __free(device_node) = find_next_node(node);

	return leads_to_monitor(node, next) && dp_hpd_wiring(node, next) == RKDRM_DP_HPD_PIN;
}
EXPORT_SYMBOL_GPL(rkdrm_dp_has_monitor_on_pin);

static void read_node(struct rkdrm_dp *dp)
{
	struct device_node *leader;

	dp->limits.rates &= rkdrm_dp_rates_up_to(rkdrm_dp_board_mbps(dp->dev));
	dp_pair_read_tree(dp);

	leader = dp->output.is_second_channel ? dp->twin_node : dp->dev->of_node;
	dp->next_node = find_next_node(leader);
	dp->is_monitor = leads_to_monitor(leader, dp->next_node);
	dp->needs_edid = dp->is_monitor && !dp->output.is_second_channel;
}

static void put_references(void *data)
{
	struct rkdrm_dp *dp = data;

	dp_edid_forget(dp);
	of_node_put(dp->next_node);
	of_node_put(dp->twin_node);
}

int devm_rkdrm_dp_init(struct rkdrm_dp *dp)
{
	dev_set_drvdata(dp->dev, dp);
	dp_aux_init(dp);
	read_node(dp);
	dp_output_init(dp);

	return devm_add_action_or_reset(dp->dev, put_references, dp) ?: dp_watch_init(dp) ?:
	       dp_hpd_init(dp);
}
EXPORT_SYMBOL_GPL(devm_rkdrm_dp_init);

int rkdrm_dp_add(struct rkdrm_dp *dp)
{
	int ret = rkdrm_output_follow(&dp->output);

	if (ret)
		return ret;

	ret = rkdrm_part_add(&dp->output.part);
	if (ret)
		rkdrm_output_unfollow(&dp->output);

	return ret;
}
EXPORT_SYMBOL_GPL(rkdrm_dp_add);

void rkdrm_dp_remove(struct rkdrm_dp *dp)
{
	rkdrm_part_remove(&dp->output.part);
	rkdrm_output_unfollow(&dp->output);
}
EXPORT_SYMBOL_GPL(rkdrm_dp_remove);

MODULE_DESCRIPTION("rkdrm: what eDP and DisplayPort outputs share");
MODULE_LICENSE("GPL");
