// SPDX-License-Identifier: GPL-2.0-only
/* The further areas of a window, which the device tree's support-multi-area offers as planes. */

#include "support/staged.h"

#define AREAS	4

/* False unless @window has further areas. */
static bool find_areas(const struct plane *window, const struct plane **areas)
{
	int count = 0;

	for (unsigned int i = 0; i < stage.plane_count; i++)
		if (stage.planes[i].window == window && count < AREAS)
			areas[count++] = &stage.planes[i];

	return count == AREAS;
}

static bool have_areas(void)
{
	const struct plane *areas[AREAS];

	for_each_window(window)
		if (find_areas(window, areas))
			return true;

	return false;
}

/* From left to right, and each a little lower. */
static void in_a_row(const struct plane **areas, const struct layout *layout, enum pattern pattern)
{
	stage_reset();
	for (int i = 0; i < AREAS; i++) {
		put(areas[i], stage_surface(layout, 16, 32, pattern, i), 2 + 18 * i, 4 * i);
		layer_of(areas[i])->zpos = areas[0]->first_zpos;
	}
}

TEST_STAGED(four_areas_side_by_side)
{
	const struct plane *areas[AREAS];

	NEED(have_areas(), "areas");

	for_each_window(window) {
		if (!find_areas(window, areas))
			continue;

		for_each_layout(layout, areas[1]) {
			in_a_row(areas, layout, NOISE);
			EXPECT_SHOWN();
		}

		for (int i = AREAS - 1; i >= 0; i--) {
			take_off(areas[i]);
			EXPECT_SHOWN();
		}
	}
}

TEST_STAGED(areas_scale_on_their_own)
{
	const struct plane *areas[AREAS];

	NEED(have_areas(), "areas");
	NEED(is_vop2(stage.primary), "VOP 2");

	for_each_window(window) {
		if (!find_areas(window, areas))
			continue;

		in_a_row(areas, layout_yuv(window) ?: layout_opaque(window), SMOOTH);
		for (int i = 0; i < AREAS; i++) {
			layer_of(areas[i])->view.dst.width = 12 + 2 * i;
			layer_of(areas[i])->view.dst.height = 50 - 12 * i;
		}
		EXPECT_SHOWN();
	}
}

TEST_STAGED(areas_follow_their_window)
{
	const struct plane *areas[AREAS];

	NEED(have_areas(), "areas");

	for_each_window(window) {
		if (!find_areas(window, areas) || window == stage.primary)
			continue;

		in_a_row(areas, layout_opaque(window), NOISE);
		for (int i = 0; i < AREAS; i++)
			if (offers(areas[i], P_ALPHA))
				layer_of(areas[i])->view.alpha = 0x8080;
		EXPECT_SHOWN();

		in_a_row(areas, layout_opaque(window), NOISE);
		crop(&layer_of(stage.primary)->view, (struct rect){ 0, 0, stage.width, 20 });
		layer_of(stage.primary)->zpos = 1;
		for (int i = 0; i < AREAS; i++)
			layer_of(areas[i])->zpos = 0;
		EXPECT_SHOWN();

		in_a_row(areas, layout_with_alpha(window), NOISE);
		for (int i = 0; i < AREAS; i++) {
			struct view *view = &layer_of(areas[i])->view;

			view->blend = BLEND_COVERAGE;
			view->key = KEY_ON | KEY_COLOUR;
			if (window->rotations & DRM_MODE_REFLECT_Y)
				view->rotation |= DRM_MODE_REFLECT_Y;
		}
		EXPECT_SHOWN();

		/* Areas that differ in their blending may share a mixer. */
		in_a_row(areas, layout_opaque(window), NOISE);
		layer_of(window)->view.alpha = 0x8080;
		EXPECT_SHOWN_OR_REFUSED();

		in_a_row(areas, layout_opaque(window), NOISE);
		put(window, stage_surface(layout_with_alpha(window), 16, 32, NOISE, 1), 2, 0);
		EXPECT_SHOWN_OR_REFUSED();

		in_a_row(areas, layout_opaque(window), NOISE);
		put(areas[1], stage_surface(layout_with_alpha(window), 16, 32, NOISE, 1), 20, 0);
		layer_of(areas[1])->zpos = window->first_zpos;
		EXPECT_SHOWN_OR_REFUSED();
	}
}

TEST_STAGED(areas_that_cannot_be)
{
	const struct plane *areas[AREAS];

	NEED(have_areas(), "areas");

	for_each_window(window) {
		if (!find_areas(window, areas))
			continue;

		in_a_row(areas, layout_opaque(window), NOISE);
		EXPECT_SHOWN();

		take_off(window);
		EXPECT_REFUSED(EINVAL, "area");

		stage.wanted = stage.shown;
		layer_of(areas[2])->view.dst.x -= 8;
		EXPECT_REFUSED(EINVAL, "");

		/* The first area is off the screen, and so off in the hardware. */
		stage.wanted = stage.shown;
		layer_of(window)->view.dst.x = -40;
		EXPECT_SHOWN_OR_REFUSED();

		for (unsigned int i = 0; i < stage.card.count; i++) {
			const struct screen *other = &stage.card.screens[i];

			if (other == stage.screen || !(areas[3]->crtcs & 1 << other->crtc_index))
				continue;

			in_a_row(areas, layout_opaque(window), NOISE);
			take_off(areas[3]);
			EXPECT_SHOWN();
			in_a_row(areas, layout_opaque(window), NOISE);
			layer_of(areas[3])->screen = other;
			EXPECT_REFUSED(EINVAL, "");

			layer_of(areas[3])->view.dst.x = -40;
			EXPECT_REFUSED(EINVAL, "");
		}
	}
}

/* The kernel warns if a driver adds a CRTC to such a commit. */
TEST_STAGED(idle_area_is_switched_off_alone)
{
	const struct plane *areas[AREAS];
	int fd = stage.screen->fd;

	NEED(have_areas(), "areas");

	for_each_window(window) {
		drmModeAtomicReq *request;

		if (!find_areas(window, areas))
			continue;

		in_a_row(areas, layout_opaque(window), NOISE);
		take_off(areas[3]);
		EXPECT_SHOWN();

		request = drmModeAtomicAlloc();
		request_set(request, fd, areas[3]->object.id, "FB_ID", 0);
		request_set(request, fd, areas[3]->object.id, "CRTC_ID", 0);
		EXPECT_EQ(0, commit(fd, request, 0, NULL));
	}
}

TEST_HARNESS_MAIN
