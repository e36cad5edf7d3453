/* SPDX-License-Identifier: GPL-2.0-only */
/* A panel as the driver reads its node. */

#ifndef RKPANEL_DESCRIBED_H
#define RKPANEL_DESCRIBED_H

#include <rkdrm/lib/dsc.h>
#include <rkdrm/lib/pixel_bus.h>
#include <rkdrm/lib/sequence.h>
#include <rkdrm/lib/timing.h>

#include "tree/tree.h"

struct described {
	struct rkdrm_timing timing;	/* the native one; of 0 Hz if an EDID is to give it */
	bool doubles_lines;
	bool doubles_clock;

	u32 bus_format;
	u32 bpc;
	enum rkdrm_swap swap;
	u32 width_mm, height_mm;

	bool is_mcu;
	bool clock_is_dclk;
	bool has_reads;
	u32 dsi_lanes, dsi_format, dsi_flags;
	bool compressed;
	struct rkdrm_dsc dsc;

	struct rkdrm_sequence init, exit;
	struct buffer notes;		/* struct rkdrm_reason */
};

/* @bus is "dsi", "spi" or "edp" for a panel on those, and otherwise does not matter. */
int describe(const struct dt_node *node, const char *bus, struct described *described,
	     struct rkdrm_reason *why);

#endif
