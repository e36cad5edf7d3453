/* SPDX-License-Identifier: GPL-2.0-only */
/* Suspending the console. Kbuild has the probes, for the one file that does it. */

#ifndef RKDRM_COMPAT_CLIENT_H
#define RKDRM_COMPAT_CLIENT_H

#ifdef RKDRM_HAVE_CLIENT_EVENTS
#include <drm/drm_client_event.h>
#else
#include <drm/drm_fb_helper.h>
#define drm_client_dev_suspend(drm)	drm_fb_helper_set_suspend_unlocked((drm)->fb_helper, true)
#define drm_client_dev_resume(drm)	drm_fb_helper_set_suspend_unlocked((drm)->fb_helper, false)
#endif

#ifdef RKDRM_HAVE_CONSOLE_LOCK_FLAG
#define drm_client_dev_suspend(drm)	drm_client_dev_suspend(drm, false)
#define drm_client_dev_resume(drm)	drm_client_dev_resume(drm, false)
#endif

#endif
