// SPDX-License-Identifier: GPL-2.0-only
/* The transmitter's power, its HPD pin and its interrupt. */

#include <linux/delay.h>
#include <linux/interrupt.h>
#include <linux/phy/phy.h>

#include "dptx.h"

#define RESET_US	10

void dptx_reset(struct dptx *tx, u32 parts)
{
	writel(parts, tx->regs + CORE_RESET);
	fsleep(RESET_US);
	writel(0, tx->regs + CORE_RESET);
}

/* It takes 20 ms to start, and a look at HPD does without. It goes off with the transmitter. */
int dptx_need_phy(struct dptx *tx)
{
	int ret;

	guard(mutex)(&tx->phy_lock);

	if (tx->phy_is_on)
		return 0;

	ret = phy_set_mode(tx->phy, PHY_MODE_DP) ?: phy_power_on(tx->phy);
	tx->phy_is_on = !ret;
	return ret;
}

bool dptx_hpd_read(struct rkdrm_dp *dp)
{
	return dp_is_plugged(readl(to_dptx(dp)->regs + HPD_STATUS));
}

int dptx_power_on(struct rkdrm_dp *dp)
{
	struct dptx *tx = to_dptx(dp);
	int ret;

	ret = clk_bulk_prepare_enable(ARRAY_SIZE(tx->clocks), tx->clocks);
	if (ret)
		return ret;

	dptx_reset(tx, RESET_EVERYTHING);
	dptx_video_stop(dp);
	dptx_stop_lanes(dp);
	dp_start_core(tx->regs, dp->hpd == RKDRM_DP_HPD_PIN);
	enable_irq(tx->irq);
	return 0;
}

void dptx_power_off(struct rkdrm_dp *dp)
{
	struct dptx *tx = to_dptx(dp);

	disable_irq(tx->irq);
	writel(0, tx->regs + IRQ_ENABLE);

	if (tx->phy_is_on)
		phy_power_off(tx->phy);
	tx->phy_is_on = false;

	clk_bulk_disable_unprepare(ARRAY_SIZE(tx->clocks), tx->clocks);
}

static irqreturn_t dptx_interrupt(int irq, void *data)
{
	struct dptx *tx = data;
	u32 events = readl(tx->regs + IRQ_EVENTS) & readl(tx->regs + IRQ_ENABLE);

	if (events & EVENT_AUX_REPLY) {
		writel(EVENT_AUX_REPLY, tx->regs + IRQ_EVENTS);
		complete(&tx->aux_reply);
	}

	/* A plug, an unplug and a pulse all call for the same: to look at the sink again. */
	if (events & EVENT_HPD) {
		writel(readl(tx->regs + HPD_STATUS) & HPD_EVENTS, tx->regs + HPD_STATUS);
		rkdrm_dp_watch_soon(&tx->dp);
	}

	return IRQ_RETVAL(events);
}

int dptx_irq_init(struct dptx *tx)
{
	struct device *dev = tx->dp.dev;
	int ret;

	ret = devm_request_irq(dev, tx->irq, dptx_interrupt, IRQF_NO_AUTOEN, dev_name(dev), tx);
	return ret ? dev_err_probe(dev, ret, "cannot get the interrupt\n") : 0;
}
