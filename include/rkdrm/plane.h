/* SPDX-License-Identifier: GPL-2.0-only */
/* A hardware window as the core sees it. */

#ifndef RKDRM_PLANE_H
#define RKDRM_PLANE_H

#include <drm/drm_plane.h>

#include <rkdrm/lib/reason.h>

struct rkdrm_crtc;
struct rkdrm_crtc_state;
struct rkdrm_device;
struct rkdrm_plane;

struct rkdrm_plane_ops {
	/* Of the controller's state, which starts with a struct drm_plane_state. */
	size_t state_size;
	u32 min_size;
	u32 max_size;

	/* Turns a visible, clipped @state into register values. */
	int (*check)(struct rkdrm_plane *plane, struct drm_plane_state *state,
		     const struct rkdrm_crtc_state *port, struct rkdrm_reason *why);
	void (*update)(struct rkdrm_plane *plane, const struct drm_plane_state *state);
	void (*disable)(struct rkdrm_plane *plane);
};

struct rkdrm_plane_desc {
	const struct rkdrm_plane_ops *ops;
	const u32 *formats;
	unsigned int num_formats;
	const char *name;
	void *hw;
};

struct rkdrm_plane {
	struct drm_plane base;
	void *hw;		/* the controller's own */

	/* private: */
	const struct rkdrm_plane_ops *ops;
	size_t state_size;
	struct rkdrm_crtc *crtc;
};

struct rkdrm_plane *rkdrm_primary_plane_create(struct rkdrm_device *rkdrm,
					       const struct rkdrm_plane_desc *desc);

/* Where the first visible pixel of @state is, as the controller addresses it. */
dma_addr_t rkdrm_plane_address(struct drm_plane_state *state);

#define to_rkdrm_plane(plane)	container_of(plane, struct rkdrm_plane, base)

#endif
