// SPDX-License-Identifier: GPL-2.0-only
/* What drivers/encoders/dsi does with a panel, around its calls of drivers/lib. */

#include <dt-bindings/display/drm_mipi_dsi.h>

#include <rkdrm/lib/inno_pll.h>
#include <rkdrm/lib/synopsys_pll.h>

#include "check/check.h"

#define CRYSTAL_HZ	24000000

int route_dsi_link(struct verdict *verdict)
{
	const struct described *described = verdict->described;
	const struct dt_node *host = verdict->panel->host;
	struct rkdrm_reason *notes = verdict->notes, *why = &verdict->why;
	struct rkdrm_dsi_link *link = &verdict->dsi;
	u32 rate = 0;

	link->max_kbps = verdict->soc->dsi_max_kbps;
	link->dual = has_two_channels(verdict->panel);
	link->vendor_tuned = dt_is_compatible(verdict->panel->node, "simple-panel-dsi");

	if (!dt_u32(host, "rockchip,lane-rate", &rate) && dt_prop(host, "rockchip,lane-rate"))
		rkdrm_note(&notes[0], "rockchip,lane-rate is no 32-bit number; the rate is automatic");
	rkdrm_dsi_set_fixed_rate(link, rate, &notes[0]);

	if (link->dual && verdict->soc->dsi_hosts < 2)
		return rkdrm_refuse(why, "the host has rockchip,dual-channel, but the SoC has no second host");
	if (rkdrm_dsi_set_sink(link, described->dsi_lanes, described->dsi_format, &notes[1], why))
		return -EINVAL;
	if (described->compressed && !verdict->soc->has_dsc)
		return rkdrm_refuse(why, "the panel needs DSC; this host has no encoder for it");

	if (verdict->wanted.interlaced)
		return rkdrm_refuse(why, "interlaced is set; a DSI link is progressive");

	return 0;
}

static int route_dsi(struct verdict *verdict)
{
	const struct described *described = verdict->described;

	if (route_dsi_link(verdict))
		return -EINVAL;

	if (!(described->dsi_flags & MIPI_DSI_MODE_VIDEO) &&
	    !dt_prop(verdict->panel->host, "disable-hold-mode") &&
	    (verdict->soc->dsi_cannot_wait || !dt_prop(verdict->panel->node, "te-gpios")))
		rkdrm_note(&verdict->notes[1], "dsi,flags is %#x, without the video bit 0x1, and %s; frames may tear",
			   described->dsi_flags, verdict->soc->dsi_cannot_wait ?
			   "this SoC cannot wait for TE" : "there is no te-gpios");

	return 0;
}

static bool round_lane_rate(const struct soc *soc, u32 *kbps)
{
	struct rkdrm_synopsys_pll synopsys;
	struct rkdrm_inno_pll inno;

	if (!soc->inno_max_kbps && rkdrm_synopsys_pll_round_up(CRYSTAL_HZ, *kbps, &synopsys))
		*kbps = synopsys.kbps;
	else if (rkdrm_inno_pll_round_up(CRYSTAL_HZ, *kbps * 1000ULL, &inno) &&
		 inno.bps <= soc->inno_max_kbps * 1000ULL)
		*kbps = inno.bps / 1000;
	else
		return false;

	return true;
}

static int check_dsi(struct verdict *verdict)
{
	const struct rkdrm_timing *timing = &verdict->timing;
	struct rkdrm_reason *why = &verdict->why;
	struct rkdrm_dsi_line line;

	if (verdict->dsi.dual && timing->h.active % 2)
		return rkdrm_refuse(why, "hactive is %u; two hosts need an even width",
				    timing->h.active);

	if (rkdrm_dsi_lane_rate(&verdict->dsi, verdict->mode_hz, timing->pixel_hz,
				&verdict->lane_kbps, why))
		return -EINVAL;
	if (!round_lane_rate(verdict->soc, &verdict->lane_kbps))
		return rkdrm_refuse(why, "the PHY's PLL cannot make a lane rate of %u kbit/s",
				    verdict->lane_kbps);

	verdict->lanes = verdict->dsi.lanes << verdict->dsi.dual;
	return rkdrm_dsi_line_times(timing, verdict->lane_kbps, &line, why);
}

const struct output_rules dsi_rules = { .route = route_dsi, .check = check_dsi };
