/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The DesignWare HDMI transmitter with its PHY, and the cable to a monitor. */
#ifndef RKDRM_HDMI_H
#define RKDRM_HDMI_H

#include "hdmi-cable.h"
#include "hdmi-regs.h"
#include "soc.h"

#define HDMI_PHY_REGS 0x27

struct hdmi_desc {
	struct rk_block_desc block, dma;
	struct rk_route input;
	uint16_t version;
	uint8_t phy_type;
	int sfr_clock, cec_clock;
	int ref_clock;			/* 0 where the PHY runs on the port's clock */
	bool takes_only_rgb;
	struct rk_grf_bits ddc_inputs;	/* all must be set for the master to hear the bus */
	struct rk_pad scl, sda, cec[2];
	const char *i2c;		/* the SoC's controller on the same two pins */
	struct rk_pin supply;		/* the board's switch for the PHY's analogue supplies */
};

struct hdmi {
	struct rk_block block, dma;
	const struct hdmi_desc *desc;
	qemu_irq irq;
	uint16_t phy[HDMI_PHY_REGS];
	bool was_reset, started;	/* since the PHY came up: see hdmi-video.c */

	struct rk_panel panel;
	struct rk_monitor monitor;
	struct rk_tmds tmds;		/* the last that the monitor took */
	struct rk_feed_watch watch;

	bool supply_switched;
	struct hdmi_cable cable;
};

static inline uint32_t hdmi_reg16(const struct hdmi *hdmi, unsigned int low)
{
	return hdmi->block.regs[low] | hdmi->block.regs[low + 1] << 8;
}

#define HDMI_FIELD(hdmi, reg, field) FIELD_EX32((hdmi)->block.regs[R_##reg], reg, field)

/* hdmi.c */
void hdmi_init(struct hdmi *hdmi, struct rk_soc *soc, const struct hdmi_desc *desc);
/* Follows any change of the registers, the SoC or the monitor. */
void hdmi_update(struct hdmi *hdmi);
bool hdmi_has_sfr_clock(const struct hdmi *hdmi);

/* hdmi-phy.c */
void hdmi_phy_write(struct hdmi *hdmi, unsigned int reg, uint8_t value);
bool hdmi_phy_on(const struct hdmi *hdmi);
/* NULL while it is locked. */
const char *hdmi_phy_idle_reason(const struct hdmi *hdmi);
uint8_t hdmi_phy_status(const struct hdmi *hdmi);
/* Sets the rate and the clock ratio. False, with a violation, if they do not suit the stream. */
bool hdmi_phy_serialize(const struct hdmi *hdmi, uint64_t pixel_hz, uint64_t character_hz,
			struct rk_tmds *tmds);

/* hdmi-video.c */
void hdmi_video_write(struct hdmi *hdmi, unsigned int reg, uint8_t value);
void hdmi_video_update(struct hdmi *hdmi);
void hdmi_video_frame(struct rk_panel *panel, struct rk_source *source);
struct rk_picture *hdmi_video_picture(struct rk_panel *panel);

/* hdmi-report.c */
void hdmi_report(const struct rk_panel *panel, JSONWriter *json);

#endif
