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

#include "handover.h"
#include "pll.h"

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
	struct clk *divider;		/* with the mux of PLLs; often @clk itself */
	struct clk *fraction;		/* these two are NULL if there is none */
	struct clk *fraction_mux;
	struct clk *parents[MAX_PARENTS];
	struct clk *source;		/* the PHY's PLL that it runs on, or NULL */
	u8 pixels_per_dclk;
	unsigned int num_parents;

	/* Indices into @parents, or NO_PARENT. */
	unsigned int assigned;		/* by the device tree */
	unsigned int tunable;		/* @pll */
	unsigned int reserved;		/* @reference_pll; it may be @tunable too */

	struct rkdrm_pll pll;
	struct rkdrm_pll reference_pll;
	struct rkdrm_reference reference;
	u32 max_reference_divisor;
	u32 trimmed_hz;			/* the true rate while the framework has another, or 0 */
	/* The framework's counts do not tell: a power domain enables all of a VOP's clocks. */
	bool runs_on_pll;
};

static struct clk_hw *fraction_mux(struct clk_hw *pixel_clock)
{
	bool is_gate = clk_hw_get_num_parents(pixel_clock) == 1;

	return is_gate ? clk_hw_get_parent(pixel_clock) : pixel_clock;
}

/* The stages before the gate have no IDs, so the device tree cannot name them. */
struct clk_hw *rkdrm_dclk_divider(const struct rkdrm_dclk_desc *desc, struct clk_hw *pixel_clock)
{
	if (!desc->has_fraction)
		return pixel_clock;

	return clk_hw_get_parent_by_index(fraction_mux(pixel_clock), INPUT_DIVIDER);
}

static int get_clock(struct clk_hw *hw, struct clk **clk)
{
	struct clk *got = hw ? clk_hw_get_clk(hw, NULL) : ERR_PTR(-ENOENT);

	if (!IS_ERR(got))
		*clk = got;

	return PTR_ERR_OR_ZERO(got);
}

static int get_stages(struct rkdrm_dclk *dclk)
{
	struct clk_hw *hw = __clk_get_hw(dclk->clk), *mux = fraction_mux(hw);
	int ret;

	if (dclk->desc->divider_id) {
		dclk->pll.own.args[0] = dclk->desc->divider_id;
		return get_clock(clk_hw_get_parent_by_index(hw, INPUT_DIVIDER), &dclk->divider);
	}

	ret = get_clock(rkdrm_dclk_divider(dclk->desc, hw), &dclk->divider);
	if (ret || !dclk->desc->has_fraction)
		return ret;

	return get_clock(mux, &dclk->fraction_mux) ?:
	       get_clock(clk_hw_get_parent_by_index(mux, INPUT_FRACTION), &dclk->fraction);
}

static int get_parents(struct rkdrm_dclk *dclk)
{
	struct clk_hw *assigned = rkdrm_assigned_parent(&dclk->pll.own, dclk->pll.own.args[0]);
	struct clk_hw *hw = __clk_get_hw(dclk->divider);
	const char *pll_name = dclk->desc->pll_name;
	unsigned int i;
	int ret;

	dclk->num_parents = min_t(unsigned int, clk_hw_get_num_parents(hw), MAX_PARENTS);
	dclk->assigned = NO_PARENT;
	dclk->tunable = NO_PARENT;

	for (i = 0; i < dclk->num_parents; i++) {
		struct clk_hw *parent = clk_hw_get_parent_by_index(hw, i);

		if (!parent)
			continue;

		ret = get_clock(parent, &dclk->parents[i]);
		if (ret)
			return ret;

		if (parent == assigned)
			dclk->assigned = i;

		if (pll_name && !strcmp(clk_hw_get_name(parent), pll_name)) {
			dclk->tunable = i;
			dclk->pll.clk = dclk->parents[i];
		}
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
	of_node_put(dclk->pll.own.np);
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
	dclk->pixels_per_dclk = 1;
	dclk->pll.desc = desc;
	dclk->clk = devm_clk_get(dev, name);
	if (IS_ERR(dclk->clk))
		return ERR_CAST(dclk->clk);

	ret = of_parse_phandle_with_args(dev->of_node, "clocks", "#clock-cells",
					 of_property_match_string(dev->of_node, "clock-names", name),
					 &dclk->pll.own);
	if (!ret)
		ret = devm_add_action_or_reset(dev, put_clocks, dclk);
	if (!ret)
		ret = get_stages(dclk) ?: get_parents(dclk);

	return ret ? ERR_PTR(ret) : dclk;
}
EXPORT_SYMBOL_GPL(devm_rkdrm_dclk_get);

static unsigned int find_parent(struct rkdrm_dclk *dclk, struct clk_hw *hw)
{
	unsigned int i;

	for (i = 0; hw && i < dclk->num_parents; i++)
		if (__clk_get_hw(dclk->parents[i]) == hw)
			return i;

	return NO_PARENT;
}

bool rkdrm_dclk_has_parent(struct rkdrm_dclk *dclk, struct clk_hw *hw)
{
	return find_parent(dclk, hw) != NO_PARENT;
}

static void reserve(struct rkdrm_dclk *dclk, const struct rkdrm_reference *reference)
{
	dclk->reserved = find_parent(dclk, reference->pll);
	if (dclk->reserved == NO_PARENT)
		return;

	dclk->reference = *reference;
	dclk->max_reference_divisor = rkdrm_reference_input(reference, 2) ? 2 : 1;
	dclk->reference_pll.desc = dclk->desc;
	dclk->reference_pll.own = dclk->pll.own;
	dclk->reference_pll.clk = dclk->parents[dclk->reserved];
	rkdrm_pll_init(&dclk->reference_pll);
}

/* For a new card, none of whose ports runs yet. */
void rkdrm_dclk_init_plls(struct rkdrm_device *rkdrm)
{
	struct drm_crtc *crtc;

	drm_for_each_crtc(crtc, &rkdrm->drm) {
		struct rkdrm_dclk *dclk = to_rkdrm_crtc(crtc)->dclk;

		if (dclk->pll.clk)
			rkdrm_pll_init(&dclk->pll);
		reserve(dclk, &rkdrm->reference);
	}
}

/* These three give a rate of the tunable PLL, or 0: the one that it has now, */
u32 rkdrm_dclk_pll_rate(struct rkdrm_dclk *dclk)
{
	return clk_get_rate(dclk->pll.clk);
}

/* the one that another port is running on, */
u32 rkdrm_dclk_pll_in_use(struct drm_crtc *crtc)
{
	struct drm_crtc *other;

	drm_for_each_crtc(other, crtc->dev) {
		struct rkdrm_dclk *dclk = to_rkdrm_crtc(other)->dclk;

		if (other != crtc && READ_ONCE(dclk->runs_on_pll))
			return rkdrm_dclk_pll_rate(dclk);
	}

	return 0;
}

/* and the one that @setting needs. */
u32 rkdrm_dclk_pll_claim(struct rkdrm_dclk *dclk, const struct rkdrm_dclk_setting *setting)
{
	return setting->parent == dclk->tunable ? setting->parent_hz : 0;
}

static bool may_use(struct rkdrm_dclk *dclk, unsigned int parent)
{
	if (parent == NO_PARENT || parent == dclk->reserved || !dclk->parents[parent])
		return false;
	if (dclk->assigned != NO_PARENT && dclk->assigned != dclk->reserved)
		return parent == dclk->assigned;
	if (dclk->desc->shunned_parents & BIT(parent))
		return false;

	/* Being on it would keep the port that it is meant for from retuning it. */
	return parent != dclk->tunable || !dclk->pll.assigned_to_another;
}

static bool try_pll(struct rkdrm_dclk *dclk, u32 held_hz, struct rkdrm_clock_search *search)
{
	bool better = rkdrm_clock_try(search, held_hz ?: rkdrm_dclk_pll_rate(dclk));
	unsigned int i;

	if (held_hz || search->hz == search->wanted_hz || !rkdrm_pll_is_free(&dclk->pll))
		return better;

	for (i = 0; i < dclk->pll.num_rates; i++)
		better |= rkdrm_clock_try(search, dclk->pll.rates[i]);

	return better;
}

/* A fraction of the fastest parent is all but exact. */
static bool try_fraction(struct rkdrm_dclk *dclk, u32 hz, u32 held_hz,
			 struct rkdrm_dclk_setting *setting)
{
	unsigned int i;

	*setting = (struct rkdrm_dclk_setting){ .hz = hz, .fractional = true };

	for (i = 0; i < dclk->num_parents; i++) {
		u32 parent_hz = i == dclk->tunable && held_hz ? held_hz :
								clk_get_rate(dclk->parents[i]);

		if (may_use(dclk, i) && parent_hz > setting->parent_hz) {
			setting->parent = i;
			setting->parent_hz = parent_hz;
		}
	}

	return setting->parent_hz / FRACTION_RATIO >= hz;
}

/* @held_hz is the rate at which the tunable PLL must stay for another port, or 0. */
int rkdrm_dclk_choose(struct rkdrm_dclk *dclk, u32 wanted_hz, u32 max_hz, u32 held_hz,
		      struct rkdrm_dclk_setting *setting, struct rkdrm_reason *why)
{
	struct rkdrm_clock_search search = {
		.wanted_hz = wanted_hz,
		.max_hz = max_hz,
		.max_divider = dclk->desc->max_divider,
	};
	struct rkdrm_dclk_setting fraction;
	unsigned int i;

	/* The fixed parents come first, so that a tie leaves the PLL to the other ports. */
	for (i = 0; i < dclk->num_parents; i++)
		if (i != dclk->tunable && may_use(dclk, i) &&
		    rkdrm_clock_try(&search, clk_get_rate(dclk->parents[i])))
			setting->parent = i;

	if (may_use(dclk, dclk->tunable) && try_pll(dclk, held_hz, &search))
		setting->parent = dclk->tunable;

	if (dclk->fraction && !rkdrm_clock_is_close(wanted_hz, search.hz) && wanted_hz <= max_hz &&
	    try_fraction(dclk, wanted_hz, held_hz, &fraction)) {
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
	setting->with_reference = false;
	setting->pixel_source = NULL;
	return 0;
}

/* False if there is no such PLL, or the port cannot run on it. */
bool rkdrm_dclk_choose_source(struct rkdrm_dclk *dclk, struct clk *source, u32 wanted_hz,
			      struct rkdrm_dclk_setting *setting)
{
	if (!source || !clk_has_parent(dclk->clk, source))
		return false;

	/* Not clk_round_rate(): a PLL that is in use rounds every rate to its own. */
	*setting = (struct rkdrm_dclk_setting){
		.parent = NO_PARENT,
		.hz = wanted_hz,
		.pixel_source = source,
	};
	return true;
}

/* For the output whose reference clock it is. Both then come from one PLL, whatever is assigned. */
int rkdrm_dclk_choose_reference(struct rkdrm_dclk *dclk, u32 wanted_hz, u32 max_hz,
				struct rkdrm_dclk_setting *setting, struct rkdrm_reason *why)
{
	const struct rkdrm_pll *pll = &dclk->reference_pll;
	struct rkdrm_clock_search search = {
		.wanted_hz = wanted_hz,
		.max_hz = max_hz,
		.max_divider = dclk->max_reference_divisor,
	};
	unsigned int i;

	if (dclk->reserved == NO_PARENT)
		return rkdrm_refuse(why, "the output's reference clock comes from no parent of %s",
				    __clk_get_name(dclk->clk));

	/* Upwards, so that a tie goes to the undivided rate, as in both other drivers. */
	for (i = pll->num_rates; i--;)
		rkdrm_clock_try(&search, pll->rates[i]);

	if (search.hz && search.hz != wanted_hz && wanted_hz <= max_hz &&
	    rkdrm_trim_reaches(dclk->reference.trim, wanted_hz)) {
		search.parent_hz = wanted_hz;
		search.hz = wanted_hz;
	}

	if (!search.hz)
		return rkdrm_refuse(why, "it needs a pixel clock of %u Hz; %s has no rate so low",
				    wanted_hz, __clk_get_name(pll->clk));

	*setting = (struct rkdrm_dclk_setting){
		.parent = dclk->reserved,
		.parent_hz = search.parent_hz,
		.hz = search.hz,
		.with_reference = true,
	};
	return 0;
}

/*
 * On older SoCs the framework moves a divider to whichever parent first gives the rate.
 * So the divisor is then set by that parent's rate, and the divider moved back.
 */
static int set_divider(struct rkdrm_dclk *dclk, struct clk *parent, u32 hz)
{
	u32 divisor = DIV_ROUND_CLOSEST(clk_get_rate(parent), hz);
	unsigned int tries;
	struct clk *now;
	int ret;

	for (tries = 0; tries < dclk->num_parents; tries++) {
		now = clk_get_parent(dclk->divider);
		ret = clk_set_rate(dclk->divider, DIV_ROUND_UP(clk_get_rate(now), divisor));
		if (ret || clk_is_match(clk_get_parent(dclk->divider), now))
			return ret ?: clk_set_parent(dclk->divider, parent);
	}

	return -EBUSY;
}

static int set_dividers(struct rkdrm_dclk *dclk, const struct rkdrm_dclk_setting *setting)
{
	struct clk *parent = dclk->parents[setting->parent];

	if (!setting->fractional)
		return set_divider(dclk, parent, setting->hz) ?:
		       clk_set_parent(dclk->fraction_mux, dclk->divider);

	return set_divider(dclk, parent, setting->parent_hz) ?:
	       clk_set_rate(dclk->fraction, setting->hz) ?:
	       clk_set_parent(dclk->fraction_mux, dclk->fraction);
}

static int tune_parent(struct rkdrm_dclk *dclk, const struct rkdrm_dclk_setting *setting)
{
	bool in_tune = clk_get_rate(dclk->parents[setting->parent]) == setting->parent_hz;

	if (setting->with_reference)
		return (in_tune ? 0 : rkdrm_pll_retune(&dclk->reference_pll, setting->parent_hz)) ?:
		       rkdrm_reference_select(&dclk->reference,
					      DIV_ROUND_CLOSEST(setting->parent_hz, setting->hz));

	if (in_tune)
		return 0;

	/* Somebody may have moved in since the check. */
	if (setting->parent != dclk->tunable || !rkdrm_pll_is_free(&dclk->pll))
		return -EBUSY;

	return rkdrm_pll_retune(&dclk->pll, setting->parent_hz);
}

static void release_rate(struct rkdrm_dclk *dclk)
{
	clk_rate_exclusive_put(dclk->clk);
	if (dclk->trimmed_hz && rkdrm_trim_undo(dclk->reference.trim))
		dev_err(dclk->dev, "cannot give %s its rate back\n",
			__clk_get_name(dclk->reference_pll.clk));
	dclk->trimmed_hz = 0;
}

static int apply(struct rkdrm_dclk *dclk, const struct rkdrm_dclk_setting *setting)
{
	struct clk *parent = dclk->parents[setting->parent];
	struct rkdrm_dclk_setting told = *setting;
	bool trim = told.with_reference && rkdrm_reference_stand_in(&dclk->reference_pll, &told);
	int ret;

	told.hz /= setting->pixels_per_dclk;
	ret = tune_parent(dclk, &told) ?: clk_set_parent(dclk->divider, parent);
	if (!ret && dclk->desc->divider_id)
		ret = clk_set_parent(dclk->clk, dclk->divider);
	if (ret)
		return ret;

	/* Some dividers would retune their PLL as they see fit. */
	clk_rate_exclusive_get(parent);
	ret = set_dividers(dclk, &told);
	clk_rate_exclusive_put(parent);
	if (!ret && trim)
		ret = rkdrm_trim_set(dclk->reference.trim, setting->hz);
	if (ret)
		return ret;

	dclk->trimmed_hz = trim ? setting->hz : 0;
	clk_rate_exclusive_get(dclk->clk);

	ret = clk_prepare_enable(dclk->clk);
	if (ret)
		release_rate(dclk);

	return ret;
}

/* An idle port must not hold the PHY on, as it would whenever its power domain is. */
static void leave_source(struct rkdrm_dclk *dclk)
{
	clk_set_parent(dclk->clk, dclk->divider);
	clk_put(dclk->source);
	dclk->source = NULL;
}

static int enable_on_source(struct rkdrm_dclk *dclk, const struct rkdrm_dclk_setting *setting)
{
	u32 hz = setting->hz / setting->pixels_per_dclk;
	int ret = get_clock(__clk_get_hw(setting->pixel_source), &dclk->source);

	/* The framework hears of a PLL that does not lock neither in set_rate nor in set_parent. */
	ret = ret ?: clk_set_rate(dclk->source, hz) ?:
	      (clk_get_rate(dclk->source) ? clk_prepare_enable(dclk->source) : -ETIMEDOUT);
	if (!ret) {
		ret = clk_set_parent(dclk->clk, dclk->source) ?: clk_prepare_enable(dclk->clk);
		clk_disable_unprepare(dclk->source);
	}

	if (ret) {
		dev_err(dclk->dev, "%s: cannot get %u Hz from the PHY's PLL: %pe\n",
			__clk_get_name(dclk->clk), hz, ERR_PTR(ret));
		leave_source(dclk);
	}

	return ret;
}

int rkdrm_dclk_enable(struct rkdrm_dclk *dclk, const struct rkdrm_dclk_setting *setting)
{
	struct clk *parent;
	int ret;

	dclk->pixels_per_dclk = setting->pixels_per_dclk;
	if (setting->pixel_source)
		return enable_on_source(dclk, setting);

	parent = dclk->parents[setting->parent];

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
	else
		WRITE_ONCE(dclk->runs_on_pll, setting->parent == dclk->tunable);

	return ret;
}

/* For a port that the bootloader has left running. */
void rkdrm_dclk_as_found(struct rkdrm_dclk *dclk, const struct rkdrm_route *route,
			 struct rkdrm_dclk_setting *setting)
{
	struct clk *parent = clk_get_parent(dclk->divider);

	*setting = (struct rkdrm_dclk_setting){
		.parent = NO_PARENT,
		.hz = clk_get_rate(dclk->clk) * route->pixels_per_dclk,
		.pixels_per_dclk = route->pixels_per_dclk,
	};

	if (route->pixel_source && clk_is_match(clk_get_parent(dclk->clk), route->pixel_source)) {
		setting->pixel_source = route->pixel_source;
		return;
	}

	setting->parent = find_parent(dclk, __clk_get_hw(parent));
	if (setting->parent == NO_PARENT)
		return;

	setting->parent_hz = clk_get_rate(parent);
	setting->with_reference = setting->parent == dclk->reserved;
}

int rkdrm_dclk_inherit(struct rkdrm_dclk *dclk, const struct rkdrm_dclk_setting *setting)
{
	int ret = clk_prepare_enable(dclk->clk);

	if (ret)
		return ret;

	dclk->pixels_per_dclk = setting->pixels_per_dclk;
	if (!setting->pixel_source || get_clock(__clk_get_hw(setting->pixel_source), &dclk->source))
		clk_rate_exclusive_get(dclk->clk);

	WRITE_ONCE(dclk->runs_on_pll, !!rkdrm_dclk_pll_claim(dclk, setting));
	return 0;
}

void rkdrm_dclk_disable(struct rkdrm_dclk *dclk)
{
	clk_disable_unprepare(dclk->clk);
	if (dclk->source)
		leave_source(dclk);
	else
		release_rate(dclk);
	WRITE_ONCE(dclk->runs_on_pll, false);
}

/* As the route counts. */
unsigned long rkdrm_dclk_rate(struct rkdrm_dclk *dclk)
{
	return dclk->trimmed_hz ?: clk_get_rate(dclk->clk) * dclk->pixels_per_dclk;
}
