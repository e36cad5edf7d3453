// SPDX-License-Identifier: GPL-2.0-only
/* The KMS side of a video port: its mode, its power, vblank and flip events. */

#include <drm/drm_atomic.h>
#include <drm/drm_atomic_helper.h>
#include <drm/drm_managed.h>
#include <drm/drm_modeset_helper_vtables.h>
#include <drm/drm_print.h>
#include <drm/drm_vblank.h>

#include <rkdrm/lib/clock.h>
#include <rkdrm/plane.h>

#include "core.h"

static struct rkdrm_axis make_axis(u16 active, u16 sync_start, u16 sync_end, u16 total)
{
	return (struct rkdrm_axis){
		.active = active,
		.front_porch = sync_start - active,
		.sync_len = sync_end - sync_start,
		.back_porch = total - sync_end,
	};
}

static int check_route(struct rkdrm_crtc *crtc, const struct drm_display_mode *mode,
		       const struct rkdrm_route *route, struct rkdrm_reason *why)
{
	/* BT.656 has two clocks to a pixel anyway, and its modes often say so. */
	u32 repeats = DRM_MODE_FLAG_DBLSCAN |
		      (route->bus.packing == RKDRM_PACK_BT656 ? 0 : DRM_MODE_FLAG_DBLCLK);

	if (mode->flags & repeats || mode->vscan > 1)
		return rkdrm_refuse(why,
				    "doublescan or doubleclk is set; the video port sends each pixel once");

	if (!(crtc->limits->packings & BIT(route->bus.packing)))
		return rkdrm_refuse(why, "bus-format is %#x, %s; this SoC's video port cannot send that",
				    route->bus.format, route->bus.name);

	if (mode->flags & DRM_MODE_FLAG_INTERLACE && rkdrm_route_is_mcu(route))
		return rkdrm_refuse(why, "interlaced is set; an MCU bus carries whole frames");

	return 0;
}

/* Fills in the timing and the clock of @fit, for its route. */
int rkdrm_crtc_fit_mode(struct rkdrm_crtc *crtc, const struct drm_display_mode *mode,
			struct rkdrm_fit *fit, struct rkdrm_reason *why)
{
	const struct rkdrm_route *route = &fit->route;
	u64 max_hz = (u64)crtc->limits->max_pixel_hz * route->dclks_per_pixel;
	int ret;

	fit->timing = (struct rkdrm_timing){
		.pixel_hz = route->dclk_hz / route->dclks_per_pixel,
		.h = make_axis(mode->hdisplay, mode->hsync_start, mode->hsync_end, mode->htotal),
		.v = make_axis(mode->vdisplay, mode->vsync_start, mode->vsync_end, mode->vtotal),
		.interlaced = mode->flags & DRM_MODE_FLAG_INTERLACE,
	};

	ret = check_route(crtc, mode, route, why) ?:
	      rkdrm_timing_fit(&fit->timing, crtc->limits, why) ?:
	      rkdrm_dclk_choose(crtc->dclk, route->dclk_hz, min_t(u64, max_hz, route->max_dclk_hz),
				fit->held_pll_hz, &fit->dclk, why);
	if (ret)
		return ret;

	fit->timing.pixel_hz = fit->dclk.hz / route->dclks_per_pixel;
	return 0;
}

/* A commit cannot fail. If the hardware does, the port stays off and says why. */
void rkdrm_crtc_power_on(struct rkdrm_crtc *crtc, const struct rkdrm_crtc_state *state)
{
	if (rkdrm_dclk_enable(crtc->dclk, &state->dclk))
		return;

	if (crtc->ops->enable(crtc, state))
		rkdrm_dclk_disable(crtc->dclk);
	else
		crtc->powered = true;
}

void rkdrm_crtc_power_off(struct rkdrm_crtc *crtc)
{
	if (!crtc->powered)
		return;

	rkdrm_crtc_stop(crtc);
	crtc->ops->disable(crtc);
	rkdrm_dclk_disable(crtc->dclk);
	crtc->powered = false;
}

static void crtc_atomic_enable(struct drm_crtc *base, struct drm_atomic_commit *commit)
{
	struct rkdrm_crtc_state *state =
		to_rkdrm_crtc_state(drm_atomic_get_new_crtc_state(commit, base));
	struct rkdrm_crtc *crtc = to_rkdrm_crtc(base);
	u32 wanted_hz = state->route.dclk_hz;

	rkdrm_crtc_power_on(crtc, state);

	if (crtc->powered && !rkdrm_clock_is_close(wanted_hz, state->dclk.hz) &&
	    crtc->reported_hz != wanted_hz) {
		drm_warn(base->dev, "%s: the pixel clock is %u Hz, the nearest to %u Hz\n",
			 base->name, state->dclk.hz, wanted_hz);
		crtc->reported_hz = wanted_hz;
	}
}

void rkdrm_crtc_start(struct rkdrm_crtc *crtc)
{
	if (!crtc->powered || crtc->running)
		return;

	crtc->ops->start(crtc);
	crtc->running = true;
	drm_crtc_vblank_on(&crtc->base);
}

static void send_waiting_event(struct rkdrm_crtc *crtc)
{
	lockdep_assert_held(&crtc->base.dev->event_lock);

	if (!crtc->event)
		return;

	drm_crtc_send_vblank_event(&crtc->base, crtc->event);
	crtc->event = NULL;
	drm_crtc_vblank_put(&crtc->base);
}

void rkdrm_crtc_stop(struct rkdrm_crtc *crtc)
{
	struct drm_device *drm = crtc->base.dev;

	if (!crtc->running)
		return;

	spin_lock_irq(&drm->event_lock);
	send_waiting_event(crtc);
	spin_unlock_irq(&drm->event_lock);

	drm_crtc_vblank_off(&crtc->base);
	crtc->running = false;
	crtc->ops->stop(crtc);
}

static void crtc_atomic_disable(struct drm_crtc *base, struct drm_atomic_commit *commit)
{
	struct drm_crtc_state *state = drm_atomic_get_new_crtc_state(commit, base);

	rkdrm_crtc_power_off(to_rkdrm_crtc(base));

	/* No flush follows to take the event. */
	if (!state->active && state->event) {
		spin_lock_irq(&base->dev->event_lock);
		drm_crtc_send_vblank_event(base, state->event);
		spin_unlock_irq(&base->dev->event_lock);
		state->event = NULL;
	}
}

static void crtc_atomic_flush(struct drm_crtc *base, struct drm_atomic_commit *commit)
{
	struct drm_crtc_state *state = drm_atomic_get_new_crtc_state(commit, base);
	struct drm_pending_vblank_event *event = state->event;
	struct rkdrm_crtc *crtc = to_rkdrm_crtc(base);
	bool wait = event && crtc->running && !drm_crtc_vblank_get(base);

	state->event = NULL;

	/* Under one lock, so that the latch cannot come between the flush and the event. */
	spin_lock_irq(&base->dev->event_lock);

	/* One is left only if its frame never came. */
	send_waiting_event(crtc);

	if (crtc->running)
		crtc->ops->flush(crtc);

	if (wait)
		crtc->event = event;
	else if (event)
		drm_crtc_send_vblank_event(base, event);

	spin_unlock_irq(&base->dev->event_lock);
}

void rkdrm_crtc_frame_start(struct rkdrm_crtc *crtc)
{
	drm_crtc_handle_vblank(&crtc->base);

	scoped_guard(spinlock_irqsave, &crtc->base.dev->event_lock) {
		/* This frame may have begun just before the flush. */
		if (crtc->event && crtc->ops->latched(crtc))
			send_waiting_event(crtc);
	}
}
EXPORT_SYMBOL_GPL(rkdrm_crtc_frame_start);

static const struct drm_crtc_helper_funcs crtc_helper_funcs = {
	.atomic_enable = crtc_atomic_enable,
	.atomic_disable = crtc_atomic_disable,
	.atomic_flush = crtc_atomic_flush,
};

static int crtc_enable_vblank(struct drm_crtc *base)
{
	struct rkdrm_crtc *crtc = to_rkdrm_crtc(base);

	crtc->ops->set_vblank_irq(crtc, true);
	return 0;
}

static void crtc_disable_vblank(struct drm_crtc *base)
{
	struct rkdrm_crtc *crtc = to_rkdrm_crtc(base);

	crtc->ops->set_vblank_irq(crtc, false);
}

static void crtc_destroy_state(struct drm_crtc *base, struct drm_crtc_state *state)
{
	__drm_atomic_helper_crtc_destroy_state(state);
	kfree(to_rkdrm_crtc_state(state));
}

static void crtc_reset(struct drm_crtc *base)
{
	struct rkdrm_crtc_state *state = kzalloc(sizeof(*state), GFP_KERNEL);

	if (base->state)
		crtc_destroy_state(base, base->state);

	__drm_atomic_helper_crtc_reset(base, state ? &state->base : NULL);
}

static struct drm_crtc_state *crtc_duplicate_state(struct drm_crtc *base)
{
	struct rkdrm_crtc_state *state;

	state = kmemdup(to_rkdrm_crtc_state(base->state), sizeof(*state), GFP_KERNEL);
	if (!state)
		return NULL;

	__drm_atomic_helper_crtc_duplicate_state(base, &state->base);
	return &state->base;
}

static const struct drm_crtc_funcs crtc_funcs = {
	.enable_vblank = crtc_enable_vblank,
	.disable_vblank = crtc_disable_vblank,
	.reset = crtc_reset,
	.atomic_duplicate_state = crtc_duplicate_state,
	.atomic_destroy_state = crtc_destroy_state,
	.set_config = drm_atomic_helper_set_config,
	.page_flip = drm_atomic_helper_page_flip,
};

struct rkdrm_crtc *rkdrm_crtc_create(struct rkdrm_device *rkdrm, const struct rkdrm_crtc_desc *desc)
{
	struct rkdrm_crtc *crtc;

	crtc = drmm_crtc_alloc_with_planes(&rkdrm->drm, struct rkdrm_crtc, base,
					   &desc->primary->base, NULL, &crtc_funcs,
					   "%s", desc->name);
	if (IS_ERR(crtc))
		return crtc;

	drm_crtc_helper_add(&crtc->base, &crtc_helper_funcs);
	crtc->base.port = desc->port;
	crtc->hw = desc->hw;
	crtc->source = desc->source;
	crtc->mcu = desc->mcu;
	crtc->ops = desc->ops;
	crtc->limits = desc->limits;
	crtc->interfaces = desc->interfaces;
	crtc->dclk = desc->dclk;
	desc->primary->crtc = crtc;

	return crtc;
}
EXPORT_SYMBOL_GPL(rkdrm_crtc_create);
