// SPDX-License-Identifier: GPL-2.0-only
/* The module, and the panels that are platform devices: simple-panel and mcu-panel. */

#include <linux/module.h>
#include <linux/of.h>

#include "panel.h"

static struct simple_panel *create_for_node(struct device *dev)
{
	switch (panel_kind_of_platform_node(dev->of_node)) {
	case PANEL_MCU:
		return simple_panel_create_mcu(dev);
	case PANEL_SPI_GPIO:
		return simple_panel_create_spi_gpio(dev);
	default:
		return simple_panel_create(dev, PANEL_PLAIN, NULL);
	}
}

static int platform_panel_probe(struct platform_device *pdev)
{
	struct simple_panel *panel = create_for_node(&pdev->dev);

	return IS_ERR(panel) ? PTR_ERR(panel) : devm_simple_panel_add(panel);
}

static const struct of_device_id platform_panel_of_match[] = {
	{ .compatible = "simple-panel" },
	{ }
};
MODULE_DEVICE_TABLE(of, platform_panel_of_match);

static const struct platform_device_id platform_panel_ids[] = {
	{ .name = RKDRM_MCU_PANEL_DEVICE },
	{ }
};

/* That device has a node, and so asks for a module by the node's name. */
MODULE_ALIAS("of:N" RKDRM_MCU_PANEL_NODE "*");

static struct platform_driver platform_panel_driver = {
	.probe = platform_panel_probe,
	.id_table = platform_panel_ids,
	.driver = {
		.name = RKDRM_PANEL_DRIVER,
		.of_match_table = platform_panel_of_match,
	},
};

static int __init simple_panel_init(void)
{
	int ret;

	ret = platform_driver_register(&platform_panel_driver);
	if (ret)
		return ret;

	ret = mipi_dsi_driver_register(&simple_panel_dsi_driver);
	if (ret)
		goto unregister_platform;

	ret = simple_panel_register_spi();
	if (ret)
		goto unregister_dsi;

	return 0;

unregister_dsi:
	mipi_dsi_driver_unregister(&simple_panel_dsi_driver);
unregister_platform:
	platform_driver_unregister(&platform_panel_driver);
	return ret;
}
module_init(simple_panel_init);

static void __exit simple_panel_exit(void)
{
	simple_panel_unregister_spi();
	mipi_dsi_driver_unregister(&simple_panel_dsi_driver);
	platform_driver_unregister(&platform_panel_driver);
}
module_exit(simple_panel_exit);

MODULE_DESCRIPTION("rkdrm: panels that the device tree describes");
MODULE_LICENSE("GPL");
