// SPDX-License-Identifier: GPL-2.0-only
/* Commands to the panel, and its answers. */

#include <linux/iopoll.h>

#include "dsi.h"

#define FIFO_TIMEOUT_US		20000
/* More than the FIFO holds, to end the loop on a host that is stuck. */
#define MAX_STALE_WORDS		256

static int wait_status(struct dsi_host *dsi, u32 mask, u32 value)
{
	u32 timeout_us = FIFO_TIMEOUT_US;
	u32 status;

	/* Between pixels, a command may have to wait for vertical blanking. */
	if (dsi->link_state == DSI_LINK_PIXELS)
		timeout_us += rkdrm_timing_frame_us(&dsi->stream.timing);

	return readl_poll_timeout(dsi->regs + COMMAND_STATUS, status, (status & mask) == value,
				  50, timeout_us);
}

static int send_packet(struct dsi_host *dsi, const struct mipi_dsi_packet *packet)
{
	const u32 all_sent = STATUS_HEADERS_EMPTY | STATUS_PAYLOAD_EMPTY;
	size_t done;

	/* The header comes last, and sends the packet. */
	for (done = 0; done < packet->payload_length; done += 4) {
		if (wait_status(dsi, STATUS_PAYLOAD_FULL, 0))
			return -ETIMEDOUT;
		dsi_write(dsi, COMMAND_PAYLOAD,
			  dsi_load_word(packet->payload + done, packet->payload_length - done));
	}

	if (wait_status(dsi, STATUS_HEADERS_FULL, 0))
		return -ETIMEDOUT;
	dsi_write(dsi, COMMAND_HEADER, dsi_load_word(packet->header, sizeof(packet->header)));

	return wait_status(dsi, all_sent, all_sent);
}

/* An earlier answer may have been longer than its reader wanted. */
static void drop_stale_answer(struct dsi_host *dsi)
{
	unsigned int i;

	for (i = 0; i < MAX_STALE_WORDS; i++) {
		if (dsi_read(dsi, COMMAND_STATUS) & STATUS_ANSWER_EMPTY)
			break;
		dsi_read(dsi, COMMAND_PAYLOAD);
	}
}

/* The host does not tell an answer's length, so a short one is known only to the word. */
static ssize_t receive(struct dsi_host *dsi, u8 *buffer, size_t length)
{
	size_t done;

	if (wait_status(dsi, STATUS_READING, 0))
		return -ETIMEDOUT;

	for (done = 0; done < length; done += 4) {
		__le32 word;

		if (wait_status(dsi, STATUS_ANSWER_EMPTY, 0))
			return done ?: -ETIMEDOUT;

		word = cpu_to_le32(dsi_read(dsi, COMMAND_PAYLOAD));
		memcpy(buffer + done, &word, min(length - done, sizeof(word)));
	}

	return length;
}

/* A packet that did not get out would go in front of the next one. */
static void flush_fifos(struct dsi_host *dsi)
{
	dsi_write(dsi, HOST_POWER, 0);
	dsi_write(dsi, HOST_POWER, POWER_RUN);
}

ssize_t dsi_host_exchange(struct dsi_host *dsi, const struct mipi_dsi_msg *msg,
			  const struct mipi_dsi_packet *packet)
{
	ssize_t ret;

	dsi_host_set_command_flags(dsi, msg->flags);

	if (dsi_is_read(msg))
		drop_stale_answer(dsi);

	ret = send_packet(dsi, packet);
	if (!ret)
		ret = dsi_is_read(msg) ? receive(dsi, msg->rx_buf, msg->rx_len) : msg->tx_len;
	if (ret < 0)
		flush_fifos(dsi);

	return ret;
}
