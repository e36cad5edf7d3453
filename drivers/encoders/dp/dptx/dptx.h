/* SPDX-License-Identifier: GPL-2.0-only */
/* Our own driver for the transmitter, for where the kernel's dw-dp is missing or will not do. */

#ifndef RKDRM_DPTX_H
#define RKDRM_DPTX_H

#include <linux/clk.h>
#include <linux/completion.h>
#include <linux/io.h>

#include <rkdrm/displayport.h>

#include "../dp.h"
#include "../regs.h"

struct dptx {
	struct rkdrm_dp dp;
	u32 pixels_per_clock;

	void __iomem *regs;
	int irq;
	struct clk_bulk_data clocks[3];
	struct completion aux_reply;

	struct phy *phy;		/* valid while the transmitter can be powered */
	struct mutex phy_lock;
	bool phy_is_on;
};

static inline struct dptx *to_dptx(struct rkdrm_dp *dp)
{
	return container_of(dp, struct dptx, dp);
}

static inline void dptx_update(struct dptx *tx, u32 offset, u32 mask, u32 value)
{
	writel((readl(tx->regs + offset) & ~mask) | value, tx->regs + offset);
}

/* aux_channel.c */
ssize_t dptx_aux_transfer(struct rkdrm_dp *dp, struct drm_dp_aux_msg *msg);

/* controller.c */
int dptx_irq_init(struct dptx *tx);
void dptx_reset(struct dptx *tx, u32 parts);
int dptx_need_phy(struct dptx *tx);
bool dptx_hpd_read(struct rkdrm_dp *dp);
int dptx_power_on(struct rkdrm_dp *dp);
void dptx_power_off(struct rkdrm_dp *dp);

/* lanes.c */
bool dptx_start_lanes(struct rkdrm_dp *dp, const struct phy_configure_opts_dp *link);
void dptx_set_framing(struct rkdrm_dp *dp, bool enhanced);
int dptx_set_levels(struct rkdrm_dp *dp, const struct phy_configure_opts_dp *levels);
void dptx_set_pattern(struct rkdrm_dp *dp, u8 pattern);
void dptx_stop_lanes(struct rkdrm_dp *dp);

/* video.c */
void dptx_video_start(struct rkdrm_dp *dp);
void dptx_video_stop(struct rkdrm_dp *dp);

#endif
