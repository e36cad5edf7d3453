/* SPDX-License-Identifier: GPL-2.0-only */
/* A video port's pixel clock: a mux of PLLs, a divider and a gate. */

#ifndef RKDRM_DCLK_H
#define RKDRM_DCLK_H

#include <linux/types.h>

struct clk;
struct device;
struct rkdrm_dclk;

struct rkdrm_dclk_desc {
	u32 max_divider;
	/* Before the gate, if any, a second mux takes the divider's output or a fraction of it. */
	bool has_fraction;
	/* If not 0, the divider's ID: a second mux takes its output or a PHY's PLL. */
	u32 divider_id;
	/* A bit for each parent whose rate others change. */
	u32 shunned_parents;

	/* The one parent, if any, that may be retuned while none of @pll_users hangs on it. */
	const char *pll_name;
	u32 pll_max_hz;
	/* IDs of the pixel clocks' provider. For a child without one, that of a clock below it. */
	const u32 *pll_users;
	unsigned int num_pll_users;
	/* Its other possible children. Idle ones are moved to another parent first. */
	const u32 *pixel_clocks;
	unsigned int num_pixel_clocks;
};

struct rkdrm_dclk_setting {
	unsigned int parent;
	u32 parent_hz;
	u32 hz;			/* as the route counts: the clock has it over @pixels_per_dclk */
	u8 pixels_per_dclk;
	struct clk *pixel_source;	/* in place of @parent */
	bool fractional;
	bool with_reference;	/* a PHY's reference clock is to have the same rate */
};

struct rkdrm_dclk *devm_rkdrm_dclk_get(struct device *dev, const char *name,
				       const struct rkdrm_dclk_desc *desc);

#endif
