/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef RKDRM_COMPAT_VBLANK_H
#define RKDRM_COMPAT_VBLANK_H

#include <drm/drm_vblank.h>

/* Such a kernel has one delay for all drivers. */
#ifndef RKDRM_HAVE_VBLANK_CONFIG
struct drm_vblank_crtc_config {
	int offdelay_ms;
};

static inline void drm_crtc_vblank_on_config(struct drm_crtc *crtc,
					     const struct drm_vblank_crtc_config *config)
{
	drm_crtc_vblank_on(crtc);
}
#endif

#endif
