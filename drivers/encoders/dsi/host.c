// SPDX-License-Identifier: GPL-2.0-only
/* One host's way from off through commands to pixels, and back. Callers hold dsi_lock. */

#include <linux/bitfield.h>
#include <linux/delay.h>
#include <linux/iopoll.h>
#include <linux/regmap.h>
#include <linux/reset.h>

#include "dsi.h"

/* In cycles of the lane byte clock. Rockchip's kernel uses these at every rate. */
#define SWITCH_TIMES		{ 0x40, 0x40, 0x10, 0x14 }
#define STOP_WAIT_TIME		0x20
#define MAX_READ_TIME		10000
#define TURNAROUND_TIMEOUT	0xd00
#define TIMEOUT_DIVIDER		10
#define LP_RECEIVE_TIMEOUT	1000	/* in cycles so divided */

#define PHY_TIMEOUT_US		10000
#define RECEIVER_INIT_US	100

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
	return dsi->stream.vendor_tuned ? 0 : running_clock_lane(dsi->stream.flags);
}

/* In command mode pixels are long DCS writes, and would never get through in LP. */
static bool writes_memory(struct dsi_host *dsi)
{
	return dsi->link_state == DSI_LINK_PIXELS && !(dsi->stream.flags & MIPI_DSI_MODE_VIDEO);
}

/* @flags are those of the next message. */
void dsi_host_set_command_flags(struct dsi_host *dsi, u16 flags)
{
	bool low_power = flags & MIPI_DSI_MSG_USE_LPM;
	u32 config = low_power ? COMMAND_ALL_IN_LP : 0;

	lockdep_assert_held(&dsi_lock);

	if (writes_memory(dsi))
		config &= ~COMMAND_DCS_LONG_IN_LP;
	if (flags & MIPI_DSI_MSG_REQ_ACK)
		config |= COMMAND_WANT_ACK;

	dsi_write(dsi, COMMAND_CONFIG, config);
	dsi_write(dsi, VIDEO_CONFIG,
		  video_config(dsi->stream.flags) | (low_power ? VIDEO_LP_COMMANDS : 0));

	/* Pixels need their clock, whatever goes between them. */
	if (dsi->stream.vendor_tuned && dsi->link_state == DSI_LINK_COMMANDS)
		dsi_write(dsi, PHY_CLOCK_LANE, low_power ? 0 : CLOCK_LANE_HS);
}

static void write_video(struct dsi_host *dsi)
{
	const struct rkdrm_dsi_line *line = &dsi->stream.line;
	const struct rkdrm_axis *v = &dsi->stream.timing.v;
	u32 width = dsi->stream.width;

	dsi_write(dsi, DPI_CHANNEL, dsi->stream.channel);
	dsi_write(dsi, DPI_CODING, color_coding(dsi->stream.format));
	dsi_write(dsi, DPI_POLARITY, 0);
	dsi_write(dsi, DPI_COMMAND_ROOM,
		  FIELD_PREP(ROOM_IN_BLANKING, 16) | FIELD_PREP(ROOM_IN_ACTIVE, 4));
	dsi_write(dsi, DPI_COMMAND_MODE_PIXELS,
		  dsi->stream.flags & MIPI_DSI_MODE_VIDEO ? 0 : width);

	/* A line is one packet, in every mode. */
	dsi_write(dsi, VIDEO_PACKET_PIXELS, width);
	dsi_write(dsi, VIDEO_CHUNKS, 0);
	dsi_write(dsi, VIDEO_NULL_BYTES, 0);

	dsi_write(dsi, VIDEO_H_SYNC, line->sync);
	dsi_write(dsi, VIDEO_H_BACK_PORCH, line->back_porch);
	dsi_write(dsi, VIDEO_H_TOTAL, line->total);
	dsi_write(dsi, VIDEO_V_SYNC, v->sync_len);
	dsi_write(dsi, VIDEO_V_BACK_PORCH, v->back_porch);
	dsi_write(dsi, VIDEO_V_ACTIVE, v->active);
	dsi_write(dsi, VIDEO_V_FRONT_PORCH, v->front_porch);
}

static void write_protocol(struct dsi_host *dsi)
{
	u32 escape_divider = rkdrm_dsi_escape_divider(dsi->stream.kbps);
	u32 packets = PACKETS_TURNAROUND | PACKETS_CHECK_ECC | PACKETS_CHECK_CRC;
	unsigned int i;

	if (!(dsi->stream.flags & MIPI_DSI_MODE_NO_EOT_PACKET))
		packets |= PACKETS_SEND_EOTP;

	dsi_write(dsi, HOST_PACKETS, packets);
	dsi_write(dsi, HOST_READ_CHANNEL, dsi->stream.channel);
	dsi_write(dsi, HOST_DIVIDERS, FIELD_PREP(DIVIDER_ESCAPE, escape_divider) |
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
	struct dsi_switch_times times = SWITCH_TIMES;

	if (dsi->desc->phy->get_switch_times)
		dsi->desc->phy->get_switch_times(dsi, &times);

	dsi_write(dsi, PHY_CONTROL, 0);
	dsi_write(dsi, PHY_TEST_CONTROL, PHY_TEST_CLEAR);
	dsi_write(dsi, PHY_TEST_CONTROL, 0);

	dsi_write(dsi, PHY_LANES, FIELD_PREP(LANES_MINUS_ONE, dsi->stream.lanes - 1) |
				  FIELD_PREP(LANES_STOP_WAIT, STOP_WAIT_TIME));
	dsi_write(dsi, PHY_CLOCK_LANE, 0);
	dsi_write(dsi, PHY_CLOCK_TIMES, FIELD_PREP(TIME_LP_TO_HS, times.clock_to_hs) |
					FIELD_PREP(TIME_HS_TO_LP, times.clock_to_lp));

	if (dsi_read(dsi, HOST_VERSION) >= VERSION_1_31) {
		dsi_write(dsi, PHY_DATA_TIMES, FIELD_PREP(TIME_LP_TO_HS, times.data_to_hs) |
					       FIELD_PREP(TIME_HS_TO_LP, times.data_to_lp));
		dsi_write(dsi, PHY_READ_TIME, MAX_READ_TIME);
	} else {
		dsi_write(dsi, PHY_DATA_TIMES,
			  FIELD_PREP(TIME_LP_TO_HS_BEFORE_1_31, times.data_to_hs) |
			  FIELD_PREP(TIME_HS_TO_LP_BEFORE_1_31, times.data_to_lp) |
			  FIELD_PREP(TIME_READ_BEFORE_1_31, MAX_READ_TIME));
	}
}

static void dsi_host_set_state(struct dsi_host *dsi, enum dsi_link_state link_state)
{
	bool pixels = link_state == DSI_LINK_PIXELS;
	bool video = pixels && (dsi->stream.flags & MIPI_DSI_MODE_VIDEO);

	lockdep_assert_held(&dsi_lock);

	dsi->link_state = link_state;
	if (writes_memory(dsi))
		dsi_write(dsi, COMMAND_CONFIG, 0);

	/* The mode may change only while the core is in reset. */
	dsi_write(dsi, HOST_POWER, 0);
	dsi_write(dsi, HOST_MODE, video ? 0 : MODE_COMMAND);
	dsi_write(dsi, VIDEO_CONFIG, video_config(dsi->stream.flags));
	dsi_write(dsi, PHY_CLOCK_LANE,
		  pixels ? running_clock_lane(dsi->stream.flags) : idle_clock_lane(dsi));
	dsi_write(dsi, HOST_POWER, POWER_RUN);
}

static int host_power_on(struct dsi_host *dsi)
{
	int ret = rkdrm_dsi_get_power(dsi);

	if (ret)
		return ret;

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
	rkdrm_dsi_put_power(dsi);
}

static int wait_for_phy(struct dsi_host *dsi)
{
	const u32 ready = PHY_LOCKED | PHY_CLOCK_STOPPED;
	u32 status;

	if (!readl_poll_timeout(dsi->regs + PHY_STATUS, status, (status & ready) == ready, 100,
				PHY_TIMEOUT_US))
		return 0;

	dev_err(dsi->dev, "the D-PHY %s within %u us at %u kbit/s; check its supplies\n",
		status & PHY_LOCKED ? "did not raise its clock lane" : "PLL did not lock",
		PHY_TIMEOUT_US, dsi->stream.kbps);
	return -ETIMEDOUT;
}

static void stop_phy(struct dsi_host *dsi)
{
	if (dsi->desc->phy->stop)
		dsi->desc->phy->stop(dsi);
}

static int start_phy(struct dsi_host *dsi)
{
	int ret = dsi->desc->phy->start(dsi);

	if (ret) {
		dev_err(dsi->dev, "cannot power up the D-PHY: %pe\n", ERR_PTR(ret));
		return ret;
	}

	dsi_write(dsi, PHY_CONTROL,
		  PHY_POWERED | PHY_OUT_OF_RESET | PHY_CLOCK_ENABLE | PHY_FORCE_PLL);

	ret = wait_for_phy(dsi);
	if (ret) {
		stop_phy(dsi);
		return ret;
	}

	/* A receiver wants to see idle lanes for a while first. */
	fsleep(RECEIVER_INIT_US);
	return 0;
}

static void write_grf_field(struct dsi_host *dsi, const struct dsi_grf_field *field, u16 value)
{
	if (field->mask)
		regmap_write(dsi->grf, field->offset, (u32)field->mask << 16 | value);
}

static void write_grf(struct dsi_host *dsi, bool second_vop)
{
	const struct dsi_desc *desc = dsi->desc;
	unsigned int i;

	write_grf_field(dsi, &desc->second_vop, second_vop ? desc->second_vop.mask : 0);

	for (i = 0; i < ARRAY_SIZE(desc->lanes); i++)
		write_grf_field(dsi, &desc->lanes[i], desc->lanes[i].value);
}

static int dsi_host_start(struct dsi_host *dsi, const struct dsi_stream *stream, bool second_vop)
{
	int ret = host_power_on(dsi);

	if (ret) {
		dev_err(dsi->dev, "cannot power up: %pe\n", ERR_PTR(ret));
		return ret;
	}

	dsi->stream = *stream;

	write_grf(dsi, second_vop);
	write_protocol(dsi);
	write_video(dsi);
	write_phy_interface(dsi);

	ret = start_phy(dsi);
	if (ret) {
		host_power_off(dsi);
		return ret;
	}

	dev_dbg(dsi->dev, "%u lanes at %u kbit/s\n", stream->lanes, stream->kbps);
	dsi_host_set_state(dsi, DSI_LINK_COMMANDS);
	return 0;
}

static int dsi_host_inherit(struct dsi_host *dsi)
{
	int ret = rkdrm_dsi_get_power(dsi);

	if (ret)
		return ret;

	if (!(dsi_read(dsi, HOST_POWER) & POWER_RUN))
		ret = -ENOLINK;
	else if (dsi->desc->phy->inherit)
		ret = dsi->desc->phy->inherit(dsi);

	if (ret)
		rkdrm_dsi_put_power(dsi);
	else
		dsi->link_state = DSI_LINK_PIXELS;

	return ret;
}

static void dsi_host_stop(struct dsi_host *dsi)
{
	lockdep_assert_held(&dsi_lock);

	dsi->link_state = DSI_LINK_DOWN;
	dsi_write(dsi, PHY_CLOCK_LANE, 0);
	stop_phy(dsi);
	host_power_off(dsi);
}

static int dsi_host_accept(struct dsi_host *dsi, struct mipi_dsi_device *device,
			   struct rkdrm_reason *note, struct rkdrm_reason *why)
{
	if (device->dsc)
		return rkdrm_refuse(why, "the panel needs DSC; this host has no encoder for it");

	return 0;
}

static int dsi_host_plan(struct dsi_host *dsi, u32 nominal_hz, struct dsi_stream *stream,
			 struct rkdrm_reason *why)
{
	const struct rkdrm_timing *timing = &stream->timing;
	int ret;

	ret = rkdrm_dsi_lane_rate(&dsi->link, nominal_hz, timing->pixel_hz, &stream->own_kbps, why) ?:
	      rkdrm_dsi_round_rate(dsi, &stream->own_kbps, why);
	if (ret)
		return ret;

	/* Of a sink with a driver of its own, the first mode that it lists tells this. */
	dsi->wanted_kbps = dsi->wanted_kbps ?: stream->own_kbps;

	/* The times are the whole line's, for half a line takes as long. */
	stream->kbps = stream->own_kbps;
	return dsi_pair_share_pll(dsi, timing->pixel_hz, &stream->kbps, why) ?:
	       rkdrm_dsi_round_rate(dsi, &stream->kbps, why) ?:
	       rkdrm_dsi_line_times(timing, stream->kbps, &stream->line, why);
}

const struct dsi_host_ops dsi_first_generation = {
	.add = rkdrm_dsi_register,
	.remove = rkdrm_dsi_unregister,
	.accept = dsi_host_accept,
	.plan = dsi_host_plan,
	.start = dsi_host_start,
	.inherit = dsi_host_inherit,
	.set_state = dsi_host_set_state,
	.stop = dsi_host_stop,
	.exchange = dsi_host_exchange,
};
