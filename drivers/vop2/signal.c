// SPDX-License-Identifier: GPL-2.0-only
/* What leaves a video port: its timing, and the form of its pixels. */

#include <linux/bitfield.h>
#include <linux/math64.h>

#include "vop2.h"

#define MAX_LINES	8191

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

/* Pixels by which the port must begin each line early. */
u32 vop2_signal_delay(const struct vop2_port *port, const struct rkdrm_crtc_state *state)
{
	if (state->route.bus.packing != RKDRM_PACK_YUV420)
		return 0;

	return min_t(u32, port->vop2->soc->yuv420_delay, state->timing.h.back_porch);
}

static void write_timing(struct vop2_port *port, const struct rkdrm_crtc_state *state)
{
	const struct rkdrm_timing *timing = &state->timing;
	const struct rkdrm_axis field = rkdrm_timing_field(timing), *h = &timing->h, *v = &field;
	u32 lines = rkdrm_axis_total(v);

	if (timing->interlaced) {
		vop2_port_set(port, PORT_V_SYNC_FIELD1, VOP2_PAIR(lines, lines + v->sync_len));
		vop2_port_set(port, PORT_V_ACTIVE_FIELD1, active_span(v, lines + 1));
		lines += lines + 1;
	}

	vop2_port_set(port, PORT_H_TOTAL_SYNC, VOP2_PAIR(rkdrm_axis_total(h), h->sync_len));
	vop2_port_set(port, PORT_V_TOTAL_SYNC, VOP2_PAIR(lines, v->sync_len));
	vop2_port_set(port, PORT_H_ACTIVE, active_span(h, -vop2_signal_delay(port, state)));
	vop2_port_set(port, PORT_V_ACTIVE, active_span(v, 0));

	port->last_safe_line = lines - min(lines, lines_in(timing, VOP2_WRITE_US) + 1);
}

/* The overlay runs ahead of the port, two pixels a cycle. */
static void write_prescan(struct vop2_port *half, const struct rkdrm_crtc_state *state)
{
	const struct rkdrm_axis *h = &state->timing.h;
	u32 cycles = DIV_ROUND_UP(h->active >> state->route.spliced, 2);

	vop2_port_set(half, PORT_PRESCAN,
		      VOP2_PAIR(half->cut.background_delay + cycles - 1,
				max_t(u32, h->sync_len, half->vop2->soc->least_prescan_sync)));
}

static bool sends_10_bits(const struct vop2_port *port, const struct rkdrm_crtc_state *state)
{
	unsigned int i;

	for_each_set_bit(i, &state->interfaces, RKDRM_INTERFACE_COUNT)
		if (!port->vop2->soc->interfaces[i].takes_10_bits)
			return false;

	return port->desc->has_10_bits;
}

static u32 mode_for(const struct vop2_interface_desc *interface, enum rkdrm_packing packing)
{
	static const u8 modes[RKDRM_PACK_COUNT] = {
		[RKDRM_PACK_666] = OUTPUT_666,
		[RKDRM_PACK_565] = OUTPUT_565,
		[RKDRM_PACK_3X8] = OUTPUT_3X8,
		[RKDRM_PACK_3X6] = OUTPUT_3X6,
		[RKDRM_PACK_2X8] = OUTPUT_2X8,
		[RKDRM_PACK_4X8] = OUTPUT_4X8,
	};

	if (packing == RKDRM_PACK_YUV420)
		return interface->yuv420_mode ?: OUTPUT_YUV420;
	if (packing == RKDRM_PACK_YUV422)
		return interface->yuv422_mode ?: OUTPUT_YUV422;

	return modes[packing];
}

u32 vop2_output_mode(const struct vop2_port *port, const struct rkdrm_crtc_state *state)
{
	const struct vop2_soc *soc = port->vop2->soc;

	if (state->interfaces & BIT(RKDRM_INTERFACE_RGB) && !soc->packs_parallel_pixels)
		return OUTPUT_888;

	return mode_for(&soc->interfaces[state->route.interface], state->route.bus.packing) ?:
	       sends_10_bits(port, state) ? OUTPUT_101010 : OUTPUT_888;
}

static u32 swaps_of(const struct rkdrm_route *route)
{
	static const u32 swaps[] = {
		[RKDRM_SWAP_RB] = PORT_SWAP_RB,
		[RKDRM_SWAP_RG] = PORT_SWAP_RG,
		[RKDRM_SWAP_GB] = PORT_SWAP_GB,
	};

	/* HDMI and DisplayPort want Y, Cb and Cr in another order than the port has them. */
	if (route->bus.packing == RKDRM_PACK_YUV444 && BIT(route->interface) & (VOP2_HDMI | VOP2_DP))
		return PORT_SWAP_RB | PORT_SWAP_RG;

	return swaps[rkdrm_pixel_bus_port_swap(&route->bus)];
}

/* An MCU panel keeps a frame, and so would keep its dither too. */
static u32 dither_of(const struct rkdrm_route *route)
{
	static const u32 dithers[] = {
		[RKDRM_DEPTH_666] = PORT_DITHER_DOWN | PORT_DITHER_TO_666,
		[RKDRM_DEPTH_565] = PORT_DITHER_DOWN,
	};
	const struct rkdrm_pixel_bus *bus = &route->bus;

	return (rkdrm_route_is_mcu(route) ? 0 : dithers[bus->depth]) |
	       (rkdrm_pixel_bus_is_yuv(bus) || bus->ten_bits ? 0 : PORT_DITHER_TO_8_BITS);
}

u32 vop2_port_control(const struct vop2_port *port, const struct rkdrm_crtc_state *state)
{
	const struct rkdrm_pixel_bus *bus = &state->route.bus;
	u32 control = FIELD_PREP(PORT_OUTPUT_MODE, vop2_output_mode(port, state)) |
		      dither_of(&state->route) | swaps_of(&state->route);

	if (rkdrm_pixel_bus_is_yuv(bus))
		control |= PORT_YUV_OUT;
	if (bus->packing == RKDRM_PACK_BT656 && !port->desc->pixels_per_cycle)
		control |= PORT_TWO_CLOCKS_A_PIXEL;
	if (state->timing.interlaced)
		control |= PORT_INTERLACE | PORT_FRAMES_TO_FIELDS | PORT_FIELD_POLARITY;

	return control;
}

static u32 mipi_control(const struct vop2_port *port, const struct rkdrm_route *route)
{
	u32 control = route->pacing ? MIPI_HOLD : 0;

	if (route->pacing == RKDRM_PACE_TE)
		control |= MIPI_START_ON_TE;
	if (route->split == RKDRM_SPLIT_LEFT_RIGHT)
		control |= MIPI_TWO_CHANNELS | (route->swap_channels ? MIPI_SWAP_CHANNELS : 0);
	if (route->bus.packing == RKDRM_PACK_YUV420 && !port->desc->pixels_per_cycle)
		control |= MIPI_HALVE_CLOCK | MIPI_LOCK_HALF_CLOCK;

	return control;
}

int vop2_signal_adapt(struct vop2_port *port, const struct rkdrm_timing *timing,
		      struct rkdrm_route *route, struct rkdrm_reason *why)
{
	u32 splices_above = port->vop2->soc->splices_above;

	if (rkdrm_axis_total(&timing->v) > MAX_LINES)
		return rkdrm_refuse(why, "a frame has %u lines; the video port counts to %u",
				    rkdrm_axis_total(&timing->v), MAX_LINES);

	if (route->bus.ten_bits && !port->desc->has_10_bits)
		return rkdrm_refuse(why, "the bus is %s; video port %u has 8 bits a colour",
				    route->bus.name, port->id);

	if (route->split == RKDRM_SPLIT_LEFT_RIGHT && route->bus.packing == RKDRM_PACK_YUV420)
		return rkdrm_refuse(why, "two channels cannot carry 4:2:0");

	route->spliced = splices_above && timing->h.active > splices_above;
	route->pixels_per_dclk = vop2_dividers_choose(port, timing, route);
	return 0;
}

/* The port's own registers, in standby. Under the VOP's lock. */
void vop2_signal_write(struct vop2_port *port, const struct rkdrm_crtc_state *state)
{
	struct vop2_port *half;

	/* The output has been set up for the format and the dividers that an inherited port has. */
	if (!state->inherits) {
		vop2_port_set(port, PORT_CONTROL, vop2_port_control(port, state) | PORT_STANDBY);
		vop2_dividers_write(port, state);
	}
	if (port->right)
		vop2_port_set(port->right, PORT_CONTROL, dither_of(&state->route) | PORT_STANDBY);

	write_timing(port, state);
	vop2_for_each_half(half, port)
		write_prescan(half, state);

	port->mipi_control = mipi_control(port, &state->route);
	vop2_port_set(port, PORT_MIPI_CONTROL, port->mipi_control);
}
