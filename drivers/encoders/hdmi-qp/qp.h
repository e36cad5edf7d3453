/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * HDMI on RK3588 and RK3576: the DesignWare HDMI 2.1 "quad pixel" transmitter. It takes its
 * timing from the port and converts nothing, so there is little to tell it but the packets.
 */

#ifndef RKDRM_HDMI_QP_H
#define RKDRM_HDMI_QP_H

#include <linux/clk.h>
#include <linux/io.h>

#include <rkdrm/hdmi.h>
#include <rkdrm/output.h>

#include "core.h"
#include "regs.h"

#define QP_HDR_FRAME_BYTES	HDMI_INFOFRAME_SIZE(DRM)

/* Bits of a GRF's register. A mask of 0 means that the SoC has none. */
struct qp_bits {
	u16 offset;
	u32 mask;
};

struct qp_desc {
	u32 address;

	/* In rockchip,grf, which is always powered. */
	struct qp_bits hpd_pin, hpd_level, hpd_event, hpd_masked, hpd_clear;
	u16 hpd_filter;

	/* In rockchip,vo-grf. All bits of @paths are set, for DDC and I2S to get through. */
	struct qp_bits paths[2];
	struct qp_bits format, depth, frl, compressed;
	struct qp_bits negative_syncs;		/* horizontal, then vertical */
};

/* How a mode is to go out. */
struct qp_plan {
	enum hdmi_format format;
	u8 least_rate;		/* of FRL, by SCDC's number; 0 for TMDS */
	u8 compressed_bpp;	/* 0 without DSC */
};

struct qp_state {
	struct rkdrm_output_state base;
	struct qp_plan plan;
};

/* What a monitor's EDID says that the link needs after check. */
struct qp_sink {
	bool is_hdmi, has_scdc;
	u8 max_rate, max_compressed_rate;
	u8 eld[MAX_ELD_BYTES];
};

struct qp_audio;
struct qp_cec;

struct qp {
	struct rkdrm_output output;
	struct rkdrm_hdmi socket;
	struct device *dev;
	const struct qp_desc *desc;
	void __iomem *regs;
	struct regmap *grf, *vo_grf;
	struct clk_bulk_data *clocks;
	int num_clocks;
	u32 reference_hz;
	int main_irq, hpd_irq;
	bool has_hpd;
	struct gpio_desc *frl_gpio;	/* without it the board cannot carry FRL */

	struct phy *phy;		/* these two while the output has its monitor */
	struct clk *tmds_clock;
	struct qp_core *core;		/* these two from bind to unbind */
	struct qp_cec *cec;
	struct qp_audio *audio;
	struct delayed_work watch;
	u8 rate_ceiling;		/* above which training has failed with this monitor */

	/* From prepare on, under the output's lock. */
	struct qp_plan plan;
	struct drm_display_mode mode;
	struct hdmi_drm_infoframe hdr;
	bool has_hdr;

	/* Under socket.lock. */
	struct qp_sink sink;
	bool phy_on;
	bool running;			/* the link is up, with all of the following */
	bool is_hdmi;
	u8 rate;			/* of FRL, or 0 */
	const char *frl_failure;	/* the last that the log has */
	u8 hdr_frame[QP_HDR_FRAME_BYTES];	/* all 0 if none is sent */
};

static inline struct qp *to_qp(struct rkdrm_output *output)
{
	return container_of(output, struct qp, output);
}

static inline struct qp *qp_of_socket(struct rkdrm_hdmi *socket)
{
	return container_of(socket, struct qp, socket);
}

#define to_qp_state(state)	container_of(state, struct qp_state, base.base)

static inline u32 qp_read(struct qp *qp, u32 reg)
{
	return readl(qp->regs + reg);
}

static inline void qp_write(struct qp *qp, u32 reg, u32 value)
{
	writel(value, qp->regs + reg);
}

static inline void qp_update(struct qp *qp, u32 reg, u32 mask, u32 value)
{
	qp_write(qp, reg, (qp_read(qp, reg) & ~mask) | value);
}

/* audio.c */
int devm_qp_add_audio(struct qp *qp);
/* For a link that has come up, under socket.lock. */
void qp_audio_resume(struct qp *qp);
void qp_audio_report(struct qp *qp, bool plugged);

/* cec.c; the first two with the transmitter powered. */
#if IS_REACHABLE(CONFIG_CEC_CORE)
int qp_cec_create(struct qp *qp, struct drm_connector *connector);
void qp_cec_destroy(struct qp *qp);
void qp_cec_wake(struct qp *qp);
void qp_cec_sleep(struct qp *qp);
void qp_cec_set_address(struct qp *qp, const struct drm_edid *edid);
#else
static inline int qp_cec_create(struct qp *qp, struct drm_connector *connector) { return 0; }
static inline void qp_cec_destroy(struct qp *qp) { }
static inline void qp_cec_wake(struct qp *qp) { }
static inline void qp_cec_sleep(struct qp *qp) { }
static inline void qp_cec_set_address(struct qp *qp, const struct drm_edid *edid) { }
#endif

/* connector.c */
int qp_adopt(struct rkdrm_output *output, struct drm_connector *connector);
void qp_disown(struct rkdrm_output *output);
bool qp_detect(struct rkdrm_output *output, struct drm_panel *panel);
int qp_get_modes(struct rkdrm_output *output, struct drm_panel *panel,
		 struct drm_connector *connector);
bool qp_is_plugged(struct qp *qp);

/* frl.c; all under socket.lock. */
int qp_frl_start(struct qp *qp);
void qp_frl_leave(struct qp *qp);
int qp_frl_is_lost(struct qp *qp);

/* handover.c */
int qp_inherit(struct rkdrm_output *output, const struct rkdrm_crtc_state *port);
void qp_halt(struct rkdrm_output *output);

/* link.c */
int qp_prepare(struct rkdrm_output *output, const struct rkdrm_crtc_state *port,
	       const struct rkdrm_output_state *state);
int qp_start(struct rkdrm_output *output);
void qp_disable(struct rkdrm_output *output);
void qp_unprepare(struct rkdrm_output *output);
int qp_is_lost(struct rkdrm_hdmi *socket);
void qp_restart(struct rkdrm_hdmi *socket);
void qp_keep_watch(struct qp *qp);
void qp_watch(struct work_struct *work);
int qp_phy_on(struct qp *qp, unsigned int rate);
void qp_phy_off(struct qp *qp);
void qp_set_up_stream(struct qp *qp, unsigned int rate);

/* packets.c */
void qp_read_bytes(struct qp *qp, u32 reg, u8 *bytes, size_t count);
void qp_write_bytes(struct qp *qp, u32 reg, const u8 *bytes, size_t count);
void qp_write_packet(struct qp *qp, u32 reg, u8 header1, u8 header2, const u8 *body);
void qp_send_packets(struct qp *qp);

/* plan.c */
#define QP_MAX_RATE	6

struct qp_rate {
	u8 lanes, gbps;
};

extern const struct qp_rate qp_rates[QP_MAX_RATE + 1];
unsigned int qp_find_rate(unsigned int lanes, unsigned int gbps);
unsigned int qp_top_rate(struct qp *qp, bool compressed);
bool qp_carries(struct rkdrm_hdmi *socket, const struct drm_display_mode *mode,
		enum hdmi_format format);
bool qp_needs_modeset(struct rkdrm_hdmi *socket, const struct drm_connector_state *state,
		      const struct drm_display_mode *mode);
int qp_plan(struct rkdrm_output *output, const struct drm_display_mode *mode,
	    struct rkdrm_output_state *state, struct rkdrm_route *route, struct rkdrm_reason *why);

/* power.c */
extern const struct dev_pm_ops qp_pm_ops;
int qp_power_get(struct qp *qp);
void qp_power_put(struct qp *qp);

/* soc.c */
extern const struct qp_desc qp_rk3576[], qp_rk3588[];
void qp_set_bits(struct regmap *grf, struct qp_bits bits, u32 value);
void qp_hpd_set_up(struct qp *qp);
bool qp_hpd_is_high(struct qp *qp);
/* False if there was none. */
bool qp_hpd_acknowledge(struct qp *qp);

/* status.c */
int devm_qp_add_status(struct qp *qp, unsigned int number);

#endif
