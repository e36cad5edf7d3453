// SPDX-License-Identifier: GPL-2.0-only
/*
 * A port that stops interrupting or latching would leave programs waiting for
 * good. While its frame interrupt is on, a slow work looks after it, so a flip
 * needs no timer. It counts its own runs, which a machine that was paused skips.
 */

#include <linux/math64.h>

#include "debug.h"

#define CHECK_MS	500
#define SILENT_CHECKS	2
#define LATCH_CHECKS	4

static unsigned int period_ms(const struct rkdrm_crtc *crtc)
{
	return max_t(u64, CHECK_MS, div_u64(2 * crtc->frame_ns, NSEC_PER_MSEC));
}

static void check_frames(struct rkdrm_crtc *crtc)
{
	if (atomic_read(&crtc->frames) != crtc->watched_frames)
		crtc->silent_checks = 0;
	else if (crtc->silent_checks < SILENT_CHECKS && ++crtc->silent_checks == SILENT_CHECKS)
		rkdrm_report_no_frames(crtc, SILENT_CHECKS * period_ms(crtc));

	/* In the interrupt's place. */
	if (crtc->silent_checks == SILENT_CHECKS)
		rkdrm_crtc_frame_start(crtc);

	crtc->watched_frames = atomic_read(&crtc->frames);
}

static void check(struct work_struct *work)
{
	struct rkdrm_crtc *crtc = container_of(work, struct rkdrm_crtc, stall_watch.work);

	if (!READ_ONCE(crtc->irq_on)) {
		crtc->silent_checks = 0;
		return;
	}

	check_frames(crtc);
	if (rkdrm_flush_give_up(crtc, LATCH_CHECKS))
		rkdrm_report_no_latch(crtc, (LATCH_CHECKS - 1) * period_ms(crtc));

	rkdrm_stall_watch(crtc);
}

void rkdrm_stall_init(struct rkdrm_crtc *crtc)
{
	INIT_DELAYED_WORK(&crtc->stall_watch, check);
}

void rkdrm_stall_watch(struct rkdrm_crtc *crtc)
{
	schedule_delayed_work(&crtc->stall_watch, msecs_to_jiffies(period_ms(crtc)));
}

/* Once the frame interrupt is off. */
void rkdrm_stall_stop(struct rkdrm_crtc *crtc)
{
	cancel_delayed_work_sync(&crtc->stall_watch);
	crtc->silent_checks = 0;
}
