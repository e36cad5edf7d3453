// SPDX-License-Identifier: GPL-2.0-only
/*
 * Config-done: a port's bit has its next frame start take the registers written
 * so far, and reads 1 until then.
 *
 * Where the register has no write mask, a write must repeat the other ports' bits
 * or lose their flips. If such a port latches between our read and our write,
 * it is asked to latch twice. That is safe here: under the same lock it sees its
 * bit still set, and so neither completes a flip nor writes carelessly. The cost
 * is one late frame, and no flip has to wait for another port.
 */

#include <linux/bitfield.h>
#include <linux/iopoll.h>

#include "vop2.h"

/* @more are bits of the register that belong to no port. */
void vop2_latch_request_with(struct vop2_port *port, u32 more)
{
	struct vop2 *vop2 = port->vop2;
	u32 own = CONFIG_DONE_PORT(port->id), others, ports;
	unsigned long flags;

	spin_lock_irqsave(&vop2->latch_lock, flags);

	others = vop2->ports_latching & ~own;
	if (vop2->soc->has_masked_latch) {
		ports = own | (port->right ? CONFIG_DONE_PORT(port->right->id) : 0);
		ports = VOP2_MASKED(ports, ports);
	} else {
		if (others)
			others &= readl_relaxed(vop2->regs + SYS_CONFIG_DONE);
		ports = own | others;
	}

	vop2->ports_latching = own | others;
	/* Not relaxed: what the CPU drew must be in memory first. */
	writel(CONFIG_DONE_ENABLE | ports | more, vop2->regs + SYS_CONFIG_DONE);

	spin_unlock_irqrestore(&vop2->latch_lock, flags);
}

void vop2_latch_request(struct vop2_port *port)
{
	vop2_latch_request_with(port, 0);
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

/* On an MCU bus, only while that is stopped. */
void vop2_latch_now(struct vop2_port *port)
{
	bool done;

	vop2_latch_request(port);
	if (port->on_mcu_bus)
		rkdrm_mcu_bus_run_unseen_frame(&port->mcu);

	if (read_poll_timeout(vop2_latch_done, done, done, vop2_poll_us(port), vop2_timeout_us(port),
			      false, port))
		dev_err_ratelimited(port->vop2->part.dev, "video port %u: no frame began within %u us\n",
				    port->id, vop2_timeout_us(port));
}

/* A cursor's request may be pending. If its frame is about to start, let that pass before writing. */
void vop2_latch_dodge(struct vop2_port *port)
{
	void __iomem *status = port->vop2->regs + SYS_PORT_STATUS(port->id);
	bool done = vop2_latch_done(port);

	if (!done && FIELD_GET(STATUS_LINE, readl_relaxed(status)) > port->last_safe_line)
		read_poll_timeout_atomic(vop2_latch_done, done, done, 5, 3 * VOP2_WRITE_US, false, port);
}

void vop2_latch_forget(struct vop2_port *port)
{
	struct vop2 *vop2 = port->vop2;

	spin_lock_irq(&vop2->latch_lock);
	vop2->ports_latching &= ~CONFIG_DONE_PORT(port->id);
	spin_unlock_irq(&vop2->latch_lock);
}

/* Sets a field of SYS_PORT_CHOICE, which acts at once. */
void vop2_choose(struct vop2 *vop2, u32 field, u32 value)
{
	scoped_guard(spinlock_irqsave, &vop2->latch_lock)
		vop2_update_control(vop2, SYS_PORT_CHOICE, field, value << __ffs(field));
}
