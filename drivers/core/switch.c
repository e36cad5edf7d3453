// SPDX-License-Identifier: GPL-2.0-only
/*
 * The steps that switch an output and its panel. The panel has its init
 * sequence before any pixel, and a picture before its backlight.
 */

#include <drm/drm_panel.h>

#include <rkdrm/panel.h>

#include "handover.h"

static void step(struct rkdrm_output *output, void (*op)(struct rkdrm_output *output))
{
	if (op)
		op(output);
}

static void take_route(struct rkdrm_output *output, const struct rkdrm_crtc_state *port)
{
	struct rkdrm_route *route = &output->route;

	*route = port->route;
	route->interface = output->interface;
	route->polarity = port->polarities[output->interface];
	route->bus.format = port->buses[output->interface].format;
	route->bus.depth = port->buses[output->interface].depth;
}

int rkdrm_output_prepare_link(struct rkdrm_output *output, const struct rkdrm_crtc_state *port,
			      const struct rkdrm_output_state *state)
{
	take_route(output, port);
	return output->ops->prepare(output, port, state);
}

static bool prepare_both(struct rkdrm_output *output, const struct rkdrm_crtc_state *port,
			 const struct rkdrm_output_state *state)
{
	/* The atomic helpers switch a bridge. */
	if (!state)
		return !rkdrm_output_prepare_link(output, port, NULL);

	/* A state made for another panel, or for none, must not reach this one. */
	if (!rkdrm_output_knows_sink(output) || state->panel_serial != output->panel_serial)
		return false;

	if (rkdrm_output_prepare_link(output, port, state))
		return false;

	if (!output->panel || compat_panel_prepare(output->panel))
		return true;

	dev_err(output->part.dev, "%pOF: the panel's driver could not prepare it\n",
		rkdrm_output_panel_node(output));
	step(output, output->ops->unprepare);
	return false;
}

/* These two while the port is in standby. */
void rkdrm_output_prepare(struct rkdrm_output *output, const struct rkdrm_crtc_state *port,
			  const struct rkdrm_output_state *state)
{
	lockdep_assert_held(&output->lock);

	output->lit = to_rkdrm_crtc(port->base.crtc)->powered && prepare_both(output, port, state);
}

void rkdrm_output_enable(struct rkdrm_output *output)
{
	if (output->lit)
		step(output, output->ops->enable);
}

/* Once the port runs. */
void rkdrm_output_show(struct rkdrm_output *output)
{
	lockdep_assert_held(&output->lock);

	output->fed = output->lit;
	output->shown = output->fed && !(output->ops->start && output->ops->start(output));
	if (output->shown && output->panel)
		drm_panel_enable(output->panel);
}

/* In place of the three above. A panel that is marked as inherited only takes note. */
void rkdrm_output_inherit(struct rkdrm_output *output, const struct rkdrm_crtc_state *port)
{
	lockdep_assert_held(&output->lock);

	take_route(output, port);
	output->lit = to_rkdrm_crtc(port->base.crtc)->powered && !output->ops->inherit(output, port);
	output->fed = output->lit;
	output->shown = output->lit && (!output->panel || compat_panel_prepare(output->panel));
	if (output->shown && output->panel)
		drm_panel_enable(output->panel);
}

/* Before the port stops. */
void rkdrm_output_hide(struct rkdrm_output *output)
{
	lockdep_assert_held(&output->lock);

	if (output->shown && output->panel)
		drm_panel_disable(output->panel);
	output->shown = false;
	output->fed = false;
}

void rkdrm_output_disable(struct rkdrm_output *output)
{
	if (output->lit)
		step(output, output->ops->disable);
}

void rkdrm_output_unprepare(struct rkdrm_output *output)
{
	if (!output->lit)
		return;

	if (output->panel)
		drm_panel_unprepare(output->panel);
	step(output, output->ops->unprepare);
	output->lit = false;
}

/* For a sink that goes while the port runs on. */
void rkdrm_output_switch_off(struct rkdrm_output *output)
{
	rkdrm_output_hide(output);
	rkdrm_output_disable(output);
	rkdrm_output_unprepare(output);
}

int __rkdrm_output_with_panel(struct rkdrm_output *output, int (*fn)(struct rkdrm_output *output))
{
	struct rkdrm_panel *described = rkdrm_described_panel(output->panel);
	int ret;

	lockdep_assert_held(&output->lock);

	if (output->lit || !output->panel || (described && described->inherited))
		return fn(output);

	if (!compat_panel_prepare(output->panel))
		return -EIO;

	ret = fn(output);
	drm_panel_unprepare(output->panel);
	return ret;
}
EXPORT_SYMBOL_GPL(__rkdrm_output_with_panel);

int rkdrm_output_with_panel(struct rkdrm_output *output, int (*fn)(struct rkdrm_output *output))
{
	guard(mutex)(&output->lock);

	return __rkdrm_output_with_panel(output, fn);
}
EXPORT_SYMBOL_GPL(rkdrm_output_with_panel);

void rkdrm_output_restart_link(struct rkdrm_output *output)
{
	guard(mutex)(&output->lock);

	if (!output->fed)
		return;

	rkdrm_output_hide(output);
	rkdrm_output_disable(output);
	rkdrm_output_enable(output);
	rkdrm_output_show(output);
}
EXPORT_SYMBOL_GPL(rkdrm_output_restart_link);
