// SPDX-License-Identifier: GPL-2.0-only
/* An output's encoder: the modes that it takes, and its part in a modeset. */

#include <drm/drm_atomic.h>
#include <drm/drm_managed.h>
#include <drm/drm_modeset_helper_vtables.h>
#include <drm/drm_print.h>

#include "handover.h"

/* Not managed, because one with a bridge must be cleaned up while that is still there. */
static const struct drm_encoder_funcs encoder_funcs = {
	.destroy = drm_encoder_cleanup,
};

static struct rkdrm_encoder *to_encoder(struct drm_encoder *base)
{
	return container_of(base, struct rkdrm_encoder, base);
}

/* The encoder that @state uses, unless it is writeback's or there is none. */
struct rkdrm_encoder *rkdrm_encoder_of(const struct drm_connector_state *state)
{
	if (!state->crtc || !state->best_encoder || state->best_encoder->funcs != &encoder_funcs)
		return NULL;

	return to_encoder(state->best_encoder);
}

void rkdrm_encoder_log_refusal(struct rkdrm_encoder *encoder, const struct drm_display_mode *mode,
			       const struct rkdrm_reason *why)
{
	drm_dbg_kms(encoder->base.dev, "[ENCODER:%d:%s] mode %s: %s\n",
		    encoder->base.base.id, encoder->base.name, mode->name, why->text);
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
	if ((encoder->bridge || encoder->output->has_monitor) && mode->type & DRM_MODE_TYPE_PREFERRED &&
	    encoder->reported_khz != mode->clock) {
		dev_warn_ratelimited(encoder->output->part.dev, "%s: preferred mode %dx%d: %s\n",
				     encoder->connector->name, mode->hdisplay, mode->vdisplay,
				     why.text);
		encoder->reported_khz = mode->clock;
	}

	rkdrm_encoder_log_refusal(encoder, mode, &why);
	return MODE_BAD;
}

static void step_clones(const struct drm_crtc_state *port, void (*step)(struct rkdrm_output *))
{
	struct drm_encoder *base;

	drm_for_each_encoder_mask(base, port->crtc->dev, port->encoder_mask) {
		if (base->funcs != &encoder_funcs)
			continue;

		guard(mutex)(&to_encoder(base)->output->lock);

		step(to_encoder(base)->output);
	}
}

/* A bridge may use the link from pre_enable to post_disable, so these two go with the port. */
void rkdrm_encoders_prepare_bridged(const struct drm_crtc_state *port)
{
	struct drm_encoder *base;

	drm_for_each_encoder_mask(base, port->crtc->dev, port->encoder_mask) {
		if (base->funcs != &encoder_funcs)
			continue;

		guard(mutex)(&to_encoder(base)->output->lock);

		if (to_encoder(base)->bridge)
			rkdrm_output_prepare(to_encoder(base)->output, to_rkdrm_crtc_state(port), NULL);
	}
}

void rkdrm_encoders_unprepare_bridged(const struct drm_crtc_state *port)
{
	step_clones(port, rkdrm_output_unprepare);
}

/* The helpers enable encoders in the order of their connectors. */
static bool is_last_clone(struct drm_atomic_commit *commit, struct drm_connector_state *own)
{
	struct drm_connector_state *state, *last = NULL;
	struct drm_connector *connector;
	int i;

	for_each_new_connector_in_state(commit, connector, state, i)
		if (state->crtc == own->crtc && rkdrm_encoder_of(state))
			last = state;

	return last == own;
}

static void encoder_atomic_enable(struct drm_encoder *base, struct drm_atomic_commit *commit)
{
	struct rkdrm_encoder *encoder = to_encoder(base);
	struct drm_connector_state *state =
		drm_atomic_get_new_connector_state(commit, encoder->connector);
	struct rkdrm_crtc_state *port =
		to_rkdrm_crtc_state(drm_atomic_get_new_crtc_state(commit, state->crtc));

	scoped_guard(mutex, &encoder->output->lock) {
		if (port->inherits) {
			rkdrm_output_inherit(encoder->output, port);
			break;
		}

		if (!encoder->bridge)
			rkdrm_output_prepare(encoder->output, port,
					     rkdrm_output_state_of(encoder, state));
		rkdrm_output_enable(encoder->output);
	}

	if (!is_last_clone(commit, state))
		return;

	/* Even into the dark, so that programs get their vblanks. */
	rkdrm_crtc_start(to_rkdrm_crtc(state->crtc), port);
	if (!port->inherits)
		step_clones(&port->base, rkdrm_output_show);
}

static void encoder_atomic_disable(struct drm_encoder *base, struct drm_atomic_commit *commit)
{
	struct rkdrm_encoder *encoder = to_encoder(base);
	struct drm_crtc *crtc = drm_atomic_get_old_connector_state(commit, encoder->connector)->crtc;

	step_clones(drm_atomic_get_old_crtc_state(commit, crtc), rkdrm_output_hide);
	rkdrm_crtc_stop(to_rkdrm_crtc(crtc));

	guard(mutex)(&encoder->output->lock);

	rkdrm_output_disable(encoder->output);
	if (!encoder->bridge)
		rkdrm_output_unprepare(encoder->output);
}

static const struct drm_encoder_helper_funcs encoder_helper_funcs = {
	.mode_valid = encoder_mode_valid,
	.atomic_check = rkdrm_plan_modesets,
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

	if (!crtcs || output->is_second_channel)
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
