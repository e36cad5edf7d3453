/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * HDMI. The kernel's dw-hdmi runs the transmitter, and brings the connector,
 * audio and CEC. This driver adds the SoC's part and what dw-hdmi leaves out.
 */

#ifndef RKDRM_HDMI_H
#define RKDRM_HDMI_H

#include <linux/clk.h>
#include <linux/i2c.h>
#include <linux/io.h>
#include <linux/mutex.h>
#include <linux/workqueue.h>

#include <drm/bridge/dw_hdmi.h>
#include <drm/drm_bridge.h>
#include <drm/drm_modeset_helper_vtables.h>

#include <rkdrm/output.h>

#define HDMI_MAX_HZ		600000000
/* Above this a link is scrambled, and its clock lane runs at a quarter. */
#define HDMI_PLAIN_MAX_HZ	340000000
#define HDMI_MAX_DRIVES		8
#define HDMI_KEPT_REGISTERS	15

/* The few registers that are used behind dw-hdmi's back. */
#define HDMI_DESIGN		0x0000
#define HDMI_REVISION		0x0001
#define HDMI_VIDEO_CONFIG	0x1000
#define   VIDEO_IS_HDMI		BIT(3)
#define   VIDEO_KEEP_OUT	BIT(7)	/* which scrambling needs */
#define HDMI_AUTO_PACKETS	0x10b3
#define   AUTO_VENDOR		BIT(3)
#define HDMI_SCRAMBLER		0x10e1
#define HDMI_PACKETS		0x10e3
#define   PACKET_HDR		BIT(7)
#define HDMI_HDR_BYTE(n)	(0x116a + (n))
#define HDMI_PHY_STATUS		0x3004
#define   PHY_LOCKED		BIT(0)
#define HDMI_MATRIX(entry)	(0x4102 + 2 * (entry))	/* the high byte, then the low */

/* The values of Rockchip's color_format. */
enum hdmi_format {
	HDMI_RGB,
	HDMI_YCBCR444,
	HDMI_YCBCR422,
	HDMI_YCBCR420,
	HDMI_YCBCR_FINEST,
	HDMI_YCBCR_COARSEST,
};

/* How the lanes are driven, up to a TMDS character rate. */
struct hdmi_drive {
	u32 max_hz;
	u32 symbol, termination, level;
};

struct hdmi_desc {
	u32 grf_offset;
	u16 grf_second_vop;
	u16 grf_ddc_inputs;
	bool has_420;
	bool has_hdr;
};

/* What was sent last, and for which monitor. */
struct hdmi_signal {
	enum hdmi_format format;
	u32 pixel_hz;
	bool bt601;
	u32 monitor;
};

enum hdmi_edid_fault {
	HDMI_EDID_GOOD,
	HDMI_EDID_UNREADABLE,
	HDMI_EDID_CORRUPT,
	HDMI_EDID_PARTLY_CORRUPT,
};

struct hdmi_power {
	struct clk_bulk_data clocks[4];
	struct mutex wake_lock;		/* makes a second user wait for the first's set-up */
	spinlock_t access_lock;		/* guards the next two */
	bool awake;			/* powered, and set up too */
	u8 kept[HDMI_KEPT_REGISTERS];
	unsigned int cec_in_use;
	struct delayed_work poll;
};

struct hdmi {
	struct rkdrm_output output;
	struct device *dev;
	const struct hdmi_desc *desc;
	void __iomem *regs;
	int irq;
	struct regmap *grf;
	struct clk *grf_clock;
	struct hdmi_power power;

	struct dw_hdmi *transmitter;
	struct dw_hdmi_plat_data platform;
	struct drm_bridge *bridge;	/* dw-hdmi's */
	const struct drm_bridge_funcs *inner_bridge_funcs;
	struct drm_bridge_funcs bridge_funcs;
	const struct i2c_algorithm *inner_ddc;
	struct i2c_algorithm ddc;
	struct hdmi_drive drives[HDMI_MAX_DRIVES + 1];

	/* From bind to unbind, under mode_config.mutex. */
	struct drm_connector *connector;
	struct drm_property *format_property;
	const struct drm_connector_funcs *inner_funcs;
	const struct drm_connector_helper_funcs *inner_helpers;
	struct drm_connector_funcs funcs;
	struct drm_connector_helper_funcs helpers;
	struct delayed_work review;
	unsigned int retries;		/* of the review, since the last news */
	enum hdmi_edid_fault edid_fault;
	enum drm_connector_force force;	/* as dw-hdmi knows it */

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

/* dw-hdmi's state has no room for color_format, and no use for an analogue TV's norm. */
#define hdmi_wished_format(connector_state)	((connector_state)->tv.mode)

/* bridge.c */
void hdmi_wrap_bridge(struct hdmi *hdmi);
void hdmi_unwrap_bridge(struct hdmi *hdmi);

/* connector.c */
int hdmi_adopt_connector(struct rkdrm_output *output, struct drm_connector *connector);
void hdmi_disown_connector(struct rkdrm_output *output);
void hdmi_restart_transmitter(struct hdmi *hdmi);

/* ddc.c */
void hdmi_wrap_ddc(struct hdmi *hdmi, struct i2c_adapter *adapter);

/* driver.c */
int hdmi_open_ddc_inputs(struct hdmi *hdmi);

/* format.c */
bool hdmi_monitor_takes(const struct drm_connector *connector, const struct drm_display_mode *mode);
enum hdmi_format hdmi_choose_format(const struct drm_connector_state *state,
				    const struct drm_display_mode *mode);
void hdmi_correct_matrix(struct hdmi *hdmi);

/* phy.c */
int hdmi_read_drives(struct hdmi *hdmi);
int hdmi_configure_phy(struct dw_hdmi *transmitter, void *data, unsigned long pixel_hz);

/* power.c */
extern const struct dev_pm_ops hdmi_pm_ops;
int devm_hdmi_init_power(struct hdmi *hdmi);
void hdmi_power_get(struct hdmi *hdmi);
void hdmi_power_put(struct hdmi *hdmi);
u8 hdmi_read(struct hdmi *hdmi, u32 reg);
void hdmi_write(struct hdmi *hdmi, u32 reg, u8 value);

/* review.c */
void hdmi_review_soon(struct hdmi *hdmi, unsigned long delay);
void hdmi_review(struct work_struct *work);

/* status.c */
int devm_hdmi_add_status(struct hdmi *hdmi);

#endif
