// SPDX-License-Identifier: GPL-2.0-only

#include <rkdrm/lib/dsc.h>

#include "check.h"

static struct rkdrm_reason note, why;

static void put(u8 *pps, unsigned int offset, u32 value)
{
	pps[offset] = value >> 8;
	pps[offset + 1] = value;
}

/* Version 1.1, 8 bits a colour and a pixel. */
static u8 *pps_for(u32 width, u32 slice_width)
{
	static u8 pps[RKDRM_DSI_PPS_SIZE];

	memset(pps, 0, sizeof(pps));
	pps[0] = 0x11;
	pps[3] = 0x89;
	put(pps, 4, 0x3080);
	put(pps, 6, 2400);
	put(pps, 8, width);
	put(pps, 10, 40);
	put(pps, 12, slice_width);
	put(pps, 14, slice_width);
	return pps;
}

static int check(const u8 *pps, struct rkdrm_dsc_properties properties)
{
	return rkdrm_dsc_check_pps(pps, RKDRM_DSC_PPS_USED, &properties, &note, &why);
}

static struct rkdrm_dsc_plan plan;

static int plan_for(const u8 *pps, unsigned int encoder, bool split)
{
	struct rkdrm_dsc dsc = rkdrm_dsc_read(pps);

	return rkdrm_dsc_plan(&dsc, encoder, split, &plan, &note, &why);
}

TEST(the_first_pps_record_counts)
{
	static const u8 bytes[] = { 0x05, 0, 1, 0x0a, 0x0a, 0, 2, 0x11, 0x22, 0x0a, 0, 1, 0x33 };
	struct rkdrm_sequence sequence = { "init", bytes, sizeof(bytes) };
	u8 pps[RKDRM_DSI_PPS_SIZE];
	size_t length;

	ASSERT_TRUE(rkdrm_dsc_find_pps(&sequence, pps, &length));
	EXPECT_EQ(2, length);
	EXPECT_EQ(0x22, pps[1]);
	EXPECT_EQ(0, pps[2]);
	EXPECT_NE(0, rkdrm_dsc_check_pps(pps, length, &(struct rkdrm_dsc_properties){ }, &note, &why));
	EXPECT_SAYS(why, "has 2 bytes; it needs at least 88");

	sequence.size = 4;
	EXPECT_FALSE(rkdrm_dsc_find_pps(&sequence, pps, &length));
}

TEST(a_contradiction_is_refused_with_both_figures)
{
	u8 *pps = pps_for(1440, 720);
	struct rkdrm_dsc dsc = rkdrm_dsc_read(pps);

	EXPECT_EQ(0, check(pps, (struct rkdrm_dsc_properties){ 720, 40, 1, 1 }));
	EXPECT_EQ(0, check(pps, (struct rkdrm_dsc_properties){ }));
	EXPECT_NE(0, check(pps, (struct rkdrm_dsc_properties){ 360, 40, 1, 1 }));
	EXPECT_SAYS(why, "slice-width is 360, but the PPS says 720");
	EXPECT_NE(0, check(pps, (struct rkdrm_dsc_properties){ 720, 20, 1, 1 }));
	EXPECT_SAYS(why, "slice-height is 20, but the PPS says 40");

	EXPECT_EQ(0, rkdrm_dsc_check_size(&dsc, 1440, 2400, &why));
	EXPECT_NE(0, rkdrm_dsc_check_size(&dsc, 1140, 2400, &why));
	EXPECT_SAYS(why, "hactive is 1140, but the PPS says 1440");
	EXPECT_NE(0, rkdrm_dsc_check_size(&dsc, 1440, 3120, &why));
	EXPECT_SAYS(why, "vactive is 3120, but the PPS says 2400");

	put(pps, 14, 721);
	EXPECT_NE(0, check(pps, (struct rkdrm_dsc_properties){ }));
	EXPECT_SAYS(why, "chunk size of 721 bytes, but its slice width and bits a pixel make 720");
}

TEST(only_a_version_that_matters_gets_a_note)
{
	u8 *pps = pps_for(1440, 720);

	pps[0] = 0x10;
	EXPECT_EQ(0, check(pps, (struct rkdrm_dsc_properties){ 720, 40, 1, 1 }));
	EXPECT_FALSE(rkdrm_noted(&note));
	EXPECT_EQ(0, check(pps, (struct rkdrm_dsc_properties){ 720, 40, 1, 2 }));
	EXPECT_SAYS(note, "say 1.2, but the PPS says 1.0");
}

TEST(without_a_pps_the_properties_must_do)
{
	struct rkdrm_dsc_properties properties = { 540, 40, 0, 0 };
	struct rkdrm_dsc dsc;

	ASSERT_EQ(0, rkdrm_dsc_from_properties(&properties, 1080, 2400, &dsc, &why));
	EXPECT_EQ(1, dsc.minor);
	EXPECT_EQ(128, dsc.bits_x16);
	EXPECT_EQ(540, dsc.chunk_size);

	properties.slice_height = 0;
	EXPECT_NE(0, rkdrm_dsc_from_properties(&properties, 1080, 2400, &dsc, &why));
	EXPECT_SAYS(why, "slice-height must be 1 to vactive, 2400; it is 0");
	properties.slice_width = 0xffffffff;
	EXPECT_NE(0, rkdrm_dsc_from_properties(&properties, 1080, 2400, &dsc, &why));
	EXPECT_SAYS(why, "slice-width must be 1 to hactive");
	properties = (struct rkdrm_dsc_properties){ 540, 40, 2, 0 };
	EXPECT_NE(0, rkdrm_dsc_from_properties(&properties, 1080, 2400, &dsc, &why));
	EXPECT_SAYS(why, "DSC is 1.1 or 1.2");
}

TEST(each_encoder_has_its_slices)
{
	EXPECT_EQ(0, plan_for(pps_for(7680, 960), 0, false));
	EXPECT_EQ(0, plan_for(pps_for(4096, 2048), 1, false));
	EXPECT_EQ(0, plan_for(pps_for(2560, 640), 0, true));
	EXPECT_FALSE(rkdrm_noted(&note));

	EXPECT_NE(0, plan_for(pps_for(1440, 360), 1, false));
	EXPECT_SAYS(why, "makes 4 slices; DSC1 takes up to 2");
	EXPECT_NE(0, plan_for(pps_for(1440, 90), 0, false));
	EXPECT_SAYS(why, "makes 16 slices; DSC0 takes up to 8");
	EXPECT_NE(0, plan_for(pps_for(2560, 320), 0, true));
	EXPECT_SAYS(why, "DSC1 takes up to 2");
	EXPECT_NE(0, plan_for(pps_for(1440, 480), 0, false));
	EXPECT_SAYS(why, "hactive, 1440, must be 1, 2, 4 or 8 times that");
	EXPECT_NE(0, plan_for(pps_for(1440, 700), 0, false));
	EXPECT_NE(0, plan_for(pps_for(1440, 1440), 0, true));
	EXPECT_NE(0, plan_for(pps_for(1440, 0), 0, false));
}

TEST(wide_slices_get_only_a_note)
{
	EXPECT_EQ(0, plan_for(pps_for(1080, 1080), 1, false));
	EXPECT_FALSE(rkdrm_noted(&note));
	EXPECT_EQ(0, plan_for(pps_for(1080, 1080), 0, false));
	EXPECT_SAYS(note, "slice-width is 1080; Rockchip promises only 960 on DSC0");

	note.text[0] = 0;
	EXPECT_EQ(0, plan_for(pps_for(2560, 2560), 1, false));
	EXPECT_SAYS(note, "only 2048 on DSC1");
}

TEST(clocks_follow_the_slices)
{
	static const struct {
		u32 width, slice_width;
		bool split;
		struct rkdrm_dsc_plan plan;
	} cases[] = {
		{  720, 720, false, { 1, 1, 1, 1, 4, 5 } },
		{ 1440, 720, false, { 2, 2, 2, 2, 8, 5 } },
		{ 1440, 720, true,  { 1, 1, 2, 2, 8, 5 } },
		{ 3840, 960, true,  { 2, 2, 4, 4, 8, 5 } },
		{ 7680, 960, false, { 8, 4, 4, 8, 8, 4 } },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		ASSERT_EQ(0, plan_for(pps_for(cases[i].width, cases[i].slice_width), 0, cases[i].split));
		EXPECT_EQ(0, memcmp(&plan, &cases[i].plan, sizeof(plan)));
	}
}

TEST(codings_that_the_encoder_lacks_are_refused)
{
	static const struct {
		unsigned int offset;
		u8 value;
		const char *words;
	} cases[] = {
		{ 0, 0x20, "version 2.0" }, { 3, 0xc9, "12 bits a colour" }, { 4, 0x38, "4:2:2" },
		{ 4, 0x34, "a variable rate" }, { 5, 0x60, "96/16 bits a pixel" },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		u8 *pps = pps_for(1440, 720);

		pps[cases[i].offset] = cases[i].value;
		EXPECT_NE(0, plan_for(pps, 0, false));
		EXPECT_SAYS(why, cases[i].words);
	}
}

TEST(the_encoder_gets_its_own_spelling)
{
	u32 words[RKDRM_DSC_PPS_USED / 4];
	u8 *pps = pps_for(1440, 360);

	pps[3] = 0x8d;
	put(pps, 86, 13 << 11 | 15 << 6 | 0x34);
	rkdrm_dsc_encoder_words(pps, true, words);

	EXPECT_EQ(0x8b000011, words[0]);
	EXPECT_EQ(0xd002, words[2] & 0xffff);
	EXPECT_EQ(0x34 << 10 | 15 << 5 | 13, words[21] >> 16);
}

TEST_HARNESS_MAIN
