/* SPDX-License-Identifier: GPL-2.0-only */
/* What the driver would make of a panel on a SoC's output. */

#ifndef RKPANEL_CHECK_H
#define RKPANEL_CHECK_H

#include <rkdrm/lib/dp_link.h>
#include <rkdrm/lib/dsi2_link.h>
#include <rkdrm/lib/mcu_timing.h>

#include "check/described.h"
#include "panel/panel.h"

/* The parents of a pixel clock, as mainline's trees and the bootloaders leave them. */
struct soc_clocks {
	u32 parents_hz[5];	/* ends with 0; the last may be a PLL that the driver retunes */
	const u32 *pll_khz;	/* to these, which end with 0 */
	bool has_fraction;
	u32 max_dividers[OUTPUT_EDP + 1];	/* of that output's port, where not 256 */
};

struct soc {
	const char *name;
	const char *other_names;
	const struct soc_clocks *clocks;
	/* Of the ablest video port that reaches each output. NULL if the SoC lacks it. */
	const struct rkdrm_port_limits *ports[OUTPUT_EDP + 1];

	unsigned int dsi_hosts;
	u32 dsi_max_kbps;
	u32 inno_max_kbps;	/* of that PHY's PLL; 0 for a Synopsys PHY */
	bool dsi_cannot_wait;	/* for TE */
	u32 cphy_max_kbps;	/* not 0 where the hosts are DSI2 */
	bool has_dsc;

	u32 rgb_max_hz;
	u32 mcu_max_hz;
	u32 slowest_dclk_hz;	/* which an MCU panel gets if it asks for less */
	bool mcu_can_read;
	bool has_only_bt;
	bool has_18_data_pins;

	unsigned int lvds_transmitters;
	u32 lvds_max_bps;	/* 0 if no limit is known */
	bool lvds_splits;	/* one transmitter has two channels, and TTL */

	u32 edp_max_mbps;
	bool has_second_edp;

	/* Two channels halve the port's clock, and so does a pixel rate above 4K60's. */
	bool divides_dclk;
	u8 max_pixels_per_dclk[OUTPUT_EDP + 1];	/* if that comes closer */
};

/* socs.c */
extern const struct soc socs[];	/* ends with an empty one */
/* NULL after a message. */
const struct soc *find_soc(const char *name);

/* A panel on one output. */
struct verdict {
	const struct panel *panel;
	const struct described *described;
	const struct soc *soc;
	enum panel_output output;
	bool is_second_unit;		/* dsi1, say */
	struct rkdrm_timing wanted;	/* as the node has it */

	bool is_refused;
	struct rkdrm_reason why;
	struct rkdrm_reason notes[3];

	/* The route, as the core has it. */
	struct rkdrm_pixel_bus bus;
	u32 mode_hz;			/* the DRM mode's clock, which is whole kHz */
	u32 wanted_dclk_hz, max_dclk_hz, dclks_per_pixel;
	u32 pixels_per_dclk;		/* the rates here leave it out, as the route's do */
	bool clock_is_dclk;		/* clock-frequency is not the pixel rate */

	u32 dclk_hz;
	struct rkdrm_timing timing;	/* padded, and at the real rate */

	struct rkdrm_dsi_link dsi;
	struct rkdrm_dsi2_wire wire;
	struct rkdrm_mcu_timing mcu;	/* of pix_total 0 on other buses */
	u32 lanes, lane_kbps;
};

/* clock.c */
int choose_dclk(struct verdict *verdict, u32 max_hz);
/* All the rates that a parent can have, in the order in which the driver tries them, then 0. */
u32 parent_rate(const struct soc_clocks *clocks, unsigned int index);

/* dsi.c, dsi2.c, parallel.c, lvds.c, edp.c: an output's part before the clock is chosen, and after. */
struct output_rules {
	int (*route)(struct verdict *verdict);
	int (*check)(struct verdict *verdict);
};

extern const struct output_rules dsi_rules, dsi2_rules, parallel_rules, lvds_rules, edp_rules;

/* What both generations of host do first. */
int route_dsi_link(struct verdict *verdict);

static inline bool has_two_channels(const struct panel *panel)
{
	return dt_prop(panel->host, "rockchip,dual-channel");
}

/* fit.c: fills in all after @wanted. */
void judge(struct verdict *verdict);
/* In thousandths of a hertz. */
u64 refresh_of(const struct rkdrm_timing *timing);

/* porches.c: the same with the clock and front porches that come closest to @millihertz. */
bool find_exact(const struct verdict *verdict, u64 millihertz, struct verdict *exact);

/* advice.c: what the driver accepts, and a panel may not. */
void advise(const struct panel *panel, const struct described *described);
void advise_on_refresh(const struct verdict *verdict);

/* check.c */
struct findings {
	struct described described;
	struct buffer verdicts;		/* struct verdict */
};

/* As panel_check(). */
int examine_panel(const struct panel *panel, const char *soc, const char *output,
		  struct findings *findings);
/* The line of the property that the driver's @text speaks of. */
struct place locate(const struct panel *panel, const char *text);

/* report.c. A @millihertz of 0 is 60 Hz for 55 to 65, and else the nearest whole number. */
void print_verdicts(const struct findings *findings, u64 millihertz);
/* The same, after a line on the mode. */
void print_findings(const struct findings *findings, u64 millihertz);
void print_findings_json(const struct findings *findings, u64 millihertz);
/* "59.94" for 59940 with @scale 1000. */
const char *decimal(u64 number, u32 scale);

#endif
