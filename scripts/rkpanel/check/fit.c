// SPDX-License-Identifier: GPL-2.0-only
/* Fits a panel's mode to a port and an output, in the order of drivers/core/fit.c. */

#include <rkdrm/lib/clock.h>

#include "check/check.h"

#define HZ_OF_4K60	600000000

static const struct output_rules * const rules[] = {
	[OUTPUT_DSI] = &dsi_rules,
	[OUTPUT_RGB] = &parallel_rules,
	[OUTPUT_MCU] = &parallel_rules,
	[OUTPUT_LVDS] = &lvds_rules,
	[OUTPUT_EDP] = &edp_rules,
};

static const struct output_rules *rules_for(const struct verdict *verdict)
{
	return verdict->output == OUTPUT_DSI && verdict->soc->cphy_max_kbps ? &dsi2_rules :
									      rules[verdict->output];
}

u64 refresh_of(const struct rkdrm_timing *timing)
{
	u64 pixels = (u64)rkdrm_axis_total(&timing->h) * rkdrm_axis_total(&timing->v);

	if (!pixels)
		return 0;

	return rkdrm_div_closest(timing->pixel_hz * 1000ULL << timing->interlaced, pixels);
}

static int check_route(struct verdict *verdict, const struct rkdrm_port_limits *limits)
{
	const struct described *described = verdict->described;
	const struct rkdrm_pixel_bus *bus = &verdict->bus;
	struct rkdrm_reason *why = &verdict->why;

	if (described->doubles_lines ||
	    (described->doubles_clock && bus->packing != RKDRM_PACK_BT656))
		return rkdrm_refuse(why, "doublescan or doubleclk is set; the video port sends each pixel once");

	if (!(limits->packings & 1U << bus->packing))
		return rkdrm_refuse(why, "bus-format is %#x, %s; this SoC's video port cannot send that",
				    bus->format, bus->name);

	if (verdict->wanted.interlaced && verdict->mcu.pix_total)
		return rkdrm_refuse(why, "interlaced is set; an MCU bus carries whole frames");

	return 0;
}

static int choose_close_dclk(struct verdict *verdict, u32 max_hz)
{
	u32 least = verdict->pixels_per_dclk, ratio;

	for (ratio = least; !verdict->described->compressed &&
	     ratio <= verdict->soc->max_pixels_per_dclk[verdict->output]; ratio *= 2) {
		verdict->pixels_per_dclk = ratio;
		if (choose_dclk(verdict, max_hz))
			break;
		if (rkdrm_clock_is_close(verdict->wanted_dclk_hz, verdict->dclk_hz))
			return 0;
	}

	verdict->pixels_per_dclk = least;
	return choose_dclk(verdict, max_hz);
}

static int fit_to_both(struct verdict *verdict, u32 max_dclk_hz)
{
	const struct rkdrm_port_limits *limits = verdict->soc->ports[verdict->output];

	verdict->timing = verdict->wanted;
	verdict->timing.pixel_hz = verdict->wanted_dclk_hz / verdict->dclks_per_pixel;
	max_dclk_hz = min((u64)limits->max_pixel_hz * verdict->dclks_per_pixel, max_dclk_hz);

	if (check_route(verdict, limits) ||
	    rkdrm_timing_fit(&verdict->timing, limits, &verdict->why) ||
	    choose_close_dclk(verdict, max_dclk_hz))
		return -EINVAL;

	verdict->timing.pixel_hz = verdict->dclk_hz / verdict->dclks_per_pixel;
	return rules_for(verdict)->check ? rules_for(verdict)->check(verdict) : 0;
}

static int fit(struct verdict *verdict)
{
	verdict->mode_hz = verdict->wanted.pixel_hz / 1000 * 1000;
	verdict->wanted_dclk_hz = verdict->mode_hz;
	verdict->max_dclk_hz = UINT32_MAX;
	verdict->dclks_per_pixel = 1;
	verdict->pixels_per_dclk = 1 + (verdict->soc->divides_dclk &&
					(has_two_channels(verdict->panel) ||
					 verdict->mode_hz > HZ_OF_4K60));
	rkdrm_pixel_bus_find(&verdict->bus, 0, false);

	if (rules_for(verdict)->route && rules_for(verdict)->route(verdict))
		return -EINVAL;
	if (!verdict->wanted.pixel_hz)
		return 0;

	/* The nearest clock may be just too fast for a link that carries the mode. */
	if (fit_to_both(verdict, verdict->max_dclk_hz) &&
	    fit_to_both(verdict, min(verdict->max_dclk_hz, verdict->wanted_dclk_hz)))
		return -EINVAL;

	if (!rkdrm_clock_is_close(verdict->wanted_dclk_hz, verdict->dclk_hz))
		rkdrm_note(&verdict->notes[2], "clock-frequency: the pixel clock is %u Hz, the nearest to %u Hz",
			   verdict->dclk_hz, verdict->wanted_dclk_hz);

	return 0;
}

void judge(struct verdict *verdict)
{
	*verdict = (struct verdict){
		.panel = verdict->panel,
		.described = verdict->described,
		.soc = verdict->soc,
		.output = verdict->output,
		.is_second_unit = verdict->is_second_unit,
		.wanted = verdict->wanted,
	};

	verdict->is_refused = fit(verdict);
}
