// SPDX-License-Identifier: GPL-2.0-only
/* The platform driver for the parallel output: RGB, MCU, BT.656 and BT.1120. */

#include <linux/mfd/syscon.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/of_graph.h>
#include <linux/platform_device.h>
#include <linux/property.h>

#include "rgb.h"

static struct device_node *find_mcu_panel(struct device_node *node)
{
	struct device_node *child;

	for_each_available_child_of_node(node, child)
		if (rkdrm_is_mcu_panel_node(child))
			break;

	return child;
}

/* @node is the rgb node, or the sink itself. Its enabled inputs lead to the VOPs. */
static void read_mcu_nodes(struct rgb_output *rgb, struct device_node *node)
{
	struct device_node *input __free(device_node) = of_graph_get_port_by_id(node, 0);

	if (!input)
		return;

	for_each_available_child_of_node_scoped(input, endpoint) {
		struct device_node *port __free(device_node) = of_graph_get_remote_port(endpoint);

		if (port)
			rgb_read_mcu_nodes(&rgb->mcu_nodes, port);
	}
}

static int read_tree(struct rgb_output *rgb)
{
	const struct rkdrm_direct_link *link = dev_get_platdata(rgb->dev);
	struct device_node *node = rgb->dev->of_node;
	const struct of_device_id *match;

	if (link) {
		match = of_match_node(rgb_vop_of_match, link->controller);
		if (!match)
			return dev_err_probe(rgb->dev, -ENODEV, "%pOF has no parallel output for %pOF\n",
					     link->controller, link->sink);

		rgb->soc = match->data;
		rgb->sink_node = of_node_get(link->sink);
	} else {
		rgb->soc = device_get_match_data(rgb->dev);
		rgb->sink_node = find_mcu_panel(node) ?: rkdrm_output_find_sink(node);
		rgb->bypass = of_property_present(node, "rockchip,data-sync-bypass");
	}

	read_mcu_nodes(rgb, node ?: rgb->sink_node);
	return 0;
}

static void put_sink_node(void *node)
{
	of_node_put(node);
}

static void remove_mcu_panel(void *pdev)
{
	platform_device_unregister(pdev);
}

/* One device stands for all the mcu-panel nodes, since they share a connector. */
static int add_mcu_panel(struct rgb_output *rgb)
{
	struct device_node *parent __free(device_node) = of_get_parent(rgb->sink_node);
	const struct platform_device_info info = {
		.parent = rgb->dev,
		.fwnode = of_fwnode_handle(rgb->sink_node),
		.name = RKDRM_MCU_PANEL_DEVICE,
		.id = PLATFORM_DEVID_AUTO,
	};
	struct platform_device *pdev;

	if (!parent || parent != rgb->dev->of_node || !rkdrm_is_mcu_panel_node(rgb->sink_node))
		return 0;

	pdev = platform_device_register_full(&info);
	if (IS_ERR(pdev))
		return PTR_ERR(pdev);

	return devm_add_action_or_reset(rgb->dev, remove_mcu_panel, pdev);
}

static int rgb_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct rgb_output *rgb;
	int ret;

	rgb = devm_kzalloc(dev, sizeof(*rgb), GFP_KERNEL);
	if (!rgb)
		return -ENOMEM;

	rgb->dev = dev;
	platform_set_drvdata(pdev, rgb);

	ret = read_tree(rgb) ?: devm_add_action_or_reset(dev, put_sink_node, rgb->sink_node);
	if (ret)
		return ret;

	if (rgb->soc->grf_compatible) {
		rgb->grf = syscon_regmap_lookup_by_compatible(rgb->soc->grf_compatible);
		if (IS_ERR(rgb->grf))
			return dev_err_probe(dev, PTR_ERR(rgb->grf), "the tree has no %s\n",
					     rgb->soc->grf_compatible);
	}

	rkdrm_output_init(&rgb->output, dev, &rgb_output_ops, RKDRM_INTERFACE_RGB, rgb->sink_node);
	rgb->output.needs_damage = rgb->mcu_nodes.hold;

	/* A bridge that is there already saves the card a second bind. */
	ret = add_mcu_panel(rgb) ?: rkdrm_output_follow(&rgb->output);
	if (ret)
		return ret;

	ret = rkdrm_part_add(&rgb->output.part);
	if (ret)
		rkdrm_output_unfollow(&rgb->output);

	return ret;
}

static void rgb_remove(struct platform_device *pdev)
{
	struct rgb_output *rgb = platform_get_drvdata(pdev);

	rkdrm_part_remove(&rgb->output.part);
	rkdrm_output_unfollow(&rgb->output);
}

static struct platform_driver rgb_driver = {
	.probe = rgb_probe,
	.compat_remove = rgb_remove,
	.driver = {
		.name = RKDRM_RGB_DRIVER,
		.of_match_table = rgb_of_match,
	},
};
module_platform_driver(rgb_driver);

MODULE_ALIAS("platform:" RKDRM_RGB_DRIVER);
MODULE_DESCRIPTION("rkdrm: parallel output");
MODULE_LICENSE("GPL");
