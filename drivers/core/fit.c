// SPDX-License-Identifier: GPL-2.0-only
/* Fits a mode to a port and an output together, and to further outputs that clone it. */

#include <linux/media-bus-format.h>

#include <rkdrm/lib/clock.h>

#include "core.h"

/* Without a @commit, a bridge is taken to want the commonest format. */
struct rkdrm_sink_bus rkdrm_sink_bus(struct rkdrm_encoder *encoder,
				     struct drm_atomic_commit *commit)
{
	const struct drm_display_info *info = &encoder->connector->display_info;

	if (encoder->bridge)
		return rkdrm_bridge_input(encoder, commit);

	return (struct rkdrm_sink_bus){
		.format = info->num_bus_formats ? info->bus_formats[0] : MEDIA_BUS_FMT_RGB888_1X24,
		.flags = info->bus_flags,
	};
}

/* What is left open is settled as mainline's driver settles it. */
static int make_route(struct rkdrm_output *output, const struct drm_display_mode *mode,
		      struct rkdrm_sink_bus sink, struct rkdrm_output_state *state,
		      struct rkdrm_route *route, struct rkdrm_reason *why)
{
	*route = (struct rkdrm_route){
		.interface = output->interface,
		.hsync_positive = mode->flags & DRM_MODE_FLAG_PHSYNC,
		.vsync_positive = mode->flags & DRM_MODE_FLAG_PVSYNC,
		.de_negative = sink.flags & DRM_BUS_FLAG_DE_LOW,
		.drive_on_falling_edge = !(sink.flags & DRM_BUS_FLAG_PIXDATA_DRIVE_POSEDGE),
		.dclk_hz = min_t(u64, (u64)mode->clock * 1000, U32_MAX),
		.max_dclk_hz = U32_MAX,
		.dclks_per_pixel = 1,
		.pixels_per_dclk = 1,
	};
	rkdrm_pixel_bus_find(&route->bus, sink.format, false);

	if (output->ops->plan)
		return output->ops->plan(output, mode, state, route, why);

	return output->ops->route(output, mode, route, why);
}

static int check_link(struct rkdrm_output *output, const struct drm_display_mode *mode,
		      const struct rkdrm_timing *timing, struct rkdrm_output_state *state,
		      struct rkdrm_reason *why)
{
	bool has_sink = rkdrm_output_has_sink(output);

	lockdep_assert_held(&output->lock);

	if (state)
		state->panel_serial = has_sink ? output->panel_serial : 0;

	if (!has_sink || !output->ops->check)
		return 0;

	return output->ops->check(output, timing, mode->clock * 1000U, state, why);
}

static int fit_to_both(struct rkdrm_output *output, struct rkdrm_crtc *crtc,
		       const struct drm_display_mode *mode, struct rkdrm_fit *fit,
		       struct rkdrm_output_state *state, struct rkdrm_reason *why)
{
	return rkdrm_crtc_fit_mode(crtc, mode, fit, why) ?:
	       check_link(output, mode, &fit->timing, state, why);
}

/* A monitor knows a mode by its rates. A panel, behind a bridge or not, takes what comes. */
bool rkdrm_leads_to_monitor(struct rkdrm_encoder *encoder)
{
	if (!encoder->bridge)
		return encoder->output->ops->detect && !encoder->output->sink_node;

	switch (encoder->connector->connector_type) {
	case DRM_MODE_CONNECTOR_DPI:
	case DRM_MODE_CONNECTOR_DSI:
	case DRM_MODE_CONNECTOR_eDP:
	case DRM_MODE_CONNECTOR_LVDS:
		return false;
	default:
		return true;
	}
}

static int check_clock(struct rkdrm_encoder *encoder, u32 wanted_hz, u32 hz,
		       struct rkdrm_reason *why)
{
	if (rkdrm_leads_to_monitor(encoder) && !rkdrm_clock_is_close(wanted_hz, hz))
		return rkdrm_refuse(why, "it needs a pixel clock of %u Hz; the nearest is %u Hz, and a monitor allows 0.5 %%",
				    wanted_hz, hz);

	return 0;
}

static void add_interfaces(struct rkdrm_crtc_state *port, const struct rkdrm_route *route)
{
	unsigned long interfaces = BIT(route->interface) | route->second_interface;
	unsigned int i;

	port->interfaces |= interfaces;
	for_each_set_bit(i, &interfaces, RKDRM_INTERFACE_COUNT) {
		port->polarities[i] = route->polarity;
		port->buses[i].format = route->bus.format;
		port->buses[i].depth = route->bus.depth;
	}
}

/* Completes @port and @state for the CRTC and the mode that @port has. */
int rkdrm_fit_mode(struct rkdrm_encoder *encoder, struct rkdrm_crtc_state *port,
		   struct rkdrm_sink_bus sink, u32 held_pll_hz, struct rkdrm_output_state *state,
		   struct rkdrm_reason *why)
{
	struct rkdrm_crtc *crtc = to_rkdrm_crtc(port->base.crtc);
	const struct drm_display_mode *mode = &port->base.mode;
	struct rkdrm_output *output = encoder->output;
	struct rkdrm_fit fit = {
		.held_pll_hz = held_pll_hz,
		.with_reference = output->reference,
		.running = port->keeps_running || port->inherits ? port : NULL,
	};
	int ret;

	ret = make_route(output, mode, sink, state, &fit.route, why);
	if (ret)
		return ret;

	if (fit_to_both(output, crtc, mode, &fit, state, why)) {
		/* The nearest clock may be just too fast for a link that carries the mode. */
		fit.route.max_dclk_hz = min(fit.route.max_dclk_hz, fit.route.dclk_hz);
		ret = fit_to_both(output, crtc, mode, &fit, state, why);
	}

	ret = ret ?: check_clock(encoder, fit.route.dclk_hz, fit.dclk.hz, why);
	if (ret)
		return ret;

	port->route = fit.route;
	port->timing = fit.timing;
	port->dclk = fit.dclk;
	port->interfaces = 0;
	add_interfaces(port, &fit.route);
	return 0;
}

static bool needs_own_port(const struct rkdrm_route *route)
{
	return route->split || route->pacing || route->dclks_per_pixel > 1 ||
	       route->compressed || rkdrm_route_is_mcu(route);
}

/* Adds an output to a @port that has been fitted to another. */
int rkdrm_fit_clone(struct rkdrm_encoder *encoder, struct rkdrm_crtc_state *port,
		    struct rkdrm_sink_bus sink, struct rkdrm_output_state *state,
		    struct rkdrm_reason *why)
{
	struct rkdrm_pixel_bus *bus = &port->route.bus;
	struct rkdrm_route route;
	int ret;

	ret = make_route(encoder->output, &port->base.mode, sink, state, &route, why);
	if (ret)
		return ret;

	if (needs_own_port(&route) || needs_own_port(&port->route))
		return rkdrm_refuse(why, "two channels, TE, DSC, MCU and serial buses need a video port to themselves");

	if (route.bus.packing != bus->packing || route.bus.ten_bits != bus->ten_bits ||
	    strcmp(route.bus.order, bus->order))
		return rkdrm_refuse(why, "one output needs %s and another %s; clones get the same pixels",
				    bus->name, route.bus.name);

	if (port->dclk.hz > route.max_dclk_hz)
		return rkdrm_refuse(why, "the pixel clock is %u Hz; this output's limit is %u Hz",
				    port->dclk.hz, route.max_dclk_hz);

	ret = check_clock(encoder, route.dclk_hz, port->dclk.hz, why) ?:
	      check_link(encoder->output, &port->base.mode, &port->timing, state, why);
	if (ret)
		return ret;

	/* Dither for the coarser panel would spoil the finer. */
	bus->depth = min(bus->depth, route.bus.depth);
	add_interfaces(port, &route);
	return 0;
}

/* For a port that is powered outside any commit, and so must not retune the PLL. */
int rkdrm_encoder_fit_mode(struct rkdrm_encoder *encoder, struct rkdrm_crtc_state *port,
			   struct rkdrm_sink_bus sink, struct rkdrm_output_state *state,
			   struct rkdrm_reason *why)
{
	return rkdrm_fit_mode(encoder, port, sink,
			      rkdrm_dclk_pll_rate(to_rkdrm_crtc(port->base.crtc)->dclk), state, why);
}

/* Could any of the output's ports show @mode now? Call it with the output's lock held. */
int rkdrm_encoder_try_mode(struct rkdrm_encoder *encoder, const struct drm_display_mode *mode,
			   struct rkdrm_reason *why)
{
	struct rkdrm_crtc_state *port __free(kfree) = kzalloc(sizeof(*port), GFP_KERNEL);
	struct rkdrm_output_state *state __free(kfree) =
		kzalloc(encoder->output->ops->state_size, GFP_KERNEL);
	struct drm_crtc *crtc;
	int ret;

	if (!port || !state) {
		rkdrm_refuse(why, "there is no memory to check a mode");
		return -ENOMEM;
	}

	drm_mode_copy(&port->base.mode, mode);
	ret = rkdrm_refuse(why, "no video port feeds this output");

	/* Backwards, so that the reason that stays is the first and ablest port's. */
	drm_for_each_crtc_reverse(crtc, encoder->base.dev) {
		port->base.crtc = crtc;
		if (ret && drm_encoder_crtc_ok(&encoder->base, crtc))
			ret = rkdrm_fit_mode(encoder, port, rkdrm_sink_bus(encoder, NULL),
					     rkdrm_dclk_pll_in_use(crtc),
					     rkdrm_output_state_of(encoder, &state->base), why);
	}

	return ret;
}

