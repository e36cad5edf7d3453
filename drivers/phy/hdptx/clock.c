// SPDX-License-Identifier: GPL-2.0-only
/*
 * The TMDS clock, which a video port takes as its pixel clock. A power domain prepares
 * every clock that the VOP's node lists, so this one must give way to FRL and eDP.
 */

#include <rkdrm/hdptx.h>
#include <rkdrm/lib/hdptx_pll.h>

#include "hdptx.h"

static struct hdptx *to_hdptx(struct clk_hw *hw)
{
	return container_of(hw, struct hdptx, tmds_clock);
}

int hdptx_follow_clock(struct hdptx *hdptx)
{
	u32 hz = hdptx->clock_prepared || hdptx->side ? hdptx->clock_hz : 0;
	int ret = 0;

	lockdep_assert_held(&hdptx->lock);

	if (hdptx->side && hdptx->side != &hdptx_tmds)
		return 0;

	/* A port needs the bootloader's clock to finish its frame, even one that we cannot read. */
	if (hdptx->clock_prepared && !hdptx->clock_hz)
		return 0;

	if (hz && hz != hdptx->running_hz)
		ret = hdptx_wake(hdptx) ?: hdptx_start_tmds_pll(hdptx, hz);

	if (hz && !ret)
		hdptx->running_hz = hz;
	else
		hdptx_sleep(hdptx);

	return ret;
}

static int clock_prepare(struct clk_hw *hw)
{
	struct hdptx *hdptx = to_hdptx(hw);
	int ret;

	guard(mutex)(&hdptx->lock);

	hdptx->clock_prepared = true;
	ret = hdptx_follow_clock(hdptx);
	hdptx->clock_prepared = !ret;
	return ret;
}

static void clock_unprepare(struct clk_hw *hw)
{
	struct hdptx *hdptx = to_hdptx(hw);

	guard(mutex)(&hdptx->lock);

	hdptx->clock_prepared = false;
	hdptx_follow_clock(hdptx);
}

static unsigned long nearest_rate(unsigned long hz)
{
	struct rkdrm_hdptx_pll pll;

	rkdrm_hdptx_pll_solve(clamp_t(unsigned long, hz, RKDRM_HDPTX_MIN_HZ, RKDRM_HDPTX_MAX_HZ), &pll);
	return rkdrm_hdptx_pll_rate(&pll);
}

static int clock_determine_rate(struct clk_hw *hw, struct clk_rate_request *request)
{
	request->rate = nearest_rate(request->rate);
	return 0;
}

static unsigned long clock_recalc_rate(struct clk_hw *hw, unsigned long parent_hz)
{
	return to_hdptx(hw)->clock_hz;
}

static int clock_set_rate(struct clk_hw *hw, unsigned long hz, unsigned long parent_hz)
{
	struct hdptx *hdptx = to_hdptx(hw);
	int ret;

	guard(mutex)(&hdptx->lock);

	hdptx->clock_hz = hz;
	ret = hdptx_follow_clock(hdptx);

	/* The framework drops the error, so the rate has to tell. */
	if (ret)
		hdptx->clock_hz = 0;

	return ret;
}

static const struct clk_ops clock_ops = {
	.prepare = clock_prepare,
	.unprepare = clock_unprepare,
	.determine_rate = clock_determine_rate,
	.recalc_rate = clock_recalc_rate,
	.set_rate = clock_set_rate,
};

int devm_hdptx_add_clock(struct hdptx *hdptx, unsigned int number)
{
	struct clk_init_data init = { .ops = &clock_ops };
	char name[32];

	/* The SoC's clock driver knows it by this name. */
	snprintf(name, sizeof(name), "clk_hdmiphy_pixel%u", number);
	init.name = name;
	hdptx->tmds_clock.init = &init;

	return devm_clk_hw_register(hdptx->dev, &hdptx->tmds_clock) ?:
	       devm_of_clk_add_hw_provider(hdptx->dev, of_clk_hw_simple_get, &hdptx->tmds_clock);
}

struct clk *rkdrm_hdptx_clock(struct phy *phy)
{
	struct hdptx *hdptx = hdptx_of(phy);

	return hdptx ? hdptx->tmds_clock.clk : NULL;
}
EXPORT_SYMBOL_GPL(rkdrm_hdptx_clock);
