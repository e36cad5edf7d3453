// SPDX-License-Identifier: GPL-2.0-only
/* A panel's driver attaches to the host, and detaches. */

#include <linux/module.h>
#include <linux/phy/phy.h>

#include <drm/drm_panel.h>

#include <rkdrm/panel.h>

#include "dsi.h"

/* The graph names the panel. Old trees have no such link, and just make it a child. */
struct device_node *dsi_find_sink_node(struct device_node *host_node)
{
	struct device_node *node = rkdrm_output_find_sink(host_node);

	if (node)
		return node;

	for_each_available_child_of_node(host_node, node)
		if (of_property_present(node, "compatible"))
			return node;

	return NULL;
}

/* The PHY is looked for only now, so that its absence holds up this panel and nothing else. */
static int get_phy(struct dsi_host *dsi, struct device *panel_dev)
{
	struct device_node *host_node = dsi->dev->of_node;
	struct device_node *node __free(device_node) = of_parse_phandle(host_node, "phys", 0);
	struct rkdrm_reason why;
	struct phy *phy;

	if (dsi->phy)
		return 0;

	if (!of_device_is_available(node)) {
		rkdrm_refuse(&why, "the host's phys is %pOF; it must name an enabled D-PHY", node);
		return rkdrm_refuse_panel(dsi->dev, dsi->sink_node, &why);
	}

	phy = of_phy_get(host_node, NULL);
	if (IS_ERR(phy))
		return dev_err_probe(panel_dev, PTR_ERR(phy), "cannot get the host's PHY %pOF\n",
				     node);

	/* This unbinds the host before the PHY, and binds it again after. */
	if (!device_link_add(dsi->dev, phy->dev.parent, DL_FLAG_AUTOPROBE_CONSUMER)) {
		of_phy_put(phy);
		return dev_err_probe(dsi->dev, -EINVAL, "cannot link to the PHY %pOF\n", node);
	}

	/* So its module need not be pinned, and rmmod works in any order. */
	module_put(phy->ops->owner);

	dsi->phy = phy;
	return 0;
}

void dsi_put_phy(struct dsi_host *dsi)
{
	if (!dsi->phy)
		return;

	/* of_phy_put() drops the pin that get_phy() has dropped already. */
	__module_get(dsi->phy->ops->owner);
	of_phy_put(dsi->phy);
}

/* The kernel's own driver rounds the rate in silence, and every line time would be wrong. */
static int check_phy(struct dsi_host *dsi, struct rkdrm_reason *why)
{
	u32 kbps = RKDRM_DSI_MIN_KBPS;

	if (dsi_round_lane_rate(dsi, &kbps) != -EOPNOTSUPP)
		return 0;

	return rkdrm_refuse(why, "the host's phys is bound by %s, which cannot tell its rate; block that module and load rkdrm's",
			    dev_driver_string(dsi->phy->dev.parent));
}

static int check_sink(struct dsi_host *dsi, struct mipi_dsi_device *device,
		      struct rkdrm_reason *note, struct rkdrm_reason *why)
{
	if (of_property_present(dsi->dev->of_node, "rockchip,dual-channel"))
		return rkdrm_refuse(why, "the host has rockchip,dual-channel; a panel on two hosts is not supported");

	if (device->dsc)
		return rkdrm_refuse(why, "the panel needs DSC; this host has no encoder for it");

	if (!(dsi_mode_flags(device) & MIPI_DSI_MODE_VIDEO))
		rkdrm_note(note, "dsi,flags is %#lx, without the video bit 0x1; command mode runs without TE",
			   device->mode_flags);

	return rkdrm_dsi_set_sink(&dsi->link, device->lanes, device->format, note, why) ?:
	       check_phy(dsi, why);
}

/*
 * A vendor node may list a compatible of one of the kernel's drivers first, for
 * glass that needs another sequence. Turned away, that driver leaves it to ours.
 */
static bool is_wrong_driver(struct mipi_dsi_device *device)
{
	const char *driver = dev_driver_string(&device->dev);

	if (!rkdrm_dsi_panel_is_described(device->dev.of_node) ||
	    !strcmp(driver, RKDRM_PANEL_DSI_DRIVER))
		return false;

	dev_info(&device->dev, "%pOF describes its panel, so %s takes it and not %s\n",
		 device->dev.of_node, RKDRM_PANEL_DSI_DRIVER, driver);
	return true;
}

int dsi_attach(struct mipi_dsi_host *host, struct mipi_dsi_device *device)
{
	struct dsi_host *dsi = container_of(host, struct dsi_host, host);
	/* A panel on I2C makes a DSI device that has no node. */
	struct device_node *node = device->dev.of_node ?: dsi->sink_node;
	struct rkdrm_reason note = { }, why;
	struct drm_panel *panel;
	int ret;

	if (is_wrong_driver(device))
		return -ENODEV;

	if (!node || node != dsi->sink_node || dsi->device) {
		dev_err(dsi->dev, "%pOF is left out; the host drives one panel, %pOF\n",
			node, dsi->sink_node);
		return -ENODEV;
	}

	ret = get_phy(dsi, &device->dev);
	if (ret)
		return ret;

	if (check_sink(dsi, device, &note, &why))
		return rkdrm_refuse_panel(dsi->dev, node, &why);

	panel = of_drm_find_panel(node);
	if (IS_ERR(panel)) {
		rkdrm_refuse(&why, "this is no panel; bridges behind DSI are not supported");
		return rkdrm_refuse_panel(dsi->dev, node, &why);
	}

	if (rkdrm_noted(&note))
		dev_warn(dsi->dev, "%pOF: %s\n", node, note.text);

	dsi->device = device;
	dsi->panel = panel;
	dsi->format = device->format;
	dsi->link.vendor_tuned = rkdrm_dsi_panel_is_described(node);

	rkdrm_output_connect(&dsi->output, panel);
	return 0;
}

int dsi_detach(struct mipi_dsi_host *host, struct mipi_dsi_device *device)
{
	struct dsi_host *dsi = container_of(host, struct dsi_host, host);

	if (device != dsi->device)
		return -ENODEV;

	rkdrm_output_disconnect(&dsi->output);
	drm_panel_put(dsi->panel);
	dsi->panel = NULL;
	dsi->device = NULL;
	return 0;
}
