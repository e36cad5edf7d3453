// SPDX-License-Identifier: GPL-2.0-only
/* The platform driver for the DesignWare MIPI DSI hosts of Rockchip SoCs. */

#include <linux/mfd/syscon.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/platform_device.h>
#include <linux/pm_runtime.h>
#include <linux/property.h>
#include <linux/reset.h>

#include <rkdrm/panel.h>

#include "dsi.h"

#define RK3568_GRF_FORCE_RECEIVE	BIT(0)
#define RK3568_GRF_NO_TURNAROUND	BIT(2)
#define RK3568_GRF_FORCE_STOP		GENMASK(7, 4)
#define RK3568_GRF_CALIBRATE_SKEW	GENMASK(15, 11)
#define RK3568_GRF_OVERRIDES		(RK3568_GRF_FORCE_RECEIVE | RK3568_GRF_NO_TURNAROUND | \
					 RK3568_GRF_FORCE_STOP | RK3568_GRF_CALIBRATE_SKEW)

static const struct dsi_desc rk3568_hosts[] = {
	{ 0xfe060000, RKDRM_INTERFACE_DSI0, 1200000, 0x0368, RK3568_GRF_OVERRIDES },
	{ 0xfe070000, RKDRM_INTERFACE_DSI1, 1200000, 0x036c, RK3568_GRF_OVERRIDES },
	{ }
};

#define PX30_GRF_SECOND_VOP		BIT(0)
#define PX30_GRF_NO_TURNAROUND		BIT(5)
#define PX30_GRF_FORCE_RECEIVE		BIT(6)
#define PX30_GRF_FORCE_STOP		GENMASK(10, 7)

static const struct dsi_desc px30_hosts[] = {
	{
		.address = 0xff450000,
		.interface = RKDRM_INTERFACE_DSI0,
		.max_kbps = 1000000,
		.grf_offset = 0x0438,
		.grf_overrides = PX30_GRF_NO_TURNAROUND | PX30_GRF_FORCE_RECEIVE | PX30_GRF_FORCE_STOP,
		.grf_second_vop = PX30_GRF_SECOND_VOP,
		.wants_falling_edge = true,
	},
	{ }
};

static const struct mipi_dsi_host_ops dsi_host_ops = {
	.attach = dsi_attach,
	.detach = dsi_detach,
	.transfer = dsi_transfer,
};

static int get_resources(struct dsi_host *dsi, struct platform_device *pdev)
{
	struct device *dev = dsi->dev;
	struct resource *regs;

	dsi->regs = devm_platform_get_and_ioremap_resource(pdev, 0, &regs);
	if (IS_ERR(dsi->regs))
		return PTR_ERR(dsi->regs);

	/* Only its address tells a SoC's hosts apart. */
	for (dsi->desc = device_get_match_data(dev); dsi->desc->address != regs->start; dsi->desc++)
		if (!dsi->desc->address)
			return dev_err_probe(dev, -ENODEV, "reg is %pa; the SoC has no host there\n",
					     &regs->start);

	dsi->grf = syscon_regmap_lookup_by_phandle(dev->of_node, "rockchip,grf");
	if (IS_ERR(dsi->grf))
		return dev_err_probe(dev, PTR_ERR(dsi->grf), "rockchip,grf names no syscon\n");

	dsi->reset = devm_reset_control_get_optional_exclusive(dev, "apb");
	if (IS_ERR(dsi->reset))
		return dev_err_probe(dev, PTR_ERR(dsi->reset), "resets: cannot get apb\n");

	dsi->clocks[0].clk = devm_clk_get(dev, "pclk");
	if (IS_ERR(dsi->clocks[0].clk))
		return dev_err_probe(dev, PTR_ERR(dsi->clocks[0].clk), "clocks: cannot get pclk\n");

	/* Rockchip's trees list this one; mainline keeps it on for good. */
	dsi->clocks[1].clk = devm_clk_get_optional(dev, "hclk");
	return PTR_ERR_OR_ZERO(dsi->clocks[1].clk);
}

static void read_lane_rate(struct dsi_host *dsi)
{
	struct device_node *node = dsi->dev->of_node;
	struct rkdrm_reason note = { };
	u32 value = 0;
	int ret;

	ret = of_property_read_u32(node, "rockchip,lane-rate", &value);
	if (ret && ret != -EINVAL)
		rkdrm_note(&note, "rockchip,lane-rate is no 32-bit number; the rate is automatic");

	dsi->link.max_kbps = dsi->desc->max_kbps;
	rkdrm_dsi_set_fixed_rate(&dsi->link, value, &note);

	if (rkdrm_noted(&note))
		dev_warn(dsi->dev, "%pOF: %s\n", node, note.text);
}

/* The DSI core passes over a child without reg in silence. */
static void check_sink_node(struct dsi_host *dsi)
{
	struct device_node *parent __free(device_node) = of_get_parent(dsi->sink_node);
	struct rkdrm_reason why;

	if (parent != dsi->dev->of_node || of_property_present(dsi->sink_node, "reg"))
		return;

	rkdrm_refuse(&why, "reg is missing; it is the panel's virtual channel, 0 to 3");
	rkdrm_refuse_panel(dsi->dev, dsi->sink_node, &why);
}

static void put_references(void *data)
{
	struct dsi_host *dsi = data;

	dsi_put_phy(dsi);
	of_node_put(dsi->sink_node);
}

static int release_driver(struct device *child, void *unused)
{
	device_release_driver(child);
	return 0;
}

static int dsi_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct dsi_host *dsi;
	int ret;

	dsi = devm_kzalloc(dev, sizeof(*dsi), GFP_KERNEL);
	if (!dsi)
		return -ENOMEM;

	dsi->dev = dev;
	dsi->host.dev = dev;
	dsi->host.ops = &dsi_host_ops;
	mutex_init(&dsi->lock);
	platform_set_drvdata(pdev, dsi);

	ret = get_resources(dsi, pdev);
	if (ret)
		return ret;

	ret = devm_pm_runtime_enable(dev);
	if (ret)
		return ret;

	dsi->sink_node = dsi_find_sink_node(dev->of_node);
	ret = devm_add_action_or_reset(dev, put_references, dsi);
	if (ret)
		return ret;

	rkdrm_output_init(&dsi->output, dev, &dsi_output_ops, dsi->desc->interface, dsi->sink_node);
	read_lane_rate(dsi);

	ret = rkdrm_part_add(&dsi->output.part);
	if (ret)
		return ret;

	check_sink_node(dsi);

	ret = mipi_dsi_host_register(&dsi->host);
	if (ret)
		rkdrm_part_remove(&dsi->output.part);

	return ret;
}

static void dsi_remove(struct platform_device *pdev)
{
	struct dsi_host *dsi = platform_get_drvdata(pdev);

	rkdrm_part_remove(&dsi->output.part);

	/* Otherwise the DSI core detaches each panel, and warns when its driver does so again. */
	device_for_each_child(dsi->dev, NULL, release_driver);
	mipi_dsi_host_unregister(&dsi->host);
}

static const struct of_device_id dsi_of_match[] = {
	{ .compatible = "rockchip,px30-mipi-dsi", .data = px30_hosts },
	{ .compatible = "rockchip,rk3568-mipi-dsi", .data = rk3568_hosts },
	{ }
};
MODULE_DEVICE_TABLE(of, dsi_of_match);

static struct platform_driver dsi_driver = {
	.probe = dsi_probe,
	.compat_remove = dsi_remove,
	.driver = {
		.name = "rkdrm-dsi",
		.of_match_table = dsi_of_match,
	},
};
module_platform_driver(dsi_driver);

MODULE_DESCRIPTION("rkdrm: MIPI DSI host");
MODULE_LICENSE("GPL");
