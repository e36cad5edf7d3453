// SPDX-License-Identifier: GPL-2.0-only
/* A video port's part in its MCU bus. */

#include "vop2.h"

#define SWAPS	(PORT_SWAP_RB | PORT_SWAP_RG | PORT_SWAP_GB)

static const struct rkdrm_mcu_bus_desc bus_desc = {
	.control = PORT_MCU_CONTROL,
	.port = PORT_MCU_DATA,
	.has_one_clock = true,
	.commands_pass_intact = true,
	/* Rockchip's, for its fastest dclk. A slower one only makes the cycle longer. */
	.command_timing = { 53, 6, 48, 12, 30 },
};

static void latch(struct rkdrm_mcu_bus *bus, bool for_commands)
{
	struct vop2_port *port = container_of(bus, struct vop2_port, mcu);

	scoped_guard(mutex, &port->vop2->lock)
		vop2_port_update(port, PORT_CONTROL, SWAPS, for_commands ? 0 : port->mcu_swaps);
	vop2_latch_request(port);
}

bool vop2_mcu_is_on(const struct vop2_soc *soc, void __iomem *regs, unsigned int id)
{
	return soc->ports[id].has_mcu_bus && rkdrm_mcu_bus_is_on(&bus_desc, regs + PORT_BASE(id));
}

int vop2_mcu_init(struct vop2_port *port)
{
	if (!port->desc->has_mcu_bus)
		return 0;

	spin_lock_init(&port->mcu_lock);
	port->mcu = (struct rkdrm_mcu_bus){
		.dev = port->vop2->part.dev,
		.desc = &bus_desc,
		.regs = port->vop2->regs + PORT_BASE(port->id),
		.lock = &port->mcu_lock,
		.latch = latch,
	};

	return rkdrm_mcu_bus_init(&port->mcu);
}

/* A port with an MCU route is out of standby, for commands, from here until it is disabled. */
void vop2_mcu_enable(struct vop2_port *port, const struct rkdrm_crtc_state *state)
{
	port->on_mcu_bus = port->desc->has_mcu_bus && rkdrm_mcu_bus_enable(&port->mcu, state);
	if (!port->on_mcu_bus)
		return;

	port->mcu_swaps = vop2_port_control(port, state) & SWAPS;
	vop2_latch_request(port);
	scoped_guard(mutex, &port->vop2->lock)
		vop2_port_update(port, PORT_CONTROL, PORT_STANDBY, 0);

	rkdrm_mcu_bus_ready_for_commands(&port->mcu);
}

/* In hold mode no frame would come by itself, to take what is to be latched. */
void vop2_mcu_want_frame(struct vop2_port *port)
{
	if (!port->on_mcu_bus)
		return;

	scoped_guard(spinlock_irqsave, &port->mcu_lock)
		rkdrm_mcu_bus_picture_changed(&port->mcu);
}
