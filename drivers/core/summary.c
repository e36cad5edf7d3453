// SPDX-License-Identifier: GPL-2.0-only
/* debugfs summary, in the form that Rockchip's guides print. */

#include <linux/media-bus-format.h>
#include <linux/seq_file.h>

#include <drm/drm_debugfs.h>
#include <drm/drm_file.h>

#include "core.h"

#define BUS_FORMAT(name)	{ MEDIA_BUS_FMT_##name, #name }

static const char *bus_format_name(u32 format)
{
	static const struct {
		u32 format;
		const char *name;
	} names[] = {
		BUS_FORMAT(RGB888_1X24),
		BUS_FORMAT(RGB666_1X24_CPADHI),
		BUS_FORMAT(RGB666_1X18),
		BUS_FORMAT(RGB565_1X16),
		BUS_FORMAT(RGB888_1X7X4_SPWG),
		BUS_FORMAT(RGB888_1X7X4_JEIDA),
		BUS_FORMAT(RGB666_1X7X3_SPWG),
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(names); i++)
		if (names[i].format == format)
			return names[i].name;

	return "Unknown";
}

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

	seq_printf(m, "\tbus_format[%x]: %s\n",
		   state->route.bus_format, bus_format_name(state->route.bus_format));
}
EXPORT_SYMBOL_GPL(rkdrm_summary_output);

void rkdrm_summary_mode(struct seq_file *m, struct rkdrm_crtc *crtc)
{
	const struct drm_display_mode *mode = &crtc->base.state->mode;

	seq_printf(m, "    Display mode: %dx%dp%d\n",
		   mode->hdisplay, mode->vdisplay, drm_mode_vrefresh(mode));
	seq_printf(m, "\tclk[%d] real_clk[%lu] type[%x] flag[%x]\n", mode->clock,
		   DIV_ROUND_CLOSEST(rkdrm_dclk_rate(crtc->dclk), 1000), mode->type, mode->flags);
	seq_printf(m, "\tH: %d %d %d %d\n",
		   mode->hdisplay, mode->hsync_start, mode->hsync_end, mode->htotal);
	seq_printf(m, "\tV: %d %d %d %d\n",
		   mode->vdisplay, mode->vsync_start, mode->vsync_end, mode->vtotal);
}
EXPORT_SYMBOL_GPL(rkdrm_summary_mode);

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
	};

	drm_debugfs_create_files(files, ARRAY_SIZE(files), minor->debugfs_root, minor);
}
