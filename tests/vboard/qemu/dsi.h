/* SPDX-License-Identifier: GPL-2.0-or-later */
/* A DesignWare DSI host of either generation, with its PHY and the panel at the far end. */
#ifndef RKDRM_DSI_H
#define RKDRM_DSI_H

#include "qemu/timer.h"
#include "dphy.h"
#include "panel.h"
#include "source.h"

#define RK_DSI_HEADER_FIFO 16

/* Fields that end in "lanes" or force a state have one bit a data lane. */
struct rk_snps_phy_desc {
	const char *name;
	int ref_clock, config_clock;
	struct rk_grf_bits turn_disable, force_receive, force_stop;
	/* Of a PHY that can also serve a camera. */
	struct rk_grf_bits master, receiving, clock_lane, data_lanes;
	bool shares_pll;	/* with the first host's PHY */
};

struct rk_dsi_desc {
	struct rk_block_desc block;
	uint32_t version;
	struct rk_route input;
	/* The PHY is Synopsys's, or else Innosilicon's. */
	const struct rk_snps_phy_desc *snps;
	struct rk_dphy_desc phy;
	struct rk_panel_pins panel;
	struct rk_pin te;
};

struct rk_snps_phy {
	uint8_t address, regs[256];
	uint16_t loop_less_one;
	char writes[64 * sizeof("00=00")];	/* since it was cleared */
};

/* The side of a panel that takes its frames as memory writes. */
struct rk_dsi_memory {
	unsigned int refresh_hz;
	QEMUTimer *te_timer;
	bool te_wired, te_level, te_unanswered;
	int64_t te_ns, te_delay_ns;
	uint64_t te_pulses, torn_frames, unpaced_frames;
};

struct rk_dsi {
	struct rk_block block;
	const struct rk_dsi_desc *desc;
	const struct dsi_host_ops *host;
	const struct dsi_phy_ops *phy_ops;
	struct rk_dphy phy;
	struct rk_snps_phy snps;
	struct rk_feed_watch watch;
	struct rk_panel panel;
	struct rk_dsi_memory memory;
	bool right_first;	/* this host leads to the right half of a panel with two links */
	uint32_t headers[RK_DSI_HEADER_FIFO];
	unsigned int header_count;
	GByteArray *payload, *reply;
};

void rk_dsi_init(struct rk_dsi *dsi, struct rk_soc *soc, const struct rk_dsi_desc *desc);
/* Whether the host enables its PHY's clock lane, which the PHY's other users need too. */
bool rk_dsi_enables_clock(const struct rk_dsi *dsi);

#endif
