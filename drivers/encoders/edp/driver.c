// SPDX-License-Identifier: GPL-2.0-only
/* The platform driver for the Analogix eDP controller of Rockchip SoCs. */

#include <linux/mfd/syscon.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/of_graph.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/reset.h>

#include "edp.h"

#define OUTPUT_PORT		1
#define STRAIGHT_LANES		0xe4

static const struct edp_soc rk3288_edp = {
	.max_mbps = RKDRM_DP_HBR,
	.reference_24_mhz = 0,
	.has_grf = true,
	.second_vop = { 0x025c, BIT(5) },
	.inner_reference = { 0x0274, BIT(4) },
	.phy_off = { 0x0274, BIT(5) },
	.units = { { .interface = RKDRM_INTERFACE_EDP } },
};

static const struct edp_soc rk3399_edp = {
	.max_mbps = RKDRM_DP_HBR2,
	.reference_24_mhz = 1,
	.has_grf = true,
	.second_vop = { 0x6250, BIT(5) },
	.units = { { .interface = RKDRM_INTERFACE_EDP } },
};

static const struct edp_soc rk3568_edp = {
	.max_mbps = RKDRM_DP_HBR,
	.reference_24_mhz = 1,
	.has_outer_lanes = true,
	.units = { { .interface = RKDRM_INTERFACE_EDP } },
};

static const struct edp_soc rk3576_edp = {
	.max_mbps = RKDRM_DP_HBR2,
	.reference_24_mhz = 1,
	.has_outer_lanes = true,
	.has_grf = true,
	.gates_memory = { 0x0020, BIT(1) },
	.units = { { .interface = RKDRM_INTERFACE_EDP } },
};

static const struct edp_soc rk3588_edp = {
	.max_mbps = RKDRM_DP_HBR2,
	.reference_24_mhz = 1,
	.has_outer_lanes = true,
	.needs_low_syncs = true,
	.has_grf = true,
	.units = {
		{ 0xfdec0000, RKDRM_INTERFACE_EDP, BIT(RKDRM_INTERFACE_EDP1), { 0x0000, BIT(0) } },
		{ 0xfded0000, RKDRM_INTERFACE_EDP1, BIT(RKDRM_INTERFACE_EDP), { 0x0004, BIT(0) } },
	},
};

static int get_resources(struct edp *edp, struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct resource *range;

	edp->regs = devm_platform_get_and_ioremap_resource(pdev, 0, &range);
	if (IS_ERR(edp->regs))
		return PTR_ERR(edp->regs);

	edp->unit = &edp->soc->units[range->start == edp->soc->units[1].address];

	edp->irq = platform_get_irq(pdev, 0);
	if (edp->irq < 0)
		return edp->irq;

	/* Mainline's trees and Rockchip's list different ones, and each list is whole. */
	edp->num_clocks = devm_clk_bulk_get_all(dev, &edp->clocks);
	if (edp->num_clocks <= 0)
		return dev_err_probe(dev, edp->num_clocks ?: -ENOENT, "cannot get the clocks\n");

	edp->core_reset = devm_reset_control_get_exclusive(dev, "dp");
	if (IS_ERR(edp->core_reset))
		return dev_err_probe(dev, PTR_ERR(edp->core_reset), "resets: cannot get dp\n");

	edp->bus_reset = devm_reset_control_get_optional_exclusive(dev, "apb");
	if (IS_ERR(edp->bus_reset))
		return dev_err_probe(dev, PTR_ERR(edp->bus_reset), "resets: cannot get apb\n");

	if (!edp->soc->has_grf)
		return 0;

	edp->grf = syscon_regmap_lookup_by_phandle(dev->of_node, "rockchip,grf");
	if (IS_ERR(edp->grf))
		return dev_err_probe(dev, PTR_ERR(edp->grf), "rockchip,grf names no syscon\n");

	return 0;
}

/* Rockchip's list, in the controller's node, goes by pins. An endpoint's goes by lanes. */
static void read_lanes(struct edp *edp)
{
	struct device *dev = edp->dp.dev;
	struct device_node *endpoint __free(device_node) =
		of_graph_get_endpoint_by_regs(dev->of_node, OUTPUT_PORT, -1);
	bool by_pins = of_property_present(dev->of_node, "data-lanes");
	struct device_node *node = by_pins ? dev->of_node : endpoint;
	int i, count = of_property_count_u32_elems(node, "data-lanes");
	u32 lanes[RKDRM_DP_MAX_LANES] = { };
	struct rkdrm_reason why;

	edp->lane_map = STRAIGHT_LANES;
	if (!of_property_present(node, "data-lanes"))
		return;

	of_property_read_variable_u32_array(node, "data-lanes", lanes, 1, ARRAY_SIZE(lanes));
	if (rkdrm_dp_check_lanes(lanes, max(count, 0), &why)) {
		dev_warn(dev, "%pOF: %s; it is ignored\n", node, why.text);
		return;
	}

	edp->dp.limits.lanes = count;
	edp->lane_map &= ~GENMASK(2 * count - 1, 0);
	for (i = 0; i < count; i++)
		edp->lane_map |= by_pins ? lanes[i] << 2 * i : (u32)i << 2 * lanes[i];
}

static int edp_acquire(struct rkdrm_dp *dp, struct device *holder)
{
	struct device_node *node = dp->dev->of_node;
	struct edp *edp = to_edp(dp);

	/* RK3399 has none, and Rockchip's trees leave out RK3288's. */
	if (!edp->soc->has_outer_lanes && !of_property_present(node, "phys"))
		return 0;

	edp->phy = devm_rkdrm_output_get_phy(&dp->output, holder, node);
	return PTR_ERR_OR_ZERO(edp->phy);
}

static const struct rkdrm_dp_ops edp_ops = {
	.name = "rkdrm-edp",
	.connector_type = DRM_MODE_CONNECTOR_eDP,
	.acquire = edp_acquire,
	.check_timing = rkdrm_dp_check_timing,
	.power_on = edp_power_on,
	.power_off = edp_power_off,
	.inherit = edp_inherit,
	.read_hpd = edp_hpd_read,
	.transfer = edp_aux_transfer,
	.select_source = edp_select_source,
	.start_lanes = edp_start_lanes,
	.set_framing = edp_set_framing,
	.set_levels = edp_set_levels,
	.set_pattern = edp_set_pattern,
	.stop_lanes = edp_stop_lanes,
	.start_video = edp_video_start,
	.stop_video = edp_video_stop,
};

static int edp_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct edp *edp;
	int ret;

	edp = devm_kzalloc(dev, sizeof(*edp), GFP_KERNEL);
	if (!edp)
		return -ENOMEM;

	edp->soc = device_get_match_data(dev);
	spin_lock_init(&edp->regs_lock);

	ret = get_resources(edp, pdev);
	if (ret)
		return ret;

	edp->dp.dev = dev;
	edp->dp.ops = &edp_ops;
	edp->dp.interface = edp->unit->interface;
	edp->dp.twin_interface = edp->unit->twin_interface;
	edp->dp.needs_low_syncs = edp->soc->needs_low_syncs;
	edp->dp.limits.lanes = RKDRM_DP_MAX_LANES;
	edp->dp.limits.rates = rkdrm_dp_rates_up_to(edp->soc->max_mbps);

	read_lanes(edp);
	edp->force_stream_valid = of_property_present(dev->of_node, "analogix,force-stream-valid");

	return devm_rkdrm_dp_init(&edp->dp) ?: edp_hpd_init(edp) ?: rkdrm_dp_add(&edp->dp);
}

static void edp_remove(struct platform_device *pdev)
{
	rkdrm_dp_remove(platform_get_drvdata(pdev));
}

static const struct of_device_id edp_of_match[] = {
	{ .compatible = "rockchip,rk3288-dp", .data = &rk3288_edp },
	{ .compatible = "rockchip,rk3399-edp", .data = &rk3399_edp },
	{ .compatible = "rockchip,rk3568-edp", .data = &rk3568_edp },
	{ .compatible = "rockchip,rk3576-edp", .data = &rk3576_edp },
	{ .compatible = "rockchip,rk3588-edp", .data = &rk3588_edp },
	{ }
};
MODULE_DEVICE_TABLE(of, edp_of_match);

static struct platform_driver edp_driver = {
	.probe = edp_probe,
	.compat_remove = edp_remove,
	.driver = {
		.name = "rkdrm-edp",
		.of_match_table = edp_of_match,
		.pm = pm_ptr(&rkdrm_dp_pm_ops),
	},
};
module_platform_driver(edp_driver);

MODULE_DESCRIPTION("rkdrm: eDP output");
MODULE_LICENSE("GPL");
