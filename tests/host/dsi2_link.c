// SPDX-License-Identifier: GPL-2.0-only

#include <rkdrm/lib/dcphy.h>
#include <rkdrm/lib/dsi2_link.h>

#include "check.h"

#define MHZ	1000000ULL
#define ONE	65536

static struct rkdrm_reason note, why;

static const struct rkdrm_dsi2_wire burst = { .video = true, .burst = true };
static const struct rkdrm_dsi2_wire steady = { .video = true };
static const struct rkdrm_dsi2_wire cphy = { .video = true, .burst = true, .cphy = true };
static const struct rkdrm_dsi2_wire compressed = { .compressed_bits_x16 = 128, .stream_divider = 8 };

static const struct rkdrm_timing guide = { 132000000, { 1080, 15, 4, 30 }, { 1920, 15, 2, 15 }, false };

static struct rkdrm_dsi_link link_of(u32 lanes, u32 lane_rate, bool dual)
{
	struct rkdrm_dsi_link link = { .max_kbps = 4500000, .vendor_tuned = true, .dual = dual };

	rkdrm_dsi_set_fixed_rate(&link, lane_rate, &note);
	rkdrm_dsi_set_sink(&link, lanes, 0, &note, &why);
	return link;
}

/* 0 if refused. */
static u32 rate_for(struct rkdrm_dsi_link link, const struct rkdrm_dsi2_wire *wire, u32 hz)
{
	u32 kbps;

	return rkdrm_dsi2_lane_rate(&link, wire, hz, hz, &kbps, &why) ? 0 : kbps;
}

TEST(only_bursts_get_a_margin)
{
	EXPECT_EQ(880000, rate_for(link_of(4, 0, false), &burst, 132000000));
	EXPECT_EQ(792000, rate_for(link_of(4, 0, false), &steady, 132000000));
	EXPECT_EQ(820000, rate_for(link_of(8, 0, true), &burst, 246000000));
	EXPECT_EQ(514619, rate_for(link_of(3, 0, false), &cphy, 132000000));
	EXPECT_EQ(80000, rate_for(link_of(4, 0, false), &burst, 5000000));
	EXPECT_EQ(4500000, rate_for(link_of(4, 0, false), &burst, 700000000));
}

TEST(a_steady_link_follows_the_real_clock)
{
	struct rkdrm_dsi_link link = link_of(4, 0, false);
	u32 kbps;

	ASSERT_EQ(0, rkdrm_dsi2_lane_rate(&link, &steady, 27000000, 26785715, &kbps, &why));
	EXPECT_EQ(160715, kbps);
}

TEST(dsc_lowers_the_rate_only_for_the_kernels_panels)
{
	struct rkdrm_dsi_link link = link_of(4, 0, false);

	EXPECT_EQ(1680000, rate_for(link, &compressed, 280000000));
	EXPECT_EQ(600000, rate_for(link_of(4, 600, false), &compressed, 280000000));
	link.vendor_tuned = false;
	EXPECT_EQ(560000, rate_for(link, &compressed, 280000000));
}

TEST(a_fixed_rate_may_be_in_either_unit)
{
	EXPECT_EQ(1150000, rate_for(link_of(4, 1150, false), &burst, 132000000));
	EXPECT_EQ(880123, rate_for(link_of(4, 880123, false), &burst, 132000000));
	EXPECT_EQ(4500000, rate_for(link_of(4, 4500000, false), &burst, 132000000));
}

TEST(a_slow_link_is_refused_in_its_own_unit)
{
	struct rkdrm_dsi_link link = link_of(4, 0, false);

	EXPECT_EQ(0, rate_for(link_of(4, 791, false), &burst, 132000000));
	EXPECT_SAYS(why, "rockchip,lane-rate is 791; 132000000 Hz at 24 bits a pixel on 4 lanes needs at least 792 Mbit/s");
	EXPECT_EQ(0, rate_for(link_of(3, 400, false), &cphy, 132000000));
	EXPECT_SAYS(why, "at least 462 Msymbol/s");
	EXPECT_EQ(0, rate_for(link_of(1, 0, false), &burst, 200000000));
	EXPECT_SAYS(why, "4800 Mbit/s; the limit is 4500");
	EXPECT_NE(0, rkdrm_dsi2_check_lanes(&link, &cphy, &why));
	EXPECT_SAYS(why, "dsi,lanes is 4 on each host; a C-PHY has 1 to 3");
}

TEST(times_count_words)
{
	struct rkdrm_dsi_link link = link_of(4, 0, false), pair = link_of(8, 0, true);
	struct rkdrm_timing wide = guide;
	struct rkdrm_dsi2_times times;

	/* 55 MHz of words against 132 MHz of pixels. */
	ASSERT_EQ(0, rkdrm_dsi2_line_times(&link, &burst, &guide, 880000, &times, &why));
	EXPECT_EQ(450 * ONE, times.active);
	EXPECT_EQ(25 * ONE / 2, times.back_porch);
	EXPECT_EQ(109227, times.sync);
	EXPECT_EQ(30829227, times.total);
	EXPECT_EQ(109227, times.input_cycle);

	ASSERT_EQ(0, rkdrm_dsi2_line_times(&link, &cphy, &guide, 924000, &times, &why));
	EXPECT_EQ(1129 * ONE, times.total);
	ASSERT_EQ(0, rkdrm_dsi2_line_times(&link, &compressed, &guide, 2112000, &times, &why));
	EXPECT_EQ(16 * ONE, times.input_cycle);

	EXPECT_TRUE(rkdrm_dsi2_widen(&pair, &wide.h));
	ASSERT_EQ(0, rkdrm_dsi2_line_times(&pair, &burst, &wide, 2112000, &times, &why));
	EXPECT_EQ(8 * ONE, times.input_cycle);
	EXPECT_EQ(1133 * ONE, times.total);
}

TEST(what_the_counters_cannot_hold_is_refused)
{
	struct rkdrm_dsi_link link = link_of(4, 0, false);
	struct rkdrm_timing timing = guide;
	struct rkdrm_dsi2_times times;

	EXPECT_FALSE(rkdrm_dsi2_widen(&link, &timing.h));
	timing.h.sync_len = 2;
	EXPECT_NE(0, rkdrm_dsi2_line_times(&link, &burst, &timing, 880000, &times, &why));
	EXPECT_SAYS(why, "hsync-len is 2; the DSI host needs at least 4");

	timing = guide;
	timing.v.front_porch = 1024;
	EXPECT_NE(0, rkdrm_dsi2_line_times(&link, &burst, &timing, 880000, &times, &why));
	EXPECT_SAYS(why, "vfront-porch is 1024; the DSI host counts to 1023");

	timing = guide;
	timing.pixel_hz = 10000000;
	EXPECT_NE(0, rkdrm_dsi2_line_times(&link, &burst, &timing, 4000000, &times, &why));
	EXPECT_SAYS(why, "the DSI host takes less than 2560");
	EXPECT_NE(0, rkdrm_dsi2_line_times(&link, &burst, &timing, 2400000, &times, &why));
	EXPECT_SAYS(why, "hactive with its porches is 1129; at 10000000 Hz and 2400 Mbit/s the DSI host counts to 1092");
}

TEST(the_system_clock_must_suit_the_rate)
{
	struct rkdrm_dsi2_system system;

	ASSERT_EQ(0, rkdrm_dsi2_system_clock(&burst, 2808000, 351000000, &system, &why));
	EXPECT_EQ(ONE / 2, system.cycle);
	EXPECT_EQ(9, system.escape_divider);
	EXPECT_NE(0, rkdrm_dsi2_system_clock(&burst, 880000, 24000000, &system, &why));
	EXPECT_SAYS(why, "sys clock is 24000000 Hz");
	EXPECT_NE(0, rkdrm_dsi2_system_clock(&burst, 880000, 0, &system, &why));
}

TEST(the_pll_makes_every_rate_within_its_ranges)
{
	static const u32 references[] = { 24000000, 26000000, 38400000 };
	struct rkdrm_dcphy_pll pll;
	unsigned int i;
	u64 bps;

	for (i = 0; i < ARRAY_SIZE(references); i++) {
		for (bps = 80 * MHZ; bps <= 4500 * MHZ; bps += 997000) {
			double compare, vco;

			ASSERT_TRUE(rkdrm_dcphy_pll_round_up(references[i], bps, &pll));
			compare = (double)references[i] / pll.prediv;
			vco = 2 * compare * (pll.fbdiv + pll.fraction / 65536.0);

			ASSERT_TRUE(compare >= 6e6 && compare <= 30e6 && vco >= 2.6e9 && vco <= 6.6e9);
			ASSERT_TRUE(pll.fraction >= -32768 && pll.fraction <= 32767);
			ASSERT_TRUE(pll.bps >= bps && pll.bps < bps + 1000);
			ASSERT_EQ(pll.bps, (u64)(vco / (1 << pll.shift) + 1e-4));
			ASSERT_EQ(bps > 2500 * MHZ, pll.spread_step > 0);
			if (!pll.spread_step)
				continue;

			ASSERT_TRUE(compare / 32 / pll.spread_period >= 30e3);
			ASSERT_TRUE(compare / 32 / pll.spread_period <= 33e3);
			ASSERT_LE(pll.spread_period * pll.spread_step * 400, pll.fbdiv * 64);
		}
	}

	EXPECT_FALSE(rkdrm_dcphy_pll_round_up(24000000, 40 * MHZ, &pll));
	EXPECT_FALSE(rkdrm_dcphy_pll_round_up(0, 880 * MHZ, &pll));
}

TEST(lane_counters_change_their_clock_with_the_rate)
{
	struct rkdrm_dcphy_times slow = rkdrm_dcphy_times(1499 * MHZ, false);
	struct rkdrm_dcphy_times fast = rkdrm_dcphy_times(1500 * MHZ, false);
	struct rkdrm_dcphy_times trio = rkdrm_dcphy_times(1155 * MHZ, true);

	EXPECT_TRUE(slow.fine);
	EXPECT_EQ(44, slow.lpx);
	EXPECT_EQ(59, slow.prepare);
	EXPECT_FALSE(fast.fine);
	EXPECT_EQ(5, fast.lpx);
	EXPECT_EQ(7, fast.prepare);

	EXPECT_FALSE(trio.fine);
	EXPECT_EQ(9, trio.lpx);
	EXPECT_EQ(12, trio.prepare);
	EXPECT_EQ(50, trio.zero);
	EXPECT_EQ(0, rkdrm_dcphy_times(80 * MHZ, false).clock_zero);
}

TEST_HARNESS_MAIN
