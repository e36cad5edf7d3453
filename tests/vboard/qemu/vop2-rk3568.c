// SPDX-License-Identifier: GPL-2.0-or-later
/* RK3568's interfaces: which port each takes, with which polarity, and which part of its lines. */

#include "qemu/osdep.h"
#include "vop2-interface.h"

FIELD(INFACE_EN, BT1120, 6, 1)
FIELD(INFACE_EN, BT656, 7, 1)
FIELD(INFACE_EN, RGB_MUX, 8, 2)
FIELD(INFACE_CTRL, LVDS_DUAL, 0, 1)
FIELD(INFACE_CTRL, LVDS_LEFT_RIGHT, 1, 1)
FIELD(INFACE_CTRL, LVDS_SWAP, 2, 1)
FIELD(INFACE_CTRL, BT656_SWAPS, 4, 2)
FIELD(INFACE_CTRL, BT1120_SWAPS, 8, 2)

static const struct {
	uint8_t enable_bit, mux_shift, polarity_shift;
} fields[RK_INTERFACES] = {
	[RK_INTERFACE_PARALLEL] = { 0, 8, 0 },
	[RK_INTERFACE_HDMI] = { 1, 10, 4 },
	[RK_INTERFACE_EDP] = { 3, 14, 12 },
	[RK_INTERFACE_MIPI] = { 4, 16, 16 },
	[RK_INTERFACE_MIPI1] = { 20, 21, 16 },
	[RK_INTERFACE_LVDS] = { 5, 18, 0 },
	[RK_INTERFACE_LVDS1] = { 24, 25, 0 },
};

static int selected_port(const struct rk_vop2 *vop, enum rk_interface interface)
{
	uint32_t enables = vop->live[R_INFACE_EN];

	if (!(enables & BIT(fields[interface].enable_bit)))
		return VOP2_DISABLED;
	return extract32(enables, fields[interface].mux_shift, 2);
}

static uint64_t port_rate(const struct rk_vop2_port *port)
{
	return port->dclk_hz;
}

/* The three parallel interfaces share one port selection. */
static enum rk_protocol port_protocol(const struct rk_vop2_port *port)
{
	uint32_t enables = port->vop->live[R_INFACE_EN];

	if (FIELD_EX32(enables, INFACE_EN, RGB_MUX) != port->id)
		return RK_PROTOCOL_RGB;
	if (FIELD_EX32(enables, INFACE_EN, BT656))
		return RK_PROTOCOL_BT656;
	return FIELD_EX32(enables, INFACE_EN, BT1120) ? RK_PROTOCOL_BT1120 : RK_PROTOCOL_RGB;
}

static void port_drive(const struct rk_vop2_port *port, struct rk_drive *drive)
{
	uint32_t ctrl = port->vop->live[R_INFACE_CTRL];

	drive->protocol = port_protocol(port);
	vop2_drive_set_pins(drive, port->vop->live[R_INFACE_POL],
			    drive->protocol == RK_PROTOCOL_BT656 ?
			    FIELD_EX32(ctrl, INFACE_CTRL, BT656_SWAPS) :
			    FIELD_EX32(ctrl, INFACE_CTRL, BT1120_SWAPS));
}

/* The LVDS interface deals out odd and even pixels itself, but needs the port for halves. */
static enum rk_share lvds_share(const struct rk_vop2_port *port, bool second)
{
	uint32_t ctrl = port->vop->live[R_INFACE_CTRL];
	bool halves = FIELD_EX32(ctrl, INFACE_CTRL, LVDS_LEFT_RIGHT);

	if (!FIELD_EX32(ctrl, INFACE_CTRL, LVDS_DUAL))
		return vop2_port_share(port, false);
	second ^= FIELD_EX32(ctrl, INFACE_CTRL, LVDS_SWAP);
	if (halves || vop2_port_splits(port))
		return vop2_port_share(port, second && halves);
	return second ? RK_SHARE_EVEN : RK_SHARE_ODD;
}

static bool clock_halved(const struct rk_vop2_port *port)
{
	return FIELD_EX32(vop2_port_regs(port)[R_MIPI_CTRL], MIPI_CTRL, DCLK_DIV2);
}

/* Only the second of a pair takes a port's second channel. */
static void port_feed(const struct rk_vop2_port *port, enum rk_interface interface,
		      struct rk_feed *feed)
{
	rk_feed_set_polarity(feed,
			     port->vop->live[R_INFACE_POL] >> fields[interface].polarity_shift);
	if (interface == RK_INTERFACE_LVDS || interface == RK_INTERFACE_LVDS1)
		feed->share = lvds_share(port, interface == RK_INTERFACE_LVDS1);
	else
		feed->share = vop2_port_share(port, interface == RK_INTERFACE_MIPI1);
	feed->clock_hz >>= clock_halved(port);
}

static void port_check(const struct rk_vop2_port *port, enum rk_interface interface,
		       const struct rk_feed *feed)
{
	if ((feed->mode == RK_OUT_YUV420) != clock_halved(port))
		rk_violation(port->desc->name, "4:2:0 output and the halved output clock apart");
}

const struct vop2_interfaces vop2_interfaces_rk3568 = {
	.wires = {
		[RK_INTERFACE_PARALLEL] = { "RGB", BIT(2) },
		[RK_INTERFACE_HDMI] = { "HDMI", BIT(0) | BIT(1), RK_OUT_YUV420 },
		[RK_INTERFACE_EDP] = { "eDP", BIT(0) | BIT(1) },
		[RK_INTERFACE_MIPI] = { "MIPI0", BIT(0) | BIT(1) },
		[RK_INTERFACE_MIPI1] = { "MIPI1", BIT(0) | BIT(1) },
		[RK_INTERFACE_LVDS] = { "LVDS0", BIT(1) | BIT(2) },
		[RK_INTERFACE_LVDS1] = { "LVDS1", BIT(1) | BIT(2) },
	},
	.write = vop2_shared_interfaces_write,
	.latch = vop2_shared_interfaces_latch,
	.port = selected_port,
	.rate = port_rate,
	.drive = port_drive,
	.feed = port_feed,
	.check = port_check,
};
