/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What eDP and DisplayPort outputs have in common: the sink and its EDID, HPD,
 * the choice of a link and its training. A driver supplies the transmitter.
 */

#ifndef RKDRM_DISPLAYPORT_H
#define RKDRM_DISPLAYPORT_H

#include <linux/workqueue.h>

#include <drm/display/drm_dp_helper.h>

#include <rkdrm/lib/dp_link.h>
#include <rkdrm/output.h>

struct edid;
struct phy_configure_opts_dp;
struct rkdrm_dp;

enum rkdrm_dp_hpd {
	RKDRM_DP_HPD_PIN,
	RKDRM_DP_HPD_GPIO,
	RKDRM_DP_HPD_NONE,
};

/* As it last answered. */
struct rkdrm_dp_sink {
	bool present;
	u8 dpcd[DP_RECEIVER_CAP_SIZE];
	__le16 rate_table[DP_MAX_SUPPORTED_RATES];
	struct rkdrm_dp_limits limits;
};

/* What the port sends to one transmitter. */
struct rkdrm_dp_stream {
	struct rkdrm_timing timing;
	u32 bpc;
	bool hsync_positive;
	bool vsync_positive;
};

struct rkdrm_dp_ops {
	const char *name;		/* of the AUX channel and its I2C adapter */
	int connector_type;

	/* Gets the PHY, as in struct rkdrm_output_ops. It may lower the limits. */
	int (*acquire)(struct rkdrm_dp *dp, struct device *holder);
	/* Refuses a timing that the transmitter cannot send. */
	int (*check_timing)(const struct rkdrm_timing *timing, struct rkdrm_reason *why);
	/* Optional: moves the sync pulse of a sink's mode to where check_timing wants it. */
	void (*place_sync)(struct rkdrm_axis *h);

	/* From any state of the registers, to one in which HPD and the AUX channel work. */
	int (*power_on)(struct rkdrm_dp *dp);
	void (*power_off)(struct rkdrm_dp *dp);
	/* Optional: as power_on, but only if video is going out, which it leaves so. Sets @dp->link. */
	bool (*inherit)(struct rkdrm_dp *dp);

	/* The rest are called with the power on. The first only for RKDRM_DP_HPD_PIN. */
	bool (*read_hpd)(struct rkdrm_dp *dp);
	ssize_t (*transfer)(struct rkdrm_dp *dp, struct drm_dp_aux_msg *msg);
	/* Optional: picks the VOP whose pixels it takes. */
	void (*select_source)(struct rkdrm_dp *dp, unsigned int source);

	/* False if the PLL does not lock. The lanes may be running already. */
	bool (*start_lanes)(struct rkdrm_dp *dp, const struct phy_configure_opts_dp *link);
	void (*set_framing)(struct rkdrm_dp *dp, bool enhanced);
	int (*set_levels)(struct rkdrm_dp *dp, const struct phy_configure_opts_dp *levels);
	/* @pattern is a value of DP_TRAINING_PATTERN_SET. */
	void (*set_pattern)(struct rkdrm_dp *dp, u8 pattern);
	void (*stop_lanes)(struct rkdrm_dp *dp);

	/* Puts @dp->stream on @dp->link. The port runs. */
	void (*start_video)(struct rkdrm_dp *dp);
	void (*stop_video)(struct rkdrm_dp *dp);
};

struct rkdrm_dp {
	/* The driver fills these in. */
	struct device *dev;
	const struct rkdrm_dp_ops *ops;
	enum rkdrm_interface interface;
	u32 twin_interface;		/* the bit of a second transmitter for the same picture */
	bool needs_low_syncs;		/* whatever the mode says */
	struct rkdrm_dp_limits limits;	/* of the SoC; the tree may lower them */

	/* The driver may read these. */
	struct rkdrm_output output;
	enum rkdrm_dp_hpd hpd;
	struct rkdrm_dp_stream stream;
	struct rkdrm_dp_link link;	/* that trained last */

	/* private: */
	struct drm_dp_aux aux;
	struct device_node *next_node;	/* of the panel, bridge or socket, or NULL */
	bool is_monitor;
	struct gpio_desc *hpd_gpio;

	struct device_node *twin_node;	/* if the two are a pair */
	bool doubles_modes;		/* the sink's modes are those of one half */
	bool swaps_halves;
	struct rkdrm_dp *second;	/* these two while both have their PHY */
	struct rkdrm_dp *leader;

	struct drm_connector *connector;	/* while the card is bound */
	struct delayed_work watch;
	struct delayed_work glance;	/* at the HPD pin */
	bool hpd_was_high;
	bool watching;
	bool found_running;		/* from the bootloader; this holds the power on */
	unsigned long rested_at;	/* jiffies; when the panel may have power again */

	/* The rest change only under the output's lock, or that of its leader. */
	struct rkdrm_dp_sink sink;
	bool needs_edid;
	struct edid *edid;
	struct rkdrm_dp_limits ceiling;	/* no better link trains; 0 lanes if that is not so */
	bool has_news;			/* for a hotplug event */

	bool streaming;			/* the port runs, with or without a link */
	bool link_is_up;

	unsigned int faults;		/* of the last attempt */
	unsigned int logged_faults;	/* since all was well */
	unsigned int retry_ms;
};

/* For probe and remove. The first reads the tree and sets the driver's data to @dp. */
int devm_rkdrm_dp_init(struct rkdrm_dp *dp);
int rkdrm_dp_add(struct rkdrm_dp *dp);
void rkdrm_dp_remove(struct rkdrm_dp *dp);

/* In any context: something has happened on the transmitter's HPD pin. */
void rkdrm_dp_watch_soon(struct rkdrm_dp *dp);

/* For a driver that leaves the link to another: what the tree says of it. */
u32 rkdrm_dp_board_mbps(struct device *dev);
bool rkdrm_dp_has_monitor_on_pin(struct device_node *node);

extern const struct dev_pm_ops rkdrm_dp_pm_ops;

#endif
