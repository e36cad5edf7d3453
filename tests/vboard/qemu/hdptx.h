/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Samsung's HDPTX PHY and its GRF. One serves an HDMI transmitter or an eDP controller. */
#ifndef RKDRM_HDPTX_H
#define RKDRM_HDPTX_H

#include "block.h"

#define RK_HDPTX_LANES 4

/* Registers are bytes, and go by their number. */
#define HDPTX_SIDEBAND 0x100
#define HDPTX_TOP 0x200
#define HDPTX_LANE(lane) (0x300 + 0x100 * (lane))

REG32(HDPTX_CON, 0x00)
	FIELD(HDPTX_CON, DISPLAYPORT, 0, 1)
	FIELD(HDPTX_CON, BANDGAP, 5, 1)
	FIELD(HDPTX_CON, BIAS, 6, 1)
	FIELD(HDPTX_CON, PLL, 7, 1)
	FIELD(HDPTX_CON, CASCADE, 11, 1)
REG32(HDPTX_STATUS, 0x80)
	FIELD(HDPTX_STATUS, SIDEBAND, 0, 1)
	FIELD(HDPTX_STATUS, LANES, 1, 1)
	FIELD(HDPTX_STATUS, CLOCK, 2, 1)
	FIELD(HDPTX_STATUS, LOCKED, 3, 1)

#define HDPTX_CON(phy, field) FIELD_EX32((phy)->grf.regs[R_HDPTX_CON], HDPTX_CON, field)

enum rk_hdptx_reset { RK_HDPTX_INIT, RK_HDPTX_COMMON, RK_HDPTX_LANE, RK_HDPTX_RESETS };

struct rk_hdptx_desc {
	struct rk_block_desc block, grf;
	int ref_clock, pixel_clock;
	int resets[RK_HDPTX_RESETS];
};

/* What the lanes send as HDMI. With no lanes it is nothing. */
struct rk_hdptx_lanes {
	unsigned int count;
	bool frl;
	bool quarter_clock;		/* of TMDS: a clock period is 40 bits */
	uint64_t bps;
	unsigned int depth;		/* that the pixel clock is divided for */
	uint8_t ffe[RK_HDPTX_LANES];	/* of FRL: 0 to 3 */
};

struct rk_hdptx {
	struct rk_block block, grf;
	const struct rk_hdptx_desc *desc;
	/* The eDP controller's model sets this. It gives the GRF's status in DisplayPort mode. */
	uint32_t (*displayport_status)(struct rk_hdptx *phy);

	bool primed;			/* the common reset has been on since that of the registers */
	uint64_t hdmi_bps;		/* while a PLL is locked for HDMI */
};

/* The SoC's first or second, made at the first call; or NULL. Every write to it settles the SoC. */
struct rk_hdptx *rk_hdptx_get(struct rk_soc *soc, unsigned int number);
bool rk_hdptx_released(const struct rk_hdptx *phy, enum rk_hdptx_reset reset);
/* With its reference, bandgap and bias, and out of the init reset. */
bool rk_hdptx_biased(const struct rk_hdptx *phy);

/* hdptx-hdmi.c */
void rk_hdptx_hdmi_update(struct rk_hdptx *phy);
uint32_t rk_hdptx_hdmi_status(const struct rk_hdptx *phy);
struct rk_hdptx_lanes rk_hdptx_hdmi_lanes(const struct rk_hdptx *phy);

#endif
