// SPDX-License-Identifier: GPL-2.0-only
/* A D-PHY with a node and a driver of its own, as on PX30, RK3568 and RK3588. */

#include <linux/module.h>
#include <linux/phy/phy.h>

#include <dt-bindings/phy/phy.h>

#include <rkdrm/handover.h>
#include <rkdrm/panel.h>

#include "dsi.h"

static void default_options(u32 kbps, u32 lanes, union phy_configure_opts *options)
{
	/* The helper takes a pixel clock and a pixel size; these multiply out to the rate. */
	phy_mipi_dphy_get_default_config(kbps, 1000 * lanes, lanes, &options->mipi_dphy);
}

static int external_round_rate(struct dsi_host *dsi, u32 *kbps)
{
	union phy_configure_opts options = { };
	int ret;

	default_options(*kbps, RKDRM_DSI_MAX_LANES, &options);
	ret = phy_validate(dsi->phy, PHY_MODE_MIPI_DPHY, 0, &options);
	if (!ret)
		*kbps = options.mipi_dphy.hs_clk_rate / 1000;

	return ret;
}

static int link_to_phy(struct dsi_host *dsi, struct device *sink, struct device_node *provider)
{
	struct phy *phy = of_phy_get(dsi->dev->of_node, NULL);
	int ret;

	if (IS_ERR(phy))
		return dev_err_probe(sink, PTR_ERR(phy), "cannot get the host's PHY %pOF\n",
				     provider);

	/* This unbinds the host before the PHY, and binds it again after. */
	if (!device_link_add(dsi->dev, phy->dev.parent, DL_FLAG_AUTOPROBE_CONSUMER)) {
		of_phy_put(phy);
		return dev_err_probe(dsi->dev, -EINVAL, "cannot link to the PHY %pOF\n", provider);
	}

	ret = phy_init(phy);
	if (ret) {
		of_phy_put(phy);
		return ret;
	}

	/* So its module need not be pinned, and rmmod works in any order. */
	module_put(phy->ops->owner);

	dsi->phy = phy;
	return 0;
}

/* The PHY is looked for only now, so that its absence holds up this sink and nothing else. */
static int external_get(struct dsi_host *dsi, struct device *sink, struct device_node *node)
{
	struct device_node *provider __free(device_node) =
		of_parse_phandle(dsi->dev->of_node, "phys", 0);
	u32 kbps = RKDRM_DSI_MIN_KBPS;
	struct rkdrm_reason why;
	int ret;

	if (!of_device_is_available(provider)) {
		rkdrm_refuse(&why, "the host's phys is %pOF; it must name an enabled D-PHY",
			     provider);
		return rkdrm_refuse_panel(dsi->dev, node, &why);
	}

	ret = dsi->phy ? 0 : link_to_phy(dsi, sink, provider);
	if (ret || external_round_rate(dsi, &kbps) != -EOPNOTSUPP)
		return ret;

	/* The kernel's own driver rounds the rate in silence, and every line time would be wrong. */
	rkdrm_refuse(&why, "the host's phys is bound by %s, which cannot tell its rate; block that module and load rkdrm's",
		     dev_driver_string(dsi->phy->dev.parent));
	return rkdrm_refuse_panel(dsi->dev, node, &why);
}

static void external_put(struct dsi_host *dsi)
{
	if (!dsi->phy)
		return;

	phy_exit(dsi->phy);

	/* of_phy_put() drops the pin that link_to_phy() has dropped already. */
	__module_get(dsi->phy->ops->owner);
	of_phy_put(dsi->phy);
}

static int external_start(struct dsi_host *dsi)
{
	union phy_configure_opts options = { };

	default_options(dsi->stream.kbps, dsi->stream.lanes, &options);

	return phy_set_mode_ext(dsi->phy, PHY_MODE_MIPI_DPHY,
				dsi->stream.wire.cphy ? PHY_TYPE_CPHY : 0) ?:
	       phy_configure(dsi->phy, &options) ?: phy_power_on(dsi->phy);
}

static int external_inherit(struct dsi_host *dsi)
{
	return dsi->phy ? rkdrm_phy_inherit(dsi->phy, PHY_MODE_MIPI_DPHY, 0) : -ENODEV;
}

static void external_stop(struct dsi_host *dsi)
{
	phy_power_off(dsi->phy);
}

const struct dsi_phy_ops rkdrm_dsi_external_phy = {
	.get = external_get,
	.put = external_put,
	.round_rate = external_round_rate,
	.start = external_start,
	.inherit = external_inherit,
	.stop = external_stop,
};
EXPORT_SYMBOL_GPL(rkdrm_dsi_external_phy);
