// SPDX-License-Identifier: GPL-2.0-only
/* Makes the parallel output's device where a tree wires a VOP straight to the sink. */

#include <linux/of.h>
#include <linux/of_graph.h>
#include <linux/platform_device.h>

#include "core.h"

static bool is_part_of_soc(struct device_node *node)
{
	const char *compatible;

	return !of_property_read_string(node, "compatible", &compatible) &&
	       strstarts(compatible, "rockchip,");
}

static struct device_node *find_direct_sink(struct device_node *controller)
{
	struct device_node *endpoint = NULL;

	while ((endpoint = rkdrm_next_endpoint(controller, endpoint))) {
		struct device_node *target = rkdrm_endpoint_target(endpoint);

		if (target && !is_part_of_soc(target)) {
			of_node_put(endpoint);
			return target;
		}

		of_node_put(target);
	}

	return NULL;
}

static void put_link(const struct rkdrm_direct_link *link)
{
	of_node_put(link->controller);
	of_node_put(link->sink);
}

static void remove_output(void *data)
{
	struct platform_device *pdev = data;
	struct rkdrm_direct_link link = *(struct rkdrm_direct_link *)dev_get_platdata(&pdev->dev);

	platform_device_unregister(pdev);
	put_link(&link);
}

/* @dev is the display subsystem. A SoC has one set of parallel pins, so one sink is taken. */
int devm_rkdrm_add_direct_output(struct device *dev)
{
	struct rkdrm_direct_link link = { };
	struct platform_device *pdev;
	struct device_node *port;
	unsigned int i;

	for (i = 0; !link.sink && (port = of_parse_phandle(dev->of_node, "ports", i)); i++) {
		of_node_put(link.controller);
		link.controller = of_get_next_parent(port);
		if (of_device_is_available(link.controller))
			link.sink = find_direct_sink(link.controller);
	}

	pdev = link.sink ? platform_device_register_data(dev, RKDRM_RGB_DRIVER, PLATFORM_DEVID_AUTO,
							 &link, sizeof(link)) : NULL;
	if (!IS_ERR_OR_NULL(pdev))
		return devm_add_action_or_reset(dev, remove_output, pdev);

	put_link(&link);
	return PTR_ERR_OR_ZERO(pdev);
}
