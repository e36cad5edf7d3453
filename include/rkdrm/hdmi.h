/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * An HDMI socket, whichever transmitter is behind it: the connector's color_format, the
 * modes that a monitor gets, and the care of a running link when the monitor changes.
 */

#ifndef RKDRM_HDMI_SOCKET_H
#define RKDRM_HDMI_SOCKET_H

#include <linux/hdmi.h>
#include <linux/mutex.h>
#include <linux/workqueue.h>

#include <drm/drm_connector.h>
#include <drm/drm_modeset_helper_vtables.h>

#define HDMI_MAX_HZ		600000000
/* Above this a link is scrambled, and its clock lane runs at a quarter. */
#define HDMI_PLAIN_MAX_HZ	340000000

struct rkdrm_hdmi;
struct seq_file;

/* The values of Rockchip's color_format. */
enum hdmi_format {
	HDMI_RGB,
	HDMI_YCBCR444,
	HDMI_YCBCR422,
	HDMI_YCBCR420,
	HDMI_YCBCR_FINEST,
	HDMI_YCBCR_COARSEST,
};

/* What was sent last, and for which monitor. */
struct hdmi_signal {
	enum hdmi_format format;
	u32 pixel_hz;
	bool bt601;
	u8 frl_lanes, frl_gbps;		/* 0 for TMDS */
	bool compressed;
	u32 monitor;
};

enum hdmi_edid_fault {
	HDMI_EDID_GOOD,
	HDMI_EDID_UNREADABLE,
	HDMI_EDID_CORRUPT,
	HDMI_EDID_PARTLY_CORRUPT,
};

/* All are called under connection_mutex or mode_config.mutex. */
struct rkdrm_hdmi_ops {
	/* Optional: can a link to this monitor carry a mode that is beyond TMDS? */
	bool (*carries)(struct rkdrm_hdmi *socket, const struct drm_display_mode *mode,
			enum hdmi_format format);
	/* Would the port now have to send @mode in another way? */
	bool (*needs_modeset)(struct rkdrm_hdmi *socket, const struct drm_connector_state *state,
			      const struct drm_display_mode *mode);
	/* 1 if the monitor no longer follows the link, and below 0 if it does not say. */
	int (*is_lost)(struct rkdrm_hdmi *socket);
	/* Sets the transmitter up for the present monitor, while the port runs on. */
	void (*restart)(struct rkdrm_hdmi *socket);
};

struct rkdrm_hdmi {
	struct device *dev;
	const struct rkdrm_hdmi_ops *ops;

	/* From adopt to disown, under mode_config.mutex. A driver may wrap more of the functions. */
	struct drm_connector *connector;
	struct drm_property *format_property;
	const struct drm_connector_funcs *inner_funcs;
	const struct drm_connector_helper_funcs *inner_helpers;
	struct drm_connector_funcs funcs;
	struct drm_connector_helper_funcs helpers;
	struct delayed_work review;
	atomic_t retries;		/* of the review, since the last news */
	enum hdmi_edid_fault edid_fault;

	struct mutex lock;		/* guards the rest */
	struct hdmi_signal signal;
	u32 monitor;			/* a hash of the EDID in display_info, or 0 */
	bool on;
	bool absence_reported;
};

static inline u32 hdmi_character_hz(const struct hdmi_signal *signal)
{
	return signal->pixel_hz >> (signal->format == HDMI_YCBCR420);
}

/* dw-hdmi's state has no room for color_format, and HDMI no use for an analogue TV's norm. */
#define hdmi_wished_format(connector_state)	((connector_state)->tv.mode)

/* connector.c */
void rkdrm_hdmi_init(struct rkdrm_hdmi *socket, struct device *dev, const struct rkdrm_hdmi_ops *ops);
int rkdrm_hdmi_adopt(struct rkdrm_hdmi *socket, struct drm_connector *connector);
/* Gives the connector its own functions back. A review may be pending until the next call. */
void rkdrm_hdmi_disown(struct rkdrm_hdmi *socket);
void rkdrm_hdmi_end_reviews(struct rkdrm_hdmi *socket);
/* For a probe that finds none. */
void rkdrm_hdmi_forget_monitor(struct rkdrm_hdmi *socket);
/* After a modeset: logs why there can be no picture, if that is so. */
void rkdrm_hdmi_explain_darkness(struct rkdrm_hdmi *socket, const struct drm_display_mode *mode,
				 bool plugged);

static inline struct rkdrm_hdmi *rkdrm_hdmi_of(const struct drm_connector *connector)
{
	return container_of(connector->funcs, struct rkdrm_hdmi, funcs);
}

/* format.c */
bool rkdrm_hdmi_monitor_takes(struct rkdrm_hdmi *socket, const struct drm_display_mode *mode);
enum hdmi_format rkdrm_hdmi_choose_format(struct rkdrm_hdmi *socket, enum hdmi_format wish,
					  const struct drm_display_mode *mode);
/* The modes whose YCbCr is by BT.601. */
bool rkdrm_hdmi_is_standard_definition(const struct drm_display_mode *mode);

/* review.c */
/* In any context: has the monitor probed again, and the link mended. */
void rkdrm_hdmi_review_soon(struct rkdrm_hdmi *socket, unsigned long delay);
/* For is_lost, of a link that is scrambled. */
int rkdrm_hdmi_has_lost_scrambling(struct i2c_adapter *ddc);

/* status.c */
/*
 * The lines of debugfs status for a link that is on, in the form that Rockchip's guides print.
 * They end in "EOTF: ". The second finishes that line from an HDR infoframe's payload, or NULL.
 */
void rkdrm_hdmi_show_signal(struct seq_file *m, const struct hdmi_signal *signal, bool is_hdmi);
void rkdrm_hdmi_show_hdr(struct seq_file *m, const u8 *payload);
int devm_rkdrm_hdmi_add_status(struct device *dev, const char *name, void *data,
			       const struct file_operations *fops);

#endif
