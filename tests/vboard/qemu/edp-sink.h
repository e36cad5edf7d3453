/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The receiver of an eDP panel. It knows the lanes, the AUX channel and its own power. */
#ifndef RKDRM_EDP_SINK_H
#define RKDRM_EDP_SINK_H

#include "qemu/timer.h"

#define EDP_LANES 4
#define EDP_AUX_BYTES 16
#define EDP_DPCD_SIZE 0x800
#define EDP_EDID_SIZE 512
#define EDP_MBPS_PER_CODE 270
#define EDP_HBR2 5400
#define EDP_HBR3 8100

#define EDP_AUX_DEAD "edp-aux-dead"
#define EDP_AUX_DEFER "edp-aux-defer"
#define EDP_BAD_EDID "edp-bad-edid"
#define EDP_NO_TRAINING "edp-no-training"
#define EDP_UNPLUG "edp-unplug"
#define EDP_UNPLUG_IN_TRAINING "edp-unplug-in-training"

/* As the DPCD numbers them. */
enum edp_pattern { EDP_NO_PATTERN, EDP_PATTERN_1, EDP_PATTERN_2, EDP_PATTERN_3, EDP_PATTERN_4 = 7 };

/* Bits of an AUX request's command. */
enum { AUX_READ = 1, AUX_STATUS_UPDATE = 2, AUX_MOT = 4, AUX_NATIVE = 8 };

/* The command of a reply, as it is on the wire. */
enum edp_reply {
	AUX_SILENCE = -1,
	AUX_ACK = 0,
	AUX_NACK = 1,
	AUX_DEFER = 2,
	AUX_I2C_NACK = 4,
	AUX_I2C_DEFER = 8,
};

struct edp_request {
	uint8_t command;
	uint32_t address;
	unsigned int size;
	uint8_t data[EDP_AUX_BYTES];
};

/* The levels are DisplayPort's, 0 to 3. A swing of -1 is none of them. */
struct edp_lane {
	bool driven;
	int swing, emphasis;
};

/* What a transmitter puts on the main link. */
struct edp_signal {
	unsigned int mbps;	/* of each lane; 0 if there is no signal */
	enum edp_pattern pattern;
	bool scrambled, enhanced, spread;
	struct edp_lane lanes[EDP_LANES];
};

/* What the panel and its cable can do. Wiring words set these. */
struct edp_abilities {
	unsigned int lanes, mbps, bits;
	unsigned int cable_lanes, cable_mbps;
	unsigned int swing, emphasis;	/* that the even lanes need */
	unsigned int ready_ms;		/* from power to HPD and the first answer */
	unsigned int defers;		/* before each answer */
	bool unplugged;
	bool basic;			/* neither enhanced framing nor spread spectrum */
	bool rate_table;		/* eDP 1.4's, in place of a highest rate */
	uint8_t edid[EDP_EDID_SIZE];
	unsigned int edid_size;
};

struct edp_lock {
	bool clock, symbols;
	int64_t steady_ns;		/* since when the lane has had this pattern and level */
	int swing, emphasis;		/* that the receiver asks for */
};

struct edp_sink {
	const char *name;
	struct edp_abilities can;
	/* Called when HPD changes by itself. */
	void (*changed)(void *opaque);
	void *opaque;
	QEMUTimer *timer;		/* ends the start-up, or a pulse of HPD */

	bool powered, ready, pulsing, pulled_out;
	uint8_t dpcd[EDP_DPCD_SIZE];
	uint8_t edid_segment, edid_offset;
	unsigned int deferred;
	struct edp_signal signal;
	struct edp_lock locks[EDP_LANES];
	uint64_t requests, trainings;
};

void edp_sink_init(struct edp_sink *sink, const char *name, void (*changed)(void *), void *opaque);
bool edp_sink_set_wiring(struct edp_sink *sink, const char *word);
void edp_sink_power(struct edp_sink *sink, bool on);
bool edp_sink_hpd(const struct edp_sink *sink);
/* The link drops, and the sink says so with a short pulse of HPD. */
void edp_sink_lose_link(struct edp_sink *sink);
/* A read leaves its answer in the request. */
enum edp_reply edp_sink_aux(struct edp_sink *sink, struct edp_request *request);

/* edp-training.c */
unsigned int edp_sink_lanes(const struct edp_sink *sink);
unsigned int edp_sink_mbps(const struct edp_sink *sink);
void edp_sink_listen(struct edp_sink *sink, const struct edp_signal *signal);
/* Brings the DPCD's link status up to date, for a transmitter that reads it. */
void edp_sink_tell_status(struct edp_sink *sink);
/* NULL if video can pass. */
const char *edp_sink_down_reason(const struct edp_sink *sink);
bool edp_sink_takes_video(const struct edp_sink *sink, unsigned int bits);

#endif
