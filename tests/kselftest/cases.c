// SPDX-License-Identifier: GPL-2.0-only
/* Long or timed forms of what the other programs try briefly. */

#include <signal.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

#include "support/staged.h"

#define FLIPS	1000
#define KILLS	20

static uint64_t frame_count(void)
{
	uint64_t sequence = 0;

	drmCrtcGetSequence(stage.card.fd, stage.screen->crtc, &sequence, NULL);
	return sequence;
}

TEST_STAGED(swapping_box_and_video_takes_one_frame)
{
	const struct plane *video = window_for_video(), *box = stage.primary;

	NEED(video, "YUV");
	if (video == box)
		box = next_window(video, stage.screen);
	NEED(box, "two windows");

	stage_clear();
	put(video, stage_surface(layout_yuv(video), 64, 48, NOISE, 1), 0, 0)->zpos = 0;
	put(box, stage_surface(layout_with_alpha(box), 32, 32, FLAT, 0x80ff4000), 40, 24)->zpos = 1;
	EXPECT_SHOWN();

	for (int i = 1; i < 5; i++) {
		drmModeAtomicReq *request;
		uint64_t before;

		layer_of(video)->zpos = i % 2;
		layer_of(box)->zpos = !(i % 2);
		request = stage_request();

		wait_for_frames(stage.screen, 1);
		before = frame_count();
		EXPECT_EQ(0, commit(stage.card.fd, request, 0, NULL));
		EXPECT_EQ(before + 1, frame_count());
		stage_sent();
	}
}

/* Each old buffer goes at its flip's event. It writes to @ready once the screen is lit. */
static void flip(unsigned int count, int ready)
{
	struct buffer old, next;
	struct card card;

	if (!card_open(&card))
		exit(1);

	old = buffer_for(&card.screens[0], 0);
	if (screen_light(&card.screens[0], &old) || write(ready, "", 1) != 1)
		exit(1);

	for (unsigned int i = 1; i <= count; i++, old = next) {
		next = buffer_for(&card.screens[0], i);
		if (screen_flip(&card.screens[0], &next) || !wait_for_flip(card.fd, NULL, NULL))
			exit(1);
		buffer_destroy(&old);
	}

	exit(have_model() &&
	     panel_crc(&card.screens[0]) != expected_crc(&card.screens[0], &old, whole(&old)));
}

/* Returns its status. It is killed after @us, unless that is 0. */
static int run_client(unsigned int flips, unsigned int us)
{
	int ready[2], status = -1;
	pid_t client;
	char byte;

	fflush(NULL);
	if (pipe(ready))
		return -1;

	client = fork();
	if (!client)
		flip(flips, ready[1]);

	close(ready[1]);
	if (client > 0 && read(ready[0], &byte, 1) == 1 && us) {
		usleep(us);
		kill(client, SIGKILL);
	}

	close(ready[0]);
	waitpid(client, &status, 0);
	return status;
}

FIXTURE(client) {
};

FIXTURE_SETUP(client)
{
	struct card card;

	if (!card_open(&card))
		SKIP(return, "needs a rockchip card with a screen, and no other program on it");
	close(card.fd);
}

FIXTURE_TEARDOWN(client)
{
}

TEST_F_TIMEOUT(client, frees_each_old_buffer_of_many_flips, 1800)
{
	EXPECT_EQ(0, run_client(FLIPS, 0));
}

TEST_F_TIMEOUT(client, is_killed_at_any_point_of_a_flip, 1800)
{
	for (int i = 0; i < KILLS; i++)
		EXPECT_EQ(SIGKILL, run_client(UINT32_MAX, 20000 + 850 * i));

	EXPECT_EQ(0, run_client(2, 0));
}

TEST_HARNESS_MAIN
