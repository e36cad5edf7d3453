// SPDX-License-Identifier: GPL-2.0-only
/* Atomic check and commit for the card as a whole. */

#include <drm/drm_atomic.h>
#include <drm/drm_atomic_helper.h>
#include <drm/drm_drv.h>
#include <drm/drm_gem_framebuffer_helper.h>
#include <drm/drm_modeset_helper_vtables.h>
#include <drm/drm_print.h>

#include "core.h"

/* A buffer may be larger than any window, which then shows a part of it. */
#define MAX_BUFFER_SIZE		16384

static int card_atomic_check(struct drm_device *drm, struct drm_atomic_commit *state)
{
	/* A request that was under way at the unplug ends here. */
	if (to_rkdrm(drm)->unbound)
		return -ENODEV;

	return drm_atomic_helper_check(drm, state);
}

static const struct drm_mode_config_funcs mode_config_funcs = {
	.fb_create = drm_gem_fb_create,
	.atomic_check = card_atomic_check,
	.atomic_commit = drm_atomic_helper_commit,
};

/* With a dirty hook the console draws into a copy, which other cards need not pay for. */
static const struct drm_mode_config_funcs damage_mode_config_funcs = {
	.fb_create = drm_gem_fb_create_with_dirty,
	.atomic_check = card_atomic_check,
	.atomic_commit = drm_atomic_helper_commit,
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

	/* A port's registers are there only while it is on, so its planes come last. */
	drm_atomic_helper_commit_modeset_disables(drm, state);
	drm_atomic_helper_commit_modeset_enables(drm, state);
	drm_atomic_helper_commit_planes(drm, state, DRM_PLANE_COMMIT_ACTIVE_ONLY);
	drm_atomic_helper_commit_hw_done(state);

	/* Old buffers are fetched until the latch, which need not be the next vblank. */
	drm_atomic_helper_wait_for_flip_done(drm, state);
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
	return 0;
}

/* As drm_atomic_helper_shutdown(), but no later commit can undo it. */
void rkdrm_shut_down_for_good(struct rkdrm_device *rkdrm)
{
	struct drm_device *drm = &rkdrm->drm;
	struct drm_modeset_acquire_ctx ctx;
	int ret;

	DRM_MODESET_LOCK_ALL_BEGIN(drm, ctx, 0, ret);
	ret = drm_atomic_helper_disable_all(drm, &ctx);
	if (ret != -EDEADLK)
		rkdrm->unbound = true;
	DRM_MODESET_LOCK_ALL_END(drm, ctx, ret);

	if (ret)
		drm_err(drm, "could not switch the outputs off: %pe\n", ERR_PTR(ret));
}
