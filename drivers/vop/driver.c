// SPDX-License-Identifier: GPL-2.0-only
/* The VOP 1 platform driver: resources at probe, a CRTC and its planes at bind. */

#include <linux/module.h>
#include <linux/of.h>
#include <linux/platform_device.h>
#include <linux/pm_runtime.h>
#include <linux/property.h>

#include <rkdrm/handover.h>

#include "vop.h"

static u32 interfaces_of(const struct vop_soc *soc)
{
	u32 i, interfaces = 0;

	for (i = 0; i < RKDRM_INTERFACE_COUNT; i++)
		if (vop_interface_exists(&soc->fields->interfaces[i]))
			interfaces |= BIT(i);

	return interfaces;
}

static int vop_bind(struct rkdrm_part *part, struct rkdrm_device *rkdrm)
{
	struct device_node *port __free(device_node) = of_get_child_by_name(part->node, "port");
	struct vop *vop = container_of(part, struct vop, part);
	struct rkdrm_crtc_desc desc = {
		.ops = vop->soc->fields->hold.width ? &vop_holding_crtc_ops : &vop_crtc_ops,
		.limits = &vop->soc->limits,
		.interfaces = interfaces_of(vop->soc),
		.dclk = vop->dclk,
		.port = port,
		.name = dev_name(part->dev),
		.hw = vop,
		.source = vop->soc->source,
		.mcu = vop->soc->mcu ? &vop->mcu.base : NULL,
		.bus_clock = vop->bus_clocks[1].clk,
		.pixels_per_bus_cycle = vop->soc->pixels_per_bus_cycle,
		.color = &vop->soc->color,
		.gamma_table = vop->gamma_table,
		.gamma_node = part->node,
	};
	struct rkdrm_crtc *crtc;
	int ret;

	vop->crtc = NULL;
	if (!rkdrm_port_is_used(rkdrm, port, desc.interfaces))
		return 0;

	ret = vop_create_planes(vop, rkdrm, &desc);
	if (ret)
		return ret;

	crtc = rkdrm_crtc_create(rkdrm, &desc);
	if (IS_ERR(crtc))
		return PTR_ERR(crtc);

	vop->crtc = crtc;
	return rkdrm_dma_attach(rkdrm, part->dev);
}

static void vop_unbind(struct rkdrm_part *part, struct rkdrm_device *rkdrm)
{
	if (container_of(part, struct vop, part)->crtc)
		rkdrm_dma_detach(rkdrm, part->dev);
}

static const struct rkdrm_part_ops vop_part_ops = {
	.bind = vop_bind,
	.unbind = vop_unbind,
	.summary = vop_summary,
	.halt = vop_halt,
};

/* Rockchip's trees give the gamma table a range of its own, and mainline's may not. */
static int map_registers(struct vop *vop, struct platform_device *pdev)
{
	size_t table_size = sizeof(u32) << vop->soc->color.gamma_bits;
	struct resource *range, *table;

	vop->regs = devm_platform_get_and_ioremap_resource(pdev, 0, &range);
	if (IS_ERR(vop->regs))
		return PTR_ERR(vop->regs);

	table = platform_get_resource_byname(pdev, IORESOURCE_MEM, "gamma_lut") ?:
		platform_get_resource(pdev, IORESOURCE_MEM, 1);
	if (table && resource_size(table) >= table_size)
		vop->gamma_table = devm_ioremap_resource(&pdev->dev, table);
	else if (vop->soc->gamma_table && resource_size(range) >= vop->soc->gamma_table + table_size)
		vop->gamma_table = vop->regs + vop->soc->gamma_table;

	return PTR_ERR_OR_ZERO(vop->gamma_table);
}

static int get_resources(struct vop *vop, struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	int ret;

	ret = map_registers(vop, pdev);
	if (ret)
		return ret;

	vop->bus_clocks[0].id = "hclk_vop";
	vop->bus_clocks[1].id = "aclk_vop";
	ret = devm_clk_bulk_get(dev, ARRAY_SIZE(vop->bus_clocks), vop->bus_clocks);
	if (ret)
		return ret;

	vop->dclk = devm_rkdrm_dclk_get(dev, "dclk_vop", vop->soc->dclk);
	if (IS_ERR(vop->dclk))
		return dev_err_probe(dev, PTR_ERR(vop->dclk), "clock-names: no clock dclk_vop\n");

	vop->irq = platform_get_irq(pdev, 0);
	if (vop->irq < 0)
		return vop->irq;

	return devm_request_irq(dev, vop->irq, vop_irq_handler, IRQF_SHARED, dev_name(dev), vop);
}

static const struct vop_soc *soc_of(struct platform_device *pdev, const struct vop_soc *soc)
{
	const struct resource *range = platform_get_resource(pdev, IORESOURCE_MEM, 0);

	return soc->little && range && range->start == soc->little_address ? soc->little : soc;
}

static int vop_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct vop *vop;
	int ret;

	vop = devm_kzalloc(dev, sizeof(*vop), GFP_KERNEL);
	if (!vop)
		return -ENOMEM;

	vop->part.dev = dev;
	vop->part.node = dev->of_node;
	vop->part.ops = &vop_part_ops;
	vop->soc = soc_of(pdev, device_get_match_data(dev));
	vop->part.max_width = vop->soc->limits.max_width;
	vop->swaps_halves = of_property_read_bool(dev->of_node, "rockchip,dual-channel-swap");
	spin_lock_init(&vop->irq_lock);
	spin_lock_init(&vop->lock);
	init_completion(&vop->in_standby);
	platform_set_drvdata(pdev, vop);

	ret = get_resources(vop, pdev);
	if (!ret)
		ret = vop_mcu_init(vop);

	return ret ?: devm_pm_runtime_enable(dev) ?: rkdrm_part_add(&vop->part);
}

static void vop_remove(struct platform_device *pdev)
{
	struct vop *vop = platform_get_drvdata(pdev);

	rkdrm_part_remove(&vop->part);
}

static const struct of_device_id vop_of_match[] = {
	{ .compatible = "rockchip,px30-vop-big", .data = &vop_px30_big },
	{ .compatible = "rockchip,px30-vop-lit", .data = &vop_px30_little },
	{ .compatible = "rockchip,rk1808-vop-lit", .data = &vop_rk1808 },
	{ .compatible = "rockchip,rk3126-vop", .data = &vop_rk3126 },
	{ .compatible = "rockchip,rk3188-vop", .data = &vop_rk3188 },
	{ .compatible = "rockchip,rk3288-vop", .data = &vop_rk3288_big },
	{ .compatible = "rockchip,rk3288-vop-big", .data = &vop_rk3288_big },
	{ .compatible = "rockchip,rk3288-vop-lit", .data = &vop_rk3288_little },
	{ .compatible = "rockchip,rk3308-vop", .data = &vop_rk3308 },
	{ .compatible = "rockchip,rk3399-vop-big", .data = &vop_rk3399_big },
	{ .compatible = "rockchip,rk3399-vop-lit", .data = &vop_rk3399_little },
	{ .compatible = "rockchip,rk3506-vop", .data = &vop_rk3506 },
	{ .compatible = "rockchip,rv1106-vop", .data = &vop_rv1106 },
	{ .compatible = "rockchip,rv1126-vop", .data = &vop_rv1126 },
	{ }
};
MODULE_DEVICE_TABLE(of, vop_of_match);

static struct platform_driver vop_driver = {
	.probe = vop_probe,
	.compat_remove = vop_remove,
	.driver = {
		.name = "rkdrm-vop",
		.of_match_table = vop_of_match,
	},
};

static bool look(struct platform_device *pdev, const void *soc, void __iomem *regs,
		 struct rkdrm_found_port *port)
{
	return !port->id && vop_survey(soc_of(pdev, soc), regs, port);
}

static int __init vop_register(struct platform_driver *driver)
{
	rkdrm_handover_survey(vop_of_match, look);
	return platform_driver_register(driver);
}
module_driver(vop_driver, vop_register, platform_driver_unregister);

MODULE_DESCRIPTION("rkdrm: VOP 1 display controller");
MODULE_LICENSE("GPL");
