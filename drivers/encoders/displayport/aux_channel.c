// SPDX-License-Identifier: GPL-2.0-only
/* The AUX channel. Anyone may use it at any time, and it powers the transmitter for them. */

#include "displayport.h"

/* The helpers log such a reply with the card's name, and 6.1 oopses while there is no card. */
static bool has_reserved_reply(const struct drm_dp_aux_msg *msg)
{
	return (msg->reply & DP_AUX_NATIVE_REPLY_MASK) == DP_AUX_NATIVE_REPLY_MASK ||
	       (msg->reply & DP_AUX_I2C_REPLY_MASK) == DP_AUX_I2C_REPLY_MASK;
}

/* Logs nothing: the helpers try many times, and their caller knows what a failure means. */
static ssize_t aux_transfer(struct drm_dp_aux *aux, struct drm_dp_aux_msg *msg)
{
	struct rkdrm_dp *dp = container_of(aux, struct rkdrm_dp, aux);
	ssize_t ret;

	if (msg->size > DP_AUX_MAX_PAYLOAD_BYTES)
		return -E2BIG;

	ret = dp_power_get(dp);
	if (ret)
		return ret;

	ret = dp_hpd_is_high(dp) ? dp->ops->transfer(dp, msg) : -ETIMEDOUT;
	dp_power_put(dp);
	return ret >= 0 && has_reserved_reply(msg) ? -EPROTO : ret;
}

/*
 * For the driver of a panel on the AUX bus, which has just switched it on. It
 * is not told of a timeout: that would stick as its runtime PM error, and keep
 * the panel dark for good. We report the low HPD ourselves, and try again.
 */
static int aux_wait_hpd_asserted(struct drm_dp_aux *aux, unsigned long wait_us)
{
	struct rkdrm_dp *dp = container_of(aux, struct rkdrm_dp, aux);
	int ret;

	ret = dp_power_get(dp);
	if (ret)
		return ret;

	dp_hpd_wait(dp, wait_us);
	dp_power_put(dp);
	return 0;
}

void dp_aux_init(struct rkdrm_dp *dp)
{
	dp->aux.name = dp->ops->name;
	dp->aux.dev = dp->dev;
	dp->aux.transfer = aux_transfer;
	dp->aux.wait_hpd_asserted = aux_wait_hpd_asserted;
	drm_dp_aux_init(&dp->aux);
}
