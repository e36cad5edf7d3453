/* SPDX-License-Identifier: GPL-2.0-only */
/* A panel as its node describes it, in whichever spelling. */

#ifndef RKDRM_PANEL_DESCRIPTION_H
#define RKDRM_PANEL_DESCRIPTION_H

#include <drm/drm_connector.h>

#include <video/videomode.h>

#include <rkdrm/lib/sequence.h>

#define PANEL_MAX_TIMINGS	64

struct device_node;

enum panel_kind {
	PANEL_PLAIN,
	PANEL_DSI,
};

enum panel_delay {
	DELAY_PREPARE,
	DELAY_RESET,
	DELAY_INIT,
	DELAY_ENABLE,
	DELAY_DISABLE,
	DELAY_UNPREPARE,
	NUM_DELAYS,
};

/* A line of the log for each of these, at most. */
enum panel_note {
	NOTE_WIRING,
	NOTE_TIMING,
	NOTE_INIT,
	NOTE_EXIT,
	NUM_NOTES,
};

struct panel_description {
	/* The native one first. There may be none if there is an EDID. */
	struct videomode timings[PANEL_MAX_TIMINGS];
	unsigned int num_timings;

	u32 connector_type;
	u32 bus_format;
	u32 bpc;
	u32 width_mm;
	u32 height_mm;
	enum drm_panel_orientation orientation;

	u32 delay_ms[NUM_DELAYS];
	struct rkdrm_sequence init;
	struct rkdrm_sequence exit;

	const char *supply_name;	/* for regulator_get(); NULL if there is none */
	bool supply_inverted;
	bool no_hpd;

	u32 dsi_lanes;
	u32 dsi_format;
	u32 dsi_flags;

	/* Faults that the panel lights in spite of. */
	struct rkdrm_reason notes[NUM_NOTES];
};

/* description.c. @desc starts zeroed, and ends up pointing into @node. */
int panel_read_description(struct device_node *node, enum panel_kind kind,
			   struct panel_description *desc, struct rkdrm_reason *why);

/* timings.c */
int panel_read_timings(struct device_node *node, struct panel_description *desc,
		       struct rkdrm_reason *why);

#endif
