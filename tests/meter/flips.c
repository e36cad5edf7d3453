// SPDX-License-Identifier: GPL-2.0-only
/*
 * What updates of the first screen cost. With no arguments it prints a line for
 * each kind. With COMMAND COUNT... it only flips, and runs the command whenever
 * it has made that many flips in all. OWN_MODE in the environment keeps the
 * screen's mode, for a bus that is too slow for ours.
 */

#include <err.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "../kselftest/support/kms.h"
#include "../kselftest/support/model.h"

#define ROUNDS		101
#define WARM_UP		4
#define PLANES		4
#define SMALL		64
#define STILL_S		10

struct plane {
	uint32_t id;
	struct buffer buffers[2];
};

/* A thousand frames a second, so that few of the kernel's timer ticks fall into a flip. */
static const drmModeModeInfo fast_mode = {
	.clock = 66000,
	.hdisplay = 192, .hsync_start = 220, .hsync_end = 260, .htotal = 300,
	.vdisplay = 192, .vsync_start = 200, .vsync_end = 210, .vtotal = 220,
};

static struct screen screen;
static struct plane planes[PLANES], cursor;
static drmModeAtomicReq *requests[2];

static void must(int ret, const char *what)
{
	if (ret)
		errx(1, "%s: %s", what, strerror(abs(ret)));
}

static void await_event(void)
{
	if (!wait_for_flip(screen.fd, NULL, NULL))
		errx(1, "no flip event");
}

static void legacy_flip(unsigned int round)
{
	must(screen_flip(&screen, &planes[0].buffers[round % 2]), "page flip");
	await_event();
}

static void atomic_flip(unsigned int round)
{
	must(drmModeAtomicCommit(screen.fd, requests[round % 2],
				 DRM_MODE_ATOMIC_NONBLOCK | DRM_MODE_PAGE_FLIP_EVENT, NULL),
	     "commit");
	await_event();
}

static void legacy_cursor_move(unsigned int round)
{
	must(drmModeMoveCursor(screen.fd, screen.crtc, 10 + round, 20 + round), "cursor move");
}

static int compare(const void *a, const void *b)
{
	return *(const int64_t *)a - *(const int64_t *)b;
}

static int64_t median(int64_t *values)
{
	qsort(values, ROUNDS, sizeof(*values), compare);
	return values[ROUNDS / 2];
}

/* Medians, so that the odd timer tick does not count. */
static void measure(const char *name, void (*update)(unsigned int round))
{
	static const char *const names[] = { "vop_writes", "vop_reads", "instructions" };
	int64_t counts[3][ROUNDS], start = model_counter("instructions");
	int64_t overhead[3] = { [2] = model_counter("instructions") - start };

	for (unsigned int round = 0; round < WARM_UP; round++)
		update(round);

	for (unsigned int round = 0; round < ROUNDS; round++) {
		/* Time for the last commit's worker to finish, early in the frame. */
		usleep(200);
		for (int i = 0; i < 3; i++)
			counts[i][round] = -model_counter(names[i]);
		update(round);
		for (int i = 2; i >= 0; i--)
			counts[i][round] += model_counter(names[i]) - overhead[i];
	}

	printf("%s", name);
	for (int i = 0; i < 3; i++)
		printf(" %s=%" PRId64, names[i], median(counts[i]));
	puts("");
}

static void measure_commit(const char *name, struct plane *first, unsigned int count, bool move)
{
	for (int i = 0; i < 2; i++) {
		requests[i] = drmModeAtomicAlloc();
		for (struct plane *plane = first; plane < first + count; plane++) {
			if (move)
				request_set(requests[i], screen.fd, plane->id, "CRTC_X", 10 + i);
			else
				request_set(requests[i], screen.fd, plane->id, "FB_ID",
					    plane->buffers[i].fb);
		}
	}

	measure(name, atomic_flip);
	drmModeAtomicFree(requests[0]);
	drmModeAtomicFree(requests[1]);
}

/* Puts up any free plane of @type that takes a linear buffer. */
static bool add_plane(struct plane *plane, uint64_t type, int position)
{
	drmModePlaneRes *all = drmModeGetPlaneResources(screen.fd);
	struct screen on_plane = screen;
	struct placement place = { .x = position, .y = position, .width = SMALL, .height = SMALL };

	for (int i = 0; i < 2; i++)
		plane->buffers[i] = buffer_create(screen.fd, SMALL, SMALL, DRM_FORMAT_ARGB8888, 1);

	for (uint32_t i = 0; i < all->count_planes && !plane->id; i++) {
		on_plane.plane = all->planes[i];
		if (property_value(screen.fd, on_plane.plane, "type") == type &&
		    !property_value(screen.fd, on_plane.plane, "CRTC_ID") &&
		    !screen_show(&on_plane, &plane->buffers[0], place))
			plane->id = on_plane.plane;
	}

	drmModeFreePlaneResources(all);
	return plane->id;
}

static void remove_plane(struct plane *plane)
{
	must(drmModeSetPlane(screen.fd, plane->id, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0), "plane off");
	plane->id = 0;
}

/* Where a driver has no cursor plane, an overlay stands in for the atomic one. */
static void measure_cursor(void)
{
	bool real = add_plane(&cursor, DRM_PLANE_TYPE_CURSOR, 10);

	if (!real && !add_plane(&cursor, DRM_PLANE_TYPE_OVERLAY, 10))
		return;

	measure_commit("atomic_cursor", &cursor, 1, true);
	if (real) {
		must(drmModeSetCursor(screen.fd, screen.crtc, cursor.buffers[0].handle, SMALL,
				      SMALL), "cursor");
		measure("legacy_cursor", legacy_cursor_move);
	}
	remove_plane(&cursor);
}

static void measure_four_planes(void)
{
	for (int i = 1; i < PLANES; i++)
		if (!add_plane(&planes[i], DRM_PLANE_TYPE_OVERLAY, 40 * i) &&
		    !add_plane(&planes[i], DRM_PLANE_TYPE_CURSOR, 40 * i))
			return;

	measure_commit("four_planes", planes, PLANES, false);
	measure_commit("one_of_four", planes, 1, false);
}

static void measure_still(void)
{
	int64_t start = model_counter("vop_irqs"), settled;

	sleep(STILL_S);
	settled = model_counter("vop_irqs");
	sleep(STILL_S);
	printf("still settling=%" PRId64 " settled=%" PRId64 "\n", settled - start,
	       model_counter("vop_irqs") - settled);
}

static void light(const drmModeModeInfo *mode)
{
	screen.mode = *mode;
	planes[0].id = screen.plane;
	for (int i = 0; i < 2; i++)
		planes[0].buffers[i] = buffer_for(&screen, 0);

	must(screen_light(&screen, &planes[0].buffers[1]), "modeset");
}

static void flip_for_long(const char *command, char **counts)
{
	for (unsigned int round = 0; *counts; counts++) {
		while (round < strtoul(*counts, NULL, 10))
			legacy_flip(round++);

		/* What RCU frees takes a while. */
		sleep(1);
		if (system(command))
			errx(1, "%s failed", command);
	}
}

int main(int argc, char **argv)
{
	struct card card;

	if (!card_open(&card))
		errx(1, "no screen");

	screen = card.screens[0];
	light(getenv("OWN_MODE") ? &card.screens[0].mode : &fast_mode);
	if (argc > 2) {
		flip_for_long(argv[1], argv + 2);
		return 0;
	}

	measure("legacy_flip", legacy_flip);
	measure_commit("atomic_flip", planes, 1, false);
	measure_cursor();
	measure_four_planes();

	light(&card.screens[0].mode);
	legacy_flip(0);
	measure_still();
	return 0;
}
