// SPDX-License-Identifier: GPL-2.0-only
/*
 * The controller through the kernel's dw-mipi-dsi2, for each sink that it can serve.
 *
 * The library registers the DSI host, and offers its steps as a bridge. The core
 * orders those steps itself, so that bridge is called from here and is in no chain.
 */

#include <linux/of_graph.h>
#include <linux/platform_device.h>

#include <drm/bridge/dw_mipi_dsi2.h>

#include <rkdrm/handover.h>

#include "dsi2.h"

struct dsi2_library {
	struct dsi_host_ops ops;
	struct dw_mipi_dsi2_plat_data data;
	struct dw_mipi_dsi2 *core;
	bool ready;				/* the DSI host has our functions */

	struct mipi_dsi_host *host;
	const struct mipi_dsi_host_ops *host_ops;	/* the library's own */

	/* While it serves a sink. */
	struct drm_bridge *bridge;
	void *panel_bridge;			/* a group of managed resources */
};

static int phy_init_nothing(void *data)
{
	return 0;
}

static void phy_start(void *data)
{
	dsi2_start_phy(data);
}

static void phy_get_interface(void *data, struct dw_mipi_dsi2_phy_iface *interface)
{
	interface->ppi_width = 16;
	interface->phy_type = DW_MIPI_DSI2_DPHY;
}

static int phy_get_rate(void *data, const struct drm_display_mode *mode, unsigned long flags,
			u32 lanes, u32 format, unsigned int *mbps)
{
	struct dsi2_host *dsi2 = data;

	*mbps = dsi2->base.stream.kbps / 1000;
	return 0;
}

static int phy_get_times(void *data, unsigned int mbps, struct dw_mipi_dsi2_phy_timing *times)
{
	dsi2_get_switch_times(data, &times->data_lp2hs, &times->data_hs2lp);
	return 0;
}

static const struct dw_mipi_dsi2_phy_ops phy_ops = {
	.init = phy_init_nothing,
	.power_on = phy_start,
	.get_interface = phy_get_interface,
	.get_lane_mbps = phy_get_rate,
	.get_timing = phy_get_times,
};

static struct drm_display_mode mode_of(const struct rkdrm_timing *timing)
{
	const struct rkdrm_axis *h = &timing->h, *v = &timing->v;

	return (struct drm_display_mode){
		.crtc_clock = DIV_ROUND_CLOSEST(timing->pixel_hz, 1000),
		.hdisplay = h->active,
		.hsync_start = h->active + h->front_porch,
		.hsync_end = rkdrm_axis_total(h) - h->back_porch,
		.htotal = rkdrm_axis_total(h),
		.vdisplay = v->active,
		.vsync_start = v->active + v->front_porch,
		.vsync_end = rkdrm_axis_total(v) - v->back_porch,
		.vtotal = rkdrm_axis_total(v),
	};
}

/* None of the library's steps looks at the commit. */
static void library_stop(struct dsi2_host *dsi2)
{
	struct drm_bridge *bridge = dsi2->library->bridge;

	bridge->funcs->atomic_post_disable(bridge, NULL);
}

static int library_start(struct dsi2_host *dsi2)
{
	struct drm_display_mode mode = mode_of(&dsi2->base.stream.timing);
	struct drm_bridge *bridge = dsi2->library->bridge;

	bridge->funcs->mode_set(bridge, &mode, &mode);
	bridge->funcs->atomic_pre_enable(bridge, NULL);
	if (dsi2->phy_runs)
		return 0;

	library_stop(dsi2);
	return -EIO;
}

/* It has no step that stops the pixels and leaves the link up for an exit sequence. */
static void library_set_pixels(struct dsi2_host *dsi2, bool on)
{
	struct drm_bridge *bridge = dsi2->library->bridge;

	if (on)
		bridge->funcs->atomic_enable(bridge, NULL);
	else
		dsi2_own_controller.set_pixels(dsi2, false);
}

static const struct dsi2_controller_ops library_controller = {
	.rate_step_kbps = 1000,
	.start = library_start,
	.set_pixels = library_set_pixels,
	.stop = library_stop,
};

static ssize_t library_exchange(struct dsi_host *dsi, const struct mipi_dsi_msg *msg,
				const struct mipi_dsi_packet *packet)
{
	struct dsi2_library *library = to_dsi2(dsi)->library;

	if (!library->bridge)
		return dsi2_exchange(dsi, msg, packet);

	return library->host_ops->transfer(library->host, msg);
}

/* It knows neither C-PHY, DSC nor scrambling, counts whole Mbit/s, and mends no sink's settings. */
static bool can_serve(struct dsi2_host *dsi2, struct mipi_dsi_device *device)
{
	const struct rkdrm_dsi_link *link = &dsi2->base.link;

	return !dsi2->cphy && !device->dsc && !dsi2->scrambled && !(link->fixed_kbps % 1000) &&
	       device->lanes == link->lanes && device->mode_flags == dsi_mode_flags(device);
}

/* The library's own detach would leave its panel bridge to be freed a second time. */
static void let_go(struct dsi2_host *dsi2)
{
	struct dsi2_library *library = dsi2->library;

	if (library->bridge)
		drm_bridge_remove(library->bridge);
	drm_bridge_put(library->bridge);
	if (library->panel_bridge)
		devres_release_group(dsi2->base.dev, library->panel_bridge);

	library->bridge = NULL;
	library->panel_bridge = NULL;
	dsi2->controller = &dsi2_own_controller;
}

static int library_accept(struct dsi_host *dsi, struct mipi_dsi_device *device,
			  struct rkdrm_reason *note, struct rkdrm_reason *why)
{
	struct dsi2_host *dsi2 = to_dsi2(dsi);
	struct dsi2_library *library = dsi2->library;
	int ret = dsi2_accept(dsi, device, note, why);

	if (ret || !can_serve(dsi2, device))
		return ret;

	library->panel_bridge = devres_open_group(dsi->dev, NULL, GFP_KERNEL);
	if (!library->panel_bridge)
		return 0;

	/* If it fails, so will the search for the sink that follows, and that says why. */
	if (!library->host_ops->attach(library->host, device))
		library->bridge = of_drm_find_and_get_bridge(dsi->dev->of_node);
	devres_close_group(dsi->dev, library->panel_bridge);

	if (library->bridge)
		dsi2->controller = &library_controller;
	return 0;
}

static int host_attach(struct mipi_dsi_host *host, struct mipi_dsi_device *device)
{
	struct dsi_host *dsi = dev_get_drvdata(host->dev);
	int ret = rkdrm_dsi_attach(dsi, device);

	if (!dsi->device)
		let_go(to_dsi2(dsi));

	return ret;
}

static int host_detach(struct mipi_dsi_host *host, struct mipi_dsi_device *device)
{
	struct dsi_host *dsi = dev_get_drvdata(host->dev);
	int ret = rkdrm_dsi_detach(dsi, device);

	if (!dsi->device)
		let_go(to_dsi2(dsi));

	return ret;
}

/* In place of the library's, whose transfer would touch a host that has no power. */
static const struct mipi_dsi_host_ops host_ops = {
	.attach = host_attach,
	.detach = host_detach,
	.transfer = rkdrm_dsi_transfer,
};

/* A sink that comes during the library's probe is tried again after ours. */
static int attach_too_early(void *data, struct mipi_dsi_device *device)
{
	struct dsi2_host *dsi2 = data;

	return dsi2->library->ready ? 0 : -EPROBE_DEFER;
}

static const struct dw_mipi_dsi2_host_ops glue_ops = { .attach = attach_too_early };

static int read_register(void *data, unsigned int offset, unsigned int *value)
{
	struct dsi2_host *dsi2 = data;

	if (!dsi2->library->ready)
		return -ENOLINK;

	*value = dsi_read(&dsi2->base, offset);
	return 0;
}

static int write_register(void *data, unsigned int offset, unsigned int value)
{
	struct dsi2_host *dsi2 = data;

	if (!dsi2->library->ready)
		return -ENOLINK;

	dsi_write(&dsi2->base, offset, value);
	return 0;
}

/* dsi_lock guards the registers. Without a lock of its own, a map also stays out of debugfs. */
static const struct regmap_config regmap_config = {
	.reg_bits = 32,
	.val_bits = 32,
	.reg_stride = 4,
	.reg_read = read_register,
	.reg_write = write_register,
	.disable_locking = true,
};

static int library_add(struct dsi_host *dsi)
{
	struct dsi2_host *dsi2 = to_dsi2(dsi);
	struct dsi2_library *library = dsi2->library;

	library->data = (struct dw_mipi_dsi2_plat_data){
		.regmap = devm_regmap_init(dsi->dev, NULL, dsi2, &regmap_config),
		.max_data_lanes = UINT_MAX,
		.phy_ops = &phy_ops,
		.host_ops = &glue_ops,
		.priv_data = dsi2,
	};
	if (IS_ERR(library->data.regmap))
		return PTR_ERR(library->data.regmap);

	library->core = dw_mipi_dsi2_probe(to_platform_device(dsi->dev), &library->data);
	if (IS_ERR(library->core))
		return PTR_ERR(library->core);

	library->host = of_find_mipi_dsi_host_by_node(dsi->dev->of_node);
	library->host_ops = library->host->ops;
	library->host->ops = &host_ops;
	library->ready = true;
	return 0;
}

static void library_remove(struct dsi_host *dsi)
{
	dw_mipi_dsi2_remove(to_dsi2(dsi)->library->core);
}

/*
 * It drives one channel, needs the graph and mainline's clock names, and resets the
 * host as it probes, which would end a bootloader's picture.
 */
static bool can_register(struct dsi_host *dsi)
{
	struct device_node *node = dsi->dev->of_node;
	struct device_node *sink __free(device_node) = of_graph_get_remote_node(node, 1, 0);

	return sink && sink == dsi->sink_node && !dsi->link.dual && !rkdrm_handover_is_pending() &&
	       of_property_match_string(node, "clock-names", "sys") >= 0;
}

/* Puts the library below the host's operations, unless the tree rules that out. */
int dsi2_library_offer(struct dsi2_host *dsi2)
{
	struct dsi_host *dsi = &dsi2->base;
	struct dsi2_library *library;

	if (!can_register(dsi))
		return 0;

	library = devm_kzalloc(dsi->dev, sizeof(*library), GFP_KERNEL);
	if (!library)
		return -ENOMEM;

	library->ops = *dsi->ops;
	library->ops.add = library_add;
	library->ops.remove = library_remove;
	library->ops.accept = library_accept;
	library->ops.exchange = library_exchange;

	dsi->ops = &library->ops;
	dsi2->library = library;
	return 0;
}
