/* SPDX-License-Identifier: GPL-2.0-only */
/* All that a controller knows of the output that it feeds. */

#ifndef RKDRM_ROUTE_H
#define RKDRM_ROUTE_H

#include <linux/types.h>

enum rkdrm_interface {
	RKDRM_INTERFACE_DSI0,
	RKDRM_INTERFACE_DSI1,
	RKDRM_INTERFACE_RGB,
	RKDRM_INTERFACE_COUNT,
};

/* How a pixel lies on the wires from the port. Every VOP numbers these alike. */
enum rkdrm_output_mode {
	RKDRM_OUTPUT_P888 = 0,
	RKDRM_OUTPUT_P666 = 1,
	RKDRM_OUTPUT_P565 = 2,
};

struct rkdrm_route {
	enum rkdrm_interface interface;
	enum rkdrm_output_mode output_mode;
	u32 bus_format;		/* MEDIA_BUS_FMT_*: what the panel shows, hence the dither */
	bool hsync_positive;
	bool vsync_positive;
};

#endif
