// SPDX-License-Identifier: GPL-2.0-only
/* The transmitter's power, which is the device's runtime PM. */

#include <linux/pm_runtime.h>

#include <rkdrm/runtime_pm.h>

#include "displayport.h"

#define LINGER_MS	200	/* from one AUX transfer to the next */

static int transmitter_resume(struct device *dev)
{
	struct rkdrm_dp *dp = dev_get_drvdata(dev);

	return dp_power_on_as_found(dp) ? 0 : dp->ops->power_on(dp);
}

static int transmitter_suspend(struct device *dev)
{
	struct rkdrm_dp *dp = dev_get_drvdata(dev);

	dp->ops->power_off(dp);
	return 0;
}

/* A monitor may have come or gone meanwhile. */
static int system_resume(struct device *dev)
{
	int ret = pm_runtime_force_resume(dev);

	rkdrm_dp_watch_soon(dev_get_drvdata(dev));
	return ret;
}

const struct dev_pm_ops rkdrm_dp_pm_ops = {
	RUNTIME_PM_OPS(transmitter_suspend, transmitter_resume, NULL)
	SYSTEM_SLEEP_PM_OPS(pm_runtime_force_suspend, system_resume)
};
EXPORT_SYMBOL_GPL(rkdrm_dp_pm_ops);

/* Fails while the PHY is missing. */
int dp_power_get(struct rkdrm_dp *dp)
{
	return rkdrm_runtime_get(dp->dev);
}

void dp_power_put(struct rkdrm_dp *dp)
{
	pm_runtime_mark_last_busy(dp->dev);
	pm_runtime_put_autosuspend(dp->dev);
}

/* Of both channels. Logs why not. */
int dp_power_get_all(struct rkdrm_dp *dp)
{
	for_each_channel(channel, dp) {
		int ret = dp_power_get(channel);

		if (!ret)
			continue;

		if (channel != dp)
			dp_power_put(dp);
		return dp_fail(channel, FAULT_POWER, "cannot power up: %pe", ERR_PTR(ret));
	}

	return 0;
}

void dp_power_put_all(struct rkdrm_dp *dp)
{
	for_each_channel(channel, dp)
		dp_power_put(channel);
}

static void forbid_power(void *data)
{
	struct rkdrm_dp *dp = data;
	struct device *dev = dp->dev;

	/* A program may be in the middle of a transfer. */
	guard(mutex)(&dp->aux.hw_mutex);

	pm_runtime_dont_use_autosuspend(dev);
	pm_runtime_disable(dev);
	dp_forget_found(dp);

	/* Someone still holds it on, through sysfs perhaps, and the PHY cannot wait. */
	if (!pm_runtime_status_suspended(dev)) {
		dp->ops->power_off(dp);
		pm_runtime_set_suspended(dev);
	}
}

/* Lets the transmitter be powered for as long as @holder has the PHY. */
int devm_dp_allow_power(struct rkdrm_dp *dp, struct device *holder)
{
	pm_runtime_set_autosuspend_delay(dp->dev, LINGER_MS);
	pm_runtime_use_autosuspend(dp->dev);
	pm_runtime_enable(dp->dev);

	return devm_add_action_or_reset(holder, forbid_power, dp);
}
