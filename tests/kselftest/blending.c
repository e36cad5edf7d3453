// SPDX-License-Identifier: GPL-2.0-only
/* The order of planes, alpha, the colour key and the background. */

#include "support/staged.h"

#define BLUE_GREY	0x3060a0

static const uint32_t alphas[] = { OPAQUE, 0xc0c0, 0x4000, 0 };

/* Overlapping planes in every layer, from the window numbered @first on. */
static unsigned int fan_out(const struct plane **planes, unsigned int first, bool translucent)
{
	const struct plane *plane = NULL;
	unsigned int count = layers_of(stage.screen);

	stage_clear();
	for (unsigned int i = 0; i < first + count; i++) {
		plane = next_window(plane, stage.screen) ?: next_window(NULL, stage.screen);
		if (i >= first)
			planes[i - first] = plane;
	}

	for (unsigned int i = 0; i < count; i++) {
		const struct layout *layout = translucent && i ? layout_with_alpha(planes[i]) :
								 layout_opaque(planes[i]);

		put(planes[i], stage_surface(layout, 48, 32, NOISE, i), 4 * i, 24 - 4 * i);
		layer_of(planes[i])->zpos = i;
	}

	return count;
}

TEST_STAGED(every_window_in_every_layer)
{
	const struct plane *planes[MAX_PLANES];
	unsigned int first = 0;

	NEED(layers_of(stage.screen) > 1, "two windows");

	for_each_window(plane) {
		unsigned int count = fan_out(planes, first++, false);

		EXPECT_SHOWN();

		for (unsigned int i = 0; i < count; i++)
			layer_of(planes[i])->zpos = count - 1 - i;
		EXPECT_SHOWN();

		/* Ties go by ID. */
		for (unsigned int i = 0; i < count; i++)
			layer_of(planes[i])->zpos = 1;
		EXPECT_SHOWN();

		/* Leaves a gap. */
		layer_of(planes[0])->zpos = planes[0]->top_zpos;
		take_off(planes[1]);
		EXPECT_SHOWN();
	}
}

TEST_STAGED(more_planes_than_layers)
{
	unsigned int count = 0;

	stage_clear();
	for_each_window(plane) {
		if (count++ <= layers_of(stage.screen))
			put(plane, stage_surface(layout_opaque(plane), 48, 32, NOISE, 1), count, 0);
	}

	NEED(count > layers_of(stage.screen), "shared windows");
	EXPECT_REFUSED(ENOSPC, "layer");
}

TEST_STAGED(background)
{
	stage_clear();
	EXPECT_SHOWN();

	stage.port->look.background = BLUE_GREY;
	EXPECT_SHOWN();

	for_each_window(plane) {
		put(plane, stage_surface(layout_opaque(plane), 48, 32, NOISE, 1), 10, 8);
		stage.port->look.background += 0x110203;
		EXPECT_SHOWN();
		take_off(plane);
	}
}

static bool can_blend(const struct plane *plane, const struct view *view)
{
	return !is_lite(plane) || view->alpha == OPAQUE || view->blend == BLEND_NONE ||
	       !format_of(view->texture.fourcc)->alpha;
}

TEST_STAGED(every_blend_mode_and_alpha)
{
	NEED(layers_of(stage.screen) > 1, "two windows");

	for_each_window(plane) {
		const struct layout *kinds[] = {
			layout_with_alpha(plane), layout_opaque(plane), layout_yuv(plane),
		};

		for (int kind = 0; plane != stage.primary && kind < 3 && kinds[kind]; kind++) {
			for (size_t i = 0; i < BLENDS * ARRAY_SIZE(alphas); i += kind ? 5 : 1) {
				struct view *view = alone(plane, kinds[kind], NOISE);

				view->blend = i % BLENDS;
				view->alpha = alphas[(i / BLENDS + kind) % ARRAY_SIZE(alphas)];
				if (can_blend(plane, view))
					EXPECT_SHOWN();
				else
					EXPECT_SHOWN_OR_REFUSED();
			}
		}
	}
}

TEST_STAGED(bottom_plane_blends_with_the_background)
{
	for_each_window(plane) {
		const struct surface *glass = stage_surface(layout_with_alpha(plane), 64, 48,
							    NOISE, 1);

		for (int i = 0; i < 2 * 2 * BLENDS; i++) {
			struct view *view;

			stage_clear();
			view = &put(plane, glass, 6, 4)->view;
			stage.port->look.background = i & 1 ? BLUE_GREY : 0;
			view->alpha = alphas[i >> 1 & 1];
			view->blend = i >> 2;

			/* What a compositor does that knows none of these properties. */
			if (!i)
				EXPECT_SHOWN();
			else
				EXPECT_SHOWN_OR_REFUSED();
		}
	}
}

TEST_STAGED(translucent_in_every_layer)
{
	const struct plane *planes[MAX_PLANES];
	unsigned int first = 0;

	NEED(layers_of(stage.screen) > 1, "two windows");

	for_each_window(plane) {
		unsigned int count = fan_out(planes, first++, true);

		/* The others reach beyond the bottom plane. */
		stage.port->look.background = BLUE_GREY;
		for (unsigned int i = 1; i < count; i++) {
			layer_of(planes[i])->view.blend = (first + i) % 2;
			if (!is_lite(plane))
				layer_of(planes[i])->view.alpha = alphas[(first + i) % 3];
		}
		EXPECT_SHOWN();
	}
}

TEST_STAGED(scaled_alpha)
{
	NEED(layers_of(stage.screen) > 1, "two windows");

	for_each_window(plane) {
		for (int blend = 0; plane != stage.primary && blend < BLENDS; blend++) {
			struct view *view = alone(plane, layout_with_alpha(plane), SMOOTH);

			view->blend = blend;
			view->dst.width = 72;
			view->dst.height = 32;
			if (!is_lite(plane) && largest_scale(plane) > 1)
				EXPECT_SHOWN();
			else
				EXPECT_SHOWN_OR_REFUSED();
		}
	}
}

/* A commit returns after one latch, so by then the whole swap has to show. */
TEST_STAGED(box_over_video_and_under_it)
{
	const struct plane *video = window_for_video(), *box = stage.primary;

	NEED(video, "YUV");
	if (video == box)
		box = next_window(video, stage.screen);
	NEED(box, "two windows");

	stage_clear();
	put(video, stage_surface(layout_yuv(video), 64, 48, NOISE, 1), 0, 0);
	put(box, stage_surface(layout_with_alpha(box), 32, 32, FLAT, 0x80ff4000), 40, 24);

	for (int i = 0; i < 4; i++) {
		layer_of(video)->zpos = i % 2;
		layer_of(box)->zpos = !(i % 2);
		EXPECT_SHOWN();
	}
}

TEST_STAGED(colour_key)
{
	for_each_window(plane) {
		/* The Cluster windows have none, but for RK3576's. */
		if (is_cluster(plane) && !is_rk3576())
			continue;

		for_each_layout(layout, plane) {
			const struct format *format = format_of(layout->fourcc);
			struct view *view;

			if (layout != layout_with(plane, layout->fourcc) ||
			    (format->yuv && layout != layout_yuv(plane)))
				continue;

			view = alone(plane, layout, NOISE);
			view->key = KEY_ON | KEY_COLOUR;
			if (plane == stage.primary && !format->alpha)
				stage.port->look.background = BLUE_GREY;
			EXPECT_SHOWN();
		}

		alone(plane, layout_opaque(plane), NOISE)->key = KEY_COLOUR;
		EXPECT_SHOWN();
	}
}

TEST_HARNESS_MAIN
