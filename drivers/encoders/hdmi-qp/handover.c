// SPDX-License-Identifier: GPL-2.0-only
/* Takes over the bootloader's link, if that is TMDS of 8 bits. Its packets stay as they are. */

#include <rkdrm/crtc.h>
#include <rkdrm/handover.h>
#include <rkdrm/hdptx.h>

#include "qp.h"

static int inherit_phy(struct qp *qp)
{
	rkdrm_hdptx_choose_frl(qp->phy, 0, 0);
	return rkdrm_phy_inherit(qp->phy, PHY_MODE_INVALID, 0);
}

int qp_inherit(struct rkdrm_output *output, const struct rkdrm_crtc_state *port)
{
	struct qp *qp = to_qp(output);
	struct qp_state *state = to_qp_state(qp->socket.connector->state);
	int ret;

	if (state->plan.least_rate || !clk_get_rate(qp->tmds_clock)) {
		dev_info(qp->dev, "the bootloader's link is not TMDS of 8 bits a colour\n");
		return -EOPNOTSUPP;
	}

	ret = qp_prepare(output, port, &state->base);
	if (ret)
		return ret;

	ret = inherit_phy(qp);
	if (ret) {
		qp_unprepare(output);
		return ret;
	}

	guard(mutex)(&qp->socket.lock);

	qp->socket.on = true;
	qp->socket.signal.monitor = qp->socket.monitor;
	qp->is_hdmi = !(qp_read(qp, QP_LINK) & LINK_DVI);
	qp->phy_on = true;
	qp->running = true;
	qp_keep_watch(qp);
	return 0;
}

void qp_halt(struct rkdrm_output *output)
{
	struct qp *qp = to_qp(output);

	if (qp->tmds_clock && !inherit_phy(qp))
		phy_power_off(qp->phy);
}
