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

#include <rkdrm/hdmi.h>
#include <rkdrm/output.h>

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

struct hdmi_power {
	struct clk_bulk_data clocks[4];
	struct mutex wake_lock;		/* makes a second user wait for the first's set-up */
	spinlock_t access_lock;		/* guards the next two */
	bool awake;			/* powered, and set up too */
	u8 kept[HDMI_KEPT_REGISTERS];
	unsigned int cec_in_use;
	struct delayed_work poll;
};

struct hdmi_handover {
	bool found;		/* running; this holds the power on */
	bool keeps_clocks;	/* until the PHY is really switched */
	bool rehearsing;
	u8 phy_control;		/* as dw-hdmi believes it to be */
};

struct hdmi {
	struct rkdrm_output output;
	struct rkdrm_hdmi socket;
	struct device *dev;
	const struct hdmi_desc *desc;
	void __iomem *regs;
	int irq;
	struct regmap *grf;
	struct clk *grf_clock;
	struct hdmi_power power;
	struct hdmi_handover handover;

	struct dw_hdmi *transmitter;
	struct dw_hdmi_plat_data platform;
	struct drm_bridge *bridge;	/* dw-hdmi's */
	const struct drm_bridge_funcs *inner_bridge_funcs;
	struct drm_bridge_funcs bridge_funcs;
	const struct i2c_algorithm *inner_ddc;
	struct i2c_algorithm ddc;
	struct hdmi_drive drives[HDMI_MAX_DRIVES + 1];

	enum drm_connector_force force;	/* as dw-hdmi knows it; under mode_config.mutex */
};

/* bridge.c */
void hdmi_wrap_bridge(struct hdmi *hdmi);
void hdmi_unwrap_bridge(struct hdmi *hdmi);

/* connector.c */
extern const struct rkdrm_hdmi_ops hdmi_socket_ops;
int hdmi_adopt_connector(struct rkdrm_output *output, struct drm_connector *connector);
void hdmi_disown_connector(struct rkdrm_output *output);

/* ddc.c */
void hdmi_wrap_ddc(struct hdmi *hdmi, struct i2c_adapter *adapter);

/* driver.c */
int hdmi_open_ddc_inputs(struct hdmi *hdmi);

/* matrix.c */
void hdmi_correct_matrix(struct hdmi *hdmi);

/* handover.c */
u8 hdmi_handover_read(struct hdmi *hdmi, u32 reg);
void hdmi_handover_write(struct hdmi *hdmi, u32 reg, u8 value);
void hdmi_handover_begin(struct hdmi *hdmi);
void hdmi_handover_look(struct hdmi *hdmi);
void hdmi_handover_end(struct hdmi *hdmi);
int hdmi_inherit(struct rkdrm_output *output, const struct rkdrm_crtc_state *port);
void hdmi_halt(struct rkdrm_output *output);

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

/* status.c */
int devm_hdmi_add_status(struct hdmi *hdmi);

#endif
