// SPDX-License-Identifier: GPL-2.0-only
/* A video port: timing, output mode, standby and the steps of a commit. */

#include <linux/bitfield.h>
#include <linux/math64.h>

#include <rkdrm/margins.h>

#include "vop2.h"

static u32 active_span(const struct rkdrm_axis *axis, u32 offset)
{
	u32 start = offset + rkdrm_axis_start(axis);

	return VOP2_PAIR(start, start + axis->active);
}

static u32 lines_in(const struct rkdrm_timing *timing, u32 us)
{
	u32 pixels = mul_u64_u32_div(timing->pixel_hz, us, USEC_PER_SEC);

	return DIV_ROUND_UP(pixels, rkdrm_axis_total(&timing->h));
}

static void write_timing(struct vop2_port *port, const struct rkdrm_timing *timing)
{
	const struct rkdrm_axis field = rkdrm_timing_field(timing), *h = &timing->h, *v = &field;
	u32 delay = port->vop2->layers.ports[port->id].background_delay;
	u32 lines = rkdrm_axis_total(v);

	if (timing->interlaced) {
		vop2_port_set(port, PORT_V_SYNC_FIELD1, VOP2_PAIR(lines, lines + v->sync_len));
		vop2_port_set(port, PORT_V_ACTIVE_FIELD1, active_span(v, lines + 1));
		lines += lines + 1;
	}

	vop2_port_set(port, PORT_H_TOTAL_SYNC, VOP2_PAIR(rkdrm_axis_total(h), h->sync_len));
	vop2_port_set(port, PORT_V_TOTAL_SYNC, VOP2_PAIR(lines, v->sync_len));
	vop2_port_set(port, PORT_H_ACTIVE, active_span(h, 0));
	vop2_port_set(port, PORT_V_ACTIVE, active_span(v, 0));

	/* The overlay runs ahead of the port, two pixels a cycle. */
	vop2_port_set(port, PORT_PRESCAN, VOP2_PAIR(delay + h->active / 2 - 1, h->sync_len));

	port->last_safe_line = lines - min(lines, lines_in(timing, VOP2_WRITE_US) + 1);
}

static bool sends_10_bits(const struct vop2_port *port, const struct rkdrm_crtc_state *state)
{
	unsigned int i;

	for_each_set_bit(i, &state->interfaces, RKDRM_INTERFACE_COUNT)
		if (!port->vop2->soc->interfaces[i].takes_10_bits)
			return false;

	return port->desc->has_10_bits;
}

u32 vop2_output_mode(const struct vop2_port *port, const struct rkdrm_crtc_state *state)
{
	/* A narrow panel hangs on the top pins of each colour. */
	if (state->interfaces & BIT(RKDRM_INTERFACE_RGB))
		return OUTPUT_888;

	switch (state->route.bus.packing) {
	case RKDRM_PACK_666:
		return OUTPUT_666;
	case RKDRM_PACK_565:
		return OUTPUT_565;
	case RKDRM_PACK_YUV420:
		return OUTPUT_YUV420;
	default:
		return sends_10_bits(port, state) ? OUTPUT_101010 : OUTPUT_888;
	}
}

static u32 mipi_control(const struct rkdrm_route *route)
{
	u32 control = route->pacing ? MIPI_HOLD : 0;

	if (route->split == RKDRM_SPLIT_LEFT_RIGHT)
		control |= MIPI_TWO_CHANNELS | (route->swap_channels ? MIPI_SWAP_CHANNELS : 0);
	if (route->bus.packing == RKDRM_PACK_YUV420)
		control |= MIPI_HALVE_CLOCK | MIPI_LOCK_HALF_CLOCK;

	return control;
}

static u32 port_control(const struct vop2_port *port, const struct rkdrm_crtc_state *state)
{
	static const u32 dithers[] = {
		[RKDRM_DEPTH_666] = PORT_DITHER_DOWN | PORT_DITHER_TO_666,
		[RKDRM_DEPTH_565] = PORT_DITHER_DOWN,
	};
	static const u32 swaps[] = {
		[RKDRM_SWAP_RB] = PORT_SWAP_RB,
		[RKDRM_SWAP_RG] = PORT_SWAP_RG,
		[RKDRM_SWAP_GB] = PORT_SWAP_GB,
	};
	const struct rkdrm_pixel_bus *bus = &state->route.bus;
	u32 control = FIELD_PREP(PORT_OUTPUT_MODE, vop2_output_mode(port, state)) |
		      dithers[bus->depth] | swaps[rkdrm_pixel_bus_port_swap(bus)];

	control |= rkdrm_pixel_bus_is_yuv(bus) ? PORT_YUV_OUT : PORT_DITHER_TO_8_BITS;
	if (bus->packing == RKDRM_PACK_BT656)
		control |= PORT_TWO_CLOCKS_A_PIXEL;
	if (state->timing.interlaced)
		control |= PORT_INTERLACE | PORT_FRAMES_TO_FIELDS | PORT_FIELD_POLARITY;

	return control;
}

static int port_check(struct rkdrm_crtc *crtc, const struct rkdrm_crtc_state *state,
		      struct rkdrm_reason *why)
{
	return vop2_mixers_check(crtc->hw, &state->stack, why) ?: rkdrm_margins_check(state, why);
}

static void update_control(struct vop2_port *port, u32 mask, u32 value)
{
	guard(mutex)(&port->vop2->lock);

	vop2_port_update(port, PORT_CONTROL, mask, value);
}

static int port_enable(struct rkdrm_crtc *crtc, const struct rkdrm_crtc_state *state)
{
	struct vop2_port *port = crtc->hw;
	int ret;

	ret = vop2_port_power_on(port, state);
	if (ret)
		return ret;

	port->frame_us = rkdrm_timing_frame_us(&state->timing);

	update_control(port, U32_MAX, port_control(port, state) | PORT_STANDBY);
	write_timing(port, &state->timing);
	vop2_look_write(port, state);
	vop2_mixers_write(port, state);
	if (port->desc->color.cube_size)
		vop2_cube_write(port, NULL);

	port->mipi_control = mipi_control(&state->route);
	vop2_port_set(port, PORT_MIPI_CONTROL, port->mipi_control);

	/* A bootloader may have used these. */
	vop2_port_set(port, PORT_COLOR_BARS, 0);

	return 0;
}

static void take_triggers(struct vop2_port *port, bool take)
{
	scoped_guard(spinlock_irq, &port->vop2->latch_lock)
		port->takes_triggers = take;
}

static void port_trigger(struct rkdrm_crtc *crtc)
{
	struct vop2_port *port = crtc->hw;
	unsigned long flags;

	spin_lock_irqsave(&port->vop2->latch_lock, flags);
	if (port->takes_triggers)
		writel_relaxed(port->mipi_control | MIPI_SEND_FRAME,
			       port->vop2->regs + PORT_BASE(port->id) + PORT_MIPI_CONTROL);
	spin_unlock_irqrestore(&port->vop2->latch_lock, flags);
}

static void port_start(struct rkdrm_crtc *crtc)
{
	struct vop2_port *port = crtc->hw;

	/* Leaving standby acts at once, so the timing must be on its way. */
	vop2_latch_request(port);
	update_control(port, PORT_STANDBY, 0);
	take_triggers(port, true);

	WRITE_ONCE(port->underrun_masked, true);
}

/* No frame starts in standby, and the next one must not touch a buffer long gone. */
static void let_go_of_memory(struct vop2_port *port)
{
	unsigned int window;

	for_each_set_bit(window, &port->stacked, VOP2_MAX_WINDOWS)
		vop2_window_close(&port->vop2->windows[window]);
	port->stacked = 0;

	if (port->desc->color.cube_size)
		vop2_cube_write(port, NULL);
	update_control(port, PORT_GAMMA, 0);
	vop2_writeback.end(port->crtc);

	vop2_latch_now(port);
	vop2_latch_forget(port);
}

static void port_stop(struct rkdrm_crtc *crtc)
{
	struct vop2_port *port = crtc->hw;
	u32 timeout_us = vop2_timeout_us(port);

	vop2_irq_set(port, IRQ_UNDERRUN, false);
	let_go_of_memory(port);

	/* Standby begins when the frame ends. Gating the bus clock earlier can hang the bus. */
	reinit_completion(&port->in_standby);
	vop2_irq_set(port, IRQ_STANDBY, true);
	update_control(port, PORT_STANDBY, PORT_STANDBY);
	if (!wait_for_completion_timeout(&port->in_standby, usecs_to_jiffies(timeout_us)))
		dev_err(port->vop2->part.dev, "video port %u: not in standby within %u us\n",
			port->id, timeout_us);
	vop2_irq_set(port, IRQ_STANDBY, false);
	take_triggers(port, false);
}

static void port_disable(struct rkdrm_crtc *crtc)
{
	vop2_port_power_off(crtc->hw);
}

static void port_reconnect(struct rkdrm_crtc *crtc, const struct rkdrm_crtc_state *state)
{
	u32 depth = PORT_OUTPUT_MODE | PORT_DITHER_DOWN | PORT_DITHER_TO_666;
	struct vop2_port *port = crtc->hw;

	update_control(port, depth, port_control(port, state) & depth);
	scoped_guard(mutex, &port->vop2->lock)
		vop2_interfaces_connect(port, state);
	vop2_latch_now(port);
}

static void port_prepare(struct rkdrm_crtc *crtc, const struct rkdrm_crtc_state *state)
{
	struct vop2_port *port = crtc->hw;

	if (!(state->changes & (RKDRM_NEW_GAMMA | RKDRM_NEW_STACK)))
		return;

	guard(mutex)(&port->vop2->lock);

	if (state->changes & RKDRM_NEW_GAMMA)
		vop2_gamma_prepare(port, state);
	if (state->changes & RKDRM_NEW_STACK)
		vop2_layers_prepare(port, &state->stack);
}

static void write_changes(struct vop2_port *port, const struct rkdrm_update *update)
{
	if (update->changes & RKDRM_NEW_STACK)
		vop2_layers_write(port);
	if (update->changes & (RKDRM_NEW_STACK | RKDRM_NEW_LOOK))
		vop2_mixers_write(port, update->port);
	if (update->changes & RKDRM_NEW_LOOK)
		vop2_look_write(port, update->port);
	if (update->changes & RKDRM_NEW_CUBE && port->desc->color.cube_size)
		vop2_cube_write(port, update->port->cube);
}

static void write_plane(const struct rkdrm_plane_state *state)
{
	struct rkdrm_plane *plane = to_rkdrm_plane(state->base.plane);
	struct vop2_window *window = plane->hw;

	if (state->base.visible)
		window->type->show(window, plane->area, state);
	else
		window->type->close(window, plane->area);
}

static void port_flush(struct rkdrm_crtc *crtc, const struct rkdrm_update *update)
{
	struct vop2_port *port = crtc->hw;
	unsigned int i;

	if (!update->only_moves)
		vop2_latch_dodge(port);

	if (update->changes)
		write_changes(port, update);
	for (i = 0; i < update->num_planes; i++)
		write_plane(update->planes[i]);
	if (update->capture)
		vop2_writeback_begin(port, update->port, update->capture);

	vop2_latch_request_with(port, update->capture ? CONFIG_DONE_WRITEBACK : 0);

	/* Underruns count from the first picture on. */
	if (READ_ONCE(port->underrun_masked)) {
		WRITE_ONCE(port->underrun_masked, false);
		vop2_irq_watch_faults(port);
	}
}

static bool port_latched(struct rkdrm_crtc *crtc)
{
	return vop2_latch_done(crtc->hw);
}

static void port_set_vblank_irq(struct rkdrm_crtc *crtc, bool on)
{
	vop2_irq_set(crtc->hw, IRQ_FRAME_START, on);
}

const struct rkdrm_crtc_ops vop2_port_ops = {
	.check = port_check,
	.enable = port_enable,
	.start = port_start,
	.stop = port_stop,
	.disable = port_disable,
	.reconnect = port_reconnect,
	.prepare = port_prepare,
	.flush = port_flush,
	.latched = port_latched,
	.set_vblank_irq = port_set_vblank_irq,
	.trigger = port_trigger,
	.debug = &vop2_debug_ops,
};
