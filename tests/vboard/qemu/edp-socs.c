// SPDX-License-Identifier: GPL-2.0-or-later
/* Each SoC's eDP controller and PHY, the board's wiring of its panel, and the guest's requests. */

#include "qemu/osdep.h"
#include "edp.h"
#include "rk3288.h"
#include "rk3399.h"
#include "rk3568.h"
#include "rk3576.h"
#include "rk3588.h"
#include "soc.h"

#define MAX_CONTROLLERS 2

static const struct rk_edp_desc rk3288 = {
	.block = { "edp", 0xff970000, 98, RK3288_PCLK_EDP_CTRL, .reset = 111,
		   .domain = RK3288_PD_VIO },
	.core_clock = RK3288_SCLK_EDP,
	.ref_clock = RK3288_SCLK_EDP_24M,
	.ref_bit_inverted = true,
	.phy_off = { { RK3288_GRF, 0x274 }, BIT(5) },
	.ref_internal = { { RK3288_GRF, 0x274 }, BIT(4) },
	.connector = {
		.input = { RK_INTERFACE_EDP, .second_vop = { { RK3288_GRF, 0x25c }, BIT(5) } },
		.wide_ports = BIT(0) | BIT(1),
		.hpd = RK_PIN(7, B, 3),
		.hpd_function = 2,
		.panel = {
			.supply = RK_PIN(2, B, 0), .enable = RK_PIN(2, B, 1),
			.backlight = { .channel = 2, .pin = RK_PIN(7, C, 6), .function = 3 },
		},
	},
};

static const struct rk_edp_desc rk3399 = {
	.block = { "edp", 0xff970000, 10, RK3399_PCLK_EDP_CTRL, .reset = 285,
		   .domain = RK3399_PD_EDP },
	.core_clock = RK3399_PCLK_EDP,
	.ref_clock = RK_CRYSTAL,
	.has_hbr2 = true,
	.connector = {
		.input = { RK_INTERFACE_EDP, .second_vop = { { RK3399_GRF, 0x6250 }, BIT(5) } },
		.wide_ports = BIT(0),
		.hpd = RK_PIN(4, C, 7),
		.hpd_function = 2,
		.panel = {
			.supply = RK_PIN(2, B, 0), .enable = RK_PIN(2, B, 1),
			.backlight = { .channel = 2, .pin = RK_PIN(1, C, 3), .function = 1 },
		},
	},
};

static const struct rk_edp_desc rk3568 = {
	.block = { "edp", 0xfe0c0000, 18, RK3568_PCLK_EDP_CTRL, .reset = 274,
		   .domain = RK3568_PD_VO },
	.core_reset = 275,
	.core_clock = RK3568_XIN_EDPPHY,
	.ref_clock = RK3568_XIN_EDPPHY,
	.other_hpd_pin = { { RK3568_GRF, 0x300 }, BIT(6) },
	.aux_ignores_hpd = true,
	.phy = { "edp-phy", 0xfdcb0000, .bus_clock = RK3568_PCLK_EDPPHY_GRF, .reset = 470 },
	.connector = {
		.input = { RK_INTERFACE_EDP },
		.wide_ports = BIT(0),
		.hpd = RK_PIN(4, C, 4),
		.hpd_function = 1,
		.panel = {
			.supply = RK_PIN(1, A, 6), .enable = RK_PIN(1, A, 7),
			.backlight = { .channel = 2, .pin = RK_PIN(0, C, 1), .function = 1 },
		},
	},
};

static const struct rk_edp_desc rk3576 = {
	.block = { "edp", 0x27dc0000, 365, RK3576_PCLK_EDP0, RK3576_RESET(64, 13), RK3576_PD_VO0 },
	.core_reset = RK3576_RESET(64, 14),
	.core_clock = RK3576_CLK_EDP0_24M,
	.ref_clock = RK3576_CLK_EDP0_24M,
	.has_hbr2 = true,
	.has_hdptx = true,
	.connector = { { RK_INTERFACE_EDP }, BIT(0) | BIT(1), RK_PIN(4, C, 1), 12, RK3576_EDP_PANEL },
};

static const struct rk_edp_desc rk3588[] = { {
	.block = { "edp", 0xfdec0000, 163, RK3588_PCLK_EDP0, RK3588_RESET(62, 0), RK3588_PD_VO1 },
	.core_reset = RK3588_RESET(62, 1),
	.core_clock = RK3588_CLK_EDP0_24M,
	.ref_clock = RK3588_CLK_EDP0_24M,
	.has_hbr2 = true,
	.has_hdptx = true,
	.not_hdmi = { { RK3588_VO1_GRF, 0x0 }, BIT(0) },
	.connector = { { RK_INTERFACE_EDP }, BIT(0) | BIT(1) | BIT(2), RK_PIN(1, A, 5), 5,
		       RK3588_EDP_PANEL, "edp1" },
}, {
	.block = { "edp1", 0xfded0000, 164, RK3588_PCLK_EDP1, RK3588_RESET(62, 3), RK3588_PD_VO1 },
	.core_reset = RK3588_RESET(62, 4),
	.core_clock = RK3588_CLK_EDP1_24M,
	.ref_clock = RK3588_CLK_EDP1_24M,
	.has_hbr2 = true,
	.has_hdptx = true,
	.hdptx = 1,
	.not_hdmi = { { RK3588_VO1_GRF, 0x4 }, BIT(0) },
	.connector = { { RK_INTERFACE_EDP1 }, BIT(0) | BIT(1) | BIT(2), RK_PIN(1, A, 6), 5,
		       RK3588_EDP1_PANEL, "edp" },
} };

static const struct rk_edp_desc *const descs[RK_CHIPS][MAX_CONTROLLERS] = {
	[RK_CHIP_RK3288] = { &rk3288 },
	[RK_CHIP_RK3399] = { &rk3399 },
	[RK_CHIP_RK3568] = { &rk3568 },
	[RK_CHIP_RK3576] = { &rk3576 },
	[RK_CHIP_RK3588] = { &rk3588[0], &rk3588[1] },
};

static void edp_create(struct rk_soc *soc)
{
	for (int i = 0; i < MAX_CONTROLLERS && descs[soc->desc->chip][i]; i++)
		edp_init(g_new0(struct rk_edp, 1), soc, descs[soc->desc->chip][i]);
}

static bool request_edp(const struct rk_request *request)
{
	return edp_end_request(request, "edp");
}

static bool request_edp1(const struct rk_request *request)
{
	return edp_end_request(request, "edp1");
}

static const struct rk_request_type requests[] = {
	{ "edp", RK_ANY_ARG_COUNT, request_edp },
	{ "edp1", RK_ANY_ARG_COUNT, request_edp1 },
	{ }
};

static const char *const faults[] = {
	EDP_AUX_DEAD, EDP_AUX_DEFER, EDP_AUX_STUCK, EDP_BAD_EDID, EDP_NO_TRAINING, EDP_PLL_NO_LOCK,
	EDP_UNPLUG, EDP_UNPLUG_IN_TRAINING, NULL
};

const struct rk_output_kind rk_edp_kind = {
	.create = edp_create,
	.requests = requests,
	.faults = faults,
};
