// SPDX-License-Identifier: GPL-2.0-only
/*
 * VOP 1's lines of debugfs summary. Scripts parse the vendor's fields, so those
 * of features that the driver does not use stand too, with the value for "off".
 */

#include <linux/seq_file.h>

#include <drm/drm_fourcc.h>
#include <drm/drm_framebuffer.h>

#include "vop.h"

static void show_plane(struct seq_file *m, const struct drm_plane_state *state,
		       const struct rkdrm_pixel_bus *bus)
{
	const struct drm_rect *src = &state->src, *dst = &state->dst;

	seq_printf(m, "\tformat: %p4cc SDR[0] color_space[0]\n", &state->fb->format->format);
	seq_printf(m, "\tcsc: y2r[0] r2r[0] r2y[%d] csc mode[%d]\n",
		   rkdrm_pixel_bus_is_yuv(bus), bus->packing == RKDRM_PACK_BT1120);
	seq_printf(m, "\tzpos: %d\n", state->normalized_zpos);
	seq_printf(m, "\tsrc: pos[%dx%d] rect[%dx%d]\n", src->x1 >> 16, src->y1 >> 16,
		   drm_rect_width(src) >> 16, drm_rect_height(src) >> 16);
	seq_printf(m, "\tdst: pos[%dx%d] rect[%dx%d]\n", dst->x1, dst->y1,
		   drm_rect_width(dst), drm_rect_height(dst));
	rkdrm_summary_buffer(m, state);
}

void vop_summary(struct rkdrm_part *part, struct seq_file *m)
{
	struct vop *vop = container_of(part, struct vop, part);
	bool active = vop->crtc && vop->crtc->base.state->active;
	const struct vop_window_desc *const *window;
	const struct rkdrm_route *route;

	seq_printf(m, "VOP [%s]: %s\n", dev_name(part->dev), active ? "ACTIVE" : "DISABLED");
	if (!active)
		return;

	route = &to_rkdrm_crtc_state(vop->crtc->base.state)->route;

	rkdrm_summary_output(m, vop->crtc);
	seq_printf(m, "\toverlay_mode[%d] output_mode[%x] color_space[%u]\n",
		   rkdrm_pixel_bus_is_yuv(&route->bus), vop_output_mode(vop->soc, &route->bus),
		   rkdrm_summary_color_space(route));
	rkdrm_summary_mode(m, vop->crtc);

	for (window = vop->soc->windows; *window; window++) {
		bool shown = *window == vop->soc->primary && vop->plane->base.state->visible;

		seq_printf(m, "    %s: %s\n", (*window)->name, shown ? "ACTIVE" : "DISABLED");
		if (shown)
			show_plane(m, vop->plane->base.state, &route->bus);
	}

	seq_puts(m, "    post: sdr2hdr[0] hdr2sdr[0]\n");
	seq_puts(m, "    pre : sdr2hdr[0]\n");
	seq_puts(m, "    post CSC: r2y[0] y2r[0] CSC mode[0]\n");
}
