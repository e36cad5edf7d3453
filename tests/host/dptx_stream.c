// SPDX-License-Identifier: GPL-2.0-only

#include <rkdrm/lib/dptx_stream.h>

#include "check.h"

static const struct rkdrm_timing full_hd = {
	148500000, { 1920, 88, 44, 148 }, { 1080, 4, 5, 36 }, false
};

static struct rkdrm_reason why;

/* The figures follow from the formulas of Rockchip's driver. */
TEST(pace_of_common_modes)
{
	const struct rkdrm_timing uhd_8k = {
		1188000000, { 7680, 552, 176, 592 }, { 4320, 16, 20, 44 }, false
	};
	struct rkdrm_dptx_pace pace;

	pace = rkdrm_dptx_pace(&full_hd, &(struct rkdrm_dp_link){ 4, 2700, 8 }, 4);
	EXPECT_EQ(264, pace.unit_tenths);
	EXPECT_EQ(127, pace.blank_clocks);
	EXPECT_EQ(40, pace.threshold);

	pace = rkdrm_dptx_pace(&full_hd, &(struct rkdrm_dp_link){ 4, 5400, 6 }, 2);
	EXPECT_EQ(99, pace.unit_tenths);
	EXPECT_EQ(254, pace.blank_clocks);
	EXPECT_EQ(40, pace.threshold);

	pace = rkdrm_dptx_pace(&full_hd, &(struct rkdrm_dp_link){ 4, 2700, 6 }, 2);
	EXPECT_EQ(198, pace.unit_tenths);
	EXPECT_EQ(40, pace.threshold);

	pace = rkdrm_dptx_pace(&(struct rkdrm_timing){ .pixel_hz = 114000000, .h = full_hd.h },
			       &(struct rkdrm_dp_link){ 4, 5400, 8 }, 2);
	EXPECT_EQ(101, pace.unit_tenths);
	EXPECT_EQ(17, pace.threshold);

	pace = rkdrm_dptx_pace(&uhd_8k, &(struct rkdrm_dp_link){ 4, 8100, 6 }, 4);
	EXPECT_EQ(528, pace.unit_tenths);
	EXPECT_EQ(225, pace.blank_clocks);
}

TEST(refusals_name_the_lengths)
{
	struct rkdrm_timing timing = full_hd;

	EXPECT_EQ(0, rkdrm_dptx_check_timing(&timing, &why));
	timing.h.front_porch = 87;
	EXPECT_NE(0, rkdrm_dptx_check_timing(&timing, &why));
	EXPECT_SAYS(why, "are 87, 44 and 148");
	timing.h.front_porch = 16192;
	EXPECT_NE(0, rkdrm_dptx_check_timing(&timing, &why));
	EXPECT_SAYS(why, "comes to 16384");
	timing.interlaced = true;
	EXPECT_NE(0, rkdrm_dptx_check_timing(&timing, &why));
	EXPECT_SAYS(why, "interlaced");
}

TEST(any_sync_is_placed_if_the_blanking_has_room)
{
	u32 code;

	for (code = 0; code < 40 * 40 * 40; code++) {
		const struct rkdrm_axis h = { 640, code % 40, code / 40 % 40, code / 1600 };
		struct rkdrm_timing timing = { .h = h };
		bool was_good = !rkdrm_dptx_check_timing(&timing, &why);

		rkdrm_dptx_place_sync(&timing.h);
		ASSERT_EQ(rkdrm_axis_total(&h), rkdrm_axis_total(&timing.h));
		ASSERT_EQ(was_good || rkdrm_axis_total(&h) >= 640 + 27,
			  !rkdrm_dptx_check_timing(&timing, &why));
		if (was_good)
			ASSERT_EQ(0, memcmp(&h, &timing.h, sizeof(h)));
	}
}

TEST_HARNESS_MAIN
