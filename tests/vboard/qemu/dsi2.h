/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The second generation of DesignWare DSI host: its registers, and what its parts share. */
#ifndef RKDRM_DSI2_H
#define RKDRM_DSI2_H

#include "dcphy.h"
#include "dsc.h"
#include "dsi-link.h"

REG32(PWR_UP, 0x00c)
	FIELD(PWR_UP, POWER_UP, 0, 1)
REG32(SOFT_RESET, 0x010)
	FIELD(SOFT_RESET, RSTN, 0, 3)
REG32(MODE_CTRL, 0x018)
REG32(MODE_STATUS, 0x01c)
REG32(CORE_STATUS, 0x020)
	FIELD(CORE_STATUS, CRI_BUSY, 16, 1)
	FIELD(CORE_STATUS, CRI_NOT_EMPTY, 17, 1)
	FIELD(CORE_STATUS, CRI_RD_DATA, 18, 1)
REG32(MANUAL_MODE, 0x024)
	FIELD(MANUAL_MODE, EN, 0, 1)
REG32(PHY_MODE, 0x100)
	FIELD(PHY_MODE, CPHY, 0, 1)
	FIELD(PHY_MODE, LANES, 4, 2)
	FIELD(PHY_MODE, PPI_WIDTH, 8, 2)
REG32(PHY_CLK, 0x104)
	FIELD(PHY_CLK, NON_CONTINUOUS, 0, 1)
	FIELD(PHY_CLK, LPTX_DIV, 8, 5)
REG32(PHY_LP2HS, 0x10c)
REG32(PHY_HS2LP, 0x114)
REG32(PHY_IPI_RATIO, 0x134)
	FIELD(PHY_IPI_RATIO, RATIO, 0, 22)
REG32(PHY_SYS_RATIO, 0x13c)
	FIELD(PHY_SYS_RATIO, RATIO, 0, 17)
REG32(GENERAL, 0x200)
	FIELD(GENERAL, EOTP_TX, 0, 1)
	FIELD(GENERAL, BTA, 1, 1)
REG32(VCID, 0x204)
	FIELD(VCID, TX, 0, 2)
REG32(SCRAMBLING, 0x208)
	FIELD(SCRAMBLING, EN, 0, 1)
REG32(VID_TX, 0x20c)
	FIELD(VID_TX, TYPE, 0, 2)
	FIELD(VID_TX, HBP_HS, 5, 1)
	FIELD(VID_TX, HFP_HS, 6, 1)
	FIELD(VID_TX, LPDT_CMD, 20, 1)
REG32(CRI_TX_HDR, 0x2c0)
	FIELD(CRI_HDR, TYPE, 0, 6)
	FIELD(CRI_HDR, CHANNEL, 6, 2)
	FIELD(CRI_HDR, WORD_COUNT, 8, 16)
	FIELD(CRI_HDR, LP, 24, 1)
REG32(CRI_TX_PLD, 0x2c4)
REG32(CRI_RX_HDR, 0x2c8)
REG32(CRI_RX_PLD, 0x2cc)
REG32(IPI_COLOR, 0x300)
	FIELD(IPI_COLOR, FORMAT, 0, 4)
	FIELD(IPI_COLOR, DEPTH, 4, 4)
REG32(IPI_HSA, 0x304)
REG32(IPI_HBP, 0x30c)
REG32(IPI_HACT, 0x314)
REG32(IPI_HLINE, 0x31c)
	FIELD(IPI_H, TIME, 0, 30)
REG32(IPI_VSA, 0x324)
REG32(IPI_VBP, 0x32c)
REG32(IPI_VACT, 0x334)
	FIELD(IPI_VACT, LINES, 0, 14)
REG32(IPI_VFP, 0x33c)
	FIELD(IPI_V, LINES, 0, 10)
REG32(IPI_PIX_PKT, 0x344)
	FIELD(IPI_PIX_PKT, MAX, 0, 16)

enum { MODE_IDLE, MODE_AUTOCALC, MODE_COMMAND, MODE_VIDEO, MODE_DATA_STREAM };

#define DSI2_FAULT_MODE_STUCK "dsi2-mode-stuck"

struct rk_dsi2_desc {
	struct rk_dsi_desc link;	/* without a PHY */
	int sys_clock;
	struct rk_dcphy_desc phy;
	struct rk_grf_reg grf;
	uint8_t grf_depth_shift, grf_format_shift;
	uint8_t te_function;		/* gives the TE pin to the VOP */
};

struct rk_dsi2 {
	struct rk_dsi link;
	const struct rk_dsi2_desc *desc;
	struct rk_dcphy phy;
	bool answered;			/* the header of an answer waits */
	double ratio_error;

	/* The panel's side. */
	bool wired_for_cphy;
	bool decompresses, has_pps;
	uint8_t pps[RK_DSC_PPS_BYTES];
	struct rk_dsc_stream last_dsc;	/* zeros if the last frame was not compressed */
};

static inline struct rk_dsi2 *to_dsi2(const struct rk_dsi *dsi)
{
	return container_of(dsi, struct rk_dsi2, link);
}

static inline unsigned int dsi2_lanes(const struct rk_dsi *dsi)
{
	return FIELD_EX32(dsi->block.regs[R_PHY_MODE], PHY_MODE, LANES) + 1;
}

/* The clock of the words that go to the PHY. */
static inline double dsi2_word_hz(const struct rk_dsi2 *dsi2)
{
	return rk_dcphy_rate(&dsi2->phy) / (rk_dcphy_is_cphy(&dsi2->phy) ? 7.0 : 16.0);
}

/* dsi2-host.c */
void rk_dsi2_init(struct rk_dsi2 *dsi2, struct rk_soc *soc, const struct rk_dsi2_desc *desc);
const char *dsi2_down_reason(const struct rk_dsi *dsi);
void dsi2_check_link(const struct rk_dsi2 *dsi2);

/* dsi2-video.c */
extern const struct dsi_host_ops dsi_second_generation;

#endif
