// SPDX-License-Identifier: GPL-2.0-or-later
/* Samsung's DCPHY as a sender: its PLL, its lanes, and whether their settings suit the rate. */

#include "qemu/osdep.h"
#include "dcphy.h"
#include "soc.h"

REG32(BIAS_CON0, 0x000)
	FIELD(BIAS_CON0, RESISTOR_CURRENT, 4, 3)
REG32(BIAS_CON1, 0x004)
	FIELD(BIAS_CON1, BANDGAP, 8, 2)
REG32(BIAS_CON2, 0x008)
	FIELD(BIAS_CON2, LEVEL_400, 4, 3)
REG32(BIAS_CON4, 0x010)
	FIELD(BIAS_CON4, MUX, 5, 2)
REG32(PLL_CON0, 0x100)
	FIELD(PLL_CON0, P, 0, 6)
	FIELD(PLL_CON0, S, 8, 3)
	FIELD(PLL_CON0, EN, 12, 1)
REG32(PLL_CON1, 0x104)
REG32(PLL_CON2, 0x108)
	FIELD(PLL_CON2, M, 0, 10)
REG32(PLL_CON3, 0x10c)
	FIELD(PLL_CON3, MFR, 0, 8)
	FIELD(PLL_CON3, MRR, 8, 6)
REG32(PLL_CON4, 0x110)
	FIELD(PLL_CON4, SSCG_EN, 11, 1)
REG32(PLL_CON5, 0x114)
	FIELD(PLL_CON5, ENABLE_SEL, 8, 1)
	FIELD(PLL_CON5, RESET_N_SEL, 10, 1)
REG32(PLL_STAT0, 0x140)
	FIELD(PLL_STAT0, LOCK, 0, 1)

/* Each lane has these, the clock lane first. */
#define LANES_BASE (0x300 / 4)
#define LANE_STRIDE (0x100 / 4)
REG32(GNR_CON0, 0x00)
	FIELD(GNR_CON0, ENABLE, 0, 1)
REG32(GNR_CON1, 0x04)
REG32(TIME_CON0, 0x30)
	FIELD(TIME_CON0, LPX, 4, 8)
	FIELD(TIME_CON0, HSTX_CLK_SEL, 12, 1)
REG32(TIME_CON1, 0x34)
	FIELD(TIME_CON1, PREPARE, 0, 8)
REG32(TIME_CON2, 0x38)
	FIELD(TIME_CON2, TRAIL, 0, 8)
REG32(DESKEW_CON0, 0x50)
	FIELD(DESKEW_CON0, ENABLE, 0, 1)

REG32(GRF_CON0, 0x0)
	FIELD(GRF_CON0, MASTER_CPHY, 0, 1)

enum { MUX_400MV = 0, MUX_530MV = 2 };

#define MHZ 1000000ULL
#define SENDER_SIZE 0x800
#define MIN_RATE (80 * MHZ)
#define TRIOS 3

static const uint32_t *clock_lane(const struct rk_dcphy *phy)
{
	return phy->block.regs + LANES_BASE;
}

static const uint32_t *data_lane(const struct rk_dcphy *phy, unsigned int lane)
{
	return clock_lane(phy) + (1 + lane) * LANE_STRIDE;
}

bool rk_dcphy_is_cphy(const struct rk_dcphy *phy)
{
	return FIELD_EX32(phy->grf.regs[R_GRF_CON0], GRF_CON0, MASTER_CPHY);
}

static uint64_t compare_hz(const struct rk_dcphy *phy)
{
	unsigned int p = FIELD_EX32(phy->block.regs[R_PLL_CON0], PLL_CON0, P);

	return p ? rk_clock_rate(phy->block.soc, phy->desc->ref_clock) / p : 0;
}

static uint64_t vco_hz(const struct rk_dcphy *phy)
{
	const uint32_t *regs = phy->block.regs;
	int64_t factor = FIELD_EX32(regs[R_PLL_CON2], PLL_CON2, M) * 65536LL +
			 (int16_t)regs[R_PLL_CON1];

	return MAX(factor, 0) * 2 * compare_hz(phy) / 65536;
}

uint64_t rk_dcphy_rate(const struct rk_dcphy *phy)
{
	const uint32_t by_registers = R_PLL_CON5_ENABLE_SEL_MASK | R_PLL_CON5_RESET_N_SEL_MASK;
	const uint32_t *regs = phy->block.regs;

	if (!FIELD_EX32(regs[R_PLL_CON0], PLL_CON0, EN) ||
	    (regs[R_PLL_CON5] & by_registers) != by_registers ||
	    rk_fault_active(RK_FAULT_DPHY_NO_LOCK))
		return 0;
	return vco_hz(phy) >> FIELD_EX32(regs[R_PLL_CON0], PLL_CON0, S);
}

static bool lane_runs(const uint32_t *lane)
{
	return FIELD_EX32(lane[R_GNR_CON0], GNR_CON0, ENABLE);
}

const char *rk_dcphy_down_reason(const struct rk_dcphy *phy, unsigned int lanes)
{
	if (rk_reset_asserted(phy->block.soc, phy->desc->master_reset))
		return "the PHY is in reset";
	if (!rk_dcphy_rate(phy))
		return "the PHY's PLL is not locked";
	if (rk_dcphy_is_cphy(phy) && lanes > TRIOS)
		return "a C-PHY has no fourth lane";
	if (!rk_dcphy_is_cphy(phy) && !lane_runs(clock_lane(phy)))
		return "the PHY's clock lane is off";
	for (unsigned int i = 0; i < lanes; i++)
		if (!lane_runs(data_lane(phy, i)))
			return "one of the PHY's data lanes is off";
	return NULL;
}

static void check_range(const struct rk_dcphy *phy, const char *what, double value, double least,
			double most)
{
	if (value < least || value > most)
		rk_violation(phy->block.desc->name, "%s is %.1f, outside %.1f to %.1f", what, value,
			     least, most);
}

static void check_spread(const struct rk_dcphy *phy, unsigned int m)
{
	const uint32_t *regs = phy->block.regs;
	unsigned int mfr = FIELD_EX32(regs[R_PLL_CON3], PLL_CON3, MFR);
	unsigned int mrr = FIELD_EX32(regs[R_PLL_CON3], PLL_CON3, MRR);

	if (!FIELD_EX32(regs[R_PLL_CON4], PLL_CON4, SSCG_EN)) {
		if (rk_dcphy_rate(phy) > 2501 * MHZ)
			rk_violation(phy->block.desc->name, "over 2.5 Gbit/s without spread spectrum");
		return;
	}
	check_range(phy, "the spread's frequency in kHz", compare_hz(phy) / 32e3 / mfr, 30, 33);
	check_range(phy, "the spread's depth in ppm", 1e6 * mfr * mrr / m / 64, 1, 5000);
	check_range(phy, "the spread's MFR x MRR", mfr * mrr, 1, 512);
}

static void check_pll(const struct rk_dcphy *phy)
{
	const struct rk_dcphy_desc *desc = phy->desc;
	const uint32_t *regs = phy->block.regs;
	unsigned int m = FIELD_EX32(regs[R_PLL_CON2], PLL_CON2, M);
	uint64_t most = rk_dcphy_is_cphy(phy) ? desc->max_cphy_sps : desc->max_dphy_bps;

	check_range(phy, "the PLL's divided reference in MHz", compare_hz(phy) / 1e6, 6, 30);
	check_range(phy, "the PLL's M", m, 64, 1023);
	check_range(phy, "the PLL's S", FIELD_EX32(regs[R_PLL_CON0], PLL_CON0, S), 0, 6);
	check_range(phy, "the VCO in MHz", (vco_hz(phy) + MHZ / 2) / MHZ, 2600, 6600);
	check_range(phy, "the lane rate in MHz", (rk_dcphy_rate(phy) + MHZ / 2) / MHZ, MIN_RATE / MHZ,
		    most / MHZ);
	check_spread(phy, m);
}

/* A counter is taken to run for one cycle more than it holds. The limits are the standards'. */
static void check_lane(const struct rk_dcphy *phy, const uint32_t *lane, bool is_clock)
{
	bool cphy = rk_dcphy_is_cphy(phy);
	bool halved = FIELD_EX32(lane[R_TIME_CON0], TIME_CON0, HSTX_CLK_SEL);
	double ui_ns = 1e9 / rk_dcphy_rate(phy), word = cphy ? 7 : 16;
	double cycle_ns = (halved ? 2 : word) * ui_ns;
	double prepare_ns = (FIELD_EX32(lane[R_TIME_CON1], TIME_CON1, PREPARE) + 1) * cycle_ns;

	if (halved != (rk_dcphy_rate(phy) < (cphy ? 500 : 1500) * MHZ))
		rk_violation(phy->block.desc->name, "a lane's counters have the wrong clock for its rate");
	if (!lane[R_GNR_CON1] || !FIELD_EX32(lane[R_TIME_CON2], TIME_CON2, TRAIL))
		rk_violation(phy->block.desc->name, "a lane has no ready time or no trail time");

	check_range(phy, "TLPX in ns",
		    (FIELD_EX32(lane[R_TIME_CON0], TIME_CON0, LPX) + 1) * cycle_ns, 50, 100);
	if (cphy || is_clock)
		check_range(phy, "the prepare time in ns", prepare_ns, 38, 95 + cycle_ns);
	else
		check_range(phy, "THS-PREPARE in ns", prepare_ns, 40 + 4 * ui_ns,
			    85 + 6 * ui_ns + cycle_ns);
}

void rk_dcphy_check(const struct rk_dcphy *phy, unsigned int lanes)
{
	const uint32_t *regs = phy->block.regs;
	const char *name = phy->block.desc->name;
	bool cphy = rk_dcphy_is_cphy(phy);
	bool deskews = FIELD_EX32(clock_lane(phy)[R_DESKEW_CON0], DESKEW_CON0, ENABLE);

	check_pll(phy);
	if (FIELD_EX32(regs[R_BIAS_CON0], BIAS_CON0, RESISTOR_CURRENT) != 1 ||
	    FIELD_EX32(regs[R_BIAS_CON1], BIAS_CON1, BANDGAP) != 1 ||
	    FIELD_EX32(regs[R_BIAS_CON2], BIAS_CON2, LEVEL_400) != 2)
		rk_violation(name, "the bias is not at its nominal current and voltages");
	if (FIELD_EX32(regs[R_BIAS_CON4], BIAS_CON4, MUX) != (cphy ? MUX_530MV : MUX_400MV))
		rk_violation(name, "the output voltage is not that of a %c-PHY", cphy ? 'C' : 'D');

	for (unsigned int i = 0; i < lanes; i++)
		check_lane(phy, data_lane(phy, i), false);
	if (cphy)
		return;

	check_lane(phy, clock_lane(phy), true);
	if (deskews != (rk_dcphy_rate(phy) / MHZ > 1500))
		rk_violation(name, "deskew must be on above 1500 Mbit/s, and only there");
}

char *rk_dcphy_registers(const struct rk_dcphy *phy)
{
	GString *text = g_string_new("");

	for (unsigned int reg = 0; reg < SENDER_SIZE / 4; reg++)
		if (phy->block.regs[reg])
			g_string_append_printf(text, "%s%03x=%04x", text->len ? " " : "", 4 * reg,
					       phy->block.regs[reg]);
	return g_string_free(text, false);
}

static uint32_t dcphy_read(struct rk_block *block, unsigned int reg)
{
	struct rk_dcphy *phy = container_of(block, struct rk_dcphy, block);

	if (reg == R_PLL_STAT0)
		return rk_dcphy_rate(phy) ? R_PLL_STAT0_LOCK_MASK : 0;
	return block->regs[reg];
}

static void dcphy_write(struct rk_block *block, unsigned int reg, uint32_t value)
{
	uint32_t changed = (block->regs[reg] ^ value) & UINT16_MAX;
	bool runs = FIELD_EX32(block->regs[R_PLL_CON0], PLL_CON0, EN);

	if (reg >= SENDER_SIZE / 4)
		rk_not_modelled(block->desc->name, "the receiver");
	if (reg == R_PLL_CON0)
		changed &= ~R_PLL_CON0_EN_MASK;
	if (runs && changed && reg >= R_PLL_CON0 && reg <= R_PLL_CON2)
		rk_violation(block->desc->name, "the PLL's dividers change while it runs");

	block->regs[reg] = value & UINT16_MAX;
	rk_soc_settle(block->soc);
}

static void grf_write(struct rk_block *block, unsigned int reg, uint32_t value)
{
	rk_write_masked(&block->regs[reg], value);
	rk_soc_settle(block->soc);
}

static const struct rk_block_ops dcphy_ops = { .size = 0x1000, dcphy_read, dcphy_write };
static const struct rk_block_ops grf_ops = { .size = 0x100, .write = grf_write };

void rk_dcphy_init(struct rk_dcphy *phy, struct rk_soc *soc, const struct rk_dcphy_desc *desc)
{
	phy->desc = desc;
	rk_block_init(&phy->grf, soc, &desc->grf, &grf_ops);
	rk_block_init(&phy->block, soc, &desc->block, &dcphy_ops);
}
