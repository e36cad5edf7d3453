/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A DSI output: its sink, its link and its sibling. Below that are the registers
 * of the first generation of host, which are here too, or those of ../dsi2.
 */

#ifndef RKDRM_DSI_H
#define RKDRM_DSI_H

#include <linux/clk.h>
#include <linux/io.h>
#include <linux/mutex.h>

#include <drm/drm_mipi_dsi.h>

#include <rkdrm/lib/dsi2_link.h>
#include <rkdrm/output.h>

#include "regs.h"

struct dsi2_desc;
struct dsi_host;
struct dsi_stream;
struct rkdrm_crtc;

/* What a lane takes to change between LP and HS, in cycles of the lane byte clock. */
struct dsi_switch_times {
	u8 clock_to_hs;
	u8 clock_to_lp;
	u8 data_to_hs;
	u8 data_to_lp;
};

/* The D-PHY behind a host. Rates are kbit/s on one lane. */
struct dsi_phy_ops {
	/* Optional: looks for it when the sink at @node comes, and logs why it will not do. */
	int (*get)(struct dsi_host *dsi, struct device *sink, struct device_node *node);
	void (*put)(struct dsi_host *dsi);

	/* Raises @kbps to the next rate that it has. */
	int (*round_rate)(struct dsi_host *dsi, u32 *kbps);
	/* Optional: corrects @times for the host's stream. */
	void (*get_switch_times)(struct dsi_host *dsi, struct dsi_switch_times *times);
	/* Called while the host holds it in reset. */
	int (*start)(struct dsi_host *dsi);
	/* Optional: in its place, for one that the bootloader has left running. */
	int (*inherit)(struct dsi_host *dsi);
	/* Optional. */
	void (*stop)(struct dsi_host *dsi);
};

struct dsi_grf_field {
	u32 offset;
	u16 mask;
	u16 value;
};

/* One host of a SoC. */
struct dsi_desc {
	phys_addr_t address;
	enum rkdrm_interface interface;
	const struct dsi_phy_ops *phy;
	u32 max_kbps;
	/* In this order, they leave the PHY's lanes to the host, for sending. */
	struct dsi_grf_field lanes[3];
	struct dsi_grf_field second_vop;	/* switches its input, if anything does */
	bool shares_pll;			/* with the SoC's other host */
	bool wants_falling_edge;
	bool ports_cannot_wait;			/* for TE */
	bool has_te_pin;			/* which starts a port's frames by itself */
	const struct dsi2_desc *dsi2;
};

enum dsi_clock {
	DSI_CLOCK_BUS,
	DSI_CLOCK_AHB,
	DSI_CLOCK_GRF,
	DSI_CLOCK_PLL_REFERENCE,
	DSI_CLOCK_PHY_CONFIG,
	DSI_CLOCK_SYSTEM,
	DSI_CLOCK_COUNT,
};

enum dsi_link_state {
	DSI_LINK_DOWN,
	DSI_LINK_COMMANDS,
	DSI_LINK_PIXELS,
};

/* What differs between the generations. From route on they are called under dsi_lock. */
struct dsi_host_ops {
	/* Registers the host with the DSI core, whose panels may attach at once. */
	int (*add)(struct dsi_host *dsi);
	void (*remove)(struct dsi_host *dsi);

	/* Judges a sink whose lanes and format are in the link. */
	int (*accept)(struct dsi_host *dsi, struct mipi_dsi_device *device,
		      struct rkdrm_reason *note, struct rkdrm_reason *why);
	/* Optional: lengthens what is too short in a line of a panel's mode. True if anything is. */
	bool (*widen)(struct dsi_host *dsi, struct rkdrm_axis *h);
	/* Optional: completes @route for the sink that it has. */
	int (*route)(struct dsi_host *dsi, const struct drm_display_mode *mode,
		     struct rkdrm_route *route, struct rkdrm_reason *why);

	/* Completes @stream with its rate and times, for a mode of @nominal_hz. */
	int (*plan)(struct dsi_host *dsi, u32 nominal_hz, struct dsi_stream *stream,
		    struct rkdrm_reason *why);
	/* Brings the link up for commands, or logs why it cannot. */
	int (*start)(struct dsi_host *dsi, const struct dsi_stream *stream, bool second_vop);
	/* For a host that the bootloader has left sending pixels. -ENOLINK if it has not. */
	int (*inherit)(struct dsi_host *dsi);
	void (*set_state)(struct dsi_host *dsi, enum dsi_link_state link_state);
	void (*stop)(struct dsi_host *dsi);
	ssize_t (*exchange)(struct dsi_host *dsi, const struct mipi_dsi_msg *msg,
			    const struct mipi_dsi_packet *packet);
};

/* What a host sends. The two hosts of one panel have the same. */
struct dsi_stream {
	struct rkdrm_timing timing;
	struct rkdrm_dsi_line line;
	u32 width;			/* of its share of a line */
	u32 kbps;
	u32 own_kbps;			/* what that would be with the PLL to itself */
	u32 lanes;
	u32 channel;
	enum mipi_dsi_pixel_format format;
	unsigned long flags;		/* the sink's, as they were at power-up */
	bool vendor_tuned;

	/* Of the second generation, in place of @line. */
	struct rkdrm_dsi2_wire wire;
	struct rkdrm_dsi2_times times;
	bool scrambled;
};

struct dsi_host {
	struct rkdrm_output output;
	struct mipi_dsi_host host;
	struct device *dev;
	const struct dsi_desc *desc;
	const struct dsi_host_ops *ops;
	void __iomem *regs;
	struct regmap *grf;
	struct reset_control *reset;
	struct clk_bulk_data clocks[DSI_CLOCK_COUNT];
	struct device_node *sink_node;
	struct device_node *sibling_node;	/* of the SoC's other host, enabled or not */
	bool swap_halves;

	/* Set before the output gets its sink, and constant while it has it. */
	struct phy *phy;
	struct mipi_dsi_device *device;
	struct drm_panel *panel;
	struct drm_bridge *bridge;
	struct dsi_host *second;		/* carries the other half of each line */
	struct rkdrm_dsi_link link;
	enum mipi_dsi_pixel_format format;
	struct gpio_desc *tear;
	enum rkdrm_pacing pacing;

	struct rkdrm_crtc *crtc;		/* from prepare to unprepare */

	/* Under dsi_lock, like the registers. */
	enum dsi_link_state link_state;
	struct dsi_stream stream;
	u32 wanted_kbps;			/* by its sink's first mode, once known */
	u32 reported_kbps;
};

/* Two hosts may share a panel or a PLL, so they share a lock too. */
extern struct mutex dsi_lock;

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

static inline u32 dsi_load_word(const u8 *bytes, size_t count)
{
	__le32 word = 0;

	memcpy(&word, bytes, min(count, sizeof(word)));
	return le32_to_cpu(word);
}

static inline bool dsi_is_read(const struct mipi_dsi_msg *msg)
{
	return msg->rx_buf && msg->rx_len;
}

/* driver.c. A probe calls the first, sets the host's ops, and calls the second. */
int rkdrm_dsi_init(struct dsi_host *dsi, struct platform_device *pdev);
int rkdrm_dsi_add(struct dsi_host *dsi);
void rkdrm_dsi_remove(struct platform_device *pdev);
/* For add and remove. */
int rkdrm_dsi_get_power(struct dsi_host *dsi);
void rkdrm_dsi_put_power(struct dsi_host *dsi);
int rkdrm_dsi_register(struct dsi_host *dsi);
void rkdrm_dsi_unregister(struct dsi_host *dsi);

/* host.c */
extern const struct dsi_host_ops dsi_first_generation;
void dsi_host_set_command_flags(struct dsi_host *dsi, u16 flags);

/* link.c */
extern const struct rkdrm_output_ops dsi_output_ops;
int rkdrm_dsi_round_rate(struct dsi_host *dsi, u32 *kbps, struct rkdrm_reason *why);
ssize_t rkdrm_dsi_transfer(struct mipi_dsi_host *host, const struct mipi_dsi_msg *msg);

/* pair.c */
void dsi_pair_read_tree(struct dsi_host *dsi);
void dsi_pair_add(struct dsi_host *dsi);
void dsi_pair_remove(struct dsi_host *dsi);
int dsi_pair_get_second(struct dsi_host *dsi, struct device *sink);
int dsi_pair_share_pll(struct dsi_host *dsi, u32 pixel_hz, u32 *kbps, struct rkdrm_reason *why);
void dsi_pair_report_rate(struct dsi_host *dsi);

/* phy_external.c, phy_synopsys.c */
extern const struct dsi_phy_ops rkdrm_dsi_external_phy, dsi_synopsys_phy;

/* sink.c */
struct device_node *dsi_find_sink_node(struct device_node *host_node);
void dsi_probe_chip(struct dsi_host *dsi);
int rkdrm_dsi_attach(struct dsi_host *dsi, struct mipi_dsi_device *device);
int rkdrm_dsi_detach(struct dsi_host *dsi, struct mipi_dsi_device *device);

/* soc.c */
extern const struct of_device_id dsi_of_match[];

/* tear.c */
int dsi_tear_get(struct dsi_host *dsi, struct mipi_dsi_device *device, struct rkdrm_reason *note);
void dsi_tear_put(struct dsi_host *dsi);
void dsi_tear_enable(struct dsi_host *dsi);
void dsi_tear_disable(struct dsi_host *dsi);

/* transfer.c */
ssize_t dsi_host_exchange(struct dsi_host *dsi, const struct mipi_dsi_msg *msg,
			  const struct mipi_dsi_packet *packet);

#endif
