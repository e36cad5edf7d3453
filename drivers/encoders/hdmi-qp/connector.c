// SPDX-License-Identifier: GPL-2.0-only
/* The connector, which the core makes: its properties, hotplug and the EDID. */

#include <linux/interrupt.h>

#include <drm/drm_atomic.h>
#include <drm/drm_edid.h>
#include <drm/drm_encoder.h>

#include "qp.h"

/* Contacts bounce, and a monitor needs a moment before its EDID can be read. */
#define DEBOUNCE_MS	150
#define MIN_BPC		8
#define MAX_BPC		16

/* Without HPD it may well be. */
bool qp_is_plugged(struct qp *qp)
{
	return !qp->has_hpd || READ_ONCE(qp->socket.connector->force) || qp_hpd_is_high(qp);
}

static void note_sink(struct qp *qp, const struct drm_connector *connector)
{
	const struct drm_hdmi_info *info = &connector->display_info.hdmi;
	struct qp_sink *sink = &qp->sink;

	guard(mutex)(&qp->socket.lock);

	sink->is_hdmi = connector->display_info.is_hdmi;
	sink->has_scdc = info->scdc.supported;
	WRITE_ONCE(sink->max_rate,
		   sink->has_scdc ? qp_find_rate(info->max_lanes, info->max_frl_rate_per_lane) : 0);
	WRITE_ONCE(sink->max_compressed_rate,
		   min_t(u8, sink->max_rate,
			 qp_find_rate(info->dsc_cap.max_lanes, info->dsc_cap.max_frl_rate_per_lane)));
	memcpy(sink->eld, connector->eld, sizeof(sink->eld));
}

static void forget_sink(struct qp *qp)
{
	rkdrm_hdmi_forget_monitor(&qp->socket);
	qp_cec_set_address(qp, NULL);
	WRITE_ONCE(qp->rate_ceiling, QP_MAX_RATE);

	guard(mutex)(&qp->socket.lock);

	qp->sink = (struct qp_sink){ };
	qp->frl_failure = NULL;
}

bool qp_detect(struct rkdrm_output *output, struct drm_panel *panel)
{
	struct qp *qp = to_qp(output);
	bool plugged = qp->has_hpd ? qp_hpd_is_high(qp) : drm_probe_ddc(qp_core_ddc(qp->core));

	if (!plugged) {
		forget_sink(qp);
		qp_audio_report(qp, false);
	}

	return plugged;
}

int qp_get_modes(struct rkdrm_output *output, struct drm_panel *panel,
		 struct drm_connector *connector)
{
	struct qp *qp = to_qp(output);
	const struct drm_edid *edid;
	int count;

	if (qp_power_get(qp))
		return 0;

	edid = drm_edid_read(connector);
	qp_power_put(qp);

	count = compat_edid_add_modes(connector, edid);
	note_sink(qp, connector);
	qp_cec_set_address(qp, edid);
	qp_audio_report(qp, connector->display_info.is_hdmi);
	drm_edid_free(edid);
	return count;
}

static irqreturn_t hpd_interrupt(int irq, void *data)
{
	struct qp *qp = data;

	if (!qp_hpd_acknowledge(qp))
		return IRQ_NONE;

	/* The cable may be another. */
	WRITE_ONCE(qp->rate_ceiling, QP_MAX_RATE);
	rkdrm_hdmi_review_soon(&qp->socket, msecs_to_jiffies(DEBOUNCE_MS));
	return IRQ_HANDLED;
}

static void connector_reset(struct drm_connector *connector)
{
	rkdrm_hdmi_of(connector)->inner_funcs->reset(connector);
	if (connector->state)
		connector->state->max_requested_bpc = MAX_BPC;
}

static int connector_check(struct drm_connector *connector, struct drm_atomic_commit *commit)
{
	struct drm_connector_state *old = drm_atomic_get_old_connector_state(commit, connector);
	struct drm_connector_state *new = drm_atomic_get_new_connector_state(commit, connector);
	struct rkdrm_hdmi *socket = rkdrm_hdmi_of(connector);
	struct drm_crtc_state *port;

	if (!new->crtc || new->crtc != old->crtc)
		return 0;

	port = drm_atomic_get_crtc_state(commit, new->crtc);
	if (IS_ERR(port))
		return PTR_ERR(port);

	/* For the last, the core would otherwise keep the port running as it does for clones. */
	if (hdmi_wished_format(new) != hdmi_wished_format(old) ||
	    !drm_connector_atomic_hdr_metadata_equal(old, new) ||
	    (port->connectors_changed && qp_needs_modeset(socket, new, &port->mode)))
		port->mode_changed = true;

	return 0;
}

static int add_properties(struct qp *qp, struct drm_connector *connector)
{
	qp->socket.funcs.reset = connector_reset;
	qp->socket.helpers.atomic_check = connector_check;

	connector->funcs->reset(connector);
	if (!connector->state)
		return -ENOMEM;

	drm_connector_attach_hdr_output_metadata_property(connector);
	return drm_connector_attach_max_bpc_property(connector, MIN_BPC, MAX_BPC);
}

static int add_core(struct qp *qp, struct drm_connector *connector)
{
	struct drm_encoder *encoder;
	struct qp_core *core;

	drm_connector_for_each_possible_encoder(connector, encoder)
		break;

	if (!devres_open_group(qp->dev, &qp->core, GFP_KERNEL))
		return -ENOMEM;

	core = qp_core_create(qp, encoder);
	devres_close_group(qp->dev, &qp->core);
	if (IS_ERR(core)) {
		devres_release_group(qp->dev, &qp->core);
		return PTR_ERR(core);
	}

	qp->core = core;
	connector->ddc = qp_core_ddc(core);
	return 0;
}

static void remove_core(struct qp *qp, struct drm_connector *connector)
{
	connector->ddc = NULL;
	qp_core_destroy(qp->core);
	devres_release_group(qp->dev, &qp->core);
	qp->core = NULL;
}

static int adopt(struct qp *qp, struct drm_connector *connector)
{
	int ret;

	connector->ycbcr_420_allowed = true;
	if (!qp->has_hpd)
		connector->polled |= DRM_CONNECTOR_POLL_CONNECT | DRM_CONNECTOR_POLL_DISCONNECT;

	ret = add_core(qp, connector);
	if (ret)
		return ret;

	ret = rkdrm_hdmi_adopt(&qp->socket, connector);
	if (ret)
		goto no_socket;

	qp_hpd_set_up(qp);
	ret = add_properties(qp, connector) ?:
	      qp_cec_create(qp, connector) ?:
	      request_threaded_irq(qp->hpd_irq, NULL, hpd_interrupt, IRQF_ONESHOT, "hdmi-hpd", qp);
	if (!ret)
		return 0;

	qp_cec_destroy(qp);
	rkdrm_hdmi_disown(&qp->socket);
	rkdrm_hdmi_end_reviews(&qp->socket);
no_socket:
	remove_core(qp, connector);
	return ret;
}

int qp_adopt(struct rkdrm_output *output, struct drm_connector *connector)
{
	struct qp *qp = to_qp(output);
	int ret = qp_power_get(qp);

	if (ret)
		return ret;

	ret = adopt(qp, connector);
	qp_power_put(qp);
	return ret;
}

void qp_disown(struct rkdrm_output *output)
{
	struct qp *qp = to_qp(output);
	struct drm_connector *connector = qp->socket.connector;
	bool powered = !qp_power_get(qp);

	free_irq(qp->hpd_irq, qp);
	qp_set_bits(qp->grf, qp->desc->hpd_masked, 1);
	cancel_delayed_work_sync(&qp->watch);
	rkdrm_hdmi_disown(&qp->socket);
	rkdrm_hdmi_end_reviews(&qp->socket);

	forget_sink(qp);
	qp_audio_report(qp, false);
	qp_cec_destroy(qp);
	remove_core(qp, connector);
	if (powered)
		qp_power_put(qp);
}
