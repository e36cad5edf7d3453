/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Samsung's USBDP PHY, as far as DisplayPort uses it. */
#ifndef RKDRM_USBDP_H
#define RKDRM_USBDP_H

#include "block.h"
#include "edp-sink.h"
#include "system.h"

struct rk_usbdp_desc {
	struct rk_block_desc block;	/* the analog part */
	struct rk_block_desc grf;
	int ref_clock;
	int usb_reset;			/* of the PLL for USB */
	struct rk_grf_reg crossbar;
};

struct rk_usbdp {
	struct rk_block block, grf;
	const struct rk_usbdp_desc *desc;
};

/* Every write to it settles the SoC. */
void rk_usbdp_init(struct rk_usbdp *phy, struct rk_soc *soc, const struct rk_usbdp_desc *desc);
bool rk_usbdp_aux_on(const struct rk_usbdp *phy);
/* The rate of each lane; 0 unless the PLL is locked. */
unsigned int rk_usbdp_mbps(const struct rk_usbdp *phy);
bool rk_usbdp_spreads(const struct rk_usbdp *phy);
/* What one of its four pairs of pins sends, and which of the transmitter's lanes that is. */
struct edp_lane rk_usbdp_pins(const struct rk_usbdp *phy, unsigned int pins, unsigned int *lane);

#endif
