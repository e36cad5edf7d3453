// SPDX-License-Identifier: GPL-2.0-or-later
/* Each SoC's parallel pins, and the board's wiring of the rgb connector. */

#include "qemu/osdep.h"
#include "px30.h"
#include "rk1808.h"
#include "rk3128.h"
#include "rk3188.h"
#include "rk3288.h"
#include "rk3308.h"
#include "rk3506.h"
#include "rk3568.h"
#include "rk3576.h"
#include "rk3588.h"
#include "rv1106.h"
#include "rv1126.h"
#include "soc.h"

#define LCD1(line) { { 1, line }, 1 }
#define LCD2(line) { { 2, line }, 1 }
#define LCD2_F3(line) { { 2, line }, 3 }
#define LCD3(line) { { 3, line }, 1 }
#define LCDC(...) { RK_PIN(__VA_ARGS__), 1 }

static const struct rk_parallel_desc px30 = {
	.design = &rk_pads_px30,
	.grf = PX30_GRF,
	.input = { .interface = RK_INTERFACE_PARALLEL,
		   .second_vop = { PX30_GRF_PD_VO_CON1, BIT(2) } },
	.dclk = LCD3(0), .hsync = LCD3(1), .vsync = LCD3(2), .den = LCD3(3),
	.data = {
		LCD3(4), LCD3(5), LCD3(6), LCD3(7), LCD3(8), LCD3(9), LCD3(10), LCD3(11),
		LCD3(12), LCD3(13), LCD3(14), LCD3(15), LCD3(16), LCD3(17), LCD3(18),
		LCD3(19), LCD3(20), LCD3(21), LCD3(22), LCD3(23), LCD3(24), LCD3(25),
		LCD3(26), LCD3(27),
	},
	.panel = {
		.supply = RK_PIN(2, A, 0), .enable = RK_PIN(2, A, 1),
		.reset = RK_PIN(2, A, 2),
		.backlight = { .channel = 0, .pin = RK_PIN(0, B, 7), .function = 1 },
	},
	.te = RK_PIN(2, A, 3), .bridge_irq = RK_PIN(2, A, 4),
	.spi_scl = RK_PIN(1, B, 7), .spi_sdo = RK_PIN(1, B, 4), .spi_cs = RK_PIN(1, B, 6),
	.i2c = "i2c1",
};

static const struct rk_parallel_desc rk1808 = {
	.design = &rk_pads_rk1808,
	.grf = RK1808_GRF,
	.input = { .interface = RK_INTERFACE_PARALLEL },
	.dclk = LCD2_F3(22), .den = LCD2_F3(23), .hsync = LCD2_F3(10), .vsync = LCD2_F3(11),
	.data = {
		LCD2_F3(2), LCD2_F3(3), LCD2_F3(18), LCD2_F3(19),
		LCD2_F3(20), LCD2_F3(21), LCD2_F3(0), LCD2_F3(1),
		LCD3(18), LCD3(19), LCD3(20), LCD3(21), LCD3(22), LCD3(23), LCD3(24), LCD3(25),
		LCD3(26), LCD3(27),
	},
	.panel = {
		.supply = RK_PIN(1, A, 0), .enable = RK_PIN(1, A, 1),
		.reset = RK_PIN(1, A, 2),
		.backlight = { .channel = 0, .pin = RK_PIN(0, B, 7), .function = 1 },
	},
	.te = RK_PIN(1, A, 3), .bridge_irq = RK_PIN(1, A, 4),
	.spi_scl = RK_PIN(1, B, 7), .spi_sdo = RK_PIN(1, B, 4), .spi_cs = RK_PIN(1, B, 6),
	.i2c = "i2c1",
};

static const struct rk_parallel_desc rk3128 = {
	.design = &rk_pads_rk3128,
	.grf = RK3128_GRF,
	.input = { .interface = RK_INTERFACE_PARALLEL },
	.dclk = LCD2(8), .hsync = LCD2(9), .vsync = LCD2(10), .den = LCD2(11),
	.data = {
		[10] = LCD2(12), LCD2(13), LCD2(14), LCD2(15), LCD2(16), LCD2(17), LCD2(18), LCD2(19),
		LCD2(20), LCD2(21), LCD2(22), LCD2(23), LCD2(24), LCD2(25),
	},
	.panel = {
		.supply = RK_PIN(3, A, 0), .enable = RK_PIN(3, A, 1),
		.reset = RK_PIN(3, A, 2),
		.backlight = { .channel = 2, .pin = RK_PIN(0, D, 4), .function = 1 },
	},
	.te = RK_PIN(3, A, 3), .bridge_irq = RK_PIN(3, A, 4),
	.spi_scl = RK_PIN(1, B, 0), .spi_sdo = RK_PIN(1, B, 1), .spi_cs = RK_PIN(1, B, 3),
	.i2c = "i2c1",
};

/* The first VOP has pins of its own, which lead nowhere on this board. */
static const struct rk_parallel_desc rk3188 = {
	.design = &rk_pads_rk3188,
	.grf = RK3188_GRF,
	.input = { .interface = RK_INTERFACE_PARALLEL, .always_second = true },
	.dclk = LCD2(24), .den = LCD2(25), .hsync = LCD2(26), .vsync = LCD2(27),
	.data = {
		LCD2(0), LCD2(1), LCD2(2), LCD2(3), LCD2(4), LCD2(5), LCD2(6), LCD2(7),
		LCD2(8), LCD2(9), LCD2(10), LCD2(11), LCD2(12), LCD2(13), LCD2(14), LCD2(15),
		LCD2(16), LCD2(17), LCD2(18), LCD2(19), LCD2(20), LCD2(21), LCD2(22), LCD2(23),
	},
	.panel = {
		.supply = RK_PIN(3, A, 0), .enable = RK_PIN(3, A, 1),
		.reset = RK_PIN(3, A, 2),
		.backlight = { .channel = 0, .pin = RK_PIN(3, D, 3), .function = 1 },
	},
	.te = RK_PIN(3, A, 3), .bridge_irq = RK_PIN(3, A, 4),
	.spi_scl = RK_PIN(1, A, 6), .spi_sdo = RK_PIN(1, A, 5), .spi_cs = RK_PIN(1, A, 7),
	.i2c = "i2c1",
};

static const struct rk_parallel_desc rk3288 = {
	.design = &rk_pads_rk3288,
	.grf = RK3288_GRF,
	.input = { .interface = RK_INTERFACE_PARALLEL,
		   .second_vop = { { RK3288_GRF, 0x25c }, BIT(3) } },
	.hsync = LCD1(24), .vsync = LCD1(25), .den = LCD1(26), .dclk = LCD1(27),
	.panel = {
		.supply = RK_PIN(3, A, 0), .enable = RK_PIN(3, A, 1),
		.reset = RK_PIN(3, A, 2),
		.backlight = { .channel = 3, .pin = RK_PIN(7, C, 7), .function = 3 },
	},
	.te = RK_PIN(3, A, 3), .bridge_irq = RK_PIN(3, A, 4),
	.spi_scl = RK_PIN(5, B, 4), .spi_sdo = RK_PIN(5, B, 6), .spi_cs = RK_PIN(5, B, 5),
	.i2c = "i2c1",
};

static const struct rk_parallel_desc rk3308 = {
	.design = &rk_pads_rk3308,
	.grf = RK3308_GRF,
	.input = { .interface = RK_INTERFACE_PARALLEL },
	.dclk = LCD1(0), .hsync = LCD1(1), .vsync = LCD1(2), .den = LCD1(3),
	.data = {
		LCD1(4), LCD1(5), LCD1(6), LCD1(7), LCD1(8), LCD1(9),
		LCD1(10), LCD1(11), LCD1(12), LCD1(13), LCD1(14), LCD1(15),
		LCD1(16), LCD1(17), LCD1(18), LCD1(19), LCD1(20), LCD1(21),
		{ RK_PIN(1, C, 6), 6 }, { RK_PIN(1, C, 7), 6 }, { RK_PIN(2, B, 1), 3 },
		{ RK_PIN(2, B, 2), 3 }, { RK_PIN(2, B, 7), 3 }, { RK_PIN(2, C, 0), 3 },
	},
	.panel = {
		.supply = RK_PIN(0, C, 3), .enable = RK_PIN(0, C, 4),
		.reset = RK_PIN(0, C, 5),
		.backlight = { .channel = 1, .pin = RK_PIN(0, B, 6), .function = 1 },
	},
	.te = RK_PIN(0, A, 2), .bridge_irq = RK_PIN(0, A, 6),
	.spi_scl = RK_PIN(2, A, 2), .spi_sdo = RK_PIN(2, A, 1), .spi_cs = RK_PIN(2, A, 3),
	.i2c = "i2c1",
};

static const struct rk_parallel_desc rk3506 = {
	.design = &rk_pads_rk3506,
	.grf = RK3506_GRF,
	.input = { .interface = RK_INTERFACE_PARALLEL },
	.den = LCD1(0), .vsync = LCD1(1), .hsync = LCD1(2), .dclk = LCD1(3),
	.data = {
		LCD1(27), LCD1(26), LCD1(25), LCD1(24), LCD1(23), LCD1(22), LCD1(21),
		LCD1(20), LCD1(19), LCD1(18), LCD1(17), LCD1(16), LCD1(15), LCD1(14),
		LCD1(13), LCD1(12), LCD1(11), LCD1(10), LCD1(9), LCD1(8), LCD1(7), LCD1(6),
		LCD1(5), LCD1(4),
	},
	.panel = {
		.supply = RK_PIN(0, A, 0), .enable = RK_PIN(0, A, 1),
		.reset = RK_PIN(0, A, 2),
		.backlight = { .channel = 2, .pin = RK_PIN(0, A, 3), .function = 47 },
	},
	.te = RK_PIN(0, A, 6), .bridge_irq = RK_PIN(0, A, 7),
	.spi_scl = RK_PIN(0, C, 0), .spi_sdo = RK_PIN(0, C, 1), .spi_cs = RK_PIN(0, C, 3),
	.i2c = "i2c2",
};

static const struct rk_parallel_desc rk3568 = {
	.design = &rk_pads_rk3568,
	.grf = RK3568_GRF,
	.input = { .interface = RK_INTERFACE_PARALLEL },
	.dclk = LCDC(3, A, 0), .hsync = LCDC(3, C, 1), .vsync = LCDC(3, C, 2),
	.den = LCDC(3, C, 3),
	.data = {
		LCDC(2, D, 0), LCDC(2, D, 1), LCDC(2, D, 2), LCDC(2, D, 3),
		LCDC(2, D, 4), LCDC(2, D, 5), LCDC(2, D, 6), LCDC(2, D, 7),
		LCDC(3, A, 1), LCDC(3, A, 2), LCDC(3, A, 3), LCDC(3, A, 4),
		LCDC(3, A, 5), LCDC(3, A, 6), LCDC(3, A, 7), LCDC(3, B, 0),
		LCDC(3, B, 1), LCDC(3, B, 2), LCDC(3, B, 3), LCDC(3, B, 4),
		LCDC(3, B, 5), LCDC(3, B, 6), LCDC(3, B, 7), LCDC(3, C, 0),
	},
	.panel = {
		.supply = RK_PIN(4, A, 0), .enable = RK_PIN(4, A, 1),
		.reset = RK_PIN(4, A, 2),
		.backlight = { .channel = 7, .pin = RK_PIN(0, C, 6), .function = 1 },
	},
	.te = RK_PIN(4, A, 3), .bridge_irq = RK_PIN(4, A, 4),
	.spi_scl = RK_PIN(4, B, 3), .spi_sdo = RK_PIN(4, B, 2), .spi_cs = RK_PIN(4, A, 6),
	.i2c = "i2c1",
};

static const struct rk_parallel_desc rk3576 = {
	.design = &rk_pads_rk3576,
	.grf = RK3576_IOC,
	.input = { .interface = RK_INTERFACE_PARALLEL },
	.den = LCD3(28), .hsync = LCD3(29), .vsync = LCD3(30), .dclk = LCD3(31),
	.data = {
		LCD3(27), LCD3(26), LCD3(25), LCD3(24), LCD3(23), LCD3(22), LCD3(21),
		LCD3(20), LCD3(19), LCD3(18), LCD3(17), LCD3(16), LCD3(15), LCD3(14),
		LCD3(13), LCD3(12), LCD3(11), LCD3(10), LCD3(9), LCD3(8), LCD3(7), LCD3(6),
		LCD3(5), LCD3(4),
	},
	.panel = RK3576_RGB_PANEL,
	.te = RK_PIN(2, C, 3), .bridge_irq = RK_PIN(2, C, 4),
	.spi_scl = RK_PIN(0, C, 7), .spi_sdo = RK_PIN(0, D, 0), .spi_cs = RK_PIN(0, C, 6),
	.i2c = "i2c1",
};

/* It has pins for BT.656 and BT.1120 only. */
static const struct rk_parallel_desc rk3588 = {
	.design = &rk_pads_rk3588,
	.grf = RK3588_SYS_GRF,
	.input = { .interface = RK_INTERFACE_PARALLEL },
	.panel = RK3588_RGB_PANEL,
	.te = RK_PIN(2, C, 3), .bridge_irq = RK_PIN(2, C, 4),
	.spi_scl = RK_PIN(1, B, 3), .spi_sdo = RK_PIN(1, B, 2), .spi_cs = RK_PIN(1, B, 4),
	.i2c = "i2c1",
};

static const struct rk_parallel_desc rv1106 = {
	.design = &rk_pads_rv1106,
	.grf = RV1106_VENC_GRF,
	.input = { .interface = RK_INTERFACE_PARALLEL },
	.den = LCD1(24), .hsync = LCD1(25), .vsync = LCD1(26), .dclk = LCD1(27),
	.data = {
		LCD1(23), LCD1(22), LCD1(21), LCD1(20), LCD1(19), LCD1(18), LCD1(17), LCD1(16),
		LCD2_F3(0), LCD2_F3(1), LCD2_F3(2), LCD2_F3(3), LCD2_F3(4),
		LCD2_F3(5), LCD2_F3(6), LCD2_F3(7), LCD2_F3(8), LCD2_F3(9),
	},
	.panel = {
		.supply = RK_PIN(3, A, 0), .enable = RK_PIN(3, A, 1),
		.reset = RK_PIN(3, A, 2),
		.backlight = { .channel = 0, .pin = RK_PIN(1, A, 2), .function = 1 },
	},
	.te = RK_PIN(3, A, 3), .bridge_irq = RK_PIN(3, A, 4),
	.spi_scl = RK_PIN(4, A, 7), .spi_sdo = RK_PIN(4, A, 1), .spi_cs = RK_PIN(4, A, 5),
	.i2c = "i2c0",
};

static const struct rk_parallel_desc rv1126 = {
	.design = &rk_pads_rv1126,
	.grf = RV1126_TOPGRF,
	.input = { .interface = RK_INTERFACE_PARALLEL },
	.den = LCD2(28), .hsync = LCD2(29), .vsync = LCD2(30), .dclk = LCD2(31),
	.data = {
		LCD2(4), LCD2(5), LCD2(6), LCD2(7), LCD2(8), LCD2(9), LCD2(10), LCD2(11),
		LCD2(12), LCD2(13), LCD2(14), LCD2(15), LCD2(16), LCD2(17), LCD2(18), LCD2(19),
		LCD2(20), LCD2(21), LCD2(22), LCD2(23), LCD2(24), LCD2(25), LCD2(26), LCD2(27),
	},
	.panel = {
		.supply = RK_PIN(3, B, 0), .enable = RK_PIN(3, B, 1),
		.reset = RK_PIN(3, B, 2),
		.backlight = { .channel = 0, .pin = RK_PIN(0, B, 6), .function = 3 },
	},
	.te = RK_PIN(3, B, 3), .bridge_irq = RK_PIN(3, B, 4),
	.spi_scl = RK_PIN(0, B, 0), .spi_sdo = RK_PIN(0, A, 6), .spi_cs = RK_PIN(0, A, 5),
	.i2c = "i2c2",
};

static const struct rk_parallel_desc *const descs[RK_CHIPS] = {
	[RK_CHIP_PX30] = &px30,
	[RK_CHIP_RK1808] = &rk1808,
	[RK_CHIP_RK3128] = &rk3128,
	[RK_CHIP_RK3188] = &rk3188,
	[RK_CHIP_RK3288] = &rk3288,
	[RK_CHIP_RK3308] = &rk3308,
	[RK_CHIP_RK3506] = &rk3506,
	[RK_CHIP_RK3568] = &rk3568,
	[RK_CHIP_RK3576] = &rk3576,
	[RK_CHIP_RK3588] = &rk3588,
	[RK_CHIP_RV1106] = &rv1106,
	[RK_CHIP_RV1126] = &rv1126,
};

static void parallel_create(struct rk_soc *soc)
{
	const struct rk_parallel_desc *desc = descs[soc->desc->chip];

	if (desc)
		soc->rgb = rk_parallel_new(soc, desc);
}

const struct rk_output_kind rk_parallel_kind = {
	.create = parallel_create,
};
