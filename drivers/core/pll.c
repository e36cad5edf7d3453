// SPDX-License-Identifier: GPL-2.0-only
/*
 * The PLL that a pixel clock may retune, and who else hangs on it. The clock
 * framework does not tell a clock's children, so we ask each possible one.
 */

#include <linux/clk.h>
#include <linux/clk-provider.h>

#include <rkdrm/lib/clock.h>

#include "pll.h"

/* Clock @id of @clock's provider, or NULL. A CRU's clocks never go away. */
static struct clk_hw *find_clock(const struct of_phandle_args *clock, u32 id)
{
	struct of_phandle_args spec = *clock;
	struct clk_hw *hw;
	struct clk *clk;

	spec.args[0] = id;
	clk = of_clk_get_from_provider(&spec);
	if (IS_ERR(clk))
		return NULL;

	hw = __clk_get_hw(clk);
	clk_put(clk);
	return hw;
}

static struct clk_hw *parent_assigned_by(struct device_node *node, struct device_node *provider,
					 u32 id)
{
	int i, count = of_count_phandle_with_args(node, "assigned-clock-parents", "#clock-cells");
	struct of_phandle_args child, parent;
	struct clk_hw *hw = NULL;

	/* An entry of either list may be empty. */
	for (i = 0; i < count && !hw; i++) {
		if (of_parse_phandle_with_args(node, "assigned-clocks", "#clock-cells", i, &child))
			continue;
		of_node_put(child.np);

		if (child.np != provider || child.args[0] != id ||
		    of_parse_phandle_with_args(node, "assigned-clock-parents", "#clock-cells", i,
					       &parent))
			continue;

		hw = find_clock(&parent, parent.args[0]);
		of_node_put(parent.np);
	}

	return hw;
}

/* The parent that any enabled node assigns to clock @id of @clock's provider, or NULL. */
struct clk_hw *rkdrm_assigned_parent(const struct of_phandle_args *clock, u32 id)
{
	struct clk_hw *parent = NULL;
	struct device_node *node;

	for_each_node_with_property(node, "assigned-clock-parents")
		if (!parent && of_device_is_available(node))
			parent = parent_assigned_by(node, clock->np, id);

	return parent;
}

/*
 * A clock that we cannot follow to its source might. The clock drivers hide
 * this PLL from most muxes behind a parent that does not exist, "dummy_cpll",
 * but the bootloader can have selected it all the same.
 */
static bool may_hang_on(const struct rkdrm_pll *pll, struct clk_hw *hw)
{
	for (; hw && hw != __clk_get_hw(pll->clk); hw = clk_hw_get_parent(hw))
		if (!clk_hw_get_num_parents(hw))
			return false;

	return true;
}

/* Call it while no port runs: a PLL that is held exclusively rounds every rate to its own. */
void rkdrm_pll_init(struct rkdrm_pll *pll)
{
	long hz, ceiling = pll->desc->pll_max_hz;
	unsigned int i;

	/* It has a table of rates, and rounds down to one. */
	for (i = 0; i < ARRAY_SIZE(pll->rates); i++, ceiling = hz - 1) {
		hz = clk_round_rate(pll->clk, ceiling);
		if (hz <= 0 || hz > ceiling)
			break;

		pll->rates[i] = hz;
	}
	pll->num_rates = i;

	for (i = 0; i < pll->desc->num_pixel_clocks; i++) {
		u32 id = pll->desc->pixel_clocks[i];

		if (id != pll->own.args[0] &&
		    rkdrm_assigned_parent(&pll->own, id) == __clk_get_hw(pll->clk))
			pll->assigned_to_another = true;
	}
}

/* True if it has no children but pixel clocks, and those can be moved once they are idle. */
bool rkdrm_pll_is_free(const struct rkdrm_pll *pll)
{
	unsigned int i;

	for (i = 0; i < pll->desc->num_pll_users; i++)
		if (may_hang_on(pll, find_clock(&pll->own, pll->desc->pll_users[i])))
			return false;

	return !pll->assigned_to_another;
}

/* This fails for a pixel clock that runs, because its port holds it exclusively. */
static int move_away(const struct rkdrm_pll *pll, struct clk_hw *mux)
{
	unsigned int i;

	for (i = 0; i < clk_hw_get_num_parents(mux); i++) {
		struct clk_hw *parent = clk_hw_get_parent_by_index(mux, i);

		if (!may_hang_on(pll, parent))
			return clk_set_parent(mux->clk, parent->clk);
	}

	return -EBUSY;
}

int rkdrm_pll_retune(const struct rkdrm_pll *pll, u32 hz)
{
	unsigned int i;
	int ret;

	for (i = 0; i < pll->desc->num_pixel_clocks; i++) {
		u32 id = pll->desc->pixel_clocks[i];
		struct clk_hw *hw = find_clock(&pll->own, id);

		if (id == pll->own.args[0] || !hw || !may_hang_on(pll, hw))
			continue;

		ret = move_away(pll, rkdrm_dclk_divider(pll->desc, hw));
		if (ret)
			return ret;
	}

	/* A PLL that does not lock goes back to its old rate, and the framework hides that. */
	ret = clk_set_rate(pll->clk, hz);
	if (!ret && !rkdrm_clock_is_close(hz, clk_get_rate(pll->clk)))
		ret = -ETIMEDOUT;

	return ret;
}
