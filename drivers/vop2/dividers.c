// SPDX-License-Identifier: GPL-2.0-only
/*
 * The clocks inside the VOP. A port's core, its output stage and each interface
 * take several pixels in a cycle, and each divides the port's clock for that.
 * A period here is the number of pixels that go by in one cycle.
 */

#include <linux/bitfield.h>
#include <linux/log2.h>

#include "vop2.h"

#define OUTPUT_PERIOD	4

/* Where a PPS has these, as big-endian words. */
#define PPS_PICTURE_WIDTH	8
#define PPS_SLICE_WIDTH		12

/* Two channels and 4:2:0 both halve the rate after the core. */
static u32 halving(const struct rkdrm_route *route)
{
	return vop2_route_is_halved(route) ? 2 : 1;
}

static u32 compressed_period(const struct rkdrm_route *route)
{
	bool one_slice = !memcmp(&route->pps[PPS_PICTURE_WIDTH], &route->pps[PPS_SLICE_WIDTH], 2);

	return one_slice && !route->split ? 4 : 8;
}

static u32 pixel_period(unsigned int interface, const struct rkdrm_route *route)
{
	if (BIT(interface) & VOP2_HDMI)
		return route->compressed ? compressed_period(route) / 2 : 2 * halving(route);
	if (BIT(interface) & VOP2_DSI && route->compressed)
		return 2 * compressed_period(route);
	if (BIT(interface) & (VOP2_DSI | VOP2_DP))
		return OUTPUT_PERIOD * halving(route);

	return halving(route);
}

/* An interface with a register of its own can keep up with the core, whatever its period. */
static u32 longest_period(const struct vop2_port *port, unsigned int interface,
			  const struct rkdrm_route *route)
{
	if (port->vop2->soc->has_interface_registers)
		return port->desc->pixels_per_cycle;

	return min_t(u32, port->desc->pixels_per_cycle, pixel_period(interface, route));
}

/*
 * The clock has the pixel rate, or half of it, as long as it can: that is what a PHY's PLL gives.
 * But the core may wish for a slower one in @route.
 */
u32 vop2_dividers_choose(const struct vop2_port *port, const struct rkdrm_timing *timing,
			 const struct rkdrm_route *route)
{
	u32 period = halving(route), longest = longest_period(port, route->interface, route);

	if (!port->desc->pixels_per_cycle)
		return 1;
	if (timing->pixel_hz > VOP2_4K60_HZ)
		return longest;

	/* HDMI's pixel clock can be divided only by two. */
	if (BIT(route->interface) & VOP2_HDMI)
		period = max(period, pixel_period(route->interface, route) / 2);

	return max(period, min_t(u32, route->pixels_per_dclk, longest));
}

int vop2_dividers_check(const struct vop2_port *port, const struct rkdrm_crtc_state *state,
			struct rkdrm_reason *why)
{
	unsigned int i;

	for_each_set_bit(i, &state->interfaces, RKDRM_INTERFACE_COUNT)
		if (port->desc->pixels_per_cycle &&
		    state->route.pixels_per_dclk > longest_period(port, i, &state->route))
			return rkdrm_refuse(why, "at this pixel rate the outputs need different clocks, and so a video port each");

	return 0;
}

/* Within the interface's part of SYS_INTERFACE_CONTROL. */
u32 vop2_dividers_of_interface(unsigned int interface, const struct rkdrm_route *route)
{
	u32 period = pixel_period(interface, route), pixel_clock;

	if (BIT(interface) & VOP2_DSI)
		return ilog2(period / (OUTPUT_PERIOD * halving(route)));

	/* HDMI takes a word at half the rate of its pixel clock, and eDP at that rate. */
	pixel_clock = ilog2(period / route->pixels_per_dclk);
	return pixel_clock << 2 | (pixel_clock + !!(BIT(interface) & VOP2_HDMI));
}

void vop2_dividers_write(struct vop2_port *port, const struct rkdrm_crtc_state *state)
{
	const struct rkdrm_route *route = &state->route;
	u32 core = port->desc->pixels_per_cycle / route->pixels_per_dclk, output = 1;

	if (!port->desc->pixels_per_cycle)
		return;

	if (port->vop2->soc->has_interface_registers) {
		core = route->bus.packing == RKDRM_PACK_BT656 ? 2 : max(core, 1U);
		output = halving(route);
	} else if (state->interfaces & (VOP2_DSI | VOP2_DP)) {
		output = OUTPUT_PERIOD * halving(route) / route->pixels_per_dclk;
	}

	vop2_port_set(port, PORT_DIVIDERS, FIELD_PREP(CORE_DIVIDER, ilog2(core)) |
		      FIELD_PREP(OUTPUT_DIVIDER, ilog2(output)));
}
