/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef RKDRM_PHY_HDPTX_EDP_H
#define RKDRM_PHY_HDPTX_EDP_H

#include "hdptx.h"

/* The PLL and the lanes keep their settings for each rate apart. */
enum hdptx_bank { HDPTX_RBR, HDPTX_HBR, HDPTX_HBR2, HDPTX_BANKS };

/* edp.c */
extern const struct hdptx_side hdptx_edp;

/* edp_levels.c */
int hdptx_set_edp_levels(struct hdptx *hdptx, enum hdptx_bank bank,
			 const struct phy_configure_opts_dp *dp);

#endif
