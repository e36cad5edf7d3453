// SPDX-License-Identifier: GPL-2.0-only
/* The main link's lanes. Their rate and levels are the PHY's business alone. */

#include <linux/bitfield.h>
#include <linux/log2.h>
#include <linux/phy/phy.h>

#include "dptx.h"

static int configure_phy(struct dptx *tx, const struct phy_configure_opts_dp *dp)
{
	union phy_configure_opts options = { .dp = *dp };

	return dptx_need_phy(tx) ?: phy_configure(tx->phy, &options);
}

void dptx_stop_lanes(struct rkdrm_dp *dp)
{
	struct dptx *tx = to_dptx(dp);

	dptx_update(tx, LINK_CONTROL, LINK_SENDING, 0);
	dptx_update(tx, LINK_CONTROL, LINK_POWER, FIELD_PREP(LINK_POWER, POWER_DOWN));
}

bool dptx_start_lanes(struct rkdrm_dp *dp, const struct phy_configure_opts_dp *link)
{
	struct dptx *tx = to_dptx(dp);

	dptx_stop_lanes(dp);
	if (configure_phy(tx, link))
		return false;

	dptx_update(tx, LINK_CONTROL, LINK_LANES_LOG2, FIELD_PREP(LINK_LANES_LOG2, ilog2(link->lanes)));
	dptx_update(tx, LINK_CONTROL, LINK_POWER, FIELD_PREP(LINK_POWER, POWER_UP));
	dptx_update(tx, LINK_CONTROL, LINK_SENDING, FIELD_PREP(LINK_SENDING, BIT(link->lanes) - 1));
	return true;
}

void dptx_set_framing(struct rkdrm_dp *dp, bool enhanced)
{
	dptx_update(to_dptx(dp), CORE_CONTROL, CONTROL_ENHANCED, enhanced ? CONTROL_ENHANCED : 0);
}

int dptx_set_levels(struct rkdrm_dp *dp, const struct phy_configure_opts_dp *levels)
{
	return configure_phy(to_dptx(dp), levels);
}

void dptx_set_pattern(struct rkdrm_dp *dp, u8 pattern)
{
	u32 number = pattern == DP_TRAINING_PATTERN_4 ? 4 : pattern & DP_TRAINING_PATTERN_MASK;
	struct dptx *tx = to_dptx(dp);

	dptx_update(tx, CORE_CONTROL, CONTROL_UNSCRAMBLED,
		    pattern & DP_LINK_SCRAMBLING_DISABLE ? CONTROL_UNSCRAMBLED : 0);
	dptx_update(tx, LINK_CONTROL, LINK_PATTERN, FIELD_PREP(LINK_PATTERN, number));
}
