// SPDX-License-Identifier: GPL-2.0-only
/*
 * eDP: the sideband channel is the AUX channel, and the ring PLL has a bank of
 * dividers for each rate. This side logs nothing, because its user tries many
 * links, and knows what a failure means.
 */

#include <linux/bitfield.h>
#include <linux/delay.h>
#include <linux/property.h>
#include <linux/reset.h>

#include "edp.h"

#define LC_PLL			0x08
#define RING_PLL		0x3d
#define   PLL_OVERRIDE		BIT(7)
#define   PLL_ON		BIT(6)
#define SPREAD_CONTROL		0x74
#define   SPREAD_OVERRIDE	BIT(1)
#define   SPREAD_ON		BIT(0)
#define SPREAD_DEPTH		0x75
#define SPREAD_PACE		0x76
#define   PACE			GENMASK(6, 2)
#define LINK_BANK		0x95
#define   BANK			GENMASK(1, 0)
#define SPREAD_MODE		0x99
#define   MODE			GENMASK(7, 6)
#define   MODE_RING_PLL		2

#define LANES_PROTOCOL		HDPTX_ALL_LANES(0x00)
#define   PROTOCOL_HDMI		BIT(2)
#define LANES_WIDTH		HDPTX_ALL_LANES(0x06)
#define   WIDTH			GENMASK(2, 0)
#define   WIDTH_20_BITS		0x02
#define LANES_ENABLE		HDPTX_ALL_LANES(0x07)
#define   ENABLE		GENMASK(3, 0)

#define LANE_IDLE		0x01
#define   IDLE_OVERRIDE		BIT(7)
#define   IDLE_ON		BIT(6)
#define LANE_SETUP		0x1e
#define   SETUP_INVERTED	BIT(2)
#define   SETUP_DISPLAYPORT	BIT(1)

#define STEP_US			20

struct setting {
	u16 reg;
	u8 mask, value;
	u8 delay_us;
};

/* Three registers in a row are for 1620, 2700 and 5400 Mbit/s. */
static const struct hdptx_run dividers[] = {
	HDPTX_RUN(0x51, 135, 113, 113),		/* the feedback, */
	HDPTX_RUN(0x55, 135, 113, 113),		/* and that for calibration */
	HDPTX_RUN(0x59, 0x11, 0x31),		/* the reference, and the first two outputs */
	HDPTX_RUN(0x60, 33, 39, 39),		/* the fraction's denominator, */
	HDPTX_RUN(0x65, 0, 13, 13),		/* and its numerator */
	HDPTX_RUN(0x6c, 3, 7, 7),		/* likewise for the modulator's clock */
	HDPTX_RUN(0x70, 8, 24, 24),
	{ }
};

/* Rockchip's values. The other bits stay as they come out of reset. */
static const struct setting pll_tuning[] = {
	/* What the dividers have left in shared registers */
	{ 0x5b, 0xf0, 0x00 }, { 0x5e, 0x7e, 0x7e }, { 0x5f, 0x30, 0x30 }, { 0x64, 0x0e, 0x06 },
	{ 0x69, 0x07, 0x02 }, { 0x6a, 0x3f, 0x09 }, { 0x74, 0x0c, 0x0c }, { 0x77, 0x78, 0x08 },
	/* The charge pump and the loop filter */
	{ 0x46, 0xff, 0xee }, { 0x47, 0x3f, 0x24 },
	/* The clock's way to the lanes */
	{ 0x3c, 0x80, 0x80 }, { 0x81, 0x0b, 0x01 }, { 0x82, 0x0f, 0x04 }, { 0x83, 0x60, 0x20 },
	{ 0x84, 0x20, 0x20 }, { 0x85, 0x03, 0x03 }, { 0x87, 0x04, 0x04 }, { 0x97, 0x02, 0x02 },
	{ 0x99, 0x04, 0x04 }, { 0x9a, 0x01, 0x01 }, { 0x9b, 0x10, 0x10 },
	{ }
};

/* These two count from the sideband channel's first register. */
static const struct setting aux_tuning[] = {
	/* Levels, termination and the regulator */
	{ 0x05, 0x07, 0x07 }, { 0x06, 0x70, 0x70 }, { 0x13, 0x3f, 0x13 }, { 0x02, 0x0f, 0x03 },
	{ 0x03, 0x78, 0x18 }, { 0x0d, 0x10, 0x10 }, { 0x10, 0x03, 0x03 }, { 0x0f, 0x0f, 0x00 },
	/* Timers and the oscillator */
	{ 0x14, 0x3f, 0x12 }, { 0x15, 0x3f, 0x12 }, { 0x16, 0x70, 0x20 }, { 0x17, 0x0f, 0x04 },
	{ 0x18, 0xff, 0x0a }, { 0x1a, 0xff, 0x03 }, { 0x1b, 0x1f, 0x13 }, { 0x1c, 0x0f, 0x04 },
	{ 0x1d, 0xff, 0x67 }, { 0x1e, 0xff, 0x6a }, { 0x1f, 0xfe, 0x16 },
	/* It is an AUX channel, and its parts are switched by hand. */
	{ 0x04, 0x01, 0x01 }, { 0x20, 0x80, 0x80 }, { 0x03, 0x02, 0x02 }, { 0x04, 0x22, 0x22 },
	{ 0x02, 0x20, 0x20 }, { 0x0f, 0x80, 0x80 },
	{ }
};

static const struct setting aux_start[] = {
	{ 0x03, 0x01, 0x01, 100 },	/* calibrated */
	{ 0x04, 0x10, 0x10, 100 },	/* the channel */
	{ 0x02, 0x10, 0x10, 20 },	/* its termination */
	{ 0x0f, 0x40, 0x40, 120 },	/* its regulator */
	{ }
};

static void apply(struct hdptx *hdptx, unsigned int base, const struct setting *setting)
{
	for (; setting->mask; setting++) {
		hdptx_update(hdptx, base + setting->reg, setting->mask, setting->value);
		if (setting->delay_us)
			fsleep(setting->delay_us);
	}
}

static void set_up_lanes(struct hdptx *hdptx)
{
	u32 inverted[HDPTX_LANES] = { };
	unsigned int lane;

	device_property_read_u32_array(hdptx->dev, "lane-polarity-invert", inverted, HDPTX_LANES);
	for (lane = 0; lane < HDPTX_LANES; lane++) {
		hdptx_update(hdptx, HDPTX_LANE(lane, LANE_IDLE), IDLE_OVERRIDE | IDLE_ON, IDLE_OVERRIDE);
		hdptx_update(hdptx, HDPTX_LANE(lane, LANE_SETUP), SETUP_INVERTED | SETUP_DISPLAYPORT,
			     (inverted[lane] ? SETUP_INVERTED : 0) | SETUP_DISPLAYPORT);
	}

	hdptx_set_inputs(hdptx, HDPTX_IN_DISPLAYPORT, true);
	hdptx_update(hdptx, LANES_PROTOCOL, PROTOCOL_HDMI, 0);
	hdptx_update(hdptx, LANES_WIDTH, WIDTH, WIDTH_20_BITS);
}

static int edp_power_on(struct hdptx *hdptx)
{
	int ret = hdptx_wake(hdptx);

	if (ret)
		return ret;

	set_up_lanes(hdptx);
	hdptx_write_runs(hdptx, 0, dividers);
	apply(hdptx, 0, pll_tuning);
	apply(hdptx, HDPTX_SIDEBAND(0), aux_tuning);

	hdptx_set_inputs(hdptx, HDPTX_IN_BANDGAP, true);
	hdptx_set_inputs(hdptx, HDPTX_IN_BIAS, true);
	fsleep(STEP_US);
	reset_control_deassert(hdptx->init_reset);
	fsleep(STEP_US);
	reset_control_deassert(hdptx->common_reset);
	fsleep(STEP_US);

	apply(hdptx, HDPTX_SIDEBAND(0), aux_start);
	return hdptx_await(hdptx, HDPTX_OUT_SIDEBAND, NULL);
}

static void stop_link(struct hdptx *hdptx)
{
	reset_control_assert(hdptx->lane_reset);
	hdptx_update(hdptx, LANES_ENABLE, ENABLE, 0);
	hdptx_set_inputs(hdptx, HDPTX_IN_PLL, false);
	hdptx_update(hdptx, LC_PLL, PLL_OVERRIDE | PLL_ON, PLL_OVERRIDE);
	hdptx_update(hdptx, RING_PLL, PLL_OVERRIDE | PLL_ON, PLL_OVERRIDE);
}

static int start_pll(struct hdptx *hdptx, enum hdptx_bank bank, bool spread)
{
	hdptx_update(hdptx, LINK_BANK, BANK, bank);

	hdptx_update(hdptx, SPREAD_CONTROL, SPREAD_OVERRIDE | SPREAD_ON,
		     SPREAD_OVERRIDE | (spread ? SPREAD_ON : 0));
	hdptx_write(hdptx, SPREAD_DEPTH, spread ? 12 : 32);
	hdptx_update(hdptx, SPREAD_PACE, PACE, FIELD_PREP(PACE, spread ? 31 : 12));
	hdptx_update(hdptx, SPREAD_MODE, MODE, spread ? FIELD_PREP(MODE, MODE_RING_PLL) : 0);

	hdptx_update(hdptx, RING_PLL, PLL_ON, PLL_ON);
	hdptx_set_inputs(hdptx, HDPTX_IN_PLL, true);
	return hdptx_await(hdptx, HDPTX_OUT_LOCKED, NULL);
}

static int find_bank(unsigned int mbps)
{
	switch (mbps) {
	case 1620:
		return HDPTX_RBR;
	case 2700:
		return HDPTX_HBR;
	case 5400:
		return HDPTX_HBR2;
	default:
		return -EINVAL;
	}
}

/* The lanes leave reset with their first levels. No lanes at all stops the PLL too. */
static int edp_configure(struct hdptx *hdptx, union phy_configure_opts *options)
{
	const struct phy_configure_opts_dp *dp = &options->dp;
	int ret, bank = find_bank(dp->link_rate);

	if (dp->lanes > HDPTX_LANES || (bank < 0 && (dp->set_rate || dp->set_voltages)))
		return -EINVAL;

	if (dp->set_rate || (dp->set_lanes && !dp->lanes))
		stop_link(hdptx);

	ret = dp->set_rate ? start_pll(hdptx, bank, dp->ssc) : 0;
	if (ret)
		return ret;

	if (dp->set_lanes)
		hdptx_update(hdptx, LANES_ENABLE, ENABLE, BIT(dp->lanes) - 1);

	if (!dp->set_voltages)
		return 0;

	return hdptx_set_edp_levels(hdptx, bank, dp) ?: reset_control_deassert(hdptx->lane_reset) ?:
	       hdptx_await(hdptx, HDPTX_OUT_LANES, NULL);
}

const struct hdptx_side hdptx_edp = {
	.power_on = edp_power_on,
	.power_off = hdptx_sleep,
	.configure = edp_configure,
};
