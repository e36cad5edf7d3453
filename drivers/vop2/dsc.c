// SPDX-License-Identifier: GPL-2.0-only
/*
 * The DSC encoders, which lie between a port and an interface. The first serves DSI0
 * or HDMI0, and the second DSI1 or HDMI1. Two channels take both, each for its half.
 */

#include <linux/bitfield.h>
#include <linux/delay.h>
#include <linux/log2.h>

#include <drm/drm_atomic.h>

#include <rkdrm/lib/dsc.h>

#include "vop2.h"

/* These are the VOP's, and always there. */
#define DSC_BASE(n)		(0x0200 + 0x30 * (n))
#define DSC_CONTROL		0x00
#define   DSC_MAY_HALT_PORT	BIT(18)
#define   DSC_SCANS		BIT(17)
#define   DSC_STREAM_DIVIDER	GENMASK(13, 12)
#define   DSC_HALVES_SLICE_CLOCK BIT(8)
#define   DSC_PIXELS_AT_ONCE	GENMASK(7, 6)
#define   DSC_SINK		GENMASK(5, 4)
#define   DSC_WHOLE_LINES	BIT(2)
#define   DSC_PORT		GENMASK(1, 0)
#define DSC_RESET		0x04
#define   DSC_RELEASED		BIT(0)
#define DSC_CONFIG_DONE		0x08
#define DSC_DELAY		0x0c
#define   DSC_TIMING_AT_ONCE	BIT(16)
#define DSC_H_TOTAL_SYNC	0x10
#define DSC_H_END_START		0x14
#define DSC_V_TOTAL_SYNC	0x18
#define DSC_V_END_START		0x1c

/* These are the encoder's, and need its domain on and its reset released. */
#define CODER_BASE(n)		(0x4000 + 0x100 * (n))
#define CODER_PPS		0x00
#define CODER_CONTROL		0xa0
#define   CODER_TAKE_PPS	BIT(31)
#define   CODER_VERSION_1_2	BIT(29)
#define   CODER_SLICES		GENMASK(18, 16)
#define   CODER_ON		BIT(0)
/* Rockchip sets SBO, EPL, MER, FLAL and RBIT, and clears EPB and RBYT. */
#define   CODER_OPTIONS		(BIT(28) | BIT(7) | BIT(5) | BIT(4) | BIT(2))
#define   CODER_NO_OPTIONS	(BIT(6) | BIT(3))

enum { SINK_NONE, SINK_HDMI, SINK_DSI_MEMORY, SINK_DSI_VIDEO };

#define RESET_US		10
#define CORE_PIXELS		4
#define MIN_DSI_SYNC		8

#define for_each_encoder(i, encoders) for_each_set_bit(i, &(encoders), RKDRM_DSC_ENCODERS)

static unsigned long encoders_of(const struct rkdrm_route *route)
{
	if (!route->compressed)
		return 0;
	if (route->split)
		return BIT(0) | BIT(1);

	return BIT(route->interface == RKDRM_INTERFACE_DSI1 ||
		   route->interface == RKDRM_INTERFACE_HDMI1);
}

/* The output has warned of wide slices. */
static int plan_for(const struct rkdrm_route *route, struct rkdrm_dsc_plan *plan,
		    struct rkdrm_reason *why)
{
	struct rkdrm_dsc dsc = rkdrm_dsc_read(route->pps);
	struct rkdrm_reason note = { };

	return rkdrm_dsc_plan(&dsc, __ffs(encoders_of(route)), route->split, plan, &note, why);
}

/* The sources agree on the encoder's dividers only if it takes the port's clock undivided. */
int vop2_dsc_adapt(struct vop2_port *port, const struct rkdrm_timing *timing,
		   struct rkdrm_route *route, struct rkdrm_reason *why)
{
	struct rkdrm_dsc dsc = rkdrm_dsc_read(route->pps);
	struct rkdrm_dsc_plan plan;

	if (!route->compressed)
		return 0;

	if (!port->vop2->soc->dsc_domains || !(BIT(route->interface) & (VOP2_DSI | VOP2_HDMI)))
		return rkdrm_refuse(why, "the VOP has no DSC encoder for this output");
	if (timing->interlaced)
		return rkdrm_refuse(why, "an interlaced mode cannot be compressed");
	if (rkdrm_dsc_check_size(&dsc, timing->h.active, timing->v.active, why) ||
	    plan_for(route, &plan, why))
		return -EINVAL;

	route->pixels_per_dclk = plan.input_divider;
	return 0;
}

int vop2_dsc_check(struct vop2_port *port, const struct rkdrm_crtc_state *state,
		   struct rkdrm_reason *why)
{
	unsigned long wanted = encoders_of(&state->route), taken;
	struct vop2 *vop2 = port->vop2;
	unsigned int i;

	if (!wanted || !drm_atomic_crtc_needs_modeset(&state->base))
		return 0;

	for (i = 0; i < vop2->soc->num_ports; i++) {
		const struct drm_crtc_state *other = i == port->id ? NULL :
			vop2_state_after(state->base.state, &vop2->ports[i], false);

		if (IS_ERR(other))
			return PTR_ERR(other);

		taken = other && other->enable ? encoders_of(&to_rkdrm_crtc_state(other)->route) : 0;
		if (taken & wanted)
			return rkdrm_refuse(why, "it needs DSC%u, which video port %u has",
					    ffs(taken & wanted) - 1, i);
	}

	return 0;
}

static u32 sink_of(const struct rkdrm_route *route)
{
	if (BIT(route->interface) & VOP2_HDMI)
		return SINK_HDMI;

	return route->memory_writes ? SINK_DSI_MEMORY : SINK_DSI_VIDEO;
}

/* An encoder scans its stream out anew, some lines behind the port. */
static void write_scan(void __iomem *regs, const struct rkdrm_crtc_state *state,
		       const struct rkdrm_dsc_plan *plan)
{
	const struct rkdrm_axis *h = &state->timing.h, *v = &state->timing.v;
	struct rkdrm_dsc dsc = rkdrm_dsc_read(state->route.pps);
	u32 total = rkdrm_axis_total(h), start = rkdrm_axis_start(h) / 2, sync = h->sync_len / 2;
	u32 active = plan->slices * dsc.slice_width * dsc.bits_x16 / 16 / 24;
	u32 lines_x16 = 64 - dsc.bits_x16 / 8;

	if (sink_of(&state->route) != SINK_HDMI) {
		lines_x16 = 16 * plan->buffered_lines;
		sync = max_t(u32, sync, MIN_DSI_SYNC);
	}

	writel(DSC_TIMING_AT_ONCE | total / plan->stream_divider * lines_x16 / 16, regs + DSC_DELAY);
	writel(total * CORE_PIXELS / plan->stream_divider << 16 | sync, regs + DSC_H_TOTAL_SYNC);
	writel((start + active) << 16 | start, regs + DSC_H_END_START);
	writel(rkdrm_axis_total(v) << 16 | v->sync_len, regs + DSC_V_TOTAL_SYNC);
	writel((rkdrm_axis_start(v) + v->active) << 16 | rkdrm_axis_start(v), regs + DSC_V_END_START);
}

static void write_control(struct vop2_port *port, void __iomem *regs,
			  const struct rkdrm_crtc_state *state, const struct rkdrm_dsc_plan *plan)
{
	const struct rkdrm_route *route = &state->route;

	writel(DSC_TIMING_AT_ONCE, regs + DSC_DELAY);
	writel(FIELD_PREP(DSC_PORT, port->id) | FIELD_PREP(DSC_SINK, sink_of(route)) |
	       FIELD_PREP(DSC_PIXELS_AT_ONCE, ilog2(plan->pixels_at_once)) |
	       FIELD_PREP(DSC_STREAM_DIVIDER, ilog2(plan->stream_divider / plan->input_divider)) |
	       (plan->slice_divider > plan->input_divider ? DSC_HALVES_SLICE_CLOCK : 0) |
	       (route->split ? 0 : DSC_WHOLE_LINES) |
	       (route->memory_writes ? DSC_MAY_HALT_PORT : DSC_SCANS), regs + DSC_CONTROL);

	if (!route->memory_writes)
		write_scan(regs, state, plan);
}

static void write_coder(void __iomem *regs, const struct rkdrm_route *route,
			const struct rkdrm_dsc_plan *plan)
{
	u32 control = readl(regs + CODER_CONTROL), words[RKDRM_DSC_PPS_USED / 4];
	unsigned int i;

	control &= ~(CODER_NO_OPTIONS | CODER_SLICES | CODER_VERSION_1_2 | CODER_TAKE_PPS);
	control |= CODER_ON | CODER_OPTIONS | FIELD_PREP(CODER_SLICES, ilog2(plan->slices)) |
		   (rkdrm_dsc_read(route->pps).minor == 2 ? CODER_VERSION_1_2 : 0);
	writel(control, regs + CODER_CONTROL);

	rkdrm_dsc_encoder_words(route->pps, route->split, words);
	for (i = 0; i < ARRAY_SIZE(words); i++)
		writel(words[i], regs + CODER_PPS + 4 * i);

	writel(control | CODER_TAKE_PPS, regs + CODER_CONTROL);
}

/* The port is programmed, and in standby. */
int vop2_dsc_enable(struct vop2_port *port, const struct rkdrm_crtc_state *state)
{
	unsigned long encoders = encoders_of(&state->route);
	struct vop2 *vop2 = port->vop2;
	struct rkdrm_dsc_plan plan;
	struct rkdrm_reason why;
	unsigned int i;
	int ret;

	if (!encoders)
		return 0;

	ret = plan_for(&state->route, &plan, &why);
	if (ret)
		return ret;

	guard(mutex)(&vop2->lock);

	for_each_encoder(i, encoders) {
		ret = vop2_domain_on(vop2, &vop2->soc->dsc_domains[i]);
		if (ret)
			return ret;
	}

	for_each_encoder(i, encoders) {
		/* A bootloader may have left it running. */
		writel(0, vop2->regs + DSC_BASE(i) + DSC_RESET);
		write_control(port, vop2->regs + DSC_BASE(i), state, &plan);
		writel(DSC_RELEASED, vop2->regs + DSC_BASE(i) + DSC_RESET);
		fsleep(RESET_US);
		write_coder(vop2->regs + CODER_BASE(i), &state->route, &plan);
	}

	port->dsc_encoders = encoders;
	return 0;
}

/* It has just left standby. */
void vop2_dsc_start(struct vop2_port *port)
{
	unsigned int i;

	for_each_encoder(i, port->dsc_encoders)
		writel(1, port->vop2->regs + DSC_BASE(i) + DSC_CONFIG_DONE);
}

/* Its windows are closed, and it still runs: a domain goes off only at a frame start. */
void vop2_dsc_stop(struct vop2_port *port)
{
	struct vop2 *vop2 = port->vop2;
	unsigned int i;

	if (!port->dsc_encoders)
		return;

	guard(mutex)(&vop2->lock);

	for_each_encoder(i, port->dsc_encoders) {
		void __iomem *regs = vop2->regs + DSC_BASE(i), *coder = vop2->regs + CODER_BASE(i);

		writel(readl(regs + DSC_CONTROL) & ~DSC_SINK, regs + DSC_CONTROL);
		writel(readl(coder + CODER_CONTROL) & ~(CODER_ON | CODER_TAKE_PPS),
		       coder + CODER_CONTROL);
		writel(0, regs + DSC_RESET);
	}

	for_each_encoder(i, port->dsc_encoders)
		vop2_domain_off(port, &vop2->soc->dsc_domains[i]);

	port->dsc_encoders = 0;
}
