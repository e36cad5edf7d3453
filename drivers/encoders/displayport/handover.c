// SPDX-License-Identifier: GPL-2.0-only
/*
 * A link that the bootloader has trained. The transmitter is powered for HPD and
 * the EDID before the core settles its fate, and then stays so until it has.
 */

#include <linux/pm_runtime.h>

#include <rkdrm/handover.h>

#include "displayport.h"

/* In place of power_on, if it returns true. */
bool dp_power_on_as_found(struct rkdrm_dp *dp)
{
	if (!rkdrm_handover_is_pending() || !dp->ops->inherit || !dp->ops->inherit(dp))
		return false;

	pm_runtime_get_noresume(dp->dev);
	dp->found_running = true;
	return true;
}

void dp_forget_found(struct rkdrm_dp *dp)
{
	if (dp->found_running)
		pm_runtime_put_noidle(dp->dev);
	dp->found_running = false;
}

/* With the power on. The watch trains the link anew if the sink has lost it. */
int dp_inherit_links(struct rkdrm_dp *dp)
{
	for_each_channel(channel, dp) {
		if (!channel->found_running) {
			dev_err(channel->dev, "the bootloader's link was not found running\n");
			return -ENOLINK;
		}
	}

	for_each_channel(channel, dp) {
		dp_forget_found(channel);
		channel->link_is_up = true;
		WRITE_ONCE(channel->streaming, true);
	}

	dp_examine(&dp->output);
	rkdrm_dp_watch_soon(dp);
	return 0;
}

void dp_halt(struct rkdrm_output *output)
{
	for_each_channel(channel, to_dp(output)) {
		if (dp_power_get(channel))
			continue;

		if (channel->found_running) {
			channel->ops->stop_video(channel);
			channel->ops->stop_lanes(channel);
		}

		dp_forget_found(channel);
		dp_power_put(channel);
	}
}
