// SPDX-License-Identifier: GPL-2.0-or-later
/* The Innosilicon PHY in its MIPI, LVDS and TTL modes. Each register is a byte in a word. */

#include "qemu/osdep.h"
#include "dphy.h"
#include "soc.h"

REG32(ANALOG_00, 0x000)
	FIELD(ANALOG_00, POWER, 0, 2)
	FIELD(ANALOG_00, DATA_LANES, 2, 4)
	FIELD(ANALOG_00, CLOCK_LANE, 6, 1)
	FIELD(ANALOG_00, BANDGAP_DOWN, 7, 1)
REG32(ANALOG_01, 0x004)
	FIELD(ANALOG_01, PLL_DOWN, 0, 1)
	FIELD(ANALOG_01, LDO_DOWN, 1, 1)
	FIELD(ANALOG_01, SYNC_RESET, 2, 1)
REG32(ANALOG_03, 0x00c)
	FIELD(ANALOG_03, PREDIV, 0, 5)
	FIELD(ANALOG_03, FBDIV_MSB, 5, 1)
REG32(ANALOG_04, 0x010)
REG32(ANALOG_08, 0x020)
	FIELD(ANALOG_08, SAMPLE_REVERSED, 4, 1)
	FIELD(ANALOG_08, POSTDIV, 5, 1)
REG32(ANALOG_1E, 0x078)
	FIELD(ANALOG_1E, PLL_MODE, 5, 2)
REG32(DIGITAL_00, 0x080)
	FIELD(DIGITAL_00, RESET_N, 0, 1)
REG32(LVDS_00, 0x380)
	FIELD(LVDS_00, MSB, 0, 1)
	FIELD(LVDS_00, RESET_N, 2, 1)
REG32(LVDS_01, 0x384)
	FIELD(LVDS_01, ENABLE, 7, 1)
REG32(LVDS_03, 0x38c)
	FIELD(LVDS_03, MODE, 0, 3)
REG32(LVDS_0B, 0x3ac)
	FIELD(LVDS_0B, BANDGAP_DOWN, 0, 1)
	FIELD(LVDS_0B, PLL_DOWN, 2, 1)
	FIELD(LVDS_0B, CLOCK_LANE, 3, 1)
	FIELD(LVDS_0B, DATA_LANES, 4, 4)	/* lane 0 is the top bit */

/* The clock lane's counters, then each data lane's. */
REG32(CLOCK_LANE, 0x100)
#define LANE_WORDS 32
REG32(LANE_LPX, 0x14)
	FIELD(LANE_LPX, COUNT, 0, 6)
REG32(LANE_HS_PREPARE, 0x18)
REG32(LANE_HS_ZERO, 0x1c)
REG32(LANE_HS_TRAIL, 0x20)

#define POWER_ON 1
#define POWER_OFF 2
#define MODE_MIPI 1
#define MODE_LVDS 2
#define MODE_TTL 4
#define PLL_FOLLOWS_PIXELS 0
#define PLL_FOLLOWS_REFERENCE 1

#define MIN_LANE_BPS 80000000
#define MIN_COMPARE_HZ 5000000
#define MAX_COMPARE_HZ 40000000
#define MIN_LPX_NS 50

static uint32_t dphy_prediv(const struct rk_dphy *phy)
{
	return FIELD_EX32(phy->block.regs[R_ANALOG_03], ANALOG_03, PREDIV);
}

static uint32_t dphy_fbdiv(const struct rk_dphy *phy)
{
	const uint32_t *regs = phy->block.regs;

	return FIELD_EX32(regs[R_ANALOG_03], ANALOG_03, FBDIV_MSB) << 8 | regs[R_ANALOG_04];
}

uint64_t rk_dphy_lane_bps(const struct rk_dphy *phy)
{
	const uint32_t stopped = R_ANALOG_01_PLL_DOWN_MASK | R_ANALOG_01_LDO_DOWN_MASK |
				 R_ANALOG_01_SYNC_RESET_MASK;
	const uint32_t *regs = phy->block.regs;
	bool halved = phy->desc->always_halves || FIELD_EX32(regs[R_ANALOG_08], ANALOG_08, POSTDIV);
	uint32_t divisor = dphy_prediv(phy) << halved;

	if (!divisor || regs[R_ANALOG_01] & stopped || rk_fault_active(RK_FAULT_DPHY_NO_LOCK) ||
	    FIELD_EX32(regs[R_ANALOG_00], ANALOG_00, BANDGAP_DOWN))
		return 0;
	return rk_clock_rate(phy->block.soc, phy->desc->ref_clock) * dphy_fbdiv(phy) / divisor;
}

const char *rk_dphy_down_reason(const struct rk_dphy *phy, unsigned int lanes)
{
	const struct rk_dphy_control *control = &phy->desc->control;
	uint32_t grf = rk_grf_read(phy->block.soc, control->reg);
	const uint32_t *regs = phy->block.regs;
	uint32_t needed = BIT(lanes) - 1;

	if (FIELD_EX32(regs[R_ANALOG_00], ANALOG_00, POWER) != POWER_ON)
		return "the PHY is powered down";
	if (!rk_dphy_lane_bps(phy))
		return "the PHY's PLL is not locked";
	if (!phy->desc->only_mipi &&
	    (FIELD_EX32(regs[R_LVDS_03], LVDS_03, MODE) != MODE_MIPI || grf & control->lvds_mode))
		return "the PHY is not in MIPI mode";
	if (phy->desc->selected.mask & ~rk_grf_read(phy->block.soc, phy->desc->selected.reg))
		return "the GRF has not given the PHY to the DSI host";
	if (!FIELD_EX32(regs[R_DIGITAL_00], DIGITAL_00, RESET_N))
		return "the PHY's digital part is in reset";
	if (!FIELD_EX32(regs[R_ANALOG_00], ANALOG_00, CLOCK_LANE) ||
	    needed & ~FIELD_EX32(regs[R_ANALOG_00], ANALOG_00, DATA_LANES))
		return "the PHY has not enabled all of the host's lanes";
	if (grf & (control->force_lanes | needed << control->force_stop_shift))
		return "the GRF forces the state of a lane";
	return NULL;
}

bool rk_dphy_can_turn_around(const struct rk_dphy *phy)
{
	return !(rk_grf_read(phy->block.soc, phy->desc->control.reg) &
		 phy->desc->control.turn_disable);
}

static void dphy_check_lane(const struct rk_dphy *phy, const uint32_t *lane, uint64_t bps)
{
	uint64_t lpx_bits = 8 * (2 + FIELD_EX32(lane[R_LANE_LPX], LANE_LPX, COUNT));
	uint64_t lpx_ns = lpx_bits * NANOSECONDS_PER_SECOND / bps;

	if (!lane[R_LANE_HS_PREPARE] || !lane[R_LANE_HS_ZERO] || !lane[R_LANE_HS_TRAIL])
		rk_violation(phy->block.desc->name, "a lane's HS timing is not programmed");
	else if (lpx_ns < MIN_LPX_NS)
		rk_violation(phy->block.desc->name, "T-LPX of %" PRIu64 " ns is under %d ns",
			     lpx_ns, MIN_LPX_NS);
}

void rk_dphy_check(const struct rk_dphy *phy, unsigned int lanes)
{
	uint64_t compare_hz = rk_clock_rate(phy->block.soc, phy->desc->ref_clock) / 2 /
			      dphy_prediv(phy);
	const char *name = phy->block.desc->name;
	uint64_t bps = rk_dphy_lane_bps(phy);
	uint32_t fbdiv = dphy_fbdiv(phy);

	if (compare_hz < MIN_COMPARE_HZ || compare_hz > MAX_COMPARE_HZ)
		rk_violation(name, "prediv %u is out of the PLL's range", dphy_prediv(phy));
	if (fbdiv < 12 || fbdiv == 15)
		rk_violation(name, "fbdiv %u is reserved", fbdiv);
	if (bps < MIN_LANE_BPS || bps > phy->desc->max_lane_bps)
		rk_violation(name, "lane rate of %" PRIu64 " bit/s is outside %d to %" PRIu64,
			     bps, MIN_LANE_BPS, phy->desc->max_lane_bps);
	for (unsigned int i = 0; i <= lanes; i++)
		dphy_check_lane(phy, &phy->block.regs[R_CLOCK_LANE + i * LANE_WORDS], bps);
}

/* What LVDS and TTL both need. */
static const char *drivers_down_reason(const struct rk_dphy *phy)
{
	const uint32_t *regs = phy->block.regs;

	if (FIELD_EX32(regs[R_ANALOG_00], ANALOG_00, POWER) != POWER_ON ||
	    FIELD_EX32(regs[R_ANALOG_00], ANALOG_00, BANDGAP_DOWN))
		return "the PHY is powered down";
	if (!FIELD_EX32(regs[R_LVDS_00], LVDS_00, RESET_N) ||
	    !FIELD_EX32(regs[R_LVDS_01], LVDS_01, ENABLE))
		return "the PHY's LVDS logic is in reset, or not enabled";
	if (!FIELD_EX32(regs[R_LVDS_0B], LVDS_0B, CLOCK_LANE))
		return "the PHY has not enabled its clock lane";
	return NULL;
}

static unsigned int lvds_lanes(const struct rk_dphy *phy)
{
	return revbit8(phy->block.regs[R_LVDS_0B] & R_LVDS_0B_DATA_LANES_MASK);
}

struct rk_serialiser rk_dphy_serialiser(const struct rk_dphy *phy, uint64_t clock_hz)
{
	const uint32_t stopped = R_LVDS_0B_PLL_DOWN_MASK | R_LVDS_0B_BANDGAP_DOWN_MASK;
	const uint32_t *regs = phy->block.regs;
	uint32_t divisor = 2 * dphy_prediv(phy) << FIELD_EX32(regs[R_ANALOG_08], ANALOG_08, POSTDIV);

	if (drivers_down_reason(phy))
		return (struct rk_serialiser){ drivers_down_reason(phy) };
	if (FIELD_EX32(regs[R_LVDS_03], LVDS_03, MODE) != MODE_LVDS)
		return (struct rk_serialiser){ "the PHY is not in LVDS mode" };
	if (!divisor || regs[R_LVDS_0B] & stopped || rk_fault_active(RK_FAULT_DPHY_NO_LOCK))
		return (struct rk_serialiser){ "the PHY's PLL is not locked" };

	if (FIELD_EX32(regs[R_ANALOG_1E], ANALOG_1E, PLL_MODE) != PLL_FOLLOWS_PIXELS)
		clock_hz = rk_clock_rate(phy->block.soc, phy->desc->ref_clock);
	return (struct rk_serialiser){
		.lane_bps = clock_hz * dphy_fbdiv(phy) / divisor,
		.lanes = lvds_lanes(phy),
		.other_end_first = FIELD_EX32(regs[R_LVDS_00], LVDS_00, MSB),
	};
}

void rk_dphy_check_lvds(const struct rk_dphy *phy, uint64_t lane_bps)
{
	const char *name = phy->block.desc->name;

	if (!FIELD_EX32(phy->block.regs[R_ANALOG_08], ANALOG_08, SAMPLE_REVERSED))
		rk_violation(name, "LVDS without the sample clock reversed");
	if (lane_bps > phy->desc->max_lane_bps)
		rk_violation(name, "lane rate of %" PRIu64 " bit/s is over %" PRIu64, lane_bps,
			     phy->desc->max_lane_bps);
}

const char *rk_dphy_ttl_down_reason(const struct rk_dphy *phy)
{
	if (drivers_down_reason(phy))
		return drivers_down_reason(phy);
	if (FIELD_EX32(phy->block.regs[R_LVDS_03], LVDS_03, MODE) != MODE_TTL)
		return "the PHY is not in TTL mode";
	return lvds_lanes(phy) == 0xf ? NULL : "the PHY has not enabled all of its lanes";
}

static void dphy_write(struct rk_block *block, unsigned int reg, uint32_t value)
{
	if (container_of(block, struct rk_dphy, block)->desc->only_mipi && reg >= R_LVDS_00)
		rk_not_modelled(block->desc->name, "the LVDS registers on this SoC");
	block->regs[reg] = value & 0xff;
	rk_soc_settle(block->soc);
}

static void dphy_reset(struct rk_block *block)
{
	block->regs[R_ANALOG_00] = R_ANALOG_00_BANDGAP_DOWN_MASK | POWER_OFF;
	block->regs[R_ANALOG_01] = R_ANALOG_01_PLL_DOWN_MASK | R_ANALOG_01_LDO_DOWN_MASK;
	block->regs[R_ANALOG_1E] = PLL_FOLLOWS_REFERENCE << R_ANALOG_1E_PLL_MODE_SHIFT;
	block->regs[R_LVDS_0B] = R_LVDS_0B_PLL_DOWN_MASK | R_LVDS_0B_BANDGAP_DOWN_MASK;
}

static const struct rk_block_ops dphy_ops = {
	.size = 0x400,
	.write = dphy_write,
	.reset = dphy_reset,
};

void rk_dphy_init(struct rk_dphy *phy, struct rk_soc *soc, const struct rk_dphy_desc *desc)
{
	phy->desc = desc;
	rk_block_init(&phy->block, soc, &desc->block, &dphy_ops);
}
