/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef RKDRM_RUNTIME_PM_H
#define RKDRM_RUNTIME_PM_H

#include <linux/pm_runtime.h>

/* Runtime PM would refuse every later resume, though a clock or a domain may fail only once. */
static inline void rkdrm_runtime_forget_error(struct device *dev, int error)
{
	if (error < 0 && error != -EACCES)
		pm_runtime_set_suspended(dev);
}

/* pm_runtime_resume_and_get(), which may be tried again. */
static inline int rkdrm_runtime_get(struct device *dev)
{
	int ret = pm_runtime_resume_and_get(dev);

	rkdrm_runtime_forget_error(dev, ret);
	return ret;
}

#endif
