// SPDX-License-Identifier: GPL-2.0-only
/*
 * The overlay: one chain of layers and mixers that the ports cut among them, in
 * order. Every window must lie in exactly one layer, in use or not.
 *
 * The cuts are made once, since moving one would shift another port's layers in
 * mid-frame. A port then swaps the windows that it needs into its own layers,
 * and what it displaces is idle. The two registers that say all this latch with
 * one chosen port, so ports change them in turn. Only the cut between the first two
 * ports ever moves, while both are off: spliced, they share their layers evenly.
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

static u32 top_layer(const struct vop2_soc *soc, unsigned int port, unsigned int layers_so_far)
{
	/* The last port is wired to the end of the chain. */
	if (port == soc->num_ports - 1)
		return OVL_TOP_OF_LAST_PORT;

	return layers_so_far ? layers_so_far - 1 : OVL_NO_LAYERS;
}

static u8 background_delay(const struct vop2_soc *soc, unsigned int port, unsigned int layers_so_far)
{
	bool skips_mixers = layers_so_far && port != soc->num_ports - 1;

	return soc->ports[port].background_delay -
	       (skips_mixers ? MIXER_DELAY * (soc->num_windows - layers_so_far) : 0);
}

static void end_port(struct vop2_layers *layers, const struct vop2_soc *soc, unsigned int port,
		     unsigned int layers_so_far)
{
	layers->port_select |= OVL_TOP_LAYER(port, top_layer(soc, port, layers_so_far));
	layers->ports[port].count = layers_so_far - layers->ports[port].first;
	layers->ports[port].background_delay = background_delay(soc, port, layers_so_far);
}

/* Each primary goes lowest. What idle ports were given goes to the last one in use. */
struct vop2_layers vop2_layers_plan(const struct vop2_soc *soc, const struct vop2_share shares[])
{
	unsigned long left = 0, own;
	unsigned int port, window, last = 0, layer = 0;
	struct vop2_layers layers = { };

	vop2_for_each_window(window, soc)
		left |= BIT(window);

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

static struct vop2_cut shared_cut(const struct vop2_port *port, bool spliced)
{
	const struct vop2_layers *layers = &port->vop2->layers;
	u8 first = layers->ports[port->id].first, end = first + layers->ports[port->id].count;
	u8 middle = (layers->ports[0].count + layers->ports[1].count) / 2;

	if (spliced && port->id)
		first = middle;
	else if (spliced)
		end = middle;

	return (struct vop2_cut){
		.first = first,
		.count = end - first,
		.background_delay = background_delay(port->vop2->soc, port->id, end),
		.mixers = OVL_LAYER_MIXER(first + 1),
		.background_mixer = OVL_BACKGROUND_MIXER(port->id),
	};
}

static u32 layer_select(struct vop2 *vop2)
{
	u32 layer, select = 0;

	for (layer = 0; layer < vop2->soc->num_windows; layer++)
		select |= OVL_LAYER(layer, vop2->soc->windows[vop2->layers.window_in[layer]].layer_source);

	return select;
}

static void write_plan(struct vop2 *vop2)
{
	u64 cluster_delay = 0;
	u32 i, smart_delay = 0;

	vop2_for_each_window(i, vop2->soc) {
		const struct vop2_window_desc *window = &vop2->soc->windows[i];

		/* A Cluster has a field for each of its two sub-windows. */
		if (window->kind == VOP2_CLUSTER)
			cluster_delay |= (u64)(window->delay << 8 | window->delay) << window->delay_shift;
		else
			smart_delay |= (u32)window->delay << window->delay_shift;
	}

	vop2_set(vop2, OVL_LAYER_SELECT, layer_select(vop2));
	vop2_set(vop2, OVL_PORT_SELECT, vop2->layers.port_select);
	vop2_set(vop2, OVL_CLUSTER_DELAY, lower_32_bits(cluster_delay));
	if (upper_32_bits(cluster_delay))
		vop2_set(vop2, OVL_CLUSTER_DELAY + 4, upper_32_bits(cluster_delay));
	vop2_set(vop2, OVL_SMART_DELAY, smart_delay);
	vop2_set(vop2, OVL_HDR_MIXER_SOURCE, 0);
}

static void shared_reset(struct vop2 *vop2)
{
	vop2->restacker = NULL;

	/* At once, or no window would know whose config-done to obey. */
	vop2_set(vop2, OVL_CONTROL, OVL_LAYERS_IMMEDIATE);
	write_plan(vop2);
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

/* In place of a reset, while ports run: our cuts replace the bootloader's at @port's next frame. */
void vop2_layers_inherit(struct vop2_port *port)
{
	take_turn(port);
	write_plan(port->vop2);
}

/* False if that changes nothing. */
static bool set_port_select(struct vop2_port *port, u32 select)
{
	struct vop2 *vop2 = port->vop2;

	if (select == vop2->layers.port_select)
		return false;

	wait_for_turn(port);
	take_turn(port);
	vop2->layers.port_select = select;
	vop2_set(vop2, OVL_PORT_SELECT, select);
	return true;
}

static void shared_enable(struct vop2_port *port, bool in_yuv)
{
	struct vop2 *vop2 = port->vop2;
	struct vop2_port *half;
	u32 top;

	vop2_for_each_half(half, port)
		vop2_update(vop2, OVL_CONTROL, OVL_IN_YUV(half->id), in_yuv ? OVL_IN_YUV(half->id) : 0);

	if (port->id > 1)
		return;

	top = top_layer(vop2->soc, 0, shared_cut(&vop2->ports[0], port->right).count);
	set_port_select(port, (vop2->layers.port_select & ~OVL_TOP_LAYER(0, 0xf)) |
			OVL_TOP_LAYER(0, top));
}

/* A window obeys the config-done of its port, so it changes ports a frame before it opens. */
static void adopt_windows(struct vop2_port *port)
{
	struct vop2 *vop2 = port->vop2;
	u32 window, select = vop2->layers.port_select;
	struct vop2_port *half;

	vop2_for_each_half(half, port)
		for_each_set_bit(window, &half->stacked, VOP2_MAX_WINDOWS)
			select = with_port(select, &vop2->soc->windows[window], half->id);

	if (set_port_select(port, select))
		vop2_latch_now(port);
}

static void shared_gather(struct vop2_port *port)
{
	struct vop2 *vop2 = port->vop2;
	u32 window, select = vop2->layers.port_select;

	vop2_for_each_window(window, vop2->soc)
		select = with_port(select, &vop2->soc->windows[window], port->id);

	if (set_port_select(port, select))
		vop2_latch_now(port);
}

static bool swap_into_place(struct vop2_port *half, const struct rkdrm_stack *stack)
{
	struct vop2_layers *layers = &half->vop2->layers;
	u8 *place = &layers->window_in[half->cut.first], *found;
	bool changed = false;
	unsigned int i;

	for (i = 0; i < stack->count; i++, place++) {
		found = memchr(layers->window_in, vop2_window_of(half, &stack->layers[i]),
			       sizeof(layers->window_in));
		changed |= found != place;
		swap(*found, *place);
	}

	return changed;
}

static void shared_prepare(struct vop2_port *port, const struct rkdrm_stack *stack)
{
	struct vop2 *vop2 = port->vop2;
	struct vop2_port *half;
	bool changed = false;

	lockdep_assert_held(&vop2->lock);

	vop2_for_each_half(half, port)
		half->stacked = vop2_windows_in(half, stack);

	wait_for_turn(port);
	adopt_windows(port);

	vop2_for_each_half(half, port)
		changed |= swap_into_place(half, stack);

	if (changed) {
		take_turn(port);
		WRITE_ONCE(vop2->restack_due, port);
	}
}

static void shared_write(struct vop2_port *port, const struct rkdrm_stack *stack)
{
	struct vop2 *vop2 = port->vop2;

	/* Nobody else changes the layers meanwhile: they wait for this. */
	if (READ_ONCE(vop2->restack_due) != port)
		return;

	vop2_set(vop2, OVL_LAYER_SELECT, layer_select(vop2));
	WRITE_ONCE(vop2->restack_due, NULL);
}

const struct vop2_overlay_ops vop2_shared_overlay = {
	.cut = shared_cut,
	.reset = shared_reset,
	.enable = shared_enable,
	.prepare = shared_prepare,
	.write = shared_write,
	.gather = shared_gather,
};
