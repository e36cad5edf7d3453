// SPDX-License-Identifier: GPL-2.0-only
/* The link: its rate, and its way from off through commands to pixels and back. */

#include <linux/bitfield.h>
#include <linux/delay.h>
#include <linux/iopoll.h>
#include <linux/phy/phy.h>
#include <linux/pm_runtime.h>
#include <linux/regmap.h>
#include <linux/reset.h>

#include <rkdrm/crtc.h>

#include "dsi.h"

/* In cycles of the lane byte clock. Rockchip's kernel uses these at every rate. */
#define CLOCK_LANE_SWITCH_TIME	0x40
#define DATA_LP_TO_HS_TIME	0x10
#define DATA_HS_TO_LP_TIME	0x14
#define STOP_WAIT_TIME		0x20
#define MAX_READ_TIME		10000
#define TURNAROUND_TIMEOUT	0xd00
#define TIMEOUT_DIVIDER		10
#define LP_RECEIVE_TIMEOUT	1000	/* in cycles so divided */

#define PHY_TIMEOUT_US		10000

struct dsi_state {
	struct rkdrm_output_state base;
	struct rkdrm_timing timing;
	struct rkdrm_dsi_line line;
	u32 kbps;
};

static struct dsi_host *to_dsi(struct rkdrm_output *output)
{
	return container_of(output, struct dsi_host, output);
}

static void phy_options(struct dsi_host *dsi, u32 kbps, union phy_configure_opts *options)
{
	unsigned int lanes = dsi->link.lanes;

	/* The helper takes a pixel clock and a pixel size; these multiply out to the rate. */
	phy_mipi_dphy_get_default_config(kbps, 1000 * lanes, lanes, &options->mipi_dphy);
}

/* Raises @kbps to the next rate that the PHY has. */
int dsi_round_lane_rate(struct dsi_host *dsi, u32 *kbps)
{
	union phy_configure_opts options = { };
	int ret;

	phy_options(dsi, *kbps, &options);
	ret = phy_validate(dsi->phy, PHY_MODE_MIPI_DPHY, 0, &options);
	if (!ret)
		*kbps = options.mipi_dphy.hs_clk_rate / 1000;

	return ret;
}

static enum rkdrm_packing packing_of(enum mipi_dsi_pixel_format format)
{
	switch (format) {
	case MIPI_DSI_FMT_RGB565:
		return RKDRM_PACK_565;
	case MIPI_DSI_FMT_RGB666:
	case MIPI_DSI_FMT_RGB666_PACKED:
		return RKDRM_PACK_666;
	default:
		return RKDRM_PACK_888;
	}
}

static int dsi_route(struct rkdrm_output *output, const struct drm_display_mode *mode,
		     struct rkdrm_route *route, struct rkdrm_reason *why)
{
	struct dsi_host *dsi = to_dsi(output);

	if (mode->flags & DRM_MODE_FLAG_INTERLACE)
		return rkdrm_refuse(why, "interlaced is set; a DSI link is progressive");

	/* Of the panel's bus-format, only the depth counts. */
	route->bus.packing = packing_of(dsi->format);
	strscpy(route->bus.order, "RGB", sizeof(route->bus.order));

	/* A panel gets sync as packets, and two hosts can share the VOP's polarity bits. */
	route->hsync_positive = true;
	route->vsync_positive = true;
	route->de_negative = false;
	route->drive_on_falling_edge = dsi->desc->wants_falling_edge;
	return 0;
}

static int dsi_check(struct rkdrm_output *output, const struct rkdrm_timing *timing, u32 nominal_hz,
		     struct rkdrm_output_state *base, struct rkdrm_reason *why)
{
	struct dsi_state *state = container_of(base, struct dsi_state, base);
	struct dsi_host *dsi = to_dsi(output);
	int ret;

	ret = rkdrm_dsi_lane_rate(&dsi->link, nominal_hz, timing->pixel_hz, &state->kbps, why);
	if (ret)
		return ret;

	if (dsi_round_lane_rate(dsi, &state->kbps))
		return rkdrm_refuse(why, "the PHY's PLL cannot make a lane rate of %u kbit/s",
				    state->kbps);

	state->timing = *timing;
	return rkdrm_dsi_line_times(timing, state->kbps, &state->line, why);
}

static u32 color_coding(enum mipi_dsi_pixel_format format)
{
	switch (format) {
	case MIPI_DSI_FMT_RGB565:
		return CODING_16_BIT;
	case MIPI_DSI_FMT_RGB666_PACKED:
		return CODING_18_BIT_PACKED;
	case MIPI_DSI_FMT_RGB666:
		return CODING_18_BIT | CODING_LOOSE;
	default:
		return CODING_24_BIT;
	}
}

static u32 video_config(unsigned long flags)
{
	u32 config = VIDEO_LP_IN_VERTICAL;

	if (flags & MIPI_DSI_MODE_VIDEO_BURST)
		config |= VIDEO_BURST;
	else if (flags & MIPI_DSI_MODE_VIDEO_SYNC_PULSE)
		config |= VIDEO_SYNC_PULSES;
	else
		config |= VIDEO_SYNC_EVENTS;

	if (!(flags & MIPI_DSI_MODE_VIDEO_NO_HFP))
		config |= VIDEO_LP_IN_FRONT_PORCH;
	if (!(flags & MIPI_DSI_MODE_VIDEO_NO_HBP))
		config |= VIDEO_LP_IN_BACK_PORCH;

	return config;
}

static u32 running_clock_lane(unsigned long flags)
{
	return CLOCK_LANE_HS | (flags & MIPI_DSI_CLOCK_NON_CONTINUOUS ? CLOCK_LANE_AUTOMATIC : 0);
}

/* On Rockchip's kernel a panel sees no clock outside video; on mainline it always does. */
static u32 idle_clock_lane(struct dsi_host *dsi)
{
	return dsi->link.vendor_tuned ? 0 : running_clock_lane(dsi->mode_flags);
}

void dsi_link_set_command_speed(struct dsi_host *dsi, bool low_power)
{
	lockdep_assert_held(&dsi->lock);

	dsi_write(dsi, VIDEO_CONFIG,
		  video_config(dsi->mode_flags) | (low_power ? VIDEO_LP_COMMANDS : 0));

	/* Pixels need their clock, whatever goes between them. */
	if (dsi->link.vendor_tuned && dsi->link_state == DSI_LINK_COMMANDS)
		dsi_write(dsi, PHY_CLOCK_LANE, low_power ? 0 : CLOCK_LANE_HS);
}

static void write_video(struct dsi_host *dsi, const struct dsi_state *state)
{
	const struct rkdrm_axis *v = &state->timing.v;
	u32 width = state->timing.h.active;

	dsi_write(dsi, DPI_CHANNEL, dsi->device->channel);
	dsi_write(dsi, DPI_CODING, color_coding(dsi->format));
	dsi_write(dsi, DPI_POLARITY, 0);
	dsi_write(dsi, DPI_COMMAND_ROOM,
		  FIELD_PREP(ROOM_IN_BLANKING, 16) | FIELD_PREP(ROOM_IN_ACTIVE, 4));
	dsi_write(dsi, DPI_COMMAND_MODE_PIXELS, dsi->mode_flags & MIPI_DSI_MODE_VIDEO ? 0 : width);

	dsi_write(dsi, VIDEO_CONFIG, video_config(dsi->mode_flags));

	/* A line is one packet, in every mode. */
	dsi_write(dsi, VIDEO_PACKET_PIXELS, width);
	dsi_write(dsi, VIDEO_CHUNKS, 0);
	dsi_write(dsi, VIDEO_NULL_BYTES, 0);

	dsi_write(dsi, VIDEO_H_SYNC, state->line.sync);
	dsi_write(dsi, VIDEO_H_BACK_PORCH, state->line.back_porch);
	dsi_write(dsi, VIDEO_H_TOTAL, state->line.total);
	dsi_write(dsi, VIDEO_V_SYNC, v->sync_len);
	dsi_write(dsi, VIDEO_V_BACK_PORCH, v->back_porch);
	dsi_write(dsi, VIDEO_V_ACTIVE, v->active);
	dsi_write(dsi, VIDEO_V_FRONT_PORCH, v->front_porch);
}

static void write_protocol(struct dsi_host *dsi, u32 kbps)
{
	u32 packets = PACKETS_TURNAROUND | PACKETS_CHECK_ECC | PACKETS_CHECK_CRC;
	unsigned int i;

	if (!(dsi->mode_flags & MIPI_DSI_MODE_NO_EOT_PACKET))
		packets |= PACKETS_SEND_EOTP;

	dsi_write(dsi, HOST_PACKETS, packets);
	dsi_write(dsi, HOST_READ_CHANNEL, dsi->device->channel);
	dsi_write(dsi, HOST_DIVIDERS, FIELD_PREP(DIVIDER_ESCAPE, rkdrm_dsi_escape_divider(kbps)) |
				      FIELD_PREP(DIVIDER_TIMEOUT, TIMEOUT_DIVIDER));

	/* As in mainline, sending has no timeout: a link may stay in HS for a whole frame. */
	dsi_write(dsi, HOST_TIMEOUTS, FIELD_PREP(TIMEOUT_LP_RECEIVE, LP_RECEIVE_TIMEOUT));
	dsi_write(dsi, HOST_TURNAROUND_TIMEOUT, TURNAROUND_TIMEOUT);

	for (i = 0; i < 2; i++) {
		dsi_read(dsi, HOST_ERRORS(i));
		dsi_write(dsi, HOST_ERROR_MASK(i), 0);
	}
}

static void write_phy_interface(struct dsi_host *dsi)
{
	dsi_write(dsi, PHY_CONTROL, 0);
	dsi_write(dsi, PHY_TEST_CONTROL, PHY_TEST_CLEAR);
	dsi_write(dsi, PHY_TEST_CONTROL, 0);

	dsi_write(dsi, PHY_LANES, FIELD_PREP(LANES_MINUS_ONE, dsi->link.lanes - 1) |
				  FIELD_PREP(LANES_STOP_WAIT, STOP_WAIT_TIME));
	dsi_write(dsi, PHY_CLOCK_LANE, 0);
	dsi_write(dsi, PHY_CLOCK_TIMES, FIELD_PREP(TIME_LP_TO_HS, CLOCK_LANE_SWITCH_TIME) |
					FIELD_PREP(TIME_HS_TO_LP, CLOCK_LANE_SWITCH_TIME));

	if (dsi_read(dsi, HOST_VERSION) >= VERSION_1_31) {
		dsi_write(dsi, PHY_DATA_TIMES, FIELD_PREP(TIME_LP_TO_HS, DATA_LP_TO_HS_TIME) |
					       FIELD_PREP(TIME_HS_TO_LP, DATA_HS_TO_LP_TIME));
		dsi_write(dsi, PHY_READ_TIME, MAX_READ_TIME);
	} else {
		dsi_write(dsi, PHY_DATA_TIMES,
			  FIELD_PREP(TIME_LP_TO_HS_BEFORE_1_31, DATA_LP_TO_HS_TIME) |
			  FIELD_PREP(TIME_HS_TO_LP_BEFORE_1_31, DATA_HS_TO_LP_TIME) |
			  FIELD_PREP(TIME_READ_BEFORE_1_31, MAX_READ_TIME));
	}
}

static void set_link_state(struct dsi_host *dsi, enum dsi_link_state link_state)
{
	bool pixels = link_state == DSI_LINK_PIXELS;
	bool video = pixels && (dsi->mode_flags & MIPI_DSI_MODE_VIDEO);

	lockdep_assert_held(&dsi->lock);

	/* The mode may change only while the core is in reset. */
	dsi_write(dsi, HOST_POWER, 0);
	dsi_write(dsi, HOST_MODE, video ? 0 : MODE_COMMAND);
	dsi_write(dsi, PHY_CLOCK_LANE,
		  pixels ? running_clock_lane(dsi->mode_flags) : idle_clock_lane(dsi));
	dsi_write(dsi, HOST_POWER, POWER_RUN);

	dsi->link_state = link_state;
}

static int host_power_on(struct dsi_host *dsi)
{
	int ret;

	ret = pm_runtime_resume_and_get(dsi->dev);
	if (ret)
		return ret;

	ret = clk_bulk_prepare_enable(ARRAY_SIZE(dsi->clocks), dsi->clocks);
	if (ret) {
		pm_runtime_put(dsi->dev);
		return ret;
	}

	reset_control_assert(dsi->reset);
	fsleep(10);
	reset_control_deassert(dsi->reset);
	dsi_write(dsi, HOST_POWER, 0);

	return 0;
}

static void host_power_off(struct dsi_host *dsi)
{
	dsi_write(dsi, HOST_POWER, 0);
	dsi_write(dsi, PHY_CONTROL, 0);

	clk_bulk_disable_unprepare(ARRAY_SIZE(dsi->clocks), dsi->clocks);
	pm_runtime_put_sync(dsi->dev);
}

static int wait_for_phy(struct dsi_host *dsi, u32 kbps)
{
	const u32 ready = PHY_LOCKED | PHY_CLOCK_STOPPED;
	u32 status;

	if (!readl_poll_timeout(dsi->regs + PHY_STATUS, status, (status & ready) == ready, 100,
				PHY_TIMEOUT_US))
		return 0;

	dev_err(dsi->dev, "the D-PHY %s within %u us at %u kbit/s; check its supplies\n",
		status & PHY_LOCKED ? "did not raise its clock lane" : "PLL did not lock",
		PHY_TIMEOUT_US, kbps);
	return -ETIMEDOUT;
}

static int start_phy(struct dsi_host *dsi, u32 kbps)
{
	union phy_configure_opts options = { };
	int ret;

	phy_options(dsi, kbps, &options);

	ret = phy_set_mode(dsi->phy, PHY_MODE_MIPI_DPHY);
	if (!ret)
		ret = phy_configure(dsi->phy, &options);
	if (!ret)
		ret = phy_power_on(dsi->phy);
	if (ret) {
		dev_err(dsi->dev, "cannot power up the D-PHY: %pe\n", ERR_PTR(ret));
		return ret;
	}

	dsi_write(dsi, PHY_CONTROL,
		  PHY_POWERED | PHY_OUT_OF_RESET | PHY_CLOCK_ENABLE | PHY_FORCE_PLL);

	ret = wait_for_phy(dsi, kbps);
	if (ret) {
		phy_power_off(dsi->phy);
		return ret;
	}

	/* A receiver wants to see idle lanes for a while first. */
	fsleep(options.mipi_dphy.init);
	return 0;
}

static void write_grf(struct dsi_host *dsi, const struct rkdrm_crtc *crtc)
{
	const struct dsi_desc *desc = dsi->desc;

	regmap_write(dsi->grf, desc->grf_offset,
		     (u32)(desc->grf_overrides | desc->grf_second_vop) << 16 |
		     (crtc->source ? desc->grf_second_vop : 0));
}

static int dsi_prepare(struct rkdrm_output *output, const struct rkdrm_crtc_state *port,
		       const struct rkdrm_output_state *base)
{
	const struct dsi_state *state = container_of(base, struct dsi_state, base);
	struct dsi_host *dsi = to_dsi(output);
	int ret;

	guard(mutex)(&dsi->lock);

	ret = host_power_on(dsi);
	if (ret) {
		dev_err(dsi->dev, "cannot power up: %pe\n", ERR_PTR(ret));
		return ret;
	}

	dsi->mode_flags = dsi_mode_flags(dsi->device);
	dsi->frame_us = rkdrm_timing_frame_us(&state->timing);

	write_grf(dsi, to_rkdrm_crtc(port->base.crtc));
	write_protocol(dsi, state->kbps);
	write_video(dsi, state);
	write_phy_interface(dsi);

	ret = start_phy(dsi, state->kbps);
	if (ret) {
		host_power_off(dsi);
		return ret;
	}

	dev_dbg(dsi->dev, "%u lanes at %u kbit/s\n", dsi->link.lanes, state->kbps);
	set_link_state(dsi, DSI_LINK_COMMANDS);
	return 0;
}

static void dsi_enable(struct rkdrm_output *output)
{
	struct dsi_host *dsi = to_dsi(output);

	guard(mutex)(&dsi->lock);

	set_link_state(dsi, DSI_LINK_PIXELS);
}

static void dsi_disable(struct rkdrm_output *output)
{
	struct dsi_host *dsi = to_dsi(output);

	guard(mutex)(&dsi->lock);

	set_link_state(dsi, DSI_LINK_COMMANDS);
}

static void dsi_unprepare(struct rkdrm_output *output)
{
	struct dsi_host *dsi = to_dsi(output);

	guard(mutex)(&dsi->lock);

	dsi->link_state = DSI_LINK_DOWN;
	dsi_write(dsi, PHY_CLOCK_LANE, 0);
	phy_power_off(dsi->phy);
	host_power_off(dsi);
}

const struct rkdrm_output_ops dsi_output_ops = {
	.encoder_type = DRM_MODE_ENCODER_DSI,
	.connector_type = DRM_MODE_CONNECTOR_DSI,
	.state_size = sizeof(struct dsi_state),
	.route = dsi_route,
	.check = dsi_check,
	.prepare = dsi_prepare,
	.enable = dsi_enable,
	.disable = dsi_disable,
	.unprepare = dsi_unprepare,
};
