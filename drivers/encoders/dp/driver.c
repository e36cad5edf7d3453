// SPDX-License-Identifier: GPL-2.0-only
/* DisplayPort on RK3576 and RK3588: where the transmitters sit, and their PHY. */

#include <linux/delay.h>
#include <linux/iopoll.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/phy/phy.h>
#include <linux/property.h>

#include "dp.h"
#include "regs.h"

#define HPD_SETTLE_US		3000
#define PLUG_POLL_US		2000
#define PLUG_TIMEOUT_US		200000

struct dp_soc {
	u32 pixels_per_clock;
	u32 second_address;	/* where a SoC has two */
};

static const struct dp_soc rk3576_dp = {
	.pixels_per_clock = 2,
};

static const struct dp_soc rk3588_dp = {
	.pixels_per_clock = 4,
	.second_address = 0xfde60000,
};

const struct of_device_id dp_of_match[] = {
	{ .compatible = "rockchip,rk3576-dp", .data = &rk3576_dp },
	{ .compatible = "rockchip,rk3588-dp", .data = &rk3588_dp },
	{ }
};
MODULE_DEVICE_TABLE(of, dp_of_match);

struct dp_site dp_find_site(struct platform_device *pdev)
{
	const struct resource *regs = platform_get_resource(pdev, IORESOURCE_MEM, 0);
	const struct dp_soc *soc = device_get_match_data(&pdev->dev);

	return (struct dp_site){
		.interface = regs && regs->start == soc->second_address ? RKDRM_INTERFACE_DP1 :
									  RKDRM_INTERFACE_DP0,
		.pixels_per_clock = soc->pixels_per_clock,
		.max_mbps = RKDRM_DP_HBR3,
	};
}

/* Its bus width is the number of lanes that USB leaves over. */
struct phy *devm_dp_get_phy(struct rkdrm_output *output, struct device *holder)
{
	struct phy *phy = devm_rkdrm_output_get_phy(output, holder, output->part.node);

	if (IS_ERR(phy) || phy_get_bus_width(phy) > 0)
		return phy;

	dev_err(output->part.dev,
		"%pOF gives DisplayPort no lane; it needs rockchip,dp-lane-mux, since USB-C's alternate mode is not supported\n",
		phy->dev.of_node);
	rkdrm_output_expect_no_panel(output);
	return ERR_PTR(-ENODEV);
}

/* The transmitter believes a high pin only after a while. A monitor that was there is no event. */
static void start_hpd(void __iomem *regs)
{
	u32 status;

	fsleep(HPD_SETTLE_US);
	readl_poll_timeout(regs + HPD_STATUS, status, !(status & HPD_PIN_HIGH) || dp_is_plugged(status),
			   PLUG_POLL_US, PLUG_TIMEOUT_US);

	writel(status & HPD_EVENTS, regs + HPD_STATUS);
	writel(HPD_EVENTS, regs + HPD_ENABLE);
}

/* Makes HPD and the AUX channel work, once the power domain has come on. */
void dp_start_core(void __iomem *regs, bool has_hpd_pin)
{
	u32 control = readl(regs + CORE_CONTROL) & ~(CONTROL_TRAINS_ITSELF | CONTROL_HPD_FORCED);

	/* The AUX channel heeds the pin, even where nothing is wired to it. */
	writel(control | (has_hpd_pin ? 0 : CONTROL_HPD_FORCED), regs + CORE_CONTROL);
	if (has_hpd_pin)
		start_hpd(regs);

	writel(EVENT_AUX_REPLY | (has_hpd_pin ? EVENT_HPD : 0), regs + IRQ_ENABLE);
}

/* The first that accepts a transmitter gets it. */
static struct platform_driver * const drivers[] = {
#ifdef RKDRM_HAVE_DW_DP
	&dp_library_driver,
#endif
	&dptx_driver,
};

static int __init dp_init(void)
{
	return platform_register_drivers(drivers, ARRAY_SIZE(drivers));
}
module_init(dp_init);

static void __exit dp_exit(void)
{
	platform_unregister_drivers(drivers, ARRAY_SIZE(drivers));
}
module_exit(dp_exit);

MODULE_DESCRIPTION("rkdrm: DisplayPort output");
MODULE_LICENSE("GPL");
