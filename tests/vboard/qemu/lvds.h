/* SPDX-License-Identifier: GPL-2.0-or-later */
/* LVDS: the transmitters, the slots of their lanes, and the panel that reads them. */
#ifndef RKDRM_LVDS_H
#define RKDRM_LVDS_H

#include "dphy.h"
#include "panel.h"
#include "source.h"

#define LVDS_LANES 4
#define LVDS_SLOTS 7
#define LVDS_CHANNELS 2
#define LVDS_FORMATS 4

/* The signal in each time slot of each lane: "R0" to "B7", "HS", "VS", "DE", or "0". */
struct lvds_slots {
	char name[LVDS_LANES][LVDS_SLOTS][3];
};

/* How a panel reads its lanes. */
struct lvds_mapping {
	const char *word;
	unsigned int lanes, bits;
	const struct lvds_slots *slots;
};

/* What a transmitter makes of its feed. */
struct lvds_channel {
	struct rk_feed feed;
	struct rk_serialiser phy;
	unsigned int format;	/* the GRF's code */
	bool mirrored;		/* each lane's slots go out last to first */
};

struct lvds_transmitter {
	struct lvds_channel (*channel)(struct rk_soc *soc, unsigned int index);
	/* Optional: reports settings that are wrong although a picture may come through. */
	void (*check)(struct rk_soc *soc, unsigned int index, const struct lvds_channel *channel);
};

struct lvds_connector {
	const char *name;
	const struct lvds_transmitter *transmitter;
	unsigned int first_channel;
	bool has_second_channel;
	struct rk_panel_pins panel;
};

/* lvds-slots.c */
extern const struct lvds_mapping lvds_mappings[];	/* ends with no word */
struct lvds_slots lvds_slots_sent(const struct lvds_channel *channel);
void lvds_slots_mirror(struct lvds_slots *slots);
bool lvds_finds_enable(const struct lvds_slots *sent, const struct lvds_mapping *mapping);
/* Puts each pixel into the slots, and takes it out again as the panel does. */
void lvds_transmit(struct rk_picture *picture, const struct lvds_slots *sent,
		   const struct lvds_mapping *mapping);

/* lvds-combo.c */
extern const struct lvds_transmitter lvds_px30, lvds_rk3128, lvds_rk3568;

/* lvds-rk3288.c */
extern const struct lvds_transmitter lvds_rk3288;
void lvds_rk3288_create(struct rk_soc *soc);
/* Why the PHY's pads do not carry the parallel output's data, or NULL if they do. */
const char *lvds_rk3288_ttl_down_reason(struct rk_soc *soc);

/* lvds-panel.c */
void lvds_panel_create(struct rk_soc *soc, const struct lvds_connector *connector);

#endif
