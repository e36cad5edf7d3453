// SPDX-License-Identifier: GPL-2.0-only
/* The cursor plane, by atomic and by legacy calls. */

#include <poll.h>

#include "support/staged.h"

#define SIZE	64
#define MOVES	100
#define FLIPS	400
#define PHASE_STEP_NS	70

static const struct plane *cursor_plane(void)
{
	for_each_window(plane)
		if (plane->type == DRM_PLANE_TYPE_CURSOR)
			return plane;

	return NULL;
}

/* Legacy calls take a handle, and assume this layout. */
static struct surface image(uint32_t seed)
{
	struct surface surface = {
		.texture = { .fourcc = DRM_FORMAT_ARGB8888, .pattern = NOISE, .seed = seed },
		.width = SIZE, .height = SIZE, .pitches = { 4 * SIZE },
	};

	surface_create(stage.card.fd, &surface);
	return surface;
}

static int set_cursor(const struct surface *surface)
{
	struct rect place = layer_of(cursor_plane())->view.dst;

	put(cursor_plane(), surface, place.x, place.y);
	return drmModeSetCursor(stage.card.fd, stage.screen->crtc, surface->handle, SIZE, SIZE);
}

static int move_cursor(int x, int y)
{
	struct rect *place = &layer_of(cursor_plane())->view.dst;

	place->x = x;
	place->y = y;
	return drmModeMoveCursor(stage.card.fd, stage.screen->crtc, x, y);
}

/* A path that leaves the screen at all four edges. */
static int along(int step, int stride, int length)
{
	return step * stride % (length + SIZE + 8) - SIZE - 4;
}

static int follow_path(int step)
{
	return move_cursor(along(step, 7, stage.width), along(step + 3, 11, stage.height));
}

/* One frame may have begun before the call. */
static void settle(void)
{
	wait_for_frames(stage.screen, 2);
	stage_sent();
}

static uint64_t frame_number(void)
{
	uint64_t sequence = 0;

	drmCrtcGetSequence(stage.card.fd, stage.screen->crtc, &sequence, NULL);
	return sequence;
}

static int count_framebuffers(void)
{
	FILE *list = debugfs_open(stage.card.fd, "framebuffer");
	char line[256];
	int count = 0;

	while (list && fgets(line, sizeof(line), list))
		count += !strncmp(line, "framebuffer[", strlen("framebuffer["));
	if (list)
		fclose(list);

	return count;
}

#define WITH_CURSOR(first)					\
	do {							\
		NEED(cursor_plane(), "a cursor");		\
		first = image(1);				\
		ASSERT_EQ(0, set_cursor(&first));		\
		ASSERT_EQ(0, move_cursor(4, 4));		\
		settle();					\
	} while (0)

TEST_STAGED(atomic_moves)
{
	const struct plane *plane = cursor_plane();
	struct surface surface;
	uint64_t size;

	NEED(plane, "a cursor");
	ASSERT_EQ(0, drmGetCap(stage.card.fd, DRM_CAP_CURSOR_WIDTH, &size));
	EXPECT_GE(size, SIZE);

	surface = image(1);
	for (int i = 0; i < MOVES; i++) {
		put(plane, &surface, along(i, 7, stage.width), along(i + 3, 11, stage.height));
		EXPECT_SHOWN();
	}
}

TEST_STAGED(legacy_moves)
{
	struct surface first;

	WITH_CURSOR(first);

	for (int i = 0; i < MOVES; i++) {
		ASSERT_EQ(0, follow_path(i));
		settle();
	}

	ASSERT_EQ(0, drmModeSetCursor(stage.card.fd, stage.screen->crtc, 0, 0, 0));
	take_off(cursor_plane());
	settle();
}

/* A call that waits always ends in a later frame. On a slow machine, some others do too. */
TEST_STAGED(legacy_calls_do_not_wait)
{
	int moves = 0, changes = 0;
	struct surface images[2];

	WITH_CURSOR(images[0]);
	images[1] = image(2);

	for (int i = 0; i < MOVES; i++) {
		uint64_t before = frame_number();

		ASSERT_EQ(0, follow_path(i));
		moves += frame_number() == before;
	}
	ASSERT_EQ(0, move_cursor(8, 2));
	settle();

	for (int i = 0; i < MOVES; i++) {
		uint64_t before = frame_number();

		ASSERT_EQ(0, set_cursor(&images[i % 2]));
		changes += frame_number() == before;
	}
	settle();

	EXPECT_GE(moves, MOVES / 10);
	EXPECT_GE(changes, MOVES / 10);
}

/* A move just after the frame start asks for the next latch, and must not hide this one. */
TEST_STAGED(legacy_moves_do_not_delay_a_flip)
{
	struct pollfd event = { .fd = stage.card.fd, .events = POLLIN };
	struct buffer buffer = buffer_for(stage.screen, 1);
	struct surface first;
	int late = 0, step = 0;

	NEED(is_vop2(stage.primary), "VOP 2");
	WITH_CURSOR(first);
	ASSERT_EQ(0, screen_show(stage.screen, &buffer, whole(&buffer)));

	for (int i = 0; i < FLIPS; i++) {
		unsigned int flushed, shown;

		ASSERT_EQ(0, screen_flip(stage.screen, &buffer));
		usleep(100);
		flushed = frame_number();

		/* Or each frame would start at the same point of a move. */
		for (int64_t start = now_ns(); now_ns() - start < i * PHASE_STEP_NS;)
			continue;

		while (!poll(&event, 1, 0))
			ASSERT_EQ(0, move_cursor(step++ % 8, 4));

		ASSERT_TRUE(wait_for_flip(event.fd, NULL, &shown));
		late += shown > flushed + 1;
	}

	EXPECT_EQ(0, late);
}

/* Here a call that waited would time out. To free a buffer that is still read is a violation. */
TEST_STAGED(legacy_calls_while_nothing_latches)
{
	struct surface old;
	int64_t picture;
	int framebuffers;

	NEED(have_model(), "a virtual board");
	WITH_CURSOR(old);
	picture = panel_crc(stage.screen);
	framebuffers = count_framebuffers();

	model_ask("fault latch-late on");
	for (int i = 0; i < 12; i++) {
		struct surface next = image(2 + i);

		EXPECT_EQ(0, follow_path(5 * i));
		EXPECT_EQ(0, set_cursor(&next));
		surface_destroy(&old);
		old = next;
	}
	EXPECT_EQ(0, move_cursor(10, 2));
	wait_for_frames(stage.screen, 2);
	EXPECT_EQ(picture, panel_crc(stage.screen));
	model_ask("fault latch-late off");
	settle();

	for (int i = 0; i < 500 && count_framebuffers() > framebuffers; i++)
		wait_for_frames(stage.screen, 2);
	EXPECT_EQ(framebuffers, count_framebuffers());
}

TEST_STAGED(old_images_are_freed_at_once_by_the_client)
{
	struct surface old;
	int framebuffers;

	WITH_CURSOR(old);
	framebuffers = count_framebuffers();

	for (int i = 0; i < 40; i++) {
		struct surface next = image(2 + i);

		ASSERT_EQ(0, set_cursor(&next));
		surface_destroy(&old);
		old = next;
	}

	/* With the last change not yet latched. */
	stage_assume();
	stage.port->off = true;
	EXPECT_SHOWN();
	for (int i = 0; i < 500 && count_framebuffers() > framebuffers; i++)
		usleep(10000);
	EXPECT_EQ(framebuffers, count_framebuffers());

	stage.port->off = false;
	EXPECT_SHOWN();
}

TEST_STAGED(legacy_moves_among_flips)
{
	struct surface first;

	WITH_CURSOR(first);

	for (int i = 0; i < 30; i++) {
		const struct surface *next = stage_surface(layout_opaque(stage.primary),
							   stage.width, stage.height, NOISE, i % 2);

		put(stage.primary, next, 0, 0);
		ASSERT_EQ(0, drmModePageFlip(stage.card.fd, stage.screen->crtc, next->fb,
					     DRM_MODE_PAGE_FLIP_EVENT, NULL));
		for (int j = 0; j < 3; j++)
			ASSERT_EQ(0, follow_path(3 * i + j));
		ASSERT_TRUE(wait_for_flip(stage.card.fd, NULL, NULL));
		settle();
	}
}

TEST_HARNESS_MAIN
