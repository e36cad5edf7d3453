/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Lane rate and line times of the second generation of DSI host. On a C-PHY a
 * lane is a trio of wires, and its rate counts symbols.
 */

#ifndef RKDRM_LIB_DSI2_LINK_H
#define RKDRM_LIB_DSI2_LINK_H

#include <rkdrm/lib/dsi_link.h>

#define RKDRM_CPHY_MAX_LANES	3

/* What goes over the lanes, beyond struct rkdrm_dsi_link. */
struct rkdrm_dsi2_wire {
	bool cphy;
	bool video;
	bool burst;
	u32 compressed_bits_x16;	/* of a pixel; 0 without DSC */
	u32 stream_divider;		/* with DSC, as in struct rkdrm_dsc_plan */
};

/* In cycles of the PHY's word clock, times 65536. */
struct rkdrm_dsi2_times {
	u32 sync;
	u32 back_porch;
	u32 active;
	u32 total;
	u32 input_cycle;	/* one cycle of the clock from the VOP */
};

/* Refuses more lanes than a C-PHY has. Call it after rkdrm_dsi_set_sink(). */
int rkdrm_dsi2_check_lanes(const struct rkdrm_dsi_link *link, const struct rkdrm_dsi2_wire *wire,
			   struct rkdrm_reason *why);

/* Lengthens the parts of a line that are too short for the host. True if there were any. */
bool rkdrm_dsi2_widen(const struct rkdrm_dsi_link *link, struct rkdrm_axis *h);

/* The rate for a mode of @nominal_hz whose pixels really come at @real_hz. */
int rkdrm_dsi2_lane_rate(const struct rkdrm_dsi_link *link, const struct rkdrm_dsi2_wire *wire,
			 u32 nominal_hz, u32 real_hz, u32 *kbps, struct rkdrm_reason *why);

/* Refuses a timing that the host's counters cannot hold. */
int rkdrm_dsi2_line_times(const struct rkdrm_dsi_link *link, const struct rkdrm_dsi2_wire *wire,
			  const struct rkdrm_timing *timing, u32 kbps,
			  struct rkdrm_dsi2_times *times, struct rkdrm_reason *why);

/* What the host must be told of its own clock. */
struct rkdrm_dsi2_system {
	u32 cycle;		/* as in struct rkdrm_dsi2_times */
	u32 escape_divider;
};

int rkdrm_dsi2_system_clock(const struct rkdrm_dsi2_wire *wire, u32 kbps, u32 system_hz,
			    struct rkdrm_dsi2_system *system, struct rkdrm_reason *why);

#endif
