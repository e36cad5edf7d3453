// SPDX-License-Identifier: GPL-2.0-only
/*
 * RK3288's PHY: two channels of LVDS, or the data pins of the parallel output.
 * Rockchip's trees give it a node. In mainline's it is part of the lvds node,
 * which is why it is part of this module.
 */

#include <linux/clk.h>
#include <linux/io.h>
#include <linux/iopoll.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/pm_runtime.h>

#include <rkdrm/handover.h>
#include <rkdrm/lvds_phy.h>

#include "lvds.h"

/* Each channel has these. Lane masks have five data lanes, and the clock lane above them. */
#define CHANNEL(n)		(0x100 * (n))
#define LANE_ENABLE		0x00
#define   ALL_LANES		GENMASK(5, 0)
#define   TTL_ON		BIT(6)
#define   LVDS_ON		BIT(7)
#define LANE_BIAS		0x04
#define LANE_LVDS		0x08
#define   ALL_LANES_LVDS	GENMASK(6, 1)
#define   RESERVE_ON		BIT(7)
#define PLL_FBDIV		0x0c
#define LANE_TTL		0x10
#define LANE_TTL_DATA		0x14
#define PLL_PREDIV		0x34
#define BIT_ORDER		0x80
#define   LSB_FIRST		0x44

/* And the PHY these. */
#define PLL_CONTROL		0x30
#define   PLL_OFF		BIT(3)
#define PLL_STATUS		0x3c
#define   PLL_LOCKED		BIT(1)
#define TX_CONTROL		0x84
#define   TX_ON			BIT(7)

/* The PLL makes seven bits of each pixel clock. */
#define PREDIV			10
#define FBDIV			70
#define LOCK_POLL_US		50
#define LOCK_TIMEOUT_US		5000

struct channel_setting {
	u8 enable, bias, lvds, ttl;
};

static const struct channel_setting channel_off;

static const struct channel_setting channel_lvds = {
	.enable = LVDS_ON | ALL_LANES,
	.bias = ALL_LANES,
	.lvds = RESERVE_ON | ALL_LANES_LVDS,
};

static const struct channel_setting channel_ttl = {
	.enable = TTL_ON | ALL_LANES,
	.bias = ALL_LANES,
	.lvds = RESERVE_ON,
	.ttl = ALL_LANES,
};

static const struct channel_setting *const mode_settings[][2] = {
	[RKDRM_LVDS_PHY_SINGLE] = { &channel_lvds, &channel_off },
	[RKDRM_LVDS_PHY_DUAL] = { &channel_lvds, &channel_lvds },
	[RKDRM_LVDS_PHY_TTL] = { &channel_ttl, &channel_ttl },
};

struct rk3288_phy {
	void __iomem *regs;
	struct clk *bus_clock;
	enum rkdrm_lvds_phy_mode mode;
	bool inherits;		/* the next power_on finds it running */
};

static void assign_bits(struct rk3288_phy *rk, u32 reg, u32 bits, bool set)
{
	u32 value = readl(rk->regs + reg);

	writel(set ? value | bits : value & ~bits, rk->regs + reg);
}

static void write_channel(void __iomem *regs, const struct channel_setting *setting)
{
	writel(setting->enable, regs + LANE_ENABLE);
	writel(setting->bias, regs + LANE_BIAS);
	writel(setting->lvds, regs + LANE_LVDS);
	writel(setting->ttl, regs + LANE_TTL);
	writel(setting->ttl, regs + LANE_TTL_DATA);
	writel(FBDIV, regs + PLL_FBDIV);
	writel(PREDIV, regs + PLL_PREDIV);
	writel(LSB_FIRST, regs + BIT_ORDER);
}

static int rk3288_set_mode(struct phy *phy, enum phy_mode mode, int submode)
{
	struct rk3288_phy *rk = phy_get_drvdata(phy);

	rk->inherits = submode & RKDRM_PHY_INHERIT;
	submode &= ~RKDRM_PHY_INHERIT;

	if (mode != PHY_MODE_LVDS || submode < 0 || submode >= (int)ARRAY_SIZE(mode_settings))
		return -EINVAL;

	rk->mode = submode;
	return 0;
}

static int rk3288_power_off(struct phy *phy)
{
	struct rk3288_phy *rk = phy_get_drvdata(phy);

	assign_bits(rk, TX_CONTROL, TX_ON, false);
	assign_bits(rk, PLL_CONTROL, PLL_OFF, true);
	clk_disable_unprepare(rk->bus_clock);
	return 0;
}

/* The PLL's reference is the pixel clock, so the VOP must run. */
static int rk3288_power_on(struct phy *phy)
{
	struct rk3288_phy *rk = phy_get_drvdata(phy);
	u32 status;
	int ret;

	ret = clk_prepare_enable(rk->bus_clock);
	if (ret || rk->inherits)
		return ret;

	write_channel(rk->regs + CHANNEL(0), mode_settings[rk->mode][0]);
	write_channel(rk->regs + CHANNEL(1), mode_settings[rk->mode][1]);

	assign_bits(rk, PLL_CONTROL, PLL_OFF, false);
	ret = readl_poll_timeout(rk->regs + PLL_STATUS, status, status & PLL_LOCKED, LOCK_POLL_US,
				 LOCK_TIMEOUT_US);
	if (ret) {
		rk3288_power_off(phy);
		return ret;
	}

	assign_bits(rk, TX_CONTROL, TX_ON, true);
	return 0;
}

static const struct phy_ops rk3288_ops = {
	.owner = THIS_MODULE,
	.set_mode = rk3288_set_mode,
	.power_on = rk3288_power_on,
	.power_off = rk3288_power_off,
};

struct phy *devm_lvds_rk3288_phy_create(struct platform_device *pdev, const char *clock_name)
{
	struct device *dev = &pdev->dev;
	struct rk3288_phy *rk;
	struct phy *phy;
	int ret;

	rk = devm_kzalloc(dev, sizeof(*rk), GFP_KERNEL);
	if (!rk)
		return ERR_PTR(-ENOMEM);

	rk->regs = devm_platform_ioremap_resource(pdev, 0);
	if (IS_ERR(rk->regs))
		return ERR_PTR(PTR_ERR(rk->regs));

	rk->bus_clock = devm_clk_get(dev, clock_name);
	if (IS_ERR(rk->bus_clock))
		return ERR_PTR(dev_err_probe(dev, PTR_ERR(rk->bus_clock),
					     "cannot get the clock %s\n", clock_name));

	/* Before the PHY exists, or it would not pass its runtime PM on to us. */
	ret = devm_pm_runtime_enable(dev);
	if (ret)
		return ERR_PTR(ret);

	phy = devm_phy_create(dev, NULL, &rk3288_ops);
	if (!IS_ERR(phy))
		phy_set_drvdata(phy, rk);

	return phy;
}

static int rk3288_probe(struct platform_device *pdev)
{
	return PTR_ERR_OR_ZERO(devm_lvds_rk3288_phy_create(pdev, "pclk")) ?:
	       PTR_ERR_OR_ZERO(devm_of_phy_provider_register(&pdev->dev, of_phy_simple_xlate));
}

static const struct of_device_id rk3288_of_match[] = {
	{ .compatible = "rockchip,rk3288-video-phy" },
	{ }
};
MODULE_DEVICE_TABLE(of, rk3288_of_match);

struct platform_driver lvds_rk3288_phy_driver = {
	.probe = rk3288_probe,
	.driver = {
		.name = "rkdrm-rk3288-lvds-phy",
		.of_match_table = rk3288_of_match,
	},
};
