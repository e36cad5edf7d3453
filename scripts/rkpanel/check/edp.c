// SPDX-License-Identifier: GPL-2.0-only
/* What drivers/encoders/edp does with a panel, around its calls of drivers/lib. */

#include "check/check.h"

/* The link is the first that the driver would try with a panel that has every one. */
static int check_edp(struct verdict *verdict)
{
	struct rkdrm_dp_limits limits = {
		RKDRM_DP_MAX_LANES, rkdrm_dp_rates_up_to(verdict->soc->edp_max_mbps),
	};
	const struct described *described = verdict->described;
	bool dual = has_two_channels(verdict->panel) && verdict->soc->has_second_edp;
	u32 hz = verdict->timing.pixel_hz >> dual, mode_hz = verdict->mode_hz >> dual, bpc;
	struct rkdrm_timing sent = verdict->timing;
	struct rkdrm_reason *why = &verdict->why;
	struct rkdrm_pixel_bus bus;
	struct rkdrm_dp_link link;

	if (dual && rkdrm_dp_check_halves(&sent, why))
		return -EINVAL;
	if (dual)
		rkdrm_dp_halve(&sent);

	if (rkdrm_dp_check_timing(&sent, why) ||
	    rkdrm_dp_first_link(limits, dual ? "each channel" : "this output", max(mode_hz, hz),
				RKDRM_DP_MIN_BPC, &link, why))
		return -EINVAL;

	for (bpc = 8; bpc >= RKDRM_DP_MIN_BPC; bpc -= 2)
		for (link = (struct rkdrm_dp_link){ };
		     rkdrm_dp_next_link(limits, mode_hz, bpc, &link);)
			if (!rkdrm_dp_carries(&link, hz))
				return rkdrm_refuse(why, "the nearest pixel clock, %u Hz, is too fast for %s at %u Mbit/s",
						    hz, rkdrm_dp_lanes(&link), link.mbps);

	rkdrm_pixel_bus_find(&bus, described->bus_format, true);
	bpc = described->bpc == 6 || bus.depth != RKDRM_DEPTH_888 ? 6 : 8;
	rkdrm_dp_first_link(limits, "", hz, bpc, &link, why);
	verdict->lanes = link.lanes << dual;
	verdict->lane_kbps = link.mbps * 1000;

	return 0;
}

const struct output_rules edp_rules = { .check = check_edp };
