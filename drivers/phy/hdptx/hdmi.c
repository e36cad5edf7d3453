// SPDX-License-Identifier: GPL-2.0-only
/* The lanes for HDMI: three of TMDS and its clock, or three or four of FRL. */

#include <linux/reset.h>

#include <rkdrm/hdptx.h>

#include "hdptx.h"

#define PROTOCOL		0x00
#define   PROTOCOL_HDMI		BIT(2)
#define   PROTOCOL_TMDS		BIT(1)
#define CLOCK_PATTERN		0x01	/* 40 bits */
#define BUS			0x06
#define   BUS_36_BITS		0x05
#define   BUS_40_BITS		0x07
#define LANES_ON		0x07

#define LANE_DE_EMPHASIS	0x04
#define   DE_EMPHASIS		GENMASK(3, 0)
#define LANE_ROLE		0x1e
#define   ROLE_DATA		0x02
#define   ROLE_CLOCK		0x0a
#define CLOCK_LANE		3

#define PLAIN_MAX_HZ		340000000

static const struct hdptx_run sideband[] = {
	HDPTX_RUN(0x14, 0x00, 0x00, 0x00, 0x00),
	{ }
};

static const struct hdptx_run plain_tmds[] = {
	HDPTX_RUN(PROTOCOL, PROTOCOL_HDMI | PROTOCOL_TMDS),
	HDPTX_RUN(CLOCK_PATTERN, 0x07, 0xc1, 0xf0, 0x7c, 0x1f),
	HDPTX_RUN(BUS, BUS_40_BITS),
	{ }
};

static const struct hdptx_run fast_tmds[] = {
	HDPTX_RUN(PROTOCOL, PROTOCOL_HDMI | PROTOCOL_TMDS),
	HDPTX_RUN(CLOCK_PATTERN, 0x00, 0x00, 0x0f, 0xff, 0xff),
	HDPTX_RUN(BUS, BUS_40_BITS),
	{ }
};

static const struct hdptx_run frl[] = {
	HDPTX_RUN(PROTOCOL, PROTOCOL_HDMI),
	HDPTX_RUN(CLOCK_PATTERN, 0x00, 0x00, 0xf0, 0xff, 0xff),
	HDPTX_RUN(BUS, BUS_36_BITS),
	{ }
};

static const struct hdptx_run any_lane[] = {
	HDPTX_RUN(0x03, 0x2f),
	HDPTX_RUN(0x07, 0x20),
	HDPTX_RUN(0x0a, 0x17, 0x77, 0x77, 0x77, 0x38),
	HDPTX_RUN(0x10, 0x03, 0x0f),
	HDPTX_RUN(0x16, 0x02),
	HDPTX_RUN(0x1b, 0x01),
	HDPTX_RUN(LANE_ROLE, ROLE_DATA, 0x15, 0xa0),
	{ }
};

static const struct hdptx_run tmds_lane[] = {
	HDPTX_RUN(0x05, 0x03, 0x1c),
	HDPTX_RUN(0x12, 0x00),
	{ }
};

static const struct hdptx_run frl_lane[] = {
	HDPTX_RUN(LANE_DE_EMPHASIS, 0x14, 0x4f, 0xfc),
	HDPTX_RUN(0x12, 0x3c),
	{ }
};

static void set_up(struct hdptx *hdptx, const struct hdptx_run *all, const struct hdptx_run *each)
{
	unsigned int lane;

	hdptx_write_runs(hdptx, HDPTX_SIDEBAND(0), sideband);
	hdptx_write_runs(hdptx, HDPTX_ALL_LANES(0), all);
	for (lane = 0; lane < HDPTX_LANES; lane++) {
		hdptx_write_runs(hdptx, HDPTX_LANE(lane, 0), any_lane);
		hdptx_write_runs(hdptx, HDPTX_LANE(lane, 0), each);
	}
}

static int start_lanes(struct hdptx *hdptx, unsigned int lanes)
{
	reset_control_deassert(hdptx->lane_reset);
	hdptx_write(hdptx, HDPTX_ALL_LANES(LANES_ON), GENMASK(lanes - 1, 0));

	return hdptx_await(hdptx, HDPTX_OUT_LANES | HDPTX_OUT_LOCKED, "the lanes do not start");
}

static int tmds_power_on(struct hdptx *hdptx)
{
	int ret = hdptx_follow_clock(hdptx);

	if (ret || !hdptx->running_hz)
		return ret ?: -EINVAL;

	set_up(hdptx, hdptx->running_hz > PLAIN_MAX_HZ ? fast_tmds : plain_tmds, tmds_lane);
	hdptx_write(hdptx, HDPTX_LANE(CLOCK_LANE, LANE_ROLE), ROLE_CLOCK);
	return start_lanes(hdptx, HDPTX_LANES);
}

/* The PLL runs on for as long as a port needs it. */
static void tmds_power_off(struct hdptx *hdptx)
{
	if (hdptx->awake)
		hdptx_write(hdptx, HDPTX_ALL_LANES(LANES_ON), 0);
}

const struct hdptx_side hdptx_tmds = {
	.power_on = tmds_power_on,
	.power_off = tmds_power_off,
};

static int frl_power_on(struct hdptx *hdptx)
{
	int ret = hdptx_wake(hdptx) ?: hdptx_start_frl_pll(hdptx, hdptx->frl_gbps);

	if (ret)
		return ret;

	set_up(hdptx, frl, frl_lane);
	return start_lanes(hdptx, hdptx->frl_lanes);
}

const struct hdptx_side hdptx_frl = {
	.power_on = frl_power_on,
	.power_off = hdptx_sleep,
};

void rkdrm_hdptx_choose_frl(struct phy *phy, unsigned int lanes, unsigned int gbps)
{
	struct hdptx *hdptx = hdptx_of(phy);

	guard(mutex)(&hdptx->lock);

	hdptx->frl_lanes = lanes;
	hdptx->frl_gbps = gbps;
}
EXPORT_SYMBOL_GPL(rkdrm_hdptx_choose_frl);

void rkdrm_hdptx_set_ffe(struct phy *phy, unsigned int lane, unsigned int level)
{
	static const u8 de_emphases[RKDRM_HDPTX_MAX_FFE + 1] = { 4, 6, 8, 9 };
	struct hdptx *hdptx = hdptx_of(phy);

	guard(mutex)(&hdptx->lock);

	if (hdptx->side == &hdptx_frl)
		hdptx_update(hdptx, HDPTX_LANE(lane, LANE_DE_EMPHASIS), DE_EMPHASIS,
			     de_emphases[level]);
}
EXPORT_SYMBOL_GPL(rkdrm_hdptx_set_ffe);
