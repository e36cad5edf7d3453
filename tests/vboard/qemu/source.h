/* SPDX-License-Identifier: GPL-2.0-or-later */
/* A source of video, which is a VOP 1 or a port of VOP2, and the way from it to an output. */
#ifndef RKDRM_SOURCE_H
#define RKDRM_SOURCE_H

#include "system.h"
#include "video.h"

struct rk_source;
struct rk_drive;
struct rk_bus_frame;

/* The bits of a GRF register. A mask of 0 means that the SoC has none. */
struct rk_grf_bits {
	struct rk_grf_reg reg;
	uint16_t mask;
};

enum rk_interface { RK_INTERFACE_MIPI, RK_INTERFACE_PARALLEL };

struct rk_route {
	/* VOP2: the interface's bits in the enable register, and the ports that reach it. */
	uint8_t enable_bit, mux_shift;
	uint8_t ports;
	/* VOP 1: its interface, and the bit that selects the second of two VOPs. */
	enum rk_interface interface;
	struct rk_grf_bits second_vop;
};

struct rk_source_ops {
	bool (*running)(const struct rk_source *source);
	struct rk_timing (*timing)(const struct rk_source *source);
	/* Bits a pixel; 0 in the serial and YUV modes. */
	unsigned int (*depth)(const struct rk_source *source);
	/* The composed picture after dither, swaps and the output mode's depth. */
	struct rk_picture *(*picture)(struct rk_source *source);
	/* For the parallel pins: how they are driven, and the active pixels of a frame. */
	struct rk_drive (*drive)(const struct rk_source *source);
	struct rk_bus_frame *(*bus_frame)(struct rk_source *source);
};

struct rk_source {
	const struct rk_source_ops *ops;
	int port;
};

/* NULL if there is no such port, or if nothing is routed to the output. */
struct rk_source *rk_source_by_port(struct rk_soc *soc, unsigned int port);
struct rk_source *rk_route_source(struct rk_soc *soc, const struct rk_route *route);

#endif
