// SPDX-License-Identifier: GPL-2.0-or-later
/* Each SoC's DisplayPort transmitters and their PHYs, and the guest's requests. */

#include "qemu/osdep.h"
#include "dp.h"
#include "rk3576.h"
#include "rk3588.h"
#include "soc.h"

#define MAX_TRANSMITTERS 2

static const struct rk_dp_desc descs[RK_CHIPS][MAX_TRANSMITTERS] = {
	[RK_CHIP_RK3576] = { {
		.block = { "dp", 0x27e40000, 337, RK3576_PCLK_DP0, RK3576_RESET(68, 0), RK3576_PD_VO1 },
		.aux_clock = RK3576_CLK_AUX16MHZ_0,
		.pixel_mode = 1,
		.phy = {
			.block = { "usbdp", 0x2b018000, 0, RK3576_PCLK_USBDPPHY, RK3576_PMU_RESET(0, 12) },
			.grf = { "usbdp-grf", 0x2602c000 },
			.ref_clock = RK3576_CLK_PHY_REF_SRC,
			.usb_reset = RK3576_PMU_RESET(1, 0),
			.crossbar = { RK3576_VO1_GRF, 0x0 },
		},
		.connector = { { RK_INTERFACE_DP }, BIT(0) | BIT(1), RK_PIN(4, C, 4), 10 },
	} },
	[RK_CHIP_RK3588] = { {
		.block = { "dp", 0xfde50000, 161, RK3588_PCLK_DP0, RK3588_RESET(56, 8), RK3588_PD_VO0 },
		.aux_clock = RK3588_CLK_AUX16M_0,
		.pixel_mode = 2,
		.phy = {
			.block = { "usbdp0", 0xfed88000, 0, RK3588_PCLK_USBDPPHY0, RK3588_RESET(72, 2) },
			.grf = { "usbdp0-grf", 0xfd5c8000 },
			.ref_clock = RK3588_CLK_USBDPPHY_MIPIDCPPHY_REF,
			.usb_reset = RK3588_RESET(2, 9),
			.crossbar = { RK3588_VO0_GRF, 0x0 },
		},
		.connector = { { RK_INTERFACE_DP }, BIT(0) | BIT(1) | BIT(2), RK_PIN(1, A, 0), 5 },
	}, {
		.block = { "dp1", 0xfde60000, 162, RK3588_PCLK_DP1, RK3588_RESET(56, 9), RK3588_PD_VO0 },
		.aux_clock = RK3588_CLK_AUX16M_1,
		.pixel_mode = 2,
		.phy = {
			.block = { "usbdp1", 0xfed98000, 0, RK3588_PCLK_USBDPPHY1, RK3588_RESET(72, 4) },
			.grf = { "usbdp1-grf", 0xfd5cc000 },
			.ref_clock = RK3588_CLK_USBDPPHY_MIPIDCPPHY_REF,
			.usb_reset = RK3588_RESET(3, 0),
			.crossbar = { RK3588_VO0_GRF, 0x8 },
		},
		.connector = { { RK_INTERFACE_DP1 }, BIT(0) | BIT(1) | BIT(2), RK_PIN(1, A, 1), 5 },
	} },
};

static void dp_create(struct rk_soc *soc)
{
	const struct rk_dp_desc *desc = descs[soc->desc->chip];

	for (int i = 0; i < MAX_TRANSMITTERS && desc[i].block.name; i++)
		dp_init(g_new0(struct rk_dp, 1), soc, &desc[i]);
}

static bool request_dp(const struct rk_request *request)
{
	return edp_end_request(request, "dp");
}

static bool request_dp1(const struct rk_request *request)
{
	return edp_end_request(request, "dp1");
}

static const struct rk_request_type requests[] = {
	{ "dp", RK_ANY_ARG_COUNT, request_dp },
	{ "dp1", RK_ANY_ARG_COUNT, request_dp1 },
	{ }
};

/* The faults are eDP's. */
const struct rk_output_kind rk_dp_kind = {
	.create = dp_create,
	.requests = requests,
};
