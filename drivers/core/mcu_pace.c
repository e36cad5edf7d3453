// SPDX-License-Identifier: GPL-2.0-only
/*
 * Starts MCU frames one by one: when the picture has changed (hold mode), at the
 * panel's TE, or after its commands between frames. Each run of the work sends
 * one, and queues the next run while there is more to do.
 */

#include <linux/device.h>

#include <rkdrm/crtc.h>

#include "mcu_bus.h"

/* A panel refreshes at 20 Hz or more. */
#define TEAR_TIMEOUT_MS	200

static struct rkdrm_mcu_bus *to_bus(struct work_struct *work)
{
	return container_of(work, struct rkdrm_mcu_bus, work);
}

static void start_wanted_frame(struct rkdrm_mcu_bus *bus)
{
	rkdrm_mcu_start_frame(bus);
	bus->wanted = !bus->hold;
	bus->armed = false;
}

void rkdrm_pace_tear(struct rkdrm_mcu_bus *bus)
{
	/* From here and not from the work, so that the pixels stay ahead of the panel's scan. */
	scoped_guard(spinlock_irqsave, bus->lock) {
		if (bus->armed && rkdrm_mcu_is_idle(bus)) {
			start_wanted_frame(bus);
			wake_up(&bus->wait);
		}
	}
}

/* True if TE has started the frame. Once it has failed, it gets no more than a frame's time. */
static bool start_on_tear(struct rkdrm_mcu_bus *bus)
{
	bool missed_before = READ_ONCE(bus->tear_missed), missed;
	u32 timeout_us = bus->frame_us;

	if (!missed_before)
		timeout_us += TEAR_TIMEOUT_MS * USEC_PER_MSEC;

	scoped_guard(spinlock_irq, bus->lock)
		bus->armed = true;

	wait_event_idle_timeout(bus->wait, !READ_ONCE(bus->armed), usecs_to_jiffies(timeout_us));

	spin_lock_irq(bus->lock);
	missed = bus->armed;
	bus->tear_missed = missed;
	bus->armed = false;
	spin_unlock_irq(bus->lock);

	if (missed && !missed_before)
		dev_warn_ratelimited(bus->dev,
				     "te-gpios has not risen for %u ms, so frames go out without it; does the init sequence switch TE on, with command 35?\n",
				     TEAR_TIMEOUT_MS);

	return !missed;
}

static void send_frame(struct rkdrm_mcu_bus *bus)
{
	const struct rkdrm_mcu_pacing *pacing = bus->pacing;

	if (!pacing || !pacing->on_tear || !start_on_tear(bus)) {
		rkdrm_mcu_wait_until_idle(bus);

		scoped_guard(spinlock_irq, bus->lock)
			start_wanted_frame(bus);
	}

	if (pacing && pacing->between_frames)
		rkdrm_mcu_run_between_frames(bus);
}

/* No frame starts on a still screen, yet programs may wait for vblanks. */
static void count_skipped_frame(struct rkdrm_mcu_bus *bus)
{
	ktime_t now = ktime_get(), left;

	if (ktime_before(ktime_add_us(bus->next_vblank, bus->frame_us), now))
		bus->next_vblank = now;
	if (ktime_before(bus->next_vblank, bus->frame_end))
		bus->next_vblank = bus->frame_end;

	/* A negative timeout would never end. */
	left = ktime_sub(bus->next_vblank, now);
	if (left > 0 &&
	    wait_event_interruptible_hrtimeout(bus->wait,
					       READ_ONCE(bus->wanted) || !READ_ONCE(bus->paced),
					       left) != -ETIME)
		return;

	bus->next_vblank = ktime_add_us(bus->next_vblank, bus->frame_us);
	rkdrm_crtc_frame_start(bus->crtc);
}

static void queue_if_needed(struct rkdrm_mcu_bus *bus)
{
	lockdep_assert_held(bus->lock);

	if (bus->paced && (bus->wanted || bus->vblank_on))
		queue_work(bus->queue, &bus->work);
}

static void pace_work(struct work_struct *work)
{
	struct rkdrm_mcu_bus *bus = to_bus(work);

	if (READ_ONCE(bus->wanted))
		send_frame(bus);
	else
		count_skipped_frame(bus);

	scoped_guard(spinlock_irq, bus->lock)
		queue_if_needed(bus);
}

void rkdrm_mcu_bus_picture_changed(struct rkdrm_mcu_bus *bus)
{
	lockdep_assert_held(bus->lock);

	if (!bus->paced)
		return;

	bus->wanted = true;
	queue_if_needed(bus);
	wake_up(&bus->wait);
}
EXPORT_SYMBOL_GPL(rkdrm_mcu_bus_picture_changed);

void rkdrm_mcu_bus_set_vblank(struct rkdrm_mcu_bus *bus, bool on)
{
	scoped_guard(spinlock_irqsave, bus->lock) {
		bus->vblank_on = on;
		queue_if_needed(bus);
	}
}
EXPORT_SYMBOL_GPL(rkdrm_mcu_bus_set_vblank);

/* Starts with a frame, because the panel's memory holds noise after a reset. */
void rkdrm_pace_resume(struct rkdrm_mcu_bus *bus)
{
	scoped_guard(spinlock_irq, bus->lock) {
		bus->paced = true;
		bus->tear_missed = false;
		rkdrm_mcu_bus_picture_changed(bus);
	}
}

void rkdrm_pace_pause(struct rkdrm_mcu_bus *bus)
{
	scoped_guard(spinlock_irq, bus->lock)
		bus->paced = false;

	wake_up(&bus->wait);
	cancel_work_sync(&bus->work);
}

static void destroy_queue(void *queue)
{
	destroy_workqueue(queue);
}

int rkdrm_pace_init(struct rkdrm_mcu_bus *bus)
{
	init_waitqueue_head(&bus->wait);
	INIT_WORK(&bus->work, pace_work);

	bus->queue = alloc_ordered_workqueue("rkdrm-mcu", WQ_HIGHPRI);
	if (!bus->queue)
		return -ENOMEM;

	return devm_add_action_or_reset(bus->dev, destroy_queue, bus->queue);
}
