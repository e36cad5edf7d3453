/* SPDX-License-Identifier: GPL-2.0-or-later */
/* A source of video, which is a VOP 1 or a port of VOP2, and the way from it to an output. */
#ifndef RKDRM_SOURCE_H
#define RKDRM_SOURCE_H

#include "system.h"
#include "video.h"

#define RK_MAX_CYCLES 4

struct rk_source;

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

enum rk_out_mode {
	RK_OUT_P888 = 0,
	RK_OUT_P666 = 1,
	RK_OUT_P565 = 2,
	RK_OUT_S888 = 8,
	RK_OUT_S666 = 9,
	RK_OUT_S565 = 10,
	RK_OUT_S888_DUMMY = 12,
	RK_OUT_AAAA = 15,
};

enum rk_protocol { RK_PROTOCOL_RGB, RK_PROTOCOL_BT656, RK_PROTOCOL_BT1120, RK_PROTOCOL_MCU };

/* An MCU bus cycle, in periods of its clock. It lasts total + 1 of them. */
struct rk_strobes {
	uint8_t total, cs_start, cs_end, rw_start, rw_end;
	uint64_t hz;
};

/* What a source does to its composed picture, and how it drives the parallel bus. */
struct rk_drive {
	enum rk_protocol protocol;
	enum rk_out_mode mode;
	unsigned int dither;	/* the bits that a pixel keeps, or 0 */
	bool swap_bg, swap_rb, swap_rg;
	bool swap_yc, swap_uv;
	bool half_rate;		/* a pixel takes two dclk cycles */
	bool hsync_high, vsync_high, de_low, clock_inverted;
	struct rk_strobes strobes;
	bool hold, bypass;
};

struct rk_source_ops {
	bool (*running)(const struct rk_source *source);
	struct rk_timing (*timing)(const struct rk_source *source);
	/* The composed picture after dither, swaps and the output mode's depth. */
	struct rk_picture *(*picture)(struct rk_source *source);
	struct rk_drive (*drive)(const struct rk_source *source);
};

struct rk_source {
	const struct rk_source_ops *ops;
	int port;
};

/* NULL if there is no such port, or if nothing is routed to the output. */
struct rk_source *rk_source_by_port(struct rk_soc *soc, unsigned int port);
struct rk_source *rk_route_source(struct rk_soc *soc, const struct rk_route *route);

/* drive.c */
/* Bits a pixel; 0 unless one cycle carries it as RGB. */
unsigned int rk_drive_depth(const struct rk_drive *drive);
/* Bus cycles, and dclk cycles, for each pixel. */
unsigned int rk_drive_cycles(const struct rk_drive *drive);
unsigned int rk_drive_dclks(const struct rk_drive *drive);
void rk_drive_check(const char *who, const struct rk_drive *drive);
void rk_drive_finish(const struct rk_drive *drive, struct rk_picture *picture);
/* The bus words, counted from bit 0, for pixel x of a finished line. */
void rk_drive_pack(const struct rk_drive *drive, const uint8_t *line, uint32_t x, uint32_t *words);

#endif
