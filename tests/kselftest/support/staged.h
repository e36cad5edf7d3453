/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Tests that start with every screen showing a backdrop. On a real board they check what the driver
 * accepts. On a virtual one, the program in ../reference then checks each picture.
 */

#ifndef RKDRM_TESTS_STAGED_H
#define RKDRM_TESTS_STAGED_H

#include <kselftest_harness.h>
#include <math.h>

#include "stage.h"

/* The debug kernel under emulation is slow. */
#define TEST_STAGED(name)	TEST_F_TIMEOUT(staged, name, 1800)

FIXTURE(staged) {
};

FIXTURE_SETUP(staged)
{
	if (!stage_open(_metadata->name))
		SKIP(return, "needs a rockchip card with a screen, and no other program on it");
}

FIXTURE_TEARDOWN(staged)
{
	stage_close();
}

#define NEED(condition, what)					\
	do {							\
		if (!(condition))				\
			SKIP(return, "needs %s", what);		\
	} while (0)

#define EXPECT_ANSWER(answer)						\
	do {								\
		int given = stage_commit();				\
									\
		EXPECT_EQ(answer, given)				\
			TH_LOG("%s", stage_describe());			\
	} while (0)

#define EXPECT_SHOWN()	EXPECT_ANSWER(0)

/* The debug log has to give a reason, with @words in it. */
#define EXPECT_REFUSED(error, words)						\
	do {									\
		const char *reason = stage_reason();				\
										\
		EXPECT_ANSWER(-(error));					\
		EXPECT_TRUE(!reason || (*reason && strstr(reason, words)))	\
			TH_LOG("the reason is \"%s\"", reason);			\
	} while (0)

#define EXPECT_NEAR(expected, seen, tolerance)					\
	do {									\
		double off = (seen) - (expected);				\
										\
		EXPECT_TRUE(fabs(off) <= (tolerance))				\
			TH_LOG("%s is off by %.2f", #seen, off);		\
	} while (0)

static inline bool is_refusal(int answer)
{
	return answer == -EINVAL || answer == -ERANGE || answer == -ENOSPC;
}

/* For what some hardware cannot do: the picture is right, or else it stays. */
#define EXPECT_SHOWN_OR_REFUSED()					\
	do {								\
		int answer = stage_commit();				\
									\
		EXPECT_TRUE(!answer || is_refusal(answer))		\
			TH_LOG("%d for %s", answer, stage_describe());	\
	} while (0)

/* Starts a scene with a 64x48 surface over the backdrop, or in its place. */
static inline struct view *alone(const struct plane *plane, const struct layout *layout,
				 enum pattern pattern)
{
	stage_reset();
	return &put(plane, stage_surface(layout, 64, 48, pattern, 1), 6, 4)->view;
}

/* Shows a part of the surface, at its own size. */
static inline void crop(struct view *view, struct rect src)
{
	bool turned = view->rotation & (DRM_MODE_ROTATE_90 | DRM_MODE_ROTATE_270);

	view->src = src;
	view->dst.width = turned ? src.height : src.width;
	view->dst.height = turned ? src.width : src.height;
}

#endif
