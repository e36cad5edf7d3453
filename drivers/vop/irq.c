// SPDX-License-Identifier: GPL-2.0-only
/* Interrupts. */

#include <rkdrm/debug.h>

#include "vop.h"

/* Enable and clear bits in one register: each write has to repeat what is enabled. */
static void update_shared(struct vop *vop, u16 on, u16 off, u16 clear)
{
	const struct vop_irq_desc *desc = vop->soc->irqs;
	unsigned long flags;

	spin_lock_irqsave(&vop->irq_lock, flags);
	WRITE_ONCE(vop->irqs_on, (vop->irqs_on | on) & ~off);
	writel_relaxed(vop->irqs_on << desc->enable.shift | clear << desc->clear.shift,
		       vop->regs + desc->enable.offset);
	spin_unlock_irqrestore(&vop->irq_lock, flags);
}

static void clear_irqs(struct vop *vop, u16 irqs)
{
	const struct vop_irq_desc *desc = vop->soc->irqs;

	if (desc->share_register)
		update_shared(vop, 0, 0, irqs);
	else
		writel_relaxed(VOP_PAIR(irqs, irqs), vop->regs + desc->clear.offset);
}

void vop_irq_set(struct vop *vop, u16 irqs, bool on)
{
	const struct vop_irq_desc *desc = vop->soc->irqs;

	if (!irqs)
		return;

	/* What happened while it was masked is old news. */
	if (on)
		clear_irqs(vop, irqs);

	if (desc->share_register)
		update_shared(vop, on ? irqs : 0, on ? 0 : irqs, 0);
	else
		writel_relaxed(VOP_PAIR(irqs, on ? irqs : 0), vop->regs + desc->enable.offset);
}

static u16 pending_irqs(struct vop *vop)
{
	const struct vop_irq_desc *desc = vop->soc->irqs;
	u16 irqs = vop_get_latched(vop, desc->status);

	if (desc->share_register)
		return irqs & READ_ONCE(vop->irqs_on);

	return irqs & (desc->frame_start | desc->standby | desc->bus_error | desc->underrun);
}

irqreturn_t vop_irq_handler(int irq, void *data)
{
	struct vop *vop = data;
	const struct vop_irq_desc *desc = vop->soc->irqs;
	u16 irqs;

	/* The line is the IOMMU's too, and our registers may be without a clock. */
	if (!READ_ONCE(vop->powered))
		return IRQ_NONE;

	irqs = pending_irqs(vop);
	if (!irqs)
		return IRQ_NONE;

	clear_irqs(vop, irqs);

	if (irqs & desc->frame_start)
		rkdrm_crtc_frame_start(vop->crtc);

	if (irqs & desc->standby)
		complete(&vop->in_standby);

	/* These can come on every line, or stay raised. */
	vop_irq_set(vop, irqs & (desc->bus_error | desc->underrun), false);
	if (irqs & desc->bus_error)
		rkdrm_report_bus_error(vop->crtc, vop->part.dev, "AXI bus: ");
	if (irqs & desc->underrun)
		rkdrm_report_underrun(vop->crtc, vop->part.dev, "");

	return IRQ_HANDLED;
}
