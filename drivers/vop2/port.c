// SPDX-License-Identifier: GPL-2.0-only
/* A video port: timing, output mode, standby and the steps of a commit. */

#include <linux/bitfield.h>
#include <linux/delay.h>
#include <linux/reset.h>

#include <rkdrm/margins.h>

#include "vop2.h"

#define RESET_US	10

/* The levels are Rockchip's. */
#define URGENCY	(URGENCY_ENABLE | FIELD_PREP(URGENCY_BEGINS, 4) | FIELD_PREP(URGENCY_ENDS, 6))

static int port_adapt(struct rkdrm_crtc *crtc, const struct rkdrm_timing *timing,
		      struct rkdrm_route *route, struct rkdrm_reason *why)
{
	return vop2_signal_adapt(crtc->hw, timing, route, why) ?:
	       vop2_dsc_adapt(crtc->hw, timing, route, why);
}

static int port_check(struct rkdrm_crtc *crtc, const struct rkdrm_crtc_state *state,
		      struct rkdrm_reason *why)
{
	return vop2_mixers_check(crtc->hw, state, why) ?:
	       rkdrm_margins_check(state, why) ?:
	       vop2_dividers_check(crtc->hw, state, why) ?:
	       vop2_dsc_check(crtc->hw, state, why) ?:
	       vop2_handover_check(crtc->hw, state, why) ?:
	       vop2_splice_check_port(crtc->hw, state, why);
}

static void update_control(struct vop2_port *port, u32 mask, u32 value)
{
	guard(mutex)(&port->vop2->lock);

	vop2_port_update(port, PORT_CONTROL, mask, value);
}

/* A port that is about to run dry has its reads served first. */
static void allow_urgency(struct vop2_port *port)
{
	unsigned int bus;

	for (bus = 0; bus < VOP2_BUSES; bus++)
		vop2_update(port->vop2, SYS_BUS_URGENCY(bus), URGENCY_FROM_PORT(port->id),
			    URGENCY_FROM_PORT(port->id));
}

static void write_mixers(struct vop2_port *port, const struct rkdrm_crtc_state *state)
{
	struct vop2_port *half;

	vop2_for_each_half(half, port)
		vop2_mixers_write(half, state);
}

static int port_enable(struct rkdrm_crtc *crtc, const struct rkdrm_crtc_state *state)
{
	struct vop2_port *port = crtc->hw;
	int ret;

	ret = vop2_port_power_on(port, state);
	if (ret)
		return ret;

	port->was_running = false;
	port->frame_us = rkdrm_timing_frame_us(&state->timing);

	scoped_guard(mutex, &port->vop2->lock)
		vop2_signal_write(port, state);
	vop2_color_reset(port, state);
	write_mixers(port, state);

	/* A bootloader may have used the bars. */
	vop2_port_set(port, PORT_COLOR_BARS, port->desc->can_be_urgent ? URGENCY : 0);
	if (port->desc->can_be_urgent)
		allow_urgency(port);

	vop2_mcu_enable(port, state);

	ret = vop2_dsc_enable(port, state);
	if (ret)
		vop2_port_power_off(port);

	return ret;
}

static int port_inherit(struct rkdrm_crtc *crtc, const struct rkdrm_crtc_state *state)
{
	struct vop2_port *port = crtc->hw;
	int ret;

	port->was_running = true;
	port->frame_us = rkdrm_timing_frame_us(&state->timing);

	ret = vop2_port_power_on(port, state);
	if (ret)
		return ret;

	scoped_guard(mutex, &port->vop2->lock)
		vop2_signal_write(port, state);

	/* The panel shows its own memory meanwhile. */
	if (rkdrm_route_is_mcu(&state->route)) {
		rkdrm_mcu_bus_hold_as_found(&port->mcu);
		vop2_mcu_enable(port, state);
	}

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

/*
 * Without the reset, RK3588's timing can go wrong after a change of mode. Rockchip's
 * kernel asserts it a moment later, but our links are up, and would send a false start.
 */
static void leave_standby(struct vop2_port *port)
{
	struct reset_control *reset = port->was_running ? NULL : port->reset;

	reset_control_assert(reset);
	update_control(port, PORT_STANDBY, 0);
	if (reset)
		udelay(RESET_US);
	reset_control_deassert(reset);
}

static void port_start(struct rkdrm_crtc *crtc)
{
	struct vop2_port *port = crtc->hw;

	vop2_port_needs_windows(port, true);
	WRITE_ONCE(port->underrun_masked, true);

	if (port->on_mcu_bus) {
		vop2_latch_request(port);
		rkdrm_mcu_bus_start(&port->mcu);
		return;
	}

	/* Leaving standby acts at once, so the timing must be on its way. */
	vop2_latch_request(port);
	leave_standby(port);
	vop2_dsc_start(port);
	take_triggers(port, true);
	vop2_interfaces_release_resets(port);
}

/* No frame starts in standby, and the next one must not touch a buffer long gone. */
static void let_go_of_memory(struct vop2_port *port)
{
	struct vop2_port *half;
	unsigned int window;

	vop2_for_each_half(half, port) {
		for_each_set_bit(window, &half->stacked, VOP2_MAX_WINDOWS)
			vop2_window_close(&port->vop2->windows[window]);
		half->stacked = 0;
		update_control(half, PORT_GAMMA, 0);
	}

	vop2_cube_write(port, NULL);
	vop2_writeback.end(port->crtc);

	vop2_latch_now(port);
}

static void port_stop(struct rkdrm_crtc *crtc)
{
	struct vop2_port *port = crtc->hw;
	u32 timeout_us = vop2_timeout_us(port);

	vop2_irq_set(port, IRQ_UNDERRUN, false);
	if (port->on_mcu_bus)
		rkdrm_mcu_bus_stop(&port->mcu);

	let_go_of_memory(port);
	vop2_dsc_stop(port);
	vop2_port_needs_windows(port, false);
	vop2_latch_forget(port);

	/* It stays out of standby, for the panel's last commands. */
	if (port->on_mcu_bus) {
		rkdrm_mcu_bus_ready_for_commands(&port->mcu);
		return;
	}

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
	struct vop2_port *port = crtc->hw;

	if (port->on_mcu_bus)
		update_control(port, PORT_STANDBY, PORT_STANDBY);
	port->on_mcu_bus = false;

	vop2_port_power_off(port);
}

static void port_reconnect(struct rkdrm_crtc *crtc, const struct rkdrm_crtc_state *state)
{
	u32 depth = PORT_OUTPUT_MODE | PORT_DITHER_DOWN | PORT_DITHER_TO_666;
	struct vop2_port *port = crtc->hw;

	update_control(port, depth, vop2_port_control(port, state) & depth);
	vop2_dividers_write(port, state);
	scoped_guard(mutex, &port->vop2->lock)
		vop2_interfaces_connect(port, state);
	vop2_interfaces_release_resets(port);
	vop2_latch_now(port);
}

static void port_prepare(struct rkdrm_crtc *crtc, const struct rkdrm_crtc_state *state)
{
	struct vop2_port *port = crtc->hw;

	/* A frame that began in the middle of this flush would find the window closed. */
	if (state->inherits && !port->on_mcu_bus)
		vop2_latch_now(port);

	if (!(state->changes & (RKDRM_NEW_GAMMA | RKDRM_NEW_STACK)))
		return;

	guard(mutex)(&port->vop2->lock);

	if (state->changes & RKDRM_NEW_GAMMA)
		vop2_gamma_prepare(port, state);
	if (state->changes & RKDRM_NEW_STACK)
		port->vop2->overlay->prepare(port, &state->stack);
}

static void write_changes(struct vop2_port *port, const struct rkdrm_update *update)
{
	if (update->port->inherits)
		vop2_handover_reset_window(port);
	if (update->changes & RKDRM_NEW_STACK)
		port->vop2->overlay->write(port, &update->port->stack);
	if (update->changes & (RKDRM_NEW_STACK | RKDRM_NEW_LOOK))
		write_mixers(port, update->port);
	if (update->changes & RKDRM_NEW_LOOK)
		vop2_look_write(port, update->port);
	if (update->changes & RKDRM_NEW_CUBE)
		vop2_cube_write(port, update->port->cube);
}

static void write_update(struct vop2_port *port, const struct rkdrm_update *update)
{
	unsigned int i;

	/* A move across the seam changes both windows. */
	if (!update->only_moves || port->right)
		vop2_latch_dodge(port);

	if (update->changes)
		write_changes(port, update);
	for (i = 0; i < update->num_planes; i++)
		vop2_plane_write(port, update->planes[i]);
	if (update->capture)
		vop2_writeback_begin(port, update->port, update->capture);

	vop2_latch_request_with(port, update->capture ? CONFIG_DONE_WRITEBACK : 0);

	/* Underruns count from the first picture on. */
	if (READ_ONCE(port->underrun_masked)) {
		WRITE_ONCE(port->underrun_masked, false);
		vop2_irq_watch_faults(port);
	}
}

static void port_flush(struct rkdrm_crtc *crtc, const struct rkdrm_update *update)
{
	struct vop2_port *port = crtc->hw;

	if (!port->on_mcu_bus) {
		write_update(port, update);
		return;
	}

	spin_lock(&port->mcu_lock);
	write_update(port, update);
	rkdrm_mcu_bus_picture_changed(&port->mcu);
	spin_unlock(&port->mcu_lock);
}

static bool port_latched(struct rkdrm_crtc *crtc)
{
	/* A cursor's request may follow, and would hide a latch that came just before it. */
	if (vop2_latch_dodge(crtc->hw))
		return true;

	vop2_mcu_want_frame(crtc->hw);
	return false;
}

static void port_set_vblank_irq(struct rkdrm_crtc *crtc, bool on)
{
	struct vop2_port *port = crtc->hw;

	vop2_irq_set(port, IRQ_FRAME_START, on);
	if (port->on_mcu_bus)
		rkdrm_mcu_bus_set_vblank(&port->mcu, on);
}

const struct rkdrm_crtc_ops vop2_port_ops = {
	.adapt = port_adapt,
	.bus_hz = vop2_bus_hz,
	.check = port_check,
	.enable = port_enable,
	.inherit = port_inherit,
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
