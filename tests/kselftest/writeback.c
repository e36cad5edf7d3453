// SPDX-License-Identifier: GPL-2.0-only
/* The writeback connector. This checks pictures on a real board too. */

#include <poll.h>

#include "support/staged.h"

static struct object connector;

static bool find_connector(void)
{
	int fd = stage.card.fd;
	drmModeRes *all;

	drmSetClientCap(fd, DRM_CLIENT_CAP_WRITEBACK_CONNECTORS, 1);
	all = drmModeGetResources(fd);
	for (int i = 0; i < all->count_connectors; i++) {
		object_read(fd, all->connectors[i], &connector);
		if (connector.properties[P_WRITEBACK_FB])
			return true;
	}

	return false;
}

static void add(drmModeAtomicReq *request, enum property_name name, uint64_t value)
{
	drmModeAtomicAddProperty(request, connector.id, connector.properties[name]->prop_id, value);
}

static int attach(const struct screen *screen)
{
	drmModeAtomicReq *request = drmModeAtomicAlloc();

	add(request, P_CRTC_ID, screen ? screen->crtc : 0);
	return commit(stage.card.fd, request, 0, NULL);
}

/* Commits the wanted scene, and waits until @target has it. */
static int capture(const struct surface *target)
{
	struct pollfd fence = { .fd = -1, .events = POLLIN };
	drmModeAtomicReq *request = stage_request();
	int ret;

	add(request, P_WRITEBACK_FB, target->fb);
	add(request, P_WRITEBACK_FENCE, (uintptr_t)&fence.fd);
	ret = commit(stage.card.fd, request, 0, NULL);
	if (ret)
		return ret;

	ret = poll(&fence, 1, 5000) == 1 ? 0 : -ETIMEDOUT;
	close(fence.fd);
	stage_sent();
	return ret;
}

static struct surface blank(uint32_t fourcc, int width, int height)
{
	const struct format *format = format_of(fourcc);
	struct surface surface = {
		.texture = { .fourcc = fourcc, .pattern = FLAT }, .width = width, .height = height,
		.pitches = { width * pixel_bits(format) / 8 },
	};

	surface_create(stage.card.fd, &surface);
	return surface;
}

static void want_tiles(const struct screen *screen, uint32_t seed)
{
	const struct plane *primary = primary_of(screen);

	put(primary, stage_surface(layout_opaque(primary), screen->mode.hdisplay,
				   screen->mode.vdisplay, TILES, seed), 0, 0)->screen = screen;
}

static bool is_near(struct texel seen, struct texel rgb, const struct format *format)
{
	double luma = 0.299 * rgb.c[RED] + 0.587 * rgb.c[GREEN] + 0.114 * rgb.c[BLUE];
	const double yuv[] = {
		16 + luma * 219 / 255,
		128 + (rgb.c[BLUE] - luma) / 1.772 * 224 / 255,
		128 + (rgb.c[RED] - luma) / 1.402 * 224 / 255,
	};

	for (int i = RED; i <= BLUE; i++) {
		int step = 0x100 >> format->bits[i];

		if (format->yuv ? fabs(seen.c[i] - yuv[i]) > 1 : abs(seen.c[i] - rgb.c[i]) >= step)
			return false;
	}

	return true;
}

static int wrong_pixels(const struct surface *target, const struct screen *screen, uint32_t seed)
{
	struct texture tiles = { layout_opaque(primary_of(screen))->fourcc, TILES, seed, false };
	const struct format *format = format_of(target->texture.fourcc);
	int wrong = 0;

	for (int y = 0; y < target->height; y++) {
		for (int x = 0; x < target->width; x++) {
			int column = x * screen->mode.hdisplay / target->width;
			int row = y * screen->mode.vdisplay / target->height;

			/* A scaler mixes the tiles at their edges. */
			if (target->width != screen->mode.hdisplay && column % 8 / 2 != 1)
				continue;

			wrong += !is_near(surface_read(target, x, y),
					  texel_at(&tiles, format_of(tiles.fourcc), column, row),
					  format);
		}
	}

	return wrong;
}

#define WITH_WRITEBACK()							\
	do {									\
		NEED(is_vop2(stage.primary), "VOP 2");				\
		NEED(stage.width % 16 == 0 && stage.width <= 1920 && stage.height <= 1080, \
		     "a screen that writeback can take");			\
		ASSERT_TRUE(find_connector());					\
		ASSERT_EQ(0, attach(stage.screen));				\
	} while (0)

TEST_STAGED(every_writeback_format)
{
	drmModePropertyBlobRes *list;

	WITH_WRITEBACK();
	list = drmModeGetPropertyBlob(stage.card.fd, connector.values[P_WRITEBACK_FORMATS]);
	EXPECT_GE(list->length / 4, 4);

	for (uint32_t i = 0; i < list->length / 4; i++) {
		const uint32_t *formats = list->data;
		struct surface target = blank(formats[i], stage.width, stage.height);

		want_tiles(stage.screen, i);
		EXPECT_EQ(0, capture(&target));
		EXPECT_EQ(0, wrong_pixels(&target, stage.screen, i))
			TH_LOG("in %.4s", (char *)&target.texture.fourcc);
		surface_destroy(&target);
	}

	EXPECT_EQ(0, attach(NULL));
}

TEST_STAGED(each_job_gets_its_own_frame_and_no_other)
{
	struct surface targets[4];

	WITH_WRITEBACK();

	for (size_t i = 0; i < ARRAY_SIZE(targets); i++) {
		targets[i] = blank(DRM_FORMAT_ARGB8888, stage.width, stage.height);
		want_tiles(stage.screen, i);
		EXPECT_EQ(0, capture(&targets[i]));
	}

	stage_reset();
	EXPECT_SHOWN();
	wait_for_frames(stage.screen, 3);
	for (size_t i = 0; i < ARRAY_SIZE(targets); i++)
		EXPECT_EQ(0, wrong_pixels(&targets[i], stage.screen, i));

	EXPECT_EQ(0, attach(NULL));
}

TEST_STAGED(smaller_targets_get_the_whole_picture)
{
	WITH_WRITEBACK();

	for (int i = 1; i < 4; i++) {
		struct surface target = blank(DRM_FORMAT_ARGB8888, stage.width - 32 * (i % 2),
					      stage.height >> i / 2);

		want_tiles(stage.screen, i);
		EXPECT_EQ(0, capture(&target));
		EXPECT_EQ(0, wrong_pixels(&target, stage.screen, i));
	}

	EXPECT_EQ(0, attach(NULL));
}

TEST_STAGED(writeback_of_every_port)
{
	WITH_WRITEBACK();

	for (unsigned int i = 0; i < stage.card.count; i++) {
		const struct screen *screen = &stage.card.screens[i];
		struct surface target = blank(DRM_FORMAT_ARGB8888, screen->mode.hdisplay,
					      screen->mode.vdisplay);

		ASSERT_EQ(0, attach(screen));
		want_tiles(screen, 10 + i);
		EXPECT_EQ(0, capture(&target));
		EXPECT_EQ(0, wrong_pixels(&target, screen, 10 + i));
	}

	EXPECT_EQ(0, attach(NULL));
}

TEST_STAGED(targets_that_do_not_fit_are_refused)
{
	struct surface wide, low, unlisted;

	WITH_WRITEBACK();

	wide = blank(DRM_FORMAT_ARGB8888, stage.width + 16, stage.height);
	low = blank(DRM_FORMAT_ARGB8888, stage.width, stage.height - 2);
	unlisted = blank(DRM_FORMAT_BGR565, stage.width, stage.height);
	EXPECT_EQ(-EINVAL, capture(&wide));
	EXPECT_EQ(-EINVAL, capture(&low));
	EXPECT_EQ(-EINVAL, capture(&unlisted));

	EXPECT_EQ(0, attach(NULL));
}

TEST_HARNESS_MAIN
