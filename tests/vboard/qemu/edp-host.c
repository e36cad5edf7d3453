// SPDX-License-Identifier: GPL-2.0-or-later
/* Analogix eDP controller: its registers, HPD and interrupts. */

#include "qemu/osdep.h"
#include "hw/irq.h"
#include "edp.h"
#include "soc.h"

/* From RK3399's manual. The others start at zero. */
static const uint8_t reset_values[] = {
	[R_VERSION] = 0x60,
	[R_FUNC_EN_1] = 0x7d,
	[R_FUNC_EN_2] = 0x87,
	[R_VIDEO_CTL_2] = 0x10,
	[R_VIDEO_CTL_8] = 0x20,
	[R_PLL_REG_1] = 0x11,
	[R_SPREAD] = 0x0a,
	[R_POWER_DOWN] = 0xff,
	[R_LANE_MAP] = EDP_LANES_IN_ORDER,
	[R_SYS_CTL_2] = 0x40,
	[R_LINK_BW] = 0x0a,
	[R_LINK_LANES] = 4,
	[R_AUX_DEFERS] = 0x7f,
};

static const struct rk_feature unmodelled[] = {
	{ R_VIDEO_CTL_4, R_VIDEO_CTL_4_PATTERN_MASK, "the pattern generator" },
	{ R_SYS_CTL_4, R_SYS_CTL_4_FIXED_M_MASK, "a fixed ratio of pixel and link clocks" },
	{ R_PACKET_CTL, R_PACKET_CTL_SEND_MASK, "infoframes and self-refresh" },
	{ R_PATTERN, R_PATTERN_QUALITY_MASK, "link quality patterns" },
	{ R_HW_TRAINING, R_HW_TRAINING_START_MASK, "training by the hardware" },
	{ R_DEBUG_CTL, R_DEBUG_CTL_INVERT_MASK, "inverted lanes" },
	{ R_DEBUG_CTL, R_DEBUG_CTL_POLL_MASK, "polling by the hardware" },
	{ R_AUX_CTL_2, R_AUX_CTL_2_INVERT_MASK, "an inverted AUX channel" },
	{ R_GENERAL_CTL, R_GENERAL_CTL_VIDEO_MASTER_MASK, "video master mode" },
	{ }
};

bool edp_running(const struct rk_edp *edp)
{
	const struct rk_edp_desc *desc = edp->desc;
	const struct rk_soc *soc = edp->block.soc;

	return !edp->block.held && !rk_reset_asserted(soc, desc->core_reset) &&
	       rk_clock_rate(soc, desc->core_clock) && rk_clock_rate(soc, desc->ref_clock) &&
	       !FIELD_EX32(edp->block.regs[R_FUNC_EN_1], FUNC_EN_1, ALL_OFF);
}

static bool hpd_input(const struct rk_edp *edp)
{
	const struct rk_grf_bits *other = &edp->desc->other_hpd_pin;

	return edp_end_hpd(&edp->end) && edp_has_pins(edp) &&
	       !(rk_grf_read(edp->block.soc, other->reg) & other->mask);
}

bool edp_hpd_status(const struct rk_edp *edp)
{
	uint32_t control = edp->block.regs[R_SYS_CTL_3];

	if (FIELD_EX32(control, SYS_CTL_3, HPD_OVERRIDE))
		return FIELD_EX32(control, SYS_CTL_3, HPD_FORCED);
	return edp->hpd;
}

/* The sink says which is a pulse, because a timer on a busy host cannot tell 1 ms from 2. */
static void hpd_update(struct rk_edp *edp)
{
	bool level = edp_running(edp) && hpd_input(edp);
	bool pulse = edp->end.sink.pulsing && (edp->hpd || edp->hpd_pulse);
	uint32_t *regs = edp->block.regs;

	if (edp_running(edp)) {
		if (level != edp->hpd)
			regs[R_INT_STA_4] |= R_INT_STA_4_HPD_CHANGED_MASK;
		if (level && edp->hpd_pulse)
			regs[R_INT_STA] |= R_INT_STA_HPD_PULSE_MASK;
		else if (level && !edp->hpd)
			regs[R_INT_STA_4] |= R_INT_STA_4_PLUGGED_MASK;
		else if (!level && !pulse && (edp->hpd || edp->hpd_pulse))
			regs[R_INT_STA_4] |= R_INT_STA_4_UNPLUGGED_MASK;
	}
	edp->hpd = level;
	edp->hpd_pulse = pulse;
}

static void interrupt_update(struct rk_edp *edp)
{
	const uint32_t *regs = edp->block.regs;
	bool pending = false;

	for (unsigned int reg = R_INT_STA_1; reg <= R_INT_STA; reg++)
		pending |= regs[reg] & regs[reg - R_INT_STA_1 + R_INT_MASK_1];
	qemu_set_irq(edp->irq, edp_running(edp) &&
			       pending == FIELD_EX32(regs[R_INT_CTL], INT_CTL, ACTIVE_HIGH));
}

static void link_update(struct rk_edp *edp)
{
	struct edp_signal signal = edp_phy_signal(edp);
	bool locked = edp_phy_mbps(edp);

	if (locked != edp->end.locked && !edp->block.held)
		edp->block.regs[R_INT_STA_1] |= R_INT_STA_1_PLL_CHANGED_MASK;
	edp->end.locked = locked;

	edp_end_listen(&edp->end, &signal);
	hpd_update(edp);
}

void edp_update(struct rk_edp *edp)
{
	link_update(edp);
	if (edp_aux_update(edp))
		link_update(edp);
	edp_video_update(edp);
	rk_panel_update(&edp->end.panel, !edp_sink_down_reason(&edp->end.sink));
	interrupt_update(edp);
}

static uint32_t host_read(struct rk_block *block, unsigned int reg)
{
	struct rk_edp *edp = container_of(block, struct rk_edp, block);
	uint32_t value = block->regs[reg];

	switch (reg) {
	case R_SYS_CTL_3:
		return FIELD_DP32(value, SYS_CTL_3, HPD, edp_hpd_status(edp));
	case R_DEBUG_CTL:
		if (FIELD_EX32(value, DEBUG_CTL, LOCK_OVERRIDE))
			return FIELD_DP32(value, DEBUG_CTL, LOCKED,
					  FIELD_EX32(value, DEBUG_CTL, LOCK_FORCED));
		return FIELD_DP32(value, DEBUG_CTL, LOCKED, edp->end.locked);
	case R_AUX_STATUS:
		return FIELD_DP32(value, AUX_STATUS, BUSY,
				  FIELD_EX32(block->regs[R_AUX_CTL_2], AUX_CTL_2, START));
	default:
		return value;
	}
}

/* These show what was detected when they were last written. */
static uint32_t with_status(uint32_t value, bool detected)
{
	bool forced = FIELD_EX32(value, SYS_CTL, FORCED);

	return FIELD_DP32(value, SYS_CTL, STATUS,
			  FIELD_EX32(value, SYS_CTL, OVERRIDE) ? forced : detected);
}

static void host_write(struct rk_block *block, unsigned int reg, uint32_t value)
{
	struct rk_edp *edp = container_of(block, struct rk_edp, block);
	uint32_t *regs = block->regs;

	switch (reg) {
	case R_VERSION:
	case R_AUX_STATUS:
	case R_AUX_REPLY:
		break;
	case R_INT_STA_1 ... R_INT_STA:
		regs[reg] &= ~value;
		break;
	case R_SYS_CTL_1:
		regs[reg] = with_status(value, edp->end.watch.last.running);
		break;
	case R_SYS_CTL_2:
		regs[reg] = with_status(value, false);
		break;
	case R_SYS_CTL_3:
		regs[reg] = with_status(value, edp->stream_valid);
		break;
	case R_AUX_BUFFER_CTL:
		if (FIELD_EX32(value, AUX_BUFFER_CTL, CLEAR)) {
			memset(regs + R_AUX_BUFFER, 0, EDP_AUX_BYTES * sizeof(*regs));
			regs[reg] = 0;
		}
		break;
	case R_AUX_CTL_2:
		regs[reg] = value;
		if (FIELD_EX32(value, AUX_CTL_2, START))
			edp_aux_start(edp);
		break;
	default:
		regs[reg] = value;
	}
	rk_check_features(block->desc->name, regs, unmodelled);
	edp_update(edp);
}

static void host_reset(struct rk_block *block)
{
	for (int i = 0; i < ARRAY_SIZE(reset_values); i++)
		block->regs[i] = reset_values[i];
}

static const struct rk_block_ops host_ops = {
	.size = 0x4000,
	.read = host_read,
	.write = host_write,
	.reset = host_reset,
};

void edp_init(struct rk_edp *edp, struct rk_soc *soc, const struct rk_edp_desc *desc)
{
	edp->desc = desc;
	edp->irq = rk_soc_irq(soc, &desc->block);
	rk_block_init(&edp->block, soc, &desc->block, &host_ops);
	edp_phy_init(edp, soc);
	edp_end_init(&edp->end, soc, desc->block.name, &desc->connector, &edp_panel_ops);
}
