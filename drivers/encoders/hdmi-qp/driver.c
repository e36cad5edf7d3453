// SPDX-License-Identifier: GPL-2.0-only
/* The platform driver for the HDMI transmitters of RK3588 and RK3576. */

#include <linux/gpio/consumer.h>
#include <linux/mfd/syscon.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/phy/phy.h>
#include <linux/platform_device.h>
#include <linux/pm_runtime.h>
#include <linux/property.h>

#include <rkdrm/hdptx.h>
#include <rkdrm/lvds_phy.h>

#include "qp.h"

#define MAX_WIDTH	7680

static int qp_acquire(struct rkdrm_output *output, struct device *holder)
{
	struct qp *qp = to_qp(output);

	qp->phy = devm_rkdrm_output_get_lvds_phy(output, holder, qp->dev->of_node);
	if (IS_ERR(qp->phy))
		return PTR_ERR(qp->phy);

	qp->tmds_clock = rkdrm_hdptx_clock(qp->phy);
	if (qp->tmds_clock)
		return 0;

	dev_err(qp->dev, "%pOF: the kernel's %s has the PHY; blacklist that, as rkdrm-switch does\n",
		qp->phy->dev.of_node, dev_driver_string(qp->phy->dev.parent));
	rkdrm_output_expect_no_panel(output);
	return -ENODEV;
}

static const struct rkdrm_output_ops qp_output_ops = {
	.encoder_type = DRM_MODE_ENCODER_TMDS,
	.connector_type = DRM_MODE_CONNECTOR_HDMIA,
	.state_size = sizeof(struct qp_state),
	.acquire = qp_acquire,
	.adopt = qp_adopt,
	.disown = qp_disown,
	.plan = qp_plan,
	.detect = qp_detect,
	.get_modes = qp_get_modes,
	.prepare = qp_prepare,
	.start = qp_start,
	.disable = qp_disable,
	.unprepare = qp_unprepare,
	.inherit = qp_inherit,
	.halt = qp_halt,
};

static const struct rkdrm_hdmi_ops qp_socket_ops = {
	.carries = qp_carries,
	.needs_modeset = qp_needs_modeset,
	.is_lost = qp_is_lost,
	.restart = qp_restart,
};

static int get_clocks(struct qp *qp)
{
	struct device *dev = qp->dev;
	struct clk *clk;

	qp->num_clocks = devm_clk_bulk_get_all(dev, &qp->clocks);
	if (qp->num_clocks < 0)
		return dev_err_probe(dev, qp->num_clocks, "cannot get its clocks\n");

	clk = devm_clk_get(dev, "ref");
	if (IS_ERR(clk))
		return dev_err_probe(dev, PTR_ERR(clk), "clocks: cannot get ref\n");
	qp->reference_hz = clk_get_rate(clk);

	/* Hotplug detection lies outside the transmitter, and needs only this. */
	clk = devm_clk_get_enabled(dev, "hdp");
	return IS_ERR(clk) ? dev_err_probe(dev, PTR_ERR(clk), "clocks: cannot get hdp\n") : 0;
}

static int get_grf(struct device *dev, const char *name, struct regmap **grf)
{
	*grf = syscon_regmap_lookup_by_phandle(dev->of_node, name);

	return IS_ERR(*grf) ? dev_err_probe(dev, PTR_ERR(*grf), "%s names no syscon\n", name) : 0;
}

static int get_resources(struct qp *qp, struct platform_device *pdev)
{
	struct device *dev = qp->dev;

	qp->main_irq = platform_get_irq_byname(pdev, "main");
	qp->hpd_irq = platform_get_irq_byname(pdev, "hpd");
	if (qp->main_irq < 0 || qp->hpd_irq < 0)
		return min(qp->main_irq, qp->hpd_irq);

	qp->has_hpd = !of_property_read_bool(dev->of_node, "no-hpd");
	qp->frl_gpio = devm_gpiod_get_optional(dev, "frl-enable", GPIOD_OUT_LOW);
	if (IS_ERR(qp->frl_gpio))
		return dev_err_probe(dev, PTR_ERR(qp->frl_gpio), "cannot get frl-enable-gpios\n");

	return get_grf(dev, "rockchip,grf", &qp->grf) ?:
	       get_grf(dev, "rockchip,vo-grf", &qp->vo_grf) ?:
	       get_clocks(qp);
}

/* Returns which of the SoC's transmitters it is. */
static int map_registers(struct qp *qp, struct platform_device *pdev)
{
	struct resource *regs = platform_get_resource(pdev, IORESOURCE_MEM, 0);
	const struct qp_desc *descs = device_get_match_data(qp->dev);

	/* The kernel's library would claim the range. */
	qp->regs = regs ? devm_ioremap(qp->dev, regs->start, resource_size(regs)) : NULL;
	if (!qp->regs)
		return dev_err_probe(qp->dev, -EINVAL, "reg cannot be mapped\n");

	for (qp->desc = descs; qp->desc->address; qp->desc++)
		if (qp->desc->address == regs->start)
			return qp->desc - descs;

	return dev_err_probe(qp->dev, -ENODEV, "reg is %pR; this SoC has no transmitter there\n", regs);
}

static int qp_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	int number, ret;
	struct qp *qp;

	qp = devm_kzalloc(dev, sizeof(*qp), GFP_KERNEL);
	if (!qp)
		return -ENOMEM;

	qp->dev = dev;
	qp->rate_ceiling = QP_MAX_RATE;
	INIT_DELAYED_WORK(&qp->watch, qp_watch);
	rkdrm_hdmi_init(&qp->socket, dev, &qp_socket_ops);
	platform_set_drvdata(pdev, qp);

	number = map_registers(qp, pdev);
	if (number < 0)
		return number;

	rkdrm_output_init(&qp->output, dev, &qp_output_ops, RKDRM_INTERFACE_HDMI + number, NULL);
	qp->output.part.max_width = MAX_WIDTH;

	ret = get_resources(qp, pdev) ?:
	      devm_pm_runtime_enable(dev) ?:
	      devm_qp_add_status(qp, number) ?:
	      devm_qp_add_audio(qp) ?:
	      rkdrm_output_follow(&qp->output);
	if (ret)
		return ret;

	ret = rkdrm_part_add(&qp->output.part);
	if (ret)
		rkdrm_output_unfollow(&qp->output);

	return ret;
}

static void qp_remove(struct platform_device *pdev)
{
	struct qp *qp = platform_get_drvdata(pdev);

	rkdrm_part_remove(&qp->output.part);
	rkdrm_output_unfollow(&qp->output);
}

static const struct of_device_id qp_of_match[] = {
	{ .compatible = "rockchip,rk3576-dw-hdmi-qp", .data = qp_rk3576 },
	{ .compatible = "rockchip,rk3588-dw-hdmi-qp", .data = qp_rk3588 },
	{ }
};
MODULE_DEVICE_TABLE(of, qp_of_match);

static struct platform_driver qp_driver = {
	.probe = qp_probe,
	.compat_remove = qp_remove,
	.driver = {
		.name = "rkdrm-hdmi-qp",
		.of_match_table = qp_of_match,
		.pm = pm_ptr(&qp_pm_ops),
	},
};
module_platform_driver(qp_driver);

MODULE_DESCRIPTION("rkdrm: HDMI of RK3588 and RK3576");
MODULE_LICENSE("GPL");
