/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The Synopsys DisplayPort transmitter, with its PHY and the monitor at the far end. */
#ifndef RKDRM_DP_H
#define RKDRM_DP_H

#include "edp-end.h"
#include "usbdp.h"

REG32(CCTL, 0x200)
	FIELD(CCTL, UNSCRAMBLED, 0, 1)
	FIELD(CCTL, ENHANCED, 1, 1)
	FIELD(CCTL, FAST_TRAINING, 2, 1)
	FIELD(CCTL, FORCE_HPD, 4, 1)
REG32(SOFT_RESET, 0x204)
	FIELD(SOFT_RESET, CONTROLLER, 0, 1)
	FIELD(SOFT_RESET, AUX, 4, 1)
	FIELD(SOFT_RESET, VIDEO, 5, 1)
REG32(VSAMPLE, 0x300)
	FIELD(VSAMPLE, ENABLE, 5, 1)
	FIELD(VSAMPLE, MAPPING, 16, 5)
	FIELD(VSAMPLE, PIXEL_MODE, 21, 2)
REG32(POLARITY, 0x30c)
	FIELD(POLARITY, VSYNC, 0, 1)
	FIELD(POLARITY, HSYNC, 1, 1)
	FIELD(POLARITY, DE, 2, 1)
REG32(CONFIG1, 0x310)
	FIELD(CONFIG1, INTERLACE, 0, 2)
	FIELD(CONFIG1, HBLANK, 2, 14)
	FIELD(CONFIG1, HACTIVE, 16, 16)
REG32(CONFIG2, 0x314)
	FIELD(CONFIG2, VACTIVE, 0, 16)
	FIELD(CONFIG2, VBLANK, 16, 16)
REG32(CONFIG3, 0x318)
	FIELD(CONFIG3, HFRONT, 0, 16)
	FIELD(CONFIG3, HSYNC, 16, 16)
REG32(CONFIG4, 0x31c)
	FIELD(CONFIG4, VFRONT, 0, 16)
	FIELD(CONFIG4, VSYNC, 16, 16)
REG32(CONFIG5, 0x320)
	FIELD(CONFIG5, TU_BYTES, 0, 7)
	FIELD(CONFIG5, THRESHOLD, 7, 7)
	FIELD(CONFIG5, TU_FRACTION, 16, 4)
REG32(MSA1, 0x324)
	FIELD(MSA1, HSTART, 0, 16)
	FIELD(MSA1, VSTART, 16, 16)
REG32(MSA2, 0x328)
	FIELD(MSA2, COLOURS, 25, 2)
	FIELD(MSA2, LIMITED, 27, 1)
	FIELD(MSA2, DEPTH, 29, 3)
REG32(MSA3, 0x32c)
	FIELD(MSA3, MISC1, 24, 8)
REG32(HBLANK_INTERVAL, 0x330)
	FIELD(HBLANK_INTERVAL, CLOCKS, 0, 16)
	FIELD(HBLANK_INTERVAL, ENABLE, 16, 1)
REG32(SDP_VERTICAL, 0x500)
REG32(SDP_HORIZONTAL, 0x504)
REG32(PHYIF, 0xa00)
	FIELD(PHYIF, PATTERN, 0, 4)
	FIELD(PHYIF, LANES, 6, 2)
	FIELD(PHYIF, TRANSMIT, 8, 4)
	FIELD(PHYIF, POWER_STATE, 17, 4)
REG32(AUX_CMD, 0xb00)
	FIELD(AUX_CMD, LENGTH, 0, 4)
	FIELD(AUX_CMD, ADDRESS_ONLY, 4, 1)
	FIELD(AUX_CMD, ADDRESS, 8, 20)
	FIELD(AUX_CMD, TYPE, 28, 4)
REG32(AUX_STATUS, 0xb04)
	FIELD(AUX_STATUS, REPLY, 4, 4)
	FIELD(AUX_STATUS, TIMEOUT, 17, 1)
	FIELD(AUX_STATUS, BYTES, 19, 5)
REG32(AUX_DATA, 0xb08)
REG32(INTERRUPT, 0xd00)
	FIELD(INTERRUPT, HPD, 0, 1)
	FIELD(INTERRUPT, AUX_REPLY, 1, 1)
REG32(INTERRUPT_ENABLE, 0xd04)
REG32(HPD, 0xd08)
	FIELD(HPD, PULSE, 0, 1)
	FIELD(HPD, PLUG, 1, 1)
	FIELD(HPD, UNPLUG, 2, 1)
	FIELD(HPD, LEVEL, 8, 1)
	FIELD(HPD, STATE, 9, 3)
REG32(HPD_ENABLE, 0xd0c)

#define DP_FIELD(dp, reg, field) FIELD_EX32((dp)->block.regs[R_##reg], reg, field)

struct rk_dp_desc {
	struct rk_block_desc block;
	int aux_clock;
	unsigned int pixel_mode;	/* the port hands over 2 to the power of this */
	struct rk_usbdp_desc phy;
	struct edp_connector connector;
};

struct rk_dp {
	struct rk_block block;
	const struct rk_dp_desc *desc;
	qemu_irq irq;
	struct rk_usbdp phy;
	struct edp_end end;

	bool hpd, pulsing, plugged;	/* as last seen */
	int64_t plugged_at_ns;
	QEMUTimer *plug_timer;
};

/* dp-host.c */
void dp_init(struct rk_dp *dp, struct rk_soc *soc, const struct rk_dp_desc *desc);
void dp_update(struct rk_dp *dp);
bool dp_running(const struct rk_dp *dp);

/* dp-video.c */
extern const struct rk_panel_ops dp_panel_ops;
void dp_video_update(struct rk_dp *dp);

#endif
