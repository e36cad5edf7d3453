// SPDX-License-Identifier: GPL-2.0-only
/* A VOP as a video port: power, timing, standby and the flush. */

#include <linux/delay.h>
#include <linux/pm_runtime.h>

#include <rkdrm/handover.h>
#include <rkdrm/margins.h>
#include <rkdrm/runtime_pm.h>

#include "vop.h"

#define MAX_BUS_REQUESTS	30

static u32 active_span(const struct rkdrm_axis *axis, u32 offset)
{
	u32 start = offset + rkdrm_axis_start(axis);

	return VOP_PAIR(start, start + axis->active);
}

static void set_timing(struct vop *vop, const struct rkdrm_timing *timing)
{
	const struct rkdrm_axis field = rkdrm_timing_field(timing), *h = &timing->h, *v = &field;
	const struct vop_fields *fields = vop->soc->fields;
	u32 lines = rkdrm_axis_total(v);

	vop_set(vop, fields->interlace, timing->interlaced);
	vop_set(vop, fields->split_frames, timing->interlaced);
	if (timing->interlaced) {
		vop_set(vop, fields->v_sync_field1, VOP_PAIR(lines, lines + v->sync_len));
		vop_set(vop, fields->v_active_field1, active_span(v, lines + 1));
		lines += lines + 1;
	}

	vop_set(vop, fields->h_total_sync, VOP_PAIR(rkdrm_axis_total(h), h->sync_len));
	vop_set(vop, fields->v_total_sync, VOP_PAIR(lines, v->sync_len));
	vop_set(vop, fields->h_active, active_span(h, 0));
	vop_set(vop, fields->v_active, active_span(v, 0));
}

/* The block may have lost its registers, or still hold a bootloader's. */
static void set_defaults(struct vop *vop)
{
	const struct vop_fields *fields = vop->soc->fields;

	vop_forget_registers(vop);

	vop_set(vop, fields->standby, 1);
	vop_set(vop, fields->one_config_done, 1);
	vop_set(vop, fields->limit_requests, 1);
	vop_set(vop, fields->max_requests, MAX_BUS_REQUESTS);
	vop_set(vop, fields->widen_565, 1);

	vop_set(vop, fields->pins_low, 0);
	vop_set(vop, fields->dither_by_frames, 0);
	vop_set(vop, fields->blank, 0);
}

/* A bootloader's picture may need some bits that we never use, so those go with its window. */
static void clear_picture(struct vop *vop, const struct rkdrm_crtc_state *state)
{
	const struct vop_fields *fields = vop->soc->fields;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(fields->unused); i++)
		vop_set(vop, fields->unused[i], 0);

	vop_windows_reset(vop, state);
}

/* A held VOP sends a frame for each trigger, and only as fast as the DSI host takes it. */
static void set_hold(struct vop *vop, bool on)
{
	vop_set(vop, vop->soc->fields->hold, on);
	vop_set(vop, vop->soc->fields->dsi_flow_control, on);
	vop_set(vop, vop->soc->fields->send_frame, 0);
}

static int power_on(struct vop *vop)
{
	int ret;

	/* This starts the IOMMU too. */
	ret = rkdrm_runtime_get(vop->part.dev);
	if (ret)
		return ret;

	ret = clk_bulk_prepare_enable(ARRAY_SIZE(vop->bus_clocks), vop->bus_clocks);
	if (ret)
		pm_runtime_put_sync(vop->part.dev);

	return ret;
}

static int take_up(struct vop *vop, const struct rkdrm_crtc_state *state)
{
	int ret = power_on(vop);

	if (ret) {
		dev_err(vop->part.dev, "cannot power up: %pe\n", ERR_PTR(ret));
		return ret;
	}

	vop->route = state->route;
	vop->frame_us = rkdrm_timing_frame_us(&state->timing);

	vop_irq_set(vop, U16_MAX, false);
	WRITE_ONCE(vop->powered, true);
	vop_irq_set(vop, vop->soc->irqs->bus_error, true);
	return 0;
}

static int crtc_enable(struct rkdrm_crtc *crtc, const struct rkdrm_crtc_state *state)
{
	struct vop *vop = crtc->hw;
	int ret = take_up(vop, state);

	if (ret)
		return ret;

	scoped_guard(spinlock_irq, &vop->lock) {
		set_defaults(vop);
		clear_picture(vop, state);
		set_timing(vop, &state->timing);
		vop_look_reset(vop, state);
		vop_output_set(vop, state);
		set_hold(vop, vop->route.pacing == RKDRM_PACE_TRIGGER);
		vop_write_changes(vop);
	}

	if (vop->soc->mcu)
		vop_mcu_enable(vop, state);

	return 0;
}

/* The output has been set up for the polarities that the VOP has, so those stay too. */
static int crtc_inherit(struct rkdrm_crtc *crtc, const struct rkdrm_crtc_state *state)
{
	struct vop *vop = crtc->hw;
	int ret = take_up(vop, state);

	if (ret)
		return ret;

	vop->format.mode = vop_output_mode(vop->soc, state);
	vop->format.swap = rkdrm_pixel_bus_port_swap(&state->route.bus);

	scoped_guard(spinlock_irq, &vop->lock) {
		set_defaults(vop);
		vop_set(vop, vop->soc->fields->standby, 0);
		vop_look_reset(vop, state);
		set_hold(vop, vop->route.pacing == RKDRM_PACE_TRIGGER);
		vop_write_changes(vop);
	}

	/* The panel shows its own memory meanwhile. */
	if (rkdrm_route_is_mcu(&vop->route)) {
		rkdrm_mcu_bus_hold_as_found(&vop->mcu);
		vop_mcu_enable(vop, state);
	}

	return 0;
}

static void set_standby(struct vop *vop, bool on)
{
	scoped_guard(spinlock_irq, &vop->lock) {
		vop_set(vop, vop->soc->fields->standby, on);
		vop->scanning = !on;
		vop_write_changes(vop);
	}
}

static void crtc_start(struct rkdrm_crtc *crtc)
{
	struct vop *vop = crtc->hw;

	WRITE_ONCE(vop->underrun_masked, true);

	if (rkdrm_route_is_mcu(&vop->route)) {
		rkdrm_mcu_bus_start(&vop->mcu);
		return;
	}

	/* Leaving standby acts at once, so the timing must be on its way. */
	scoped_guard(spinlock_irq, &vop->lock)
		vop_request_latch(vop);
	set_standby(vop, false);
}

/* Standby begins when the frame ends. Gating the bus clock earlier can hang the bus. */
static void enter_standby(struct vop *vop)
{
	u16 standby_irq = vop->soc->irqs->standby;

	reinit_completion(&vop->in_standby);
	vop_irq_set(vop, standby_irq, true);
	set_standby(vop, true);

	if (!standby_irq)
		fsleep(vop->frame_us);
	else if (!wait_for_completion_timeout(&vop->in_standby, usecs_to_jiffies(vop_timeout_us(vop))))
		dev_err(vop->part.dev, "not in standby within %u us\n", vop_timeout_us(vop));

	vop_irq_set(vop, standby_irq, false);
}

/* For a VOP that is not on an MCU bus. */
static void stop_scanning(struct vop *vop)
{
	/* The first frame after standby must not fetch a buffer long gone. */
	scoped_guard(spinlock_irq, &vop->lock) {
		set_hold(vop, false);
		vop_windows_close(vop);
		vop_request_latch(vop);
	}
	vop_wait_for_latch(vop);
	enter_standby(vop);
}

static void crtc_stop(struct rkdrm_crtc *crtc)
{
	struct vop *vop = crtc->hw;

	vop_irq_set(vop, vop->soc->irqs->underrun, false);

	/* An MCU bus stays out of standby, for the panel's last commands. */
	if (rkdrm_route_is_mcu(&vop->route))
		vop_mcu_stop(vop);
	else
		stop_scanning(vop);
}

static void fall_silent(struct vop *vop)
{
	set_standby(vop, true);

	vop_irq_set(vop, U16_MAX, false);
	WRITE_ONCE(vop->powered, false);
	synchronize_irq(vop->irq);
}

/* The core keeps it powered. */
void vop_halt(struct rkdrm_part *part, const struct rkdrm_found_port *port)
{
	struct vop *vop = container_of(part, struct vop, part);

	if (vop_get_latched(vop, vop->soc->fields->standby))
		return;

	vop_irq_set(vop, U16_MAX, false);
	WRITE_ONCE(vop->powered, true);
	scoped_guard(spinlock_irq, &vop->lock)
		vop_forget_registers(vop);

	if (port->is_mcu)
		vop_mcu_halt(vop);
	else
		stop_scanning(vop);

	fall_silent(vop);
}

static void crtc_disable(struct rkdrm_crtc *crtc)
{
	struct vop *vop = crtc->hw;

	fall_silent(vop);
	clk_bulk_disable_unprepare(ARRAY_SIZE(vop->bus_clocks), vop->bus_clocks);
	pm_runtime_put_sync(vop->part.dev);
}

static void crtc_reconnect(struct rkdrm_crtc *crtc, const struct rkdrm_crtc_state *state)
{
	struct vop *vop = crtc->hw;

	scoped_guard(spinlock_irq, &vop->lock) {
		vop->route = state->route;
		vop_output_set(vop, state);
		vop_request_latch(vop);
	}
	vop_wait_for_latch(vop);
}

static int crtc_check(struct rkdrm_crtc *crtc, const struct rkdrm_crtc_state *state,
		      struct rkdrm_reason *why)
{
	struct vop *vop = crtc->hw;

	return vop_output_check(vop->soc, state, why) ?:
	       rkdrm_margins_check(state, why) ?:
	       vop_layers_check(vop, state, why);
}

static void crtc_prepare(struct rkdrm_crtc *crtc, const struct rkdrm_crtc_state *state)
{
	/* A frame that began in the middle of this flush would mix two pictures' registers. */
	if (state->inherits && !rkdrm_route_is_mcu(&state->route))
		vop_wait_for_latch(crtc->hw);

	if (state->changes & RKDRM_NEW_GAMMA && state->gamma)
		vop_gamma_load(crtc->hw, state);
}

static void set_changes(struct vop *vop, const struct rkdrm_update *update)
{
	unsigned int i;

	if (update->changes) {
		if (update->port->inherits)
			clear_picture(vop, update->port);
		vop_layers_set(vop, update->port);
		vop_look_set(vop, update->port, update->changes);
	}

	for (i = 0; i < update->num_planes; i++)
		vop_window_set(vop, update->planes[i]);
}

static void crtc_flush(struct rkdrm_crtc *crtc, const struct rkdrm_update *update)
{
	struct vop *vop = crtc->hw;

	scoped_guard(spinlock_irqsave, &vop->lock) {
		set_changes(vop, update);
		vop_request_latch(vop);
		rkdrm_mcu_bus_picture_changed(&vop->mcu);
	}

	/* Underruns count from the first picture on. */
	if (READ_ONCE(vop->underrun_masked)) {
		WRITE_ONCE(vop->underrun_masked, false);
		vop_irq_set(vop, vop->soc->irqs->underrun, true);
	}
}

static bool crtc_latched(struct rkdrm_crtc *crtc)
{
	struct vop *vop = crtc->hw;

	if (vop_latched(vop))
		return true;

	/* In hold mode, no further frame would come to take it. */
	scoped_guard(spinlock_irqsave, &vop->lock)
		rkdrm_mcu_bus_picture_changed(&vop->mcu);

	return false;
}

static void crtc_set_vblank_irq(struct rkdrm_crtc *crtc, bool on)
{
	struct vop *vop = crtc->hw;

	vop_irq_set(vop, vop->soc->irqs->frame_start, on);
	rkdrm_mcu_bus_set_vblank(&vop->mcu, on);
}

static void crtc_trigger(struct rkdrm_crtc *crtc)
{
	struct vop *vop = crtc->hw;
	unsigned long flags;

	spin_lock_irqsave(&vop->lock, flags);
	if (vop->scanning)
		vop_pulse(vop, vop->soc->fields->send_frame);
	spin_unlock_irqrestore(&vop->lock, flags);
}

#define COMMON_OPS				\
	.check = crtc_check,			\
	.enable = crtc_enable,			\
	.inherit = crtc_inherit,		\
	.start = crtc_start,			\
	.stop = crtc_stop,			\
	.disable = crtc_disable,		\
	.reconnect = crtc_reconnect,		\
	.prepare = crtc_prepare,		\
	.flush = crtc_flush,			\
	.latched = crtc_latched,		\
	.debug = &vop_debug_ops,		\
	.set_vblank_irq = crtc_set_vblank_irq

const struct rkdrm_crtc_ops vop_crtc_ops = { COMMON_OPS };
const struct rkdrm_crtc_ops vop_holding_crtc_ops = { COMMON_OPS, .trigger = crtc_trigger };
