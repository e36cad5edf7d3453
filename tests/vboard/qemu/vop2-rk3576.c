// SPDX-License-Identifier: GPL-2.0-or-later
/* RK3576's interfaces, which have a register each, and its ports' clock dividers. */

#include "qemu/osdep.h"
#include "soc.h"
#include "vop2-interface.h"

FIELD(IF_CTRL, EN, 0, 1)
FIELD(IF_CTRL, CLOCK_EN, 1, 1)
FIELD(IF_CTRL, PORT, 2, 2)
FIELD(IF_CTRL, POLARITY, 4, 3)
FIELD(IF_CTRL, SECOND_CHANNEL, 9, 1)
FIELD(IF_CTRL, MEMORY_WRITES, 11, 1)	/* DSI's */
FIELD(IF_CTRL, R2Y, 12, 1)		/* HDMI's */
FIELD(IF_CTRL, BT656, 12, 1)		/* and the parallel one's */
FIELD(IF_CTRL, BT656_YC_SWAP, 14, 1)
FIELD(IF_CTRL, BT1120, 16, 1)
FIELD(IF_CTRL, BT1120_YC_SWAP, 18, 1)
FIELD(IF_CTRL, PIXEL_DIV, 20, 1)
FIELD(IF_CTRL, ON_DCLK_OUT, 21, 1)
FIELD(IF_CTRL, IMMEDIATE, 31, 1)
FIELD(CLK_CTRL, CORE, 0, 1)
FIELD(CLK_CTRL, OUT, 2, 1)

enum { DP_422 = 12, HDMI_422 = 13 };

#define ALL_PORTS (BIT(0) | BIT(1) | BIT(2))
#define SERIAL_MODES (BIT(RK_OUT_S888) | BIT(RK_OUT_S666) | BIT(RK_OUT_S565) | \
		      BIT(RK_OUT_S888_DUMMY))

static const uint16_t offsets[RK_INTERFACES] = {
	[RK_INTERFACE_MIPI] = 0x180, [RK_INTERFACE_HDMI] = 0x184, [RK_INTERFACE_EDP] = 0x188,
	[RK_INTERFACE_DP] = 0x18c, [RK_INTERFACE_PARALLEL] = 0x194, [RK_INTERFACE_DP1] = 0x1a4,
};

static uint32_t control(const struct rk_vop2 *vop, enum rk_interface interface)
{
	return vop->live[offsets[interface] / 4];
}

static bool interfaces_write(struct rk_vop2 *vop, unsigned int reg)
{
	for (int i = 0; i < RK_INTERFACES; i++) {
		if (!offsets[i] || reg != offsets[i] / 4)
			continue;
		if (FIELD_EX32(vop->block.regs[reg], IF_CTRL, IMMEDIATE)) {
			vop2_latch_words(vop, reg, 1);
			rk_soc_settle(vop->block.soc);
		}
		return true;
	}
	return false;
}

static void interfaces_latch(struct rk_vop2_port *port)
{
	struct rk_vop2 *vop = port->vop;

	for (int i = 0; i < RK_INTERFACES; i++)
		if (offsets[i] &&
		    FIELD_EX32(vop->block.regs[offsets[i] / 4], IF_CTRL, PORT) == port->id)
			vop2_latch_words(vop, offsets[i] / 4, 1);
}

static int selected_port(const struct rk_vop2 *vop, enum rk_interface interface)
{
	uint32_t ctrl = control(vop, interface);

	if (!FIELD_EX32(ctrl, IF_CTRL, EN) || !FIELD_EX32(ctrl, IF_CTRL, CLOCK_EN))
		return VOP2_DISABLED;
	return FIELD_EX32(ctrl, IF_CTRL, PORT);
}

static bool core_halved(const struct rk_vop2_port *port)
{
	return FIELD_EX32(vop2_port_regs(port)[R_CLK_CTRL], CLK_CTRL, CORE);
}

static bool out_halved(const struct rk_vop2_port *port)
{
	return FIELD_EX32(vop2_port_regs(port)[R_CLK_CTRL], CLK_CTRL, OUT);
}

/* A port that makes one pixel a cycle halves its core clock only to send each pixel twice. */
static uint64_t port_rate(const struct rk_vop2_port *port)
{
	return port->desc->two_pixels ? port->dclk_hz * 2 >> core_halved(port) : port->dclk_hz;
}

static void port_drive(const struct rk_vop2_port *port, struct rk_drive *drive)
{
	uint32_t ctrl = control(port->vop, RK_INTERFACE_PARALLEL);
	bool swap_yc = false;

	if (!port->desc->two_pixels)
		drive->half_rate = core_halved(port);
	if (FIELD_EX32(ctrl, IF_CTRL, PORT) != port->id)
		return;
	if (FIELD_EX32(ctrl, IF_CTRL, BT656)) {
		drive->protocol = RK_PROTOCOL_BT656;
		swap_yc = FIELD_EX32(ctrl, IF_CTRL, BT656_YC_SWAP);
	} else if (FIELD_EX32(ctrl, IF_CTRL, BT1120)) {
		drive->protocol = RK_PROTOCOL_BT1120;
		swap_yc = FIELD_EX32(ctrl, IF_CTRL, BT1120_YC_SWAP);
	}
	vop2_drive_set_pins(drive, FIELD_EX32(ctrl, IF_CTRL, POLARITY),
			    FIELD_DP32(0, BT_SWAPS, YC, swap_yc));
}

/* Pixels in a cycle of the interface's clock. */
static unsigned int interface_pixels(enum rk_interface interface)
{
	if (interface == RK_INTERFACE_MIPI || interface == RK_INTERFACE_HDMI)
		return 4;
	return interface == RK_INTERFACE_DP || interface == RK_INTERFACE_DP1 ? 2 : 1;
}

static void port_feed(const struct rk_vop2_port *port, enum rk_interface interface,
		      struct rk_feed *feed)
{
	uint32_t ctrl = control(port->vop, interface);
	bool yuv420 = feed->mode == RK_OUT_YUV420;

	rk_feed_set_polarity(feed, FIELD_EX32(ctrl, IF_CTRL, POLARITY));
	feed->share = vop2_port_share(port, FIELD_EX32(ctrl, IF_CTRL, SECOND_CHANNEL));
	feed->memory_writes = FIELD_EX32(ctrl, IF_CTRL, MEMORY_WRITES);
	feed->clock_hz >>= yuv420;
	feed->out_hz = port->dclk_hz >> out_halved(port);
	feed->interface_hz = (feed->clock_hz >> vop2_port_splits(port)) / interface_pixels(interface);
	/* In 4:2:0 the data enable comes a cycle late. */
	if (yuv420) {
		feed->timing.h.sync_start -= 2;
		feed->timing.h.sync_end -= 2;
	}
}

static void port_check(const struct rk_vop2_port *port, enum rk_interface interface,
		       const struct rk_feed *feed)
{
	const char *name = vop2_interfaces_rk3576.wires[interface].name, *who = port->desc->name;
	bool halved = feed->mode == RK_OUT_YUV420 || vop2_port_splits(port);
	bool divides = port->desc->two_pixels == (interface == RK_INTERFACE_EDP);
	uint32_t ctrl = control(port->vop, interface);

	if (FIELD_EX32(ctrl, IF_CTRL, ON_DCLK_OUT) != halved)
		rk_violation(who, "%s runs on the wrong one of dclk_core and dclk_out", name);
	if (halved && (!out_halved(port) || core_halved(port)))
		rk_violation(who, "%s needs dclk_out at half of dclk_core", name);
	if (interface != RK_INTERFACE_PARALLEL && FIELD_EX32(ctrl, IF_CTRL, PIXEL_DIV) != divides)
		rk_violation(who, "%s's pixel clock divider does not suit the port", name);
	if (interface == RK_INTERFACE_HDMI && FIELD_EX32(ctrl, IF_CTRL, R2Y))
		rk_not_modelled(who, "the HDMI interface's colour converter");
}

const struct vop2_interfaces vop2_interfaces_rk3576 = {
	.wires = {
		[RK_INTERFACE_PARALLEL] = { "RGB", BIT(1) | BIT(2), .serial_modes = SERIAL_MODES },
		[RK_INTERFACE_MIPI] = { "MIPI0", ALL_PORTS },
		[RK_INTERFACE_HDMI] = { "HDMI0", ALL_PORTS, RK_OUT_YUV420, HDMI_422 },
		[RK_INTERFACE_EDP] = { "eDP0", ALL_PORTS, .mode_422 = DP_422 },
		[RK_INTERFACE_DP] = { "DP0", ALL_PORTS, RK_OUT_YUV420, DP_422 },
		[RK_INTERFACE_DP1] = { "DP1", ALL_PORTS, RK_OUT_YUV420, DP_422 },
	},
	.write = interfaces_write,
	.latch = interfaces_latch,
	.port = selected_port,
	.rate = port_rate,
	.drive = port_drive,
	.feed = port_feed,
	.check = port_check,
};
