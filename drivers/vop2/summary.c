// SPDX-License-Identifier: GPL-2.0-only
/*
 * VOP 2's lines of debugfs summary. Scripts parse the vendor's fields, so those
 * of features that the driver does not use stand too, with the value for "off".
 */

#include <linux/seq_file.h>

#include <drm/drm_fourcc.h>
#include <drm/drm_framebuffer.h>

#include "vop2.h"

static void show_window(struct seq_file *m, const struct vop2_window_desc *window,
			const struct drm_plane_state *state, const struct rkdrm_pixel_bus *bus)
{
	const struct drm_rect *src = &state->src, *dst = &state->dst;
	struct drm_framebuffer *fb = state->fb;

	seq_printf(m, "    %s: ACTIVE\n", window->name);
	seq_printf(m, "\twin_id: %d\n", window->id);
	seq_printf(m, "\tformat: %p4cc SDR[0] color_space[0] glb_alpha[0x%x]\n",
		   &fb->format->format, state->alpha >> 8);
	seq_puts(m, "\trotate: xmirror: 0 ymirror: 0 rotate_90: 0 rotate_270: 0\n");
	seq_printf(m, "\tcsc: y2r[0] r2y[%d] csc mode[%d]\n",
		   rkdrm_pixel_bus_is_yuv(bus), bus->packing == RKDRM_PACK_BT1120);
	seq_printf(m, "\tzpos: %d\n", state->normalized_zpos);
	seq_printf(m, "\tsrc: pos[%d, %d] rect[%d x %d]\n", src->x1 >> 16, src->y1 >> 16,
		   drm_rect_width(src) >> 16, drm_rect_height(src) >> 16);
	seq_printf(m, "\tdst: pos[%d, %d] rect[%d x %d]\n", dst->x1, dst->y1,
		   drm_rect_width(dst), drm_rect_height(dst));
	rkdrm_summary_buffer(m, state);
}

static void show_port(struct seq_file *m, struct vop2_port *port)
{
	bool active = port->crtc && port->crtc->base.state->active;
	const struct rkdrm_route *route;

	seq_printf(m, "Video Port%d: %s\n", port->id, active ? "ACTIVE" : "DISABLED");
	if (!active)
		return;

	route = &to_rkdrm_crtc_state(port->crtc->base.state)->route;

	rkdrm_summary_output(m, port->crtc);
	seq_printf(m, "\toverlay_mode[%d] output_mode[%x] color_space[%u], eotf:0\n",
		   rkdrm_pixel_bus_is_yuv(&route->bus), vop2_output_mode(route),
		   rkdrm_summary_color_space(route));
	rkdrm_summary_mode(m, port->crtc);

	if (port->plane->base.state->visible)
		show_window(m, port->primary->desc, port->plane->base.state, &route->bus);
}

void vop2_summary(struct rkdrm_part *part, struct seq_file *m)
{
	struct vop2 *vop2 = container_of(part, struct vop2, part);
	unsigned int i;

	for (i = 0; i < vop2->soc->num_ports; i++)
		show_port(m, &vop2->ports[i]);
}
