// SPDX-License-Identifier: GPL-2.0-only
/*
 * dw-hdmi lets others make the connector only if the device tree has a node for
 * it, and only its own tells CEC the address. So we take its own, and wrap some
 * of its functions.
 */

#include <linux/interrupt.h>
#include <linux/jhash.h>

#include <drm/drm_edid.h>
#include <drm/drm_print.h>

#include <compat/hdmi.h>

#include "hdmi.h"

static struct hdmi *to_hdmi(struct drm_connector *connector)
{
	return container_of(connector->funcs, struct hdmi, funcs);
}

/* True if it is another. */
static bool set_monitor(struct hdmi *hdmi, const struct drm_property_blob *edid)
{
	u32 monitor = edid ? jhash(edid->data, edid->length, 0) | 1 : 0;

	guard(mutex)(&hdmi->lock);

	swap(hdmi->monitor, monitor);
	return hdmi->monitor != monitor;
}

static void tell_force(struct hdmi *hdmi, enum drm_connector_force force)
{
	struct drm_connector *connector = hdmi->connector;

	swap(connector->force, force);
	hdmi->inner_funcs->force(connector);
	connector->force = force;
	hdmi_correct_matrix(hdmi);
}

/* Has dw-hdmi set itself up for the present monitor, while the port runs on. */
void hdmi_restart_transmitter(struct hdmi *hdmi)
{
	lockdep_assert_held(&hdmi->connector->dev->mode_config.mutex);

	tell_force(hdmi, DRM_FORCE_OFF);
	tell_force(hdmi, hdmi->force);
}

static void connector_force(struct drm_connector *connector)
{
	struct hdmi *hdmi = to_hdmi(connector);

	WRITE_ONCE(hdmi->force, connector->force);
	if (connector->force == DRM_FORCE_OFF)
		set_monitor(hdmi, NULL);
	tell_force(hdmi, connector->force);
}

static enum drm_connector_status connector_detect(struct drm_connector *connector, bool force)
{
	struct hdmi *hdmi = to_hdmi(connector);
	bool plugged;

	hdmi_power_get(hdmi);
	plugged = hdmi->inner_funcs->detect(connector, force) == connector_status_connected;
	hdmi_power_put(hdmi);

	/* Nobody tells dw-hdmi when forcing ends, and until then it ignored the cable. */
	if (hdmi->force && !connector->force) {
		connector_force(connector);
		dw_hdmi_setup_rx_sense(hdmi->transmitter, plugged, plugged);
	}

	/* The hotplug interrupt may have set the transmitter up anew. */
	hdmi_correct_matrix(hdmi);

	if (!plugged) {
		set_monitor(hdmi, NULL);
		hdmi->edid_fault = HDMI_EDID_GOOD;
	} else if (!force) {
		hdmi_review_soon(hdmi, 0);
	}

	if (connector->force)
		plugged = connector->force != DRM_FORCE_OFF;

	return plugged ? connector_status_connected : connector_status_disconnected;
}

static int add_default_modes(struct drm_connector *connector)
{
	static const u8 vics[] = { 4, 16, 2 };	/* 720p, 1080p and 480p */
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(vics); i++) {
		struct drm_display_mode *mode = drm_display_mode_from_cea_vic(connector->dev, vics[i]);

		if (!mode)
			break;

		mode->type |= i ? 0 : DRM_MODE_TYPE_PREFERRED;
		mode->picture_aspect_ratio = HDMI_PICTURE_ASPECT_NONE;
		drm_mode_probed_add(connector, mode);
	}

	return i + drm_add_modes_noedid(connector, 1024, 768);
}

static void drop_useless_modes(struct drm_connector *connector)
{
	struct drm_display_mode *mode, *next;

	list_for_each_entry_safe(mode, next, &connector->probed_modes, head) {
		if (hdmi_monitor_takes(connector, mode))
			continue;

		drm_dbg_kms(connector->dev, "[CONNECTOR:%d:%s] mode %s: the monitor takes %d kHz in no format that we have\n",
			    connector->base.id, connector->name, mode->name, mode->clock);
		list_del(&mode->head);
		drm_mode_destroy(connector->dev, mode);
	}
}

static void note_edid_fault(struct hdmi *hdmi, enum hdmi_edid_fault fault)
{
	static const char * const texts[] = {
		[HDMI_EDID_UNREADABLE] = "cannot be read; offering 1280x720 and other common modes",
		[HDMI_EDID_CORRUPT] = "is corrupt; offering 1280x720 and other common modes",
		[HDMI_EDID_PARTLY_CORRUPT] = "has a corrupt extension; going on without that",
	};

	if (fault && !hdmi->edid_fault) {
		dev_warn(hdmi->dev, "%s: the monitor's EDID %s\n", hdmi->connector->name, texts[fault]);
		hdmi_review_soon(hdmi, HZ);
	}

	hdmi->edid_fault = fault;
}

static int connector_get_modes(struct drm_connector *connector)
{
	struct hdmi *hdmi = to_hdmi(connector);
	unsigned int bad_edids = connector->bad_edid_counter;
	int count = hdmi->inner_helpers->get_modes(connector);
	bool corrupt = connector->bad_edid_counter != bad_edids;

	if (count <= 0)
		count = drm_edid_override_connector_update(connector);

	if (count > 0)
		note_edid_fault(hdmi, corrupt ? HDMI_EDID_PARTLY_CORRUPT : HDMI_EDID_GOOD);
	else if (!connector->force)
		note_edid_fault(hdmi, corrupt ? HDMI_EDID_CORRUPT : HDMI_EDID_UNREADABLE);

	if (set_monitor(hdmi, count > 0 ? connector->edid_blob_ptr : NULL) && count > 0 &&
	    current_work() != &hdmi->review.work)
		hdmi_review_soon(hdmi, 0);

	if (count <= 0)
		return add_default_modes(connector);

	drop_useless_modes(connector);
	return count;
}

static int connector_check(struct drm_connector *connector, struct drm_atomic_commit *commit)
{
	struct drm_connector_state *old = drm_atomic_get_old_connector_state(commit, connector);
	struct drm_connector_state *new = drm_atomic_get_new_connector_state(commit, connector);

	if (new->crtc && hdmi_wished_format(new) != hdmi_wished_format(old)) {
		struct drm_crtc_state *port = drm_atomic_get_crtc_state(commit, new->crtc);

		if (IS_ERR(port))
			return PTR_ERR(port);

		port->mode_changed = true;
	}

	return to_hdmi(connector)->inner_helpers->atomic_check(connector, commit);
}

static int connector_set_property(struct drm_connector *connector,
				  struct drm_connector_state *state, struct drm_property *property,
				  u64 value)
{
	if (property != to_hdmi(connector)->format_property)
		return -EINVAL;

	hdmi_wished_format(state) = value;
	return 0;
}

static int connector_get_property(struct drm_connector *connector,
				  const struct drm_connector_state *state,
				  struct drm_property *property, u64 *value)
{
	if (property != to_hdmi(connector)->format_property)
		return -EINVAL;

	*value = hdmi_wished_format(state);
	return 0;
}

int hdmi_adopt_connector(struct rkdrm_output *output, struct drm_connector *connector)
{
	static const struct drm_prop_enum_list formats[] = {
		{ HDMI_RGB, "rgb" },
		{ HDMI_YCBCR444, "ycbcr444" },
		{ HDMI_YCBCR422, "ycbcr422" },
		{ HDMI_YCBCR420, "ycbcr420" },
		{ HDMI_YCBCR_FINEST, "ycbcr_high_subsampling" },
		{ HDMI_YCBCR_COARSEST, "ycbcr_low_subsampling" },
	};
	struct hdmi *hdmi = container_of(output, struct hdmi, output);

	hdmi->format_property = drm_property_create_enum(connector->dev, 0, "color_format", formats,
							 ARRAY_SIZE(formats));
	if (!hdmi->format_property)
		return -ENOMEM;

	drm_object_attach_property(&connector->base, hdmi->format_property, HDMI_RGB);

	hdmi->inner_funcs = connector->funcs;
	hdmi->funcs = *connector->funcs;
	hdmi->funcs.detect = connector_detect;
	hdmi->funcs.force = connector_force;
	hdmi->funcs.atomic_set_property = connector_set_property;
	hdmi->funcs.atomic_get_property = connector_get_property;
	connector->funcs = &hdmi->funcs;

	hdmi->inner_helpers = connector->helper_private;
	hdmi->helpers = *connector->helper_private;
	hdmi->helpers.get_modes = connector_get_modes;
	hdmi->helpers.atomic_check = connector_check;
	drm_connector_helper_add(connector, &hdmi->helpers);

	hdmi_wrap_ddc(hdmi, connector->ddc);
	hdmi->connector = connector;
	hdmi->edid_fault = HDMI_EDID_GOOD;
	return 0;
}

void hdmi_disown_connector(struct rkdrm_output *output)
{
	struct hdmi *hdmi = container_of(output, struct hdmi, output);
	struct drm_connector *connector = hdmi->connector;

	/* Whoever is probing or reading properties has left our functions after this. */
	drm_modeset_lock_all(connector->dev);
	connector->funcs = hdmi->inner_funcs;
	drm_connector_helper_add(connector, hdmi->inner_helpers);
	drm_modeset_unlock_all(connector->dev);

	synchronize_irq(hdmi->irq);
	cancel_delayed_work_sync(&hdmi->review);
	hdmi->connector = NULL;
}
