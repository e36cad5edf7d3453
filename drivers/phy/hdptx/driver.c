// SPDX-License-Identifier: GPL-2.0-only
/* The platform driver. It leaves the PHY as it finds it, until an output or a port wants it. */

#include <linux/mfd/syscon.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/reset.h>

#include <rkdrm/handover.h>

#include "edp.h"
#include "hdptx.h"

struct hdptx_desc {
	u32 second_address;	/* where a SoC has two */
};

static const struct hdptx_desc rk3576_hdptx;

static const struct hdptx_desc rk3588_hdptx = {
	.second_address = 0xfed70000,
};

static const struct hdptx_side *wanted_side(struct hdptx *hdptx, enum phy_mode mode)
{
	if (mode == PHY_MODE_DP)
		return &hdptx_edp;

	return hdptx->frl_lanes ? &hdptx_frl : &hdptx_tmds;
}

static void leave_side(struct hdptx *hdptx)
{
	hdptx->side->power_off(hdptx);
	hdptx->side = NULL;
	hdptx_follow_clock(hdptx);
}

static int hdptx_set_mode(struct phy *phy, enum phy_mode mode, int submode)
{
	struct hdptx *hdptx = phy_get_drvdata(phy);

	guard(mutex)(&hdptx->lock);

	hdptx->inherits = submode & RKDRM_PHY_INHERIT;
	return 0;
}

static int hdptx_power_on(struct phy *phy)
{
	struct hdptx *hdptx = phy_get_drvdata(phy);
	int ret;

	guard(mutex)(&hdptx->lock);

	hdptx->side = wanted_side(hdptx, phy_get_mode(phy));
	ret = hdptx->inherits ? hdptx_take_as_found(hdptx) : hdptx->side->power_on(hdptx);
	hdptx->inherits = false;
	if (ret)
		leave_side(hdptx);

	return ret;
}

static int hdptx_power_off(struct phy *phy)
{
	struct hdptx *hdptx = phy_get_drvdata(phy);

	guard(mutex)(&hdptx->lock);

	leave_side(hdptx);
	return 0;
}

static int hdptx_configure(struct phy *phy, union phy_configure_opts *options)
{
	struct hdptx *hdptx = phy_get_drvdata(phy);

	guard(mutex)(&hdptx->lock);

	return hdptx->side && hdptx->side->configure ? hdptx->side->configure(hdptx, options) : -EINVAL;
}

static const struct phy_ops hdptx_ops = {
	.owner = THIS_MODULE,
	.set_mode = hdptx_set_mode,
	.power_on = hdptx_power_on,
	.power_off = hdptx_power_off,
	.configure = hdptx_configure,
};

struct hdptx *hdptx_of(struct phy *phy)
{
	return phy->ops == &hdptx_ops ? phy_get_drvdata(phy) : NULL;
}

static int get_clock(struct device *dev, const char *name, struct clk **clk)
{
	*clk = devm_clk_get_prepared(dev, name);

	return IS_ERR(*clk) ? dev_err_probe(dev, PTR_ERR(*clk), "clocks: cannot get %s\n", name) : 0;
}

static int get_reset(struct device *dev, const char *name, struct reset_control **reset)
{
	*reset = devm_reset_control_get_exclusive(dev, name);

	return IS_ERR(*reset) ? dev_err_probe(dev, PTR_ERR(*reset), "resets: cannot get %s\n", name) : 0;
}

static int get_resources(struct hdptx *hdptx)
{
	struct device *dev = hdptx->dev;

	hdptx->grf = syscon_regmap_lookup_by_phandle(dev->of_node, "rockchip,grf");
	if (IS_ERR(hdptx->grf))
		return dev_err_probe(dev, PTR_ERR(hdptx->grf), "rockchip,grf names no syscon\n");

	return get_clock(dev, "ref", &hdptx->clocks[0].clk) ?:
	       get_clock(dev, "apb", &hdptx->clocks[1].clk) ?:
	       get_reset(dev, "apb", &hdptx->apb_reset) ?:
	       get_reset(dev, "init", &hdptx->init_reset) ?:
	       get_reset(dev, "cmn", &hdptx->common_reset) ?:
	       get_reset(dev, "lane", &hdptx->lane_reset);
}

static void switch_off(void *hdptx)
{
	hdptx_sleep(hdptx);
}

static int hdptx_probe(struct platform_device *pdev)
{
	const struct hdptx_desc *desc = device_get_match_data(&pdev->dev);
	struct device *dev = &pdev->dev;
	struct resource *regs;
	struct hdptx *hdptx;
	struct phy *phy;
	int ret;

	hdptx = devm_kzalloc(dev, sizeof(*hdptx), GFP_KERNEL);
	if (!hdptx)
		return -ENOMEM;

	hdptx->dev = dev;
	mutex_init(&hdptx->lock);

	hdptx->regs = devm_platform_get_and_ioremap_resource(pdev, 0, &regs);
	if (IS_ERR(hdptx->regs))
		return PTR_ERR(hdptx->regs);

	ret = get_resources(hdptx) ?:
	      devm_add_action(dev, switch_off, hdptx) ?:
	      hdptx_look_for_tmds(hdptx) ?:
	      devm_hdptx_add_clock(hdptx, regs->start == desc->second_address);
	if (ret)
		return ret;

	phy = devm_phy_create(dev, NULL, &hdptx_ops);
	if (IS_ERR(phy))
		return PTR_ERR(phy);
	phy_set_drvdata(phy, hdptx);

	return PTR_ERR_OR_ZERO(devm_of_phy_provider_register(dev, of_phy_simple_xlate));
}

static const struct of_device_id hdptx_of_match[] = {
	{ .compatible = "rockchip,rk3576-hdptx-phy", .data = &rk3576_hdptx },
	{ .compatible = "rockchip,rk3588-hdptx-phy", .data = &rk3588_hdptx },
	{ }
};
MODULE_DEVICE_TABLE(of, hdptx_of_match);

static struct platform_driver hdptx_driver = {
	.probe = hdptx_probe,
	.driver = {
		.name = "rkdrm-hdptx",
		.of_match_table = hdptx_of_match,
		/* A port may be running on its clock. */
		.suppress_bind_attrs = true,
	},
};
module_platform_driver(hdptx_driver);

MODULE_DESCRIPTION("rkdrm: Samsung HDPTX PHY");
MODULE_LICENSE("GPL");
