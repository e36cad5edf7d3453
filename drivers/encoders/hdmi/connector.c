// SPDX-License-Identifier: GPL-2.0-only
/*
 * dw-hdmi lets others make the connector only if the device tree has a node for
 * it, and only its own tells CEC the address. So we take its own, and wrap some
 * of its functions.
 */

#include <linux/interrupt.h>

#include "hdmi.h"

static struct hdmi *to_hdmi(struct rkdrm_hdmi *socket)
{
	return container_of(socket, struct hdmi, socket);
}

static void tell_force(struct hdmi *hdmi, enum drm_connector_force force)
{
	struct drm_connector *connector = hdmi->socket.connector;

	swap(connector->force, force);
	hdmi->socket.inner_funcs->force(connector);
	connector->force = force;
	hdmi_correct_matrix(hdmi);
}

static void restart_transmitter(struct rkdrm_hdmi *socket)
{
	struct hdmi *hdmi = to_hdmi(socket);

	lockdep_assert_held(&hdmi->socket.connector->dev->mode_config.mutex);

	tell_force(hdmi, DRM_FORCE_OFF);
	tell_force(hdmi, hdmi->force);
}

static bool needs_modeset(struct rkdrm_hdmi *socket, const struct drm_connector_state *state,
			  const struct drm_display_mode *mode)
{
	return socket->signal.format != rkdrm_hdmi_choose_format(socket, hdmi_wished_format(state), mode);
}

static int is_lost(struct rkdrm_hdmi *socket)
{
	const struct drm_scrambling *scrambling = &socket->connector->display_info.hdmi.scdc.scrambling;

	if (!scrambling->supported ||
	    (hdmi_character_hz(&socket->signal) <= HDMI_PLAIN_MAX_HZ && !scrambling->low_rates))
		return 0;

	return rkdrm_hdmi_has_lost_scrambling(socket->connector->ddc);
}

const struct rkdrm_hdmi_ops hdmi_socket_ops = {
	.needs_modeset = needs_modeset,
	.is_lost = is_lost,
	.restart = restart_transmitter,
};

static void connector_force(struct drm_connector *connector)
{
	struct hdmi *hdmi = to_hdmi(rkdrm_hdmi_of(connector));

	WRITE_ONCE(hdmi->force, connector->force);
	if (connector->force == DRM_FORCE_OFF)
		rkdrm_hdmi_forget_monitor(&hdmi->socket);
	tell_force(hdmi, connector->force);
}

static enum drm_connector_status connector_detect(struct drm_connector *connector, bool force)
{
	struct hdmi *hdmi = to_hdmi(rkdrm_hdmi_of(connector));
	bool plugged;

	hdmi_power_get(hdmi);
	plugged = hdmi->socket.inner_funcs->detect(connector, force) == connector_status_connected;
	hdmi_power_put(hdmi);

	/* Nobody tells dw-hdmi when forcing ends, and until then it ignored the cable. */
	if (hdmi->force && !connector->force) {
		connector_force(connector);
		dw_hdmi_setup_rx_sense(hdmi->transmitter, plugged, plugged);
	}

	/* The hotplug interrupt may have set the transmitter up anew. */
	hdmi_correct_matrix(hdmi);

	if (!plugged)
		rkdrm_hdmi_forget_monitor(&hdmi->socket);
	else if (!force)
		rkdrm_hdmi_review_soon(&hdmi->socket, 0);

	if (connector->force)
		plugged = connector->force != DRM_FORCE_OFF;

	return plugged ? connector_status_connected : connector_status_disconnected;
}

int hdmi_adopt_connector(struct rkdrm_output *output, struct drm_connector *connector)
{
	struct hdmi *hdmi = container_of(output, struct hdmi, output);
	int ret = rkdrm_hdmi_adopt(&hdmi->socket, connector);

	if (ret)
		return ret;

	hdmi->socket.funcs.detect = connector_detect;
	hdmi->socket.funcs.force = connector_force;
	hdmi_wrap_ddc(hdmi, connector->ddc);
	return 0;
}

void hdmi_disown_connector(struct rkdrm_output *output)
{
	struct hdmi *hdmi = container_of(output, struct hdmi, output);

	rkdrm_hdmi_disown(&hdmi->socket);
	synchronize_irq(hdmi->irq);
	rkdrm_hdmi_end_reviews(&hdmi->socket);
}
