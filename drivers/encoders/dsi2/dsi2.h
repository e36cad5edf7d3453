/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The second generation of DesignWare DSI host, below the link of ../dsi. What is
 * Rockchip's is in driver.c, link.c and power.c. The controller itself is driven
 * by the kernel's library through library.c, or else by controller.c and transfer.c.
 */

#ifndef RKDRM_DSI2_H
#define RKDRM_DSI2_H

#include "../dsi/dsi.h"

struct dsi2_host;
struct dsi2_library;

struct dsi2_desc {
	u32 max_cphy_kbps;
	/* Where the GRF repeats the format of the pixels. */
	u16 grf_offset;
	u16 grf_depth;
	u16 grf_format;
	bool has_dsc;
};

/* The boundary. The host has power and clocks, and its stream is set. */
struct dsi2_controller_ops {
	u32 rate_step_kbps;

	/* Goes to command mode, and calls dsi2_start_phy() on the way. Logs why not. */
	int (*start)(struct dsi2_host *dsi2);
	/* Optional: has the bootloader left it running? */
	bool (*runs)(struct dsi2_host *dsi2);
	void (*set_pixels)(struct dsi2_host *dsi2, bool on);
	/* The PHY is stopped after this. */
	void (*stop)(struct dsi2_host *dsi2);
};

struct dsi2_host {
	struct dsi_host base;
	struct dsi2_library *library;	/* NULL unless that has registered the host */

	/* Set before the output gets its sink, and constant while it has it. */
	const struct dsi2_controller_ops *controller;
	bool cphy;
	bool scrambled;

	struct rkdrm_dsi2_system system;
	bool phy_runs;
};

static inline struct dsi2_host *to_dsi2(struct dsi_host *dsi)
{
	return container_of(dsi, struct dsi2_host, base);
}

/* The host's input, in its own registers and in the GRF. */
enum { DSI2_DEPTH_565 = 2, DSI2_DEPTH_6 = 3, DSI2_DEPTH_8 = 5 };
enum { DSI2_FORMAT_RGB = 0, DSI2_FORMAT_DSC = 11 };

static inline u32 dsi2_depth(const struct dsi_stream *stream)
{
	if (stream->format == MIPI_DSI_FMT_RGB565)
		return DSI2_DEPTH_565;

	return stream->format == MIPI_DSI_FMT_RGB888 ? DSI2_DEPTH_8 : DSI2_DEPTH_6;
}

static inline u32 dsi2_format(const struct dsi_stream *stream)
{
	return stream->wire.compressed_bits_x16 ? DSI2_FORMAT_DSC : DSI2_FORMAT_RGB;
}

/* controller.c, transfer.c */
extern const struct dsi2_controller_ops dsi2_own_controller;
void dsi2_release_clock_lane(struct dsi_host *dsi);
ssize_t dsi2_exchange(struct dsi_host *dsi, const struct mipi_dsi_msg *msg,
		      const struct mipi_dsi_packet *packet);

/* library.c */
#ifdef RKDRM_HAVE_DW_MIPI_DSI2
int dsi2_library_offer(struct dsi2_host *dsi2);
#else
static inline int dsi2_library_offer(struct dsi2_host *dsi2) { return 0; }
#endif

/* link.c */
int dsi2_accept(struct dsi_host *dsi, struct mipi_dsi_device *device, struct rkdrm_reason *note,
		struct rkdrm_reason *why);
bool dsi2_widen(struct dsi_host *dsi, struct rkdrm_axis *h);
int dsi2_route(struct dsi_host *dsi, const struct drm_display_mode *mode,
	       struct rkdrm_route *route, struct rkdrm_reason *why);
int dsi2_plan(struct dsi_host *dsi, u32 nominal_hz, struct dsi_stream *stream,
	      struct rkdrm_reason *why);
void dsi2_share_pps(struct dsi_host *dsi);

/* power.c */
int dsi2_start(struct dsi_host *dsi, const struct dsi_stream *stream, bool second_vop);
int dsi2_inherit(struct dsi_host *dsi);
void dsi2_set_state(struct dsi_host *dsi, enum dsi_link_state link_state);
void dsi2_stop(struct dsi_host *dsi);
int dsi2_start_phy(struct dsi2_host *dsi2);
/* What a lane takes to change between LP and HS, as in struct rkdrm_dsi2_times. */
void dsi2_get_switch_times(struct dsi2_host *dsi2, u32 *to_hs, u32 *to_lp);

#endif
