// SPDX-License-Identifier: GPL-2.0-only
/* An output and its panel: their coming and going, and the order of switching. */

#include <linux/of.h>

#include <drm/drm_panel.h>

#include "core.h"

static struct rkdrm_output *to_output(struct rkdrm_part *part)
{
	return container_of(part, struct rkdrm_output, part);
}

static int output_bind(struct rkdrm_part *part, struct rkdrm_device *rkdrm)
{
	struct rkdrm_output *output = to_output(part);
	struct rkdrm_connector *connector = rkdrm_connector_create(rkdrm, output);

	if (IS_ERR(connector))
		return PTR_ERR(connector);

	output->connector = connector;
	return 0;
}

static void output_unbind(struct rkdrm_part *part, struct rkdrm_device *rkdrm)
{
	to_output(part)->connector = NULL;
}

static const struct rkdrm_part_ops output_part_ops = {
	.bind = output_bind,
	.unbind = output_unbind,
};

/* NULL if @part is a controller. */
struct rkdrm_output *rkdrm_part_to_output(struct rkdrm_part *part)
{
	return part->ops == &output_part_ops ? to_output(part) : NULL;
}

void rkdrm_output_init(struct rkdrm_output *output, struct device *dev,
		       const struct rkdrm_output_ops *ops, enum rkdrm_interface interface,
		       struct device_node *sink_node)
{
	output->part.dev = dev;
	output->part.ops = &output_part_ops;
	output->ops = ops;
	output->interface = interface;
	output->sink_node = sink_node;
	mutex_init(&output->lock);
}
EXPORT_SYMBOL_GPL(rkdrm_output_init);

static bool prepare_both(struct rkdrm_output *output, const struct rkdrm_output_state *state)
{
	/* A state made for another panel, or for none, must not reach this one. */
	if (!output->panel || state->panel_serial != output->panel_serial)
		return false;

	if (output->ops->prepare(output, state))
		return false;

	if (compat_panel_prepare(output->panel))
		return true;

	dev_err(output->part.dev, "%pOF: the panel's driver could not prepare it\n",
		output->panel->dev->of_node);
	output->ops->unprepare(output);
	return false;
}

/* The panel has its init sequence before any pixel, and a picture before its backlight. */
void rkdrm_output_enable(struct rkdrm_output *output, struct rkdrm_crtc *crtc,
			 const struct rkdrm_output_state *state)
{
	guard(mutex)(&output->lock);

	output->lit = crtc->powered && prepare_both(output, state);
	if (output->lit)
		output->ops->enable(output);

	/* Even into the dark, so that programs get their vblanks. */
	rkdrm_crtc_start(crtc);

	if (output->lit)
		drm_panel_enable(output->panel);
}

/* @crtc is NULL if the port is to run on. */
static void switch_off(struct rkdrm_output *output, struct rkdrm_crtc *crtc)
{
	if (!output->lit)
		return;

	drm_panel_disable(output->panel);
	if (crtc)
		rkdrm_crtc_stop(crtc);
	output->ops->disable(output);
	drm_panel_unprepare(output->panel);
	output->ops->unprepare(output);
	output->lit = false;
}

void rkdrm_output_disable(struct rkdrm_output *output, struct rkdrm_crtc *crtc)
{
	guard(mutex)(&output->lock);

	switch_off(output, crtc);
}

void rkdrm_output_connect(struct rkdrm_output *output, struct drm_panel *panel)
{
	scoped_guard(mutex, &output->lock) {
		output->panel = panel;
		output->panel_serial++;
		output->explained = false;
	}

	rkdrm_master_panel_changed(output);
}
EXPORT_SYMBOL_GPL(rkdrm_output_connect);

void rkdrm_output_disconnect(struct rkdrm_output *output)
{
	scoped_guard(mutex, &output->lock) {
		switch_off(output, NULL);
		output->panel = NULL;
	}

	rkdrm_master_panel_changed(output);
}
EXPORT_SYMBOL_GPL(rkdrm_output_disconnect);

bool rkdrm_output_has_panel(struct rkdrm_output *output)
{
	guard(mutex)(&output->lock);

	return output->panel;
}

/* True while there is no panel, and the log does not say why. */
bool rkdrm_output_awaits_panel(struct rkdrm_output *output)
{
	guard(mutex)(&output->lock);

	return !output->panel && !output->explained;
}

void rkdrm_output_expect_no_panel(struct rkdrm_output *output)
{
	guard(mutex)(&output->lock);

	output->explained = true;
}

void rkdrm_output_explain_absence(struct rkdrm_output *output)
{
	struct device *dev = output->part.dev;

	if (output->sink_node)
		dev_warn(dev,
			 "%pOF: no driver has taken this panel yet; its module is missing, or debugfs devices_deferred says what it waits for\n",
			 output->sink_node);
	else
		dev_warn(dev, "%pOF: there is no enabled panel on this output\n", dev->of_node);

	rkdrm_output_expect_no_panel(output);
}
