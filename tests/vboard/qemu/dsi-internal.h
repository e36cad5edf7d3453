/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The registers of the first generation of DSI host, and what its parts share. */
#ifndef RKDRM_DSI_INTERNAL_H
#define RKDRM_DSI_INTERNAL_H

#include "dsi-link.h"

REG32(VERSION, 0x00)
REG32(PWR_UP, 0x04)
	FIELD(PWR_UP, SHUTDOWNZ, 0, 1)
REG32(CLKMGR_CFG, 0x08)
	FIELD(CLKMGR_CFG, ESCAPE_DIVISION, 0, 8)
REG32(DPI_VCID, 0x0c)
	FIELD(DPI_VCID, CHANNEL, 0, 2)
REG32(DPI_COLOR_CODING, 0x10)
	FIELD(DPI_COLOR_CODING, CODING, 0, 4)
	FIELD(DPI_COLOR_CODING, LOOSELY18, 8, 1)
REG32(PCKHDL_CFG, 0x2c)
	FIELD(PCKHDL_CFG, EOTP_TX, 0, 1)
	FIELD(PCKHDL_CFG, BTA, 2, 1)
REG32(MODE_CFG, 0x34)
	FIELD(MODE_CFG, COMMAND, 0, 1)
REG32(VID_MODE_CFG, 0x38)
	FIELD(VID_MODE_CFG, TYPE, 0, 2)
	FIELD(VID_MODE_CFG, LP_HBP, 12, 1)
	FIELD(VID_MODE_CFG, LP_HFP, 13, 1)
	FIELD(VID_MODE_CFG, LP_CMD, 15, 1)
	FIELD(VID_MODE_CFG, PATTERN, 16, 1)
REG32(VID_PKT_SIZE, 0x3c)
	FIELD(VID_PKT_SIZE, PIXELS, 0, 14)
REG32(VID_NUM_CHUNKS, 0x40)
	FIELD(VID_NUM_CHUNKS, COUNT, 0, 13)
REG32(VID_HSA_TIME, 0x48)
REG32(VID_HBP_TIME, 0x4c)
	FIELD(VID_PORCH, TIME, 0, 12)
REG32(VID_HLINE_TIME, 0x50)
	FIELD(VID_HLINE_TIME, TIME, 0, 15)
REG32(VID_VSA_LINES, 0x54)
REG32(VID_VBP_LINES, 0x58)
REG32(VID_VFP_LINES, 0x5c)
	FIELD(VID_PORCH, LINES, 0, 10)
REG32(VID_VACTIVE_LINES, 0x60)
	FIELD(VID_VACTIVE_LINES, LINES, 0, 14)
REG32(EDPI_CMD_SIZE, 0x64)
	FIELD(EDPI_CMD_SIZE, PIXELS, 0, 16)
REG32(CMD_MODE_CFG, 0x68)
	FIELD(CMD_MODE_CFG, TEAR_REQUEST, 0, 1)
	FIELD(CMD_MODE_CFG, GEN_SW_0P, 8, 1)
	FIELD(CMD_MODE_CFG, GEN_SW_1P, 9, 1)
	FIELD(CMD_MODE_CFG, GEN_SW_2P, 10, 1)
	FIELD(CMD_MODE_CFG, GEN_SR_0P, 11, 1)
	FIELD(CMD_MODE_CFG, GEN_SR_1P, 12, 1)
	FIELD(CMD_MODE_CFG, GEN_SR_2P, 13, 1)
	FIELD(CMD_MODE_CFG, GEN_LW, 14, 1)
	FIELD(CMD_MODE_CFG, DCS_SW_0P, 16, 1)
	FIELD(CMD_MODE_CFG, DCS_SW_1P, 17, 1)
	FIELD(CMD_MODE_CFG, DCS_SR_0P, 18, 1)
	FIELD(CMD_MODE_CFG, DCS_LW, 19, 1)
	FIELD(CMD_MODE_CFG, MAX_RD_PKT_SIZE, 24, 1)
REG32(GEN_HDR, 0x6c)
	FIELD(GEN_HDR, TYPE, 0, 6)
	FIELD(GEN_HDR, CHANNEL, 6, 2)
	FIELD(GEN_HDR, WORD_COUNT, 8, 16)
REG32(GEN_PLD_DATA, 0x70)
REG32(CMD_PKT_STATUS, 0x74)
	FIELD(CMD_PKT_STATUS, CMD_EMPTY, 0, 1)
	FIELD(CMD_PKT_STATUS, CMD_FULL, 1, 1)
	FIELD(CMD_PKT_STATUS, PLD_W_EMPTY, 2, 1)
	FIELD(CMD_PKT_STATUS, PLD_W_FULL, 3, 1)
	FIELD(CMD_PKT_STATUS, PLD_R_EMPTY, 4, 1)
REG32(LPCLK_CTRL, 0x94)
	FIELD(LPCLK_CTRL, REQUEST_HS, 0, 1)
	FIELD(LPCLK_CTRL, AUTO, 1, 1)
REG32(PHY_RSTZ, 0xa0)
	FIELD(PHY_RSTZ, SHUTDOWNZ, 0, 1)
	FIELD(PHY_RSTZ, RSTZ, 1, 1)
	FIELD(PHY_RSTZ, ENABLE_CLOCK, 2, 1)
REG32(PHY_IF_CFG, 0xa4)
	FIELD(PHY_IF_CFG, LAST_LANE, 0, 2)
REG32(PHY_ULPS_CTRL, 0xa8)
REG32(PHY_STATUS, 0xb0)
	FIELD(PHY_STATUS, LOCK, 0, 1)
	FIELD(PHY_STATUS, CLOCK_STOPPED, 2, 1)
	FIELD(PHY_STATUS, CLOCK_NOT_ULPS, 3, 1)
REG32(PHY_TST_CTRL0, 0xb4)
	FIELD(PHY_TST_CTRL0, CLEAR, 0, 1)
	FIELD(PHY_TST_CTRL0, CLOCK, 1, 1)
REG32(PHY_TST_CTRL1, 0xb8)
	FIELD(PHY_TST_CTRL1, INPUT, 0, 8)
	FIELD(PHY_TST_CTRL1, ADDRESS, 16, 1)
REG32(INT_ST0, 0xbc)
REG32(INT_ST1, 0xc0)
	FIELD(INT_ST1, LP_RX_TIMEOUT, 1, 1)
REG32(VID_SHADOW_CTRL, 0x100)

struct dsi_phy_ops {
	/* The PLL's rate, or 0 while it is not locked. */
	uint64_t (*lane_bps)(const struct rk_dsi *dsi);
	/* Why the host's lanes are not driven, or NULL. */
	const char *(*down_reason)(const struct rk_dsi *dsi);
	bool (*can_turn_around)(const struct rk_dsi *dsi);
	/* Reports settings that are out of range, once the PHY carries traffic. */
	void (*check)(const struct rk_dsi *dsi);
};

static inline uint64_t dsi_lane_bps(const struct rk_dsi *dsi)
{
	return dsi->phy_ops->lane_bps(dsi);
}

static inline bool dsi_in_command_mode(const struct rk_dsi *dsi)
{
	return FIELD_EX32(dsi->block.regs[R_MODE_CFG], MODE_CFG, COMMAND);
}

static inline unsigned int dsi_lanes(const struct rk_dsi *dsi)
{
	return FIELD_EX32(dsi->block.regs[R_PHY_IF_CFG], PHY_IF_CFG, LAST_LANE) + 1;
}

/* dsi-host.c */
const char *dsi_down_reason(const struct rk_dsi *dsi);
bool dsi_can_turn_around(const struct rk_dsi *dsi);
void dsi_check_link(const struct rk_dsi *dsi);

/* dsi-snps-phy.c */
extern const struct dsi_phy_ops snps_phy_ops;
void snps_test_pins(struct rk_dsi *dsi, uint32_t control);

/* dsi-video.c */
extern const struct dsi_host_ops dsi_first_generation;

#endif
