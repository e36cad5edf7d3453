// SPDX-License-Identifier: GPL-2.0-only
/*
 * Looks after the sink between modesets. It is examined after each event on
 * HPD, and again and again while something is wrong. A fault is logged once,
 * however many attempts it spoils.
 */

#include <linux/devm-helpers.h>
#include <linux/jiffies.h>
#include <linux/pm_runtime.h>
#include <linux/sched.h>

#include "displayport.h"

#define DEBOUNCE_MS	20	/* outlasts a pulse */
#define PANEL_REST_MS	500	/* eDP's T12, from power off to power on */
#define FIRST_RETRY_MS	500U
#define LAST_RETRY_MS	4000U
#define POLL_MS		2000	/* for a monitor without HPD */
#define GLANCE_MS	1000

static void watch_in(struct rkdrm_dp *dp, unsigned int ms)
{
	if (READ_ONCE(dp->watching))
		queue_delayed_work(system_freezable_wq, &dp->watch, msecs_to_jiffies(ms));
}

/* In any context. The HPD of a panel that is off only echoes our switching it. */
void rkdrm_dp_watch_soon(struct rkdrm_dp *dp)
{
	if (READ_ONCE(dp->watching) && (dp->is_monitor || READ_ONCE(dp->streaming)))
		mod_delayed_work(system_freezable_wq, &dp->watch, msecs_to_jiffies(DEBOUNCE_MS));
}
EXPORT_SYMBOL_GPL(rkdrm_dp_watch_soon);

/* Returns an error, for the caller to pass on. */
int dp_fail(struct rkdrm_dp *dp, enum dp_fault fault, const char *format, ...)
{
	struct va_format text = { .fmt = format };
	struct rkdrm_dp *leader = dp_leader(dp);
	va_list args;

	va_start(args, format);
	text.va = &args;
	if (!(leader->logged_faults & fault))
		dev_err(dp->dev, "%pV\n", &text);
	va_end(args);

	leader->faults |= fault;
	leader->logged_faults |= fault;
	return -EIO;
}

/* A sink that merely answers has not shown that its link will train. */
static bool is_well(struct rkdrm_dp *dp)
{
	return !dp->faults && dp_sinks_are_present(dp) &&
	       (dp_links_are_up(dp) || !(dp->logged_faults & FAULT_LINK));
}

/* Ends an attempt, which began by clearing @dp->faults, and plans the next. */
void dp_conclude(struct rkdrm_dp *dp)
{
	if (dp->logged_faults && is_well(dp)) {
		dev_info(dp->dev, "the output works again\n");
		dp->logged_faults = 0;
	}

	dp->retry_ms = dp->faults ? clamp(2 * dp->retry_ms, FIRST_RETRY_MS, LAST_RETRY_MS) : 0;
	if (dp->faults)
		watch_in(dp, dp->retry_ms);

	if (dp->has_news)
		rkdrm_output_hotplug(&dp->output);
	dp->has_news = false;
}

static int examine_powered(struct rkdrm_dp *dp)
{
	for_each_channel(channel, dp) {
		if (!dp->is_monitor && !dp->streaming)
			dp_hpd_wait(channel, PANEL_WAKE_US);

		if (dp_sink_read(channel, !dp->is_monitor))
			return 0;
	}

	for_each_channel(channel, dp)
		if (dp->streaming && !dp_link_holds(channel))
			return -ENOLINK;

	return 0;
}

/* A panel must be prepared. With -ENOLINK, the attempt goes on with a restart of the link. */
int dp_examine(struct rkdrm_output *output)
{
	struct rkdrm_dp *dp = to_dp(output);
	int ret;

	/* The panel may have been switched off since this was planned, or have gone. */
	if (!dp->streaming && !dp->needs_edid)
		return 0;

	dp->faults = 0;
	ret = dp_power_get_all(dp);
	if (!ret) {
		ret = examine_powered(dp);
		dp_power_put_all(dp);
	}

	if (ret != -ENOLINK)
		dp_conclude(dp);

	return ret;
}

/*
 * Rockchip's kernel leaves a panel on after reading its EDID, so its node may
 * not say how long it must stay off. This waits out a visit's end.
 */
void dp_let_panel_rest(struct rkdrm_dp *dp)
{
	unsigned long left = READ_ONCE(dp->rested_at) - jiffies;

	if (left <= msecs_to_jiffies(PANEL_REST_MS) + 1)
		schedule_timeout_uninterruptible(left);
}

/* Examines the sink. @with_panel powers a panel that is off, just for that. */
int dp_visit(struct rkdrm_dp *dp,
	     int (*with_panel)(struct rkdrm_output *output, int (*fn)(struct rkdrm_output *)))
{
	int ret;

	if (dp->is_monitor || READ_ONCE(dp->streaming))
		return with_panel(&dp->output, dp_examine);

	dp_let_panel_rest(dp);
	ret = with_panel(&dp->output, dp_examine);
	WRITE_ONCE(dp->rested_at, jiffies + msecs_to_jiffies(PANEL_REST_MS) + 1);
	return ret;
}

/* A panel that is off is worth powering only for the EDID that it has not given yet. */
static bool is_worth_a_look(struct rkdrm_dp *dp)
{
	return dp->is_monitor || READ_ONCE(dp->streaming) ||
	       (READ_ONCE(dp->needs_edid) && !READ_ONCE(dp->edid));
}

static void watch(struct work_struct *work)
{
	struct rkdrm_dp *dp = container_of(to_delayed_work(work), struct rkdrm_dp, watch);

	if (!READ_ONCE(dp->watching) || !is_worth_a_look(dp))
		return;

	if (dp->is_monitor && dp->hpd == RKDRM_DP_HPD_NONE)
		watch_in(dp, POLL_MS);

	if (dp->output.is_second_channel)
		dp_pair_tell_leader(dp);
	else if (dp_visit(dp, rkdrm_output_with_panel) == -ENOLINK)
		rkdrm_output_restart_link(&dp->output);

	/* Unless it has another user, it need not linger. */
	pm_runtime_suspend(dp->dev);
}

static void glance_later(struct rkdrm_dp *dp)
{
	if (READ_ONCE(dp->watching) && dp->is_monitor && dp->hpd == RKDRM_DP_HPD_PIN)
		queue_delayed_work(system_freezable_wq, &dp->glance, msecs_to_jiffies(GLANCE_MS));
}

/* The transmitter's own pin tells of a monitor only while it has power, as it has for a picture. */
static void glance(struct work_struct *work)
{
	struct rkdrm_dp *dp = container_of(to_delayed_work(work), struct rkdrm_dp, glance);

	if (!READ_ONCE(dp->streaming) && !dp_power_get(dp)) {
		if (dp_hpd_is_high(dp) != READ_ONCE(dp->hpd_was_high))
			rkdrm_dp_watch_soon(dp);

		pm_runtime_put_sync_suspend(dp->dev);
	}

	glance_later(dp);
}

int dp_watch_init(struct rkdrm_dp *dp)
{
	dp->rested_at = jiffies;
	return devm_delayed_work_autocancel(dp->dev, &dp->watch, watch) ?:
	       devm_delayed_work_autocancel(dp->dev, &dp->glance, glance);
}

static void stop_watching(void *data)
{
	struct rkdrm_dp *dp = data;

	WRITE_ONCE(dp->watching, false);
	cancel_delayed_work_sync(&dp->glance);
	cancel_delayed_work_sync(&dp->watch);
}

int devm_dp_watch(struct rkdrm_dp *dp, struct device *holder)
{
	WRITE_ONCE(dp->watching, true);
	rkdrm_dp_watch_soon(dp);
	glance_later(dp);
	return devm_add_action_or_reset(holder, stop_watching, dp);
}
