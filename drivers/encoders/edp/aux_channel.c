// SPDX-License-Identifier: GPL-2.0-only
/* Transactions on the AUX channel. */

#include <linux/bitfield.h>
#include <linux/delay.h>
#include <linux/iopoll.h>

#include "edp.h"

#define POLL_US			25
#define RUN_TIMEOUT_US		100000	/* room for 64 deferrals */
#define REPLY_TIMEOUT_US	20000

#define AUX_EVENTS		(EVENT_AUX_REPLY | EVENT_AUX_ERROR)

void edp_aux_reset(struct edp *edp)
{
	edp_update(edp, ANALOG_POWER, POWER_AUX_OFF, POWER_AUX_OFF);
	fsleep(10);
	edp_update(edp, ANALOG_POWER, POWER_AUX_OFF, 0);

	edp_update(edp, LINK_UNITS_OFF, OFF_AUX, OFF_AUX);
	edp_write(edp, AUX_RETRIES, 0);
	edp_write(edp, AUX_DEFERS, DEFERS_LIMITED | FIELD_PREP(DEFERS_IN_64S, 1));
	edp_update(edp, LINK_UNITS_OFF, OFF_AUX, 0);
}

/* Native and I2C reads share this bit. */
static bool is_read(const struct drm_dp_aux_msg *msg)
{
	return msg->request & DP_AUX_I2C_READ;
}

static void load_request(struct edp *edp, const struct drm_dp_aux_msg *msg)
{
	const u8 *data = msg->buffer;
	size_t i;

	edp_write(edp, IRQ_LINK_EVENTS, AUX_EVENTS);
	edp_write(edp, AUX_BUFFER, BUFFER_CLEAR);
	edp_write(edp, AUX_REQUEST, FIELD_PREP(REQUEST_COMMAND, msg->request) |
				    FIELD_PREP(REQUEST_BYTES_MINUS_ONE, msg->size - 1));
	edp_write_wide(edp, AUX_ADDRESS, 3, msg->address);

	for (i = 0; !is_read(msg) && i < msg->size; i++)
		edp_write(edp, AUX_DATA(i), data[i]);
}

static int run_request(struct edp *edp, const struct drm_dp_aux_msg *msg)
{
	u32 control = AUX_RUN | (msg->size ? 0 : AUX_ADDRESS_ONLY), value;

	/* An I2C read that ran twice would skip bytes, so only a lost write is repeated. */
	edp_write_once(edp, AUX_CONTROL, control);
	if (!(edp_read(edp, AUX_CONTROL) & AUX_RUN) && !(edp_read(edp, IRQ_LINK_EVENTS) & AUX_EVENTS))
		edp_write_once(edp, AUX_CONTROL, control);

	return read_poll_timeout(edp_read, value, !(value & AUX_RUN), POLL_US, RUN_TIMEOUT_US,
				 false, edp, AUX_CONTROL) ?:
	       read_poll_timeout(edp_read, value, value & AUX_EVENTS, POLL_US, REPLY_TIMEOUT_US,
				 false, edp, IRQ_LINK_EVENTS);
}

static ssize_t take_data(struct edp *edp, struct drm_dp_aux_msg *msg)
{
	u8 *data = msg->buffer;
	size_t count, i;

	if (!is_read(msg) || !msg->size)
		return msg->size;

	count = min_t(size_t, msg->size, edp_read(edp, AUX_BUFFER) & BUFFER_COUNT);
	for (i = 0; i < count; i++)
		data[i] = edp_read(edp, AUX_DATA(i));

	/* This makes the helpers ask again. */
	return count ? (ssize_t)count : -EBUSY;
}

static ssize_t take_reply(struct edp *edp, struct drm_dp_aux_msg *msg)
{
	switch (edp_read(edp, AUX_STATUS) & AUX_RESULT) {
	case RESULT_OK:
	case RESULT_SHORT_READ:
		msg->reply = edp_read(edp, AUX_REPLY) & REPLY_COMMAND;
		return msg->reply == DP_AUX_NATIVE_REPLY_ACK ? take_data(edp, msg) : 0;
	case RESULT_NACK:
	case RESULT_BARE_NACK:
		msg->reply = DP_AUX_NATIVE_REPLY_NACK;
		return 0;
	case RESULT_I2C_NACK:
		msg->reply = DP_AUX_I2C_REPLY_NACK;
		return 0;
	case RESULT_MANY_DEFERS:
		msg->reply = DP_AUX_NATIVE_REPLY_DEFER;
		return 0;
	case RESULT_TIMEOUT:
		return -ETIMEDOUT;
	default:
		edp_aux_reset(edp);
		return -EREMOTEIO;
	}
}

ssize_t edp_aux_transfer(struct rkdrm_dp *dp, struct drm_dp_aux_msg *msg)
{
	struct edp *edp = to_edp(dp);

	/* No source says that the controller can send this. */
	if ((msg->request & ~DP_AUX_I2C_MOT) == DP_AUX_I2C_WRITE_STATUS_UPDATE)
		return -EOPNOTSUPP;

	load_request(edp, msg);
	if (!run_request(edp, msg))
		return take_reply(edp, msg);

	edp_aux_reset(edp);
	return -ETIMEDOUT;
}
