// SPDX-License-Identifier: GPL-2.0-only

#include <rkdrm/lib/mcu_timing.h>

#include "check.h"

#define GUIDE_PIXELS	(345 * 505)
#define LIMIT		150000000

static const struct rkdrm_mcu_timing guide = { 5, 1, 4, 2, 3 };
static const struct rkdrm_mcu_timing slow = { 9, 1, 8, 2, 5 };

static struct rkdrm_mcu_request request(const struct rkdrm_mcu_timing *timing, u32 hz, u32 cycles)
{
	return (struct rkdrm_mcu_request){ timing, hz, false, GUIDE_PIXELS, cycles, LIMIT };
}

TEST(guides_example)
{
	struct rkdrm_mcu_request parallel = request(&guide, 10453500, 1);
	struct rkdrm_mcu_request serial = request(&guide, 7840125, 3);
	struct rkdrm_reason note = { }, why;
	struct rkdrm_mcu_plan plan;

	ASSERT_EQ(0, rkdrm_mcu_plan(&parallel, &plan, &note, &why));
	EXPECT_EQ(62721000, plan.dclk_hz);
	EXPECT_EQ(9566, rkdrm_mcu_cycle_time(&plan.timing, plan.dclk_hz));

	ASSERT_EQ(0, rkdrm_mcu_plan(&serial, &plan, &note, &why));
	EXPECT_EQ(141122250, plan.dclk_hz);
	EXPECT_EQ(4252, rkdrm_mcu_cycle_time(&plan.timing, plan.dclk_hz));

	EXPECT_FALSE(rkdrm_noted(&note));
	EXPECT_EQ(14349, rkdrm_mcu_max_refresh(GUIDE_PIXELS, 1, 40));
	EXPECT_EQ(4783, rkdrm_mcu_max_refresh(GUIDE_PIXELS, 3, 40));
}

TEST(clock_is_the_dclk_only_if_it_cannot_be_the_pixel_rate)
{
	static const struct {
		const struct rkdrm_mcu_timing *timing;
		u32 hz, cycles, dclk_hz;
	} cases[] = {
		{ &slow, 20000000, 1, 20000000 },
		{ &slow, 20000000, 3, 20000000 },
		{ &slow, 80000000, 1, 80000000 },
		{ &guide, 20000000, 1, 120000000 },
		{ &slow, 15000000, 1, 150000000 },
	};

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		struct rkdrm_mcu_request asked = request(cases[i].timing, cases[i].hz, cases[i].cycles);
		struct rkdrm_reason note = { }, why;
		struct rkdrm_mcu_plan plan;

		ASSERT_EQ(0, rkdrm_mcu_plan(&asked, &plan, &note, &why));
		EXPECT_EQ(cases[i].dclk_hz, plan.dclk_hz);
		EXPECT_EQ(cases[i].dclk_hz == cases[i].hz, rkdrm_noted(&note));
	}
}

TEST(older_form_is_never_multiplied)
{
	struct rkdrm_mcu_request asked = request(&guide, 10000000, 1);
	struct rkdrm_reason note = { }, why;
	struct rkdrm_mcu_plan plan;

	asked.clock_is_dclk = true;
	ASSERT_EQ(0, rkdrm_mcu_plan(&asked, &plan, &note, &why));
	EXPECT_EQ(10000000, plan.dclk_hz);
	EXPECT_FALSE(rkdrm_noted(&note));

	asked.clock_hz = LIMIT + 1;
	ASSERT_EQ(-EINVAL, rkdrm_mcu_plan(&asked, &plan, &note, &why));
	EXPECT_SAYS(why, "is 150000001, and is the dclk itself; the nearest that works is the limit");
}

TEST(each_fault_is_named_with_the_nearest_setting)
{
	static const struct {
		struct rkdrm_mcu_timing timing;
		u32 hz;
		const char *fault, *nearest;
	} cases[] = {
		{ { 64, 1, 60, 2, 30 }, 1000000, "mcu-pix-total is 64; it must be from 1 to 63",
		  "pix-total 63, cs 1 to 59, rw 2 to 30" },
		{ { 0, 1, 4, 2, 3 }, 1000000, "mcu-pix-total is 0", "pix-total 5, cs 1 to 4, rw 2 to 3" },
		{ { 30, 1, 28, 16, 20 }, 1000000, "mcu-rw-pst is 16; it must be from 0 to 15",
		  "pix-total 30, cs 1 to 28, rw 15 to 20" },
		{ { 5, 3, 4, 2, 3 }, 1000000, "mcu-cs-pst is 3, which is after mcu-rw-pst, 2",
		  "cs 2 to 4, rw 2 to 3" },
		{ { 5, 1, 3, 2, 4 }, 1000000, "mcu-rw-pend is 4, which is after mcu-cs-pend, 3",
		  "cs 1 to 4, rw 2 to 4" },
		{ { 5, 1, 6, 2, 3 }, 1000000, "mcu-cs-pend is 6, which is after mcu-pix-total, 5",
		  "cs 1 to 5" },
		{ { 5, 1, 4, 2, 2 }, 1000000, "are both 2", "rw 2 to 3" },
		{ { 19, 2, 18, 4, 12 }, 10453500,
		  "10453500 x 1 a pixel x (mcu-pix-total 19 + 1) is a dclk of 209070000; the limit is 150000000",
		  "pix-total 13, cs 1 to 13, rw 3 to 8" },
		{ { 5, 1, 4, 2, 3 }, 200000000, "is a dclk of 1200000000", "clock-frequency 25000000" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		struct rkdrm_mcu_request asked = request(&cases[i].timing, cases[i].hz, 1);
		struct rkdrm_reason note = { }, why;
		struct rkdrm_mcu_plan plan;

		ASSERT_EQ(-EINVAL, rkdrm_mcu_plan(&asked, &plan, &note, &why));
		EXPECT_SAYS(why, cases[i].fault);
		EXPECT_SAYS(why, cases[i].nearest);
	}
}

TEST(nearest_setting_always_works)
{
	static const u32 values[] = { 0, 1, 2, 5, 15, 16, 40, 63, 64, 1000, UINT32_MAX };
	const size_t n = ARRAY_SIZE(values);

	for (size_t i = 0; i < n * n * n * n * n; i++) {
		struct rkdrm_mcu_timing timing = {
			values[i % n], values[i / n % n], values[i / n / n % n],
			values[i / n / n / n % n], values[i / n / n / n / n],
		};
		struct rkdrm_mcu_request asked = request(&timing, 7840125, 1 + i % 3);
		struct rkdrm_reason note = { }, why;
		struct rkdrm_mcu_plan plan;
		int count;

		if (!rkdrm_mcu_plan(&asked, &plan, &note, &why))
			continue;

		count = sscanf(strstr(why.text, "is pix"), "is pix-total %u, cs %u to %u, rw %u to %u",
			       &timing.pix_total, &timing.cs_start, &timing.cs_end,
			       &timing.rw_start, &timing.rw_end);
		ASSERT_EQ(5, count);
		ASSERT_EQ(0, rkdrm_mcu_plan(&asked, &plan, &note, &why));
	}
}

TEST(derived_timing_is_valid_and_under_the_limit)
{
	for (u32 hz = 1000000; hz <= LIMIT; hz += 99991) {
		for (u32 i = 0; i < 8; i++) {
			struct rkdrm_mcu_request asked = request(NULL, hz, 1 + i % 4);
			struct rkdrm_reason note = { }, why;
			struct rkdrm_mcu_plan plan;

			asked.clock_is_dclk = i >= 4;
			if (rkdrm_mcu_plan(&asked, &plan, &note, &why)) {
				ASSERT_GT(3ULL * hz * asked.cycles_per_pixel, LIMIT);
				continue;
			}

			ASSERT_EQ(0, rkdrm_mcu_timing_check("derived", &plan.timing, &why));
			ASSERT_LE(plan.dclk_hz, LIMIT);
			ASSERT_LT(plan.timing.cs_start, plan.timing.rw_start);
			EXPECT_SAYS(note, "there is no mcu-timing; using pix-total");
			if (plan.clock_is_dclk)
				ASSERT_GE(rkdrm_mcu_cycle_time(&plan.timing, plan.dclk_hz), 6600);
		}
	}
}

TEST_HARNESS_MAIN
