// SPDX-License-Identifier: GPL-2.0-only
/* The pin functions of a virtual board. Pulls and drive are ignored. */

#include <linux/mfd/syscon.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/of_platform.h>
#include <linux/pinctrl/machine.h>
#include <linux/pinctrl/pinctrl.h>
#include <linux/pinctrl/pinmux.h>
#include <linux/platform_device.h>
#include <linux/regmap.h>
#include <linux/slab.h>

struct bank {
	const char *syscon;	/* the property that names it */
	u32 offset;
	u8 bits;		/* for each pin */
};

#include "pin-banks.h"

#define BANKS			ARRAY_SIZE(banks)
#define BANK_PINS		32
#define PINS			(BANKS * BANK_PINS)

#define IOMUX_MASK		0xf
#define IOMUX_GPIO		0
#define IOMUX_MATRIX		7

/* A tree numbers the functions of the I/O matrix after the pin's own. */
#define MATRIX(pin)		(0x80 + 4 * (pin))
#define MATRIX_MASK		0x7f
#define MATRIX_PINS		24
#define FUNCTIONS		(IOMUX_MASK + MATRIX_MASK + 1)
#define NUMBERS			MAX(PINS, FUNCTIONS)

enum { CELL_BANK, CELL_LINE, CELL_FUNCTION, CELL_CONFIG, PIN_CELLS };

/* Each pin is a group. Groups and functions have their numbers as names. */
struct pins {
	struct regmap *iomux[BANKS], *matrix;
	const char *numbers[NUMBERS];
	struct pinctrl_pin_desc pins[PINS];
	struct pinctrl_desc desc;
};

static int group_count(struct pinctrl_dev *controller)
{
	return PINS;
}

static int function_count(struct pinctrl_dev *controller)
{
	return FUNCTIONS;
}

static const char *number_name(struct pinctrl_dev *controller, unsigned int number)
{
	const struct pins *pins = pinctrl_dev_get_drvdata(controller);

	return pins->numbers[number];
}

static int group_pins(struct pinctrl_dev *controller, unsigned int group,
		      const unsigned int **list, unsigned int *count)
{
	const struct pins *pins = pinctrl_dev_get_drvdata(controller);

	*list = &pins->pins[group].number;
	*count = 1;
	return 0;
}

static int function_groups(struct pinctrl_dev *controller, unsigned int function,
			   const char *const **names, unsigned int *count)
{
	const struct pins *pins = pinctrl_dev_get_drvdata(controller);

	*names = pins->numbers;
	*count = PINS;
	return 0;
}

static u32 pin_cell(const struct device_node *node, unsigned int index, unsigned int cell)
{
	u32 value = U32_MAX;

	of_property_read_u32_index(node, "rockchip,pins", index * PIN_CELLS + cell, &value);
	return value;
}

static int node_to_map(struct pinctrl_dev *controller, struct device_node *node,
		       struct pinctrl_map **maps, unsigned int *count)
{
	int cells = of_property_count_u32_elems(node, "rockchip,pins");

	if (cells < PIN_CELLS)
		return -EINVAL;
	*count = cells / PIN_CELLS;
	*maps = kcalloc(*count, sizeof(**maps), GFP_KERNEL);
	if (!*maps)
		return -ENOMEM;

	for (unsigned int i = 0; i < *count; i++) {
		u32 bank = pin_cell(node, i, CELL_BANK), line = pin_cell(node, i, CELL_LINE);
		u32 function = pin_cell(node, i, CELL_FUNCTION);
		struct pinctrl_map *map = &(*maps)[i];

		if (bank >= BANKS || line >= BANK_PINS || function >= FUNCTIONS) {
			pr_err("%pOF: the virtual board has no such pin or function\n", node);
			kfree(*maps);
			return -EINVAL;
		}
		map->type = PIN_MAP_TYPE_MUX_GROUP;
		map->data.mux.group = number_name(controller, bank * BANK_PINS + line);
		map->data.mux.function = number_name(controller, function);
	}
	return 0;
}

static void free_map(struct pinctrl_dev *controller, struct pinctrl_map *maps, unsigned int count)
{
	kfree(maps);
}

static int set_function(struct pinctrl_dev *controller, unsigned int function, unsigned int pin)
{
	const struct pins *pins = pinctrl_dev_get_drvdata(controller);
	const struct bank *bank = &banks[pin / BANK_PINS];
	unsigned int bit = pin % BANK_PINS * bank->bits;

	if (function > IOMUX_MASK) {
		if (pin >= MATRIX_PINS || IS_ERR(pins->matrix))
			return -EINVAL;
		regmap_write(pins->matrix, MATRIX(pin), MATRIX_MASK << 16 | (function - IOMUX_MASK));
		function = IOMUX_MATRIX;
	}
	return regmap_write(pins->iomux[pin / BANK_PINS], bank->offset + bit / 16 * 4,
			    ((BIT(bank->bits) - 1) << 16 | function) << bit % 16);
}

static int make_gpio(struct pinctrl_dev *controller, struct pinctrl_gpio_range *range,
		     unsigned int pin)
{
	return set_function(controller, IOMUX_GPIO, pin);
}

static const struct pinctrl_ops group_ops = {
	.get_groups_count = group_count,
	.get_group_name = number_name,
	.get_group_pins = group_pins,
	.dt_node_to_map = node_to_map,
	.dt_free_map = free_map,
};

static const struct pinmux_ops function_ops = {
	.get_functions_count = function_count,
	.get_function_name = number_name,
	.get_function_groups = function_groups,
	.set_mux = set_function,
	.gpio_request_enable = make_gpio,
};

static int pins_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct pinctrl_dev *controller;
	struct pins *pins;

	pins = devm_kzalloc(dev, sizeof(*pins), GFP_KERNEL);
	if (!pins)
		return -ENOMEM;
	pins->matrix = syscon_regmap_lookup_by_phandle(dev->of_node, "rockchip,rmio");
	for (unsigned int i = 0; i < BANKS; i++) {
		pins->iomux[i] = syscon_regmap_lookup_by_phandle(dev->of_node, banks[i].syscon);
		if (IS_ERR(pins->iomux[i]))
			return dev_err_probe(dev, -ENODEV, "%s is missing\n", banks[i].syscon);
	}

	for (unsigned int i = 0; i < NUMBERS; i++) {
		pins->numbers[i] = devm_kasprintf(dev, GFP_KERNEL, "%u", i);
		if (!pins->numbers[i])
			return -ENOMEM;
	}
	for (unsigned int i = 0; i < PINS; i++)
		pins->pins[i] = (struct pinctrl_pin_desc)PINCTRL_PIN(i, pins->numbers[i]);
	pins->desc = (struct pinctrl_desc){
		.name = dev_name(dev),
		.pins = pins->pins,
		.npins = PINS,
		.pctlops = &group_ops,
		.pmxops = &function_ops,
	};
	controller = devm_pinctrl_register(dev, &pins->desc, pins);
	if (IS_ERR(controller))
		return PTR_ERR(controller);
	return devm_of_platform_populate(dev);
}

static const struct of_device_id pins_ids[] = {
	{ .compatible = PINCTRL_COMPATIBLE },
	{ }
};
MODULE_DEVICE_TABLE(of, pins_ids);

static struct platform_driver pins_driver = {
	.probe = pins_probe,
	.driver = {
		.name = "vboard-pins",
		.of_match_table = pins_ids,
		.suppress_bind_attrs = true,
	},
};
builtin_platform_driver(pins_driver);

MODULE_DESCRIPTION("Pin functions of a virtual board");
MODULE_LICENSE("GPL");
