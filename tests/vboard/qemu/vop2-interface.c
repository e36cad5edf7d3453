// SPDX-License-Identifier: GPL-2.0-or-later
/* VOP2's interfaces, as far as all SoCs have them alike. Their registers differ. */

#include "qemu/osdep.h"
#include "soc.h"
#include "vop2-interface.h"

static const struct vop2_wire *wire_of(const struct rk_vop2 *vop, enum rk_interface interface)
{
	return &vop->desc->interfaces->wires[interface];
}

struct rk_source *rk_vop2_source(struct rk_vop2 *vop, enum rk_interface interface)
{
	const struct vop2_wire *wire = wire_of(vop, interface);
	int port = wire->name ? vop->desc->interfaces->port(vop, interface) : VOP2_DISABLED;

	if (port == VOP2_DISABLED)
		return NULL;
	if (!(wire->ports & BIT(port))) {
		rk_violation(vop->block.desc->name,
			     "interface %s selects port %u, which is not wired to it", wire->name,
			     port);
		return NULL;
	}
	return &vop->ports[port].source;
}

bool vop2_port_feeds(const struct rk_vop2_port *port, enum rk_interface interface)
{
	return wire_of(port->vop, interface)->name &&
	       port->vop->desc->interfaces->port(port->vop, interface) == port->id;
}

bool vop2_port_splits(const struct rk_vop2_port *port)
{
	return FIELD_EX32(vop2_port_regs(port)[R_MIPI_CTRL], MIPI_CTRL, DUAL_CHANNEL);
}

enum rk_share vop2_port_share(const struct rk_vop2_port *port, bool second)
{
	bool swap = FIELD_EX32(vop2_port_regs(port)[R_MIPI_CTRL], MIPI_CTRL, DUAL_SWAP);

	if (!vop2_port_splits(port))
		return RK_SHARE_ALL;
	return second != swap ? RK_SHARE_RIGHT : RK_SHARE_LEFT;
}

static unsigned int mode_number(const struct rk_vop2_port *port)
{
	return FIELD_EX32(vop2_port_regs(port)[R_DSP_CTRL], DSP_CTRL, OUT_MODE);
}

enum rk_out_mode vop2_out_mode(const struct rk_vop2_port *port)
{
	unsigned int number = mode_number(port);

	for (int i = 0; number > RK_OUT_P565 && i < RK_INTERFACES; i++) {
		if (!vop2_port_feeds(port, i))
			continue;
		if (number == wire_of(port->vop, i)->mode_422)
			return RK_OUT_YUV422;
		if (number == wire_of(port->vop, i)->mode_420)
			return RK_OUT_YUV420;
	}
	return number;
}

static bool wire_takes_mode(const struct vop2_wire *wire, unsigned int number)
{
	return number <= RK_OUT_P565 || number == RK_OUT_AAAA || number == wire->mode_420 ||
	       number == wire->mode_422 || wire->serial_modes & BIT(number);
}

void vop2_interface_feed(const struct rk_source *source, enum rk_interface interface,
			 struct rk_feed *feed)
{
	const struct rk_vop2_port *port = container_of(source, const struct rk_vop2_port, source);
	struct rk_vop2 *vop = port->vop;

	feed->dclk_hz = port->dclk_hz;
	feed->on_demand = FIELD_EX32(vop2_port_regs(port)[R_MIPI_CTRL], MIPI_CTRL, HOLD);
	vop->desc->interfaces->feed(port, interface, feed);
	if (vop->compressor)
		vop->compressor(vop->block.soc, interface, feed);
}

void vop2_interfaces_check(const struct rk_vop2_port *port)
{
	const struct vop2_interfaces *interfaces = port->vop->desc->interfaces;

	for (int i = 0; i < RK_INTERFACES; i++) {
		const struct vop2_wire *wire = wire_of(port->vop, i);
		struct rk_feed feed;

		if (!vop2_port_feeds(port, i))
			continue;
		if (!wire_takes_mode(wire, mode_number(port)))
			rk_violation(port->desc->name, "output mode %u is not for %s, or not modelled",
				     mode_number(port), wire->name);
		feed = rk_route_feed(port->vop->block.soc, &(struct rk_route){ i });
		if (feed.source)
			interfaces->check(port, i, &feed);
	}
}

static void latch_shared(struct rk_vop2 *vop)
{
	vop2_latch_words(vop, R_INFACE_EN, R_INFACE_POL + 1 - R_INFACE_EN);
}

bool vop2_shared_interfaces_write(struct rk_vop2 *vop, unsigned int reg)
{
	if (reg < R_INFACE_EN || reg > R_INFACE_POL)
		return false;
	if (FIELD_EX32(vop->block.regs[R_INFACE_POL], INFACE_POL, REGDONE_IMD)) {
		latch_shared(vop);
		rk_soc_settle(vop->block.soc);
	}
	return true;
}

/* They belong to no port: a field names the one that they follow. */
void vop2_shared_interfaces_latch(struct rk_vop2_port *port)
{
	if (FIELD_EX32(port->vop->block.regs[R_INFACE_POL], INFACE_POL, REGDONE_SEL) == port->id)
		latch_shared(port->vop);
}

void vop2_drive_set_pins(struct rk_drive *drive, uint32_t polarity, uint32_t swaps)
{
	drive->hsync_high = FIELD_EX32(polarity, POLARITY, HSYNC_HIGH);
	drive->vsync_high = FIELD_EX32(polarity, POLARITY, VSYNC_HIGH);
	drive->de_low = FIELD_EX32(polarity, POLARITY, DEN_LOW);
	drive->swap_yc = FIELD_EX32(swaps, BT_SWAPS, YC);
	drive->swap_uv = FIELD_EX32(swaps, BT_SWAPS, UV);
}
