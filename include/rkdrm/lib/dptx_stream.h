/* SPDX-License-Identifier: GPL-2.0-only */
/* How the Synopsys DisplayPort transmitter packs a timing onto a link. */

#ifndef RKDRM_LIB_DPTX_STREAM_H
#define RKDRM_LIB_DPTX_STREAM_H

#include <rkdrm/lib/dp_link.h>

struct rkdrm_dptx_pace {
	u32 unit_tenths;	/* of a byte: the pixels in a lane's transfer unit of 64 */
	u32 threshold;		/* of the FIFO, at which a line starts */
	u32 blank_clocks;	/* between two lines; a clock is four symbols */
};

/* Refuses a timing that the transmitter cannot send. */
int rkdrm_dptx_check_timing(const struct rkdrm_timing *timing, struct rkdrm_reason *why);

/* Moves and widens the sync pulse as little as satisfies that, if the blanking has room. */
void rkdrm_dptx_place_sync(struct rkdrm_axis *h);

/* @link must carry @timing. The port hands over 2 or 4 pixels at a time. */
struct rkdrm_dptx_pace rkdrm_dptx_pace(const struct rkdrm_timing *timing,
				       const struct rkdrm_dp_link *link, u32 pixels_per_clock);

#endif
