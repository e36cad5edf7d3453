// SPDX-License-Identifier: GPL-2.0-or-later
/* The HDPTX PHY as HDMI uses it: the rates of its two PLLs, its pixel clock and its lanes. */

#include "qemu/osdep.h"
#include "hdptx.h"
#include "soc.h"

REG8(LC_ENABLE, 0x08)
	FIELD(LC_ENABLE, OSCILLATOR, 4, 1)
REG8(LC_M, 0x20)
REG8(LC_M_AFC, 0x21)
REG8(LC_PRE, 0x22)
REG8(LC_S, 0x23)
	FIELD(LC_S, HBR, 0, 4)
REG8(LC_SDM_DENOMINATOR, 0x2a)
REG8(LC_SDM_SIGN, 0x2b)
REG8(LC_SDM_NUMERATOR, 0x2c)
REG8(LC_SDC_N, 0x2d)
	FIELD(LC_SDC_N, N, 1, 3)
REG8(LC_SDC_NUMERATOR, 0x2e)
	FIELD(LC_SDC_NUMERATOR, VALUE, 0, 6)
REG8(LC_SDC_DENOMINATOR, 0x2f)
	FIELD(LC_SDC_DENOMINATOR, VALUE, 2, 6)
REG8(RO_ENABLE, 0x3d)
	FIELD(RO_ENABLE, ON, 6, 1)
REG8(RO_M, 0x51)
REG8(RO_M_HBR3, 0x54)
REG8(RO_M_AFC, 0x55)
REG8(RO_PRE, 0x59)
REG8(RO_S, 0x5a)
	FIELD(RO_S, RBR, 4, 4)
REG8(RO_SDM, 0x5e)
	FIELD(RO_SDM, ON, 6, 1)
REG8(RO_SDM_DENOMINATOR, 0x60)
REG8(RO_SDM_SIGN, 0x64)
	FIELD(RO_SDM_SIGN, MINUS, 3, 1)
REG8(RO_SDM_NUMERATOR, 0x65)
REG8(RO_SDC_N, 0x69)
	FIELD(RO_SDC_N, N, 0, 3)
REG8(RO_SDC_NUMERATOR, 0x6c)
REG8(RO_SDC_DENOMINATOR, 0x70)
REG8(PIXEL, 0x86)
	FIELD(PIXEL, ON, 0, 1)
	FIELD(PIXEL, DEPTH, 1, 3)
	FIELD(PIXEL, DIVIDER, 4, 4)
REG8(CLOCKS, 0x87)
	FIELD(CLOCKS, FRL, 3, 1)

REG8(PROTOCOL, 0x200)
	FIELD(PROTOCOL, TMDS, 1, 1)
	FIELD(PROTOCOL, HDMI, 2, 1)
REG8(CLOCK_PATTERN, 0x201)
REG8(BUS, 0x206)
REG8(LANES_ON, 0x207)

/* Of each lane. */
REG8(LEVEL, 0x03)
REG8(EMPHASIS, 0x04)
	FIELD(EMPHASIS, POST, 0, 4)
REG8(RATE_SELECT, 0x12)

#define REFERENCE_HZ 24000000
#define UNDIVIDED 0x11
#define RING_N_OFFSET 3
#define LC_N_OFFSET 4	/* no source has it; this makes the setting for 10 Gbit/s exact */
#define RING_MIN_HZ 1999900000
#define RING_MAX_HZ 4000100000
#define GBPS 1000000000ull

#define PATTERN_BYTES 5
#define PATTERN_10_BITS 0x07c1f07c1full
#define PATTERN_40_BITS 0x00000fffffull
#define BUS_TMDS 0x07
#define BUS_FRL 0x05
#define LEVEL_HDMI 0x2f
#define RATE_SELECT_FRL 0x3c

#define PHY(regs, reg, field) FIELD_EX32((regs)[R_##reg], reg, field)

/* What either PLL's modulators make of its multiplier. 0 if they divide by nothing. */
static double modulated(unsigned int m, bool minus, unsigned int numerator, unsigned int denominator,
			unsigned int n, unsigned int n_numerator, unsigned int n_denominator)
{
	double steps = 16.0 * denominator * ((double)n * n_denominator - n_numerator);

	if (steps <= 0)
		return 0;
	return m * (1 + (minus ? -1.0 : 1.0) * numerator * n_denominator / steps);
}

static const char *ring_rate(const uint32_t *regs, uint64_t *bps)
{
	unsigned int divider = PHY(regs, RO_S, RBR) + 1;
	double m = regs[R_RO_M];

	if (PHY(regs, RO_SDM, ON))
		m = modulated(regs[R_RO_M], PHY(regs, RO_SDM_SIGN, MINUS), regs[R_RO_SDM_NUMERATOR],
			      regs[R_RO_SDM_DENOMINATOR], PHY(regs, RO_SDC_N, N) + RING_N_OFFSET,
			      regs[R_RO_SDC_NUMERATOR], regs[R_RO_SDC_DENOMINATOR]);
	if (!PHY(regs, RO_ENABLE, ON) || regs[R_RO_PRE] != UNDIVIDED || regs[R_RO_M_AFC] != regs[R_RO_M])
		return "the ring PLL is off, divides its input or calibrates for another rate";
	if (m * REFERENCE_HZ < RING_MIN_HZ || m * REFERENCE_HZ > RING_MAX_HZ)
		return "the ring oscillator is outside 2 to 4 GHz";
	if (divider > 1 && divider % 2)
		return "the ring PLL's divider is odd";
	if (PHY(regs, PIXEL, DIVIDER) + 1 != divider)
		return "the pixel clock and the lanes have different dividers";
	*bps = 2 * m * REFERENCE_HZ / divider + 0.5;
	return NULL;
}

static const char *lc_rate(const struct rk_hdptx *phy, uint64_t *bps)
{
	const uint32_t *regs = phy->block.regs;
	double hz = REFERENCE_HZ *
		    modulated(regs[R_LC_M], regs[R_LC_SDM_SIGN], regs[R_LC_SDM_NUMERATOR],
			      regs[R_LC_SDM_DENOMINATOR], PHY(regs, LC_SDC_N, N) + LC_N_OFFSET,
			      PHY(regs, LC_SDC_NUMERATOR, VALUE), PHY(regs, LC_SDC_DENOMINATOR, VALUE));

	if (regs[R_LC_PRE] != UNDIVIDED || regs[R_LC_M_AFC] != regs[R_LC_M])
		return "the LC PLL divides its input or calibrates for another rate";
	/* No source has a formula for the two in a row, and only one setting is known. */
	if (HDPTX_CON(phy, CASCADE)) {
		*bps = 8 * GBPS;
		return regs[R_LC_M] == 0x6b && regs[R_RO_M_HBR3] == 0x19 && PHY(regs, RO_ENABLE, ON) ?
		       NULL : "the PLLs are in a row, but not set for 8 Gbit/s";
	}
	*bps = 4 * hz / (PHY(regs, LC_S, HBR) + 1) + 0.5;
	if (PHY(regs, PIXEL, DIVIDER) != PHY(regs, LC_S, HBR))
		return "the link clock and the lanes have different dividers";
	return NULL;
}

static bool runs_frl(const struct rk_hdptx *phy)
{
	return PHY(phy->block.regs, LC_ENABLE, OSCILLATOR);
}

static unsigned int pixel_depth(const struct rk_hdptx *phy)
{
	return 8 + 2 * PHY(phy->block.regs, PIXEL, DEPTH);
}

static uint64_t locked_rate(const struct rk_hdptx *phy)
{
	const char *fault;
	uint64_t bps = 0;

	if (HDPTX_CON(phy, DISPLAYPORT) || !rk_hdptx_biased(phy) || !HDPTX_CON(phy, PLL) ||
	    !rk_hdptx_released(phy, RK_HDPTX_COMMON) || rk_fault_on("hdmi-phy-no-lock"))
		return 0;
	if (rk_clock_rate(phy->block.soc, phy->desc->ref_clock) != REFERENCE_HZ)
		fault = "the reference is not 24 MHz";
	else if (runs_frl(phy) != PHY(phy->block.regs, CLOCKS, FRL))
		fault = "the clock tree is set for the other PLL";
	else if (!runs_frl(phy) && HDPTX_CON(phy, CASCADE))
		fault = "the ring PLL waits for the LC PLL, which is off";
	else
		fault = runs_frl(phy) ? lc_rate(phy, &bps) : ring_rate(phy->block.regs, &bps);
	if (fault)
		rk_violation(phy->block.desc->name, "%s", fault);
	return fault ? 0 : bps;
}

void rk_hdptx_hdmi_update(struct rk_hdptx *phy)
{
	uint64_t hz = 0;

	/* Linux resets the registers under a running PLL, and the PLL only after that. */
	phy->primed = !rk_hdptx_released(phy, RK_HDPTX_COMMON) || (phy->primed && !phy->block.held);
	phy->hdmi_bps = phy->primed ? locked_rate(phy) : 0;
	if (!runs_frl(phy) && PHY(phy->block.regs, PIXEL, ON))
		hz = (phy->hdmi_bps * 8 / pixel_depth(phy) + 5) / 10;
	rk_clock_supply(phy->block.soc, phy->desc->pixel_clock, hz);
}

uint32_t rk_hdptx_hdmi_status(const struct rk_hdptx *phy)
{
	if (!phy->hdmi_bps)
		return 0;
	return R_HDPTX_STATUS_CLOCK_MASK | R_HDPTX_STATUS_LOCKED_MASK |
	       (rk_hdptx_hdmi_lanes(phy).count ? R_HDPTX_STATUS_LANES_MASK : 0);
}

static const char *read_lane(const uint32_t *lane, bool frl, uint8_t *ffe)
{
	static const uint8_t levels[] = { 4, 6, 8, 9 };
	const uint8_t *level = memchr(levels, PHY(lane, EMPHASIS, POST), sizeof(levels));

	if (lane[R_LEVEL] != LEVEL_HDMI || lane[R_RATE_SELECT] != (frl ? RATE_SELECT_FRL : 0))
		return "a lane's driver or serializer is not set for the protocol";
	if (frl && !level)
		return "a lane's de-emphasis is none of FRL's four";
	*ffe = frl ? level - levels : 0;
	return NULL;
}

static const char *read_lanes(const uint32_t *regs, struct rk_hdptx_lanes *lanes)
{
	const char *fault = NULL;
	uint64_t pattern = 0;

	for (int i = 0; i < PATTERN_BYTES; i++)
		pattern = pattern << 8 | regs[R_CLOCK_PATTERN + i];
	lanes->quarter_clock = !lanes->frl && pattern == PATTERN_40_BITS;
	lanes->count = ctpop8(regs[R_LANES_ON]);

	if (!PHY(regs, PROTOCOL, HDMI) || PHY(regs, PROTOCOL, TMDS) == lanes->frl ||
	    regs[R_BUS] != (lanes->frl ? BUS_FRL : BUS_TMDS))
		return "the lanes' protocol or bus width is not that of the running PLL";
	if (regs[R_LANES_ON] != 0xf && !(lanes->frl && regs[R_LANES_ON] == 0x7))
		return "HDMI has no link of these lanes";
	if (!lanes->frl && pattern != PATTERN_10_BITS && pattern != PATTERN_40_BITS)
		return "the clock lane's pattern is no TMDS clock";
	for (int i = 0; i < lanes->count && !fault; i++)
		fault = read_lane(regs + HDPTX_LANE(i), lanes->frl, &lanes->ffe[i]);
	return fault;
}

struct rk_hdptx_lanes rk_hdptx_hdmi_lanes(const struct rk_hdptx *phy)
{
	struct rk_hdptx_lanes lanes = {
		.frl = runs_frl(phy), .bps = phy->hdmi_bps, .depth = pixel_depth(phy),
	};
	const char *fault;

	if (!phy->hdmi_bps || !rk_hdptx_released(phy, RK_HDPTX_LANE) || !phy->block.regs[R_LANES_ON])
		return (struct rk_hdptx_lanes){ };
	fault = read_lanes(phy->block.regs, &lanes);
	if (fault)
		rk_violation(phy->block.desc->name, "%s", fault);
	return fault ? (struct rk_hdptx_lanes){ } : lanes;
}
