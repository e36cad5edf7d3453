// SPDX-License-Identifier: GPL-2.0-only
/* An output's node, and its coming and going. */

#include <linux/module.h>
#include <linux/of.h>
#include <linux/of_graph.h>

#include "displayport.h"

#define OUTPUT_PORT	1

/* As on Rockchip's kernel, the last of them is the limit. */
static void read_link_frequencies(struct rkdrm_dp *dp, struct device_node *endpoint)
{
	int count = of_property_count_u64_elems(endpoint, "link-frequencies");
	u32 rates;
	u64 hz = 0;

	if (!of_property_present(endpoint, "link-frequencies"))
		return;

	if (count > 0)
		of_property_read_u64_index(endpoint, "link-frequencies", count - 1, &hz);

	rates = rkdrm_dp_rates_up_to(min_t(u64, div_u64(hz, 1000000), U32_MAX));
	if (rates)
		dp->limits.rates &= rates;
	else
		dev_warn(dp->dev, "%pOF: link-frequencies ends in %llu; it needs 64-bit numbers of at least 1620000000, and is ignored\n",
			 endpoint, hz);
}

static struct device_node *find_next_node(struct device_node *node)
{
	struct device_node *bus __free(device_node) = of_get_child_by_name(node, "aux-bus");

	return of_get_next_available_child(bus, NULL) ?: rkdrm_output_find_sink(node);
}

/* A converter to HDMI that needs no driver passes on its monitor's HPD and EDID. */
static bool stands_for_monitor(struct device_node *node)
{
	static const char * const compatibles[] = {
		"dp-connector", "radxa,ra620", "realtek,rtd2171", NULL
	};

	return of_device_compatible_match(node, compatibles);
}

static void read_node(struct rkdrm_dp *dp)
{
	struct device_node *node = dp->dev->of_node;
	struct device_node *endpoint __free(device_node) =
		of_graph_get_endpoint_by_regs(node, OUTPUT_PORT, -1);

	read_link_frequencies(dp, endpoint);
	dp_pair_read_tree(dp);

	/* A panel that is merely disabled does not make way for a monitor. */
	dp->next_node = find_next_node(node);
	dp->is_monitor = dp->next_node ? stands_for_monitor(dp->next_node) :
					 !of_property_present(endpoint, "remote-endpoint");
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
