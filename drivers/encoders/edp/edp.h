/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef RKDRM_EDP_H
#define RKDRM_EDP_H

#include <linux/clk.h>
#include <linux/spinlock.h>

#include <rkdrm/displayport.h>

#include "regs.h"

/* A bit of the GRF, or none. */
struct edp_grf_bit {
	u32 offset;
	u16 mask;
};

/* One of a SoC's controllers. */
struct edp_unit {
	u32 address;		/* 0 if there is no other */
	enum rkdrm_interface interface;
	u32 twin_interface;
	struct edp_grf_bit takes_phy;	/* from HDMI, with its HPD pin */
};

struct edp_soc {
	u32 max_mbps;
	u8 reference_24_mhz;	/* what ANALOG_REFERENCE calls that */
	bool has_outer_lanes;	/* the PHY has the PLL and the lanes, and is not just a switch */
	bool needs_low_syncs;
	bool has_grf;
	struct edp_grf_bit second_vop;
	struct edp_grf_bit gates_memory;

	/* The PHY's driver sets these, if the tree names one. */
	struct edp_grf_bit inner_reference;
	struct edp_grf_bit phy_off;

	struct edp_unit units[2];
};

struct edp {
	struct rkdrm_dp dp;
	const struct edp_soc *soc;
	const struct edp_unit *unit;

	void __iomem *regs;
	spinlock_t regs_lock;		/* keeps the parts of an access together */
	int irq;
	struct regmap *grf;
	struct reset_control *core_reset;
	struct reset_control *bus_reset;
	struct clk_bulk_data *clocks;
	int num_clocks;
	struct phy *phy;		/* valid while the controller can be powered; may be NULL */

	/* From the device tree */
	u8 lane_map;
	bool force_stream_valid;
};

static inline struct edp *to_edp(struct rkdrm_dp *dp)
{
	return container_of(dp, struct edp, dp);
}

/* aux_channel.c */
void edp_aux_reset(struct edp *edp);
ssize_t edp_aux_transfer(struct rkdrm_dp *dp, struct drm_dp_aux_msg *msg);

/* controller.c */
u32 edp_read(struct edp *edp, u32 offset);
void edp_write(struct edp *edp, u32 offset, u32 value);
void edp_write_once(struct edp *edp, u32 offset, u32 value);
void edp_write_wide(struct edp *edp, u32 offset, unsigned int bytes, u32 value);
void edp_update(struct edp *edp, u32 offset, u32 mask, u32 value);
void edp_select_source(struct rkdrm_dp *dp, unsigned int source);
int edp_power_on(struct rkdrm_dp *dp);
bool edp_inherit(struct rkdrm_dp *dp);
void edp_power_off(struct rkdrm_dp *dp);

/* hpd.c */
int edp_hpd_init(struct edp *edp);
void edp_hpd_start(struct edp *edp);
bool edp_hpd_read(struct rkdrm_dp *dp);

/* lanes.c */
bool edp_start_lanes(struct rkdrm_dp *dp, const struct phy_configure_opts_dp *link);
void edp_set_framing(struct rkdrm_dp *dp, bool enhanced);
int edp_set_levels(struct rkdrm_dp *dp, const struct phy_configure_opts_dp *levels);
void edp_set_pattern(struct rkdrm_dp *dp, u8 pattern);
void edp_stop_lanes(struct rkdrm_dp *dp);

/* video.c */
void edp_video_start(struct rkdrm_dp *dp);
void edp_video_stop(struct rkdrm_dp *dp);

#endif
