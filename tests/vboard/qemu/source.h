/* SPDX-License-Identifier: GPL-2.0-or-later */
/* A source of video, which is a VOP 1 or a port of VOP2, and the way from it to an output. */
#ifndef RKDRM_SOURCE_H
#define RKDRM_SOURCE_H

#include "system.h"
#include "video.h"

#define RK_MAX_CYCLES 4

struct rk_dsc_stream;
struct rk_source;

/* The bits of a GRF register. A mask of 0 means that the SoC has none. */
struct rk_grf_bits {
	struct rk_grf_reg reg;
	uint16_t mask;
};

enum rk_interface {
	RK_INTERFACE_MIPI,
	RK_INTERFACE_PARALLEL,
	RK_INTERFACE_MIPI1,
	RK_INTERFACE_LVDS,
	RK_INTERFACE_LVDS1,
	RK_INTERFACE_HDMI,
	RK_INTERFACE_EDP,
	RK_INTERFACE_HDMI1,
	RK_INTERFACE_EDP1,
	RK_INTERFACE_DP,
	RK_INTERFACE_DP1,
	RK_INTERFACES
};

struct rk_route {
	enum rk_interface interface;
	struct rk_grf_bits second_vop;	/* selects the second of two VOP 1s */
	bool always_second;
};

enum rk_out_mode {
	RK_OUT_P888 = 0,
	RK_OUT_P666 = 1,
	RK_OUT_P565 = 2,
	RK_OUT_S888 = 8,
	RK_OUT_S666 = 9,
	RK_OUT_S565 = 10,
	RK_OUT_S888_DUMMY = 12,
	RK_OUT_YUV420 = 14,
	RK_OUT_AAAA = 15,
	RK_OUT_YUV422,		/* each interface has its own number for it */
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

/* The pixels of each line that an interface gets. The first pixel is an odd one. */
enum rk_share { RK_SHARE_ALL, RK_SHARE_LEFT, RK_SHARE_RIGHT, RK_SHARE_ODD, RK_SHARE_EVEN };

/* What one interface gets from its source. Several interfaces may have the same source. */
struct rk_feed {
	struct rk_source *source;
	struct rk_timing timing;	/* of the whole picture, at its true pixel rate */
	/* Half the pixel rate for a share or 4:2:0, and twice it for double-clocked pixels. */
	uint64_t clock_hz;
	/* Where a port has dividers: its dclk, its divided output clock, and the interface's. */
	uint64_t dclk_hz, out_hz, interface_hz;
	const struct rk_dsc_stream *dsc;	/* NULL unless an encoder compresses it */
	enum rk_share share;
	enum rk_out_mode mode;
	unsigned int depth;		/* 16, 18, 24 or 30; 0 in the serial modes and 4:2:0 */
	unsigned int dither;		/* the bits that a pixel keeps, or 0 */
	bool hsync_high, vsync_high, de_low, clock_inverted;
	bool on_demand;			/* eDPI: it holds after each frame, until the next TE */
	bool memory_writes;		/* a DSI2 host gets commands' data, not video */
	bool running;			/* out of standby and clocked, even if it holds */
};

/* Counts the times that a running feed was cut or changed. Standby is not one. Start it zeroed. */
struct rk_feed_watch {
	struct rk_feed last;
	uint64_t last_glitches;
	uint64_t disturbed;
};

struct rk_source_ops {
	bool (*running)(const struct rk_source *source);
	struct rk_timing (*timing)(const struct rk_source *source);
	/* The composed picture after dither, swaps and the output mode's depth. */
	struct rk_picture *(*picture)(struct rk_source *source);
	struct rk_drive (*drive)(const struct rk_source *source);
	/* Completes a feed with what is the interface's own: polarity, share, clock and hold. */
	void (*feed)(const struct rk_source *source, enum rk_interface interface,
		     struct rk_feed *feed);
	void (*te)(struct rk_source *source);
};

struct rk_source {
	const struct rk_source_ops *ops;
	int port;
	uint64_t glitches;	/* the times that its dclk changed or stopped in mid-frame */
};

/* NULL if there is no such port, or if nothing is routed to the output. */
struct rk_source *rk_source_by_port(struct rk_soc *soc, unsigned int port);
struct rk_source *rk_route_source(struct rk_soc *soc, const struct rk_route *route);
/* Without a source the feed is all zeros. */
struct rk_feed rk_route_feed(struct rk_soc *soc, const struct rk_route *route);
/*
 * The feed's share of the picture. The bytes are the lanes of R, G and B, which carry V, Y and U
 * unless they are swapped. In 4:2:0 each two by two pixels have the chroma of their first, and
 * 4:2:2 is left to the output.
 */
struct rk_picture *rk_feed_picture(const struct rk_feed *feed);
/* To be called whenever the SoC settles, and at each frame of any source. */
void rk_feed_watch(struct rk_feed_watch *watch, const struct rk_feed *feed);
/* A DSI host passes on its panel's TE. That starts a frame if the source holds for one. */
void rk_source_te(struct rk_source *source);
/* For a source: four bits that both generations have in the same order, from hsync up. */
void rk_feed_set_polarity(struct rk_feed *feed, uint32_t bits);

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
