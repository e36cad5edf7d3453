// SPDX-License-Identifier: GPL-2.0-or-later
/* The counters of the report and the mailbox. Those of the VOPs are sums over all of them. */

#include "qemu/osdep.h"
#include "qemu/timer.h"
#include "sysemu/cpu-timers.h"
#include "soc.h"
#include "parallel-internal.h"

const char *const rk_counter_names[RK_COUNTERS] = {
	[RK_COUNTER_VOP_READS] = "vop_reads",
	[RK_COUNTER_VOP_WRITES] = "vop_writes",
	[RK_COUNTER_VOP_IRQS] = "vop_irqs",
	[RK_COUNTER_MCU_CONTROL_WRITES] = "mcu_control_writes",
	[RK_COUNTER_MCU_PORT_WRITES] = "mcu_port_writes",
	[RK_COUNTER_MCU_PORT_READS] = "mcu_port_reads",
	[RK_COUNTER_PORT_RESETS] = "port_resets",
	[RK_COUNTER_FRAMES] = "frames",
	[RK_COUNTER_WRITE_CYCLES] = "mcu.write_cycles",
	[RK_COUNTER_READ_CYCLES] = "mcu.read_cycles",
	[RK_COUNTER_TORN_FRAMES] = "mcu.torn_frames",
	[RK_COUNTER_INSTRUCTIONS] = "instructions",
	[RK_COUNTER_NS] = "ns",
};

void rk_counters_read(const struct rk_soc *soc, uint64_t counters[RK_COUNTERS])
{
	memset(counters, 0, RK_COUNTERS * sizeof(*counters));
	counters[RK_COUNTER_VOP_READS] = soc->vop.block.reads;
	counters[RK_COUNTER_VOP_WRITES] = soc->vop.block.writes;
	counters[RK_COUNTER_VOP_IRQS] = soc->vop.irqs;
	counters[RK_COUNTER_MCU_CONTROL_WRITES] = soc->vop.mcu_control_writes;
	counters[RK_COUNTER_MCU_PORT_WRITES] = soc->vop.mcu_port_writes;
	counters[RK_COUNTER_PORT_RESETS] = soc->vop.port_resets;
	for (int i = 0; i < RK_MAX_VOP1S && soc->vop1[i]; i++) {
		const struct rk_vop1 *vop = soc->vop1[i];

		counters[RK_COUNTER_VOP_READS] += vop->block.reads;
		counters[RK_COUNTER_VOP_WRITES] += vop->block.writes;
		counters[RK_COUNTER_VOP_IRQS] += vop->irqs;
		counters[RK_COUNTER_MCU_CONTROL_WRITES] += vop->mcu_control_writes;
		counters[RK_COUNTER_MCU_PORT_WRITES] += vop->mcu_port_writes;
		counters[RK_COUNTER_MCU_PORT_READS] += vop->mcu_port_reads;
	}
	if (soc->rgb) {
		counters[RK_COUNTER_FRAMES] = soc->rgb->panel.frames;
		counters[RK_COUNTER_WRITE_CYCLES] = soc->rgb->mcu.write_cycles;
		counters[RK_COUNTER_READ_CYCLES] = soc->rgb->mcu.read_cycles;
		counters[RK_COUNTER_TORN_FRAMES] = soc->rgb->mcu.torn_frames;
	}
	counters[RK_COUNTER_INSTRUCTIONS] = icount_enabled() ? icount_get_raw() : 0;
	counters[RK_COUNTER_NS] = qemu_clock_get_ns(QEMU_CLOCK_VIRTUAL);
}

static bool output_counter(const struct rk_panel *panel, const char *name, uint64_t *value)
{
	if (!strcmp(name, "pixel_clock_hz"))
		*value = panel->stream.timing.pixel_hz;
	else if (!strcmp(name, "frames"))
		*value = panel->frames;
	else if (!strcmp(name, "interruptions"))
		*value = panel->interruptions;
	else
		return false;
	return true;
}

bool rk_counter_find(const struct rk_soc *soc, const char *name, uint64_t *value)
{
	g_auto(GStrv) parts = g_strsplit(name, ".", 2);
	const struct rk_panel *panel = parts[0] && parts[1] ? rk_panel_find(soc, parts[0]) : NULL;
	uint64_t counters[RK_COUNTERS];

	if (panel)
		return output_counter(panel, parts[1], value);
	rk_counters_read(soc, counters);
	for (int i = 0; i < RK_COUNTERS; i++) {
		if (!strcmp(name, rk_counter_names[i])) {
			*value = counters[i];
			return true;
		}
	}
	return false;
}
