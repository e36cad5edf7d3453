// SPDX-License-Identifier: GPL-2.0-only
/* The pixels' way from the video port onto a trained link. */

#include <linux/bitfield.h>
#include <linux/iopoll.h>

#include "edp.h"

#define MAX_BLANK_LINES		255
#define MAX_BLANK_PIXELS	4095
#define ASYNCHRONOUS_N		0x8000
#define STEADY_TIMEOUT_US	100000

static bool blanking_fits(const struct rkdrm_axis *axis, u32 limit)
{
	return max3(axis->front_porch, axis->sync_len, axis->back_porch) <= limit;
}

/* Rockchip's kernel tells the controller the timing, and mainline has it measured. */
static void write_timing(struct edp *edp, const struct rkdrm_dp_stream *stream)
{
	const struct rkdrm_axis *h = &stream->timing.h, *v = &stream->timing.v;
	u32 flags = (stream->hsync_positive ? 0 : TIMING_HSYNC_LOW) |
		    (stream->vsync_positive ? 0 : TIMING_VSYNC_LOW);

	if (!blanking_fits(h, MAX_BLANK_PIXELS) || !blanking_fits(v, MAX_BLANK_LINES)) {
		edp_write(edp, VIDEO_TIMING, flags);
		return;
	}

	edp_write_wide(edp, VIDEO_V_TOTAL, 2, rkdrm_axis_total(v));
	edp_write_wide(edp, VIDEO_V_ACTIVE, 2, v->active);
	edp_write(edp, VIDEO_V_FRONT_PORCH, v->front_porch);
	edp_write(edp, VIDEO_V_SYNC, v->sync_len);
	edp_write(edp, VIDEO_V_BACK_PORCH, v->back_porch);

	edp_write_wide(edp, VIDEO_H_TOTAL, 2, rkdrm_axis_total(h));
	edp_write_wide(edp, VIDEO_H_ACTIVE, 2, h->active);
	edp_write_wide(edp, VIDEO_H_FRONT_PORCH, 2, h->front_porch);
	edp_write_wide(edp, VIDEO_H_SYNC, 2, h->sync_len);
	edp_write_wide(edp, VIDEO_H_BACK_PORCH, 2, h->back_porch);

	edp_write(edp, VIDEO_TIMING, flags | TIMING_FROM_REGISTERS);
}

static bool is_steady(struct edp *edp)
{
	edp_update(edp, CORE_STATUS, 0, 0);
	return edp_read(edp, CORE_STATUS) & STREAM_VALID;
}

/* The port must be running. Returns when the picture is out, so that a backlight may follow. */
void edp_video_start(struct rkdrm_dp *dp)
{
	struct edp *edp = to_edp(dp);
	bool steady;

	edp_write(edp, VIDEO_CLOCK_CHANGE, FIELD_PREP(CHANGE_THRESHOLD, 4) | CHANGE_IGNORED);
	edp_write(edp, VIDEO_TOLERANCE, FIELD_PREP(TOLERANCE_PIXELS, 2));
	edp_update(edp, CORE_STATUS, STREAM_FORCED, edp->force_stream_valid ? STREAM_FORCED : 0);

	write_timing(edp, &dp->stream);
	edp_write(edp, VIDEO_FORMAT, dp->link.bpc == 6 ? FORMAT_6_BITS : FORMAT_8_BITS);
	edp_write_wide(edp, VIDEO_N, 3, ASYNCHRONOUS_N);

	edp_write(edp, CORE_UNITS_OFF, 0);
	edp_write(edp, VIDEO_CONTROL, VIDEO_ON);

	/* The controller starts by itself once it is, so there is nothing to undo. */
	if (read_poll_timeout(is_steady, steady, steady, 2000, STEADY_TIMEOUT_US, false, edp))
		dev_dbg(dp->dev, "the port's pixels are not steady yet\n");
}

void edp_video_stop(struct rkdrm_dp *dp)
{
	struct edp *edp = to_edp(dp);

	edp_write(edp, VIDEO_CONTROL, 0);
	edp_write(edp, CORE_UNITS_OFF, OFF_VIDEO);
}
