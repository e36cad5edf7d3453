/* SPDX-License-Identifier: GPL-2.0-or-later */
/* VOP 1's MCU block, whose control register is the same in the lite layout and in RK3188's. */
#ifndef RKDRM_VOP1_MCU_H
#define RKDRM_VOP1_MCU_H

#include "vop1-family.h"

REG32(MCU, 0x00c)
	FIELD(MCU, PIX_TOTAL, 0, 6)
	FIELD(MCU, CS_PST, 6, 4)
	FIELD(MCU, CS_PEND, 10, 6)
	FIELD(MCU, RW_PST, 16, 4)
	FIELD(MCU, RW_PEND, 20, 6)
	FIELD(MCU, BYPASS_ON_DCLK, 26, 1)
	FIELD(MCU, HOLD, 27, 1)
	FIELD(MCU, FRAME_ST, 28, 1)
	FIELD(MCU, RS, 29, 1)
	FIELD(MCU, BYPASS, 30, 1)
	FIELD(MCU, TYPE, 31, 1)

/* Completes a drive with the block's timing and state, and its protocol if it is on. */
void vop1_mcu_describe(const struct rk_vop1 *vop, struct rk_drive *drive);
uint32_t vop1_mcu_read_control(const struct rk_vop1 *vop);
void vop1_mcu_write_control(struct rk_vop1 *vop, uint32_t value);
void vop1_mcu_write_port(struct rk_vop1 *vop, uint32_t value);
uint32_t vop1_mcu_read_port(struct rk_vop1 *vop);

#endif
