// SPDX-License-Identifier: GPL-2.0-only
/* A VOP as a video port: power, timing, output format and standby. */

#include <linux/pm_runtime.h>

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

enum vop_output_mode vop_output_mode(const struct vop_soc *soc, const struct rkdrm_pixel_bus *bus)
{
	switch (bus->packing) {
	case RKDRM_PACK_666:
		return VOP_OUTPUT_666;
	case RKDRM_PACK_565:
		return VOP_OUTPUT_565;
	case RKDRM_PACK_3X6:
		return soc->has_serial_666 ? VOP_OUTPUT_3X6 : VOP_OUTPUT_3X8;
	case RKDRM_PACK_3X8:
		return VOP_OUTPUT_3X8;
	case RKDRM_PACK_2X8:
		return VOP_OUTPUT_2X8;
	case RKDRM_PACK_4X8:
		return VOP_OUTPUT_4X8;
	default:
		return VOP_OUTPUT_888;
	}
}

void vop_set_format(struct vop *vop, struct vop_format format)
{
	const struct vop_fields *fields = vop->soc->fields;

	vop_set(vop, fields->output_mode, format.mode);
	vop_set(vop, fields->swap_rb, format.swap == RKDRM_SWAP_RB);
	vop_set(vop, fields->swap_rg, format.swap == RKDRM_SWAP_RG);
	vop_set(vop, fields->swap_gb, format.swap == RKDRM_SWAP_GB);
}

static void set_encoding(struct vop *vop)
{
	const struct vop_fields *fields = vop->soc->fields;
	const struct rkdrm_pixel_bus *bus = &vop->route.bus;
	bool yuv = rkdrm_pixel_bus_is_yuv(bus);

	/* On an MCU bus it would alter the commands too. */
	vop_set(vop, fields->dither,
		bus->depth != RKDRM_DEPTH_888 && !rkdrm_route_is_mcu(&vop->route));
	vop_set(vop, fields->dither_to_666, bus->depth == RKDRM_DEPTH_666);

	vop_set(vop, fields->overlay_in_yuv, yuv);
	vop_set(vop, fields->luma_first, bus->luma_first);
	vop_set(vop, fields->bt656, bus->packing == RKDRM_PACK_BT656);
	vop_set(vop, fields->two_clocks_a_pixel, bus->packing == RKDRM_PACK_BT656);
	vop_set(vop, fields->bt1120, bus->packing == RKDRM_PACK_BT1120);
	vop_set(vop, fields->clip_yuv, bus->packing == RKDRM_PACK_BT1120);
}

static void set_interfaces(struct vop *vop)
{
	const struct vop_interface_desc *all = vop->soc->fields->interfaces;
	const struct rkdrm_route *route = &vop->route;
	const struct vop_interface_desc *own = &all[route->interface];
	unsigned int i;

	for (i = 0; i < RKDRM_INTERFACE_COUNT; i++)
		vop_set(vop, all[i].enable, i == route->interface);

	vop_set(vop, own->clock_inverted, route->drive_on_falling_edge);
	vop_set(vop, own->hsync_positive, route->hsync_positive);
	vop_set(vop, own->vsync_positive, route->vsync_positive);
	vop_set(vop, own->de_negative, route->de_negative);
}

/* The block may have lost its registers, or still hold a bootloader's. */
static void set_defaults(struct vop *vop)
{
	const struct vop_fields *fields = vop->soc->fields;
	unsigned int i;

	vop_forget_registers(vop);

	vop_set(vop, fields->standby, 1);
	vop_set(vop, fields->one_config_done, 1);
	vop_set(vop, fields->limit_requests, 1);
	vop_set(vop, fields->max_requests, MAX_BUS_REQUESTS);
	vop_set(vop, fields->widen_565, 1);

	vop_set(vop, fields->pins_low, 0);
	vop_set(vop, fields->gamma, 0);
	vop_set(vop, fields->dither_by_frames, 0);
	vop_set(vop, fields->blank, 0);
	vop_set(vop, fields->bcsh.control, 0);
	for (i = 0; i < ARRAY_SIZE(fields->unused); i++)
		vop_set(vop, fields->unused[i], 0);
}

static int power_on(struct vop *vop)
{
	int ret;

	/* This starts the IOMMU too. */
	ret = pm_runtime_resume_and_get(vop->part.dev);
	if (ret)
		return ret;

	ret = clk_bulk_prepare_enable(ARRAY_SIZE(vop->bus_clocks), vop->bus_clocks);
	if (ret)
		pm_runtime_put_sync(vop->part.dev);

	return ret;
}

static int crtc_enable(struct rkdrm_crtc *crtc, const struct rkdrm_crtc_state *state)
{
	struct vop *vop = crtc->hw;
	int ret = power_on(vop);

	if (ret) {
		dev_err(vop->part.dev, "cannot power up: %pe\n", ERR_PTR(ret));
		return ret;
	}

	vop->route = state->route;
	vop->frame_us = rkdrm_timing_frame_us(&state->timing);
	vop->format.mode = vop_output_mode(vop->soc, &vop->route.bus);
	vop->format.swap = rkdrm_pixel_bus_port_swap(&vop->route.bus);

	vop_irq_set(vop, U16_MAX, false);
	WRITE_ONCE(vop->powered, true);
	vop_irq_set(vop, vop->soc->irqs->bus_error, true);

	scoped_guard(spinlock_irq, &vop->lock) {
		set_defaults(vop);
		vop_windows_reset(vop, state);
		set_timing(vop, &state->timing);
		set_interfaces(vop);
		set_encoding(vop);
		vop_set(vop, vop->soc->fields->background, state->look.background);
		vop_set_format(vop, vop->format);
		vop_write_changes(vop);
	}

	if (vop->soc->mcu)
		vop_mcu_enable(vop);

	return 0;
}

static void set_standby(struct vop *vop, bool on)
{
	scoped_guard(spinlock_irq, &vop->lock) {
		vop_set(vop, vop->soc->fields->standby, on);
		vop_write_changes(vop);
	}
}

static void crtc_start(struct rkdrm_crtc *crtc)
{
	struct vop *vop = crtc->hw;

	WRITE_ONCE(vop->underrun_masked, true);

	if (rkdrm_route_is_mcu(&vop->route)) {
		vop_mcu_start(vop);
		return;
	}

	/* Leaving standby acts at once, so the timing must be on its way. */
	scoped_guard(spinlock_irq, &vop->lock)
		vop_request_latch(vop);
	set_standby(vop, false);
}

static void crtc_stop(struct rkdrm_crtc *crtc)
{
	struct vop *vop = crtc->hw;
	u16 standby_irq = vop->soc->irqs->standby;

	vop_irq_set(vop, vop->soc->irqs->underrun, false);

	/* An MCU bus stays out of standby, for the panel's last commands. */
	if (rkdrm_route_is_mcu(&vop->route)) {
		vop_mcu_stop(vop);
		return;
	}

	/* The first frame after standby must not fetch a buffer long gone. */
	scoped_guard(spinlock_irq, &vop->lock) {
		vop_windows_close(vop);
		vop_request_latch(vop);
	}
	vop_wait_for_latch(vop);

	/* Standby begins when the frame ends. Gating the bus clock earlier can hang the bus. */
	reinit_completion(&vop->in_standby);
	vop_irq_set(vop, standby_irq, true);
	set_standby(vop, true);
	if (!wait_for_completion_timeout(&vop->in_standby, usecs_to_jiffies(vop_timeout_us(vop))))
		dev_err(vop->part.dev, "not in standby within %u us\n", vop_timeout_us(vop));
}

static void crtc_disable(struct rkdrm_crtc *crtc)
{
	struct vop *vop = crtc->hw;

	set_standby(vop, true);

	vop_irq_set(vop, U16_MAX, false);
	WRITE_ONCE(vop->powered, false);
	synchronize_irq(vop->irq);

	clk_bulk_disable_unprepare(ARRAY_SIZE(vop->bus_clocks), vop->bus_clocks);
	pm_runtime_put_sync(vop->part.dev);
}

static int crtc_check(struct rkdrm_crtc *crtc, const struct rkdrm_crtc_state *state,
		      struct rkdrm_reason *why)
{
	return vop_layers_check(crtc->hw, state, why);
}

static void crtc_prepare(struct rkdrm_crtc *crtc, const struct rkdrm_crtc_state *state)
{
	if (state->changes & RKDRM_NEW_GAMMA && state->gamma)
		vop_gamma_load(crtc->hw, state);
}

static void set_changes(struct vop *vop, const struct rkdrm_update *update)
{
	unsigned int i;

	if (update->changes) {
		vop_layers_set(vop, update->port);
		vop_look_set(vop, update->port);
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
		vop_pace_picture_changed(vop);
	}

	/* Each new picture may report one underrun. */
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
		vop_pace_picture_changed(vop);

	return false;
}

static void crtc_set_vblank_irq(struct rkdrm_crtc *crtc, bool on)
{
	struct vop *vop = crtc->hw;

	vop_irq_set(vop, vop->soc->irqs->frame_start, on);
	vop_pace_set_vblank(vop, on);
}

const struct rkdrm_crtc_ops vop_crtc_ops = {
	.check = crtc_check,
	.enable = crtc_enable,
	.start = crtc_start,
	.stop = crtc_stop,
	.disable = crtc_disable,
	.prepare = crtc_prepare,
	.flush = crtc_flush,
	.latched = crtc_latched,
	.set_vblank_irq = crtc_set_vblank_irq,
};
