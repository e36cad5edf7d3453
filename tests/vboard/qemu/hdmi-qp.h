/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The DesignWare HDMI QP transmitter of RK3588 and RK3576, with its hotplug detector. */
#ifndef RKDRM_HDMI_QP_H
#define RKDRM_HDMI_QP_H

#include "hdmi-cable.h"
#include "hdptx.h"
#include "soc.h"

REG32(SWRESET, 0x40)
REG32(SWDISABLE, 0x44)
	FIELD(SWDISABLE, VIDEO, 6, 1)
	FIELD(SWDISABLE, AUDIO, 10, 1)
	FIELD(SWDISABLE, CEC, 17, 1)
REG32(TIMER_BASE, 0x80)
REG32(I2CM_SM_SCL, 0xe0)
	FIELD(I2CM_SM_SCL, LOW, 0, 16)
	FIELD(I2CM_SM_SCL, HIGH, 16, 16)
REG32(I2CM_RESET, 0xec)
REG32(I2CM_CONTROL, 0xf4)
	FIELD(I2CM_CONTROL, FAST, 0, 1)
	FIELD(I2CM_CONTROL, OPERATION, 1, 4)
	FIELD(I2CM_CONTROL, SLAVE, 5, 7)
	FIELD(I2CM_CONTROL, ADDRESS, 12, 8)
	FIELD(I2CM_CONTROL, MORE_BYTES, 20, 4)
REG32(I2CM_SEGMENT, 0xf8)
	FIELD(I2CM_SEGMENT, SLAVE, 0, 7)
	FIELD(I2CM_SEGMENT, POINTER, 7, 8)
REG32(I2CM_WRDATA, 0xfc)
REG32(I2CM_RDDATA, 0x10c)
REG32(FLT_CONFIG1, 0x164)
	FIELD(FLT_CONFIG1, LANES, 0, 4)
	FIELD(FLT_CONFIG1, PATTERNS, 4, 16)

REG32(AVP_FIRST, 0x800)
REG32(AUDIO_CONFIG, 0x820)
	FIELD(AUDIO_CONFIG, INTERFACE, 0, 2)
	FIELD(AUDIO_CONFIG, I2S_LINES, 4, 4)
REG32(HDCP2_CONFIG, 0x8e0)
	FIELD(HDCP2_CONFIG, BYPASS, 0, 1)
REG32(SCRAMB_CONFIG, 0x960)
	FIELD(SCRAMB_CONFIG, ON, 0, 1)
REG32(LINK_CONFIG, 0x968)
	FIELD(LINK_CONFIG, FRL, 0, 1)
	FIELD(LINK_CONFIG, DVI, 4, 1)
	FIELD(LINK_CONFIG, FOUR_LANES, 8, 1)
REG32(PKT_EN, 0xaa8)
	FIELD(PKT_EN, ACR, 1, 1)
	FIELD(PKT_EN, AUDS, 2, 1)
	FIELD(PKT_EN, GCP, 3, 1)
	FIELD(PKT_EN, CVTEM, 10, 1)
	FIELD(PKT_EN, VSI, 12, 1)
	FIELD(PKT_EN, AVI, 13, 1)
	FIELD(PKT_EN, AUDI, 15, 1)
	FIELD(PKT_EN, DRMI, 17, 1)
REG32(PKT_CONTROL, 0xaac)
	FIELD(PKT_CONTROL, SET_MUTE, 0, 1)
REG32(PKT_VSI, 0xbc0)
REG32(PKT_AVI, 0xbe0)
REG32(PKT_AUDI, 0xc20)
REG32(PKT_DRMI, 0xc60)
REG32(PKT_CVTEM, 0xd20)
REG32(ACR_N, 0xe40)
	FIELD(ACR_N, VALUE, 0, 20)
REG32(ACR_CTS, 0xe44)
	FIELD(ACR_CTS, OVERRIDE, 1, 1)
	FIELD(ACR_CTS, VALUE, 4, 20)
REG32(CHSTATUS1, 0xe64)
	FIELD(CHSTATUS1, RATE, 0, 4)
REG32(AVP_LAST, 0xffc)

REG32(CEC_TX_CONTROL, 0x1000)
REG32(CEC_ADDR, 0x100c)
REG32(CEC_TX_COUNT, 0x1020)
REG32(CEC_TX_DATA, 0x1024)
REG32(CEC_RX_COUNT, 0x1040)
REG32(CEC_RX_DATA, 0x1044)
REG32(CEC_LOCK, 0x1054)

REG32(MAIN_STATUS, 0x3020)
	FIELD(MAIN_STATUS, DONE, 0, 1)
	FIELD(MAIN_STATUS, NACK, 2, 1)
REG32(MAIN_MASK_N, 0x3024)
REG32(MAIN_CLEAR, 0x3028)
REG32(CEC_STATUS, 0x4000)
	FIELD(CEC_STATUS, DONE, 0, 1)
	FIELD(CEC_STATUS, NACK, 1, 1)
	FIELD(CEC_STATUS, LINE_ERROR, 3, 1)
	FIELD(CEC_STATUS, EOM, 11, 1)
REG32(CEC_MASK_N, 0x4004)
REG32(CEC_CLEAR, 0x4008)

#define QP_FIELD(qp, reg, field) FIELD_EX32((qp)->block.regs[R_##reg], reg, field)
#define QP_PACKET_BODY 28

struct hdmi_qp_desc {
	struct rk_block_desc block, dma;	/* the first has the main interrupt */
	int cec_irq, hpd_irq;
	struct rk_route input;
	int ref_clock, hpd_clock;

	struct rk_grf_reg hpd_status;
	uint32_t hpd_level, hpd_pending;
	struct rk_grf_bits hpd_input, hpd_mask, hpd_clear;

	struct rk_grf_bits ddc_inputs, ddc_grant, i2s;
	struct rk_grf_bits format, depth, frl, compressed;
	struct rk_grf_bits hsync_low, vsync_low;	/* where the port does not say */

	struct rk_pad hpd, scl, sda, cec;
	struct rk_pin frl_switch;		/* the board's: low for FRL */
};

struct hdmi_qp {
	struct rk_block block, dma;
	const struct hdmi_qp_desc *desc;
	struct rk_hdptx *phy;
	qemu_irq main_irq, cec_irq, hpd_irq;
	bool cec_locked;

	struct rk_panel panel;
	struct rk_monitor monitor;
	struct hdmi_cable cable;
	bool has_frl_switch;
	struct rk_tmds tmds;		/* the last that the monitor took */
	struct rk_feed_watch watch;
};

/* hdmi-qp.c */
void hdmi_qp_init(struct hdmi_qp *qp, struct rk_soc *soc, const struct hdmi_qp_desc *desc,
		  struct rk_hdptx *phy);
/* The field's value, or 0 if the SoC has none. */
unsigned int hdmi_qp_grf(const struct hdmi_qp *qp, struct rk_grf_bits bits);

/* hdmi-qp-packets.c */
/* False, with a violation, if its checksum is wrong. The body starts with that. */
bool hdmi_qp_infoframe(const struct hdmi_qp *qp, unsigned int reg, uint8_t type, uint8_t *body);
void hdmi_qp_add_infoframes(const struct hdmi_qp *qp, struct rk_tmds *tmds);
/* Returns why the packets do not announce the feed's compression as it is, or NULL. */
const char *hdmi_qp_add_compression(const struct hdmi_qp *qp, const struct rk_feed *feed,
				    struct rk_tmds *tmds);
void hdmi_qp_report(const struct rk_panel *panel, JSONWriter *json);

/* hdmi-qp-video.c */
void hdmi_qp_video_update(struct hdmi_qp *qp);
void hdmi_qp_video_frame(struct rk_panel *panel, struct rk_source *source);
struct rk_picture *hdmi_qp_video_picture(struct rk_panel *panel);

#endif
