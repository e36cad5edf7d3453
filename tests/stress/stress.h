/* SPDX-License-Identifier: GPL-2.0-only */
/* What the parts of the stress program share. It runs only on a virtual board. */

#ifndef RKDRM_TESTS_STRESS_H
#define RKDRM_TESTS_STRESS_H

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "../kselftest/support/model.h"
#include "../kselftest/support/objects.h"

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))
#define MAX_CRTCS		4
#define MAX_DISPLAYS		8
#define DEBUGFS			"/sys/kernel/debug/dri/display-subsystem/"
#define SHIM			"/sys/module/stress_shim/parameters/"

/* main.c */

/* Names the seed and the last note, and ends the process. */
[[gnu::noreturn, gnu::format(printf, 1, 2)]] void fail(const char *format, ...);
/* Goes to the kernel's log, so that a report there follows its cause. */
[[gnu::format(printf, 1, 2)]] void note(const char *format, ...);
/* Writes to a file of the kernel's. */
[[gnu::format(printf, 2, 3)]] bool put(const char *path, const char *format, ...);
/* Reads all of one. The text lasts until the next call. */
char *get(const char *path);

void reseed(uint64_t salt);
uint32_t below(uint32_t limit);

static inline bool one_in(uint32_t count)
{
	return !below(count);
}

static inline int between(int least, int most)
{
	return least + below(most - least + 1);
}

#define any_of(array)	((array)[below(ARRAY_SIZE(array))])

/* devices.c: those that our drivers had at the start */

struct part {
	char driver[96], name[64];
};

extern struct part parts[], *master;
extern unsigned int part_count;

void parts_find(void);
struct part *part_named(const char *name);
bool part_is_bound(const struct part *part);
/* Both wait for the work that follows. */
bool part_bind(const struct part *part);
void part_unbind(const struct part *part);
/* Binds all but the master. False unless each driver then has as many devices as at the start. */
bool parts_restore(void);
/* Whether cards get a console from now on. It leaves the master unbound. */
void console_set(bool on);
void settle(void);
bool suspend(void);

/* rig.c: the card, whose objects have the same IDs at each bind */

struct display {
	struct object object;
	uint32_t crtcs;
	unsigned int home;	/* a CRTC that few others need */
	drmModeModeInfo mode;
	const char *output;	/* the models' name for it */
	int64_t crc;		/* of display_light()'s picture */
};

struct rig {
	struct object crtcs[MAX_CRTCS], writeback;
	struct display displays[MAX_DISPLAYS];
	struct plane planes[MAX_PLANES];
	unsigned int crtc_count, display_count, plane_count, connector_count;
};

/* A buffer with one framebuffer. */
struct canvas {
	uint32_t handle, fb, width, height;
	struct layout layout;
	uint64_t size;
	uint8_t *bytes;
};

extern struct rig rig;

#define for_each_display(each) \
	for (struct display *each = rig.displays; each < rig.displays + rig.display_count; each++)
#define for_each_plane(each) \
	for (struct plane *each = rig.planes; each < rig.planes + rig.plane_count; each++)

void rig_read(void);
/* Negative if there is no card. */
int rig_open(void);
/* Waits for a card with all its connectors. */
int rig_await(void);
struct plane *plane_of_type(unsigned int crtc, uint32_t type);

void set(drmModeAtomicReq *request, const struct object *object, enum property_name name,
	 uint64_t value);
void set_plane(drmModeAtomicReq *request, const struct plane *plane, unsigned int crtc,
	       const struct canvas *canvas, int x, int y);
void set_plane_off(drmModeAtomicReq *request, const struct plane *plane);
/* The caller destroys the blob. */
uint32_t set_mode(int fd, drmModeAtomicReq *request, unsigned int crtc,
		  const drmModeModeInfo *mode);
uint32_t set_table(int fd, drmModeAtomicReq *request, unsigned int crtc, enum property_name name);
void set_all_off(drmModeAtomicReq *request);

bool buffer_make(int fd, struct canvas *canvas, uint32_t size);
/* Of a plane's line, or for AFBC of a line's share of the blocks. */
uint32_t least_pitch(struct layout layout, unsigned int plane, uint32_t width);
bool canvas_make(int fd, struct canvas *canvas, struct layout layout, uint32_t width,
		 uint32_t height);
void canvas_free(int fd, struct canvas *canvas);
/* The test picture. */
bool picture_make(int fd, struct canvas *canvas);

/* Lists its modes anew. False if it has none. */
bool display_probe(int fd, const struct display *display, drmModeModeInfo *mode);
/* Shows @picture there, and switches all else off. */
int display_light(int fd, const struct display *display, const struct canvas *picture);
bool display_shows_picture(const struct display *display);
/* Ends the program unless the display can be lit. The last two open the card themselves. */
void display_check_on(int fd, const struct display *display);
void display_check(const struct display *display);
void displays_check(void);
int all_off(int fd);

/* The kth of the ways to pull a cable, which come from the environment; false if there is none. */
bool cable_set(unsigned int k, bool plugged);
unsigned int cable_count(void);

/* client.c: one of the processes that commit at random */

enum tally { COMMITS, MODESETS, CURSORS, CAPTURES, REFUSALS, TALLIES };

/* @display is NULL for the one that has the whole card. @planes has a bit for each of its own. */
[[gnu::noreturn]] void client_run(int fd, const struct display *display, uint64_t planes,
			     unsigned long *tallies);

/* The commands. Each takes the number of rounds and the words after it. */
void run_bounds(unsigned long rounds, char **words);
void run_faults(unsigned long rounds, char **words);
void run_nodes(unsigned long rounds, char **words);
void run_soak(unsigned long commits, char **words);

#endif
