/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef RKDRM_RUNTIME_PM_H
#define RKDRM_RUNTIME_PM_H

#include <linux/pm_runtime.h>

/* As pm_runtime_resume_and_get(), but it tries again even if an earlier resume has failed. */
int rkdrm_runtime_get(struct device *dev);

#endif
