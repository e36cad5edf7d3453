// SPDX-License-Identifier: GPL-2.0-only
/* The transmitter has power while it sends, talks to the monitor or listens to CEC. */

#include <linux/pm_runtime.h>

#include <rkdrm/runtime_pm.h>

#include "qp.h"

int qp_power_get(struct qp *qp)
{
	int ret = rkdrm_runtime_get(qp->dev);

	if (ret)
		dev_err(qp->dev, "cannot power the transmitter: %pe\n", ERR_PTR(ret));

	return ret;
}

void qp_power_put(struct qp *qp)
{
	pm_runtime_put_sync(qp->dev);
}

static int qp_runtime_resume(struct device *dev)
{
	struct qp *qp = dev_get_drvdata(dev);
	unsigned int i;
	int ret;

	ret = clk_bulk_prepare_enable(qp->num_clocks, qp->clocks);
	if (ret)
		return ret;

	for (i = 0; i < ARRAY_SIZE(qp->desc->paths); i++)
		qp_set_bits(qp->vo_grf, qp->desc->paths[i], U16_MAX);

	if (qp->core)
		qp_core_wake(qp->core);
	qp_cec_wake(qp);
	return 0;
}

static int qp_runtime_suspend(struct device *dev)
{
	struct qp *qp = dev_get_drvdata(dev);

	qp_cec_sleep(qp);
	if (qp->core)
		qp_core_sleep(qp->core);

	clk_bulk_disable_unprepare(qp->num_clocks, qp->clocks);
	return 0;
}

/* Early, so that it is there when the card resumes. */
static int qp_resume_early(struct device *dev)
{
	struct qp *qp = dev_get_drvdata(dev);

	/* No interrupt tells of a monitor that has come or gone meanwhile. */
	if (qp->socket.connector) {
		qp_hpd_set_up(qp);
		rkdrm_hdmi_review_soon(&qp->socket, 0);
	}

	return pm_runtime_force_resume(dev);
}

const struct dev_pm_ops qp_pm_ops = {
	RUNTIME_PM_OPS(qp_runtime_suspend, qp_runtime_resume, NULL)
	LATE_SYSTEM_SLEEP_PM_OPS(pm_runtime_force_suspend, qp_resume_early)
};
