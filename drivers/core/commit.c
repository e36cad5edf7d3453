// SPDX-License-Identifier: GPL-2.0-only
/* Atomic check and commit for the card as a whole. */

#include <linux/clk.h>
#include <linux/of.h>
#include <linux/sched/mm.h>

#include <drm/drm_atomic.h>
#include <drm/drm_atomic_helper.h>
#include <drm/drm_drv.h>
#include <drm/drm_gem_framebuffer_helper.h>
#include <drm/drm_modeset_helper_vtables.h>
#include <drm/drm_print.h>

#include "debug.h"

#include <compat/hooks.h>

/* A buffer may be larger than any window, which then shows a part of it. */
#define MAX_BUFFER_SIZE		16384

/* A CRTC's state once @commit is done. It is locked, but the commit does not wait for its frames. */
const struct rkdrm_crtc_state *rkdrm_crtc_state_after(struct drm_atomic_commit *commit,
						      struct drm_crtc *crtc)
{
	struct drm_crtc_state *state = drm_atomic_get_new_crtc_state(commit, crtc);
	int ret = state ? 0 : drm_modeset_lock(&crtc->mutex, commit->acquire_ctx);

	return ret ? ERR_PTR(ret) : to_rkdrm_crtc_state(state ?: crtc->state);
}

static unsigned long bus_hz_for(struct rkdrm_crtc *crtc, const struct rkdrm_crtc_state *port)
{
	return crtc->ops->bus_hz ? crtc->ops->bus_hz(crtc, port) : clk_get_rate(crtc->bus_clock);
}

static int check_modesets(struct drm_atomic_commit *commit)
{
	struct drm_crtc_state *state;
	struct drm_crtc *crtc;
	int i, ret;

	ret = drm_atomic_helper_check_modeset(commit->dev, commit);
	if (ret || !commit->allow_modeset)
		return ret;

	ret = rkdrm_plan_free_reference(commit);
	if (ret > 0)
		ret = drm_atomic_helper_check_modeset(commit->dev, commit);
	if (ret)
		return ret;

	for_each_new_crtc_in_state(commit, crtc, state, i) {
		struct rkdrm_crtc_state *port = to_rkdrm_crtc_state(state);

		if (port->keeps_running)
			state->connectors_changed = false;
		if (state->active_changed || state->mode_changed)
			port->bus_hz = bus_hz_for(to_rkdrm_crtc(crtc), port);
	}

	return 0;
}

static bool is_empty(struct drm_atomic_commit *commit)
{
	struct drm_plane_state *plane_state;
	struct drm_crtc_state *crtc_state;
	struct drm_plane *plane;
	struct drm_crtc *crtc;
	int i;

	for_each_new_crtc_in_state(commit, crtc, crtc_state, i)
		return false;
	for_each_new_plane_in_state(commit, plane, plane_state, i)
		return false;

	return !commit->num_connector;
}

static int card_atomic_check(struct drm_device *drm, struct drm_atomic_commit *commit)
{
	int ret;

	/* A late request ends here. The console's damage names nothing by now, and must not fail. */
	if (to_rkdrm(drm)->unbound)
		return is_empty(commit) ? 0 : -ENODEV;

	ret = check_modesets(commit) ?:
	      rkdrm_areas_add(commit) ?:
	      drm_atomic_helper_check_planes(drm, commit) ?:
	      rkdrm_bandwidth_check(commit);
	if (ret || !commit->legacy_cursor_update)
		return ret;

	/* Any other update must wait for the latch, or its old buffer would go too soon. */
	commit->async_update = !drm_atomic_helper_async_check(drm, commit);
	commit->legacy_cursor_update = commit->async_update;
	return 0;
}

static int card_atomic_commit(struct drm_device *drm, struct drm_atomic_commit *commit, bool nonblock)
{
	int ret = drm_atomic_helper_commit(drm, commit, nonblock);
	struct drm_crtc_state *state;
	struct drm_crtc *crtc;
	int i;

	if (ret || !commit->allow_modeset)
		return ret;

	for_each_new_crtc_in_state(commit, crtc, state, i)
		if (drm_atomic_crtc_needs_modeset(state))
			rkdrm_crtc_note_modeset(to_rkdrm_crtc(crtc));

	return 0;
}

static const struct drm_mode_config_funcs mode_config_funcs = {
	.fb_create = drm_gem_fb_create,
	.get_format_info = compat_format_info,
	.atomic_check = card_atomic_check,
	.atomic_commit = card_atomic_commit,
};

/* With a dirty hook the console draws into a copy, which other cards need not pay for. */
static const struct drm_mode_config_funcs damage_mode_config_funcs = {
	.fb_create = drm_gem_fb_create_with_dirty,
	.get_format_info = compat_format_info,
	.atomic_check = card_atomic_check,
	.atomic_commit = card_atomic_commit,
};

static bool needs_damage(struct rkdrm_device *rkdrm)
{
	unsigned int i;

	for (i = 0; i < rkdrm->parts.count; i++) {
		struct rkdrm_output *output = rkdrm_part_to_output(rkdrm->parts.part[i]);

		if (output && output->needs_damage)
			return true;
	}

	return false;
}

static void card_commit_tail(struct drm_atomic_commit *state)
{
	struct drm_device *drm = state->dev;
	struct drm_crtc_state *crtc_state;
	struct drm_crtc *crtc;
	int i;

	/* A port's registers are there only while it is on, so its planes come last. */
	drm_atomic_helper_commit_modeset_disables(drm, state);
	rkdrm_clones_leave(state);
	drm_atomic_helper_commit_modeset_enables(drm, state);
	rkdrm_clones_join(state);
	for_each_new_crtc_in_state(state, crtc, crtc_state, i)
		rkdrm_flush_commit(to_rkdrm_crtc(crtc), state);
	drm_atomic_helper_commit_hw_done(state);

	/* Old buffers are fetched until the latch, which need not be the next vblank. */
	drm_atomic_helper_wait_for_flip_done(drm, state);
	rkdrm_flush_keep_buffers(state);
	drm_atomic_helper_cleanup_planes(drm, state);
}

static const struct drm_mode_config_helper_funcs mode_config_helper_funcs = {
	.atomic_commit_tail = card_commit_tail,
};

int rkdrm_mode_config_init(struct rkdrm_device *rkdrm)
{
	struct drm_mode_config *config = &rkdrm->drm.mode_config;
	int ret;

	ret = drmm_mode_config_init(&rkdrm->drm);
	if (ret)
		return ret;

	config->max_width = MAX_BUFFER_SIZE;
	config->max_height = MAX_BUFFER_SIZE;
	config->preferred_depth = 24;
	config->funcs = needs_damage(rkdrm) ? &damage_mode_config_funcs : &mode_config_funcs;
	config->helper_private = &mode_config_helper_funcs;

	of_property_read_u32(rkdrm->drm.dev->of_node, "max-memory-bandwidth",
			     &rkdrm->max_bandwidth);
	return 0;
}

/* A port that stayed on would read buffers that are about to be freed. */
static int disable_all(struct drm_device *drm, struct drm_modeset_acquire_ctx *ctx)
{
	int ret, tries = RKDRM_COMMIT_TRIES;

	while ((ret = drm_atomic_helper_disable_all(drm, ctx)) == -ENOMEM && --tries)
		memalloc_retry_wait(GFP_KERNEL);

	return ret;
}

/* As drm_atomic_helper_shutdown(), but no later commit can undo it. */
void rkdrm_shut_down_for_good(struct rkdrm_device *rkdrm)
{
	struct drm_device *drm = &rkdrm->drm;
	struct drm_modeset_acquire_ctx ctx;
	int ret;

	DRM_MODESET_LOCK_ALL_BEGIN(drm, ctx, 0, ret);
	ret = disable_all(drm, &ctx);
	if (ret != -EDEADLK)
		rkdrm->unbound = true;
	DRM_MODESET_LOCK_ALL_END(drm, ctx, ret);

	if (ret)
		drm_err(drm, "could not switch the outputs off: %pe\n", ERR_PTR(ret));
}
