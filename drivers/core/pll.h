/* SPDX-License-Identifier: GPL-2.0-only */
/* Between dclk.c, pll.c, reference.c and trim.c. */

#ifndef RKDRM_PLL_H
#define RKDRM_PLL_H

#include <linux/of.h>

#include <rkdrm/dclk.h>

#define RKDRM_PLL_MAX_RATES	64

struct clk;
struct clk_hw;
struct drm_device;
struct rkdrm_reference;
struct rkdrm_trim;

/* A PLL that may be retuned, as one pixel clock sees it. */
struct rkdrm_pll {
	const struct rkdrm_dclk_desc *desc;
	struct of_phandle_args own;	/* that pixel clock */
	struct clk *clk;
	bool assigned_to_another;	/* pixel clock, by the device tree */

	u32 rates[RKDRM_PLL_MAX_RATES];
	unsigned int num_rates;
};

/* pll.c */
void rkdrm_pll_init(struct rkdrm_pll *pll);
bool rkdrm_pll_is_free(const struct rkdrm_pll *pll);
int rkdrm_pll_retune(const struct rkdrm_pll *pll, u32 hz);
struct clk_hw *rkdrm_assigned_parent(const struct of_phandle_args *clock, u32 id);

/* reference.c */
struct clk_hw *rkdrm_reference_input(const struct rkdrm_reference *reference, u32 divisor);
int rkdrm_reference_select(const struct rkdrm_reference *reference, u32 divisor);
bool rkdrm_reference_stand_in(const struct rkdrm_pll *pll, struct rkdrm_dclk_setting *setting);

/* trim.c */
struct rkdrm_trim *rkdrm_trim_create(struct drm_device *drm, struct clk_hw *pll);
bool rkdrm_trim_reaches(const struct rkdrm_trim *trim, u32 hz);
int rkdrm_trim_set(struct rkdrm_trim *trim, u32 hz);
int rkdrm_trim_undo(struct rkdrm_trim *trim);

/* dclk.c */
bool rkdrm_dclk_choose_source(struct rkdrm_dclk *dclk, struct clk *source, u32 wanted_hz,
			      struct rkdrm_dclk_setting *setting);
bool rkdrm_dclk_has_parent(struct rkdrm_dclk *dclk, struct clk_hw *hw);
struct clk_hw *rkdrm_dclk_divider(const struct rkdrm_dclk_desc *desc, struct clk_hw *pixel_clock);

#endif
