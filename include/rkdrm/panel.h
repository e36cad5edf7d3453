/* SPDX-License-Identifier: GPL-2.0-only */
/* What the core, the outputs and the driver of described panels tell each other. */

#ifndef RKDRM_PANEL_H
#define RKDRM_PANEL_H

#include <linux/of.h>

#include <rkdrm/lib/reason.h>

struct device;

#define RKDRM_PANEL_DSI_COMPATIBLE	"simple-panel-dsi"
#define RKDRM_PANEL_DSI_DRIVER		"rkdrm-panel-simple-dsi"

/* Does @node carry its own description, whatever other compatible it lists? */
static inline bool rkdrm_dsi_panel_is_described(const struct device_node *node)
{
	struct device_node *timing;

	if (!of_device_is_compatible(node, RKDRM_PANEL_DSI_COMPATIBLE))
		return false;

	timing = of_get_child_by_name(node, "display-timings") ?:
		 of_get_child_by_name(node, "panel-timing");
	of_node_put(timing);

	return timing;
}

/*
 * Logs why the panel at @node stays dark, and ends the wait for it. Returns
 * -ENODEV, to which the driver core adds no line of its own.
 */
int rkdrm_refuse_panel(struct device *dev, struct device_node *node,
		       const struct rkdrm_reason *why);

#endif
