/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The sending half of Samsung's combined D-PHY and C-PHY, with its GRF. */
#ifndef RKDRM_DCPHY_H
#define RKDRM_DCPHY_H

#include "system.h"

struct rk_dcphy_desc {
	struct rk_block_desc block, grf;
	int ref_clock;
	int master_reset;
	uint64_t max_dphy_bps, max_cphy_sps;
};

struct rk_dcphy {
	struct rk_block block, grf;
	const struct rk_dcphy_desc *desc;
};

void rk_dcphy_init(struct rk_dcphy *phy, struct rk_soc *soc, const struct rk_dcphy_desc *desc);
bool rk_dcphy_is_cphy(const struct rk_dcphy *phy);
/* Bits or symbols a second, or 0 while the PLL is not locked. */
uint64_t rk_dcphy_rate(const struct rk_dcphy *phy);
/* Why that many lanes, and a D-PHY's clock lane, are not driven; or NULL if they are. */
const char *rk_dcphy_down_reason(const struct rk_dcphy *phy, unsigned int lanes);
/* Reports settings that are out of range. For a PHY that is up and carries traffic. */
void rk_dcphy_check(const struct rk_dcphy *phy, unsigned int lanes);
/* Its registers that are not 0, as offset=value in hex. Free it with g_free(). */
char *rk_dcphy_registers(const struct rk_dcphy *phy);

#endif
