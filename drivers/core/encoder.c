// SPDX-License-Identifier: GPL-2.0-only
/* An output's encoder: fits a mode to the port and the link together. */

#include <linux/media-bus-format.h>

#include <drm/drm_atomic.h>
#include <drm/drm_managed.h>
#include <drm/drm_modeset_helper_vtables.h>
#include <drm/drm_print.h>

#include "core.h"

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

/* Completes @port and @state for the CRTC and the mode that @port has. */
int rkdrm_encoder_fit_mode(struct rkdrm_encoder *encoder, struct rkdrm_crtc_state *port,
			   struct rkdrm_sink_bus sink, struct rkdrm_output_state *state,
			   struct rkdrm_reason *why)
{
	struct rkdrm_crtc *crtc = to_rkdrm_crtc(port->base.crtc);
	const struct drm_display_mode *mode = &port->base.mode;
	struct rkdrm_output *output = encoder->output;
	struct rkdrm_fit fit;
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

	port->route = fit.route;
	port->timing = fit.timing;
	port->dclk = fit.dclk;
	return 0;
}

/* Could any of the output's ports show @mode? Call it with the output's lock held. */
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
			ret = rkdrm_encoder_fit_mode(encoder, port, sink_bus(encoder, NULL),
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

	log_refusal(base, mode, &why);
	return MODE_BAD;
}

static int encoder_atomic_check(struct drm_encoder *base, struct drm_crtc_state *crtc_state,
				struct drm_connector_state *connector_state)
{
	struct rkdrm_crtc_state *port = to_rkdrm_crtc_state(crtc_state);
	struct drm_display_mode *adjusted = &crtc_state->adjusted_mode;
	struct rkdrm_encoder *encoder = to_encoder(base);
	struct rkdrm_reason why;
	int ret;

	/* What is running stays as it is, and switching off always works. */
	if (!crtc_state->mode_changed && !crtc_state->connectors_changed &&
	    !(crtc_state->active_changed && crtc_state->active))
		return 0;

	guard(mutex)(&encoder->output->lock);

	ret = rkdrm_encoder_fit_mode(encoder, port, sink_bus(encoder, crtc_state->state),
				     to_output_state(encoder, connector_state), &why);
	if (ret) {
		log_refusal(base, &crtc_state->mode, &why);
		return ret;
	}

	/* The vblank code takes the length of a frame from these. */
	adjusted->crtc_clock = DIV_ROUND_CLOSEST(port->timing.pixel_hz, 1000);
	adjusted->crtc_htotal = rkdrm_axis_total(&port->timing.h);

	return 0;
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

/* Not managed, because one with a bridge must be cleaned up while that is still there. */
static const struct drm_encoder_funcs encoder_funcs = {
	.destroy = drm_encoder_cleanup,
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
