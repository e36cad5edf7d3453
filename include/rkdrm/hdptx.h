/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What an HDMI transmitter asks of Samsung's HDPTX PHY, beside phy_power_on() and
 * phy_power_off(). The PHY framework of 6.12 has no words for it.
 */

#ifndef RKDRM_HDPTX_H
#define RKDRM_HDPTX_H

#include <linux/types.h>

#define RKDRM_HDPTX_MAX_FFE	3

struct clk;
struct phy;

/* Its rate is that of the TMDS characters. It lasts as long as @phy. NULL if that is not ours. */
struct clk *rkdrm_hdptx_clock(struct phy *phy);

/* For the next phy_power_on(). With no lanes it sends TMDS. */
void rkdrm_hdptx_choose_frl(struct phy *phy, unsigned int lanes, unsigned int gbps);

/* The equaliser of a lane that is sending FRL. */
void rkdrm_hdptx_set_ffe(struct phy *phy, unsigned int lane, unsigned int level);

#endif
