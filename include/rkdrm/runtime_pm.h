/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef RKDRM_RUNTIME_PM_H
#define RKDRM_RUNTIME_PM_H

#include <linux/pm_runtime.h>

/*
 * After one failed resume, whoever asked for it, runtime PM refuses every other with -EINVAL.
 * A clock or a domain may well work the next time, so this forgets the error.
 */
static inline int rkdrm_runtime_get(struct device *dev)
{
	int ret = pm_runtime_resume_and_get(dev);

	if (ret == -EINVAL && !pm_runtime_set_suspended(dev))
		ret = pm_runtime_resume_and_get(dev);

	return ret;
}

#endif
