// SPDX-License-Identifier: GPL-2.0-only
/* A Cluster's second window, win1, which the device tree's support-multi-area offers as a plane. */

#include "support/staged.h"

#define HALF_LINE	2048

static const struct plane *next_win1(const struct plane *plane)
{
	for (unsigned int i = plane ? plane->index + 1 : 0; i < stage.plane_count; i++) {
		plane = &stage.planes[i];
		if (is_win1(plane) && plane->crtcs & 1 << stage.screen->crtc_index)
			return plane;
	}

	return NULL;
}

#define for_each_win1(each)	for (const struct plane *each = NULL; (each = next_win1(each));)
#define NEED_WIN1()		NEED(next_win1(NULL), "a Cluster's win1")

static struct view *view_of(const struct plane *plane)
{
	return &layer_of(plane)->view;
}

static void set_zpos(const struct plane *win1, uint32_t zpos)
{
	layer_of(win1->window)->zpos = zpos;
	layer_of(win1)->zpos = zpos;
}

/* Starts a scene in which win1 covers a corner of win0, and reaches beyond it. */
static void overlap(const struct plane *win1, const struct layout *below,
		    const struct layout *above, enum pattern pattern)
{
	stage_reset();
	put(win1->window, stage_surface(below, 64, 48, pattern, 1), 6, 4);
	put(win1, stage_surface(above, 64, 32, pattern, 2), 28, 30);
	set_zpos(win1, win1->window->first_zpos);
}

static void overlap_opaque(const struct plane *win1)
{
	overlap(win1, layout_opaque(win1), layout_opaque(win1), NOISE);
}

TEST_STAGED(win1_comes_moves_and_goes)
{
	/* Within win0, apart from it, and over each corner of the screen. */
	const int places[][2] = { { 20, 12 }, { 72, 54 }, { -8, -8 }, { 80, -8 }, { -8, 64 },
				  { 80, 64 } };

	NEED_WIN1();

	for_each_win1(win1) {
		overlap_opaque(win1);
		EXPECT_SHOWN();

		crop(view_of(win1), (struct rect){ 20, 6, 24, 16 });
		for (size_t i = 0; i < ARRAY_SIZE(places); i++) {
			view_of(win1)->dst.x = places[i][0];
			view_of(win1)->dst.y = places[i][1];
			EXPECT_SHOWN();
		}

		/* Off the screen, back, and off altogether, in commits that leave win0 alone. */
		view_of(win1)->dst.x = stage.width;
		EXPECT_SHOWN();
		view_of(win1)->dst.x = 0;
		EXPECT_SHOWN();
		take_off(win1);
		EXPECT_SHOWN();

		/* win0 has the whole line buffer again. */
		view_of(win1->window)->rotation = is_rk3576() ? DRM_MODE_ROTATE_180 :
								DRM_MODE_ROTATE_90;
		crop(view_of(win1->window), view_of(win1->window)->src);
		EXPECT_SHOWN();

		/* Both go at once, and win1 does not return with win0. */
		overlap_opaque(win1);
		EXPECT_SHOWN();
		stage_reset();
		EXPECT_SHOWN();
		alone(win1->window, layout_opaque(win1), NOISE);
		EXPECT_SHOWN();
	}
}

TEST_STAGED(each_has_its_own_format_and_colour_space)
{
	NEED_WIN1();

	for_each_win1(win1) {
		for_each_layout(layout, win1) {
			struct layout other = { layout_opaque(win1)->fourcc, layout->modifier };

			overlap(win1, &other, layout, NOISE);
			EXPECT_SHOWN();
		}

		for (int i = 0; i < ENCODINGS; i++) {
			overlap(win1, layout_yuv(win1), layout_yuv(win1), TILES);
			view_of(win1->window)->encoding = (i + 1) % ENCODINGS;
			view_of(win1)->encoding = i;
			view_of(win1)->range = i == BT601 ? FULL : LIMITED;
			EXPECT_SHOWN();
		}
	}
}

TEST_STAGED(each_blends_in_its_own_way)
{
	/* Whether the format has alpha, and the plane's alpha; for win0 and win1. */
	const struct side {
		bool glass;
		uint32_t alpha;
	} pairs[][2] = {
		{ { true, OPAQUE }, { true, OPAQUE } },
		{ { true, OPAQUE }, { true, 0x4000 } },
		{ { true, 0xc0c0 }, { true, OPAQUE } },
		{ { true, 0x4000 }, { true, 0xc0c0 } },
		{ { true, 0 }, { false, 0xc0c0 } },
		{ { false, 0xc0c0 }, { true, 0 } },
		{ { false, 0x4000 }, { false, OPAQUE } },
	};

	NEED_WIN1();

	for_each_win1(win1) {
		const struct layout *kinds[] = { layout_opaque(win1), layout_with_alpha(win1) };

		for (size_t i = 0; i < BLENDS * BLENDS * ARRAY_SIZE(pairs); i++) {
			const struct side *pair = pairs[i / (BLENDS * BLENDS)];

			overlap(win1, kinds[pair[0].glass], kinds[pair[1].glass], NOISE);
			view_of(win1->window)->blend = i % BLENDS;
			view_of(win1->window)->alpha = pair[0].alpha;
			view_of(win1)->blend = i / BLENDS % BLENDS;
			view_of(win1)->alpha = pair[1].alpha;
			EXPECT_SHOWN();
		}
	}
}

TEST_STAGED(each_scales_and_reflects)
{
	NEED_WIN1();

	for_each_win1(win1) {
		for (int i = 0; i < 16; i++) {
			const struct plane *larger = i % 2 ? win1 : win1->window;
			const struct plane *smaller = i % 2 ? win1->window : win1;

			overlap(win1, layout_yuv(win1), layout_with_alpha(win1), SMOOTH);
			view_of(win1->window)->rotation |= i / 4 * DRM_MODE_REFLECT_X;
			view_of(win1)->rotation |= (i + i / 4) % 4 * DRM_MODE_REFLECT_X;
			view_of(larger)->src = (struct rect){ 20, 6, 32, 20 };
			view_of(smaller)->dst.width = 40 - i;
			view_of(smaller)->dst.height = 30 - i;
			EXPECT_SHOWN();
		}
	}
}

TEST_STAGED(both_keep_one_place_in_the_stack)
{
	NEED_WIN1();

	for_each_win1(win1) {
		/* With the same zpos, the other plane's ID may lie between theirs. */
		for_each_window(other) {
			if (other == win1->window)
				continue;

			for (int zpos = 0; zpos < 3; zpos++) {
				overlap(win1, layout_opaque(win1), layout_with_alpha(win1), NOISE);
				take_off(stage.primary);
				stage.port->look.background = 0x3060a0;
				put(other, stage_surface(layout_opaque(other), 48, 32, NOISE, 3),
				    8, 20)->zpos = 1;
				set_zpos(win1, zpos);
				EXPECT_SHOWN();
			}
		}
	}
}

TEST_STAGED(pairs_that_cannot_be)
{
	NEED_WIN1();

	for_each_win1(win1) {
		const struct plane *win0 = win1->window;
		const struct layout *layout = layout_opaque(win1);

		overlap_opaque(win1);
		EXPECT_SHOWN();

		take_off(win0);
		EXPECT_REFUSED(EINVAL, "");

		for (int i = 0; i < 2; i++) {
			overlap_opaque(win1);
			layer_of(i ? win1 : win0)->zpos--;
			EXPECT_REFUSED(EINVAL, "zpos");
		}

		for_each_layout(other, win1) {
			if (other->fourcc != layout->fourcc || other == layout)
				continue;

			overlap(win1, layout, other, NOISE);
			EXPECT_REFUSED(EINVAL, "modifier");
			overlap(win1, other, layout, NOISE);
			EXPECT_REFUSED(EINVAL, "modifier");
		}

		for (int i = 0; i < 4; i++) {
			const struct plane *plane = i / 2 ? win1 : win0;

			overlap_opaque(win1);
			view_of(plane)->rotation = i % 2 ? DRM_MODE_ROTATE_270 : DRM_MODE_ROTATE_90;
			crop(view_of(plane), (struct rect){ 0, 0, 32, 32 });
			if (plane->rotations & view_of(plane)->rotation)
				EXPECT_REFUSED(EINVAL, "");
		}

		/* win0 is off the screen, and so off in the hardware. */
		overlap_opaque(win1);
		view_of(win0)->dst.x = stage.width;
		EXPECT_SHOWN_OR_REFUSED();

		for (unsigned int i = 0; i < stage.card.count; i++) {
			const struct screen *other = &stage.card.screens[i];

			if (other == stage.screen || !(win1->crtcs & 1 << other->crtc_index))
				continue;

			alone(win0, layout, NOISE);
			EXPECT_SHOWN();
			overlap_opaque(win1);
			layer_of(win1)->screen = other;
			EXPECT_REFUSED(EINVAL, "");
		}
	}
}

/* What counts is the source that the screen's edges leave, so this takes a wide screen. */
TEST_STAGED(each_has_half_of_the_line_buffer)
{
	NEED_WIN1();
	NEED(stage.width >= 1920, "a large screen");

	for_each_win1(win1) {
		const struct plane *both[] = { win1, win1->window };
		const struct surface *wide = stage_surface(layout_opaque(win1), HALF_LINE + 64, 16,
							   SMOOTH, 1);

		stage_clear();
		for (int i = 0; i < 2; i++) {
			put(both[i], wide, 0, 8 * i);
			view_of(both[i])->src = (struct rect){ 20, 0, HALF_LINE - 4, 16 };
			view_of(both[i])->dst.width = 1920;
		}
		set_zpos(win1, 1);
		EXPECT_SHOWN();

		for (int i = 0; i < 2; i++) {
			stage.wanted = stage.shown;
			view_of(both[i])->src.x++;
			EXPECT_REFUSED(EINVAL, "2048");
		}

		take_off(win1);
		EXPECT_SHOWN();
	}
}

TEST_HARNESS_MAIN
