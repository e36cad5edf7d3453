// SPDX-License-Identifier: GPL-2.0-or-later
/* The eDP PHYs: that in RK3288's and RK3399's controller, RK3568's, and the way to an HDPTX. */

#include "qemu/osdep.h"
#include "edp.h"
#include "hdptx.h"
#include "soc.h"

REG32(CON0, 0x00)
	FIELD(CON0, PLL_DOWN, 0, 1)
	FIELD(CON0, ALL_DOWN, 1, 1)
	FIELD(CON0, LANES_DOWN, 4, 4)
	FIELD(CON0, LANES_IDLE, 8, 4)
REG32(CON1, 0x04)
	FIELD(CON1, MULTIPLIER, 0, 15)
REG32(CON2, 0x08)
	FIELD(CON2, REF_DIV, 0, 4)
	FIELD(CON2, RATE, 4, 2)
/* Four bits a lane in the next two, and two in the third. */
REG32(EMPHASES, 0x0c)
REG32(AMPLITUDES, 0x10)
REG32(CON5, 0x14)
	FIELD(CON5, MODE, 8, 2)
REG32(CON6, 0x18)
	FIELD(CON6, SPREAD, 11, 1)
REG32(CON10, 0x28)
	FIELD(CON10, AUX_DOWN, 0, 3)
REG32(CON11, 0x2c)
	FIELD(CON11, AUX_AMPLITUDE, 4, 3)
REG32(STATUS0, 0x30)

#define REFERENCE_HZ 24000000
#define MULTIPLIER_ONE 128
#define MODE_OFF 3
#define AMPLITUDE_SCALE 1

/* For each swing and pre-emphasis: the amplitude in the upper digit, the emphasis in the lower. */
static const uint8_t grf_levels[4][4] = {
	{ 0x10, 0x24, 0x38, 0x4d },
	{ 0x30, 0x57, 0x66 },
	{ 0x50, 0x74 },
	{ 0x70 },
};

static bool has_grf(const struct rk_edp *edp)
{
	return edp->desc->phy.name;
}

static bool grf_bit(const struct rk_edp *edp, const struct rk_grf_bits *bit)
{
	return rk_grf_read(edp->block.soc, bit->reg) & bit->mask;
}

bool edp_has_pins(const struct rk_edp *edp)
{
	return !edp->desc->not_hdmi.mask || grf_bit(edp, &edp->desc->not_hdmi);
}

static bool phy_powered(const struct rk_edp *edp)
{
	const struct rk_edp_desc *desc = edp->desc;

	if (!rk_clock_rate(edp->block.soc, desc->ref_clock))
		return false;
	if (has_grf(edp))
		return !FIELD_EX32(edp->phy.regs[R_CON0], CON0, ALL_DOWN);
	return !grf_bit(edp, &desc->phy_off) &&
	       (!desc->ref_internal.mask || grf_bit(edp, &desc->ref_internal));
}

/* Whether the controller has that block of the PHY switched on. */
static bool host_powers(const struct rk_edp *edp, uint32_t block)
{
	return !edp->block.held &&
	       !(edp->block.regs[R_POWER_DOWN] & (R_POWER_DOWN_ALL_MASK | block));
}

static unsigned int host_mbps(const struct rk_edp *edp)
{
	return edp->block.regs[R_LINK_BW] * EDP_MBPS_PER_CODE;
}

static unsigned int checked_mbps(const struct rk_edp *edp, const char *who, unsigned int mbps)
{
	if (mbps != 1620 && mbps != 2700 && !(mbps == EDP_HBR2 && edp->desc->has_hbr2)) {
		rk_violation(who, "the PLL is set for %u Mbit/s, which it cannot make", mbps);
		return 0;
	}
	return rk_fault_on(EDP_PLL_NO_LOCK) ? 0 : mbps;
}

static unsigned int grf_mbps(const struct rk_edp *edp)
{
	uint64_t hz = rk_clock_rate(edp->block.soc, edp->desc->ref_clock);
	const uint32_t *regs = edp->phy.regs;

	if (!phy_powered(edp) || FIELD_EX32(regs[R_CON0], CON0, PLL_DOWN))
		return 0;
	if (FIELD_EX32(regs[R_CON2], CON2, REF_DIV)) {
		rk_not_modelled(edp->desc->phy.name, "a divided reference");
		return 0;
	}
	hz = hz * FIELD_EX32(regs[R_CON1], CON1, MULTIPLIER) / MULTIPLIER_ONE;
	return checked_mbps(edp, edp->desc->phy.name,
			    (hz >> FIELD_EX32(regs[R_CON2], CON2, RATE)) / 1000000);
}

unsigned int edp_phy_mbps(const struct rk_edp *edp)
{
	const struct rk_edp_desc *desc = edp->desc;
	bool bit = FIELD_EX32(edp->block.regs[R_PLL_REG_1], PLL_REG_1, REFERENCE);

	if (edp->hdptx)
		return edp_has_pins(edp) ? edp_hdptx_mbps(edp->hdptx) : 0;
	if (has_grf(edp))
		return grf_mbps(edp);
	if (!phy_powered(edp) || !host_powers(edp, R_POWER_DOWN_PLL_MASK))
		return 0;
	if (bit == desc->ref_bit_inverted ||
	    rk_clock_rate(edp->block.soc, desc->ref_clock) != REFERENCE_HZ) {
		rk_violation(desc->block.name, "the PLL must have, and be set for, 24 MHz");
		return 0;
	}
	return checked_mbps(edp, desc->block.name, host_mbps(edp));
}

bool edp_phy_aux_on(const struct rk_edp *edp)
{
	const uint32_t *regs = edp->phy.regs;

	if (edp->hdptx && !(edp_has_pins(edp) && edp_hdptx_aux_on(edp->hdptx)))
		return false;
	return phy_powered(edp) && host_powers(edp, R_POWER_DOWN_AUX_MASK) &&
	       (!has_grf(edp) || (!FIELD_EX32(regs[R_CON10], CON10, AUX_DOWN) &&
				  FIELD_EX32(regs[R_CON11], CON11, AUX_AMPLITUDE)));
}

static struct edp_lane grf_lane(const uint32_t *regs, unsigned int lane)
{
	uint32_t off = FIELD_EX32(regs[R_CON0], CON0, LANES_DOWN) |
		       FIELD_EX32(regs[R_CON0], CON0, LANES_IDLE);
	uint8_t code = extract32(regs[R_AMPLITUDES], 4 * lane, 3) << 4 |
		       extract32(regs[R_EMPHASES], 4 * lane, 4);
	bool driven = !(off & BIT(lane)) && !FIELD_EX32(regs[R_CON5], CON5, MODE);

	for (int swing = 0; swing < 4; swing++)
		for (int emphasis = 0; swing + emphasis < 4; emphasis++)
			if (grf_levels[swing][emphasis] == code &&
			    extract32(regs[R_CON5], 2 * lane, 2) == AMPLITUDE_SCALE)
				return (struct edp_lane){ driven, swing, emphasis };
	return (struct edp_lane){ driven, -1, 0 };
}

static struct edp_lane phy_lane(const struct rk_edp *edp, unsigned int lane)
{
	const uint32_t *regs = edp->block.regs;
	struct edp_lane state = {
		.driven = true,
		.swing = FIELD_EX32(regs[R_LEVELS + lane], LEVELS, SWING),
		.emphasis = FIELD_EX32(regs[R_LEVELS + lane], LEVELS, EMPHASIS),
	};

	if (has_grf(edp))
		state = grf_lane(edp->phy.regs, lane);
	if (edp->hdptx)
		state = edp_hdptx_lane(edp->hdptx, lane);
	state.driven &= lane < regs[R_LINK_LANES] && host_powers(edp, BIT(lane));
	return state;
}

static bool phy_spreads(const struct rk_edp *edp)
{
	const uint32_t *regs = edp->block.regs;

	if (edp->hdptx)
		return edp_hdptx_spreads(edp->hdptx);
	if (has_grf(edp))
		return FIELD_EX32(edp->phy.regs[R_CON6], CON6, SPREAD);
	return !FIELD_EX32(regs[R_FUNC_EN_2], FUNC_EN_2, SPREAD_OFF) &&
	       FIELD_EX32(regs[R_SPREAD], SPREAD, MODE) &&
	       FIELD_EX32(regs[R_SPREAD], SPREAD, DEPTH);
}

struct edp_signal edp_phy_signal(const struct rk_edp *edp)
{
	const uint32_t *regs = edp->block.regs;
	struct edp_signal signal = {
		.mbps = edp_phy_mbps(edp),
		.pattern = FIELD_EX32(regs[R_PATTERN], PATTERN, TRAINING),
		.scrambled = !FIELD_EX32(regs[R_PATTERN], PATTERN, UNSCRAMBLED),
		.enhanced = FIELD_EX32(regs[R_SYS_CTL_4], SYS_CTL_4, ENHANCED),
		.spread = phy_spreads(edp),
	};

	if (!signal.mbps || !edp_running(edp) ||
	    FIELD_EX32(regs[R_FUNC_EN_2], FUNC_EN_2, LINK_OFF) ||
	    FIELD_EX32(regs[R_PHY_TEST], PHY_TEST, MACRO_RESET))
		return (struct edp_signal){ };
	if (!is_power_of_2(regs[R_LINK_LANES]) || regs[R_LINK_LANES] > EDP_LANES ||
	    (signal.pattern == EDP_PATTERN_3 && !edp->desc->has_hbr2))
		rk_violation(edp->desc->block.name, "a reserved lane count or training pattern");
	for (unsigned int lane = 0; lane < EDP_LANES; lane++)
		signal.lanes[lane] = phy_lane(edp, lane);
	return signal;
}

static uint32_t grf_read(struct rk_block *block, unsigned int reg)
{
	struct rk_edp *edp = container_of(block, struct rk_edp, phy);

	return reg == R_STATUS0 ? grf_mbps(edp) != 0 : block->regs[reg];
}

static void grf_write(struct rk_block *block, unsigned int reg, uint32_t value)
{
	struct rk_edp *edp = container_of(block, struct rk_edp, phy);
	uint32_t before = block->regs[reg];

	rk_write_masked(&block->regs[reg], value);
	if ((reg == R_CON1 || reg == R_CON2) && block->regs[reg] != before && edp->end.locked)
		rk_violation(block->desc->name, "the PLL's setting changes while it runs");
	edp_update(edp);
}

static void grf_reset(struct rk_block *block)
{
	block->regs[R_CON0] = R_CON0_PLL_DOWN_MASK | R_CON0_LANES_DOWN_MASK |
			      R_CON0_LANES_IDLE_MASK;
	block->regs[R_CON5] = FIELD_DP32(0, CON5, MODE, MODE_OFF);
	block->regs[R_CON10] = R_CON10_AUX_DOWN_MASK;
}

static const struct rk_block_ops grf_ops = {
	.size = 0x100,
	.read = grf_read,
	.write = grf_write,
	.reset = grf_reset,
};

void edp_phy_init(struct rk_edp *edp, struct rk_soc *soc)
{
	if (has_grf(edp))
		rk_block_init(&edp->phy, soc, &edp->desc->phy, &grf_ops);
	if (edp->desc->has_hdptx) {
		edp->hdptx = rk_hdptx_get(soc, edp->desc->hdptx);
		edp->hdptx->displayport_status = edp_hdptx_status;
	}
}
