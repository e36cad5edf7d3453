// SPDX-License-Identifier: GPL-2.0-only
/* An output's connector. It is there from bind on, and connected while it has a sink. */

#include <drm/drm_atomic_state_helper.h>
#include <drm/drm_managed.h>
#include <drm/drm_modeset_helper_vtables.h>
#include <drm/drm_of.h>
#include <drm/drm_panel.h>
#include <drm/drm_probe_helper.h>

#include "core.h"

struct rkdrm_connector {
	struct drm_connector base;
	struct rkdrm_encoder *encoder;
	size_t state_size;
};

static struct rkdrm_connector *to_connector(struct drm_connector *base)
{
	return container_of(base, struct rkdrm_connector, base);
}

/* The probe helper drops a mode in silence. For the panel's own that means a dark screen. */
static void explain_refused_mode(struct rkdrm_connector *connector)
{
	struct rkdrm_output *output = connector->encoder->output;
	struct drm_display_mode *mode, *native = NULL;
	struct rkdrm_reason why;

	list_for_each_entry(mode, &connector->base.probed_modes, head)
		if (!native || (mode->type & ~native->type & DRM_MODE_TYPE_PREFERRED))
			native = mode;

	if (!native)
		rkdrm_refuse(&why, "the panel offers no mode");
	else if (!rkdrm_encoder_try_mode(connector->encoder, native, &why))
		return;

	dev_err(output->part.dev, "%pOF: %s\n", rkdrm_output_panel_node(output), why.text);
	output->explained = true;
}

static int connector_get_modes(struct drm_connector *base)
{
	struct rkdrm_connector *connector = to_connector(base);
	struct rkdrm_output *output = connector->encoder->output;
	int count;

	if (to_rkdrm(base->dev)->unbound)
		return 0;

	guard(mutex)(&output->lock);

	if (!rkdrm_output_knows_sink(output))
		return 0;

	count = output->ops->get_modes ? output->ops->get_modes(output, output->panel, base) :
					 drm_panel_get_modes(output->panel, base);
	if (!output->panel)
		return max(count, 0);

	if (!output->explained && !(count < 0 && output->ops->get_modes))
		explain_refused_mode(connector);

	/* After 0 the helper makes up VGA modes, which no panel wants. */
	return max(count, 1);
}

static int connector_detect(struct drm_connector *base, struct drm_modeset_acquire_ctx *ctx,
			    bool force)
{
	struct rkdrm_encoder *encoder = to_connector(base)->encoder;
	int ret;

	if (to_rkdrm(base->dev)->unbound)
		return connector_status_disconnected;

	ret = rkdrm_identify_panel(encoder, ctx);
	if (ret)
		return ret;

	return rkdrm_output_is_connected(encoder->output) ? connector_status_connected :
							    connector_status_disconnected;
}

static const struct drm_connector_helper_funcs connector_helper_funcs = {
	.get_modes = connector_get_modes,
	.detect_ctx = connector_detect,
};

static void connector_reset(struct drm_connector *base)
{
	struct drm_connector_state *state = kzalloc(to_connector(base)->state_size, GFP_KERNEL);

	if (!state)
		return;

	if (base->state)
		drm_atomic_helper_connector_destroy_state(base, base->state);

	__drm_atomic_helper_connector_reset(base, state);
}

static struct drm_connector_state *connector_duplicate_state(struct drm_connector *base)
{
	struct drm_connector_state *state;

	state = kmemdup(base->state, to_connector(base)->state_size, GFP_KERNEL);
	if (state)
		__drm_atomic_helper_connector_duplicate_state(base, state);

	return state;
}

static const struct drm_connector_funcs connector_funcs = {
	.fill_modes = drm_helper_probe_single_connector_modes,
	.reset = connector_reset,
	.atomic_duplicate_state = connector_duplicate_state,
	.atomic_destroy_state = drm_atomic_helper_connector_destroy_state,
};

/* The console may have lit a new panel before we hear of it. */
static bool was_set_for_this_panel(struct drm_connector *base)
{
	struct rkdrm_output_state *state = container_of(base->state, struct rkdrm_output_state, base);
	struct rkdrm_output *output = to_connector(base)->encoder->output;

	guard(mutex)(&output->lock);

	return rkdrm_output_has_sink(output) && state->panel_serial == output->panel_serial;
}

void rkdrm_connector_hotplug(struct drm_connector *base)
{
	struct drm_device *drm = base->dev;

	/* A port that ran on meanwhile needs a modeset to light the panel. This asks for one. */
	drm_modeset_lock(&drm->mode_config.connection_mutex, NULL);
	if (base->state->crtc && !was_set_for_this_panel(base))
		base->state->link_status = DRM_LINK_STATUS_BAD;
	drm_modeset_unlock(&drm->mode_config.connection_mutex);

	drm_connector_helper_hpd_irq_event(base);
}

/* The sink may be another, or have other modes, though it reads connected as before. */
void rkdrm_connector_report(struct rkdrm_encoder *encoder)
{
	struct drm_connector *connector = encoder->connector;
	struct drm_device *drm = connector->dev;

	/* A link that would not start may carry a lesser mode. */
	drm_modeset_lock(&drm->mode_config.connection_mutex, NULL);
	scoped_guard(mutex, &encoder->output->lock)
		if (encoder->output->fed && !encoder->output->shown)
			connector->state->link_status = DRM_LINK_STATUS_BAD;
	drm_modeset_unlock(&drm->mode_config.connection_mutex);

	if (!drm_connector_helper_hpd_irq_event(connector))
		drm_kms_helper_connector_hotplug_event(connector);
}

/* Properties cannot be added later, so this does not wait for the panel's driver. */
static int add_orientation(struct rkdrm_connector *connector)
{
	struct device_node *node = connector->encoder->output->sink_node;
	enum drm_panel_orientation orientation;

	/* A bad value is for that driver to report. */
	if (!node || drm_of_get_panel_orientation(node, &orientation))
		return 0;

	return drm_connector_set_panel_orientation(&connector->base, orientation);
}

int rkdrm_connector_create(struct rkdrm_encoder *encoder)
{
	struct drm_device *drm = encoder->base.dev;
	struct rkdrm_output *output = encoder->output;
	struct rkdrm_connector *connector;
	int ret;

	connector = drmm_kzalloc(drm, sizeof(*connector), GFP_KERNEL);
	if (!connector)
		return -ENOMEM;

	connector->encoder = encoder;
	connector->state_size = output->ops->state_size;

	ret = drmm_connector_init(drm, &connector->base, &connector_funcs,
				  output->ops->connector_type, NULL);
	if (ret)
		return ret;

	drm_connector_helper_add(&connector->base, &connector_helper_funcs);
	connector->base.polled = DRM_CONNECTOR_POLL_HPD;
	connector->base.interlace_allowed = true;
	encoder->connector = &connector->base;

	return drm_connector_attach_encoder(&connector->base, &encoder->base) ?:
	       add_orientation(connector);
}
