// SPDX-License-Identifier: GPL-2.0-or-later
/* An RGB panel's 3-wire SPI input: words of 9 bits, of which the first says "parameter". */

#include "qemu/osdep.h"
#include "soc.h"
#include "parallel-internal.h"

#define WORD_BITS 9

static bool spi_selected(const struct rk_parallel *rgb)
{
	const struct rk_soc *soc = rgb->panel.soc;

	if (rk_pin_function(soc, rgb->desc->spi_cs))
		return rgb->spi.controller_selects;
	return !rk_gpio_drives_high(soc, rgb->desc->spi_cs);
}

void rk_parallel_spi_bit(struct rk_parallel *rgb, bool bit)
{
	struct spi_input *spi = &rgb->spi;

	if (rgb->wiring.far_end != FAR_END_SPI || !spi_selected(rgb))
		return;
	spi->word = spi->word << 1 | bit;
	if (++spi->bit_count < WORD_BITS)
		return;
	spi->bit_count = 0;
	parallel_command(rgb, spi->word & BIT(8), spi->word);
}

void rk_parallel_spi_select(struct rk_parallel *rgb, bool selected)
{
	rgb->spi.controller_selects = selected;
	spi_input_update(rgb);
}

/* Takes a bit at the clock's rising edge, and drops half a word when the select rises. */
void spi_input_update(struct rk_parallel *rgb)
{
	const struct rk_soc *soc = rgb->panel.soc;
	bool clock = rk_gpio_drives_high(soc, rgb->desc->spi_scl);

	if (clock && !rgb->spi.clock)
		rk_parallel_spi_bit(rgb, rk_gpio_drives_high(soc, rgb->desc->spi_sdo));
	rgb->spi.clock = clock;
	if (!spi_selected(rgb))
		rgb->spi.bit_count = 0;
}
