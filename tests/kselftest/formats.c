// SPDX-License-Identifier: GPL-2.0-only
/* What a plane lists, it shows. */

#include "support/staged.h"

#define AFBC_16X16	DRM_FORMAT_MOD_ARM_AFBC(AFBC_FORMAT_MOD_BLOCK_SIZE_16x16)

static bool first_of_its_format(const struct plane *plane, const struct layout *layout)
{
	return layout == layout_with(plane, layout->fourcc) ||
	       layout == layout_linear(plane, layout->fourcc);
}

TEST_STAGED(every_format_and_modifier)
{
	for_each_window(plane) {
		for_each_layout(layout, plane) {
			alone(plane, layout, NOISE);
			EXPECT_SHOWN();
		}
	}
}

TEST_STAGED(part_of_every_format)
{
	for_each_window(plane) {
		for_each_layout(layout, plane) {
			bool yuv = format_of(layout->fourcc)->yuv;
			struct rect part = { 3, 5, 57, 41 };

			if (!first_of_its_format(plane, layout))
				continue;
			if (yuv || layout->modifier)
				part = (struct rect){ 24, 18, 36, 26 };

			crop(alone(plane, layout, NOISE), part);
			EXPECT_SHOWN();
		}
	}
}

/* A window cannot start inside a chroma sample or a byte, and must not move to where it can. */
TEST_STAGED(awkward_parts_are_right_or_refused)
{
	static const struct rect parts[] = {
		{ 1, 0, 32, 32 }, { 2, 0, 32, 32 }, { 4, 0, 32, 32 }, { 0, 1, 32, 32 },
		{ 0, 0, 33, 32 }, { 0, 0, 34, 32 }, { 0, 0, 32, 33 },
	};

	NEED(window_for_video(), "YUV");

	for_each_window(plane) {
		for_each_layout(layout, plane) {
			if (!first_of_its_format(plane, layout) ||
			    !(layout->modifier || format_of(layout->fourcc)->yuv))
				continue;

			for (size_t i = 0; i < ARRAY_SIZE(parts); i++) {
				crop(alone(plane, layout, NOISE), parts[i]);
				EXPECT_SHOWN_OR_REFUSED();
			}
		}
	}
}

TEST_STAGED(afbc_of_other_sizes)
{
	int tried = 0;

	for_each_window(plane) {
		const struct layout *last = &plane->layouts[plane->layout_count - 1];

		while (last > plane->layouts && !last->modifier)
			last--;
		if (!last->modifier)
			continue;

		/* RK3399 decodes only whole superblocks. */
		stage_reset();
		put(plane, stage_surface(last, 48, vop_of(plane) == VOP_RK3399_BIG ? 32 : 36, NOISE,
					 1), 2, 2);
		EXPECT_SHOWN();

		/* It also takes a whole screen of any size, as compositors expect. */
		if (vop_of(plane) == VOP_RK3399_BIG) {
			put(plane, stage_surface(last, stage.width, stage.height, NOISE, 1), 0, 0);
			EXPECT_SHOWN();
		}

		put(plane, stage_surface(last, 40, 20, NOISE, 1), 2, 2);
		EXPECT_SHOWN_OR_REFUSED();
		tried++;
	}

	NEED(tried, "AFBC");
}

TEST_STAGED(every_encoding_and_range)
{
	int tried = 0;

	for_each_window(plane) {
		const struct layout *layouts[] = {
			layout_with(plane, DRM_FORMAT_NV24) ?: layout_yuv(plane),
			layout_with(plane, DRM_FORMAT_NV30) ?: layout_with(plane, DRM_FORMAT_Y210),
			layout_opaque(plane),	/* which they do not change */
		};

		for (size_t i = 0; layouts[0] && i < ARRAY_SIZE(layouts); i++) {
			for (int choice = 0; layouts[i] && choice < ENCODINGS * RANGES; choice++) {
				struct view *view = alone(plane, layouts[i],
							  stage.port->look.link ? NOISE : TILES);

				view->encoding = choice / RANGES;
				view->range = choice % RANGES;
				if (plane->encodings[view->encoding] == NOT_OFFERED)
					continue;

				/* Only BT.601 has a full range, and only RGB outputs convert. */
				if (stage.port->look.link ||
				    (view->range == FULL && view->encoding != BT601))
					EXPECT_SHOWN_OR_REFUSED();
				else
					EXPECT_SHOWN();
				tried++;
			}
		}
	}

	NEED(tried, "YUV");
}

static int32_t grey_of_luma(const struct plane *plane, enum range range, int luma)
{
	const struct surface *ramp = stage_surface(layout_yuv(plane), 256, 16, RAMP, 0);
	struct view *view = &put(plane, ramp, 0, 0)->view;

	crop(view, (struct rect){ luma & ~31, 0, 32, 16 });
	view->range = range;
	return stage_commit() ?: panel_pixel(stage.screen, luma & 31, 8);
}

TEST_STAGED(ramp_keeps_its_ends)
{
	const struct plane *plane = window_for_video();

	NEED(plane, "YUV");
	NEED(have_model(), "a virtual board");

	EXPECT_EQ(0x080808, grey_of_luma(plane, FULL, 8));
	EXPECT_EQ(0xf5f5f5, grey_of_luma(plane, FULL, 245));
	EXPECT_EQ(0x000000, grey_of_luma(plane, LIMITED, 16));
	EXPECT_EQ(0xffffff, grey_of_luma(plane, LIMITED, 235));
}

TEST_STAGED(linear_30_bit_is_refused)
{
	struct surface surface = *stage_surface(layout_opaque(stage.primary), 64, 48, NOISE, 1);
	int ret;

	surface.texture.fourcc = DRM_FORMAT_XRGB2101010;
	ret = surface_add_fb(&surface);
	if (ret) {
		EXPECT_EQ(-EINVAL, ret);
		return;
	}

	for_each_window(plane) {
		stage_reset();
		put(plane, &surface, 0, 0);

		/* RK3576's Clusters list it. */
		if (!is_rk3576() || !is_cluster(plane))
			EXPECT_ANSWER(-EINVAL);
	}
}

/* Programs that know nothing of modifiers take one of those; IGT takes the last. */
TEST_STAGED(first_and_last_overlay_read_linear_buffers)
{
	const struct plane *first = NULL, *last = NULL;
	unsigned int linear = 0;

	for_each_window(plane) {
		if (plane->type != DRM_PLANE_TYPE_OVERLAY)
			continue;

		first = first ?: plane;
		last = plane;
		linear += !!layout_linear(plane, DRM_FORMAT_XRGB8888);
	}

	EXPECT_TRUE(linear < 1 || layout_linear(first, DRM_FORMAT_XRGB8888));
	EXPECT_TRUE(linear < 2 || layout_linear(last, DRM_FORMAT_XRGB8888));
}

/* Rockchip's decoder library describes its AFBC frames so. */
TEST_STAGED(afbc_as_nv12_is_refused_with_advice)
{
	const struct plane *cluster = NULL;
	uint32_t handles[4] = { }, pitches[4] = { 68 }, offsets[4] = { }, fb;
	uint64_t modifiers[4] = { AFBC_16X16 };
	const char *reason;

	for_each_window(plane)
		cluster = is_cluster(plane) ? plane : cluster;
	NEED(cluster, "a Cluster window");

	handles[0] = stage_surface(layout_yuv(cluster), 64, 48, NOISE, 1)->handle;
	log_listen();
	EXPECT_EQ(-EINVAL, drmModeAddFB2WithModifiers(stage.card.fd, 64, 48, DRM_FORMAT_NV12,
						      handles, pitches, offsets, modifiers, &fb,
						      DRM_MODE_FB_MODIFIERS));
	reason = log_heard();
	EXPECT_TRUE(!reason || strstr(reason, "YUV420_8BIT") || strstr(reason, "YU08"))
		TH_LOG("the reason is \"%s\"", reason);
}

TEST_HARNESS_MAIN
