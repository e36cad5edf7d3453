// SPDX-License-Identifier: GPL-2.0-or-later
/* The LCDC's designs and register file: shadow registers, config-done and interrupts. */

#include "qemu/osdep.h"
#include "soc.h"
#include "vop1-lcdc.h"

#define LCDC_SIZE 0x1000
/* No register shows the raw interrupts, so they are kept in a word that is no register. */
#define RAW_INTERRUPTS (R_CFG_DONE + 2)

static void lcdc_raise(struct rk_vop1 *vop, uint32_t interrupts)
{
	uint32_t *regs = vop->live, pending;

	regs[RAW_INTERRUPTS] |= interrupts | vop1_stuck_interrupts(vop);
	pending = regs[RAW_INTERRUPTS] & FIELD_EX32(regs[R_INT_STATUS], INT_STATUS, ENABLE);
	regs[R_INT_STATUS] = FIELD_DP32(regs[R_INT_STATUS], INT_STATUS, STATUS, pending);
	vop1_set_irq(vop, pending);
}

static bool is_shadowed(unsigned int reg)
{
	return reg != R_MCU && reg != R_INT_STATUS && reg != R_CFG_DONE && reg != RAW_INTERRUPTS;
}

static bool lcdc_latch(struct rk_vop1 *vop)
{
	if (!vop->live[R_CFG_DONE])
		return false;
	vop->live[R_CFG_DONE] = 0;
	for (unsigned int reg = 0; reg <= R_BCSH_HUE; reg++)
		if (is_shadowed(reg))
			vop->live[reg] = vop->block.regs[reg];
	return true;
}

/* Of this word, only standby acts at once. */
static void write_system(struct rk_vop1 *vop, uint32_t value)
{
	uint32_t changed = (vop->live[R_SYS_CTRL] ^ value) & R_SYS_CTRL_STANDBY_MASK;

	vop->live[R_SYS_CTRL] ^= changed;
	if (changed)
		rk_soc_settle(vop->block.soc);
}

static void write_interrupts(struct rk_vop1 *vop, uint32_t value)
{
	vop1_scan_flag_lines(vop);
	vop->live[RAW_INTERRUPTS] &= ~FIELD_EX32(value, INT_STATUS, CLEAR);
	vop->live[R_INT_STATUS] = value & (R_INT_STATUS_ENABLE_MASK | R_INT_STATUS_LINE_MASK);
	lcdc_raise(vop, 0);
	vop1_scan_flag_lines(vop);
}

static void write_gamma(struct rk_vop1 *vop, unsigned int entry, uint32_t value)
{
	if (FIELD_EX32(vop->live[R_SYS_CTRL], SYS_CTRL, DSP_LUT))
		rk_violation(vop->block.desc->name, "gamma table written while it is enabled");
	else
		vop1_gamma_store(&vop->gamma[0], entry, value);
}

static void lcdc_write(struct rk_block *block, unsigned int reg, uint32_t value)
{
	struct rk_vop1 *vop = container_of(block, struct rk_vop1, block);
	bool has_mcu = lcdc_is_rk3188(vop);
	unsigned int entry = reg - (has_mcu ? R_RK3188_GAMMA_LUT : R_RK312X_GAMMA_LUT);

	block->regs[reg] = value;
	if (entry < LCDC_GAMMA_SIZE)
		write_gamma(vop, entry, value);
	else if (reg == R_SYS_CTRL)
		write_system(vop, value);
	else if (reg == R_INT_STATUS)
		write_interrupts(vop, value);
	else if (reg == R_CFG_DONE)
		vop->live[reg] |= value & 1;
	else if (reg == R_MCU && has_mcu)
		vop1_mcu_write_control(vop, value);
	else if (reg == R_RK3188_WRITE_PORT && has_mcu)
		vop1_mcu_write_port(vop, value);
}

/* A shadowed register reads back its old value until it is latched. */
static uint32_t lcdc_read(struct rk_block *block, unsigned int reg)
{
	struct rk_vop1 *vop = container_of(block, struct rk_vop1, block);

	if (reg == R_MCU && lcdc_is_rk3188(vop))
		return vop1_mcu_read_control(vop);
	if (reg == R_RK3188_READ_PORT && lcdc_is_rk3188(vop))
		return vop1_mcu_read_port(vop);
	if (reg == R_INT_STATUS)
		vop1_scan_flag_lines(vop);
	return reg <= R_BCSH_HUE && reg != RAW_INTERRUPTS ? vop->live[reg] : block->regs[reg];
}

/* No source has the reset values. Linux leaves standby before it writes a timing. */
static void lcdc_reset(struct rk_block *block)
{
	struct rk_vop1 *vop = container_of(block, struct rk_vop1, block);
	uint32_t *regs = block->regs;

	regs[R_SYS_CTRL] = R_SYS_CTRL_STANDBY_MASK;
	regs[R_HTOTAL_HS_END] = 0x014a000a;
	regs[R_HACT_ST_END] = 0x000a014a;
	regs[R_VTOTAL_VS_END] = 0x00fa000a;
	regs[R_VACT_ST_END] = 0x000a00fa;
	vop1_reset(vop);
	lcdc_raise(vop, 0);
}

static const struct rk_block_ops lcdc_ops = {
	.size = LCDC_SIZE,
	.read = lcdc_read,
	.write = lcdc_write,
	.reset = lcdc_reset,
	.update = vop1_update,
};

static struct vop1_control lcdc_control(const struct rk_vop1 *vop)
{
	const uint32_t *regs = vop->live;

	return (struct vop1_control){
		.standby = FIELD_EX32(regs[R_SYS_CTRL], SYS_CTRL, STANDBY),
		.mcu_hold = FIELD_EX32(regs[R_MCU], MCU, HOLD),
		.line_flags = FIELD_EX32(regs[R_INT_STATUS], INT_STATUS, LINE),
		.interrupts = FIELD_EX32(regs[R_INT_STATUS], INT_STATUS, ENABLE),
	};
}

static const struct vop1_family lcdc = {
	.block = &lcdc_ops,
	.source = &lcdc_source_ops,
	.raster = R_HTOTAL_HS_END,
	.interrupts = {
		.frame_start = R_INT_FS_MASK,
		.line_flags = { R_INT_LINE_FLAG_MASK },
		.hold_valid = R_INT_HS_MASK,	/* Linux waits for that; lines do not raise it here */
		.bus_error = R_INT_BUS_ERROR_MASK,
	},
	.stops_unasked = true,
	.control = lcdc_control,
	.interface_on = lcdc_interface_on,
	.raise = lcdc_raise,
	.latch = lcdc_latch,
	.check = lcdc_output_check,
	.decode_planes = lcdc_planes_decode,
};

#define LCDC_COMMON \
	.family = &lcdc, .windows = BIT(0) | BIT(1), .gamma_size = LCDC_GAMMA_SIZE, \
	.out_modes = BIT(RK_OUT_P888) | BIT(RK_OUT_P666) | BIT(RK_OUT_P565) | BIT(RK_OUT_S888) | \
		     BIT(RK_OUT_S888_DUMMY)

const struct rk_vop1_design rk_vop1_rk3188 = { LCDC_COMMON, .max_width = 2048 };

const struct rk_vop1_design rk_vop1_rk3126 = {
	LCDC_COMMON,
	.max_width = 1920,
	.bcsh = { .brightness_width = 6, .gain_width = 8, .saturation_shift = 16,
		  .cosine_shift = 8, .one = 128 },
};
