// SPDX-License-Identifier: GPL-2.0-or-later
/* Each SoC's HDMI QP transmitters, and the board's wiring of their sockets. */

#include "qemu/osdep.h"
#include "hdmi-qp.h"
#include "rk3576.h"
#include "rk3588.h"

#define MAX_TRANSMITTERS 2

#define SYS(offset, bits) { { RK3588_SYS_GRF, offset }, bits }
#define VO1(offset, bits) { { RK3588_VO1_GRF, offset }, bits }
#define IOC(offset, bits) { { RK3576_IOC, offset }, bits }
#define VO0(offset, bits) { { RK3576_VO0_GRF, offset }, bits }

static const struct hdmi_qp_desc descs[RK_CHIPS][MAX_TRANSMITTERS] = {
	[RK_CHIP_RK3576] = { {
		.block = { "hdmi", 0x27da0000, 341, RK3576_PCLK_HDMITX0, .domain = RK3576_PD_VO0 },
		.cec_irq = 339, .hpd_irq = 367,
		.input = { RK_INTERFACE_HDMI },
		.ref_clock = RK3576_CLK_HDMITX0_REF, .hpd_clock = RK3576_CLK_HDMITXHDP,
		.hpd_status = { RK3576_IOC, 0xa440 }, .hpd_level = BIT(3), .hpd_pending = BIT(4),
		.hpd_mask = IOC(0xa400, BIT(2)), .hpd_clear = IOC(0xa400, BIT(1)),
		.ddc_inputs = VO0(0x38, 0x30), .ddc_grant = VO0(0x38, BIT(6)), .i2s = VO0(0x38, BIT(0)),
		.format = VO0(0x20, 0xf0), .depth = VO0(0x20, 0xf00), .frl = VO0(0x04, BIT(0)),
		.cec = { RK_PIN(4, C, 0), 9 }, .hpd = { RK_PIN(4, C, 1), 9 },
		.scl = { RK_PIN(4, C, 2), 9 }, .sda = { RK_PIN(4, C, 3), 9 },
		.frl_switch = RK_PIN(2, D, 0),
	} },
	[RK_CHIP_RK3588] = { {
		.block = { "hdmi", 0xfde80000, 172, RK3588_PCLK_HDMITX0, .domain = RK3588_PD_VO1 },
		.dma = { "dmac2", 0xfed10000 },
		.cec_irq = 170, .hpd_irq = 360,
		.input = { RK_INTERFACE_HDMI },
		.ref_clock = RK3588_CLK_HDMITX0_REF, .hpd_clock = RK3588_CLK_HDMIHDP0,
		.hpd_status = { RK3588_SYS_GRF, 0x384 }, .hpd_level = BIT(16), .hpd_pending = BIT(17),
		.hpd_input = SYS(0x31c, BIT(12)),
		.hpd_mask = SYS(0x308, BIT(13)), .hpd_clear = SYS(0x308, BIT(12)),
		.ddc_inputs = VO1(0x0c, 0xe00), .ddc_grant = VO1(0x24, BIT(10)), .i2s = VO1(0x0c, BIT(13)),
		.format = VO1(0x0c, 0xf), .depth = VO1(0x0c, 0xf0),
		.frl = VO1(0x10, BIT(0)), .compressed = VO1(0x0c, BIT(12)),
		.hsync_low = VO1(0x00, BIT(5)), .vsync_low = VO1(0x00, BIT(6)),
		.cec = { RK_PIN(4, C, 1), 5 }, .hpd = { RK_PIN(1, A, 5), 5 },
		.scl = { RK_PIN(4, B, 7), 5 }, .sda = { RK_PIN(4, C, 0), 5 },
		.frl_switch = RK_PIN(2, D, 0),
	}, {
		.block = { "hdmi1", 0xfdea0000, 176, RK3588_PCLK_HDMITX1, .domain = RK3588_PD_VO1 },
		.cec_irq = 174, .hpd_irq = 361,
		.input = { RK_INTERFACE_HDMI1 },
		.ref_clock = RK3588_CLK_HDMITX1_REF, .hpd_clock = RK3588_CLK_HDMIHDP1,
		.hpd_status = { RK3588_SYS_GRF, 0x384 }, .hpd_level = BIT(24), .hpd_pending = BIT(25),
		.hpd_input = SYS(0x31c, BIT(13)),
		.hpd_mask = SYS(0x308, BIT(15)), .hpd_clear = SYS(0x308, BIT(14)),
		.ddc_inputs = VO1(0x18, 0xe00), .ddc_grant = VO1(0x24, BIT(12)), .i2s = VO1(0x18, BIT(13)),
		.format = VO1(0x18, 0xf), .depth = VO1(0x18, 0xf0),
		.frl = VO1(0x1c, BIT(0)), .compressed = VO1(0x18, BIT(12)),
		.hsync_low = VO1(0x00, BIT(7)), .vsync_low = VO1(0x00, BIT(8)),
		.cec = { RK_PIN(3, C, 4), 5 }, .hpd = { RK_PIN(1, A, 6), 5 },
		.scl = { RK_PIN(3, C, 6), 5 }, .sda = { RK_PIN(3, C, 5), 5 },
		.frl_switch = RK_PIN(2, D, 1),
	} },
};

void hdmi_qp_create(struct rk_soc *soc)
{
	const struct hdmi_qp_desc *desc = descs[soc->desc->chip];

	for (int i = 0; i < MAX_TRANSMITTERS && desc[i].block.name; i++)
		hdmi_qp_init(g_new0(struct hdmi_qp, 1), soc, &desc[i], rk_hdptx_get(soc, i));
}
