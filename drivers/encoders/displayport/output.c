// SPDX-License-Identifier: GPL-2.0-only
/* The steps that the core asks of this output. */

#include <linux/of.h>

#include <drm/display/drm_dp_aux_bus.h>

#include <rkdrm/crtc.h>

#include "displayport.h"

static void empty_aux_bus(void *aux)
{
	of_dp_aux_depopulate_bus(aux);
}

/* The driver of a panel there reads its EDID at once, so this waits for the PHY. */
static int fill_aux_bus(struct rkdrm_dp *dp, struct device *holder)
{
	int ret = of_dp_aux_populate_bus(&dp->aux, NULL);

	if (ret)
		return ret == -ENODEV ? 0 : ret;

	return devm_add_action_or_reset(holder, empty_aux_bus, &dp->aux);
}

static int dp_acquire(struct rkdrm_output *output, struct device *holder)
{
	struct rkdrm_dp *dp = to_dp(output);
	int ret = dp->ops->acquire(dp, holder) ?: devm_dp_allow_power(dp, holder);

	if (ret)
		return ret;

	if (output->is_second_channel)
		return devm_dp_watch(dp, holder) ?: devm_dp_pair_offer(dp, holder);

	return devm_dp_pair_take(dp, holder) ?: fill_aux_bus(dp, holder) ?: devm_dp_watch(dp, holder);
}

static int dp_adopt(struct rkdrm_output *output, struct drm_connector *connector)
{
	struct rkdrm_dp *dp = to_dp(output);
	int ret;

	dp->connector = connector;
	dp->aux.drm_dev = connector->dev;

	ret = drm_dp_aux_register(&dp->aux);
	if (ret)
		dp->aux.drm_dev = NULL;

	return ret;
}

static void dp_disown(struct rkdrm_output *output)
{
	struct rkdrm_dp *dp = to_dp(output);

	drm_dp_aux_unregister(&dp->aux);
	dp->aux.drm_dev = NULL;
	dp->connector = NULL;
}

/* What we knew was of another panel. */
static int dp_accept(struct rkdrm_output *output, struct drm_panel *panel,
		     struct rkdrm_reason *why)
{
	struct rkdrm_dp *dp = to_dp(output);

	for_each_channel(channel, dp)
		dp_sink_forget(channel);

	WRITE_ONCE(dp->needs_edid, false);
	dp->faults = 0;
	dp->logged_faults = 0;
	return 0;
}

static bool dp_detect(struct rkdrm_output *output, struct drm_panel *panel)
{
	struct rkdrm_dp *dp = to_dp(output);

	if (dp_examine(output) == -ENOLINK)
		rkdrm_dp_watch_soon(dp);

	return dp_sinks_are_present(dp);
}

static int dp_prepare(struct rkdrm_output *output, const struct rkdrm_crtc_state *port,
		      const struct rkdrm_output_state *state)
{
	struct rkdrm_dp *dp = to_dp(output);
	struct rkdrm_dp_stream stream = {
		.timing = port->timing,
		.bpc = output->route.bus.depth == RKDRM_DEPTH_888 ? 8 : 6,
		.hsync_positive = output->route.hsync_positive,
		.vsync_positive = output->route.vsync_positive,
	};
	int ret;

	if (!port->inherits)
		dp_let_panel_rest(dp);

	ret = dp_power_get_all(dp);
	if (ret)
		return ret;

	if (dp->ops->select_source)
		dp->ops->select_source(dp, to_rkdrm_crtc(port->base.crtc)->source);

	if (dp->second)
		rkdrm_dp_halve(&stream.timing);
	for_each_channel(channel, dp)
		channel->stream = stream;

	return 0;
}

/* If this fails, the watch has the core call it again. */
static int dp_start(struct rkdrm_output *output)
{
	struct rkdrm_dp *dp = to_dp(output);

	dp->faults = 0;
	for_each_channel(channel, dp) {
		if (!dp->is_monitor)
			dp_hpd_wait(channel, PANEL_WAKE_US);

		WRITE_ONCE(channel->streaming, true);
		if (!dp_sink_read(channel, true))
			dp_link_start(channel);
	}

	dp_conclude(dp);
	return dp_links_are_up(dp) ? 0 : -EIO;
}

static void dp_disable(struct rkdrm_output *output)
{
	for_each_channel(channel, to_dp(output)) {
		WRITE_ONCE(channel->streaming, false);
		dp_link_stop(channel);
	}
}

static void dp_unprepare(struct rkdrm_output *output)
{
	dp_power_put_all(to_dp(output));
}

static int dp_inherit(struct rkdrm_output *output, const struct rkdrm_crtc_state *port)
{
	int ret = dp_prepare(output, port, NULL);

	if (ret)
		return ret;

	ret = dp_inherit_links(to_dp(output));
	if (ret)
		dp_unprepare(output);

	return ret;
}

#define OUTPUT_OPS(type) \
	.encoder_type = DRM_MODE_ENCODER_TMDS, \
	.connector_type = DRM_MODE_CONNECTOR_##type, \
	.state_size = sizeof(struct rkdrm_output_state), \
	.acquire = dp_acquire, \
	.adopt = dp_adopt, \
	.disown = dp_disown, \
	.get_modes = dp_get_modes, \
	.route = dp_route, \
	.check = dp_check, \
	.prepare = dp_prepare, \
	.start = dp_start, \
	.disable = dp_disable, \
	.halt = dp_halt, \
	.unprepare = dp_unprepare

/*
 * A panel has HPD only while it has power, so it counts as connected. DisplayPort
 * is never inherited, because the kernel's driver resets its PHY at power-on.
 */
static const struct rkdrm_output_ops panel_ops[] = {
	{ OUTPUT_OPS(DisplayPort), .accept = dp_accept },
	{ OUTPUT_OPS(eDP), .accept = dp_accept, .inherit = dp_inherit },
};

static const struct rkdrm_output_ops monitor_ops[] = {
	{ OUTPUT_OPS(DisplayPort), .detect = dp_detect },
	{ OUTPUT_OPS(eDP), .detect = dp_detect, .inherit = dp_inherit },
};

void dp_output_init(struct rkdrm_dp *dp)
{
	bool embedded = dp->ops->connector_type == DRM_MODE_CONNECTOR_eDP;
	struct rkdrm_output *output = &dp->output;

	if (output->is_second_channel)
		rkdrm_output_init(output, dp->dev, &panel_ops[embedded], dp->interface, NULL);
	else if (dp->is_monitor)
		rkdrm_output_init(output, dp->dev, &monitor_ops[embedded], dp->interface, NULL);
	else
		rkdrm_output_init(output, dp->dev, &panel_ops[embedded], dp->interface, dp->next_node);
}
