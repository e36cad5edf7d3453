// SPDX-License-Identifier: GPL-2.0-only
/* An overlay for each port, with a layer for every window that the port reaches. */

#include "vop2.h"

static struct vop2_cut own_cut(const struct vop2_port *port, bool spliced)
{
	return (struct vop2_cut){
		.count = OWN_LAYERS,
		.background_delay = port->desc->background_delay,
		.mixers = OWN_OVL(port->id) + OWN_OVL_MIXER(1),
		.background_mixer = OWN_OVL(port->id) + OWN_OVL_BACKGROUND_MIXER,
	};
}

static u32 port_register(const struct vop2_window *window)
{
	return window->desc->kind == VOP2_CLUSTER ? CLUSTER_PORT : SMART_PORT;
}

static void own_reset(struct vop2 *vop2)
{
	vop2_set(vop2, OWN_OVL(0) + OWN_OVL_HDR_MIXER, 0);
}

static void own_write(struct vop2_port *port, const struct rkdrm_stack *stack)
{
	u32 layer, source, select = 0;

	for (layer = 0; layer < OWN_LAYERS; layer++) {
		source = OWN_OVL_NO_WINDOW;

		if (layer < stack->count) {
			struct vop2_window *window = &port->vop2->windows[stack->layers[layer].window];

			/* This acts at once. DRM has seen to it that the last port has closed it. */
			vop2_window_set(window, port_register(window), port->id);
			vop2_window_set(window, port_register(window) + 4, 0);
			source = window->desc->own_source[port->id];
		}

		select |= OVL_LAYER(layer, source);
	}

	vop2_set(port->vop2, OWN_OVL(port->id) + OWN_OVL_LAYER_SELECT, select);
}

static void own_enable(struct vop2_port *port, bool in_yuv)
{
	static const struct rkdrm_stack empty;

	vop2_set(port->vop2, OWN_OVL(port->id) + OWN_OVL_CONTROL, in_yuv ? OWN_OVL_IN_YUV : 0);
	own_write(port, &empty);
}

static void own_prepare(struct vop2_port *port, const struct rkdrm_stack *stack)
{
	port->stacked = vop2_windows_in(port, stack);
}

/* For its power domain a window listens even to a port that cannot reach it. */
static void own_gather(struct vop2_port *port)
{
	static const struct rkdrm_stack empty;
	struct vop2 *vop2 = port->vop2;
	unsigned int i;

	own_write(port, &empty);
	vop2_for_each_window(i, vop2->soc)
		vop2_window_set(&vop2->windows[i], port_register(&vop2->windows[i]), port->id);
}

const struct vop2_overlay_ops vop2_own_overlays = {
	.cut = own_cut,
	.reset = own_reset,
	.enable = own_enable,
	.prepare = own_prepare,
	.write = own_write,
	.gather = own_gather,
};
