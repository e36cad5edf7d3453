// SPDX-License-Identifier: GPL-2.0-only
/* debugfs summary, in the form that Rockchip's guides print. */

#include <linux/seq_file.h>
#include <linux/videodev2.h>

#include <drm/drm_debugfs.h>
#include <drm/drm_fb_dma_helper.h>
#include <drm/drm_file.h>
#include <drm/drm_framebuffer.h>
#include <drm/drm_gem_dma_helper.h>

#include "debug.h"

void rkdrm_summary_output(struct seq_file *m, struct rkdrm_crtc *crtc)
{
	struct rkdrm_crtc_state *state = to_rkdrm_crtc_state(crtc->base.state);
	struct drm_connector_list_iter iter;
	struct drm_connector *connector;

	drm_connector_list_iter_begin(crtc->base.dev, &iter);
	drm_for_each_connector_iter(connector, &iter)
		if (state->base.connector_mask & drm_connector_mask(connector) &&
		    connector->connector_type != DRM_MODE_CONNECTOR_WRITEBACK)
			seq_printf(m, "    Connector: %s\n", connector->name);
	drm_connector_list_iter_end(&iter);

	seq_printf(m, "\tbus_format[%x]: %s\n", state->route.bus.format, state->route.bus.name);
}
EXPORT_SYMBOL_GPL(rkdrm_summary_output);

void rkdrm_summary_mode(struct seq_file *m, struct rkdrm_crtc *crtc)
{
	const struct drm_display_mode *mode = &crtc->base.state->mode;

	seq_printf(m, "    Display mode: %dx%d%c%d\n", mode->hdisplay, mode->vdisplay,
		   mode->flags & DRM_MODE_FLAG_INTERLACE ? 'i' : 'p', drm_mode_vrefresh(mode));
	seq_printf(m, "\tclk[%d] real_clk[%lu] type[%x] flag[%x]\n", mode->clock,
		   DIV_ROUND_CLOSEST(rkdrm_dclk_rate(crtc->dclk), 1000), mode->type, mode->flags);
	seq_printf(m, "\tH: %d %d %d %d\n",
		   mode->hdisplay, mode->hsync_start, mode->hsync_end, mode->htotal);
	seq_printf(m, "\tV: %d %d %d %d\n",
		   mode->vdisplay, mode->vsync_start, mode->vsync_end, mode->vtotal);
}
EXPORT_SYMBOL_GPL(rkdrm_summary_mode);

void rkdrm_summary_buffer(struct seq_file *m, const struct drm_plane_state *state)
{
	struct drm_framebuffer *fb = state->fb;
	unsigned int i;

	for (i = 0; i < fb->format->num_planes; i++) {
		dma_addr_t address = drm_fb_dma_get_gem_obj(fb, i)->dma_addr + fb->offsets[i];

		seq_printf(m, "\tbuf[%u]: addr: %pad pitch: %d offset: %d\n",
			   i, &address, fb->pitches[i], fb->offsets[i]);
	}
}
EXPORT_SYMBOL_GPL(rkdrm_summary_buffer);

/* The place of a visible plane in its port's stack. */
unsigned int rkdrm_summary_zpos(const struct drm_plane_state *state)
{
	const struct rkdrm_stack *stack = &to_rkdrm_crtc_state(state->crtc->state)->stack;
	unsigned int i;

	for (i = 0; i < stack->count; i++)
		if (stack->layers[i].window == to_rkdrm_plane(state->plane)->window)
			break;

	return i;
}
EXPORT_SYMBOL_GPL(rkdrm_summary_zpos);

unsigned int rkdrm_summary_plane_color_space(const struct drm_plane_state *state)
{
	static const u8 spaces[] = {
		[RKDRM_MATRIX_BT601] = V4L2_COLORSPACE_SMPTE170M,
		[RKDRM_MATRIX_BT709] = V4L2_COLORSPACE_REC709,
		[RKDRM_MATRIX_BT601_FULL] = V4L2_COLORSPACE_JPEG,
		[RKDRM_MATRIX_BT2020] = V4L2_COLORSPACE_BT2020,
	};

	return state->fb->format->is_yuv ? spaces[to_rkdrm_plane_state(state)->view.matrix] :
					   V4L2_COLORSPACE_DEFAULT;
}
EXPORT_SYMBOL_GPL(rkdrm_summary_plane_color_space);

unsigned int rkdrm_summary_color_space(const struct rkdrm_route *route)
{
	if (!rkdrm_pixel_bus_is_yuv(&route->bus))
		return V4L2_COLORSPACE_DEFAULT;

	return rkdrm_route_matrix(route) == RKDRM_MATRIX_BT709 ? V4L2_COLORSPACE_REC709 :
								 V4L2_COLORSPACE_SMPTE170M;
}
EXPORT_SYMBOL_GPL(rkdrm_summary_color_space);

int rkdrm_summary_show(struct seq_file *m, void *unused)
{
	struct drm_info_node *node = m->private;
	struct rkdrm_device *rkdrm = to_rkdrm(node->minor->dev);
	unsigned int i;

	drm_modeset_lock_all(&rkdrm->drm);

	for (i = 0; !rkdrm->unbound && i < rkdrm->parts.count; i++) {
		struct rkdrm_part *part = rkdrm->parts.part[i];

		if (part->ops->summary)
			part->ops->summary(part, m);
	}

	rkdrm_bandwidth_show(m, &rkdrm->drm);

	drm_modeset_unlock_all(&rkdrm->drm);
	return 0;
}
