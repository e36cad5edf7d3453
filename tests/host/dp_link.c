// SPDX-License-Identifier: GPL-2.0-only

#include <rkdrm/lib/dp_link.h>

#include "check.h"

static struct rkdrm_reason why;

static struct rkdrm_dp_limits up_to(u32 lanes, u32 mbps)
{
	return (struct rkdrm_dp_limits){ lanes, rkdrm_dp_rates_up_to(mbps) };
}

/* Each link as lanes x rate / bits. */
static const char *links_for(struct rkdrm_dp_limits limits, u32 pixel_hz, u32 bpc)
{
	struct rkdrm_dp_link link = { };
	static char text[256];
	int length = 0;

	text[0] = '\0';
	while (rkdrm_dp_next_link(limits, pixel_hz, bpc, &link))
		length += sprintf(text + length, "%s%ux%u/%u", length ? " " : "",
				  link.lanes, link.mbps, link.bpc);

	return text;
}

TEST(falls_back_in_rate_then_in_lanes_then_in_depth)
{
	EXPECT_STREQ("4x2700/8 4x1620/8 2x2700/8 2x1620/8 1x2700/8 1x1620/6",
		     links_for(up_to(4, 2700), 70000000, 8));
	EXPECT_STREQ("4x2700/8 4x1620/8 2x2700/8", links_for(up_to(4, 2700), 148500000, 8));
	EXPECT_STREQ("2x2700/6 2x1620/6", links_for(up_to(2, 2700), 138500000, 6));
}

TEST(hbr2_comes_after_the_rest_but_before_6_bits)
{
	EXPECT_STREQ("4x2700/8 4x5400/8 2x5400/8 4x1620/6", links_for(up_to(4, 5400), 266666667, 8));
	EXPECT_STREQ("4x5400/8 4x2700/6 2x5400/6", links_for(up_to(4, 5400), 400000000, 8));
}

TEST(both_ends_limit_the_link)
{
	struct rkdrm_dp_limits only_hbr = { 4, rkdrm_dp_rate(2700) | rkdrm_dp_rate(2160) };

	EXPECT_STREQ("2x2700/8 1x2700/8",
		     links_for(rkdrm_dp_common(up_to(2, 5400), only_hbr), 50000000, 8));
	EXPECT_STREQ("2x1620/8 1x1620/8", links_for(up_to(3, 2699), 50000000, 8));
	EXPECT_STREQ("", links_for(up_to(0, 2700), 50000000, 8));
	EXPECT_STREQ("", links_for(up_to(4, 0), 50000000, 8));
	EXPECT_EQ(0, rkdrm_dp_rate(0));
}

TEST(a_full_link_is_used_but_not_spread)
{
	struct rkdrm_dp_link link;

	ASSERT_EQ(0, rkdrm_dp_first_link(up_to(1, 1620), "the sink", 72000000, 8, &link, &why));
	EXPECT_EQ(6, link.bpc);
	EXPECT_FALSE(rkdrm_dp_can_spread(&link, 71640001));
	EXPECT_TRUE(rkdrm_dp_can_spread(&link, 71640000));

	EXPECT_NE(0, rkdrm_dp_first_link(up_to(1, 1620), "the sink", 72000001, 8, &link, &why));
	EXPECT_SAYS(why, "1297 Mbit/s even at 6 bits; the limit of the sink is 1296, on 1 lane at 1620");

	EXPECT_NE(0, rkdrm_dp_first_link(up_to(4, 5400), "the output", UINT32_MAX, 8, &link, &why));
	EXPECT_SAYS(why, "is 17280, on 4 lanes at 5400");

	EXPECT_NE(0, rkdrm_dp_first_link(up_to(0, 2700), "the sink", 72000000, 8, &link, &why));
	EXPECT_SAYS(why, "the sink has no lane");
}

TEST(timings_that_the_controller_cannot_send)
{
	const struct rkdrm_timing good = { .h = { 1200, 80, 1, 60 }, .v = { 4034, 35, 1, 25 } };
	struct rkdrm_timing timing = good;

	EXPECT_EQ(0, rkdrm_dp_check_timing(&timing, &why));

	timing.v.active++;
	EXPECT_NE(0, rkdrm_dp_check_timing(&timing, &why));
	EXPECT_SAYS(why, "vactive and its blanking come to 4096");

	timing = good;
	timing.h.back_porch = 0;
	EXPECT_NE(0, rkdrm_dp_check_timing(&timing, &why));
	EXPECT_SAYS(why, "hback-porch is 0");

	timing = good;
	timing.interlaced = true;
	EXPECT_NE(0, rkdrm_dp_check_timing(&timing, &why));
}

TEST(data_lanes_is_a_permutation)
{
	const u32 reversed[] = { 3, 2, 1, 0 }, twice[] = { 1, 1 }, huge[] = { UINT32_MAX };

	EXPECT_EQ(0, rkdrm_dp_check_lanes(reversed, 4, &why));
	EXPECT_EQ(0, rkdrm_dp_check_lanes(reversed + 2, 2, &why));
	EXPECT_EQ(0, rkdrm_dp_check_lanes(reversed + 3, 1, &why));

	EXPECT_NE(0, rkdrm_dp_check_lanes(reversed + 1, 3, &why));
	EXPECT_SAYS(why, "has 3 numbers");
	EXPECT_NE(0, rkdrm_dp_check_lanes(reversed, 2, &why));
	EXPECT_SAYS(why, "has 3 at index 0");
	EXPECT_NE(0, rkdrm_dp_check_lanes(twice, 2, &why));
	EXPECT_SAYS(why, "has 1 at index 1");
	EXPECT_NE(0, rkdrm_dp_check_lanes(huge, 1, &why));
}

TEST(hbr3_comes_after_every_slower_rate)
{
	EXPECT_STREQ("4x5400/8 4x8100/8 2x8100/6", links_for(up_to(4, 8100), 594000000, 8));
	EXPECT_STREQ("4x8100/6", links_for(up_to(4, 8100), 1188000000, 8));
	EXPECT_EQ(0, rkdrm_dp_round_rate(1619));
	EXPECT_EQ(5400, rkdrm_dp_round_rate(8099));
	EXPECT_EQ(8100, rkdrm_dp_round_rate(UINT32_MAX));
}

TEST(slower_links_go_by_payload_and_then_by_width)
{
	struct rkdrm_dp_link link = { };
	char text[256];
	int length = 0;

	while (rkdrm_dp_next_slower_link(up_to(4, 8100), &link))
		length += sprintf(text + length, " %ux%u", link.lanes, link.mbps);

	EXPECT_STREQ(" 4x8100 4x5400 2x8100 4x2700 2x5400 1x8100 4x1620 2x2700 1x5400 2x1620 1x2700 1x1620",
		     text);
}

TEST(two_channels_get_half_of_each_line)
{
	struct rkdrm_timing timing = { 1360800001, { 3840, 160, 40, 160 }, { 2160, 40, 10, 40 }, false };

	EXPECT_EQ(0, rkdrm_dp_check_halves(&timing, &why));
	rkdrm_dp_halve(&timing);
	EXPECT_EQ(680400001, timing.pixel_hz);
	EXPECT_EQ(2100, rkdrm_axis_total(&timing.h));
	EXPECT_EQ(2250, rkdrm_axis_total(&timing.v));

	timing.h.sync_len = 5;
	EXPECT_NE(0, rkdrm_dp_check_halves(&timing, &why));
	EXPECT_SAYS(why, "1920, 80, 5 and 80");
}

TEST_HARNESS_MAIN
