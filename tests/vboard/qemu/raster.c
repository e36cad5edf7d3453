// SPDX-License-Identifier: GPL-2.0-or-later
/* Decodes and checks a VOP's timing registers, and times its scans. */

#include "qemu/osdep.h"
#include "sysemu/cpu-timers.h"
#include "raster.h"

/* Keeps a nonsensical timing from starving the guest with timers. */
#define MIN_PERIOD_NS SCALE_MS

/* The registers count from the start of the sync pulse, and describe the first field. */
static struct rk_axis decode_axis(uint32_t total_sync, uint32_t start_end, unsigned int fields)
{
	uint32_t total = pair_high(total_sync), sync = pair_low(total_sync);
	uint32_t start = pair_high(start_end), end = pair_low(start_end);
	uint32_t field = total / fields;

	if (sync > start || start >= end || end > field)
		return (struct rk_axis){ };
	return (struct rk_axis){
		.active = fields * (end - start),
		.sync_start = fields * (field - start),
		.sync_end = fields * (field - start + sync),
		.total = total,
	};
}

struct rk_timing rk_raster_timing(const uint32_t *regs, bool interlaced, uint64_t dclk_hz)
{
	return (struct rk_timing){
		.pixel_hz = dclk_hz,
		.h = decode_axis(regs[RASTER_HTOTAL_HS_END], regs[RASTER_HACT_ST_END], 1),
		.v = decode_axis(regs[RASTER_VTOTAL_VS_END], regs[RASTER_VACT_ST_END],
				 1 + interlaced),
		.interlaced = interlaced,
	};
}

/* The second sync pulse comes half a frame after the first, and the picture a whole line on. */
static bool second_field_agrees(const uint32_t *regs)
{
	uint32_t total = pair_high(regs[RASTER_VTOTAL_VS_END]), later = total - total / 2;
	uint32_t sync = regs[RASTER_VS_ST_END_F1], active = regs[RASTER_VACT_ST_END_F1];

	return pair_high(sync) == total / 2 &&
	       pair_low(sync) == total / 2 + pair_low(regs[RASTER_VTOTAL_VS_END]) &&
	       pair_high(active) == later + pair_high(regs[RASTER_VACT_ST_END]) &&
	       pair_low(active) == later + pair_low(regs[RASTER_VACT_ST_END]);
}

bool rk_raster_check(const char *who, const uint32_t *regs, bool interlaced, uint32_t max_width)
{
	struct rk_timing timing = rk_raster_timing(regs, interlaced, 0);

	if (!timing.h.total || !timing.v.total) {
		rk_violation(who, "out of standby without a valid latched timing");
		return false;
	}
	if (timing.h.active > max_width)
		rk_violation(who, "%u pixels wide, over its limit of %u", timing.h.active,
			     max_width);
	if (interlaced && !second_field_agrees(regs))
		rk_violation(who, "the second field's timing does not repeat the first's");
	return true;
}

void rk_raster_stop(struct rk_raster *raster)
{
	timer_del(raster->timer);
	raster->period_ns = 0;
}

static void do_nothing(void *opaque)
{
}

/*
 * With -icount, setting the earliest timer while the CPU idles skips to it at once, and this
 * scan's interrupt would come a scan late. A timer that is due keeps the clock where it is.
 */
static void hold_the_clock(void)
{
	static QEMUTimer *due;

	due = due ?: timer_new_ns(QEMU_CLOCK_VIRTUAL, do_nothing, NULL);
	timer_mod(due, 0);
}

void rk_raster_schedule(struct rk_raster *raster, const struct rk_timing *timing,
			unsigned int pixel_dclks, int64_t now, double passed)
{
	uint64_t dclks = (uint64_t)timing->h.total * timing->v.total * pixel_dclks;

	if (!dclks || !timing->pixel_hz) {
		rk_raster_stop(raster);
		return;
	}
	raster->period_ns = dclks * NANOSECONDS_PER_SECOND / timing->pixel_hz;
	raster->period_ns = MAX(raster->period_ns >> timing->interlaced, MIN_PERIOD_NS);
	raster->start_ns = now - (int64_t)(passed * raster->period_ns);
	if (icount_enabled())
		hold_the_clock();
	timer_mod(raster->timer, raster->start_ns + raster->period_ns);
}

double rk_raster_passed(const struct rk_raster *raster, int64_t now)
{
	return MIN((double)(now - raster->start_ns) / raster->period_ns, 1.0);
}

/* Keeps the cadence, but does not make up for scans that a stalled host has missed. */
int64_t rk_raster_next_start(const struct rk_raster *raster)
{
	int64_t now = qemu_clock_get_ns(QEMU_CLOCK_VIRTUAL);

	return now - (now - raster->start_ns) % raster->period_ns;
}
