// SPDX-License-Identifier: GPL-2.0-only
/*
 * The overlay: one chain of layers and mixers that the ports cut among them, in
 * order. Every window must lie in exactly one layer, in use or not.
 */

#include "vop2.h"

/* Each mixer that a port's pixels do not pass through saves them this many cycles. */
#define MIXER_DELAY	2

static void place(struct vop2_layers *layers, unsigned int layer, unsigned int port,
		  const struct vop2_window_desc *window)
{
	layers->layer_select |= OVL_LAYER(layer, window->layer_source);
	layers->port_select |= port << window->port_shift;
}

static void end_port(struct vop2_layers *layers, const struct vop2_soc *soc, unsigned int port,
		     unsigned int layers_so_far)
{
	unsigned int top = layers_so_far ? layers_so_far - 1 : OVL_NO_LAYERS;
	unsigned int mixers_skipped = layers_so_far ? soc->num_windows - layers_so_far : 0;

	/* The last port is wired to the end of the chain. */
	if (port == soc->num_ports - 1) {
		top = OVL_TOP_OF_LAST_PORT;
		mixers_skipped = 0;
	}

	layers->port_select |= OVL_TOP_LAYER(port, top);
	layers->background_delay[port] = soc->ports[port].background_delay -
					 MIXER_DELAY * mixers_skipped;
}

/* Shares the layers evenly among the ports that have an entry in @primaries, which goes lowest. */
struct vop2_layers vop2_layers_plan(const struct vop2_soc *soc,
				    const struct vop2_window_desc *const primaries[])
{
	unsigned long spare = GENMASK(soc->num_windows - 1, 0);
	unsigned int port, ports_left = 0, layer = 0;
	struct vop2_layers layers = { };

	for (port = 0; port < soc->num_ports; port++) {
		if (primaries[port]) {
			spare &= ~BIT(primaries[port] - soc->windows);
			ports_left++;
		}
	}

	for (port = 0; port < soc->num_ports; port++) {
		if (primaries[port]) {
			unsigned int end = layer + (soc->num_windows - layer) / ports_left--;

			place(&layers, layer++, port, primaries[port]);
			for (; layer < end; spare &= spare - 1)
				place(&layers, layer++, port, &soc->windows[__ffs(spare)]);
		}

		end_port(&layers, soc, port, layer);
	}

	return layers;
}

void vop2_layers_write(struct vop2 *vop2)
{
	u32 cluster_delay = 0, smart_delay = 0;
	unsigned int i;

	for (i = 0; i < vop2->soc->num_windows; i++) {
		const struct vop2_window_desc *window = &vop2->soc->windows[i];

		/* A Cluster has a field for each of its two sub-windows. */
		if (window->kind == VOP2_CLUSTER)
			cluster_delay |= (window->delay << 8 | window->delay) << window->delay_shift;
		else
			smart_delay |= (u32)window->delay << window->delay_shift;
	}

	/* At once, or no window would know whose config-done to obey. */
	vop2->overlay_control = OVL_LAYERS_IMMEDIATE;
	vop2_set(vop2, OVL_CONTROL, vop2->overlay_control);
	vop2_set(vop2, OVL_LAYER_SELECT, vop2->layers.layer_select);
	vop2_set(vop2, OVL_PORT_SELECT, vop2->layers.port_select);
	vop2_set(vop2, OVL_CLUSTER_DELAY, cluster_delay);
	vop2_set(vop2, OVL_SMART_DELAY, smart_delay);
	vop2_set(vop2, OVL_HDR_MIXER_SOURCE, 0);
}

void vop2_layers_set_yuv(struct vop2_port *port, bool yuv)
{
	struct vop2 *vop2 = port->vop2;

	lockdep_assert_held(&vop2->lock);

	vop2->overlay_control &= ~OVL_IN_YUV(port->id);
	vop2->overlay_control |= yuv ? OVL_IN_YUV(port->id) : 0;
	vop2_set(vop2, OVL_CONTROL, vop2->overlay_control);
}
