// SPDX-License-Identifier: GPL-2.0-or-later
/* What a VOP2 port needs in order to scan: a sound timing and output, and clocks to match. */

#include "qemu/osdep.h"
#include "soc.h"
#include "vop2-interface.h"

/* Past 4K at 60 Hz the guide asks for an aclk of 800 MHz. Their PLLs give the SoCs 750 and 702. */
#define FAST_PIXEL_HZ 600000000
#define FAST_ACLK_HZ 700000000
#define SPLICED_WIDTH 7680
#define DITHER_BITS (R_DSP_CTRL_DITHER_DOWN_MASK | R_DSP_CTRL_DITHER_TO_666_MASK)

static const struct rk_feature port_features[] = {
	{ R_DSP_CTRL, R_DSP_CTRL_SERIAL_SWAPS_MASK, "delta and dummy swaps" },
	{ R_DSP_CTRL, R_DSP_CTRL_MIRRORS_MASK, "output mirroring" },
	{ R_DSP_CTRL, R_DSP_CTRL_BLANK_MASK | R_DSP_CTRL_OUT_ZERO_MASK, "output blanking" },
	{ R_DSP_CTRL, R_DSP_CTRL_FP_STANDBY_MASK, "front-porch standby" },
	{ R_MIPI_CTRL, R_MIPI_CTRL_OVERLAP_MASK, "channels that overlap" },
	{ R_MIPI_CTRL, R_MIPI_CTRL_TE_MODE_MASK, "the other TE mode" },
	{ R_LUT_3D_CTRL, R_LUT_3D_CTRL_MODE_MASK, "the 3D LUT's other mode" },
	{ }
};

static void check_output(const struct rk_vop2_port *port, bool interlaced)
{
	const uint32_t *regs = vop2_port_regs(port);
	const char *name = port->desc->name;

	if (vop2_out_mode(port) == RK_OUT_AAAA && !port->desc->ten_bit)
		rk_violation(name, "30-bit output from an 8-bit port");
	if (interlaced != FIELD_EX32(regs[R_DSP_CTRL], DSP_CTRL, P2I))
		rk_not_modelled(name, "interlace and progressive-to-interlace apart");
}

static void check_pre_scan(const struct rk_vop2_port *port)
{
	uint32_t mixer = port->vop->live[vop2_background_mixer(port)];
	uint32_t pre_scan = vop2_port_regs(port)[R_PRE_SCAN_HTIMING];
	int wanted = FIELD_EX32(mixer, BG_MIX, DELAY) + vop2_overlay_timing(port).h.active / 2 - 1;

	if (abs((int)pair_high(pre_scan) - wanted) > 1)
		rk_violation(port->desc->name,
			     "pre-scan of %d; the width and background delay need %d",
			     pair_high(pre_scan), wanted);
	if (pair_low(pre_scan) < port->vop->desc->min_pre_scan_blank)
		rk_violation(port->desc->name, "a pre-scan blank of %u loses the first line",
			     pair_low(pre_scan));
}

static void check_splice(const struct rk_vop2_port *left, const struct rk_vop2_port *right)
{
	if (vop2_port_timing(left).h.active % 4)
		rk_violation(left->desc->name, "spliced, with a width that is no multiple of 4");
	if ((vop2_port_regs(left)[R_DSP_CTRL] ^ vop2_port_regs(right)[R_DSP_CTRL]) & DITHER_BITS)
		rk_violation(right->desc->name, "it dithers the right half unlike the left");
	check_pre_scan(right);
	vop2_gamma_check(right);
}

void vop2_port_check(const struct rk_vop2_port *port)
{
	const struct rk_vop2_port *right = vop2_right_half(port);
	bool interlaced = vop2_port_timing(port).interlaced;
	const uint32_t *regs = vop2_port_regs(port);
	const char *name = port->desc->name;

	if (!rk_raster_check(name, &regs[R_HTOTAL_HS_END], interlaced,
			     right ? SPLICED_WIDTH : port->desc->max_width))
		return;
	vop2_post_check(port);
	check_pre_scan(port);
	if (right)
		check_splice(port, right);
	check_output(port, interlaced);
	rk_check_features(name, regs, port_features);
	vop2_overlay_check(port->vop);
}

/* A clock that came out a little over a mode's is let pass. */
void vop2_port_check_rate(const struct rk_vop2_port *port)
{
	struct rk_drive drive = port->source.ops->drive(&port->source);
	uint64_t hz = vop2_port_timing(port).pixel_hz / rk_drive_dclks(&drive) * 99 / 100;
	uint64_t aclk = rk_clock_rate(port->vop->block.soc, port->vop->desc->axi_clock);
	const char *name = port->desc->name;

	if (vop2_leader(port) != port)
		rk_violation(name, "not in standby while it makes vp0's right half");
	if (!port->desc->max_hz)
		return;
	if (hz > port->desc->max_hz)
		rk_violation(name, "a pixel rate over its limit of %" PRIu64 " MHz",
			     port->desc->max_hz / 1000000);
	if (hz > FAST_PIXEL_HZ && aclk < FAST_ACLK_HZ)
		rk_violation(name, "an aclk of %" PRIu64 " MHz is too slow for more than 4K at 60 Hz",
			     aclk / 1000000);
}

void vop2_port_check_clocks(const struct rk_vop2_port *port)
{
	const struct rk_vop2_desc *desc = port->vop->desc;
	const struct rk_soc *soc = port->vop->block.soc;
	const char *lack;

	if (port->vop->block.held || rk_reset_asserted(soc, desc->axi_reset))
		lack = "the VOP is unpowered or in reset";
	else if (!rk_clock_rate(soc, desc->axi_clock))
		lack = "aclk is gated";
	else if (!rk_clock_rate(soc, port->desc->clock) && !rk_fault_active(RK_FAULT_PLL_NO_LOCK) &&
		 !(port->holds && vop2_mcu_holds(port)))
		lack = "its dclk is stopped";
	else
		return;
	rk_violation(port->desc->name, "not in standby while %s", lack);
}
