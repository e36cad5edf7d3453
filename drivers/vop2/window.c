// SPDX-License-Identifier: GPL-2.0-only
/* Makes planes of the windows. */

#include <linux/of.h>
#include <linux/sort.h>

#include <drm/drm_framebuffer.h>

#include "vop2.h"

#define LINE_BUFFER	4096

struct vop2_plane_state {
	struct rkdrm_plane_state base;
	struct vop2_piece pieces[];	/* two if the window has a twin */
};

static int check_piece(const struct vop2_window *window, struct vop2_piece *piece,
		       const struct drm_plane_state *state, struct rkdrm_reason *why)
{
	const struct drm_rect *dst = &piece->dst;
	u32 width = drm_rect_width(dst);

	if (max(piece->view.width, width) > window->caps.max_width)
		return rkdrm_refuse(why, "%u pixels a line are shown as %u; this window has room for %u",
				    piece->view.width, width, window->caps.max_width);

	piece->screen_size = VOP2_PAIR(drm_rect_height(dst) - 1, width - 1);
	piece->position = VOP2_PAIR(dst->y1, dst->x1);
	piece->key = piece->view.keyed ? COLOR_KEY_ENABLE | vop2_color(piece->view.key) : 0;
	return window->type->check(window, piece, state, why);
}

static int plane_check(struct rkdrm_plane *plane, struct rkdrm_plane_state *base,
		       const struct rkdrm_crtc_state *port, struct rkdrm_reason *why)
{
	struct vop2_piece *pieces = container_of(base, struct vop2_plane_state, base)->pieces;
	unsigned int i;
	int ret = 0;

	pieces[0] = (struct vop2_piece){ .view = base->view, .dst = base->base.dst, .shown = true };
	if (port->route.spliced)
		ret = vop2_splice_cut(plane, pieces, base->base.fb->format, port->timing.h.active, why);

	base->view.window_width = 0;
	for (i = 0; !ret && i <= port->route.spliced; i++) {
		if (!pieces[i].shown)
			continue;

		ret = check_piece(plane->hw, &pieces[i], &base->base, why);
		base->view.line_step = pieces[i].view.line_step;
		base->view.window_width = max(base->view.window_width, pieces[i].view.width);
	}

	return ret;
}

#define PLANE_OPS(pieces) {									\
	.state_size = sizeof(struct vop2_plane_state) + (pieces) * sizeof(struct vop2_piece),	\
	.check = plane_check,									\
}

static const struct rkdrm_plane_ops single_ops = PLANE_OPS(1), twin_ops = PLANE_OPS(2);

static void write_piece(struct vop2_window *window, unsigned int area, const struct vop2_piece *piece,
			bool visible)
{
	if (visible && piece->shown)
		window->type->show(window, area, piece);
	else
		window->type->close(window, area);
}

void vop2_plane_write(struct vop2_port *port, const struct rkdrm_plane_state *base)
{
	const struct vop2_plane_state *state = container_of(base, struct vop2_plane_state, base);
	struct rkdrm_plane *plane = to_rkdrm_plane(base->base.plane);
	struct vop2_window *window = plane->hw;
	u8 twin = window->desc->twin;

	write_piece(window, plane->area, &state->pieces[0], base->base.visible);
	if (port->right && twin && port->vop2->twins & BIT(twin))
		write_piece(&port->vop2->windows[twin], plane->area, &state->pieces[1],
			    base->base.visible);
}

void vop2_window_init(struct vop2 *vop2, unsigned int id)
{
	const struct vop2_window_desc *desc = &vop2->soc->windows[id];
	struct vop2_window *window = &vop2->windows[id];

	*window = (struct vop2_window){
		.vop2 = vop2,
		.desc = desc,
		.type = desc->kind == VOP2_CLUSTER ? &vop2_cluster : &vop2_smart,
		.caps.max_width = desc->line_buffer ?: LINE_BUFFER,
		.caps.max_height = vop2->soc->traits.max_height,
		.caps.max_pitch_words = U16_MAX,
	};
	window->type->describe(window);
}

void vop2_window_close(struct vop2_window *window)
{
	unsigned int area;

	for (area = 0; area < window->type->num_areas; area++)
		window->type->close(window, area);
}

/* Fills in the type and the CRTCs of a window's plane. */
static void find_role(struct rkdrm_plane_desc *desc, const struct vop2_soc *soc,
		      const struct vop2_share shares[], bool pinned)
{
	u32 port, crtc = BIT(0), home = 0, reached = 0;

	desc->type = DRM_PLANE_TYPE_OVERLAY;

	for (port = 0; port < soc->num_ports; port++) {
		if (!shares[port].used)
			continue;

		if (!(soc->windows[desc->window].barred_ports & BIT(port)))
			reached |= crtc;
		if (shares[port].windows & BIT(desc->window))
			home = crtc;
		if (shares[port].primary == desc->window)
			desc->type = DRM_PLANE_TYPE_PRIMARY;
		if (shares[port].cursor == desc->window)
			desc->type = DRM_PLANE_TYPE_CURSOR;
		crtc <<= 1;
	}

	desc->crtcs = pinned || desc->type != DRM_PLANE_TYPE_OVERLAY ? home : reached;
}

static struct rkdrm_plane *create_area(struct rkdrm_device *rkdrm, struct rkdrm_plane_desc desc,
				       unsigned int area)
{
	struct vop2_window *window = desc.hw;
	char name[DRM_PROP_NAME_LEN];

	snprintf(name, sizeof(name), "%s-win%u", window->desc->name, area);
	desc.name = name;
	return rkdrm_plane_create(rkdrm, &desc);
}

static unsigned int areas_offered(struct vop2 *vop2, const struct rkdrm_plane_desc *desc)
{
	if (desc->type == DRM_PLANE_TYPE_CURSOR ||
	    !of_property_read_bool(vop2->part.node, "support-multi-area"))
		return 1;

	return vop2->windows[desc->window].type->num_areas;
}

/* Programs take the first plane that fits: so primaries, then windows for video, AFBC last. */
static unsigned int rank_of(const struct rkdrm_plane_desc *desc)
{
	const struct vop2_window *window = desc->hw;

	if (desc->type != DRM_PLANE_TYPE_OVERLAY)
		return desc->type == DRM_PLANE_TYPE_PRIMARY ? 0 : 4;

	return window->desc->kind == VOP2_CLUSTER ? 3 : window->desc->kind == VOP2_SMART ? 2 : 1;
}

static int compare_descs(const void *first, const void *second)
{
	const struct rkdrm_plane_desc *a = first, *b = second;

	/* Programs also pair the nth primary with the nth CRTC. */
	return rank_of(a) - rank_of(b) ?: a->crtcs - b->crtcs ?: a->window - b->window;
}

/* Others give the last overlay a linear buffer. So if two read those, one goes behind the rest. */
static void end_with_linear(struct rkdrm_plane_desc *descs, unsigned int count)
{
	unsigned int i, seen = 0;

	for (i = 0; i + 1 < count; i++) {
		if (descs[i].type != DRM_PLANE_TYPE_OVERLAY || !descs[i].caps->reads_linear)
			continue;

		if (seen++ && !descs[i + 1].caps->reads_linear)
			swap(descs[i], descs[i + 1]);
	}
}

static unsigned int describe_windows(struct vop2 *vop2, const struct vop2_share shares[],
				     bool pinned, struct rkdrm_plane_desc *descs)
{
	const struct vop2_soc *soc = vop2->soc;
	unsigned int i, count = 0;

	vop2_for_each_window(i, soc) {
		descs[count] = (struct rkdrm_plane_desc){
			.ops = soc->windows[i].twin ? &twin_ops : &single_ops,
			.caps = &vop2->windows[i].caps,
			.hw = &vop2->windows[i],
			.window = i,
			.max_zpos = soc->num_windows - 1,
		};
		find_role(&descs[count], soc, shares, pinned);
		if (descs[count].crtcs && !(soc->mere_mirrors & BIT(i)))
			count++;
	}

	sort(descs, count, sizeof(*descs), compare_descs, NULL);

	for (i = 0; i < count; i++) {
		if (descs[i].type == DRM_PLANE_TYPE_CURSOR)
			descs[i].zpos = descs[i].max_zpos;
		else if (descs[i].type == DRM_PLANE_TYPE_OVERLAY)
			descs[i].zpos = descs[i - 1].zpos + 1;
	}

	end_with_linear(descs, count);
	return count;
}

int vop2_create_planes(struct vop2 *vop2, struct rkdrm_device *rkdrm,
		       const struct vop2_share shares[], bool pinned,
		       struct rkdrm_plane *planes[VOP2_MAX_WINDOWS])
{
	struct rkdrm_plane_desc descs[VOP2_MAX_WINDOWS], *desc;
	unsigned int area, count = describe_windows(vop2, shares, pinned, descs);
	struct rkdrm_plane *plane;

	for (area = 0; area < RKDRM_MAX_AREAS; area++) {
		for (desc = descs; desc < descs + count; desc++) {
			if (area >= areas_offered(vop2, desc))
				continue;

			plane = create_area(rkdrm, *desc, area);
			if (IS_ERR(plane))
				return PTR_ERR(plane);

			if (!area) {
				planes[desc->window] = plane;
				desc->first_area = plane;
				if (desc->type == DRM_PLANE_TYPE_PRIMARY)
					desc->type = DRM_PLANE_TYPE_OVERLAY;
			}
		}
	}

	return 0;
}
