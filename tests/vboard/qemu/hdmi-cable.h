/* SPDX-License-Identifier: GPL-2.0-or-later */
/* An HDMI socket and the cable to its monitor, whichever transmitter is behind it. */
#ifndef RKDRM_HDMI_CABLE_H
#define RKDRM_HDMI_CABLE_H

#include "monitor.h"
#include "output.h"
#include "panel.h"

/* Steps of a driver's work at which the cable can be pulled. */
enum hdmi_step {
	HDMI_STEP_NONE, HDMI_STEP_EDID, HDMI_STEP_COMPOSER, HDMI_STEP_SCDC, HDMI_STEP_PHY,
	HDMI_STEP_VIDEO, HDMI_STEPS
};

struct hdmi_cable {
	struct rk_panel *panel;
	struct rk_monitor *monitor;
	GHashTable *monitors;		/* struct rk_edid by name */
	enum hdmi_step unplug_at;
	QEMUTimer *power_timer;
};

extern const struct rk_request_type hdmi_requests[];
extern const char *const hdmi_faults[];

/* Sockets are numbered in the order of these calls. */
void hdmi_cable_init(struct hdmi_cable *cable, struct rk_panel *panel, struct rk_monitor *monitor);
bool hdmi_cable_set_wiring(struct hdmi_cable *cable, const char *word);
void hdmi_reached(struct hdmi_cable *cable, enum hdmi_step step);

/* hdmi-dma.c */
extern const struct rk_block_ops hdmi_dma_ops;

/* hdmi-qp-socs.c */
void hdmi_qp_create(struct rk_soc *soc);

#endif
