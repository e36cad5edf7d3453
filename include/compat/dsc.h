/* SPDX-License-Identifier: GPL-2.0-only */
/* The kernel's DSC helpers: old ones lack the standard's tables, and new ones are optional. */

#ifndef RKDRM_COMPAT_DSC_H
#define RKDRM_COMPAT_DSC_H

#include <drm/display/drm_dsc_helper.h>

#if defined(CONFIG_DRM_DISPLAY_DSC_HELPER) || defined(RKDRM_HAVE_DSC_TABLES)
#define COMPAT_COMPUTES_DSC true
#else
#define COMPAT_COMPUTES_DSC false
#define drm_dsc_set_const_params(config) ((void)(config))
#define drm_dsc_set_rc_buf_thresh(config) ((void)(config))
#define drm_dsc_setup_rc_params(config, ...) ((void)(config), -EOPNOTSUPP)
#define drm_dsc_initial_scale_value(config) ((void)(config), 0)
#endif

#endif
