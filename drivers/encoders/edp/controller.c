// SPDX-License-Identifier: GPL-2.0-only
/* The controller's registers and power. While it is powered, its AUX channel works. */

#include <linux/delay.h>
#include <linux/interrupt.h>
#include <linux/io.h>
#include <linux/phy/phy.h>
#include <linux/regmap.h>
#include <linux/reset.h>

#include <rkdrm/handover.h>

#include "edp.h"

#define RESET_US	10

/*
 * The registers are in another clock domain than the bus. Rockchip's kernel
 * makes every access twice, with a read before each write, and so do we.
 */
static u32 read_locked(struct edp *edp, u32 offset)
{
	readl(edp->regs + offset);
	return readl(edp->regs + offset);
}

static void write_locked(struct edp *edp, u32 offset, u32 value)
{
	readl(edp->regs + CORE_DUMMY);
	writel(value, edp->regs + offset);
	writel(value, edp->regs + offset);
}

u32 edp_read(struct edp *edp, u32 offset)
{
	unsigned long flags;
	u32 value;

	spin_lock_irqsave(&edp->regs_lock, flags);
	value = read_locked(edp, offset);
	spin_unlock_irqrestore(&edp->regs_lock, flags);

	return value;
}

void edp_write(struct edp *edp, u32 offset, u32 value)
{
	unsigned long flags;

	spin_lock_irqsave(&edp->regs_lock, flags);
	write_locked(edp, offset, value);
	spin_unlock_irqrestore(&edp->regs_lock, flags);
}

void edp_update(struct edp *edp, u32 offset, u32 mask, u32 value)
{
	unsigned long flags;

	spin_lock_irqsave(&edp->regs_lock, flags);
	write_locked(edp, offset, (read_locked(edp, offset) & ~mask) | value);
	spin_unlock_irqrestore(&edp->regs_lock, flags);
}

/* For a write that must not take effect twice. The caller sees whether it has. */
void edp_write_once(struct edp *edp, u32 offset, u32 value)
{
	unsigned long flags;

	spin_lock_irqsave(&edp->regs_lock, flags);
	readl(edp->regs + CORE_DUMMY);
	writel(value, edp->regs + offset);
	spin_unlock_irqrestore(&edp->regs_lock, flags);
}

/* A wide number has a register for each of its bytes. */
void edp_write_wide(struct edp *edp, u32 offset, unsigned int bytes, u32 value)
{
	for (; bytes--; offset += 4, value >>= 8)
		edp_write(edp, offset, value & 0xff);
}

static void grf_set(struct edp *edp, const struct edp_grf_bit *bit, bool on)
{
	if (bit->mask)
		regmap_write(edp->grf, bit->offset, (u32)bit->mask << 16 | (on ? bit->mask : 0));
}

void edp_select_source(struct rkdrm_dp *dp, unsigned int source)
{
	struct edp *edp = to_edp(dp);

	grf_set(edp, &edp->soc->second_vop, source);
}

static int switch_phy(struct edp *edp, bool on)
{
	if (edp->phy)
		return on ? phy_power_on(edp->phy) : phy_power_off(edp->phy);

	grf_set(edp, &edp->soc->inner_reference, true);
	grf_set(edp, &edp->soc->phy_off, !on);
	return 0;
}

static const struct reg_sequence quiet_core[] = {
	{ VIDEO_CONTROL, 0 },
	{ CORE_UNITS_OFF, OFF_VIDEO | OFF_EVERYTHING },
	{ LINK_UNITS_OFF, OFF_SPREAD | OFF_AUX | OFF_SYMBOLS, 20 },
	{ VIDEO_CLOCK_DETECT, 0 },
	{ CORE_STATUS, 0 },
	{ LINK_FRAMING, 0 },
	{ CORE_PACKETS, 0 },
	{ CORE_HDCP, 0 },
	{ LINK_DEBUG, DEBUG_NEW_PRBS7 },
	{ LINK_SERIALISERS, 0 },
	{ VIDEO_FIFO_THRESHOLD, 0 },
	{ CORE_AUDIO_MARGIN, 32 },
	{ VIDEO_M_FILTER, 4 },
	{ CORE_AUDIO_FILTER, 2 },
	{ CORE_INPUTS, INPUT_AUDIO_FROM_SPDIF | INPUT_VIDEO_FROM_PORT },
	{ CORE_RESET, RESET_TRANSMITTER },
};

/* Rockchip's values, which are the same for every SoC. */
static const struct reg_sequence analog_tuning[] = {
	{ ANALOG_TERMINATION, 0x10 },
	{ ANALOG_SUPPLY, 0x0c },
	{ ANALOG_PLL_CURRENTS, 0x99 },
	{ ANALOG_PLL_LOCK, 0x40 },
	{ ANALOG_PLL_TUNING, 0x58 },
	{ ANALOG_PLL_REGULATOR, 0x22 },
	{ ANALOG_BIAS, 0x44 },
	{ ANALOG_DRIVE, 0x85 },
	{ ANALOG_FILTER, 0x67 },
	{ ANALOG_AMPLITUDE, 0 },
};

/* The band gap comes up first. The lanes wait for a link. */
static const struct reg_sequence power_up[] = {
	{ CORE_UNITS_OFF, OFF_VIDEO },
	{ ANALOG_POWER, POWER_ALL_OFF, 10 },
	{ ANALOG_POWER, POWER_ALL_OFF & ~POWER_BANDGAP_OFF, 10 },
	{ ANALOG_POWER, POWER_LANES_OFF },
	{ LINK_PLL_STATUS, 0 },
	{ LINK_UNITS_OFF, OFF_SPREAD },
};

static void write_sequence(struct edp *edp, const struct reg_sequence *step, size_t count)
{
	for (; count--; step++) {
		edp_write(edp, step->reg, step->def);
		if (step->delay_us)
			fsleep(step->delay_us);
	}
}

static void pulse_reset(struct reset_control *reset)
{
	reset_control_assert(reset);
	fsleep(RESET_US);
	reset_control_deassert(reset);
}

static void reset_interrupts(struct edp *edp)
{
	unsigned int i;

	edp_write(edp, IRQ_POLARITY, IRQ_ACTIVE_HIGH);
	edp_write(edp, IRQ_LINK_MASK, 0);
	for (i = 0; i < IRQ_COMMON_COUNT; i++)
		edp_write(edp, IRQ_COMMON_MASK(i), 0);
}

int edp_power_on(struct rkdrm_dp *dp)
{
	struct edp *edp = to_edp(dp);
	int ret;

	ret = clk_bulk_prepare_enable(edp->num_clocks, edp->clocks);
	if (ret)
		return ret;

	pulse_reset(edp->core_reset);
	pulse_reset(edp->bus_reset);
	grf_set(edp, &edp->unit->takes_phy, true);
	grf_set(edp, &edp->soc->gates_memory, true);

	ret = phy_set_mode(edp->phy, PHY_MODE_DP) ?: switch_phy(edp, true);
	if (ret) {
		grf_set(edp, &edp->unit->takes_phy, false);
		clk_bulk_disable_unprepare(edp->num_clocks, edp->clocks);
		return ret;
	}

	write_sequence(edp, quiet_core, ARRAY_SIZE(quiet_core));
	edp_write(edp, ANALOG_REFERENCE, edp->soc->reference_24_mhz);
	write_sequence(edp, analog_tuning, ARRAY_SIZE(analog_tuning));
	reset_interrupts(edp);
	write_sequence(edp, power_up, ARRAY_SIZE(power_up));

	edp_hpd_start(edp);
	edp_aux_reset(edp);
	enable_irq(edp->irq);
	return 0;
}

bool edp_inherit(struct rkdrm_dp *dp)
{
	struct edp *edp = to_edp(dp);

	if (clk_bulk_prepare_enable(edp->num_clocks, edp->clocks))
		return false;

	if (!(edp_read(edp, VIDEO_CONTROL) & VIDEO_ON) || rkdrm_phy_inherit(edp->phy, PHY_MODE_DP, 0)) {
		clk_bulk_disable_unprepare(edp->num_clocks, edp->clocks);
		return false;
	}

	dp->link.lanes = edp_read(edp, LINK_LANES);
	dp->link.mbps = drm_dp_bw_code_to_link_rate(edp_read(edp, LINK_RATE)) / 100;
	dp->link.bpc = edp_read(edp, VIDEO_FORMAT) == FORMAT_6_BITS ? 6 : 8;

	reset_interrupts(edp);
	edp_hpd_start(edp);
	edp_aux_reset(edp);
	enable_irq(edp->irq);
	return true;
}

void edp_power_off(struct rkdrm_dp *dp)
{
	struct edp *edp = to_edp(dp);

	disable_irq(edp->irq);
	reset_interrupts(edp);
	edp_write(edp, ANALOG_POWER, POWER_ALL_OFF);

	switch_phy(edp, false);
	grf_set(edp, &edp->unit->takes_phy, false);
	clk_bulk_disable_unprepare(edp->num_clocks, edp->clocks);
}
