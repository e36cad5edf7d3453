// SPDX-License-Identifier: GPL-2.0-or-later
/* Each board's LVDS connectors, and their wiring. */

#include "qemu/osdep.h"
#include "lvds.h"
#include "soc.h"

static const struct lvds_connector px30[LVDS_CHANNELS] = {
	{
		"lvds", &lvds_px30,
		.panel = {
			.supply = RK_PIN(2, A, 5), .enable = RK_PIN(2, A, 6),
			.reset = RK_PIN(2, A, 7),
			.backlight = { .channel = 3, .pin = RK_PIN(0, C, 1), .function = 1 },
		},
	},
};

static const struct lvds_connector rk3128[LVDS_CHANNELS] = {
	{
		"lvds", &lvds_rk3128,
		.panel = {
			.supply = RK_PIN(3, C, 0), .enable = RK_PIN(3, C, 1),
			.reset = RK_PIN(3, C, 2),
			.backlight = { .channel = 1, .pin = RK_PIN(0, D, 3), .function = 1 },
		},
	},
};

static const struct lvds_connector rk3288[LVDS_CHANNELS] = {
	{
		"lvds", &lvds_rk3288, .has_second_channel = true,
		.panel = {
			.supply = RK_PIN(2, B, 4), .enable = RK_PIN(2, B, 5),
			.reset = RK_PIN(2, B, 6),
			.backlight = { .channel = 3, .pin = RK_PIN(7, C, 7), .function = 3 },
		},
	},
};

static const struct lvds_connector rk3568[LVDS_CHANNELS] = {
	{
		"lvds", &lvds_rk3568, .has_second_channel = true,
		.panel = {
			.supply = RK_PIN(1, A, 0), .enable = RK_PIN(1, A, 1),
			.reset = RK_PIN(1, A, 2),
			.backlight = { .channel = 0, .pin = RK_PIN(0, B, 7), .function = 1 },
		},
	}, {
		"lvds1", &lvds_rk3568, .first_channel = 1,
		.panel = {
			.supply = RK_PIN(1, A, 3), .enable = RK_PIN(1, A, 4),
			.reset = RK_PIN(1, A, 5),
			.backlight = { .channel = 1, .pin = RK_PIN(0, C, 0), .function = 1 },
		},
	},
};

static const struct lvds_connector *const connectors[RK_CHIPS] = {
	[RK_CHIP_PX30] = px30,
	[RK_CHIP_RK3128] = rk3128,
	[RK_CHIP_RK3288] = rk3288,
	[RK_CHIP_RK3568] = rk3568,
};

static void lvds_create(struct rk_soc *soc)
{
	const struct lvds_connector *connector = connectors[soc->desc->chip];

	if (connector == rk3288)
		lvds_rk3288_create(soc);
	for (int i = 0; connector && i < LVDS_CHANNELS && connector[i].name; i++)
		lvds_panel_create(soc, &connector[i]);
}

const struct rk_output_kind rk_lvds_kind = {
	.create = lvds_create,
};
