// SPDX-License-Identifier: GPL-2.0-only
/* What a port does to the blended picture. */

#include "support/staged.h"

static const struct object *crtc(void)
{
	return &stage.crtcs[stage.screen->index];
}

#define NEED_GAMMA()	NEED(crtc()->properties[P_GAMMA], "a gamma table")
#define NEED_KNOBS()	NEED(!is_rk3188(), "the four knobs")

static void fill(uint32_t rgb)
{
	put(stage.primary, stage_surface(layout_opaque(stage.primary), 32, 32, FLAT, rgb), 0, 0);
}

TEST_STAGED(gamma)
{
	bool eight_bits = is_lite(stage.primary) || vop_of(stage.primary) == VOP_RK3399_LITTLE;

	NEED_GAMMA();
	EXPECT_EQ(eight_bits ? 256 : 1024, crtc()->values[P_GAMMA_SIZE]);

	/* One table replaces another, and the background passes through it too. */
	for (int i = 1; i < 5; i++) {
		stage.port->look.gamma = i % GAMMA_TREE;
		EXPECT_SHOWN();
	}

	fill(0xffffff);
	stage.port->look.background = 0x4080c0;
	EXPECT_SHOWN();
}

TEST_STAGED(gamma_outlasts_dpms)
{
	NEED_GAMMA();
	fill(0xffffff);
	stage.port->look.gamma = GAMMA_HALF_BLUE;

	for (int i = 0; i < 2; i++) {
		EXPECT_SHOWN();
		if (have_model())
			EXPECT_EQ(0xffff80, panel_pixel(stage.screen, 8, 8));

		/* With all of them, the power goes. */
		for (unsigned int s = 0; s < stage.card.count; s++)
			stage.wanted.ports[s].off = true;
		EXPECT_SHOWN();
		for (unsigned int s = 0; s < stage.card.count; s++)
			stage.wanted.ports[s].off = false;
	}

	/* This one is set in the dark. */
	stage_reset();
	stage.port->look.gamma = GAMMA_CURVES;
	stage.port->off = true;
	EXPECT_SHOWN();
	stage.port->off = false;
	EXPECT_SHOWN();
}

TEST_STAGED(legacy_gamma)
{
	uint32_t size = drmModeGetCrtc(stage.card.fd, crtc()->id)->gamma_size;
	uint16_t tables[3][1024];

	NEED_GAMMA();
	ASSERT_EQ(crtc()->values[P_GAMMA_SIZE], size);
	ASSERT_LE(size, ARRAY_SIZE(tables[0]));
	for (int channel = RED; channel <= BLUE; channel++)
		for (uint32_t i = 0; i < size; i++)
			tables[channel][i] = 0xffff * gamma_level(GAMMA_CURVES, channel,
								  i / (size - 1.0));

	ASSERT_EQ(0, drmModeCrtcSetGamma(stage.card.fd, crtc()->id, size, tables[RED],
					 tables[GREEN], tables[BLUE]));
	stage.port->look.gamma = GAMMA_CURVES;
	stage_sent();
}

static int set_table(enum property_name name, const struct drm_color_lut *entries, size_t size)
{
	drmModeAtomicReq *request = drmModeAtomicAlloc();
	uint32_t blob;

	drmModeCreatePropertyBlob(stage.card.fd, entries, size, &blob);
	drmModeAtomicAddProperty(request, crtc()->id, crtc()->properties[name]->prop_id, blob);
	return commit(stage.card.fd, request, 0, NULL);
}

TEST_STAGED(tables_of_another_size_are_refused)
{
	static const struct drm_color_lut entries[100];

	NEED_GAMMA();
	EXPECT_EQ(-EINVAL, set_table(P_GAMMA, entries, sizeof(entries)));
	if (crtc()->properties[P_CUBIC])
		EXPECT_EQ(-EINVAL, set_table(P_CUBIC, entries, sizeof(entries)));

	stage_record();
}

TEST_STAGED(cubic_table)
{
	static const struct drm_color_lut too_bright[17 * 17 * 17] = { [728].green = 0x1000 };
	size_t size = setting("CUBE", 9) * setting("CUBE", 9) * setting("CUBE", 9);

	NEED(crtc()->properties[P_CUBIC], "a 3D table");
	EXPECT_EQ(size, crtc()->values[P_CUBIC_SIZE]);
	EXPECT_EQ(-EINVAL, set_table(P_CUBIC, too_bright, size * sizeof(*too_bright)));

	for (int i = 1; i < 5; i++) {
		stage.port->look.cubic = i % 3;
		EXPECT_SHOWN();
	}

	for (unsigned int s = 0; s < stage.card.count; s++)
		stage.wanted.ports[s].off = true;
	EXPECT_SHOWN();
	stage.port->off = false;
	EXPECT_SHOWN();
}

TEST_STAGED(margins)
{
	static const uint32_t margins[][SIDES] = {
		{ 8, 8, 6, 6 }, { 10, 0, 0, 0 }, { 0, 0, 0, 12 }, { 3, 13, 6, 2 }, { },
	};
	static const uint32_t odd[][SIDES] = { { 1, 2, 0, 0 }, { 0, 0, 3, 0 }, { 0, 0, 7, 1 } };
	static const uint32_t all[SIDES] = { 100, 100, 100, 100 };
	struct look *look = &stage.port->look;

	NEED(!is_lite(stage.primary) && !is_rk3588(), "a post scaler");

	put(stage.primary, stage_surface(layout_opaque(stage.primary), stage.width, stage.height,
					 SMOOTH, 1), 0, 0);
	for (size_t i = 0; i < ARRAY_SIZE(margins); i++) {
		memcpy(look->margins, margins[i], sizeof(look->margins));
		EXPECT_SHOWN();
	}

	for (size_t i = 0; i < ARRAY_SIZE(odd); i++) {
		memcpy(look->margins, odd[i], sizeof(look->margins));
		EXPECT_SHOWN_OR_REFUSED();
	}

	memcpy(look->margins, all, sizeof(look->margins));
	if (stage.height <= 200)
		EXPECT_REFUSED(EINVAL, "margin");
}

/*
 * KMS has no formula for the four knobs, so these tests measure what each does to a colour's
 * luma and chroma, in levels of limited range. The ranges are those of Rockchip's driver.
 */
struct ycc {
	double luma, saturation, degrees;
};

static struct ycc measure(uint32_t rgb, int knob, uint32_t value)
{
	double red, green, blue, luma, cb, cr;
	int32_t shown;

	stage_clear();
	fill(rgb);
	stage.port->knobs[knob] = value;
	shown = stage_commit() ?: panel_pixel(stage.screen, 8, 8);
	if (shown < 0)
		return (struct ycc){ NAN, NAN, NAN };

	red = shown >> 16;
	green = shown >> 8 & 0xff;
	blue = shown & 0xff;
	luma = 0.299 * red + 0.587 * green + 0.114 * blue;
	cb = (blue - luma) / 1.772;
	cr = (red - luma) / 1.402;
	return (struct ycc){ luma * 219 / 255, hypot(cb, cr), atan2(cr, cb) * 180 / M_PI };
}

#define GREY	0x808080
#define DARK	0x404040
#define BRICK	0x986858

TEST_STAGED(brightness)
{
	double neutral, range;

	NEED(have_model(), "a virtual board");
	NEED_KNOBS();

	neutral = measure(GREY, BRIGHTNESS, NEUTRAL).luma;
	/* PX30's big VOP, which alone has three windows, goes twice as far. */
	range = is_lite(stage.primary) && layers_of(stage.screen) == 3 ? 64 : 32;
	for (int value = 0; value <= 100; value += 25)
		EXPECT_NEAR(neutral + range * (value - 50) / 50,
			    measure(GREY, BRIGHTNESS, value).luma, 2);
}

TEST_STAGED(contrast)
{
	double neutral;

	NEED(have_model(), "a virtual board");
	NEED_KNOBS();

	neutral = measure(0x707070, CONTRAST, NEUTRAL).luma - measure(DARK, CONTRAST, NEUTRAL).luma;
	for (int value = 0; value <= 100; value += 25)
		EXPECT_NEAR(neutral * value / 50, measure(0x707070, CONTRAST, value).luma -
			    measure(DARK, CONTRAST, value).luma, 2.5);
}

TEST_STAGED(saturation)
{
	struct ycc neutral;

	NEED(have_model(), "a virtual board");
	NEED_KNOBS();

	neutral = measure(BRICK, SATURATION, NEUTRAL);
	for (int value = 0; value <= 100; value += 25) {
		struct ycc seen = measure(BRICK, SATURATION, value);

		EXPECT_NEAR(neutral.saturation * value / 50, seen.saturation, 2);
		/* BT.709's luma is as good as the BT.601's that is measured here. */
		EXPECT_NEAR(neutral.luma, seen.luma, 4);
		if (value)
			EXPECT_NEAR(neutral.degrees, seen.degrees, 5);
	}
}

TEST_STAGED(hue)
{
	struct ycc neutral;
	double way;

	NEED(have_model(), "a virtual board");
	NEED_KNOBS();

	neutral = measure(BRICK, HUE, NEUTRAL);
	/* No source says which way it turns. */
	way = copysign(1, measure(BRICK, HUE, 100).degrees - neutral.degrees);
	for (int value = 0; value <= 100; value += 25) {
		struct ycc seen = measure(BRICK, HUE, value);

		EXPECT_NEAR(neutral.degrees + way * 30 * (value - 50) / 50, seen.degrees, 4);
		EXPECT_NEAR(neutral.saturation, seen.saturation, 3);
	}
}

TEST_STAGED(knobs_outlast_dpms_and_leave_no_trace)
{
	int64_t plain = panel_crc(stage.screen), changed;

	NEED_KNOBS();
	for (int knob = 0; knob < KNOBS; knob++)
		stage.port->knobs[knob] = 30 + 15 * knob;
	EXPECT_SHOWN();
	changed = panel_crc(stage.screen);
	if (have_model())
		EXPECT_NE(plain, changed);

	for (unsigned int s = 0; s < stage.card.count; s++)
		stage.wanted.ports[s].off = true;
	EXPECT_SHOWN();
	stage.port->off = false;
	EXPECT_SHOWN();
	EXPECT_EQ(changed, panel_crc(stage.screen));

	stage_reset();
	EXPECT_SHOWN();
}

TEST_HARNESS_MAIN
