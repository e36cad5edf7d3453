/* SPDX-License-Identifier: GPL-2.0-only */

#ifndef RKDRM_HDMI_QP_REGS_H
#define RKDRM_HDMI_QP_REGS_H

#define QP_RESET		0x0040	/* these two have the same bits */
#define QP_HALT			0x0044
#define   UNIT_VIDEO		BIT(6)
#define   UNIT_AUDIO		BIT(10)
#define   UNIT_CEC		BIT(17)
#define QP_TIME_BASE		0x0080

#define QP_DDC_PERIOD		0x00e0
#define   SCL_HIGH		GENMASK(31, 16)
#define   SCL_LOW		GENMASK(15, 0)
#define QP_DDC_RESET		0x00ec
#define QP_DDC_COMMAND		0x00f4
#define   DDC_WRITE		BIT(1)
#define   DDC_READ		BIT(2)
#define   DDC_READ_SEGMENT	BIT(4)
#define   DDC_DEVICE		GENMASK(11, 5)
#define   DDC_OFFSET		GENMASK(19, 12)
#define   DDC_LAST_BYTE		GENMASK(23, 20)
#define QP_DDC_SEGMENT		0x00f8
#define   SEGMENT_DEVICE	GENMASK(6, 0)
#define   SEGMENT_NUMBER	GENMASK(14, 7)
#define QP_DDC_OUT		0x00fc
#define QP_DDC_IN		0x010c	/* four words */

#define QP_TRAINING		0x0160
#define QP_PATTERNS		0x0164
#define   PATTERNS_ON		GENMASK(3, 0)
#define   PATTERNS		GENMASK(19, 4)	/* four bits a lane, as in SCDC */

/* From here to CEC, registers answer only while the PHY's PLL runs. */
#define QP_AUDIO_INPUT		0x0820
#define   INPUT_KIND		GENMASK(1, 0)
#define     INPUT_I2S		1
#define   INPUT_OUTLIVES_OVERFLOW BIT(2)
#define   INPUT_LINES		GENMASK(7, 4)
#define   INPUT_HAS_STATUS	BIT(12)		/* samples come as IEC 60958's subframes */
#define   INPUT_PACKET		GENMASK(26, 24)
#define     PACKET_HIGH_BIT_RATE 3
#define QP_AUDIO_FLUSH		0x082c
#define QP_KEEP_OUT		0x0864
#define   KEEP_OUT_WHEN		GENMASK(9, 8)
#define     KEEP_OUT_ALWAYS	2
#define QP_HDCP2		0x08e0
#define   HDCP2_BYPASSED	BIT(0)
#define QP_SCRAMBLER		0x0960
#define QP_LINK			0x0968
#define   LINK_FRL		BIT(0)
#define   LINK_DVI		BIT(4)
#define   LINK_FOUR_LANES	BIT(8)

#define QP_EACH_FIELD		0x0a9c	/* set: a packet goes once a field, not once a frame */
#define   FIELD_AVI		BIT(12)
#define   FIELD_HDR		BIT(13)
#define   FIELD_VENDOR		BIT(14)
#define QP_SEND			0x0aa8
#define   SEND_AUDIO_CLOCK	BIT(1)
#define   SEND_SAMPLES		BIT(2)
#define   SEND_CONTROL		BIT(3)
#define   SEND_COMPRESSION	BIT(10)
#define   SEND_VENDOR		BIT(12)
#define   SEND_AVI		BIT(13)
#define   SEND_AUDIO_INFO	BIT(15)
#define   SEND_HDR		BIT(17)
#define QP_MUTE			0x0aac
#define   MUTE_CLEAR		BIT(1)

/* A packet is a word of header, and 28 bytes. */
#define QP_PACKET_BYTES		28
#define QP_PACKET_VENDOR	0x0bc0
#define QP_PACKET_AVI		0x0be0
#define QP_PACKET_AUDIO		0x0c20
#define QP_PACKET_HDR		0x0c60
#define QP_PACKET_COMPRESSION(n) (0x0d20 + 0x20 * (n))

#define QP_SAMPLES		0x0e20
#define   SAMPLES_OWN_STATUS	BIT(0)
#define   SAMPLES_OWN_PARITY	BIT(12)
#define QP_AUDIO_N		0x0e40
#define   AUDIO_N		GENMASK(19, 0)
#define QP_AUDIO_CTS		0x0e44
#define   CTS_FIXED		BIT(1)
#define QP_CHANNEL_STATUS	0x0e60	/* bytes 0 and 1; the next word has 3 to 6 */

#define QP_CEC_SEND		0x1000
#define QP_CEC_ADDRESSES	0x100c
#define QP_CEC_OUT_LAST		0x1020
#define QP_CEC_OUT		0x1024
#define QP_CEC_IN_LAST		0x1040
#define QP_CEC_IN		0x1044
#define QP_CEC_RELEASE		0x1054

/* Each of these is followed by the two below. */
#define QP_OTHER_EVENTS		0x3010
#define QP_DDC_EVENTS		0x3020
#define   DDC_DONE		BIT(0)
#define   DDC_REFUSED		BIT(2)
#define QP_CEC_EVENTS		0x4000
#define   CEC_SENT		BIT(0)
#define   CEC_REFUSED		BIT(1)
#define   CEC_LINE_FAULT	BIT(3)
#define   CEC_RECEIVED		BIT(11)
#define EVENTS_ENABLE		4
#define EVENTS_CLEAR		8

#endif
