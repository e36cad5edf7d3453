// SPDX-License-Identifier: GPL-2.0-only
/*
 * The device-tree graph between controllers and outputs.
 *
 * Mainline's boards declare the links that they use, and number an endpoint for
 * its interface. Rockchip's declare every link, in any order, and disable the
 * output's end of the rest. Looking at the far end alone serves both.
 */

#include <linux/i2c.h>
#include <linux/of.h>
#include <linux/of_graph.h>
#include <linux/of_platform.h>
#include <linux/platform_device.h>

#include "core.h"

#define OUTPUT_PORT	1

/* The platform or I2C device of @node, with a reference; or NULL. */
struct device *rkdrm_find_device(struct device_node *node)
{
	struct platform_device *pdev = of_find_device_by_node(node);
	struct i2c_client *client = pdev ? NULL : of_find_i2c_device_by_node(node);

	if (pdev)
		return &pdev->dev;

	return client ? &client->dev : NULL;
}

/* Newer kernels' of_graph_get_next_endpoint() warns of a port's other children, such as mcu-timing. */
struct device_node *rkdrm_next_endpoint(struct device_node *node, struct device_node *previous)
{
	struct device_node *ports __free(device_node) = of_get_child_by_name(node, "ports");
	struct device_node *parent = ports ?: node;
	struct device_node *port = previous ? of_get_parent(previous) : of_get_next_child(parent, NULL);

	for (; port; port = of_get_next_child(parent, port)) {
		if (!of_node_name_eq(port, "port"))
			continue;

		while ((previous = of_get_next_child(port, previous))) {
			if (of_node_name_eq(previous, "endpoint")) {
				of_node_put(port);
				return previous;
			}
		}
	}

	return NULL;
}

/* The device that @endpoint leads to, or NULL if anything on the way is disabled. */
struct device_node *rkdrm_endpoint_target(struct device_node *endpoint)
{
	struct device_node *remote __free(device_node) = of_graph_get_remote_endpoint(endpoint);
	struct device_node *target;

	if (!of_device_is_available(endpoint) || !of_device_is_available(remote))
		return NULL;

	target = of_graph_get_port_parent(remote);
	if (of_device_is_available(target))
		return target;

	of_node_put(target);
	return NULL;
}

bool rkdrm_port_feeds(struct device_node *port, struct device_node *output)
{
	for_each_child_of_node_scoped(port, endpoint) {
		struct device_node *target __free(device_node) = rkdrm_endpoint_target(endpoint);

		if (target == output)
			return true;
	}

	return false;
}

bool rkdrm_port_is_used(struct rkdrm_device *rkdrm, struct device_node *port, u32 interfaces)
{
	bool used = false;
	unsigned int i;

	for (i = 0; port && i < rkdrm->parts.count; i++) {
		struct rkdrm_output *output = rkdrm_part_to_output(rkdrm->parts.part[i]);

		if (!output || output->is_second_channel || !rkdrm_port_feeds(port, output->part.node))
			continue;

		if (interfaces & BIT(output->interface))
			used = true;
		else
			dev_err(output->part.dev,
				"remote-endpoint leads to %pOF, which the SoC does not wire to this output\n",
				port);
	}

	return used;
}
EXPORT_SYMBOL_GPL(rkdrm_port_is_used);

struct device_node *rkdrm_output_find_sink(struct device_node *node)
{
	struct device_node *port __free(device_node) = of_graph_get_port_by_id(node, OUTPUT_PORT);

	if (!port)
		return NULL;

	for_each_child_of_node_scoped(port, endpoint) {
		struct device_node *sink = rkdrm_endpoint_target(endpoint);

		if (sink)
			return sink;
	}

	return NULL;
}
EXPORT_SYMBOL_GPL(rkdrm_output_find_sink);
