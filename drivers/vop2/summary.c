// SPDX-License-Identifier: GPL-2.0-only
/*
 * VOP 2's lines of debugfs summary. Scripts parse the vendor's fields, so those
 * of features that the driver does not use stand too, with the value for "off".
 */

#include <linux/seq_file.h>

#include <drm/drm_fb_dma_helper.h>
#include <drm/drm_fourcc.h>
#include <drm/drm_framebuffer.h>
#include <drm/drm_gem_dma_helper.h>

#include "vop2.h"

static void show_window(struct seq_file *m, const struct vop2_window_desc *window,
			const struct drm_plane_state *state)
{
	const struct drm_rect *src = &state->src, *dst = &state->dst;
	struct drm_framebuffer *fb = state->fb;
	dma_addr_t address = drm_fb_dma_get_gem_obj(fb, 0)->dma_addr + fb->offsets[0];

	seq_printf(m, "    %s: ACTIVE\n", window->name);
	seq_printf(m, "\twin_id: %d\n", window->id);
	seq_printf(m, "\tformat: %p4cc SDR[0] color_space[0] glb_alpha[0x%x]\n",
		   &fb->format->format, state->alpha >> 8);
	seq_puts(m, "\trotate: xmirror: 0 ymirror: 0 rotate_90: 0 rotate_270: 0\n");
	seq_puts(m, "\tcsc: y2r[0] r2y[0] csc mode[0]\n");
	seq_printf(m, "\tzpos: %d\n", state->normalized_zpos);
	seq_printf(m, "\tsrc: pos[%d, %d] rect[%d x %d]\n", src->x1 >> 16, src->y1 >> 16,
		   drm_rect_width(src) >> 16, drm_rect_height(src) >> 16);
	seq_printf(m, "\tdst: pos[%d, %d] rect[%d x %d]\n", dst->x1, dst->y1,
		   drm_rect_width(dst), drm_rect_height(dst));
	seq_printf(m, "\tbuf[0]: addr: %pad pitch: %d offset: %d\n",
		   &address, fb->pitches[0], fb->offsets[0]);
}

static void show_port(struct seq_file *m, struct vop2_port *port)
{
	bool active = port->crtc && port->crtc->base.state->active;

	seq_printf(m, "Video Port%d: %s\n", port->id, active ? "ACTIVE" : "DISABLED");
	if (!active)
		return;

	rkdrm_summary_output(m, port->crtc);
	seq_printf(m, "\toverlay_mode[0] output_mode[%x] color_space[0], eotf:0\n",
		   to_rkdrm_crtc_state(port->crtc->base.state)->route.output_mode);
	rkdrm_summary_mode(m, port->crtc);

	if (port->plane->base.state->visible)
		show_window(m, port->primary->desc, port->plane->base.state);
}

void vop2_summary(struct rkdrm_part *part, struct seq_file *m)
{
	struct vop2 *vop2 = container_of(part, struct vop2, part);
	unsigned int i;

	for (i = 0; i < vop2->soc->num_ports; i++)
		show_port(m, &vop2->ports[i]);
}
