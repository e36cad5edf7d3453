// SPDX-License-Identifier: GPL-2.0-only
/* What the primary plane shows, and what it refuses. */

#include "support/fixture.h"

TEST_LIT(every_screen_shows_its_own_buffer)
{
	struct buffer buffers[MAX_SCREENS];

	for (unsigned int i = 0; i < self->card.count; i++) {
		buffers[i] = buffer_for(&self->card.screens[i], 2 + i);
		EXPECT_TRUE(self->card.screens[i].mode.type & DRM_MODE_TYPE_PREFERRED);
		ASSERT_EQ(0, screen_light(&self->card.screens[i], &buffers[i]));
	}

	for (unsigned int i = 0; i < self->card.count; i++)
		EXPECT_SHOWS(&self->card.screens[i], &buffers[i]);
}

TEST_LIT(every_listed_format)
{
	drmModePlane *plane = drmModeGetPlane(self->fd, self->screen->plane);

	ASSERT_GE(plane->count_formats, 8);
	for (uint32_t i = 0; i < plane->count_formats; i++) {
		struct buffer buffer = buffer_create(self->fd, 101, 67, plane->formats[i], 2 + i);
		struct placement place = { 3, 5, 9, 11, 97, 61 };

		ASSERT_EQ(0, screen_show(self->screen, &buffer, place));
		EXPECT_PICTURE(self->screen, &buffer, place);
	}
}

TEST_LIT(clipped_at_every_edge)
{
	int width = self->screen->mode.hdisplay, height = self->screen->mode.vdisplay;
	struct buffer buffer = buffer_create(self->fd, 64, 64, DRM_FORMAT_XRGB8888, 2);
	const struct placement places[] = {
		{ 0, 0, -20, -33, 64, 64 },
		{ 0, 0, width - 4, height - 4, 64, 64 },
		{ 10, 20, -5, 7, 40, 30 },
	};

	for (size_t i = 0; i < ARRAY_SIZE(places); i++) {
		ASSERT_EQ(0, screen_show(self->screen, &buffer, places[i]));
		EXPECT_PICTURE(self->screen, &buffer, places[i]);
	}
}

TEST_LIT(sliver_at_the_edge_is_hidden)
{
	struct placement place = { 0, 0, -61, 0, 64, 64 };

	ASSERT_EQ(0, screen_show(self->screen, &self->first, place));
	EXPECT_PICTURE(self->screen, NULL, place);

	ASSERT_EQ(0, screen_show(self->screen, &self->first, whole(&self->first)));
	EXPECT_SHOWS(self->screen, &self->first);
}

TEST_LIT(refusals_leave_the_picture)
{
	struct buffer odd = buffer_create(self->fd, 64, 64, DRM_FORMAT_RGB565, 2);
	struct placement tiny = { 0, 0, 0, 0, 3, 64 };
	drmModeAtomicReq *scaled = request_plane(self->screen, &odd, whole(&odd));
	struct screen too_wide = *self->screen;

	EXPECT_EQ(-EINVAL, screen_show(self->screen, &odd, tiny));

	request_set(scaled, self->fd, self->screen->plane, "CRTC_W", 1024);
	EXPECT_EQ(-ERANGE, commit(self->fd, scaled, 0, NULL));

	odd.width = 32;
	odd.pitch = 66;
	ASSERT_EQ(0, buffer_add_fb(&odd));
	EXPECT_EQ(-EINVAL, screen_show(self->screen, &odd, whole(&odd)));

	too_wide.mode.hdisplay = 5000;
	too_wide.mode.hsync_start = 5010;
	too_wide.mode.hsync_end = 5020;
	too_wide.mode.htotal = 5030;
	EXPECT_EQ(-EINVAL, screen_light(&too_wide, &self->first));

	EXPECT_SHOWS(self->screen, &self->first);
}

TEST_LIT(off_and_on)
{
	ASSERT_EQ(0, screen_set_active(self->screen, false));
	if (have_model())
		EXPECT_EQ(-1, panel_crc(self->screen));

	ASSERT_EQ(0, screen_set_active(self->screen, true));
	EXPECT_SHOWS(self->screen, &self->first);
}

TEST_LIT(one_screen_goes_off_and_the_other_stays)
{
	struct screen *other = &self->card.screens[1];
	struct buffer buffer;

	if (self->card.count < 2)
		SKIP(return, "needs two screens");

	buffer = buffer_for(other, 2);
	ASSERT_EQ(0, screen_light(other, &buffer));
	ASSERT_EQ(0, screen_set_active(self->screen, false));
	EXPECT_SHOWS(other, &buffer);

	ASSERT_EQ(0, screen_set_active(self->screen, true));
	ASSERT_EQ(0, screen_set_active(other, false));
	EXPECT_SHOWS(self->screen, &self->first);
}

TEST_HARNESS_MAIN
