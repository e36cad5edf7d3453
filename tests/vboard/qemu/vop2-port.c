// SPDX-License-Identifier: GPL-2.0-or-later
/* A VOP2 video port: its frame clock, standby, and how it drives an interface. */

#include "qemu/osdep.h"
#include "hw/qdev-core.h"
#include "soc.h"
#include "vop2-interface.h"

static bool port_interlaced(const struct rk_vop2_port *port)
{
	return FIELD_EX32(vop2_port_regs(port)[R_DSP_CTRL], DSP_CTRL, INTERLACE);
}

struct rk_timing vop2_port_timing(const struct rk_vop2_port *port)
{
	return rk_raster_timing(&vop2_port_regs(port)[R_HTOTAL_HS_END], port_interlaced(port),
				port->vop->desc->interfaces->rate(port));
}

struct rk_timing vop2_overlay_timing(const struct rk_vop2_port *port)
{
	const struct rk_vop2_port *leader = vop2_leader(port);
	struct rk_timing timing = vop2_port_timing(leader);

	if (vop2_right_half(leader))
		timing.h.active /= 2;
	return timing;
}

static unsigned int port_dither(const struct rk_vop2_port *port)
{
	uint32_t ctrl = vop2_port_regs(port)[R_DSP_CTRL];

	if (!FIELD_EX32(ctrl, DSP_CTRL, DITHER_DOWN))
		return 0;
	if (FIELD_EX32(ctrl, DSP_CTRL, DITHER_TO_666))
		return 18;
	return port->desc->frc && FIELD_EX32(ctrl, DSP_CTRL, DITHER_FRC) ? 0 : 16;
}

static struct rk_drive port_drive(const struct rk_vop2_port *port)
{
	uint32_t ctrl = vop2_port_regs(port)[R_DSP_CTRL];
	struct rk_drive drive = {
		.mode = vop2_out_mode(port),
		.dither = port_dither(port),
		.swap_bg = FIELD_EX32(ctrl, DSP_CTRL, BG_SWAP),
		.swap_rb = FIELD_EX32(ctrl, DSP_CTRL, RB_SWAP),
		.swap_rg = FIELD_EX32(ctrl, DSP_CTRL, RG_SWAP),
		.half_rate = FIELD_EX32(ctrl, DSP_CTRL, CORE_DCLK_SEL),
	};

	port->vop->desc->interfaces->drive(port, &drive);
	vop2_mcu_drive(port, &drive);
	return drive;
}

static bool port_running(const struct rk_vop2_port *port)
{
	return port->scanning && (port->raster.period_ns || port->holds);
}

static void port_schedule(struct rk_vop2_port *port, int64_t now, double passed)
{
	struct rk_timing timing = vop2_port_timing(port);
	struct rk_drive drive = port_drive(port);

	rk_raster_schedule(&port->raster, &timing, rk_drive_dclks(&drive), now, passed);
}

static void port_start_frame(struct rk_vop2_port *port, int64_t now)
{
	const struct rk_plane *bottom;
	uint32_t interrupts = 0;

	port->holds = false;
	if ((!rk_fault_active(RK_FAULT_LATCH_LATE) && vop2_latch(port)) || !port->checked) {
		port->checked = true;
		vop2_port_check(port);
		vop2_layers_decode(port);
	}
	port_schedule(port, now, 0);
	if (!port_running(port))
		return;

	vop2_port_check_rate(port);
	vop2_interfaces_check(port);
	vop2_cubic_start_frame(port);
	if (vop2_right_half(port))
		vop2_cubic_start_frame(vop2_right_half(port));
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
	bool standby = FIELD_EX32(regs[R_DSP_CTRL], DSP_CTRL, STANDBY);

	vop2_writeback_end_frame(port);
	if (standby || vop2_mcu_holds(port))
		vop2_mcu_last_frame(port);
	if (standby) {
		vop2_port_enter_standby(port);
	} else if (vop2_mcu_holds(port)) {
		port->holds = true;
		rk_soc_settle(port->vop->block.soc);
	} else if (FIELD_EX32(regs[R_MIPI_CTRL], MIPI_CTRL, HOLD)) {
		port->holds = true;
	} else {
		port_start_frame(port, rk_raster_next_start(&port->raster));
	}
}

void vop2_port_release(struct rk_vop2_port *port)
{
	if (port->holds && port->dclk_hz)
		port_start_frame(port, qemu_clock_get_ns(QEMU_CLOCK_VIRTUAL));
}

void vop2_port_leave_standby(struct rk_vop2_port *port)
{
	port->scanning = true;
	port->holds = vop2_mcu_holds(port);
	vop2_port_check_clocks(port);
	if (port->holds)
		rk_soc_settle(port->vop->block.soc);
	else if (port->dclk_hz)
		port_start_frame(port, qemu_clock_get_ns(QEMU_CLOCK_VIRTUAL));
}

void vop2_port_update(struct rk_vop2_port *port)
{
	const struct rk_soc *soc = port->vop->block.soc;
	bool in_reset = rk_reset_asserted(soc, port->desc->reset);
	uint64_t old_hz = port->dclk_hz;
	int64_t now;

	port->vop->port_resets += port->scanning && port->in_reset && !in_reset;
	port->in_reset = in_reset;
	port->dclk_hz = in_reset ? 0 : rk_clock_rate(soc, port->desc->clock);
	if (!port->scanning)
		return;
	vop2_port_check_clocks(port);
	if (port->dclk_hz == old_hz || port->holds)
		return;

	port->source.glitches += port_running(port);
	now = qemu_clock_get_ns(QEMU_CLOCK_VIRTUAL);
	if (port_running(port))
		port_schedule(port, now, rk_raster_passed(&port->raster, now));
	else if (port->dclk_hz)
		port_start_frame(port, now);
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

	if (FIELD_EX32(vop2_port_regs(port)[R_COLOR_CTRL], COLOR_CTRL, BAR))
		picture = vop2_bars(port);
	else
		picture = vop2_post_picture(port);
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
	port->checked = false;
	port->writes_back = false;
	memset(port->layers, 0, sizeof(port->layers));
	if (!port->id && port->vop->desc->splices && !port[1].scanning)
		memset(port[1].layers, 0, sizeof(port[1].layers));
}

void vop2_port_init(struct rk_vop2 *vop, int id)
{
	struct rk_vop2_port *port = &vop->ports[id];

	port->source = (struct rk_source){ &source_ops, id };
	port->vop = vop;
	port->desc = &vop->desc->ports[id];
	port->id = id;
	if (port->desc->irq)
		port->irq = qdev_get_gpio_in(vop->block.soc->gic, port->desc->irq);
	port->raster.timer = timer_new_ns(QEMU_CLOCK_VIRTUAL, port_end_frame, port);
}
