// SPDX-License-Identifier: GPL-2.0-only
/* The pixels' way from the video port onto a trained link. */

#include <linux/bitfield.h>
#include <linux/log2.h>

#include <rkdrm/lib/dptx_stream.h>

#include "dptx.h"

static void write_pair(struct dptx *tx, u32 offset, u32 high, u32 low)
{
	writel(high << 16 | low, tx->regs + offset);
}

static void write_timing(struct dptx *tx, const struct rkdrm_dp_stream *stream)
{
	const struct rkdrm_axis *h = &stream->timing.h, *v = &stream->timing.v;

	writel((stream->hsync_positive ? POLARITY_HSYNC_HIGH : 0) |
	       (stream->vsync_positive ? POLARITY_VSYNC_HIGH : 0), tx->regs + VIDEO_POLARITY);
	writel(FIELD_PREP(LINE_ACTIVE, h->active) |
	       FIELD_PREP(LINE_BLANK, rkdrm_axis_total(h) - h->active), tx->regs + VIDEO_LINE);

	write_pair(tx, VIDEO_V_BLANK_ACTIVE, rkdrm_axis_total(v) - v->active, v->active);
	write_pair(tx, VIDEO_H_SYNC_PORCH, h->sync_len, h->front_porch);
	write_pair(tx, VIDEO_V_SYNC_PORCH, v->sync_len, v->front_porch);
	write_pair(tx, VIDEO_V_H_START, rkdrm_axis_start(v), rkdrm_axis_start(h));
}

static void write_pace(struct dptx *tx)
{
	struct rkdrm_dptx_pace pace =
		rkdrm_dptx_pace(&tx->dp.stream.timing, &tx->dp.link, tx->pixels_per_clock);

	writel(FIELD_PREP(UNIT_BYTES, pace.unit_tenths / 10) |
	       FIELD_PREP(UNIT_TENTHS, pace.unit_tenths % 10) |
	       FIELD_PREP(UNIT_THRESHOLD, pace.threshold), tx->regs + VIDEO_UNIT);
	writel(BLANK_CLOCKS_GIVEN | FIELD_PREP(BLANK_CLOCKS, pace.blank_clocks),
	       tx->regs + VIDEO_BLANK_CLOCKS);
}

void dptx_video_start(struct rkdrm_dp *dp)
{
	bool has_6_bits = dp->link.bpc == 6;
	u32 misc = DP_MSA_MISC_COLOR_RGB | (has_6_bits ? DP_MSA_MISC_6_BPC : DP_MSA_MISC_8_BPC);
	struct dptx *tx = to_dptx(dp);

	dptx_update(tx, VIDEO_INPUT, INPUT_PIXELS_LOG2 | INPUT_FORMAT,
		    FIELD_PREP(INPUT_PIXELS_LOG2, ilog2(tx->pixels_per_clock)) |
		    FIELD_PREP(INPUT_FORMAT, has_6_bits ? FORMAT_RGB_6_BITS : FORMAT_RGB_8_BITS));
	writel(FIELD_PREP(MISC_BYTE, misc), tx->regs + VIDEO_MISC(0));
	writel(0, tx->regs + VIDEO_MISC(1));
	write_timing(tx, &dp->stream);
	write_pace(tx);

	dptx_update(tx, VIDEO_INPUT, INPUT_ON, INPUT_ON);
}

void dptx_video_stop(struct rkdrm_dp *dp)
{
	dptx_update(to_dptx(dp), VIDEO_INPUT, INPUT_ON, 0);
}
