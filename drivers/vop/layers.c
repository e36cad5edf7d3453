// SPDX-License-Identifier: GPL-2.0-only
/*
 * The order of the windows, and their blending. The lowest layer cannot blend,
 * so where the lowest plane has to, an idle window goes below it.
 */

#include <linux/bitfield.h>

#include "vop.h"

#define BLEND_ENABLE		BIT(0)
#define BLEND_PER_PIXEL		BIT(1)
#define BLEND_PREMULTIPLIED	BIT(2)
#define BLEND_PLANE_ALPHA	GENMASK(11, 4)

/* A mixer adds a window's colour and what lies below it, each times a factor. */
#define MIX_ENABLE		BIT(0)
#define MIX_MULTIPLY		BIT(1)		/* the colour by its alpha, first */
#define MIX_ALPHA_FROM		GENMASK(4, 3)
#define MIX_FACTOR		GENMASK(8, 6)
#define MIX_PLANE_ALPHA		GENMASK(23, 16)

enum { ALPHA_FROM_PLANE, ALPHA_FROM_PIXEL, ALPHA_FROM_BOTH };
enum { FACTOR_ONE = 1, FACTOR_LEFT_BY_ALPHA = 3, FACTOR_PLANE_ALPHA };

#define LAYER_BITS		2

/* Those are also the layers that they can take. */
static unsigned long windows_of(const struct vop_soc *soc)
{
	unsigned long i, windows = 0;

	for (i = 0; i < VOP_MAX_WINDOWS; i++)
		if (soc->windows[i])
			windows |= BIT(i);

	return windows;
}

static bool lowest_blends(const struct rkdrm_crtc_state *state)
{
	const struct rkdrm_layer *lowest = state->stack.layers;

	if (!state->stack.count || rkdrm_layer_is_opaque(lowest))
		return false;

	return !rkdrm_layer_is_final_over_black(lowest) ||
	       !rkdrm_background_is_black(&state->look, &state->route);
}

static unsigned long usable_layers(const struct vop_soc *soc, const struct rkdrm_crtc_state *state)
{
	return windows_of(soc) & ~(lowest_blends(state) ? BIT(0) : 0);
}

int vop_layers_check(struct vop *vop, const struct rkdrm_crtc_state *state,
		     struct rkdrm_reason *why)
{
	const struct rkdrm_layer *layer = state->stack.layers;
	unsigned int i;

	for (i = 0; !vop->soc->has_mixers && i < state->stack.count; i++, layer++)
		if (layer->alpha != U8_MAX && layer->pixel_alpha != RKDRM_ALPHA_NONE)
			return rkdrm_refuse(why, "win%u has both plane and pixel alpha; a window takes one of them",
					    layer->window);

	if (state->stack.count > hweight_long(usable_layers(vop->soc, state)))
		return rkdrm_refuse(why, "with every window in use, the lowest must be opaque, or premultiplied over black");

	return 0;
}

static u32 blending_of(const struct rkdrm_layer *layer)
{
	static const u32 modes[] = {
		[RKDRM_ALPHA_PREMULTIPLIED] = BLEND_PER_PIXEL | BLEND_PREMULTIPLIED,
		[RKDRM_ALPHA_COVERAGE] = BLEND_PER_PIXEL,
	};

	return BLEND_ENABLE | modes[layer->pixel_alpha] | FIELD_PREP(BLEND_PLANE_ALPHA, layer->alpha);
}

static u32 mixing_of(const struct rkdrm_layer *layer)
{
	u32 bits = MIX_ENABLE | FIELD_PREP(MIX_PLANE_ALPHA, layer->alpha);
	bool faded = layer->alpha != U8_MAX;

	if (layer->pixel_alpha != RKDRM_ALPHA_NONE)
		bits |= FIELD_PREP(MIX_ALPHA_FROM, faded ? ALPHA_FROM_BOTH : ALPHA_FROM_PIXEL);

	if (layer->pixel_alpha == RKDRM_ALPHA_COVERAGE)
		return bits | MIX_MULTIPLY | FIELD_PREP(MIX_FACTOR, FACTOR_ONE);

	return bits | FIELD_PREP(MIX_FACTOR, faded ? FACTOR_PLANE_ALPHA : FACTOR_ONE);
}

static void set_blending(struct vop *vop, const struct rkdrm_layer *layer, bool may_blend)
{
	const struct vop_window_desc *window = vop->soc->windows[layer->window];

	if (!may_blend || rkdrm_layer_is_opaque(layer)) {
		vop_set(vop, window->blending, 0);
		return;
	}

	vop_set(vop, window->blending, vop->soc->has_mixers ? mixing_of(layer) : blending_of(layer));
	vop_set(vop, window->blending_below, FIELD_PREP(MIX_FACTOR, FACTOR_LEFT_BY_ALPHA));
	vop_set(vop, window->pixel_alpha, layer->pixel_alpha != RKDRM_ALPHA_NONE);
	vop_set(vop, window->premultiplied, layer->pixel_alpha == RKDRM_ALPHA_PREMULTIPLIED);
	vop_set(vop, window->plane_alpha, layer->alpha);
}

static u32 order_of(const struct vop_soc *soc, const struct rkdrm_crtc_state *state)
{
	unsigned long usable = usable_layers(soc, state), idle = windows_of(soc);
	const struct rkdrm_stack *stack = &state->stack;
	u32 i, window, placed = 0, order = 0;

	for (i = 0; i < stack->count; i++)
		idle &= ~BIT(stack->layers[i].window);

	for (i = 0; i < VOP_MAX_WINDOWS; i++) {
		if (!soc->windows[i])
			window = i;
		else if (usable & BIT(i) && placed < stack->count)
			window = stack->layers[placed++].window;
		else
			window = __ffs(idle);

		idle &= ~BIT(window);
		order |= window << LAYER_BITS * i;
	}

	return order;
}

void vop_layers_set(struct vop *vop, const struct rkdrm_crtc_state *state)
{
	unsigned int i;

	vop_set(vop, vop->soc->fields->window_order, order_of(vop->soc, state));

	for (i = 0; i < state->stack.count; i++)
		set_blending(vop, &state->stack.layers[i], i || lowest_blends(state));
}
