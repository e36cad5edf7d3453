// SPDX-License-Identifier: GPL-2.0-only
/* A video port: timing, output mode and standby. */

#include <linux/bitfield.h>
#include <linux/iopoll.h>

#include "vop2.h"

static void port_set(struct vop2_port *port, u32 offset, u32 value)
{
	vop2_set(port->vop2, PORT_BASE(port->id) + offset, value);
}

static u32 active_span(const struct rkdrm_axis *axis, u32 offset)
{
	u32 start = offset + rkdrm_axis_start(axis);

	return VOP2_PAIR(start, start + axis->active);
}

static void write_timing(struct vop2_port *port, const struct rkdrm_timing *timing)
{
	const struct rkdrm_axis field = rkdrm_timing_field(timing), *h = &timing->h, *v = &field;
	u32 delay = port->vop2->layers.background_delay[port->id];
	u32 lines = rkdrm_axis_total(v);

	if (timing->interlaced) {
		port_set(port, PORT_V_SYNC_FIELD1, VOP2_PAIR(lines, lines + v->sync_len));
		port_set(port, PORT_V_ACTIVE_FIELD1, active_span(v, lines + 1));
		port_set(port, PORT_POST_V_ACTIVE_FIELD1, active_span(v, lines + 1));
		lines += lines + 1;
	}

	port_set(port, PORT_H_TOTAL_SYNC, VOP2_PAIR(rkdrm_axis_total(h), h->sync_len));
	port_set(port, PORT_V_TOTAL_SYNC, VOP2_PAIR(lines, v->sync_len));
	port_set(port, PORT_H_ACTIVE, active_span(h, 0));
	port_set(port, PORT_V_ACTIVE, active_span(v, 0));

	/* The post scaler passes the picture through. */
	port_set(port, PORT_POST_H_ACTIVE, active_span(h, 0));
	port_set(port, PORT_POST_V_ACTIVE, active_span(v, 0));
	port_set(port, PORT_POST_SCALE, VOP2_PAIR(POST_SCALE_ONE, POST_SCALE_ONE));
	port_set(port, PORT_POST_SCALE_CONTROL, 0);

	/* The overlay runs ahead of the port, two pixels a cycle. */
	port_set(port, PORT_PRESCAN, VOP2_PAIR(delay + h->active / 2 - 1, h->sync_len));
	vop2_set(port->vop2, OVL_BACKGROUND_MIXER(port->id), FIELD_PREP(BACKGROUND_DELAY, delay));
}

u32 vop2_output_mode(const struct rkdrm_route *route)
{
	/* A narrow panel hangs on the top pins of each colour. */
	if (route->interface == RKDRM_INTERFACE_RGB)
		return OUTPUT_888;

	switch (route->bus.packing) {
	case RKDRM_PACK_666:
		return OUTPUT_666;
	case RKDRM_PACK_565:
		return OUTPUT_565;
	default:
		return OUTPUT_888;
	}
}

static u32 port_control(const struct rkdrm_crtc_state *state)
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
	u32 control = FIELD_PREP(PORT_OUTPUT_MODE, vop2_output_mode(&state->route)) |
		      dithers[bus->depth] | swaps[rkdrm_pixel_bus_port_swap(bus)];

	control |= rkdrm_pixel_bus_is_yuv(bus) ? PORT_YUV_OUT : PORT_DITHER_TO_8_BITS;
	if (bus->packing == RKDRM_PACK_BT656)
		control |= PORT_TWO_CLOCKS_A_PIXEL;
	if (state->timing.interlaced)
		control |= PORT_INTERLACE | PORT_FRAMES_TO_FIELDS | PORT_FIELD_POLARITY;

	return control;
}

static int port_enable(struct rkdrm_crtc *crtc, const struct rkdrm_crtc_state *state)
{
	struct vop2_port *port = crtc->hw;
	int ret;

	ret = vop2_port_power_on(port, &state->route);
	if (ret)
		return ret;

	port->frame_us = rkdrm_timing_frame_us(&state->timing);
	port->control = port_control(state);

	port_set(port, PORT_CONTROL, port->control | PORT_STANDBY);
	write_timing(port, &state->timing);
	port_set(port, PORT_BACKGROUND, rkdrm_pixel_bus_is_yuv(&state->route.bus) ? BLACK_IN_YUV : 0);

	/* A bootloader may have used these. */
	port_set(port, PORT_MIPI_CONTROL, 0);
	port_set(port, PORT_COLOR_BARS, 0);
	port_set(port, PORT_BCSH_CONTROL, 0);
	port_set(port, PORT_BCSH_ENABLE, 0);

	return 0;
}

static void port_start(struct rkdrm_crtc *crtc)
{
	struct vop2_port *port = crtc->hw;

	/* Leaving standby acts at once, so the timing must be on its way. */
	vop2_latch_request(port);
	port_set(port, PORT_CONTROL, port->control);

	WRITE_ONCE(port->underrun_masked, true);
}

static void port_stop(struct rkdrm_crtc *crtc)
{
	struct vop2_port *port = crtc->hw;
	struct device *dev = port->vop2->part.dev;
	u32 timeout_us = 2 * port->frame_us + 500 * USEC_PER_MSEC;
	bool latched;

	vop2_irq_set(port, IRQ_UNDERRUN, false);

	/* No frame starts in standby, and the next one must not fetch a buffer long gone. */
	vop2_window_close(port->primary);
	vop2_latch_request(port);
	if (read_poll_timeout(vop2_latch_done, latched, latched, 2000, timeout_us, false, port))
		dev_err(dev, "video port %u: no frame began within %u us\n", port->id, timeout_us);
	vop2_latch_forget(port);

	/* Standby begins when the frame ends. Gating the bus clock earlier can hang the bus. */
	reinit_completion(&port->in_standby);
	vop2_irq_set(port, IRQ_STANDBY, true);
	port_set(port, PORT_CONTROL, port->control | PORT_STANDBY);
	if (!wait_for_completion_timeout(&port->in_standby, usecs_to_jiffies(timeout_us)))
		dev_err(dev, "video port %u: not in standby within %u us\n", port->id, timeout_us);
	vop2_irq_set(port, IRQ_STANDBY, false);
}

static void port_disable(struct rkdrm_crtc *crtc)
{
	vop2_port_power_off(crtc->hw);
}

static void port_flush(struct rkdrm_crtc *crtc)
{
	struct vop2_port *port = crtc->hw;

	vop2_latch_request(port);

	/* Each new picture may report one underrun. */
	if (READ_ONCE(port->underrun_masked)) {
		WRITE_ONCE(port->underrun_masked, false);
		vop2_irq_set(port, IRQ_UNDERRUN, true);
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
	.enable = port_enable,
	.start = port_start,
	.stop = port_stop,
	.disable = port_disable,
	.flush = port_flush,
	.latched = port_latched,
	.set_vblank_irq = port_set_vblank_irq,
};
