// SPDX-License-Identifier: GPL-2.0-only
/* The controller's registers, where the kernel's dw-mipi-dsi2 is missing or will not do. */

#include <linux/bitfield.h>
#include <linux/delay.h>
#include <linux/iopoll.h>

#include "dsi2.h"
#include "regs.h"

#define RESET_US		100
#define MODE_TIMEOUT_US		10000

static int set_mode(struct dsi_host *dsi, u32 wanted, const char *name)
{
	/* A frame that has begun may have to end first. */
	u32 timeout_us = MODE_TIMEOUT_US + rkdrm_timing_frame_us(&dsi->stream.timing);
	u32 mode;

	dsi_write(dsi, DSI2_WANTED_MODE, wanted);
	if (!readl_poll_timeout(dsi->regs + DSI2_MODE, mode, (mode & DSI2_MODE_MASK) == wanted, 200,
				timeout_us))
		return 0;

	dev_err(dsi->dev, "the host did not go to %s mode within %u us; it is in mode %u\n",
		name, timeout_us, mode);
	return -ETIMEDOUT;
}

/* The clock lane must be free to stop until the PHY has sent its first deskew pattern. */
void dsi2_release_clock_lane(struct dsi_host *dsi)
{
	if (!(dsi->stream.flags & MIPI_DSI_CLOCK_NON_CONTINUOUS))
		dsi_write(dsi, DSI2_PHY_CLOCKS, dsi_read(dsi, DSI2_PHY_CLOCKS) & ~DSI2_CLOCK_MAY_STOP);
}

static void write_phy_interface(struct dsi2_host *dsi2)
{
	struct dsi_host *dsi = &dsi2->base;
	const struct dsi_stream *stream = &dsi->stream;
	u32 to_hs, to_lp;

	dsi_write(dsi, DSI2_PHY, DSI2_WORDS_OF_16_BITS | (stream->wire.cphy ? DSI2_CPHY : 0) |
				 FIELD_PREP(DSI2_LAST_LANE, stream->lanes - 1));
	dsi_write(dsi, DSI2_PHY_CLOCKS,
		  FIELD_PREP(DSI2_ESCAPE_DIVIDER, dsi2->system.escape_divider) | DSI2_CLOCK_MAY_STOP);

	dsi2_get_switch_times(dsi2, &to_hs, &to_lp);
	dsi_write(dsi, DSI2_INPUT_CYCLE, stream->times.input_cycle);
	dsi_write(dsi, DSI2_SYSTEM_CYCLE, dsi2->system.cycle);
	dsi_write(dsi, DSI2_TIME_TO_HS, to_hs);
	dsi_write(dsi, DSI2_TIME_TO_LP, to_lp);
}

static void write_protocol(struct dsi_host *dsi)
{
	bool eotp = !(dsi->stream.flags & MIPI_DSI_MODE_NO_EOT_PACKET);

	dsi_write(dsi, DSI2_PACKETS, DSI2_TURNAROUND | (eotp ? DSI2_SEND_EOTP : 0));
	dsi_write(dsi, DSI2_CHANNEL, dsi->stream.channel);
	if (dsi->stream.scrambled)
		dsi_write(dsi, DSI2_SCRAMBLER, DSI2_SCRAMBLE);
}

static void own_stop(struct dsi2_host *dsi2)
{
	dsi_write(&dsi2->base, DSI2_POWER, 0);
}

static int own_start(struct dsi2_host *dsi2)
{
	struct dsi_host *dsi = &dsi2->base;
	int ret;

	dsi_write(dsi, DSI2_RESETS, 0);
	fsleep(RESET_US);
	dsi_write(dsi, DSI2_RESETS, DSI2_ALL_RELEASED);
	dsi_write(dsi, DSI2_POWER, 0);

	dsi_write(dsi, DSI2_TIMES_SOURCE, DSI2_TIMES_AS_WRITTEN);
	write_phy_interface(dsi2);
	write_protocol(dsi);

	ret = dsi2_start_phy(dsi2);
	if (ret)
		return ret;

	/* On Rockchip's kernel a panel sees no clock before its first command. */
	if (!dsi->stream.vendor_tuned)
		dsi2_release_clock_lane(dsi);

	dsi_write(dsi, DSI2_POWER, DSI2_RUN);
	ret = set_mode(dsi, DSI2_MODE_COMMANDS, "command");
	if (ret)
		own_stop(dsi2);

	return ret;
}

static bool own_runs(struct dsi2_host *dsi2)
{
	return dsi_read(&dsi2->base, DSI2_POWER) & DSI2_RUN;
}

static u32 video_config(unsigned long flags)
{
	u32 config = DSI2_SYNC_EVENTS;

	if (flags & MIPI_DSI_MODE_VIDEO_BURST)
		config = DSI2_BURST;
	else if (flags & MIPI_DSI_MODE_VIDEO_SYNC_PULSE)
		config = DSI2_SYNC_PULSES;

	return config | (flags & MIPI_DSI_MODE_VIDEO_NO_HFP ? DSI2_HS_FRONT_PORCH : 0) |
	       (flags & MIPI_DSI_MODE_VIDEO_NO_HBP ? DSI2_HS_BACK_PORCH : 0) |
	       (flags & MIPI_DSI_MODE_VIDEO_NO_HSA ? DSI2_HS_SYNC : 0);
}

static void write_video(struct dsi_host *dsi)
{
	const struct rkdrm_dsi2_times *times = &dsi->stream.times;
	const struct rkdrm_axis *v = &dsi->stream.timing.v;

	dsi_write(dsi, DSI2_H_SYNC, times->sync);
	dsi_write(dsi, DSI2_H_BACK_PORCH, times->back_porch);
	dsi_write(dsi, DSI2_H_ACTIVE, times->active);
	dsi_write(dsi, DSI2_H_TOTAL, times->total);
	dsi_write(dsi, DSI2_V_SYNC, v->sync_len);
	dsi_write(dsi, DSI2_V_BACK_PORCH, v->back_porch);
	dsi_write(dsi, DSI2_V_ACTIVE, v->active);
	dsi_write(dsi, DSI2_V_FRONT_PORCH, v->front_porch);
	dsi_write(dsi, DSI2_VIDEO, video_config(dsi->stream.flags));
}

static void own_set_pixels(struct dsi2_host *dsi2, bool on)
{
	struct dsi_host *dsi = &dsi2->base;
	const struct dsi_stream *stream = &dsi->stream;

	dsi_write(dsi, DSI2_PACKET_PIXELS, on ? stream->width : 0);
	if (!on) {
		set_mode(dsi, DSI2_MODE_COMMANDS, "command");
		return;
	}

	dsi2_release_clock_lane(dsi);
	dsi_write(dsi, DSI2_INPUT, FIELD_PREP(DSI2_INPUT_DEPTH, dsi2_depth(stream)) |
				   FIELD_PREP(DSI2_INPUT_FORMAT, dsi2_format(stream)));

	if (stream->wire.video) {
		write_video(dsi);
		set_mode(dsi, DSI2_MODE_VIDEO, "video");
	} else {
		set_mode(dsi, DSI2_MODE_MEMORY, "data stream");
	}
}

const struct dsi2_controller_ops dsi2_own_controller = {
	.rate_step_kbps = 1,
	.start = own_start,
	.runs = own_runs,
	.set_pixels = own_set_pixels,
	.stop = own_stop,
};
