// SPDX-License-Identifier: GPL-2.0-only
/* Interrupts. The registers have a write mask, so nothing here needs a lock. */

#include "vop2.h"

#define NUM_BUSES	2

static void set_irqs(struct vop2 *vop2, u32 block, u32 irqs, bool on)
{
	/* What happened while it was masked is old news. */
	if (on)
		writel_relaxed(VOP2_MASKED(irqs, irqs), vop2->regs + block + IRQ_CLEAR);

	writel_relaxed(VOP2_MASKED(irqs, on ? irqs : 0), vop2->regs + block + IRQ_ENABLE);
}

void vop2_irq_set(struct vop2_port *port, u32 irqs, bool on)
{
	set_irqs(port->vop2, IRQ_PORT(port->id), irqs, on);
}

/* Masks everything; but for bus errors, if the VOP is going @on. */
void vop2_irq_reset(struct vop2 *vop2, bool on)
{
	unsigned int i;

	for (i = 0; i < vop2->soc->num_ports; i++)
		set_irqs(vop2, IRQ_PORT(i), IRQ_ALL, false);

	for (i = 0; i < NUM_BUSES; i++)
		set_irqs(vop2, IRQ_BUS(i), IRQ_BUS_ERROR, on);
}

static u32 take_irqs(struct vop2 *vop2, u32 block, u32 ours)
{
	u32 irqs = readl_relaxed(vop2->regs + block + IRQ_STATUS) & ours;

	if (irqs)
		writel_relaxed(VOP2_MASKED(irqs, irqs), vop2->regs + block + IRQ_CLEAR);

	return irqs;
}

static bool handle_port(struct vop2_port *port)
{
	u32 irqs = take_irqs(port->vop2, IRQ_PORT(port->id), IRQ_ALL);

	if (irqs & IRQ_FRAME_START)
		rkdrm_crtc_frame_start(port->crtc);

	if (irqs & IRQ_STANDBY)
		complete(&port->in_standby);

	/* This can come on every line, so it stays masked until the next commit. */
	if (irqs & IRQ_UNDERRUN) {
		vop2_irq_set(port, IRQ_UNDERRUN, false);
		WRITE_ONCE(port->underrun_masked, true);
		dev_err_ratelimited(port->vop2->part.dev,
				    "video port %u: POST_BUF_EMPTY: pixels did not come from memory in time\n",
				    port->id);
	}

	return irqs;
}

static bool handle_bus(struct vop2 *vop2, unsigned int bus)
{
	if (!take_irqs(vop2, IRQ_BUS(bus), IRQ_BUS_ERROR))
		return false;

	dev_err_ratelimited(vop2->part.dev, "AXI bus %u: a fetch failed\n", bus);
	return true;
}

irqreturn_t vop2_irq_handler(int irq, void *data)
{
	struct vop2 *vop2 = data;
	unsigned long ports_on = READ_ONCE(vop2->ports_on);
	bool handled = false;
	unsigned int i;

	/* The line is the IOMMU's too, and our registers may be without a clock. */
	if (!ports_on)
		return IRQ_NONE;

	for_each_set_bit(i, &ports_on, VOP2_MAX_PORTS)
		handled |= handle_port(&vop2->ports[i]);

	/* The line is level-triggered: a bus error that waits behind a vblank calls us again. */
	for (i = 0; !handled && i < NUM_BUSES; i++)
		handled = handle_bus(vop2, i);

	return IRQ_RETVAL(handled);
}
