// SPDX-License-Identifier: GPL-2.0-only
/* An idle port raises no interrupts, and yet its frames are counted. */

#include "support/staged.h"

/* A panel's clock may be this far from its mode's. */
#define CLOCK_TOLERANCE	0.01

static double frame_ns(const drmModeModeInfo *mode)
{
	int fields = mode->flags & DRM_MODE_FLAG_INTERLACE ? 2 : 1;

	return 1e6 * mode->htotal * mode->vtotal / mode->clock / fields;
}

TEST_STAGED(vblank_count_and_time_after_a_second)
{
	double period = frame_ns(&stage.screen->mode);
	uint64_t counts[2], times[2];
	int64_t before, after;
	double frames;

	wait_for_frames(stage.screen, 1);
	ASSERT_EQ(0, drmCrtcGetSequence(stage.card.fd, stage.screen->crtc, &counts[0], &times[0]));
	usleep(1250000);

	before = now_ns();
	wait_for_frames(stage.screen, 1);
	ASSERT_EQ(0, drmCrtcGetSequence(stage.card.fd, stage.screen->crtc, &counts[1], &times[1]));
	after = now_ns();

	EXPECT_GE(times[1], before - period);
	EXPECT_LE(times[1], after + period);

	frames = (times[1] - times[0]) / period;
	EXPECT_NEAR(frames, counts[1] - counts[0], 1 + frames * CLOCK_TOLERANCE);

	stage.port->look.background = 0x102030;
	take_off(stage.primary);
	EXPECT_SHOWN();
}

TEST_HARNESS_MAIN
