// SPDX-License-Identifier: GPL-2.0-only
/* Interfaces that have a register each, which says how a port feeds them. Under the VOP's lock. */

#include <linux/bitfield.h>

#include "vop2.h"

static u32 pixel_clock_choice(const struct vop2_port *port, unsigned int interface)
{
	bool port_is_wide = port->desc->pixels_per_cycle > 1;

	/* The parallel pins choose by themselves, and eDP's bit counts the other way. */
	if (interface == RKDRM_INTERFACE_RGB)
		return 0;

	return port_is_wide == !!(BIT(interface) & VOP2_EDP) ? FEED_SLOW_PIXEL_CLOCK : 0;
}

void vop2_feed_join(struct vop2_port *port, unsigned int interface,
		    const struct rkdrm_crtc_state *state)
{
	const struct vop2_soc *soc = port->vop2->soc;
	const struct vop2_interface_desc *desc = &soc->interfaces[interface];
	const struct vop2_bt_desc *bt = vop2_bt_encoder(soc, &state->route.bus);
	u32 polarity = vop2_polarity_bits(&state->polarities[interface]) & desc->polarities;
	u32 control = FEED_ENABLE | FIELD_PREP(FEED_PORT, port->id) |
		      pixel_clock_choice(port, interface);

	/* The DSI host cannot be told otherwise. */
	if (BIT(interface) & VOP2_DSI)
		polarity = POLARITY_HSYNC_POSITIVE | POLARITY_VSYNC_POSITIVE;
	control |= FIELD_PREP(FEED_POLARITY, polarity);

	/* DisplayPort is to begin with a whole frame. */
	if (!(BIT(interface) & VOP2_DP))
		control |= FEED_IMMEDIATE;
	if (vop2_route_is_halved(&state->route))
		control |= FEED_FROM_HALF_CLOCK;
	if (state->route.memory_writes)
		control |= FEED_MEMORY_WRITES;
	if (bt)
		control |= bt->enable | (state->route.bus.luma_first ? bt->luma_first : 0);

	vop2_set(port->vop2, desc->own_register, control);
}

/* At once, since its port may have no more frames. */
void vop2_feed_leave(struct vop2 *vop2, unsigned int interface)
{
	u32 offset = vop2->soc->interfaces[interface].own_register;

	if (offset)
		vop2_set(vop2, offset, FEED_IMMEDIATE);
}
