/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The drivers are written for the newest kernel. This header, which Kbuild puts
 * before every source file, supplies what older ones lack.
 */

#ifndef RKDRM_COMPAT_H
#define RKDRM_COMPAT_H

#include "linux.h"
#include "drm.h"

#endif
