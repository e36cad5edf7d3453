// SPDX-License-Identifier: GPL-2.0-only
/* An output's connector. It is there from bind on, and connected while it has a panel. */

#include <drm/drm_atomic_state_helper.h>
#include <drm/drm_managed.h>
#include <drm/drm_modeset_helper_vtables.h>
#include <drm/drm_of.h>
#include <drm/drm_panel.h>
#include <drm/drm_probe_helper.h>

#include "core.h"

static struct rkdrm_connector *to_connector(struct drm_connector *base)
{
	return container_of(base, struct rkdrm_connector, base);
}

/* The probe helper drops a mode in silence. For the panel's own that means a dark screen. */
static void explain_refused_mode(struct rkdrm_connector *connector)
{
	struct rkdrm_output *output = connector->output;
	struct drm_display_mode *mode, *native = NULL;
	struct rkdrm_reason why;

	list_for_each_entry(mode, &connector->base.probed_modes, head)
		if (!native || (mode->type & ~native->type & DRM_MODE_TYPE_PREFERRED))
			native = mode;

	if (!native)
		rkdrm_refuse(&why, "the panel offers no mode");
	else if (!rkdrm_encoder_try_mode(connector, native, &why))
		return;

	dev_err(output->part.dev, "%pOF: %s\n", output->panel->dev->of_node, why.text);
	output->explained = true;
}

static int connector_get_modes(struct drm_connector *base)
{
	struct rkdrm_connector *connector = to_connector(base);
	struct rkdrm_output *output = connector->output;
	int count;

	if (to_rkdrm(base->dev)->unbound)
		return 0;

	guard(mutex)(&output->lock);

	if (!output->panel)
		return 0;

	count = drm_panel_get_modes(output->panel, base);
	if (!output->explained)
		explain_refused_mode(connector);

	/* After 0 the helper makes up VGA modes, which no panel wants. */
	return max(count, 1);
}

static const struct drm_connector_helper_funcs connector_helper_funcs = {
	.get_modes = connector_get_modes,
};

static enum drm_connector_status connector_detect(struct drm_connector *base, bool force)
{
	if (to_rkdrm(base->dev)->unbound || !rkdrm_output_has_panel(to_connector(base)->output))
		return connector_status_disconnected;

	return connector_status_connected;
}

static void connector_reset(struct drm_connector *base)
{
	struct drm_connector_state *state = kzalloc(to_connector(base)->state_size, GFP_KERNEL);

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
	.detect = connector_detect,
	.fill_modes = drm_helper_probe_single_connector_modes,
	.reset = connector_reset,
	.atomic_duplicate_state = connector_duplicate_state,
	.atomic_destroy_state = drm_atomic_helper_connector_destroy_state,
};

void rkdrm_connector_hotplug(struct rkdrm_connector *connector)
{
	struct drm_connector *base = &connector->base;
	struct drm_device *drm = base->dev;

	/* A port that ran on meanwhile needs a modeset to light the panel. This asks for one. */
	drm_modeset_lock(&drm->mode_config.connection_mutex, NULL);
	if (base->state->crtc)
		base->state->link_status = DRM_LINK_STATUS_BAD;
	drm_modeset_unlock(&drm->mode_config.connection_mutex);

	drm_connector_helper_hpd_irq_event(base);
}

static u32 find_crtcs(struct rkdrm_device *rkdrm, struct rkdrm_output *output)
{
	struct drm_crtc *crtc;
	u32 mask = 0;

	drm_for_each_crtc(crtc, &rkdrm->drm)
		if ((to_rkdrm_crtc(crtc)->interfaces & BIT(output->interface)) &&
		    rkdrm_port_feeds(crtc->port, output->part.dev->of_node))
			mask |= drm_crtc_mask(crtc);

	return mask;
}

/* Properties cannot be added later, so this does not wait for the panel's driver. */
static int add_orientation(struct rkdrm_connector *connector)
{
	struct device_node *node = connector->output->sink_node;
	enum drm_panel_orientation orientation;

	/* A bad value is for that driver to report. */
	if (!node || drm_of_get_panel_orientation(node, &orientation))
		return 0;

	return drm_connector_set_panel_orientation(&connector->base, orientation);
}

/* NULL if no port feeds @output; the log has the reason by then. */
struct rkdrm_connector *rkdrm_connector_create(struct rkdrm_device *rkdrm,
					       struct rkdrm_output *output)
{
	u32 crtcs = find_crtcs(rkdrm, output);
	struct rkdrm_connector *connector;
	int ret;

	if (!crtcs)
		return NULL;

	connector = drmm_kzalloc(&rkdrm->drm, sizeof(*connector), GFP_KERNEL);
	if (!connector)
		return ERR_PTR(-ENOMEM);

	connector->output = output;
	connector->state_size = output->ops->state_size;

	ret = rkdrm_encoder_init(rkdrm, connector, crtcs);
	if (ret)
		return ERR_PTR(ret);

	ret = drmm_connector_init(&rkdrm->drm, &connector->base, &connector_funcs,
				  output->ops->connector_type, NULL);
	if (ret)
		return ERR_PTR(ret);

	drm_connector_helper_add(&connector->base, &connector_helper_funcs);
	connector->base.polled = DRM_CONNECTOR_POLL_HPD;

	ret = drm_connector_attach_encoder(&connector->base, &connector->encoder);
	if (!ret)
		ret = add_orientation(connector);

	return ret ? ERR_PTR(ret) : connector;
}
