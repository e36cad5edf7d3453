// SPDX-License-Identifier: GPL-2.0-only
/* Plans a commit's modesets. The ports share PLLs, so they are fitted together. */

#include <drm/drm_atomic.h>

#include "core.h"

/* Who has the least choice of clocks chooses first. */
enum turn { TURN_REFERENCE, TURN_MONITOR, TURN_PANEL };

struct plan {
	struct drm_atomic_commit *commit;
	u32 held_pll_hz;
	u32 fitted_crtcs;
};

/* What is running stays as it is, and switching off always works. */
static bool needs_fit(const struct drm_crtc_state *state)
{
	return state->mode_changed || state->connectors_changed ||
	       (state->active_changed && state->active);
}

/*
 * The PLL's rate, if a port that keeps its clock has chosen one. DPMS does not give it
 * up. Ports outside @commit are not locked, or their flips would wait for our panels.
 */
static u32 find_held_pll(struct drm_atomic_commit *commit)
{
	struct drm_crtc *base;
	u32 hz = 0;

	drm_modeset_lock_assert_held(&commit->dev->mode_config.connection_mutex);

	drm_for_each_crtc(base, commit->dev) {
		struct drm_crtc_state *state = drm_atomic_get_new_crtc_state(commit, base);
		struct rkdrm_crtc *crtc = to_rkdrm_crtc(base);

		if (state && needs_fit(state) && !to_rkdrm_crtc_state(state)->keeps_running)
			continue;

		/* A non-blocking modeset may not have left the PLL yet. */
		if (crtc->last_modeset)
			wait_for_completion_timeout(&crtc->last_modeset->hw_done, 10 * HZ);

		hz = hz ?: crtc->claimed_pll_hz;
	}

	return hz;
}

/* The state of the port that @state's output hangs on, if the two need fitting. */
static struct drm_crtc_state *port_to_fit(struct drm_connector_state *state)
{
	struct drm_crtc_state *port;

	if (!rkdrm_encoder_of(state))
		return NULL;

	port = drm_atomic_get_new_crtc_state(state->state, state->crtc);
	return needs_fit(port) ? port : NULL;
}

/* The vblank code takes the length of a frame from this mode, and a bridge its timing. */
static void adjust_mode(struct drm_display_mode *mode, const struct rkdrm_timing *timing)
{
	mode->hdisplay = timing->h.active;
	mode->hsync_start = mode->hdisplay + timing->h.front_porch;
	mode->hsync_end = mode->hsync_start + timing->h.sync_len;
	mode->htotal = rkdrm_axis_total(&timing->h);
	mode->crtc_htotal = mode->htotal;
	mode->crtc_clock = DIV_ROUND_CLOSEST(timing->pixel_hz, 1000);
}

static int fit_port(struct plan *plan, struct drm_connector_state *connector_state,
		    struct drm_crtc_state *crtc_state)
{
	struct rkdrm_encoder *encoder = rkdrm_encoder_of(connector_state);
	struct rkdrm_output_state *state = rkdrm_output_state_of(encoder, connector_state);
	struct rkdrm_crtc_state *port = to_rkdrm_crtc_state(crtc_state);
	struct rkdrm_sink_bus sink;
	struct rkdrm_reason why;
	int ret;

	guard(mutex)(&encoder->output->lock);

	sink = rkdrm_sink_bus(encoder, plan->commit);
	if (plan->fitted_crtcs & drm_crtc_mask(crtc_state->crtc))
		ret = rkdrm_fit_clone(encoder, port, sink, state, &why);
	else
		ret = rkdrm_fit_mode(encoder, port, sink, plan->held_pll_hz, state, &why);
	if (ret) {
		rkdrm_encoder_log_refusal(encoder, &crtc_state->mode, &why);
		return ret;
	}

	/* Older kernels tell a bridge its mode only if this is set. */
	crtc_state->mode_changed |= crtc_state->connectors_changed && !port->keeps_running;

	adjust_mode(&crtc_state->adjusted_mode, &port->timing);
	plan->held_pll_hz = plan->held_pll_hz ?: rkdrm_crtc_pll_claim(crtc_state);
	plan->fitted_crtcs |= drm_crtc_mask(crtc_state->crtc);
	return 0;
}

static enum turn turn_of(struct rkdrm_encoder *encoder)
{
	if (encoder->output->reference)
		return TURN_REFERENCE;

	return rkdrm_leads_to_monitor(encoder) ? TURN_MONITOR : TURN_PANEL;
}

static int take_turn(struct plan *plan, enum turn turn)
{
	struct drm_connector_state *state;
	struct drm_connector *connector;
	int i, ret;

	for_each_new_connector_in_state(plan->commit, connector, state, i) {
		struct drm_crtc_state *port = port_to_fit(state);

		if (!port || turn_of(rkdrm_encoder_of(state)) != turn)
			continue;

		ret = fit_port(plan, state, port);
		if (ret)
			return ret;
	}

	return 0;
}

static int fit_ports(struct drm_atomic_commit *commit)
{
	struct plan plan = { .commit = commit, .held_pll_hz = find_held_pll(commit) };

	return take_turn(&plan, TURN_REFERENCE) ?:
	       take_turn(&plan, TURN_MONITOR) ?:
	       take_turn(&plan, TURN_PANEL);
}

/* Each encoder's check. The last does the work, for every bridge has spoken by then. */
int rkdrm_plan_modesets(struct drm_encoder *encoder, struct drm_crtc_state *crtc_state,
			struct drm_connector_state *connector_state)
{
	struct drm_atomic_commit *commit = crtc_state->state;
	struct drm_connector_state *state, *last = NULL;
	struct drm_connector *connector;
	int i;

	for_each_new_connector_in_state(commit, connector, state, i)
		if (port_to_fit(state))
			last = state;

	if (connector_state != last)
		return 0;

	if (rkdrm_clones_keep_ports_running(commit, true) && !fit_ports(commit))
		return 0;

	rkdrm_clones_keep_ports_running(commit, false);
	return fit_ports(commit);
}

/* The rate to which @commit sets the reference clock's PLL, or 0. */
static u32 new_reference_hz(struct drm_atomic_commit *commit)
{
	struct drm_connector_state *state;
	struct drm_connector *connector;
	int i;

	for_each_new_connector_in_state(commit, connector, state, i) {
		struct drm_crtc_state *port = port_to_fit(state);

		if (port && rkdrm_encoder_of(state)->output->reference)
			return rkdrm_crtc_reference_claim(port);
	}

	return 0;
}

/*
 * A port stays on the reference clock's PLL when that output leaves its clones.
 * If @commit needs the PLL at another rate, this gives the port a modeset and
 * returns 1; the commit must then be planned again.
 */
int rkdrm_plan_free_reference(struct drm_atomic_commit *commit)
{
	u32 hz = new_reference_hz(commit);
	struct drm_crtc *crtc;
	int moved = 0;

	drm_for_each_crtc(crtc, commit->dev) {
		struct drm_crtc_state *state = drm_atomic_get_new_crtc_state(commit, crtc);
		u32 claim = state ? rkdrm_crtc_reference_claim(state) :
				    to_rkdrm_crtc(crtc)->claimed_reference_hz;

		if (!hz || !claim || claim == hz)
			continue;

		state = drm_atomic_get_crtc_state(commit, crtc);
		if (IS_ERR(state))
			return PTR_ERR(state);

		state->mode_changed = true;
		moved = 1;
	}

	return moved;
}
