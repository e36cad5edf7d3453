/* SPDX-License-Identifier: GPL-2.0-only */
/* Picture parameter sets, between the kernel's DSC helpers, the panels and the outputs. */

#ifndef RKDRM_DSC_H
#define RKDRM_DSC_H

#include <drm/display/drm_dsc.h>

#include <rkdrm/lib/dsc.h>

/* What the DSI device of a described panel has as its dsc. The PPS is the truth. */
struct rkdrm_panel_dsc {
	struct drm_dsc_config config;
	u8 pps[RKDRM_DSI_PPS_SIZE];
};

static inline struct rkdrm_panel_dsc *to_rkdrm_panel_dsc(struct drm_dsc_config *config)
{
	return container_of(config, struct rkdrm_panel_dsc, config);
}

/*
 * Completes @config, which has the version, the slices' size and the two depths, for
 * an RGB picture of that size. Then puts the first RKDRM_DSC_PPS_USED bytes in @pps.
 */
int rkdrm_dsc_complete(struct drm_dsc_config *config, u32 width, u32 height, u8 *pps,
		       struct rkdrm_reason *why);

#endif
