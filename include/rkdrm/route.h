/* SPDX-License-Identifier: GPL-2.0-only */
/* All that a controller knows of the output that it feeds. */

#ifndef RKDRM_ROUTE_H
#define RKDRM_ROUTE_H

#include <linux/stddef.h>

#include <rkdrm/lib/mcu_timing.h>
#include <rkdrm/lib/pixel_bus.h>

/* As far as an encoder takes it; the rest is for native 4:2:0 and 4:2:2. */
#define RKDRM_PPS_BYTES	88

struct clk;

enum rkdrm_interface {
	RKDRM_INTERFACE_DSI0,
	RKDRM_INTERFACE_DSI1,
	RKDRM_INTERFACE_RGB,	/* the parallel pins, whatever goes over them */
	RKDRM_INTERFACE_LVDS0,
	RKDRM_INTERFACE_LVDS1,
	RKDRM_INTERFACE_EDP,
	RKDRM_INTERFACE_EDP1,
	RKDRM_INTERFACE_HDMI,
	RKDRM_INTERFACE_HDMI1,
	RKDRM_INTERFACE_DP0,
	RKDRM_INTERFACE_DP1,
	RKDRM_INTERFACE_DP2,
	RKDRM_INTERFACE_COUNT,
};

/* How two channels share a line. */
enum rkdrm_split {
	RKDRM_SPLIT_NONE,
	RKDRM_SPLIT_LEFT_RIGHT,
	RKDRM_SPLIT_ODD_EVEN,
};

/* What starts a frame on DSI. */
enum rkdrm_pacing {
	RKDRM_PACE_FREE,	/* the end of the last */
	RKDRM_PACE_TRIGGER,	/* rkdrm_crtc_trigger() */
	RKDRM_PACE_TE,		/* that, or the panel's TE on the SoC's own pin for it */
};

/* A timing whose pix_total is 0 is not there. */
struct rkdrm_mcu_route {
	struct rkdrm_mcu_timing pixels;
	struct rkdrm_mcu_timing commands;
	bool hold;		/* send a frame only when the picture changes */
};

struct rkdrm_route {
	enum rkdrm_interface interface;
	struct rkdrm_pixel_bus bus;
	struct rkdrm_mcu_route mcu;

	enum rkdrm_split split;
	u32 second_interface;	/* its bit, if the second channel has one of its own */
	bool swap_channels;	/* the second gets the left half, or a line's first pixel */
	enum rkdrm_pacing pacing;
	bool memory_writes;	/* DSI's command mode */
	bool bt601;		/* for YUV on HDMI and DisplayPort, in place of BT.709 */

	bool compressed;	/* by DSC */
	u8 pps[RKDRM_PPS_BYTES];	/* as the sink gets it, from drm_dsc_pps_payload_pack() */

	struct_group_tagged(rkdrm_polarity, polarity,
		bool hsync_positive;
		bool vsync_positive;
		bool de_negative;
		bool drive_on_falling_edge;
	);

	u32 dclk_hz;		/* as wanted */
	u32 max_dclk_hz;
	u32 dclks_per_pixel;

	/*
	 * A PHY's PLL that the port is to run on, or NULL. The port sets it to @dclk_hz over
	 * @pixels_per_dclk, and holds it enabled from before prepare until after unprepare.
	 */
	struct clk *pixel_source;

	/*
	 * The port fills these in. Its real clock is slower than all of the above by
	 * the first, and it divides that further as each interface needs.
	 */
	u8 pixels_per_dclk;
	bool spliced;		/* a second port makes the right half of each line */
};

static inline bool rkdrm_route_is_mcu(const struct rkdrm_route *route)
{
	return route->mcu.pixels.pix_total;
}

#endif
