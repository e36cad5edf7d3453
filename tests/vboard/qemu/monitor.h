/* SPDX-License-Identifier: GPL-2.0-or-later */
/* An HDMI or DVI monitor. It knows its EDID and what comes down the cable, nothing else. */
#ifndef RKDRM_MONITOR_H
#define RKDRM_MONITOR_H

#include "edid.h"
#include "serial-bus.h"
#include "video.h"

#define RK_TMDS_1_MAX_HZ 340000000	/* the most without HDMI 2.0's scrambling */
#define RK_CEC_FRAME 16
#define RK_FRL_LANES 4

/* These three are as the AVI infoframe codes them. */
enum rk_encoding { RK_RGB, RK_YCBCR422, RK_YCBCR444, RK_YCBCR420 };
enum rk_colorimetry { RK_COLORIMETRY_NONE, RK_COLORIMETRY_601, RK_COLORIMETRY_709 };
enum rk_range { RK_RANGE_DEFAULT, RK_RANGE_LIMITED, RK_RANGE_FULL };

/* What FRL's lanes carry. With no lanes there is none. */
struct rk_frl {
	unsigned int lanes;
	uint64_t bps;
	uint8_t patterns[RK_FRL_LANES];	/* of training, or 0 */
	uint8_t ffe[RK_FRL_LANES];
};

/* What the lanes carry beside the picture. On DVI the infoframes' part is zero. */
struct rk_tmds {
	uint64_t character_hz;
	bool quarter_clock;	/* a clock period is 40 bits, not 10 */
	bool scrambled, hdmi, interlaced, hsync_high, vsync_high;
	unsigned int depth, lines;
	struct rk_frl frl;	/* in place of the first three */
	unsigned int compressed_bpp, slices;

	enum rk_encoding encoding;
	enum rk_colorimetry colorimetry;
	enum rk_range rgb_range;
	bool ycbcr_full_range, hdr;
	uint8_t vic, hdmi_vic, eotf;
};

struct rk_cec_frame {
	uint8_t size, bytes[RK_CEC_FRAME];
};

enum rk_monitor_power { RK_MONITOR_ON, RK_MONITOR_STANDBY, RK_MONITOR_OFF };

enum rk_frl_phase { RK_FRL_OFF, RK_FRL_TRAINING, RK_FRL_TRAINED, RK_FRL_LINKED, RK_FRL_LOST };

struct rk_monitor {
	struct rk_edid edid;
	struct rk_abilities can;
	bool plugged;
	enum rk_monitor_power power;
	bool clocked;			/* the source's TMDS clock runs */

	uint8_t source_version, tmds_config;	/* of SCDC */
	bool quarter_clock;			/* the ratio that the receiver works with */
	bool locked, descrambling;

	struct rk_frl wire;
	unsigned int cable_gbps, cable_ffe;	/* the most that gets through, and what that needs */
	enum rk_frl_phase phase;
	uint8_t frl_config, updates, requests[RK_FRL_LANES];	/* of SCDC */
	uint64_t trainings;			/* that have passed */

	uint8_t target, segment, edid_offset, scdc_offset;	/* of DDC */
	bool wants_offset;
	uint64_t edid_bytes_read;

	GArray *cec_log;		/* of struct rk_cec_frame */
};

/* Its DDC. The device is the monitor. */
extern const struct rk_i2c_device_ops rk_monitor_ddc;

void rk_monitor_init(struct rk_monitor *monitor);
void rk_monitor_set_edid(struct rk_monitor *monitor, const struct rk_edid *edid);
/* Anything but plugged and on makes it forget what it was told through SCDC. */
void rk_monitor_set_state(struct rk_monitor *monitor, bool plugged, enum rk_monitor_power power);
bool rk_monitor_hpd(const struct rk_monitor *monitor);
bool rk_monitor_terminates(const struct rk_monitor *monitor);
void rk_monitor_set_clocked(struct rk_monitor *monitor, bool clocked);

/* Each returns why there is no picture, or NULL. */
const char *rk_monitor_blind_reason(const struct rk_monitor *monitor);
const char *rk_monitor_receive(struct rk_monitor *monitor, const struct rk_tmds *tmds);

bool rk_tmds_full_range(const struct rk_tmds *tmds);
/* From the three channels, in the order of a pixel's bytes, to full-range RGB. */
void rk_monitor_decode(const struct rk_tmds *tmds, struct rk_picture *picture);

/* Returns whether the frame went through. A reply of no size is none. */
bool rk_monitor_cec(struct rk_monitor *monitor, const struct rk_cec_frame *frame,
		    struct rk_cec_frame *reply);

/* monitor-frl.c */
void rk_monitor_set_frl(struct rk_monitor *monitor, const struct rk_frl *wire);
void rk_monitor_retrain(struct rk_monitor *monitor);
void rk_monitor_frl_forget(struct rk_monitor *monitor);
void rk_monitor_frl_write(struct rk_monitor *monitor, uint8_t reg, uint8_t value);
uint8_t rk_monitor_frl_read(const struct rk_monitor *monitor, uint8_t reg);
const char *rk_monitor_frl_lock(const struct rk_monitor *monitor, const struct rk_tmds *tmds);

/* monitor-report.c */
extern const unsigned int rk_sample_rates[16];	/* by their code in IEC 60958's channel status */
void rk_monitor_report(JSONWriter *json, const struct rk_monitor *monitor, const struct rk_tmds *tmds);

#endif
