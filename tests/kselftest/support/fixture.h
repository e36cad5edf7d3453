/* SPDX-License-Identifier: GPL-2.0-only */
/* Every test starts with the first screen lit, showing the pattern of seed 1. */

#ifndef RKDRM_TESTS_FIXTURE_H
#define RKDRM_TESTS_FIXTURE_H

#include <kselftest_harness.h>

#include "picture.h"

/* The debug kernel under emulation is slow. */
#define TEST_SECONDS	240
#define TEST_LIT(name)	TEST_F_TIMEOUT(lit, name, TEST_SECONDS)

FIXTURE(lit) {
	struct card card;
	struct screen *screen;
	struct buffer first;
	int fd;
};

FIXTURE_SETUP(lit)
{
	if (!card_open(&self->card))
		SKIP(return, "needs a rockchip card with a screen, and no other program on it");

	self->fd = self->card.fd;
	self->screen = &self->card.screens[0];
	self->first = buffer_for(self->screen, 1);
	ASSERT_EQ(0, screen_light(self->screen, &self->first));
}

FIXTURE_TEARDOWN(lit)
{
}

#define NEED_MODEL()								\
	do {									\
		if (!have_model())						\
			SKIP(return, "only a virtual board shows its panel");	\
	} while (0)

/* On a real board this checks nothing, and the test's other checks still count. */
#define EXPECT_PICTURE(screen, buffer, place)						\
	do {										\
		if (have_model())							\
			EXPECT_EQ(expected_crc(screen, buffer, place), panel_crc(screen)); \
	} while (0)

#define EXPECT_SHOWS(screen, buffer)	EXPECT_PICTURE(screen, buffer, whole(buffer))

#endif
