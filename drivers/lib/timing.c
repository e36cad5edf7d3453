// SPDX-License-Identifier: GPL-2.0-only

#include <rkdrm/lib/timing.h>

static int check_axis(const struct rkdrm_axis *axis, char name, u32 max_active,
		      const struct rkdrm_port_limits *limits, struct rkdrm_reason *why)
{
	if (axis->active < limits->min_active || axis->active > max_active)
		return rkdrm_refuse(why, "%cactive is %u; the video port takes %u to %u",
				    name, axis->active, limits->min_active, max_active);

	if (!axis->sync_len)
		return rkdrm_refuse(why, "%csync-len is 0; a sync pulse needs at least 1", name);

	return 0;
}

static int check_total(const struct rkdrm_axis *axis, char name,
		       const struct rkdrm_port_limits *limits, struct rkdrm_reason *why)
{
	if (rkdrm_axis_total(axis) <= limits->max_total)
		return 0;

	return rkdrm_refuse(why,
			    "%cactive %u, %cfront-porch %u, %csync-len %u and %cback-porch %u add up to %u; the video port counts to %u",
			    name, axis->active, name, axis->front_porch, name, axis->sync_len,
			    name, axis->back_porch, rkdrm_axis_total(axis), limits->max_total);
}

static u32 frame_pixels(const struct rkdrm_timing *timing)
{
	return rkdrm_axis_total(&timing->h) * rkdrm_axis_total(&timing->v);
}

struct rkdrm_axis rkdrm_timing_field(const struct rkdrm_timing *timing)
{
	const struct rkdrm_axis *v = &timing->v;
	u32 sync_start = v->active + v->front_porch, sync_end = sync_start + v->sync_len;

	if (!timing->interlaced)
		return *v;

	return (struct rkdrm_axis){
		.active = v->active / 2,
		.front_porch = sync_start / 2 - v->active / 2,
		.sync_len = sync_end / 2 - sync_start / 2,
		.back_porch = rkdrm_axis_total(v) / 2 - sync_end / 2,
	};
}
EXPORT_SYMBOL_GPL(rkdrm_timing_field);

static int check_interlace(const struct rkdrm_timing *timing,
			   const struct rkdrm_port_limits *limits, struct rkdrm_reason *why)
{
	if (!timing->interlaced)
		return 0;

	if (!limits->can_interlace)
		return rkdrm_refuse(why, "interlaced is set; the video port scans progressively");

	if (timing->v.active % 2 || timing->v.sync_len < 2)
		return rkdrm_refuse(why, "vactive is %u and vsync-len %u; two fields need an even number, and at least 2",
				    timing->v.active, timing->v.sync_len);

	return 0;
}

int rkdrm_timing_fit(struct rkdrm_timing *timing, const struct rkdrm_port_limits *limits,
		     struct rkdrm_reason *why)
{
	if (check_axis(&timing->h, 'h', limits->max_width, limits, why) ||
	    check_axis(&timing->v, 'v', limits->max_height, limits, why) ||
	    check_interlace(timing, limits, why))
		return -EINVAL;

	timing->h.active = DIV_ROUND_UP(timing->h.active, limits->width_step) * limits->width_step;

	if (check_total(&timing->h, 'h', limits, why) || check_total(&timing->v, 'v', limits, why))
		return -EINVAL;

	if (timing->pixel_hz > limits->max_pixel_hz)
		return rkdrm_refuse(why, "clock-frequency is %u; the video port's limit is %u",
				    timing->pixel_hz, limits->max_pixel_hz);

	/* Slower than this, every wait for a frame looks like a hang. */
	if (timing->pixel_hz < frame_pixels(timing))
		return rkdrm_refuse(why, "clock-frequency is %u; one frame a second needs %u",
				    timing->pixel_hz, frame_pixels(timing));

	return 0;
}
EXPORT_SYMBOL_GPL(rkdrm_timing_fit);

u32 rkdrm_timing_frame_us(const struct rkdrm_timing *timing)
{
	return rkdrm_div_up((u64)frame_pixels(timing) * 1000000, timing->pixel_hz);
}
EXPORT_SYMBOL_GPL(rkdrm_timing_frame_us);
