/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The "rgb" connector: the SoC's parallel pins, and whatever is fitted at their far end. */
#ifndef RKDRM_PARALLEL_H
#define RKDRM_PARALLEL_H

#include "panel.h"
#include "source.h"

#define RK_DATA_PINS 24

struct rk_parallel;
struct rk_pads_design;

extern const struct rk_pads_design rk_pads_px30, rk_pads_rk3288, rk_pads_rk3308, rk_pads_rk3506,
				   rk_pads_rk3568, rk_pads_rk3576, rk_pads_rk3588, rk_pads_rk1808,
				   rk_pads_rk3128, rk_pads_rk3188, rk_pads_rv1106, rk_pads_rv1126;

struct rk_parallel_desc {
	const struct rk_pads_design *design;
	uint8_t grf;				/* the one with the clock and bypass bits */
	struct rk_route input;
	struct rk_pad data[RK_DATA_PINS], dclk, hsync, vsync, den;

	/* The board's wiring. A bridge takes the panel's reset pin. */
	struct rk_panel_pins panel;
	struct rk_pin te, bridge_irq;
	struct rk_pin spi_scl, spi_sdo, spi_cs;
	const char *i2c;
};

/* One access to an MCU block's port. */
struct rk_mcu_cycle {
	struct rk_drive drive;
	bool rs;
};

struct rk_parallel *rk_parallel_new(struct rk_soc *soc, const struct rk_parallel_desc *desc);
/* Appends the data pins in each bus cycle of some pixels, or says why there are none. */
const char *rk_parallel_pins(struct rk_parallel *rgb, uint32_t x, uint32_t y, uint32_t count,
			     GString *text);

/* From an MCU block. A frame is ending and no other follows, so its picture has to be kept. */
void rk_parallel_last_frame(struct rk_parallel *rgb);
/* Bypass has begun or ended, when that part of the frame's pixels had gone out. */
void rk_parallel_bypass(struct rk_parallel *rgb, struct rk_source *source, double sent);
void rk_parallel_write(struct rk_parallel *rgb, const struct rk_source *source,
		       const struct rk_mcu_cycle *cycle, uint32_t word);
uint32_t rk_parallel_read(struct rk_parallel *rgb, const struct rk_source *source,
			  const struct rk_mcu_cycle *cycle);

/* From an SPI controller whose pins reach the connector: chip select, then bits in wire order. */
void rk_parallel_spi_select(struct rk_parallel *rgb, bool selected);
void rk_parallel_spi_bit(struct rk_parallel *rgb, bool bit);

#endif
