// SPDX-License-Identifier: GPL-2.0-only

#include <stdlib.h>

#include <rkdrm/lib/hdptx_pll.h>

#include "check.h"

static u32 nearest(u32 hz)
{
	struct rkdrm_hdptx_pll pll;

	return rkdrm_hdptx_pll_solve(hz, &pll) ? rkdrm_hdptx_pll_rate(&pll) : 0;
}

TEST(common_rates_are_exact)
{
	static const u32 rates[] = {
		25175000, 27000000, 40000000, 50250000, 51200000, 65000000, 74250000, 85500000,
		108000000, 135000000, 148500000, 154000000, 241500000, 297000000, 533250000,
		594000000, 600000000,
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(rates); i++)
		EXPECT_EQ(rates[i], nearest(rates[i]));
}

TEST(the_range_ends_at_25_and_600_mhz)
{
	EXPECT_EQ(0, nearest(24999999));
	EXPECT_EQ(25000000, nearest(25000000));
	EXPECT_EQ(0, nearest(600000001));
}

/* The clock framework hands the PHY the rate that it was promised, and that must solve to itself. */
TEST(any_rate_comes_within_40_ppm_with_figures_that_fit)
{
	for (u32 hz = RKDRM_HDPTX_MIN_HZ; hz <= RKDRM_HDPTX_MAX_HZ; hz += 37000) {
		struct rkdrm_hdptx_pll pll;
		u32 got;

		ASSERT_TRUE(rkdrm_hdptx_pll_solve(hz, &pll));
		got = rkdrm_hdptx_pll_rate(&pll);
		ASSERT_LE(labs((long)got - hz), hz / 25000);
		ASSERT_EQ(got, nearest(got));
		ASSERT_GE(5ull * hz * pll.divider, 2000000000);
		ASSERT_LE(5ull * hz * pll.divider, 4000000000);
		ASSERT_TRUE(pll.divider == 1 || (pll.divider % 2 == 0 && pll.divider <= 16));
		ASSERT_LE(pll.trim.numerator, 127);
		ASSERT_LE(pll.part.numerator, 127);
	}
}

TEST_HARNESS_MAIN
