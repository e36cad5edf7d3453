// SPDX-License-Identifier: GPL-2.0-only
/* For kernels without dw-hdmi-qp. When there are none of those left, this file can go. */

#include <linux/bitfield.h>
#include <linux/i2c.h>
#include <linux/interrupt.h>

#include "qp.h"

#define DDC_SEGMENT	0x30
#define DDC_BURST	16
#define DDC_HALF_PERIOD_HZ 200000
#define DDC_TIMEOUT	(HZ / 10)

struct qp_core {
	struct qp *qp;
	struct i2c_adapter ddc;
	struct completion done;
	u32 events;
};

static irqreturn_t ddc_interrupt(int irq, void *data)
{
	struct qp_core *core = data;
	u32 events = qp_read(core->qp, QP_DDC_EVENTS) & (DDC_DONE | DDC_REFUSED);

	if (!events)
		return IRQ_NONE;

	qp_write(core->qp, QP_DDC_EVENTS + EVENTS_CLEAR, events);
	core->events = events;
	complete(&core->done);
	return IRQ_HANDLED;
}

static int ddc_run(struct qp_core *core, u32 target, u32 operation)
{
	int ret = 0;

	reinit_completion(&core->done);
	qp_write(core->qp, QP_DDC_COMMAND, target);
	qp_write(core->qp, QP_DDC_COMMAND, target | operation);

	if (!wait_for_completion_timeout(&core->done, DDC_TIMEOUT))
		ret = -ETIMEDOUT;
	else if (core->events & DDC_REFUSED)
		ret = -EIO;

	if (ret)
		qp_write(core->qp, QP_DDC_RESET, 1);
	qp_write(core->qp, QP_DDC_COMMAND, target);
	return ret;
}

static u32 ddc_target(const struct i2c_msg *message, u8 offset, unsigned int count)
{
	return FIELD_PREP(DDC_DEVICE, message->addr) | FIELD_PREP(DDC_OFFSET, offset) |
	       FIELD_PREP(DDC_LAST_BYTE, count - 1);
}

static int ddc_read(struct qp_core *core, struct i2c_msg *message, u8 offset, u32 operation)
{
	unsigned int at, count;
	int ret;

	for (at = 0; at < message->len; at += count) {
		count = message->len - at >= DDC_BURST ? DDC_BURST : 1;
		ret = ddc_run(core, ddc_target(message, offset + at, count), operation);
		if (ret)
			return ret;

		qp_read_bytes(core->qp, QP_DDC_IN, message->buf + at, count);
	}

	return 0;
}

static int ddc_write(struct qp_core *core, const struct i2c_msg *message)
{
	unsigned int at;
	int ret = 0;

	for (at = 1; at < message->len && !ret; at++) {
		qp_write(core->qp, QP_DDC_OUT, message->buf[at]);
		ret = ddc_run(core, ddc_target(message, message->buf[0] + at - 1, 1), DDC_WRITE);
	}

	return ret;
}

/* The hardware knows only reads and writes at an offset, with or without a segment. */
static int ddc_transfer(struct i2c_adapter *adapter, struct i2c_msg *messages, int count)
{
	struct qp_core *core = container_of(adapter, struct qp_core, ddc);
	u32 operation = DDC_READ;
	u8 offset = 0;
	int i, ret;

	ret = qp_power_get(core->qp);
	if (ret)
		return ret;

	for (i = 0; i < count && !ret; i++) {
		struct i2c_msg *message = &messages[i];

		if (message->flags & I2C_M_RD) {
			ret = ddc_read(core, message, offset, operation);
			offset += message->len;
		} else if (message->addr == DDC_SEGMENT) {
			qp_write(core->qp, QP_DDC_SEGMENT, FIELD_PREP(SEGMENT_DEVICE, DDC_SEGMENT) |
				 FIELD_PREP(SEGMENT_NUMBER, message->buf[0]));
			operation = DDC_READ_SEGMENT;
		} else {
			offset = message->buf[0];
			ret = ddc_write(core, message);
		}
	}

	qp_power_put(core->qp);
	return ret ?: count;
}

static u32 ddc_functionality(struct i2c_adapter *adapter)
{
	return I2C_FUNC_I2C | (I2C_FUNC_SMBUS_EMUL & ~I2C_FUNC_SMBUS_QUICK);
}

static const struct i2c_algorithm ddc_algorithm = {
	.master_xfer = ddc_transfer,
	.functionality = ddc_functionality,
};

static const struct i2c_adapter_quirks ddc_quirks = {
	.flags = I2C_AQ_NO_ZERO_LEN,
};

struct i2c_adapter *qp_core_ddc(struct qp_core *core)
{
	return &core->ddc;
}

static const struct packet_kind {
	enum hdmi_infoframe_type type;
	u32 packet, each_field, send;
} packet_kinds[] = {
	{ HDMI_INFOFRAME_TYPE_AVI, QP_PACKET_AVI, FIELD_AVI, SEND_AVI },
	{ HDMI_INFOFRAME_TYPE_VENDOR, QP_PACKET_VENDOR, FIELD_VENDOR, SEND_VENDOR },
	{ HDMI_INFOFRAME_TYPE_DRM, QP_PACKET_HDR, FIELD_HDR, SEND_HDR },
	{ HDMI_INFOFRAME_TYPE_AUDIO, QP_PACKET_AUDIO, 0, SEND_AUDIO_INFO | SEND_AUDIO_CLOCK | SEND_SAMPLES },
};

void qp_core_send(struct qp_core *core, enum hdmi_infoframe_type type, const u8 *frame, size_t size)
{
	const struct packet_kind *kind = packet_kinds;
	u8 body[QP_PACKET_BYTES] = { };
	struct qp *qp = core->qp;

	while (kind->type != type)
		kind++;

	qp_update(qp, QP_SEND, kind->send, 0);
	if (!size)
		return;

	/* The body starts with the checksum. */
	memcpy(body, frame + 3, size - 3);
	qp_write_packet(qp, kind->packet, frame[1], frame[2], body);
	qp_update(qp, QP_EACH_FIELD, kind->each_field, 0);
	qp_update(qp, QP_SEND, kind->send, kind->send);
}

static void set_up(struct qp *qp)
{
	u32 half_period = DIV_ROUND_UP(qp->reference_hz, DDC_HALF_PERIOD_HZ);

	qp_write(qp, QP_OTHER_EVENTS + EVENTS_ENABLE, 0);
	qp_write(qp, QP_TIME_BASE, qp->reference_hz);
	qp_write(qp, QP_DDC_RESET, 1);
	qp_write(qp, QP_DDC_PERIOD, FIELD_PREP(SCL_HIGH, half_period) | FIELD_PREP(SCL_LOW, half_period));
	qp_write(qp, QP_DDC_EVENTS + EVENTS_CLEAR, DDC_DONE | DDC_REFUSED);
	qp_write(qp, QP_DDC_EVENTS + EVENTS_ENABLE, DDC_DONE | DDC_REFUSED);
}

void qp_core_wake(struct qp_core *core)
{
	set_up(core->qp);
	enable_irq(core->qp->main_irq);
}

void qp_core_sleep(struct qp_core *core)
{
	disable_irq(core->qp->main_irq);
}

struct qp_core *qp_core_create(struct qp *qp, struct drm_encoder *encoder)
{
	struct qp_core *core = devm_kzalloc(qp->dev, sizeof(*core), GFP_KERNEL);
	int ret;

	if (!core)
		return ERR_PTR(-ENOMEM);

	core->qp = qp;
	init_completion(&core->done);
	core->ddc.owner = THIS_MODULE;
	core->ddc.dev.parent = qp->dev;
	core->ddc.algo = &ddc_algorithm;
	core->ddc.quirks = &ddc_quirks;
	strscpy(core->ddc.name, "DesignWare HDMI QP", sizeof(core->ddc.name));
	set_up(qp);

	ret = devm_request_irq(qp->dev, qp->main_irq, ddc_interrupt, 0, dev_name(qp->dev), core) ?:
	      devm_i2c_add_adapter(qp->dev, &core->ddc);
	return ret ? ERR_PTR(ret) : core;
}

void qp_core_destroy(struct qp_core *core)
{
}
