// SPDX-License-Identifier: GPL-2.0-only
/*
 * Starts MCU frames one by one: when the picture has changed (hold mode), at the
 * panel's TE, or after its commands between frames. Each run of the work sends
 * one, and queues the next run while there is more to do.
 */

#include <linux/device.h>

#include "vop.h"

/* A panel refreshes at 20 Hz or more. */
#define TEAR_TIMEOUT_MS	200

static struct vop *to_vop(struct work_struct *work)
{
	return container_of(work, struct vop, mcu.work);
}

static void start_wanted_frame(struct vop *vop)
{
	vop_mcu_start_frame(vop);
	vop->mcu.wanted = !vop->route.mcu.hold;
	vop->mcu.armed = false;
}

void vop_pace_tear(struct vop *vop)
{
	/* From here and not from the work, so that the pixels stay ahead of the panel's scan. */
	scoped_guard(spinlock_irqsave, &vop->lock) {
		if (vop->mcu.armed && vop_mcu_is_idle(vop)) {
			start_wanted_frame(vop);
			wake_up(&vop->mcu.wait);
		}
	}
}

/* True if TE has started the frame. Once it has failed, it gets no more than a frame's time. */
static bool start_on_tear(struct vop *vop)
{
	struct vop_mcu *mcu = &vop->mcu;
	bool missed_before = READ_ONCE(mcu->tear_missed), missed;
	u32 timeout_us = vop->frame_us;

	if (!missed_before)
		timeout_us += TEAR_TIMEOUT_MS * USEC_PER_MSEC;

	scoped_guard(spinlock_irq, &vop->lock)
		mcu->armed = true;

	wait_event_idle_timeout(mcu->wait, !READ_ONCE(mcu->armed), usecs_to_jiffies(timeout_us));

	spin_lock_irq(&vop->lock);
	missed = mcu->armed;
	mcu->tear_missed = missed;
	mcu->armed = false;
	spin_unlock_irq(&vop->lock);

	if (missed && !missed_before)
		dev_warn_ratelimited(vop->part.dev,
				     "te-gpios has not risen for %u ms, so frames go out without it; does the init sequence switch TE on, with command 35?\n",
				     TEAR_TIMEOUT_MS);

	return !missed;
}

static void send_frame(struct vop *vop)
{
	const struct rkdrm_mcu_pacing *pacing = vop->mcu.pacing;

	if (!pacing || !pacing->on_tear || !start_on_tear(vop)) {
		vop_mcu_wait_until_idle(vop);

		scoped_guard(spinlock_irq, &vop->lock)
			start_wanted_frame(vop);
	}

	if (pacing && pacing->between_frames)
		vop_mcu_run_between_frames(vop);
}

/* No frame starts on a still screen, yet programs may wait for vblanks. */
static void count_skipped_frame(struct vop *vop)
{
	struct vop_mcu *mcu = &vop->mcu;
	ktime_t now = ktime_get(), left;

	if (ktime_before(ktime_add_us(mcu->next_vblank, vop->frame_us), now))
		mcu->next_vblank = now;
	if (ktime_before(mcu->next_vblank, mcu->frame_end))
		mcu->next_vblank = mcu->frame_end;

	/* A negative timeout would never end. */
	left = ktime_sub(mcu->next_vblank, now);
	if (left > 0 &&
	    wait_event_interruptible_hrtimeout(mcu->wait,
					       READ_ONCE(mcu->wanted) || !READ_ONCE(mcu->paced),
					       left) != -ETIME)
		return;

	mcu->next_vblank = ktime_add_us(mcu->next_vblank, vop->frame_us);
	rkdrm_crtc_frame_start(vop->crtc);
}

static void queue_if_needed(struct vop *vop)
{
	struct vop_mcu *mcu = &vop->mcu;

	lockdep_assert_held(&vop->lock);

	if (mcu->paced && (mcu->wanted || mcu->vblank_on))
		queue_work(mcu->queue, &mcu->work);
}

static void pace_work(struct work_struct *work)
{
	struct vop *vop = to_vop(work);

	if (READ_ONCE(vop->mcu.wanted))
		send_frame(vop);
	else
		count_skipped_frame(vop);

	scoped_guard(spinlock_irq, &vop->lock)
		queue_if_needed(vop);
}

void vop_pace_picture_changed(struct vop *vop)
{
	lockdep_assert_held(&vop->lock);

	if (!vop->mcu.paced)
		return;

	vop->mcu.wanted = true;
	queue_if_needed(vop);
	wake_up(&vop->mcu.wait);
}

void vop_pace_set_vblank(struct vop *vop, bool on)
{
	scoped_guard(spinlock_irqsave, &vop->lock) {
		vop->mcu.vblank_on = on;
		queue_if_needed(vop);
	}
}

/* Starts with a frame, because the panel's memory holds noise after a reset. */
void vop_pace_resume(struct vop *vop)
{
	scoped_guard(spinlock_irq, &vop->lock) {
		vop->mcu.paced = true;
		vop->mcu.tear_missed = false;
		vop_pace_picture_changed(vop);
	}
}

void vop_pace_pause(struct vop *vop)
{
	scoped_guard(spinlock_irq, &vop->lock)
		vop->mcu.paced = false;

	wake_up(&vop->mcu.wait);
	cancel_work_sync(&vop->mcu.work);
}

static void destroy_queue(void *queue)
{
	destroy_workqueue(queue);
}

int vop_pace_init(struct vop *vop)
{
	struct vop_mcu *mcu = &vop->mcu;

	init_waitqueue_head(&mcu->wait);
	INIT_WORK(&mcu->work, pace_work);

	mcu->queue = alloc_ordered_workqueue("rkdrm-mcu", WQ_HIGHPRI);
	if (!mcu->queue)
		return -ENOMEM;

	return devm_add_action_or_reset(vop->part.dev, destroy_queue, mcu->queue);
}
