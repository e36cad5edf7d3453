/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The Innosilicon D-PHY, which also sends LVDS and TTL. */
#ifndef RKDRM_DPHY_H
#define RKDRM_DPHY_H

#include "source.h"
#include "system.h"

/* The PHY's word in the GRF, and masks of its bits. */
struct rk_dphy_control {
	struct rk_grf_reg reg;
	uint16_t lvds_mode, turn_disable;
	uint16_t force_lanes;		/* any of these keeps the lanes from transmitting */
	uint8_t force_stop_shift;	/* of one bit a data lane */
};

struct rk_dphy_desc {
	struct rk_block_desc block;
	int ref_clock;
	struct rk_dphy_control control;
	struct rk_grf_bits selected;	/* for the DSI host, where it has another user */
	uint64_t max_lane_bps;
	bool always_halves;	/* the PLL's output; otherwise a register chooses */
	bool only_mipi;
};

struct rk_dphy {
	struct rk_block block;
	const struct rk_dphy_desc *desc;
};

/* The five lanes of a PHY in LVDS mode. */
struct rk_serialiser {
	const char *down_reason;	/* or NULL, and then the rest holds */
	uint64_t lane_bps;
	unsigned int lanes;		/* a bit for each data lane that it drives */
	bool other_end_first;		/* of each lane's seven bits, compared with its reset state */
};

void rk_dphy_init(struct rk_dphy *phy, struct rk_soc *soc, const struct rk_dphy_desc *desc);
/* The PLL's rate, or 0 while it is not locked. */
uint64_t rk_dphy_lane_bps(const struct rk_dphy *phy);
/* Why the clock lane and that many data lanes are not driven, or NULL if they are. */
const char *rk_dphy_down_reason(const struct rk_dphy *phy, unsigned int lanes);
bool rk_dphy_can_turn_around(const struct rk_dphy *phy);
/* Reports settings that are out of range. For a PHY that is up and carries traffic. */
void rk_dphy_check(const struct rk_dphy *phy, unsigned int lanes);

/* In LVDS mode, when the VOP clocks it at that rate. */
struct rk_serialiser rk_dphy_serialiser(const struct rk_dphy *phy, uint64_t clock_hz);
void rk_dphy_check_lvds(const struct rk_dphy *phy, uint64_t lane_bps);
/* Why its pads do not carry parallel signals, or NULL if they do. */
const char *rk_dphy_ttl_down_reason(const struct rk_dphy *phy);

#endif
