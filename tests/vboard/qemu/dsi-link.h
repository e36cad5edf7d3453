/* SPDX-License-Identifier: GPL-2.0-or-later */
/* What both generations of DSI host share: the way of a frame, TE and the report. */
#ifndef RKDRM_DSI_LINK_H
#define RKDRM_DSI_LINK_H

#include "dsi.h"

#define LONG_PACKET_OVERHEAD 6
#define LONG_PACKET 0xff

/* One host's part of a line. */
struct dsi_line {
	unsigned int links, pixels, pixel_bits;
};

struct dsi_host_ops {
	/* Why nothing at all goes out, and why no pixels do; or NULL. */
	const char *(*down_reason)(const struct rk_dsi *dsi);
	const char *(*idle_reason)(const struct rk_dsi *dsi);
	unsigned int (*lanes)(const struct rk_dsi *dsi);
	uint64_t (*lane_bps)(const struct rk_dsi *dsi);
	/* Bits a pixel, or 0 for a format that is not modelled. */
	unsigned int (*depth)(const struct rk_dsi *dsi);
	/* Completes @stream and @line, or says why the panel cannot make the frame out. */
	const char *(*frame_failure)(struct rk_dsi *dsi, const struct rk_feed *feed,
				     struct rk_stream *stream, struct dsi_line *line);
	/* Whether the panel's TE reaches the port without software. */
	bool (*passes_te)(const struct rk_dsi *dsi);
	/* These two are optional. */
	bool (*set_wiring)(struct rk_dsi *dsi, const char *word);
	void (*report)(const struct rk_dsi *dsi, JSONWriter *json);
};

/* dsi-command.c */
void dsi_memory_init(struct rk_dsi *dsi);
void dsi_memory_written(struct rk_dsi *dsi, const struct rk_feed *feed);
void dsi_te_update(struct rk_dsi *dsi);

/* dsi-pixels.c */
extern const struct rk_panel_ops dsi_panel_ops;
void dsi_pixels_update(struct rk_dsi *dsi);
bool dsi_link_carries(const struct rk_dsi *dsi, uint64_t needed_bps);

/* dsi-report.c */
void dsi_report(const struct rk_panel *panel, JSONWriter *json);

#endif
