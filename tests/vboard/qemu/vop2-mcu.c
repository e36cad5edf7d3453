// SPDX-License-Identifier: GPL-2.0-or-later
/* A VOP2 port's MCU block: its control register, and the port through which commands go. */

#include "qemu/osdep.h"
#include "soc.h"
#include "vop2-interface.h"

static uint32_t control(const struct rk_vop2_port *port)
{
	return port->vop->desc->mcu ? vop2_port_regs(port)[R_MCU] : 0;
}

bool vop2_mcu_holds(const struct rk_vop2_port *port)
{
	return FIELD_EX32(control(port), MCU, HOLD);
}

void vop2_mcu_drive(const struct rk_vop2_port *port, struct rk_drive *drive)
{
	uint32_t mcu = control(port);

	if (FIELD_EX32(mcu, MCU, TYPE))
		drive->protocol = RK_PROTOCOL_MCU;
	drive->strobes = (struct rk_strobes){
		.total = FIELD_EX32(mcu, MCU, PIX_TOTAL),
		.cs_start = FIELD_EX32(mcu, MCU, CS_PST),
		.cs_end = FIELD_EX32(mcu, MCU, CS_PEND),
		.rw_start = FIELD_EX32(mcu, MCU, RW_PST),
		.rw_end = FIELD_EX32(mcu, MCU, RW_PEND),
		.hz = port->dclk_hz,
	};
	drive->hold = FIELD_EX32(mcu, MCU, HOLD);
	drive->bypass = FIELD_EX32(mcu, MCU, BYPASS);
}

void vop2_mcu_last_frame(const struct rk_vop2_port *port)
{
	if (FIELD_EX32(control(port), MCU, TYPE) && vop2_port_feeds(port, RK_INTERFACE_PARALLEL))
		rk_parallel_last_frame(port->vop->block.soc->rgb);
}

/* The part of this frame's pixels that has gone out. */
static double frame_sent(const struct rk_vop2_port *port)
{
	uint32_t active = vop2_port_regs(port)[R_VACT_ST_END];
	double lines = (double)vop2_port_line(port) - pair_high(active);

	if (!port->raster.period_ns || port->holds)
		return 1;
	return CLAMP(lines / (pair_low(active) - pair_high(active)), 0, 1);
}

void vop2_mcu_write_control(struct rk_vop2_port *port, uint32_t value)
{
	uint32_t kept = value & ~R_MCU_FRAME_ST_MASK, changed = control(port) ^ kept;
	unsigned int reg = vop2_port_base(port->id) + R_MCU;
	struct rk_vop2 *vop = port->vop;

	vop->mcu_control_writes++;
	vop->block.regs[reg] = kept;
	vop->live[reg] = kept;
	if (changed & R_MCU_BYPASS_MASK)
		rk_parallel_bypass(vop->block.soc->rgb, &port->source, frame_sent(port));
	if (changed & ~R_MCU_RS_MASK)
		rk_soc_settle(vop->block.soc);
	if (FIELD_EX32(value, MCU, FRAME_ST) || changed & ~kept & R_MCU_HOLD_MASK)
		vop2_port_release(port);
}

uint32_t vop2_mcu_read_control(const struct rk_vop2_port *port)
{
	return FIELD_DP32(control(port), MCU, FRAME_ST, !port->scanning || port->holds);
}

void vop2_mcu_write_port(struct rk_vop2_port *port, uint32_t value)
{
	struct rk_mcu_cycle cycle = {
		.drive = port->source.ops->drive(&port->source),
		.rs = FIELD_EX32(control(port), MCU, RS),
	};

	port->vop->mcu_port_writes++;
	if (cycle.drive.protocol != RK_PROTOCOL_MCU)
		return;
	if (!cycle.drive.bypass)
		rk_violation(port->desc->name, "MCU port write outside bypass");
	else if (port->dclk_hz)
		rk_parallel_write(port->vop->block.soc->rgb, &port->source, &cycle, value);
	else if (!rk_fault_active(RK_FAULT_PLL_NO_LOCK))
		rk_violation(port->desc->name, "MCU port access while the dclk is stopped");
}

void vop2_mcu_read_port(struct rk_vop2_port *port)
{
	if (FIELD_EX32(control(port), MCU, TYPE) && FIELD_EX32(control(port), MCU, BYPASS))
		rk_violation(port->desc->name, "MCU port read, which this SoC cannot do");
}
