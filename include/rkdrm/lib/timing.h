/* SPDX-License-Identifier: GPL-2.0-only */
/* A display timing, and what a video port makes of it. */

#ifndef RKDRM_LIB_TIMING_H
#define RKDRM_LIB_TIMING_H

#include <rkdrm/lib/reason.h>

/* In pixels or lines, each at most 65535. */
struct rkdrm_axis {
	u32 active;
	u32 front_porch;
	u32 sync_len;
	u32 back_porch;
};

struct rkdrm_timing {
	u32 pixel_hz;
	struct rkdrm_axis h;
	struct rkdrm_axis v;	/* of both fields, if interlaced */
	bool interlaced;
};

struct rkdrm_port_limits {
	u32 min_active;
	u32 max_width;
	u32 max_height;
	u32 max_total;		/* what the timing counters hold */
	u32 width_step;		/* the active width is padded to a multiple of this */
	u32 max_pixel_hz;
	u32 packings;		/* a bit for each enum rkdrm_packing that it has */
	bool can_interlace;
};

static inline u32 rkdrm_axis_total(const struct rkdrm_axis *axis)
{
	return axis->active + axis->front_porch + axis->sync_len + axis->back_porch;
}

/* A port counts from the start of the sync pulse. */
static inline u32 rkdrm_axis_start(const struct rkdrm_axis *axis)
{
	return axis->sync_len + axis->back_porch;
}

/* The lines of one field. The second comes a line later than its total says. */
struct rkdrm_axis rkdrm_timing_field(const struct rkdrm_timing *timing);

/* Pads @timing as the port needs, or refuses it. */
int rkdrm_timing_fit(struct rkdrm_timing *timing, const struct rkdrm_port_limits *limits,
		     struct rkdrm_reason *why);

u32 rkdrm_timing_frame_us(const struct rkdrm_timing *timing);

#endif
