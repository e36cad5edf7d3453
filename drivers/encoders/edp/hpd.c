// SPDX-License-Identifier: GPL-2.0-only
/* The controller's own pin for hot-plug detect. */

#include <linux/delay.h>
#include <linux/interrupt.h>

#include "edp.h"

#define DEGLITCH_CYCLES		6750	/* 281 us, well under the shortest pulse */
#define SETTLE_US		1000

#define HPD_EVENTS		(HPD_PLUGGED | HPD_LOST | HPD_CHANGED)

/* For a controller that has just been reset. */
void edp_hpd_start(struct edp *edp)
{
	/* The AUX channel heeds the pin, even where nothing is wired to it. */
	if (edp->dp.hpd != RKDRM_DP_HPD_PIN) {
		edp_update(edp, CORE_STATUS, HPD_FORCED, HPD_FORCED);
		return;
	}

	edp_write_wide(edp, HPD_DEGLITCH, 2, DEGLITCH_CYCLES);
	fsleep(SETTLE_US);

	edp_write(edp, IRQ_HPD_EVENTS, HPD_EVENTS);
	edp_write(edp, IRQ_LINK_EVENTS, EVENT_HPD_PULSE);
	edp_write(edp, IRQ_HPD_MASK, HPD_EVENTS);
	edp_write(edp, IRQ_LINK_MASK, EVENT_HPD_PULSE);
}

bool edp_hpd_read(struct rkdrm_dp *dp)
{
	return edp_read(to_edp(dp), CORE_STATUS) & HPD_HIGH;
}

/* A plug, an unplug and a pulse all call for the same: to look at the sink again. */
static irqreturn_t controller_interrupt(int irq, void *data)
{
	struct edp *edp = data;
	u32 changes = edp_read(edp, IRQ_HPD_EVENTS) & HPD_EVENTS;
	u32 pulse = edp_read(edp, IRQ_LINK_EVENTS) & EVENT_HPD_PULSE;

	if (!changes && !pulse)
		return IRQ_NONE;

	edp_write(edp, IRQ_HPD_EVENTS, changes);
	edp_write(edp, IRQ_LINK_EVENTS, pulse);
	rkdrm_dp_watch_soon(&edp->dp);
	return IRQ_HANDLED;
}

int edp_hpd_init(struct edp *edp)
{
	struct device *dev = edp->dp.dev;
	int ret;

	ret = devm_request_irq(dev, edp->irq, controller_interrupt, IRQF_NO_AUTOEN, dev_name(dev), edp);
	return ret ? dev_err_probe(dev, ret, "cannot get the interrupt\n") : 0;
}
