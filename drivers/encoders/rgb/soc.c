// SPDX-License-Identifier: GPL-2.0-only
/* The SoCs' parallel pins. Documentation/hardware.rst names the sources. */

#include <linux/module.h>

#include "rgb.h"

/* Rockchip's guide gives this for every SoC whose driver has no figure of its own. */
#define USUAL_MAX_MCU_DCLK_HZ	150000000

static const struct rgb_soc px30 = {
	.max_dclk_hz = U32_MAX,
	.max_mcu_dclk_hz = USUAL_MAX_MCU_DCLK_HZ,
	.grf_compatible = "rockchip,px30-grf",
	.grf_offset = 0x0438,
	.second_vop = BIT(2),
	.bypass = BIT(3),
	.rgb = { .falling_edge = BIT(4) },
};

static const struct rgb_soc rk1808 = {
	.max_dclk_hz = U32_MAX,
	.max_mcu_dclk_hz = USUAL_MAX_MCU_DCLK_HZ,
	.has_18_data_pins = true,
	.grf_compatible = "rockchip,rk1808-grf",
	.grf_offset = 0x0444,
	.bypass = BIT(3),
	.rgb = { .falling_edge = BIT(4) },
};

static const struct rgb_soc rk3128 = { .max_dclk_hz = U32_MAX };

static const struct rgb_soc rk3188 = {
	.max_dclk_hz = U32_MAX,
	.max_mcu_dclk_hz = USUAL_MAX_MCU_DCLK_HZ,
};

#define RK3288_TTL		BIT(6)
#define RK3288_INVERTED_CLOCK	BIT(8)
#define RK3288_CHANNELS		GENMASK(12, 11)
#define RK3288_POWER_DOWN	BIT(15)

static const struct rgb_transmitter rk3288_transmitter = {
	.offset = 0x0260,
	.mask = RK3288_TTL | RK3288_INVERTED_CLOCK | RK3288_CHANNELS | RK3288_POWER_DOWN,
	.on = RK3288_TTL | RK3288_CHANNELS,
	.off = RK3288_POWER_DOWN,
	.edge_offset = 0x03a4,
	.falling_edge = { BIT(13), BIT(15) },
};

static const struct rgb_soc rk3288 = {
	.max_dclk_hz = U32_MAX,
	.grf_compatible = "rockchip,rk3288-grf",
	.grf_offset = 0x025c,
	.second_vop = BIT(3),
	.transmitter = &rk3288_transmitter,
};

static const struct rgb_soc rk3308 = {
	.max_dclk_hz = U32_MAX,
	.max_mcu_dclk_hz = USUAL_MAX_MCU_DCLK_HZ,
};

static const struct rgb_soc rk3506 = {
	.max_dclk_hz = 120000000,
	.max_mcu_dclk_hz = 120000000,
	.grf_compatible = "rockchip,rk3506-grf",
	.grf_offset = 0x0008,
	.bypass = GENMASK(2, 1),
	.clock_delay_field = GENMASK(10, 4),
	.rgb = { .rising_edge = BIT(0), .clock_delay = 0x10 << 4 },
	.bt656 = { .rising_edge = BIT(0), .clock_delay = 0x20 << 4 },
	.bt1120 = { .rising_edge = BIT(0), .clock_delay = 0x20 << 4 },
};

static const struct rgb_soc rk3568 = {
	.max_dclk_hz = U32_MAX,
	.grf_compatible = "rockchip,rk3568-grf",
	.grf_offset = 0x0364,
	.bypass = BIT(6),
	.rgb = { .falling_edge = BIT(3) },
	.bt656 = { .rising_edge = BIT(1) },
	.bt1120 = { .rising_edge = BIT(2) },
};

#define RK3576_DELAY_LINE	BIT(8)
#define RK3576_CLOCK_DELAY	(RK3576_DELAY_LINE | 5)

static const struct rgb_soc rk3576 = {
	.max_dclk_hz = U32_MAX,
	.max_mcu_dclk_hz = USUAL_MAX_MCU_DCLK_HZ,
	.grf_compatible = "rockchip,rk3576-ioc-grf",
	.grf_offset = 0x6420,
	.bypass = BIT(10),
	.clock_delay_field = RK3576_DELAY_LINE | GENMASK(6, 0),
	.rgb = { .falling_edge = BIT(9), .clock_delay = RK3576_CLOCK_DELAY },
	.bt656 = { .rising_edge = BIT(9), .clock_delay = RK3576_CLOCK_DELAY },
	.bt1120 = { .rising_edge = BIT(9), .clock_delay = RK3576_CLOCK_DELAY },
};

static const struct rgb_soc rk3588 = {
	.max_dclk_hz = U32_MAX,
	.has_only_bt = true,
	.grf_compatible = "rockchip,rk3588-sys-grf",
	.grf_offset = 0x0304,
	.bt656 = { .rising_edge = BIT(14) },
	.bt1120 = { .rising_edge = BIT(14) },
};

static const struct rgb_soc rv1106 = {
	.max_dclk_hz = 74250000,
	.max_mcu_dclk_hz = 150000000,
	.slowest_dclk_hz = 31250000,
	.has_18_data_pins = true,
	.grf_compatible = "rockchip,rv1106-grf",
	.grf_offset = 0x1000c,
	.bypass = GENMASK(1, 0),
	.rgb = { .rising_edge = BIT(2) },
	.bt656 = { .rising_edge = BIT(2) },
	.bt1120 = { .rising_edge = BIT(2) },
	.second_bypass_offset = 0x60034,
};

static const struct rgb_soc rv1126 = {
	.max_dclk_hz = U32_MAX,
	.max_mcu_dclk_hz = USUAL_MAX_MCU_DCLK_HZ,
	.grf_compatible = "rockchip,rv1126-grf",
	.grf_offset = 0x1026c,
	.bypass = BIT(0),
	.rgb = { .falling_edge = BIT(2) },
	.bt1120 = { .falling_edge = BIT(2) },
};

const struct of_device_id rgb_of_match[] = {
	{ .compatible = "rockchip,px30-rgb", .data = &px30 },
	{ .compatible = "rockchip,rk1808-rgb", .data = &rk1808 },
	{ .compatible = "rockchip,rk3128-rgb", .data = &rk3128 },
	{ .compatible = "rockchip,rk3188-rgb", .data = &rk3188 },
	{ .compatible = "rockchip,rk3288-rgb", .data = &rk3288 },
	{ .compatible = "rockchip,rk3308-rgb", .data = &rk3308 },
	{ .compatible = "rockchip,rk3506-rgb", .data = &rk3506 },
	{ .compatible = "rockchip,rk3568-rgb", .data = &rk3568 },
	{ .compatible = "rockchip,rk3576-rgb", .data = &rk3576 },
	{ .compatible = "rockchip,rk3588-rgb", .data = &rk3588 },
	{ .compatible = "rockchip,rv1106-rgb", .data = &rv1106 },
	{ .compatible = "rockchip,rv1126-rgb", .data = &rv1126 },
	{ }
};
MODULE_DEVICE_TABLE(of, rgb_of_match);

const struct of_device_id rgb_vop_of_match[] = {
	{ .compatible = "rockchip,px30-vop-big", .data = &px30 },
	{ .compatible = "rockchip,px30-vop-lit", .data = &px30 },
	{ .compatible = "rockchip,rk1808-vop-lit", .data = &rk1808 },
	{ .compatible = "rockchip,rk3188-vop", .data = &rk3188 },
	{ .compatible = "rockchip,rk3308-vop", .data = &rk3308 },
	{ .compatible = "rockchip,rk3506-vop", .data = &rk3506 },
	{ .compatible = "rockchip,rk3568-vop", .data = &rk3568 },
	{ .compatible = "rockchip,rk3576-vop", .data = &rk3576 },
	{ .compatible = "rockchip,rv1106-vop", .data = &rv1106 },
	{ .compatible = "rockchip,rv1126-vop", .data = &rv1126 },
	{ }
};
