// SPDX-License-Identifier: GPL-2.0-only
/*
 * A port that sends a frame for each pulse of a panel's TE. While no pulse
 * comes the clock takes its place, or every flip would wait in vain.
 */

#include <drm/drm_print.h>
#include <drm/drm_vblank.h>

#include "core.h"

/* A panel may begin to pulse only once it has woken up. */
#define PATIENCE_MS	250
#define PATIENCE	msecs_to_jiffies(PATIENCE_MS)

void rkdrm_crtc_trigger(struct rkdrm_crtc *crtc)
{
	WRITE_ONCE(crtc->last_trigger, jiffies);
	crtc->ops->trigger(crtc);
}
EXPORT_SYMBOL_GPL(rkdrm_crtc_trigger);

static void stand_in(struct rkdrm_crtc *crtc, const char *suspect)
{
	if (!crtc->trigger_missed)
		drm_warn(crtc->base.dev,
			 "%s: no TE pulse for %u ms, so frames go out by the clock; check %s, and that the panel gets DCS 0x35\n",
			 crtc->base.name, PATIENCE_MS, suspect);

	crtc->trigger_missed = true;
	crtc->ops->trigger(crtc);
}

/* These two return the jiffies until their next look. */
static long watch_triggers(struct rkdrm_crtc *crtc)
{
	long delay = READ_ONCE(crtc->last_trigger) + PATIENCE - jiffies;

	if (delay > 0)
		return delay;

	stand_in(crtc, "te-gpios");
	return nsecs_to_jiffies(crtc->frame_ns) + 1;
}

/*
 * Pulses on the SoC's own pin show only as frames, and ours look the same. So ours
 * come at a third of the rate, which leaves pulses that return the room to take over.
 */
static long watch_frames(struct rkdrm_crtc *crtc)
{
	s64 gap_ns = 3 * crtc->frame_ns, silent_ns = ktime_get() - atomic64_read(&crtc->frame_began);
	s64 patience_ns = crtc->trigger_missed ? gap_ns : PATIENCE_MS * NSEC_PER_MSEC;

	/* A port that is stopping needs frames, and has no interrupt for them. */
	if (!READ_ONCE(crtc->running)) {
		crtc->ops->trigger(crtc);
		return 1;
	}

	if (silent_ns < patience_ns)
		return nsecs_to_jiffies(patience_ns - silent_ns) + 1;

	stand_in(crtc, "the host's TE pinctrl or te-gpios");
	return nsecs_to_jiffies(gap_ns) + 1;
}

static void watch(struct work_struct *work)
{
	struct rkdrm_crtc *crtc = container_of(work, struct rkdrm_crtc, trigger_watch.work);

	queue_delayed_work(system_highpri_wq, &crtc->trigger_watch,
			   crtc->paced_by_pin ? watch_frames(crtc) : watch_triggers(crtc));
}

void rkdrm_trigger_init(struct rkdrm_crtc *crtc)
{
	INIT_DELAYED_WORK(&crtc->trigger_watch, watch);
}

void rkdrm_trigger_start(struct rkdrm_crtc *crtc, enum rkdrm_pacing pacing)
{
	crtc->paced_by_pin = pacing == RKDRM_PACE_TE && !drm_crtc_vblank_get(&crtc->base);
	WRITE_ONCE(crtc->last_trigger, jiffies);
	queue_delayed_work(system_highpri_wq, &crtc->trigger_watch, PATIENCE);
}

void rkdrm_trigger_stop(struct rkdrm_crtc *crtc)
{
	cancel_delayed_work_sync(&crtc->trigger_watch);

	if (crtc->paced_by_pin)
		drm_crtc_vblank_put(&crtc->base);
	crtc->paced_by_pin = false;
}
