/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The Analogix eDP controller, with its PHY and the panel at the far end. */
#ifndef RKDRM_EDP_H
#define RKDRM_EDP_H

#include "edp-end.h"

struct rk_hdptx;

REG32(VERSION, 0x010)
REG32(FUNC_EN_1, 0x018)
	FIELD(FUNC_EN_1, ALL_OFF, 0, 1)
	FIELD(FUNC_EN_1, VIDEO_OFF, 5, 2)
REG32(FUNC_EN_2, 0x01c)
	FIELD(FUNC_EN_2, LINK_OFF, 0, 2)
	FIELD(FUNC_EN_2, AUX_OFF, 2, 1)
	FIELD(FUNC_EN_2, SPREAD_OFF, 7, 1)
REG32(VIDEO_CTL_1, 0x020)
	FIELD(VIDEO_CTL_1, MUTE, 6, 1)
	FIELD(VIDEO_CTL_1, ENABLE, 7, 1)
REG32(VIDEO_CTL_2, 0x024)
	FIELD(VIDEO_CTL_2, COLOURS, 0, 2)
	FIELD(VIDEO_CTL_2, DEPTH, 4, 3)
	FIELD(VIDEO_CTL_2, LIMITED, 7, 1)
REG32(VIDEO_CTL_4, 0x02c)
	FIELD(VIDEO_CTL_4, PATTERN, 3, 1)
REG32(VIDEO_CTL_8, 0x03c)
REG32(VIDEO_CTL_10, 0x044)
	FIELD(VIDEO_CTL_10, HSYNC_LOW, 0, 1)
	FIELD(VIDEO_CTL_10, VSYNC_LOW, 1, 1)
	FIELD(VIDEO_CTL_10, INTERLACED, 2, 1)
	FIELD(VIDEO_CTL_10, FROM_REGISTERS, 4, 1)
/* A byte each. Those in pixels, and the first two, have their upper bits in the next word. */
REG32(TOTAL_LINES, 0x048)
REG32(ACTIVE_LINES, 0x050)
REG32(V_FRONT_PORCH, 0x058)
REG32(V_SYNC, 0x05c)
REG32(V_BACK_PORCH, 0x060)
REG32(TOTAL_PIXELS, 0x064)
REG32(ACTIVE_PIXELS, 0x06c)
REG32(H_FRONT_PORCH, 0x074)
REG32(H_SYNC, 0x07c)
REG32(H_BACK_PORCH, 0x084)
REG32(PLL_REG_1, 0x0fc)
	FIELD(PLL_REG_1, REFERENCE, 0, 1)
REG32(SPREAD, 0x104)
	FIELD(SPREAD, DEPTH, 0, 4)
	FIELD(SPREAD, MODE, 4, 2)
REG32(POWER_DOWN, 0x12c)
	FIELD(POWER_DOWN, LANES, 0, 4)
	FIELD(POWER_DOWN, PLL, 4, 1)
	FIELD(POWER_DOWN, AUX, 5, 1)
	FIELD(POWER_DOWN, ALL, 6, 2)
REG32(LANE_MAP, 0x35c)
REG32(INT_STA_1, 0x3c4)
	FIELD(INT_STA_1, PLL_CHANGED, 6, 1)
	FIELD(INT_STA_1, VSYNC, 7, 1)
REG32(INT_STA_4, 0x3d0)
	FIELD(INT_STA_4, PLUGGED, 0, 1)
	FIELD(INT_STA_4, UNPLUGGED, 1, 1)
	FIELD(INT_STA_4, HPD_CHANGED, 2, 1)
REG32(INT_STA, 0x3dc)
	FIELD(INT_STA, AUX_ERROR, 0, 1)
	FIELD(INT_STA, AUX_REPLY, 1, 1)
	FIELD(INT_STA, HPD_PULSE, 6, 1)
REG32(INT_MASK_1, 0x3e0)
REG32(INT_CTL, 0x3fc)
	FIELD(INT_CTL, ACTIVE_HIGH, 0, 1)
/* In each of the first three, one bit says to take another in place of what is detected. */
REG32(SYS_CTL_1, 0x600)
	FIELD(SYS_CTL, OVERRIDE, 0, 1)
	FIELD(SYS_CTL, FORCED, 1, 1)
	FIELD(SYS_CTL, STATUS, 2, 1)
REG32(SYS_CTL_2, 0x604)
REG32(SYS_CTL_3, 0x608)
	FIELD(SYS_CTL_3, HPD_OVERRIDE, 4, 1)
	FIELD(SYS_CTL_3, HPD_FORCED, 5, 1)
	FIELD(SYS_CTL_3, HPD, 6, 1)
REG32(SYS_CTL_4, 0x60c)
	FIELD(SYS_CTL_4, FIXED_M, 2, 1)
	FIELD(SYS_CTL_4, ENHANCED, 3, 1)
REG32(PACKET_CTL, 0x640)
	FIELD(PACKET_CTL, SEND, 0, 4)
REG32(LINK_BW, 0x680)
REG32(LINK_LANES, 0x684)
REG32(PATTERN, 0x688)
	FIELD(PATTERN, TRAINING, 0, 2)
	FIELD(PATTERN, QUALITY, 2, 3)
	FIELD(PATTERN, UNSCRAMBLED, 5, 1)
REG32(LEVELS, 0x68c)
	FIELD(LEVELS, SWING, 0, 2)
	FIELD(LEVELS, EMPHASIS, 3, 2)
REG32(HW_TRAINING, 0x6a0)
	FIELD(HW_TRAINING, START, 0, 1)
REG32(DEBUG_CTL, 0x6c0)
	FIELD(DEBUG_CTL, INVERT, 0, 1)
	FIELD(DEBUG_CTL, POLL, 1, 1)
	FIELD(DEBUG_CTL, LOCK_OVERRIDE, 2, 1)
	FIELD(DEBUG_CTL, LOCK_FORCED, 3, 1)
	FIELD(DEBUG_CTL, LOCKED, 4, 1)
REG32(PHY_TEST, 0x724)
	FIELD(PHY_TEST, MACRO_RESET, 5, 1)
REG32(AUX_STATUS, 0x780)
	FIELD(AUX_STATUS, BUSY, 4, 1)
REG32(AUX_DEFERS, 0x788)
	FIELD(AUX_DEFERS, SIXTY_FOURS, 0, 7)
	FIELD(AUX_DEFERS, LIMITED, 7, 1)
REG32(AUX_REPLY, 0x78c)
REG32(AUX_BUFFER_CTL, 0x790)
	FIELD(AUX_BUFFER_CTL, CLEAR, 7, 1)
REG32(AUX_CTL_1, 0x794)
	FIELD(AUX_CTL_1, COMMAND, 0, 4)
	FIELD(AUX_CTL_1, LENGTH, 4, 4)
REG32(AUX_ADDRESS, 0x798)
REG32(AUX_CTL_2, 0x7a4)
	FIELD(AUX_CTL_2, START, 0, 1)
	FIELD(AUX_CTL_2, ADDRESS_ONLY, 1, 1)
	FIELD(AUX_CTL_2, INVERT, 2, 1)
REG32(AUX_BUFFER, 0x7c0)
REG32(GENERAL_CTL, 0x800)
	FIELD(GENERAL_CTL, VIDEO_MASTER, 1, 1)

struct rk_edp_desc {
	struct rk_block_desc block;
	int core_reset;			/* one that leaves the registers alone */
	int core_clock, ref_clock;
	struct edp_connector connector;
	struct rk_grf_bits other_hpd_pin;
	bool aux_ignores_hpd;
	bool has_hbr2;			/* and training pattern 3 */

	/* The PHY is in the controller's own registers, unless it has a block or is an HDPTX. */
	struct rk_block_desc phy;
	bool ref_bit_inverted;
	struct rk_grf_bits phy_off, ref_internal;
	bool has_hdptx;
	unsigned int hdptx;
	struct rk_grf_bits not_hdmi;	/* gives it the PHY and the HPD pin */
};

struct rk_edp {
	struct rk_block block, phy;
	const struct rk_edp_desc *desc;
	struct rk_hdptx *hdptx;
	qemu_irq irq;
	bool hpd, hpd_pulse;		/* as last seen */
	bool stream_valid;
	struct edp_end end;
};

/* edp-host.c */
void edp_init(struct rk_edp *edp, struct rk_soc *soc, const struct rk_edp_desc *desc);
/* Passes any change on, from the controller to the sink and back. */
void edp_update(struct rk_edp *edp);
bool edp_running(const struct rk_edp *edp);
bool edp_hpd_status(const struct rk_edp *edp);

/* edp-aux.c */
void edp_aux_start(struct rk_edp *edp);
/* Returns whether it finished a transaction. */
bool edp_aux_update(struct rk_edp *edp);

/* edp-hdptx.c */
uint32_t edp_hdptx_status(struct rk_hdptx *phy);
bool edp_hdptx_aux_on(const struct rk_hdptx *phy);
unsigned int edp_hdptx_mbps(const struct rk_hdptx *phy);
bool edp_hdptx_spreads(const struct rk_hdptx *phy);
struct edp_lane edp_hdptx_lane(const struct rk_hdptx *phy, unsigned int lane);

/* edp-phy.c */
bool edp_has_pins(const struct rk_edp *edp);
void edp_phy_init(struct rk_edp *edp, struct rk_soc *soc);
/* The rate of each lane; 0 unless the PLL is locked. */
unsigned int edp_phy_mbps(const struct rk_edp *edp);
bool edp_phy_aux_on(const struct rk_edp *edp);
struct edp_signal edp_phy_signal(const struct rk_edp *edp);

/* edp-video.c */
extern const struct rk_panel_ops edp_panel_ops;
void edp_video_update(struct rk_edp *edp);

#endif
