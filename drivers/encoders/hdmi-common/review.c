// SPDX-License-Identifier: GPL-2.0-only
/*
 * After a hotplug the port may still run, while the monitor has forgotten to
 * descramble or is another. No program need notice, so the link is redone here.
 */

#include <drm/display/drm_scdc_helper.h>
#include <drm/drm_probe_helper.h>

#include <compat/hdmi.h>

#include "common.h"

/* A TV that is waking up may raise HPD before it answers. The delay doubles each time. */
#define RETRY_DELAY	HZ
#define RETRIES		4

int rkdrm_hdmi_has_lost_scrambling(struct i2c_adapter *ddc)
{
	u8 config;

	if (drm_scdc_readb(ddc, SCDC_TMDS_CONFIG, &config))
		return -EIO;

	return !(config & SCDC_SCRAMBLING_ENABLE);
}
EXPORT_SYMBOL_GPL(rkdrm_hdmi_has_lost_scrambling);

static int verdict(struct rkdrm_hdmi *socket)
{
	return socket->ops->is_lost(socket) ? -EAGAIN : 0;
}

static int renew_link(struct rkdrm_hdmi *socket, struct drm_modeset_acquire_ctx *ctx)
{
	struct drm_connector *connector = socket->connector;
	struct drm_crtc *crtc;
	bool is_another;
	int ret;

	ret = drm_modeset_lock(&connector->dev->mode_config.connection_mutex, ctx);
	if (ret)
		return ret;

	crtc = connector->state->crtc;
	if (!crtc)
		return 0;

	ret = drm_crtc_commit_wait(connector->state->commit);
	if (ret)
		return ret;

	scoped_guard(mutex, &socket->lock) {
		if (!socket->on || !socket->monitor)
			return 0;

		is_another = socket->signal.monitor != socket->monitor;
	}

	ret = drm_modeset_lock(&crtc->mutex, ctx);
	if (ret)
		return ret;

	if (socket->ops->needs_modeset(socket, connector->state, &crtc->state->mode))
		return drm_atomic_helper_reset_crtc(crtc, ctx) ?: verdict(socket);

	/* The port's flips, and its clones, need not wait for the rest. */
	drm_modeset_unlock(&crtc->mutex);

	if (is_another || socket->ops->is_lost(socket) > 0)
		socket->ops->restart(socket);

	return verdict(socket);
}

/* True if it has come or gone, or its EDID is not what it was. */
static bool probe_and_renew(struct rkdrm_hdmi *socket)
{
	struct drm_connector *connector = socket->connector;
	struct drm_mode_config *config = &connector->dev->mode_config;
	struct drm_modeset_acquire_ctx ctx;
	u64 epoch;
	int ret;

	guard(mutex)(&config->mutex);

	epoch = connector->epoch_counter;
	connector->funcs->fill_modes(connector, config->max_width, config->max_height);

	drm_modeset_acquire_init(&ctx, 0);
	while ((ret = renew_link(socket, &ctx)) == -EDEADLK)
		drm_modeset_backoff(&ctx);
	drm_modeset_drop_locks(&ctx);
	drm_modeset_acquire_fini(&ctx);

	if ((ret || socket->edid_fault) && atomic_read(&socket->retries) < RETRIES)
		queue_delayed_work(system_freezable_wq, &socket->review,
				   RETRY_DELAY << atomic_fetch_inc(&socket->retries));

	return connector->epoch_counter != epoch;
}

void hdmi_review(struct work_struct *work)
{
	struct rkdrm_hdmi *socket = container_of(work, struct rkdrm_hdmi, review.work);

	/* The card's first probe is still to come, or its last has been. */
	if (READ_ONCE(socket->connector->registration_state) != DRM_CONNECTOR_REGISTERED)
		return;

	if (probe_and_renew(socket))
		drm_kms_helper_connector_hotplug_event(socket->connector);
}

void rkdrm_hdmi_review_soon(struct rkdrm_hdmi *socket, unsigned long delay)
{
	atomic_set(&socket->retries, 0);
	mod_delayed_work(system_freezable_wq, &socket->review, delay);
}
EXPORT_SYMBOL_GPL(rkdrm_hdmi_review_soon);
