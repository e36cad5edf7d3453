// SPDX-License-Identifier: GPL-2.0-only
/* VOP 2's part in the debugging aids. */

#include <linux/platform_device.h>
#include <linux/seq_file.h>

#include <rkdrm/debug.h>

#include "vop2.h"

#define PORT_SIZE	0x100

static u32 peek(struct vop2 *vop2, u32 offset)
{
	unsigned int i;

	/* Reading this one would be a cycle on the panel's bus. */
	for (i = 0; i < vop2->soc->num_ports; i++)
		if (vop2->ports[i].on_mcu_bus && offset == PORT_BASE(i) + PORT_MCU_DATA)
			return 0;

	return readl_relaxed(vop2->regs + offset);
}

/* Word by word: RK3588 takes no other access. */
static void show_block(struct seq_file *m, struct vop2 *vop2, const char *name, u32 offset, u32 size)
{
	const struct resource *range =
		platform_get_resource(to_platform_device(vop2->part.dev), IORESOURCE_MEM, 0);
	u32 at, end = min_t(resource_size_t, offset + size, resource_size(range));

	seq_printf(m, "\n%s:\n", name);
	for (at = offset; at < end; at += 16)
		seq_printf(m, "%08x:  %08x %08x %08x %08x\n", (u32)range->start + at,
			   peek(vop2, at), peek(vop2, at + 4), peek(vop2, at + 8), peek(vop2, at + 12));
}

static void show_registers(struct rkdrm_crtc *crtc, struct seq_file *m, bool in_use)
{
	struct vop2_port *port = crtc->hw;
	struct vop2 *vop2 = port->vop2;
	const struct vop2_soc *soc = vop2->soc;
	const struct vop2_block_desc *block;
	char name[sizeof("VP4294967295")];
	unsigned long windows = 0;
	unsigned int i;

	/* The first port that is on speaks for all. */
	if (port->id != __ffs(vop2->ports_on))
		return;

	for (block = soc->shared_blocks; block && block->name; block++)
		show_block(m, vop2, block->name, block->offset, block->size);

	for (i = 0; i < soc->num_ports; i++) {
		windows |= vop2->ports[i].stacked;
		snprintf(name, sizeof(name), "VP%u", i);
		if (!in_use || test_bit(i, &vop2->ports_on) || vop2->ports[i].is_right_half)
			show_block(m, vop2, name, PORT_BASE(i), PORT_SIZE);
	}

	vop2_for_each_window(i, soc)
		if (!in_use || test_bit(i, &windows))
			show_block(m, vop2, soc->windows[i].name, soc->windows[i].base, WINDOW_SIZE);
}

static void set_bars(struct rkdrm_crtc *crtc, enum rkdrm_bars bars)
{
	static const u32 controls[] = {
		[RKDRM_BARS_HORIZONTAL] = BARS_ENABLE,
		[RKDRM_BARS_VERTICAL] = BARS_ENABLE | BARS_VERTICAL,
	};
	struct vop2_port *port = crtc->hw;

	vop2_port_update(port, PORT_COLOR_BARS, BARS_ENABLE | BARS_VERTICAL, controls[bars]);
	vop2_latch_request(port);
	vop2_mcu_want_frame(port);
}

static void watch_faults(struct rkdrm_crtc *crtc)
{
	vop2_irq_watch_faults(crtc->hw);
}

const struct rkdrm_debug_ops vop2_debug_ops = {
	.show_registers = show_registers,
	.watch_faults = watch_faults,
	.set_bars = set_bars,
};
