// SPDX-License-Identifier: GPL-2.0-only
/* Transactions on the AUX channel. */

#include <linux/bitfield.h>

#include "dptx.h"

#define REPLY_TIMEOUT_MS	10
#define WORDS			(DP_AUX_MAX_PAYLOAD_BYTES / sizeof(u32))

/* Native and I2C reads share this bit. */
static bool is_read(const struct drm_dp_aux_msg *msg)
{
	return msg->request & DP_AUX_I2C_READ;
}

static void send_request(struct dptx *tx, const struct drm_dp_aux_msg *msg)
{
	u32 length = msg->size ? FIELD_PREP(REQUEST_BYTES_MINUS_ONE, msg->size - 1) :
				 REQUEST_ADDRESS_ONLY;
	__le32 words[WORDS] = { };
	size_t i;

	if (!is_read(msg) && msg->size) {
		memcpy(words, msg->buffer, msg->size);
		for (i = 0; i < DIV_ROUND_UP(msg->size, sizeof(u32)); i++)
			writel(le32_to_cpu(words[i]), tx->regs + AUX_DATA(i));
	}

	reinit_completion(&tx->aux_reply);
	writel(FIELD_PREP(REQUEST_COMMAND, msg->request) | FIELD_PREP(REQUEST_ADDRESS, msg->address) |
	       length, tx->regs + AUX_REQUEST);
}

static ssize_t take_data(struct dptx *tx, struct drm_dp_aux_msg *msg, u32 reply_bytes)
{
	__le32 words[WORDS];
	size_t count, i;

	/* This makes the helpers ask again. */
	if (reply_bytes < 2)
		return -EBUSY;

	count = min_t(size_t, msg->size, reply_bytes - 1);
	for (i = 0; i < DIV_ROUND_UP(count, sizeof(u32)); i++)
		words[i] = cpu_to_le32(readl(tx->regs + AUX_DATA(i)));

	memcpy(msg->buffer, words, count);
	return count;
}

ssize_t dptx_aux_transfer(struct rkdrm_dp *dp, struct drm_dp_aux_msg *msg)
{
	struct dptx *tx = to_dptx(dp);
	u32 reply;
	int ret;

	ret = dptx_need_phy(tx);
	if (ret)
		return ret;

	send_request(tx, msg);
	if (!wait_for_completion_timeout(&tx->aux_reply, msecs_to_jiffies(REPLY_TIMEOUT_MS) + 1)) {
		dptx_reset(tx, RESET_AUX);
		return -ETIMEDOUT;
	}

	reply = readl(tx->regs + AUX_REPLY);
	if (reply & REPLY_TIMEOUT)
		return -ETIMEDOUT;

	msg->reply = FIELD_GET(REPLY_COMMAND, reply);
	if (msg->reply != DP_AUX_NATIVE_REPLY_ACK)
		return 0;

	if (!is_read(msg) || !msg->size)
		return msg->size;

	return take_data(tx, msg, FIELD_GET(REPLY_BYTES, reply));
}
