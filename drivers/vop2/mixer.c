// SPDX-License-Identifier: GPL-2.0-only
/*
 * Blending. Each layer but a port's lowest has a mixer, which puts it over what
 * lies below and passes on premultiplied colours and their alpha. So the second
 * layer's mixer also applies the lowest one's alpha. The background comes last.
 */

#include <linux/bitfield.h>

#include "vop2.h"

/* What comes out of a mixer, and an idle layer. */
static const struct rkdrm_layer mixed = { .alpha = U8_MAX, .pixel_alpha = RKDRM_ALPHA_PREMULTIPLIED };
static const struct rkdrm_layer nothing = { .alpha = 0, .pixel_alpha = RKDRM_ALPHA_NONE };

static u32 alpha_from(const struct rkdrm_layer *layer)
{
	if (layer->pixel_alpha == RKDRM_ALPHA_NONE)
		return FIELD_PREP(MIX_ALPHA_FROM, ALPHA_FROM_PLANE);

	return FIELD_PREP(MIX_ALPHA_FROM, layer->alpha == U8_MAX ? ALPHA_FROM_PIXEL : ALPHA_FROM_BOTH);
}

static u32 upper_color(const struct rkdrm_layer *layer)
{
	u32 bits = MIX_ENABLE | alpha_from(layer) | FIELD_PREP(MIX_PLANE_ALPHA, layer->alpha);

	if (layer->pixel_alpha == RKDRM_ALPHA_COVERAGE)
		return bits | MIX_MULTIPLY | FIELD_PREP(MIX_FACTOR, FACTOR_ONE);

	return bits | FIELD_PREP(MIX_FACTOR, layer->alpha == U8_MAX ? FACTOR_ONE : FACTOR_PLANE_ALPHA);
}

static u32 lower_color(const struct rkdrm_layer *layer)
{
	u32 bits = FIELD_PREP(MIX_FACTOR, FACTOR_LEFT_BY_OTHER) |
		   FIELD_PREP(MIX_PLANE_ALPHA, layer->alpha);

	if (rkdrm_layer_is_final_over_black(layer))
		return bits;

	return bits | MIX_MULTIPLY | (layer->pixel_alpha == RKDRM_ALPHA_COVERAGE ? alpha_from(layer) : 0);
}

/* @layer is NULL if there is none. */
void vop2_mixer_set_upper(struct vop2 *vop2, u32 mixer, const struct rkdrm_layer *layer)
{
	layer = layer ?: &nothing;
	vop2_set(vop2, mixer + MIXER_UPPER_COLOR, upper_color(layer));
	vop2_set(vop2, mixer + MIXER_UPPER_ALPHA,
		 alpha_from(layer) | FIELD_PREP(MIX_FACTOR, FACTOR_ONE));
}

void vop2_mixer_set_lower(struct vop2 *vop2, u32 mixer, const struct rkdrm_layer *layer)
{
	vop2_set(vop2, mixer + MIXER_LOWER_COLOR, lower_color(layer));
	vop2_set(vop2, mixer + MIXER_LOWER_ALPHA,
		 alpha_from(layer) | MIX_UNSATURATED | FIELD_PREP(MIX_FACTOR, FACTOR_LEFT_BY_OTHER));
}

/* What reaches a layer. A Cluster has been through a mixer of its own. */
static const struct rkdrm_layer *input(struct vop2 *vop2, const struct rkdrm_stack *stack, u32 i)
{
	if (i >= stack->count)
		return NULL;

	return vop2->soc->windows[stack->layers[i].window].kind == VOP2_CLUSTER ? &mixed :
										  &stack->layers[i];
}

static unsigned int layers_needed(struct vop2 *vop2, const struct rkdrm_stack *stack)
{
	if (stack->count == 1 && !rkdrm_layer_is_final_over_black(input(vop2, stack, 0)))
		return 2;

	return stack->count;
}

int vop2_mixers_check(struct vop2_port *port, const struct rkdrm_crtc_state *state,
		      struct rkdrm_reason *why)
{
	unsigned int layers = port->vop2->overlay->cut(port, state->route.spliced).count;
	unsigned int needed = layers_needed(port->vop2, &state->stack);

	if (needed <= layers)
		return 0;

	rkdrm_refuse(why, "these planes need %u layers and the port has %u; rockchip,plane-mask gives it more",
		     needed, layers);
	return -ENOSPC;
}

static bool blends_with_background(struct vop2 *vop2, const struct rkdrm_crtc_state *state)
{
	unsigned int i;

	for (i = 0; i < state->stack.count; i++)
		if (!rkdrm_layer_is_opaque(input(vop2, &state->stack, i)))
			return !rkdrm_background_is_black(&state->look, &state->route);

	return false;
}

void vop2_mixers_write(struct vop2_port *port, const struct rkdrm_crtc_state *state)
{
	const struct rkdrm_stack *stack = &state->stack;
	struct vop2 *vop2 = port->vop2;
	const struct vop2_cut *own = &port->cut;
	/* In a port's own overlay, alpha must pass through the idle mixers too. */
	u32 needed = vop2->soc->has_own_overlays ? own->count : layers_needed(vop2, stack);
	u32 i, background = FIELD_PREP(BACKGROUND_DELAY, own->background_delay);

	for (i = 1; i < own->count; i++) {
		u32 mixer = own->mixers + MIXER_SIZE * (i - 1);

		if (i < needed) {
			vop2_mixer_set_upper(vop2, mixer, input(vop2, stack, i));
			vop2_mixer_set_lower(vop2, mixer,
					     i == 1 && stack->count ? input(vop2, stack, 0) : &mixed);
		} else {
			vop2_set(vop2, mixer + MIXER_UPPER_COLOR, 0);
		}
	}

	if (blends_with_background(vop2, state))
		background |= BACKGROUND_BLEND | BACKGROUND_PER_PIXEL | BACKGROUND_PREMULTIPLIED;
	vop2_set(vop2, own->background_mixer, background);
}
