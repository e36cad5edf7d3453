/* SPDX-License-Identifier: GPL-2.0-only */
/* What the wrappers of dw-hdmi's bridge and connector need. */

#ifndef RKDRM_COMPAT_HDMI_H
#define RKDRM_COMPAT_HDMI_H

#include <drm/drm_atomic_helper.h>
#include <drm/drm_bridge.h>

#ifdef DRM_COLOR_FORMAT_YCBCR444
#define COMPAT_YCBCR444		DRM_COLOR_FORMAT_YCBCR444
#define COMPAT_YCBCR422		DRM_COLOR_FORMAT_YCBCR422
#else
#define COMPAT_YCBCR444		BIT(DRM_OUTPUT_COLOR_FORMAT_YCBCR444)
#define COMPAT_YCBCR422		BIT(DRM_OUTPUT_COLOR_FORMAT_YCBCR422)
#endif

#ifdef RKDRM_HAVE_ADD_OVERRIDE_MODES
#define drm_edid_override_connector_update drm_add_override_edid_modes
#endif

/* What a bridge's atomic_enable and atomic_disable are given. */
#ifdef RKDRM_HAVE_BRIDGE_OLD_STATE
#define compat_bridge_commit struct drm_bridge_state
#define compat_bridge_commit_of(argument) ((argument)->base.state)
#else
#define compat_bridge_commit struct drm_atomic_commit
#define compat_bridge_commit_of(argument) (argument)
#endif

#ifndef RKDRM_HAVE_RESET_CRTC
#include "commit.h"

static inline int drm_atomic_helper_reset_crtc(struct drm_crtc *crtc,
					       struct drm_modeset_acquire_ctx *ctx)
{
	struct drm_atomic_commit *commit = drm_atomic_commit_alloc(crtc->dev);
	struct drm_crtc_state *state;
	int ret;

	if (!commit)
		return -ENOMEM;

	commit->acquire_ctx = ctx;
	state = drm_atomic_get_crtc_state(commit, crtc);
	if (!IS_ERR(state))
		state->connectors_changed = true;

	ret = PTR_ERR_OR_ZERO(state) ?: compat_commit(commit);
	drm_atomic_commit_put(commit);
	return ret;
}
#endif

#endif
