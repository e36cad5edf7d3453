// SPDX-License-Identifier: GPL-2.0-only
/*
 * From a commit to the latch. A port's registers are written all together under
 * event_lock, so a cursor update never has half a commit latched. What waits for
 * the latch is a flip event, old cursor buffers and writeback.
 */

#include <linux/workqueue.h>

#include <drm/drm_atomic.h>
#include <drm/drm_framebuffer.h>
#include <drm/drm_vblank.h>

#include "debug.h"
#include "trace.h"

/* Not drm_flip_work, which drops a buffer at once if it has no memory to remember it. */
struct old_buffer {
	struct list_head link;
	struct drm_framebuffer *fb;
};

static struct old_buffer *hold(struct drm_framebuffer *fb)
{
	struct old_buffer *old = kmalloc(sizeof(*old), GFP_KERNEL | __GFP_NOFAIL);

	drm_framebuffer_get(fb);
	old->fb = fb;
	return old;
}

static void drop(struct old_buffer *old)
{
	drm_framebuffer_put(old->fb);
	kfree(old);
}

static void drop_released(struct work_struct *work)
{
	struct rkdrm_crtc *crtc = container_of(work, struct rkdrm_crtc, release_work);
	struct old_buffer *old, *next;
	LIST_HEAD(released);

	spin_lock_irq(&crtc->base.dev->event_lock);
	list_splice_init(&crtc->released, &released);
	spin_unlock_irq(&crtc->base.dev->event_lock);

	list_for_each_entry_safe(old, next, &released, link)
		drop(old);
}

void rkdrm_flush_init(struct rkdrm_crtc *crtc)
{
	INIT_LIST_HEAD(&crtc->retired);
	INIT_LIST_HEAD(&crtc->released);
	INIT_WORK(&crtc->release_work, drop_released);
	rkdrm_stall_init(crtc);
}

static void send_waiting_event(struct rkdrm_crtc *crtc)
{
	lockdep_assert_held(&crtc->base.dev->event_lock);

	if (!crtc->event)
		return;

	drm_crtc_send_vblank_event(&crtc->base, crtc->event);
	crtc->event = NULL;
	crtc->event_latched = false;
	crtc->event_checks = 0;
	drm_crtc_vblank_put(&crtc->base);
}

/* Keeps @old until the next latch. False if the port is stopping, and will have none. */
static bool retire(struct rkdrm_crtc *crtc, struct old_buffer *old)
{
	if (!crtc->retiring)
		crtc->retiring = !drm_crtc_vblank_get(&crtc->base);
	if (crtc->retiring)
		list_add(&old->link, &crtc->retired);

	return crtc->retiring;
}

static void release_retired(struct rkdrm_crtc *crtc)
{
	crtc->overdue = false;
	if (!crtc->retiring)
		return;

	list_splice_init(&crtc->retired, &crtc->released);
	queue_work(system_highpri_wq, &crtc->release_work);
	crtc->retiring = false;
	drm_crtc_vblank_put(&crtc->base);
}

/* Also before each new request, which would hide a latch that the interrupt has yet to see. */
static void notice_latch(struct rkdrm_crtc *crtc)
{
	bool capturing = crtc->captures_armed || crtc->captures_running;

	if (!(crtc->event && !crtc->event_latched) && !crtc->retiring && !capturing)
		return;
	if (!crtc->ops->latched(crtc))
		return;

	trace_rkdrm_latch(crtc);
	crtc->event_latched = crtc->event;
	release_retired(crtc);
	if (capturing)
		rkdrm_writeback_latched(crtc);
}

void rkdrm_crtc_frame_start(struct rkdrm_crtc *crtc)
{
	rkdrm_vblank_count(crtc);

	scoped_guard(spinlock_irqsave, &crtc->base.dev->event_lock) {
		/* This frame may have begun just before the flush. */
		notice_latch(crtc);
		if (crtc->event_latched)
			send_waiting_event(crtc);
	}
}
EXPORT_SYMBOL_GPL(rkdrm_crtc_frame_start);

static unsigned int planes_of(struct drm_crtc *crtc, struct drm_atomic_commit *commit,
			      const struct rkdrm_plane_state **planes)
{
	struct drm_plane_state *old, *state;
	unsigned int count = 0;
	struct drm_plane *plane;
	int i;

	for_each_oldnew_plane_in_state(commit, plane, old, state, i) {
		if (old->crtc != crtc && state->crtc != crtc)
			continue;

		/* The old state goes only after this flush has had event_lock. */
		WRITE_ONCE(to_rkdrm_plane(plane)->flushed,
			   state->crtc ? to_rkdrm_plane_state(state) : NULL);

		/* One that was hidden and stays so may have another port's window. */
		if ((old->crtc == crtc && old->visible) || (state->crtc == crtc && state->visible))
			planes[count++] = to_rkdrm_plane_state(state);
	}

	return count;
}

void rkdrm_flush_commit(struct rkdrm_crtc *crtc, struct drm_atomic_commit *commit)
{
	struct drm_crtc *base = &crtc->base;
	struct drm_crtc_state *state = drm_atomic_get_new_crtc_state(commit, base);
	struct drm_connector_state *capture = rkdrm_writeback_claim(crtc, commit);
	const struct rkdrm_plane_state *planes[RKDRM_MAX_PLANES];
	const struct rkdrm_update update = {
		.changes = to_rkdrm_crtc_state(state)->changes,
		.port = to_rkdrm_crtc_state(state),
		.capture = capture ? capture->writeback_job->fb : NULL,
		.planes = planes,
		.num_planes = planes_of(base, commit, planes),
	};
	struct drm_pending_vblank_event *event = state->event;
	bool wait = event && crtc->running && !drm_crtc_vblank_get(base);

	state->event = NULL;
	if (crtc->running && update.changes)
		crtc->ops->prepare(crtc, update.port);

	/* Under one lock, so that the latch cannot come between the flush and the event. */
	spin_lock_irq(&base->dev->event_lock);

	/* One is left only if its frame never came. */
	send_waiting_event(crtc);

	if (crtc->running) {
		notice_latch(crtc);
		crtc->ops->flush(crtc, &update);
		trace_rkdrm_commit(crtc, &update);
	}

	if (capture)
		rkdrm_writeback_arm(crtc, capture);

	if (wait)
		crtc->event = event;
	else if (event)
		drm_crtc_send_vblank_event(base, event);

	spin_unlock_irq(&base->dev->event_lock);

	if (unlikely(READ_ONCE(crtc->dumps_left)) && crtc->running)
		rkdrm_dump_flushed(crtc);
}

/* Sends an event that has been found waiting @max_checks times, and says whether it did. */
bool rkdrm_flush_give_up(struct rkdrm_crtc *crtc, unsigned int max_checks)
{
	bool give_up;

	spin_lock_irq(&crtc->base.dev->event_lock);

	give_up = crtc->event && !crtc->event_latched && ++crtc->event_checks == max_checks;
	if (give_up) {
		crtc->overdue = true;
		send_waiting_event(crtc);
	}

	spin_unlock_irq(&crtc->base.dev->event_lock);
	return give_up;
}

static void keep_old_buffers(struct rkdrm_crtc *crtc, struct drm_atomic_commit *commit)
{
	struct drm_plane *plane;

	drm_for_each_plane(plane, commit->dev) {
		struct drm_plane_state *state = drm_atomic_get_old_plane_state(commit, plane);
		struct old_buffer *old;
		bool kept;

		if (!state || state->crtc != &crtc->base || !state->fb)
			continue;

		old = hold(state->fb);
		spin_lock_irq(&crtc->base.dev->event_lock);
		kept = crtc->overdue && retire(crtc, old);
		spin_unlock_irq(&crtc->base.dev->event_lock);

		if (!kept)
			drop(old);
	}
}

/* For a commit whose events are out. A port that we gave up on still reads its old buffers. */
void rkdrm_flush_keep_buffers(struct drm_atomic_commit *commit)
{
	struct drm_crtc *crtc;

	drm_for_each_crtc(crtc, commit->dev)
		if (unlikely(READ_ONCE(to_rkdrm_crtc(crtc)->overdue)))
			keep_old_buffers(to_rkdrm_crtc(crtc), commit);
}

int rkdrm_flush_bars(struct rkdrm_crtc *crtc, enum rkdrm_bars bars)
{
	bool running;

	spin_lock_irq(&crtc->base.dev->event_lock);

	running = READ_ONCE(crtc->running);
	if (running) {
		notice_latch(crtc);
		crtc->ops->debug->set_bars(crtc, bars);
	}

	spin_unlock_irq(&crtc->base.dev->event_lock);
	return running ? 0 : -ENOLINK;
}

/* @replaced, if not NULL, is kept until the port has stopped reading it. */
void rkdrm_flush_cursor(struct rkdrm_crtc *crtc, const struct rkdrm_plane_state *state,
			struct drm_framebuffer *replaced, bool only_moves)
{
	const struct rkdrm_update update = {
		.only_moves = only_moves,
		.planes = &state,
		.num_planes = 1,
	};
	struct old_buffer *old = replaced ? hold(replaced) : NULL;
	bool kept = false;

	spin_lock_irq(&crtc->base.dev->event_lock);

	if (crtc->running) {
		notice_latch(crtc);
		kept = old && retire(crtc, old);
		crtc->ops->flush(crtc, &update);
		trace_rkdrm_commit(crtc, &update);
	}

	spin_unlock_irq(&crtc->base.dev->event_lock);

	if (old && !kept)
		drop(old);
}

/* For a port that is about to stop. */
void rkdrm_flush_send_event(struct rkdrm_crtc *crtc)
{
	spin_lock_irq(&crtc->base.dev->event_lock);
	send_waiting_event(crtc);
	spin_unlock_irq(&crtc->base.dev->event_lock);
}

/* For a port that has stopped. */
void rkdrm_flush_release_buffers(struct rkdrm_crtc *crtc)
{
	rkdrm_stall_stop(crtc);

	spin_lock_irq(&crtc->base.dev->event_lock);
	release_retired(crtc);
	rkdrm_writeback_stopped(crtc);
	spin_unlock_irq(&crtc->base.dev->event_lock);

	flush_work(&crtc->release_work);
}
