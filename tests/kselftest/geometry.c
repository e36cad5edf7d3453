// SPDX-License-Identifier: GPL-2.0-only
/* Clipping, scaling and rotation. */

#include "support/staged.h"

/* A Cluster's usual layouts are compressed. */
static const struct layout *also_linear(const struct plane *plane, uint32_t fourcc)
{
	return is_cluster(plane) ? layout_linear(plane, fourcc) : NULL;
}

/* One of each kind, where the plane has it. */
#define for_each_kind(each, plane)							\
	for (const struct layout *kinds[] = { layout_opaque(plane), layout_yuv(plane),	\
					      also_linear(plane, DRM_FORMAT_XRGB8888),	\
					      also_linear(plane, DRM_FORMAT_NV12), NULL }, \
	     **next = kinds, *each; (each = *next); next++)

static bool is_offered(const struct plane *plane, uint32_t rotation)
{
	return !(rotation & ~plane->rotations);
}

/* The sixteen values of the property. */
static uint32_t rotation_number(int number)
{
	return 1 << number % 4 | number / 4 * DRM_MODE_REFLECT_X;
}

TEST_STAGED(over_every_edge)
{
	const struct rect places[] = {
		{ -24, -10, 0, 0 }, { stage.width - 40, stage.height - 14, 0, 0 },
		{ -60, stage.height - 4, 0, 0 }, { stage.width - 2, 0, 0, 0 },
		{ 0, -47, 0, 0 }, { -100, -100, 0, 0 },
	};

	for_each_window(plane) {
		for_each_kind(layout, plane) {
			for (size_t i = 0; i < ARRAY_SIZE(places); i++) {
				struct view *view = alone(plane, layout, NOISE);

				view->dst.x = places[i].x;
				view->dst.y = places[i].y;
				EXPECT_SHOWN();
			}
		}
	}
}

TEST_STAGED(every_rotation)
{
	for_each_window(plane) {
		for_each_kind(layout, plane) {
			for (int i = 1; i < 16; i++) {
				struct view *view = alone(plane, layout, NOISE);

				view->rotation = rotation_number(i);
				if (!is_offered(plane, view->rotation))
					continue;

				crop(view, view->src);
				if (!can_turn(plane, layout, view->rotation)) {
					EXPECT_REFUSED(EINVAL, is_cluster(plane) ? "AFBC" : "YUV");
					continue;
				}
				EXPECT_SHOWN();

				crop(view, (struct rect){ 20, 6, 36, 28 });
				EXPECT_SHOWN();

				view->dst.x = -8;
				view->dst.y = -4;
				EXPECT_SHOWN();
			}
		}
	}
}

TEST_STAGED(other_rotations_leave_the_picture)
{
	for_each_window(plane) {
		for (int i = 1; offers(plane, P_ROTATION) && i < 16; i++) {
			struct view *view = alone(plane, layout_opaque(plane), NOISE);

			view->rotation = rotation_number(i);
			crop(view, view->src);
			if (!is_offered(plane, view->rotation))
				EXPECT_ANSWER(-EINVAL);
		}
	}
}

static struct view *scaled(const struct plane *plane, const struct layout *layout,
			   struct rect src, int width, int height)
{
	struct view *view;

	stage_reset();
	view = &put(plane, stage_surface(layout, 192, 144, SMOOTH, 1), 4, 2)->view;
	view->src = src;
	view->dst.width = width;
	view->dst.height = height;
	return view;
}

TEST_STAGED(scaled_up_and_down)
{
	static const struct {
		struct rect src;
		int width, height, factor;
	} cases[] = {
		{ { 8, 4, 32, 24 }, 64, 48, 2 },
		{ { 0, 0, 40, 30 }, 71, 53, 2 },
		{ { 16, 2, 64, 48 }, 66, 50, 2 },
		{ { 0, 0, 32, 48 }, 64, 48, 2 },
		{ { 0, 0, 64, 24 }, 64, 48, 2 },
		{ { 8, 8, 16, 12 }, 64, 48, 4 },
		{ { 8, 8, 8, 6 }, 64, 48, 8 },
		{ { 0, 0, 64, 48 }, 62, 47, 2 },
		{ { 8, 4, 96, 72 }, 64, 48, 2 },
		{ { 0, 0, 128, 96 }, 64, 48, 2 },
		{ { 0, 0, 128, 24 }, 64, 48, 2 },
		{ { 0, 0, 32, 96 }, 64, 48, 2 },
		{ { 0, 0, 180, 138 }, 60, 45, 4 },
		{ { 0, 0, 192, 144 }, 48, 36, 4 },
		{ { 0, 0, 192, 142 }, 36, 25, 8 },
		{ { 0, 0, 192, 144 }, 24, 18, 8 },
	};
	int tried = 0;

	for_each_window(plane) {
		for_each_kind(layout, plane) {
			for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
				if (cases[i].factor > largest_scale(plane))
					continue;

				scaled(plane, layout, cases[i].src, cases[i].width,
				       cases[i].height);
				EXPECT_SHOWN();
				tried++;
			}
		}
	}

	NEED(tried, "a scaler");
}

/* Each has its own chroma factors. */
TEST_STAGED(every_yuv_format_scales)
{
	const struct plane *plane = window_for_video();

	NEED(plane, "YUV");

	for_each_layout(layout, plane) {
		if (!format_of(layout->fourcc)->yuv)
			continue;

		scaled(plane, layout, (struct rect){ 8, 2, 40, 30 }, 70, 56);
		EXPECT_SHOWN();
		scaled(plane, layout, (struct rect){ 8, 2, 160, 140 }, 60, 32);
		EXPECT_SHOWN();
	}
}

TEST_STAGED(scaled_and_turned)
{
	for_each_window(plane) {
		for (int i = 0; largest_scale(plane) > 1 && i < 16; i++) {
			const struct layout *layout = layout_yuv(plane) ?: layout_opaque(plane);
			struct view *view;

			if (!is_offered(plane, rotation_number(i)))
				continue;
			if (!can_turn(plane, layout, rotation_number(i)))
				layout = layout_opaque(plane);

			view = scaled(plane, layout, (struct rect){ 16, 8, 96, 32 }, 56, 48);
			view->rotation = rotation_number(i);
			EXPECT_SHOWN();

			view->dst.x = -14;
			view->dst.y = stage.height - 24;
			EXPECT_SHOWN_OR_REFUSED();
		}
	}
}

/* Too little of the source is left for a window, but far too much of the plane to hide it. */
TEST_STAGED(enlarged_plane_at_the_edge)
{
	NEED(window_for_video(), "a scaler");

	for_each_window(plane) {
		struct rect corner = { 0, 0, 16, 12 };

		scaled(plane, layout_opaque(plane), corner, 64, 48)->dst.y = -36;
		EXPECT_SHOWN_OR_REFUSED();
	}
}

TEST_STAGED(beyond_the_scaler)
{
	for_each_window(plane) {
		const struct layout *layout = layout_opaque(plane);
		int most = largest_scale(plane);

		scaled(plane, layout, (struct rect){ 0, 0, 4, 16 }, 4 * most + 2, 16);
		EXPECT_REFUSED(ERANGE, "");
		scaled(plane, layout, (struct rect){ 0, 0, 16, 16 * most + 4 }, 16, 16);
		EXPECT_REFUSED(ERANGE, "");
		scaled(plane, layout, (struct rect){ 0, 0, 16, 3 }, 16, 3);
		EXPECT_REFUSED(EINVAL, "");
	}
}

#define EXPECT_SHOWN_IF(condition, words)		\
	do {						\
		if (condition)				\
			EXPECT_SHOWN();			\
		else					\
			EXPECT_REFUSED(EINVAL, words);	\
	} while (0)

/* The vendor's driver drops pixels in these cases, because the silicon fails. Later SoCs do not. */
TEST_STAGED(widths_that_rk356x_cannot_take)
{
	bool later = is_rk3588() || is_rk3576();

	NEED(is_vop2(stage.primary), "VOP 2");

	for_each_window(plane) {
		const struct layout *layout = layout_opaque(plane);

		if (is_cluster(plane)) {
			scaled(plane, layout, (struct rect){ 0, 0, 34, 32 }, 34, 32);
			EXPECT_SHOWN_IF(later, "4");
			continue;
		}

		scaled(plane, layout, (struct rect){ 0, 0, 49, 32 }, 32, 32);
		EXPECT_SHOWN_IF(later, "16");
		scaled(plane, layout, (struct rect){ 0, 0, 48, 32 }, 33, 32);
		EXPECT_SHOWN_IF(is_rk3576(), "");
	}
}

static void stretch(const struct plane *plane, uint32_t fourcc, int width, int height)
{
	stage_reset();
	put(plane, stage_surface(layout_with(plane, fourcc), width, 16, SMOOTH, 1), 0,
	    0)->view.dst.height = height;
}

/* The wider a line is, the fewer of them the buffer holds for the vertical filter. */
TEST_STAGED(every_division_of_the_line_buffer)
{
	static const uint32_t formats[] = { DRM_FORMAT_XRGB8888, DRM_FORMAT_NV12, DRM_FORMAT_NV24 };
	static const int widths[] = { 1280, 1284, 1920, 1924, 2560, 2564 };
	const struct plane *plane = window_for_video();

	NEED(stage.width >= 2560 && stage.height >= 24, "a large screen");
	NEED(is_full(stage.primary), "a full VOP 1");

	for (size_t i = 0; i < ARRAY_SIZE(widths) && widths[i] <= stage.width; i++) {
		for (size_t j = 0; j < ARRAY_SIZE(formats); j++) {
			for (int height = 8; height <= 24; height += 8) {
				stretch(plane, formats[j], widths[i], height);
				if (widths[i] > 2560 && height != 16 && !format_of(formats[j])->yuv)
					EXPECT_REFUSED(EINVAL, "2560");
				else
					EXPECT_SHOWN();
			}
		}
	}
}

TEST_STAGED(portrait_video)
{
	const struct plane *plane = window_for_video();
	struct surface video = {
		.texture = { .fourcc = DRM_FORMAT_NV12, .pattern = SMOOTH },
		.width = 1080, .height = 1920, .pitches = { 1088 },
	};

	NEED(plane, "YUV");
	NEED(stage.width >= 608 && stage.height >= 1080, "a large screen");

	surface_create(stage.card.fd, &video);
	for (int i = 0; i < 16; i++) {
		struct view *view = &put(plane, &video, 0, 0)->view;

		view->dst = (struct rect){ (stage.width - 608) / 2, 0, 608, 1080 };
		view->rotation = rotation_number(i);
		if (is_offered(plane, view->rotation) &&
		    can_turn(plane, layout_with(plane, DRM_FORMAT_NV12), view->rotation))
			EXPECT_SHOWN();
	}
}

TEST_HARNESS_MAIN
