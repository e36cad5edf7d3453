// SPDX-License-Identifier: GPL-2.0-only
/* Hot-plug detect: on the transmitter's own pin, on a GPIO, or not wired at all. */

#include <linux/gpio/consumer.h>
#include <linux/interrupt.h>
#include <linux/iopoll.h>
#include <linux/of.h>

#include "displayport.h"

#define POLL_US		2000

/* The transmitter must be powered. Without a wire, this is always true. */
bool dp_hpd_is_high(struct rkdrm_dp *dp)
{
	if (dp->hpd == RKDRM_DP_HPD_GPIO)
		return gpiod_get_value_cansleep(dp->hpd_gpio) > 0;

	return dp->hpd == RKDRM_DP_HPD_NONE || dp->ops->read_hpd(dp);
}

/* Waits for a panel to wake up. One without the wire shows that by answering, if it ever does. */
void dp_hpd_wait(struct rkdrm_dp *dp, unsigned long us)
{
	bool high;
	int ret;

	if (dp->hpd == RKDRM_DP_HPD_NONE)
		read_poll_timeout(drm_dp_dpcd_probe, ret, !ret, POLL_US, min(us, PANEL_WAKE_US),
				  false, &dp->aux, DP_DPCD_REV);
	else
		read_poll_timeout(dp_hpd_is_high, high, high, POLL_US, us, false, dp);
}

static irqreturn_t gpio_interrupt(int irq, void *dp)
{
	rkdrm_dp_watch_soon(dp);
	return IRQ_HANDLED;
}

static int use_gpio(struct rkdrm_dp *dp)
{
	const char *name = dp->ops->connector_type == DRM_MODE_CONNECTOR_eDP ? "edp-hpd" : "dp-hpd";
	struct device *dev = dp->dev;
	int ret;

	dp->hpd_gpio = devm_gpiod_get(dev, "hpd", GPIOD_IN);
	if (IS_ERR(dp->hpd_gpio))
		return dev_err_probe(dev, PTR_ERR(dp->hpd_gpio), "cannot get hpd-gpios\n");

	ret = gpiod_to_irq(dp->hpd_gpio);
	if (ret >= 0)
		ret = devm_request_any_context_irq(dev, ret, gpio_interrupt,
						   IRQF_TRIGGER_RISING | IRQF_TRIGGER_FALLING, name, dp);

	return ret < 0 ? dev_err_probe(dev, ret, "hpd-gpios gives no interrupt\n") : 0;
}

enum rkdrm_dp_hpd dp_hpd_wiring(struct device_node *host, struct device_node *next)
{
	/* As on Rockchip's kernel and in mainline, force-hpd speaks only of the pin. */
	if (of_property_present(host, "hpd-gpios"))
		return RKDRM_DP_HPD_GPIO;

	/* What follows port 1 may say that it has no such wire, or that it reads the wire itself. */
	if (of_property_present(host, "force-hpd") || of_property_present(host, "no-hpd") ||
	    of_property_present(next, "no-hpd") || of_property_present(next, "hpd-gpios"))
		return RKDRM_DP_HPD_NONE;

	return RKDRM_DP_HPD_PIN;
}

int dp_hpd_init(struct rkdrm_dp *dp)
{
	dp->hpd = dp_hpd_wiring(dp->dev->of_node, dp->next_node);

	return dp->hpd == RKDRM_DP_HPD_GPIO ? use_gpio(dp) : 0;
}
