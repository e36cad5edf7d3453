// SPDX-License-Identifier: GPL-2.0-only
/* CEC. The transmitter keeps its power while a program has the adapter configured. */

#include <linux/interrupt.h>
#include <linux/platform_device.h>
#include <linux/pm_runtime.h>

#include <drm/drm_edid.h>

#include <media/cec.h>

#include "qp.h"

struct qp_cec {
	struct qp *qp;
	struct cec_adapter *adapter;
	int irq;
	bool on;
	u16 addresses;
};

static void listen(struct qp_cec *cec)
{
	struct qp *qp = cec->qp;

	qp_update(qp, QP_HALT, UNIT_CEC, 0);
	qp_write(qp, QP_CEC_ADDRESSES, cec->addresses);
	qp_write(qp, QP_CEC_RELEASE, 1);
	qp_write(qp, QP_CEC_EVENTS + EVENTS_CLEAR, U32_MAX);
	qp_write(qp, QP_CEC_EVENTS + EVENTS_ENABLE,
		 CEC_SENT | CEC_REFUSED | CEC_LINE_FAULT | CEC_RECEIVED);
}

void qp_cec_wake(struct qp *qp)
{
	if (qp->cec && READ_ONCE(qp->cec->on))
		listen(qp->cec);
}

void qp_cec_sleep(struct qp *qp)
{
	if (qp->cec)
		qp_write(qp, QP_CEC_EVENTS + EVENTS_ENABLE, 0);
}

static void handle_events(struct qp_cec *cec)
{
	struct qp *qp = cec->qp;
	u32 events = qp_read(qp, QP_CEC_EVENTS);

	qp_write(qp, QP_CEC_EVENTS + EVENTS_CLEAR, events);

	if (events & (CEC_SENT | CEC_REFUSED | CEC_LINE_FAULT))
		cec_transmit_attempt_done(cec->adapter, events & CEC_LINE_FAULT ? CEC_TX_STATUS_ERROR :
					  events & CEC_SENT ? CEC_TX_STATUS_OK : CEC_TX_STATUS_NACK);

	if (events & CEC_RECEIVED) {
		struct cec_msg message = { .len = qp_read(qp, QP_CEC_IN_LAST) % CEC_MAX_MSG_SIZE + 1 };

		qp_read_bytes(qp, QP_CEC_IN, message.msg, message.len);
		qp_write(qp, QP_CEC_RELEASE, 1);
		cec_received_msg(cec->adapter, &message);
	}
}

/* The adapter may have been switched off since the interrupt came. */
static irqreturn_t cec_interrupt(int irq, void *data)
{
	struct qp_cec *cec = data;

	if (pm_runtime_get_if_in_use(cec->qp->dev) > 0) {
		handle_events(cec);
		pm_runtime_put(cec->qp->dev);
	}

	return IRQ_HANDLED;
}

static int adapter_enable(struct cec_adapter *adapter, bool on)
{
	struct qp_cec *cec = cec_get_drvdata(adapter);
	struct qp *qp = cec->qp;
	int ret;

	if (!on) {
		qp_write(qp, QP_CEC_EVENTS + EVENTS_ENABLE, 0);
		qp_update(qp, QP_HALT, UNIT_CEC, UNIT_CEC);
		WRITE_ONCE(cec->on, false);
		qp_power_put(qp);
		return 0;
	}

	ret = qp_power_get(qp);
	if (ret)
		return ret;

	cec->addresses = 0;
	WRITE_ONCE(cec->on, true);
	listen(cec);
	return 0;
}

static int adapter_claim(struct cec_adapter *adapter, u8 address)
{
	struct qp_cec *cec = cec_get_drvdata(adapter);

	if (address == CEC_LOG_ADDR_INVALID)
		cec->addresses = 0;
	else
		cec->addresses |= BIT(address) | BIT(CEC_LOG_ADDR_BROADCAST);

	if (cec->on)
		qp_write(cec->qp, QP_CEC_ADDRESSES, cec->addresses);

	return 0;
}

static int adapter_transmit(struct cec_adapter *adapter, u8 attempts, u32 signal_free_time,
			    struct cec_msg *message)
{
	struct qp *qp = ((struct qp_cec *)cec_get_drvdata(adapter))->qp;

	qp_write_bytes(qp, QP_CEC_OUT, message->msg, message->len);
	qp_write(qp, QP_CEC_OUT_LAST, message->len - 1);
	qp_write(qp, QP_CEC_SEND, 1);
	return 0;
}

static const struct cec_adap_ops adapter_ops = {
	.adap_enable = adapter_enable,
	.adap_log_addr = adapter_claim,
	.adap_transmit = adapter_transmit,
};

void qp_cec_set_address(struct qp *qp, const struct drm_edid *edid)
{
	if (qp->cec)
		cec_s_phys_addr_from_edid(qp->cec->adapter, drm_edid_raw(edid));
}

static int add_adapter(struct qp_cec *cec, struct drm_connector *connector)
{
	struct device *dev = cec->qp->dev;
	struct cec_connector_info info;
	int ret;

	cec->adapter = cec_allocate_adapter(&adapter_ops, cec, dev_name(dev),
					    CEC_CAP_DEFAULTS | CEC_CAP_CONNECTOR_INFO, CEC_MAX_LOG_ADDRS);
	if (IS_ERR(cec->adapter))
		return PTR_ERR(cec->adapter);

	cec_fill_conn_info_from_drm(&info, connector);
	cec_s_conn_info(cec->adapter, &info);

	ret = cec_register_adapter(cec->adapter, dev);
	if (ret)
		cec_delete_adapter(cec->adapter);

	return ret;
}

int qp_cec_create(struct qp *qp, struct drm_connector *connector)
{
	struct qp_cec *cec __free(kfree) = kzalloc(sizeof(*cec), GFP_KERNEL);
	int ret;

	if (!cec)
		return -ENOMEM;

	cec->qp = qp;
	cec->irq = platform_get_irq_byname(to_platform_device(qp->dev), "cec");
	if (cec->irq < 0)
		return cec->irq;

	qp_write(qp, QP_CEC_EVENTS + EVENTS_ENABLE, 0);
	ret = request_threaded_irq(cec->irq, NULL, cec_interrupt, IRQF_ONESHOT, "hdmi-cec", cec);
	if (ret)
		return ret;

	ret = add_adapter(cec, connector);
	if (ret)
		free_irq(cec->irq, cec);
	else
		qp->cec = no_free_ptr(cec);

	return ret;
}

void qp_cec_destroy(struct qp *qp)
{
	struct qp_cec *cec = qp->cec;

	if (!cec)
		return;

	qp->cec = NULL;
	free_irq(cec->irq, cec);
	cec_unregister_adapter(cec->adapter);
	kfree(cec);
}
