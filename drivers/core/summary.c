// SPDX-License-Identifier: GPL-2.0-only
/* debugfs summary, in the form that Rockchip's guides print. */

#include <linux/seq_file.h>
#include <linux/videodev2.h>

#include <drm/drm_debugfs.h>
#include <drm/drm_fb_dma_helper.h>
#include <drm/drm_file.h>
#include <drm/drm_framebuffer.h>
#include <drm/drm_gem_dma_helper.h>

#include "core.h"

void rkdrm_summary_output(struct seq_file *m, struct rkdrm_crtc *crtc)
{
	struct rkdrm_crtc_state *state = to_rkdrm_crtc_state(crtc->base.state);
	struct drm_connector_list_iter iter;
	struct drm_connector *connector;

	drm_connector_list_iter_begin(crtc->base.dev, &iter);
	drm_for_each_connector_iter(connector, &iter)
		if (state->base.connector_mask & drm_connector_mask(connector))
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
	dma_addr_t address = drm_fb_dma_get_gem_obj(fb, 0)->dma_addr + fb->offsets[0];

	seq_printf(m, "\tbuf[0]: addr: %pad pitch: %d offset: %d\n",
		   &address, fb->pitches[0], fb->offsets[0]);
}
EXPORT_SYMBOL_GPL(rkdrm_summary_buffer);

unsigned int rkdrm_summary_color_space(const struct rkdrm_route *route)
{
	switch (route->bus.packing) {
	case RKDRM_PACK_BT656:
		return V4L2_COLORSPACE_SMPTE170M;
	case RKDRM_PACK_BT1120:
		return V4L2_COLORSPACE_REC709;
	default:
		return V4L2_COLORSPACE_DEFAULT;
	}
}
EXPORT_SYMBOL_GPL(rkdrm_summary_color_space);

static int summary_show(struct seq_file *m, void *unused)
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

	drm_modeset_unlock_all(&rkdrm->drm);
	return 0;
}

void rkdrm_debugfs_init(struct drm_minor *minor)
{
	static const struct drm_info_list files[] = {
		{ .name = "summary", .show = summary_show },
		{ .name = "mcu", .show = rkdrm_mcu_show },
	};

	drm_debugfs_create_files(files, ARRAY_SIZE(files), minor->debugfs_root, minor);
}
