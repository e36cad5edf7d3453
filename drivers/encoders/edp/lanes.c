// SPDX-License-Identifier: GPL-2.0-only
/* The main link's lanes, in the controller and in a PHY that has their analog part. */

#include <linux/delay.h>
#include <linux/iopoll.h>
#include <linux/phy/phy.h>

#include "edp.h"

#define PLL_TIMEOUT_US		12000
#define SERIALISER_RESET_US	10

static int configure_phy(struct edp *edp, const struct phy_configure_opts_dp *dp)
{
	union phy_configure_opts options = { .dp = *dp };

	return edp->soc->has_outer_lanes ? phy_configure(edp->phy, &options) : 0;
}

/* The controller takes a new setting only as the spreading starts. */
static void spread_own_pll(struct edp *edp, bool spread)
{
	edp_update(edp, LINK_UNITS_OFF, OFF_SPREAD, OFF_SPREAD);
	if (!spread)
		return;

	edp_write(edp, ANALOG_SPREAD, SPREAD_DOWN_4500_PPM);
	edp_update(edp, LINK_UNITS_OFF, OFF_SPREAD, 0);
}

bool edp_start_lanes(struct rkdrm_dp *dp, const struct phy_configure_opts_dp *link)
{
	struct edp *edp = to_edp(dp);
	u32 status;

	edp_update(edp, ANALOG_POWER, POWER_LANES_OFF, 0);
	edp_write(edp, LINK_LANE_MAP, edp->lane_map);
	edp_write(edp, LINK_RATE, drm_dp_link_rate_to_bw_code(link->link_rate * 100));
	edp_write(edp, LINK_LANES, link->lanes);
	if (!edp->soc->has_outer_lanes)
		spread_own_pll(edp, link->ssc);

	if (configure_phy(edp, link) ||
	    read_poll_timeout(edp_read, status, status & PLL_LOCKED, 100, PLL_TIMEOUT_US, true,
			      edp, LINK_PLL_STATUS))
		return false;

	/* Without this, the lanes may be skewed against each other. */
	edp_write(edp, LINK_SERIALISERS, SERIALISERS_RESET);
	fsleep(SERIALISER_RESET_US);
	edp_write(edp, LINK_SERIALISERS, 0);
	return true;
}

void edp_set_framing(struct rkdrm_dp *dp, bool enhanced)
{
	edp_write(to_edp(dp), LINK_FRAMING, enhanced ? FRAMING_ENHANCED : 0);
}

int edp_set_levels(struct rkdrm_dp *dp, const struct phy_configure_opts_dp *levels)
{
	struct edp *edp = to_edp(dp);
	unsigned int i;

	for (i = 0; i < levels->lanes; i++)
		edp_write(edp, LINK_LEVELS(i), levels->voltage[i] << DP_TRAIN_VOLTAGE_SWING_SHIFT |
					       levels->pre[i] << DP_TRAIN_PRE_EMPHASIS_SHIFT);

	return configure_phy(edp, levels);
}

void edp_set_pattern(struct rkdrm_dp *dp, u8 pattern)
{
	edp_write(to_edp(dp), LINK_PATTERN, pattern);
}

void edp_stop_lanes(struct rkdrm_dp *dp)
{
	const struct phy_configure_opts_dp none = { .set_lanes = true };
	struct edp *edp = to_edp(dp);

	edp_update(edp, ANALOG_POWER, POWER_LANES_OFF, POWER_LANES_OFF);
	configure_phy(edp, &none);
}
