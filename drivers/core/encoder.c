// SPDX-License-Identifier: GPL-2.0-only
/* An output's encoder: fits a mode to the port and the link together. */

#include <linux/media-bus-format.h>

#include <drm/drm_atomic.h>
#include <drm/drm_modeset_helper_vtables.h>
#include <drm/drm_print.h>

#include "core.h"

static struct rkdrm_connector *to_connector(struct drm_encoder *encoder)
{
	return container_of(encoder, struct rkdrm_connector, encoder);
}

struct fit {
	struct rkdrm_timing timing;
	struct rkdrm_dclk_setting dclk;
	struct rkdrm_output_state *state;
};

static int fit_below(struct rkdrm_output *output, struct rkdrm_crtc *crtc,
		     const struct drm_display_mode *mode, u32 max_hz, struct fit *fit,
		     struct rkdrm_reason *why)
{
	int ret = rkdrm_crtc_fit_mode(crtc, mode, max_hz, &fit->timing, &fit->dclk, why);

	if (ret || !output->panel)
		return ret;

	return output->ops->check(output, &fit->timing, mode->clock * 1000, fit->state, why);
}

static int fit_mode(struct rkdrm_output *output, struct rkdrm_crtc *crtc,
		    const struct drm_display_mode *mode, struct fit *fit, struct rkdrm_reason *why)
{
	lockdep_assert_held(&output->lock);

	fit->state->panel_serial = output->panel ? output->panel_serial : 0;

	if (!fit_below(output, crtc, mode, U32_MAX, fit, why))
		return 0;

	/* The nearest clock may be just too fast for a link that carries the mode itself. */
	return fit_below(output, crtc, mode, mode->clock * 1000U, fit, why);
}

/* Could any of the output's ports show @mode? Call it with the output's lock held. */
int rkdrm_encoder_try_mode(struct rkdrm_connector *connector, const struct drm_display_mode *mode,
			   struct rkdrm_reason *why)
{
	struct fit fit = { .state = kzalloc(connector->state_size, GFP_KERNEL) };
	struct drm_crtc *crtc;
	int ret;

	if (!fit.state) {
		rkdrm_refuse(why, "there is no memory to check a mode");
		return -ENOMEM;
	}

	ret = rkdrm_refuse(why, "no video port feeds this output");

	/* Backwards, so that the reason that stays is the first and ablest port's. */
	drm_for_each_crtc_reverse(crtc, connector->base.dev)
		if (ret && drm_encoder_crtc_ok(&connector->encoder, crtc))
			ret = fit_mode(connector->output, to_rkdrm_crtc(crtc), mode, &fit, why);

	kfree(fit.state);
	return ret;
}

static void log_refusal(struct drm_encoder *encoder, const struct drm_display_mode *mode,
			const struct rkdrm_reason *why)
{
	drm_dbg_kms(encoder->dev, "[ENCODER:%d:%s] mode %s: %s\n",
		    encoder->base.id, encoder->name, mode->name, why->text);
}

static enum drm_mode_status encoder_mode_valid(struct drm_encoder *encoder,
					       const struct drm_display_mode *mode)
{
	struct rkdrm_connector *connector = to_connector(encoder);
	struct rkdrm_reason why;

	if (to_rkdrm(encoder->dev)->unbound)
		return MODE_ERROR;

	guard(mutex)(&connector->output->lock);

	if (!rkdrm_encoder_try_mode(connector, mode, &why))
		return MODE_OK;

	log_refusal(encoder, mode, &why);
	return MODE_BAD;
}

static int encoder_atomic_check(struct drm_encoder *encoder, struct drm_crtc_state *base,
				struct drm_connector_state *connector_state)
{
	const struct drm_display_info *info = &connector_state->connector->display_info;
	struct rkdrm_crtc_state *state = to_rkdrm_crtc_state(base);
	struct rkdrm_output *output = to_connector(encoder)->output;
	struct fit fit = { .state = container_of(connector_state, struct rkdrm_output_state, base) };
	struct drm_display_mode *adjusted = &base->adjusted_mode;
	struct rkdrm_reason why;
	int ret;

	/* What is running stays as it is, and switching off always works. */
	if (!base->mode_changed && !base->connectors_changed &&
	    !(base->active_changed && base->active))
		return 0;

	guard(mutex)(&output->lock);

	ret = fit_mode(output, to_rkdrm_crtc(base->crtc), &base->mode, &fit, &why);
	if (ret) {
		log_refusal(encoder, &base->mode, &why);
		return ret;
	}

	state->timing = fit.timing;
	state->dclk = fit.dclk;
	output->ops->route(output, &state->route);
	state->route.interface = output->interface;
	state->route.bus_format = info->num_bus_formats ? info->bus_formats[0] :
							  MEDIA_BUS_FMT_RGB888_1X24;

	/* The vblank code takes the length of a frame from these. */
	adjusted->crtc_clock = DIV_ROUND_CLOSEST(fit.timing.pixel_hz, 1000);
	adjusted->crtc_htotal = rkdrm_axis_total(&fit.timing.h);

	return 0;
}

static void encoder_atomic_enable(struct drm_encoder *encoder, struct drm_atomic_commit *commit)
{
	struct rkdrm_connector *connector = to_connector(encoder);
	struct drm_connector_state *state =
		drm_atomic_get_new_connector_state(commit, &connector->base);

	rkdrm_output_enable(connector->output, to_rkdrm_crtc(state->crtc),
			    container_of(state, struct rkdrm_output_state, base));
}

static void encoder_atomic_disable(struct drm_encoder *encoder, struct drm_atomic_commit *commit)
{
	struct rkdrm_connector *connector = to_connector(encoder);
	struct drm_connector_state *state =
		drm_atomic_get_old_connector_state(commit, &connector->base);

	rkdrm_output_disable(connector->output, to_rkdrm_crtc(state->crtc));
}

static const struct drm_encoder_helper_funcs encoder_helper_funcs = {
	.mode_valid = encoder_mode_valid,
	.atomic_check = encoder_atomic_check,
	.atomic_enable = encoder_atomic_enable,
	.atomic_disable = encoder_atomic_disable,
};

int rkdrm_encoder_init(struct rkdrm_device *rkdrm, struct rkdrm_connector *connector,
		       u32 possible_crtcs)
{
	struct drm_encoder *encoder = &connector->encoder;
	int ret;

	ret = drmm_encoder_init(&rkdrm->drm, encoder, NULL, connector->output->ops->encoder_type,
				NULL);
	if (ret)
		return ret;

	drm_encoder_helper_add(encoder, &encoder_helper_funcs);
	encoder->possible_crtcs = possible_crtcs;
	return 0;
}
