// SPDX-License-Identifier: GPL-2.0-only
/* Interrupts. The registers have a write mask, so nothing here needs a lock. */

#include <rkdrm/debug.h>

#include "vop2.h"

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

	for (i = 0; i < VOP2_BUSES; i++)
		set_irqs(vop2, IRQ_BUS(i), IRQ_BUS_ERROR, on);
}

void vop2_irq_watch_faults(struct vop2_port *port)
{
	unsigned int i;

	vop2_irq_set(port, IRQ_UNDERRUN, true);
	for (i = 0; i < VOP2_BUSES; i++)
		set_irqs(port->vop2, IRQ_BUS(i), IRQ_BUS_ERROR, true);
}

static u32 take_irqs(struct vop2 *vop2, u32 block, u32 ours)
{
	u32 irqs = readl_relaxed(vop2->regs + block + IRQ_STATUS) & ours;

	if (irqs)
		writel_relaxed(VOP2_MASKED(irqs, irqs), vop2->regs + block + IRQ_CLEAR);

	return irqs;
}

/* This can come on every line, or stay raised; and so can a bus error. */
static void handle_underrun(struct vop2_port *port)
{
	char where[sizeof("video port 4294967295: ")];

	vop2_irq_set(port, IRQ_UNDERRUN, false);
	snprintf(where, sizeof(where), "video port %u: ", port->id);
	rkdrm_report_underrun(port->crtc, port->vop2->part.dev, where);
}

static bool handle_port(struct vop2_port *port)
{
	u32 irqs = take_irqs(port->vop2, IRQ_PORT(port->id), IRQ_ALL);

	if (irqs & IRQ_FRAME_START)
		rkdrm_crtc_frame_start(port->crtc);

	if (irqs & IRQ_STANDBY)
		complete(&port->in_standby);

	if (irqs & IRQ_UNDERRUN)
		handle_underrun(port);

	return irqs;
}

static bool handle_bus(struct vop2_port *any_port, unsigned int bus)
{
	char where[sizeof("AXI bus 4294967295: ")];
	struct vop2 *vop2 = any_port->vop2;

	if (!take_irqs(vop2, IRQ_BUS(bus), IRQ_BUS_ERROR))
		return false;

	set_irqs(vop2, IRQ_BUS(bus), IRQ_BUS_ERROR, false);
	snprintf(where, sizeof(where), "AXI bus %u: ", bus);
	rkdrm_report_bus_error(any_port->crtc, vop2->part.dev, where);
	return true;
}

irqreturn_t vop2_port_irq_handler(int irq, void *data)
{
	struct vop2_port *port = data;

	return IRQ_RETVAL(test_bit(port->id, &port->vop2->ports_on) && handle_port(port));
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

	if (!vop2->soc->has_port_irqs)
		for_each_set_bit(i, &ports_on, VOP2_MAX_PORTS)
			handled |= handle_port(&vop2->ports[i]);

	/* The line is level-triggered: a bus error that waits behind a vblank calls us again. */
	for (i = 0; !handled && i < VOP2_BUSES; i++)
		handled = handle_bus(&vop2->ports[__ffs(ports_on)], i);

	return IRQ_RETVAL(handled);
}
