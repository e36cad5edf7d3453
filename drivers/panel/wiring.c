// SPDX-License-Identifier: GPL-2.0-only
/* A panel's supply, pins, backlight and DDC bus. */

#include <linux/gpio/consumer.h>
#include <linux/i2c.h>
#include <linux/of.h>
#include <linux/regulator/consumer.h>

#include "panel.h"

static int set_regulator(struct simple_panel *panel, bool enable)
{
	int ret;

	if (enable == panel->supply_enabled)
		return 0;

	ret = enable ? regulator_enable(panel->supply) : regulator_disable(panel->supply);
	if (!ret)
		panel->supply_enabled = enable;

	return ret;
}

int simple_panel_set_power(struct simple_panel *panel, bool on)
{
	bool inverted = panel->desc->supply_inverted;
	int ret = 0;

	if (!panel->supply)
		return 0;

	/* Firmware may have left it on, and only who has enabled a regulator can disable it. */
	if (on && inverted && regulator_is_enabled(panel->supply) > 0)
		ret = set_regulator(panel, true);

	ret = ret ?: set_regulator(panel, on != inverted);
	if (ret)
		dev_err(panel->dev, "cannot switch the supply %s: %pe\n", on ? "on" : "off",
			ERR_PTR(ret));

	return ret;
}

static void release_supply(void *panel)
{
	set_regulator(panel, false);
}

static int get_supply(struct simple_panel *panel)
{
	const char *name = panel->desc->supply_name;
	struct device *dev = panel->dev;
	struct regulator *supply;

	if (!name)
		return 0;

	/* The node names one, so it is late rather than absent. */
	supply = devm_regulator_get_optional(dev, name);
	if (IS_ERR(supply))
		return dev_err_probe(dev, PTR_ERR(supply) == -ENODEV ? -EPROBE_DEFER : PTR_ERR(supply),
				     "cannot get the supply \"%s\"\n", name);

	panel->supply = supply;
	return devm_add_action_or_reset(dev, release_supply, panel);
}

/* @pin is NULL if the node has none. */
int simple_panel_get_pin(struct device *dev, const char *name, enum gpiod_flags flags,
			 struct gpio_desc **pin)
{
	*pin = devm_gpiod_get_optional(dev, name, flags);
	if (IS_ERR(*pin))
		return dev_err_probe(dev, PTR_ERR(*pin), "cannot get %s-gpios%s\n", name,
				     PTR_ERR(*pin) == -EBUSY ? ": another device has that pin" : "");

	return 0;
}

static void put_ddc(void *adapter)
{
	i2c_put_adapter(adapter);
}

static int get_ddc(struct simple_panel *panel)
{
	struct device *dev = panel->dev;
	struct device_node *node __free(device_node) =
		of_parse_phandle(dev->of_node, "ddc-i2c-bus", 0);

	if (!node)
		return 0;

	panel->ddc = of_get_i2c_adapter_by_node(node);
	if (!panel->ddc)
		return dev_err_probe(dev, -EPROBE_DEFER, "ddc-i2c-bus: %pOF has no driver\n", node);

	return devm_add_action_or_reset(dev, put_ddc, panel->ddc);
}

int simple_panel_get_wiring(struct simple_panel *panel)
{
	struct device *dev = panel->dev;
	int ret;

	/* The pins stay as they are until the first prepare, and with them a bootloader's logo. */
	ret = get_supply(panel) ?:
	      simple_panel_get_pin(dev, "enable", GPIOD_ASIS, &panel->enable_gpio) ?:
	      simple_panel_get_pin(dev, "reset", GPIOD_ASIS, &panel->reset_gpio) ?:
	      get_ddc(panel);
	if (!ret && !panel->desc->no_hpd)
		ret = simple_panel_get_pin(dev, "hpd", GPIOD_IN, &panel->hpd_gpio);
	if (ret)
		return ret;

	ret = drm_panel_of_backlight(&panel->base.base);
	return ret ? dev_err_probe(dev, ret, "cannot get the backlight\n") : 0;
}
