// SPDX-License-Identifier: GPL-2.0-only
/*
 * After one failed resume, whoever asked for it, runtime PM refuses every other with -EINVAL.
 * A clock or a domain may well work the next time, so we have it forget the error.
 */

#include <linux/of.h>

#include <rkdrm/runtime_pm.h>

#include "core.h"

/* A supplier resumes before @dev, and keeps an error of its own. */
static void forget_suppliers_error(struct device *dev, const char *property)
{
	struct device_node *node __free(device_node) = of_parse_phandle(dev->of_node, property, 0);
	struct device *supplier = node ? rkdrm_find_device(node) : NULL;

	/* This is refused, and changes nothing, unless there is an error. */
	if (supplier)
		pm_runtime_set_suspended(supplier);

	put_device(supplier);
}

int rkdrm_runtime_get(struct device *dev)
{
	int ret = pm_runtime_resume_and_get(dev);

	if (ret != -EINVAL || pm_runtime_set_suspended(dev))
		return ret;

	forget_suppliers_error(dev, "iommus");
	forget_suppliers_error(dev, "phys");
	return pm_runtime_resume_and_get(dev);
}
EXPORT_SYMBOL_GPL(rkdrm_runtime_get);
