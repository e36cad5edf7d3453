// SPDX-License-Identifier: GPL-2.0-only
/* Legacy cursor updates that wait neither for a frame nor for other commits. */

#include <drm/drm_atomic.h>

#include "core.h"

/* Only the plane's state will be kept, so the port's must stay as it is. */
int rkdrm_cursor_check(struct drm_plane *base, struct drm_atomic_commit *commit)
{
	struct drm_plane_state *state = drm_atomic_get_new_plane_state(commit, base);
	struct drm_crtc_state *port = drm_atomic_get_new_crtc_state(commit, state->crtc);
	u32 bytes = to_rkdrm_plane_state(state)->frame_bytes;

	if (!port->active || to_rkdrm_crtc_state(port)->changes ||
	    bytes != to_rkdrm_plane_state(base->state)->frame_bytes)
		return -EINVAL;

	return 0;
}

static bool only_moves(const struct drm_plane_state *old, const struct drm_plane_state *state)
{
	return old->fb == state->fb && old->visible == state->visible &&
	       drm_rect_equals(&old->src, &state->src) &&
	       old->crtc_w == state->crtc_w && old->crtc_h == state->crtc_h;
}

/* The helpers want the current state changed in place, and free the new one. */
void rkdrm_cursor_update(struct drm_plane *base, struct drm_atomic_commit *commit)
{
	struct drm_plane_state *wanted = drm_atomic_get_new_plane_state(commit, base);
	struct drm_plane_state *state = base->state;
	bool moves = only_moves(state, wanted);

	swap(state->fb, wanted->fb);
	state->crtc_x = wanted->crtc_x;
	state->crtc_y = wanted->crtc_y;
	state->crtc_w = wanted->crtc_w;
	state->crtc_h = wanted->crtc_h;
	state->src_x = wanted->src_x;
	state->src_y = wanted->src_y;
	state->src_w = wanted->src_w;
	state->src_h = wanted->src_h;
	state->src = wanted->src;
	state->dst = wanted->dst;
	state->visible = wanted->visible;
	memcpy(state + 1, wanted + 1, to_rkdrm_plane(base)->state_size - sizeof(*state));

	rkdrm_flush_cursor(to_rkdrm_crtc(state->crtc), to_rkdrm_plane_state(state),
			   wanted->fb != state->fb ? wanted->fb : NULL, moves);
}
