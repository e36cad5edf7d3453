// SPDX-License-Identifier: GPL-2.0-only
/*
 * The overlay: one chain of layers and mixers that the ports cut among them, in
 * order. Every window must lie in exactly one layer, in use or not.
 *
 * The cuts are made once, since moving one would shift another port's layers in
 * mid-frame. A port then swaps the windows that it needs into its own layers,
 * and what it displaces is idle. The two registers that say all this latch with
 * one chosen port, so ports change them in turn.
 */

#include <linux/bitfield.h>
#include <linux/iopoll.h>

#include "vop2.h"

/* Each mixer that a port's pixels do not pass through saves them this many cycles. */
#define MIXER_DELAY	2
#define PORT_FIELD	GENMASK(1, 0)

static u32 with_port(u32 port_select, const struct vop2_window_desc *window, u32 port)
{
	return (port_select & ~(PORT_FIELD << window->port_shift)) | port << window->port_shift;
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
	layers->ports[port].count = layers_so_far - layers->ports[port].first;
	layers->ports[port].background_delay = soc->ports[port].background_delay -
					       MIXER_DELAY * mixers_skipped;
}

/* Each primary goes lowest. What idle ports were given goes to the last one in use. */
struct vop2_layers vop2_layers_plan(const struct vop2_soc *soc, const struct vop2_share shares[])
{
	unsigned long left = GENMASK(soc->num_windows - 1, 0), own;
	unsigned int port, window, last = 0, layer = 0;
	struct vop2_layers layers = { };

	for (port = 0; port < soc->num_ports; port++)
		if (shares[port].used)
			last = port;

	for (port = 0; port < soc->num_ports; port++) {
		own = !shares[port].used ? 0 : port == last ? left : shares[port].windows;
		left &= ~own;
		layers.ports[port].first = layer;

		for (; own; own &= ~BIT(window)) {
			window = own & BIT(shares[port].primary) ? shares[port].primary : __ffs(own);
			layers.window_in[layer++] = window;
			layers.port_select = with_port(layers.port_select, &soc->windows[window], port);
		}

		end_port(&layers, soc, port, layer);
	}

	return layers;
}

static u32 layer_select(struct vop2 *vop2)
{
	u32 layer, select = 0;

	for (layer = 0; layer < vop2->soc->num_windows; layer++)
		select |= OVL_LAYER(layer, vop2->soc->windows[vop2->layers.window_in[layer]].layer_source);

	return select;
}

void vop2_layers_reset(struct vop2 *vop2)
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

	vop2->restacker = NULL;

	/* At once, or no window would know whose config-done to obey. */
	vop2_set(vop2, OVL_CONTROL, OVL_LAYERS_IMMEDIATE);
	vop2_set(vop2, OVL_LAYER_SELECT, layer_select(vop2));
	vop2_set(vop2, OVL_PORT_SELECT, vop2->layers.port_select);
	vop2_set(vop2, OVL_CLUSTER_DELAY, cluster_delay);
	vop2_set(vop2, OVL_SMART_DELAY, smart_delay);
	vop2_set(vop2, OVL_HDR_MIXER_SOURCE, 0);
}

/* A read gives what is latched. */
static bool is_settled(struct vop2 *vop2)
{
	u32 select = readl_relaxed(vop2->regs + OVL_LAYER_SELECT);

	return !READ_ONCE(vop2->restack_due) &&
	       (select & GENMASK(4 * vop2->soc->num_windows - 1, 0)) == layer_select(vop2);
}

static void wait_for_turn(struct vop2_port *port)
{
	struct vop2 *vop2 = port->vop2;
	struct vop2_port *other = vop2->restacker;
	bool settled;

	if (!other || other == port)
		return;

	if (readx_poll_timeout(is_settled, vop2, settled, settled, vop2_poll_us(other),
			       vop2_timeout_us(other)))
		dev_err_ratelimited(vop2->part.dev, "video port %u: its layers did not latch within %u us\n",
				    other->id, vop2_timeout_us(other));

	vop2->restacker = NULL;
}

static void take_turn(struct vop2_port *port)
{
	port->vop2->restacker = port;
	vop2_update(port->vop2, OVL_CONTROL, OVL_LAYERS_IMMEDIATE | OVL_LAYERS_LATCH_WITH,
		    FIELD_PREP(OVL_LAYERS_LATCH_WITH, port->id));
}

/* A window obeys the config-done of its port, so it changes ports a frame before it opens. */
static void adopt_windows(struct vop2_port *port)
{
	struct vop2 *vop2 = port->vop2;
	u32 window, select = vop2->layers.port_select;

	for_each_set_bit(window, &port->stacked, VOP2_MAX_WINDOWS)
		select = with_port(select, &vop2->soc->windows[window], port->id);

	if (select == vop2->layers.port_select)
		return;

	take_turn(port);
	vop2->layers.port_select = select;
	vop2_set(vop2, OVL_PORT_SELECT, select);
	vop2_latch_now(port);
}

static bool swap_into_place(struct vop2_port *port, const struct rkdrm_stack *stack)
{
	struct vop2_layers *layers = &port->vop2->layers;
	u8 *place = &layers->window_in[layers->ports[port->id].first], *found;
	bool changed = false;
	unsigned int i;

	for (i = 0; i < stack->count; i++, place++) {
		found = memchr(layers->window_in, stack->layers[i].window, VOP2_MAX_WINDOWS);
		changed |= found != place;
		swap(*found, *place);
	}

	return changed;
}

void vop2_layers_prepare(struct vop2_port *port, const struct rkdrm_stack *stack)
{
	struct vop2 *vop2 = port->vop2;
	unsigned int i;

	lockdep_assert_held(&vop2->lock);

	port->stacked = 0;
	for (i = 0; i < stack->count; i++)
		port->stacked |= BIT(stack->layers[i].window);

	wait_for_turn(port);
	adopt_windows(port);

	if (swap_into_place(port, stack)) {
		take_turn(port);
		WRITE_ONCE(vop2->restack_due, port);
	}
}

void vop2_layers_write(struct vop2_port *port)
{
	struct vop2 *vop2 = port->vop2;

	/* Nobody else changes the layers meanwhile: they wait for this. */
	if (READ_ONCE(vop2->restack_due) != port)
		return;

	vop2_set(vop2, OVL_LAYER_SELECT, layer_select(vop2));
	WRITE_ONCE(vop2->restack_due, NULL);
}
