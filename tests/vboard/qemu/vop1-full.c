// SPDX-License-Identifier: GPL-2.0-or-later
/* The full VOP 1's designs and register file: shadow registers, config-done and interrupts. */

#include "qemu/osdep.h"
#include "soc.h"
#include "vop1-full.h"

#define SYS_CTRL_AT_ONCE (R_SYS_CTRL_STANDBY_MASK | R_SYS_CTRL_DMA_STOP_MASK | \
			  R_SYS_CTRL_EDPI_HOLD_MASK | R_SYS_CTRL_AUTO_GATING_MASK)

#define RK3288_VERSION 0x03007236

/* RK3288's interrupts are kept where RK3399's are, with its second register's from this bit on. */
#define INTR1_SHIFT 4

static uint32_t enabled_interrupts(const struct rk_vop1 *vop)
{
	if (full_is_rk3399(vop))
		return vop->live[R_INTR_EN];
	return FIELD_EX32(vop->live[R_RK3288_INTR], RK3288_INTR, EN) |
	       FIELD_EX32(vop->live[R_RK3288_INTR1], RK3288_INTR1, EN) << INTR1_SHIFT;
}

static void full_raise(struct rk_vop1 *vop, uint32_t interrupts)
{
	vop->live[R_INTR_RAW] |= interrupts | vop1_stuck_interrupts(vop);
	vop->live[R_INTR_STATUS] = vop->live[R_INTR_RAW] & enabled_interrupts(vop);
	vop1_set_irq(vop, vop->live[R_INTR_STATUS]);
}

static bool is_interrupt_reg(const struct rk_vop1 *vop, unsigned int reg)
{
	if (full_is_rk3399(vop))
		return reg >= R_INTR_EN && reg <= R_LINE_FLAG;
	return reg == R_RK3288_INTR || reg == R_RK3288_INTR1;
}

/* Lines that have passed are flagged first, under the settings that they passed with. */
static void write_interrupts(struct rk_vop1 *vop, unsigned int reg, uint32_t value)
{
	vop1_scan_flag_lines(vop);
	switch (reg) {
	case R_RK3288_INTR:
		vop->live[reg] = value & (R_RK3288_INTR_EN_MASK | R_RK3288_INTR_LINE_MASK);
		vop->live[R_INTR_RAW] &= ~FIELD_EX32(value, RK3288_INTR, CLEAR);
		break;
	case R_RK3288_INTR1:
		vop->live[reg] = value & R_RK3288_INTR1_EN_MASK;
		vop->live[R_INTR_RAW] &= ~(FIELD_EX32(value, RK3288_INTR1, CLEAR) << INTR1_SHIFT);
		break;
	case R_INTR_EN:
		rk_write_masked(&vop->live[reg], value);
		break;
	case R_INTR_CLEAR:
		vop->live[R_INTR_RAW] &= ~(value & (value >> 16));
		break;
	case R_LINE_FLAG:
		vop->live[reg] = value;
		break;
	}
	full_raise(vop, 0);
	vop1_scan_flag_lines(vop);
}

static bool is_shadowed(const struct rk_vop1 *vop, unsigned int reg)
{
	return reg > R_VERSION && reg != R_SYS_CTRL1 && !is_interrupt_reg(vop, reg) &&
	       reg < (full_is_rk3399(vop) ? RK_VOP1_MAX_REGS : R_BCSH_CTRL);
}

static bool full_latch(struct rk_vop1 *vop)
{
	uint32_t *written = vop->block.regs;

	if (!vop->live[R_CFG_DONE])
		return false;
	vop->live[R_CFG_DONE] = 0;
	if (full_is_rk3399(vop)) {
		vop->second_gamma ^= FIELD_EX32(written[R_DSP_CTRL1], DSP_CTRL1, UPDATE_LUT);
		written[R_DSP_CTRL1] &= ~R_DSP_CTRL1_UPDATE_LUT_MASK;
	}
	for (unsigned int reg = 0; reg < RK_VOP1_MAX_REGS; reg++)
		if (is_shadowed(vop, reg))
			vop->live[reg] = written[reg];
	return true;
}

static void write_config_done(struct rk_vop1 *vop, uint32_t value)
{
	if (FIELD_EX32(value, CFG_DONE, GLOBAL))
		vop->live[R_CFG_DONE] = R_CFG_DONE_GLOBAL_MASK;
	else if (FIELD_EX32(value, CFG_DONE, PARTS))
		rk_not_modelled(vop->block.desc->name, "config-done for single blocks");
}

static void write_system(struct rk_vop1 *vop, uint32_t value)
{
	uint32_t changed = (vop->live[R_SYS_CTRL] ^ value) & SYS_CTRL_AT_ONCE;

	vop->block.regs[R_SYS_CTRL] &= ~R_SYS_CTRL_EDPI_FRAME_START_MASK;
	vop->live[R_SYS_CTRL] ^= changed;
	if (changed & R_SYS_CTRL_DMA_STOP_MASK && vop->raster.period_ns)
		full_planes_decode(vop);
	if (changed)
		rk_soc_settle(vop->block.soc);
	if (FIELD_EX32(value, SYS_CTRL, EDPI_FRAME_START))
		vop1_scan_one_frame(vop);
}

/* RK3288's latched enable gives its one table to the scan or to the CPU. */
static void write_gamma(struct rk_vop1 *vop, unsigned int entry, uint32_t value)
{
	if (full_is_rk3399(vop))
		vop1_gamma_store(&vop->gamma[!vop->second_gamma], entry, value);
	else if (FIELD_EX32(vop->live[R_DSP_CTRL1], DSP_CTRL1, LUT))
		rk_violation(vop->block.desc->name, "gamma table written while it is enabled");
	else
		vop1_gamma_store(&vop->gamma[0], entry, value);
}

static void full_write(struct rk_block *block, unsigned int reg, uint32_t value)
{
	struct rk_vop1 *vop = container_of(block, struct rk_vop1, block);
	unsigned int entry = reg - (full_is_rk3399(vop) ? R_RK3399_GAMMA : R_RK3288_GAMMA);

	if (!vop->woken) {
		vop->woken = true;
		rk_soc_settle(block->soc);
	}
	block->regs[reg] = value;
	if (entry < vop->desc->design->gamma_size)
		write_gamma(vop, entry, value);
	else if (is_interrupt_reg(vop, reg))
		write_interrupts(vop, reg, value);
	else if (reg == R_CFG_DONE)
		write_config_done(vop, value);
	else if (reg == R_SYS_CTRL)
		write_system(vop, value);
	else if (reg == R_SYS_CTRL1)
		vop->live[reg] = value;
}

/* A shadowed register reads back its old value until it is latched. */
static uint32_t full_read(struct rk_block *block, unsigned int reg)
{
	struct rk_vop1 *vop = container_of(block, struct rk_vop1, block);
	const uint32_t *live = vop->live;
	uint32_t rk3288_pending;

	if (is_interrupt_reg(vop, reg))
		vop1_scan_flag_lines(vop);
	rk3288_pending = full_is_rk3399(vop) ? 0 : live[R_INTR_STATUS];
	if (reg >= (full_is_rk3399(vop) ? RK_VOP1_MAX_REGS : R_BCSH_CTRL))
		return block->regs[reg];

	switch (reg) {
	case R_SYS_CTRL:
		return FIELD_DP32(live[reg], SYS_CTRL, EDPI_FRAME_START,
				  vop->state == RK_VOP1_HELD);
	case R_RK3288_INTR:
		return live[reg] | (rk3288_pending & R_RK3288_INTR_STATUS_MASK);
	case R_RK3288_INTR1:
		return live[reg] | rk3288_pending >> INTR1_SHIFT;
	case R_STATUS:
		return FIELD_DP32(vop1_scan_line(vop), STATUS, DMA_STOP_VALID,
				  FIELD_EX32(live[R_SYS_CTRL], SYS_CTRL, DMA_STOP));
	case R_DBG_POST1:
		return FIELD_DP32(0, DBG_POST1, SECOND_GAMMA, vop->second_gamma);
	default:
		return live[reg];
	}
}

static void reset_window(uint32_t *regs, int window)
{
	const uint32_t size = 0x00ef013f, position = 0x000a000a, strides = 0x01400140;

	if (window < 2) {
		regs[R_WIN_CTRL0] = 0x3a000040;
		regs[R_WIN_VIR] = strides;
		regs[R_WIN_ACT_INFO] = size;
		regs[R_WIN_DSP_INFO] = size;
		regs[R_WIN_DSP_ST] = position;
		regs[R_WIN_FACTOR] = 0x10001000;
		regs[R_WIN_CHROMA_FACTOR] = 0x10001000;
		return;
	}
	for (int area = 0; area < FULL_AREAS; area++) {
		regs[R_AREAS_VIR + area / 2] = strides;
		regs[R_AREA_DSP_INFO + area * AREA_WORDS] = size;
		regs[R_AREA_DSP_ST + area * AREA_WORDS] = position;
	}
}

/* RK3399's manual gives the values. What RK3288 lacks of them is left out there. */
static void full_reset(struct rk_block *block)
{
	struct rk_vop1 *vop = container_of(block, struct rk_vop1, block);
	uint32_t *regs = block->regs;

	regs[R_VERSION] = full_is_rk3399(vop) ? 0 : RK3288_VERSION;
	regs[R_SYS_CTRL] = full_is_rk3399(vop) ? 0x00801800 : 0x00801000;
	regs[R_SYS_CTRL1] = 0x0003a000;
	regs[R_DSP_CTRL1] = 0x0000e400;
	regs[R_MCU_CTRL] = 0x00711c08;
	for (int window = 0; window < FULL_WINDOWS; window++) {
		reset_window(&regs[full_window_base(window)], window);
		if (window < 2 && !full_is_rk3399(vop))
			regs[full_window_base(window)] &= R_WIN_CTRL0_LINE_BUFFER_MASK;
	}
	regs[R_POST_HACT] = 0x000a014a;
	regs[R_POST_VACT] = 0x000a00fa;
	regs[R_POST_SCL_FACTOR] = 0x10001000;
	regs[R_POST_VACT_F1] = 0x000a00fa;
	regs[R_HTOTAL_HS_END] = 0x014a000a;
	regs[R_HACT_ST_END] = 0x000a014a;
	regs[R_VTOTAL_VS_END] = 0x00fa000a;
	regs[R_VACT_ST_END] = 0x000a00fa;
	regs[R_BCSH_BCS] = 0xd0010000;
	regs[R_BCSH_H] = 0x01000000;
	vop1_reset(vop);
	full_raise(vop, 0);
}

/* It leaves reset scanning. Nothing can tell before the first write, so that saves the timers. */
static struct vop1_control full_control(const struct rk_vop1 *vop)
{
	const uint32_t *regs = vop->live;

	return (struct vop1_control){
		.standby = FIELD_EX32(regs[R_SYS_CTRL], SYS_CTRL, STANDBY) || !vop->woken,
		.interlaced = FIELD_EX32(regs[R_DSP_CTRL0], DSP_CTRL0, INTERLACE),
		.edpi_hold = FIELD_EX32(regs[R_SYS_CTRL], SYS_CTRL, EDPI_HOLD),
		.line_flags = full_is_rk3399(vop) ? regs[R_LINE_FLAG] :
			      FIELD_EX32(regs[R_RK3288_INTR], RK3288_INTR, LINE),
		.interrupts = enabled_interrupts(vop),
	};
}

#define FULL_FAMILY(bytes) \
	.block = &(const struct rk_block_ops){ bytes, full_read, full_write, full_reset, \
					       vop1_update }, \
	.source = &full_source_ops, .raster = R_HTOTAL_HS_END, .stops_unasked = true, \
	.control = full_control, .interface_on = full_interface_on, .raise = full_raise, \
	.latch = full_latch, .check = full_output_check, .decode_planes = full_planes_decode

static const struct vop1_family vop1_full_rk3288 = {
	FULL_FAMILY(0x2000),
	.interrupts = {
		.hold_valid = BIT(0),
		.frame_start = BIT(1),
		.line_flags = { BIT(2) },
		.underrun = BIT(5) << INTR1_SHIFT,
		.bus_error = BIT(3),
	},
};

const struct vop1_family vop1_full_rk3399 = {
	FULL_FAMILY(0x3000),
	.interrupts = {
		.frame_start = BIT(0) | BIT(1) | BIT(12),
		.line_flags = { BIT(3), BIT(4) },
		.underrun = BIT(11),
		.bus_error = BIT(5),
		.hold_valid = BIT(13),
		.dma_finish = BIT(15),
	},
};

#define PARALLEL_MODES (BIT(RK_OUT_P888) | BIT(RK_OUT_P666) | BIT(RK_OUT_P565))
#define BCSH(brightness_bits) \
	{ .brightness_width = brightness_bits, .gain_width = 9, .saturation_shift = 20, \
	  .cosine_shift = 16, .one = 256 }

const struct rk_vop1_design rk_vop1_rk3288_big = {
	.family = &vop1_full_rk3288,
	.windows = BIT(0) | BIT(1) | BIT(2) | BIT(3),
	.out_modes = PARALLEL_MODES | BIT(RK_OUT_S888) | BIT(RK_OUT_AAAA),
	.max_width = 3840,
	.bcsh = BCSH(8),
	.gamma_size = 1024,
};

const struct rk_vop1_design rk_vop1_rk3288_little = {
	.family = &vop1_full_rk3288,
	.windows = BIT(0) | BIT(1) | BIT(2) | BIT(3),
	.out_modes = PARALLEL_MODES | BIT(RK_OUT_S888) | BIT(RK_OUT_AAAA),
	.max_width = 2560,
	.bcsh = BCSH(8),
	.gamma_size = 1024,
};

const struct rk_vop1_design rk_vop1_rk3399_big = {
	.family = &vop1_full_rk3399,
	.windows = BIT(0) | BIT(1) | BIT(2) | BIT(3),
	.out_modes = PARALLEL_MODES | BIT(RK_OUT_YUV420) | BIT(RK_OUT_AAAA),
	.max_width = 4096,
	.bcsh = BCSH(8),
	.afbc = true,
	.gamma_size = 1024,
};

const struct rk_vop1_design rk_vop1_rk3399_little = {
	.family = &vop1_full_rk3399,
	.windows = BIT(0) | BIT(2),
	.out_modes = PARALLEL_MODES | BIT(RK_OUT_YUV420),
	.max_width = 2560,
	.bcsh = BCSH(6),
	.gamma_size = 256,
};
