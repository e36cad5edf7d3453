/* SPDX-License-Identifier: GPL-2.0-only */
/* Shared by the files that take a display over from the bootloader. */

#ifndef RKDRM_CORE_HANDOVER_H
#define RKDRM_CORE_HANDOVER_H

#include <rkdrm/handover.h>

#include "core.h"

/* The most that the controllers of a SoC have. */
#define RKDRM_MAX_FOUND		4

struct rkdrm_found {
	struct rkdrm_found_port port;
	struct device *dev;
	unsigned long dclk_hz;		/* before the controller's probe */
	bool stalled;			/* its pixel clock had been gated */
};

/* A picture in memory, and where the bootloader would put it on the screen. */
struct rkdrm_logo {
	phys_addr_t address;
	u32 width, height, pitch;
	u32 cpp;
	bool red_is_low;
	bool from_bottom;
	bool stretched;			/* otherwise it is centred */
	struct drm_tv_connector_state tv;
};

/* survey.c */
void rkdrm_handover_begin(void);
void rkdrm_handover_end(void);
const struct rkdrm_found *rkdrm_survey_result(unsigned int index);
int rkdrm_survey_map(struct rkdrm_device *rkdrm);
void rkdrm_survey_unmap(struct rkdrm_device *rkdrm);

/* keep.c */
bool rkdrm_keepers_exist(void);
void rkdrm_keepers_dismiss(void);
void rkdrm_keep_subsystem(void);
bool rkdrm_keeps_node(struct device_node *node);
bool rkdrm_clock_runs(struct clk *clk);
bool rkdrm_keep_clock(struct clk *clk);
void rkdrm_keep_nothing(void);

/* logo.c */
bool rkdrm_logo_is_announced(void);
bool rkdrm_logo_routes_omit(struct rkdrm_crtc *crtc, struct rkdrm_output *output);
int rkdrm_logo_find(struct rkdrm_crtc *crtc, const struct rkdrm_found_port *port,
		    const struct drm_display_mode *mode, struct rkdrm_logo *logo,
		    struct rkdrm_reason *why);
void rkdrm_logo_cover_regions(u64 *start, u64 *end);
void rkdrm_logo_free(struct device *dev);

/* logo_draw.c */
struct drm_framebuffer *rkdrm_logo_draw(struct drm_device *drm, const struct rkdrm_logo *logo,
					u32 width, u32 height);

/* handover.c */
int rkdrm_handover(struct rkdrm_device *rkdrm);

/* crtc.c */
struct rkdrm_timing rkdrm_mode_timing(const struct drm_display_mode *mode);

/* dclk.c */
void rkdrm_dclk_as_found(struct rkdrm_dclk *dclk, const struct rkdrm_route *route,
			 struct rkdrm_dclk_setting *setting);
int rkdrm_dclk_inherit(struct rkdrm_dclk *dclk, const struct rkdrm_dclk_setting *setting);

/* switch.c, with the output's lock held */
void rkdrm_output_inherit(struct rkdrm_output *output, const struct rkdrm_crtc_state *port);

#endif
