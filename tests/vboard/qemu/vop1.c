// SPDX-License-Identifier: GPL-2.0-or-later
/* The lite VOP 1's designs and register file: shadow registers, config-done and interrupts. */

#include "qemu/osdep.h"
#include "soc.h"
#include "vop1-internal.h"

#define COMMON_MODES (BIT(RK_OUT_P888) | BIT(RK_OUT_P666) | BIT(RK_OUT_P565) | \
		      BIT(RK_OUT_S888) | BIT(RK_OUT_S888_DUMMY))

/* Linux never writes the list, so it relies on finding the windows in their own order. */
#define LAYER_SEL_AT_RESET 0xe4

static void vop1_update_irq(struct rk_vop1 *vop)
{
	uint32_t raw = FIELD_EX32(vop->live[R_INTR_STATUS], INTR_STATUS, RAW) |
		       vop1_stuck_interrupts(vop);
	uint32_t pending = raw & vop->live[R_INTR_EN];

	vop->live[R_INTR_STATUS] = FIELD_DP32(pending, INTR_STATUS, RAW, raw);
	vop1_set_irq(vop, pending);
}

static void vop1_raise(struct rk_vop1 *vop, uint32_t interrupts)
{
	vop->live[R_INTR_STATUS] |= interrupts << R_INTR_STATUS_RAW_SHIFT;
	vop1_update_irq(vop);
}

static bool is_shadowed(unsigned int reg)
{
	return reg == R_DSP_BG || (reg >= R_DSP_CTRL0 && reg <= R_DSP_CTRL2) ||
	       (reg >= R_WIN0_CTRL0 && reg != R_MCU_PORT);
}

static bool vop1_latch(struct rk_vop1 *vop)
{
	if (!vop->live[R_CFG_DONE])
		return false;
	vop->live[R_CFG_DONE] = 0;
	for (unsigned int reg = 0; reg < RK_VOP1_REGS; reg++)
		if (is_shadowed(reg))
			vop->live[reg] = vop->block.regs[reg];
	return true;
}

static void vop1_write_config_done(struct rk_vop1 *vop, uint32_t value)
{
	const char *name = vop->block.desc->name;

	if (!FIELD_EX32(value, CFG_DONE, GLOBAL)) {
		if (FIELD_EX32(value, CFG_DONE, PARTS))
			rk_not_modelled(name, "config-done for single blocks");
		return;
	}
	if (vop->desc->design->global_regdone &&
	    !FIELD_EX32(vop->live[R_SYS_CTRL2], SYS_CTRL2, GLOBAL_REGDONE))
		rk_not_modelled(name, "config-done without the global enable");
	vop->live[R_CFG_DONE] = R_CFG_DONE_GLOBAL_MASK;
}

static void vop1_write_system(struct rk_vop1 *vop, uint32_t value)
{
	uint32_t changed = vop->live[R_SYS_CTRL2] ^ value;

	vop->live[R_SYS_CTRL2] = value;
	if (changed & R_SYS_CTRL2_DMA_STOP_MASK && vop->raster.period_ns)
		vop1_planes_decode(vop);
	if (changed)
		rk_soc_settle(vop->block.soc);
}

/* Lines that have passed are flagged first, under the settings that they passed with. */
static void vop1_write_interrupts(struct rk_vop1 *vop, unsigned int reg, uint32_t value)
{
	vop1_scan_flag_lines(vop);
	if (reg == R_LINE_FLAG)
		vop->live[reg] = value;
	else if (reg == R_INTR_EN)
		rk_write_masked(&vop->live[reg], value);
	else
		vop->live[R_INTR_STATUS] &= ~(value << R_INTR_STATUS_RAW_SHIFT & value);
	vop1_update_irq(vop);
	vop1_scan_flag_lines(vop);
}

static void vop1_write(struct rk_block *block, unsigned int reg, uint32_t value)
{
	struct rk_vop1 *vop = container_of(block, struct rk_vop1, block);

	if (reg >= R_GAMMA_LUT && reg < R_GAMMA_LUT + VOP1_GAMMA_SIZE) {
		vop1_gamma_write(vop, reg - R_GAMMA_LUT, value);
		return;
	}

	block->regs[reg] = value;
	switch (reg) {
	case R_CFG_DONE:
		vop1_write_config_done(vop, value);
		break;
	case R_MCU:
		vop1_mcu_write_control(vop, value);
		break;
	case R_SYS_CTRL0:
	case R_SYS_CTRL1:
		vop->live[reg] = value;
		break;
	case R_SYS_CTRL2:
		vop1_write_system(vop, value);
		break;
	case R_LINE_FLAG ... R_INTR_CLEAR:
		vop1_write_interrupts(vop, reg, value);
		break;
	case R_MCU_PORT:
		vop1_mcu_write_port(vop, value);
		break;
	}
}

/* A shadowed register reads back its old value until it is latched. */
static uint32_t vop1_read(struct rk_block *block, unsigned int reg)
{
	struct rk_vop1 *vop = container_of(block, struct rk_vop1, block);

	switch (reg) {
	case R_MCU:
		return vop1_mcu_read_control(vop);
	case R_STATUS:
		return FIELD_DP32(0, STATUS, DMA_STOP_VALID,
				  FIELD_EX32(vop->live[R_SYS_CTRL2], SYS_CTRL2, DMA_STOP));
	case R_INTR_STATUS:
		vop1_scan_flag_lines(vop);
		return vop->live[reg];
	case R_MCU_PORT:
		return vop1_mcu_read_port(vop);
	case R_RK3308_SCAN_LINE:
	case R_RK3506_SCAN_LINE:
		return reg == vop->desc->design->scan_line ? vop1_scan_line(vop) : vop->live[reg];
	default:
		return reg < RK_VOP1_REGS ? vop->live[reg] : block->regs[reg];
	}
}

/* The vendor's driver waits for a latch before it writes a timing, so one has to be there. */
static void lite_reset(struct rk_block *block)
{
	struct rk_vop1 *vop = container_of(block, struct rk_vop1, block);
	const struct rk_vop1_design *design = vop->desc->design;
	uint32_t *regs = block->regs;

	regs[R_SYS_CTRL2] = FIELD_DP32(R_SYS_CTRL2_STANDBY_MASK, SYS_CTRL2, GLOBAL_REGDONE,
				       design->global_regdone);
	regs[R_DSP_CTRL2] = FIELD_DP32(R_DSP_CTRL2_BLANK_MASK, DSP_CTRL2, LAYER_SEL,
				       design->layer_select ? LAYER_SEL_AT_RESET : 0);
	regs[R_WIN0_SCL_FACTOR] = design->windows & BIT(0) ? SCL_FACTOR_ONE : 0;
	regs[R_HTOTAL_HS_END] = 0x014a000a;
	regs[R_HACT_ST_END] = 0x000a014a;
	regs[R_VTOTAL_VS_END] = 0x00fa000a;
	regs[R_VACT_ST_END] = 0x000a00fa;
	vop1_reset(vop);
	vop1_update_irq(vop);
}

static const struct rk_block_ops vop1_ops = {
	.size = VOP1_SIZE,
	.read = vop1_read,
	.write = vop1_write,
	.reset = lite_reset,
	.update = vop1_update,
};

static struct vop1_control vop1_control(const struct rk_vop1 *vop)
{
	const uint32_t *regs = vop->live;

	return (struct vop1_control){
		.standby = FIELD_EX32(regs[R_SYS_CTRL2], SYS_CTRL2, STANDBY),
		.interlaced = FIELD_EX32(regs[R_DSP_CTRL2], DSP_CTRL2, INTERLACE),
		.mcu_hold = FIELD_EX32(regs[R_MCU], MCU, HOLD),
		.line_flags = regs[R_LINE_FLAG],
		.interrupts = regs[R_INTR_EN],
	};
}

static const struct vop1_family lite = {
	.block = &vop1_ops,
	.source = &vop1_source_ops,
	.raster = R_HTOTAL_HS_END,
	.interrupts = {
		.frame_start = R_INTR_FS0_MASK | R_INTR_FS1_MASK,
		.line_flags = { R_INTR_LINE_FLAG0_MASK, R_INTR_LINE_FLAG1_MASK },
		.hold_valid = R_INTR_HOLD_VALID_MASK,
		.dma_finish = R_INTR_DMA_FINISH_MASK,
		.underrun = R_INTR_POST_BUF_EMPTY_MASK,
		.bus_error = R_INTR_BUS_ERROR_MASK,
	},
	.control = vop1_control,
	.interface_on = vop1_interface_on,
	.raise = vop1_raise,
	.latch = vop1_latch,
	.check = vop1_output_check,
	.decode_planes = vop1_planes_decode,
};

#define WIDE_BCSH(unity) \
	{ .brightness_width = 7, .gain_width = 9, .saturation_shift = 20, .cosine_shift = 16, \
	  .one = unity }

const struct rk_vop1_design rk_vop1_rk3308 = {
	.family = &lite,
	.windows = BIT(0) | BIT(1),
	.out_modes = COMMON_MODES,
	.max_width = 1920,
	.gamma_size = VOP1_GAMMA_SIZE,
	.bcsh = { .brightness_width = 6, .gain_width = 8, .saturation_shift = 16,
		  .cosine_shift = 8, .one = 128 },
	.scan_line = R_RK3308_SCAN_LINE,
	.global_regdone = true,
};

const struct rk_vop1_design rk_vop1_px30_big = {
	.family = &lite,
	.windows = BIT(0) | BIT(1) | BIT(2),
	.out_modes = COMMON_MODES,
	.max_width = 1920,
	.gamma_size = VOP1_GAMMA_SIZE,
	.bcsh = WIDE_BCSH(256),
	.afbc = true,
	.layer_select = true,
	.global_regdone = true,
};

const struct rk_vop1_design rk_vop1_px30_little = {
	.family = &lite,
	.windows = BIT(1),
	.out_modes = COMMON_MODES,
	.max_width = 1920,
	.gamma_size = VOP1_GAMMA_SIZE,
	.bcsh = WIDE_BCSH(128),
	.layer_select = true,
	.global_regdone = true,
};

const struct rk_vop1_design rk_vop1_rk3506 = {
	.family = &lite,
	.windows = BIT(1),
	.out_modes = COMMON_MODES | BIT(RK_OUT_S666) | BIT(RK_OUT_S565),
	.max_width = 1280,
	.gamma_size = VOP1_GAMMA_SIZE,
	.bcsh = WIDE_BCSH(256),
	.scan_line = R_RK3506_SCAN_LINE,
	.yuv = true,
	.bt656 = true,
	.interlace = true,
	.plain_port = true,
	.mcu_read = true,
};

const struct rk_vop1_design rk_vop1_rk1808 = {
	.family = &lite,
	.windows = BIT(1),
	.out_modes = COMMON_MODES,
	.max_width = 1920,
	.bcsh = WIDE_BCSH(128),
	.global_regdone = true,
};

const struct rk_vop1_design rk_vop1_rv1106 = {
	.family = &lite,
	.windows = BIT(1),
	.out_modes = COMMON_MODES,
	.max_width = 1280,
	.bcsh = WIDE_BCSH(256),
	.scan_line = R_RK3506_SCAN_LINE,
	.yuv = true,
	.bt656 = true,
};

const struct rk_vop1_design rk_vop1_rv1126 = {
	.family = &lite,
	.windows = BIT(0) | BIT(2),
	.out_modes = COMMON_MODES,
	.max_width = 1920,
	.gamma_size = VOP1_GAMMA_SIZE,
	.bcsh = WIDE_BCSH(256),
	.scan_line = R_RK3506_SCAN_LINE,
	.layer_select = true,
	.global_regdone = true,
	.yuv = true,
};
