// SPDX-License-Identifier: GPL-2.0-only
/* What planes ask of the VOP's clock, and of memory. */

#include <linux/math64.h>
#include <linux/module.h>
#include <linux/seq_file.h>
#include <linux/sizes.h>

#include <drm/drm_atomic.h>
#include <drm/drm_fourcc.h>
#include <drm/drm_framebuffer.h>
#include <drm/drm_print.h>

#include "core.h"

static unsigned int max_bandwidth;
module_param(max_bandwidth, uint, 0644);
MODULE_PARM_DESC(max_bandwidth, "MiB/s that all planes together may read; 0 leaves it to the device tree");

/* AFBC counts as its worst case, which is no saving. */
static u32 bytes_in(const struct drm_format_info *format, u32 width, u32 height)
{
	u32 bits = rkdrm_bits_per_pixel(format, 0);

	if (format->num_planes > 1)
		bits += rkdrm_bits_per_pixel(format, 1) / (format->hsub * format->vsub);

	return (u64)width * height * bits / 8;
}

/* While its lines on the screen go by, a window must get through all of its source. */
static int check_pace(const struct rkdrm_plane_state *state, const struct rkdrm_crtc_state *port,
		      struct rkdrm_reason *why)
{
	const struct rkdrm_view *view = &state->view;
	u32 per_cycle = to_rkdrm_crtc(port->base.crtc)->pixels_per_bus_cycle;
	u64 work = (u64)(view->window_width * view->height / view->line_step) * port->timing.pixel_hz;
	u64 time = (u64)drm_rect_height(&state->base.dst) * rkdrm_axis_total(&port->timing.h) *
		   per_cycle;

	if (work <= time * port->bus_hz)
		return 0;

	rkdrm_refuse(why, "%ux%u in %d lines needs an aclk of %llu Hz; it is %lu Hz",
		     view->width, view->height, drm_rect_height(&state->base.dst),
		     DIV64_U64_ROUND_UP(work, time), port->bus_hz);
	return -ENOSPC;
}

int rkdrm_bandwidth_check_plane(struct rkdrm_plane_state *state,
				const struct rkdrm_crtc_state *port, struct rkdrm_reason *why)
{
	const struct drm_plane_state *base = &state->base;
	const struct rkdrm_view *view = &state->view;

	/* A cursor counts in full wherever it is, so that no move can pass the budget. */
	if (base->fb && base->plane->type == DRM_PLANE_TYPE_CURSOR)
		state->frame_bytes = bytes_in(base->fb->format, base->src_w >> 16, base->src_h >> 16);
	else if (base->visible)
		state->frame_bytes = bytes_in(base->fb->format, view->width,
					      view->height / view->line_step);
	else
		state->frame_bytes = 0;

	return base->visible && port->base.active ? check_pace(state, port, why) : 0;
}

/* In bytes a second, at the mode's own refresh rate. */
static u64 load_of(const struct rkdrm_crtc_state *port)
{
	const struct drm_display_mode *mode = &port->base.mode;

	if (!port->base.active)
		return 0;

	return mul_u64_u32_div(port->frame_bytes * 1000, mode->clock, mode->htotal * mode->vtotal);
}

static u64 budget_of(struct drm_device *drm)
{
	return (u64)READ_ONCE(max_bandwidth) * SZ_1M ?: to_rkdrm(drm)->max_bandwidth;
}

static u32 tenths_of_mib(u64 bytes)
{
	return (bytes * 10 + SZ_512K) / SZ_1M;
}

int rkdrm_bandwidth_check(struct drm_atomic_commit *commit)
{
	u64 budget = budget_of(commit->dev), total = 0;
	const struct rkdrm_crtc_state *port;
	struct drm_crtc_state *old, *state;
	struct drm_crtc *crtc;
	s64 growth = 0;
	int i;

	if (!budget)
		return 0;

	/* What is up may stay, even if the budget has been lowered since. */
	for_each_oldnew_crtc_in_state(commit, crtc, old, state, i)
		growth += load_of(to_rkdrm_crtc_state(state)) - load_of(to_rkdrm_crtc_state(old));
	if (growth <= 0)
		return 0;

	drm_for_each_crtc(crtc, commit->dev) {
		port = rkdrm_crtc_state_after(commit, crtc);
		if (IS_ERR(port))
			return PTR_ERR(port);
		total += load_of(port);
	}

	if (total <= budget)
		return 0;

	drm_dbg_kms(commit->dev, "the planes would read %u.%u MiB/s; the budget is %u.%u MiB/s\n",
		    tenths_of_mib(total) / 10, tenths_of_mib(total) % 10,
		    tenths_of_mib(budget) / 10, tenths_of_mib(budget) % 10);
	return -ENOSPC;
}

static void show_load(struct seq_file *m, const char *indent, const char *name, u64 bytes)
{
	u32 tenths = tenths_of_mib(bytes);

	seq_printf(m, "%s%s: %u.%u MiB/s\n", indent, name, tenths / 10, tenths % 10);
}

void rkdrm_bandwidth_show(struct seq_file *m, struct drm_device *drm)
{
	u64 budget = budget_of(drm), total = 0;
	struct drm_crtc *crtc;

	drm_for_each_crtc(crtc, drm)
		total += load_of(to_rkdrm_crtc_state(crtc->state));

	show_load(m, "", "Memory load", total);

	drm_for_each_crtc(crtc, drm)
		if (crtc->state->active)
			show_load(m, "\t", crtc->name, load_of(to_rkdrm_crtc_state(crtc->state)));
	if (budget)
		show_load(m, "\t", "budget", budget);
}
