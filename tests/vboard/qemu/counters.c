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
	[RK_COUNTER_FRAMES] = "frames",
	[RK_COUNTER_WRITE_CYCLES] = "mcu.write_cycles",
	[RK_COUNTER_READ_CYCLES] = "mcu.read_cycles",
	[RK_COUNTER_TORN_FRAMES] = "mcu.torn_frames",
	[RK_COUNTER_INSTRUCTIONS] = "instructions",
	[RK_COUNTER_NS] = "ns",
	[RK_COUNTER_DSI0_PIXEL_HZ] = "dsi0.pixel_clock_hz",
	[RK_COUNTER_DSI1_PIXEL_HZ] = "dsi1.pixel_clock_hz",
	[RK_COUNTER_RGB_PIXEL_HZ] = "rgb.pixel_clock_hz",
};

static uint64_t pixel_hz(const struct rk_soc *soc, const char *output)
{
	const struct rk_panel *panel = rk_panel_find(soc, output);

	return panel ? panel->stream.timing.pixel_hz : 0;
}

void rk_counters_read(const struct rk_soc *soc, uint64_t counters[RK_COUNTERS])
{
	memset(counters, 0, RK_COUNTERS * sizeof(*counters));
	counters[RK_COUNTER_VOP_READS] = soc->vop.block.reads;
	counters[RK_COUNTER_VOP_WRITES] = soc->vop.block.writes;
	counters[RK_COUNTER_VOP_IRQS] = soc->vop.irqs;
	for (int i = 0; i < RK_MAX_VOP1S && soc->vop1[i]; i++) {
		const struct rk_vop1 *vop = soc->vop1[i];

		counters[RK_COUNTER_VOP_READS] += vop->block.reads;
		counters[RK_COUNTER_VOP_WRITES] += vop->block.writes;
		counters[RK_COUNTER_VOP_IRQS] += vop->irqs;
		counters[RK_COUNTER_MCU_CONTROL_WRITES] += vop->mcu_control_writes;
		counters[RK_COUNTER_MCU_PORT_WRITES] += vop->mcu_port_writes;
		counters[RK_COUNTER_MCU_PORT_READS] += vop->mcu_port_reads;
	}
	counters[RK_COUNTER_FRAMES] = soc->rgb->panel.frames;
	counters[RK_COUNTER_WRITE_CYCLES] = soc->rgb->mcu.write_cycles;
	counters[RK_COUNTER_READ_CYCLES] = soc->rgb->mcu.read_cycles;
	counters[RK_COUNTER_TORN_FRAMES] = soc->rgb->mcu.torn_frames;
	counters[RK_COUNTER_INSTRUCTIONS] = icount_enabled() ? icount_get_raw() : 0;
	counters[RK_COUNTER_NS] = qemu_clock_get_ns(QEMU_CLOCK_VIRTUAL);
	counters[RK_COUNTER_DSI0_PIXEL_HZ] = pixel_hz(soc, "dsi0");
	counters[RK_COUNTER_DSI1_PIXEL_HZ] = pixel_hz(soc, "dsi1");
	counters[RK_COUNTER_RGB_PIXEL_HZ] = pixel_hz(soc, "rgb");
}
