// SPDX-License-Identifier: GPL-2.0-or-later
/* The USBDP PHY's DisplayPort side. Of USB it has only the locks that its driver waits for. */

#include "qemu/osdep.h"
#include "edp-end.h"
#include "soc.h"
#include "usbdp.h"

REG32(PADS, 0x288)
	FIELD(PADS, ENABLED, 0, 4)
	FIELD(PADS, DISPLAYPORT, 4, 4)
REG32(LINK, 0x28c)
	FIELD(LINK, SWAP, 2, 1)
	FIELD(LINK, RATE, 5, 2)
REG32(SSC, 0x2d0)
	FIELD(SSC, RING, 1, 1)
REG32(LC_DONE, 0x350)
	FIELD(LC_DONE, BOTH, 6, 2)
REG32(RING_DONE, 0x354)
	FIELD(RING_DONE, BOTH, 0, 2)
REG32(RELEASE, 0x38c)
	FIELD(RELEASE, PLL, 2, 1)
	FIELD(RELEASE, INIT, 3, 1)
/* These three for the first pair of pins. */
REG32(AMPLITUDE, 0x810)
REG32(EMPHASIS, 0x814)
REG32(RECEIVER_LOCKED, 0xb84)
#define PINS_STEP (0x800 / 4)

REG32(GRF_POWER, 0x04)
	FIELD(GRF_POWER, ON, 13, 1)
/* In the VO GRF. Below these, two bits for each pair of pins choose its lane. */
	FIELD(CROSSBAR, AUX_INVERTED, 8, 2)

#define PHY(phy, reg, field) FIELD_EX32((phy)->block.regs[R_##reg], reg, field)

static const unsigned int rates_mbps[] = { 1620, 2700, 5400, 8100 };

/* By rate, swing and pre-emphasis: the amplitude's register, and that of the emphasis. */
#define SLOW_LEVELS { \
	{ 0x2010, 0x2614, 0x2918, 0x2b1c }, { 0x2310, 0x2a17, 0x2b1a }, { 0x2710, 0x2b17 }, { 0x2910 } }
static const uint16_t levels[][4][4] = {
	SLOW_LEVELS,
	SLOW_LEVELS,
	{ { 0x2110, 0x2614, 0x2616, 0x2a19 }, { 0x2410, 0x2a17, 0x2b1a }, { 0x2810, 0x2b17 }, { 0x2810 } },
	{ { 0x2110, 0x2614, 0x2616, 0x2918 }, { 0x2410, 0x2a18, 0x2b1b }, { 0x2710, 0x2b18 }, { 0x2810 } },
};

/* At 5400 Mbit/s only the next register tells the upper two swings apart. */
REG32(BOOST, 0x818)
	FIELD(BOOST, ON, 0, 1)

static bool is_powered(const struct rk_usbdp *phy)
{
	return !phy->block.held && FIELD_EX32(phy->grf.regs[R_GRF_POWER], GRF_POWER, ON) &&
	       rk_clock_rate(phy->block.soc, phy->desc->ref_clock);
}

static uint32_t crossbar(const struct rk_usbdp *phy)
{
	return rk_grf_read(phy->block.soc, phy->desc->crossbar);
}

bool rk_usbdp_aux_on(const struct rk_usbdp *phy)
{
	return is_powered(phy) && PHY(phy, RELEASE, INIT) &&
	       !FIELD_EX32(crossbar(phy), CROSSBAR, AUX_INVERTED);
}

unsigned int rk_usbdp_mbps(const struct rk_usbdp *phy)
{
	if (!is_powered(phy) || !PHY(phy, RELEASE, INIT) || !PHY(phy, RELEASE, PLL) ||
	    rk_fault_on(EDP_PLL_NO_LOCK))
		return 0;
	return rates_mbps[PHY(phy, LINK, RATE)];
}

bool rk_usbdp_spreads(const struct rk_usbdp *phy)
{
	return PHY(phy, SSC, RING);
}

struct edp_lane rk_usbdp_pins(const struct rk_usbdp *phy, unsigned int pins, unsigned int *lane)
{
	const uint32_t *own = phy->block.regs + pins * PINS_STEP;
	bool driven = PHY(phy, PADS, ENABLED) & PHY(phy, PADS, DISPLAYPORT) & BIT(pins);
	uint32_t code = own[R_AMPLITUDE] << 8 | own[R_EMPHASIS];
	int top = FIELD_EX32(own[R_BOOST], BOOST, ON) ? 3 : 2;

	*lane = extract32(crossbar(phy), 2 * pins, 2);
	for (int swing = top; swing >= 0; swing--)
		for (int emphasis = 0; swing + emphasis < 4; emphasis++)
			if (levels[PHY(phy, LINK, RATE)][swing][emphasis] == code)
				return (struct edp_lane){ driven, swing, emphasis };
	return (struct edp_lane){ driven, -1, 0 };
}

static uint32_t phy_read(struct rk_block *block, unsigned int reg)
{
	struct rk_usbdp *phy = container_of(block, struct rk_usbdp, block);
	bool usb_runs = is_powered(phy) && !rk_reset_asserted(block->soc, phy->desc->usb_reset);

	switch (reg) {
	case R_RING_DONE:
		return rk_usbdp_mbps(phy) ? R_RING_DONE_BOTH_MASK : 0;
	case R_LC_DONE:
		return usb_runs ? R_LC_DONE_BOTH_MASK : 0;
	case R_RECEIVER_LOCKED:
	case R_RECEIVER_LOCKED + 2 * PINS_STEP:
		return usb_runs;
	default:
		return block->regs[reg];
	}
}

static void phy_write(struct rk_block *block, unsigned int reg, uint32_t value)
{
	static const struct rk_feature unmodelled[] = {
		{ R_LINK, R_LINK_SWAP_MASK, "swapped lanes" },
		{ }
	};
	struct rk_usbdp *phy = container_of(block, struct rk_usbdp, block);

	if ((reg == R_LINK || reg == R_SSC) && block->regs[reg] != value && rk_usbdp_mbps(phy))
		rk_violation(block->desc->name, "the PLL's setting changes while it runs");
	block->regs[reg] = value;
	rk_check_features(block->desc->name, block->regs, unmodelled);
	rk_soc_settle(block->soc);
}

static const struct rk_block_ops phy_ops = {
	.size = 0x2100,
	.read = phy_read,
	.write = phy_write,
};

static void grf_write(struct rk_block *block, unsigned int reg, uint32_t value)
{
	rk_write_masked(&block->regs[reg], value);
	rk_soc_settle(block->soc);
}

static const struct rk_block_ops grf_ops = {
	.size = 0x100,
	.write = grf_write,
};

void rk_usbdp_init(struct rk_usbdp *phy, struct rk_soc *soc, const struct rk_usbdp_desc *desc)
{
	phy->desc = desc;
	rk_block_init(&phy->block, soc, &desc->block, &phy_ops);
	rk_block_init(&phy->grf, soc, &desc->grf, &grf_ops);
}
