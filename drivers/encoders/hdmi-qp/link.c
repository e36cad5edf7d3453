// SPDX-License-Identifier: GPL-2.0-only
/* Switches the link on and off, and watches that the monitor still follows it. */

#include <linux/bitfield.h>
#include <linux/delay.h>
#include <linux/gpio/consumer.h>
#include <linux/phy/phy.h>

#include <drm/display/drm_hdmi_helper.h>
#include <drm/display/drm_scdc_helper.h>

#include <rkdrm/crtc.h>
#include <rkdrm/hdptx.h>

#include "qp.h"

#define GRF_COMPRESSED		0xb
#define RATIO_CHANGE_US		1000

/* A TV in standby forgets how to follow the link, and need not drop HPD. FRL asks for 250 ms. */
#define WATCH_TMDS		HZ
#define WATCH_FRL		(HZ / 5)

static bool is_scrambled(struct qp *qp)
{
	return !qp->plan.least_rate && hdmi_character_hz(&qp->socket.signal) > HDMI_PLAIN_MAX_HZ;
}

int qp_phy_on(struct qp *qp, unsigned int rate)
{
	int ret;

	rkdrm_hdptx_choose_frl(qp->phy, qp_rates[rate].lanes, qp_rates[rate].gbps);
	ret = phy_power_on(qp->phy);
	qp->phy_on = !ret;
	return ret;
}

void qp_phy_off(struct qp *qp)
{
	if (!qp->phy_on)
		return;

	qp_write(qp, QP_TRAINING, 0);
	qp_write(qp, QP_SCRAMBLER, 0);
	phy_power_off(qp->phy);
	qp->phy_on = false;
}

static void set_up_grf(struct qp *qp)
{
	static const u8 formats[] = {
		[HDMI_RGB] = 0, [HDMI_YCBCR422] = 1, [HDMI_YCBCR444] = 2, [HDMI_YCBCR420] = 3,
	};
	const struct rkdrm_route *route = &qp->output.route;
	const struct qp_desc *desc = qp->desc;
	bool compressed = qp->plan.compressed_bpp;

	qp_set_bits(qp->vo_grf, desc->frl, !!qp->plan.least_rate);
	qp_set_bits(qp->vo_grf, desc->compressed, compressed);
	qp_set_bits(qp->vo_grf, desc->format, compressed ? GRF_COMPRESSED : formats[qp->plan.format]);
	qp_set_bits(qp->vo_grf, desc->depth, 0);
	qp_set_bits(qp->vo_grf, desc->negative_syncs,
		    (route->hsync_positive ? 0 : BIT(0)) | (route->vsync_positive ? 0 : BIT(1)));
}

/* The PHY's PLL must be running. */
void qp_set_up_stream(struct qp *qp, unsigned int rate)
{
	u32 link = qp->is_hdmi ? 0 : LINK_DVI;

	if (rate)
		link = LINK_FRL | (qp_rates[rate].lanes == 4 ? LINK_FOUR_LANES : 0);

	qp_update(qp, QP_HDCP2, HDCP2_BYPASSED, HDCP2_BYPASSED);
	qp_update(qp, QP_KEEP_OUT, KEEP_OUT_WHEN, FIELD_PREP(KEEP_OUT_WHEN, KEEP_OUT_ALWAYS));
	qp_update(qp, QP_LINK, LINK_FRL | LINK_DVI | LINK_FOUR_LANES, link);
	qp_write(qp, QP_SCRAMBLER, is_scrambled(qp));
	qp_send_packets(qp);
}

/* A monitor that does not hear this is found out by the watch. */
static void announce_tmds(struct qp *qp)
{
	struct i2c_adapter *ddc = qp_core_ddc(qp->core);

	if (!qp->sink.has_scdc || drm_scdc_writeb(ddc, SCDC_SOURCE_VERSION, 1))
		return;

	if (qp->sink.max_rate)
		qp_frl_leave(qp);

	drm_scdc_writeb(ddc, SCDC_TMDS_CONFIG, is_scrambled(qp) ?
			SCDC_SCRAMBLING_ENABLE | SCDC_TMDS_BIT_CLOCK_RATIO_BY_40 : 0);
	fsleep(RATIO_CHANGE_US);
}

/* The PLL runs since prepare. */
static int start_tmds(struct qp *qp)
{
	announce_tmds(qp);
	qp_write(qp, QP_PATTERNS, 0);
	qp_update(qp, QP_HALT, UNIT_VIDEO, 0);
	qp_set_up_stream(qp, 0);
	return qp_phy_on(qp, 0);
}

void qp_keep_watch(struct qp *qp)
{
	if (qp->plan.least_rate || is_scrambled(qp))
		queue_delayed_work(system_freezable_wq, &qp->watch,
				   qp->plan.least_rate ? WATCH_FRL : WATCH_TMDS);
}

static int start_link(struct qp *qp)
{
	struct hdmi_signal *signal = &qp->socket.signal;
	int ret;

	guard(mutex)(&qp->socket.lock);

	qp->socket.on = true;
	signal->monitor = qp->socket.monitor;
	qp->is_hdmi = qp->sink.is_hdmi;
	qp->rate = 0;

	set_up_grf(qp);
	gpiod_set_value_cansleep(qp->frl_gpio, qp->plan.least_rate);
	ret = qp->plan.least_rate ? qp_frl_start(qp) : start_tmds(qp);
	if (ret)
		return ret;

	signal->frl_lanes = qp_rates[qp->rate].lanes;
	signal->frl_gbps = qp_rates[qp->rate].gbps;
	qp->running = true;
	qp_audio_resume(qp);
	qp_keep_watch(qp);
	return 0;
}

int qp_start(struct rkdrm_output *output)
{
	struct qp *qp = to_qp(output);
	u8 ceiling = READ_ONCE(qp->rate_ceiling);
	int ret = start_link(qp);

	/* Modes may have gone, and the present one with them. */
	if (READ_ONCE(qp->rate_ceiling) < ceiling)
		rkdrm_output_hotplug(output);

	if (current_work() == &qp->socket.review.work)
		return ret;

	/* It tries again, or in a way that needs less of the link. */
	if (ret)
		rkdrm_hdmi_review_soon(&qp->socket, 0);

	rkdrm_hdmi_explain_darkness(&qp->socket, &qp->mode, qp_is_plugged(qp));
	return ret;
}

void qp_disable(struct rkdrm_output *output)
{
	struct qp *qp = to_qp(output);

	guard(mutex)(&qp->socket.lock);

	if (qp->rate && qp_is_plugged(qp))
		qp_frl_leave(qp);

	qp_phy_off(qp);
	gpiod_set_value_cansleep(qp->frl_gpio, 0);
	qp->socket.on = false;
	qp->running = false;
	qp->rate = 0;
}

/* The port has done the same, unless it runs on a clone's clock. */
static int hold_tmds_clock(struct qp *qp, bool inherits)
{
	struct clk *clock = qp->plan.least_rate ? NULL : qp->tmds_clock;
	int ret = inherits ? 0 : clk_set_rate(clock, hdmi_character_hz(&qp->socket.signal));

	if (clock && !clk_get_rate(clock))
		return -ETIMEDOUT;

	qp->output.route.pixel_source = clock;
	return ret ?: clk_prepare_enable(clock);
}

int qp_prepare(struct rkdrm_output *output, const struct rkdrm_crtc_state *port,
	       const struct rkdrm_output_state *state)
{
	struct qp *qp = to_qp(output);
	int ret;

	qp->plan = to_qp_state(&state->base)->plan;
	drm_mode_copy(&qp->mode, &port->base.mode);
	qp->has_hdr = state->base.hdr_output_metadata &&
		      !drm_hdmi_infoframe_set_hdr_metadata(&qp->hdr, &state->base);

	scoped_guard(mutex, &qp->socket.lock)
		qp->socket.signal = (struct hdmi_signal){
			.format = qp->plan.format,
			.pixel_hz = port->timing.pixel_hz,
			.bt601 = output->route.bt601,
			.compressed = qp->plan.compressed_bpp,
		};

	ret = hold_tmds_clock(qp, port->inherits);
	if (ret)
		return ret;

	ret = qp_power_get(qp);
	if (ret)
		clk_disable_unprepare(output->route.pixel_source);

	return ret;
}

void qp_unprepare(struct rkdrm_output *output)
{
	qp_power_put(to_qp(output));
	clk_disable_unprepare(output->route.pixel_source);
}

static int is_lost(struct qp *qp)
{
	if (!qp->running)
		return qp->socket.on;

	if (qp->rate)
		return qp_frl_is_lost(qp);

	if (is_scrambled(qp) && qp->sink.has_scdc)
		return rkdrm_hdmi_has_lost_scrambling(qp_core_ddc(qp->core));

	return 0;
}

int qp_is_lost(struct rkdrm_hdmi *socket)
{
	guard(mutex)(&socket->lock);

	return is_lost(qp_of_socket(socket));
}

void qp_restart(struct rkdrm_hdmi *socket)
{
	rkdrm_output_restart_link(&qp_of_socket(socket)->output);
}

void qp_watch(struct work_struct *work)
{
	struct qp *qp = container_of(work, struct qp, watch.work);

	guard(mutex)(&qp->socket.lock);

	if (!qp->running)
		return;

	if (qp_is_plugged(qp) && is_lost(qp) > 0)
		rkdrm_hdmi_review_soon(&qp->socket, 0);

	qp_keep_watch(qp);
}
