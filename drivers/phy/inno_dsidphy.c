// SPDX-License-Identifier: GPL-2.0-only
/*
 * The Innosilicon combo PHY, and its work as a MIPI D-PHY. Unlike the kernel's
 * driver, this one tells the host which rate it will really make, goes above
 * 1 Gbit/s, and has TTL.
 */

#include <linux/bitfield.h>
#include <linux/delay.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/pm_runtime.h>
#include <linux/property.h>
#include <linux/time64.h>

#include <rkdrm/handover.h>
#include <rkdrm/lib/dsi_link.h>
#include <rkdrm/lvds_phy.h>

#include "inno_dsidphy.h"

/* Counter values for lane rates up to @max_mbps. They follow no formula. */
struct inno_band {
	u16 max_mbps;
	u8 lpx;
	u8 hs_prepare;
	u8 hs_trail;
	u8 data_hs_zero;
	u8 clock_hs_zero;
};

static const struct inno_band fast_bands[] = {
	/* Mbit/s lpx prepare trail zero: data, clock */
	{  110,   2,  127,    2,    2,  22 },
	{  150,   2,  127,    2,    3,  22 },
	{  200,   2,  127,    2,    4,  23 },
	{  250,   2,  127,    4,    5,  23 },
	{  300,   2,  127,    4,    6,  24 },
	{  400,   3,  126,    4,    7,  25 },
	{  500,   3,  124,    8,    7,  27 },
	{  600,   3,  112,   16,    8,  29 },
	{  700,   5,   64,   48,    8,  30 },
	{  800,   5,    2,   48,    9,  31 },
	{ 1000,   5,    8,   48,    9,  32 },
	{ 1200,   6,    3,   15,   20,  50 },
	{ 1400,   9,    3,   15,   20,  50 },
	{ 1600,  13,   66,   15,   14,  54 },
	{ 1800,  14,   71,   15,   14, 122 },
	{ 2000,  17,  100,   11,   14, 122 },
};

static const struct inno_soc inno_rk3568 = {
	.bands = fast_bands,
	.num_bands = ARRAY_SIZE(fast_bands),
	.is_fast = true,
};

static const struct inno_soc inno_rk1808 = {
	.bands = fast_bands,
	.num_bands = ARRAY_SIZE(fast_bands),
	.is_fast = true,
	.has_only_mipi = true,
};

static const struct inno_band px30_bands[] = {
	/* Mbit/s lpx prepare trail zero: data, clock */
	{  110,   0,   32,   34,    2,  22 },
	{  150,   0,    6,   69,    3,  22 },
	{  200,   0,   24,   11,    4,  23 },
	{  250,   0,    5,   22,    5,  23 },
	{  300,   0,   81,   44,    6,  24 },
	{  400,   0,  100,   51,    7,  25 },
	{  500,   0,   32,   78,    7,  27 },
	{  600,   0,  106,   58,    8,  29 },
	{  700,   0,   62,  106,    8,  30 },
	{  800,   0,   33,   41,    9,  31 },
	{ 1000,   0,    9,   39,    9,  32 },
};

static const struct inno_soc inno_px30 = {
	.bands = px30_bands,
	.num_bands = ARRAY_SIZE(px30_bands),
};

static int choose_setting(struct inno_phy *inno, struct phy_configure_opts_mipi_dphy *dphy,
			  struct inno_setting *setting)
{
	unsigned int i;
	int ret;

	ret = phy_mipi_dphy_config_validate(dphy);
	if (ret)
		return ret;

	if (!dphy->lanes || dphy->lanes > RKDRM_DSI_MAX_LANES ||
	    !rkdrm_inno_pll_round_up(clk_get_rate(inno->clocks[CLOCK_REF].clk), dphy->hs_clk_rate,
				     &setting->pll))
		return -EINVAL;

	for (i = 0; i < inno->soc->num_bands; i++) {
		if (setting->pll.bps <= inno->soc->bands[i].max_mbps * 1000000ULL) {
			setting->band = &inno->soc->bands[i];
			dphy->hs_clk_rate = setting->pll.bps;
			return 0;
		}
	}

	return -EINVAL;
}

static int inno_validate(struct phy *phy, enum phy_mode mode, int submode,
			 union phy_configure_opts *options)
{
	struct inno_setting setting;

	if (mode != PHY_MODE_MIPI_DPHY)
		return -EINVAL;

	return choose_setting(phy_get_drvdata(phy), &options->mipi_dphy, &setting);
}

static int inno_configure(struct phy *phy, union phy_configure_opts *options)
{
	struct inno_phy *inno = phy_get_drvdata(phy);
	struct inno_setting setting;
	int ret;

	ret = choose_setting(inno, &options->mipi_dphy, &setting);
	if (ret)
		return ret;

	inno->setting = setting;
	inno->dphy = options->mipi_dphy;
	return 0;
}

static int inno_set_mode(struct phy *phy, enum phy_mode mode, int submode)
{
	struct inno_phy *inno = phy_get_drvdata(phy);

	inno->inherits = submode & RKDRM_PHY_INHERIT;
	submode &= ~RKDRM_PHY_INHERIT;

	if (mode == PHY_MODE_MIPI_DPHY)
		inno->mode = INNO_MIPI;
	else if (inno->soc->has_only_mipi)
		return -EINVAL;
	else if (mode == PHY_MODE_LVDS && submode == RKDRM_LVDS_PHY_SINGLE)
		inno->mode = INNO_LVDS;
	else if (mode == PHY_MODE_LVDS && submode == RKDRM_LVDS_PHY_TTL)
		inno->mode = INNO_TTL;
	else
		return -EINVAL;

	return 0;
}

static void start_pll(struct inno_phy *inno)
{
	const struct rkdrm_inno_pll *pll = &inno->setting.pll;

	inno_set_dividers(inno, pll->prediv, pll->fbdiv);
	if (inno->soc->is_fast) {
		inno_update(inno, ANALOG_OUTPUT, POST_DIVIDER, POST_DIVIDER);
		inno_update(inno, ANALOG_CLOCK_SWING, CLOCK_SWING, CLOCK_SWING);
	}
	inno_update(inno, ANALOG_PLL, PLL_OFF | LDO_OFF, 0);

	inno_update(inno, ANALOG_PLL, ANALOG_RESET, ANALOG_RESET);
	udelay(1);
	inno_update(inno, ANALOG_PLL, ANALOG_RESET, 0);

	inno_update(inno, DIGITAL_RESET, DIGITAL_RUN, 0);
	udelay(1);
	inno_update(inno, DIGITAL_RESET, DIGITAL_RUN, DIGITAL_RUN);
}

static u32 to_cycles(u32 ps, u32 hz)
{
	return rkdrm_div_up((u64)ps * hz, PSEC_PER_SEC);
}

static void write_lane_times(struct inno_phy *inno, u32 lane, u32 hs_zero)
{
	const struct phy_configure_opts_mipi_dphy *dphy = &inno->dphy;
	const struct inno_band *band = inno->setting.band;
	u32 byte_hz = dphy->hs_clk_rate / 8;
	u32 escape_hz = byte_hz / rkdrm_dsi_escape_divider(dphy->hs_clk_rate / 1000);
	u32 hs_exit = to_cycles(dphy->hs_exit, byte_hz);
	u32 clock_post = to_cycles(dphy->clk_post, byte_hz);

	if (inno->soc->is_fast) {
		inno_set_field(inno, lane + LANE_LPX, LPX, band->lpx);
		inno_set_field(inno, lane + LANE_PREPARE, HS_ZERO_HIGH, hs_zero >> 6);
		inno_set_field(inno, lane + LANE_TA_SURE, HS_EXIT_HIGH, hs_exit >> 5);
		inno_set_field(inno, lane + LANE_TA_GO, CLOCK_POST_HIGH, clock_post >> 4);
	} else {
		/* This counter adds two cycles of its own. */
		inno_set_field(inno, lane + LANE_LPX, LPX, max(to_cycles(dphy->lpx, byte_hz), 2U) - 2);
		clock_post = min_t(u32, clock_post, FIELD_MAX(CLOCK_POST_LOW));
	}

	inno_set_field(inno, lane + LANE_PREPARE, HS_PREPARE, band->hs_prepare);
	inno_set_field(inno, lane + LANE_ZERO, HS_ZERO_LOW, hs_zero);
	inno_set_field(inno, lane + LANE_TRAIL, HS_TRAIL, band->hs_trail);
	inno_set_field(inno, lane + LANE_EXIT, HS_EXIT_LOW, hs_exit);
	inno_set_field(inno, lane + LANE_CLOCK_POST, CLOCK_POST_LOW, clock_post);
	inno_set_field(inno, lane + LANE_CLOCK_PRE, CLOCK_PRE, DIV_ROUND_UP(dphy->clk_pre, 8));

	/* The longest that the counter holds. */
	inno_update(inno, lane + LANE_WAKEUP_HIGH, WAKEUP_HIGH, WAKEUP_HIGH);
	inno_update(inno, lane + LANE_WAKEUP_LOW, WAKEUP_LOW, WAKEUP_LOW);

	inno_set_field(inno, lane + LANE_TA_GO, TURNAROUND, to_cycles(dphy->ta_go, escape_hz));
	inno_set_field(inno, lane + LANE_TA_SURE, TURNAROUND, to_cycles(dphy->ta_sure, escape_hz));
	inno_set_field(inno, lane + LANE_TA_WAIT, TURNAROUND, to_cycles(dphy->ta_get, escape_hz));
}

static void start_mipi(struct inno_phy *inno)
{
	const struct inno_band *band = inno->setting.band;
	unsigned int i;

	if (!inno->soc->has_only_mipi)
		inno_set_field(inno, LVDS_MODE, MODE, MODE_MIPI);
	start_pll(inno);

	write_lane_times(inno, CLOCK_LANE, band->clock_hs_zero);
	for (i = 0; i < RKDRM_DSI_MAX_LANES; i++)
		write_lane_times(inno, DATA_LANE(i), band->data_hs_zero);

	inno_update(inno, ANALOG_POWER, CLOCK_LANE_ON | DATA_LANES_ON,
		    CLOCK_LANE_ON | FIELD_PREP(DATA_LANES_ON, BIT(inno->dphy.lanes) - 1));
}

static void shut_down(struct inno_phy *inno)
{
	inno_update(inno, ANALOG_POWER, CLOCK_LANE_ON | DATA_LANES_ON, 0);
	inno_update(inno, ANALOG_PLL, PLL_OFF | LDO_OFF, PLL_OFF | LDO_OFF);
	inno_set_field(inno, ANALOG_POWER, WORK, WORK_OFF);
	inno_update(inno, ANALOG_POWER, BANDGAP_OFF, BANDGAP_OFF);

	/* The LVDS half has power switches of its own. */
	if (!inno->soc->has_only_mipi) {
		inno_update(inno, LVDS_POWER, LVDS_LANES_ON, 0);
		inno_update(inno, LVDS_DIGITAL, LVDS_DIGITAL_ON, 0);
		inno_update(inno, LVDS_POWER, LVDS_PLL_OFF | LVDS_BANDGAP_OFF,
			    LVDS_PLL_OFF | LVDS_BANDGAP_OFF);
	}

	clk_bulk_disable_unprepare(NUM_CLOCKS, inno->clocks);
}

static int inno_power_on(struct phy *phy)
{
	struct inno_phy *inno = phy_get_drvdata(phy);
	int ret;

	if (inno->mode == INNO_MIPI && !inno->setting.band && !inno->inherits)
		return -EINVAL;

	/* The PHY core has resumed the device. */
	ret = clk_bulk_prepare_enable(NUM_CLOCKS, inno->clocks);
	if (ret || inno->inherits)
		return ret;

	inno_update(inno, ANALOG_POWER, BANDGAP_OFF, 0);
	inno_set_field(inno, ANALOG_POWER, WORK, WORK_ON);

	if (inno->mode == INNO_MIPI)
		start_mipi(inno);
	else if (inno->mode == INNO_LVDS)
		inno_start_lvds(inno);
	else
		ret = inno_start_ttl(inno);

	if (ret)
		shut_down(inno);
	return ret;
}

static int inno_power_off(struct phy *phy)
{
	struct inno_phy *inno = phy_get_drvdata(phy);

	if (inno->mode == INNO_TTL)
		inno_stop_ttl(inno);
	shut_down(inno);
	return 0;
}

static const struct phy_ops inno_ops = {
	.owner = THIS_MODULE,
	.set_mode = inno_set_mode,
	.validate = inno_validate,
	.configure = inno_configure,
	.power_on = inno_power_on,
	.power_off = inno_power_off,
};

static int inno_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct inno_phy *inno;
	struct phy *phy;
	int ret;

	inno = devm_kzalloc(dev, sizeof(*inno), GFP_KERNEL);
	if (!inno)
		return -ENOMEM;

	inno->dev = dev;
	inno->soc = device_get_match_data(dev);
	inno->regs = devm_platform_ioremap_resource(pdev, 0);
	if (IS_ERR(inno->regs))
		return PTR_ERR(inno->regs);

	inno->clocks[CLOCK_BUS].id = "pclk";
	inno->clocks[CLOCK_REF].id = "ref";
	ret = devm_clk_bulk_get(dev, NUM_CLOCKS, inno->clocks);
	if (ret)
		return ret;

	/* Before the PHY exists, or it would not pass its runtime PM on to us. */
	ret = devm_pm_runtime_enable(dev);
	if (ret)
		return ret;

	phy = devm_phy_create(dev, NULL, &inno_ops);
	if (IS_ERR(phy))
		return PTR_ERR(phy);
	phy_set_drvdata(phy, inno);

	return PTR_ERR_OR_ZERO(devm_of_phy_provider_register(dev, of_phy_simple_xlate));
}

static const struct of_device_id inno_of_match[] = {
	{ .compatible = "rockchip,px30-dsi-dphy", .data = &inno_px30 },
	{ .compatible = "rockchip,rk1808-mipi-dphy", .data = &inno_rk1808 },
	{ .compatible = "rockchip,rk3128-dsi-dphy", .data = &inno_px30 },
	{ .compatible = "rockchip,rk3568-dsi-dphy", .data = &inno_rk3568 },
	{ .compatible = "rockchip,rv1126-dsi-dphy", .data = &inno_rk3568 },
	{ .compatible = "rockchip,rv1126-mipi-dphy", .data = &inno_rk3568 },
	{ }
};
MODULE_DEVICE_TABLE(of, inno_of_match);

static struct platform_driver inno_driver = {
	.probe = inno_probe,
	.driver = {
		.name = "rkdrm-inno-dsidphy",
		.of_match_table = inno_of_match,
	},
};
module_platform_driver(inno_driver);

MODULE_DESCRIPTION("rkdrm: Innosilicon DSI, LVDS and TTL PHY");
MODULE_LICENSE("GPL");
