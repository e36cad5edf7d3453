// SPDX-License-Identifier: GPL-2.0-only
/* debugfs dw-hdmi0/status and dw-hdmi1/status. */

#include <linux/seq_file.h>

#include "qp.h"

static int status_show(struct seq_file *m, void *unused)
{
	struct qp *qp = m->private;

	guard(mutex)(&qp->socket.lock);

	if (!qp->running) {
		seq_puts(m, "PHY: disabled\n");
		return 0;
	}

	rkdrm_hdmi_show_signal(m, &qp->socket.signal, qp->is_hdmi);
	rkdrm_hdmi_show_hdr(m, qp->hdr_frame[0] ? qp->hdr_frame + HDMI_INFOFRAME_HEADER_SIZE : NULL);
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(status);

int devm_qp_add_status(struct qp *qp, unsigned int number)
{
	char name[24];

	snprintf(name, sizeof(name), "dw-hdmi%u", number);
	return devm_rkdrm_hdmi_add_status(qp->dev, name, qp, &status_fops);
}
