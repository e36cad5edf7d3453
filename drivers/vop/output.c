// SPDX-License-Identifier: GPL-2.0-only
/* From the overlay to the outputs: the format on the bus, and the interfaces that get it. */

#include "vop.h"

#define BOTH_DSI	(BIT(RKDRM_INTERFACE_DSI0) | BIT(RKDRM_INTERFACE_DSI1))
/* Where the bus has 30 bits, these take the top ones of each colour's ten. */
#define WIDE_INTERFACES	(BIT(RKDRM_INTERFACE_EDP) | BIT(RKDRM_INTERFACE_HDMI))

enum vop_output_mode vop_output_mode(const struct vop_soc *soc, const struct rkdrm_crtc_state *state)
{
	enum rkdrm_packing packing = state->route.bus.packing;

	if (packing == RKDRM_PACK_YUV420)
		return VOP_OUTPUT_YUV420;
	if (state->interfaces & WIDE_INTERFACES)
		return soc->has_30_bits ? VOP_OUTPUT_30_BITS : VOP_OUTPUT_888;

	switch (packing) {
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

static struct rkdrm_polarity polarity_of(const struct vop_fields *fields,
					 const struct rkdrm_crtc_state *state, unsigned int interface)
{
	enum vop_clock_edge edge = fields->interfaces[interface].clock_edge;
	struct rkdrm_polarity polarity = state->polarities[interface];

	if (edge == VOP_EDGE_OPPOSITE)
		polarity.drive_on_falling_edge = !polarity.drive_on_falling_edge;
	else if (edge != VOP_EDGE_AS_ASKED)
		polarity.drive_on_falling_edge = edge == VOP_EDGE_FALLING;

	return polarity;
}

static bool polarities_clash(const struct vop_fields *fields, const struct rkdrm_crtc_state *state,
			     unsigned int a, unsigned int b)
{
	const struct vop_interface_desc *all = fields->interfaces;
	struct rkdrm_polarity first = polarity_of(fields, state, a);
	struct rkdrm_polarity second = polarity_of(fields, state, b);

	return !memcmp(&all[a].hsync_positive, &all[b].hsync_positive, sizeof(struct vop_field)) &&
	       memcmp(&first, &second, sizeof(first));
}

/* Only clones can fail here. */
int vop_output_check(const struct vop_soc *soc, const struct rkdrm_crtc_state *state,
		     struct rkdrm_reason *why)
{
	unsigned long interfaces = state->interfaces;
	unsigned int a, b;

	if (soc->has_30_bits && interfaces & WIDE_INTERFACES && interfaces & ~WIDE_INTERFACES)
		return rkdrm_refuse(why, "HDMI and eDP take a bus of 30 bits from this VOP, and the other outputs one of 24; it cannot send both");

	if ((interfaces & BOTH_DSI) == BOTH_DSI && !state->route.split)
		return rkdrm_refuse(why, "both DSI hosts want the whole picture; this VOP gives it to one, or a half to each");

	for_each_set_bit(a, &interfaces, RKDRM_INTERFACE_COUNT)
		for_each_set_bit(b, &interfaces, a)
			if (polarities_clash(soc->fields, state, a, b))
				return rkdrm_refuse(why, "two outputs want different polarities; this VOP has one setting for both");

	return 0;
}

void vop_set_format(struct vop *vop, struct vop_format format)
{
	const struct vop_fields *fields = vop->soc->fields;

	vop_set(vop, fields->output_mode, format.mode);
	vop_set(vop, fields->swap_rb, format.swap == RKDRM_SWAP_RB);
	vop_set(vop, fields->swap_rg, format.swap == RKDRM_SWAP_RG);
	vop_set(vop, fields->swap_gb, format.swap == RKDRM_SWAP_GB);
}

static void set_dither(struct vop *vop, const struct rkdrm_crtc_state *state)
{
	const struct vop_fields *fields = vop->soc->fields;
	enum rkdrm_depth depth = state->route.bus.depth;

	/* HDMI is given all ten bits, as by both other drivers. */
	vop_set(vop, fields->dither_to_888,
		vop->format.mode != VOP_OUTPUT_30_BITS || state->interfaces & BIT(RKDRM_INTERFACE_EDP));

	/* On an MCU bus it would alter the commands too. */
	vop_set(vop, fields->dither, depth != RKDRM_DEPTH_888 && !rkdrm_route_is_mcu(&state->route));
	vop_set(vop, fields->dither_to_666, depth == RKDRM_DEPTH_666);
}

static void set_encoding(struct vop *vop, const struct rkdrm_pixel_bus *bus)
{
	const struct vop_fields *fields = vop->soc->fields;

	vop_set(vop, fields->overlay_in_yuv, rkdrm_pixel_bus_is_yuv(bus));
	vop_set(vop, fields->output_in_yuv, rkdrm_pixel_bus_is_yuv(bus));
	vop_set(vop, fields->luma_first, bus->luma_first);
	vop_set(vop, fields->bt656, bus->packing == RKDRM_PACK_BT656);
	vop_set(vop, fields->two_clocks_a_pixel, bus->packing == RKDRM_PACK_BT656);
	vop_set(vop, fields->bt1120, bus->packing == RKDRM_PACK_BT1120);
	vop_set(vop, fields->clip_yuv, bus->packing == RKDRM_PACK_BT1120);
	vop_set(vop, fields->both_clock_edges, bus->packing == RKDRM_PACK_YUV420);
}

static void enable_interface(struct vop *vop, const struct vop_interface_desc *interface,
			     struct rkdrm_polarity polarity)
{
	vop_set(vop, interface->enable, 1);
	vop_set(vop, interface->clock_inverted, polarity.drive_on_falling_edge);
	vop_set(vop, interface->pin_clock_inverted, polarity.drive_on_falling_edge);
	vop_set(vop, interface->hsync_positive, polarity.hsync_positive);
	vop_set(vop, interface->vsync_positive, polarity.vsync_positive);
	vop_set(vop, interface->de_negative, polarity.de_negative);
}

static void set_interfaces(struct vop *vop, const struct rkdrm_crtc_state *state)
{
	const struct vop_fields *fields = vop->soc->fields;
	const struct vop_interface_desc *all = fields->interfaces;
	unsigned int i;

	/* All off first, for some have one gate between them. */
	for (i = 0; i < RKDRM_INTERFACE_COUNT; i++)
		vop_set(vop, all[i].enable, 0);

	for_each_set_bit(i, &state->interfaces, RKDRM_INTERFACE_COUNT) {
		enable_interface(vop, &all[i], polarity_of(fields, state, i));
		if (all[i].needs_rgb)
			enable_interface(vop, &all[RKDRM_INTERFACE_RGB], polarity_of(fields, state, i));
	}
}

/* A whole picture goes out on the first channel, so for the second host alone they are swapped. */
static void set_dsi_channels(struct vop *vop, const struct rkdrm_crtc_state *state)
{
	const struct vop_fields *fields = vop->soc->fields;
	unsigned long hosts = state->interfaces & BOTH_DSI;
	bool swap_halves = hosts == BOTH_DSI && (state->route.swap_channels || vop->swaps_halves);

	if (swap_halves && !fields->swap_dsi.width)
		dev_warn_once(vop->part.dev,
			      "the panel's halves are to be swapped; this SoC's VOP cannot do that\n");

	vop_set(vop, fields->dual_dsi, hosts == BOTH_DSI);
	vop_set(vop, fields->swap_dsi, swap_halves || hosts == BIT(RKDRM_INTERFACE_DSI1));
}

void vop_output_set(struct vop *vop, const struct rkdrm_crtc_state *state)
{
	vop->format.mode = vop_output_mode(vop->soc, state);
	vop->format.swap = rkdrm_pixel_bus_port_swap(&state->route.bus);

	vop_set_format(vop, vop->format);
	set_dither(vop, state);
	set_encoding(vop, &state->route.bus);
	set_interfaces(vop, state);
	set_dsi_channels(vop, state);
}
