/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef RKDRM_HDMI_COMMON_H
#define RKDRM_HDMI_COMMON_H

#include <rkdrm/hdmi.h>

/* review.c */
void hdmi_review(struct work_struct *work);

#endif
