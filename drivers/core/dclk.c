// SPDX-License-Identifier: GPL-2.0-only
/*
 * Pixel clocks. Left to itself the clock framework only divides the parent
 * that it finds, rounding down, and misses a panel's clock by up to a tenth.
 * So we choose the parent too, and the rate of a PLL that nobody else uses.
 */

#include <linux/clk.h>
#include <linux/clk-provider.h>
#include <linux/of.h>

#include <rkdrm/lib/clock.h>

#include "core.h"

#define MAX_PARENTS	8
#define NO_PARENT	MAX_PARENTS

/* A fractional divider jitters by a period of its input, so Rockchip wants that so much faster. */
#define FRACTION_RATIO	20

/* The inputs of the second mux. */
enum { INPUT_DIVIDER, INPUT_FRACTION };

struct rkdrm_dclk {
	struct device *dev;
	const struct rkdrm_dclk_desc *desc;
	struct clk *clk;
	struct of_phandle_args spec;
	struct clk *divider;		/* with the mux of PLLs; often @clk itself */
	struct clk *fraction;		/* these two are NULL if there is none */
	struct clk *fraction_mux;
	struct clk *parents[MAX_PARENTS];
	unsigned int num_parents;

	/* Indices into @parents, or NO_PARENT. */
	unsigned int assigned;		/* by the device tree */
	unsigned int pll;		/* the tunable one */

	enum {
		PLL_AS_IT_IS,
		PLL_OURS,
		PLL_ANOTHER_PORTS,
	} pll_use;
};

static unsigned int parent_index(struct rkdrm_dclk *dclk, struct clk *clk)
{
	unsigned int i;

	for (i = 0; i < dclk->num_parents; i++)
		if (dclk->parents[i] && clk_is_match(dclk->parents[i], clk))
			return i;

	return NO_PARENT;
}

/* The index of the parent of the provider's clock @id among ours. */
static unsigned int parent_of_sibling(struct rkdrm_dclk *dclk, u32 id)
{
	struct of_phandle_args spec = dclk->spec;
	unsigned int index;
	struct clk *clk;

	spec.args[0] = id;
	clk = of_clk_get_from_provider(&spec);
	/* A clock that we cannot see might be on the PLL. */
	if (IS_ERR(clk))
		return dclk->pll;

	index = parent_index(dclk, clk_get_parent(clk));
	clk_put(clk);
	return index;
}

static bool pll_is_free(struct rkdrm_dclk *dclk)
{
	unsigned int i;

	for (i = 0; i < dclk->desc->num_pll_users; i++)
		if (parent_of_sibling(dclk, dclk->desc->pll_users[i]) == dclk->pll)
			return false;

	return true;
}

static bool parent_is_assigned(struct rkdrm_dclk *dclk)
{
	struct device_node *node = dclk->dev->of_node;
	int i, count = of_count_phandle_with_args(node, "assigned-clock-parents", "#clock-cells");
	struct of_phandle_args spec;

	for (i = 0; i < count; i++) {
		/* An entry may be empty. */
		if (of_parse_phandle_with_args(node, "assigned-clock-parents", "#clock-cells", i,
					       &spec))
			continue;
		of_node_put(spec.np);

		if (of_parse_phandle_with_args(node, "assigned-clocks", "#clock-cells", i, &spec))
			continue;
		of_node_put(spec.np);

		if (spec.np == dclk->spec.np && spec.args[0] == dclk->spec.args[0])
			return true;
	}

	return false;
}

static int get_clock(struct clk_hw *hw, struct clk **clk)
{
	struct clk *got = hw ? clk_hw_get_clk(hw, NULL) : ERR_PTR(-ENOENT);

	if (!IS_ERR(got))
		*clk = got;

	return PTR_ERR_OR_ZERO(got);
}

/* The stages before the gate have no IDs, so the device tree cannot name them. */
static int get_stages(struct rkdrm_dclk *dclk)
{
	struct clk_hw *hw = __clk_get_hw(dclk->clk), *mux = clk_hw_get_parent(hw);

	if (!dclk->desc->has_fraction)
		return get_clock(hw, &dclk->divider);

	return get_clock(mux, &dclk->fraction_mux) ?:
	       get_clock(clk_hw_get_parent_by_index(mux, INPUT_DIVIDER), &dclk->divider) ?:
	       get_clock(clk_hw_get_parent_by_index(mux, INPUT_FRACTION), &dclk->fraction);
}

static int get_parents(struct rkdrm_dclk *dclk)
{
	struct clk_hw *hw = __clk_get_hw(dclk->divider);
	const char *pll_name = dclk->desc->pll_name;
	unsigned int i;
	int ret;

	dclk->num_parents = min_t(unsigned int, clk_hw_get_num_parents(hw), MAX_PARENTS);
	dclk->pll = NO_PARENT;

	for (i = 0; i < dclk->num_parents; i++) {
		struct clk_hw *parent = clk_hw_get_parent_by_index(hw, i);

		if (!parent)
			continue;

		ret = get_clock(parent, &dclk->parents[i]);
		if (ret)
			return ret;

		if (pll_name && !strcmp(clk_hw_get_name(parent), pll_name))
			dclk->pll = i;
	}

	return 0;
}

static void put_clocks(void *data)
{
	struct rkdrm_dclk *dclk = data;
	unsigned int i;

	for (i = 0; i < dclk->num_parents; i++)
		clk_put(dclk->parents[i]);

	clk_put(dclk->fraction_mux);
	clk_put(dclk->fraction);
	clk_put(dclk->divider);
	of_node_put(dclk->spec.np);
}

struct rkdrm_dclk *devm_rkdrm_dclk_get(struct device *dev, const char *name,
				       const struct rkdrm_dclk_desc *desc)
{
	struct rkdrm_dclk *dclk = devm_kzalloc(dev, sizeof(*dclk), GFP_KERNEL);
	int ret;

	if (!dclk)
		return ERR_PTR(-ENOMEM);

	dclk->dev = dev;
	dclk->desc = desc;
	dclk->clk = devm_clk_get(dev, name);
	if (IS_ERR(dclk->clk))
		return ERR_CAST(dclk->clk);

	ret = of_parse_phandle_with_args(dev->of_node, "clocks", "#clock-cells",
					 of_property_match_string(dev->of_node, "clock-names", name),
					 &dclk->spec);
	if (!ret)
		ret = devm_add_action_or_reset(dev, put_clocks, dclk);
	if (!ret)
		ret = get_stages(dclk) ?: get_parents(dclk);
	if (ret)
		return ERR_PTR(ret);

	/* The driver core has applied the assignment by now. */
	dclk->assigned = parent_is_assigned(dclk) ? parent_index(dclk, clk_get_parent(dclk->clk)) :
						    NO_PARENT;
	return dclk;
}
EXPORT_SYMBOL_GPL(devm_rkdrm_dclk_get);

/* Gives the tunable PLL to one port of the card, so that no port can move another's clock. */
void rkdrm_dclk_allot_pll(struct drm_device *drm)
{
	struct rkdrm_dclk *assigned = NULL, *first_free = NULL, *owner, *dclk;
	unsigned int num_assigned = 0;
	struct drm_crtc *crtc;

	drm_for_each_crtc(crtc, drm) {
		dclk = to_rkdrm_crtc(crtc)->dclk;
		if (dclk->pll == NO_PARENT)
			continue;

		if (dclk->assigned == dclk->pll) {
			assigned = dclk;
			num_assigned++;
		} else if (dclk->assigned == NO_PARENT && !first_free) {
			first_free = dclk;
		}
	}

	/* If the device tree puts two ports on it, neither may retune it. */
	owner = num_assigned > 1 ? NULL : assigned ?: first_free;

	drm_for_each_crtc(crtc, drm) {
		dclk = to_rkdrm_crtc(crtc)->dclk;
		if (!owner)
			dclk->pll_use = PLL_AS_IT_IS;
		else
			dclk->pll_use = dclk == owner ? PLL_OURS : PLL_ANOTHER_PORTS;
	}
}

static bool may_use(struct rkdrm_dclk *dclk, unsigned int parent)
{
	if (!dclk->parents[parent])
		return false;
	if (dclk->assigned != NO_PARENT)
		return parent == dclk->assigned;

	return parent != dclk->pll || dclk->pll_use != PLL_ANOTHER_PORTS;
}

/* The PLL has a table of rates, and rounds down to one: that walks the table. */
static bool try_pll_rates(struct rkdrm_dclk *dclk, struct rkdrm_clock_search *search)
{
	long ceiling = dclk->desc->pll_max_hz;
	bool better = false;

	while (search->hz != search->wanted_hz) {
		long hz = clk_round_rate(dclk->parents[dclk->pll], ceiling);

		if (hz <= 0 || hz > ceiling)
			break;

		better |= rkdrm_clock_try(search, hz);
		ceiling = hz - 1;
	}

	return better;
}

/* A fraction of the fastest parent is all but exact. */
static bool try_fraction(struct rkdrm_dclk *dclk, u32 hz, struct rkdrm_dclk_setting *setting)
{
	unsigned int i;

	*setting = (struct rkdrm_dclk_setting){ .hz = hz, .fractional = true };

	for (i = 0; i < dclk->num_parents; i++) {
		if (may_use(dclk, i) && clk_get_rate(dclk->parents[i]) > setting->parent_hz) {
			setting->parent = i;
			setting->parent_hz = clk_get_rate(dclk->parents[i]);
		}
	}

	return setting->parent_hz / FRACTION_RATIO >= hz;
}

int rkdrm_dclk_choose(struct rkdrm_dclk *dclk, u32 wanted_hz, u32 max_hz,
		      struct rkdrm_dclk_setting *setting, struct rkdrm_reason *why)
{
	struct rkdrm_clock_search search = {
		.wanted_hz = wanted_hz,
		.max_hz = max_hz,
		.max_divider = dclk->desc->max_divider,
	};
	struct rkdrm_dclk_setting fraction;
	unsigned int i;

	/* Parents as they are come first, and so win a tie. */
	for (i = 0; i < dclk->num_parents; i++)
		if (may_use(dclk, i) && rkdrm_clock_try(&search, clk_get_rate(dclk->parents[i])))
			setting->parent = i;

	if (dclk->pll_use == PLL_OURS && pll_is_free(dclk) && try_pll_rates(dclk, &search))
		setting->parent = dclk->pll;

	if (dclk->fraction && !rkdrm_clock_is_close(wanted_hz, search.hz) && wanted_hz <= max_hz &&
	    try_fraction(dclk, wanted_hz, &fraction)) {
		*setting = fraction;
		return 0;
	}

	/* A panel puts up with a lot, but this is another mode altogether. */
	if (search.hz < wanted_hz / 2 || search.hz / 2 > wanted_hz)
		return rkdrm_refuse(why, "clock-frequency is %u; the nearest that %s gives is %u",
				    wanted_hz, __clk_get_name(dclk->clk), search.hz);

	setting->parent_hz = search.parent_hz;
	setting->hz = search.hz;
	setting->fractional = false;
	return 0;
}

static int set_dividers(struct rkdrm_dclk *dclk, const struct rkdrm_dclk_setting *setting)
{
	if (!setting->fractional)
		return clk_set_rate(dclk->divider, setting->hz) ?:
		       clk_set_parent(dclk->fraction_mux, dclk->divider);

	return clk_set_rate(dclk->divider, setting->parent_hz) ?:
	       clk_set_rate(dclk->fraction, setting->hz) ?:
	       clk_set_parent(dclk->fraction_mux, dclk->fraction);
}

static int apply(struct rkdrm_dclk *dclk, const struct rkdrm_dclk_setting *setting)
{
	struct clk *parent = dclk->parents[setting->parent];
	int ret;

	if (clk_get_rate(parent) != setting->parent_hz) {
		/* Somebody may have moved in since the check. */
		if (setting->parent != dclk->pll || dclk->pll_use != PLL_OURS || !pll_is_free(dclk))
			return -EBUSY;

		ret = clk_set_rate(parent, setting->parent_hz);
		if (ret)
			return ret;
	}

	ret = clk_set_parent(dclk->divider, parent);
	if (ret)
		return ret;

	/* Some dividers would retune their PLL as they see fit. */
	clk_rate_exclusive_get(parent);
	ret = set_dividers(dclk, setting);
	clk_rate_exclusive_put(parent);
	if (ret)
		return ret;

	clk_rate_exclusive_get(dclk->clk);

	ret = clk_prepare_enable(dclk->clk);
	if (ret)
		clk_rate_exclusive_put(dclk->clk);

	return ret;
}

int rkdrm_dclk_enable(struct rkdrm_dclk *dclk, const struct rkdrm_dclk_setting *setting)
{
	struct clk *parent = dclk->parents[setting->parent];
	int ret;

	/* The PLL's driver waits for lock after a new rate, in vain if the PLL is off. */
	ret = clk_prepare_enable(parent);
	if (!ret) {
		ret = apply(dclk, setting);
		clk_disable_unprepare(parent);
	}

	if (ret)
		dev_err(dclk->dev, "%s: cannot make %u Hz from %s at %u Hz: %pe\n",
			__clk_get_name(dclk->clk), setting->hz, __clk_get_name(parent),
			setting->parent_hz, ERR_PTR(ret));

	return ret;
}

void rkdrm_dclk_disable(struct rkdrm_dclk *dclk)
{
	clk_disable_unprepare(dclk->clk);
	clk_rate_exclusive_put(dclk->clk);
}

unsigned long rkdrm_dclk_rate(struct rkdrm_dclk *dclk)
{
	return clk_get_rate(dclk->clk);
}
