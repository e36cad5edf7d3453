// SPDX-License-Identifier: GPL-2.0-or-later
/* Command mode: frames go to the panel's memory, which the panel scans at a pace of its own. */

#include "qemu/osdep.h"
#include <math.h>
#include "soc.h"
#include "dsi-link.h"

/* TE is high while the panel is between two scans. */
#define TE_PULSE_NS SCALE_MS

static int64_t scan_period_ns(const struct rk_dsi *dsi)
{
	return NANOSECONDS_PER_SECOND / dsi->memory.refresh_hz;
}

void dsi_te_update(struct rk_dsi *dsi)
{
	struct rk_dsi_memory *memory = &dsi->memory;
	int64_t now, period = scan_period_ns(dsi);

	if (!dsi->panel.dcs.tearing || timer_pending(memory->te_timer) ||
	    !(memory->te_wired || dsi->host->passes_te(dsi)))
		return;
	now = qemu_clock_get_ns(QEMU_CLOCK_VIRTUAL);
	timer_mod(memory->te_timer, now - now % period + period);
}

static void te_step(void *opaque)
{
	struct rk_dsi *dsi = opaque;
	struct rk_dsi_memory *memory = &dsi->memory;
	struct rk_source *source = rk_route_source(dsi->block.soc, &dsi->desc->input);
	int64_t now = qemu_clock_get_ns(QEMU_CLOCK_VIRTUAL);

	memory->te_level = !memory->te_level && dsi->panel.dcs.tearing &&
			   !rk_fault_active(RK_FAULT_TE_LOST);
	if (memory->te_wired)
		rk_gpio_set_input(dsi->block.soc, dsi->desc->te, memory->te_level);
	if (!memory->te_level) {
		dsi_te_update(dsi);
		return;
	}

	memory->te_pulses++;
	memory->te_ns = now;
	memory->te_unanswered = true;
	if (source && dsi->host->passes_te(dsi))
		rk_source_te(source);
	/* Last, because with --icount and idle CPUs the clock jumps to a timer that is set. */
	timer_mod(memory->te_timer, now + TE_PULSE_NS);
}

/* The number of the first scan to show a line that is written at that time. */
static int64_t first_scan(const struct rk_dsi *dsi, double written_ns, double part_of_height)
{
	int64_t period = scan_period_ns(dsi);

	return ceil((written_ns - TE_PULSE_NS - part_of_height * (period - TE_PULSE_NS)) / period);
}

/* A frame tears if the writing and the scan cross, so that top and bottom show in different scans. */
void dsi_memory_written(struct rk_dsi *dsi, const struct rk_feed *feed)
{
	const struct rk_timing *timing = &feed->timing;
	double line_ns = 1e9 * timing->h.total / timing->pixel_hz;
	int64_t now = qemu_clock_get_ns(QEMU_CLOCK_VIRTUAL);
	double top_ns = now + line_ns * (timing->v.total - timing->v.sync_start);
	struct rk_dsi_memory *memory = &dsi->memory;

	if (first_scan(dsi, top_ns, 0) != first_scan(dsi, top_ns + line_ns * timing->v.active, 1))
		memory->torn_frames++;
	if (feed->on_demand && memory->te_unanswered)
		memory->te_delay_ns = now - memory->te_ns;
	else
		memory->unpaced_frames++;
	memory->te_unanswered = false;
}

void dsi_memory_init(struct rk_dsi *dsi)
{
	dsi->memory.refresh_hz = 60;
	dsi->memory.te_timer = timer_new_ns(QEMU_CLOCK_VIRTUAL, te_step, dsi);
}
