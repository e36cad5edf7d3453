/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The SPI and I2C controllers whose pins reach the rgb connector. */
#ifndef RKDRM_SERIAL_BUS_H
#define RKDRM_SERIAL_BUS_H

#include "parallel.h"

/* The pins are the connector's. */
struct rk_spi_desc {
	struct rk_block_desc block;
	int clock;
	uint8_t function;
};

struct rk_spi {
	struct rk_block block;
	const struct rk_spi_desc *desc;
	qemu_irq irq;
	uint32_t words_to_read;
	bool selected;
};

struct rk_i2c_desc {
	struct rk_block_desc block;
	int clock;
	struct rk_pad scl, sda;
};

struct rk_i2c {
	struct rk_block block;
	const struct rk_i2c_desc *desc;
	qemu_irq irq;
	bool address_next;	/* a start has just gone out */
	bool answered;		/* a device has taken the address */
};

void rk_spi_init(struct rk_spi *spi, struct rk_soc *soc, const struct rk_spi_desc *desc);
void rk_i2c_init(struct rk_i2c *i2c, struct rk_soc *soc, const struct rk_i2c_desc *desc);

#endif
