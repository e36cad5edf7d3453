// SPDX-License-Identifier: GPL-2.0-only
/*
 * System sleep, as DPMS on the ports that run.
 *
 * drm_mode_config_helper_resume() has one try, for all ports together, at a
 * state that it then drops. Here the state stays with the card, so a port that
 * does not wake holds up no other, and can be switched on later.
 */

#include <linux/sched/mm.h>

#include <drm/drm_atomic.h>
#include <drm/drm_drv.h>
#include <drm/drm_print.h>
#include <drm/drm_probe_helper.h>

#include <compat/client.h>
#include <compat/commit.h>

#include "core.h"

static int commit_active(struct drm_device *drm, u32 crtc_mask, bool active,
			 struct drm_modeset_acquire_ctx *ctx)
{
	struct drm_atomic_commit *commit = drm_atomic_commit_alloc(drm);
	struct drm_crtc *crtc;
	int ret = 0;

	if (!commit)
		return -ENOMEM;

	commit->acquire_ctx = ctx;
	drm_for_each_crtc(crtc, drm) {
		struct drm_crtc_state *state;

		if (!(crtc_mask & drm_crtc_mask(crtc)))
			continue;

		state = drm_atomic_get_crtc_state(commit, crtc);
		ret = PTR_ERR_OR_ZERO(state);
		if (ret)
			break;

		state->active = active && state->enable;
	}

	ret = ret ?: compat_commit(commit);
	drm_atomic_commit_put(commit);
	return ret;
}

/* Ports that are off take part too, since a modeset of theirs may still be under way. */
static int stop_ports(struct rkdrm_device *rkdrm)
{
	struct drm_device *drm = &rkdrm->drm;
	struct drm_modeset_acquire_ctx ctx;
	struct drm_crtc *crtc;
	int ret;

	DRM_MODESET_LOCK_ALL_BEGIN(drm, ctx, 0, ret);
	rkdrm->sleeping_crtcs = 0;
	drm_for_each_crtc(crtc, drm)
		if (crtc->state->active)
			rkdrm->sleeping_crtcs |= drm_crtc_mask(crtc);
	ret = commit_active(drm, U32_MAX, false, &ctx);
	DRM_MODESET_LOCK_ALL_END(drm, ctx, ret);

	return ret;
}

static int start_port(struct drm_crtc *crtc)
{
	struct drm_device *drm = crtc->dev;
	struct drm_modeset_acquire_ctx ctx;
	int ret;

	DRM_MODESET_LOCK_ALL_BEGIN(drm, ctx, 0, ret);
	ret = commit_active(drm, drm_crtc_mask(crtc), true, &ctx);
	DRM_MODESET_LOCK_ALL_END(drm, ctx, ret);

	return ret;
}

static void resume_clients(struct drm_device *drm)
{
	drm_client_dev_resume(drm);
	drm_kms_helper_poll_enable(drm);
}

int rkdrm_card_suspend(struct rkdrm_device *rkdrm)
{
	struct drm_device *drm = &rkdrm->drm;
	int ret;

	drm_kms_helper_poll_disable(drm);
	drm_client_dev_suspend(drm);

	ret = stop_ports(rkdrm);
	if (ret)
		resume_clients(drm);

	return ret;
}

void rkdrm_card_resume(struct rkdrm_device *rkdrm)
{
	struct drm_device *drm = &rkdrm->drm;
	struct drm_crtc *crtc;

	drm_for_each_crtc(crtc, drm) {
		int ret, tries = RKDRM_COMMIT_TRIES;

		if (!(rkdrm->sleeping_crtcs & drm_crtc_mask(crtc)))
			continue;

		while ((ret = start_port(crtc)) == -ENOMEM && --tries)
			memalloc_retry_wait(GFP_KERNEL);
		if (ret)
			drm_err(drm, "%s stays off after the resume: its commit fails with %pe; DPMS or a modeset tries again\n",
				crtc->name, ERR_PTR(ret));
	}

	resume_clients(drm);
}
