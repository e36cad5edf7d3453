// SPDX-License-Identifier: GPL-2.0-only
/*
 * The transmitter on the kernel's dw-dp, which is a bridge and does the whole link.
 * It takes a monitor with HPD on the transmitter's pin, and leaves the rest to dptx/.
 */

#include <linux/interrupt.h>
#include <linux/io.h>
#include <linux/log2.h>
#include <linux/media-bus-format.h>
#include <linux/module.h>
#include <linux/pm_runtime.h>

#include <drm/bridge/dw_dp.h>
#include <drm/drm_bridge_connector.h>
#include <drm/drm_managed.h>

#include <rkdrm/displayport.h>
#include <rkdrm/lib/dptx_stream.h>
#include <rkdrm/runtime_pm.h>

#include <compat/hdmi.h>

#include "dp.h"
#include "regs.h"

static bool use_dw_dp = true;
module_param(use_dw_dp, bool, 0444);
MODULE_PARM_DESC(use_dw_dp, "Use the kernel's dw-dp if it is there (default: true)");

/* Not a hard one, because a kernel may have the header and not the module. */
MODULE_SOFTDEP("pre: dw-dp");

struct library {
	struct rkdrm_output output;
	struct dw_dp_plat_data platform;
	void __iomem *regs;
	int irq;

	struct dw_dp *(*bind)(struct device *dev, struct drm_encoder *encoder,
			      const struct dw_dp_plat_data *platform);
	void (*unbind)(struct dw_dp *dp);
	struct dw_dp *dp;		/* while the card is bound */
	struct drm_bridge stand_in;	/* for its bridge, which it makes only then */
};

/* It is the card's, which may hold the bridge for longer than either module stays. */
struct wrapper {
	struct drm_bridge_funcs funcs;
	const struct drm_bridge_funcs *inner;
};

static struct library *to_library(struct rkdrm_output *output)
{
	return container_of(output, struct library, output);
}

static const struct drm_bridge_funcs *inner(struct drm_bridge *bridge)
{
	return container_of(bridge->funcs, struct wrapper, funcs)->inner;
}

/* The same formats on every kernel: RGB at 8 bits, or at 6. */
static u32 *output_formats(struct drm_bridge *bridge, struct drm_bridge_state *state,
			   struct drm_crtc_state *port, struct drm_connector_state *connector,
			   unsigned int *count)
{
	unsigned int i, kept = 0;
	u32 *formats;

	/* Every sink takes RGB, whatever its EDID says and if it has none. */
	connector->connector->display_info.color_formats |= BIT(DRM_OUTPUT_COLOR_FORMAT_RGB444);

	formats = inner(bridge)->atomic_get_output_bus_fmts(bridge, state, port, connector, count);
	if (!formats)
		return NULL;

	for (i = 0; i < *count; i++)
		if (formats[i] == MEDIA_BUS_FMT_RGB888_1X24 ||
		    formats[i] == MEDIA_BUS_FMT_RGB666_1X24_CPADHI)
			formats[kept++] = formats[i];

	/* A mode that was set must stay valid. The array has room for all the library's formats. */
	if (!kept)
		formats[kept++] = MEDIA_BUS_FMT_RGB666_1X24_CPADHI;

	*count = kept;
	return formats;
}

static enum drm_mode_status mode_valid(struct drm_bridge *bridge, const struct drm_display_info *info,
				       const struct drm_display_mode *mode)
{
	struct drm_display_info rgb = *info;

	rgb.color_formats = BIT(DRM_OUTPUT_COLOR_FORMAT_RGB444);
	return inner(bridge)->mode_valid(bridge, &rgb, mode);
}

/* Its check keeps a copy of the mode, and at check time the port has yet to pad that. */
static void enable(struct drm_bridge *bridge, compat_bridge_commit *argument)
{
	struct drm_atomic_commit *commit = compat_bridge_commit_of(argument);
	struct drm_connector *connector =
		drm_atomic_get_new_connector_for_encoder(commit, bridge->encoder);
	struct drm_connector_state *wish = drm_atomic_get_new_connector_state(commit, connector);

	inner(bridge)->atomic_check(bridge, drm_atomic_get_new_bridge_state(commit, bridge),
				    drm_atomic_get_new_crtc_state(commit, wish->crtc), wish);
	inner(bridge)->atomic_enable(bridge, argument);
}

static void wrap(struct wrapper *wrapper, struct drm_bridge *bridge)
{
	wrapper->inner = bridge->funcs;
	wrapper->funcs = *bridge->funcs;
	wrapper->funcs.atomic_get_output_bus_fmts = output_formats;
	wrapper->funcs.mode_valid = mode_valid;
	wrapper->funcs.atomic_check = NULL;
	wrapper->funcs.atomic_enable = enable;

	bridge->funcs = &wrapper->funcs;
	bridge->ycbcr_420_allowed = false;
}

static void library_disown(struct rkdrm_output *output)
{
	struct library *library = to_library(output);

	/* Without the PHY the connector is the core's, and the library was never bound. */
	if (!library->dp)
		return;

	/* Its interrupt outlasts this, and would queue work for a bridge that has gone. */
	writel(0, library->regs + HPD_ENABLE);
	synchronize_irq(library->irq);

	library->unbind(library->dp);
	library->dp = NULL;
}

/* What it gets for the device is released with the component. */
static int library_attach(struct rkdrm_output *output, struct drm_encoder *encoder)
{
	struct wrapper *wrapper = drmm_kzalloc(encoder->dev, sizeof(*wrapper), GFP_KERNEL);
	struct library *library = to_library(output);
	struct drm_connector *connector;
	struct dw_dp *dp;

	if (!wrapper)
		return -ENOMEM;

	dp = library->bind(output->part.dev, encoder, &library->platform);
	if (IS_ERR(dp))
		return PTR_ERR(dp);

	library->dp = dp;
	wrap(wrapper, list_first_entry(&encoder->bridge_chain, struct drm_bridge, chain_node));

	connector = drm_bridge_connector_init(encoder->dev, encoder);
	if (!IS_ERR(connector))
		return drm_connector_attach_encoder(connector, encoder);

	library_disown(output);
	return PTR_ERR(connector);
}

static void let_go(void *data)
{
	struct library *library = data;

	rkdrm_output_set_bridge(&library->output, NULL);
	pm_runtime_put_sync(library->output.part.dev);
}

/* It needs the PHY when the card binds, and the power domain from then on. */
static int library_acquire(struct rkdrm_output *output, struct device *holder)
{
	struct library *library = to_library(output);
	int ret;

	ret = PTR_ERR_OR_ZERO(devm_dp_get_phy(output, holder)) ?:
	      rkdrm_runtime_get(output->part.dev);
	if (ret)
		return ret;

	rkdrm_output_set_bridge(output, &library->stand_in);
	return devm_add_action_or_reset(holder, let_go, library);
}

static int library_route(struct rkdrm_output *output, const struct drm_display_mode *mode,
			 struct rkdrm_route *route, struct rkdrm_reason *why)
{
	return 0;
}

static int library_check(struct rkdrm_output *output, const struct rkdrm_timing *timing,
			 u32 nominal_hz, struct rkdrm_output_state *state, struct rkdrm_reason *why)
{
	return rkdrm_dptx_check_timing(timing, why);
}

static int library_prepare(struct rkdrm_output *output, const struct rkdrm_crtc_state *port,
			   const struct rkdrm_output_state *state)
{
	return 0;
}

static const struct rkdrm_output_ops library_ops = {
	.encoder_type = DRM_MODE_ENCODER_TMDS,
	.connector_type = DRM_MODE_CONNECTOR_DisplayPort,
	.state_size = sizeof(struct rkdrm_output_state),
	.acquire = library_acquire,
	.attach = library_attach,
	.disown = library_disown,
	.route = library_route,
	.check = library_check,
	.prepare = library_prepare,
};

static void put_symbols(void *data)
{
	struct library *library = data;

	if (library->bind)
		symbol_put(dw_dp_bind);
	if (library->unbind)
		symbol_put(dw_dp_unbind);
}

static int get_symbols(struct library *library, struct device *dev)
{
	library->bind = symbol_get(dw_dp_bind);
	library->unbind = symbol_get(dw_dp_unbind);

	return devm_add_action_or_reset(dev, put_symbols, library) ?:
	       library->bind && library->unbind ? 0 : -ENODEV;
}

/* After -ENODEV the driver core offers the device to dptx/. */
static int library_probe(struct platform_device *pdev)
{
	struct resource *regs = platform_get_resource(pdev, IORESOURCE_MEM, 0);
	struct dp_site site = dp_find_site(pdev);
	struct device *dev = &pdev->dev;
	struct library *library;
	int ret;

	if (!use_dw_dp || !regs || !rkdrm_dp_has_monitor_on_pin(dev->of_node))
		return -ENODEV;

	library = devm_kzalloc(dev, sizeof(*library), GFP_KERNEL);
	if (!library)
		return -ENOMEM;

	ret = get_symbols(library, dev) ?: devm_pm_runtime_enable(dev);
	if (ret)
		return ret;

	/* The claim to them is the library's. */
	library->regs = devm_ioremap(dev, regs->start, resource_size(regs));
	if (!library->regs)
		return -ENOMEM;

	library->irq = platform_get_irq(pdev, 0);
	if (library->irq < 0)
		return library->irq;

	library->platform.max_link_rate = 100 * min(site.max_mbps, rkdrm_dp_board_mbps(dev));
	library->platform.pixel_mode = ilog2(site.pixels_per_clock);
	rkdrm_output_init(&library->output, dev, &library_ops, site.interface, NULL);
	platform_set_drvdata(pdev, library);

	ret = rkdrm_output_follow(&library->output);
	if (ret)
		return ret;

	ret = rkdrm_part_add(&library->output.part);
	if (ret)
		rkdrm_output_unfollow(&library->output);

	return ret;
}

static void library_remove(struct platform_device *pdev)
{
	struct library *library = platform_get_drvdata(pdev);

	rkdrm_part_remove(&library->output.part);
	rkdrm_output_unfollow(&library->output);
}

/* It does not know that the power domain has been off, and would wait for interrupts in vain. */
static int library_resume(struct device *dev)
{
	struct library *library = dev_get_drvdata(dev);

	if (library->dp)
		dp_start_core(library->regs, true);

	return 0;
}

static const struct dev_pm_ops library_pm_ops = {
	LATE_SYSTEM_SLEEP_PM_OPS(NULL, library_resume)
};

struct platform_driver dp_library_driver = {
	.probe = library_probe,
	.compat_remove = library_remove,
	.driver = {
		.name = "rkdrm-dw-dp",
		.of_match_table = dp_of_match,
		.pm = pm_sleep_ptr(&library_pm_ops),
	},
};
