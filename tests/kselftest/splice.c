// SPDX-License-Identifier: GPL-2.0-only
/* A screen that takes two ports: each plane must look whole across the seam. */

#include "support/staged.h"

#define ONE_PORT	4096

#define WITH_SPLICE()				\
	const int seam = stage.width / 2;	\
						\
	NEED(stage.width > ONE_PORT, "spliced ports")

/* The even windows show the left half, and take the next for the right. */
static bool has_twin(const struct plane *plane)
{
	return plane->name[strcspn(plane->name, "0123")] % 2 == 0;
}

static const struct plane *next_pair(const struct plane *plane)
{
	do
		plane = next_window(plane, stage.screen);
	while (plane && !has_twin(plane));

	return plane;
}

#define for_each_pair(each)	for (const struct plane *each = NULL; (each = next_pair(each));)

static struct view *at(const struct plane *plane, const struct layout *layout, enum pattern pattern,
		       int x)
{
	struct view *view = alone(plane, layout, pattern);

	view->dst.x = x;
	return view;
}

TEST_STAGED(on_either_side_and_across)
{
	WITH_SPLICE();

	for_each_pair(plane) {
		const int places[] = { seam - 64, seam - 60, seam - 27, seam - 4, seam, 6,
				       stage.width - 40, seam - 40 };

		for (size_t i = 0; i < ARRAY_SIZE(places); i++) {
			at(plane, layout_opaque(plane), NOISE, places[i]);
			EXPECT_SHOWN();
		}

		layer_of(plane)->view.rotation |= DRM_MODE_REFLECT_Y;
		EXPECT_SHOWN();
	}
}

TEST_STAGED(every_format_across)
{
	WITH_SPLICE();

	for_each_pair(plane) {
		if (plane != stage.primary && plane->type != DRM_PLANE_TYPE_CURSOR)
			continue;

		for_each_layout(layout, plane) {
			if (layout != layout_with(plane, layout->fourcc) &&
			    layout != layout_linear(plane, layout->fourcc))
				continue;

			crop(at(plane, layout, NOISE, seam - 24), (struct rect){ 8, 2, 56, 40 });
			EXPECT_SHOWN();
		}
	}
}

TEST_STAGED(scaled_across)
{
	static const int widths[] = { 128, 96, 32 };

	WITH_SPLICE();

	for_each_pair(plane) {
		for (size_t i = 0; i < 2 * ARRAY_SIZE(widths); i++) {
			const struct layout *layout = i % 2 ? layout_yuv(plane) : layout_opaque(plane);

			at(plane, layout, SMOOTH, seam - widths[i / 2] / 4)->dst.width = widths[i / 2];
			EXPECT_SHOWN();
		}
	}
}

TEST_STAGED(blended_and_coloured_across)
{
	int count = 0;

	WITH_SPLICE();

	stage_clear();
	stage.port->look.background = 0x3060a0;
	for_each_pair(plane) {
		put(plane, stage_surface(layout_with_alpha(plane), 64, 32, NOISE, count),
		    seam - 48 + 8 * count, 4 * count)->view.alpha = OPAQUE - 0x2000 * count;
		count++;
	}
	EXPECT_SHOWN();

	for_each_pair(plane)
		layer_of(plane)->zpos = --count;
	EXPECT_SHOWN();

	stage.port->look.gamma = GAMMA_CURVES;
	EXPECT_SHOWN();
	stage.port->look.cubic = CUBIC_MIX;
	EXPECT_SHOWN();

	stage.port->off = true;
	EXPECT_SHOWN();
	stage.port->off = false;
	EXPECT_SHOWN();
}

TEST_STAGED(knobs_reach_both_halves)
{
	WITH_SPLICE();
	NEED(have_model(), "a virtual board");

	stage_clear();
	put(stage.primary, stage_surface(layout_opaque(stage.primary), 32, 32, FLAT, 0x808080),
	    seam - 16, 0);
	stage.port->knobs[BRIGHTNESS] = 100;
	EXPECT_SHOWN();
	EXPECT_GT(panel_pixel(stage.screen, seam - 8, 8), 0x909090);
	EXPECT_EQ(panel_pixel(stage.screen, seam - 8, 8), panel_pixel(stage.screen, seam + 8, 8));
}

TEST_STAGED(cursor_crosses_without_waiting)
{
	const struct plane *cursor = NULL;

	WITH_SPLICE();

	for_each_window(plane)
		cursor = plane->type == DRM_PLANE_TYPE_CURSOR ? plane : cursor;
	NEED(cursor, "a cursor");

	at(cursor, layout_linear(cursor, DRM_FORMAT_ARGB8888), NOISE, seam - 70);
	EXPECT_SHOWN();

	for (int i = 0; i < 8; i++) {
		int x = seam - 70 + 25 * (i < 4 ? i : 7 - i);

		layer_of(cursor)->view.dst.x = x;
		ASSERT_EQ(0, drmModeMoveCursor(stage.card.fd, stage.screen->crtc, x, 4));
		wait_for_frames(stage.screen, 2);
		stage_sent();
	}
}

TEST_STAGED(what_cannot_be_spliced)
{
	WITH_SPLICE();

	for_each_window(plane) {
		struct view *view = at(plane, layout_opaque(plane), NOISE, seam - 32);

		if (!has_twin(plane)) {
			EXPECT_REFUSED(EINVAL, "second window");
		} else if (is_cluster(plane)) {
			view->rotation |= DRM_MODE_REFLECT_X;
			EXPECT_REFUSED(EINVAL, "spliced");
		}
	}
}

TEST_HARNESS_MAIN
