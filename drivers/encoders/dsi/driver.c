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
#include <rkdrm/runtime_pm.h>

#include "dsi.h"

static int dsi_attach(struct mipi_dsi_host *host, struct mipi_dsi_device *device)
{
	return rkdrm_dsi_attach(container_of(host, struct dsi_host, host), device);
}

static int dsi_detach(struct mipi_dsi_host *host, struct mipi_dsi_device *device)
{
	return rkdrm_dsi_detach(container_of(host, struct dsi_host, host), device);
}

static const struct mipi_dsi_host_ops dsi_bus_ops = {
	.attach = dsi_attach,
	.detach = dsi_detach,
	.transfer = rkdrm_dsi_transfer,
};

/* Which of these a host has depends on its SoC, and on whose tree it is. */
static int get_clocks(struct dsi_host *dsi)
{
	static const char * const names[DSI_CLOCK_COUNT] = {
		[DSI_CLOCK_BUS] = "pclk",
		[DSI_CLOCK_AHB] = "hclk",
		[DSI_CLOCK_GRF] = "grf",
		[DSI_CLOCK_PLL_REFERENCE] = "ref",
		[DSI_CLOCK_PHY_CONFIG] = "phy_cfg",
		[DSI_CLOCK_SYSTEM] = "sys",
	};
	unsigned int i;
	int ret;

	for (i = 0; i < DSI_CLOCK_COUNT; i++)
		dsi->clocks[i].id = names[i];

	ret = devm_clk_bulk_get_optional(dsi->dev, DSI_CLOCK_COUNT, dsi->clocks);
	if (ret)
		return ret;

	if (!dsi->clocks[DSI_CLOCK_BUS].clk)
		return dev_err_probe(dsi->dev, -ENOENT, "clocks: cannot get pclk\n");
	if (!dsi->clocks[DSI_CLOCK_PLL_REFERENCE].clk && dsi->desc->phy == &dsi_synopsys_phy)
		return dev_err_probe(dsi->dev, -ENOENT, "clocks: cannot get ref\n");

	return 0;
}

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

	return get_clocks(dsi);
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

	if (dsi->desc->phy->put)
		dsi->desc->phy->put(dsi);
	of_node_put(dsi->sibling_node);
	of_node_put(dsi->sink_node);
}

static int release_driver(struct device *child, void *unused)
{
	device_release_driver(child);
	return 0;
}

int rkdrm_dsi_get_power(struct dsi_host *dsi)
{
	int ret;

	ret = rkdrm_runtime_get(dsi->dev);
	if (ret)
		return ret;

	ret = clk_bulk_prepare_enable(ARRAY_SIZE(dsi->clocks), dsi->clocks);
	if (ret)
		pm_runtime_put(dsi->dev);

	return ret;
}
EXPORT_SYMBOL_GPL(rkdrm_dsi_get_power);

void rkdrm_dsi_put_power(struct dsi_host *dsi)
{
	clk_bulk_disable_unprepare(ARRAY_SIZE(dsi->clocks), dsi->clocks);
	pm_runtime_put_sync(dsi->dev);
}
EXPORT_SYMBOL_GPL(rkdrm_dsi_put_power);

int rkdrm_dsi_register(struct dsi_host *dsi)
{
	struct device *dev = dsi->dev;

	dsi->reset = devm_reset_control_get_optional_exclusive(dev, "apb");
	if (IS_ERR(dsi->reset))
		return dev_err_probe(dev, PTR_ERR(dsi->reset), "resets: cannot get apb\n");

	dsi->host.dev = dev;
	dsi->host.ops = &dsi_bus_ops;

	return devm_pm_runtime_enable(dev) ?: mipi_dsi_host_register(&dsi->host);
}
EXPORT_SYMBOL_GPL(rkdrm_dsi_register);

void rkdrm_dsi_unregister(struct dsi_host *dsi)
{
	mipi_dsi_host_unregister(&dsi->host);
}
EXPORT_SYMBOL_GPL(rkdrm_dsi_unregister);

int rkdrm_dsi_init(struct dsi_host *dsi, struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	int ret;

	dsi->dev = dev;
	platform_set_drvdata(pdev, dsi);

	ret = get_resources(dsi, pdev);
	if (ret)
		return ret;

	dsi_pair_read_tree(dsi);
	if (!dsi->output.is_second_channel)
		dsi->sink_node = dsi_find_sink_node(dev->of_node);

	rkdrm_output_init(&dsi->output, dev, &dsi_output_ops, dsi->desc->interface, dsi->sink_node);
	read_lane_rate(dsi);

	return devm_add_action_or_reset(dev, put_references, dsi);
}
EXPORT_SYMBOL_GPL(rkdrm_dsi_init);

static void remove_host(struct dsi_host *dsi)
{
	/* Otherwise the DSI core detaches each panel, and warns when its driver does so again. */
	device_for_each_child(dsi->dev, NULL, release_driver);
	dsi->ops->remove(dsi);
	dsi_pair_remove(dsi);
}

int rkdrm_dsi_add(struct dsi_host *dsi)
{
	int ret;

	check_sink_node(dsi);
	dsi_pair_add(dsi);

	ret = dsi->ops->add(dsi);
	if (ret) {
		dsi_pair_remove(dsi);
		return ret;
	}

	/* Last: a managed resource that is taken while a card binds would go with that card. */
	ret = rkdrm_part_add(&dsi->output.part);
	if (ret) {
		remove_host(dsi);
		return ret;
	}

	dsi_probe_chip(dsi);
	return 0;
}
EXPORT_SYMBOL_GPL(rkdrm_dsi_add);

void rkdrm_dsi_remove(struct platform_device *pdev)
{
	struct dsi_host *dsi = platform_get_drvdata(pdev);

	rkdrm_part_remove(&dsi->output.part);
	remove_host(dsi);
}
EXPORT_SYMBOL_GPL(rkdrm_dsi_remove);

static int dsi_probe(struct platform_device *pdev)
{
	struct dsi_host *dsi = devm_kzalloc(&pdev->dev, sizeof(*dsi), GFP_KERNEL);

	if (!dsi)
		return -ENOMEM;

	dsi->ops = &dsi_first_generation;
	return rkdrm_dsi_init(dsi, pdev) ?: rkdrm_dsi_add(dsi);
}

static struct platform_driver dsi_driver = {
	.probe = dsi_probe,
	.compat_remove = rkdrm_dsi_remove,
	.driver = {
		.name = "rkdrm-dsi",
		.of_match_table = dsi_of_match,
	},
};
module_platform_driver(dsi_driver);

MODULE_DESCRIPTION("rkdrm: MIPI DSI host");
MODULE_LICENSE("GPL");
