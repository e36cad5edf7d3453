// SPDX-License-Identifier: GPL-2.0-or-later
/* VOP 1's MCU block: its control register, and the port through which commands go. */

#include "qemu/osdep.h"
#include "soc.h"
#include "vop1-mcu.h"

void vop1_mcu_describe(const struct rk_vop1 *vop, struct rk_drive *drive)
{
	uint32_t mcu = vop->live[R_MCU];

	if (FIELD_EX32(mcu, MCU, TYPE))
		drive->protocol = RK_PROTOCOL_MCU;
	drive->strobes = (struct rk_strobes){
		.total = FIELD_EX32(mcu, MCU, PIX_TOTAL),
		.cs_start = FIELD_EX32(mcu, MCU, CS_PST),
		.cs_end = FIELD_EX32(mcu, MCU, CS_PEND),
		.rw_start = FIELD_EX32(mcu, MCU, RW_PST),
		.rw_end = FIELD_EX32(mcu, MCU, RW_PEND),
		.hz = vop->dclk_hz,
	};
	drive->hold = FIELD_EX32(mcu, MCU, HOLD);
	drive->bypass = FIELD_EX32(mcu, MCU, BYPASS);
}

uint32_t vop1_mcu_read_control(const struct rk_vop1 *vop)
{
	return FIELD_DP32(vop->live[R_MCU], MCU, FRAME_ST, vop->state != RK_VOP1_SCANNING);
}

void vop1_mcu_write_control(struct rk_vop1 *vop, uint32_t value)
{
	uint32_t kept = value & ~R_MCU_FRAME_ST_MASK, changed = vop->live[R_MCU] ^ kept;
	struct rk_soc *soc = vop->block.soc;
	double sent = vop1_scan_sent(vop);

	vop->mcu_control_writes++;
	vop->live[R_MCU] = kept;
	if (changed & R_MCU_BYPASS_MASK)
		rk_parallel_bypass(soc->rgb, &vop->source, sent);
	if (changed & ~R_MCU_RS_MASK)
		rk_soc_settle(soc);
	if (FIELD_EX32(value, MCU, FRAME_ST))
		vop1_scan_one_frame(vop);
}

static bool port_open(const struct rk_vop1 *vop)
{
	return FIELD_EX32(vop->live[R_MCU], MCU, TYPE) && FIELD_EX32(vop->live[R_MCU], MCU, BYPASS);
}

/* Returns false if the cycle has no clock to run on. */
static bool port_cycle(const struct rk_vop1 *vop, struct rk_mcu_cycle *cycle)
{
	cycle->drive = vop->source.ops->drive(&vop->source);
	cycle->rs = FIELD_EX32(vop->live[R_MCU], MCU, RS);
	if (!FIELD_EX32(vop->live[R_MCU], MCU, BYPASS_ON_DCLK))
		cycle->drive.strobes.hz = rk_clock_rate(vop->block.soc, vop->desc->block.bus_clock);
	if (!cycle->drive.strobes.hz && !rk_fault_active(RK_FAULT_PLL_NO_LOCK))
		rk_violation(vop->block.desc->name, "MCU port access while the dclk is stopped");
	return cycle->drive.strobes.hz;
}

/* The first cycle of what the output stage makes of the word, taken as a pixel. */
static uint32_t through_output_stage(const struct rk_drive *drive, uint32_t value)
{
	struct rk_picture *pixel = rk_picture_new(1, 1);
	uint32_t words[RK_MAX_CYCLES];

	rk_picture_fill(pixel, value >> 16, value >> 8, value);
	rk_drive_finish(drive, pixel);
	rk_drive_pack(drive, pixel->rgb, 0, words);
	g_free(pixel);
	return words[0];
}

/* Linux saves and restores the whole register file, so outside MCU mode an access is harmless. */
void vop1_mcu_write_port(struct rk_vop1 *vop, uint32_t value)
{
	struct rk_mcu_cycle cycle;

	vop->mcu_port_writes++;
	if (FIELD_EX32(vop->live[R_MCU], MCU, TYPE) && !port_open(vop))
		rk_violation(vop->block.desc->name, "MCU port write outside bypass");
	if (!port_open(vop) || !port_cycle(vop, &cycle))
		return;
	if (!vop->desc->design->plain_port)
		value = through_output_stage(&cycle.drive, value);
	rk_parallel_write(vop->block.soc->rgb, &vop->source, &cycle, value);
}

uint32_t vop1_mcu_read_port(struct rk_vop1 *vop)
{
	struct rk_mcu_cycle cycle;

	vop->mcu_port_reads++;
	if (!port_open(vop) || !port_cycle(vop, &cycle))
		return 0;
	if (vop->desc->design->mcu_read)
		return rk_parallel_read(vop->block.soc->rgb, &vop->source, &cycle);
	rk_violation(vop->block.desc->name, "MCU port read, which this SoC cannot do");
	return 0;
}
