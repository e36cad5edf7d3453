// SPDX-License-Identifier: GPL-2.0-only
/*
 * Stand-ins for the virtual boards: an output without pins, which takes a
 * simple-panel on the parallel interface, and a DDC bus with an EDID on it.
 * DSI reaches neither that kind of panel nor the third video port.
 */

#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/of_graph.h>
#include <linux/platform_device.h>

#include <drm/drm_edid.h>
#include <drm/drm_panel.h>

#include <rkdrm/output.h>

static void test_route(struct rkdrm_output *output, struct rkdrm_route *route)
{
	route->output_mode = RKDRM_OUTPUT_P888;
}

static int test_check(struct rkdrm_output *output, const struct rkdrm_timing *timing,
		      u32 nominal_hz, struct rkdrm_output_state *state, struct rkdrm_reason *why)
{
	return 0;
}

static int test_prepare(struct rkdrm_output *output, const struct rkdrm_output_state *state)
{
	return 0;
}

static void test_no_step(struct rkdrm_output *output)
{
}

static const struct rkdrm_output_ops test_ops = {
	.encoder_type = DRM_MODE_ENCODER_DPI,
	.connector_type = DRM_MODE_CONNECTOR_DPI,
	.state_size = sizeof(struct rkdrm_output_state),
	.route = test_route,
	.check = test_check,
	.prepare = test_prepare,
	.enable = test_no_step,
	.disable = test_no_step,
	.unprepare = test_no_step,
};

static int output_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct device_node *node __free(device_node) = of_graph_get_remote_node(dev->of_node, 1, 0);
	struct rkdrm_output *output = devm_kzalloc(dev, sizeof(*output), GFP_KERNEL);
	struct drm_panel *panel = of_drm_find_panel(node);

	if (!output)
		return -ENOMEM;
	if (IS_ERR(panel))
		return PTR_ERR(panel);

	/* The link keeps the panel, and its node, for as long as we are bound. */
	device_link_add(dev, panel->dev, DL_FLAG_AUTOREMOVE_CONSUMER);
	drm_panel_put(panel);

	platform_set_drvdata(pdev, output);
	rkdrm_output_init(output, dev, &test_ops, RKDRM_INTERFACE_RGB, node);
	rkdrm_output_connect(output, panel);
	return rkdrm_part_add(&output->part);
}

static void output_remove(struct platform_device *pdev)
{
	struct rkdrm_output *output = platform_get_drvdata(pdev);

	rkdrm_part_remove(&output->part);
}

/* Every read starts at the first byte, which is all that one block needs. */
static int ddc_transfer(struct i2c_adapter *adapter, struct i2c_msg *messages, int count)
{
	struct i2c_msg *last = &messages[count - 1];

	if (last->addr != DDC_ADDR || !(last->flags & I2C_M_RD) ||
	    of_property_read_u8_array(adapter->dev.of_node, "edid", last->buf, last->len))
		return -ENXIO;

	return count;
}

static u32 ddc_functionality(struct i2c_adapter *adapter)
{
	return I2C_FUNC_I2C;
}

static const struct i2c_algorithm ddc_algorithm = {
	.master_xfer = ddc_transfer,
	.functionality = ddc_functionality,
};

static int ddc_probe(struct platform_device *pdev)
{
	struct i2c_adapter *adapter = devm_kzalloc(&pdev->dev, sizeof(*adapter), GFP_KERNEL);

	if (!adapter)
		return -ENOMEM;

	strscpy(adapter->name, "rkdrm-test-ddc", sizeof(adapter->name));
	adapter->algo = &ddc_algorithm;
	adapter->dev.parent = &pdev->dev;
	adapter->dev.of_node = pdev->dev.of_node;
	return devm_i2c_add_adapter(&pdev->dev, adapter);
}

static const struct of_device_id output_of_match[] = {
	{ .compatible = "rkdrm,test-output" },
	{ }
};
MODULE_DEVICE_TABLE(of, output_of_match);

static const struct of_device_id ddc_of_match[] = {
	{ .compatible = "rkdrm,test-ddc" },
	{ }
};

static struct platform_driver output_driver = {
	.probe = output_probe,
	.compat_remove = output_remove,
	.driver = { .name = "rkdrm-test-output", .of_match_table = output_of_match },
};

static struct platform_driver ddc_driver = {
	.probe = ddc_probe,
	.driver = { .name = "rkdrm-test-ddc", .of_match_table = ddc_of_match },
};

static struct platform_driver * const drivers[] = { &ddc_driver, &output_driver };

static int __init test_output_init(void)
{
	return platform_register_drivers(drivers, ARRAY_SIZE(drivers));
}
module_init(test_output_init);

static void __exit test_output_exit(void)
{
	platform_unregister_drivers(drivers, ARRAY_SIZE(drivers));
}
module_exit(test_output_exit);

MODULE_DESCRIPTION("rkdrm: an output and a DDC bus for tests");
MODULE_LICENSE("GPL");
