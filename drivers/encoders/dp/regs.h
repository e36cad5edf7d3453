/* SPDX-License-Identifier: GPL-2.0-only */
/* Registers of the Synopsys DisplayPort transmitter. Documentation/dp.rst names the sources. */

#ifndef RKDRM_DP_REGS_H
#define RKDRM_DP_REGS_H

#include <linux/bitfield.h>
#include <linux/bits.h>

#define CORE_CONTROL			0x200
#define   CONTROL_UNSCRAMBLED		BIT(0)
#define   CONTROL_ENHANCED		BIT(1)
#define   CONTROL_TRAINS_ITSELF		BIT(2)
#define   CONTROL_HPD_FORCED		BIT(4)
#define CORE_RESET			0x204
#define   RESET_EVERYTHING		BIT(0)
#define   RESET_AUX			BIT(4)

/* The first stream. Two lengths in a register have 16 bits each. */
#define VIDEO_INPUT			0x300
#define   INPUT_ON			BIT(5)
#define   INPUT_FORMAT			GENMASK(20, 16)
#define   FORMAT_RGB_6_BITS		0
#define   FORMAT_RGB_8_BITS		1
#define   INPUT_PIXELS_LOG2		GENMASK(22, 21)
#define VIDEO_POLARITY			0x30c
#define   POLARITY_VSYNC_HIGH		BIT(0)
#define   POLARITY_HSYNC_HIGH		BIT(1)
#define VIDEO_LINE			0x310
#define   LINE_BLANK			GENMASK(15, 2)
#define   LINE_ACTIVE			GENMASK(31, 16)
#define VIDEO_V_BLANK_ACTIVE		0x314
#define VIDEO_H_SYNC_PORCH		0x318
#define VIDEO_V_SYNC_PORCH		0x31c
#define VIDEO_UNIT			0x320
#define   UNIT_BYTES			GENMASK(6, 0)
#define   UNIT_THRESHOLD		GENMASK(13, 7)
#define   UNIT_TENTHS			GENMASK(19, 16)
#define VIDEO_V_H_START			0x324
#define VIDEO_MISC(n)			(0x328 + 4 * (n))
#define   MISC_BYTE			GENMASK(31, 24)
#define VIDEO_BLANK_CLOCKS		0x330
#define   BLANK_CLOCKS			GENMASK(15, 0)
#define   BLANK_CLOCKS_GIVEN		BIT(16)

#define LINK_CONTROL			0xa00
#define   LINK_PATTERN			GENMASK(3, 0)	/* 1 to 4, or none */
#define   LINK_LANES_LOG2		GENMASK(7, 6)
#define   LINK_SENDING			GENMASK(11, 8)	/* a bit for each lane */
#define   LINK_POWER			GENMASK(20, 17)
#define   POWER_UP			0
#define   POWER_DOWN			3

#define AUX_REQUEST			0xb00		/* a write sends it */
#define   REQUEST_BYTES_MINUS_ONE	GENMASK(3, 0)
#define   REQUEST_ADDRESS_ONLY		BIT(4)
#define   REQUEST_ADDRESS		GENMASK(27, 8)
#define   REQUEST_COMMAND		GENMASK(31, 28)
#define AUX_REPLY			0xb04
#define   REPLY_COMMAND			GENMASK(7, 4)
#define   REPLY_TIMEOUT			BIT(17)
#define   REPLY_BYTES			GENMASK(23, 19)	/* with that of the command */
#define AUX_DATA(n)			(0xb08 + 4 * (n))

/* Writing 1 clears an event, but that of HPD goes with its causes. */
#define IRQ_EVENTS			0xd00
#define IRQ_ENABLE			0xd04
#define   EVENT_HPD			BIT(0)
#define   EVENT_AUX_REPLY		BIT(1)
#define HPD_STATUS			0xd08
#define HPD_ENABLE			0xd0c
#define   HPD_EVENTS			GENMASK(2, 0)	/* pulse, plug and unplug */
#define   HPD_PIN_HIGH			BIT(8)
#define   HPD_STATE			GENMASK(11, 9)
#define   STATE_PLUGGED			7

static inline bool dp_is_plugged(u32 hpd_status)
{
	return FIELD_GET(HPD_STATE, hpd_status) == STATE_PLUGGED;
}

#endif
