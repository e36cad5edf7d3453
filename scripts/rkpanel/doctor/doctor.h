/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef RKPANEL_DOCTOR_H
#define RKPANEL_DOCTOR_H

#include "doctor/system.h"

/* The worst that a screen has is its verdict. */
enum level {
	LEVEL_OK,
	LEVEL_NOTE,
	LEVEL_DOUBT,	/* it darkens most screens, and some need it */
	LEVEL_UNUSED,	/* nothing is connected, which may be as intended */
	LEVEL_FAULT,
};

struct finding {
	const char *check;
	enum level level;
	const char *text;
};

struct output_kind {
	const char *suffix;	/* of its compatible */
	const char *module;	/* NULL if rkdrm has none */
	bool takes_monitor;
};

/* An output of the SoC, with what is before and behind it. Any but @subsystem may be NULL. */
struct screen {
	struct dt_node *subsystem;
	struct dt_node *controller;	/* an enabled VOP that feeds it */
	struct dt_node *port;		/* that VOP's */
	struct dt_node *output;
	const struct output_kind *kind;
	struct dt_node *sink;		/* a panel or a bridge */

	struct map report;		/* its lines in debugfs outputs */
	const char *check;		/* that is running */
	struct buffer findings;		/* struct finding */
};

/* screens.c */
void find_screens(struct dt_node *subsystem, struct buffer *screens);
/* Empty if the driver does not say. */
const char *reported(const struct screen *screen, const char *key);
bool reports(const struct screen *screen, const char *key, const char *values);
/* Whether @node is for rkdrm's own panel driver, whatever else it lists. */
bool is_described_panel(const struct dt_node *node);

/* graph.c */
struct dt_node *graph_controller(const struct dt_node *subsystem, unsigned int index);
/* The node at the far end of @node if that is an endpoint, enabled or not. */
struct dt_node *graph_far_node(const struct dt_node *node);
struct dt_node *graph_find_sink(const struct dt_node *output);
void graph_find_port(struct screen *screen);

/* findings.c. Returns whether later checks are still of use. */
__printf(3, 4) bool found(struct screen *screen, enum level level, const char *format, ...);
/* The driver's last error about the screen, or a word on why there is none. */
const char *logged_reason(const struct screen *screen);
/* The first of the worst. */
const struct finding *main_finding(const struct screen *screen);

/* The checks. After one that returns false, the rest would only see its consequences. */
bool check_driver(struct screen *screen);	/* binding.c */
bool check_deferred(struct screen *screen);
bool check_graph(struct screen *screen);	/* graph.c */
bool check_panel(struct screen *screen);	/* binding.c */
bool check_mode(struct screen *screen);		/* picture.c */
bool check_supply(struct screen *screen);	/* wiring.c */
bool check_pins(struct screen *screen);
bool check_backlight(struct screen *screen);
bool check_clocks(struct screen *screen);	/* picture.c */
bool check_answer(struct screen *screen);
bool check_underruns(struct screen *screen);	/* faults.c */

/* wiring.c: false, with a finding, if another device has a pin of a panel that has no driver. */
bool check_pins_are_free(struct screen *screen);

#endif
