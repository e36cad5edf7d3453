// SPDX-License-Identifier: GPL-2.0-only
/* Vblank and page flips. On a virtual board, a fetch from a freed buffer is a violation. */

#include <fcntl.h>

#include "support/fixture.h"

TEST_LIT(vblanks_count_up)
{
	drmVBlank vblank = { };
	unsigned int start;

	vblank.request.type = DRM_VBLANK_RELATIVE |
			      self->screen->crtc_index << DRM_VBLANK_HIGH_CRTC_SHIFT;
	vblank.request.sequence = 1;
	ASSERT_EQ(0, drmWaitVBlank(self->fd, &vblank));

	start = vblank.reply.sequence;
	vblank.request.type |= DRM_VBLANK_RELATIVE;
	vblank.request.sequence = 5;
	ASSERT_EQ(0, drmWaitVBlank(self->fd, &vblank));
	EXPECT_GE(vblank.reply.sequence, start + 5);
}

TEST_LIT(each_flip_takes_a_frame_of_its_own)
{
	struct buffer buffers[2] = { buffer_for(self->screen, 2), self->first };
	unsigned int sequence, last = 0;

	for (int i = 0; i < 30; i++, last = sequence) {
		ASSERT_EQ(0, screen_flip(self->screen, &buffers[i % 2]));
		ASSERT_TRUE(wait_for_flip(self->fd, NULL, &sequence));
		ASSERT_GT(sequence, last);
	}

	EXPECT_SHOWS(self->screen, &self->first);
}

/* The model starts frames but latches nothing, as if each had begun just before the flip. */
TEST_LIT(event_waits_for_the_latch_not_the_vblank)
{
	struct buffer next = buffer_for(self->screen, 2);
	drmVBlank vblank = { .request = { .type = DRM_VBLANK_RELATIVE, .sequence = 3 } };
	struct drm_event_vblank event;

	NEED_MODEL();

	ASSERT_NE(NULL, model_ask("fault latch-late on"));
	EXPECT_EQ(0, screen_flip(self->screen, &next));
	EXPECT_EQ(0, drmWaitVBlank(self->fd, &vblank));

	fcntl(self->fd, F_SETFL, O_NONBLOCK);
	EXPECT_EQ(-1, read(self->fd, &event, sizeof(event)));
	EXPECT_SHOWS(self->screen, &self->first);

	ASSERT_NE(NULL, model_ask("fault latch-late off"));
	ASSERT_TRUE(wait_for_flip(self->fd, NULL, NULL));
	EXPECT_SHOWS(self->screen, &next);
}

/* The register that asks for a latch has no write mask. */
TEST_LIT(flips_on_two_screens_do_not_lose_each_other)
{
	struct buffer buffers[2][2];

	if (self->card.count < 2)
		SKIP(return, "needs two screens");

	for (int s = 0; s < 2; s++) {
		for (int b = 0; b < 2; b++)
			buffers[s][b] = buffer_for(&self->card.screens[s], 2 + 2 * s + b);
		ASSERT_EQ(0, screen_light(&self->card.screens[s], &buffers[s][1]));
	}

	for (int i = 0; i < 12; i++) {
		for (int s = 0; s < 2; s++)
			ASSERT_EQ(0, screen_flip(&self->card.screens[s], &buffers[s][i % 2]));
		for (int s = 0; s < 2; s++)
			ASSERT_TRUE(wait_for_flip(self->fd, NULL, NULL));
		for (int s = 0; s < 2; s++)
			EXPECT_SHOWS(&self->card.screens[s], &buffers[s][i % 2]);
	}
}

TEST_LIT(old_buffer_is_freed_at_the_event)
{
	struct buffer old = buffer_create(self->fd, 32, 32, DRM_FORMAT_XRGB8888, 2);

	ASSERT_EQ(0, screen_show(self->screen, &old, whole(&old)));

	for (int i = 0; i < 100; i++) {
		struct buffer next = buffer_create(self->fd, 32, 32, DRM_FORMAT_XRGB8888, 3 + i);

		ASSERT_EQ(0, commit(self->fd, request_plane(self->screen, &next, whole(&next)),
				    DRM_MODE_ATOMIC_NONBLOCK | DRM_MODE_PAGE_FLIP_EVENT, NULL));
		ASSERT_TRUE(wait_for_flip(self->fd, NULL, NULL));
		buffer_destroy(&old);
		old = next;
	}

	EXPECT_SHOWS(self->screen, &old);
}

TEST_LIT(live_buffer_is_removed)
{
	struct buffer next = buffer_for(self->screen, 2);

	buffer_destroy(&self->first);
	EXPECT_EQ(0, property_value(self->fd, self->screen->plane, "FB_ID"));

	ASSERT_EQ(0, screen_light(self->screen, &next));
	EXPECT_SHOWS(self->screen, &next);
}

TEST_LIT(client_goes_in_mid_flip)
{
	struct buffer next = buffer_for(self->screen, 2);

	munmap(next.pixels, next.size);
	munmap(self->first.pixels, self->first.size);
	ASSERT_EQ(0, screen_flip(self->screen, &next));
	close(self->fd);

	ASSERT_TRUE(card_open(&self->card));
	next = buffer_for(self->screen, 3);
	ASSERT_EQ(0, screen_light(self->screen, &next));
	EXPECT_SHOWS(self->screen, &next);
}

TEST_HARNESS_MAIN
