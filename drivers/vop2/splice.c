// SPDX-License-Identifier: GPL-2.0-only
/*
 * Lines that are too wide for one port. The first port then keeps the timing and
 * makes the left half, and the second, which stays in standby, makes the right.
 * Each plane takes two windows: its own, and that one's twin for the right half.
 * The twins are lent to the splice for as long as its mode is set.
 */

#include <drm/drm_atomic.h>
#include <drm/drm_fourcc.h>
#include <drm/drm_framebuffer.h>

#include "vop2.h"

enum { LEFT, RIGHT };

/* Across the seam a Cluster shrinks a source of more than a window's width by at most this. */
#define CLUSTER_SHRINK_FIFTHS	6

/* A pair is of no use if another port cannot do without either. */
unsigned long vop2_splice_plan(const struct vop2_soc *soc, const struct vop2_share shares[],
			       bool pinned)
{
	unsigned long kept = 0, twins = 0;
	unsigned int i;

	if (!soc->splices_above || !shares[LEFT].used)
		return 0;

	for (i = RIGHT + 1; i < soc->num_ports; i++)
		if (shares[i].used)
			kept |= vop2_window_bit(shares[i].primary) | vop2_window_bit(shares[i].cursor) |
				(pinned ? shares[i].windows : 0);

	vop2_for_each_window(i, soc)
		if (soc->windows[i].twin && !(kept & (BIT(i) | BIT(soc->windows[i].twin))))
			twins |= BIT(soc->windows[i].twin);

	return twins;
}

/*
 * @other's state once @commit is done, or NULL if it has no CRTC. If the commit leaves it
 * alone, what it gave up last is free on return; without @any_commit, only after a modeset.
 */
const struct drm_crtc_state *vop2_state_after(struct drm_atomic_commit *commit,
					      struct vop2_port *other, bool any_commit)
{
	struct drm_crtc *crtc = other->crtc ? &other->crtc->base : NULL;
	struct drm_crtc_state *state = crtc ? drm_atomic_get_new_crtc_state(commit, crtc) : NULL;
	int ret;

	if (!crtc || state)
		return state;

	ret = drm_modeset_lock(&crtc->mutex, commit->acquire_ctx);
	if (ret)
		return ERR_PTR(ret);

	if (any_commit || drm_atomic_crtc_needs_modeset(crtc->state))
		drm_crtc_commit_wait(crtc->state->commit);

	return crtc->state;
}

/* Does @state, which is not the first port's, need anything that a splice takes? */
static int check_leaves_room(struct vop2_port *port, const struct drm_crtc_state *state,
			     struct rkdrm_reason *why)
{
	u32 width = port->vop2->soc->splices_above;
	struct drm_plane *plane;

	if (port->id == RIGHT && state->enable)
		return rkdrm_refuse(why, "video port 0 needs port 1 too for more than %u pixels a line",
				    width);

	drm_for_each_plane_mask(plane, state->crtc->dev, state->plane_mask)
		if (port->vop2->twins & BIT(to_rkdrm_plane(plane)->window))
			return rkdrm_refuse(why, "video port 0 needs %s for more than %u pixels a line, so port %u cannot have it",
					    plane->name, width, port->id);

	return 0;
}

static int check_others(struct vop2 *vop2, struct drm_atomic_commit *commit, struct rkdrm_reason *why)
{
	const struct drm_crtc_state *state;
	unsigned int i;
	int ret = 0;

	for (i = RIGHT; !ret && i < vop2->soc->num_ports; i++) {
		state = vop2_state_after(commit, &vop2->ports[i], true);
		ret = IS_ERR_OR_NULL(state) ? PTR_ERR(state) :
					      check_leaves_room(&vop2->ports[i], state, why);
	}

	return ret;
}

/* Only a port that takes something new needs the first port's lock. */
static bool takes_more(struct vop2_port *port, const struct drm_crtc_state *state)
{
	const struct drm_crtc_state *old = drm_atomic_get_old_crtc_state(state->state, state->crtc);
	struct drm_plane *plane;

	drm_for_each_plane_mask(plane, state->crtc->dev, state->plane_mask & ~old->plane_mask)
		if (port->vop2->twins & BIT(to_rkdrm_plane(plane)->window))
			return true;

	return port->id == RIGHT && !old->enable;
}

int vop2_splice_check_port(struct vop2_port *port, const struct rkdrm_crtc_state *state,
			   struct rkdrm_reason *why)
{
	struct drm_atomic_commit *commit = state->base.state;
	const struct drm_crtc_state *first;
	struct vop2 *vop2 = port->vop2;

	if (state->route.spliced)
		return drm_atomic_crtc_needs_modeset(&state->base) ? check_others(vop2, commit, why) : 0;

	if (!vop2->soc->splices_above || port->id == LEFT || !takes_more(port, &state->base))
		return 0;

	first = vop2_state_after(commit, &vop2->ports[LEFT], false);
	if (IS_ERR_OR_NULL(first))
		return PTR_ERR(first);

	if (!first->enable || !to_rkdrm_crtc_state(first)->route.spliced)
		return 0;

	return check_leaves_room(port, &state->base, why);
}

static int check_plane(struct rkdrm_plane *plane, const struct vop2_piece *whole, int seam,
		       struct rkdrm_reason *why)
{
	const struct vop2_window *window = plane->hw;
	const struct rkdrm_view *view = &whole->view;
	const struct drm_rect *dst = &whole->dst;
	u32 width = drm_rect_width(dst);

	if (!window->desc->twin || !(window->vop2->twins & BIT(window->desc->twin)) || plane->area)
		return rkdrm_refuse(why, "on spliced ports a plane needs a second window for its right half, and this one has none");

	if (view->from_right || view->transposed)
		return rkdrm_refuse(why, "on spliced ports a plane cannot be rotated, or reflected in x");

	if (window->desc->kind == VOP2_CLUSTER && dst->x1 < seam && dst->x2 > seam &&
	    view->width > max_t(u32, width, window->caps.max_width) &&
	    (dst->x1 + dst->x2 != 2 * seam || 5 * view->width > CLUSTER_SHRINK_FIFTHS * width))
		return rkdrm_refuse(why, "%u pixels shrink to %u across the splice; a Cluster does that only in the middle, and by up to 1.2",
				    view->width, width);

	return 0;
}

static void skip_columns(struct rkdrm_view *view, const struct drm_format_info *format, u32 columns)
{
	unsigned int i;

	view->x += columns;
	view->width -= columns;

	for (i = 0; !view->afbc_stride && i < format->num_planes; i++)
		view->address[i] += drm_format_info_min_pitch(format, i,
							      i ? columns / format->hsub : columns);
}

/* The source is cut where a pixel begins on a whole byte, and has its own chroma. */
static void cut_source(struct vop2_piece pieces[], const struct drm_format_info *format, u32 width)
{
	u32 step = format->hsub * drm_format_info_block_width(format, 0);
	u32 whole = pieces[LEFT].view.width;
	u32 cut = rounddown(DIV_ROUND_CLOSEST(whole * drm_rect_width(&pieces[LEFT].dst), width), step);

	/* Where a plane grows, a few pixels rather show twice than leave a gap. */
	pieces[LEFT].view.width = clamp_t(u32, cut, RKDRM_MIN_PLANE_SIZE, whole);
	skip_columns(&pieces[RIGHT].view, format, min(cut, rounddown(whole - RKDRM_MIN_PLANE_SIZE, step)));
}

/* Shares the first piece, which is the whole plane, with the second. A sliver is not shown. */
int vop2_splice_cut(struct rkdrm_plane *plane, struct vop2_piece pieces[],
		    const struct drm_format_info *format, u32 line_width, struct rkdrm_reason *why)
{
	struct drm_rect *left = &pieces[LEFT].dst, *right = &pieces[RIGHT].dst;
	int seam = line_width / 2, width = drm_rect_width(left);
	int ret = check_plane(plane, &pieces[LEFT], seam, why);

	if (ret)
		return ret;

	pieces[RIGHT] = pieces[LEFT];
	left->x2 = min(left->x2, seam);
	right->x1 = max(right->x1, seam);
	if (drm_rect_visible(left) && drm_rect_visible(right))
		cut_source(pieces, format, width);

	drm_rect_translate(right, -seam, 0);
	pieces[LEFT].shown = drm_rect_width(left) >= RKDRM_MIN_PLANE_SIZE;
	pieces[RIGHT].shown = drm_rect_width(right) >= RKDRM_MIN_PLANE_SIZE;
	return 0;
}

/* Under the VOP's lock. */
void vop2_splice_set(struct vop2_port *port, bool on)
{
	struct vop2 *vop2 = port->vop2;

	if (!vop2->soc->splices_above || port->id != LEFT)
		return;

	port->right = on ? &vop2->ports[RIGHT] : NULL;
	vop2->ports[RIGHT].is_right_half = on;
	vop2_choose(vop2, SPLICE_ENABLE, on);
}
