// SPDX-License-Identifier: GPL-2.0-only
/*
 * Takes over each port that the bootloader has left running, or stops it. This
 * happens once, before the first card is registered.
 *
 * To DRM it is a modeset from off to the mode that runs. Its state is checked as
 * any other, but keeps the clock as it is, and the commit has port, link and
 * panel inherit what they would otherwise switch on.
 */

#include <linux/backlight.h>
#include <linux/of_graph.h>

#include <drm/drm_atomic.h>
#include <drm/drm_atomic_uapi.h>
#include <drm/drm_drv.h>
#include <drm/drm_framebuffer.h>
#include <drm/drm_print.h>

#include <rkdrm/panel.h>

#include <compat/commit.h>
#include <compat/handover.h>

#include "handover.h"

/* A bootloader divides whatever PLL it has, and a panel puts up with that. */
#define CLOCK_TOLERANCE_DIVISOR	8

struct takeover {
	struct rkdrm_device *rkdrm;
	const struct rkdrm_found *found;
	struct rkdrm_crtc *crtc;
	u32 encoder_mask;
	struct drm_display_mode mode;
	struct rkdrm_logo logo;
	struct drm_framebuffer *fb;
	struct rkdrm_reason why;
	bool is_feasible;
};

#define for_each_encoder_of(base, takeover) \
	drm_for_each_encoder_mask(base, &(takeover)->rkdrm->drm, (takeover)->encoder_mask)

static struct rkdrm_encoder *to_encoder(struct drm_encoder *base)
{
	return container_of(base, struct rkdrm_encoder, base);
}

/* NULL for a controller, or an output that no port feeds. */
static struct rkdrm_output *output_at(struct rkdrm_device *rkdrm, unsigned int index)
{
	struct rkdrm_output *output = rkdrm_part_to_output(rkdrm->parts.part[index]);

	return output && output->encoder && output->encoder->connector ? output : NULL;
}

static void find_objects(struct takeover *takeover, u32 *taken)
{
	const struct rkdrm_found *found = takeover->found;
	struct device_node *port __free(device_node) =
		of_graph_get_port_by_id(found->dev->of_node, found->port.id);
	struct rkdrm_device *rkdrm = takeover->rkdrm;
	struct drm_crtc *crtc;
	unsigned int i;

	drm_for_each_crtc(crtc, &rkdrm->drm)
		if (crtc->port == port)
			takeover->crtc = to_rkdrm_crtc(crtc);

	for (i = 0; takeover->crtc && i < rkdrm->parts.count; i++) {
		struct rkdrm_output *output = output_at(rkdrm, i);

		if (output && found->port.interfaces & BIT(output->interface) &&
		    drm_encoder_crtc_ok(&output->encoder->base, &takeover->crtc->base) &&
		    !rkdrm_logo_routes_omit(takeover->crtc, output))
			takeover->encoder_mask |= drm_encoder_mask(&output->encoder->base) & ~*taken;
	}

	*taken |= takeover->encoder_mask;
}

/* From here on, reading an EDID leaves the panel as it is. */
static int claim_sink(struct rkdrm_output *output, struct rkdrm_reason *why)
{
	struct rkdrm_panel *described;

	guard(mutex)(&output->lock);

	described = rkdrm_described_panel(output->panel);
	if (described)
		described->inherited = true;

	if (!output->ops->inherit)
		return rkdrm_refuse(why, "the driver of %pOFn cannot take over a running link",
				    output->part.node);
	if (!rkdrm_output_has_sink(output))
		return rkdrm_refuse(why, "%pOFn has no panel yet", output->part.node);
	if ((output->panel && !described) || (output->bridge && !output->ops->attach))
		return rkdrm_refuse(why, "%pOFn has a driver of the kernel's, which must start it anew",
				    output->sink_node);
	if (output->panel && output->identity != RKDRM_PANEL_KNOWN)
		return rkdrm_refuse(why, "%pOFn is refused, or must be reset to tell its ID",
				    output->sink_node);

	return 0;
}

static int check_port(struct takeover *takeover, struct rkdrm_reason *why)
{
	const struct rkdrm_found *found = takeover->found;
	struct drm_encoder *base;
	int ret = 0;

	for_each_encoder_of(base, takeover)
		ret = claim_sink(to_encoder(base)->output, why) ?: ret;

	if (found->stalled)
		return rkdrm_refuse(why, "the kernel has gated its pixel clock; clk_ignore_unused keeps that on");
	if (takeover->crtc && !takeover->crtc->ops->inherit)
		return rkdrm_refuse(why, "its driver cannot take over a running port");
	if (!takeover->encoder_mask)
		return rkdrm_refuse(why, "it feeds no output that the card has on this port");
	if (found->port.num_windows > 1)
		return rkdrm_refuse(why, "it shows %u windows; a logo is one", found->port.num_windows);

	return ret;
}

static bool has_timing(const struct drm_display_mode *mode, const struct rkdrm_crtc *crtc,
		       const struct rkdrm_found_port *port)
{
	struct rkdrm_timing timing = rkdrm_mode_timing(mode);
	struct rkdrm_reason why;
	struct rkdrm_axis field;

	timing.pixel_hz = min_t(u64, mode->clock * 1000ULL, U32_MAX);
	if (timing.interlaced != port->interlaced || rkdrm_timing_fit(&timing, crtc->limits, &why))
		return false;

	field = rkdrm_timing_field(&timing);
	return !memcmp(&timing.h, &port->h, sizeof(port->h)) &&
	       !memcmp(&field, &port->v, sizeof(port->v));
}

/* Of modes that differ only in their clock, the nearest. */
static int find_mode(struct takeover *takeover, struct rkdrm_reason *why)
{
	const struct rkdrm_found_port *port = &takeover->found->port;
	long khz = rkdrm_dclk_rate(takeover->crtc->dclk) / 1000;
	struct drm_mode_config *config = &takeover->rkdrm->drm.mode_config;
	struct drm_display_mode *mode, *best = NULL;
	struct drm_encoder *base;

	guard(mutex)(&config->mutex);

	for_each_encoder_of(base, takeover) {
		struct drm_connector *connector = to_encoder(base)->connector;

		connector->funcs->fill_modes(connector, config->max_width, config->max_height);
		if (connector->status == connector_status_disconnected)
			return rkdrm_refuse(why, "%s is disconnected", connector->name);

		list_for_each_entry(mode, &connector->modes, head)
			if (has_timing(mode, takeover->crtc, port) &&
			    (!best || abs(mode->clock - khz) < abs(best->clock - khz)))
				best = mode;

		takeover->logo.tv = connector->state->tv;
	}

	if (!best)
		return rkdrm_refuse(why, "it runs %ux%u in a frame of %ux%u, which is no mode of its display",
				    port->h.active, port->v.active, rkdrm_axis_total(&port->h),
				    rkdrm_axis_total(&port->v));

	/* Most programs know nothing of aspect ratios, and theirs would count as another mode. */
	drm_mode_copy(&takeover->mode, best);
	takeover->mode.picture_aspect_ratio = HDMI_PICTURE_ASPECT_NONE;
	return 0;
}

static int add_connector(struct takeover *takeover, struct drm_atomic_commit *commit,
			 struct drm_connector *connector)
{
	struct drm_connector_state *state = drm_atomic_get_connector_state(commit, connector);

	if (IS_ERR(state))
		return PTR_ERR(state);

	state->tv = takeover->logo.tv;
	return drm_atomic_set_crtc_for_connector(state, &takeover->crtc->base);
}

static int add_plane(struct takeover *takeover, struct drm_atomic_commit *commit)
{
	struct drm_crtc *crtc = &takeover->crtc->base;
	struct drm_plane_state *state = drm_atomic_get_plane_state(commit, crtc->primary);

	if (IS_ERR(state))
		return PTR_ERR(state);

	state->crtc_w = takeover->fb->width;
	state->crtc_h = takeover->fb->height;
	state->src_w = state->crtc_w << 16;
	state->src_h = state->crtc_h << 16;
	drm_atomic_set_fb_for_plane(state, takeover->fb);
	return drm_atomic_set_crtc_for_plane(state, crtc);
}

/* The port keeps its format and its clock, so they must be what we would have chosen, or nearly. */
static int compare(const struct rkdrm_found *found, const struct rkdrm_crtc_state *state,
		   struct rkdrm_reason *why)
{
	const struct rkdrm_route *route = &state->route;
	u32 hz = state->dclk.hz, own_hz = hz / state->dclk.pixels_per_dclk;

	if (found->dclk_hz && found->dclk_hz != own_hz)
		return rkdrm_refuse(why, "assigned-clocks has changed its pixel clock from %lu to %u Hz",
				    found->dclk_hz, own_hz);
	if (abs((s64)hz - route->dclk_hz) > route->dclk_hz / CLOCK_TOLERANCE_DIVISOR)
		return rkdrm_refuse(why, "its pixel clock is %u Hz; the mode has %u Hz", hz,
				    route->dclk_hz);
	if (state->interfaces & ~found->port.interfaces)
		return rkdrm_refuse(why, "it feeds only one of the panel's two channels");
	if (found->port.in_yuv != rkdrm_pixel_bus_is_yuv(&route->bus) ||
	    found->port.is_mcu != rkdrm_route_is_mcu(route))
		return rkdrm_refuse(why, "it sends %s%s; the output would get %s",
				    found->port.in_yuv ? "YUV" : "RGB",
				    found->port.is_mcu ? " on an MCU bus" : "", route->bus.name);

	return 0;
}

static int check_commit(struct takeover *takeover, struct drm_atomic_commit *commit)
{
	struct drm_crtc_state *state = drm_atomic_get_crtc_state(commit, &takeover->crtc->base);
	struct rkdrm_crtc_state *port = to_rkdrm_crtc_state(state);
	struct drm_encoder *base;
	int ret;

	if (IS_ERR(state))
		return PTR_ERR(state);

	state->active = true;
	port->inherits = true;

	ret = drm_atomic_set_mode_for_crtc(state, &takeover->mode) ?: add_plane(takeover, commit);
	for_each_encoder_of(base, takeover)
		ret = ret ?: add_connector(takeover, commit, to_encoder(base)->connector);

	ret = ret ?: drm_atomic_check_only(commit);
	if (!ret)
		return compare(takeover->found, port, &takeover->why);

	/* A commit keeps its reasons to the debug log. The port's own is the likeliest. */
	if (port->interfaces)
		takeover->crtc->ops->check(takeover->crtc, port, &takeover->why);

	return ret;
}

static int check_darkness(struct takeover *takeover, struct drm_atomic_commit *commit)
{
	struct drm_crtc *crtc = &takeover->crtc->base;
	struct drm_crtc_state *state = drm_atomic_get_crtc_state(commit, crtc);

	if (IS_ERR(state))
		return PTR_ERR(state);

	state->active = false;
	return drm_atomic_check_only(commit);
}

static int run(struct takeover *takeover,
	       int (*check)(struct takeover *takeover, struct drm_atomic_commit *commit), bool for_real)
{
	struct drm_device *drm = &takeover->rkdrm->drm;
	struct drm_modeset_acquire_ctx ctx;
	struct drm_atomic_commit *commit;
	int ret;

	DRM_MODESET_LOCK_ALL_BEGIN(drm, ctx, 0, ret);

	ret = -ENOMEM;
	commit = drm_atomic_commit_alloc(drm);
	if (commit) {
		commit->acquire_ctx = &ctx;
		ret = check(takeover, commit);
		if (!ret && for_real)
			ret = drm->mode_config.funcs->atomic_commit(drm, commit, false);
		drm_atomic_commit_put(commit);
	}

	DRM_MODESET_LOCK_ALL_END(drm, ctx, ret);

	if (ret && !takeover->why.text[0])
		rkdrm_refuse(&takeover->why, "its state is refused with %pe; drm.debug=4 says why",
			     ERR_PTR(ret));

	return ret;
}

static int plan(struct takeover *takeover)
{
	struct drm_display_mode *mode = &takeover->mode;
	struct rkdrm_reason *why = &takeover->why;
	int ret;

	ret = check_port(takeover, why) ?:
	      find_mode(takeover, why) ?:
	      rkdrm_logo_find(takeover->crtc, &takeover->found->port, mode, &takeover->logo, why);
	if (ret)
		return ret;

	takeover->fb = rkdrm_logo_draw(&takeover->rkdrm->drm, &takeover->logo, mode->hdisplay,
				       mode->vdisplay);
	if (!takeover->fb)
		return rkdrm_refuse(why, "there is no memory for a copy of its picture");

	return run(takeover, check_commit, false);
}

static void halt_port(struct takeover *takeover)
{
	const struct rkdrm_found *found = takeover->found;
	struct rkdrm_parts *parts = &takeover->rkdrm->parts;
	struct drm_encoder *base;
	unsigned int i;

	dev_warn(found->dev, "port %u: the bootloader's display starts cold: %s\n", found->port.id,
		 takeover->why.text);

	for_each_encoder_of(base, takeover) {
		struct rkdrm_output *output = to_encoder(base)->output;

		guard(mutex)(&output->lock);

		if (output->panel)
			backlight_disable(output->panel->backlight);
	}

	for (i = 0; i < parts->count; i++)
		if (parts->part[i]->dev == found->dev)
			parts->part[i]->ops->halt(parts->part[i], &found->port);
}

static bool all_are_shown(struct takeover *takeover)
{
	struct drm_encoder *base;

	for_each_encoder_of(base, takeover)
		if (!to_encoder(base)->output->shown)
			return false;

	return true;
}

static void inherit(struct takeover *takeover)
{
	struct rkdrm_crtc *crtc = takeover->crtc;

	if (!run(takeover, check_commit, true)) {
		if (all_are_shown(takeover)) {
			drm_info(&takeover->rkdrm->drm, "%s: took over %ux%u from the bootloader\n",
				 crtc->base.name, takeover->mode.hdisplay, takeover->mode.vdisplay);
			return;
		}

		rkdrm_refuse(&takeover->why, "the port or a link could not be taken over");
		run(takeover, check_darkness, true);
	}

	halt_port(takeover);
}

static void hold_panel(struct rkdrm_output *output)
{
	struct rkdrm_panel *described;

	guard(mutex)(&output->lock);

	described = rkdrm_described_panel(output->panel);
	if (described && described->inherited && !output->lit)
		described->hold(described);
}

static void settle_output(struct rkdrm_output *output)
{
	struct rkdrm_panel *described;

	guard(mutex)(&output->lock);

	described = rkdrm_described_panel(output->panel);
	if (described && described->inherited) {
		described->inherited = false;
		if (!output->lit)
			described->halt(described);
	}

	if (!output->lit && output->ops->halt)
		output->ops->halt(output);
}

static void settle_ports(struct rkdrm_device *rkdrm, struct takeover *takeovers)
{
	struct takeover *takeover, *end = takeovers;
	const struct rkdrm_found *found;
	u32 taken = 0;

	for (; (found = rkdrm_survey_result(end - takeovers)); end++) {
		end->rkdrm = rkdrm;
		end->found = found;
		find_objects(end, &taken);
		end->is_feasible = !plan(end);
	}

	/* Ports share windows and layers, so those that stop do so first. */
	for (takeover = takeovers; takeover < end; takeover++)
		if (!takeover->is_feasible)
			halt_port(takeover);

	for (takeover = takeovers; takeover < end; takeover++) {
		if (takeover->is_feasible)
			inherit(takeover);
		if (takeover->fb)
			drm_framebuffer_put(takeover->fb);
	}
}

int rkdrm_handover(struct rkdrm_device *rkdrm)
{
	struct takeover *takeovers;
	unsigned int i;

	if (!rkdrm_handover_is_pending())
		return 0;

	takeovers = kcalloc(RKDRM_MAX_FOUND, sizeof(*takeovers), GFP_KERNEL);
	if (!takeovers)
		return -ENOMEM;

	settle_ports(rkdrm, takeovers);
	kfree(takeovers);

	/* A supply must pass from its keeper to its panel, and drop only after that one's pins. */
	for (i = 0; i < rkdrm->parts.count; i++)
		if (output_at(rkdrm, i))
			hold_panel(output_at(rkdrm, i));

	rkdrm_keepers_dismiss();
	for (i = 0; i < rkdrm->parts.count; i++)
		if (output_at(rkdrm, i))
			settle_output(output_at(rkdrm, i));

	rkdrm_survey_unmap(rkdrm);
	rkdrm_handover_end();
	rkdrm_logo_free(rkdrm->drm.dev);
	return 0;
}
