// SPDX-License-Identifier: GPL-2.0-only
/* The switch between ports and interfaces. All of this runs under the VOP's lock. */

#include <linux/delay.h>
#include <linux/regmap.h>

#include "vop2.h"

#define FIRST_PORT_RUNS_US	20

void vop2_interfaces_reset(struct vop2 *vop2)
{
	unsigned int i;

	vop2->interface_enable = 0;
	vop2->interface_control = 0;
	vop2->interface_polarity = INTERFACE_IMMEDIATE;

	for (i = 0; i < RKDRM_INTERFACE_COUNT; i++)
		vop2_feed_leave(vop2, i);
}

u32 vop2_polarity_bits(const struct rkdrm_polarity *polarity)
{
	return (polarity->hsync_positive ? POLARITY_HSYNC_POSITIVE : 0) |
	       (polarity->vsync_positive ? POLARITY_VSYNC_POSITIVE : 0) |
	       (polarity->de_negative ? POLARITY_DE_NEGATIVE : 0) |
	       (polarity->drive_on_falling_edge ? POLARITY_CLOCK_INVERTED : 0);
}

/* NULL if @bus needs neither. */
const struct vop2_bt_desc *vop2_bt_encoder(const struct vop2_soc *soc,
					   const struct rkdrm_pixel_bus *bus)
{
	if (bus->packing == RKDRM_PACK_BT656)
		return &soc->bt656;

	return bus->packing == RKDRM_PACK_BT1120 ? &soc->bt1120 : NULL;
}

/* The bits of @interface's polarity field that another, which is on, depends on. */
static u32 polarity_in_use(struct vop2 *vop2, unsigned int interface)
{
	const struct vop2_interface_desc *descs = vop2->soc->interfaces;
	unsigned int i;
	u32 bits = 0;

	for (i = 0; i < RKDRM_INTERFACE_COUNT; i++)
		if (vop2->interface_enable & BIT(descs[i].enable_bit) &&
		    descs[i].polarity_shift == descs[interface].polarity_shift)
			bits |= descs[i].polarities;

	return bits;
}

/* Most panels ignore the syncs, so one that must share the field is tried rather than refused. */
static void set_polarity(struct vop2_port *port, unsigned int interface,
			 const struct rkdrm_polarity *polarity)
{
	struct vop2 *vop2 = port->vop2;
	const struct vop2_interface_desc *desc = &vop2->soc->interfaces[interface];
	u32 changes = desc->polarities &
		      (vop2_polarity_bits(polarity) ^ vop2->interface_polarity >> desc->polarity_shift);
	u32 kept = changes & polarity_in_use(vop2, interface);

	if (kept)
		dev_warn(vop2->part.dev,
			 "video port %u: its output shares its polarities with one that is on, and gets that one's%s%s%s%s\n",
			 port->id, kept & POLARITY_HSYNC_POSITIVE ? " hsync-active" : "",
			 kept & POLARITY_VSYNC_POSITIVE ? " vsync-active" : "",
			 kept & POLARITY_DE_NEGATIVE ? " de-active" : "",
			 kept & POLARITY_CLOCK_INVERTED ? " pixelclk-active" : "");

	vop2->interface_polarity ^= (changes & ~kept) << desc->polarity_shift;
}

/* The parallel pins carry plain RGB unless one of the BT encoders is on. */
static void set_bt_encoder(struct vop2 *vop2, const struct rkdrm_pixel_bus *bus)
{
	const struct vop2_bt_desc *bt = vop2_bt_encoder(vop2->soc, bus);

	if (!bt)
		return;

	if (bt->replaces_rgb)
		vop2->interface_enable &= ~BIT(vop2->soc->interfaces[RKDRM_INTERFACE_RGB].enable_bit);
	vop2->interface_enable |= bt->enable;
	vop2->interface_control |= bus->luma_first ? bt->luma_first : 0;
}

/* The port itself splits a line into halves, and swaps those. */
static u32 lvds_channels(const struct rkdrm_route *route)
{
	switch (route->split) {
	case RKDRM_SPLIT_LEFT_RIGHT:
		return LVDS_TWO_CHANNELS | LVDS_LEFT_RIGHT;
	case RKDRM_SPLIT_ODD_EVEN:
		return LVDS_TWO_CHANNELS | (route->swap_channels ? LVDS_SWAP_PIXELS : 0);
	default:
		return 0;
	}
}

static u32 divider_mask(unsigned int interface)
{
	return BIT(interface) & VOP2_DSI ? DIVIDER_FIELD : DIVIDER_FIELD << 2 | DIVIDER_FIELD;
}

static void write_grf(struct vop2 *vop2, const struct vop2_interface_desc *desc, u32 bits)
{
	if (desc->grf_enable)
		regmap_write(vop2->grf, GRF_INTERFACES,
			     VOP2_MASKED(desc->grf_enable | desc->grf_compressed, bits));
}

static void join(struct vop2_port *port, unsigned int interface, const struct rkdrm_crtc_state *state)
{
	struct vop2 *vop2 = port->vop2;
	const struct vop2_interface_desc *desc = &vop2->soc->interfaces[interface];
	const struct rkdrm_route *route = &state->route;
	u32 code = desc->port_codes ? desc->port_codes[port->id] : port->id;

	set_polarity(port, interface, &state->polarities[interface]);
	vop2->interface_enable &= ~(desc->port_mask << desc->port_shift);
	vop2->interface_enable |= (code & desc->port_mask) << desc->port_shift | BIT(desc->enable_bit);

	if (desc->divider_shift) {
		vop2->interface_control &= ~(divider_mask(interface) << desc->divider_shift);
		vop2->interface_control |= vop2_dividers_of_interface(interface, route) <<
					   desc->divider_shift;
	}
	if (route->second_interface & BIT(interface)) {
		vop2->interface_control |= desc->as_second_channel;
		port->second_channel = desc->as_second_channel;
	}
	if (route->memory_writes)
		vop2->interface_control |= desc->memory_writes;

	if (interface == RKDRM_INTERFACE_RGB)
		set_bt_encoder(vop2, &route->bus);
	if (interface == RKDRM_INTERFACE_LVDS0)
		vop2->interface_control |= lvds_channels(route);

	write_grf(vop2, desc, desc->grf_enable | (route->compressed ? desc->grf_compressed : 0));
}

static void leave(struct vop2_port *port, unsigned int interface)
{
	struct vop2 *vop2 = port->vop2;
	const struct vop2_soc *soc = vop2->soc;
	const struct vop2_interface_desc *desc = &soc->interfaces[interface];

	vop2->interface_enable &= ~BIT(desc->enable_bit);
	vop2->interface_control &= ~(desc->memory_writes | port->second_channel);
	port->second_channel = 0;

	if (interface == RKDRM_INTERFACE_RGB) {
		vop2->interface_enable &= ~(soc->bt656.enable | soc->bt1120.enable);
		vop2->interface_control &= ~(soc->bt656.luma_first | soc->bt1120.luma_first);
	}
	if (interface == RKDRM_INTERFACE_LVDS0)
		vop2->interface_control &= ~(LVDS_TWO_CHANNELS | LVDS_LEFT_RIGHT | LVDS_SWAP_PIXELS);

	write_grf(vop2, desc, 0);
}

static void release(struct vop2_port *port, unsigned long interfaces)
{
	unsigned int i;

	for_each_set_bit(i, &interfaces, RKDRM_INTERFACE_COUNT) {
		if (port->vop2->soc->has_interface_registers)
			vop2_feed_leave(port->vop2, i);
		else
			leave(port, i);
	}

	port->interfaces &= ~interfaces;
}

/* Those that the port feeds already, and is to go on feeding, notice nothing. */
void vop2_interfaces_connect(struct vop2_port *port, const struct rkdrm_crtc_state *state)
{
	unsigned long joining = state->interfaces & ~port->interfaces;
	struct vop2 *vop2 = port->vop2;
	unsigned int i;

	/* One that changes between running ports may reach the new one first. */
	for (i = 0; i < vop2->soc->num_ports; i++)
		release(&vop2->ports[i], vop2->ports[i].interfaces & joining);

	release(port, port->interfaces & ~state->interfaces);
	port->interfaces = state->interfaces;

	for_each_set_bit(i, &joining, RKDRM_INTERFACE_COUNT) {
		if (vop2->soc->has_interface_registers)
			vop2_feed_join(port, i, state);
		else
			join(port, i, state);
	}

	if (vop2->soc->has_interface_registers)
		return;

	vop2_set(vop2, SYS_INTERFACE_CONTROL, vop2->interface_control);
	vop2_set(vop2, SYS_INTERFACE_POLARITY, vop2->interface_polarity);
	vop2_set(vop2, SYS_INTERFACE_ENABLE, vop2->interface_enable);
}

void vop2_interfaces_disconnect(struct vop2_port *port)
{
	release(port, port->interfaces);
	if (!port->vop2->soc->has_interface_registers)
		vop2_set(port->vop2, SYS_INTERFACE_ENABLE, port->vop2->interface_enable);
}

/* Some muxes leave their reset only once the first port's clock has run. Needs no lock. */
void vop2_interfaces_release_resets(struct vop2_port *port)
{
	struct vop2 *vop2 = port->vop2;

	if (!port->id || !(port->interfaces & vop2->soc->reset_by_first_port) ||
	    clk_prepare_enable(vop2->first_dclk))
		return;

	fsleep(FIRST_PORT_RUNS_US);
	clk_disable_unprepare(vop2->first_dclk);
}
