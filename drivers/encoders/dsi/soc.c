// SPDX-License-Identifier: GPL-2.0-only
/* Each SoC's hosts, and their bits in its GRF. A list ends with no address. */

#include <linux/module.h>
#include <linux/of.h>

#include <rkdrm/lib/synopsys_pll.h>

#include "dsi.h"

#define PX30_NO_TURNAROUND	BIT(5)
#define PX30_FORCE_RECEIVE	BIT(6)
#define PX30_FORCE_STOP		GENMASK(10, 7)

static const struct dsi_desc px30_hosts[] = {
	{
		.address = 0xff450000,
		.interface = RKDRM_INTERFACE_DSI0,
		.phy = &rkdrm_dsi_external_phy,
		.max_kbps = 996000,	/* the PLL's last step below 1000 Mbit/s */
		.lanes = { { 0x0438, PX30_NO_TURNAROUND | PX30_FORCE_RECEIVE | PX30_FORCE_STOP } },
		.second_vop = { 0x0438, BIT(0) },
		.wants_falling_edge = true,
		.ports_cannot_wait = true,
	},
	{ }
};

#define RK1808_MASTER		BIT(8)

static const struct dsi_desc rk1808_hosts[] = {
	{
		.address = 0xffb30000,
		.interface = RKDRM_INTERFACE_DSI0,
		.phy = &rkdrm_dsi_external_phy,
		.max_kbps = 1998000,
		.lanes = {
			{ 0x0440, RK1808_MASTER, RK1808_MASTER },
			{ 0x0444, PX30_NO_TURNAROUND | PX30_FORCE_RECEIVE | PX30_FORCE_STOP },
		},
		.wants_falling_edge = true,
		.ports_cannot_wait = true,
	},
	{ }
};

#define RK3128_NO_TURNAROUND	BIT(8)
#define RK3128_FORCE_RECEIVE	BIT(9)
#define RK3128_FORCE_STOP	GENMASK(13, 10)
#define RK3128_OVERRIDES	(RK3128_NO_TURNAROUND | RK3128_FORCE_RECEIVE | RK3128_FORCE_STOP)

static const struct dsi_desc rk3128_hosts[] = {
	{
		.address = 0x10110000,
		.interface = RKDRM_INTERFACE_DSI0,
		.phy = &rkdrm_dsi_external_phy,
		.max_kbps = 996000,
		.lanes = { { 0x0150, RK3128_OVERRIDES } },
		.wants_falling_edge = true,
		.ports_cannot_wait = true,
	},
	{ }
};

#define RK3288_NO_TURNAROUND	GENMASK(3, 0)
#define RK3288_FORCE_RECEIVE	GENMASK(7, 4)
#define RK3288_FORCE_STOP	GENMASK(11, 8)
#define RK3288_OVERRIDES	(RK3288_NO_TURNAROUND | RK3288_FORCE_RECEIVE | RK3288_FORCE_STOP)
#define RK3288_DSI0_TURN	GENMASK(10, 8)
/* The second PHY can also receive from a camera, here and on RK3399. */
#define RK3288_DSI1_DATA_LANES	GENMASK(15, 12)
#define RK3288_DSI1_TURN	GENMASK(7, 4)
#define RK3288_DSI1_CLOCK_LANE	BIT(12)
#define RK3288_DSI1_MASTER	BIT(14)
#define RK3288_DSI1_RECEIVE	BIT(15)
#define RK3288_DSI1_SEND	(RK3288_DSI1_CLOCK_LANE | RK3288_DSI1_MASTER)

static const struct dsi_desc rk3288_hosts[] = {
	{
		.address = 0xff960000,
		.interface = RKDRM_INTERFACE_DSI0,
		.phy = &dsi_synopsys_phy,
		.max_kbps = RKDRM_SYNOPSYS_MAX_KBPS,
		.lanes = { { 0x03a4, RK3288_DSI0_TURN }, { 0x0264, RK3288_OVERRIDES } },
		.second_vop = { 0x025c, BIT(6) },
	}, {
		.address = 0xff964000,
		.interface = RKDRM_INTERFACE_DSI1,
		.phy = &dsi_synopsys_phy,
		.max_kbps = RKDRM_SYNOPSYS_MAX_KBPS,
		.lanes = {
			{ 0x03a4, RK3288_DSI1_TURN },
			{ 0x027c, RK3288_DSI1_SEND | RK3288_DSI1_RECEIVE, RK3288_DSI1_SEND },
			{ 0x0268, RK3288_OVERRIDES | RK3288_DSI1_DATA_LANES, RK3288_DSI1_DATA_LANES },
		},
		.second_vop = { 0x025c, BIT(9) },
	},
	{ }
};

/* Forced reception, forced stop, no turnaround and a request for one: four lanes of each. */
#define RK3399_DSI0_OVERRIDES	GENMASK(15, 0)
#define RK3399_DSI1_OVERRIDES	GENMASK(15, 4)
#define RK3399_DSI1_DATA_LANES	GENMASK(3, 0)
#define RK3399_DSI1_RECEIVE	BIT(5)
#define RK3399_DSI1_CLOCK_LANE	BIT(6)
#define RK3399_DSI1_MASTER	BIT(7)
#define RK3399_DSI1_SEND	(RK3399_DSI1_CLOCK_LANE | RK3399_DSI1_MASTER)

static const struct dsi_desc rk3399_hosts[] = {
	{
		.address = 0xff960000,
		.interface = RKDRM_INTERFACE_DSI0,
		.phy = &dsi_synopsys_phy,
		.max_kbps = RKDRM_SYNOPSYS_MAX_KBPS,
		.lanes = { { 0x6258, RK3399_DSI0_OVERRIDES } },
		.second_vop = { 0x6250, BIT(0) },
		.shares_pll = true,
		.wants_falling_edge = true,
	}, {
		.address = 0xff968000,
		.interface = RKDRM_INTERFACE_DSI1,
		.phy = &dsi_synopsys_phy,
		.max_kbps = RKDRM_SYNOPSYS_MAX_KBPS,
		.lanes = {
			{ 0x625c, RK3399_DSI1_OVERRIDES | RK3399_DSI1_DATA_LANES },
			{ 0x6260, RK3399_DSI1_SEND | RK3399_DSI1_RECEIVE, RK3399_DSI1_SEND },
			{ 0x625c, RK3399_DSI1_DATA_LANES, RK3399_DSI1_DATA_LANES },
		},
		.second_vop = { 0x6250, BIT(4) },
		.shares_pll = true,
		.wants_falling_edge = true,
	},
	{ }
};

#define RK3568_FORCE_RECEIVE	BIT(0)
#define RK3568_NO_TURNAROUND	BIT(2)
#define RK3568_FORCE_STOP	GENMASK(7, 4)
#define RK3568_CALIBRATE_SKEW	GENMASK(15, 11)
#define RK3568_OVERRIDES	(RK3568_FORCE_RECEIVE | RK3568_NO_TURNAROUND | \
				 RK3568_FORCE_STOP | RK3568_CALIBRATE_SKEW)

static const struct dsi_desc rk3568_hosts[] = {
	{
		.address = 0xfe060000,
		.interface = RKDRM_INTERFACE_DSI0,
		.phy = &rkdrm_dsi_external_phy,
		.max_kbps = 1200000,
		.lanes = { { 0x0368, RK3568_OVERRIDES } },
	}, {
		.address = 0xfe070000,
		.interface = RKDRM_INTERFACE_DSI1,
		.phy = &rkdrm_dsi_external_phy,
		.max_kbps = 1200000,
		.lanes = { { 0x036c, RK3568_OVERRIDES } },
	},
	{ }
};

static const struct dsi_desc rv1126_hosts[] = {
	{
		.address = 0xffb30000,
		.interface = RKDRM_INTERFACE_DSI0,
		.phy = &rkdrm_dsi_external_phy,
		.max_kbps = 996000,
		.lanes = { { 0x10220, RK3568_OVERRIDES } },
		.wants_falling_edge = true,
		.ports_cannot_wait = true,
	},
	{ }
};

const struct of_device_id dsi_of_match[] = {
	{ .compatible = "rockchip,px30-mipi-dsi", .data = px30_hosts },
	{ .compatible = "rockchip,rk1808-mipi-dsi", .data = rk1808_hosts },
	{ .compatible = "rockchip,rk3128-mipi-dsi", .data = rk3128_hosts },
	{ .compatible = "rockchip,rk3288-mipi-dsi", .data = rk3288_hosts },
	{ .compatible = "rockchip,rk3399-mipi-dsi", .data = rk3399_hosts },
	{ .compatible = "rockchip,rk3568-mipi-dsi", .data = rk3568_hosts },
	{ .compatible = "rockchip,rv1126-mipi-dsi", .data = rv1126_hosts },
	{ }
};
MODULE_DEVICE_TABLE(of, dsi_of_match);
