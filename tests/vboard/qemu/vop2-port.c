// SPDX-License-Identifier: GPL-2.0-or-later
/* A VOP2 video port: its frame clock, standby, and what it does to the composed picture. */

#include "qemu/osdep.h"
#include "qemu/host-utils.h"
#include "soc.h"
#include "vop2-internal.h"

enum { OUT_P888 = 0, OUT_P666 = 1, OUT_P565 = 2, OUT_AAAA = 15 };

/* Keeps a nonsensical timing from starving the guest with timers. */
#define MIN_FRAME_NS SCALE_MS

static const struct vop2_feature port_features[] = {
	{ R_DSP_CTRL, R_DSP_CTRL_INTERLACE_MASK | R_DSP_CTRL_P2I_MASK, "interlace" },
	{ R_DSP_CTRL, R_DSP_CTRL_CORE_DCLK_SEL_MASK, "double-clocked pixels" },
	{ R_DSP_CTRL, R_DSP_CTRL_BG_SWAP_MASK | R_DSP_CTRL_RG_SWAP_MASK |
		      R_DSP_CTRL_SERIAL_SWAPS_MASK, "output swaps other than red and blue" },
	{ R_DSP_CTRL, R_DSP_CTRL_MIRRORS_MASK, "output mirroring" },
	{ R_DSP_CTRL, R_DSP_CTRL_R2Y_MASK, "YUV output" },
	{ R_DSP_CTRL, R_DSP_CTRL_BLANK_MASK | R_DSP_CTRL_OUT_ZERO_MASK, "output blanking" },
	{ R_DSP_CTRL, R_DSP_CTRL_LUT_MASK, "gamma" },
	{ R_DSP_CTRL, R_DSP_CTRL_FP_STANDBY_MASK, "front-porch standby" },
	{ R_MIPI_CTRL, R_MIPI_CTRL_DUAL_CHANNEL_MASK | R_MIPI_CTRL_DCLK_DIV2_MASK, "dual channel" },
	{ R_MIPI_CTRL, R_MIPI_CTRL_TE_MASK | R_MIPI_CTRL_HOLD_MASK, "hold mode" },
	{ R_COLOR_CTRL, R_COLOR_CTRL_BAR_MASK, "colour bars" },
	{ R_LUT_3D_CTRL, R_LUT_3D_CTRL_EN_MASK, "3D LUT" },
	{ R_POST_SCL_CTRL, R_POST_SCL_CTRL_EN_MASK, "output scaling" },
	{ R_BCSH_CTRL, R_BCSH_CTRL_Y2R_MASK | R_BCSH_CTRL_R2Y_MASK, "BCSH" },
	{ R_BCSH_COLOR_BAR, R_BCSH_COLOR_BAR_BCSH_EN_MASK, "BCSH" },
	{ }
};

static const struct vop2_feature shared_features[] = {
	{ R_WB_CTRL0, R_WB_CTRL0_EN_MASK, "write-back" },
	{ R_OVERLAY_CTRL, R_OVERLAY_CTRL_YUV_PORTS_MASK, "YUV overlay" },
	{ R_OVERLAY_CTRL, R_OVERLAY_CTRL_HDR_PATHS_MASK, "HDR" },
	{ R_HDR0_MIX, R_MIX_ALPHA_EN_MASK, "alpha blending" },
	{ }
};

static const uint32_t *port_regs(const struct rk_vop2_port *port)
{
	return &port->vop->live[vop2_port_base(port->id)];
}

/* The registers count from the start of the sync pulse. All zeros if they are out of order. */
static struct rk_axis decode_axis(uint32_t total_sync, uint32_t start_end)
{
	uint32_t total = pair_high(total_sync), sync = pair_low(total_sync);
	uint32_t start = pair_high(start_end), end = pair_low(start_end);

	if (sync > start || start >= end || end > total)
		return (struct rk_axis){ };
	return (struct rk_axis){ end - start, total - start, total - start + sync, total };
}

struct rk_timing rk_vop2_port_timing(const struct rk_vop2_port *port)
{
	const uint32_t *regs = port_regs(port);

	return (struct rk_timing){
		.pixel_hz = port->dclk_hz,
		.h = decode_axis(regs[R_HTOTAL_HS_END], regs[R_HACT_ST_END]),
		.v = decode_axis(regs[R_VTOTAL_VS_END], regs[R_VACT_ST_END]),
	};
}

/* Bits a pixel on the port's parallel bus; 0 for the serial and YUV modes. */
unsigned int rk_vop2_port_depth(const struct rk_vop2_port *port)
{
	switch (FIELD_EX32(port_regs(port)[R_DSP_CTRL], DSP_CTRL, OUT_MODE)) {
	case OUT_P888:
		return 24;
	case OUT_P666:
		return 18;
	case OUT_P565:
		return 16;
	case OUT_AAAA:
		return port->desc->ten_bit ? 30 : 0;
	default:
		return 0;
	}
}

bool rk_vop2_port_running(const struct rk_vop2_port *port)
{
	return port->scanning && port->frame_ns;
}

/* Linux rounds the size of the post-processing area down to an even number. */
static bool covers_active_area(uint32_t post, uint32_t active)
{
	return pair_high(post) == pair_high(active) && pair_low(active) - pair_low(post) <= 1;
}

static void port_check(const struct rk_vop2_port *port)
{
	uint32_t bg_mix = port->vop->live[R_BG_MIX0 + port->id];
	struct rk_timing timing = rk_vop2_port_timing(port);
	const uint32_t *regs = port_regs(port);
	const char *name = port->desc->name;
	int pre_scan = pair_high(regs[R_PRE_SCAN_HTIMING]);
	int wanted = FIELD_EX32(bg_mix, BG_MIX, DELAY) + timing.h.active / 2 - 1;

	if (!timing.h.total || !timing.v.total) {
		rk_violation(name, "out of standby without a valid latched timing");
		return;
	}
	if (timing.h.active > port->desc->max_width)
		rk_violation(name, "%u pixels wide, over its limit of %u", timing.h.active,
			     port->desc->max_width);
	if (!covers_active_area(regs[R_POST_HACT], regs[R_HACT_ST_END]) ||
	    !covers_active_area(regs[R_POST_VACT], regs[R_VACT_ST_END]))
		rk_violation(name, "the post-processing area is not the active area");
	if (abs(pre_scan - wanted) > 1)
		rk_violation(name, "pre-scan of %d; the width and background delay need %d",
			     pre_scan, wanted);
	if (!rk_vop2_port_depth(port))
		rk_not_modelled(name, "this output mode");
	if (FIELD_EX32(bg_mix, BG_MIX, ALPHA_EN))
		rk_not_modelled(name, "alpha blending");
	vop2_check_features(name, regs, port_features);
	vop2_check_features(port->vop->block.desc->name, port->vop->live, shared_features);
}

/* Sets the timer for the end of a frame of which the given part has passed. */
static void port_schedule(struct rk_vop2_port *port, int64_t now, double passed)
{
	struct rk_timing timing = rk_vop2_port_timing(port);
	uint64_t pixels = timing.h.total * timing.v.total;

	if (!pixels || !port->dclk_hz) {
		port->frame_ns = 0;
		timer_del(port->frame_timer);
		return;
	}
	port->frame_ns = MAX(pixels * NANOSECONDS_PER_SECOND / port->dclk_hz, MIN_FRAME_NS);
	port->frame_start_ns = now - (int64_t)(passed * port->frame_ns);
	timer_mod(port->frame_timer, port->frame_start_ns + port->frame_ns);
}

static void port_start_frame(struct rk_vop2_port *port, int64_t now, bool first)
{
	uint32_t interrupts = 0;

	if ((!rk_fault_active(RK_FAULT_LATCH_LATE) && vop2_latch(port)) || first) {
		port_check(port);
		vop2_planes_decode(port);
	}
	port_schedule(port, now, 0);
	if (!rk_vop2_port_running(port))
		return;

	if (!rk_fault_active(RK_FAULT_VBLANK_LOST))
		interrupts |= R_PORT_INTR_FS_MASK | R_PORT_INTR_FS_FIELD_MASK;
	if (rk_fault_active(RK_FAULT_UNDERRUN))
		interrupts |= R_PORT_INTR_POST_BUF_EMPTY_MASK;
	if (rk_fault_active(RK_FAULT_IOMMU) && port->plane_count && port->planes[0].mmu)
		rk_iommu_page_fault(port->planes[0].mmu, port->planes[0].address);
	vop2_raise(port, interrupts);
	rk_soc_frame(port->vop->block.soc, port);
}

static void port_end_frame(void *opaque)
{
	struct rk_vop2_port *port = opaque;
	int64_t due = port->frame_start_ns + port->frame_ns;
	int64_t now = qemu_clock_get_ns(QEMU_CLOCK_VIRTUAL);

	if (FIELD_EX32(port_regs(port)[R_DSP_CTRL], DSP_CTRL, STANDBY)) {
		vop2_port_reset(port);
		vop2_raise(port, R_PORT_INTR_HOLD_VALID_MASK);
		rk_soc_settle(port->vop->block.soc);
		return;
	}

	/* Keep the cadence, but do not make up for frames that a stalled host has missed. */
	port_start_frame(port, now - (now - due) % port->frame_ns, false);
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

static double port_frame_passed(const struct rk_vop2_port *port, int64_t now)
{
	return MIN((double)(now - port->frame_start_ns) / port->frame_ns, 1.0);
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
	if (port->dclk_hz == old_hz)
		return;

	now = qemu_clock_get_ns(QEMU_CLOCK_VIRTUAL);
	if (rk_vop2_port_running(port))
		port_schedule(port, now, port_frame_passed(port, now));
	else if (port->dclk_hz)
		port_start_frame(port, now, true);
}

uint32_t vop2_port_line(const struct rk_vop2_port *port)
{
	uint32_t total = rk_vop2_port_timing(port).v.total;
	int64_t now = qemu_clock_get_ns(QEMU_CLOCK_VIRTUAL);

	if (!rk_vop2_port_running(port))
		return 0;
	return MIN((uint32_t)(port_frame_passed(port, now) * total), total - 1);
}

static void fill_background(struct rk_picture *picture, uint32_t colour)
{
	uint8_t *end = picture->rgb + rk_picture_size(picture);

	for (uint8_t *pixel = picture->rgb; pixel < end; pixel += 3) {
		pixel[0] = FIELD_EX32(colour, DSP_BG, RED) >> 2;
		pixel[1] = FIELD_EX32(colour, DSP_BG, GREEN) >> 2;
		pixel[2] = FIELD_EX32(colour, DSP_BG, BLUE) >> 2;
	}
}

static void swap_red_blue(struct rk_picture *picture)
{
	uint8_t *end = picture->rgb + rk_picture_size(picture);

	for (uint8_t *pixel = picture->rgb; pixel < end; pixel += 3) {
		uint8_t red = pixel[0];

		pixel[0] = pixel[2];
		pixel[2] = red;
	}
}

struct rk_picture *rk_vop2_port_picture(struct rk_vop2_port *port)
{
	struct rk_timing timing = rk_vop2_port_timing(port);
	struct rk_picture *picture = rk_picture_new(timing.h.active, timing.v.active);
	uint32_t ctrl = port_regs(port)[R_DSP_CTRL];

	if (FIELD_EX32(ctrl, DSP_CTRL, BLACK))
		return picture;

	/* The layer selection may have changed without a latch. */
	vop2_planes_decode(port);
	fill_background(picture, port_regs(port)[R_DSP_BG]);
	for (int i = 0; i < port->plane_count; i++)
		vop2_plane_draw(port, &port->planes[i], picture);

	if (FIELD_EX32(ctrl, DSP_CTRL, DITHER_DOWN))
		rk_picture_reduce(picture, FIELD_EX32(ctrl, DSP_CTRL, DITHER_TO_666) ? 18 : 16);
	if (FIELD_EX32(ctrl, DSP_CTRL, RB_SWAP))
		swap_red_blue(picture);
	if (rk_vop2_port_depth(port))
		rk_picture_reduce(picture, rk_vop2_port_depth(port));
	return picture;
}

void vop2_port_reset(struct rk_vop2_port *port)
{
	timer_del(port->frame_timer);
	port->scanning = false;
	port->frame_ns = 0;
	port->plane_count = 0;
}

void vop2_port_init(struct rk_vop2 *vop, int id)
{
	struct rk_vop2_port *port = &vop->ports[id];

	port->vop = vop;
	port->desc = &vop->desc->ports[id];
	port->id = id;
	port->frame_timer = timer_new_ns(QEMU_CLOCK_VIRTUAL, port_end_frame, port);
}
