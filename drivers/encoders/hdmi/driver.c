// SPDX-License-Identifier: GPL-2.0-only
/* The platform driver for the DesignWare HDMI transmitters of Rockchip SoCs. */

#include <linux/clk.h>
#include <linux/mfd/syscon.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/regmap.h>
#include <linux/regulator/consumer.h>

#include <rkdrm/crtc.h>

#include "hdmi.h"

#define HDMI_MAX_WIDTH	4096

/* The frame composer's narrowest fields. */
#define MAX_HSYNC	1023
#define MAX_VSYNC	63
#define MAX_VBLANK	255

static const struct hdmi_desc rk3288_hdmi = {
	.grf_offset = 0x025c,
	.grf_second_vop = BIT(4),
};

static const struct hdmi_desc rk3399_hdmi = {
	.grf_offset = 0x6250,
	.grf_second_vop = BIT(6),
	.has_420 = true,
	.has_hdr = true,
};

static const struct hdmi_desc rk3568_hdmi = {
	.grf_offset = 0x0364,
	.grf_ddc_inputs = BIT(15) | BIT(14),
	.has_420 = true,
	.has_hdr = true,
};

static struct hdmi *to_hdmi(struct rkdrm_output *output)
{
	return container_of(output, struct hdmi, output);
}

static int set_grf_bits(struct hdmi *hdmi, u16 bits, bool on)
{
	int ret;

	if (!bits)
		return 0;

	ret = clk_prepare_enable(hdmi->grf_clock);
	if (ret)
		return ret;

	ret = regmap_write(hdmi->grf, hdmi->desc->grf_offset, (u32)bits << 16 | (on ? bits : 0));
	clk_disable_unprepare(hdmi->grf_clock);
	return ret;
}

int hdmi_open_ddc_inputs(struct hdmi *hdmi)
{
	return set_grf_bits(hdmi, hdmi->desc->grf_ddc_inputs, true);
}

static int hdmi_attach(struct rkdrm_output *output, struct drm_encoder *encoder)
{
	return drm_bridge_attach(encoder, to_hdmi(output)->bridge, NULL, 0);
}

static int check_field(const char *name, int value, int limit, struct rkdrm_reason *why)
{
	if (value > limit)
		return rkdrm_refuse(why, "the %s is %d; the HDMI transmitter's limit is %d", name,
				    value, limit);

	return 0;
}

static int hdmi_route(struct rkdrm_output *output, const struct drm_display_mode *mode,
		      struct rkdrm_route *route, struct rkdrm_reason *why)
{
	int fields = mode->flags & DRM_MODE_FLAG_INTERLACE ? 2 : 1;

	route->drive_on_falling_edge = true;
	route->max_dclk_hz = HDMI_MAX_HZ;

	return check_field("horizontal sync", mode->hsync_end - mode->hsync_start, MAX_HSYNC, why) ?:
	       check_field("vertical sync", (mode->vsync_end - mode->vsync_start) / fields,
			   MAX_VSYNC, why) ?:
	       check_field("vertical blanking", (mode->vtotal - mode->vdisplay) / fields,
			   MAX_VBLANK, why);
}

static int hdmi_prepare(struct rkdrm_output *output, const struct rkdrm_crtc_state *port,
			const struct rkdrm_output_state *state)
{
	struct hdmi *hdmi = to_hdmi(output);
	int ret;

	ret = set_grf_bits(hdmi, hdmi->desc->grf_second_vop, to_rkdrm_crtc(port->base.crtc)->source);
	if (ret)
		dev_err(hdmi->dev, "cannot connect to the video port: %pe\n", ERR_PTR(ret));

	return ret;
}

static const struct rkdrm_output_ops hdmi_output_ops = {
	.encoder_type = DRM_MODE_ENCODER_TMDS,
	.connector_type = DRM_MODE_CONNECTOR_HDMIA,
	.state_size = sizeof(struct rkdrm_output_state),
	.attach = hdmi_attach,
	.adopt = hdmi_adopt_connector,
	.disown = hdmi_disown_connector,
	.route = hdmi_route,
	.prepare = hdmi_prepare,
	.inherit = hdmi_inherit,
	.halt = hdmi_halt,
};

static int enable_supply(struct device *dev, const char *name)
{
	int ret = devm_regulator_get_enable_optional(dev, name);

	if (ret && ret != -ENODEV)
		return dev_err_probe(dev, ret, "cannot enable %s-supply\n", name);

	return 0;
}

static int get_clocks(struct hdmi *hdmi)
{
	struct device *dev = hdmi->dev;
	bool old_name = of_property_match_string(dev->of_node, "clock-names", "vpll") >= 0;

	hdmi->output.reference = devm_clk_get_optional_enabled(dev, old_name ? "vpll" : "ref");
	if (IS_ERR(hdmi->output.reference))
		return dev_err_probe(dev, PTR_ERR(hdmi->output.reference), "clocks: cannot get ref\n");

	hdmi->grf_clock = devm_clk_get_optional(dev, "grf");
	if (IS_ERR(hdmi->grf_clock))
		return dev_err_probe(dev, PTR_ERR(hdmi->grf_clock), "clocks: cannot get grf\n");

	/* Rockchip's trees list this one; mainline keeps it on for good. */
	return PTR_ERR_OR_ZERO(devm_clk_get_optional_enabled(dev, "hclk"));
}

static int get_resources(struct hdmi *hdmi, struct platform_device *pdev)
{
	struct device *dev = hdmi->dev;

	hdmi->regs = devm_platform_ioremap_resource(pdev, 0);
	if (IS_ERR(hdmi->regs))
		return PTR_ERR(hdmi->regs);

	hdmi->irq = platform_get_irq(pdev, 0);
	if (hdmi->irq < 0)
		return hdmi->irq;

	hdmi->grf = syscon_regmap_lookup_by_phandle(dev->of_node, "rockchip,grf");
	if (IS_ERR(hdmi->grf))
		return dev_err_probe(dev, PTR_ERR(hdmi->grf), "rockchip,grf names no syscon\n");

	return get_clocks(hdmi) ?: enable_supply(dev, "avdd-0v9") ?: enable_supply(dev, "avdd-1v8");
}

static void remove_transmitter(void *data)
{
	struct hdmi *hdmi = data;

	hdmi_handover_end(hdmi);
	hdmi_unwrap_bridge(hdmi);
	drm_bridge_put(hdmi->bridge);
	dw_hdmi_remove(hdmi->transmitter);
}

static int add_transmitter(struct hdmi *hdmi, struct platform_device *pdev)
{
	int ret;

	hdmi->platform = (struct dw_hdmi_plat_data){
		.priv_data = hdmi,
		.configure_phy = hdmi_configure_phy,
		.ycbcr_420_allowed = hdmi->desc->has_420,
		.use_drm_infoframe = hdmi->desc->has_hdr,
	};

	ret = devm_hdmi_init_power(hdmi);
	if (ret)
		return ret;

	hdmi_handover_begin(hdmi);
	hdmi->transmitter = dw_hdmi_probe(pdev, &hdmi->platform);
	if (IS_ERR(hdmi->transmitter))
		return PTR_ERR(hdmi->transmitter);

	hdmi->bridge = of_drm_find_and_get_bridge(hdmi->dev->of_node);
	if (!hdmi->bridge) {
		dw_hdmi_remove(hdmi->transmitter);
		return dev_err_probe(hdmi->dev, -ENODEV, "dw-hdmi has added no bridge\n");
	}

	hdmi_wrap_bridge(hdmi);
	hdmi_handover_look(hdmi);
	return devm_add_action_or_reset(hdmi->dev, remove_transmitter, hdmi);
}

static int hdmi_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct hdmi *hdmi;
	int ret;

	hdmi = devm_kzalloc(dev, sizeof(*hdmi), GFP_KERNEL);
	if (!hdmi)
		return -ENOMEM;

	hdmi->dev = dev;
	hdmi->desc = device_get_match_data(dev);
	rkdrm_hdmi_init(&hdmi->socket, dev, &hdmi_socket_ops);
	rkdrm_output_init(&hdmi->output, dev, &hdmi_output_ops, RKDRM_INTERFACE_HDMI, NULL);
	hdmi->output.part.max_width = HDMI_MAX_WIDTH;
	platform_set_drvdata(pdev, hdmi);

	/* The driver core cuts the power domain before it releases managed resources. */
	if (!devres_open_group(dev, hdmi, GFP_KERNEL))
		return -ENOMEM;

	ret = get_resources(hdmi, pdev) ?:
	      hdmi_read_drives(hdmi) ?:
	      hdmi_open_ddc_inputs(hdmi) ?:
	      add_transmitter(hdmi, pdev) ?:
	      devm_hdmi_add_status(hdmi);
	if (!ret) {
		rkdrm_output_set_bridge(&hdmi->output, hdmi->bridge);
		ret = rkdrm_part_add(&hdmi->output.part);
	}
	if (ret)
		devres_release_group(dev, hdmi);
	else
		hdmi_power_put(hdmi);

	return ret;
}

static void hdmi_remove(struct platform_device *pdev)
{
	struct hdmi *hdmi = platform_get_drvdata(pdev);

	hdmi_power_get(hdmi);
	rkdrm_part_remove(&hdmi->output.part);
	devres_release_group(&pdev->dev, hdmi);
}

static const struct of_device_id hdmi_of_match[] = {
	{ .compatible = "rockchip,rk3288-dw-hdmi", .data = &rk3288_hdmi },
	{ .compatible = "rockchip,rk3399-dw-hdmi", .data = &rk3399_hdmi },
	{ .compatible = "rockchip,rk3568-dw-hdmi", .data = &rk3568_hdmi },
	{ }
};
MODULE_DEVICE_TABLE(of, hdmi_of_match);

static struct platform_driver hdmi_driver = {
	.probe = hdmi_probe,
	.compat_remove = hdmi_remove,
	.driver = {
		.name = "rkdrm-hdmi",
		.of_match_table = hdmi_of_match,
		.pm = pm_ptr(&hdmi_pm_ops),
	},
};
module_platform_driver(hdmi_driver);

MODULE_DESCRIPTION("rkdrm: HDMI");
MODULE_LICENSE("GPL");
