// SPDX-License-Identifier: GPL-2.0-or-later
/* When VOP 1 sends frames: standby, hold, the frame clock and the line interrupts. */

#include "qemu/osdep.h"
#include "soc.h"
#include "vop1-family.h"

static int64_t now_ns(void)
{
	return qemu_clock_get_ns(QEMU_CLOCK_VIRTUAL);
}

static const uint32_t *raster_regs(const struct rk_vop1 *vop)
{
	return &vop->live[vop1_family(vop)->raster];
}

/* Lines are counted through both fields. */
static double scan_lines(const struct rk_vop1 *vop)
{
	struct rk_timing timing = vop1_timing(vop);

	return timing.v.total / (1.0 + timing.interlaced);
}

static double scan_position(const struct rk_vop1 *vop)
{
	return (vop->second_field + rk_raster_passed(&vop->raster, now_ns())) * scan_lines(vop);
}

uint32_t vop1_scan_line(const struct rk_vop1 *vop)
{
	if (!vop->raster.period_ns)
		return 0;
	return MIN((uint32_t)scan_position(vop), vop1_timing(vop).v.total - 1);
}

double vop1_scan_sent(const struct rk_vop1 *vop)
{
	uint32_t active = raster_regs(vop)[RASTER_VACT_ST_END];
	double sent;

	if (!vop->raster.period_ns)
		return 1;
	sent = (scan_position(vop) - pair_high(active)) / (pair_low(active) - pair_high(active));
	return CLAMP(sent, 0, 1);
}

/* Raises what is due by now. Only an enabled interrupt is worth a timer. */
void vop1_scan_flag_lines(struct rk_vop1 *vop)
{
	const struct vop1_family *family = vop1_family(vop);
	unsigned int active = vop->second_field ? RASTER_VACT_ST_END_F1 : RASTER_VACT_ST_END;
	struct vop1_control control = family->control(vop);
	const struct {
		int line;
		uint32_t interrupt;
	} marks[] = {
		{ pair_low(control.line_flags), family->interrupts.line_flags[0] },
		{ pair_high(control.line_flags), family->interrupts.line_flags[1] },
		{ pair_low(raster_regs(vop)[active]), family->interrupts.dma_finish },
	};
	double next = 1;
	int line;

	timer_del(vop->line_timer);
	if (!vop->raster.period_ns)
		return;
	line = MAX((int)scan_position(vop), vop->flagged_line);
	for (int i = 0; i < ARRAY_SIZE(marks); i++) {
		if (marks[i].line > line && control.interrupts & marks[i].interrupt)
			next = MIN(next, marks[i].line / scan_lines(vop) - vop->second_field);
		if (marks[i].line <= line && marks[i].line > vop->flagged_line)
			family->raise(vop, marks[i].interrupt);
	}
	vop->flagged_line = line;
	if (next < 1)
		timer_mod(vop->line_timer,
			  vop->raster.start_ns + (int64_t)(next * vop->raster.period_ns) + 1);
}

static void line_timer_fired(void *opaque)
{
	vop1_scan_flag_lines(opaque);
}

static void scan_schedule(struct rk_vop1 *vop, int64_t now, double passed)
{
	struct rk_timing timing = vop1_timing(vop);
	struct rk_drive drive = vop->source.ops->drive(&vop->source);

	rk_raster_schedule(&vop->raster, &timing, rk_drive_dclks(&drive), now, passed);
}

uint32_t vop1_stuck_interrupts(const struct rk_vop1 *vop)
{
	const struct vop1_interrupts *bits = &vop1_family(vop)->interrupts;

	return rk_fault_active(RK_FAULT_IRQ_STUCK) ? bits->underrun | bits->bus_error : 0;
}

static void scan_start(struct rk_vop1 *vop, int64_t now)
{
	const struct vop1_family *family = vop1_family(vop);
	bool first = !vop->raster.period_ns;
	uint32_t interrupts = 0;

	vop->state = RK_VOP1_SCANNING;
	if (!vop->dclk_hz)
		return;
	if ((!rk_fault_active(RK_FAULT_LATCH_LATE) && family->latch(vop)) || first) {
		family->check(vop);
		family->decode_planes(vop);
	}
	scan_schedule(vop, now, 0);
	if (!vop->raster.period_ns)
		return;

	vop->second_field = !first && !vop->second_field && vop1_timing(vop).interlaced;
	if (!vop->second_field)
		vop->flagged_line = -1;
	if (!rk_fault_active(RK_FAULT_VBLANK_LOST))
		interrupts |= family->interrupts.frame_start;
	if (rk_fault_active(RK_FAULT_UNDERRUN))
		interrupts |= family->interrupts.underrun;
	if (rk_fault_active(RK_FAULT_BUS_ERROR))
		interrupts |= family->interrupts.bus_error;
	if (rk_fault_active(RK_FAULT_IOMMU) && vop->plane_count && vop->planes[0].mmu)
		rk_iommu_page_fault(vop->planes[0].mmu, vop->planes[0].address);
	family->raise(vop, interrupts);
	vop1_scan_flag_lines(vop);
	rk_soc_frame(vop->block.soc, &vop->source);
}

static void scan_stop(struct rk_vop1 *vop, enum rk_vop1_state state)
{
	rk_raster_stop(&vop->raster);
	timer_del(vop->line_timer);
	vop->state = state;
	vop->paused = false;
	if (state != RK_VOP1_HELD || !vop1_family(vop)->control(vop).edpi_hold)
		vop->plane_count = 0;
}

static void scan_end(void *opaque)
{
	struct rk_vop1 *vop = opaque;
	struct vop1_control control = vop1_family(vop)->control(vop);

	vop1_scan_flag_lines(vop);
	if (!control.standby && !control.mcu_hold && !control.edpi_hold) {
		scan_start(vop, rk_raster_next_start(&vop->raster));
		return;
	}
	if (vop->source.ops->drive(&vop->source).protocol == RK_PROTOCOL_MCU)
		rk_parallel_last_frame(vop->block.soc->rgb);
	/* From there the update goes on into standby, if that is wanted. */
	scan_stop(vop, RK_VOP1_HELD);
	rk_soc_settle(vop->block.soc);
}

/* A held VOP needs its dclk only for the next frame. */
static void check_clocks(const struct rk_vop1 *vop)
{
	const struct rk_vop1_desc *desc = vop->desc;
	const struct rk_soc *soc = vop->block.soc;
	const char *lack;

	if (vop1_family(vop)->stops_unasked && !vop->plane_count)
		return;
	if (vop->block.held || rk_reset_asserted(soc, desc->axi_reset))
		lack = "it is unpowered or in reset";
	else if (!rk_clock_rate(soc, desc->axi_clock))
		lack = "aclk is gated";
	else if (vop->state == RK_VOP1_SCANNING && !rk_clock_rate(soc, desc->dclk) &&
		 !rk_fault_active(RK_FAULT_PLL_NO_LOCK))
		lack = "its dclk is stopped";
	else
		return;
	rk_violation(desc->block.name, "not in standby while %s", lack);
}

/* A scan goes on from where it was, at the new rate, even if the dclk has stopped meanwhile. */
static void scan_retime(struct rk_vop1 *vop, int64_t now)
{
	double passed = vop->paused ? vop->paused_at : rk_raster_passed(&vop->raster, now);

	vop1_scan_flag_lines(vop);
	scan_schedule(vop, now, passed);
	vop1_scan_flag_lines(vop);
	vop->paused = !vop->dclk_hz && !rk_reset_asserted(vop->block.soc, vop->desc->dclk_reset);
	vop->paused_at = passed;
}

static bool stays_held(const struct rk_vop1 *vop, const struct vop1_control *control)
{
	return control->mcu_hold || (control->edpi_hold && vop->state == RK_VOP1_HELD);
}

void vop1_scan_update(struct rk_vop1 *vop)
{
	const struct vop1_family *family = vop1_family(vop);
	struct vop1_control control = family->control(vop);
	const struct rk_soc *soc = vop->block.soc;
	uint64_t old_hz = vop->dclk_hz;
	int64_t now = now_ns();

	vop->dclk_hz = rk_reset_asserted(soc, vop->desc->dclk_reset) ?
		       0 : rk_clock_rate(soc, vop->desc->dclk);
	vop->source.glitches += vop->raster.period_ns && vop->dclk_hz != old_hz;
	if (vop->state != RK_VOP1_SCANNING && control.standby) {
		if (vop->state == RK_VOP1_HELD)
			family->raise(vop, family->interrupts.hold_valid);
		scan_stop(vop, RK_VOP1_STANDBY);
		return;
	}

	if (vop->raster.period_ns || vop->paused)
		scan_retime(vop, now);
	else if (vop->state == RK_VOP1_SCANNING || !stays_held(vop, &control))
		scan_start(vop, now);
	else
		vop->state = RK_VOP1_HELD;
	check_clocks(vop);
}

void vop1_scan_one_frame(struct rk_vop1 *vop)
{
	if (vop->state != RK_VOP1_HELD)
		return;
	scan_start(vop, now_ns());
	check_clocks(vop);
}

void vop1_scan_reset(struct rk_vop1 *vop)
{
	scan_stop(vop, RK_VOP1_STANDBY);
}

void vop1_scan_init(struct rk_vop1 *vop)
{
	vop->raster.timer = timer_new_ns(QEMU_CLOCK_VIRTUAL, scan_end, vop);
	vop->line_timer = timer_new_ns(QEMU_CLOCK_VIRTUAL, line_timer_fired, vop);
}
