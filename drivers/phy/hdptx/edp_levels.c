// SPDX-License-Identifier: GPL-2.0-only
/* The lane drivers' settings for DisplayPort's swing and pre-emphasis. */

#include <linux/bitfield.h>
#include <linux/property.h>

#include "edp.h"

#define MAX_LEVEL		3
#define LEVELS			10

#define LANE_MAIN		0x03
#define   MAIN_OVERRIDE		BIT(5)
#define   MAIN			GENMASK(4, 0)
#define LANE_POST		0x04
#define   POST_OVERRIDE		BIT(4)
#define   POST			GENMASK(3, 0)
#define LANE_PRE		0x05
#define   PRE_OVERRIDE		BIT(6)
#define   PRE			GENMASK(5, 2)
#define LANE_CURRENTS		0x06
#define   CURRENT_DOWN		GENMASK(7, 5)
#define   CURRENT_UP		GENMASK(4, 2)
#define   BOOST_ON		BIT(0)
#define LANE_BOOST		0x07
#define   BOOST_POLARITY	BIT(6)
#define   BOOST			GENMASK(5, 3)
/* Nibbles from the low one here on: even and odd bits, each for four rates. */
#define LANE_JITTER		0x0a
#define   JITTER_ON		BIT(4)
#define   JITTER_ODD_NIBBLE	4
#define LANE_SYNC_LOSS		0x10
#define LANE_WIDE_WORDS		0x11
#define   WIDE_WORDS(bank)	BIT(3 - (bank))
#define LANE_REGULATOR		0x16
#define LANE_SPARE		0x1b

/* In the order of the bytes of Rockchip's training-table. */
struct level {
	u8 main, post;
	u8 current_down, current_up;
	u8 boost_on, boost;
	u8 pre;
	u8 jitter_on, jitter_even, jitter_odd;
};

#define LEVEL(main, post, pre, down, up, boost_on, boost) \
	{ main, post, down, up, boost_on, boost, pre, 1, 7, 7 }
#define PLAIN(main, post, pre)		LEVEL(main, post, pre, 4, 6, 0, 4)
#define BOOSTED(main, post)		LEVEL(main, post, 0, 4, 6, 1, 4)
#define STRONG(main, post)		LEVEL(main, post, 0, 7, 7, 1, 7)
#define FULL_SWING(main, post)		LEVEL(main, post, 1, 7, 7, 1, 4)

/* A line for each swing, with the pre-emphasis rising along it. */
static const struct level levels[HDPTX_BANKS][LEVELS] = {
	[HDPTX_RBR] = {
		PLAIN(2, 0, 1), PLAIN(4, 3, 0), PLAIN(7, 6, 0), STRONG(13, 12),
		PLAIN(4, 0, 1), PLAIN(9, 5, 0), STRONG(12, 8),
		PLAIN(8, 0, 1), STRONG(12, 5),
		FULL_SWING(11, 0),
	},
	[HDPTX_HBR] = {
		PLAIN(2, 0, 1), PLAIN(5, 4, 0), PLAIN(9, 8, 0), STRONG(13, 12),
		PLAIN(6, 1, 1), PLAIN(10, 6, 0), STRONG(12, 8),
		PLAIN(9, 1, 1), STRONG(13, 6),
		FULL_SWING(12, 1),
	},
	[HDPTX_HBR2] = {
		PLAIN(2, 1, 0), PLAIN(5, 4, 0), BOOSTED(9, 8), STRONG(13, 12),
		PLAIN(6, 1, 1), PLAIN(11, 7, 0), STRONG(13, 9),
		PLAIN(8, 1, 1), STRONG(12, 6),
		FULL_SWING(11, 0),
	},
};

static void set_jitter(struct hdptx *hdptx, unsigned int base, unsigned int nibble, u8 value)
{
	unsigned int shift = nibble % 2 ? 4 : 0;

	hdptx_update(hdptx, base + LANE_JITTER + (nibble + 1) / 2, 0xf << shift, value << shift);
}

static void drive_lane(struct hdptx *hdptx, unsigned int lane, enum hdptx_bank bank,
		       const struct level *level)
{
	unsigned int base = HDPTX_LANE(lane, 0);

	hdptx_update(hdptx, base + LANE_WIDE_WORDS, WIDE_WORDS(bank), WIDE_WORDS(bank));
	set_jitter(hdptx, base, bank, level->jitter_even);
	set_jitter(hdptx, base, bank + JITTER_ODD_NIBBLE, level->jitter_odd);

	hdptx_update(hdptx, base + LANE_MAIN, MAIN_OVERRIDE | MAIN,
		     MAIN_OVERRIDE | FIELD_PREP(MAIN, level->main));
	hdptx_update(hdptx, base + LANE_POST, POST_OVERRIDE | POST,
		     POST_OVERRIDE | FIELD_PREP(POST, level->post));
	hdptx_update(hdptx, base + LANE_PRE, PRE_OVERRIDE | PRE,
		     PRE_OVERRIDE | FIELD_PREP(PRE, level->pre));
	hdptx_update(hdptx, base + LANE_CURRENTS, CURRENT_DOWN | CURRENT_UP | BOOST_ON,
		     FIELD_PREP(CURRENT_DOWN, level->current_down) |
		     FIELD_PREP(CURRENT_UP, level->current_up) | FIELD_PREP(BOOST_ON, level->boost_on));
	hdptx_update(hdptx, base + LANE_BOOST, BOOST_POLARITY | BOOST,
		     BOOST_POLARITY | FIELD_PREP(BOOST, level->boost));
	hdptx_update(hdptx, base + LANE_JITTER, JITTER_ON, FIELD_PREP(JITTER_ON, level->jitter_on));

	hdptx_write(hdptx, base + LANE_SPARE, 0x01);
	hdptx_update(hdptx, base + LANE_REGULATOR, 0x0f, 0x02);
	hdptx_update(hdptx, base + LANE_SYNC_LOSS, 0x03, 0x03);
}

int hdptx_set_edp_levels(struct hdptx *hdptx, enum hdptx_bank bank,
			 const struct phy_configure_opts_dp *dp)
{
	static const u8 first_of_swing[] = { 0, 4, 7, 9 };
	const struct level *table = levels[bank];
	struct level board[LEVELS];
	unsigned int lane;

	if (!device_property_read_u8_array(hdptx->dev, "training-table", (u8 *)board, sizeof(board)))
		table = board;

	for (lane = 0; lane < dp->lanes; lane++) {
		if (dp->voltage[lane] + dp->pre[lane] > MAX_LEVEL)
			return -EINVAL;

		drive_lane(hdptx, lane, bank, &table[first_of_swing[dp->voltage[lane]] + dp->pre[lane]]);
	}

	return 0;
}
