// SPDX-License-Identifier: GPL-2.0-only
/* A stand-in for the virtual boards: a DDC bus with an EDID on it. */

#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/platform_device.h>

#include <drm/drm_edid.h>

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

static const struct of_device_id ddc_of_match[] = {
	{ .compatible = "rkdrm,test-ddc" },
	{ }
};
MODULE_DEVICE_TABLE(of, ddc_of_match);

static struct platform_driver ddc_driver = {
	.probe = ddc_probe,
	.driver = { .name = "rkdrm-test-ddc", .of_match_table = ddc_of_match },
};
module_platform_driver(ddc_driver);

MODULE_DESCRIPTION("rkdrm: a DDC bus for tests");
MODULE_LICENSE("GPL");
