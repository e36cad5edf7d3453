// SPDX-License-Identifier: GPL-2.0-only
/* The platform driver that has rkdrm-displayport train and watch the link. */

#include <linux/phy/phy.h>

#include <rkdrm/lib/dptx_stream.h>

#include "dptx.h"

static int dptx_acquire(struct rkdrm_dp *dp, struct device *holder)
{
	struct dptx *tx = to_dptx(dp);

	tx->phy = devm_dp_get_phy(&dp->output, holder);
	if (IS_ERR(tx->phy))
		return PTR_ERR(tx->phy);

	dp->limits.lanes = phy_get_bus_width(tx->phy);
	return 0;
}

static const struct rkdrm_dp_ops dptx_ops = {
	.name = "rkdrm-dp",
	.connector_type = DRM_MODE_CONNECTOR_DisplayPort,
	.acquire = dptx_acquire,
	.check_timing = rkdrm_dptx_check_timing,
	.place_sync = rkdrm_dptx_place_sync,
	.power_on = dptx_power_on,
	.power_off = dptx_power_off,
	.read_hpd = dptx_hpd_read,
	.transfer = dptx_aux_transfer,
	.start_lanes = dptx_start_lanes,
	.set_framing = dptx_set_framing,
	.set_levels = dptx_set_levels,
	.set_pattern = dptx_set_pattern,
	.stop_lanes = dptx_stop_lanes,
	.start_video = dptx_video_start,
	.stop_video = dptx_video_stop,
};

/* The others are for sound and HDCP. Only Rockchip's trees have hclk. */
static int get_clocks(struct dptx *tx, struct device *dev)
{
	tx->clocks[0].id = "apb";
	tx->clocks[1].id = "aux";
	tx->clocks[2].id = "hclk";

	return devm_clk_bulk_get(dev, 2, tx->clocks) ?:
	       devm_clk_bulk_get_optional(dev, 1, tx->clocks + 2);
}

static int dptx_probe(struct platform_device *pdev)
{
	struct dp_site site = dp_find_site(pdev);
	struct device *dev = &pdev->dev;
	struct dptx *tx;

	tx = devm_kzalloc(dev, sizeof(*tx), GFP_KERNEL);
	if (!tx)
		return -ENOMEM;

	tx->pixels_per_clock = site.pixels_per_clock;
	init_completion(&tx->aux_reply);
	mutex_init(&tx->phy_lock);

	tx->regs = devm_platform_ioremap_resource(pdev, 0);
	if (IS_ERR(tx->regs))
		return PTR_ERR(tx->regs);

	tx->irq = platform_get_irq(pdev, 0);
	if (tx->irq < 0)
		return tx->irq;

	tx->dp.dev = dev;
	tx->dp.ops = &dptx_ops;
	tx->dp.interface = site.interface;
	tx->dp.limits.lanes = RKDRM_DP_MAX_LANES;
	tx->dp.limits.rates = rkdrm_dp_rates_up_to(site.max_mbps);

	return get_clocks(tx, dev) ?: devm_rkdrm_dp_init(&tx->dp) ?: dptx_irq_init(tx) ?:
	       rkdrm_dp_add(&tx->dp);
}

static void dptx_remove(struct platform_device *pdev)
{
	rkdrm_dp_remove(platform_get_drvdata(pdev));
}

struct platform_driver dptx_driver = {
	.probe = dptx_probe,
	.compat_remove = dptx_remove,
	.driver = {
		.name = "rkdrm-dp",
		.of_match_table = dp_of_match,
		.pm = pm_ptr(&rkdrm_dp_pm_ops),
	},
};
