// SPDX-License-Identifier: GPL-2.0-only
/* A bridge of the kernel's behind an output. It brings the connector. */

#include <linux/media-bus-format.h>
#include <linux/module.h>
#include <linux/of.h>

#include <drm/drm_atomic.h>
#include <drm/drm_bridge.h>
#include <drm/drm_bridge_connector.h>
#include <drm/drm_managed.h>

#include "core.h"

static void unpin(struct drm_device *drm, void *module)
{
	module_put(module);
}

/* The card's last reference calls into its bridges' modules, and a program may hold that. */
static int pin_modules(struct rkdrm_encoder *encoder)
{
	struct drm_bridge *bridge;
	int ret = 0;

	list_for_each_entry(bridge, &encoder->base.bridge_chain, chain_node) {
		struct device *dev = bridge->of_node ? rkdrm_find_device(bridge->of_node) : NULL;

		if (!ret && dev && dev->driver && try_module_get(dev->driver->owner))
			ret = drmm_add_action_or_reset(encoder->base.dev, unpin, dev->driver->owner);

		put_device(dev);
	}

	return ret;
}

static struct drm_connector *find_connector(struct rkdrm_encoder *encoder)
{
	struct drm_connector_list_iter iter;
	struct drm_connector *connector;

	drm_connector_list_iter_begin(encoder->base.dev, &iter);
	drm_for_each_connector_iter(connector, &iter)
		if (drm_connector_has_possible_encoder(connector, &encoder->base))
			break;
	drm_connector_list_iter_end(&iter);

	return connector;
}

static int attach_chain(struct rkdrm_encoder *encoder)
{
	struct device_node *next __free(device_node) =
		rkdrm_output_find_sink(encoder->output->sink_node);
	struct drm_connector *connector;
	int ret;

	/* Rockchip's trees end at the bridge, and some bridges insist on their own connector. */
	if (!next || drm_bridge_attach(&encoder->base, encoder->bridge, NULL,
				       DRM_BRIDGE_ATTACH_NO_CONNECTOR))
		return drm_bridge_attach(&encoder->base, encoder->bridge, NULL, 0) ?:
		       pin_modules(encoder);

	ret = pin_modules(encoder);
	if (ret)
		return ret;

	connector = drm_bridge_connector_init(encoder->base.dev, &encoder->base);
	if (IS_ERR(connector))
		return PTR_ERR(connector);

	return drm_connector_attach_encoder(connector, &encoder->base);
}

/* A bridge that will not attach leaves its output dark, and the others as they are. */
int rkdrm_bridge_attach(struct rkdrm_encoder *encoder)
{
	struct rkdrm_output *output = encoder->output;
	int ret = output->ops->attach ? output->ops->attach(output, &encoder->base) :
					attach_chain(encoder);

	/* A library may make its bridge only now. */
	encoder->bridge = list_first_entry_or_null(&encoder->base.bridge_chain, struct drm_bridge,
						   chain_node) ?: encoder->bridge;
	encoder->connector = find_connector(encoder);
	if (ret || !encoder->connector)
		dev_err(output->part.dev, "%pOF: the bridge gives no connector: %pe\n",
			output->sink_node ?: output->part.node, ERR_PTR(ret ?: -ENODEV));

	return 0;
}

/* The bridge and its connector go with its driver, while an open file may keep the card. */
void rkdrm_bridge_detach(struct rkdrm_encoder *encoder)
{
	struct drm_connector *connector = encoder->connector;

	/* The bridges go first, so that none reports on a connector that has gone. */
	drm_encoder_cleanup(&encoder->base);

	if (connector && connector->funcs->destroy)
		drm_connector_put(connector);
}

/* @commit may be NULL. */
struct rkdrm_sink_bus rkdrm_bridge_input(struct rkdrm_encoder *encoder,
					 struct drm_atomic_commit *commit)
{
	struct rkdrm_sink_bus bus = { .format = MEDIA_BUS_FMT_RGB888_1X24 };
	struct rkdrm_output *output = encoder->output;
	struct drm_bridge *bridge = encoder->bridge;
	struct drm_bridge_state *state;
	bool node_has_format;

	node_has_format = !of_property_read_u32(output->sink_node, "bus-format", &bus.format);
	if (bridge->timings)
		bus.flags = bridge->timings->input_bus_flags;

	state = commit ? drm_atomic_get_new_bridge_state(commit, bridge) : NULL;
	if (!state)
		return bus;

	bus.flags = state->input_bus_cfg.flags ?: bus.flags;
	if (!state->input_bus_cfg.format || state->input_bus_cfg.format == MEDIA_BUS_FMT_FIXED)
		return bus;

	if (node_has_format && bus.format != state->input_bus_cfg.format && !output->explained) {
		dev_warn(output->part.dev,
			 "%pOF: bus-format is %#x, but the kernel's driver sets this bridge up for %#x; sending that\n",
			 output->sink_node, bus.format, state->input_bus_cfg.format);
		output->explained = true;
	}

	bus.format = state->input_bus_cfg.format;
	return bus;
}
