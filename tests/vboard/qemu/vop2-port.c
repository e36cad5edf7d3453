// SPDX-License-Identifier: GPL-2.0-or-later
/* A VOP2 video port: its frame clock, standby, and how it drives an interface. */

#include "qemu/osdep.h"
#include "soc.h"
#include "vop2-internal.h"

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

static const struct rk_feature shared_features[] = {
	{ R_OVERLAY_CTRL, R_OVERLAY_CTRL_HDR_PATHS_MASK, "HDR" },
	{ }
};

static bool port_interlaced(const struct rk_vop2_port *port)
{
	return FIELD_EX32(vop2_port_regs(port)[R_DSP_CTRL], DSP_CTRL, INTERLACE);
}

struct rk_timing vop2_port_timing(const struct rk_vop2_port *port)
{
	return rk_raster_timing(&vop2_port_regs(port)[R_HTOTAL_HS_END], port_interlaced(port),
				port->dclk_hz);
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

static struct rk_drive port_drive(const struct rk_vop2_port *port)
{
	uint32_t ctrl = vop2_port_regs(port)[R_DSP_CTRL];
	uint32_t polarity = port->vop->live[R_INFACE_POL];
	uint32_t interfaces = port->vop->live[R_INFACE_CTRL];
	enum rk_protocol protocol = port_protocol(port);
	uint32_t swaps = protocol == RK_PROTOCOL_BT656 ?
			 FIELD_EX32(interfaces, INFACE_CTRL, BT656_SWAPS) :
			 FIELD_EX32(interfaces, INFACE_CTRL, BT1120_SWAPS);
	unsigned int dithered = FIELD_EX32(ctrl, DSP_CTRL, DITHER_TO_666) ? 18 : 16;

	return (struct rk_drive){
		.protocol = protocol,
		.mode = FIELD_EX32(ctrl, DSP_CTRL, OUT_MODE),
		.dither = FIELD_EX32(ctrl, DSP_CTRL, DITHER_DOWN) ? dithered : 0,
		.swap_bg = FIELD_EX32(ctrl, DSP_CTRL, BG_SWAP),
		.swap_rb = FIELD_EX32(ctrl, DSP_CTRL, RB_SWAP),
		.swap_rg = FIELD_EX32(ctrl, DSP_CTRL, RG_SWAP),
		.swap_yc = FIELD_EX32(swaps, BT_SWAPS, YC),
		.swap_uv = FIELD_EX32(swaps, BT_SWAPS, UV),
		.half_rate = FIELD_EX32(ctrl, DSP_CTRL, CORE_DCLK_SEL),
		.hsync_high = FIELD_EX32(polarity, INFACE_POL, RGB_HSYNC_HIGH),
		.vsync_high = FIELD_EX32(polarity, INFACE_POL, RGB_VSYNC_HIGH),
		.de_low = FIELD_EX32(polarity, INFACE_POL, RGB_DEN_LOW),
	};
}

static bool port_running(const struct rk_vop2_port *port)
{
	return port->scanning && port->raster.period_ns;
}

static void port_check_output(const struct rk_vop2_port *port)
{
	struct rk_drive drive = port_drive(port);
	const uint32_t *regs = vop2_port_regs(port);
	const char *name = port->desc->name;

	if (drive.mode == RK_OUT_AAAA && !port->desc->ten_bit)
		rk_violation(name, "30-bit output from an 8-bit port");
	else if (drive.mode > RK_OUT_P565 && drive.mode < RK_OUT_YUV420)
		rk_not_modelled(name, "this output mode");
	if ((drive.mode == RK_OUT_YUV420) != FIELD_EX32(regs[R_MIPI_CTRL], MIPI_CTRL, DCLK_DIV2))
		rk_violation(name, "4:2:0 output and the halved output clock apart");
	if (port_interlaced(port) != FIELD_EX32(regs[R_DSP_CTRL], DSP_CTRL, P2I))
		rk_not_modelled(name, "interlace and progressive-to-interlace apart");
}

static void port_check(const struct rk_vop2_port *port)
{
	uint32_t bg_mix = port->vop->live[R_BG_MIX0 + port->id];
	struct rk_timing timing = vop2_port_timing(port);
	const uint32_t *regs = vop2_port_regs(port);
	const char *name = port->desc->name;
	int pre_scan = pair_high(regs[R_PRE_SCAN_HTIMING]);
	int wanted = FIELD_EX32(bg_mix, BG_MIX, DELAY) + timing.h.active / 2 - 1;

	if (!rk_raster_check(name, &regs[R_HTOTAL_HS_END], timing.interlaced,
			     port->desc->max_width))
		return;
	vop2_post_check(port);
	if (abs(pre_scan - wanted) > 1)
		rk_violation(name, "pre-scan of %d; the width and background delay need %d",
			     pre_scan, wanted);
	port_check_output(port);
	rk_check_features(name, regs, port_features);
	rk_check_features(port->vop->block.desc->name, port->vop->live, shared_features);
}

static void port_schedule(struct rk_vop2_port *port, int64_t now, double passed)
{
	struct rk_timing timing = vop2_port_timing(port);
	struct rk_drive drive = port_drive(port);

	rk_raster_schedule(&port->raster, &timing, rk_drive_dclks(&drive), now, passed);
}

static void port_start_frame(struct rk_vop2_port *port, int64_t now, bool first)
{
	const struct rk_plane *bottom;
	uint32_t interrupts = 0;

	port->holds = false;
	if ((!rk_fault_active(RK_FAULT_LATCH_LATE) && vop2_latch(port)) || first) {
		port_check(port);
		vop2_layers_decode(port);
	}
	port_schedule(port, now, 0);
	if (!port_running(port))
		return;

	vop2_cubic_start_frame(port);
	vop2_writeback_start_frame(port);
	if (!rk_fault_active(RK_FAULT_VBLANK_LOST))
		interrupts |= R_PORT_INTR_FS_MASK | R_PORT_INTR_FS_FIELD_MASK;
	if (rk_fault_active(RK_FAULT_UNDERRUN))
		interrupts |= R_PORT_INTR_POST_BUF_EMPTY_MASK;
	if (rk_fault_active(RK_FAULT_BUS_ERROR))
		vop2_raise_system(port->vop, R_SYS_INTR_BUS_ERROR_MASK);
	bottom = vop2_bottom_plane(port);
	if (rk_fault_active(RK_FAULT_IOMMU) && bottom && bottom->mmu)
		rk_iommu_page_fault(bottom->mmu, bottom->address);
	vop2_raise(port, interrupts);
	rk_soc_frame(port->vop->block.soc, &port->source);
}

void vop2_port_enter_standby(struct rk_vop2_port *port)
{
	vop2_port_reset(port);
	vop2_raise(port, R_PORT_INTR_HOLD_VALID_MASK);
	rk_soc_settle(port->vop->block.soc);
}

static void port_end_frame(void *opaque)
{
	struct rk_vop2_port *port = opaque;
	const uint32_t *regs = vop2_port_regs(port);

	vop2_writeback_end_frame(port);
	if (FIELD_EX32(regs[R_DSP_CTRL], DSP_CTRL, STANDBY))
		vop2_port_enter_standby(port);
	else if (FIELD_EX32(regs[R_MIPI_CTRL], MIPI_CTRL, HOLD))
		port->holds = true;
	else
		port_start_frame(port, rk_raster_next_start(&port->raster), false);
}

void vop2_port_release(struct rk_vop2_port *port)
{
	if (port->holds && port->dclk_hz)
		port_start_frame(port, qemu_clock_get_ns(QEMU_CLOCK_VIRTUAL), false);
}

static void port_check_clocks(const struct rk_vop2_port *port)
{
	const struct rk_vop2_desc *desc = port->vop->desc;
	const struct rk_soc *soc = port->vop->block.soc;
	const char *lack;

	if (port->vop->block.held || rk_reset_asserted(soc, desc->axi_reset))
		lack = "the VOP is unpowered or in reset";
	else if (!rk_clock_rate(soc, desc->axi_clock))
		lack = "aclk is gated";
	else if (!rk_clock_rate(soc, port->desc->clock) && !rk_fault_active(RK_FAULT_PLL_NO_LOCK))
		lack = "its dclk is stopped";
	else
		return;
	rk_violation(port->desc->name, "not in standby while %s", lack);
}

void vop2_port_leave_standby(struct rk_vop2_port *port)
{
	port->scanning = true;
	port_check_clocks(port);
	if (port->dclk_hz)
		port_start_frame(port, qemu_clock_get_ns(QEMU_CLOCK_VIRTUAL), true);
}

void vop2_port_update(struct rk_vop2_port *port)
{
	const struct rk_soc *soc = port->vop->block.soc;
	uint64_t old_hz = port->dclk_hz;
	int64_t now;

	port->dclk_hz = rk_reset_asserted(soc, port->desc->reset) ?
			0 : rk_clock_rate(soc, port->desc->clock);
	if (!port->scanning)
		return;
	port_check_clocks(port);
	if (port->dclk_hz == old_hz || port->holds)
		return;

	port->source.glitches += port_running(port);
	now = qemu_clock_get_ns(QEMU_CLOCK_VIRTUAL);
	if (port_running(port))
		port_schedule(port, now, rk_raster_passed(&port->raster, now));
	else if (port->dclk_hz)
		port_start_frame(port, now, true);
}

uint32_t vop2_port_line(const struct rk_vop2_port *port)
{
	uint32_t total = vop2_port_timing(port).v.total;
	int64_t now = qemu_clock_get_ns(QEMU_CLOCK_VIRTUAL);

	if (!port_running(port) || port->holds)
		return 0;
	return MIN((uint32_t)(rk_raster_passed(&port->raster, now) * total), total - 1);
}

static const struct rk_vop2_port *source_port(const struct rk_source *source)
{
	return container_of(source, const struct rk_vop2_port, source);
}

static bool source_running(const struct rk_source *source)
{
	return port_running(source_port(source));
}

static struct rk_timing source_timing(const struct rk_source *source)
{
	return vop2_port_timing(source_port(source));
}

static struct rk_drive source_drive(const struct rk_source *source)
{
	return port_drive(source_port(source));
}

static struct rk_picture *source_picture(struct rk_source *source)
{
	struct rk_vop2_port *port = container_of(source, struct rk_vop2_port, source);
	struct rk_timing timing = vop2_port_timing(port);
	struct rk_drive drive = port_drive(port);
	struct rk_picture *picture;

	if (FIELD_EX32(vop2_port_regs(port)[R_DSP_CTRL], DSP_CTRL, BLACK))
		return rk_picture_new(timing.h.active, timing.v.active);

	if (FIELD_EX32(vop2_port_regs(port)[R_COLOR_CTRL], COLOR_CTRL, BAR)) {
		picture = vop2_bars(port);
	} else {
		picture = vop2_overlay(port);
		vop2_post_process(port, picture);
	}
	rk_drive_finish(&drive, picture);
	return picture;
}

static void source_te(struct rk_source *source)
{
	struct rk_vop2_port *port = container_of(source, struct rk_vop2_port, source);

	if (FIELD_EX32(vop2_port_regs(port)[R_MIPI_CTRL], MIPI_CTRL, TE))
		vop2_port_release(port);
}

static const struct rk_source_ops source_ops = {
	.running = source_running,
	.timing = source_timing,
	.drive = source_drive,
	.feed = vop2_interface_feed,
	.te = source_te,
	.picture = source_picture,
};

void vop2_port_reset(struct rk_vop2_port *port)
{
	rk_raster_stop(&port->raster);
	port->scanning = false;
	port->holds = false;
	port->writes_back = false;
	memset(port->layers, 0, sizeof(port->layers));
}

void vop2_port_init(struct rk_vop2 *vop, int id)
{
	struct rk_vop2_port *port = &vop->ports[id];

	port->source = (struct rk_source){ &source_ops, id };
	port->vop = vop;
	port->desc = &vop->desc->ports[id];
	port->id = id;
	port->raster.timer = timer_new_ns(QEMU_CLOCK_VIRTUAL, port_end_frame, port);
}
