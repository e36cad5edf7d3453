// SPDX-License-Identifier: GPL-2.0-only
/*
 * Config-done: a port's bit has its next frame start take the registers written
 * so far, and reads 1 until then.
 *
 * Where the register has no write mask, a write must repeat the other ports' bits
 * or lose their flips. If such a port latched between our read and our write, it
 * would be asked to latch twice, and its flip would be reported a frame late. So
 * a frame start that is microseconds away is let pass.
 */

#include <linux/bitfield.h>
#include <linux/iopoll.h>

#include "vop2.h"

static u32 read_pending(struct vop2 *vop2)
{
	return readl_relaxed(vop2->regs + SYS_CONFIG_DONE);
}

/* For a port whose request is pending. Afterwards its bit stays as it is for VOP2_WRITE_US. */
static void let_frame_start_pass(struct vop2_port *port)
{
	u32 status = readl_relaxed(port->vop2->regs + SYS_PORT_STATUS(port->id)), pending;

	if (FIELD_GET(STATUS_LINE, status) > port->last_safe_line)
		read_poll_timeout_atomic(read_pending, pending, !(pending & CONFIG_DONE_PORT(port->id)),
					 5, 3 * VOP2_WRITE_US, false, port->vop2);
}

/* Those of @ports whose bits a write must repeat. */
static u32 still_latching(struct vop2 *vop2, u32 ports)
{
	unsigned int id;

	if (ports)
		ports &= read_pending(vop2);
	if (!ports)
		return 0;

	for (id = 0; id < vop2->soc->num_ports; id++)
		if (ports & CONFIG_DONE_PORT(id))
			let_frame_start_pass(&vop2->ports[id]);

	return ports & read_pending(vop2);
}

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
		others = still_latching(vop2, others);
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
		vop2->ports_latching &= read_pending(vop2);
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

/* As vop2_latch_done(), with an answer that holds for as long as the writes that follow it take. */
bool vop2_latch_dodge(struct vop2_port *port)
{
	if (vop2_latch_done(port))
		return true;

	let_frame_start_pass(port);
	return vop2_latch_done(port);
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
