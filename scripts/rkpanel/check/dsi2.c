// SPDX-License-Identifier: GPL-2.0-only
/* What drivers/encoders/dsi2 does with a panel, around its calls of drivers/lib. */

#include <dt-bindings/display/drm_mipi_dsi.h>

#include <rkdrm/lib/dcphy.h>

#include "check/check.h"

#define CRYSTAL_HZ	24000000

static int plan_compression(struct verdict *verdict)
{
	const struct described *described = verdict->described;
	const struct rkdrm_dsc *dsc = &described->dsc;
	struct rkdrm_dsc_plan plan;

	if (dsc->bits_per_component != 8 || described->dsi_format != MIPI_DSI_FMT_RGB888)
		return rkdrm_refuse(&verdict->why, "the panel wants DSC of %u bits a colour, with dsi,format %u; the host has only 8 bits, with 0 (RGB888)",
				    dsc->bits_per_component, described->dsi_format);

	if (rkdrm_dsc_plan(dsc, verdict->is_second_unit, verdict->dsi.dual, &plan,
			   &verdict->notes[1], &verdict->why))
		return -EINVAL;

	verdict->wire.compressed_bits_x16 = dsc->bits_x16;
	verdict->wire.stream_divider = plan.stream_divider;
	verdict->pixels_per_dclk = plan.input_divider;
	return 0;
}

static int route_dsi2(struct verdict *verdict)
{
	const struct described *described = verdict->described;
	struct rkdrm_dsi_link *link = &verdict->dsi;

	if (route_dsi_link(verdict))
		return -EINVAL;

	verdict->wire = (struct rkdrm_dsi2_wire){
		.cphy = dt_prop(verdict->panel->node, "phy-c-option"),
		.video = described->dsi_flags & MIPI_DSI_MODE_VIDEO,
		.burst = described->dsi_flags & MIPI_DSI_MODE_VIDEO_BURST,
	};

	if (verdict->wire.cphy) {
		link->max_kbps = verdict->soc->cphy_max_kbps;
		if (link->fixed_kbps > link->max_kbps)
			rkdrm_note(&verdict->notes[0], "rockchip,lane-rate is %u; a C-PHY's limit is %u Msymbol/s, which is used",
				   link->lane_rate, link->max_kbps / 1000);
	}

	if (rkdrm_dsi2_check_lanes(link, &verdict->wire, &verdict->why))
		return -EINVAL;

	rkdrm_dsi2_widen(link, &verdict->wanted.h);
	return described->compressed ? plan_compression(verdict) : 0;
}

static int check_dsi2(struct verdict *verdict)
{
	const struct rkdrm_timing *timing = &verdict->timing;
	struct rkdrm_reason *why = &verdict->why;
	struct rkdrm_dsi2_times times;
	struct rkdrm_dcphy_pll pll;

	if (verdict->described->compressed &&
	    rkdrm_dsc_check_size(&verdict->described->dsc, timing->h.active, timing->v.active, why))
		return -EINVAL;

	if (rkdrm_dsi2_lane_rate(&verdict->dsi, &verdict->wire, verdict->mode_hz, timing->pixel_hz,
				 &verdict->lane_kbps, why))
		return -EINVAL;
	if (!rkdrm_dcphy_pll_round_up(CRYSTAL_HZ, verdict->lane_kbps * 1000ULL, &pll))
		return rkdrm_refuse(why, "the PHY's PLL cannot make a lane rate of %u kbit/s",
				    verdict->lane_kbps);

	verdict->lanes = verdict->dsi.lanes << verdict->dsi.dual;
	return rkdrm_dsi2_line_times(&verdict->dsi, &verdict->wire, timing, verdict->lane_kbps,
				     &times, why);
}

const struct output_rules dsi2_rules = { .route = route_dsi2, .check = check_dsi2 };
