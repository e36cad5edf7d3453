// SPDX-License-Identifier: GPL-2.0-or-later
/* The HDPTX PHY as eDP uses it: its sideband channel, the ring PLL's three rates, and levels. */

#include "qemu/osdep.h"
#include "edp.h"
#include "hdptx.h"
#include "soc.h"

/* Two bits of these go together: one to override the PHY's own control, and the value. */
REG8(RO_ENABLE, 0x3d)
	FIELD(RO_ENABLE, FORCED, 6, 2)
/* Those with a 0 are the first of three, one for each rate. */
REG8(RO_M_0, 0x51)
REG8(RO_M_AFC_0, 0x55)
REG8(RO_PRE, 0x59)
REG8(RO_S, 0x5a)
REG8(RO_SDM, 0x5e)
	FIELD(RO_SDM, RUNNING, 4, 3)
REG8(RO_SDM_DENOMINATOR_0, 0x60)
REG8(RO_SDM_SIGN, 0x64)
REG8(RO_SDM_NUMERATOR_0, 0x65)
REG8(RO_SDC_N, 0x69)
REG8(RO_SDC_NUMERATOR_0, 0x6c)
REG8(RO_SDC_DENOMINATOR_0, 0x70)
REG8(RO_SSC, 0x74)
	FIELD(RO_SSC, FORCED, 0, 2)
REG8(HS_CLOCK, 0x87)
	FIELD(HS_CLOCK, ON, 2, 1)
REG8(RATE, 0x95)
	FIELD(RATE, CHOICE, 0, 2)
REG8(PLL_MODE, 0x99)
	FIELD(PLL_MODE, RING_ALONE, 2, 1)
	FIELD(PLL_MODE, SSC, 6, 2)

REG8(SB_TERMINATION, 0x102)
	FIELD(SB_TERMINATION, FORCED, 4, 2)
REG8(SB_ENABLE, 0x104)
	FIELD(SB_ENABLE, AUX_FORCED, 0, 2)
	FIELD(SB_ENABLE, FORCED, 4, 2)
REG8(SB_HIGH_LEVEL, 0x105)
	FIELD(SB_HIGH_LEVEL, VALUE, 0, 3)
REG8(SB_REGULATOR, 0x10f)
	FIELD(SB_REGULATOR, FORCED, 6, 2)
REG8(SB_USE, 0x120)
	FIELD(SB_USE, AUX, 7, 1)

REG8(PROTOCOL, 0x200)
	FIELD(PROTOCOL, HDMI, 2, 1)
REG8(BUS, 0x206)
	FIELD(BUS, WIDTH, 0, 3)
REG8(LANES_ON, 0x207)

/* Of each lane. */
REG8(IDLE, 0x01)
	FIELD(IDLE, FORCED, 6, 2)
REG8(LEVEL, 0x03)
REG8(POST, 0x04)
REG8(SERIALIZER, 0x11)
REG8(LANE_MODE, 0x1e)
	FIELD(LANE_MODE, DISPLAYPORT, 1, 1)
	FIELD(LANE_MODE, INVERTED, 2, 1)

#define FORCED_OFF 2
#define FORCED_ON 3
#define ALL_RUNNING 7
#define UNDIVIDED 0x11
#define SDC_N_OFFSET 3
#define BUS_DISPLAYPORT 2
#define LEVEL_OVERRIDE 0x20
#define POST_OVERRIDE 0x10
#define REFERENCE_MHZ 24
#define RATES 3
/* Linux's own settings for the upper two rates come to 0.12 % less, by its formula for HDMI. */
#define RATE_TOLERANCE 0.0015

#define PHY(regs, reg, field) FIELD_EX32((regs)[R_##reg], reg, field)

static const unsigned int rates_mbps[RATES] = { 1620, 2700, 5400 };

/* By rate, swing and pre-emphasis: the main level in the upper digit, the post-cursor in the lower. */
static const uint8_t levels[RATES][4][4] = {
	{ { 0x20, 0x43, 0x76, 0xdc }, { 0x40, 0x95, 0xc8 }, { 0x80, 0xc5 }, { 0xb0 } },
	{ { 0x20, 0x54, 0x98, 0xdc }, { 0x61, 0xa6, 0xc8 }, { 0x91, 0xd6 }, { 0xc1 } },
	{ { 0x21, 0x54, 0x98, 0xdc }, { 0x61, 0xb7, 0xd9 }, { 0x81, 0xc6 }, { 0xb0 } },
};

static bool is_up(const struct rk_hdptx *phy)
{
	return HDPTX_CON(phy, DISPLAYPORT) && rk_hdptx_biased(phy) &&
	       rk_hdptx_released(phy, RK_HDPTX_COMMON);
}

bool edp_hdptx_aux_on(const struct rk_hdptx *phy)
{
	const uint32_t *regs = phy->block.regs;

	return is_up(phy) && PHY(regs, SB_USE, AUX) && PHY(regs, SB_HIGH_LEVEL, VALUE) &&
	       PHY(regs, SB_ENABLE, FORCED) == FORCED_ON &&
	       PHY(regs, SB_ENABLE, AUX_FORCED) == FORCED_ON &&
	       PHY(regs, SB_TERMINATION, FORCED) == FORCED_ON &&
	       PHY(regs, SB_REGULATOR, FORCED) == FORCED_ON;
}

static double bank_mbps(const uint32_t *regs, unsigned int bank)
{
	unsigned int divider = extract32(regs[R_RO_S + bank / 2], bank % 2 ? 0 : 4, 4) + 1;
	unsigned int n = extract32(regs[R_RO_SDC_N + !!bank], bank == 1 ? 3 : 0, 3) + SDC_N_OFFSET;
	double sign = regs[R_RO_SDM_SIGN] & BIT(3 - bank) ? -1 : 1;
	double sdc = regs[R_RO_SDC_DENOMINATOR_0 + bank];
	double steps = 16 * regs[R_RO_SDM_DENOMINATOR_0 + bank] *
		       (n * sdc - regs[R_RO_SDC_NUMERATOR_0 + bank]);
	double fraction = 0;

	if (PHY(regs, RO_SDM, RUNNING) == ALL_RUNNING && regs[R_RO_SDM] & BIT(3 - bank) && steps > 0)
		fraction = sign * regs[R_RO_SDM_NUMERATOR_0 + bank] * sdc / steps;
	return 2.0 * REFERENCE_MHZ * regs[R_RO_M_0 + bank] * (1 + fraction) / divider;
}

unsigned int edp_hdptx_mbps(const struct rk_hdptx *phy)
{
	const uint32_t *regs = phy->block.regs;
	unsigned int bank = PHY(regs, RATE, CHOICE);
	const char *name = phy->block.desc->name;

	if (!is_up(phy) || !HDPTX_CON(phy, PLL) || PHY(regs, RO_ENABLE, FORCED) == FORCED_OFF)
		return 0;
	if (bank >= RATES || ABS(bank_mbps(regs, bank) / rates_mbps[bank] - 1) > RATE_TOLERANCE)
		rk_violation(name, "the ring PLL's dividers do not make rate number %u", bank);
	else if (regs[R_RO_PRE] != UNDIVIDED || regs[R_RO_M_AFC_0 + bank] != regs[R_RO_M_0 + bank])
		rk_violation(name, "the ring PLL divides its input or calibrates for another rate");
	else if (rk_clock_rate(phy->block.soc, phy->desc->ref_clock) != REFERENCE_MHZ * 1000000 ||
		 HDPTX_CON(phy, CASCADE) || !PHY(regs, PLL_MODE, RING_ALONE))
		rk_violation(name, "the ring PLL must run alone, from 24 MHz");
	else if (!rk_fault_on(EDP_PLL_NO_LOCK))
		return rates_mbps[bank];
	return 0;
}

bool edp_hdptx_spreads(const struct rk_hdptx *phy)
{
	const uint32_t *regs = phy->block.regs;

	return PHY(regs, RO_SSC, FORCED) == FORCED_ON && PHY(regs, PLL_MODE, SSC);
}

static bool lanes_run(const struct rk_hdptx *phy)
{
	const uint32_t *regs = phy->block.regs;

	return edp_hdptx_mbps(phy) && rk_hdptx_released(phy, RK_HDPTX_LANE) && regs[R_LANES_ON] &&
	       PHY(regs, HS_CLOCK, ON) && !PHY(regs, PROTOCOL, HDMI) &&
	       PHY(regs, BUS, WIDTH) == BUS_DISPLAYPORT;
}

struct edp_lane edp_hdptx_lane(const struct rk_hdptx *phy, unsigned int lane)
{
	const uint32_t *regs = phy->block.regs, *own = regs + HDPTX_LANE(lane);
	unsigned int bank = PHY(regs, RATE, CHOICE);
	struct edp_lane state = { .swing = -1 };

	if (!lanes_run(phy))
		return state;

	state.driven = regs[R_LANES_ON] & BIT(lane) && PHY(own, IDLE, FORCED) != FORCED_ON &&
		       PHY(own, LANE_MODE, DISPLAYPORT);
	if (state.driven && PHY(own, LANE_MODE, INVERTED))
		rk_not_modelled(phy->block.desc->name, "inverted lanes");
	if (!(own[R_SERIALIZER] & BIT(3 - bank)))
		return state;

	for (int swing = 0; swing < 4; swing++) {
		for (int emphasis = 0; swing + emphasis < 4; emphasis++) {
			uint8_t code = levels[bank][swing][emphasis];

			if (own[R_LEVEL] == (LEVEL_OVERRIDE | code >> 4) &&
			    own[R_POST] == (POST_OVERRIDE | code % 16))
				return (struct edp_lane){ state.driven, swing, emphasis };
		}
	}
	return state;
}

uint32_t edp_hdptx_status(struct rk_hdptx *phy)
{
	return (edp_hdptx_aux_on(phy) ? R_HDPTX_STATUS_SIDEBAND_MASK : 0) |
	       (edp_hdptx_mbps(phy) ? R_HDPTX_STATUS_LOCKED_MASK | R_HDPTX_STATUS_CLOCK_MASK : 0) |
	       (lanes_run(phy) ? R_HDPTX_STATUS_LANES_MASK : 0);
}
