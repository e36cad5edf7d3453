/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Between Rockchip's part of the DisplayPort output and what drives the
 * Synopsys transmitter: the kernel's dw-dp through library.c, or dptx/.
 */

#ifndef RKDRM_DP_H
#define RKDRM_DP_H

#include <linux/mod_devicetable.h>
#include <linux/platform_device.h>

#include <rkdrm/lib/dp_link.h>
#include <rkdrm/output.h>

/* How the SoC has built a transmitter in. */
struct dp_site {
	enum rkdrm_interface interface;
	u32 pixels_per_clock;
	u32 max_mbps;
};

/* driver.c */
extern const struct of_device_id dp_of_match[];
struct dp_site dp_find_site(struct platform_device *pdev);
struct phy *devm_dp_get_phy(struct rkdrm_output *output, struct device *holder);
void dp_start_core(void __iomem *regs, bool has_hpd_pin);

/* library.c */
extern struct platform_driver dp_library_driver;

/* dptx/driver.c */
extern struct platform_driver dptx_driver;

#endif
