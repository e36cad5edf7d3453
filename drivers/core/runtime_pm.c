// SPDX-License-Identifier: GPL-2.0-only
/*
 * After one failed resume, whoever asked for it, runtime PM refuses every other with -EINVAL.
 * A clock or a domain may well work the next time, so we have it forget the error.
 */

#include <linux/of.h>

#include <rkdrm/runtime_pm.h>

#include "core.h"

/* A controller's IOMMU resumes before it, and keeps an error of its own. */
static void forget_iommu_error(struct device *dev)
{
	struct device_node *node __free(device_node) = of_parse_phandle(dev->of_node, "iommus", 0);
	struct device *iommu = node ? rkdrm_find_device(node) : NULL;

	/* This is refused, and changes nothing, unless there is an error. */
	if (iommu)
		pm_runtime_set_suspended(iommu);

	put_device(iommu);
}

int rkdrm_runtime_get(struct device *dev)
{
	int ret = pm_runtime_resume_and_get(dev);

	if (ret != -EINVAL || pm_runtime_set_suspended(dev))
		return ret;

	forget_iommu_error(dev);
	return pm_runtime_resume_and_get(dev);
}
EXPORT_SYMBOL_GPL(rkdrm_runtime_get);
