// SPDX-License-Identifier: GPL-2.0-only
/* The VOP 1 platform driver: resources at probe, a CRTC and its planes at bind. */

#include <linux/module.h>
#include <linux/of.h>
#include <linux/platform_device.h>
#include <linux/pm_runtime.h>
#include <linux/property.h>

#include "vop.h"

static u32 interfaces_of(const struct vop_soc *soc)
{
	u32 i, interfaces = 0;

	for (i = 0; i < RKDRM_INTERFACE_COUNT; i++)
		if (soc->fields->interfaces[i].enable.width)
			interfaces |= BIT(i);

	return interfaces;
}

static int vop_bind(struct rkdrm_part *part, struct rkdrm_device *rkdrm)
{
	struct device_node *port __free(device_node) = of_get_child_by_name(part->node, "port");
	struct vop *vop = container_of(part, struct vop, part);
	struct rkdrm_crtc_desc desc = {
		.ops = &vop_crtc_ops,
		.limits = &vop->soc->limits,
		.interfaces = interfaces_of(vop->soc),
		.dclk = vop->dclk,
		.port = port,
		.name = dev_name(part->dev),
		.hw = vop,
		.source = vop->soc->source,
		.mcu = vop->soc->mcu ? &vop->mcu.bus : NULL,
		.bus_clock = vop->bus_clocks[1].clk,
		.pixels_per_bus_cycle = 1,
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
};

/* Rockchip's trees give the gamma table a range of its own, and mainline's may not. */
static int map_registers(struct vop *vop, struct platform_device *pdev)
{
	struct resource *range;

	vop->regs = devm_platform_get_and_ioremap_resource(pdev, 0, &range);
	if (IS_ERR(vop->regs))
		return PTR_ERR(vop->regs);

	if (platform_get_resource(pdev, IORESOURCE_MEM, 1))
		vop->gamma_table = devm_platform_ioremap_resource(pdev, 1);
	else if (vop->soc->gamma_table &&
		 resource_size(range) >= vop->soc->gamma_table + (4 << vop->soc->color.gamma_bits))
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
	vop->soc = device_get_match_data(dev);
	spin_lock_init(&vop->lock);
	init_completion(&vop->in_standby);
	platform_set_drvdata(pdev, vop);

	ret = get_resources(vop, pdev);
	if (!ret && vop->soc->mcu)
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
	{ .compatible = "rockchip,rk3308-vop", .data = &vop_rk3308 },
	{ .compatible = "rockchip,rk3506-vop", .data = &vop_rk3506 },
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
module_platform_driver(vop_driver);

MODULE_DESCRIPTION("rkdrm: VOP 1 display controller");
MODULE_LICENSE("GPL");
