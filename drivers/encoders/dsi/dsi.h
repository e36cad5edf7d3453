/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef RKDRM_DSI_H
#define RKDRM_DSI_H

#include <linux/clk.h>
#include <linux/io.h>
#include <linux/mutex.h>

#include <drm/drm_mipi_dsi.h>

#include <rkdrm/lib/dsi_link.h>
#include <rkdrm/output.h>

#include "regs.h"

/* One host of a SoC. */
struct dsi_desc {
	phys_addr_t address;
	enum rkdrm_interface interface;
	u32 max_kbps;
	/* GRF bits that force the PHY's lanes to stop, receive or calibrate. */
	u32 grf_offset;
	u16 grf_overrides;
	u16 grf_second_vop;	/* the bit in that register that switches its input, if any */
	bool wants_falling_edge;
};

enum dsi_link_state {
	DSI_LINK_DOWN,
	DSI_LINK_COMMANDS,
	DSI_LINK_PIXELS,
};

struct dsi_host {
	struct rkdrm_output output;
	struct mipi_dsi_host host;
	struct device *dev;
	const struct dsi_desc *desc;
	void __iomem *regs;
	struct regmap *grf;
	struct reset_control *reset;
	struct clk_bulk_data clocks[2];
	struct device_node *sink_node;

	/* Set before the output gets its panel, and constant while it has it. */
	struct phy *phy;
	struct mipi_dsi_device *device;
	struct drm_panel *panel;
	struct rkdrm_dsi_link link;
	enum mipi_dsi_pixel_format format;

	struct mutex lock;		/* guards the registers, and the rest */
	enum dsi_link_state link_state;
	unsigned long mode_flags;	/* the panel's, as they were at power-up */
	u32 frame_us;
};

static inline void dsi_write(struct dsi_host *dsi, u32 offset, u32 value)
{
	writel(value, dsi->regs + offset);
}

static inline u32 dsi_read(struct dsi_host *dsi, u32 offset)
{
	return readl(dsi->regs + offset);
}

/* Some panel drivers name a kind of video mode, and take the mode itself for granted. */
static inline unsigned long dsi_mode_flags(const struct mipi_dsi_device *device)
{
	const unsigned long kinds = MIPI_DSI_MODE_VIDEO_BURST | MIPI_DSI_MODE_VIDEO_SYNC_PULSE;

	return device->mode_flags | (device->mode_flags & kinds ? MIPI_DSI_MODE_VIDEO : 0);
}

/* link.c */
extern const struct rkdrm_output_ops dsi_output_ops;
int dsi_round_lane_rate(struct dsi_host *dsi, u32 *kbps);
void dsi_link_set_command_speed(struct dsi_host *dsi, bool low_power);

/* sink.c */
struct device_node *dsi_find_sink_node(struct device_node *host_node);
void dsi_put_phy(struct dsi_host *dsi);
int dsi_attach(struct mipi_dsi_host *host, struct mipi_dsi_device *device);
int dsi_detach(struct mipi_dsi_host *host, struct mipi_dsi_device *device);

/* transfer.c */
ssize_t dsi_transfer(struct mipi_dsi_host *host, const struct mipi_dsi_msg *msg);

#endif
