// SPDX-License-Identifier: GPL-2.0-or-later
/* Each SoC's HDMI transmitter, and the board's wiring of its socket. */

#include "qemu/osdep.h"
#include "hdmi.h"
#include "rk3288.h"
#include "rk3399.h"
#include "rk3568.h"

enum { PHY_MHL = 0xc2, PHY_HDMI_2 = 0xf3 };

static const struct hdmi_desc rk3288 = {
	.block = { "hdmi", 0xff980000, 103, RK3288_PCLK_HDMI_CTRL, .domain = RK3288_PD_VIO },
	.input = { RK_INTERFACE_HDMI, .second_vop = { { RK3288_GRF, 0x25c }, BIT(4) } },
	.version = 0x200a,
	.phy_type = PHY_MHL,
	.sfr_clock = RK3288_SCLK_HDMI_HDCP,
	.cec_clock = RK3288_SCLK_HDMI_CEC,
	.takes_only_rgb = true,
	.scl = { RK_PIN(7, C, 4), 2 }, .sda = { RK_PIN(7, C, 3), 2 },
	.cec = { { RK_PIN(7, C, 0), 2 }, { RK_PIN(7, C, 7), 4 } },
	.i2c = "i2c5",
	.supply = RK_PIN(2, B, 3),
};

static const struct hdmi_desc rk3399 = {
	.block = { "hdmi", 0xff940000, 23, RK3399_PCLK_HDMI_CTRL, .domain = RK3399_PD_HDCP },
	.input = { RK_INTERFACE_HDMI, .second_vop = { { RK3399_GRF, 0x6250 }, BIT(6) } },
	.version = 0x211a,
	.phy_type = PHY_HDMI_2,
	.sfr_clock = RK3399_CLK_HDMI_SFR,
	.cec_clock = RK3399_CLK_HDMI_CEC,
	.ref_clock = RK3399_VPLL,
	.scl = { RK_PIN(4, C, 1), 3 }, .sda = { RK_PIN(4, C, 0), 3 },
	.cec = { { RK_PIN(4, C, 7), 1 } },
	.i2c = "i2c3",
	.supply = RK_PIN(2, B, 3),
};

static const struct hdmi_desc rk3568 = {
	.block = { "hdmi", 0xfe0a0000, 45, RK3568_PCLK_HDMI_HOST, .domain = RK3568_PD_VO },
	.dma = { "dmac1", 0xfe550000 },
	.input = { RK_INTERFACE_HDMI },
	.version = 0x211a,
	.phy_type = PHY_HDMI_2,
	.sfr_clock = RK3568_CLK_HDMI_SFR,
	.cec_clock = RK3568_CLK_HDMI_CEC,
	.ref_clock = RK3568_CLK_HDMI_REF,
	.ddc_inputs = { { RK3568_GRF, 0x364 }, BIT(15) | BIT(14) },
	.scl = { RK_PIN(4, C, 7), 1 }, .sda = { RK_PIN(4, D, 0), 1 },
	.cec = { { RK_PIN(4, D, 1), 1 }, { RK_PIN(0, C, 7), 1 } },
	.i2c = "i2c5",
	.supply = RK_PIN(1, B, 3),
};

static const struct hdmi_desc *const descs[RK_CHIPS] = {
	[RK_CHIP_RK3288] = &rk3288,
	[RK_CHIP_RK3399] = &rk3399,
	[RK_CHIP_RK3568] = &rk3568,
};

static void hdmi_create(struct rk_soc *soc)
{
	if (descs[soc->desc->chip])
		hdmi_init(g_new0(struct hdmi, 1), soc, descs[soc->desc->chip]);
	hdmi_qp_create(soc);
}

const struct rk_output_kind rk_hdmi_kind = {
	.create = hdmi_create,
	.requests = hdmi_requests,
	.faults = hdmi_faults,
};
