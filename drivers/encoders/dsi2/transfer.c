// SPDX-License-Identifier: GPL-2.0-only
/* Commands to the panel and its answers, where the kernel's library does not serve it. */

#include <linux/bitfield.h>
#include <linux/iopoll.h>

#include <video/mipi_display.h>

#include "dsi2.h"
#include "regs.h"

#define COMMAND_TIMEOUT_US	20000

static int wait_status(struct dsi_host *dsi, u32 mask, u32 value)
{
	u32 timeout_us = COMMAND_TIMEOUT_US;
	u32 status;

	/* Between pixels, a command may have to wait for vertical blanking. */
	if (dsi->link_state == DSI_LINK_PIXELS)
		timeout_us += rkdrm_timing_frame_us(&dsi->stream.timing);

	return readl_poll_timeout(dsi->regs + DSI2_STATUS, status, (status & mask) == value, 50,
				  timeout_us);
}

static int wait_idle(struct dsi_host *dsi)
{
	return wait_status(dsi, DSI2_COMMAND_BUSY | DSI2_COMMAND_QUEUED, 0);
}

static void send_packet(struct dsi_host *dsi, const struct mipi_dsi_packet *packet, bool low_power)
{
	u32 video = dsi_read(dsi, DSI2_VIDEO) & ~DSI2_LP_COMMANDS;
	size_t done;

	dsi2_release_clock_lane(dsi);
	dsi_write(dsi, DSI2_VIDEO, video | (low_power ? DSI2_LP_COMMANDS : 0));

	for (done = 0; done < packet->payload_length; done += 4)
		dsi_write(dsi, DSI2_SEND_PAYLOAD,
			  dsi_load_word(packet->payload + done, packet->payload_length - done));

	/* The header comes last, and sends the packet. The host adds its ECC. */
	dsi_write(dsi, DSI2_SEND_HEADER,
		  dsi_load_word(packet->header, 3) | (low_power ? DSI2_SEND_IN_LP : 0));
}

static void store_word(u8 *buffer, size_t length, size_t offset, u32 value)
{
	__le32 word = cpu_to_le32(value);

	if (offset < length)
		memcpy(buffer + offset, &word, min(length - offset, sizeof(word)));
}

static ssize_t receive(struct dsi_host *dsi, u8 *buffer, size_t length)
{
	u32 header, data;
	size_t done;

	if (wait_status(dsi, DSI2_ANSWER_WAITS, DSI2_ANSWER_WAITS))
		return -ETIMEDOUT;

	header = dsi_read(dsi, DSI2_ANSWER_HEADER);
	data = FIELD_GET(DSI2_ANSWER_DATA, header);

	switch (FIELD_GET(DSI2_ANSWER_TYPE, header)) {
	case MIPI_DSI_RX_GENERIC_SHORT_READ_RESPONSE_1BYTE:
	case MIPI_DSI_RX_DCS_SHORT_READ_RESPONSE_1BYTE:
		buffer[0] = data;
		return 1;
	case MIPI_DSI_RX_GENERIC_SHORT_READ_RESPONSE_2BYTE:
	case MIPI_DSI_RX_DCS_SHORT_READ_RESPONSE_2BYTE:
		length = min_t(size_t, length, 2);
		store_word(buffer, length, 0, data);
		return length;
	case MIPI_DSI_RX_GENERIC_LONG_READ_RESPONSE:
	case MIPI_DSI_RX_DCS_LONG_READ_RESPONSE:
		/* What the reader does not want must not go in front of the next answer. */
		length = min_t(size_t, length, data);
		for (done = 0; done < data; done += 4)
			store_word(buffer, length, done, dsi_read(dsi, DSI2_ANSWER_PAYLOAD));
		return length;
	default:
		return -EPROTO;
	}
}

ssize_t dsi2_exchange(struct dsi_host *dsi, const struct mipi_dsi_msg *msg,
		      const struct mipi_dsi_packet *packet)
{
	if (wait_idle(dsi))
		return -ETIMEDOUT;

	send_packet(dsi, packet, msg->flags & MIPI_DSI_MSG_USE_LPM);
	if (wait_idle(dsi))
		return -ETIMEDOUT;

	return dsi_is_read(msg) ? receive(dsi, msg->rx_buf, msg->rx_len) : msg->tx_len;
}
