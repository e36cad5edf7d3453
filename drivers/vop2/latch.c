// SPDX-License-Identifier: GPL-2.0-only
/*
 * Config-done: a port's bit has its next frame start take the registers written
 * so far, and reads 1 until then.
 *
 * The register has no write mask, so a write must repeat the other ports' bits
 * or lose their flips. If such a port latches between our read and our write,
 * it is asked to latch twice. That is safe here: its flip completes, and its
 * registers change again, only after it has seen its bit clear under the same
 * lock. The cost is one late frame, and no flip has to wait for another port.
 */

#include "vop2.h"

void vop2_latch_request(struct vop2_port *port)
{
	struct vop2 *vop2 = port->vop2;
	u32 own = CONFIG_DONE_PORT(port->id), others;
	unsigned long flags;

	spin_lock_irqsave(&vop2->latch_lock, flags);

	others = vop2->ports_latching & ~own;
	if (others)
		others &= readl_relaxed(vop2->regs + SYS_CONFIG_DONE);

	vop2->ports_latching = own | others;
	/* Not relaxed: what the CPU drew must be in memory first. */
	writel(CONFIG_DONE_ENABLE | own | others, vop2->regs + SYS_CONFIG_DONE);

	spin_unlock_irqrestore(&vop2->latch_lock, flags);
}

bool vop2_latch_done(struct vop2_port *port)
{
	struct vop2 *vop2 = port->vop2;
	u32 own = CONFIG_DONE_PORT(port->id);
	unsigned long flags;
	bool done;

	spin_lock_irqsave(&vop2->latch_lock, flags);

	if (vop2->ports_latching & own)
		vop2->ports_latching &= readl_relaxed(vop2->regs + SYS_CONFIG_DONE);
	done = !(vop2->ports_latching & own);

	spin_unlock_irqrestore(&vop2->latch_lock, flags);
	return done;
}

void vop2_latch_forget(struct vop2_port *port)
{
	struct vop2 *vop2 = port->vop2;

	spin_lock_irq(&vop2->latch_lock);
	vop2->ports_latching &= ~CONFIG_DONE_PORT(port->id);
	spin_unlock_irq(&vop2->latch_lock);
}
