// SPDX-License-Identifier: GPL-2.0-or-later
/*
 * RK3588's interfaces and clock dividers. A port makes four pixels in a cycle of its
 * core clock. All clocks are the dclk shifted right, and go by that shift here.
 */

#include "qemu/osdep.h"
#include <math.h>
#include "rk3588.h"
#include "soc.h"
#include "vop2-interface.h"

FIELD(INFACE_EN, PARALLEL, 8, 3)
FIELD(INFACE_CTRL, BT656_SWAPS, 0, 2)
FIELD(INFACE_CTRL, BT1120_SWAPS, 4, 2)
FIELD(CLK_CTRL, CORE, 0, 2)
FIELD(CLK_CTRL, OUT, 2, 2)

enum { PARALLEL_BT656 = 2, PARALLEL_BT1120, PARALLEL_RGB };
enum { HDMI_422 = 9, EDP_422 = 3, DP_422 = 12, DP_420 = 13 };

#define CORE_PIXELS_SHIFT 2
#define PARALLEL_PORT 3
#define BIG_PORTS (BIT(0) | BIT(1) | BIT(2))
#define SYNCS_HIGH (R_POLARITY_HSYNC_HIGH_MASK | R_POLARITY_VSYNC_HIGH_MASK)

static const struct rk_grf_reg grf_enables = { RK3588_VOP_GRF, 0x08 };
static const struct rk_grf_reg grf_hdmi_polarity = { RK3588_VO1_GRF, 0x00 };

/* HDMI and eDP of one number share their selection and dividers. */
static const struct {
	enum { PARALLEL, MIPI, HDMI, EDP, DP } kind;
	uint8_t enable_bit, mux_shift, mux_width;
	uint8_t pixel_div, dclk_div;	/* shifts in INFACE_CTRL */
	uint8_t polarity_shift;
	uint8_t grf_bit;
	uint16_t second_channel, memory_writes;	/* masks in INFACE_CTRL */
} fields[RK_INTERFACES] = {
	[RK_INTERFACE_DP] = { DP, 0, 12, 2, .polarity_shift = 8 },
	[RK_INTERFACE_DP1] = { DP, 1, 14, 2, .polarity_shift = 12, .second_channel = BIT(9) },
	[RK_INTERFACE_EDP] = { EDP, 2, 16, 2, 18, 16, .grf_bit = 0 },
	[RK_INTERFACE_HDMI] = { HDMI, 3, 16, 2, 18, 16, 5, .grf_bit = 1 },
	[RK_INTERFACE_EDP1] = { EDP, 4, 18, 2, 22, 20, .grf_bit = 3, .second_channel = BIT(8) },
	[RK_INTERFACE_HDMI1] = { HDMI, 5, 18, 2, 22, 20, 7, .grf_bit = 4, .second_channel = BIT(8) },
	[RK_INTERFACE_MIPI] = { MIPI, 6, 20, 1, 24, .memory_writes = BIT(11) },
	[RK_INTERFACE_MIPI1] = { MIPI, 7, 21, 2, 26, .second_channel = BIT(10),
				 .memory_writes = BIT(12) },
};

static int selected_port(const struct rk_vop2 *vop, enum rk_interface interface)
{
	uint32_t enables = vop->live[R_INFACE_EN], mux;

	if (interface == RK_INTERFACE_PARALLEL)
		return FIELD_EX32(enables, INFACE_EN, PARALLEL) ? PARALLEL_PORT : VOP2_DISABLED;
	if (!(enables & BIT(fields[interface].enable_bit)))
		return VOP2_DISABLED;
	mux = extract32(enables, fields[interface].mux_shift, fields[interface].mux_width);
	/* DSI counts from the third port, and round. */
	return fields[interface].kind == MIPI ? (mux + 2) % 4 : mux;
}

static int core_shift(const struct rk_vop2_port *port)
{
	return FIELD_EX32(vop2_port_regs(port)[R_CLK_CTRL], CLK_CTRL, CORE);
}

static int out_shift(const struct rk_vop2_port *port)
{
	return FIELD_EX32(vop2_port_regs(port)[R_CLK_CTRL], CLK_CTRL, OUT);
}

static int divider(const struct rk_vop2_port *port, unsigned int shift)
{
	return extract32(port->vop->live[R_INFACE_CTRL], shift, 2);
}

static int pixel_clock_shift(const struct rk_vop2_port *port, enum rk_interface interface)
{
	switch (fields[interface].kind) {
	case PARALLEL:
		return 0;
	case DP:
		return out_shift(port);
	case MIPI:
		return out_shift(port) + divider(port, fields[interface].pixel_div);
	default:
		return divider(port, fields[interface].pixel_div);
	}
}

static uint64_t port_rate(const struct rk_vop2_port *port)
{
	return port->dclk_hz << CORE_PIXELS_SHIFT >> core_shift(port);
}

/* U-Boot halves the core clock for BT.656 as on RK3568, and the vendor's kernel does not. */
static void port_drive(const struct rk_vop2_port *port, struct rk_drive *drive)
{
	uint32_t kind = FIELD_EX32(port->vop->live[R_INFACE_EN], INFACE_EN, PARALLEL);
	uint32_t ctrl = port->vop->live[R_INFACE_CTRL], swaps = 0;

	if (port->id != PARALLEL_PORT)
		return;
	if (kind == PARALLEL_BT656) {
		drive->protocol = RK_PROTOCOL_BT656;
		drive->half_rate = true;
		swaps = FIELD_EX32(ctrl, INFACE_CTRL, BT656_SWAPS);
	} else if (kind == PARALLEL_BT1120) {
		drive->protocol = RK_PROTOCOL_BT1120;
		swaps = FIELD_EX32(ctrl, INFACE_CTRL, BT1120_SWAPS);
	}
	vop2_drive_set_pins(drive, port->vop->live[R_INFACE_POL], swaps);
}

/* That of DSI and eDP is fixed. HDMI's bits make a sync negative. */
static uint32_t polarity(const struct rk_vop2 *vop, enum rk_interface interface)
{
	unsigned int shift = fields[interface].polarity_shift;

	switch (fields[interface].kind) {
	case HDMI:
		return ~rk_grf_read(vop->block.soc, grf_hdmi_polarity) >> shift & SYNCS_HIGH;
	case MIPI:
	case EDP:
		return SYNCS_HIGH;
	default:
		return extract32(vop->live[R_INFACE_POL], shift, 3);
	}
}

static void port_feed(const struct rk_vop2_port *port, enum rk_interface interface,
		      struct rk_feed *feed)
{
	uint32_t ctrl = port->vop->live[R_INFACE_CTRL];

	rk_feed_set_polarity(feed, polarity(port->vop, interface));
	feed->share = vop2_port_share(port, ctrl & fields[interface].second_channel);
	feed->memory_writes = ctrl & fields[interface].memory_writes;
	feed->clock_hz >>= feed->mode == RK_OUT_YUV420;
	feed->out_hz = port->dclk_hz >> out_shift(port);
	feed->interface_hz = port->dclk_hz >> pixel_clock_shift(port, interface);
}

static void check_clock(const struct rk_vop2_port *port, enum rk_interface interface,
			const char *clock, int shift, int wanted)
{
	int pixels = core_shift(port) - CORE_PIXELS_SHIFT;

	if (shift != wanted)
		rk_violation(port->desc->name, "%s's %s is %g times the pixel rate, not %g",
			     vop2_interfaces_rk3588.wires[interface].name, clock,
			     ldexp(1, pixels - shift), ldexp(1, pixels - wanted));
}

static void check_dividers(const struct rk_vop2_port *port, enum rk_interface interface,
			   bool halved)
{
	int pixel = pixel_clock_shift(port, interface), core = core_shift(port) + halved;
	int dclk = divider(port, fields[interface].dclk_div);

	switch (fields[interface].kind) {
	case PARALLEL:
		check_clock(port, interface, "clock", pixel, core - CORE_PIXELS_SHIFT);
		break;
	case HDMI:
		check_clock(port, interface, "pixel clock", pixel, core - 1);
		check_clock(port, interface, "dclk", dclk, core);
		break;
	case EDP:
		check_clock(port, interface, "pixel clock", pixel, core - CORE_PIXELS_SHIFT);
		check_clock(port, interface, "dclk", dclk, core - CORE_PIXELS_SHIFT);
		break;
	default:
		check_clock(port, interface, "pixel clock", pixel, core);
		check_clock(port, interface, "dclk_out", out_shift(port), core);
	}
}

static void port_check(const struct rk_vop2_port *port, enum rk_interface interface,
		       const struct rk_feed *feed)
{
	const char *name = vop2_interfaces_rk3588.wires[interface].name;
	bool muxed = fields[interface].kind == HDMI || fields[interface].kind == EDP;
	const struct rk_vop2 *vop = port->vop;

	if (muxed && !(rk_grf_read(vop->block.soc, grf_enables) & BIT(fields[interface].grf_bit)))
		rk_violation(port->desc->name, "%s is not enabled in the VOP's GRF", name);
	if (muxed && fields[interface].second_channel && !vop->second_mux_released)
		rk_violation(port->desc->name,
			     "%s's mux is in reset: vp0's dclk has had no source since power-up",
			     name);
	if (feed->mode == RK_OUT_YUV420 && vop2_port_splits(port))
		rk_violation(port->desc->name, "4:2:0 output on two channels");
	if (!feed->dsc)
		check_dividers(port, interface,
			       feed->mode == RK_OUT_YUV420 || vop2_port_splits(port));
}

/* The reset of HDMI1's and eDP1's mux ends on the first port's clock source, gated or not. */
static void follow_clocks(struct rk_vop2 *vop)
{
	if (vop->block.held)
		vop->second_mux_released = false;
	else if (!rk_clock_starved(vop->block.soc, vop->desc->ports[0].clock))
		vop->second_mux_released = true;
}

const struct vop2_interfaces vop2_interfaces_rk3588 = {
	.wires = {
		[RK_INTERFACE_PARALLEL] = { "BT.1120", BIT(PARALLEL_PORT) },
		[RK_INTERFACE_MIPI] = { "MIPI0", BIT(2) | BIT(3) },
		[RK_INTERFACE_MIPI1] = { "MIPI1", BIT(1) | BIT(2) | BIT(3) },
		[RK_INTERFACE_HDMI] = { "HDMI0", BIG_PORTS, RK_OUT_YUV420, HDMI_422 },
		[RK_INTERFACE_HDMI1] = { "HDMI1", BIG_PORTS, RK_OUT_YUV420, HDMI_422 },
		[RK_INTERFACE_EDP] = { "eDP0", BIG_PORTS, .mode_422 = EDP_422 },
		[RK_INTERFACE_EDP1] = { "eDP1", BIG_PORTS, .mode_422 = EDP_422 },
		[RK_INTERFACE_DP] = { "DP0", BIG_PORTS, DP_420, DP_422 },
		[RK_INTERFACE_DP1] = { "DP1", BIG_PORTS, DP_420, DP_422 },
	},
	.write = vop2_shared_interfaces_write,
	.latch = vop2_shared_interfaces_latch,
	.update = follow_clocks,
	.port = selected_port,
	.rate = port_rate,
	.drive = port_drive,
	.feed = port_feed,
	.check = port_check,
};
