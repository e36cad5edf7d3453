// SPDX-License-Identifier: GPL-2.0-only
/*
 * Counting frames. A VOP has no counter, but we know the length of a frame. So
 * the interrupt can go off soon after the last flip, and programs still get
 * the right count and time when they come back.
 */

#include <linux/math64.h>

#include <compat/vblank.h>

#include "debug.h"

/* Longer than the gaps of a slow animation, which would otherwise pay for switching. */
#define IRQ_OFF_DELAY_MS	250

void rkdrm_vblank_start(struct rkdrm_crtc *crtc, const struct rkdrm_timing *timing)
{
	static const struct drm_vblank_crtc_config config = { .offdelay_ms = IRQ_OFF_DELAY_MS };
	u64 pixels = (u64)rkdrm_axis_total(&timing->h) * rkdrm_axis_total(&timing->v);

	crtc->frame_ns = div_u64(pixels * NSEC_PER_SEC, timing->pixel_hz) >> timing->interlaced;
	atomic64_set(&crtc->frame_began, ktime_get());
	rkdrm_faults_note_start(crtc, timing);
	drm_crtc_vblank_on_config(&crtc->base, &config);
}

void rkdrm_vblank_count(struct rkdrm_crtc *crtc)
{
	atomic64_set(&crtc->frame_began, ktime_get());
	atomic_inc(&crtc->frames);
	drm_crtc_handle_vblank(&crtc->base);
}

static u64 frames_unseen(struct rkdrm_crtc *crtc)
{
	if (READ_ONCE(crtc->irq_on) || !crtc->running)
		return 0;

	return div64_u64(ktime_get() - atomic64_read(&crtc->frame_began), crtc->frame_ns);
}

int rkdrm_vblank_enable(struct drm_crtc *base)
{
	struct rkdrm_crtc *crtc = to_rkdrm_crtc(base);
	u64 unseen = frames_unseen(crtc);

	atomic_add(unseen, &crtc->frames);
	atomic64_add(unseen * crtc->frame_ns, &crtc->frame_began);
	WRITE_ONCE(crtc->irq_on, true);

	crtc->ops->set_vblank_irq(crtc, true);
	rkdrm_stall_watch(crtc);
	return 0;
}

void rkdrm_vblank_disable(struct drm_crtc *base)
{
	struct rkdrm_crtc *crtc = to_rkdrm_crtc(base);

	crtc->ops->set_vblank_irq(crtc, false);
	WRITE_ONCE(crtc->irq_on, false);
}

/* DRM asks only with the interrupt on. */
u32 rkdrm_vblank_counter(struct drm_crtc *base)
{
	return atomic_read(&to_rkdrm_crtc(base)->frames);
}

bool rkdrm_vblank_timestamp(struct drm_crtc *base, int *max_error, ktime_t *time, bool in_irq)
{
	struct rkdrm_crtc *crtc = to_rkdrm_crtc(base);

	*time = atomic64_read(&crtc->frame_began) + frames_unseen(crtc) * crtc->frame_ns;
	return true;
}
