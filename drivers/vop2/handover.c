// SPDX-License-Identifier: GPL-2.0-only
/*
 * Takes over the ports that a bootloader has left running, or stops them.
 *
 * A running port's window becomes its primary plane. So it lies in the port's
 * lowest layer however the overlay is cut, and the first flush merely rewrites it.
 */

#include <linux/bitfield.h>
#include <linux/iopoll.h>

#include <rkdrm/handover.h>

#include "vop2.h"

/* Only waits depend on this. */
#define USUAL_FRAME_US	20000

static const struct rkdrm_found_port *found_on(const struct vop2_port *port)
{
	return rkdrm_handover_found(port->vop2->part.dev, port->id);
}

/* NULL once it has been halted too. */
static const struct rkdrm_found_port *running_on(const struct vop2_port *port)
{
	u32 control = readl_relaxed(port->vop2->regs + PORT_BASE(port->id) + PORT_CONTROL);

	return control & PORT_STANDBY ? NULL : found_on(port);
}

u32 vop2_handover_primary(const struct vop2_port *port)
{
	const struct rkdrm_found_port *found = found_on(port);
	const struct vop2_soc *soc = port->vop2->soc;

	if (!found || found->num_windows > 1 || soc->mere_mirrors & BIT(found->window) ||
	    (soc->windows[found->window].kind == VOP2_CLUSTER && !soc->traits.cluster_reads_rgb))
		return VOP2_NO_WINDOW;

	return found->window;
}

int vop2_handover_check(struct vop2_port *port, const struct rkdrm_crtc_state *state,
			struct rkdrm_reason *why)
{
	const struct rkdrm_found_port *found = state->inherits ? found_on(port) : NULL;

	if (found && found->window != to_rkdrm_plane(port->crtc->base.primary)->window)
		return rkdrm_refuse(why, "its picture is on %s, which is not its primary plane",
				    port->vop2->soc->windows[found->window].name);
	if (found && (state->route.spliced || state->route.compressed))
		return rkdrm_refuse(why, "a port that is spliced or feeds DSC cannot be taken over");

	return 0;
}

static void inherit_interfaces(struct vop2 *vop2, unsigned long in_use)
{
	unsigned int i;

	vop2->interface_enable = readl_relaxed(vop2->regs + SYS_INTERFACE_ENABLE);
	vop2->interface_control = readl_relaxed(vop2->regs + SYS_INTERFACE_CONTROL);
	vop2->interface_polarity = readl_relaxed(vop2->regs + SYS_INTERFACE_POLARITY) |
				   INTERFACE_IMMEDIATE;

	for (i = 0; i < vop2->soc->num_ports; i++)
		vop2->ports[i].interfaces = vop2->ports[i].desc->interfaces & ~in_use;
	for (i = 0; i < vop2->soc->num_ports; i++)
		vop2_interfaces_disconnect(&vop2->ports[i]);
}

/* A port's lead on its overlay depends on where its layers end. */
static void follow_cut(struct vop2_port *port, const struct rkdrm_found_port *found)
{
	struct vop2_cut cut = port->vop2->overlay->cut(port, false);

	vop2_update(port->vop2, cut.background_mixer, BACKGROUND_DELAY,
		    FIELD_PREP(BACKGROUND_DELAY, cut.background_delay));
	vop2_port_update(port, PORT_PRESCAN, VOP2_PAIR(U16_MAX, 0),
			 VOP2_PAIR(cut.background_delay + DIV_ROUND_UP(found->h.active, 2) - 1, 0));
	vop2_latch_request(port);
}

/* For the @first port, in place of the reset of what all share. Under the VOP's lock. */
void vop2_handover_begin(struct vop2_port *first)
{
	struct vop2 *vop2 = first->vop2;
	const struct rkdrm_found_port *found;
	unsigned long interfaces = 0;
	struct vop2_port *port;

	if (!vop2->soc->has_own_overlays)
		vop2_layers_inherit(first);

	for (port = vop2->ports; port < vop2->ports + vop2->soc->num_ports; port++) {
		found = running_on(port);
		if (!found)
			continue;

		interfaces |= found->interfaces;
		set_bit(found->window, &vop2->inherited_windows);
		follow_cut(port, found);
	}

	inherit_interfaces(vop2, interfaces);
}

/* Its interfaces count as joined already. Under the VOP's lock. */
void vop2_handover_connect(struct vop2_port *port, const struct rkdrm_crtc_state *state)
{
	u32 second = state->route.second_interface;

	port->interfaces = found_on(port)->interfaces;
	port->stacked = BIT(found_on(port)->window);
	if (second)
		port->second_channel = port->vop2->soc->interfaces[__ffs(second)].as_second_channel;

	vop2_interfaces_connect(port, state);
}

/* In the first flush, which opens it again before the latch. */
void vop2_handover_reset_window(struct vop2_port *port)
{
	struct vop2_window *window = &port->vop2->windows[found_on(port)->window];

	window->type->reset(window);
	clear_bit(found_on(port)->window, &port->vop2->inherited_windows);
}

static bool runs_alone(struct vop2_port *port)
{
	unsigned int i;

	for (i = 0; i < port->vop2->soc->num_ports; i++)
		if (i != port->id && running_on(&port->vop2->ports[i]))
			return false;

	return true;
}

static void close_all(struct vop2_port *port)
{
	struct vop2 *vop2 = port->vop2;
	unsigned int i;

	vop2_for_each_window(i, vop2->soc) {
		if (vop2_survey_owner(vop2->soc, vop2->regs, i) == port->id) {
			vop2_window_close(&vop2->windows[i]);
			clear_bit(i, &vop2->inherited_windows);
		}
	}

	vop2_cube_write(port, NULL);
	vop2_port_update(port, PORT_CONTROL, PORT_GAMMA, 0);
	vop2_latch_now(port);
}

/* A port that waits for TE takes its registers only with a frame. */
static void release_hold(struct vop2_port *port)
{
	void __iomem *reg = port->vop2->regs + PORT_BASE(port->id) + PORT_MIPI_CONTROL;
	u32 control = readl_relaxed(reg);

	if (!(control & MIPI_HOLD))
		return;

	vop2_port_set(port, PORT_MIPI_CONTROL, control & ~MIPI_HOLD);
	vop2_latch_request(port);
	writel_relaxed((control & ~MIPI_HOLD) | MIPI_SEND_FRAME, reg);
}

/* The handler ignores a port that is not on, so this polls. */
static void enter_standby(struct vop2_port *port)
{
	void __iomem *irqs = port->vop2->regs + IRQ_PORT(port->id);
	u32 raw;

	vop2_irq_set(port, IRQ_ALL, false);
	writel_relaxed(VOP2_MASKED(IRQ_STANDBY, IRQ_STANDBY), irqs + IRQ_CLEAR);
	vop2_port_update(port, PORT_CONTROL, PORT_STANDBY, PORT_STANDBY);

	/* That is held, and has no frame to end. */
	if (port->on_mcu_bus)
		return;

	if (readl_relaxed_poll_timeout(irqs + IRQ_RAW_STATUS, raw, raw & IRQ_STANDBY,
				       vop2_poll_us(port), vop2_timeout_us(port)))
		dev_err(port->vop2->part.dev, "video port %u: not in standby within %u us\n",
			port->id, vop2_timeout_us(port));
}

/* The core keeps the VOP powered. */
void vop2_halt(struct rkdrm_part *part, const struct rkdrm_found_port *found)
{
	struct vop2 *vop2 = container_of(part, struct vop2, part);
	struct vop2_port *port = &vop2->ports[found->id];

	guard(mutex)(&vop2->lock);

	if (!running_on(port))
		return;

	if (!vop2->ports_on)
		bitmap_zero(vop2->shadow_valid, ARRAY_SIZE(vop2->shadow));

	port->frame_us = USUAL_FRAME_US;
	port->on_mcu_bus = found->is_mcu;
	if (port->on_mcu_bus)
		rkdrm_mcu_bus_hold_as_found(&port->mcu);

	release_hold(port);
	close_all(port);

	if (vop2->soc->num_domains && runs_alone(port)) {
		vop2->overlay->reset(vop2);
		vop2_window_domains_off(port);
	}

	vop2_latch_forget(port);
	enter_standby(port);
	port->on_mcu_bus = false;
}
