// SPDX-License-Identifier: GPL-2.0-only
/* The older form of an SPI-initialised panel, whose node names the three pins itself. */

#include <linux/delay.h>
#include <linux/gpio/consumer.h>

#include "panel.h"

#define HALF_PERIOD_US	10

/* The nodes flag all three active high, so these are the levels on the wires. */
struct spi_pins {
	struct gpio_desc *data;
	struct gpio_desc *clock;
	struct gpio_desc *not_select;
};

static int send_record(struct simple_panel *panel, const struct rkdrm_record *record)
{
	const u8 *byte = rkdrm_record_to_spi_gpio(record);
	const struct spi_pins *pins = panel->bus_data;
	unsigned int bit;
	u16 word;

	if (!byte)
		return 0;

	word = simple_panel_spi_word(record, *byte);
	gpiod_set_value_cansleep(pins->not_select, 0);

	for (bit = SPI_WORD_BITS; bit--;) {
		gpiod_set_value_cansleep(pins->clock, 0);
		gpiod_set_value_cansleep(pins->data, word >> bit & 1);
		udelay(HALF_PERIOD_US);
		gpiod_set_value_cansleep(pins->clock, 1);
		udelay(HALF_PERIOD_US);
	}

	gpiod_set_value_cansleep(pins->not_select, 1);
	udelay(HALF_PERIOD_US);
	return 0;
}

static const struct panel_bus spi_gpio_bus = {
	.send = send_record,
};

struct simple_panel *simple_panel_create_spi_gpio(struct device *dev)
{
	struct simple_panel *panel = simple_panel_create(dev, PANEL_SPI_GPIO, &spi_gpio_bus);
	struct spi_pins *pins;
	int ret;

	if (IS_ERR(panel))
		return panel;

	pins = devm_kzalloc(dev, sizeof(*pins), GFP_KERNEL);
	if (!pins)
		return ERR_PTR(-ENOMEM);

	panel->bus_data = pins;

	/* "sdi" is named from the panel's side. */
	ret = simple_panel_get_pin(dev, "spi-cs", GPIOD_OUT_HIGH, &pins->not_select) ?:
	      simple_panel_get_pin(dev, "spi-scl", GPIOD_OUT_HIGH, &pins->clock) ?:
	      simple_panel_get_pin(dev, "spi-sdi", GPIOD_OUT_HIGH, &pins->data);

	return ret ? ERR_PTR(ret) : panel;
}
