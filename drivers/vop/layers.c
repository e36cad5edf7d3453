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

#define LAYER_BITS		2

static unsigned int count_layers(const struct vop_soc *soc)
{
	unsigned int count = VOP_MAX_WINDOWS;

	while (!soc->windows[count - 1])
		count--;

	return count;
}

static bool lowest_blends(const struct rkdrm_crtc_state *state)
{
	const struct rkdrm_layer *lowest = state->stack.layers;

	if (!state->stack.count || rkdrm_layer_is_opaque(lowest))
		return false;

	return !rkdrm_layer_is_final_over_black(lowest) ||
	       !rkdrm_background_is_black(&state->look, &state->route);
}

int vop_layers_check(struct vop *vop, const struct rkdrm_crtc_state *state,
		     struct rkdrm_reason *why)
{
	const struct rkdrm_layer *layer = state->stack.layers;
	unsigned int i;

	for (i = 0; i < state->stack.count; i++, layer++)
		if (layer->alpha != U8_MAX && layer->pixel_alpha != RKDRM_ALPHA_NONE)
			return rkdrm_refuse(why, "win%u has both plane and pixel alpha; a window takes one of them",
					    layer->window);

	if (state->stack.count == count_layers(vop->soc) && lowest_blends(state))
		return rkdrm_refuse(why, "with every window in use, the lowest must be opaque, or premultiplied over black");

	return 0;
}

static u32 blending_of(const struct rkdrm_layer *layer)
{
	static const u32 modes[] = {
		[RKDRM_ALPHA_PREMULTIPLIED] = BLEND_PER_PIXEL | BLEND_PREMULTIPLIED,
		[RKDRM_ALPHA_COVERAGE] = BLEND_PER_PIXEL,
	};

	if (rkdrm_layer_is_opaque(layer))
		return 0;

	return BLEND_ENABLE | modes[layer->pixel_alpha] | FIELD_PREP(BLEND_PLANE_ALPHA, layer->alpha);
}

static u32 order_of(const struct rkdrm_stack *stack, unsigned int layers, unsigned int first)
{
	unsigned long idle = GENMASK(layers - 1, 0);
	u32 i, window, order = 0;

	for (i = 0; i < stack->count; i++)
		idle &= ~BIT(stack->layers[i].window);

	for (i = 0; i < layers; i++) {
		window = i >= first && i - first < stack->count ? stack->layers[i - first].window :
								  __ffs(idle);
		idle &= ~BIT(window);
		order |= window << LAYER_BITS * i;
	}

	return order;
}

void vop_layers_set(struct vop *vop, const struct rkdrm_crtc_state *state)
{
	const struct rkdrm_stack *stack = &state->stack;
	unsigned int i, first = lowest_blends(state);

	vop_set(vop, vop->soc->fields->window_order, order_of(stack, count_layers(vop->soc), first));

	for (i = 0; i < stack->count; i++)
		vop_set(vop, vop->soc->windows[stack->layers[i].window]->blending,
			first + i ? blending_of(&stack->layers[i]) : 0);
}
