// SPDX-License-Identifier: GPL-2.0-only
/* Interrupts. A bit is written only with its twin in the high half, so nothing needs a lock. */

#include "vop.h"

void vop_irq_set(struct vop *vop, u16 irqs, bool on)
{
	const struct vop_irq_desc *desc = vop->soc->irqs;

	if (!irqs)
		return;

	/* What happened while it was masked is old news. */
	if (on)
		writel_relaxed(VOP_PAIR(irqs, irqs), vop->regs + desc->clear);

	writel_relaxed(VOP_PAIR(irqs, on ? irqs : 0), vop->regs + desc->enable);
}

irqreturn_t vop_irq_handler(int irq, void *data)
{
	struct vop *vop = data;
	const struct vop_irq_desc *desc = vop->soc->irqs;
	u32 irqs;

	/* The line is the IOMMU's too, and our registers may be without a clock. */
	if (!READ_ONCE(vop->powered))
		return IRQ_NONE;

	irqs = readl_relaxed(vop->regs + desc->status) &
	       (desc->frame_start | desc->standby | desc->bus_error | desc->underrun);
	if (!irqs)
		return IRQ_NONE;

	writel_relaxed(VOP_PAIR(irqs, irqs), vop->regs + desc->clear);

	if (irqs & desc->frame_start)
		rkdrm_crtc_frame_start(vop->crtc);

	if (irqs & desc->standby)
		complete(&vop->in_standby);

	if (irqs & desc->bus_error)
		dev_err_ratelimited(vop->part.dev, "AXI bus: a fetch failed\n");

	/* This can come on every line, so it stays masked until the next commit. */
	if (irqs & desc->underrun) {
		vop_irq_set(vop, desc->underrun, false);
		WRITE_ONCE(vop->underrun_masked, true);
		dev_err_ratelimited(vop->part.dev,
				    "POST_BUF_EMPTY: pixels did not come from memory in time\n");
	}

	return IRQ_HANDLED;
}
