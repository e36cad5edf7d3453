// SPDX-License-Identifier: GPL-2.0-only
/* The module, and simple-panel: a panel that takes no commands. */

#include <linux/module.h>
#include <linux/of.h>

#include "panel.h"

static int plain_panel_probe(struct platform_device *pdev)
{
	struct simple_panel *panel = simple_panel_create(&pdev->dev, PANEL_PLAIN, NULL);

	if (IS_ERR(panel))
		return PTR_ERR(panel);

	drm_panel_add(&panel->base);
	simple_panel_log_notes(panel);
	return 0;
}

static void plain_panel_remove(struct platform_device *pdev)
{
	struct simple_panel *panel = platform_get_drvdata(pdev);

	drm_panel_remove(&panel->base);
}

static const struct of_device_id plain_panel_of_match[] = {
	{ .compatible = "simple-panel" },
	{ }
};
MODULE_DEVICE_TABLE(of, plain_panel_of_match);

static struct platform_driver plain_panel_driver = {
	.probe = plain_panel_probe,
	.compat_remove = plain_panel_remove,
	.driver = {
		.name = "rkdrm-panel-simple",
		.of_match_table = plain_panel_of_match,
	},
};

static int __init simple_panel_init(void)
{
	int ret = platform_driver_register(&plain_panel_driver);

	if (ret)
		return ret;

	ret = mipi_dsi_driver_register(&simple_panel_dsi_driver);
	if (ret)
		platform_driver_unregister(&plain_panel_driver);

	return ret;
}
module_init(simple_panel_init);

static void __exit simple_panel_exit(void)
{
	mipi_dsi_driver_unregister(&simple_panel_dsi_driver);
	platform_driver_unregister(&plain_panel_driver);
}
module_exit(simple_panel_exit);

MODULE_DESCRIPTION("rkdrm: panels that the device tree describes");
MODULE_LICENSE("GPL");
