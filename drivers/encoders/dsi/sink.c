// SPDX-License-Identifier: GPL-2.0-only
/* The driver of a panel or a bridge attaches to the host, and detaches. */

#include <linux/i2c.h>

#include <drm/drm_bridge.h>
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

static int get_phy(struct dsi_host *dsi, struct device *sink, struct device_node *node)
{
	return dsi && dsi->desc->phy->get ? dsi->desc->phy->get(dsi, sink, node) : 0;
}

static int check_sink(struct dsi_host *dsi, struct mipi_dsi_device *device,
		      struct rkdrm_reason *note, struct rkdrm_reason *why)
{
	return rkdrm_dsi_set_sink(&dsi->link, device->lanes, device->format, note, why) ?:
	       dsi->ops->accept(dsi, device, note, why);
}

/* A chip on I2C makes a DSI device for itself. That has no node, or a port's. */
static bool is_stand_in(struct mipi_dsi_device *device)
{
	return !device->dev.of_node || !of_property_present(device->dev.of_node, "compatible");
}

/* A chip on I2C owns a DSI device, which is the host's child. So it has to go first. */
static int link_from_i2c(struct dsi_host *dsi)
{
	struct i2c_client *client = of_find_i2c_device_by_node(dsi->sink_node);
	bool linked;

	if (!client)
		return 0;

	linked = device_link_add(&client->dev, dsi->dev, DL_FLAG_AUTOPROBE_CONSUMER);
	put_device(&client->dev);

	return linked ? 0 : dev_err_probe(dsi->dev, -EINVAL, "cannot link to %pOF\n", dsi->sink_node);
}

/*
 * A link that fw_devlink has made first does not take DL_FLAG_AUTOPROBE_CONSUMER.
 * So a host that comes back asks for its chip, which waits until the host is bound.
 */
void dsi_probe_chip(struct dsi_host *dsi)
{
	struct i2c_client *client = dsi->sink_node ? of_find_i2c_device_by_node(dsi->sink_node) : NULL;

	if (!client)
		return;

	if (device_attach(&client->dev) < 0)
		dev_dbg(dsi->dev, "%pOF is not bound yet\n", dsi->sink_node);
	put_device(&client->dev);
}

/* For a sibling on the same PLL, as far as the tree tells. */
static u32 wanted_kbps(struct dsi_host *dsi)
{
	struct rkdrm_panel *described = rkdrm_described_panel(dsi->panel);
	u32 kbps = dsi->link.fixed_kbps, hz;
	struct rkdrm_reason why;

	if (!described || !described->facts->num_timings)
		return kbps;

	hz = described->facts->timings[0].pixelclock;
	return rkdrm_dsi_lane_rate(&dsi->link, hz, hz, &kbps, &why) ? 0 : kbps;
}

static void set_device(struct dsi_host *dsi, struct mipi_dsi_device *device)
{
	guard(mutex)(&dsi_lock);

	dsi->device = device;
	dsi->wanted_kbps = device ? wanted_kbps(dsi) : 0;
}

static int connect_sink(struct dsi_host *dsi, struct mipi_dsi_device *device)
{
	struct drm_panel *panel = of_drm_find_panel(dsi->sink_node);
	struct rkdrm_reason why;

	dsi->panel = IS_ERR(panel) ? NULL : panel;
	dsi->bridge = dsi->panel ? NULL : of_drm_find_and_get_bridge(dsi->sink_node);
	if (!dsi->panel && !dsi->bridge) {
		if (is_stand_in(device))
			return dev_err_probe(&device->dev, -EPROBE_DEFER,
					     "%pOF is no panel or bridge yet\n", dsi->sink_node);

		rkdrm_refuse(&why, "its driver has registered neither a panel nor a bridge");
		return rkdrm_refuse_panel(dsi->dev, dsi->sink_node, &why);
	}

	dsi->format = device->format;
	set_device(dsi, device);

	if (dsi->panel)
		rkdrm_output_connect(&dsi->output, dsi->panel);
	else
		rkdrm_output_set_bridge(&dsi->output, dsi->bridge);

	return 0;
}

/* Some of the kernel's drivers make a device for each half, and send to each themselves. */
static int attach_second_half(struct dsi_host *dsi, struct mipi_dsi_device *device)
{
	if (dsi->device || rkdrm_dsi_panel_is_described(device->dev.of_node)) {
		dev_warn(dsi->dev, "%pOF is left out; the host is the second channel of %pOF\n",
			 device->dev.of_node, dsi->sibling_node);
		return -ENODEV;
	}

	set_device(dsi, device);
	return 0;
}

int rkdrm_dsi_attach(struct dsi_host *dsi, struct mipi_dsi_device *device)
{
	struct device_node *node = is_stand_in(device) ? dsi->sink_node : device->dev.of_node;
	struct rkdrm_reason note = { }, why;
	struct device *sink = &device->dev;
	int ret;

	if (is_wrong_driver(device))
		return -ENODEV;

	if (dsi->output.is_second_channel)
		return attach_second_half(dsi, device);

	if (!node || node != dsi->sink_node || dsi->device) {
		dev_err(dsi->dev, "%pOF is left out; the host drives one panel, %pOF\n",
			node, dsi->sink_node);
		return -ENODEV;
	}

	ret = dsi_pair_get_second(dsi, sink) ?: get_phy(dsi, sink, node) ?:
	      get_phy(dsi->second, sink, node) ?: link_from_i2c(dsi);
	if (ret)
		return ret;

	dsi->link.vendor_tuned = rkdrm_dsi_panel_is_described(node);
	if (check_sink(dsi, device, &note, &why))
		return rkdrm_refuse_panel(dsi->dev, node, &why);

	ret = dsi_tear_get(dsi, device, &note);
	if (ret)
		return ret;

	if (rkdrm_noted(&note))
		dev_warn(dsi->dev, "%pOF: %s\n", node, note.text);

	ret = connect_sink(dsi, device);
	if (ret)
		dsi_tear_put(dsi);

	return ret;
}
EXPORT_SYMBOL_GPL(rkdrm_dsi_attach);

int rkdrm_dsi_detach(struct dsi_host *dsi, struct mipi_dsi_device *device)
{
	if (device != dsi->device)
		return -ENODEV;

	if (dsi->panel) {
		rkdrm_output_disconnect(&dsi->output);
		drm_panel_put(dsi->panel);
	} else if (dsi->bridge) {
		rkdrm_output_set_bridge(&dsi->output, NULL);
		drm_bridge_put(dsi->bridge);
	}

	dsi->panel = NULL;
	dsi->bridge = NULL;
	dsi_tear_put(dsi);
	set_device(dsi, NULL);
	return 0;
}
EXPORT_SYMBOL_GPL(rkdrm_dsi_detach);
