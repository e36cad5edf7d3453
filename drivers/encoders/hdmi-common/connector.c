// SPDX-License-Identifier: GPL-2.0-only
/* Takes over a connector that another has made, by wrapping some of its functions. */

#include <linux/jhash.h>
#include <linux/module.h>

#include <drm/drm_edid.h>
#include <drm/drm_print.h>

#include <compat/hdmi.h>

#include "common.h"

/* True if it is another. */
static bool set_monitor(struct rkdrm_hdmi *socket, const struct drm_property_blob *edid)
{
	u32 monitor = edid ? jhash(edid->data, edid->length, 0) | 1 : 0;

	guard(mutex)(&socket->lock);

	swap(socket->monitor, monitor);
	return socket->monitor != monitor;
}

void rkdrm_hdmi_forget_monitor(struct rkdrm_hdmi *socket)
{
	set_monitor(socket, NULL);
	socket->edid_fault = HDMI_EDID_GOOD;
}
EXPORT_SYMBOL_GPL(rkdrm_hdmi_forget_monitor);

/* Check cannot refuse these, or a change of monitors would fail a resume or the end of DPMS. */
void rkdrm_hdmi_explain_darkness(struct rkdrm_hdmi *socket, const struct drm_display_mode *mode,
				 bool plugged)
{
	const char *name = socket->connector->name;

	guard(mutex)(&socket->lock);

	if (!plugged && !socket->absence_reported)
		dev_warn(socket->dev, "%s: the monitor is unplugged; the picture comes when it is back\n",
			 name);
	else if (plugged && socket->monitor && !rkdrm_hdmi_monitor_takes(socket, mode))
		dev_warn_ratelimited(socket->dev, "%s: the monitor's EDID allows %dx%d at %d kHz in no format that we have\n",
				     name, mode->hdisplay, mode->vdisplay, mode->clock);

	socket->absence_reported = !plugged;
}
EXPORT_SYMBOL_GPL(rkdrm_hdmi_explain_darkness);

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
		if (rkdrm_hdmi_monitor_takes(rkdrm_hdmi_of(connector), mode))
			continue;

		drm_dbg_kms(connector->dev, "[CONNECTOR:%d:%s] mode %s: the monitor takes %d kHz in no format that we have\n",
			    connector->base.id, connector->name, mode->name, mode->clock);
		list_del(&mode->head);
		drm_mode_destroy(connector->dev, mode);
	}
}

static void note_edid_fault(struct rkdrm_hdmi *socket, enum hdmi_edid_fault fault)
{
	static const char * const texts[] = {
		[HDMI_EDID_UNREADABLE] = "cannot be read; offering 1280x720 and other common modes",
		[HDMI_EDID_CORRUPT] = "is corrupt; offering 1280x720 and other common modes",
		[HDMI_EDID_PARTLY_CORRUPT] = "has a corrupt extension; going on without that",
	};

	if (fault && !socket->edid_fault) {
		dev_warn(socket->dev, "%s: the monitor's EDID %s\n", socket->connector->name,
			 texts[fault]);
		rkdrm_hdmi_review_soon(socket, HZ);
	}

	socket->edid_fault = fault;
}

static int connector_get_modes(struct drm_connector *connector)
{
	struct rkdrm_hdmi *socket = rkdrm_hdmi_of(connector);
	unsigned int bad_edids = connector->bad_edid_counter;
	int count = socket->inner_helpers->get_modes(connector);
	bool corrupt = connector->bad_edid_counter != bad_edids;

	if (count <= 0)
		count = drm_edid_override_connector_update(connector);

	if (count > 0)
		note_edid_fault(socket, corrupt ? HDMI_EDID_PARTLY_CORRUPT : HDMI_EDID_GOOD);
	else if (!connector->force)
		note_edid_fault(socket, corrupt ? HDMI_EDID_CORRUPT : HDMI_EDID_UNREADABLE);

	if (set_monitor(socket, count > 0 ? connector->edid_blob_ptr : NULL) && count > 0 &&
	    current_work() != &socket->review.work)
		rkdrm_hdmi_review_soon(socket, 0);

	if (count <= 0)
		return add_default_modes(connector);

	drop_useless_modes(connector);
	return count;
}

static int connector_check(struct drm_connector *connector, struct drm_atomic_commit *commit)
{
	struct drm_connector_state *old = drm_atomic_get_old_connector_state(commit, connector);
	struct drm_connector_state *new = drm_atomic_get_new_connector_state(commit, connector);
	const struct drm_connector_helper_funcs *inner = rkdrm_hdmi_of(connector)->inner_helpers;

	if (new->crtc && hdmi_wished_format(new) != hdmi_wished_format(old)) {
		struct drm_crtc_state *port = drm_atomic_get_crtc_state(commit, new->crtc);

		if (IS_ERR(port))
			return PTR_ERR(port);

		port->mode_changed = true;
	}

	return inner->atomic_check ? inner->atomic_check(connector, commit) : 0;
}

static int connector_set_property(struct drm_connector *connector,
				  struct drm_connector_state *state, struct drm_property *property,
				  u64 value)
{
	if (property != rkdrm_hdmi_of(connector)->format_property)
		return -EINVAL;

	hdmi_wished_format(state) = value;
	return 0;
}

static int connector_get_property(struct drm_connector *connector,
				  const struct drm_connector_state *state,
				  struct drm_property *property, u64 *value)
{
	if (property != rkdrm_hdmi_of(connector)->format_property)
		return -EINVAL;

	*value = hdmi_wished_format(state);
	return 0;
}

int rkdrm_hdmi_adopt(struct rkdrm_hdmi *socket, struct drm_connector *connector)
{
	static const struct drm_prop_enum_list formats[] = {
		{ HDMI_RGB, "rgb" },
		{ HDMI_YCBCR444, "ycbcr444" },
		{ HDMI_YCBCR422, "ycbcr422" },
		{ HDMI_YCBCR420, "ycbcr420" },
		{ HDMI_YCBCR_FINEST, "ycbcr_high_subsampling" },
		{ HDMI_YCBCR_COARSEST, "ycbcr_low_subsampling" },
	};

	socket->format_property = drm_property_create_enum(connector->dev, 0, "color_format", formats,
							   ARRAY_SIZE(formats));
	if (!socket->format_property)
		return -ENOMEM;

	drm_object_attach_property(&connector->base, socket->format_property, HDMI_RGB);

	socket->inner_funcs = connector->funcs;
	socket->funcs = *connector->funcs;
	socket->funcs.atomic_set_property = connector_set_property;
	socket->funcs.atomic_get_property = connector_get_property;
	connector->funcs = &socket->funcs;

	socket->inner_helpers = connector->helper_private;
	socket->helpers = *connector->helper_private;
	socket->helpers.get_modes = connector_get_modes;
	socket->helpers.atomic_check = connector_check;
	drm_connector_helper_add(connector, &socket->helpers);

	socket->connector = connector;
	socket->edid_fault = HDMI_EDID_GOOD;
	return 0;
}
EXPORT_SYMBOL_GPL(rkdrm_hdmi_adopt);

void rkdrm_hdmi_disown(struct rkdrm_hdmi *socket)
{
	struct drm_connector *connector = socket->connector;

	/* Whoever is probing or reading properties has left our functions after this. */
	drm_modeset_lock_all(connector->dev);
	connector->funcs = socket->inner_funcs;
	drm_connector_helper_add(connector, socket->inner_helpers);
	drm_modeset_unlock_all(connector->dev);
}
EXPORT_SYMBOL_GPL(rkdrm_hdmi_disown);

void rkdrm_hdmi_end_reviews(struct rkdrm_hdmi *socket)
{
	cancel_delayed_work_sync(&socket->review);
	socket->connector = NULL;
}
EXPORT_SYMBOL_GPL(rkdrm_hdmi_end_reviews);

void rkdrm_hdmi_init(struct rkdrm_hdmi *socket, struct device *dev, const struct rkdrm_hdmi_ops *ops)
{
	socket->dev = dev;
	socket->ops = ops;
	mutex_init(&socket->lock);
	INIT_DELAYED_WORK(&socket->review, hdmi_review);
}
EXPORT_SYMBOL_GPL(rkdrm_hdmi_init);

MODULE_DESCRIPTION("rkdrm: what the HDMI transmitters share");
MODULE_LICENSE("GPL");
