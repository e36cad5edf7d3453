// SPDX-License-Identifier: GPL-2.0-only
/* The platform driver for the DSI hosts of RK3576 and RK3588. */

#include <linux/module.h>
#include <linux/of.h>
#include <linux/platform_device.h>

#include "dsi2.h"

static const struct dsi_host_ops dsi2_ops = {
	.add = rkdrm_dsi_register,
	.remove = rkdrm_dsi_unregister,
	.accept = dsi2_accept,
	.widen = dsi2_widen,
	.route = dsi2_route,
	.plan = dsi2_plan,
	.start = dsi2_start,
	.inherit = dsi2_inherit,
	.set_state = dsi2_set_state,
	.stop = dsi2_stop,
	.exchange = dsi2_exchange,
};

/* Rockchip's trees have another name for it. */
static int get_system_clock(struct dsi_host *dsi)
{
	struct clk_bulk_data *clock = &dsi->clocks[DSI_CLOCK_SYSTEM];

	if (!clock->clk)
		clock->clk = devm_clk_get(dsi->dev, "sys_clk");
	if (IS_ERR(clock->clk))
		return dev_err_probe(dsi->dev, PTR_ERR(clock->clk), "clocks: cannot get sys\n");

	return 0;
}

static int dsi2_probe(struct platform_device *pdev)
{
	struct dsi2_host *dsi2 = devm_kzalloc(&pdev->dev, sizeof(*dsi2), GFP_KERNEL);

	if (!dsi2)
		return -ENOMEM;

	dsi2->base.ops = &dsi2_ops;
	dsi2->controller = &dsi2_own_controller;

	return rkdrm_dsi_init(&dsi2->base, pdev) ?: get_system_clock(&dsi2->base) ?:
	       dsi2_library_offer(dsi2) ?: rkdrm_dsi_add(&dsi2->base);
}

static const struct dsi2_desc rk3576_dsi2 = {
	.max_cphy_kbps = 1700000,
	.grf_offset = 0x0028,
	.grf_depth = GENMASK(11, 8),
	.grf_format = GENMASK(7, 4),
};

/* A list ends with no address. */
static const struct dsi_desc rk3576_hosts[] = {
	{
		.address = 0x27d80000,
		.interface = RKDRM_INTERFACE_DSI0,
		.phy = &rkdrm_dsi_external_phy,
		.max_kbps = 2500000,
		.has_te_pin = true,
		.dsi2 = &rk3576_dsi2,
	},
	{ }
};

#define RK3588_DSI2(offset) {			\
	.max_cphy_kbps = 2000000,		\
	.grf_offset = offset,			\
	.grf_depth = GENMASK(7, 4),		\
	.grf_format = GENMASK(3, 0),		\
	.has_dsc = true,			\
}

static const struct dsi2_desc rk3588_dsi2[] = { RK3588_DSI2(0x0000), RK3588_DSI2(0x0004) };

static const struct dsi_desc rk3588_hosts[] = {
	{
		.address = 0xfde20000,
		.interface = RKDRM_INTERFACE_DSI0,
		.phy = &rkdrm_dsi_external_phy,
		.max_kbps = 4500000,
		.has_te_pin = true,
		.dsi2 = &rk3588_dsi2[0],
	},
	{
		.address = 0xfde30000,
		.interface = RKDRM_INTERFACE_DSI1,
		.phy = &rkdrm_dsi_external_phy,
		.max_kbps = 4500000,
		.has_te_pin = true,
		.dsi2 = &rk3588_dsi2[1],
	},
	{ }
};

static const struct of_device_id dsi2_of_match[] = {
	{ .compatible = "rockchip,rk3576-mipi-dsi2", .data = rk3576_hosts },
	{ .compatible = "rockchip,rk3588-mipi-dsi2", .data = rk3588_hosts },
	{ }
};
MODULE_DEVICE_TABLE(of, dsi2_of_match);

static struct platform_driver dsi2_driver = {
	.probe = dsi2_probe,
	.compat_remove = rkdrm_dsi_remove,
	.driver = {
		.name = "rkdrm-dsi2",
		.of_match_table = dsi2_of_match,
	},
};
module_platform_driver(dsi2_driver);

MODULE_DESCRIPTION("rkdrm: MIPI DSI-2 host");
MODULE_LICENSE("GPL");
