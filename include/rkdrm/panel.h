/* SPDX-License-Identifier: GPL-2.0-only */
/* What a DSI host needs to know of panels that the device tree describes. */

#ifndef RKDRM_PANEL_H
#define RKDRM_PANEL_H

#include <linux/of.h>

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

#endif
