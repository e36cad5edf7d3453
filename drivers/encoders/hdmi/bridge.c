// SPDX-License-Identifier: GPL-2.0-only
/*
 * dw-hdmi's bridge, with some of its functions wrapped. Its own know nothing of
 * color_format, and take up the format of any request that is merely checked.
 */

#include <linux/media-bus-format.h>

#include <rkdrm/crtc.h>

#include <compat/hdmi.h>

#include "hdmi.h"

static const u32 bus_formats[] = {
	[HDMI_RGB] = MEDIA_BUS_FMT_RGB888_1X24,
	[HDMI_YCBCR444] = MEDIA_BUS_FMT_YUV8_1X24,
	[HDMI_YCBCR422] = MEDIA_BUS_FMT_UYVY8_1X16,
	[HDMI_YCBCR420] = MEDIA_BUS_FMT_UYYVYY8_0_5X24,
};

static struct hdmi *to_hdmi(struct drm_bridge *bridge)
{
	return container_of(bridge->funcs, struct hdmi, bridge_funcs);
}

static u32 *only(u32 format, unsigned int *count)
{
	*count = 1;
	return kmemdup(&format, sizeof(format), GFP_KERNEL);
}

static u32 *bridge_output_formats(struct drm_bridge *bridge, struct drm_bridge_state *state,
				  struct drm_crtc_state *port, struct drm_connector_state *connector,
				  unsigned int *count)
{
	u32 present = drm_atomic_get_old_bridge_state(port->state, bridge)->output_bus_cfg.format;
	u32 format = bus_formats[rkdrm_hdmi_choose_format(&to_hdmi(bridge)->socket,
							  hdmi_wished_format(connector), &port->mode)];

	/* The monitor may be another by now, but only a modeset can change the signal. */
	if (present && !drm_atomic_crtc_needs_modeset(port))
		return only(present, count);

	/* Otherwise the core would keep the port running, and leave us as we are. */
	if (format != present && connector->connector->state->crtc == port->crtc)
		port->mode_changed = true;

	return only(format, count);
}

static u32 *bridge_input_formats(struct drm_bridge *bridge, struct drm_bridge_state *state,
				 struct drm_crtc_state *port, struct drm_connector_state *connector,
				 u32 output, unsigned int *count)
{
	return only(output == bus_formats[HDMI_YCBCR420] ? output : bus_formats[HDMI_RGB], count);
}

static void note_signal(struct hdmi *hdmi, const struct drm_crtc_state *port, u32 bus_format)
{
	struct hdmi_signal *signal = &hdmi->socket.signal;

	guard(mutex)(&hdmi->socket.lock);

	for (signal->format = 0; bus_formats[signal->format] != bus_format;)
		signal->format++;
	signal->pixel_hz = to_rkdrm_crtc_state(port)->timing.pixel_hz;
	signal->bt601 = rkdrm_hdmi_is_standard_definition(&port->adjusted_mode);
	hdmi->socket.on = true;
}

static bool is_plugged(struct hdmi *hdmi)
{
	return READ_ONCE(hdmi->force) ||
	       dw_hdmi_phy_read_hpd(hdmi->transmitter, NULL) == connector_status_connected;
}

static void bridge_enable(struct drm_bridge *bridge, compat_bridge_commit *argument)
{
	struct drm_atomic_commit *commit = compat_bridge_commit_of(argument);
	struct drm_bridge_state *state = drm_atomic_get_new_bridge_state(commit, bridge);
	struct drm_connector *connector =
		drm_atomic_get_new_connector_for_encoder(commit, bridge->encoder);
	struct drm_connector_state *wish = drm_atomic_get_new_connector_state(commit, connector);
	struct drm_crtc_state *port = drm_atomic_get_new_crtc_state(commit, wish->crtc);
	struct hdmi *hdmi = to_hdmi(bridge);

	hdmi_power_get(hdmi);
	note_signal(hdmi, port, state->output_bus_cfg.format);

	/* All that its check does is to store the formats. */
	if (hdmi->inner_bridge_funcs->atomic_check)
		hdmi->inner_bridge_funcs->atomic_check(bridge, state, port, wish);
	hdmi->handover.rehearsing = to_rkdrm_crtc_state(port)->inherits && hdmi->handover.found;
	hdmi->inner_bridge_funcs->atomic_enable(bridge, argument);
	hdmi->handover.rehearsing = false;
	hdmi_handover_end(hdmi);

	hdmi_correct_matrix(hdmi);
	rkdrm_hdmi_explain_darkness(&hdmi->socket, &port->mode, is_plugged(hdmi));
}

static void bridge_disable(struct drm_bridge *bridge, compat_bridge_commit *argument)
{
	struct hdmi *hdmi = to_hdmi(bridge);

	hdmi->inner_bridge_funcs->atomic_disable(bridge, argument);

	scoped_guard(mutex, &hdmi->socket.lock)
		hdmi->socket.on = false;

	hdmi_power_put(hdmi);
}

void hdmi_wrap_bridge(struct hdmi *hdmi)
{
	hdmi->inner_bridge_funcs = hdmi->bridge->funcs;
	hdmi->bridge_funcs = *hdmi->bridge->funcs;
	hdmi->bridge_funcs.atomic_get_output_bus_fmts = bridge_output_formats;
	hdmi->bridge_funcs.atomic_get_input_bus_fmts = bridge_input_formats;
	hdmi->bridge_funcs.atomic_check = NULL;
	hdmi->bridge_funcs.atomic_enable = bridge_enable;
	hdmi->bridge_funcs.atomic_disable = bridge_disable;
	hdmi->bridge->funcs = &hdmi->bridge_funcs;
}

/* Newer kernels count references to a bridge, so it may outlive us. */
void hdmi_unwrap_bridge(struct hdmi *hdmi)
{
	hdmi->bridge->funcs = hdmi->inner_bridge_funcs;
}
