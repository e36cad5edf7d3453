/* SPDX-License-Identifier: GPL-2.0-only */
/* What the core, the outputs and the driver of described panels tell each other. */

#ifndef RKDRM_PANEL_H
#define RKDRM_PANEL_H

#include <linux/device.h>
#include <linux/of.h>
#include <linux/string.h>

#include <drm/drm_panel.h>

#include <video/videomode.h>

#include <rkdrm/lib/pixel_bus.h>
#include <rkdrm/lib/reason.h>

struct rkdrm_mcu;
struct seq_file;

#define RKDRM_PANEL_DRIVER		"rkdrm-panel-simple"
#define RKDRM_PANEL_DSI_COMPATIBLE	"simple-panel-dsi"
#define RKDRM_PANEL_DSI_DRIVER		RKDRM_PANEL_DRIVER "-dsi"

/* An MCU panel's node has no compatible, so its output makes a device of this name. */
#define RKDRM_MCU_PANEL_DEVICE		"rkdrm-mcu-panel"
#define RKDRM_MCU_PANEL_NODE		"mcu-panel"

#define RKDRM_PANEL_MAX_TIMINGS		64

/* What a node says of its panel's pixels, in more detail than a DRM mode has room for. */
struct rkdrm_panel_facts {
	struct device_node *node;

	/* The native one first. There may be none if there is an EDID. */
	struct videomode timings[RKDRM_PANEL_MAX_TIMINGS];
	unsigned int num_timings;

	u32 bus_format;		/* in Rockchip's numbering; 0 if there is none */
	u32 bpc;
	enum rkdrm_swap swap;
	bool ignored_de_low;	/* the node has de-active = <0>, and the timings do not */

	bool is_mcu;
	bool clock_is_dclk;	/* as it was for every MCU panel up to Rockchip's 4.19 */
};

struct rkdrm_panel {
	struct drm_panel base;
	const struct rkdrm_panel_facts *facts;

	/* Where several are listed: reads the ID, sets @facts, and clears this. */
	int (*identify)(struct rkdrm_panel *panel, struct rkdrm_reason *why);
	/* Of an MCU panel: prints what its sequences have read. */
	void (*show_reads)(struct rkdrm_panel *panel, struct seq_file *m);

	/* These take over the supply of a panel that the bootloader left on, and switch that off. */
	void (*hold)(struct rkdrm_panel *panel);
	void (*halt)(struct rkdrm_panel *panel);
	/* Set by the core while it is on from the bootloader: its steps then leave it as it is. */
	bool inherited;

	/* The output sets these. */
	u32 clocks_per_pixel;	/* of clock-frequency, so that modes have the true refresh */
	struct rkdrm_mcu *mcu;	/* while it is prepared */
};

/* NULL if @panel has a driver of the kernel's, or is NULL. */
static inline struct rkdrm_panel *rkdrm_described_panel(struct drm_panel *panel)
{
	if (!panel || !strstarts(dev_driver_string(panel->dev), RKDRM_PANEL_DRIVER))
		return NULL;

	return container_of(panel, struct rkdrm_panel, base);
}

/* The clock of the DRM mode that @panel makes of @timing. */
static inline int rkdrm_panel_mode_clock(const struct rkdrm_panel *panel,
					 const struct videomode *timing)
{
	return timing->pixelclock / panel->clocks_per_pixel / 1000;
}

/* Is @node among the mcu-panel children of an rgb node? */
static inline bool rkdrm_is_mcu_panel_node(const struct device_node *node)
{
	return strstarts(kbasename(node->full_name), RKDRM_MCU_PANEL_NODE);
}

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
