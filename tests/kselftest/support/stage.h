/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A test describes the scene that it wants on all screens. A commit sends what has changed and,
 * on a virtual board, puts the scene and the panels' pictures into the journal.
 *
 * The environment may say SCREEN=index for another screen than the first, and what the device tree
 * sets: LAYERS=count of that screen's plane mask, DSP_LUT=index of a screen with the table
 * GAMMA_TREE, and LINK=656 or 1120 for the parallel output. CUBE=17 is for the larger 3D table.
 * PANEL0 and so on name the models' outputs, unless those are DSI in order and then parallel.
 */

#ifndef RKDRM_TESTS_STAGE_H
#define RKDRM_TESTS_STAGE_H

#include "debug.h"
#include "objects.h"
#include "picture.h"
#include "surface.h"

#define NEUTRAL		50

enum { BRIGHTNESS, CONTRAST, SATURATION, HUE, KNOBS };

struct layer {
	const struct screen *screen;	/* NULL if the plane is off */
	const struct surface *surface;
	uint32_t zpos;
	struct view view;
};

struct port {
	struct look look;
	uint32_t knobs[KNOBS];
	uint32_t off;
};

struct scene {
	struct layer layers[MAX_PLANES];
	struct port ports[MAX_SCREENS];
};

struct stage {
	const char *test;
	struct card card;
	struct plane planes[MAX_PLANES];
	unsigned int plane_count;
	struct object crtcs[MAX_SCREENS], connectors[MAX_SCREENS];
	struct scene wanted, shown;

	/* Of the screen under test. */
	const struct screen *screen;
	const struct plane *primary;
	struct port *port;
	int width, height;
};

/* Each test is a process, with one card. */
extern struct stage stage;

/* A number from the environment. */
int setting(const char *name, int otherwise);

/* Lights every screen, with a backdrop. False if card_open() is. */
bool stage_open(const char *test);
/* Leaves all properties as the console and other programs expect them. */
void stage_close(void);

/* Wants no plane, and every property at its default. */
void stage_clear(void);
/* The same, but for noise all over each screen's primary plane. */
void stage_reset(void);

/* Makes it on first use. */
const struct surface *stage_surface(const struct layout *layout, int width, int height,
				    enum pattern pattern, uint32_t seed);

static inline struct layer *layer_of(const struct plane *plane)
{
	return &stage.wanted.layers[plane->index];
}

/* Wants all of @surface on the screen under test, with the plane's default properties. */
struct layer *put(const struct plane *plane, const struct surface *surface, int x, int y);
void take_off(const struct plane *plane);

const struct plane *primary_of(const struct screen *screen);
/* The next window after @plane, or the first, that @screen may use. */
const struct plane *next_window(const struct plane *plane, const struct screen *screen);
/* One for linear NV12 on the screen under test, or NULL. */
const struct plane *window_for_video(void);
unsigned int layers_of(const struct screen *screen);

#define for_each_window_of(each, screen) \
	for (const struct plane *each = NULL; (each = next_window(each, screen));)
#define for_each_window(each)	for_each_window_of(each, stage.screen)

/* commit.c */

/*
 * Returns 0 or a negative errno: -ENOENT for a value that is not offered, and -EPROTO if the driver
 * wrote a register for a commit that it only checked or refused, or if the two answers differ.
 * After a refusal the journal gets the old scene once more.
 */
int stage_commit(void);
/* What the next commit would send; the caller may add to it. */
drmModeAtomicReq *stage_request(void);
/* Take the wanted scene as shown, if the test sends it by other means. The second records it. */
void stage_assume(void);
void stage_sent(void);
/* What the driver logs when it checks the wanted scene. NULL without the right to read that. */
const char *stage_reason(void);

/* record.c */
void stage_record(void);
/* The wanted planes, for a message. */
const char *stage_describe(void);

#endif
