// SPDX-License-Identifier: GPL-2.0-only
/* simple-panel-spi: an RGB panel whose sequences go over three-wire SPI. */

#include <linux/module.h>
#include <linux/spi/spi.h>

#include "panel.h"

/* Rockchip's nodes give no speed, which on a controller would mean its fastest. */
#define DEFAULT_SPEED_HZ	1000000

static int send_word(struct spi_device *spi, u16 word)
{
	/* A panel drops the seven bits too many when its chip select rises. */
	const u8 padded[] = { word >> 1, word << 7 };

	if (spi->bits_per_word == SPI_WORD_BITS)
		return spi_write_then_read(spi, &word, sizeof(word), NULL, 0);

	return spi_write_then_read(spi, padded, sizeof(padded), NULL, 0);
}

static int send_record(struct simple_panel *panel, const struct rkdrm_record *record)
{
	unsigned int i;
	int ret = 0;

	for (i = 0; !ret && i < record->length; i++)
		ret = send_word(to_spi_device(panel->dev),
				simple_panel_spi_word(record, record->payload[i]));

	return ret;
}

static const struct panel_bus spi_bus = {
	.send = send_record,
};

static int spi_panel_probe(struct spi_device *spi)
{
	struct simple_panel *panel = simple_panel_create(&spi->dev, PANEL_SPI, &spi_bus);
	struct spi_transfer nothing = { };
	int ret;

	if (IS_ERR(panel))
		return PTR_ERR(panel);

	/* Rockchip's controllers have no 9-bit words. */
	spi->bits_per_word = spi_is_bpw_supported(spi, SPI_WORD_BITS) ? SPI_WORD_BITS : 8;
	spi->mode |= SPI_MODE_3;
	if (!of_property_present(spi->dev.of_node, "spi-max-frequency"))
		spi->max_speed_hz = DEFAULT_SPEED_HZ;

	ret = spi_setup(spi);
	if (ret)
		return dev_err_probe(&spi->dev, ret, "the SPI bus cannot do mode 3 with %u-bit words\n",
				     spi->bits_per_word);

	/* spi-gpio first raises its clock with the chip selected, which must not count as a bit. */
	ret = spi_sync_transfer(spi, &nothing, 1);
	if (ret)
		return dev_err_probe(&spi->dev, ret, "cannot use the SPI bus\n");

	return devm_simple_panel_add(panel);
}

static const struct of_device_id spi_panel_of_match[] = {
	{ .compatible = "simple-panel-spi" },
	{ .compatible = "panel-simple-spi" },
	{ }
};
MODULE_DEVICE_TABLE(of, spi_panel_of_match);

static const struct spi_device_id spi_panel_ids[] = {
	{ .name = "simple-panel-spi" },
	{ .name = "panel-simple-spi" },
	{ }
};
MODULE_DEVICE_TABLE(spi, spi_panel_ids);

static struct spi_driver spi_panel_driver = {
	.probe = spi_panel_probe,
	.id_table = spi_panel_ids,
	.driver = {
		.name = RKDRM_PANEL_DRIVER "-spi",
		.of_match_table = spi_panel_of_match,
	},
};

int simple_panel_register_spi(void)
{
	return spi_register_driver(&spi_panel_driver);
}

void simple_panel_unregister_spi(void)
{
	spi_unregister_driver(&spi_panel_driver);
}
