// SPDX-License-Identifier: GPL-2.0-or-later
/* LVDS through a DSI host's PHY, behind a formatter that the GRF controls. */

#include "qemu/osdep.h"
#include "dsi.h"
#include "lvds.h"
#include "px30.h"
#include "rk3128.h"
#include "rk3568.h"
#include "soc.h"

struct formatter {
	struct rk_route input;
	struct rk_grf_bits format, msb_first;
	struct rk_grf_bits enable;	/* LVDS mode, and the parallel-to-serial converter */
	struct rk_grf_bits invert_clock, halve_clock;
};

static const struct formatter px30 = {
	.input = { RK_INTERFACE_LVDS, .second_vop = { PX30_GRF_PD_VO_CON1, BIT(1) } },
	.format = { PX30_GRF_PD_VO_CON1, BIT(14) | BIT(13) },
	.msb_first = { PX30_GRF_PD_VO_CON1, BIT(11) },
	.enable = { PX30_GRF_PD_VO_CON1, BIT(12) | BIT(6) },
};

static const struct formatter rk3128 = {
	.input = { RK_INTERFACE_LVDS },
	.format = { RK3128_GRF_LVDS_CON0, BIT(2) | BIT(1) },
	.msb_first = { RK3128_GRF_LVDS_CON0, BIT(3) },
	.enable = { RK3128_GRF_LVDS_CON0, BIT(9) | BIT(6) },
};

#define RK3568_FORMATTER(interface, shift, offset) { \
	.input = { interface }, \
	.format = { { RK3568_GRF, 0x360 }, 3 << ((shift) + 4) }, \
	.msb_first = { { RK3568_GRF, 0x360 }, BIT((shift) + 3) }, \
	.enable = { { RK3568_GRF, offset }, BIT(1) | BIT(0) }, \
	.invert_clock = { { RK3568_GRF, offset }, BIT(9) }, \
	.halve_clock = { { RK3568_GRF, offset }, BIT(8) }, \
}

static const struct formatter rk3568[LVDS_CHANNELS] = {
	RK3568_FORMATTER(RK_INTERFACE_LVDS, 0, 0x368),
	RK3568_FORMATTER(RK_INTERFACE_LVDS1, 8, 0x36c),
};

static uint32_t grf_bits(const struct rk_soc *soc, struct rk_grf_bits bits)
{
	return rk_grf_read(soc, bits.reg) & bits.mask;
}

static struct lvds_channel combo_channel(struct rk_soc *soc, const struct formatter *formatter,
					 const struct rk_dphy *phy)
{
	struct lvds_channel channel = {
		.feed = rk_route_feed(soc, &formatter->input),
		.format = grf_bits(soc, formatter->format) >> ctz32(formatter->format.mask),
	};

	channel.phy = rk_dphy_serialiser(phy, channel.feed.clock_hz);
	channel.mirrored = !grf_bits(soc, formatter->msb_first) != channel.phy.other_end_first;
	if (!channel.phy.down_reason && grf_bits(soc, formatter->enable) != formatter->enable.mask)
		channel.phy.down_reason = "the GRF has not switched the PHY's input to LVDS";
	return channel;
}

static struct lvds_channel px30_channel(struct rk_soc *soc, unsigned int index)
{
	return combo_channel(soc, &px30, &soc->dsi[0]->phy);
}

static void phy_check(struct rk_soc *soc, unsigned int index, const struct lvds_channel *channel)
{
	rk_dphy_check_lvds(&soc->dsi[0]->phy, channel->phy.lane_bps);
}

const struct lvds_transmitter lvds_px30 = { px30_channel, phy_check };

static struct lvds_channel rk3128_channel(struct rk_soc *soc, unsigned int index)
{
	return combo_channel(soc, &rk3128, &soc->dsi[0]->phy);
}

const struct lvds_transmitter lvds_rk3128 = { rk3128_channel, phy_check };

static struct lvds_channel rk3568_channel(struct rk_soc *soc, unsigned int index)
{
	return combo_channel(soc, &rk3568[index], &soc->dsi[index]->phy);
}

static void rk3568_check(struct rk_soc *soc, unsigned int index, const struct lvds_channel *channel)
{
	rk_dphy_check_lvds(&soc->dsi[index]->phy, channel->phy.lane_bps);
	if (!grf_bits(soc, rk3568[index].invert_clock))
		rk_violation("lvds", "channel %u's clock is not inverted in the GRF", index);
	if (grf_bits(soc, rk3568[index].halve_clock))
		rk_not_modelled("lvds", "the GRF's divider of the clock");
}

const struct lvds_transmitter lvds_rk3568 = { rk3568_channel, rk3568_check };
