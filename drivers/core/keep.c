// SPDX-License-Identifier: GPL-2.0-only
/*
 * Keeps a running display's power domains and clocks on while its drivers probe.
 * A probe lets an idle device's domain drop, and whoever enables and disables a
 * clock that has no other user gates it.
 *
 * Until this module loads, that is the job of the tree's keeper node, whose
 * children bind to drivers of the kernel's and never let go.
 */

#include <linux/clk.h>
#include <linux/clk-provider.h>
#include <linux/of_clk.h>
#include <linux/of_graph.h>
#include <linux/of_platform.h>
#include <linux/platform_device.h>

#include <compat/handover.h>

#include "handover.h"

#define KEEPER_PROPERTY		"rkdrm,until-handover"

struct kept {
	struct list_head link;
	struct clk *clk;		/* or else the rest */
	struct device_node *node;	/* only compared */
	struct device *in_domain;	/* NULL if it has no domain */
};

static LIST_HEAD(all_kept);

bool rkdrm_keepers_exist(void)
{
	struct device_node *node;
	bool any = false;

	for_each_node_with_property(node, KEEPER_PROPERTY)
		any |= of_node_check_flag(node, OF_POPULATED);

	return any;
}

void rkdrm_keepers_dismiss(void)
{
	struct device_node *node;

	for_each_node_with_property(node, KEEPER_PROPERTY) {
		struct device *dev = rkdrm_find_device(node);

		if (dev)
			of_platform_device_destroy(dev, NULL);
		put_device(dev);
	}
}

/* A bare mux reads as off until Linux enables it. Its gate is then in a stage named after it. */
bool rkdrm_clock_runs(struct clk *clk)
{
	const char *name = __clk_get_name(clk);

	for (; clk && strstarts(__clk_get_name(clk), name); clk = clk_get_parent(clk))
		if (__clk_is_enabled(clk))
			return true;

	return false;
}

/* Takes over the reference to @clk. Whatever cannot be kept on leads to a cold start. */
bool rkdrm_keep_clock(struct clk *clk)
{
	struct kept *kept = kzalloc(sizeof(*kept), GFP_KERNEL);

	if (!kept || clk_prepare_enable(clk)) {
		kfree(kept);
		clk_put(clk);
		return false;
	}

	kept->clk = clk;
	list_add(&kept->link, &all_kept);
	return true;
}

/* A domain stays on for a member that knows no runtime PM. */
static struct device *join_domain(struct device_node *node)
{
	static unsigned int serial;
	char name[sizeof("rkdrm-keep.4294967295")];
	struct device *dev;
	int ret;

	if (!of_property_present(node, "power-domains"))
		return NULL;

	snprintf(name, sizeof(name), "rkdrm-keep.%u", serial++);
	dev = root_device_register(name);
	if (IS_ERR(dev))
		return dev;

	dev->of_node = node;
	ret = dev_pm_domain_attach(dev, PD_FLAG_ATTACH_POWER_ON);
	dev->of_node = NULL;
	if (!ret)
		return dev;

	root_device_unregister(dev);
	return ERR_PTR(ret);
}

/* If so, it has power. */
bool rkdrm_keeps_node(struct device_node *node)
{
	struct kept *kept;

	list_for_each_entry(kept, &all_kept, link)
		if (kept->node == node)
			return true;

	return false;
}

/* Whether a clock without a gate runs cannot be told, so only pixel clocks are asked. */
static void keep_node(struct device_node *node, bool is_controller)
{
	struct kept *kept;
	unsigned int i;

	if (!of_device_is_available(node) || rkdrm_keeps_node(node))
		return;

	for (i = 0; i < of_clk_get_parent_count(node); i++) {
		struct clk *clk = of_clk_get(node, i);

		if (IS_ERR(clk))
			continue;

		if (!is_controller || rkdrm_clock_runs(clk))
			rkdrm_keep_clock(clk);
		else
			clk_put(clk);
	}

	kept = kzalloc(sizeof(*kept), GFP_KERNEL);
	if (!kept)
		return;

	kept->node = node;
	kept->in_domain = join_domain(node);
	if (IS_ERR(kept->in_domain))
		kfree(kept);
	else
		list_add(&kept->link, &all_kept);
}

static void keep_controller(struct device_node *controller)
{
	struct device_node *endpoint = NULL;

	keep_node(controller, true);

	while ((endpoint = rkdrm_next_endpoint(controller, endpoint))) {
		/* Whether or not the link is enabled: a panel's second channel has none. */
		struct device_node *output __free(device_node) =
			of_graph_get_remote_port_parent(endpoint);
		struct device_node *phy __free(device_node) = of_parse_phandle(output, "phys", 0);

		if (!of_device_is_available(output))
			continue;

		keep_node(output, false);
		keep_node(phy, false);
	}
}

void rkdrm_keep_subsystem(void)
{
	struct device_node *subsystem __free(device_node) =
		of_find_compatible_node(NULL, NULL, "rockchip,display-subsystem");
	struct device_node *port;
	unsigned int i;

	for (i = 0; (port = of_parse_phandle(subsystem, "ports", i)); i++) {
		struct device_node *controller __free(device_node) = of_get_next_parent(port);

		if (of_device_is_available(controller))
			keep_controller(controller);
	}
}

void rkdrm_keep_nothing(void)
{
	struct kept *kept, *next;

	list_for_each_entry_safe(kept, next, &all_kept, link) {
		if (kept->in_domain) {
			dev_pm_domain_detach(kept->in_domain, true);
			root_device_unregister(kept->in_domain);
		}

		clk_disable_unprepare(kept->clk);
		clk_put(kept->clk);
		list_del(&kept->link);
		kfree(kept);
	}
}
