/* SPDX-License-Identifier: GPL-2.0-only */
/* The windows that a port shows, and how each is blended with those below. */

#ifndef RKDRM_STACK_H
#define RKDRM_STACK_H

#include <linux/limits.h>
#include <linux/types.h>

#define RKDRM_MAX_LAYERS	8

struct drm_plane_state;

enum rkdrm_pixel_alpha {
	RKDRM_ALPHA_NONE,
	RKDRM_ALPHA_PREMULTIPLIED,
	RKDRM_ALPHA_COVERAGE,
};

struct rkdrm_layer {
	u8 window;
	u8 alpha;
	u8 pixel_alpha;

	/* private: */
	u8 zpos;
	u8 plane_index;
};

struct rkdrm_stack {
	u8 count;
	struct rkdrm_layer layers[RKDRM_MAX_LAYERS];	/* from the bottom up */
};

enum rkdrm_pixel_alpha rkdrm_pixel_alpha(const struct drm_plane_state *state);

static inline bool rkdrm_layer_is_opaque(const struct rkdrm_layer *layer)
{
	return layer->alpha == U8_MAX && layer->pixel_alpha == RKDRM_ALPHA_NONE;
}

/* True if the layer's colours as they are, unblended, are what it looks like over black. */
static inline bool rkdrm_layer_is_final_over_black(const struct rkdrm_layer *layer)
{
	return layer->alpha == U8_MAX && layer->pixel_alpha != RKDRM_ALPHA_COVERAGE;
}

#endif
