// SPDX-License-Identifier: GPL-2.0-only
/* The VOP 2 platform driver: resources at probe, CRTCs and planes at bind. */

#include <linux/module.h>
#include <linux/of.h>
#include <linux/of_graph.h>
#include <linux/platform_device.h>
#include <linux/pm_runtime.h>
#include <linux/property.h>
#include <linux/reset.h>

#include <rkdrm/handover.h>

#include "vop2.h"

const char * const vop2_dclk_names[VOP2_MAX_PORTS] = {
	"dclk_vp0", "dclk_vp1", "dclk_vp2", "dclk_vp3",
};

static int create_crtc(struct vop2_port *port, struct rkdrm_device *rkdrm,
		       const struct vop2_share *share, struct rkdrm_plane *planes[])
{
	struct vop2 *vop2 = port->vop2;
	struct device_node *node __free(device_node) =
		of_graph_get_port_by_id(vop2->part.node, port->id);
	char name[sizeof("video_port4294967295")];
	const struct rkdrm_crtc_desc desc = {
		.ops = &vop2_port_ops,
		.limits = &port->desc->limits,
		.interfaces = port->desc->interfaces,
		.dclk = port->dclk,
		.port = node,
		.primary = planes[share->primary],
		.cursor = share->cursor == VOP2_NO_WINDOW ? NULL : planes[share->cursor],
		.writeback = &vop2_writeback,
		.mcu = port->desc->has_mcu_bus ? &port->mcu.base : NULL,
		.name = name,
		.hw = port,
		.source = port->id,
		.bus_clock = vop2->bus_clocks[VOP2_ACLK].clk,
		.pixels_per_bus_cycle = VOP2_BUS_PIXELS,
		.color = &port->desc->color,
		.gamma_table = vop2->gamma_table,
		.gamma_node = node,
	};
	struct rkdrm_crtc *crtc;

	snprintf(name, sizeof(name), "video_port%u", port->id);
	crtc = rkdrm_crtc_create(rkdrm, &desc);
	if (IS_ERR(crtc))
		return PTR_ERR(crtc);

	port->crtc = crtc;
	return 0;
}

static struct vop2_share read_wishes(struct vop2_port *port, struct rkdrm_device *rkdrm)
{
	struct device_node *node __free(device_node) =
		of_graph_get_port_by_id(port->vop2->part.node, port->id);
	struct vop2_share share = {
		.used = rkdrm_port_is_used(rkdrm, node, port->desc->interfaces),
		.primary = vop2_handover_primary(port),
		.cursor = VOP2_NO_WINDOW,
	};
	u32 mask = 0;

	of_property_read_u32(node, "rockchip,plane-mask", &mask);
	of_property_read_u32(node, "rockchip,primary-plane", &share.primary);
	of_property_read_u32(node, "cursor-win-id", &share.cursor);
	share.windows = mask;
	return share;
}

static int vop2_bind(struct rkdrm_part *part, struct rkdrm_device *rkdrm)
{
	struct vop2 *vop2 = container_of(part, struct vop2, part);
	bool pinned = of_property_read_bool(part->node, "disable-win-move");
	struct rkdrm_plane *planes[VOP2_MAX_WINDOWS];
	struct vop2_share shares[VOP2_MAX_PORTS];
	const struct vop2_soc *soc = vop2->soc;
	unsigned int i;
	int ret;

	for (i = 0; i < soc->num_ports; i++) {
		vop2->ports[i].crtc = NULL;
		shares[i] = read_wishes(&vop2->ports[i], rkdrm);
	}

	vop2_deal_windows(part->dev, soc, shares, pinned);
	vop2->twins = vop2_splice_plan(soc, shares, pinned);
	if (!soc->has_own_overlays)
		vop2->layers = vop2_layers_plan(soc, shares);

	ret = vop2_create_planes(vop2, rkdrm, shares, pinned, planes);
	for (i = 0; !ret && i < soc->num_ports; i++)
		if (shares[i].used)
			ret = create_crtc(&vop2->ports[i], rkdrm, &shares[i], planes);

	return ret ?: rkdrm_dma_attach(rkdrm, part->dev);
}

static void vop2_unbind(struct rkdrm_part *part, struct rkdrm_device *rkdrm)
{
	rkdrm_dma_detach(rkdrm, part->dev);
}

static const struct rkdrm_part_ops vop2_part_ops = {
	.bind = vop2_bind,
	.unbind = vop2_unbind,
	.summary = vop2_summary,
	.halt = vop2_halt,
};

static int get_bus_clocks(struct vop2 *vop2)
{
	struct device *dev = vop2->part.dev;
	bool vendor_names = of_property_match_string(dev->of_node, "clock-names", "aclk_vop") >= 0;

	vop2->bus_clocks[VOP2_HCLK].id = vendor_names ? "hclk_vop" : "hclk";
	vop2->bus_clocks[VOP2_ACLK].id = vendor_names ? "aclk_vop" : "aclk";
	vop2->bus_clocks[VOP2_PCLK].id = "pclk_vop";

	return devm_clk_bulk_get(dev, VOP2_PCLK, vop2->bus_clocks) ?:
	       devm_clk_bulk_get_optional(dev, 1, &vop2->bus_clocks[VOP2_PCLK]);
}

static int map_if_there(struct platform_device *pdev, const struct resource *range,
			void __iomem **regs)
{
	*regs = range ? devm_ioremap_resource(&pdev->dev, range) : NULL;

	return PTR_ERR_OR_ZERO((const void __force *)*regs);
}

/* The first two by index, because their names differ between mainline's trees and Rockchip's. */
static int map_registers(struct vop2 *vop2, struct platform_device *pdev)
{
	vop2->regs = devm_platform_ioremap_resource(pdev, 0);
	if (IS_ERR(vop2->regs))
		return PTR_ERR(vop2->regs);

	return map_if_there(pdev, platform_get_resource(pdev, IORESOURCE_MEM, 1), &vop2->gamma_table) ?:
	       map_if_there(pdev, platform_get_resource_byname(pdev, IORESOURCE_MEM, "acm_regs"),
			    &vop2->enhancer) ?:
	       map_if_there(pdev, platform_get_resource_byname(pdev, IORESOURCE_MEM, "sharp_regs"),
			    &vop2->sharpener);
}

static int request_irqs(struct vop2 *vop2, struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	unsigned int i;
	int ret;

	vop2->irq = platform_get_irq(pdev, 0);
	if (vop2->irq < 0)
		return vop2->irq;

	ret = devm_request_irq(dev, vop2->irq, vop2_irq_handler, IRQF_SHARED, dev_name(dev), vop2);

	for (i = 0; !ret && vop2->soc->has_port_irqs && i < vop2->soc->num_ports; i++) {
		struct vop2_port *port = &vop2->ports[i];

		port->irq = platform_get_irq(pdev, 1 + i);
		ret = port->irq < 0 ? port->irq :
		      devm_request_irq(dev, port->irq, vop2_port_irq_handler, 0, dev_name(dev), port);
	}

	return ret;
}

static int init_port(struct vop2 *vop2, unsigned int id)
{
	const char *dclk_name = vop2_dclk_names[id];
	struct vop2_port *port = &vop2->ports[id];
	struct device *dev = vop2->part.dev;

	port->vop2 = vop2;
	port->id = id;
	port->desc = &vop2->soc->ports[id];
	init_completion(&port->in_standby);

	port->dclk = devm_rkdrm_dclk_get(dev, dclk_name, port->desc->dclk);
	if (IS_ERR(port->dclk))
		return dev_err_probe(dev, PTR_ERR(port->dclk), "clock-names: no clock %s\n",
				     dclk_name);

	port->reset = devm_reset_control_get_optional_exclusive(dev, dclk_name);
	if (IS_ERR(port->reset))
		return dev_err_probe(dev, PTR_ERR(port->reset), "resets: cannot get %s\n", dclk_name);

	if (!id)
		vop2->first_dclk = devm_clk_get(dev, dclk_name);

	return PTR_ERR_OR_ZERO(vop2->first_dclk) ?: vop2_mcu_init(port);
}

static const struct vop2_soc *find_soc(struct device *dev)
{
	/* Rockchip's trees give an RK3566's VOP the RK3568's compatible. */
	if (of_machine_is_compatible("rockchip,rk3566"))
		return &vop2_rk3566;

	return device_get_match_data(dev);
}

static int vop2_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct vop2 *vop2;
	unsigned int i;
	int ret;

	vop2 = devm_kzalloc(dev, sizeof(*vop2), GFP_KERNEL);
	if (!vop2)
		return -ENOMEM;

	vop2->part.dev = dev;
	vop2->part.node = dev->of_node;
	vop2->part.ops = &vop2_part_ops;
	vop2->soc = find_soc(dev);
	vop2->overlay = vop2->soc->has_own_overlays ? &vop2_own_overlays : &vop2_shared_overlay;
	mutex_init(&vop2->lock);
	spin_lock_init(&vop2->latch_lock);
	platform_set_drvdata(pdev, vop2);

	ret = map_registers(vop2, pdev) ?: get_bus_clocks(vop2) ?: vop2_get_syscons(vop2);
	for (i = 0; !ret && i < vop2->soc->num_ports; i++)
		ret = init_port(vop2, i);
	if (ret)
		return ret;

	vop2_for_each_window(i, vop2->soc)
		vop2_window_init(vop2, i);

	return request_irqs(vop2, pdev) ?: devm_pm_runtime_enable(dev) ?: rkdrm_part_add(&vop2->part);
}

static void vop2_remove(struct platform_device *pdev)
{
	struct vop2 *vop2 = platform_get_drvdata(pdev);

	rkdrm_part_remove(&vop2->part);
}

static const struct of_device_id vop2_of_match[] = {
	{ .compatible = "rockchip,rk3566-vop", .data = &vop2_rk3566 },
	{ .compatible = "rockchip,rk3568-vop", .data = &vop2_rk3568 },
	{ .compatible = "rockchip,rk3576-vop", .data = &vop2_rk3576 },
	{ .compatible = "rockchip,rk3588-vop", .data = &vop2_rk3588 },
	{ }
};
MODULE_DEVICE_TABLE(of, vop2_of_match);

static struct platform_driver vop2_driver = {
	.probe = vop2_probe,
	.compat_remove = vop2_remove,
	.driver = {
		.name = "rkdrm-vop2",
		.of_match_table = vop2_of_match,
	},
};

static bool look(struct platform_device *pdev, const void *soc, void __iomem *regs,
		 struct rkdrm_found_port *port)
{
	return vop2_survey(soc, regs, port);
}

static int __init vop2_register(struct platform_driver *driver)
{
	rkdrm_handover_survey(vop2_of_match, look);
	return platform_driver_register(driver);
}
module_driver(vop2_driver, vop2_register, platform_driver_unregister);

MODULE_DESCRIPTION("rkdrm: VOP 2 display controller");
MODULE_LICENSE("GPL");
