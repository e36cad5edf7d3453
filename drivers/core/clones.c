// SPDX-License-Identifier: GPL-2.0-only
/*
 * Outputs that join or leave a port while another shows its picture. The atomic
 * helpers would switch them all off and on, so such a change is kept from them.
 */

#include <drm/drm_atomic.h>
#include <drm/drm_bridge.h>

#include "core.h"

/* Whether two outputs can share a port depends on the mode and the sinks, so check decides. */
void rkdrm_clones_allow(struct drm_device *drm)
{
	struct drm_encoder *one, *other;

	drm_for_each_encoder(one, drm)
		drm_for_each_encoder(other, drm)
			if (one->possible_crtcs & other->possible_crtcs)
				one->possible_clones |= drm_encoder_mask(other);
}

static bool needs_new_link(const struct drm_connector_state *old,
			   const struct drm_connector_state *state)
{
	return old->link_status == DRM_LINK_STATUS_BAD ||
	       old->max_requested_bpc != state->max_requested_bpc;
}

static bool only_clones_change(struct drm_atomic_commit *commit, struct drm_crtc_state *port)
{
	struct drm_connector_state *old, *state;
	struct drm_connector *connector;
	bool one_stays = false;
	int i;

	if (!commit->allow_modeset || !port->connectors_changed || !port->active ||
	    port->mode_changed || port->active_changed)
		return false;

	/* With the same outputs as before, it is a bridge that asks for a restart. */
	if (port->connector_mask == drm_atomic_get_old_crtc_state(commit, port->crtc)->connector_mask)
		return false;

	/* Its links expect the bootloader's format, which a new clone would replace. */
	if (READ_ONCE(to_rkdrm_crtc(port->crtc)->inherited))
		return false;

	for_each_oldnew_connector_in_state(commit, connector, old, state, i) {
		if (old->crtc != port->crtc || state->crtc != port->crtc || !rkdrm_encoder_of(state))
			continue;
		if (needs_new_link(old, state))
			return false;
		one_stays = true;
	}

	return one_stays;
}

/* Marks the ports that could run on, or else none. Returns whether any is marked. */
bool rkdrm_clones_keep_ports_running(struct drm_atomic_commit *commit, bool keep)
{
	struct drm_crtc_state *state;
	struct drm_crtc *crtc;
	bool any = false;
	int i;

	for_each_new_crtc_in_state(commit, crtc, state, i) {
		struct rkdrm_crtc_state *port = to_rkdrm_crtc_state(state);

		port->keeps_running = keep && only_clones_change(commit, state);
		any |= port->keeps_running;
	}

	return any;
}

/* The state of @state's port, if that runs on and the output is not on it in @other. */
static struct rkdrm_crtc_state *running_port(struct drm_atomic_commit *commit,
					     const struct drm_connector_state *state,
					     const struct drm_connector_state *other)
{
	struct rkdrm_crtc_state *port;

	if (!rkdrm_encoder_of(state) || state->crtc == other->crtc)
		return NULL;

	port = to_rkdrm_crtc_state(drm_atomic_get_new_crtc_state(commit, state->crtc));
	return port->keeps_running ? port : NULL;
}

static void leave(struct rkdrm_encoder *encoder, struct drm_atomic_commit *commit)
{
	struct rkdrm_output *output = encoder->output;

	drm_atomic_bridge_chain_disable(encoder->bridge, commit);
	scoped_guard(mutex, &output->lock) {
		rkdrm_output_hide(output);
		rkdrm_output_disable(output);
	}

	drm_atomic_bridge_chain_post_disable(encoder->bridge, commit);
	scoped_guard(mutex, &output->lock)
		rkdrm_output_unprepare(output);
}

/* After the helpers' disables and before their enables, for an output may change ports. */
void rkdrm_clones_leave(struct drm_atomic_commit *commit)
{
	struct drm_connector_state *old, *state;
	struct drm_crtc_state *crtc_state;
	struct drm_connector *connector;
	struct drm_crtc *base;
	int i;

	for_each_oldnew_connector_in_state(commit, connector, old, state, i)
		if (running_port(commit, old, state))
			leave(rkdrm_encoder_of(old), commit);

	for_each_new_crtc_in_state(commit, base, crtc_state, i) {
		struct rkdrm_crtc_state *port = to_rkdrm_crtc_state(crtc_state);
		struct rkdrm_crtc *crtc = to_rkdrm_crtc(base);

		if (port->keeps_running && crtc->running)
			crtc->ops->reconnect(crtc, port);
	}
}

static void join(struct drm_connector_state *state, const struct rkdrm_crtc_state *port,
		 struct drm_atomic_commit *commit)
{
	struct rkdrm_encoder *encoder = rkdrm_encoder_of(state);
	struct rkdrm_output *output = encoder->output;

	drm_bridge_chain_mode_set(encoder->bridge, &port->base.mode, &port->base.adjusted_mode);
	scoped_guard(mutex, &output->lock)
		rkdrm_output_prepare(output, port, rkdrm_output_state_of(encoder, state));

	drm_atomic_bridge_chain_pre_enable(encoder->bridge, commit);
	scoped_guard(mutex, &output->lock) {
		rkdrm_output_enable(output);
		rkdrm_output_show(output);
	}

	drm_atomic_bridge_chain_enable(encoder->bridge, commit);
}

void rkdrm_clones_join(struct drm_atomic_commit *commit)
{
	struct drm_connector_state *old, *state;
	struct drm_connector *connector;
	int i;

	for_each_oldnew_connector_in_state(commit, connector, old, state, i) {
		struct rkdrm_crtc_state *port = running_port(commit, state, old);

		if (port)
			join(state, port, commit);
	}
}
