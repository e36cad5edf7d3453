// SPDX-License-Identifier: GPL-2.0-only
/* An output's encoder: fits a mode to the port and the link together. */

#include <linux/media-bus-format.h>

#include <drm/drm_atomic.h>
#include <drm/drm_managed.h>
#include <drm/drm_modeset_helper_vtables.h>
#include <drm/drm_print.h>

#include <rkdrm/lib/clock.h>

#include "core.h"

/* Not managed, because one with a bridge must be cleaned up while that is still there. */
static const struct drm_encoder_funcs encoder_funcs = {
	.destroy = drm_encoder_cleanup,
};

static struct rkdrm_encoder *to_encoder(struct drm_encoder *base)
{
	return container_of(base, struct rkdrm_encoder, base);
}

static struct rkdrm_output_state *to_output_state(struct rkdrm_encoder *encoder,
						  struct drm_connector_state *state)
{
	return encoder->bridge ? NULL : container_of(state, struct rkdrm_output_state, base);
}

/* Without a @commit, a bridge is taken to want the commonest format. */
static struct rkdrm_sink_bus sink_bus(struct rkdrm_encoder *encoder,
				      struct drm_atomic_commit *commit)
{
	const struct drm_display_info *info = &encoder->connector->display_info;

	if (encoder->bridge)
		return rkdrm_bridge_input(encoder, commit);

	return (struct rkdrm_sink_bus){
		.format = info->num_bus_formats ? info->bus_formats[0] : MEDIA_BUS_FMT_RGB888_1X24,
		.flags = info->bus_flags,
	};
}

/* What is left open is settled as mainline's driver settles it. */
static int make_route(struct rkdrm_output *output, const struct drm_display_mode *mode,
		      struct rkdrm_sink_bus sink, struct rkdrm_route *route,
		      struct rkdrm_reason *why)
{
	*route = (struct rkdrm_route){
		.interface = output->interface,
		.hsync_positive = mode->flags & DRM_MODE_FLAG_PHSYNC,
		.vsync_positive = mode->flags & DRM_MODE_FLAG_PVSYNC,
		.de_negative = sink.flags & DRM_BUS_FLAG_DE_LOW,
		.drive_on_falling_edge = !(sink.flags & DRM_BUS_FLAG_PIXDATA_DRIVE_POSEDGE),
		.dclk_hz = min_t(u64, (u64)mode->clock * 1000, U32_MAX),
		.max_dclk_hz = U32_MAX,
		.dclks_per_pixel = 1,
	};
	rkdrm_pixel_bus_find(&route->bus, sink.format, false);

	return output->ops->route(output, mode, route, why);
}

static int fit_to_both(struct rkdrm_output *output, struct rkdrm_crtc *crtc,
		       const struct drm_display_mode *mode, struct rkdrm_fit *fit,
		       struct rkdrm_output_state *state, struct rkdrm_reason *why)
{
	int ret = rkdrm_crtc_fit_mode(crtc, mode, fit, why);

	if (ret || !output->ops->check || !(output->panel || output->bridge))
		return ret;

	return output->ops->check(output, &fit->timing, mode->clock * 1000, state, why);
}

/* A monitor knows a mode by its rates. A panel, behind a bridge or not, takes what comes. */
static bool leads_to_monitor(struct rkdrm_encoder *encoder)
{
	if (!encoder->bridge)
		return false;

	switch (encoder->connector->connector_type) {
	case DRM_MODE_CONNECTOR_DPI:
	case DRM_MODE_CONNECTOR_DSI:
	case DRM_MODE_CONNECTOR_eDP:
	case DRM_MODE_CONNECTOR_LVDS:
		return false;
	default:
		return true;
	}
}

/* Completes @port and @state for the CRTC and the mode that @port has. */
static int fit_mode(struct rkdrm_encoder *encoder, struct rkdrm_crtc_state *port,
		    struct rkdrm_sink_bus sink, u32 held_pll_hz, struct rkdrm_output_state *state,
		    struct rkdrm_reason *why)
{
	struct rkdrm_crtc *crtc = to_rkdrm_crtc(port->base.crtc);
	const struct drm_display_mode *mode = &port->base.mode;
	struct rkdrm_output *output = encoder->output;
	struct rkdrm_fit fit = { .held_pll_hz = held_pll_hz };
	int ret;

	lockdep_assert_held(&output->lock);

	if (state)
		state->panel_serial = output->panel ? output->panel_serial : 0;

	ret = make_route(output, mode, sink, &fit.route, why);
	if (ret)
		return ret;

	if (fit_to_both(output, crtc, mode, &fit, state, why)) {
		/* The nearest clock may be just too fast for a link that carries the mode. */
		fit.route.max_dclk_hz = min(fit.route.max_dclk_hz, fit.route.dclk_hz);
		ret = fit_to_both(output, crtc, mode, &fit, state, why);
		if (ret)
			return ret;
	}

	if (leads_to_monitor(encoder) && !rkdrm_clock_is_close(fit.route.dclk_hz, fit.dclk.hz))
		return rkdrm_refuse(why, "it needs a pixel clock of %u Hz; the nearest is %u Hz, and a monitor allows 0.5 %%",
				    fit.route.dclk_hz, fit.dclk.hz);

	port->route = fit.route;
	port->timing = fit.timing;
	port->dclk = fit.dclk;
	return 0;
}

/* For a port that is powered outside any commit, and so must not retune the PLL. */
int rkdrm_encoder_fit_mode(struct rkdrm_encoder *encoder, struct rkdrm_crtc_state *port,
			   struct rkdrm_sink_bus sink, struct rkdrm_output_state *state,
			   struct rkdrm_reason *why)
{
	return fit_mode(encoder, port, sink,
			rkdrm_dclk_pll_rate(to_rkdrm_crtc(port->base.crtc)->dclk), state, why);
}

/* Could any of the output's ports show @mode now? Call it with the output's lock held. */
int rkdrm_encoder_try_mode(struct rkdrm_encoder *encoder, const struct drm_display_mode *mode,
			   struct rkdrm_reason *why)
{
	struct rkdrm_crtc_state *port __free(kfree) = kzalloc(sizeof(*port), GFP_KERNEL);
	struct rkdrm_output_state *state __free(kfree) =
		kzalloc(encoder->output->ops->state_size, GFP_KERNEL);
	struct drm_crtc *crtc;
	int ret;

	if (!port || !state) {
		rkdrm_refuse(why, "there is no memory to check a mode");
		return -ENOMEM;
	}

	drm_mode_copy(&port->base.mode, mode);
	ret = rkdrm_refuse(why, "no video port feeds this output");

	/* Backwards, so that the reason that stays is the first and ablest port's. */
	drm_for_each_crtc_reverse(crtc, encoder->base.dev) {
		port->base.crtc = crtc;
		if (ret && drm_encoder_crtc_ok(&encoder->base, crtc))
			ret = fit_mode(encoder, port, sink_bus(encoder, NULL),
				       rkdrm_dclk_pll_in_use(crtc),
				       to_output_state(encoder, &state->base), why);
	}

	return ret;
}

static void log_refusal(struct drm_encoder *base, const struct drm_display_mode *mode,
			const struct rkdrm_reason *why)
{
	drm_dbg_kms(base->dev, "[ENCODER:%d:%s] mode %s: %s\n",
		    base->base.id, base->name, mode->name, why->text);
}

static enum drm_mode_status encoder_mode_valid(struct drm_encoder *base,
					       const struct drm_display_mode *mode)
{
	struct rkdrm_encoder *encoder = to_encoder(base);
	struct rkdrm_reason why;

	if (to_rkdrm(base->dev)->unbound)
		return MODE_ERROR;

	guard(mutex)(&encoder->output->lock);

	if (!rkdrm_encoder_try_mode(encoder, mode, &why))
		return MODE_OK;

	/* Its owner will wonder where that mode is. */
	if (encoder->bridge && mode->type & DRM_MODE_TYPE_PREFERRED &&
	    encoder->reported_khz != mode->clock) {
		dev_warn_ratelimited(encoder->output->part.dev, "%s: preferred mode %dx%d: %s\n",
				     encoder->connector->name, mode->hdisplay, mode->vdisplay,
				     why.text);
		encoder->reported_khz = mode->clock;
	}

	log_refusal(base, mode, &why);
	return MODE_BAD;
}

/* What is running stays as it is, and switching off always works. */
static bool needs_fit(const struct drm_crtc_state *state)
{
	return state->mode_changed || state->connectors_changed ||
	       (state->active_changed && state->active);
}

static u32 pll_claim(struct drm_crtc_state *state)
{
	return rkdrm_dclk_pll_claim(to_rkdrm_crtc(state->crtc)->dclk,
				    &to_rkdrm_crtc_state(state)->dclk);
}

/*
 * The PLL's rate, if a port that @commit leaves alone has chosen one. DPMS does not
 * give it up. Such ports are locked but not added, or their flips would wait for us.
 */
static int find_held_pll(struct drm_atomic_commit *commit, u32 *hz)
{
	struct drm_crtc *crtc;
	int ret;

	drm_for_each_crtc(crtc, commit->dev) {
		struct drm_crtc_state *state = drm_atomic_get_new_crtc_state(commit, crtc);

		if (state && needs_fit(state))
			continue;

		if (!state) {
			ret = drm_modeset_lock(&crtc->mutex, commit->acquire_ctx);
			if (ret)
				return ret;

			/* A non-blocking modeset may not have left the PLL yet. */
			state = crtc->state;
			if (drm_atomic_crtc_needs_modeset(state))
				drm_crtc_commit_wait(state->commit);
		}

		if (state->enable)
			*hz = *hz ?: pll_claim(state);
	}

	return 0;
}

static int fit_port(struct rkdrm_encoder *encoder, struct drm_crtc_state *crtc_state,
		    struct drm_connector_state *connector_state, u32 *held_pll_hz)
{
	struct rkdrm_crtc_state *port = to_rkdrm_crtc_state(crtc_state);
	struct drm_display_mode *adjusted = &crtc_state->adjusted_mode;
	struct rkdrm_reason why;
	int ret;

	guard(mutex)(&encoder->output->lock);

	ret = fit_mode(encoder, port, sink_bus(encoder, crtc_state->state), *held_pll_hz,
		       to_output_state(encoder, connector_state), &why);
	if (ret) {
		log_refusal(&encoder->base, &crtc_state->mode, &why);
		return ret;
	}

	/* The vblank code takes the length of a frame from these. */
	adjusted->crtc_clock = DIV_ROUND_CLOSEST(port->timing.pixel_hz, 1000);
	adjusted->crtc_htotal = rkdrm_axis_total(&port->timing.h);

	*held_pll_hz = *held_pll_hz ?: pll_claim(crtc_state);
	return 0;
}

/* The state of the port that @state's output hangs on, if the two need fitting. */
static struct drm_crtc_state *port_to_fit(struct drm_connector_state *state)
{
	struct drm_crtc_state *port;

	if (!state->crtc || !state->best_encoder || state->best_encoder->funcs != &encoder_funcs)
		return NULL;

	port = drm_atomic_get_new_crtc_state(state->state, state->crtc);
	return needs_fit(port) ? port : NULL;
}

static int fit_ports(struct drm_atomic_commit *commit, bool monitors, u32 *held_pll_hz)
{
	struct drm_connector_state *state;
	struct drm_connector *connector;
	int i, ret;

	for_each_new_connector_in_state(commit, connector, state, i) {
		struct drm_crtc_state *port = port_to_fit(state);

		if (!port || leads_to_monitor(to_encoder(state->best_encoder)) != monitors)
			continue;

		ret = fit_port(to_encoder(state->best_encoder), port, state, held_pll_hz);
		if (ret)
			return ret;
	}

	return 0;
}

static int encoder_atomic_check(struct drm_encoder *base, struct drm_crtc_state *crtc_state,
				struct drm_connector_state *connector_state)
{
	struct drm_atomic_commit *commit = crtc_state->state;
	struct drm_connector_state *state, *last = NULL;
	struct drm_connector *connector;
	u32 held_pll_hz = 0;
	int i;

	/* The ports share a PLL, so the last call fits them all; every bridge has spoken by then. */
	for_each_new_connector_in_state(commit, connector, state, i)
		if (port_to_fit(state))
			last = state;

	if (connector_state != last)
		return 0;

	/* Monitors choose first, because a panel can make do with another rate. */
	return find_held_pll(commit, &held_pll_hz) ?:
	       fit_ports(commit, true, &held_pll_hz) ?:
	       fit_ports(commit, false, &held_pll_hz);
}

static void encoder_atomic_enable(struct drm_encoder *base, struct drm_atomic_commit *commit)
{
	struct rkdrm_encoder *encoder = to_encoder(base);
	struct drm_connector_state *state =
		drm_atomic_get_new_connector_state(commit, encoder->connector);

	rkdrm_output_enable(encoder->output,
			    to_rkdrm_crtc_state(drm_atomic_get_new_crtc_state(commit, state->crtc)),
			    to_output_state(encoder, state));
}

static void encoder_atomic_disable(struct drm_encoder *base, struct drm_atomic_commit *commit)
{
	struct rkdrm_encoder *encoder = to_encoder(base);
	struct drm_connector_state *state =
		drm_atomic_get_old_connector_state(commit, encoder->connector);

	rkdrm_output_disable(encoder->output, to_rkdrm_crtc(state->crtc));
}

static const struct drm_encoder_helper_funcs encoder_helper_funcs = {
	.mode_valid = encoder_mode_valid,
	.atomic_check = encoder_atomic_check,
	.atomic_enable = encoder_atomic_enable,
	.atomic_disable = encoder_atomic_disable,
};

static void clean_up(struct drm_device *drm, void *data)
{
	struct drm_encoder *base = data;

	if (base->dev)
		drm_encoder_cleanup(base);
}

static u32 find_crtcs(struct rkdrm_device *rkdrm, struct rkdrm_output *output)
{
	struct drm_crtc *crtc;
	u32 mask = 0;

	drm_for_each_crtc(crtc, &rkdrm->drm)
		if ((to_rkdrm_crtc(crtc)->interfaces & BIT(output->interface)) &&
		    rkdrm_port_feeds(crtc->port, output->part.node))
			mask |= drm_crtc_mask(crtc);

	return mask;
}

/* NULL if no port feeds @output; the log has the reason by then. */
struct rkdrm_encoder *rkdrm_encoder_create(struct rkdrm_device *rkdrm, struct rkdrm_output *output)
{
	u32 crtcs = find_crtcs(rkdrm, output);
	struct drm_device *drm = &rkdrm->drm;
	struct rkdrm_encoder *encoder;
	int ret;

	if (!crtcs)
		return NULL;

	encoder = drmm_kzalloc(drm, sizeof(*encoder), GFP_KERNEL);
	if (!encoder)
		return ERR_PTR(-ENOMEM);

	ret = drm_encoder_init(drm, &encoder->base, &encoder_funcs, output->ops->encoder_type, NULL) ?:
	      drmm_add_action_or_reset(drm, clean_up, &encoder->base);
	if (ret)
		return ERR_PTR(ret);

	drm_encoder_helper_add(&encoder->base, &encoder_helper_funcs);
	encoder->base.possible_crtcs = crtcs;
	encoder->output = output;
	encoder->bridge = output->bridge;
	return encoder;
}
