// SPDX-License-Identifier: GPL-2.0-only
/* debugfs mcu: the bus's figures, to hold against a datasheet, and what the panel has answered. */

#include <linux/seq_file.h>

#include <drm/drm_debugfs.h>
#include <drm/drm_file.h>

#include <rkdrm/panel.h>

#include "core.h"

static void show_bus(struct seq_file *m, const struct rkdrm_crtc_state *port)
{
	const struct rkdrm_mcu_route *mcu = &port->route.mcu;
	u32 wanted = rkdrm_mcu_cycle_time(&mcu->pixels, port->route.dclk_hz);
	u32 real = rkdrm_mcu_cycle_time(&mcu->pixels, port->dclk.hz);
	char text[RKDRM_MCU_TIMING_TEXT_SIZE];

	seq_printf(m, "timing: %s\n", rkdrm_mcu_timing_text(&mcu->pixels, text));
	seq_printf(m, "wanted: dclk %u Hz, cycle %u.%02u ns\n",
		   port->route.dclk_hz, wanted / 100, wanted % 100);
	seq_printf(m, "real: dclk %u Hz, cycle %u.%02u ns\n", port->dclk.hz, real / 100, real % 100);
	seq_printf(m, "hold: %d\n", mcu->hold);
}

static void show_output(struct seq_file *m, struct rkdrm_encoder *encoder)
{
	struct drm_crtc *crtc = encoder->connector->state->crtc;
	struct rkdrm_output *output = encoder->output;
	struct rkdrm_panel *panel;

	guard(mutex)(&output->lock);

	panel = rkdrm_described_panel(output->panel);
	if (!panel || !panel->facts->is_mcu)
		return;

	seq_printf(m, "panel: %pOF\n", panel->facts->node);
	if (crtc && rkdrm_route_is_mcu(&to_rkdrm_crtc_state(crtc->state)->route))
		show_bus(m, to_rkdrm_crtc_state(crtc->state));
	panel->show_reads(panel, m);
}

int rkdrm_mcu_show(struct seq_file *m, void *unused)
{
	struct drm_info_node *node = m->private;
	struct drm_device *drm = node->minor->dev;
	struct drm_encoder *base;

	drm_modeset_lock_all(drm);

	if (!to_rkdrm(drm)->unbound) {
		drm_for_each_encoder(base, drm) {
			struct rkdrm_encoder *encoder = container_of(base, struct rkdrm_encoder, base);

			if (base->encoder_type != DRM_MODE_ENCODER_VIRTUAL && !encoder->bridge)
				show_output(m, encoder);
		}
	}

	drm_modeset_unlock_all(drm);
	return 0;
}
