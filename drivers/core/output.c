// SPDX-License-Identifier: GPL-2.0-only
/* An output and its panel: their coming and going, and the order of switching. */

#include <linux/of.h>

#include <drm/drm_panel.h>

#include <rkdrm/panel.h>

#include "core.h"

static struct rkdrm_output *to_output(struct rkdrm_part *part)
{
	return container_of(part, struct rkdrm_output, part);
}

static int output_bind(struct rkdrm_part *part, struct rkdrm_device *rkdrm)
{
	struct rkdrm_output *output = to_output(part);
	struct rkdrm_encoder *encoder = rkdrm_encoder_create(rkdrm, output);
	int ret;

	if (IS_ERR_OR_NULL(encoder))
		return PTR_ERR_OR_ZERO(encoder);

	ret = encoder->bridge ? rkdrm_bridge_attach(encoder) : rkdrm_connector_create(encoder);
	if (!ret)
		output->encoder = encoder;

	return ret;
}

static void output_unbind(struct rkdrm_part *part, struct rkdrm_device *rkdrm)
{
	struct rkdrm_output *output = to_output(part);

	if (output->encoder && output->encoder->bridge)
		rkdrm_bridge_detach(output->encoder);

	output->encoder = NULL;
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
	output->part.node = dev->of_node ?: sink_node;
	output->part.ops = &output_part_ops;
	output->ops = ops;
	output->interface = interface;
	output->sink_node = sink_node;
	mutex_init(&output->lock);
}
EXPORT_SYMBOL_GPL(rkdrm_output_init);

static void step(struct rkdrm_output *output, void (*op)(struct rkdrm_output *output))
{
	if (op)
		op(output);
}

static bool prepare_both(struct rkdrm_output *output, const struct rkdrm_crtc_state *port,
			 const struct rkdrm_output_state *state)
{
	/* The atomic helpers switch a bridge. */
	if (!state)
		return !output->ops->prepare(output, port, NULL);

	/* A state made for another panel, or for none, must not reach this one. */
	if (!output->panel || output->identity != RKDRM_PANEL_KNOWN ||
	    state->panel_serial != output->panel_serial)
		return false;

	if (output->ops->prepare(output, port, state))
		return false;

	if (compat_panel_prepare(output->panel))
		return true;

	dev_err(output->part.dev, "%pOF: the panel's driver could not prepare it\n",
		rkdrm_output_panel_node(output));
	step(output, output->ops->unprepare);
	return false;
}

/* The panel has its init sequence before any pixel, and a picture before its backlight. */
void rkdrm_output_enable(struct rkdrm_output *output, const struct rkdrm_crtc_state *port,
			 const struct rkdrm_output_state *state)
{
	struct rkdrm_crtc *crtc = to_rkdrm_crtc(port->base.crtc);

	guard(mutex)(&output->lock);

	output->lit = crtc->powered && prepare_both(output, port, state);
	if (output->lit)
		step(output, output->ops->enable);

	/* Even into the dark, so that programs get their vblanks. */
	rkdrm_crtc_start(crtc, port);

	if (output->lit && output->panel)
		drm_panel_enable(output->panel);
}

/* @crtc is NULL if the port is to run on. */
static void switch_off(struct rkdrm_output *output, struct rkdrm_crtc *crtc)
{
	if (!output->lit)
		return;

	if (output->panel)
		drm_panel_disable(output->panel);
	if (crtc)
		rkdrm_crtc_stop(crtc);
	step(output, output->ops->disable);
	if (output->panel)
		drm_panel_unprepare(output->panel);
	step(output, output->ops->unprepare);
	output->lit = false;
}

void rkdrm_output_disable(struct rkdrm_output *output, struct rkdrm_crtc *crtc)
{
	guard(mutex)(&output->lock);

	switch_off(output, crtc);
}

/* The panel stays, and its connector reads disconnected. */
void rkdrm_output_reject_panel(struct rkdrm_output *output, const struct rkdrm_reason *why)
{
	lockdep_assert_held(&output->lock);

	dev_err(output->part.dev, "%pOF: %s\n", rkdrm_output_panel_node(output), why->text);
	output->identity = RKDRM_PANEL_REJECTED;
	output->explained = true;
}

struct device_node *rkdrm_output_panel_node(struct rkdrm_output *output)
{
	struct rkdrm_panel *described = rkdrm_described_panel(output->panel);

	return described ? described->facts->node : output->panel->dev->of_node;
}

void rkdrm_output_connect(struct rkdrm_output *output, struct drm_panel *panel)
{
	struct rkdrm_panel *described = rkdrm_described_panel(panel);
	struct rkdrm_reason why;

	scoped_guard(mutex, &output->lock) {
		output->panel = panel;
		output->identity = described && described->identify ? RKDRM_PANEL_UNASKED :
								      RKDRM_PANEL_KNOWN;
		output->panel_serial++;
		output->explained = false;

		/* Which of several it is, is not known yet; so it is judged later. */
		if (output->ops->accept && output->identity == RKDRM_PANEL_KNOWN &&
		    output->ops->accept(output, panel, &why))
			rkdrm_output_reject_panel(output, &why);
	}

	rkdrm_master_panel_changed(output);
}
EXPORT_SYMBOL_GPL(rkdrm_output_connect);

void rkdrm_output_disconnect(struct rkdrm_output *output)
{
	scoped_guard(mutex, &output->lock) {
		switch_off(output, NULL);
		if (output->ops->accept)
			output->ops->accept(output, NULL, NULL);
		output->panel = NULL;
	}

	rkdrm_master_panel_changed(output);
}
EXPORT_SYMBOL_GPL(rkdrm_output_disconnect);

bool rkdrm_output_has_panel(struct rkdrm_output *output)
{
	guard(mutex)(&output->lock);

	return output->panel && output->identity == RKDRM_PANEL_KNOWN;
}

/* True while there is no panel or bridge, and the log does not say why. */
bool rkdrm_output_awaits_panel(struct rkdrm_output *output)
{
	guard(mutex)(&output->lock);

	return !output->panel && !output->bridge && !output->explained;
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
		dev_warn(dev, "%pOF: there is no enabled panel on this output\n", output->part.node);

	rkdrm_output_expect_no_panel(output);
}
