// SPDX-License-Identifier: GPL-2.0-only
/* The transmitter's power, its HPD pin and its interrupt. */

#include <linux/bitfield.h>
#include <linux/delay.h>
#include <linux/interrupt.h>
#include <linux/iopoll.h>
#include <linux/phy/phy.h>

#include "dptx.h"

#define RESET_US		10
#define SETTLE_US		3000
#define PLUG_POLL_US		2000
#define PLUG_TIMEOUT_US		200000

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

static bool is_plugged(u32 status)
{
	return FIELD_GET(HPD_STATE, status) == STATE_PLUGGED;
}

bool dptx_hpd_read(struct rkdrm_dp *dp)
{
	return is_plugged(readl(to_dptx(dp)->regs + HPD_STATUS));
}

/* The transmitter believes a high pin only after a while. A monitor that was there is no event. */
static void start_hpd(struct dptx *tx)
{
	u32 status;

	fsleep(SETTLE_US);
	readl_poll_timeout(tx->regs + HPD_STATUS, status, !(status & HPD_PIN_HIGH) || is_plugged(status),
			   PLUG_POLL_US, PLUG_TIMEOUT_US);

	writel(status & HPD_EVENTS, tx->regs + HPD_STATUS);
	writel(HPD_EVENTS, tx->regs + HPD_ENABLE);
}

int dptx_power_on(struct rkdrm_dp *dp)
{
	bool has_pin = dp->hpd == RKDRM_DP_HPD_PIN;
	struct dptx *tx = to_dptx(dp);
	int ret;

	ret = clk_bulk_prepare_enable(ARRAY_SIZE(tx->clocks), tx->clocks);
	if (ret)
		return ret;

	dptx_reset(tx, RESET_EVERYTHING);
	dptx_video_stop(dp);
	dptx_stop_lanes(dp);

	/* The AUX channel heeds the pin, even where nothing is wired to it. */
	dptx_update(tx, CORE_CONTROL, CONTROL_TRAINS_ITSELF | CONTROL_HPD_FORCED,
		    has_pin ? 0 : CONTROL_HPD_FORCED);
	if (has_pin)
		start_hpd(tx);

	writel(EVENT_AUX_REPLY | (has_pin ? EVENT_HPD : 0), tx->regs + IRQ_ENABLE);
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
