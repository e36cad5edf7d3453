/* SPDX-License-Identifier: GPL-2.0-only */
/* All that a controller knows of the output that it feeds. */

#ifndef RKDRM_ROUTE_H
#define RKDRM_ROUTE_H

#include <rkdrm/lib/mcu_timing.h>
#include <rkdrm/lib/pixel_bus.h>

enum rkdrm_interface {
	RKDRM_INTERFACE_DSI0,
	RKDRM_INTERFACE_DSI1,
	RKDRM_INTERFACE_RGB,	/* the parallel pins, whatever goes over them */
	RKDRM_INTERFACE_COUNT,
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

	bool hsync_positive;
	bool vsync_positive;
	bool de_negative;
	bool drive_on_falling_edge;

	u32 dclk_hz;		/* as wanted */
	u32 max_dclk_hz;
	u32 dclks_per_pixel;
};

static inline bool rkdrm_route_is_mcu(const struct rkdrm_route *route)
{
	return route->mcu.pixels.pix_total;
}

#endif
