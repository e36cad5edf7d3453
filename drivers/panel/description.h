/* SPDX-License-Identifier: GPL-2.0-only */
/* A panel as its node describes it, in whichever spelling. */

#ifndef RKDRM_PANEL_DESCRIPTION_H
#define RKDRM_PANEL_DESCRIPTION_H

#include <drm/drm_connector.h>

#include <rkdrm/lib/dsc.h>
#include <rkdrm/lib/sequence.h>
#include <rkdrm/panel.h>

#define PANEL_MAX_ID_SIZE	8

enum panel_kind {
	PANEL_PLAIN,
	PANEL_DSI,
	PANEL_SPI,
	PANEL_SPI_GPIO,		/* bit-banged by this driver */
	PANEL_MCU,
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
	NOTE_FRAME,
	NOTE_DSC,
	NUM_NOTES,
};

struct panel_description {
	struct rkdrm_panel_facts facts;

	u32 connector_type;
	u32 width_mm;
	u32 height_mm;
	enum drm_panel_orientation orientation;

	u32 delay_ms[NUM_DELAYS];
	struct rkdrm_sequence init;
	struct rkdrm_sequence exit;
	struct rkdrm_sequence frame;
	bool has_reads;		/* otherwise a record of that type means something else */

	/* What it answers, after a dummy byte, to @id_command. */
	const u8 *id;
	unsigned int id_size;
	u8 id_command;

	const char *supply_name;	/* for regulator_get(); NULL if there is none */
	bool supply_inverted;
	bool no_hpd;

	u32 dsi_lanes;
	u32 dsi_format;
	u32 dsi_flags;
	bool compressed;
	struct rkdrm_dsc dsc;	/* from its PPS, or what to compute one for */

	/* Faults that the panel lights in spite of. */
	struct rkdrm_reason notes[NUM_NOTES];
};

/* description.c */
enum panel_kind panel_kind_of_platform_node(struct device_node *node);
/* @desc starts zeroed, and ends up pointing into @node. */
int panel_read_description(struct device_node *node, enum panel_kind kind,
			   struct panel_description *desc, struct rkdrm_reason *why);

/* timings.c */
struct device_node *panel_native_timing(struct device_node *node);
int panel_read_timings(struct device_node *node, struct panel_description *desc,
		       struct rkdrm_reason *why);

#endif
