// SPDX-License-Identifier: GPL-2.0-only
/* VOP 1's part in the debugging aids. */

#include <linux/platform_device.h>
#include <linux/seq_file.h>

#include <rkdrm/debug.h>

#include "vop.h"

/* Tables lie beyond. */
#define MAX_DUMP_SIZE	0x400

static u32 peek(struct vop *vop, u32 offset)
{
	/* Reading this one would be a cycle on the panel's bus. */
	if (vop->soc->mcu && offset == vop->soc->mcu->port)
		return 0;

	return readl_relaxed(vop->regs + offset);
}

static void show_registers(struct rkdrm_crtc *crtc, struct seq_file *m, bool in_use)
{
	struct vop *vop = crtc->hw;
	const struct resource *range =
		platform_get_resource(to_platform_device(vop->part.dev), IORESOURCE_MEM, 0);
	u32 size = min_t(resource_size_t, resource_size(range), vop->soc->dump_size ?: MAX_DUMP_SIZE);
	u32 at;

	for (at = 0; at < size; at += 16)
		seq_printf(m, "0x%08x: %08x %08x %08x %08x\n", (u32)range->start + at, peek(vop, at),
			   peek(vop, at + 4), peek(vop, at + 8), peek(vop, at + 12));
}

static void watch_faults(struct rkdrm_crtc *crtc)
{
	struct vop *vop = crtc->hw;

	vop_irq_set(vop, vop->soc->irqs->underrun | vop->soc->irqs->bus_error, true);
}

const struct rkdrm_debug_ops vop_debug_ops = {
	.show_registers = show_registers,
	.watch_faults = watch_faults,
};
