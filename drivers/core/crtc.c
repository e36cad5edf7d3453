// SPDX-License-Identifier: GPL-2.0-only
/* The KMS side of a video port: its mode, its power and its state. */

#include <drm/drm_atomic.h>
#include <drm/drm_atomic_helper.h>
#include <drm/drm_gem_dma_helper.h>
#include <drm/drm_managed.h>
#include <drm/drm_modeset_helper_vtables.h>
#include <drm/drm_print.h>
#include <drm/drm_vblank.h>

#include <rkdrm/lib/clock.h>

#include "handover.h"
#include "pll.h"

#define MAX_PIXELS_PER_DCLK	4

static struct rkdrm_axis make_axis(u16 active, u16 sync_start, u16 sync_end, u16 total)
{
	return (struct rkdrm_axis){
		.active = active,
		.front_porch = sync_start - active,
		.sync_len = sync_end - sync_start,
		.back_porch = total - sync_end,
	};
}

/* Without its clock. */
struct rkdrm_timing rkdrm_mode_timing(const struct drm_display_mode *mode)
{
	return (struct rkdrm_timing){
		.h = make_axis(mode->hdisplay, mode->hsync_start, mode->hsync_end, mode->htotal),
		.v = make_axis(mode->vdisplay, mode->vsync_start, mode->vsync_end, mode->vtotal),
		.interlaced = mode->flags & DRM_MODE_FLAG_INTERLACE,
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

	if (route->second_interface & ~crtc->interfaces)
		return rkdrm_refuse(why, "the panel has two channels; this video port reaches only one");

	if (route->pacing && !crtc->ops->trigger)
		return rkdrm_refuse(why, "the panel wants a frame for each TE; this video port cannot wait for that");

	if (mode->flags & DRM_MODE_FLAG_INTERLACE && rkdrm_route_is_mcu(route))
		return rkdrm_refuse(why, "interlaced is set; an MCU bus carries whole frames");

	return 0;
}

static int keep_clock(struct rkdrm_fit *fit, u32 max_hz, struct rkdrm_reason *why)
{
	const struct rkdrm_crtc_state *running = fit->running;

	if (running->dclk.hz > max_hz || (fit->with_reference && !running->dclk.with_reference) ||
	    running->route.bus.packing != fit->route.bus.packing ||
	    running->route.bus.ten_bits != fit->route.bus.ten_bits ||
	    running->route.bt601 != fit->route.bt601 ||
	    running->dclk.pixels_per_dclk != fit->route.pixels_per_dclk ||
	    (running->dclk.pixel_source && running->dclk.pixel_source != fit->route.pixel_source))
		return rkdrm_refuse(why, "the video port must stop for another clock or format");

	fit->dclk = running->dclk;
	return 0;
}

static int choose_clock(struct rkdrm_crtc *crtc, struct rkdrm_fit *fit, struct rkdrm_reason *why)
{
	const struct rkdrm_route *route = &fit->route;
	u32 max_hz = min_t(u64, (u64)crtc->limits->max_pixel_hz * route->dclks_per_pixel,
			   route->max_dclk_hz);
	u32 ratio = route->pixels_per_dclk, hz = route->dclk_hz / ratio;
	int ret = 0;

	if (fit->running && fit->running->inherits) {
		rkdrm_dclk_as_found(crtc->dclk, route, &fit->dclk);
		return 0;
	}

	if (fit->running)
		return keep_clock(fit, max_hz, why);

	if (fit->with_reference)
		ret = rkdrm_dclk_choose_reference(crtc->dclk, hz, max_hz / ratio, &fit->dclk, why);
	else if (!rkdrm_dclk_choose_source(crtc->dclk, route->pixel_source, hz, &fit->dclk))
		ret = rkdrm_dclk_choose(crtc->dclk, hz, max_hz / ratio, fit->held_pll_hz, &fit->dclk,
					why);

	fit->dclk.hz *= ratio;
	fit->dclk.pixels_per_dclk = ratio;
	return ret;
}

static int choose_clock_at(struct rkdrm_crtc *crtc, struct rkdrm_fit *fit, u8 pixels_per_dclk,
			   struct rkdrm_reason *why)
{
	const struct rkdrm_crtc_ops *ops = crtc->ops;

	fit->route.pixels_per_dclk = pixels_per_dclk;

	return (ops->adapt ? ops->adapt(crtc, &fit->timing, &fit->route, why) : 0) ?:
	       choose_clock(crtc, fit, why);
}

/* A port that can take more pixels in a cycle has finer steps, but suits fewer clones then. */
static int choose_close_clock(struct rkdrm_crtc *crtc, struct rkdrm_fit *fit,
			      struct rkdrm_reason *why)
{
	u8 ratio;

	/* A bootloader's port has no setting yet. */
	if (fit->running)
		return choose_clock_at(crtc, fit, fit->running->dclk.pixels_per_dclk ?: 1, why);

	for (ratio = 1; crtc->ops->adapt && ratio <= MAX_PIXELS_PER_DCLK; ratio *= 2) {
		if (choose_clock_at(crtc, fit, ratio, why) || fit->route.pixels_per_dclk < ratio)
			break;
		if (rkdrm_clock_is_close(fit->route.dclk_hz, fit->dclk.hz))
			return 0;
	}

	return choose_clock_at(crtc, fit, 1, why);
}

/* Fills in the timing and the clock of @fit, for its route. */
int rkdrm_crtc_fit_mode(struct rkdrm_crtc *crtc, const struct drm_display_mode *mode,
			struct rkdrm_fit *fit, struct rkdrm_reason *why)
{
	const struct rkdrm_route *route = &fit->route;
	int ret;

	fit->timing = rkdrm_mode_timing(mode);
	fit->timing.pixel_hz = route->dclk_hz / route->dclks_per_pixel;

	ret = check_route(crtc, mode, route, why) ?:
	      rkdrm_timing_fit(&fit->timing, crtc->limits, why) ?:
	      choose_close_clock(crtc, fit, why);
	if (ret)
		return ret;

	fit->timing.pixel_hz = fit->dclk.hz / route->dclks_per_pixel;
	return 0;
}

u32 rkdrm_crtc_pll_claim(const struct drm_crtc_state *state)
{
	if (!state->enable)
		return 0;

	return rkdrm_dclk_pll_claim(to_rkdrm_crtc(state->crtc)->dclk,
				    &to_rkdrm_crtc_state(state)->dclk);
}

u32 rkdrm_crtc_reference_claim(const struct drm_crtc_state *state)
{
	const struct rkdrm_dclk_setting *dclk = &to_rkdrm_crtc_state(state)->dclk;

	return state->active && dclk->with_reference ? dclk->parent_hz : 0;
}

static void forget_modeset(struct drm_device *drm, void *data)
{
	struct rkdrm_crtc *crtc = data;

	if (crtc->last_modeset)
		drm_crtc_commit_put(crtc->last_modeset);
}

/* Copies what other ports' modesets must know out of the state, which flips keep locking. */
void rkdrm_crtc_note_modeset(struct rkdrm_crtc *crtc)
{
	struct drm_crtc_state *state = crtc->base.state;

	forget_modeset(crtc->base.dev, crtc);
	crtc->last_modeset = state->commit ? drm_crtc_commit_get(state->commit) : NULL;
	crtc->claimed_pll_hz = rkdrm_crtc_pll_claim(state);
	crtc->claimed_reference_hz = rkdrm_crtc_reference_claim(state);
}

/* A commit cannot fail. If the hardware does, the port stays off and says why. */
void rkdrm_crtc_power_on(struct rkdrm_crtc *crtc, const struct rkdrm_crtc_state *state)
{
	if (state->inherits ? rkdrm_dclk_inherit(crtc->dclk, &state->dclk) :
			      rkdrm_dclk_enable(crtc->dclk, &state->dclk))
		return;

	WRITE_ONCE(crtc->inherited, state->inherits);
	if (state->inherits ? crtc->ops->inherit(crtc, state) : crtc->ops->enable(crtc, state))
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
	if (state->inherits)
		return;

	rkdrm_encoders_prepare_bridged(&state->base);

	if (crtc->powered && !rkdrm_clock_is_close(wanted_hz, state->dclk.hz) &&
	    crtc->reported_hz != wanted_hz) {
		drm_warn(base->dev, "%s: the pixel clock is %u Hz, the nearest to %u Hz\n",
			 base->name, state->dclk.hz, wanted_hz);
		crtc->reported_hz = wanted_hz;
	}
}

void rkdrm_crtc_start(struct rkdrm_crtc *crtc, const struct rkdrm_crtc_state *state)
{
	if (!crtc->powered || crtc->running)
		return;

	crtc->ops->start(crtc);
	crtc->running = true;
	rkdrm_vblank_start(crtc, &state->timing);

	if (state->route.pacing)
		rkdrm_trigger_start(crtc, state->route.pacing);
}

void rkdrm_crtc_stop(struct rkdrm_crtc *crtc)
{
	if (!crtc->running)
		return;

	rkdrm_flush_send_event(crtc);
	drm_crtc_vblank_off(&crtc->base);
	crtc->running = false;
	crtc->ops->stop(crtc);
	rkdrm_trigger_stop(crtc);
	rkdrm_flush_release_buffers(crtc);
}

static void crtc_atomic_disable(struct drm_crtc *base, struct drm_atomic_commit *commit)
{
	rkdrm_encoders_unprepare_bridged(drm_atomic_get_old_crtc_state(commit, base));
	rkdrm_crtc_power_off(to_rkdrm_crtc(base));
}

static int check_changes(struct rkdrm_crtc *crtc, struct rkdrm_crtc_state *state,
			 const struct rkdrm_crtc_state *old, struct rkdrm_reason *why)
{
	int ret;

	state->changes = drm_atomic_crtc_needs_modeset(&state->base) ? RKDRM_ALL_NEW : 0;
	rkdrm_stack_update(state, old);

	ret = rkdrm_gamma_check(state, old, why) ?:
	      rkdrm_cube_check(state, old, why) ?:
	      rkdrm_look_check(state, old, why);
	if (ret || !(state->changes || state->keeps_running) || !state->base.enable)
		return ret;

	return crtc->ops->check(crtc, state, why);
}

static int crtc_atomic_check(struct drm_crtc *base, struct drm_atomic_commit *commit)
{
	struct drm_crtc_state *state = drm_atomic_get_new_crtc_state(commit, base);
	struct drm_crtc_state *old = drm_atomic_get_old_crtc_state(commit, base);
	struct rkdrm_reason why;
	int ret;

	why.text[0] = '\0';
	ret = check_changes(to_rkdrm_crtc(base), to_rkdrm_crtc_state(state),
			    to_rkdrm_crtc_state(old), &why);
	if (why.text[0])
		drm_dbg_kms(base->dev, "[CRTC:%d:%s] %s\n", base->base.id, base->name, why.text);

	return ret;
}

static const struct drm_crtc_helper_funcs crtc_helper_funcs = {
	.atomic_check = crtc_atomic_check,
	.atomic_enable = crtc_atomic_enable,
	.atomic_disable = crtc_atomic_disable,
};

static void crtc_destroy_state(struct drm_crtc *base, struct drm_crtc_state *base_state)
{
	struct rkdrm_crtc_state *state = to_rkdrm_crtc_state(base_state);

	if (state->cube)
		drm_gem_object_put(&state->cube->base);
	drm_property_blob_put(state->cubic_lut);
	__drm_atomic_helper_crtc_destroy_state(base_state);
	kfree(state);
}

static void crtc_reset(struct drm_crtc *base)
{
	struct rkdrm_crtc_state *state = kzalloc(sizeof(*state), GFP_KERNEL);

	if (!state)
		return;

	if (base->state)
		crtc_destroy_state(base, base->state);

	state->gamma = to_rkdrm_crtc(base)->default_gamma;
	__drm_atomic_helper_crtc_reset(base, &state->base);
}

static struct drm_crtc_state *crtc_duplicate_state(struct drm_crtc *base)
{
	struct rkdrm_crtc_state *state;

	state = kmemdup(to_rkdrm_crtc_state(base->state), sizeof(*state), GFP_KERNEL);
	if (!state)
		return NULL;

	__drm_atomic_helper_crtc_duplicate_state(base, &state->base);
	state->keeps_running = false;
	state->inherits = false;
	if (state->cubic_lut)
		drm_property_blob_get(state->cubic_lut);
	if (state->cube)
		drm_gem_object_get(&state->cube->base);

	return &state->base;
}

static int crtc_set_property(struct drm_crtc *base, struct drm_crtc_state *base_state,
			     struct drm_property *property, u64 value)
{
	struct rkdrm_crtc_state *state = to_rkdrm_crtc_state(base_state);
	struct rkdrm_device *rkdrm = to_rkdrm(base->dev);
	struct drm_property_blob *blob;

	if (property == rkdrm->background_property) {
		state->background = value;
		return 0;
	}

	blob = drm_property_lookup_blob(base->dev, value);
	if (value && !blob)
		return -EINVAL;

	drm_property_blob_put(state->cubic_lut);
	state->cubic_lut = blob;
	return 0;
}

static int crtc_get_property(struct drm_crtc *base, const struct drm_crtc_state *base_state,
			     struct drm_property *property, u64 *value)
{
	const struct rkdrm_crtc_state *state = to_rkdrm_crtc_state(base_state);

	if (property == to_rkdrm(base->dev)->background_property)
		*value = state->background;
	else
		*value = state->cubic_lut ? state->cubic_lut->base.id : 0;

	return 0;
}

static const struct drm_crtc_funcs crtc_funcs = {
	.enable_vblank = rkdrm_vblank_enable,
	.disable_vblank = rkdrm_vblank_disable,
	.get_vblank_counter = rkdrm_vblank_counter,
	.get_vblank_timestamp = rkdrm_vblank_timestamp,
	.reset = crtc_reset,
	.atomic_duplicate_state = crtc_duplicate_state,
	.atomic_destroy_state = crtc_destroy_state,
	.atomic_set_property = crtc_set_property,
	.atomic_get_property = crtc_get_property,
	.set_config = drm_atomic_helper_set_config,
	.page_flip = drm_atomic_helper_page_flip,
};

struct rkdrm_crtc *rkdrm_crtc_create(struct rkdrm_device *rkdrm, const struct rkdrm_crtc_desc *desc)
{
	struct drm_plane *cursor = desc->cursor ? &desc->cursor->base : NULL;
	struct rkdrm_crtc *crtc;
	int ret;

	crtc = drmm_crtc_alloc_with_planes(&rkdrm->drm, struct rkdrm_crtc, base,
					   &desc->primary->base, cursor, &crtc_funcs,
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
	crtc->writeback = desc->writeback;
	crtc->bus_clock = desc->bus_clock;
	crtc->pixels_per_bus_cycle = desc->pixels_per_bus_cycle;
	crtc->color = *desc->color;
	crtc->gamma_table = desc->gamma_table;
	rkdrm_flush_init(crtc);
	rkdrm_trigger_init(crtc);

	ret = drmm_add_action(&rkdrm->drm, forget_modeset, crtc) ?:
	      rkdrm_look_init_crtc(crtc) ?:
	      rkdrm_gamma_init(crtc, desc->gamma_node) ?:
	      rkdrm_cube_init(crtc);

	return ret ? ERR_PTR(ret) : crtc;
}
EXPORT_SYMBOL_GPL(rkdrm_crtc_create);
